"""Compute every formula of a document with formualizer and our functions."""

from collections.abc import Callable
from typing import Any, NamedTuple

import formualizer

from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, Scalar, Value
from panelpoint_xl.functions.function import Function
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless import builtins, dormant, mends
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.rewrite import Rewriter

_CODES = {"Div": "#DIV/0!", "Na": "#N/A", "Name": "#NAME?", "Null": "#NULL!", "Num": "#NUM!", "Ref": "#REF!"}
_CODES["Value"] = "#VALUE!"
_KINDS = {code: kind for kind, code in _CODES.items()}
CIRCULAR = "circular reference: the formula depends on its own result. Break the loop"


class Call(NamedTuple):
    """One call that recalculation made to one of our functions."""

    cell: Cell
    function: Function
    arguments: tuple[Argument, ...]
    result: Value


class Outcome(NamedTuple):
    """`refused` holds the cells that could not be computed as Excel would. Nothing that uses one is sound."""

    values: dict[Cell, Scalar]
    arrays: dict[Cell, Value]  # each array formula's whole result, before it is fitted to its range
    calls: list[Call]
    refused: dict[Cell, CellError]


def compute(document: Document) -> Outcome:
    try:
        return _run(document, dict(dormant.shortened_formulas(document)))
    except dormant.Woken:
        return _run(document, {})


def _run(document: Document, shortened: dict[Cell, str]) -> Outcome:
    engine = _Engine(document, shortened)
    try:
        return engine.run()
    finally:
        del engine.workbook  # it holds our callbacks, in a cycle that the garbage collector cannot see


def _inward(value: Any) -> Any:
    kind = type(value)
    if kind is float or value is None:
        return value
    if kind is list:
        return [[*map(_inward, row)] for row in value]
    if kind is dict:
        return CellError(_CODES.get(value["kind"], "#VALUE!"))
    return float(value) if kind is int else OMITTED if value == mends.OMITTED_MARK else value


def _outward(value: Value) -> Any:
    if isinstance(value, list):
        return [[*map(_outward, row)] for row in value]
    return mends.error(_KINDS.get(value.code, "Value")) if isinstance(value, CellError) else value


class _Engine:
    def __init__(self, document: Document, shortened: dict[Cell, str]) -> None:
        self.document, self.cells, self.shortened = document, list(document.formulas), shortened
        self.workbook = builtins.new_workbook(document.date_1904)
        self.calls: list[Call] = []
        self.refused: dict[Cell, CellError] = {}
        self.arrays: dict[int, Any] = {}
        self.escaped: BaseException | None = None

    def run(self) -> Outcome:
        document, workbook, rewriter = self.document, self.workbook, Rewriter(self.document)
        for sheet in document.sheets:
            workbook.add_sheet(sheet)
        for cell, value in document.constants.items():
            workbook.set_value(*cell, _outward(value))
        for number, (cell, (text, array)) in enumerate(document.formulas.items()):
            try:
                if cell in document.data_tables:
                    raise FormulaError("a What-If data table cannot be computed here: use ordinary formulas")
                rewritten = rewriter.rewrite(self.shortened.get(cell, text), cell, number, array is not None)
                if array:
                    self._set_array(number, array, rewritten)
                else:
                    workbook.set_formula(*cell, rewritten)
            except (FormulaError, formualizer.ParserError, RuntimeError) as problem:
                failure = self._refuse(cell, problem)
                for part in (array or area_of(cell)).cells():
                    workbook.set_value(*part, failure)
        self._register(rewriter.used)
        try:
            workbook.evaluate_all()
        except (formualizer.ExcelEvaluationError, formualizer.ParserError, RuntimeError) as problem:
            if not self.escaped:
                raise self._culprit(problem) from None
        if self.escaped:  # formualizer would make #VALUE! of Ctrl-C
            raise self.escaped
        arrays = {self.cells[number]: _inward(value) for number, value in self.arrays.items()}
        return Outcome(self._values(), arrays, self.calls, self.refused)

    def _set_array(self, number: int, area: Area, formula: str) -> None:
        """formualizer would spill past a fixed range, so the array is kept aside and each cell picks from it."""
        kept = f"KEEP_({number},{formula[1:]})"
        self.workbook.set_formula(*area.first, f"=PICK_({kept},0,0)")
        for cell in list(area.cells())[1:]:
            place = f"{cell.row - area.top},{cell.column - area.left}"
            self.workbook.set_formula(*cell, f"=PICK_({number},{place},{area.first.a1})")

    def _register(self, used: set[str]) -> None:
        def keep(number: float, value: Any) -> float:
            self.arrays[int(number)] = value
            return number

        def pick(number: float, row: float, column: float, anchor: Any = None) -> Any:
            return mends.element(self.arrays.get(int(number), anchor), int(row), int(column))

        callbacks: dict[str, Callable[..., Any]] = {**mends.PLAIN, "KEEP_": keep, "PICK_": pick}
        if self.shortened:
            callbacks["WAKE_"] = dormant.wake
        callbacks |= {name: self._located(mend) for name, mend in mends.LOCATED.items()}
        callbacks |= {name: self._ours(function) for name in used if (function := find_function(name))}
        for name, callback in callbacks.items():
            self.workbook.register_function(name, self._guarded(callback))

    def _guarded(self, callback: Callable[..., Any]) -> Callable[..., Any]:
        def guarded(*arguments: Any) -> Any:
            try:
                return None if self.escaped else callback(*arguments)
            except BaseException as escaped:
                self.escaped = escaped
                return None

        return guarded

    def _located(self, mend: Callable[..., Any]) -> Callable[..., Any]:
        def located(number: float, *arguments: Any) -> Any:
            try:
                return mend(*arguments)
            except FormulaError as problem:
                return self._refuse(self.cells[int(number)], problem)

        return located

    def _ours(self, function: Function) -> Callable[..., Any]:
        def ours(number: float, *given: Any) -> Any:
            arguments = tuple(map(_inward, given))
            result = function.call(arguments)
            self.calls.append(Call(self.cells[int(number)], function, arguments, result))
            return _outward(result)

        return ours

    def _refuse(self, cell: Cell, problem: Exception) -> Any:
        if not isinstance(problem, FormulaError):
            problem = FormulaError(f"the formula cannot be read ({problem}): correct it")
        self.refused[cell] = CellError(problem.code, str(problem))
        return _outward(self.refused[cell])

    def _culprit(self, problem: Exception) -> FormulaError:
        """formualizer parses late and stops at the first formula that it cannot read, without saying which."""
        for cell in self.cells:
            try:
                formualizer.parse("=" + self.document.formulas[cell].text)
            except formualizer.ParserError as error:
                return FormulaError(f"{cell}: the formula cannot be read ({error}): correct it")
        return FormulaError(f"the formulas cannot be computed ({problem}): recalculate in a spreadsheet program")

    def _values(self) -> dict[Cell, Scalar]:
        values: dict[Cell, Scalar] = {}
        for anchor, (_, array) in self.document.formulas.items():
            for cell in array.cells() if array else (anchor,):
                value = self.workbook.get_value(*cell)
                if type(value) is dict and value["kind"] not in _CODES:
                    reason = f"the headless engine cannot compute this formula ({value['kind']}): simplify it"
                    self.refused.setdefault(
                        anchor, CellError("#VALUE!", CIRCULAR if value["kind"] == "Circ" else reason)
                    )
                values[cell] = 0.0 if value is None else _inward(value)
        return values
