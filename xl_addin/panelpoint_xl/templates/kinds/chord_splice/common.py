"""What both splice workbooks share: the rows of steps 9 to 11, and their notes."""

from panelpoint.splice import quantities as q
from panelpoint.splice import steps
from panelpoint_xl.templates.kit import Book, Sheet
from panelpoint_xl.templates.kit.blocks import Block, Grid

METHOD = "Allowable stress: NTSB Materials Laboratory Study Report 08-103, chord-splice calculations"
TOP, BOTTOM = "top", "bottom"

METHOD_NOTES = [
    "The force acts on the chord's centerline. The plates that cross the splice act as one section, with plane "
    "sections staying plane, and the chord members themselves carry nothing across it.",
    "Compression is on the gross section and tension on the net. As in the report, the gross centroid serves both, "
    "and the top and bottom plates count in the moment of inertia with their net area, even in compression.",
    "The exact stress takes the net section about its own centroid, which is usually farther from the force than the "
    "gross one. In compression it is the same as the stress by the NTSB steps.",
    "The report checks one fiber: the outer face of the outer horizontal plate. Here both extreme fibers are "
    "checked, and the report's is shown beside them.",
    "One allowable stress serves tension and compression in every plate. Forces are unfactored design forces.",
]
SIGNS = (
    "Tension is positive. A level is a height above the chord's centerline, at upper and lower chords alike. A "
    "positive moment puts the top in tension."
)
NOT_CHECKED = (
    "Buckling of any plate, the rivets in shear and bearing, block shear, the Whitmore sections, section loss, "
    "fatigue and the truss members. A gusset rating workbook covers the gussets and their fasteners."
)
SOURCE = (
    "National Transportation Safety Board, Materials Laboratory Study Report 08-103: chord-splice calculations for "
    "the I-35W highway bridge. The steps, tables and figures cited are its own."
)


def step(number: int, text: str = "") -> str:
    return f"Step {number}. {text}" if text else f"Step {number}"


def provided(condition: str, reason: str, formula: str) -> str:
    """`formula`, or an error with this reason in its place, so that the reason heads the list of errors."""
    return f'IF(PP_REQUIRE({condition},{reason})="OK",{formula})'


def method_title(sheet: Sheet) -> None:
    sheet.constant("method_title", "Method", METHOD, format="text", span=5, named=True)


def hole_input(sheet: Sheet) -> None:
    sheet.input("hole", "Hole diameter", q.Hole, default=repr(steps.HOLE_DIAMETER), note="As in the NTSB's step 3.")


def exact_rows(block: Block, hole_moment: str) -> None:
    """The net section about its own centroid."""
    block.value("hole_moment", "Sum of hole area × level", hole_moment, "in3", format="0.0")
    centroid = "SPLICE_NETCENTROID({first_moment},{hole_moment},{net_area})"
    block.value("net_centroid", "Level of the net centroid", centroid, "in", "For the exact stress.")
    inertia = "SPLICE_OWNINERTIA({net_inertia},{net_area},{net_centroid},{centroid})"
    block.value("own_inertia", "Net inertia about it", inertia, "in4", "For the exact stress.", format="#,##0")


def add_released_names(book: Book) -> None:
    """The first release spelled some names in the British way. Formulas that use them keep working."""
    for name, area in book.names().items():
        if (released := name.replace("center", "centre").replace("fiber", "fibre")) != name:
            book.areas[released] = area


def stress_rows(grid: Grid, key: str, force: str, when: str, *, larger: bool) -> None:
    """Steps 9 to 11 for one force in each column. The section's properties are the column's own, or the book's.

    The ratio is by the NTSB steps, or by the `larger` of that stress and the exact one.
    """
    grid.when = when

    def add(field: str, label: str, formula: str, unit: str, note: str, format: str = "0.00") -> None:
        grid.value(f"{key}_{field}", label, formula, unit, note, format=format)

    def own(field: str) -> str:
        return f"{{{key}_{field}}}"

    add("force", "Splice force, F", force, "kip", "Tension positive.", "0")
    add("moment", "Moment, M", f"SPLICE_MOMENT({own('force')},{{centroid}})", "kip-in", step(9), "0")
    # Compression needs no net section, and there is none where the rivets are not listed.
    net = ",".join(f"IF({own('force')}>0,{{net_{part}}},{{gross_{part}}})" for part in ("area", "inertia"))
    for fiber, label, note in (
        (TOP, "Stress at the top", "Net in tension."),
        (BOTTOM, "Stress at the bottom", ""),
        ("ntsb", "Stress at the NTSB fiber", "To compare."),
    ):
        section = f"{{{fiber}_fiber}},{{centroid}},{{gross_area}},{{gross_inertia}},{net}"
        add(fiber, label, f"SPLICE_STRESS({own('force')},{own('moment')},{section})", "ksi", step(10, note))
    add(
        "stress",
        "Stress by the NTSB steps, f",
        f"SPLICE_GOVERNING({own(TOP)},{own(BOTTOM)})",
        "ksi",
        "The larger extreme.",
    )
    exact = ",".join(
        f"SPLICE_EXACTSTRESS({own('force')},{{{fiber}_fiber}},{{net_centroid}},{{net_area}},{{own_inertia}})"
        for fiber in (TOP, BOTTOM)
    )
    exact = f"IF({own('force')}>0,SPLICE_GOVERNING({exact}),{own('stress')})"
    add("stress_exact", "Exact stress", exact, "ksi", "About the net centroid.")
    ratio = f"SPLICE_LARGERRATIO({own('stress')},{own('stress_exact')}," if larger else f"SPLICE_RATIO({own('stress')},"
    grid.value(
        f"{key}_ratio",
        "Demand-to-capacity ratio",
        ratio + "{allowable})",
        note=step(11, "The larger stress." * larger),
        format="0.000",
        strong=True,
        high=1,
    )
    grid.when = ""


def governing_rows(grid: Grid, ratios: dict[str, str], when: str = "") -> None:
    """The worst in each column. `ratios` gives, by the key of its stress rows, each force's ratio or text."""
    grid.when = when

    def worst(field: str) -> str:
        *others, last = ratios
        formula = f"{{{last}_{field}}}"
        for key in reversed(others):
            formula = f"IF({ratios[key]}={{ratio}},{{{key}_{field}}},{formula})"
        return formula

    grid.value(
        "ratio",
        "Demand-to-capacity ratio",
        f"MAX({','.join(ratios.values())})",
        note="The largest.",
        format="0.000",
        strong=True,
        high=1,
    )
    grid.value("force", "Splice force", worst("force"), "kip", format="0")
    grid.value("stress", "Stress by the NTSB steps", worst("stress"), "ksi")
    grid.value("stress_exact", "Exact stress", worst("stress_exact"), "ksi", "Under the same force.")
    grid.value("fiber", "Fiber that governs", f'IF({{stress}}={worst(TOP)},"{TOP}","{BOTTOM}")', format="General")
    grid.value("ntsb_stress", "Stress at the NTSB fiber", worst("ntsb"), "ksi", "Under the same force.")
    grid.when = ""
