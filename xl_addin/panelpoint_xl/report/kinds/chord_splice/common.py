"""What both splice reports print: a section's working, one force's stresses, and the method's assumptions."""

from collections.abc import Iterator, Mapping

from panelpoint.splice.check import ForceCheck
from panelpoint.splice.section import Section
from panelpoint_xl.report.chapters import Steps, Where
from panelpoint_xl.templates.inputs import Inputs

BASIS = "Allowable stress: NTSB Materials Laboratory Study Report 08-103, chord-splice calculations"
SIGNS = "Tension is positive, and a level is a height above the chord's centerline."
ASSUMPTIONS = [
    "The force acts on the chord's centerline, and is an unfactored design force. The plates that cross the splice act "
    "as one section, and the chord members carry nothing across it. One allowable stress serves every plate.",
    "Compression is on the gross section and tension on the net. In the NTSB steps the gross centroid serves both, and "
    "horizontal plates count in the inertia with their net area. The exact stress takes the net section about its own "
    "centroid. Both extreme fibers are checked.",
]
NOT_CHECKED = (
    "Buckling of any plate, the rivets in shear and bearing, block shear, the Whitmore sections, section loss, fatigue "
    "and the truss members. A splice check alone does not clear a gusset."
)

_TOTALS = {"A_g": "gross_area", "Q": "first_moment", "y_c": "centroid", "I_g": "gross_inertia", "A_n": "net_area"}
_TOTALS |= {"I_n": "net_inertia", "Q_h": "hole_moment", "y_n": "net_centroid", "I_o": "own_inertia"}
_TOTALS |= {"y_top": "top_fiber", "y_bot": "bottom_fiber", "F_a": "allowable"}
_STRESSES = {"F": "force", "M": "moment", "f_top": "top", "f_bot": "bottom", "f": "stress", "f_e": "stress_exact"}
_STRESSES |= {"DCR": "ratio"}


def spelled(inputs: Inputs, cells: Mapping[str, str]) -> dict[str, Where]:
    """Each name as this workbook has it: the first format spelled some in the British way."""
    released = {symbol: name.replace("center", "centre").replace("fiber", "fibre") for symbol, name in cells.items()}
    return {**(released if inputs.version == 1 else cells)}


def total_cells(start: str) -> dict[str, str]:
    return {symbol: start + key for symbol, key in _TOTALS.items()} | {"d_h": "hole"}


def section_steps(section: Section, cells: Mapping[str, Where], net: bool) -> Iterator[Steps]:
    work = section.working
    for k, plate in zip(section.plate_rows, section.plates, strict=True):
        own = work.behind(f"A_{k}", f"y_{k}", *[f"A_n{k}"] * plate.horizontal)
        yield Steps(f"Plate {k}: {plate.name}", own, cells, fresh=True)
    yield Steps("Gross section", work.behind("y_c", "I_g"), cells)
    if net:
        yield Steps("Net section", work.behind("A_n", "I_n", "I_o"), cells)


def stress_steps(title: str, check: ForceCheck, inputs: Inputs, section: str, force: str, *more: str) -> Steps:
    """`section` and `force` start the names of their cells. `more` are further symbols to work out."""
    cells = total_cells(section) | {symbol: force + key for symbol, key in _STRESSES.items()}
    return Steps(title, check.working.behind("DCR", *more), spelled(inputs, cells))
