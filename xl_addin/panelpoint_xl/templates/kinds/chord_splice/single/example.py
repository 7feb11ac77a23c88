"""The splice that a new workbook starts from: node U10 of the I-35W bridge, as built."""

from panelpoint.splice import i35w
from panelpoint.splice.section import Section
from panelpoint_xl.templates.kit.model import Constant

BRIDGE = "Example: I-35W over the Mississippi River, final design"
JOINT = "U10 (plates and chord forces as published; the rest assumed)"

# The chord forces are the report's. The diagonals are assumed, to give the sums of its Tables 4 and 5.
_MEMBERS: dict[str, tuple[Constant, ...]] = {
    "left": ("U8/U10", 180, 2147),
    "right": ("U10/U12", 0, -924),
    "web_1": ("L9/U10", 233.5, -2288),
    "web_2": ("U10/L11", 313.65, 1975),
}
_LOADS: dict[str, Constant] = {
    "case_1_name": "Design",
    "case_1_opposite": -919,
    "opposite_slope": 8.5,  # which gives the published 909 kip
    "shear_length": 100,
    "shear_holes": 24,
    "shear_method": "LFR",
    "gusset_fy": 50,
    "gusset_fu": 70,
    "live_share": 0.25,
}


def section_inputs(section: Section) -> dict[str, Constant]:
    """An engine's section, as it is typed into the workbook."""
    values: dict[str, Constant] = {}
    for row, plate in enumerate(section.plates, 1):
        values |= {f"plate_{row}_{key}": str(getattr(plate, key)) for key in ("name", "kind", "datum")}
        values |= {
            f"plate_{row}_{key}": getattr(plate, key) for key in ("count", "size", "thickness", "level", "holes")
        }
    names = [plate.name for plate in section.plates]
    for row, run in enumerate(section.rivets, 1):
        values[f"rivet_row_{row}_plate"] = names.index(run.plate) + 1
        values |= {f"rivet_row_{row}_{key}": getattr(run, key) for key in ("count", "first", "last")}
    return values


def inputs() -> dict[str, Constant]:
    node = i35w.FINAL["U10"]
    values = {"chord": str(node.chord), "allowable": node.allowable, **section_inputs(node.section), **_LOADS}
    for member, given in _MEMBERS.items():
        values |= zip((f"member_{member}_{field}" for field in ("name", "angle", "force_1")), given, strict=True)
    return values
