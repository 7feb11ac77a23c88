"""A workbook's typed inputs, by their defined names. A name that an older format lacks reads as blank."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from panelpoint.findings import Finding
from panelpoint.quantity import choose, quantity_of
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import Scalar, as_text, is_blank
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.templates.formats import version_of


class Inputs:
    """`changes` stands in for what some cells hold, so that a reader can try a value with no recalculation."""

    def __init__(self, result: Recalculation, changes: Mapping[Cell, Scalar] | None = None) -> None:
        self.result, self.changes, self.version = result, changes or {}, version_of(result.document)

    def cell(self, name: str, index: int = 0) -> Cell | None:
        """The cell of a name, or of one row (from 0) where the name is a table's column."""
        area = self.result.document.named_area(name)
        return area.first._replace(row=area.top + index) if area and area.top + index <= area.bottom else None

    def at(self, cell: Cell | None) -> Scalar:
        value = self.changes.get(cell, self.result.value(cell)) if cell else None
        return None if is_blank(value) else value

    def __getitem__(self, name: str) -> Scalar:
        return self.at(self.cell(name))

    def rows(self, name: str) -> list[list[Scalar]]:
        """A named range, as a function would be given it."""
        area = self.result.document.named_area(name)
        return [[self.at(cell) for cell in row] for row in area.rows()] if area else []

    def table(self, key: str, fields: Iterable[str]) -> list[list[Scalar]]:
        """The rows of a table whose columns are named KEY_FIELD."""
        columns = ([cell for (cell,) in self.rows(f"{key}_{field}")] for field in fields)
        return [list(row) for row in zip_longest(*columns)]

    def any(self, names: Iterable[str]) -> bool:
        return any(self[name] is not None for name in names)

    def text(self, name: str) -> str:
        return " ".join(as_text(self[name]).split())

    def number(self, name: str, quantity: object) -> float:
        return quantity_of(quantity).check(self[name], name)

    def optional(self, name: str, quantity: object) -> float | None:
        return None if self[name] is None else self.number(name, quantity)

    def choice(self, name: str, options: Iterable[str]) -> str:
        return choose(self[name], options, name)


class Assessment(NamedTuple):
    """What a reader gives: the engine's result, its findings, and the cell of the input that each concerns.

    `results` holds the engine's value of some result cells, by name, which shows where an older format computes
    what has since been corrected.
    """

    result: object
    findings: Sequence[Finding]
    cell: Callable[[Finding], Cell | None]
    results: Mapping[str, float] = {}
