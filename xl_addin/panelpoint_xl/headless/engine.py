"""Compute every formula of a document, each after the cells that it reads."""

from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.formula.syntax import FormulaError, Node, parse_with_depth
from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.cells import Cells, Memo
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.evaluator import compiled, compiled_name
from panelpoint_xl.headless.frame import Call, Frame, Run
from panelpoint_xl.headless.keeping import Keeper
from panelpoint_xl.headless.library import DATE_1904
from panelpoint_xl.headless.references import resolved, sheets_spanned
from panelpoint_xl.headless.shapes import MAX_SHAPES, Splitter, stand_in
from panelpoint_xl.headless.values import Grid, first, stretched
from panelpoint_xl.progress import tracked

__all__ = ["CIRCULAR", "Call", "Outcome", "compute"]

CIRCULAR = "circular reference: the formula depends on its own result. Break the loop"
_MOST_NESTED = 120  # levels of formula that wait on Python's stack, over all their cells


class Outcome(NamedTuple):
    """Each of these but `values` goes by a formula's first cell."""

    values: dict[Cell, Scalar]
    arrays: dict[Cell, Grid]  # each array formula's whole result, before it is fitted to its range
    calls: list[Call]
    refused: dict[Cell, CellError]  # what could not be computed as Excel would, and why
    origins: dict[Cell, Cell]  # the refused cell behind each that it spoils, itself included
    kept: dict[Cell, str]  # what could not be computed and has the file's stored value, and why
    reached: dict[Cell, list[Area]]  # the ranges that a formula read without naming them
    volatile: set[Cell]


def compute(document: Document) -> Outcome:
    token = DATE_1904.set(document.date_1904)
    try:
        return _Engine(document).run()
    finally:
        DATE_1904.reset(token)


class _Spoiled(Exception):
    """A formula has read a refused cell. That is no error value, so IFERROR cannot pass off a wrong number."""

    def __init__(self, origin: Cell) -> None:
        self.origin = origin


class _TooDeep(Exception):
    """The formulas in progress are set aside, and each is begun again once the one that it waits for is done."""


class _Program(NamedTuple):
    run: Run
    depth: int


@lru_cache(MAX_SHAPES)
def _program(formula: tuple[str, ...] | str, array: bool) -> _Program | None:
    """For one formula, or for all those of a shape. None where the shape does not say enough."""
    found = parse_with_depth(formula) if isinstance(formula, str) else stand_in(formula)
    return _Program(compiled(found[0], array), found[1]) if found else None


_name_program = lru_cache(MAX_SHAPES)(compiled_name)


