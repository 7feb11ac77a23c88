"""The sheets on which the shop drawing is typed."""

from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout import model
from panelpoint_xl.functions.drawn import READING_SIDES, SIDES
from panelpoint_xl.templates.kinds.gusset import inputs
from panelpoint_xl.templates.kinds.gusset_layout.derived import CHART, CHART_ROWS
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_layout_names import CORNER, LISTED, PATCH, READING
from panelpoint_xl.templates.readers.gusset_names import NO, YES

_WIDTHS = (8, 16, *[11] * 7)


def inputs_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs", "the joint", WIDE)
    inputs.method_and_plates(sheet)
    inputs.fastener_type(sheet)
    members = inputs.forces(sheet, "gusset_layout", "Fastener pattern in one plate")
    _pattern(members)
    inputs.fastener_details(members)
    sheet.heading("The drawing", Sheet.DEFAULTS)
    note = "At an end joint with no bearing among its members. Blank or 0: searched to the work point."
    sheet.input("bearing_width", "Width of the pin or shoe", model.BearingWidth, default="0", note=note)
    note = "Yes where it is only an edge distance around the fasteners."
    sheet.choice("assumed_outline", "The outline is assumed", (YES, NO), default=f'"{NO}"', note=note)
    for key, label, default in (
        ("spacing", "spacing", model.LEAST_SPACING),
        ("edge", "edge distance", model.LEAST_EDGE),
    ):
        note = "Only gives a note. The default is PanelPoint's: type your specification's."
        sheet.input(f"least_{key}", f"Least {label}, in diameters", model.Diameters, default=f"{default:g}", note=note)
    sheet.paragraph(
        "The plate's outline and any corrosion patches go on the Drawing sheet, ultrasonic readings on the Readings "
        "sheet, and odd holes on the Holes sheet."
    )


def _pattern(members: Grid) -> None:
    def optional(key: str, label: str, quantity: object, note: str) -> None:
        members.input(key, label, quantity, default=NA, note=note)

    roles = [role for role in model.Role if role is not model.Role.BEARING]
    note = "Places the sections. An end post is a diagonal. Blank for the bearing."
    members.choice("role", "Kind of member", roles, needed=f'{{is_bearing}}<>"{YES}"', note=note)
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
    corners = sheet.table(CORNER, "Outline", intro="Corners in order, either way around, measured from the work point.")
    corners.constant("number", "Corner", list(CORNER.numbers))
    for key in "xy":
        corners.input(key, key, model.Coordinate, checked=False)
    _patches(sheet)
    _readings(book.sheet("Readings", "ultrasonic thickness readings", _WIDTHS))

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
        intro="Each is a rectangle, given by the two ends of its centerline and its width. Give its thickness left or "
        "its percent loss. Where patches overlap, the thinner counts. "
        "For a hole right through, type a thickness of 0.01.",
    )
    patches.constant("number", "Patch", list(PATCH.numbers))
    patches.choice("plate", "On", SIDES, checked=False)
    for key in ("x1", "y1", "x2", "y2"):
        patches.input(key, key, model.Coordinate, checked=False)
    patches.input("width", "Width", q.Width, checked=False)
    patches.input("remaining", "Thickness left", q.Thickness, checked=False)
    patches.input("loss", "or section loss", q.Loss, checked=False, format="0%")


def _readings(sheet: Sheet) -> None:
    readings = sheet.table(
        READING,
        "Ultrasonic thickness readings (optional)",
        intro="Paste values: x and y from the work point, the thickness of the original plate, and which plate (A, B, "
        "or blank for every plate). Between readings, the plate is taken to be as thin as the thinnest of those "
        f"around. That holds for {model.CARRIED:g} in past the outermost, and the plate is then as built.",
        repeats=True,
    )
    readings.constant("number", "Reading", list(READING.numbers))
    for key in "xy":
        readings.input(key, key, model.Coordinate, checked=False)
    readings.input("thickness", "Thickness", model.Gaged, checked=False)
    readings.choice("plate", "On", READING_SIDES, checked=False, default='""')
