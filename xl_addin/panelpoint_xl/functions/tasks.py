"""The worksheet functions by what an engineer wants done, for the reference and the Function Wizard."""

import re
from dataclasses import dataclass

from panelpoint_xl.functions.function import Function

FIRST_TEN = (
    "GUSSET_RIVETSHEAR",
    "GUSSET_BEARING",
    "GUSSET_YIELD",
    "GUSSET_FRACTURE",
    "GUSSET_BLOCKSHEAR",
    "GUSSET_BUCKLING",
    "GUSSET_SHEARYIELD",
    "GUSSET_SHEARFRACTURE",
    "MEMBER_TENSION",
    "MEMBER_COMPRESSION",
)


@dataclass(frozen=True, eq=False)
class Family:
    """`tasks` gives each heading a pattern. A function goes under the first that matches the start of its name, less
    the family's prefix."""

    page: str
    title: str
    prefixes: tuple[str, ...]
    tasks: dict[str, str]


FAMILIES = (
    Family(
        "gussets",
        "Gusset plates",
        ("GUSSET",),
        {
            "Rivets and bolts": "RIVET|BOLT|BEARING|FASTENERS|SLIP",
            "The plate in tension": "YIELD|FRACTURE|BLOCK",
            "The plate in compression": "BUCKLING|MEANLENGTH|RADIUS|COLUMNLIMIT|EDGE",
            "The plate in shear": "SHEAR",
            "The chord splice": "SPLICE",
            "Loads and load paths": "DEAD$|LEGAL|COMPONENT|CHORD|CONNECTION|FLOOR",
            "Rating and posting": "CAPACITY|DEADTOLIVE|RF|TONS|POSTING|PERMIT|NEEDED",
            "Steps of the VDOT worksheet": "VDOT",
            "Lengths, areas and section loss": "",
        },
    ),
    Family(
        "members",
        "Truss members",
        ("MEMBER",),
        {
            "Tension": "TENSION|YIELD|FRACTURE|NET|HOLE|SHEARLAG|EYEBAR",
            "Axial force with bending": "INTERACTION|MAGNIFIER|EULERLOAD|BOXMOMENT|WEAKAXIS",
            "Sections and capacity": "SHAPE|CAPACITY",
            "Compression": "",
        },
    ),
    Family(
        "floor",
        "Stringers and floor beams",
        ("BEAM",),
        {
            "Shear": "SHEAR",
            "Distribution to a stringer": "BYSPACING|EXTERIOR|INTERIOR|RIGID|STIFFNESS",
            "Service and rating": "SERVICE|STRESS|CAPACITY|DEAD|RF",
            "Flexure": "",
        },
    ),
    Family(
        "live-load",
        "Live load on a bridge",
        ("BRIDGE",),
        {"Distribution to a truss": "LANES|TRUCK|LEVER|DISTRIBUTION", "Forces and impact": ""},
    ),
    Family("trusses", "Plane trusses", ("TRUSS",), {"Forces, reactions and deflections": ""}),
    Family(
        "chord-splices",
        "Chord splices",
        ("SPLICE",),
        {
            "Stress and its ratio": "CHECK|.*STRESS|.*RATIO|GOVERNING",
            "Forces": "FACTORED|MEMBERS|MOMENT|OPPOSITE|SIDESHARE|SLOPE",
            "Section properties": "",
        },
    ),
    Family("roof-loads", "Roof loads", ("ROOF",), {"Snow, live load and combinations": ""}),
    Family(
        "steel-roofs",
        "Steel roof trusses",
        ("STEEL",),
        {
            "Rivets": "RIVET",
            "Shoes, base plates and anchors": "BOLT|EMBEDMENT|PLATE|PROJECTION|SHOE|STOCKPLATE|RESULTANT",
            "Members": "COLUMN|COMPRESSION|TENSION|NETAREA|SLENDER|SELECT|SECTIONS|WEIGHT|REVERSAL|ENVELOPE",
            "Geometry and loads": "",
        },
    ),
    Family(
        "wood-roofs",
        "Wood roof trusses",
        ("WOOD",),
        {
            "Connector plates": "GRIP|PLATE|CONTACTS|GRAIN|SLOT|SPLICE|NET|PERPENDICULAR|HEELRED|.*VALUE|LEASTFORCE|"
            "REDUCEDFORCE|SELECTPLATES|PROJECTIONS|HANKINSON",
            "Geometry": ".*SLOPE|.*SCARF|.*PANEL$|HEELHEIGHT|NODES|LENGTHS|SLOPINGLENGTH|WEBLENGTH",
            "Loads and forces": ".*LOAD|FORCES|.*MOMENTS?$|REACTIONS|SIMPLE|PANELPOINT|DENSITY|WEIGHT",
            "Deflection": "DEFLECTION|CREEP|VIRTUALWORK|SPANRATIO",
            "Lumber": "",
        },
    ),
)
# These only carry a template's inputs and tables about, or give the same as another under an older spelling.
PLUMBING = re.compile(
    r"PP_|GUSSET_(LAYOUT_|SIDE$|SLOPINGLIMIT)|TRUSS_(CASES|MARKS|OUTLINE)|.*(FINDINGS|WARNINGS|FAULTS|CENTRE)$|BRIDGE_PACK"
)
PLUMBING_FAMILY = Family(
    "plumbing",
    "Template plumbing",
    (),
    {"Reading inputs and explaining errors": "PP_", "Tables of a whole bridge": "BRIDGE_", "Other tables": ""},
)


def is_plumbing(function: Function) -> bool:
    """A function of a whole bridge takes every table of its workbook, so no one would type it."""
    takes_a_bridge = {"settings", "nodes"} <= {parameter.name for parameter in function.parameters}
    return takes_a_bridge or PLUMBING.match(function.name) is not None


def place_of(function: Function) -> tuple[Family, str]:
    """The family and the task that a function is listed under."""
    prefix, _, name = function.name.partition("_")
    if is_plumbing(function):
        family, name = PLUMBING_FAMILY, function.name
    else:
        family = next(family for family in FAMILIES if prefix in family.prefixes)
    return family, next(task for task, pattern in family.tasks.items() if re.match(pattern, name))