class _Engine:
    def __init__(self, document: Document) -> None:
        self.document, self.splitter = document, Splitter(document)
        self.cells = Cells(document, self._require)
        self.outcome = Outcome({}, {}, [], {}, {}, {}, {}, set())
        self.waiting: dict[Cell, None] = {}  # in progress, each for the one after it
        self.depth = 0
        self._fixed_names: Memo[Area | None] = Memo(lambda key: document.fixed_area(*key))

    def run(self) -> Outcome:
        values, waiting = self.outcome.values, self.waiting
        for anchor in tracked(self.document.formulas, "Recalculating"):
            if anchor not in values:
                waiting[anchor] = None
            while waiting:
                self.depth = 0
                try:
                    self._compute(next(reversed(waiting)))
                except _TooDeep:
                    continue
        return self.outcome._replace(values={cell: values[cell] for cell in self.cells.anchors})

    def _require(self, anchor: Cell) -> None:
        """Compute a formula that another reads."""
        if anchor in self.waiting:
            self.outcome.refused.setdefault(anchor, CellError("#VALUE!", CIRCULAR))
            raise _Spoiled(anchor)
        if anchor not in self.outcome.origins:
            self.waiting[anchor] = None
            self._compute(anchor)
        if anchor in self.outcome.origins:
            raise _Spoiled(self.outcome.origins[anchor])

    def _compute(self, anchor: Cell) -> None:
        """The last of the formulas in progress."""
        depth = self.depth
        try:
            try:
                self._evaluate(anchor)
            except FormulaError as problem:
                self._keep_or_refuse(anchor, problem)
        except _Spoiled as spoiled:
            self._spoil(anchor, spoiled.origin)
        self.depth = depth
        self.waiting.popitem()

    def _evaluate(self, anchor: Cell) -> None:
        text, array = self.document.formulas[anchor]
        if anchor in self.document.data_tables:
            raise FormulaError("a What-If data table cannot be computed here: use ordinary formulas")
        shape, addresses, texts = self.splitter.split(text) or (text, [], [])
        program = _program(shape, array is not None) or _program(text, array is not None)
        assert program is not None
        if self.depth and self.depth + program.depth > _MOST_NESTED:
            raise _TooDeep
        self.depth += program.depth + 2
        frame = Frame(self, anchor, addresses, texts)
        result = program.run(frame)
        if array:
            self._fill(anchor, array, result)
        else:
            result = first(result) if isinstance(result, Grid) else result
            self.cells.known[anchor] = self.outcome.values[anchor] = 0.0 if result is None else result
        if frame.calls:
            self.outcome.calls.extend(frame.calls)
        if frame.reached:
            self.outcome.reached[anchor] = frame.reached
        if frame.volatile:
            self.outcome.volatile.add(anchor)

    def _fill(self, anchor: Cell, area: Area, result: Scalar | Grid) -> None:
        whole = result if isinstance(result, Grid) else Grid(1, 1, [result])
        whole = Grid(whole.height, whole.width, [0.0 if cell is None else cell for cell in whole.cells])
        height, width = area.bottom - area.top + 1, area.right - area.left + 1
        values = dict(zip(area.cells(), stretched(whole, height, width), strict=True))
        if anchor in self.document.spilling:
            if whole.height > height or whole.width > width:
                raise FormulaError("the result spills past the cells that it had in the file: recalculate in Excel")
            filled = area._replace(bottom=area.top + whole.height - 1, right=area.left + whole.width - 1)
            values = {cell: value if filled.holds(cell) else None for cell, value in values.items()}
        if isinstance(result, Grid):
            self.outcome.arrays[anchor] = whole
        self._store(values)

    def _store(self, values: dict[Cell, Scalar]) -> None:
        self.cells.known.update(values)
        self.outcome.values.update(values)

    @cached_property
    def _keeper(self) -> Keeper:
        return Keeper(self)

    def _keep_or_refuse(self, anchor: Cell, problem: FormulaError) -> None:
        try:
            stored = self._keeper.stored_values(anchor)
        except _Spoiled:
            stored = None
        if stored:
            self._store(stored)
            self.outcome.kept[anchor] = str(problem)
        else:
            self.outcome.refused[anchor] = CellError(problem.code, str(problem))
            self._spoil(anchor, anchor)

    def _spoil(self, anchor: Cell, origin: Cell) -> None:
        array, error = self.document.formulas[anchor].array, CellError(self.outcome.refused[origin].code)
        self.outcome.origins[anchor] = origin
        self.outcome.values.update(dict.fromkeys(array.cells() if array else [anchor], error))

    def named(self, text: str, frame: Frame) -> Any:
        if area := self._fixed_names[text, frame.cell.sheet]:
            return self.cells.ranges[area]
        if areas := sheets_spanned(self.document, text):
            cells = [cell for area in areas for cell in self.cells.ranges[area].cells]
            return Grid(len(cells), 1, cells)
        meaning = resolved(self.document, Node("reference", text), frame.cell)
        if meaning.kind == "reference" and (area := self.document.area(meaning.text, frame.cell.sheet)):
            return self.cells.ranges[area]
        self.depth += parse_with_depth(str(meaning))[1]
        return _name_program(meaning)(frame)
