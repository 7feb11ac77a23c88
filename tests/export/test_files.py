"""The command, and files as Excel saves them."""

import re
import zipfile

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from support import run, stored_names, write_book
from support.exported import after, calls_of_ours, parts

from panelpoint_xl.export import HasErrors, export, forms
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kit import Fill

CELLS = {"A1": "=GUSSET_AREA(B1,10)", "B1": 1}
NAMES = {"area": "S!$A$1", "t": "S!$B$1"}
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MICROSOFT = "http://schemas.microsoft.com/office/2006/relationships"


@pytest.fixture
def book(tmp_path):
    return write_book(tmp_path / "book.xlsx", CELLS, NAMES)


def patched(path, target, changes, added=None):
    """The file with some text replaced in its parts, and with more parts."""
    contents = {name: content.decode() for name, content in parts(path.read_bytes()).items()} | (added or {})
    for name, old, new in changes:
        contents[name], count = re.subn(old, new, contents[name])
        assert count, old
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return target


def test_the_command_writes_the_copy_with_changed_inputs_and_leaves_the_workbook(book, tmp_path):
    before = book.read_bytes()
    done = run("export", book, "-o", tmp_path / "copy.xlsx", "--set", 't=3/4"')
    assert (done.returncode, done.stderr) == (0, "") and "fully live" in done.stdout
    stored = stored_names(tmp_path / "copy.xlsx")
    assert (stored["t"], stored["area"]) == (0.75, 7.5)
    assert book.read_bytes() == before


def test_the_command_refuses_a_workbook_with_an_error_and_says_which(book, tmp_path):
    done = run("export", book, "-o", tmp_path / "copy.xlsx", "--set", "t=46211")
    assert done.returncode == 1 and not (tmp_path / "copy.xlsx").exists()
    assert "Error in S!A1" in done.stderr and "nothing was exported" in done.stderr


def test_the_workbook_is_never_overwritten_by_any_of_its_names(book, tmp_path):
    before = book.read_bytes()
    (tmp_path / "link.xlsx").hardlink_to(book)
    done = run("export", book, "-o", tmp_path / "link.xlsx")
    assert done.returncode == 2 and "is the workbook itself" in done.stderr
    with pytest.raises(FileError, match="is the workbook itself"):
        export(book).save(book)
    assert book.read_bytes() == before


def test_the_copy_must_be_an_xlsx_and_is_not_exported_again(book, tmp_path):
    with pytest.raises(FileError, match=r"must end in \.xlsx"):
        export(book).save(tmp_path / "copy.xlsm")
    with pytest.raises(FileError, match="exported copy already"):
        export(export(book).content)


def test_a_copy_that_would_disagree_is_not_written(book, monkeypatch):
    monkeypatch.setattr(forms.Form, "result", lambda self, formula: f"1.000001*{formula}")
    with pytest.raises(FileError, match=r"S!A1 would be 10\.00001 in the copy and not 10"):
        export(book)


def test_macros_and_the_link_to_the_add_in_are_left_out(book, tmp_path):
    related = {"externalLinks/externalLink1.xml": f"{OFFICE}/externalLink", "calcChain.xml": f"{OFFICE}/calcChain"}
    related["vbaProject.bin"] = f"{MICROSOFT}/vbaProject"
    relations = "".join(
        f'<Relationship Id="x{i}" Type="{t}" Target="{p}"/>' for i, (p, t) in enumerate(related.items())
    )
    types = '<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>'
    types += '<Override PartName="/xl/externalLinks/externalLink1.xml" ContentType="externalLink+xml"/>'
    link = f'<externalReferences><externalReference xmlns:r="{OFFICE}" r:id="x0"/></externalReferences>'
    add_in = '<Relationships><Relationship Id="a" Type="externalLinkPath" Target="PanelPoint.xlam"/></Relationships>'
    saved = patched(
        book,
        tmp_path / "book.xlsm",
        [
            ("xl/worksheets/sheet1.xml", r"<f>GUSSET_AREA\(B1,10\)", "<f>_xlfn.SINGLE([1]!GUSSET_AREA(B1,10))"),
            ("xl/_rels/workbook.xml.rels", "</Relationships>", f"{relations}</Relationships>"),
            ("xl/workbook.xml", "<definedNames>", f'{link}<definedNames><definedName name="old">[1]!x</definedName>'),
            ("[Content_Types].xml", "</Types>", f"{types}</Types>"),
            ("[Content_Types].xml", r'[\w.-]+\.sheet\.main\+xml"', 'vnd.ms-excel.sheet.macroEnabled.main+xml"'),
        ],
        {f"xl/{part}": "<x/>" for part in related} | {"xl/externalLinks/_rels/externalLink1.xml.rels": add_in},
    )
    content = export(saved).content
    everything = b" ".join(name.encode() + part for name, part in parts(content).items())
    assert not re.findall(rb"vbaProject|macroEnabled|[eE]xternal[LR]|calcChain|xlam|\[1\]|_xlfn", everything)
    assert after(content, {"t": 2})["area"] == 20


def test_shared_formulas_and_one_cell_arrays_are_live(tmp_path):
    cells = {f"A{row}": f"=GUSSET_AREA(B{row},10)" for row in (1, 2)} | {"B1": 1, "B2": 2, "C1": "=GUSSET_HOLE(B2)"}
    sheet = "xl/worksheets/sheet1.xml"
    changes = [
        (sheet, r"<f>(?=GUSSET_AREA\(B1)", '<f t="shared" ref="A1:A2" si="0">'),
        (sheet, r"<f>GUSSET_AREA\(B2,10\)</f>", '<f t="shared" si="0"/>'),
        (sheet, "<f>(?=GUSSET_HOLE)", '<f t="array" ref="C1">'),
    ]
    copy = export(patched(write_book(tmp_path / "plain.xlsx", cells), tmp_path / "book.xlsx", changes))
    result = after(copy.content, {"B2": 0.5})
    assert [result.value(Cell("S", *place)) for place in ((1, 1), (2, 1), (1, 3))] == [10, 5, 0.625]


@pytest.mark.parametrize("rule", ["GUSSET_HOLE(B1)>1", "MAX(TRUSS_FORCES(B1,B1,B1,B1))>1"])
def test_a_call_in_a_conditional_format_is_written_out_or_refused(book, rule):
    workbook = openpyxl.load_workbook(book)
    workbook["S"].conditional_formatting.add("B1", FormulaRule([rule]))
    workbook.save(book)
    if "TRUSS" in rule:
        with pytest.raises(FileError, match="a conditional format or data validation on S"):
            export(book)
    else:
        content = export(book).content
        assert calls_of_ours(content) == [] and b"B1+0.125" in parts(content)["xl/worksheets/sheet1.xml"]


def test_a_blank_template_exports_and_rates_the_joint_that_is_then_typed_in():
    template = find_template("gusset_vdot_lfd")
    blank, filled = template.build(Fill.BLANK), after(template.build(Fill.EXAMPLE), {})
    copy = export(blank)
    empty = after(copy.content, {})
    assert copy.blanks and empty["headline"] == "NO RESULT" and " is blank: it must be" in empty["verdict"]
    known = after(blank, {}).document.constants
    typed = {cell: value for cell, value in filled.document.constants.items() if cell not in known}
    assert after(copy.content, typed)["rf_inventory"] == pytest.approx(filled["rf_inventory"], rel=1e-9)


def test_a_blank_template_whose_results_would_be_stored_is_refused():
    with pytest.raises(HasErrors):
        export(find_template("truss").build(Fill.BLANK))
