"""What Excel stored: a difference from it is said, a macro or a link keeps it, and a stray error withholds nothing."""

import json
import zipfile

import openpyxl
import pytest
from support import WORKBOOKS, run, write_book

from panelpoint_xl import recalculate
from panelpoint_xl.export import HasErrors, export
from panelpoint_xl.formula.address import parse_area
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import Package
from panelpoint_xl.headless.store import with_values
from panelpoint_xl.report.outline import outline

NAMES = {"thickness": "S!$A$1", "other": "S!$A$2", "area": "S!$D$1", "table": "S!$A$1:$A$1"}


def at(address):
    return parse_area(address, "S").first


@pytest.fixture
def saved(tmp_path):
    """A workbook with a stored value for each formula, given as (formula, value)."""

    def save(cells, by="xl"):
        formulas = {address: content for address, content in cells.items() if isinstance(content, tuple)}
        typed = {"A1": 0.5, "A2": 7} | cells | {address: formula for address, (formula, _) in formulas.items()}
        path = write_book(tmp_path / "own.xlsx", typed, NAMES)
        values = {
            at(address): float(value) if type(value) is int else value for address, (_, value) in formulas.items()
        }
        package = Package(with_values(Document(Package.open(path)), values), "")
        book = package.read("xl/workbook.xml").replace(
            b"<workbookPr", f'<fileVersion appName="{by}"/><workbookPr'.encode()
        )
        path.write_bytes(package.replacing({"xl/workbook.xml": book}))
        return path

    return save


def found(result):
    return [(own.code.partition("/")[0], own.level, own.cell) for own in result.findings]


DIFFERING = {
    "B1": ("=A1*2", 1.5),
    "C1": ("=OFFSET(A1,0,1)*10", 15),
    "D1": ("=GUSSET_AREA(A1,C1)", 7.5),
    "E1": ("=D1*2", 15),
    "B2": ('=A2&" kip"', "7.0 kip"),
    "B3": ("=TODAY()", 40_000),
    "C3": ("=B3+1", 40_001),
}


def test_a_difference_is_named_where_it_begins_and_is_a_doubt_if_it_feeds_a_call(saved):
    path = saved(DIFFERING)
    result = recalculate(path)
    assert found(result) == [("differs", "doubt", "S!B1"), ("differs", "note", "S!B2")]
    assert "S!B1 is 1 here, but Excel stored 1.5" in result.findings[0].message
    done = run("recalc", path)
    assert done.returncode == 0 and "Excel stored 1.5" in done.stdout
    assert "Excel stored 1.5" in str(outline(result).blocks)


def test_nothing_is_said_of_what_follows_a_set_input_or_of_a_file_that_excel_did_not_save(saved):
    assert found(recalculate(saved(DIFFERING), {"thickness": 0.75})) == [("differs", "note", "S!B2")]
    assert found(recalculate(saved(DIFFERING), {"thickness": 0.75, "other": ""})) == []
    assert found(recalculate(saved(DIFFERING, by="Calc"))) == []


def test_the_zeros_that_a_script_stores_are_no_values(saved):
    result = recalculate(saved({"B1": ("=A1*2", 0), "B2": ("=MyMacro(A1)", 0)}))
    assert not result.differences and not result.kept and result.value(at("B2")) == CellError("#NAME?")


@pytest.mark.parametrize(
    "formula",
    [
        "=MyMacro(B1)",
        "=[2]Loads!$A$1*thickness",
        "=MyMacro(A:A A1:B1)",
        '=MyMacro(2)+SUM(INDIRECT("table"))',
        "=_xlfn.LET(_xlpm.t,B1,MyMacro(_xlpm.t))",
    ],
)
def test_what_cannot_be_computed_is_kept_until_its_inputs_change(saved, formula):
    path = saved({"B1": ("=A1*2", 1), "C1": (formula, 20), "D1": ("=GUSSET_AREA(0.5,C1)", 10), "F9": 1})
    result = recalculate(path, {"thickness": "0.50"})
    assert (result["area"], result.errors, found(result)) == (10, [], [("kept", "note", "S!C1")])
    changed = recalculate(path, {"thickness": 0.75})
    assert isinstance(changed["area"], CellError) and changed.errors[0].cell == at("C1") and not changed.kept
    assert not recalculate(changed.to_bytes()).kept


