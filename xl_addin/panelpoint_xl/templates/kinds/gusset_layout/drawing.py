"""The sheets on which the shop drawing is typed."""

from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout import model
from panelpoint_xl.functions.catalog.gusset_layout import SIDES
from panelpoint_xl.templates.kinds.gusset import inputs
from panelpoint_xl.templates.kinds.gusset_layout.derived import CHART, CHART_ROWS, CORNER, LISTED, PATCH
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE

_WIDTHS = (8, 18, *[13] * 6)


def inputs_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs", "the joint", WIDE)
    inputs.method_and_plates(sheet)
    inputs.fastener_type(sheet)
    for key, label, default in (
        ("spacing", "spacing", model.LEAST_SPACING),
        ("edge", "edge distance", model.LEAST_EDGE),
    ):
        note = "Only warns. The default is ours: type your specification's."
        sheet.input(f"least_{key}", f"Least {label}, in diameters", model.Diameters, default=f"{default:g}", note=note)
    members = inputs.forces(sheet, "gusset_layout", "Fastener pattern in one plate")
    _pattern(members)
    inputs.fastener_details(members)
    sheet.paragraph("The plate's outline and any corrosion go on the Drawing sheet, and odd holes on the Holes sheet.")


def _pattern(members: Grid) -> None:
    def optional(key: str, label: str, quantity: object, note: str) -> None:
        members.input(key, label, quantity, default=NA, note=note)

    members.choice("role", "Kind of member", tuple(model.Role), note="Places the sections. An end post is a diagonal.")
    optional("lines", "Number of lines", model.LineCount, "Leave the pattern blank if all its holes are listed.")
    members.text("gages", "Gages (in)", default=NA, note="One value, or from line 1, as in: 3 3/4, 5 @ 4, 3 3/4")
    optional("rows", "Number of rows", model.RowCount, "Fasteners in each line.")
    members.text("pitches", "Pitches (in)", default=NA, note="One value, or a list from row 1 outward.")
    for key in ("gages", "pitches"):
        for cell in members.sheet.book.lines[f"member.{key}"].cells:
            members.sheet.entries[cell].lines = 3
    optional("distance", "Work point to row 1, a", model.Coordinate, "Along the member, to the nearest hole of line 1.")
    optional("stagger", "Stagger of the even lines", model.Shift, "Optional. Positive away from the work point.")
    optional("offset", "Offset from the member's axis", model.Shift, "Optional. Positive toward line 1.")
    optional("even_rows", "Rows in the even lines, if fewer", model.RowCount, "Optional.")


def drawing_sheets(book: Book) -> None:
    sheet = book.sheet("Drawing", "outline and corrosion", _WIDTHS)
    sheet.heading("The plate, its holes and the Whitmore sections")
    sheet.figure(CHART, rows=CHART_ROWS)
    corners = sheet.table(CORNER, "Outline", intro="Corners in order, either way round, measured from the work point.")
    corners.constant("number", "Corner", list(CORNER.numbers))
    for key in "xy":
        corners.input(key, key, model.Coordinate, checked=False)
    _patches(sheet)

    holes = book.sheet("Holes", "listed holes", _WIDTHS).table(
        LISTED,
        "Holes that no pattern gives (optional)",
        intro="Each is added to its member's pattern, if that has one. x and y are measured from the work point.",
        repeats=True,
    )
    holes.constant("number", "Hole", list(LISTED.numbers))
    holes.text("member", "Member's name", checked=False, note="As on the Inputs sheet, or its number if it has none.")
    for key in "xy":
        holes.input(key, key, model.Coordinate, checked=False)


def _patches(sheet: Sheet) -> None:
    patches = sheet.table(
        PATCH,
        "Corrosion patches (optional)",
        intro="Each is a rectangle, given by the two ends of its centre line and its width. Where patches overlap, the "
        "thinner counts. For a hole right through, type a thickness of 0.01.",
    )
    patches.constant("number", "Patch", list(PATCH.numbers))
    patches.choice("plate", "On", SIDES, checked=False)
    for key in ("x1", "y1", "x2", "y2"):
        patches.input(key, key, model.Coordinate, checked=False)
    patches.input("width", "Width", q.Width, checked=False)
    patches.input("remaining", "Thickness left", q.Thickness, checked=False)
