"""The hidden sheets that take the inputs to the table functions, and bring back their errors and findings."""

import math
from collections.abc import Sequence

from panelpoint.gusset.methods import METHODS
from panelpoint_xl.formula.address import area_of
from panelpoint_xl.functions.catalog import bridge_description as d
from panelpoint_xl.functions.catalog import bridge_packing as packing
from panelpoint_xl.functions.catalog import bridge_settings as s
from panelpoint_xl.functions.catalog.bridge_columns import InputTable
from panelpoint_xl.templates.kinds.bridge.tables import MORE, Room, call, name_range
from panelpoint_xl.templates.kit import Book, Output, Records, Sheet, list_findings
from panelpoint_xl.templates.kit.checks import REASONS_SHOWN
from panelpoint_xl.templates.kit.findings import FINDING
from panelpoint_xl.templates.readers.bridge import INPUTS

_TYPED = [table for table in d.EVERY_TABLE if table is not packing.PLACES]
_CHARACTERS = 11  # of a packed cell, on average and with room to spare
CAUTIONS = 24


def _number_of(key: str, options: Sequence[str]) -> str:
    return "+".join(f'{n}*({{{key}}}="{option}")' for n, option in enumerate(options, 1))


def settings_sheet(book: Book, room: Room) -> None:
    """The lone inputs gathered into one range, and the tables that are not arguments of their own into another."""
    sheet = book.sheet("Settings", widths=(40, 12, 12, 12, 12))
    sheet.hidden = True
    sheet.flag("analysed", "The truss is analyzed", f'{{force_source}}="{d.ANALYSIS}"')
    sheet.flag("imported", "The forces are imported", f'{{force_source}}="{d.IMPORTED}"')
    sheet.flag("has_roadway", "The roadway is analyzed", "AND({analysed},COUNT({truss_spacing},{roadway_width})=2)")
    sheet.flag("both_trusses", "Both trusses are rated", f'{{trusses}}="{s.BOTH}"')
    sheet.flag("any_rated", "Some joint is rated", "COUNT({rated.inventory})>0")
    sheet.value("method_number", "Method's number", _number_of("method", tuple(METHODS)), format="0")
    for key in s.CHOICES:
        sheet.value(f"{key}_number", key, _number_of(key, s.CHOICES[key]), format="0", named=False)
    values = {name: f"{{{key}}}" for name, key in INPUTS.items()} | {name: f"{{{name}_number}}" for name in s.CHOICES}
    values[s.STAGED] = str(int(room.staged))
    table = sheet.table(Records("setting", len(values), named_cells=False), "Settings")
    table.constant("name", "Name", list(values), format="text")
    table.value("value", "Value", list(values.values()), format="General", named=False)
    book.ranges["all_settings"] = "{setting.name:value}"
    _places(sheet)
    _packs(sheet, room)


def _places(sheet: Sheet) -> None:
    lines = sheet.book.lines
    starts = {table.name: lines[table.input_key(table.attributes[0])].cells[0] for table in _TYPED}
    starts |= {d.LISTING: lines[f"{d.LISTING}.a"].cells[0]} | {key: lines[key].cells[0] for key in d.LONE_INPUTS}
    table = sheet.table(Records(packing.PLACES.key, len(starts), named_cells=False), "Where each input starts")
    table.constant("name", "Input", list(starts), format="text")
    table.constant("sheet", "Sheet", [cell.sheet for cell in starts.values()], format="text")
    for axis in ("row", "column"):
        formulas = [f"{axis.upper()}({area_of(cell).reference()})" for cell in starts.values()]
        table.value(axis, axis.capitalize(), formulas, format="0", named=False)
    name_range(sheet.book, packing.PLACES.key, table)


def _packs(sheet: Sheet, room: Room) -> None:
    def cells_of(table: InputTable) -> int:
        blocks = (block for own in sheet.book.sheets for block in own.blocks if block.records.key == table.key)
        return next(max(len(own.records), getattr(own, "reach", 0)) for own in blocks) * (len(table.columns) + 1)

    def pieces(cells: int) -> int:
        return math.ceil(cells * _CHARACTERS / packing.PIECE) + 10

    sheet.heading("Packed tables")
    first, calls = sheet.row, []
    for pack in packing.PACKS:
        rows = pieces(sum(map(cells_of, pack.tables)))
        calls.append((f"{pack.name}({','.join(f'all_{table.key}' for table in pack.tables)},{rows})", rows))
    rows, columns = pieces(4 * room.listed), ",".join(f"{{{key}_number}}" for key in s.IMPORT_COLUMNS)
    calls.append((f'IF({{imported}},BRIDGE_PACKFORCES(all_{d.LISTING},{columns},{rows}),"")', rows))
    for number, (formula, rows) in enumerate(calls):
        sheet.column(f"packed_{number}", formula, rows)
    sheet.book.ranges[MORE] = area_of(
        *(sheet.book.lines["packed_0"].cells[0]._replace(row=n) for n in (first, sheet.row - 1))
    ).reference()


def findings_sheet(book: Book) -> None:
    sheet = book.sheet("Cautions", widths=(100, 20, 20, 20, 20))
    sheet.hidden = True
    keys = [table.input_key(attribute) for table in _TYPED for attribute in table.attributes]
    keys += [*(f"{d.LISTING}.{letter.lower()}" for letter in s.LETTERS), *d.LONE_INPUTS]
    list_findings(sheet, call("BRIDGE_FINDINGS", 'IF({status}<>"",{rows})'), len(FINDING), keys)
    table = sheet.table(Records("caution", CAUTIONS, named_cells=False), "Their messages")
    table.value("text", "Warning", "{found.message[#]}", format="text")

    table = sheet.table(Records("fault", REASONS_SHOWN, named_cells=False), "Why there is no rating")
    table.array(
        f'IF(ISERROR({{status}}),{call("BRIDGE_FAULTS", str(REASONS_SHOWN))},"")',
        [Output("text", "Reason", format="text")],
    )
    table.lines[0].diagnosed = book.lines["status"].diagnosed = False
    book.reasons += [f"{{fault.text[{n}]}}" for n in table.records.numbers]
