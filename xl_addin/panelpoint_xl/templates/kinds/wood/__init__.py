"""The wood roof truss workbook: a metal-plate-connected Fink truss, with its members and joints."""

from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.wood import analysis, inputs, joints, members, results, selection
from panelpoint_xl.templates.kinds.wood.notes import NOTES
from panelpoint_xl.templates.kinds.wood.questions import ask_rules
from panelpoint_xl.templates.kinds.wood.records import CheckList
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet

KIND = "roof_truss_wood"


def wood_book(fill: Fill) -> Book:
    book, checks, example = Book(KIND, "Wood roof truss design", fill), CheckList(), fill is Fill.EXAMPLE
    titles = ("Medeek Truss Designer example", "Fink, 24 ft") if example else ("", "")
    front = summary_sheet(book, *titles, subjects=("Project", "Truss"), widths=(27, 7, 24, 14, 14, 20, 10))
    inputs.inputs_sheet(book, size_factor=not example)
    selection.selection_sheet(book)
    inputs.factors_sheet(book)
    analysis.geometry_sheet(book)
    analysis.forces_sheet(book)
    members.lumber_sheet(book)
    members.members_sheet(book, checks)
    joints.contact_sheet(book)
    joints.joints_sheet(book, checks)
    analysis.deflection_sheet(book)
    results.results_sheet(book, checks)
    inputs.tables_sheet(book)
    selection.settings_sheet(book)
    results.fill_summary(front, checks)
    ask_rules(book)
    notes_sheet(book, NOTES)
    return book


TEMPLATES = [Template(KIND, "Design a metal-plate-connected wood Fink truss", wood_book)]
