"""Text functions. formualizer spells a number to 17 digits, and reads fewer kinds of number than Excel."""

import re
from collections.abc import Iterable, Iterator
from itertools import cycle

from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless.builtins.overrides.number_formats import formatted
from panelpoint_xl.headless.builtins.overrides.wildcards import pattern
from panelpoint_xl.headless.builtins.signature import Array, Plain, builtin
from panelpoint_xl.headless.values import VALUE, Grid, Operand, number, numeral, text


def _texts(grids: Iterable[Grid]) -> Iterator[str]:
    return (text(cell) for grid in grids for cell in grid.cells)


@builtin("CONCATENATE")
def concatenate(*parts: str) -> str:
    return "".join(parts)


@builtin("CONCAT")
def concat(*parts: Array) -> str:
    return "".join(_texts(parts))


@builtin("TEXTJOIN")
def text_join(separators: Array, skip_empty: bool, *parts: Array) -> str:
    pieces = [piece for piece in _texts(parts) if piece or not skip_empty]
    between = cycle([*_texts([separators])])
    return "".join(next(between) + piece if position else piece for position, piece in enumerate(pieces))


@builtin("FIND")
def find(wanted: str, within: str, start: int = 1) -> Scalar:
    return (start > 0 and within.find(wanted, start - 1) + 1.0) or VALUE


@builtin("SEARCH")
def search(wanted: str, within: str, start: int = 1) -> Scalar:
    found = pattern(wanted, whole=False).search(within, start - 1) if 0 < start <= len(within) + 1 else None
    return found.start() + 1.0 if found else VALUE


@builtin("VALUE")
def value(given: Plain) -> Scalar:
    return VALUE if isinstance(given, bool) else number(given)


@builtin("NUMBERVALUE", empty_is_default=True)
def number_value(given: str, point: str = ".", group: str | None = None) -> Scalar:
    group = ("." if point[:1] == "," else ",") if group is None else group
    before, found, after = re.sub(r"\s", "", given).partition(point[:1] or " ")
    if not point or not group or point[0] == group[0] or group[0] in after:
        return VALUE
    spelled = before.replace(group[0], "") + "." * bool(found) + after
    result = numeral(spelled.rstrip("%")) if spelled else 0.0
    return VALUE if result is None else result / 100.0 ** (len(spelled) - len(spelled.rstrip("%")))


@builtin("TEXT")
def text_(given: Plain, code: str) -> Operand:
    return formatted(given, code)


@builtin("REPLACE")
def replace(within: str, start: int, length: int, new: str) -> Scalar:
    return within[: start - 1] + new + within[start - 1 + length :] if start > 0 and length >= 0 else VALUE
