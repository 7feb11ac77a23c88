"""Follow the manual's walk-throughs by their own tables, so that pictures and tests show what a reader types."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

import openpyxl

from panelpoint.bridge.forms import Form
from panelpoint_xl import Calculation, recalculate
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kinds.bridge import sized_book
from panelpoint_xl.templates.kit import Book, Fill
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.kit.render import render

DOCS = Path(__file__).parents[1] / "docs"


def _tables(page: str) -> Iterator[list[list[str]]]:
    for block in re.findall(r"(?:^\|.*\n)+", (DOCS / page).read_text(encoding="utf-8"), re.MULTILINE):
        header, _, *rows = ([cell.strip(" `") for cell in line.split("|")[1:-1]] for line in block.splitlines())
        yield [header, *rows]


def joint() -> Calculation:
    """A table's first heading names its sheet, and any section of it. Labels are as the sheet has them."""
    template = find_template("gusset_layout")
    lines = [line for line in template.describe(Fill.BLANK).lines.values() if line.role is Role.INPUT]
    typed: dict[str, str] = {"bridge": "An invented Pratt truss", "joint": "L2"}
    for (place, *columns), *rows in _tables("walk-through-joint.md"):
        sheet, _, section = (part.strip(": ") for part in place.partition(" sheet"))
        named = {
            own.label: own.names for own in lines if own.cells[0].sheet == sheet and own.heading.startswith(section)
        }
        for label, *values in rows if named else ():
            for number, (column, value) in enumerate(zip(columns, values, strict=True)):
                typed[named[column][int(label) - 1] if section else named[label][number]] = value
    return recalculate(template.build(Fill.BLANK), typed)


def parker() -> Book:
    """As the bridge's walk-through lays it out."""
    form = Form("Parker", 7, 140, 24)
    return sized_book(Fill.NEW, str(form), form.bridge())


def bridge_cells() -> dict[Cell, str]:
    """What is typed, in order. A row is known by the names that are laid out in it, or by its number."""
    book, typed = parker(), {}
    sheets = {sheet.name: sheet for sheet in book.sheets}
    for (place, *columns), *rows in _tables("walk-through-bridge.md"):
        name, _, section = (part.strip(": ") for part in place.partition(" sheet"))
        lines = [own for own in book.lines.values() if own.role is Role.INPUT and own.cells[0].sheet == name]
        lines = [own for own in lines if own.heading.startswith(section)]
        cells = {own.label: own.cells for own in reversed(lines)}
        if columns == ["Type"]:
            typed |= {cells[label][0]: value for label, value in rows}
            continue
        laid_out = [[sheets[name].entries[cell].content for cell in own.cells] for own in lines[:2]]
        for label, *values in rows:
            keys = [", ".join(map(str, row[: label.count(",") + 1])) for row in zip(*laid_out, strict=True)]
            every = [n for n, first in enumerate(laid_out[0]) if first]
            for n in every if label == "Every row" else [int(label) - 1 if section else keys.index(label)]:
                typed |= {cells[column][n]: value for column, value in zip(columns, values, strict=True) if value}
    return typed


def bridge() -> Calculation:
    book = parker()
    for cell, text in bridge_cells().items():
        next(sheet for sheet in book.sheets if sheet.name == cell.sheet).entries[cell].content = _as_typed(text)
    return recalculate(render(book))


def _as_typed(text: str) -> float | str:
    return float(text) if re.fullmatch(r"-?[\d.]+", text) else text


def own_sheet() -> Calculation:
    """Column C shows each formula as text."""
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet["A1"] = "Member 5", "Block shear at member 5"
    for _, *rows in _tables("walk-through-own-sheet.md"):
        for address, label, value in rows:
            cell = sheet[address]
            cell.offset(0, -1).value = label
            cell.value = _as_typed(value)
            if value.startswith("="):
                cell.number_format, cell.offset(0, 1).value = "0.00", f"  {value}"
    for letter, width in zip("ABC", (36, 10, 62), strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.print_options.headings = sheet.print_options.gridLines = True
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    content = io.BytesIO()
    book.save(content)
    return recalculate(content.getvalue())
