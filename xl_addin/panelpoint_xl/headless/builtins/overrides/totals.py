"""Functions of many values. Text and logicals count where they are given directly, and not in a range."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.builtins.signature import BUILTINS, PARAMETERS, Array, Builtin, Given, builtin
from panelpoint_xl.headless.builtins.standard import computed
from panelpoint_xl.headless.cells import Reference
from panelpoint_xl.headless.operators import last_sum
from panelpoint_xl.headless.values import NA, NUM, VALUE, Failure, Grid, Operand, digits, logical, number, plain


def numbers_among(cells: Sequence[Scalar]) -> list[float]:
    """The numbers of a range. An error in it is passed on."""
    found = [cell for cell in cells if type(cell) is float]
    if len(found) < len(cells) and CellError in map(type, cells):
        raise Failure(next(cell for cell in cells if type(cell) is CellError))
    return found


def _numbers(given: Iterable[Given]) -> list[float]:
    found = []
    for value in given:
        found += numbers_among(value.cells) if isinstance(value, Grid) else [number(value)]
    return found


def total(numbers: Sequence[float]) -> float:
    return last_sum(sum(numbers[:-1]), numbers[-1]) if numbers else 0.0


def _by_formualizer(name: str, numbers: list[Any], *more: Scalar) -> Operand:
    return computed(name, Grid(len(numbers), 1, numbers) if numbers else Grid(1, 1, [None]), *more)


def _mode(numbers: list[float]) -> Scalar:
    """The first of the commonest."""
    return next((value for value, times in Counter(numbers).most_common(1) if times > 1), NA)


_SPREADS = ("STDEV", "STDEVP", "VAR", "VARP")
_OF_NUMBERS: dict[str, Callable[[list[float]], Operand]] = {
    "SUM": total,
    "MIN": lambda numbers: min(numbers, default=0.0),
    "MAX": lambda numbers: max(numbers, default=0.0),
    "AVERAGE": lambda numbers: total(numbers) / len(numbers),
    "PRODUCT": lambda numbers: math.prod(numbers) if numbers else 0.0,
    "SUMSQ": lambda numbers: sum([value * value for value in numbers], 0.0),
    **dict.fromkeys(("MODE", "MODE.SNGL"), _mode),
    **{
        name: partial(_by_formualizer, name)
        for name in (
            *_SPREADS,
            "STDEV.S",
            "STDEV.P",
            "VAR.S",
            "VAR.P",
            "MEDIAN",
            "AVEDEV",
            "DEVSQ",
            "GEOMEAN",
            "HARMEAN",
        )
    },
}


def _of_numbers(compute: Callable[[list[float]], Operand], *given: Given) -> Operand:
    return compute(_numbers(given))


def _of_all(compute: Callable[[list[float]], Operand], *given: Given) -> Operand:
    """In AVERAGEA and its kin, a range's text counts as 0 and its logicals as 0 or 1."""
    numbers = []
    for value in given:
        if isinstance(value, Grid):
            numbers += [0.0 if isinstance(cell, str) else number(cell) for cell in value.cells if cell is not None]
        else:
            numbers.append(number(value))
    return compute(numbers)


def _whole_numbers(combine: Callable[..., int], *given: Given) -> Scalar:
    cells = [cell for value in given for cell in (value.cells if isinstance(value, Grid) else [value])]
    numbers = [number(VALUE if type(cell) is bool else cell) for cell in cells if cell is not None]
    result = combine(*map(int, numbers)) if numbers else 0
    return NUM if min(numbers, default=0) < 0 or max([result, *numbers]) > 2**53 else float(result)


_OF_MANY: dict[str, Callable[..., Operand]] = {
    **{name: partial(_of_numbers, compute) for name, compute in _OF_NUMBERS.items()},
    **{f"{name}A": partial(_of_all, _OF_NUMBERS[name]) for name in ("AVERAGE", "MAX", "MIN")},
    "GCD": partial(_whole_numbers, math.gcd),
    "LCM": partial(_whole_numbers, math.lcm),
}
BUILTINS.update({name: Builtin(compute, [], [PARAMETERS[Given]], 1) for name, compute in _OF_MANY.items()})


@builtin("COUNT")
def count(*given: Given) -> int:
    def counts(value: Scalar) -> bool:
        try:
            number(value)
        except Failure:
            return False
        return True

    return sum([*map(type, value.cells)].count(float) if isinstance(value, Grid) else counts(value) for value in given)


@builtin("COUNTA")
def count_all(*given: Given) -> int:
    return sum(value.size - value.cells.count(None) if isinstance(value, Grid) else 1 for value in given)


def _truths(given: Iterable[Given]) -> list[bool]:
    found = []
    for value in given:
        if type(value) is bool:
            found.append(value)
        elif isinstance(value, Grid):
            found += [bool(cell) for cell in map(plain, value.cells) if isinstance(cell, float | bool)]
        elif not isinstance(value, str) or value.upper() in ("TRUE", "FALSE"):
            found.append(logical(value))
    if not found:
        raise Failure(VALUE)
    return found


