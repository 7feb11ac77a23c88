"""What a gusset workbook has room for, and the words that its template and its reader share."""

import re
from typing import NamedTuple

from panelpoint.gusset.joint import CHORD, FLOOR_BEAM, Plane
from panelpoint.gusset.methods import METHODS
from panelpoint_xl.templates.kit import Records

MEMBER = Records("member", 8)
SECTION = Records("section", 7)
# The shear sections and the chord splice all take their force from the members on one side.
CUT = Records("cut", [*SECTION.titles, "Splice"], ids=[*SECTION.ids, "splice"])
SPLICE_NUMBER = len(CUT)
RESULTANT = Records("resultant", ["Chord", "Vertical"], ids=["chord", "floor"])
RESULTANTS = dict(zip((CHORD, FLOOR_BEAM), RESULTANT.ids, strict=True))
VEHICLE = Records("vehicle", 10)
BLOCKS = (1, 2, 3)

YES, NO = "Yes", "No"
SPLICED, MILLED = "Spliced", "Milled"
PERMIT, OTHER_LEGAL = "Permit or other", "Other legal vehicle"
DESIGN_VEHICLES = (*dict.fromkeys(method.design_vehicle for method in METHODS.values()), "Other")
BOTH, WHOLE_PLATE = "Every plate", "Whole plate"
LAYER_SIDES = (BOTH, "Plate A", "Plate B")
LAYER_EXTENTS = (WHOLE_PLATE, "Listed planes only")

# The input for each field of a `Slip`.
SLIP = {
    "K_s": "slip_surface",
    "K_h": "slip_hole",
    "P_t": "bolt_tension",
    "design_factor": "gamma_slip",
    "other_factor": "gamma_slip_other",
}

# The input that is marked for a finding on the whole joint, where that is not its field's own.
INPUT_OF = {
    "dc": "joint_load",
    "length": "section.length[1]",
    "load_factors": "gamma_inventory",
    "unused_strength": "fastener_type",
}


def defined_name(key: str) -> str:
    """The name of a cell that a formula calls `key`, such as "section.length[1]"."""
    return re.sub(r"(\w+)\.(\w+)\[(\d+)\]", r"\1_\3_\2", key)


class Ply(NamedTuple):
    key: str
    title: str

    @property
    def is_layer(self) -> bool:
        return self.key.startswith("layer")

    @property
    def place(self) -> str:
        """As a finding names it."""
        return self.title[0].lower() + self.title[1:]


PLATE_A, PLATE_B = Ply("plate", "Plate A"), Ply("plate_b", "Plate B")
LAYERS = (Ply("layer_1", "Layer 1"), Ply("layer_2", "Layer 2"))
PLIES = (PLATE_A, PLATE_B, *LAYERS)


class PlaneField(NamedTuple):
    key: str
    label: str
    plane: Plane
    block: int = 0


MEMBER_PLANES = (
    PlaneField("bearing", "At the fasteners", Plane.BEARING),
    PlaneField("whitmore", "Whitmore section", Plane.WHITMORE),
    *(
        PlaneField(f"block_{n}_{part}", f"Block {n}, {part} plane", plane, n - 1)
        for n in BLOCKS
        for part, plane in (("shear", Plane.BLOCK_SHEAR), ("tension", Plane.BLOCK_TENSION))
    ),
    PlaneField("partial", "Partial shear plane", Plane.PARTIAL_SHEAR),
)
SECTION_PLANES = (
    PlaneField("gross", "Gross section", Plane.GROSS_SECTION),
    PlaneField("net", "Section through the fasteners", Plane.NET_SECTION),
)
