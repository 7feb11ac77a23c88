"""Cell values as every host hands them to a function and takes them back."""

import math
from enum import Enum
from typing import NamedTuple, TypeAlias

from panelpoint.units import tidy

NOT_APPLICABLE = "n/a"
TOLERANCE = 1e-9
ERROR_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")


class CellError(NamedTuple):
    """A real error value. Only the function that failed knows the reason; one that passes it on has none."""

    code: str
    reason: str = ""


class Omitted(Enum):
    """An argument that was left out, which is not the same as a blank cell."""

    OMITTED = "omitted"


OMITTED = Omitted.OMITTED

Scalar: TypeAlias = float | str | bool | CellError | None  # None is a blank cell
Value: TypeAlias = Scalar | list[list[Scalar]]
Argument: TypeAlias = Value | Omitted


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not tidy(value))


def as_text(value: Scalar) -> str:
    """A value as a spreadsheet joins it to text."""
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        text = f"{value + 0.0:.15g}"
        if "e" in text and 1e-9 <= abs(value) < 1e21:
            from decimal import Decimal

            return f"{Decimal(text):f}"
        return text.upper()
    return value or ""


def agree(expected: Scalar, found: Scalar) -> bool:
    """Whether two programs gave a cell the same value."""
    if isinstance(expected, CellError):
        return isinstance(found, CellError)  # programs differ in which of two errors a formula passes on
    if isinstance(expected, float | bool) and isinstance(found, float | bool):
        return math.isclose(expected, found, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    return expected == found or {expected, found} == {"", None}
