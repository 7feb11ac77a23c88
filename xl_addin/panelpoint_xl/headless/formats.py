"""Show a cell's value to the decimals that the workbook shows."""

import re
from collections.abc import Iterator

from panelpoint_xl.columns import column_letters
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import Scalar, as_text
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import MAIN

_BUILT_IN = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%", "14": "yyyy-mm-dd"}
_BUILT_IN["49"] = "@"
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')
_DECIMAL = re.compile(r"(#,##)?0(?:\.(0+))?(%)?")


class Formats:
    def __init__(self, document: Document) -> None:
        self.document = document
        self._codes: list[str] = []
        self._styles: dict[str, dict[str | None, str]] = {}
        if document.package and document.styles_part:
            styles = document.package.xml(document.styles_part)
            known = _BUILT_IN | {f.get("numFmtId"): f.get("formatCode", "") for f in styles.iter(MAIN + "numFmt")}
            self._codes = [known.get(xf.get("numFmtId"), "") for xf in styles.iterfind(f"{MAIN}cellXfs/{MAIN}xf")]

    def code(self, cell: Cell) -> str:
        if cell.sheet not in self._styles:
            elements = self.document.roots[cell.sheet].iter(MAIN + "c")
            self._styles[cell.sheet] = {element.get("r"): element.get("s", "0") for element in elements}
        style = self._styles[cell.sheet].get(f"{column_letters(cell.column)}{cell.row}", "")
        return self._codes[int(style)] if style.isdecimal() and int(style) < len(self._codes) else ""

    def percent_cells(self) -> Iterator[Cell]:
        """The typed numbers that are shown as percentages."""
        styles = {str(n) for n, code in enumerate(self._codes) if "%" in _LITERAL.sub("", code)}
        return (cell for cell, style in self.document.number_styles.items() if style in styles)

    def shown(self, cell: Cell, value: Scalar) -> str:
        if not isinstance(value, float):
            return as_text(value)
        code = self.code(cell)
        if found := _DECIMAL.fullmatch(code):
            value *= 1 + 1e-14  # a spreadsheet rounds a tie away from zero, at 15 digits
            return f"{value:z{',' if found[1] else ''}.{len(found[2] or '')}{found[3] or 'f'}}"
        if "yy" in code and 60 < value < 2_900_000:
            from datetime import date, timedelta

            return str((date(1904, 1, 1) if self.document.date_1904 else date(1899, 12, 30)) + timedelta(int(value)))
        return f"{value:.10g}"
