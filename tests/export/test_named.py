"""The copy that keeps its formulas and has the functions as LAMBDA names, held to the engine in IronCalc."""

import re
from functools import cache

import openpyxl
import pytest
from support import WORKBOOKS, run, write_book
from support.exported import after, parts, typed_into
from support.ironcalc import IronCalc

from panelpoint.gusset.methods import METHODS
from panelpoint_xl import recalculate
from panelpoint_xl.export import export
from panelpoint_xl.export.lambdas import library, named_functions
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import MAX_LENGTH, parse
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.store import with_values
from panelpoint_xl.hosts.comparison import disagreements
from panelpoint_xl.report import write_report

JOINT, SMALL = "gusset_fhwa_lrfr", "gusset_vdot_lfd"
WIDTH = 17.5 + 60 / 3**0.5


@cache
def source(kind):
    return (WORKBOOKS / f"{kind}.xlsx").read_bytes()


@cache
def copy_of(kind):
    return export(source(kind), named=True)


def test_each_name_is_within_the_limits_of_excel_and_each_function_has_help():
    names = library(())
    assert {name.function for name in names} - {None} == set(named_functions())
    assert len({name.name.lower() for name in names}) == len(names)
    for name, formula, _ in names:
        assert len(formula) < MAX_LENGTH and parse(formula).function == "LAMBDA", name
        assert all(len(text) <= 255 for text in re.findall(r'"((?:[^"]|"")*)"', formula)), name
        code = re.sub(r'"[^"]*"', "", formula)
        assert not re.search(r"(?i)(?<!_xlfn\.)\b(LAMBDA|LET|ISOMITTED|SWITCH|TEXTJOIN)\(", code), name
        assert not re.search(r"(?i)_xl(pm|op)\.([a-z]{1,3}\d+|r\d*c?\d*|c\d*)\b", code), name


def test_a_joint_keeps_every_formula_and_comes_back_as_unedited(tmp_path):
    original, copy = typed_into(source(SMALL), {}), typed_into(copy_of(SMALL).content, {"plate_thickness": 1})
    assert copy_of(SMALL).stored == [] and copy.formulas == original.formulas
    returned, expected = recalculate(with_values(copy, {})), recalculate(source(SMALL), {"plate_thickness": 1})
    assert (returned.errors, returned.changes, returned.findings) == ([], {}, expected.findings)
    assert returned.verdict == expected.verdict and returned["rf_inventory"] == expected["rf_inventory"]
    assert set(returned.names) - set(expected.names) == {"pp_named_functions"}
    assert not write_report(returned, tmp_path / "joint.pdf")  # no page is stamped


@pytest.mark.proof
def test_ironcalc_rates_a_joint_as_the_engine_does_by_every_method():
    program, ratings = IronCalc(copy_of(JOINT).content), set()
    for method in METHODS:
        changes = {"method": f" {method.lower()}", "plate_thickness": 0.8, "plate_fy": 33, "member_2_dc": 500}
        engine = after(source(JOINT), changes | {"condition": "poor", "fastener_phi_f": 25})
        assert engine.errors == [] and disagreements(engine, program.values_for(engine)) == [], method
        ratings.add(engine["rf_inventory"])
    assert len(ratings) > 2


@pytest.mark.proof
def test_a_solvers_results_are_stored_and_the_copy_warns_once_they_are_out_of_date():
    copy = copy_of("roof_truss_steel")
    assert copy.stored and not after(copy.content, {})["pp_out_of_date"] and recalculate(copy.content).changes == {}
    engine = after(copy.content, {"span": 85})
    found = IronCalc(copy.content).values_for(engine)
    assert found[engine.document.named_area("headline").first] == "OUT OF DATE: NO RESULT"


@pytest.mark.proof
def test_slips_give_no_rating_in_ironcalc_and_the_checks_sheet_names_each():
    slips = {"plate_thickness": 46211, "plate_fy": 36000, "plate_fu": "lots", "member_2_count": 53.5, "method": "L*"}
    engine = after(source(JOINT), slips | {"member_1_dc": None})
    found, document = IronCalc(copy_of(JOINT).content).values_for(engine), engine.document
    assert found[document.named_area("headline").first] == "NO RESULT"
    assert isinstance(found[document.named_area("rf_inventory").first], CellError)
    checks = "\n".join(str(value) for cell, value in found.items() if cell.sheet == "Checks")
    for reason in (
        'Rating method is "L\\*": it must be one of LRFR, LFR, VDOT, MBE',
        "is 46211 in: it must be a number from .* date of a fraction",
        rf"{document.named_area('plate_fy').first}: .*Fy is 36000 ksi: .* psi\?",
        'Fu is "lots": .* type the number alone',
        "member 2: .* is 53.5: it must be a whole number",
        "member 1: .* is blank",
    ):
        assert re.search(reason, checks), reason


