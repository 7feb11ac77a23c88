"""The summary as a pandas table, written to .xlsx or .csv. User text stays text in both."""

import io
import re
from collections.abc import Iterable
from pathlib import Path
from textwrap import wrap

import pandas as pd

from panelpoint_xl.batch.rows import Row
from panelpoint_xl.columns import column_letters
from panelpoint_xl.files import write_atomically

NUMBERS = ("rating", "operating", "ratio")
_WIDTHS = {"file": 34, "bridge": 22, "joint": 18, "method": 18, "governing_check": 24, "result": 34}
_WIDTHS |= dict.fromkeys(("verdict", "warnings", "error"), 44)
_UNPRINTABLE = re.compile(r"[\x00-\x1f\ud800-\udfff]")
_LIKE_A_FORMULA = re.compile(r"^(?=\s*[=+\-@'])")


def to_frame(rows: Iterable[Row]) -> pd.DataFrame:
    cleaned = [
        [_UNPRINTABLE.sub(" ", cell) if isinstance(cell, str) else cell for cell in row]
        for row in sorted(rows, key=Row.badness)
    ]
    return pd.DataFrame(cleaned, columns=list(Row._fields)).astype(dict.fromkeys(NUMBERS, float))


def write_summary(frame: pd.DataFrame, path: Path) -> None:
    write_atomically(path, _as_csv(frame) if path.suffix.lower() == ".csv" else _as_workbook(frame))


def _as_csv(frame: pd.DataFrame) -> bytes:
    """An apostrophe keeps a spreadsheet from running text as a formula. The mark at the start tells Excel UTF-8."""
    guarded = frame.map(lambda cell: _LIKE_A_FORMULA.sub("'", cell) if isinstance(cell, str) else cell)
    return guarded.to_csv(index=False).encode("utf-8-sig")


def _as_workbook(frame: pd.DataFrame) -> bytes:
    """Streamed row by row: pandas' own writer keeps every cell in memory."""
    from openpyxl import Workbook
    from openpyxl.cell import Cell, WriteOnlyCell
    from openpyxl.styles import Alignment, Font

    book, wrapped, bold = (
        Workbook(write_only=True),
        Alignment("left", "top", wrap_text=True),
        Font("Calibri", 11, bold=True),
    )
    sheet = book.create_sheet("Summary")
    for column, name in enumerate(frame.columns, 1):
        sheet.column_dimensions[column_letters(column)].width = _WIDTHS.get(name, 12)
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    sheet.auto_filter.ref = f"A1:{column_letters(len(frame.columns))}{len(frame) + 1}"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0

    def cell(value: str | float, header: bool = False) -> Cell | None:
        if value == "" or pd.isna(value):
            return None
        made = WriteOnlyCell(sheet, value)
        made.alignment = wrapped
        if isinstance(value, str):
            made.data_type = "s"
        else:
            made.number_format = "0.00"
        if header:
            made.font = bold
        return made

    sheet.append([cell(name, header=True) for name in frame.columns])
    for number, row in enumerate(frame.itertuples(index=False), 2):
        texts = (
            (text, _WIDTHS.get(name, 12))
            for name, text in zip(frame.columns, row, strict=True)
            if isinstance(text, str)
        )
        sheet.row_dimensions[number].height = min(15 * max(1, *(len(wrap(text, width)) for text, width in texts)), 400)
        sheet.append([*map(cell, row)])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
