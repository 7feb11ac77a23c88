"""The wood roof truss workbook: a metal-plate-connected Fink truss, with its members and joints."""

from panelpoint.wood.example import LEAST_GRADES, NEW_TRUSS, TRUSS
from panelpoint_xl.functions.catalog.wood_selection import NO
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.wood import (
    analysis,
    forces,
    inputs,
    joints,
    members,
    notes,
    results,
    selection,
    tables,
)
from panelpoint_xl.templates.kinds.wood.questions import ask_rules
from panelpoint_xl.templates.kinds.wood.records import CheckList
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet

KIND = "roof_truss_wood"


def wood_book(fill: Fill) -> Book:
    book, checks, example = Book(KIND, "Wood roof truss design", fill), CheckList(), fill is Fill.EXAMPLE
    titles = ("Medeek Truss Designer example", "Fink, 24 ft") if example else ("", "")
    front = summary_sheet(book, *titles, subjects=("Project", "Truss"), widths=(27, 7, 24, 14, 14, 20, 10))
    inputs.inputs_sheet(book, TRUSS if example else NEW_TRUSS, size_factor=not example)
    selection.selection_sheet(book, {} if example else LEAST_GRADES)
    inputs.factors_sheet(book)
    analysis.geometry_sheet(book)
    forces.loads_sheet(book)
    forces.forces_sheet(book)
    members.lumber_sheet(book)
    members.members_sheet(book, checks)
    joints.contact_sheet(book)
    joints.joints_sheet(book, checks)
    analysis.deflection_sheet(book)
    results.results_sheet(book, checks)
    tables.tables_sheet(book)
    selection.settings_sheet(book)
    results.fill_summary(front, checks)
    ask_rules(book)
    notes_sheet(book, notes.NOTES)
    return book


_FIRST_FORMAT = {
    **dict.fromkeys(("roof_live", "attic_live", "member_top_least_grade", "member_bottom_least_grade")),
    **dict.fromkeys(("frame_forces", "chord_sag", "stock_only"), NO),
}
TEMPLATES = [Template(KIND, "Design a metal-plate-connected wood Fink truss", wood_book, implied={1: _FIRST_FORMAT})]
