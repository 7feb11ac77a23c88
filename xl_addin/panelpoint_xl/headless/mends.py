"""The callbacks that rewritten formulas use where formualizer differs from Excel.

They take and give formualizer's own values, in which an error is a dictionary.
"""

import math
import re
from collections.abc import Callable
from typing import Any

from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import as_text
from panelpoint_xl.headless import builtins

MAX_TEXT = 32_767  # as in Excel; it stops text that doubles from cell to cell
_PLAIN_FORMAT = re.compile(r"(?:[+($ -]*+[#0,.]*+[%) ]*+(?:;|$)){1,4}|general|(?:am/pm|[ymdhs:/,. -])+", re.IGNORECASE)
_EXCEL_MAY_READ = re.compile(r"(?=.*[0-9])[0-9,.$%/:() +-]+")
OMITTED_MARK = "\0omitted"


def error(kind: str) -> dict[str, str]:
    return {"type": "Error", "kind": kind}


def _each(change: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: [[*map(change, row)] for row in value] if type(value) is list else change(value)


def _digits(value: Any) -> Any:
    """Excel compares numbers to 15 digits."""
    return float(f"{value:.15g}") if type(value) is float else value


def _words(value: Any) -> Any:
    if type(value) is str and len(value) > MAX_TEXT:
        return error("Value")
    return as_text(value) if type(value) is float else value


def _number_or_zero(value: Any) -> Any:
    return 0.0 if type(value) in (str, bool) else value


def _last_sum(a: Any, b: Any) -> Any:
    """Where a formula ends in a sum whose terms cancel to 15 digits, Excel gives exactly 0."""
    if type(a) is dict or type(b) is dict:
        return a if type(a) is dict else b
    total = a + b
    return 0.0 if abs(total) < 2**-49 * abs(a) else total if math.isfinite(total) else error("Num")


def first(value: Any) -> Any:
    return value[0][0] if type(value) is list else value


def only(value: Any) -> Any:
    if type(value) is list and (len(value) > 1 or len(value[0]) > 1):
        raise FormulaError("a function gives a range where one value is needed: make it give one cell")
    return first(value)


def element(value: Any, row: int, column: int) -> Any:
    """What an array formula shows at a place in its range: a lone row or column repeats, and past it is #N/A."""
    if type(value) is not list:
        return value
    row, column = row if len(value) > 1 else 0, column if len(value[0]) > 1 else 0
    return value[row][column] if row < len(value) and column < len(value[0]) else error("Na")


def elementwise(name: str, *arguments: Any) -> Any:
    arrays = [argument for argument in arguments if type(argument) is list]
    if not arrays:
        return _apply(name, *arguments)
    rows, columns = max(map(len, arrays)), max(len(array[0]) for array in arrays)
    return [[_apply(name, *(element(a, i, j) for a in arguments)) for j in range(columns)] for i in range(rows)]


def _apply(name: str, *values: Any) -> Any:
    if name == "ISERROR" and len(values) == 1:  # the templates use it on whole sheets
        return type(values[0]) is dict
    if name == "TEXT" and len(values) == 2 and not _PLAIN_FORMAT.fullmatch(re.sub(r'"[^"]*"', "", str(values[1]))):
        raise FormulaError(f'TEXT cannot use the format "{values[1]}" here: use a plain decimal or date format')
    if name in ("CONVERT", "VALUE") and not any(type(value) is dict for value in values):
        result = builtins.apply(name, *values)
        if type(result) is dict and (name == "CONVERT" or _EXCEL_MAY_READ.fullmatch("".join(map(str, values)))):
            raise FormulaError(f"{name} cannot read these values here, though Excel may: use PP_NUMBER")
        return result
    if name == "INT":
        return builtins.apply(name, *map(_digits, values))
    if name in builtins.TO_A_MULTIPLE and values and all(type(value) in (float, int) for value in values):
        # A number that is a multiple of its step to 15 digits stays as it is, either way.
        step = values[1] if len(values) > 1 else 1
        if step and math.isfinite(values[0] / step) and float(_digits(values[0] / step)).is_integer():
            result = builtins.apply(name, *values)
            return result if type(result) is dict else _digits(float(values[0]))
    return builtins.apply(name, *values)


def _counting(start: int, count: int, down: bool) -> list[list[int]]:
    numbers = range(int(start), int(start + count))
    return [[number] for number in numbers] if down else [list(numbers)]


# Those that cannot fail, and so need not know their cell.
PLAIN: dict[str, Callable[..., Any]] = {
    "DIGITS_": _each(_digits),
    "NUMBERS_": _each(_number_or_zero),
    "LAST_SUM_": _last_sum,
    "WORDS_": _each(_words),
    "COUNTING_": _counting,
    "OMITTED_": lambda: OMITTED_MARK,
}
LOCATED: dict[str, Callable[..., Any]] = {"ONE_": first, "ONLY_": only, "EACH_": elementwise}
