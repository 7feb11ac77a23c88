"""Conditional formats: an input that is bad or doubted is marked in its own cell, and a result past its limit."""

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.worksheet.worksheet import Worksheet

from panelpoint_xl.formula.address import Area, area_of
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.templates.kit import palette
from panelpoint_xl.templates.kit.book import Sheet
from panelpoint_xl.templates.kit.checks import BAD_CELLS_NAME
from panelpoint_xl.templates.kit.findings import QUESTIONED_NAME
from panelpoint_xl.templates.kit.model import NA, Line, Role
from panelpoint_xl.templates.kit.standard import status_cell
from panelpoint_xl.templates.verdicts import PASSES

_LOW, _BAD, _DOUBTED = "FDE9E7", "FF9D94", "FFC043"  # fills


def add_marks(page: Worksheet, sheet: Sheet, printed: Area) -> None:
    def mark(areas: list[Area], condition: str, color: str, fill: str = "") -> None:
        """`{0}` in the condition is the first cell."""
        shade = PatternFill("solid", bgColor=fill) if fill else None
        rule = FormulaRule([condition.replace("{0}", areas[0].first.a1)], font=Font(color=color), fill=shade)  # type: ignore[no-untyped-call]
        page.conditional_formatting.add(" ".join(area.a1(fixed=False) for area in areas), rule)

    lines = [line for line in sheet.book.lines.values() if line.cells[0].sheet == sheet.name]
    for line in lines:
        if tests := _faults(line):
            mark([_area(line)], f"OR({','.join(tests)})", "000000", _BAD)
        for sign, limit in zip("<>", line.limits, strict=True):
            if limit is not None:
                mark([_area(line)], f"AND(ISNUMBER({{0}}),{{0}}{sign}{limit})", palette.RED, _LOW)
        if line.key == "verdict":
            mark([_area(line)], f'LEFT({{0}},{len(PASSES)})="{PASSES}"', palette.GREEN)
    if status := status_cell(sheet):
        mark([area_of(status)], f'LEFT({{0}},{len(PASSES)})="{PASSES}"', palette.GREEN)
    if inputs := [_area(line) for line in lines if line.role is Role.INPUT]:
        address = f"{text_literal(sheet.name + '!')}&ADDRESS(ROW(),COLUMN(),4)"
        mark(inputs, f'ISNUMBER(FIND({address}&":",{BAD_CELLS_NAME}))', "000000", _BAD)
        mark(inputs, f"ISNUMBER(MATCH({address},{QUESTIONED_NAME},0))", "000000", _DOUBTED)
    mark([printed], "ISERROR({0})", palette.RED, _LOW)
    mark([printed], f"{{0}}={NA}", "A6A6A6")


def _area(line: Line) -> Area:
    return area_of(line.cells[0], line.cells[-1])


def _faults(line: Line) -> list[str]:
    """A function is given 0.85 for a typed 85%, so only the cell's format can show that slip."""
    if line.role is not Role.INPUT:
        return []
    refused = [f"ISERROR({line.used[0].a1})"] * (line.used != line.cells)
    percentage = 'AND(ISNUMBER({0}),LEFT(CELL("format",{0}),1)="P")'
    return refused + [percentage] * bool(line.quantity and line.quantity.unit)
