"""The Python API: recalculate a workbook, read its results, and save them."""

import math
import re
from collections.abc import Mapping
from functools import cached_property
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from panelpoint.errors import suggestion
from panelpoint_xl.files import FileError, check_writable, keep_backup, write_atomically
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.functions.cells import NOT_APPLICABLE, CellError, Scalar, Value, as_text
from panelpoint_xl.headless import engine
from panelpoint_xl.headless.calls import may_call_ours
from panelpoint_xl.headless.differences import unexplained
from panelpoint_xl.headless.document import KIND_NAME, Document, Formula
from panelpoint_xl.headless.formats import Formats
from panelpoint_xl.headless.graph import Graph
from panelpoint_xl.headless.package import Package
from panelpoint_xl.headless.percentages import misread_percentages
from panelpoint_xl.headless.problems import Problem, find_problems, typed_at

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Problem", "Recalculation", "evaluate", "recalculate"]

TABLE_PREFIX = "pp_table_"  # of the named ranges that a summary prints; the first row of each is its header
WARNINGS_NAME = "pp_warnings"
MAX_NAMED_CELLS = 100_000  # a larger named range is cut to the cells in use

_PLAIN_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,2})?")


class UnknownNameError(FileError, KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class Recalculation:
    """A workbook's fresh values. `result["rf_inventory"]` is the value of a defined name."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self._outcome = engine.compute(document)
        if as_typed := misread_percentages(document, self._outcome.calls):
            document.constants |= as_typed  # text, which a function refuses with its reason
            self._outcome = engine.compute(document)
        self.values = self._outcome.values  # of the formula cells
        self.calls = self._outcome.calls

    def __getitem__(self, name: str) -> Value:
        return self._contents(_area_named(self.document, name))

    def get(self, name: str) -> Value:
        """The value of a defined name, or None if there is no such name."""
        area = self.document.named_area(name)
        return self._contents(area) if area else None

    def value(self, cell: Cell) -> Scalar:
        return self.values[cell] if cell in self.values else self.document.constants.get(cell)

    def _contents(self, area: Area) -> Value:
        if area.size == 1:
            return self.value(area.first)
        if area.size > MAX_NAMED_CELLS:
            used = [cell for cell in (*self.values, *self.document.constants) if area.holds(cell)] or [area.first]
            area = area._replace(bottom=max(c.row for c in used), right=max(c.column for c in used))
            if area.size > MAX_NAMED_CELLS:
                return CellError("#VALUE!", f"the range has over {MAX_NAMED_CELLS:,} cells")
        return [[self.value(cell) for cell in row] for row in area.rows()]

    @property
    def kind(self) -> str | None:
        """The template that the workbook came from, or None for a workbook of the user's own."""
        return as_text(self.document.constant(KIND_NAME)) or None

    @cached_property
    def names(self) -> dict[str, Value]:
        """The value of every defined name. One whose scope is a sheet goes by "Sheet!name"."""
        document, found = self.document, {}
        areas = {defined: document.area(defined.text) for defined in document.names.values() if not defined.is_function}
        computed = self._computed_names([defined.text for defined, area in areas.items() if not area])
        for (name, sheet, text), area in areas.items():
            found[f"{sheet}!{name}" if sheet else name] = self._contents(area) if area else computed[text]
        return found

    def _computed_names(self, formulas: list[str]) -> dict[str, Value]:
        """Names that hold a constant or a formula, worked out on a spare sheet from the fresh values."""
        if not formulas:
            return {}
        source, spare, sheet = self.document, Document(), "PanelPoint names"
        spare.sheets, spare.names, spare.tables = [*source.sheets, sheet], source.names, source.tables
        spare.constants = source.constants | self.values
        cells = {text: Cell(sheet, row, 1) for row, text in enumerate(formulas, 1)}
        spare.formulas = {cell: Formula(text, area_of(cell)) for text, cell in cells.items()}
        outcome = engine.compute(spare)
        return {text: _whole(outcome, cell) for text, cell in cells.items()}

    @cached_property
    def errors(self) -> list[Problem]:
        """Every cell that is an error, with its reason. The causes come before the cells that they spoil."""
        return find_problems(self.document, self._outcome)

    @cached_property
    def withheld(self) -> bool:
        """Whether the errors leave no result. One that none of our calls reads or feeds does not."""
        failed = [problem.cell for problem in self.errors]
        if not failed:
            return False
        if not self.calls or not {call.cell for call in self.calls}.isdisjoint(failed):
            return True
        return any(map(self.bears_on_a_call, failed))

    @property
    def kept(self) -> dict[Cell, str]:
        """The formulas that cannot be computed here and have the value that the file stores, each with the reason."""
        return {cell: self._outcome.kept[cell] for cell in self.document.formulas if cell in self._outcome.kept}

    @cached_property
    def differences(self) -> dict[Cell, Scalar]:
        """In a file that Excel saved, its value for each cell that should have come out the same here and did not."""
        return unexplained(self.document, self._outcome)

    def bears_on_a_call(self, cell: Cell) -> bool:
        """Whether a call to one of our functions depends on a cell, or the cell depends on one."""
        return cell in self._involved

    @cached_property
    def _callers(self) -> set[Cell]:
        """With those whose call lies in a branch that was not taken."""
        written = {cell for cell, (text, _) in self.document.formulas.items() if may_call_ours(text)}
        return written | {call.cell for call in self.calls}

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.document, reached=self._outcome.reached)

    @cached_property
    def _involved(self) -> set[Cell]:
        found = self.graph.downstream(self._callers).keys() | self.graph.upstream(self._callers)
        return {part for cell in found for part in self.graph.filled_by(cell)}

    @cached_property
    def cell_names(self) -> dict[Cell, str]:
        """The defined name of each cell that has one to itself."""
        areas = {defined.name: self.document.area(defined.text) for defined in self.document.names.values()}
        return {area.first: name for name, area in areas.items() if area and area.size == 1}

    def place(self, problem: Problem) -> str:
        """The cell in which to fix a problem, with its defined name."""
        cell = typed_at(self.document, problem.cell)
        return f"{cell} ({self.cell_names[cell]})" if cell in self.cell_names else str(cell)

    @property
    def warnings(self) -> list[str]:
        listed = self.get(WARNINGS_NAME)
        cells = [cell for row in listed for cell in row] if isinstance(listed, list) else [listed]
        return [cell for cell in cells if isinstance(cell, str) and cell]

    @property
    def tables(self) -> list[str]:
        """The names of the workbook's result tables, in their order."""
        names = (name for scope, name in self.document.names if not scope and name.startswith(TABLE_PREFIX))
        return sorted(name for name in names if self.document.named_area(name))

    def table(self, name: str) -> list[list[Cell]]:
        """A result table's header and rows, without the rows and columns in which nothing applies."""
        rows = [row for row in _area_named(self.document, name).rows() if any(self.value(c) is not None for c in row)]
        header, *body = rows or [[]]

        def applies(cell: Cell) -> bool:
            return self.value(cell) not in (None, "", NOT_APPLICABLE)

        def counts(cell: Cell) -> bool:
            return applies(cell) and not isinstance(self.value(cell), str)

        live = counts if any(counts(cell) for row in body for cell in row) else applies
        body = [row for row in body if any(map(live, row))]
        columns = [i for i in range(len(header)) if any(applies(row[i]) for row in body)]
        return [[row[i] for i in columns] for row in (header, *body)]

    def to_frame(self, table: str | None = None) -> "pd.DataFrame":
        """A result table, by default the first: for a gusset, every check. With none, each name and value."""
        import pandas as pd

        if table is None and not self.tables:
            return pd.DataFrame(self.names.items(), columns=["name", "value"])
        header, *body = ([self.value(cell) for cell in row] for row in self.table(table or self.tables[0]))
        cleaned = [[None if value == NOT_APPLICABLE else value for value in row] for row in body]
        return pd.DataFrame(cleaned, columns=[as_text(title) for title in header])

    def to_bytes(self) -> bytes:
        """The workbook with the fresh values stored, and every other part as it was."""
        from panelpoint_xl.headless.store import with_values

        return with_values(self.document, self.values)

    def save(self, path: str | PathLike[str]) -> Path | None:
        """Write the workbook. If it replaces a different one, that is kept beside it, and its path is returned."""
        assert self.document.package is not None
        source, target = Path(self.document.package.name).suffix.lower(), Path(path)
        if source in (".xlsx", ".xlsm") and target.suffix.lower() != source:
            raise FileError(f"{target} must end in {source}, as the workbook does, or Excel will not open it")
        content = self.to_bytes()
        check_writable(target)
        backup = keep_backup(target) if self._differs_from(target, content) else None
        write_atomically(target, content)
        return backup

    def _differs_from(self, target: Path, content: bytes) -> bool:
        """Whether a file holds anything other than the workbook that was read, or what is about to be written."""
        assert self.document.package is not None
        return target.is_file() and target.read_bytes() not in (self.document.package.content, content, b"")


