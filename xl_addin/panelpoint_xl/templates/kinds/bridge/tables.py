"""What a bridge workbook has room for, and how its input tables reach the functions."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from panelpoint.basis.quantities import Lost
from panelpoint.gusset.quantities import Loss
from panelpoint.quantity import Quantity, quantity_of
from panelpoint_xl.formula.address import area_of
from panelpoint_xl.functions.arguments import MAX_TABLE_ROWS, Choice
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_columns import NAME, InputTable
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Table

VEHICLES, AXLES = 16, 40  # rows, whatever the size of the truss
_NAMED_BY_CELL = (t.VEHICLES, t.JOINTS, t.LOSSES, t.TYPES)  # as in type_3_fy; the others are named by column
_USUALLY_NEEDED = ("joint.condition", "pattern.gages", "pattern.pitches", "outline.corners")  # so they look required
_LISTED_ROWS = 50  # of another program's table, for each member


class Room(NamedTuple):
    """Rows, in the tables that grow with the truss. `staged` leaves the loads to be typed later."""

    nodes: int
    members: int
    types: int
    connections: int
    sections: int
    splices: int
    losses: int
    pasted: int
    rated: int
    deck: int
    cuts: int
    staged: bool = False

    @property
    def listed(self) -> int:
        return min(max(_LISTED_ROWS * self.members, 2000), MAX_TABLE_ROWS - 1)

    @classmethod
    def for_truss(cls, nodes: int, members: int) -> "Room":
        """With a few rows to spare. About half of the nodes have a type of their own."""
        types = nodes // 2 + 4
        return cls(
            nodes + 4,
            members + 8,
            types,
            connections=members + 20,
            sections=3 * types,
            splices=types,
            losses=nodes // 2 + 12,
            pasted=3 * members,
            rated=2 * (nodes + 4),
            deck=nodes // 2 + 6,
            cuts=5 * nodes,
            staged=True,
        )


RELEASED = Room(64, 128, 32, 130, 80, 16, 30, 520, rated=64, deck=48, cuts=150)

# The arguments with which every table function starts, and the one with which it ends.
MODEL = ",".join(("{method}", "{force_source}", "all_settings", *(f"all_{table.key}" for table in t.TABLES)))
MORE = "all_more"


def call(function: str, *own: str) -> str:
    return f"{function}({','.join((MODEL, *own, MORE))})"


def name_range(book: Book, key: str, block: Table) -> None:
    """Name the cells of a table that are read, as all_KEY."""
    whole = area_of(block.lines[0].cells[0], block.lines[-1].cells[-1])
    book.ranges[f"all_{key}"] = whole._replace(bottom=max(whole.bottom, block.header + block.reach)).reference()


def lay_out(
    sheet: Sheet,
    table: InputTable,
    rows: int,
    records: Sequence[object],
    heading: str,
    intro: str,
    *,
    offered: Mapping[str, Sequence[str] | str] | None = None,
    repeats: bool = True,
    keep: bool = False,
    reach: int = 0,
) -> None:
    """An input table. `offered` gives a drop-down to a column of names. The functions check every cell."""
    own = Records(table.key, rows, named_cells=table in _NAMED_BY_CELL)
    block = sheet.table(own, heading, intro=intro, repeats=repeats)
    offered = {"joint_type": "{type.name}", **(offered or {})}
    typed, block.reach = [table.cells(record) for record in records], reach
    for number, (attribute, column) in enumerate(zip(table.attributes, table.columns, strict=True)):
        key, values, kind = table.input_key(attribute).partition(".")[2], [row[number] for row in typed], column.kind
        label = (
            column.name
            if len(column.name) < 3 and column.name[0] in "xye"
            else column.name[0].upper() + column.name[1:]
        )
        if isinstance(kind, Quantity):
            format = "0.0%" if kind in (quantity_of(Loss), quantity_of(Lost)) else "General"
            line = block.input(
                key, label, kind, values, default=NA * column.optional, keep=keep, checked=False, format=format
            )
        elif isinstance(kind, Choice) or attribute in offered:
            options = kind.options if isinstance(kind, Choice) else offered[attribute]
            line = block.choice(key, label, options, values, keep=keep, checked=False)
        else:
            line = block.text(key, label, values, keep=keep, checked=False)
            line.prompt = "A name. Case and spaces do not count." if kind is NAME else f"{kind.help.capitalize()}."
        line.optional = column.optional and f"{table.key}.{attribute}" not in _USUALLY_NEEDED
    name_range(sheet.book, table.key, block)
