"""What the report of every kind of workbook promises. A new template is covered without being named here."""

import hashlib
import io
import re
import zipfile
from functools import cache

import pytest
from pypdf import PdfReader
from support import WORKBOOKS, tiered
from support.reports import assert_sound, blocks

from panelpoint import __version__
from panelpoint.bridge.example_drawings import with_drawings
from panelpoint.bridge.forms import Form
from panelpoint_xl import recalculate
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Heading, Table
from panelpoint_xl.report.outline import outline
from panelpoint_xl.templates.catalog import all_templates
from panelpoint_xl.templates.kinds.bridge import sized_book
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

TEMPLATES = all_templates()
ALIKE = ("bridge_warren", "bridge_howe", "gusset_fhwa_lfr")  # other examples on a template that is tested already
RESULTS = ("rf_inventory", "stress_ratio", "preliminary_max_ratio", "csi_max", "hold_down", "max_tension")
TYPED = {
    "bridge": r'#panic("x") $a^2$ *b* _c_ <d> @e \f `g` [h] // i',
    "joint": 'L0 -- U1\'s "fifth" ½ φ ~ ...',
    "computed_by": "=Zoë Müller & Søn",
}
MOST_PAGES = {
    "gusset_fhwa_lrfr": 12,
    "gusset_fhwa_lfr": 12,
    "gusset_vdot_lfd": 14,
    "gusset_layout": 18,
    "roof_truss_steel": 20,
    "roof_truss_wood": 28,
    "chord_splice_i35w": 30,
}
# A signed calculation has no first person, no hint on typing, and no British spelling.
OUT_OF_PLACE = re.compile(r"\b(we|our|ours|leave blank|yellow|centre|fibre|anticlockwise|no real bridge)\b", re.I)


@cache
def example(kind):
    template = TEMPLATES[kind]
    if kind == "bridge":  # which starts with no loads and no joints
        book = sized_book(Fill.NEW, "", with_drawings(Form("pratt", 4, 60, 14).bridge()))
        book.set_inputs({"truss_spacing": 20, "roadway_width": 16, "deck_dc": 1.2, "deck_dw": 0.2})
        return render(book)
    return (WORKBOOKS / f"{kind}.xlsx").read_bytes() if template.example else render(template.describe(Fill.EXAMPLE))


@pytest.mark.parametrize("kind", tiered(TEMPLATES, set(TEMPLATES) - set(ALIKE)))
def test_the_package_is_whole_and_multiplies_out(kind, printed):
    content = example(kind)
    result = recalculate(content, TYPED)
    report = assert_sound(result)
    pages = printed(report)

    assert pages.past_the_margin() == []
    assert "[U+" not in pages.text
    assert b"pdfaid:part>2<" in pages.path.read_bytes()  # for which Typst refuses a missing glyph
    for number, text in enumerate(pages.texts, 1):
        assert f"Page {number} of {len(pages.texts)}" in text
        assert f"PanelPoint {__version__}" in text and hashlib.sha256(content).hexdigest() in text
        assert all(typed in text for typed in TYPED.values())
    assert "Contents" in pages.texts[0]
    assert all(pages.says(words) for words in (result["headline"], result.verdict, *result.warnings))
    assert blocks(report, Drawing)

    pdf = PdfReader(pages.path)
    marks = [(mark.title, pdf.get_destination_page_number(mark) + 1) for mark in pdf.outline if isinstance(mark, dict)]
    chapters = [heading.text for heading in blocks(report, Heading) if heading.level == 1]
    assert all(title.endswith(chapter) for (title, _), chapter in zip(marks, ["Cover", *chapters], strict=True))
    assert [page for _, page in marks[:3]] == [1, 2, 3], "the governing check is not whole on page 2"
    assert len(pages.texts) <= MOST_PAGES.get(kind, 40)
    assert "Added notes and calculations" not in chapters and pages.says("Not checked")
    assert OUT_OF_PLACE.findall(pages.text) == []


def typed_over(content, cell, value):
    """The workbook with a number in place of one cell's formula. openpyxl would take ten times as long."""
    with zipfile.ZipFile(io.BytesIO(content)) as book, zipfile.ZipFile(saved := io.BytesIO(), "w") as edited:
        sheets = re.findall(r'<sheet [^>]*name="([^"]+)"', book.read("xl/workbook.xml").decode())
        for name in book.namelist():
            part = book.read(name)
            if name == f"xl/worksheets/sheet{sheets.index(cell.sheet) + 1}.xml":
                typed = f'<c r="{cell.a1}"><v>{value}</v></c>'
                part = re.sub(f'<c r="{cell.a1}".*?</c>', typed, part.decode(), count=1).encode()
            edited.writestr(name, part)
    return saved.getvalue()


@pytest.mark.proof
@pytest.mark.parametrize("kind", [kind for kind in TEMPLATES if kind not in ALIKE])
def test_a_result_that_is_typed_over_is_stamped_and_both_values_are_printed(kind):
    sound = recalculate(example(kind))
    name = next(name for name in RESULTS if sound.get(name) is not None)
    value = sound[name]
    cell = sound.document.named_area(name).first
    report = outline(recalculate(typed_over(example(kind), cell, 7.75)))
    assert report.stamp == "EDITED WORKBOOK: 1 cell differs from the template"
    differing = next(table for table in blocks(report, Table) if "This report" in (own.text for own in table.header))
    (row,) = (row for row in differing.rows if row[0].text == str(cell))
    assert (float(row[2].text), row[3].text) == (pytest.approx(value, rel=1e-6), "7.75")
