"""The description of a released workbook format, kept as data, since the templates describe only the current one.

The report, `upgrade` and the search for edited cells hold an older workbook against what its own release wrote.
"""

import gzip
import json
from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from panelpoint.quantity import Quantity
from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.templates.kit.blocks import Grid, Table
from panelpoint_xl.templates.kit.book import Book, Figure, Fill, Sheet
from panelpoint_xl.templates.kit.charts import BarChart, ScatterChart, Series
from panelpoint_xl.templates.kit.model import Entry, Formula, Line, Records, Role

_TUPLES = {kind.__name__: kind for kind in (Area, BarChart, Cell, Figure, Formula, Quantity, ScatterChart, Series)}
_RECORDS = {kind.__name__: kind for kind in (Entry, Line)}
_BOOK = ("subjects", "notes", "areas", "ranges")
_SHEET = ("hidden", "headings", "figures")


def frozen(book: Book) -> bytes:
    """A completed description, as a file."""
    records: list[Records] = []

    def plain(value: Any) -> Any:
        name = type(value).__name__
        if isinstance(value, Records):
            records.extend([value] * (value not in records))
            return {"Records": [records.index(value)]}
        if isinstance(value, Role):
            return {"Role": [value.value]}
        if name in _TUPLES or name in _RECORDS:
            parts = value if name in _TUPLES else [getattr(value, field.name) for field in fields(value)]
            return {name: [*map(plain, parts)]}
        if isinstance(value, dict):
            return {"dict": [plain([*value.items()])]}
        return [*map(plain, value)] if isinstance(value, list | tuple) else value

    def keys(lines: Sequence[Line]) -> list[str]:
        return [line.key for line in lines]

    sheets = [
        [
            [sheet.name, sheet.title, sheet.widths],
            [getattr(sheet, name) for name in _SHEET],
            [[cell.row, cell.column, entry] for cell, entry in sheet.entries.items()],
            keys(sheet.lines),
            [[block.records, getattr(block, "header", 0), keys(block.lines)] for block in sheet.blocks],
        ]
        for sheet in book.sheets
    ]
    body = plain([book.title, [getattr(book, name) for name in _BOOK], [*book.lines.values()], sheets])
    listed = [[own.key, own.labels, own.ids, own.named_cells, own.titles] for own in records]
    return gzip.compress(f"{json.dumps(listed)}\n{json.dumps(body)}".encode(), mtime=0)


def thawed(content: bytes, kind: str) -> Book:
    head, body = gzip.decompress(content).split(b"\n")
    records = []
    for key, labels, ids, named_cells, titles in json.loads(head):
        records.append(Records(key, labels, ids=ids, named_cells=named_cells))
        records[-1].titles = titles
    makers: dict[str, Any] = {**_TUPLES, **_RECORDS, "Records": records.__getitem__, "Role": Role, "dict": dict}

    def made(tagged: dict[str, list[Any]]) -> Any:
        ((name, parts),) = tagged.items()
        return makers[name](*parts)

    title, attributes, lines, sheets = json.loads(body, object_hook=made)
    book = Book(kind, title, Fill.BLANK)
    vars(book).update(zip(_BOOK, attributes, strict=True))
    book.lines = {line.key: line for line in lines}
    for arguments, own, entries, keys, blocks in sheets:
        sheet = book.sheet(*arguments)
        vars(sheet).update(zip(_SHEET, own, strict=True))
        sheet.entries = {Cell(sheet.name, row, column): entry for row, column, entry in entries}
        sheet.lines = [book.lines[key] for key in keys]
        sheet.blocks = [_block(sheet, *block) for block in blocks]
    return book


def _block(sheet: Sheet, records: Records, header: int, keys: list[str]) -> Grid | Table:
    sheet.row = header
    block = Table(sheet, records) if header else Grid(sheet, records)
    block.lines = [sheet.book.lines[key] for key in keys]
    return block