def test_the_checks_on_inputs_agree_with_the_add_in(tmp_path):
    values = {"B1": 2, "B2": 2.5, "B3": "poor ", "C1": "Good", "C2": "Very Poor", "C4": "Poor", "D1": "=1>2"}
    calls = [f"PP_NUMBER({given})" for given in ('B1,"whole"', 'B2,"whole"', 'B2,"in",,2', 'B2,"in",B1', 'B9,""')]
    calls += [f"PP_CHOICE({given})" for given in ("B3,C1:C4", '"verypoor",C1:C4', "B9,C1:C4", 'B1,"1|2"', '"o",C1:C4')]
    calls += ['PP_CHOICE("a|b","a|b")', 'PP_CHOICE("*","a|b")', "PP_CHOICE(C1:C2,C1:C4)", "GUSSET_HOLE(B1:B2)"]
    calls += [f'PP_REQUIRE({given},"no")' for given in ("D1", "NOT(D1)", "B1", "B3", "B9", "1/0")]
    calls += ["GUSSET_HOLE(1,B9)", "GUSSET_HOLE(1,)", 'PP_WHY("gusset_hole",1)']
    cells = {f"A{row}": f'=IFERROR({call},"fails")' for row, call in enumerate(calls, 1)}
    book = write_book(tmp_path / "own.xlsx", values | cells)
    copy = export(book, named=True)
    engine = recalculate(book)
    assert copy.stored == [] and disagreements(engine, IronCalc(copy.content).values_for(engine)) == []


def test_text_with_a_unit_becomes_a_number_and_a_link_to_the_add_in_is_dropped(tmp_path):
    cells = {"B1": '7/8"', "B2": 25.4, "A1": "=[1]!GUSSET_HOLE(B1)", "A2": '=GUSSET_HOLE("1 in")+twice'}
    cells["A3"] = '=GUSSET_HOLE(B2&" mm")'
    copy = export(write_book(tmp_path / "own.xlsx", cells, {"twice": "2*GUSSET_HOLE(S!$B$1)"}), named=True)
    assert typed_into(copy.content, {}).formulas[Cell("S", 1, 1)].text == "GUSSET_HOLE(B1)"
    found = IronCalc(copy.content).values_for(after(copy.content, {"B2": 12.7}))
    assert [found[Cell("S", row, 1)] for row in (1, 2, 3)] == pytest.approx([1, 3.125, 0.625])


def test_a_workbook_with_no_calls_gains_the_functions_and_keeps_what_only_excel_computes(tmp_path):
    own = write_book(tmp_path / "own.xlsx", {"A1": "=_xlfn.IMAGE(B1)", "B2": 30}, {"gusset_area": "S!$B$2"})
    done = run("export", own, "--named", "-o", path := tmp_path / "with functions.xlsx")
    assert done.returncode == 0, done.stderr
    assert parts(path.read_bytes())["xl/worksheets/sheet1.xml"].count(b"<f>_xlfn.IMAGE(B1)</f>") == 1
    book = openpyxl.load_workbook(path)
    assert "Fy in ksi" in book.defined_names["GUSSET_BLOCKSHEAR"].comment and "GUSSET_AREA" not in book.defined_names
    assert "W = g + 2 * L * tan(30)" in [cell.value for row in book["Export"] for cell in row]
    book["S"]["A1"] = "=GUSSET_WHITMORE(17.5,gusset_area)"
    book.save(path)
    engine = recalculate(path)
    assert engine.values == {Cell("S", 1, 1): pytest.approx(WIDTH)} == IronCalc(path.read_bytes()).values_for(engine)


def test_a_name_that_hides_a_function_in_use_is_refused(tmp_path):
    own = write_book(tmp_path / "own.xlsx", {"A1": "=GUSSET_HOLE(1)"}, {"gusset_hole": "S!$A$1"})
    with pytest.raises(FileError, match="has a name gusset_hole"):
        export(own, named=True)


def test_a_copy_is_replaced_only_until_someone_has_saved_it_and_is_not_exported_again(tmp_path):
    copy, path = export(write_book(tmp_path / "own.xlsx", {"A1": "=GUSSET_HOLE(1)"}), named=True), tmp_path / "c.xlsx"
    copy.save(path)
    copy.save(path)
    with pytest.raises(FileError, match="exported copy already"):
        export(path)
    openpyxl.load_workbook(path).save(path)
    with pytest.raises(FileError, match="calculations in it"):
        copy.save(path)
