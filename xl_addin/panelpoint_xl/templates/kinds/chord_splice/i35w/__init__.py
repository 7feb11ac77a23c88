"""Every chord splice of the I-35W bridge, preliminary and final, with the tables and figures of NTSB 08-103."""

from panelpoint_xl.templates.kinds.chord_splice.common import add_released_names
from panelpoint_xl.templates.kinds.chord_splice.i35w import nodes, questions, summary, tables
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet


def i35w_book(fill: Fill) -> Book:
    book = Book("chord_splice_i35w", "I-35W chord splices", fill)
    front = summary_sheet(
        book,
        "I-35W over the Mississippi River, Minneapolis",
        "Main truss nodes U2 to U14",
        widths=(28, 11, 12, 12, 12, 12, 18),
    )
    nodes.inputs_sheet(book)
    for design in nodes.DESIGNS:
        nodes.design_sheet(book, design)
    tables.tables_sheet(book)
    summary.fill_summary(front)
    questions.ask_rules(book)
    notes_sheet(book, summary.NOTES)
    add_released_names(book)
    return book
