"""The kinds of argument, and how each is read from cells. Error values never get this far."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from panelpoint.errors import InputError, located
from panelpoint.quantity import Quantity, choose
from panelpoint.units import fold
from panelpoint_xl.functions.cells import NOT_APPLICABLE, Scalar, Value, as_text, is_blank

MAX_TABLE_ROWS = 20_000


class Choice(NamedTuple):
    """One of a few words, in any case and spacing."""

    help: str
    options: tuple[str, ...]


class Text(NamedTuple):
    """A name or other text. A number counts as its digits."""

    help: str
    may_be_blank: bool = False


class Anything(NamedTuple):
    """A cell or range as it stands, for a function that does its own reading."""

    help: str


class Numbers(NamedTuple):
    """One row or column of numbers. Blanks may follow the last number, but not come before it."""

    quantity: Quantity

    @property
    def help(self) -> str:
        return f"row or column: {self.quantity.help}"


class Column(NamedTuple):
    name: str
    kind: Quantity | Choice | Text
    optional: bool = False  # then a blank cell reads as None, and the range may stop short of the column


class Table(NamedTuple):
    """Rows without headers. Rows that are wholly blank, or wholly "n/a", are spare and are skipped.

    A row with only its first `labels` cells typed is waiting to be filled in, and its other cells read as None.
    """

    help: str
    columns: tuple[Column, ...]
    may_be_empty: bool = False
    labels: int = 0

    def columns_for(self, cells: Sequence[Scalar]) -> tuple[Column, ...]:
        if not self.labels or not all(map(_spare, cells[self.labels :])):
            return self.columns
        return (*self.columns[: self.labels], *(own._replace(optional=True) for own in self.columns[self.labels :]))


class Rows(list[tuple[Any, ...]]):
    """A table's rows. `numbers` gives each one's row in the range, from 1, and `height` counts spare rows too."""

    def __init__(self, height: int) -> None:
        super().__init__()
        self.numbers: list[int] = []
        self.height = height


Kind: TypeAlias = Quantity | Choice | Text | Anything | Numbers | Table
KINDS = (Quantity, Choice, Text, Anything, Numbers, Table)


def describe(kind: Kind) -> str:
    """An argument's help, with its unit, choices or columns."""
    if isinstance(kind, Quantity | Numbers):
        unit = (kind.quantity if isinstance(kind, Numbers) else kind).unit
        return f"{kind.help} [{unit or 'no unit'}]"
    if isinstance(kind, Choice):
        return f"{kind.help}: {', '.join(kind.options)}"
    if isinstance(kind, Table):
        return f"{kind.help} ({', '.join(map(_heading, kind.columns))})"
    return kind.help


def _heading(column: Column) -> str:
    unit = f" in {column.kind.unit}" if isinstance(column.kind, Quantity) and column.kind.unit else ""
    return f"[{column.name}{unit}]" if column.optional else column.name + unit


def read(kind: Kind, value: Value, name: str) -> Any:
    """The Python value of an argument, or an error that names it."""
    if isinstance(kind, Anything):
        return value
    if isinstance(kind, Table):
        return _table(kind, _grid(value, name), name)
    if isinstance(kind, Numbers):
        return _numbers(kind, _grid(value, name), name)
    if isinstance(value, list):
        if len(value) != 1 or len(value[0]) != 1:
            raise InputError(f"{name} is a range of cells: it must be one value")
        value = value[0][0]
    if isinstance(kind, Quantity):
        return kind.check(value, name)
    if isinstance(kind, Choice):
        return choose(value, kind.options, name)
    if is_blank(value) and not kind.may_be_blank:
        raise InputError(f"{name} is blank")
    return " ".join(as_text(value).split())


def _grid(value: Value, name: str) -> list[list[Scalar]]:
    rows = value if isinstance(value, list) else [[value]]
    if len(rows) > MAX_TABLE_ROWS:
        raise InputError(f"{name} has {len(rows):,} rows, above the limit of {MAX_TABLE_ROWS:,}: select fewer")
    return rows


def _spare(cell: Scalar) -> bool:
    return is_blank(cell) or (isinstance(cell, str) and fold(cell) == NOT_APPLICABLE)


def _numbers(kind: Numbers, rows: list[list[Scalar]], name: str) -> list[float]:
    if len(rows) > 1 and len(rows[0]) > 1:
        raise InputError(f"{name} must be one row or one column")
    cells = [cell for row in rows for cell in row]
    while cells and _spare(cells[-1]):
        cells.pop()
    if not cells:
        raise InputError(f"{name} is blank")
    return [kind.quantity.check(cell, f"{name}, item {i}") for i, cell in enumerate(cells, 1)]


def _cell(column: Column, cell: Scalar) -> Any:
    return None if column.optional and _spare(cell) else read(column.kind, cell, column.name)


def _table(kind: Table, grid: list[list[Scalar]], name: str) -> Rows:
    columns, rows = kind.columns, Rows(len(grid))
    for number, cells in enumerate(grid, 1):
        if all(map(_spare, cells)):
            continue
        if not all(map(_spare, cells[len(columns) :])) or not all(c.optional for c in columns[len(cells) :]):
            raise InputError(f"{name} has {len(cells)} columns: it must be {describe(kind)}")
        padded: list[Scalar] = [*cells, *[None] * len(columns)]
        with located(f"{name}, row {number}"):
            rows.append(tuple(map(_cell, kind.columns_for(cells), padded)))
        rows.numbers.append(number)
    if not rows and not kind.may_be_empty:
        raise InputError(f"{name} has no rows")
    return rows


def bad_cells(kind: Table, grid: list[list[Scalar]]) -> Iterator[tuple[int, int, str]]:
    """The row and column, from 0, of every cell of a table that cannot be read, with the reason."""
    for row, cells in enumerate(grid):
        for number, (column, cell) in enumerate(
            () if all(map(_spare, cells)) else zip(kind.columns_for(cells), cells, strict=False)
        ):
            try:
                _cell(column, cell)
            except InputError as error:
                yield row, number, str(error)


OUTPUT_ROWS = Quantity("rows in the range that takes the result", "", 1, MAX_TABLE_ROWS, whole=True)


def fitted(table: Sequence[Sequence[Any]], rows: float | None, width: int) -> list[list[Any]]:
    """A table function's result, padded with blanks to a fixed range. One that would be cut is an error."""
    height = max(len(table), 1) if rows is None else int(rows)
    if len(table) > height:
        raise InputError(f"the result has {len(table)} rows, but its range has room for only {height}")
    return [*map(list, table), *([None] * width for _ in range(height - len(table)))]
