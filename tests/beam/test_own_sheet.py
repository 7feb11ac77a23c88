"""The manual's stringer, typed into a sheet of one's own."""

import io
import re

import openpyxl
from openpyxl.workbook.defined_name import DefinedName
from pytest import approx
from support import ROOT

from panelpoint_xl import recalculate


def test_each_cell_gives_what_the_manual_shows():
    page = (ROOT / "docs" / "members-and-floor.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (B\d+) \|[^|]+\| `(=.+)` \| ([\d,.]+)", page, re.MULTILINE)
    book = openpyxl.Workbook()
    for cell, formula, _ in rows:
        book.active[cell] = formula
        book.defined_names.add(DefinedName(f"cell_{cell}", attr_text=f"Sheet!$B${cell[1:]}"))
    book.save(saved := io.BytesIO())
    result = recalculate(saved.getvalue())
    assert len(rows) == 10
    for cell, _, shown in rows:
        assert result[f"cell_{cell}"] == approx(float(shown.replace(",", "")), rel=0.003), cell