def _whole(outcome: engine.Outcome, cell: Cell) -> Value:
    """All of an array formula's result, however few cells it has."""
    array = outcome.arrays.get(cell)
    return array.rows() if array and array.size > 1 else outcome.values[cell]


def _area_named(document: Document, name: str) -> Area:
    area = document.named_area(name)
    if area is None:
        local = [
            d
            for (scope, key), d in document.names.items()
            if scope and name.casefold() in (key, f"{scope}!{key}".casefold())
        ]
        area = document.area(local[0].text) if len(local) == 1 else None
    if area is None:
        near = suggestion(name, (d.name for d in document.names.values() if d.name.casefold() != name.casefold()))
        raise UnknownNameError(f'the workbook has no cell named "{name}": "recalc --json" lists its names.{near}')
    return area


def _set_input(document: Document, name: str, value: object) -> None:
    area = _area_named(document, name.strip())
    if area.size > 1:
        raise FileError(f"{name} is a range of cells: only a name for one cell can be set")
    cell = area.first
    if cell in document.formulas or any(f.array and f.array.holds(cell) for f in document.formulas.values()):
        raise FileError(f"{name} ({cell}) holds a formula: set an input, or replace the formula in the workbook")
    if isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value.strip()):
        is_name = as_text(float(value)) != value and Formats(document).code(cell) == "@"  # such as bridge 01005
        value = value if is_name else float(value)
    elif isinstance(value, str) and value.upper() in ("TRUE", "FALSE"):
        value = value.upper() == "TRUE"
    document.edited.add(cell)
    if value is None or value == "":
        document.constants.pop(cell, None)
    elif isinstance(value, str):
        document.constants[cell] = value.encode(errors="replace").decode()
    elif isinstance(value, bool):
        document.constants[cell] = value
    elif isinstance(value, Real) and math.isfinite(value):
        document.constants[cell] = float(value)
    else:
        raise FileError(f"{name} cannot be set to {value!r}: give a finite number or text")


def opened(book: str | PathLike[str] | bytes, inputs: Mapping[str, object] | None = None) -> Document:
    document = Document(Package(book, "the workbook") if isinstance(book, bytes) else Package.open(Path(book)))
    for name, value in (inputs or {}).items():
        _set_input(document, name, value)
    return document


def recalculate(book: str | PathLike[str] | bytes, inputs: Mapping[str, object] | None = None) -> Recalculation:
    """Compute a workbook's formulas, with new values for any named inputs. The file is not changed."""
    return Recalculation(opened(book, inputs))


def evaluate_with_calls(formula: str) -> tuple[Value, list[engine.Call]]:
    document = Document()
    cell = Cell(document.sheets[0], 1, 200)  # clear of the cells that a formula is likely to name
    document.formulas[cell] = Formula(formula.strip().removeprefix("="), area_of(cell))
    result = Recalculation(document)
    if result.errors:
        return CellError(as_text(result.values[cell]), result.errors[0].message), result.calls
    return _whole(result._outcome, cell), result.calls


def evaluate(formula: str) -> Value:
    """The value of one formula: a table as a list of rows, and a failure as a CellError with its reason."""
    return evaluate_with_calls(formula)[0]
