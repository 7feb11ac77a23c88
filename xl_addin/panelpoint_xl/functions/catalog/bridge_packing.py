"""BRIDGE_PACK*: tables as a column of text, which the functions of a whole bridge take as their last argument.

Excel enters an array formula of at most 255 characters, so those functions cannot take each table by itself.
The text is a JSON object for each pack, cut into pieces that any host passes whole. Nothing is checked here.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from panelpoint.errors import InputError
from panelpoint.quantity import Quantity
from panelpoint_xl.functions.arguments import OUTPUT_ROWS, Anything, fitted
from panelpoint_xl.functions.catalog import bridge_drawings, bridge_members
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_columns import NAME, Field, InputTable
from panelpoint_xl.functions.cells import Argument, Scalar, Value, as_text, is_blank
from panelpoint_xl.functions.function import Function, Parameter, propagate
from panelpoint_xl.functions.registry import register

PIECE = 240  # characters in a cell
LISTED = "listed"  # the packed name of another program's table
_NO_ROWS = '{""}'
_EDGE = "|"  # around each piece, so that no host trims it or takes it for a number

Grid = list[list[Scalar]]
Numbered = list[tuple[int, list[Scalar]]]  # the rows that are not blank, each with its number from 1


def grid(value: Value) -> Grid:
    return value if isinstance(value, list) else [[value]]


def numbered(cells: Grid) -> Numbered:
    return [(number, row) for number, row in enumerate(cells, 1) if any(row) or not all(map(is_blank, row))]


def picked(cells: Grid, columns: Sequence[float]) -> Numbered:
    """Some columns, each by its number from 1, or 0 for none."""
    return numbered([[row[int(n) - 1] if 0 < n <= len(row) else None for n in columns] for row in cells])


def _packed(tables: Mapping[str, Numbered], rows: float | None) -> list[list[Any]]:
    text = json.dumps({name: own for name, own in tables.items() if own}, separators=(",", ":"))
    pieces = [[f"{_EDGE}{text[start : start + PIECE]}{_EDGE}"] for start in range(0, len(text), PIECE)]
    if rows and len(pieces) > rows:
        raise InputError(
            f"the table {max(tables, key=lambda name: len(tables[name]))} is too long: leave out some rows"
        )
    return fitted(pieces, rows, 1)


def unpacked(text: str) -> dict[str, Numbered]:
    """`text` is the cells of any number of packs, joined."""
    tables: dict[str, Numbered] = {}
    try:
        while text:
            found, end = json.JSONDecoder().raw_decode(text)
            tables |= {name: [(int(number), list(row)) for number, row in own] for name, own in found.items()}
            text = text[end:]
    except (ValueError, TypeError, AttributeError):
        raise InputError("more must be the whole result of one or more BRIDGE_PACK functions") from None
    return tables


def joined(more: Value) -> str:
    return "".join(as_text(cell)[len(_EDGE) : -len(_EDGE)] for row in grid(more) for cell in row if cell)


@dataclass(frozen=True)
class Place:
    """Where a table's first cell, or a lone input, is typed."""

    name: str
    sheet: str
    row: float
    column: float


PLACES = InputTable(
    "places",
    "place",
    "where each table starts, so that an error can name its cell",
    Place,
    Field("name", "table", NAME),
    Field("sheet", "sheet", NAME),
    *(Field(axis, axis, Quantity(axis, "", 1, 2**20, whole=True)) for axis in ("row", "column")),
)
_ROWS = Parameter("rows", OUTPUT_ROWS, True, "rows")


class Pack(Function):
    """The function that packs some tables. Its parameters describe them, for the checks on their cells."""

    def __init__(self, name: str, what: str, *tables: InputTable) -> None:
        self.tables = tables
        help = f"{what}, packed into a column of text for the `more` argument of the other BRIDGE_ functions."
        example = f"={name}({', '.join([_NO_ROWS] * len(tables))})"
        parameters = (*(table.parameter for table in tables), _ROWS)
        super().__init__(name, help, parameters, self._pack, unit="", example=example, table=True)
        register(self)

    def read(self, arguments: Sequence[Argument]) -> dict[str, Any]:
        count = len(self.tables)
        for value in arguments:
            propagate(value)
        read = super().read([*[None] * count, *arguments[count:]])
        return read | {table.name: value for table, value in zip(self.tables, arguments, strict=False)}

    def _pack(self, rows: float | None = None, **given: Value) -> list[list[Any]]:
        return _packed({name: numbered(grid(value)) for name, value in given.items() if isinstance(value, list)}, rows)


def _pack_columns(cells: Value, rows: float | None = None, **columns: float) -> list[list[Any]]:
    return _packed({LISTED: picked(grid(cells), list(columns.values()))}, rows)


_COLUMN = Quantity("its column's number", "", 0, 200, whole=True)
register(
    Function(
        "BRIDGE_PACKFORCES",
        "Another program's table of member forces, packed for the `more` argument. A least column of 0 means none.",
        (
            Parameter("cells", Anything("the table, with any title and headings"), False, "cells"),
            *(Parameter(name, _COLUMN, False, name) for name in ("member", "load", "force", "least")),
            _ROWS,
        ),
        _pack_columns,
        unit="",
        example='=BRIDGE_PACKFORCES({"Frame","Case","P";"L0L1","DC",134.6}, 1, 2, 3, 0)',
        table=True,
    )
)

PACKS = (
    Pack("BRIDGE_PACKNAMES", "Where the tables are, and another program's names", PLACES, t.LOAD_NAMES, t.MEMBER_NAMES),
    Pack("BRIDGE_PACKMEMBERS", "The members and the floor", *bridge_members.TABLES),
    Pack("BRIDGE_PACKDRAWINGS", "The drawn joint types, and each node's condition", *bridge_drawings.TABLES),
)
PACKED = tuple(table for pack in PACKS for table in pack.tables)
