"""What the user has done to the template's own cells: a result typed over, a formula or a listed value changed."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from panelpoint_xl.formula.address import Area, Cell, area_of, parse_area
from panelpoint_xl.formula.syntax import FormulaError, Node, parse
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.calls import Place
from panelpoint_xl.headless.document import DIGEST_NAME, KIND_NAME
from panelpoint_xl.templates.alignment import Alignment
from panelpoint_xl.templates.kit import Book
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.formulas import Resolver
from panelpoint_xl.templates.kit.model import Constant, Entry, Formula, Line, Role
from panelpoint_xl.templates.verdicts import EXPORTED

TYPED_OVER, CLEARED, REWRITTEN, REVISED = "typed over", "cleared", "formula changed", "listed value changed"
_WORDING = ("title", "note")  # styles of formulas that only make text for the reader


class Change(NamedTuple):
    cell: Cell
    what: str
    was: Constant = None  # a listed value


class Placement:
    """A template's description, held against a user's file."""

    def __init__(self, book: Book, result: Recalculation) -> None:
        self.book, self.result, self.document = book, result, result.document
        self.resolver, self.where = Resolver(book), Alignment(book, self.document)
        self.entries = {cell: entry for sheet in book.sheets for cell, entry in sheet.entries.items()}
        self.lines: dict[Cell, tuple[Line, int]] = {}  # with the record's index, by the user's cell
        for line in book.lines.values():
            for cells in (line.used, line.cells):
                for index, cell in enumerate(cells):
                    if found := self.where.cell(cell):
                        self.lines.setdefault(found, (line, index))

    @cached_property
    def known(self) -> set[Cell | None]:
        """The user's cells that the template has a part in, with any rows that were inserted in its tables."""
        used = (cell for cell, entry in self.entries.items() if entry.content is not None or entry.style == "note")
        tables = (block for sheet in self.book.sheets for block in sheet.blocks if isinstance(block, Table))
        columns = (self.where.area(area_of(own.cells[0], own.cells[-1])) for table in tables for own in table.lines)
        return {*map(self.where.cell, used), *self.lines, *(cell for area in columns if area for cell in area.cells())}

    def _placed(self) -> Iterator[tuple[Cell, Entry, Cell]]:
        for sheet in self.book.sheets:
            for origin, entry in sorted(sheet.entries.items()):
                if entry.style != "input" and (cell := self.where.cell(origin)):
                    yield origin, entry, cell

    def reworded(self) -> Iterator[tuple[Cell, str]]:
        """The labels and notes that hold other words than the template's."""
        for origin, entry, cell in self._placed():
            text, signs = self.document.constants.get(cell), self.book.areas.get(DIGEST_NAME) == area_of(origin)
            words = not isinstance(entry.content, Formula) and cell not in self.lines and not signs
            if words and isinstance(text, str) and text.split() != str(entry.content or "").split():
                yield cell, text

    def changes(self) -> dict[Cell, Change]:
        """In an exported copy every call is rewritten and some are stored, so only a lost formula counts there."""
        document, comparison, found = self.document, _Comparison(self), {}
        exported = document.defined(EXPORTED) is not None
        for origin, entry, cell in self._placed():
            line, _ = self.lines.get(cell, (None, 0))
            listed = line and line.role is Role.CONSTANT and line.key != KIND_NAME
            if entry.style in _WORDING:
                continue
            if isinstance(entry.content, Formula):
                expected = self.resolver.text(entry.content, origin.sheet)
                if cell not in document.formulas:
                    if not exported or not any(Place(document, cell).without_formula(parse(expected))):
                        found[cell] = Change(cell, TYPED_OVER if cell in document.constants else CLEARED)
                elif not exported and not comparison.same_formula(expected, origin, cell):
                    found[cell] = Change(cell, REWRITTEN)
            elif listed and not _same_value(entry.content, self.result.value(cell)):
                found[cell] = Change(cell, REVISED, entry.content)
        return found


class _Comparison:
    def __init__(self, placement: Placement) -> None:
        self.document, self.where, self.moved = placement.document, placement.where, placement.where.moved
        self.used_rows = {(cell.sheet, cell.row) for cell in placement.entries}

    def same_formula(self, expected: str, origin: Cell, cell: Cell) -> bool:
        text = self.document.formulas[cell].text
        try:
            return (not self.moved and expected == text) or self._same(
                parse(expected), parse(text), origin.sheet, cell.sheet
            )
        except FormulaError:
            return False

    def _same(self, old: Node, new: Node, old_sheet: str, new_sheet: str) -> bool:
        """Whether two formulas agree, however the program that saved the file spells them."""
        old, new = _plain(old), _plain(new)
        if old.kind != new.kind or len(old.children) != len(new.children):
            return False
        if old.kind == "number":
            return math.isclose(float(old.text), float(new.text), rel_tol=1e-13)
        if old.kind == "reference":
            before, after = parse_area(old.text, old_sheet), self.document.area(new.text, new_sheet)
            return self._same_area(before, after) if before and after else old.text.upper() == new.text.upper()
        pairs = zip(old.children, new.children, strict=True)
        return (old.function or old.text) == (new.function or new.text) and all(
            self._same(a, b, old_sheet, new_sheet) for a, b in pairs
        )

    def _same_area(self, before: Area, after: Area) -> bool:
        expected = self.where.area(before)
        for end in ("top", "bottom"):  # nothing shows where an empty row went, or one of many that are alike
            row = before.sheet, getattr(before, end)
            if expected and (row in self.where.unsure or row not in self.used_rows):
                expected = expected._replace(**{end: getattr(after, end)})
        return expected == after


def _plain(node: Node) -> Node:
    while node.kind == "group":
        node = node.children[0]
    if node.kind == "logical" or node.function in ("TRUE", "FALSE"):
        return Node("logical", node.text.upper())
    return node


def _same_value(listed: Constant, value: object) -> bool:
    if isinstance(listed, int | float) and isinstance(value, float):
        return math.isclose(listed, value, rel_tol=1e-13)
    return (listed or "") == (value or "") and (listed == 0) == (value == 0)
