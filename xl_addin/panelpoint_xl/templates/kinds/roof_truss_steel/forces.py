"""The design chart: every member under each load, and its greatest tension and compression."""

from panelpoint_xl.templates.kinds.roof_truss_steel.records import CASES, MEMBER, TRUSS
from panelpoint_xl.templates.kinds.truss.results import tied
from panelpoint_xl.templates.kit import Book, Output, Records
from panelpoint_xl.templates.roofs import COMBINATIONS

# The support, and the direction from 1 among the reactions.
REACTIONS = {"Pin, upward": ("pin", 2), "Roller, upward": ("roller", 2), "Pin, rightward": ("pin", 1)}
BEARING = Records("bearing", list(REACTIONS), named_cells=False)


def _envelope(records: Records) -> str:
    return f"ROOF_ENVELOPE({{{records.key}.{CASES[0][0]}:{CASES[-1][0]}}},{{dead_share}},{{companion}})"


def _extremes(*own: tuple[str, str]) -> list[Output]:
    pairs = ((Output(key, label, "kip"), Output(f"{key}_by", "Under", format="text")) for key, label in own)
    return [output for pair in pairs for output in pair]


def forces_sheet(book: Book) -> None:
    sheet = book.sheet("Forces", "Design chart", (14, *[9.5] * len(CASES)))
    sheet.message("chart_legend", "{wind_legend}", named=False)
    table = sheet.table(MEMBER, "Axial force under each load, tension positive")
    table.constant("chart_label", "Member", MEMBER.labels, format="text")
    for key, title, loads in CASES:
        table.array(f"TRUSS_FORCES({TRUSS},{loads})", [Output(key, title, "kip")])
    table = sheet.table(BEARING, "Reactions under each load")
    table.constant("name", "Reaction", BEARING.labels, format="text")
    for key, title, _ in CASES:
        cells = [f"{{reaction.{key}_{end}[{direction}]}}" for end, direction in REACTIONS.values()]
        table.value(key, title, cells, "kip", named=False)

    sheet = book.sheet("Combinations", "Design forces", (14, 12, 36, 13, 36))
    sheet.paragraph(f"{COMBINATIONS} The design forces are sizes. One that never acts is 0.")
    table = sheet.table(MEMBER, "Members")
    table.constant("envelope_label", "Member", MEMBER.labels, format="text")
    table.array(_envelope(MEMBER), _extremes(("tension", "Design tension"), ("compression", "Design compression")))
    table.helper("most", tied("{tension}"))
    table.helper("least", tied("-{compression}"))
    table.helper("greater", "IF({most}>=-{least},{most},{least})")
    table = sheet.table(BEARING, "Reactions")
    table.constant("envelope_label", "Reaction", BEARING.labels, format="text")
    table.array(_envelope(BEARING), _extremes(("greatest", "Greatest"), ("reversed", "Greatest reversed")))
