"""A sheet that the export adds, described row by row."""

import textwrap
from collections.abc import Iterable, Sequence
from enum import Enum

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless.document import Formula

Content = Scalar | Formula

_LINE_HEIGHT, _PADDING, _TALLEST = 11.5, 4, 409  # points


class Look(Enum):
    TITLE = "title"
    HEADING = "heading"
    PROSE = "prose"
    VALUE = "value"
    STORED = "stored"


class Page:
    """Its name is the one wanted, with a number added if a sheet of the workbook has it already."""

    def __init__(self, name: str, taken: Iterable[str], widths: Sequence[float]) -> None:
        known = {sheet.casefold() for sheet in taken}
        numbered = (f"{name} {number}" for number in range(2, len(known) + 2))
        self.name = next(candidate for candidate in (name, *numbered) if candidate.casefold() not in known)
        self.widths = widths
        self.cells: dict[Cell, tuple[Content, Look]] = {}
        self.merged: list[int] = []  # the rows that are one cell across the page
        self.heights: dict[int, float] = {}
        self.last_row = 0
        self.printed_rows: int | None = None  # where only its opening is worth the paper

    def across(self, content: str | Formula, look: Look = Look.PROSE, lines: int = 1) -> Cell:
        """One cell across the page. A formula's text has room for so many `lines`."""
        first = self.row([content], look)[0]
        self.merged.append(first.row)
        self._fit(2 if look is Look.TITLE else max(lines, _lines(content, sum(self.widths))))
        return first

    def row(self, contents: Sequence[Content], look: Look = Look.PROSE) -> list[Cell]:
        self.last_row += 1
        cells = [Cell(self.name, self.last_row, column) for column in range(1, len(contents) + 1)]
        self.cells |= {cell: (content, look) for cell, content in zip(cells, contents, strict=True)}
        self._fit(max(map(_lines, contents, self.widths)))
        return cells

    def _fit(self, lines: int) -> None:
        self.heights[self.last_row] = min(_PADDING + _LINE_HEIGHT * lines, _TALLEST)

    def header(self, titles: Sequence[str]) -> None:
        self.last_row += 1
        self.row([*titles, *[None] * (len(self.widths) - len(titles))], Look.HEADING)


def _lines(content: Content, width: float) -> int:
    paragraphs = content.split("\n") if isinstance(content, str) else [""]
    return sum(len(textwrap.wrap(text, int(width))) or 1 if len(text) > width else 1 for text in paragraphs)


def kept(value: Scalar) -> Content:
    """What a cell must hold to give this value. Empty text, as a constant, may be read back as a blank cell."""
    return Formula('""') if value == "" else value
