"""Cell values as pywin32 hands them over, and takes them back."""

from datetime import datetime, timedelta
from decimal import Decimal

from panelpoint_xl.functions.cells import ERROR_CODES, Argument, CellError, Omitted, Scalar, Value
from panelpoint_xl.hosts.long_text import cut

# An error value is an SCODE: this base, plus the number that VBA's CVErr takes.
_ERROR_BASE = 0x800A0000 - 2**32
_CODES = dict(zip((2000, 2007, 2015, 2023, 2029, 2036, 2042), ERROR_CODES, strict=True))
_DAY_ZERO = datetime(1899, 12, 30)


def from_excel(value: object) -> Argument:
    if isinstance(value, Omitted):
        return value
    if not isinstance(value, tuple | list):
        return scalar_from_excel(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]  # {1,2,3} has one dimension
    return [[scalar_from_excel(cell) for cell in row] for row in rows]


def scalar_from_excel(value: object) -> Scalar:
    if value is None or isinstance(value, float | str | bool):
        return value
    if isinstance(value, int) and 0 <= value - _ERROR_BASE <= 0xFFFF:
        return CellError(_CODES.get(value - _ERROR_BASE, "#VALUE!"))  # #SPILL! and its like have no code of ours
    if isinstance(value, int | Decimal):
        return float(value)
    if isinstance(value, datetime):  # stock xlwings reads Range.Value, which goes by the cell's format
        return (value.replace(tzinfo=None) - _DAY_ZERO) / timedelta(days=1)
    return CellError("#VALUE!")


def to_excel(value: Value) -> list[list[Scalar]]:
    """Rows, for xlwings' raw converter. A failure goes back as None, COM's Null, which a cell shows as #VALUE!.

    pywin32 cannot send an error value, and stock xlwings would show an exception as text, which MIN skips.
    """
    if not isinstance(value, list):
        return [[None if isinstance(value, CellError) else value]]
    return [[cut(cell) for cell in row] for row in value]
