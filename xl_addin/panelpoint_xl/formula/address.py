"""A1 addresses. Rows and columns count from 1."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from panelpoint_xl.columns import column_letters, column_number

MAX_ROW, MAX_COLUMN = 1_048_576, 16_384

_PLAIN = re.compile(r"\$?([A-Z]{1,2})\$?([1-9][0-9]{0,5})(?::\$?([A-Z]{1,2})\$?([1-9][0-9]{0,5}))?")  # as most are
_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([0-9]{1,7})?")


@lru_cache(1024)
def quoted(sheet: str) -> str:
    """A sheet's name as a formula spells it."""
    plain = sheet.isascii() and sheet.isalpha() and len(sheet) > 3
    return sheet if plain else "'" + sheet.replace("'", "''") + "'"


def split_sheet(reference: str) -> tuple[str | None, str]:
    """The sheet's name, if there is one, and what follows it."""
    sheet, bang, rest = reference.rpartition("!")
    if not bang:
        return None, reference
    return (sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet), rest


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int

    def __str__(self) -> str:
        return f"{self.sheet}!{column_letters(self.column)}{self.row}"

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def first(self) -> Cell:
        return Cell(self.sheet, self.top, self.left)

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def holds(self, cell: Cell) -> bool:
        inside = self.top <= cell.row <= self.bottom and self.left <= cell.column <= self.right
        return inside and cell.sheet == self.sheet

    def rows(self) -> Iterator[list[Cell]]:
        for row in range(self.top, self.bottom + 1):
            yield [Cell(self.sheet, row, column) for column in range(self.left, self.right + 1)]

    def cells(self) -> Iterator[Cell]:
        rows, columns = range(self.top, self.bottom + 1), range(self.left, self.right + 1)
        return (Cell(self.sheet, row, column) for row in rows for column in columns)

    def a1(self, fixed: bool = True) -> str:
        mark = "$" if fixed else ""
        _, top, left, bottom, right = self
        start = f"{mark}{column_letters(left)}{mark}{top}"
        return start if (top, left) == (bottom, right) else f"{start}:{mark}{column_letters(right)}{mark}{bottom}"

    def reference(self, fixed: bool = True) -> str:
        return f"{quoted(self.sheet)}!{self.a1(fixed)}"


def area_of(first: Cell, last: Cell | None = None) -> Area:
    last = last or first
    return Area(first.sheet, first.row, first.column, last.row, last.column)


def parse_cell(address: str, sheet: str) -> tuple[str, int, int]:
    """The sheet, row and column of what is known to be one cell's address."""
    named, rest = split_sheet(address)
    letters = rest.rstrip("0123456789")
    return named or sheet, int(rest[len(letters) :]), column_number(letters.replace("$", ""))


@lru_cache(2**15)
def parse_area(reference: str, sheet: str) -> Area | None:
    """The cells that a reference such as B2, Inputs!$A$1:$C$4 or A:A covers. None if it is no such thing."""
    named, rest = split_sheet(reference)
    if plain := _PLAIN.fullmatch(rest):
        left, top, right, bottom = plain.groups()
        area = Area(named or sheet, int(top), column_number(left), int(bottom or top), column_number(right or left))
        if area.top <= area.bottom and area.left <= area.right:
            return area
    found = [_CORNER.fullmatch(corner) for corner in rest.split(":")]
    corners = [corner.groups() for corner in found if corner and any(corner.groups())]
    if len(corners) != len(found) or len(corners) > 2 or len({(not c, not r) for c, r in corners}) > 1:
        return None
    if len(corners) == 1 and not all(corners[0]):
        return None
    rows = [int(row) for _, row in corners if row] or [1, MAX_ROW]
    columns = [column_number(letters) for letters, _ in corners if letters] or [1, MAX_COLUMN]
    if min(rows) < 1 or max(rows) > MAX_ROW or max(columns) > MAX_COLUMN:
        return None
    return Area(named or sheet, min(rows), min(columns), max(rows), max(columns))


# Text and quoted or bracketed names are matched only so that they are passed over.
_MOVABLE = re.compile(
    r""""[^"]*"|'[^']*'|\[[^\]]*\]"""
    r"|(?<![\w.$])(\$?[A-Za-z]{1,3}\$?[0-9]+|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?[0-9]+:\$?[0-9]+)(?![\w.(!\[])"
)


def shifted(formula: str, rows: int, columns: int) -> str:
    """A formula as it reads when it is copied so many rows down and columns across."""

    def part(found: re.Match[str]) -> str:
        if found[1]:
            return found[0]
        if found[2].isdigit():
            return str((int(found[2]) + rows - 1) % MAX_ROW + 1)
        return column_letters((column_number(found[2]) + columns - 1) % MAX_COLUMN + 1)

    def reference(found: re.Match[str]) -> str:
        if not found[1] or not parse_area(found[1], ""):
            return found[0]
        return re.sub(r"(\$?)([A-Za-z]+|[0-9]+)", part, found[1])

    return _MOVABLE.sub(reference, formula)
