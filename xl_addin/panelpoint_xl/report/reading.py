"""A recalculated workbook as the report reads it: its cells as text, its calls, and the template behind it."""

from collections import defaultdict
from contextlib import suppress
from functools import cached_property

from panelpoint.provision.notation import plain_number
from panelpoint.provision.trace import Cited
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import FormulaError, Node, parse
from panelpoint_xl.functions.cells import NOT_APPLICABLE, Scalar, as_text, is_blank
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.headless.formats import Formats
from panelpoint_xl.templates.calculation import Calculation
from panelpoint_xl.templates.changes import Placement
from panelpoint_xl.templates.kit.model import Line

HOUSEKEEPING = "PP_"  # the functions that read inputs, which are not part of the calculation
_DIGITS = 6  # of a result whose format sets no decimals


def applies(value: Scalar) -> bool:
    return not is_blank(value) and value != NOT_APPLICABLE


class Reading:
    """`cited` gathers the equations that have been printed, for the list of symbols."""

    def __init__(self, result: Recalculation) -> None:
        self.result, self.document = result, result.document
        self.cited: dict[tuple[str, str], Cited] = {}
        self.ranges: dict[str, Cell] = {}  # where each table that was handed to a function has been printed
        self.calls: dict[Cell, list[Call]] = defaultdict(list)
        for call in result.calls:
            if not call.function.name.startswith(HOUSEKEEPING) and call not in self.calls[call.cell]:
                self.calls[call.cell].append(call)
        self.calls = dict(self.calls)
        self._formats = Formats(self.document)

    def value(self, cell: Cell | None) -> Scalar:
        return self.result.value(cell) if cell else None

    def shown(self, cell: Cell | None) -> str:
        """A result to the decimals that its cell shows. A typed number is never rounded to them."""
        value = self.value(cell)
        if cell is None or not isinstance(value, float):
            return as_text(value)
        code, typed = self._formats.code(cell), cell in self.document.constants
        if "yy" in code or (not typed and code.rstrip("%").endswith("0")):
            return self._formats.shown(cell, value)
        if code.endswith("%"):
            return f"{plain_number(100 * value, 10 if typed else _DIGITS)}%"
        return plain_number(value, 10 if typed else _DIGITS)

    def formula(self, cell: Cell) -> Node | None:
        with suppress(FormulaError):
            return parse(self.document.formulas[cell].text) if cell in self.document.formulas else None
        return None

    @property
    def names(self) -> dict[Cell, str]:
        return self.result.cell_names

    @cached_property
    def filled(self) -> dict[str, list[Cell]]:
        """The cells that hold something, by sheet and in order."""
        found: dict[str, list[Cell]] = {sheet: [] for sheet in self.document.sheets}
        for cell in sorted({*self.document.constants, *self.document.formulas}):
            found[cell.sheet].append(cell)
        return found


class TemplateReading(Reading):
    """A workbook that came from a template."""

    result: Calculation

    def __init__(self, result: Calculation, placement: Placement) -> None:
        super().__init__(result)
        self.book, self.where = placement.book, placement.where
        self.entries, self.lines, self.known = placement.entries, placement.lines, placement.known

    def at(self, cell: Cell) -> str:
        """What the user's file shows in a cell of the template."""
        return self.shown(self.where.cell(cell))

    def label(self, line: Line) -> str:
        """A line's label as it stands on the sheet, or in a table as the template has it."""
        beside = line.cells[0]._replace(column=1)
        entry = self.entries.get(beside)
        return ((self.at(beside) if entry and entry.style == "label" else "") or line.label).strip()
