"""COUNTIF, SUMIF, DSUM and their kin. An error in a row that is chosen is passed on."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import ERROR_CODES, CellError, Scalar
from panelpoint_xl.headless.builtins.overrides.totals import numbers_among
from panelpoint_xl.headless.builtins.overrides.wildcards import has_wildcards, pattern
from panelpoint_xl.headless.builtins.signature import BUILTINS, PARAMETERS, Builtin, Plain, builtin
from panelpoint_xl.headless.cells import Reference
from panelpoint_xl.headless.frame import Frame
from panelpoint_xl.headless.operators import COMPARE
from panelpoint_xl.headless.values import (
    NUM,
    VALUE,
    Failure,
    Grid,
    Operand,
    digits,
    key_of,
    number,
    numeral,
    order,
    whole,
)

_PAIRS = (Grid, Scalar)


def _meaning(text: str) -> Scalar:
    """What follows a criterion's sign is read as if it were typed in a cell."""
    if text.upper() in ("TRUE", "FALSE", *ERROR_CODES):
        return CellError(text.upper()) if text.startswith("#") else text.upper() == "TRUE"
    with suppress(Failure, FormulaError):
        return number(text)
    return text


def _test(criterion: Scalar) -> Callable[[Any], bool]:
    """Whether a cell meets a criterion, by its key."""
    sign = ""
    wanted: Scalar = 0.0 if criterion is None else criterion
    if isinstance(wanted, str):
        sign = next(own for own in ("<>", "<=", ">=", "<", ">", "=", "") if str(wanted).startswith(own))
        rest = wanted.removeprefix(sign)
        if not rest:
            return {"": lambda key: key in (None, ""), "=": lambda key: key is None}.get(
                sign, lambda key: sign == "<>" and key is not None
            )
        wanted = _meaning(rest)
    own, differs = key_of(wanted), sign == "<>"
    if sign not in ("", "=", "<>"):
        if isinstance(wanted, str):
            return lambda key: type(key) is str and COMPARE[sign](order(key), order(own))
        return lambda key: type(key) is type(own) and COMPARE[sign](key, own)
    if isinstance(wanted, str) and has_wildcards(wanted):
        return lambda key: (type(key) is str and bool(pattern(own).match(key))) != differs
    if type(wanted) is float and not differs:  # a number stored as text is equal, and yet is unequal too
        return lambda key: key == own or (type(key) is str and (n := numeral(key)) is not None and digits(n) == own)
    return lambda key: (key == own) != differs


def _chosen(pairs: Sequence[Any], *others: Grid) -> list[int]:
    """The places that meet every criterion."""
    ranges: Sequence[Grid] = pairs[::2]
    if len({cells.extent for cells in (*ranges, *others)}) > 1:
        raise Failure(VALUE)
    places: Iterable[int] = ()
    for position, (cells, test) in enumerate(zip(ranges, map(_test, pairs[1::2]), strict=True)):
        if position:
            keys = cells.keys
            places = [place for place in places if test(keys[place] if place < len(keys) else None)]
        else:
            places = sorted(place for key, found in cells.places.items() if test(key) for place in found)
    return list(places)


def _numbers(cells: Grid, pairs: Sequence[Any]) -> list[float]:
    """Only the chosen cells are read, so a total may stand in the column that it sums."""
    width = pairs[0].width
    return numbers_among([cells.at(*divmod(place, width)) for place in _chosen(pairs, cells)])


def _resized(frame: Frame, cells: Grid | None, like: Grid) -> Grid:
    """SUMIF and AVERAGEIF take only the first cell of the range to sum, and the size of the other."""
    if isinstance(cells, Reference) and cells.extent != like.extent:
        return frame.reach(cells.part(0, 0, *like.extent))
    return cells or like


@builtin("COUNTIF", "COUNTIFS", repeated=_PAIRS)
def count_if(*pairs: Any) -> int:
    height, width = pairs[0].extent
    unused = height * width - pairs[0].size  # the empty end of a whole column
    return len(_chosen(pairs)) + (unused if unused and all(_test(criterion)(None) for criterion in pairs[1::2]) else 0)


@builtin("COUNTBLANK")
def count_blank(cells: Grid) -> int:
    return count_if(cells, "")


@builtin("SUMIFS", repeated=_PAIRS)
def sum_ifs(cells: Grid, *pairs: Any) -> float:
    return sum(_numbers(cells, pairs))


@builtin("AVERAGEIFS", repeated=_PAIRS)
def average_ifs(cells: Grid, *pairs: Any) -> float:
    numbers = _numbers(cells, pairs)
    return sum(numbers) / len(numbers)


@builtin("MINIFS", repeated=_PAIRS)
def min_ifs(cells: Grid, *pairs: Any) -> float:
    return min(_numbers(cells, pairs), default=0.0)


@builtin("MAXIFS", repeated=_PAIRS)
def max_ifs(cells: Grid, *pairs: Any) -> float:
    return max(_numbers(cells, pairs), default=0.0)


@builtin("SUMIF", empty_is_default=True)
def sum_if(frame: Frame, tested: Grid, criterion: Scalar, cells: Grid | None = None) -> float:
    return sum_ifs(_resized(frame, cells, tested), tested, criterion)


@builtin("AVERAGEIF", empty_is_default=True)
def average_if(frame: Frame, tested: Grid, criterion: Scalar, cells: Grid | None = None) -> float:
    return average_ifs(_resized(frame, cells, tested), tested, criterion)


def _field(table: Grid, name: Scalar) -> Grid:
    """A column of a database under its heading, by that heading or its number."""
    headings = table.keys[: table.width]
    column = headings.index(key_of(name)) + 1 if isinstance(name, str) and key_of(name) in headings else whole(name)
    if not 0 < column <= table.width or table.height < 2:
        raise Failure(VALUE)
    return table.part(1, column - 1, table.height - 1, 1)


def _of_database(name: str, table: Grid, field: Scalar, criteria: Grid) -> Operand:
    """A record is chosen if it meets every criterion in any one row. Plain text chooses all that begins with it."""
    headings, *rows = criteria.rows()
    chosen: set[int] = set()
    for row in rows:
        pairs: list[Any] = []
        for heading, wanted in zip(headings, row, strict=True):
            if wanted is not None:
                if key_of(heading) not in table.keys[: table.width]:
                    raise FormulaError(f"D{name} cannot take a formula as a criterion here: add a column to the table")
                is_plain = isinstance(wanted, str) and wanted[:1] not in "<>=" and _meaning(wanted) == wanted
                pairs += _field(table, heading), f"{wanted}*" if is_plain else wanted
        chosen.update(_chosen(pairs) if pairs else range(table.height - 1))
    if field is None and name.startswith("COUNT"):
        return float(len(chosen))
    column = _field(table, field)
    cells = [column.at(place, 0) for place in sorted(chosen)]
    if name == "GET":
        return cells[0] if len(cells) == 1 else NUM if cells else VALUE
    result: Operand = BUILTINS[name].compute(Grid(len(cells), 1, cells))
    return result


for _name in ("AVERAGE", "COUNT", "COUNTA", "GET", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP"):
    _parameters = [PARAMETERS[kind] for kind in (Grid, Plain, Grid)]
    BUILTINS[f"D{_name}"] = Builtin(partial(_of_database, _name), _parameters, required=3)
