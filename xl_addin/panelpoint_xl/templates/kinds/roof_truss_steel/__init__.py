"""The riveted steel roof truss workbook: a compound Fink truss of double angles, by allowable stress."""

from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.roof_truss_steel import forces, inputs, loads, members, summary, supports
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet

KIND = "roof_truss_steel"


def roof_book(fill: Fill) -> Book:
    book = Book(KIND, "Riveted steel roof truss", fill)
    front = summary_sheet(book, "Worked example", "Compound Fink roof truss", ("Project", "Truss"))
    inputs.inputs_sheet(book)
    inputs.sections_sheet(book)
    loads.geometry_sheet(book)
    loads.loads_sheet(book)
    loads.joint_loads_sheet(book)
    forces.forces_sheet(book)
    members.selection_sheet(book)
    members.check_sheet(book)
    members.rivets_sheet(book)
    supports.supports_sheet(book)
    summary.fill_summary(front)
    notes_sheet(book, summary.NOTES)
    return book


TEMPLATES = [Template(KIND, "Design a riveted compound Fink roof truss of double angles", roof_book)]
