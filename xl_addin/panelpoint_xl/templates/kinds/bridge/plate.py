"""A chart of any one drawn joint, to hold against its shop drawing."""

from panelpoint_xl.functions.catalog.bridge_plate import PARTS, PLATE
from panelpoint_xl.templates.kinds.bridge.tables import call
from panelpoint_xl.templates.kinds.gusset_layout.derived import frame_table
from panelpoint_xl.templates.kit import Book, Output, Records, ScatterChart, Series, Sheet

_POINTS, _ROWS = 400, 24
_CHART = ScatterChart(
    "",
    [
        Series("Frame", "{plate_frame_point.y}", "{plate_frame_point.x}", line=0),
        Series("Plate", "{plate.outline_y}", "{plate.outline_x}", "1F3864", 1.5),
        Series("Holes", "{plate.holes_y}", "{plate.holes_x}", "404040", line=0, marker=3),
        Series("Corrosion", "{plate.corrosion_y}", "{plate.corrosion_x}", "BF8F00", line=0, marker=2),
    ],
    "x (in). Amber: the edges of corrosion patches, and readings.",
    "y (in)",
    legend=False,
    grid=False,
)


def plate_chart(sheet: Sheet) -> None:
    sheet.heading("The plate and its holes")
    note = "A node whose type is drawn. If blank, the one that rates lowest."
    sheet.text("drawn_joint", "Joint", note=note)
    sheet.value("drawn_title", "Shown", "{plate.title[1]}", format="text")
    sheet.figure(_CHART, rows=_ROWS)


def points_sheet(book: Book) -> None:
    (shown,) = (sheet for sheet in book.sheets if sheet.name == book.lines["drawn_joint"].cells[0].sheet)
    sheet = book.sheet("Plate", widths=(12,) * (1 + 2 * len(PARTS)))
    sheet.hidden = True
    table = sheet.table(Records("plate", _POINTS, named_cells=False), "Chart of a drawn joint")
    outputs = [Output(f"{part}_{axis}", f"{part}, {axis}", "in", "0") for part in PARTS for axis in "xy"]
    formula = call(PLATE, "{drawn_joint}", f'IF({{status}}<>"",{_POINTS})')
    table.array(formula, [Output("title", "Joint", format="text"), *outputs])
    frame_table(sheet, "plate_frame", "{{plate.outline_{}}}", 7 * sum(shown.widths) / (18 * _ROWS))
