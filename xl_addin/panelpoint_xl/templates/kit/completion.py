"""The sheets and rows that every workbook gets once its own are described."""

from panelpoint_xl.templates.kit.book import Book
from panelpoint_xl.templates.kit.checks import HIDDEN, add_checks
from panelpoint_xl.templates.kit.findings import add_findings
from panelpoint_xl.templates.kit.standard import add_page_headers

_LAST = ("Checks", "Notes", HIDDEN)


def complete(book: Book) -> Book:
    if not book.completed:
        add_findings(book)
        add_checks(book)
        add_page_headers(book)
        book.sheets.sort(key=lambda sheet: _LAST.index(sheet.name) if sheet.name in _LAST else -1)
        book.completed = True
    return book