def test_a_kept_value_is_listed_and_is_saved_and_exported_as_it_was(saved, tmp_path):
    path = saved({"C1": ("=MyMacro(A1)", 20), "C2": ("=MyMacro()", "top"), "D1": ("=GUSSET_AREA(A2/7,C1)", 20)})
    done = run("recalc", path, "--set", "other=14", "-o", tmp_path / "out.xlsx", "--json")
    assert done.returncode == 0 and [own["cell"] for own in json.loads(done.stdout)["findings"]] == ["S!C1", "S!C2"]
    copy = export(path, {"other": 14})
    copy.save(tmp_path / "copy.xlsx")
    assert "unknown function MYMACRO" in copy.findings[0]
    for name in ("out.xlsx", "copy.xlsx"):
        sheet = openpyxl.load_workbook(tmp_path / name, data_only=True)["S"]
        assert [sheet[cell].value for cell in ("C1", "C2", "D1")] == [20, "top", 40]


@pytest.mark.parametrize("formula", ["=MyMacro(NOW())", "=IFERROR(GUSSET_ARE(1,2),5)", "=MyMacro(B1)", "=C1+1"])
def test_nothing_is_kept_that_follows_the_clock_a_misspelled_call_a_corrected_result_or_itself(saved, formula):
    result = recalculate(saved({"B1": ("=GUSSET_AREA(1,2)", 3), "C1": (formula, 5)}))
    assert not result.kept and result.errors[0].cell == at("C1")


def test_an_export_does_not_revive_a_macros_value_after_its_input_was_set(saved, tmp_path):
    path = saved({"B1": ("=MyMacro(A2)", 9), "B2": ("=MyMacro(A1)", 3), "D1": ("=GUSSET_AREA(A1,20)", 10)})
    export(path, {"other": 8}).save(tmp_path / "copy.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "copy.xlsx", data_only=True)["S"]
    assert (sheet["B1"].value, sheet["B2"].value) == ("#NAME?", 3)


STRAY = {"A1": 0.5, "D1": "=GUSSET_AREA(A1,20)", "F1": "=A1/G1", "F2": "=F1+1", "F3": "=MyMacro()"}


def test_an_error_apart_from_every_call_is_listed_and_withholds_nothing(tmp_path):
    path = write_book(tmp_path / "own.xlsx", STRAY)
    result = recalculate(path)
    assert found(result) == [("stray_error", "note", "S!F1"), ("stray_error", "note", "S!F3")]
    report = outline(result)
    assert not report.stamp and "S!F1 is an error" in str(report.blocks)
    done = run("export", path, "-o", tmp_path / "copy.xlsx")
    assert done.returncode == 0 and "S!F1 is an error" in done.stderr and zipfile.is_zipfile(tmp_path / "copy.xlsx")


@pytest.mark.parametrize(
    "more",
    [
        {"F4": "=D1/G1"},
        {"A1": "=IFERROR(F2,0.5)"},
        {"A1": "=IFERROR(OFFSET(E1,0,1),0.5)"},
        {"F4": "=IF(F1>0,GUSSET_AREA(1,1))"},
    ],
    ids=["fed by a call", "read by a call", "read through OFFSET", "in a cell whose call is not reached"],
)
def test_an_error_that_a_call_reads_or_feeds_still_withholds(tmp_path, more):
    path = write_book(tmp_path / "own.xlsx", STRAY | more)
    assert outline(recalculate(path)).void
    with pytest.raises(HasErrors):
        export(path)


def test_a_template_keeps_its_verdict_beside_a_stray_error_on_an_added_sheet_only(tmp_path):
    book = openpyxl.load_workbook(WORKBOOKS / "gusset_vdot_lfd.xlsx")
    book.create_sheet("Mine")["A1"] = "=1/0"
    book.save(tmp_path / "added.xlsx")
    result = recalculate(tmp_path / "added.xlsx")
    assert result.verdict and ("stray_error", "note", "Mine!A1") in found(result)
    book = openpyxl.load_workbook(tmp_path / "added.xlsx")
    book["Summary"]["Z99"] = "=1/0"
    book.save(tmp_path / "added.xlsx")
    assert recalculate(tmp_path / "added.xlsx").withheld
