"""The riveted steel roof truss workbook: a compound Fink truss of double angles, by allowable stress."""

from panelpoint.steel.design import EXAMPLE, NEW_ROOF
from panelpoint_xl.functions.catalog.steel_roof import FORMULA, NO
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.roof_truss_steel import forces, inputs, loads, members, notes, summary, supports
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet

KIND = "roof_truss_steel"


def roof_book(fill: Fill) -> Book:
    book = Book(KIND, "Riveted steel roof truss", fill)
    example = fill is Fill.EXAMPLE
    front = summary_sheet(book, "Worked example" * example, "Compound Fink roof truss", ("Project", "Truss"))
    inputs.inputs_sheet(book, EXAMPLE if example else NEW_ROOF)
    inputs.sections_sheet(book)
    loads.geometry_sheet(book)
    loads.loads_sheet(book)
    loads.joint_loads_sheet(book)
    forces.forces_sheet(book)
    members.selection_sheet(book)
    members.check_sheet(book)
    members.angles_sheet(book)
    members.rivets_sheet(book)
    supports.supports_sheet(book)
    inputs.settings_sheet(book)
    summary.fill_summary(front)
    notes_sheet(book, notes.NOTES)
    return book


_FIRST_FORMAT = {"roof_live": None, "weight_basis": FORMULA, "angle_checks": NO}
_PURPOSE = "Design a riveted compound Fink roof truss of double angles"
TEMPLATES = [Template(KIND, _PURPOSE, roof_book, implied={1: _FIRST_FORMAT})]
