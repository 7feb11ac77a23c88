"""One chord splice: any table of plates, any rivet positions, several forces, and the gussets in shear."""

from panelpoint_xl.templates.kinds.chord_splice.common import add_released_names
from panelpoint_xl.templates.kinds.chord_splice.single import (
    example,
    forces,
    picture,
    questions,
    section,
    shear,
    summary,
)
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet


def single_book(fill: Fill) -> Book:
    book = Book("chord_splice", "Chord splice check", fill)
    front = summary_sheet(book, example.BRIDGE, example.JOINT)
    section.inputs_sheet(book)
    shear.inputs(forces.loads_sheet(book))
    section.section_sheet(book)
    forces.forces_sheet(book)
    forces.stress_sheet(book)
    shear.shear_sheet(book)
    summary.fill_summary(front, picture.cross_section(book))
    questions.ask_rules(book)
    notes_sheet(book, summary.NOTES)
    add_released_names(book)
    if fill is not Fill.BLANK:
        book.set_inputs(example.inputs())
    return book
