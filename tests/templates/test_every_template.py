"""What every kind of workbook promises. A new template is covered without being named here."""

import re
import zipfile
from functools import cache

import openpyxl
import pytest
from support import WORKBOOKS, tiered

from panelpoint_xl import recalculate
from panelpoint_xl.formula.syntax import parse
from panelpoint_xl.headless.package import Package
from panelpoint_xl.templates.catalog import all_templates
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.kit.render import render

TEMPLATES = all_templates()
EXAMPLES = [kind for kind, template in TEMPLATES.items() if template.example]
ALIKE = ("bridge_howe", "bridge_warren", "gusset_fhwa_lfr", "gusset_mbe")  # when blank, each is like another kind
NEWER_THAN_2016 = re.compile(r"_xlfn|\b(LET|LAMBDA|XLOOKUP|XMATCH|FILTER|SORT|UNIQUE|SEQUENCE|IFS|M..IFS|TEXTJOIN)\(")


@cache
def computed(kind):
    return recalculate(TEMPLATES[kind].build(Fill.EXAMPLE))


def test_the_folder_holds_exactly_the_examples():
    assert sorted(path.stem for path in WORKBOOKS.glob("[!~]*.xlsx")) == sorted(EXAMPLES)


@pytest.mark.parametrize("kind", EXAMPLES)
def test_the_committed_file_is_what_the_template_builds(kind):
    fresh, path = Package(computed(kind).to_bytes(), kind), WORKBOOKS / f"{kind}.xlsx"
    with zipfile.ZipFile(path) as committed:
        for part in committed.namelist():
            old, new = (re.split(rb"<v[ >](.*?)</v>", p) for p in (committed.read(part), fresh.read(part)))
            assert old[::2] == new[::2], f"{part} differs: run scripts/build_workbooks.py"
            for before, after in zip(old[1::2], new[1::2], strict=True):
                # Another machine's linear algebra may differ in the last digits.
                assert before == after or float(before) == pytest.approx(float(after), rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("kind", TEMPLATES)
def test_a_filled_workbook_computes_and_says_what_it_is(kind):
    result = computed(kind)
    assert result.errors == []
    assert (result.kind, result["pp_format_version"]) == (kind, 2)
    assert result["headline"] and result["verdict"] and result.tables
    assert (result.document.sheets[0], result.document.sheets[-2]) == ("Summary", "Notes")
    assert not [cell for cell, formula in result.document.formulas.items() if NEWER_THAN_2016.search(formula.text)]


@pytest.mark.parametrize("kind", tiered(TEMPLATES, ["gusset_vdot_lfd", "truss"], set(TEMPLATES) - set(ALIKE)))
def test_a_blank_workbook_gives_no_result_and_says_why(kind):
    book = TEMPLATES[kind].describe(Fill.BLANK)
    result = recalculate(render(book))
    assert result["headline"] == "NO RESULT"
    assert "#NAME?" not in result["verdict"] and ": " in result["verdict"]
    assert {"Assumptions", "Sign convention", "Not checked"} <= set(book.notes)
    assert all(line.names and line.prompt for line in book.lines.values() if line.role is Role.INPUT)


@pytest.mark.parametrize("kind", EXAMPLES)
def test_it_prints_on_letter_one_page_wide_with_a_chart(kind):
    book = openpyxl.load_workbook(WORKBOOKS / f"{kind}.xlsx")
    assert book["Summary"]._charts
    for sheet in (sheet for sheet in book if sheet.sheet_state == "visible"):
        assert (sheet.page_setup.paperSize, sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight) == (1, 1, 0)
        assert sheet.print_title_rows and "&P" in sheet.oddFooter.right.text


@pytest.mark.parametrize("kind", TEMPLATES)
def test_names_and_formulas_are_within_what_excel_opens(kind):
    document = computed(kind).document
    for name in (defined.name for defined in document.names.values()):
        assert re.fullmatch(r"[A-Za-z_]\w{0,254}", name)
        assert not re.fullmatch(r"[A-Za-z]{1,3}\d+|[Rr]\d*([Cc]\d*)?|[Cc]\d*", name), "it reads as an address"
    for cell, formula in document.formulas.items():
        assert all(len(text) <= 255 for text in re.findall(r'"((?:[^"]|"")*)"', formula.text)), cell
        if formula.text.count(",") >= 255:
            assert all(len(node.children) <= 255 for node in parse(formula.text).walk()), cell
