"""The functions that ask what a cell holds or where it is, and those that give a range."""

import re
from collections.abc import Callable

from panelpoint_xl.columns import column_letters
from panelpoint_xl.formula.address import MAX_COLUMN, MAX_ROW, Cell, parse_area, split_sheet
from panelpoint_xl.formula.syntax import FormulaError, as_displayed, parse
from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.builtins.signature import (
    BUILTINS,
    PARAMETERS,
    Array,
    Builtin,
    Given,
    Parameter,
    Takes,
    builtin,
)
from panelpoint_xl.headless.cells import Reference
from panelpoint_xl.headless.frame import Frame
from panelpoint_xl.headless.references import Link
from panelpoint_xl.headless.values import NA, REF, VALUE, Grid, Operand, first

_TESTS: dict[str, Callable[[Scalar], bool]] = {
    "ISBLANK": lambda value: value is None,
    "ISERR": lambda value: type(value) is CellError and value != NA,
    "ISERROR": lambda value: type(value) is CellError,
    "ISLOGICAL": lambda value: type(value) is bool,
    "ISNA": lambda value: value == NA,
    "ISNONTEXT": lambda value: type(value) is not str,
    "ISNUMBER": lambda value: type(value) is float,
    "ISTEXT": lambda value: type(value) is str,
}
BUILTINS.update({name: Builtin(test, [PARAMETERS[Scalar]], required=1) for name, test in _TESTS.items()})

_R1C1 = re.compile(r"(?:R(\[-?[0-9]{1,7}\]|[0-9]{0,7}))?(?:C(\[-?[0-9]{1,5}\]|[0-9]{0,5}))?", re.IGNORECASE)


@builtin("N")
def n(value: Given) -> Operand:
    def number(cell: Scalar) -> Scalar:
        return cell if isinstance(cell, CellError) else float(cell) if isinstance(cell, float | bool) else 0.0

    if type(value) is Grid and value.size > 1:
        return Grid(value.height, value.width, [*map(number, value.cells)])
    return number(first(value))


@builtin("T")
def t(value: Given) -> Scalar:
    return cell if isinstance(cell := first(value), str | CellError) else ""


@builtin("NOT")
def not_(value: bool) -> bool:
    return not value


BUILTINS["ISREF"] = Builtin(
    lambda given: isinstance(given, Reference), [Parameter(Takes.RANGE, lambda given: given)], (), 1
)


@builtin("ISFORMULA")
def is_formula(cell: Reference) -> bool:
    return cell.area.first in cell.source.anchors


@builtin("FORMULATEXT")
def formula_text(cell: Reference) -> Scalar:
    document, anchor = cell.source.document, cell.source.anchors.get(cell.area.first)
    if anchor is None:
        return NA
    text, array = document.formulas[anchor]
    return f"{{={as_displayed(text)}}}" if array and anchor not in document.spilling else f"={as_displayed(text)}"


@builtin("ROW", empty_is_default=True)
def row(frame: Frame, cells: Reference | None = None) -> Operand:
    top, height = (cells.area.top, cells.height) if cells else (frame.cell.row, 1)
    return Grid(height, 1, [*map(float, range(top, top + height))]) if height > 1 else float(top)


@builtin("COLUMN", empty_is_default=True)
def column(frame: Frame, cells: Reference | None = None) -> Operand:
    left, width = (cells.area.left, cells.width) if cells else (frame.cell.column, 1)
    return Grid(1, width, [*map(float, range(left, left + width))]) if width > 1 else float(left)


@builtin("ROWS")
def rows(cells: Array) -> int:
    return cells.extent[0]


@builtin("COLUMNS")
def columns(cells: Array) -> int:
    return cells.extent[1]


@builtin("INDEX")
def index(table: Array, row: int, column: int | None = None, area: int = 1) -> Operand:
    height, width = table.extent
    if column is None:
        if isinstance(table, Reference) and height > 1 and width > 1 and row:
            return REF
        row, column = (1, row) if height == 1 else (row, 0)
    if row < 0 or column < 0 or area < 1:
        return VALUE
    if row > height or column > width or area > 1:
        return REF
    if type(table) is Grid and (row or height == 1) and (column or width == 1):
        return table.at(max(row - 1, 0), max(column - 1, 0))
    return table.part(max(row - 1, 0), max(column - 1, 0), 1 if row else height, 1 if column else width)


@builtin("OFFSET", empty_is_default=True)
def offset(
    frame: Frame, start: Reference, down: int, across: int, height: int | None = None, width: int | None = None
) -> Operand:
    height, width = start.extent[0] if height is None else height, start.extent[1] if width is None else width
    if not height or not width:
        return REF
    # A negative height or width runs up or to the left.
    return frame.reach(start.part(down + min(height + 1, 0), across + min(width + 1, 0), abs(height), abs(width)))


@builtin("INDIRECT")
def indirect(frame: Frame, text: str, a1: bool = True) -> Operand:
    try:
        node = parse(text.strip() if a1 else _from_r1c1(text.strip(), frame.cell))
        found = frame.book.named(node.text, frame) if node.kind == "reference" else None
    except Link:
        raise
    except FormulaError:
        return REF
    return frame.reach(found) if isinstance(found, Reference) else REF


def _from_r1c1(text: str, at: Cell) -> str:
    def place(given: str, own: int, last: int) -> int:
        return int(given) if given.isdecimal() else (own - 1 + int(given.strip("[]") or 0)) % last + 1

    rest, corners = split_sheet(text)[1], []
    for found in map(_R1C1.fullmatch, rest.split(":")):
        if not found or not found[0]:
            return "" if parse_area(rest, "") else text  # a name is the same in both styles
        row, column = found.groups()
        letters = "" if column is None else column_letters(place(column, at.column, MAX_COLUMN))
        corners.append(letters + ("" if row is None else str(place(row, at.row, MAX_ROW))))
    return f"{text.removesuffix(rest)}{corners[0]}:{corners[-1]}"


@builtin("ANCHORARRAY")
def spilled(frame: Frame, anchor: Reference) -> Operand:
    """A1#, as Excel saves it."""
    formula = anchor.source.document.formulas.get(anchor.area.first)
    if not formula:
        return REF
    saved = anchor.source.ranges[formula.array or anchor.area]
    # The cells that a shorter result has left are blank, which no formula's result is.
    height = sum(cell is not None for cell in saved.part(0, 0, saved.height, 1).cells)
    width = sum(cell is not None for cell in saved.part(0, 0, 1, saved.width).cells)
    return frame.reach(saved.part(0, 0, height, width))
