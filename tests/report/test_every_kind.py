"""What the report of every kind of workbook promises. A new template is covered without being named here."""

import hashlib
import re

import pytest
from support import WORKBOOKS

from panelpoint import __version__
from panelpoint_xl import recalculate
from panelpoint_xl.formula.address import parse_area
from panelpoint_xl.functions.function import Equation
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Heading, Paragraph, Working
from panelpoint_xl.report.outline import outline
from panelpoint_xl.templates.catalog import all_templates
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

TEMPLATES = all_templates()
TYPED = {
    "bridge": r'#panic("x") $a^2$ *b* _c_ <d> @e \f `g` [h] // i',
    "joint": 'L0 -- U1\'s "fifth" ½ φ ~ ...',
    "computed_by": "=Zoë Müller & Søn",
}


def cells_worked(report):
    """The cells whose equations are printed. Cells with the same working share a row: "Plate!C6, D6"."""
    rows = (row for block in report.blocks if isinstance(block, Working) for row in block.rows)
    places = (row.cell.rpartition("!") for row in rows)
    return {parse_area(cell, sheet).first for sheet, _, cells in places for cell in cells.split(", ")}


@pytest.mark.parametrize("kind", TEMPLATES)
def test_the_package_is_whole_and_keeps_inside_its_margins(kind, printed):
    book = TEMPLATES[kind].describe(Fill.EXAMPLE)
    content = (WORKBOOKS / f"{kind}.xlsx").read_bytes() if TEMPLATES[kind].example else render(book)
    result = recalculate(content, TYPED)
    report = outline(result)
    pages = printed(report)

    assert report.stamp == "", "the workbook is not what its template builds"
    assert pages.past_the_margin() == []
    assert "[U+" not in pages.text
    assert b"pdfaid:part>2<" in pages.path.read_bytes()  # for which Typst refuses a missing glyph
    for number, text in enumerate(pages.texts, 1):
        assert f"Page {number} of {len(pages.texts)}" in text
        assert f"PanelPoint {__version__}" in text and hashlib.sha256(content).hexdigest() in text
        assert all(typed in text for typed in TYPED.values())
    assert "Contents" in pages.texts[0]
    assert all(pages.says(words) for words in (result["headline"], result["verdict"], *result.warnings))

    headings = [block.text for block in report.blocks if isinstance(block, Heading)]
    paragraphs = [block.text for block in report.blocks if isinstance(block, Paragraph)]
    assert {"Summary", "Assumptions", "Sign convention", "Not checked"} <= set(headings)
    assert {note for notes in book.notes.values() for note in notes} <= set(paragraphs)
    assert any(isinstance(block, Drawing) for block in report.blocks)
    assert not any(re.match("A drawing could not|Added to the sheet", text) for text in paragraphs)

    named = {cell for line in book.lines.values() if line.names for cell in line.cells}
    checks = {call.cell for call in result.calls if isinstance(call.function, Equation) and call.cell in named}
    assert checks - cells_worked(report) == set()
