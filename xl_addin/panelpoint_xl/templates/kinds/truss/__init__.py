"""The general truss workbook: any plane truss, from tables of nodes, members, supports and loads."""

from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.truss import inputs, results, summary
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet


def truss_book(fill: Fill) -> Book:
    book = Book("truss", "Plane truss analysis", fill)
    front = summary_sheet(book, "Example", "Six-panel Pratt truss", ("Project", "Truss"))
    inputs.input_sheets(book)
    results.result_sheets(book)
    summary.fill_summary(front)
    notes_sheet(book, summary.NOTES)
    return book


TEMPLATES = [Template("truss", "Analyze any plane truss: forces, reactions and deflections", truss_book, example=False)]
