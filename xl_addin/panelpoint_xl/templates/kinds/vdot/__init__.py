"""The VDOT worksheet as a workbook, in the worksheet's own order, terms and signs."""

from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.vdot import inputs, members, questions, sections, summary
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet

KIND = "gusset_vdot_lfd"


def describe(fill: Fill) -> Book:
    book = Book(KIND, "VDOT gusset plate load rating (LFD)", fill)
    front = summary_sheet(book, "01005, one-span truss", "U2")
    inputs.inputs_sheet(book)
    members.forces_sheet(book)
    members.gusset_sheet(book)
    members.truss_member_sheet(book)
    sections.sections_sheet(book)
    summary.ratings_sheet(book)
    summary.fill_summary(front)
    questions.ask_rules(book)
    notes_sheet(book, summary.NOTES)
    return book


TEMPLATES = [Template(KIND, "Rate one gusset joint as the VDOT worksheet (LFD) sets it out", describe)]
