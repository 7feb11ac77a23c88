"""Matrices, fitted lines, and other functions of whole arrays."""

import math
from bisect import bisect_left
from collections.abc import Callable
from functools import partial
from typing import Any

from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless.builtins.overrides.totals import numbers_among
from panelpoint_xl.headless.builtins.signature import BUILTINS, PARAMETERS, Array, Builtin, Given, builtin
from panelpoint_xl.headless.builtins.standard import computed
from panelpoint_xl.headless.values import DIV0, NA, NUM, VALUE, Failure, Grid, Operand, check_size, finite, plain


def _all_numbers(grid: Grid) -> Grid:
    if not all([type(plain(cell)) is float for cell in grid.cells]):  # noqa: C419
        raise Failure(VALUE)
    return grid


def _of_matrices(compute: Callable[..., Any], *grids: Grid) -> Operand:
    import numpy as np

    matrices = [np.array(_all_numbers(grid).rows()) for grid in grids]
    if grids[0].width != grids[-1].height:
        return VALUE
    check_size(grids[0].height * grids[-1].width)
    with np.errstate(all="ignore"):
        result = np.atleast_2d(compute(np.linalg, *matrices))
    return Grid.of([[*map(finite, row)] for row in result.tolist()])


@builtin("MMULT")
def product(left: Array, right: Array) -> Operand:
    return _of_matrices(lambda _, a, b: a @ b, left, right)


@builtin("MDETERM")
def determinant(matrix: Array) -> Operand:
    return _of_matrices(lambda linalg, a: linalg.det(a), matrix)


@builtin("MINVERSE")
def inverse(matrix: Array) -> Operand:
    def inverted(linalg: Any, a: Any) -> Any:
        """Rows and columns are scaled first, so that mixed units do not pass for a singular matrix."""
        scaled = a / abs(a).max(axis=1, keepdims=True).clip(1e-300)
        if linalg.matrix_rank(scaled / abs(scaled).max(axis=0).clip(1e-300)) < len(a):
            raise Failure(NUM)
        return linalg.inv(a)

    return _of_matrices(inverted, matrix)


@builtin("MUNIT")
def identity(size: int) -> Operand:
    check_size(size * size)
    return Grid.of([[float(i == j) for j in range(size)] for i in range(size)]) if size > 0 else VALUE


def _over_pairs(term: Callable[[float, float], float], xs: Grid, ys: Grid) -> Scalar:
    if xs.size != ys.size:
        return NA
    pairs = zip(map(plain, xs.cells), map(plain, ys.cells), strict=True)
    terms = [term(x, y) for x, y in pairs if type(x) is float and type(y) is float]
    return sum(terms) if terms else DIV0


_TERMS: dict[str, Callable[[float, float], float]] = {
    "SUMX2MY2": lambda x, y: x * x - y * y,
    "SUMX2PY2": lambda x, y: x * x + y * y,
    "SUMXMY2": lambda x, y: (x - y) ** 2,
}
for _name, _term in _TERMS.items():
    BUILTINS[_name] = Builtin(partial(_over_pairs, _term), [PARAMETERS[Array]] * 2, required=2)


def _known(ys: Grid, xs: Grid | None) -> tuple[Grid, Grid]:
    return _all_numbers(ys), _all_numbers(xs or Grid(ys.height, ys.width, [*map(float, range(1, ys.size + 1))]))


@builtin("LINEST", empty_is_default=True)
def line(ys: Array, xs: Array | None = None, constant: bool = True, statistics: bool = False) -> Operand:
    return computed("LINEST", *_known(ys, xs), constant, statistics)


@builtin("LOGEST", empty_is_default=True)
def curve(ys: Array, xs: Array | None = None, constant: bool = True, statistics: bool = False) -> Operand:
    return computed("LOGEST", *_known(ys, xs), constant, statistics)


def _along(name: str, ys: Grid, xs: Grid | None, at: Grid | None, constant: bool) -> Operand:
    ys, xs = _known(ys, xs)
    return computed(name, ys, xs, _all_numbers(at or xs), constant)


@builtin("TREND", empty_is_default=True)
def trend(ys: Array, xs: Array | None = None, at: Array | None = None, constant: bool = True) -> Operand:
    return _along("TREND", ys, xs, at, constant)


@builtin("GROWTH", empty_is_default=True)
def growth(ys: Array, xs: Array | None = None, at: Array | None = None, constant: bool = True) -> Operand:
    return _along("GROWTH", ys, xs, at, constant)


@builtin("TAKE", empty_is_default=True)
def take(table: Array, rows: float = math.inf, columns: float = math.inf) -> Operand:
    """A count below 0 takes from the end, and one beyond the table takes it all."""

    def part(count: float, size: int) -> slice:
        taken = int(min(abs(count), size))
        return slice(taken) if count > 0 else slice(size - taken, size)

    found = [row[part(columns, table.width)] for row in table.rows()[part(rows, table.height)]]
    return Grid.of(found) if found and found[0] else VALUE


@builtin("UNIQUE")
def unique(table: Array, by_column: bool = False, only_once: bool = False) -> Operand:
    def lines(grid: Grid) -> list[Any]:
        return [*zip(*grid.rows(), strict=True)] if by_column else [*map(tuple, grid.rows())]

    alike: dict[Any, list[Any]] = {}
    for key, own in zip(lines(Grid(table.height, table.width, table.keys)), lines(table), strict=True):
        alike.setdefault(key, []).append(own)
    found = [same[0] for same in alike.values() if len(same) == 1 or not only_once]
    return Grid.of([*zip(*found, strict=True)] if by_column else found) if found else VALUE


@builtin("FREQUENCY")
def frequency(data: Array, bins: Array) -> Grid:
    """The counts stand in the order of the bins, which need not be sorted."""
    limits = numbers_among(bins.cells) or [0.0]
    counts: list[Any] = [0.0] * (len(limits) + 1)
    ordered = sorted(limits)
    for value in numbers_among(data.cells):
        place = bisect_left(ordered, value)
        counts[limits.index(ordered[place]) if place < len(limits) else place] += 1
    return Grid(len(counts), 1, counts)


def _whole(value: Given) -> Grid:
    return value if isinstance(value, Grid) else Grid(1, 1, [value])


@builtin("VSTACK")
def stack_down(*given: Given) -> Grid:
    rows = [row for value in given for row in _whole(value).rows()]
    width = max(map(len, rows))
    check_size(len(rows) * width)
    return Grid.of([row + [NA] * (width - len(row)) for row in rows])


@builtin("HSTACK")
def stack_across(*given: Given) -> Grid:
    def turned(grid: Grid) -> Grid:
        return Grid.of([*zip(*grid.rows(), strict=True)])

    return turned(stack_down(*(turned(_whole(value)) for value in given)))
