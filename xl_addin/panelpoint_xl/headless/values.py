"""Values while a formula is being computed, and Excel's ways of turning one kind into another."""

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Any, TypeAlias

from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import CellError, Scalar, as_text
from panelpoint_xl.headless import library

MAX_TEXT = 32_767  # as in Excel; it stops text that doubles from cell to cell
MAX_RANGE_CELLS = 5_000_000

DIV0, NA, NUM, REF, VALUE = map(CellError, ("#DIV/0!", "#N/A", "#NUM!", "#REF!", "#VALUE!"))

_NUMERAL = re.compile(
    r"(?P<before>[+-]? *[$€]?|[$€] *[+-]|\( *[$€]?|[$€]\() *"
    r"(?:(?P<whole>[0-9]+) +(?P<top>[0-9]+)/(?P<bottom>0*[1-9][0-9]*)"
    r"|(?P<decimal>(?:[0-9]+(?:,[0-9]{3,})*\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?))"
    r" *(?P<percent>%?)(?P<after>\)?)"
)


class Failure(Exception):
    """Raised inside an operator or a built-in function, to give an error value."""

    def __init__(self, error: CellError) -> None:
        self.error = error


class Grid:
    """An array. Its cells run row by row, and its rows and columns count from 0."""

    def __init__(self, height: int, width: int, cells: list[Scalar]) -> None:
        self.height, self.width, self.cells = height, width, cells

    @staticmethod
    def of(rows: Sequence[Sequence[Scalar]]) -> "Grid":
        return Grid(len(rows), len(rows[0]), [cell for row in rows for cell in row])

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def extent(self) -> tuple[int, int]:
        """The height and the width, with the empty end of a whole column or row."""
        return self.height, self.width

    def rows(self) -> list[list[Scalar]]:
        cells, width = self.cells, self.width
        return [cells[start : start + width] for start in range(0, len(cells), width)]

    def at(self, row: int, column: int) -> Scalar:
        return self.cells[row * self.width + column]

    def part(self, top: int, left: int, height: int, width: int) -> "Grid":
        return Grid.of([row[left : left + width] for row in self.rows()[top : top + height]])

    @cached_property
    def keys(self) -> list[Any]:
        """Each cell as look-ups and criteria compare it."""
        return [*map(key_of, self.cells)]

    @cached_property
    def places(self) -> dict[Any, list[int]]:
        """Where each key stands among the cells."""
        found: dict[Any, list[int]] = {}
        for place, key in enumerate(self.keys):
            found.setdefault(key, []).append(place)
        return found


Operand: TypeAlias = Scalar | Grid


def first(value: Operand) -> Scalar:
    return value.at(0, 0) if isinstance(value, Grid) else value


def check_size(cells: float) -> None:
    if cells > MAX_RANGE_CELLS:
        raise FormulaError(f"a range or array is over the limit of {MAX_RANGE_CELLS:,} cells: select fewer")


def stretched(value: Scalar | Grid, height: int, width: int) -> list[Scalar]:
    """A value over a range of another size: a lone row or column repeats, and past the end is #N/A."""
    if not isinstance(value, Grid):
        return [value] * (height * width)
    if (value.height, value.width) == (height, width):
        return value.cells
    rows = [row * width if len(row) == 1 else (row + [NA] * width)[:width] for row in value.rows()]
    cells = [cell for row in (rows * height if len(rows) == 1 else rows[:height]) for cell in row]
    return cells + [NA] * (height * width - len(cells))


def each(compute: Callable[..., Operand], arguments: Sequence[Any]) -> Grid:
    """A function of single values, applied across whichever of its arguments are arrays."""
    grids = [argument for argument in arguments if isinstance(argument, Grid)]
    height, width = max(grid.height for grid in grids), max(grid.width for grid in grids)
    check_size(height * width)
    results = map(compute, *(stretched(argument, height, width) for argument in arguments))
    return Grid(height, width, [first(result) if isinstance(result, Grid) else result for result in results])


def finite(value: float) -> float | CellError:
    return value if math.isfinite(value) else NUM


def digits(value: float) -> float:
    """Excel compares numbers to 15 digits."""
    return float(f"{value:.15g}")


def key_of(value: Scalar) -> Any:
    """Equal for two values that Excel takes to be the same. A logical is set apart, since True is 1 to Python."""
    if type(value) is float:
        return digits(value)
    return value.lower() if type(value) is str else (value,) if type(value) is bool else value


def order(value: Scalar) -> tuple[int, Any]:
    """Sorts as Excel does: numbers, then text, then logicals."""
    if isinstance(value, str):
        return 1, _collated(value)
    return (2, value) if isinstance(value, bool) else (0, digits(number(value)))


@lru_cache(4096)
def _collated(text: str) -> tuple[list[tuple[bool, str]], str]:
    """Case does not count. Accents, hyphens and apostrophes only settle a tie, and signs come before digits."""
    letters = unicodedata.normalize("NFD", text.lower())
    return [(c.isalnum(), c) for c in letters if c not in "-'" and not unicodedata.combining(c)], letters


def numeral(text: str) -> float | None:
    """The number in text such as 1,250, 1 1/2, $5, (3) or 40%."""
    found = _NUMERAL.fullmatch(text.strip(" "))
    if not found or ("(" in found["before"]) != bool(found["after"]):
        return None
    if found["decimal"]:
        value = float(found["decimal"].replace(",", ""))
    else:
        value = float(found["whole"]) + float(found["top"]) / float(found["bottom"])
    value = value / 100 if found["percent"] else value
    return None if not math.isfinite(value) else -value if {"-", "("} & set(found["before"]) else value


def plain(value: Scalar) -> Scalar:
    if isinstance(value, CellError):
        raise Failure(value)
    return value


def number(value: Scalar) -> float:
    if type(value) is float:
        return value
    if not isinstance(value, str):
        return float(bool(plain(value)))
    if (found := numeral(value)) is None and (found := library.date_in(value)) is None:
        raise Failure(VALUE)
    return found


def whole(value: Scalar) -> int:
    return int(digits(number(value)))


def text(value: Scalar) -> str:
    return value if type(value) is str else as_text(plain(value))


def logical(value: Scalar) -> bool:
    if not isinstance(value, str):
        return bool(plain(value))
    if value.upper() not in ("TRUE", "FALSE"):
        raise Failure(VALUE)
    return value.upper() == "TRUE"
