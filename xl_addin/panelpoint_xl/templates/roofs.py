"""What the steel and the wood roof truss workbooks share."""

from collections.abc import Iterable

from panelpoint.roof.usual import Usual
from panelpoint_xl.templates.kit import Book


def ask_usual(book: Book, ranges: Iterable[Usual]) -> None:
    for usual in ranges:
        book.ask([usual.rule], {"given": f"{{{usual.field}}}", **{k: f"{v:g}" for k, v in usual.limits.items()}})
