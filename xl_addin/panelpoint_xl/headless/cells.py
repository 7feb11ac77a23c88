"""A workbook's cells as formulas read them: one at a time or by range, each computed when it is first needed."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, TypeVar

from panelpoint_xl.formula.address import MAX_COLUMN, MAX_ROW, Area, Cell, area_of, parse_cell
from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.values import MAX_RANGE_CELLS, REF, Failure, Grid, check_size

T = TypeVar("T")
_LONG = 64  # rows; a longer range is cut from its whole column, and not looked up cell by cell


class Memo(dict[Any, T], Generic[T]):
    def __init__(self, find: Callable[[Any], T]) -> None:
        self.find = find

    def __missing__(self, key: Any) -> T:
        self[key] = found = self.find(key)
        return found


class Reference(Grid):
    """A range of a sheet. A whole column or row ends one past the last that any sheet uses."""

    def __init__(self, source: "Cells", area: Area) -> None:
        self.source, self.area = source, area
        self.height, self.width = self.extent
        if area.bottom == MAX_ROW:
            self.height = min(self.height, source.used[0] + 1)
        if area.right == MAX_COLUMN:
            self.width = min(self.width, source.used[1] + 1)

    @property
    def extent(self) -> tuple[int, int]:
        return self.area.bottom - self.area.top + 1, self.area.right - self.area.left + 1

    @cached_property
    def cells(self) -> list[Scalar]:  # type: ignore[override]
        check_size(self.size)
        sheet, top, left, _, _ = self.area
        columns = [self.source.column(sheet, column, top, self.height) for column in range(left, left + self.width)]
        self.source.hold(self.size)
        return columns[0] if len(columns) == 1 else [cell for row in zip(*columns, strict=True) for cell in row]

    def at(self, row: int, column: int) -> Scalar:
        return self.source.value((self.area.sheet, self.area.top + row, self.area.left + column))

    def part(self, top: int, left: int, height: int, width: int) -> "Reference":
        """It may lie outside this range, but not outside the sheet."""
        top, left = self.area.top + top, self.area.left + left
        if min(top, left) < 1 or top + height - 1 > MAX_ROW or left + width - 1 > MAX_COLUMN:
            raise Failure(REF)
        return self.source.ranges[Area(self.area.sheet, top, left, top + height - 1, left + width - 1)]

    def in_line_with(self, cell: Cell) -> Scalar:
        """Where one value is needed, a range gives its cell in the formula's own row or column."""
        sheet, top, left, bottom, right = self.area
        found = Cell(sheet, top if top == bottom else cell.row, left if left == right else cell.column)
        if not self.area.holds(found):
            where = self.area.a1(fixed=False)
            raise FormulaError(f"{where} is a range where one value is needed: name one cell, or use an array formula")
        return self.source.value(found)


class SheetView:
    """What each address means in the formulas of one sheet. A cell is computed once, so it is looked up once."""

    def __init__(self, source: "Cells", sheet: str) -> None:
        def area(address: str) -> Area:
            found = source.document.area(address, sheet)
            assert found is not None  # the splitter takes only addresses that exist
            return found

        self.values: Memo[Scalar] = Memo(lambda address: source.value(parse_cell(address, sheet)))
        self.areas: Memo[Area] = Memo(area)


class Cells:
    """`compute` is asked for any formula that has no value yet, and must put its values in `known`."""

    def __init__(self, document: Document, compute: Callable[[Cell], None]) -> None:
        self.document, self._compute = document, compute
        self.known: dict[Any, Scalar] = dict(document.constants)
        self.anchors: dict[Any, Cell] = {}  # the formula that fills each cell
        for anchor, (_, array) in document.formulas.items():
            for cell in array.cells() if array else (anchor,):
                self.anchors[cell] = anchor
                self.known.pop(cell, None)
        self.views: Memo[SheetView] = Memo(lambda sheet: SheetView(self, sheet))
        self.ranges: Memo[Reference] = Memo(lambda area: Reference(self, area))
        self._held = 0

    def value(self, cell: tuple[str, int, int]) -> Scalar:
        if cell not in self.known and cell in self.anchors:
            self._compute(self.anchors[cell])
        return self.known.get(cell)

    def single(self, cell: Cell) -> Reference:
        return self.ranges[area_of(cell)]

    def hold(self, cells: int) -> None:
        """Forget the ranges that were read once they hold too many cells, as those of a running total would."""
        self._held += cells
        if self._held > MAX_RANGE_CELLS:
            self.ranges.clear()
            self._held = 0

    @cached_property
    def used(self) -> tuple[int, int]:
        """The last row and the last column that hold anything, on any sheet."""
        cells = [*self.known, *self.anchors]
        return max(cell[1] for cell in cells), max(cell[2] for cell in cells)

    @cached_property
    def _columns(self) -> dict[tuple[str, int], tuple[list[Scalar], list[int]]]:
        """Each column's values by row, and the rows that have not been copied in yet."""
        waiting = defaultdict(list)
        for sheet, row, column in sorted({*self.known, *self.anchors}):
            waiting[sheet, column].append(row)
        return {key: ([], rows) for key, rows in waiting.items()}

    def column(self, sheet: str, column: int, top: int, height: int) -> list[Scalar]:
        if height <= _LONG:
            return [self.value((sheet, row, column)) for row in range(top, top + height)]
        values, waiting = self._columns.get((sheet, column), ([], []))
        for row in waiting[bisect_left(waiting, top) : bisect_left(waiting, top + height)]:
            value = self.value((sheet, row, column))
            values += [None] * (row + 1 - len(values))
            values[row] = value
        del waiting[bisect_left(waiting, top) : bisect_left(waiting, top + height)]
        found = values[top : top + height]
        return found + [None] * (height - len(found))