@builtin("AND")
def and_(*given: Given) -> bool:
    return all(_truths(given))


@builtin("OR")
def or_(*given: Given) -> bool:
    return any(_truths(given))


@builtin("XOR")
def xor(*given: Given) -> bool:
    return sum(_truths(given)) % 2 == 1


@builtin("SUMPRODUCT")
def sum_product(*arrays: Array) -> Scalar:
    if len({array.extent for array in arrays}) > 1:
        return VALUE
    if len(arrays) == 1:
        return sum(numbers_among(arrays[0].cells), 0.0)
    factors = [[cell if type(cell) is float else 0.0 for cell in map(plain, array.cells)] for array in arrays]
    return sum(map(math.prod, zip(*factors, strict=False)), 0.0)


def _ranked(numbers: list[float], place: float) -> Scalar:
    return numbers[int(place) - 1] if 1 <= place <= len(numbers) else NUM


@builtin("LARGE")
def large(cells: Grid, place: float) -> Scalar:
    return _ranked(sorted(numbers_among(cells.cells), reverse=True), math.ceil(digits(place)) if place >= 1 else 0)


@builtin("SMALL")
def small(cells: Grid, place: float) -> Scalar:
    return _ranked(sorted(numbers_among(cells.cells)), math.floor(digits(place)))


@builtin("RANK", "RANK.EQ")
def rank(value: float, cells: Grid, ascending: bool = False) -> Operand:
    numbers = sorted((cell for cell in cells.cells if type(cell) is float), reverse=not ascending)
    return float(numbers.index(value) + 1) if value in numbers else NA


def _share(name: str, cells: Grid, share: float) -> Operand:
    return _by_formualizer(name, numbers_among(cells.cells), share)


_SHARES = ("PERCENTILE.INC", "QUARTILE.INC", "PERCENTILE.EXC", "QUARTILE.EXC")
for _name in (*_SHARES, "PERCENTILE", "QUARTILE"):
    BUILTINS[_name] = Builtin(partial(_share, _name), [PARAMETERS[Grid], PARAMETERS[float]], required=2)

_SUBTOTALS = ("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", *_SPREADS[:2], "SUM", *_SPREADS[2:])
_SUBTOTAL = re.compile(r"(?:SUBTOTAL|AGGREGATE)\(", re.IGNORECASE)
_AGGREGATES = (*_SUBTOTALS, "MEDIAN", "MODE", "LARGE", "SMALL", *_SHARES)


def _visible(cells: Grid, *, hidden: bool | None, subtotals: bool) -> list[Scalar]:
    """A range's cells, less any hidden rows or subtotals. With `hidden` None, only a filtered row is to be left out."""
    if not isinstance(cells, Reference):
        return cells.cells
    document, start = cells.source.document, cells.area.first
    rows = {row - start.row for row in document.hidden_rows.get(start.sheet, ())} & set(range(cells.height))
    if rows and hidden is None:
        raise FormulaError(
            "SUBTOTAL cannot tell hidden rows from filtered ones here: use 101 to 111, or show every row"
        )

    def is_left_out(row: int, column: int) -> bool:
        formula = document.formulas.get(Cell(start.sheet, start.row + row, start.column + column))
        return bool((hidden and row in rows) or (subtotals and formula and _SUBTOTAL.search(formula.text)))

    return [cell for place, cell in enumerate(cells.cells) if not is_left_out(*divmod(place, cells.width))]


def _applied(name: str, cells: list[Scalar], *more: float) -> Operand:
    result: Operand = BUILTINS[name].compute(Grid(len(cells), 1, cells), *more)
    return result


@builtin("SUBTOTAL")
def subtotal(function: int, *ranges: Grid) -> Operand:
    if not 0 < function % 100 <= len(_SUBTOTALS) or not 0 < function < 200:
        return VALUE
    cells = [cell for own in ranges for cell in _visible(own, hidden=function > 100 or None, subtotals=True)]
    return _applied(_SUBTOTALS[function % 100 - 1], cells)


@builtin("AGGREGATE")
def aggregate(function: int, option: int, *ranges: Array) -> Operand:
    ranked = function > _AGGREGATES.index("LARGE")
    if not 0 < function <= len(_AGGREGATES) or not 0 <= option <= 7 or (ranked and len(ranges) != 2):
        return VALUE
    taken = ranges[:1] if ranked else ranges
    cells = [cell for own in taken for cell in _visible(own, hidden=option % 2 == 1, subtotals=option < 4)]
    if option in (2, 3, 6, 7):
        cells = [None if type(cell) is CellError else cell for cell in cells]
    if not ranked:
        return _applied(_AGGREGATES[function - 1], cells)
    results: list[Any] = [_applied(_AGGREGATES[function - 1], cells, number(place)) for place in ranges[1].cells]
    return Grid(ranges[1].height, ranges[1].width, results)
