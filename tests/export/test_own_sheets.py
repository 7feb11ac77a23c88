"""A user's own sheet of our functions, exported and then changed."""

import math
import re

import pytest
from support import write_book
from support.exported import after, calls_of_ours, typed_into

from panelpoint_xl import recalculate
from panelpoint_xl.export import HasErrors, export
from panelpoint_xl.formula.address import Cell, shifted
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.document import Formula

A1 = Cell("S", 1, 1)
TAN_30 = math.tan(math.radians(30))


@pytest.fixture
def copy_of(tmp_path):
    def exported(cells, names=None):
        copy = export(write_book(tmp_path / "book.xlsx", cells, names))
        assert calls_of_ours(copy.content) == []
        return copy

    return exported


def first(copy, **changes):
    return after(copy.content, changes).value(A1)


def fails(copy, **changes):
    return isinstance(first(copy, **changes), CellError)


def test_a_call_reads_as_its_checks_and_its_equation(copy_of):
    copy = copy_of({"A1": "=2*GUSSET_WHITMORE(gage,32)", "B1": 17.5}, {"gage": "S!$B$1"})
    text = typed_into(copy.content, {}).formulas[A1].text
    assert text.startswith("2*(IF(AND(ISNUMBER(gage),") and text.endswith(",gage+2*32*TAN(RADIANS(30)),#VALUE!))")
    assert first(copy, B1=10) == pytest.approx(2 * (10 + 64 * TAN_30))


@pytest.mark.parametrize(
    "operand",
    [
        "B1",
        "(B1)",
        "IF(C1>0,B1,C1)",
        "INDEX(B1:C1,1)",
        "IF(C1>0,IF(C1>-100,IF(C1>-200,IF(C1>-300,IF(C1>-400,B1,C1),C1),C1),C1),C1)",
        "IF(C1>0,B1,GUSSET_HOLE(C1))",
    ],
)
def test_what_is_not_a_number_never_becomes_one(copy_of, operand):
    """Nought is a valid gage, so a blank or text that was read as 0 would pass."""
    copy = copy_of({"A1": f"=GUSSET_WHITMORE({operand},32)", "B1": 17.5, "C1": 1})
    assert first(copy, B1=0) == pytest.approx(64 * TAN_30)
    for slip in (None, "", " ", "n/a", "7/8", "12", True, -1, 46211, CellError("#DIV/0!")):
        assert fails(copy, B1=slip), slip


def test_a_failed_limit_state_does_not_drop_out_of_a_minimum(copy_of):
    copy = copy_of({"A1": "=MIN(GUSSET_AREA(GUSSET_HOLE(B1),10),500)", "B1": 1})
    assert first(copy, B1=0.75) == pytest.approx(8.75)
    assert fails(copy, B1=None)


def test_the_method_is_matched_in_any_case_and_nothing_else_is(copy_of):
    copy = copy_of({"A1": "=GUSSET_FRACTURE(B1,58,10)", "B1": "LRFR"})
    assert first(copy, B1=" l r f r\xa0") == pytest.approx(0.8 * 58 * 10)
    assert first(copy, B1="vdot") == pytest.approx(580)
    for slip in (None, "LFR", "LRFD", "*", 1):  # LFR has no such check
        assert fails(copy, B1=slip), slip


def test_an_argument_that_is_left_out_takes_the_default_of_the_method(copy_of):
    copy = copy_of({"A1": "=GUSSET_SHEARYIELD(B1,36,10,,0.5)", "B1": "LRFR"})
    assert first(copy, B1="MBE") == pytest.approx(0.5 * 0.58 * 36 * 10 * 0.88)


def test_inputs_typed_with_units_become_numbers_and_are_listed(copy_of):
    copy = copy_of({"A1": '=GUSSET_AREA(B1,C1)+GUSSET_HOLE("25.4 mm")', "B1": '7/8"', "C1": "1'-6 1/2\""})
    constants = typed_into(copy.content, {}).constants
    assert (constants[Cell("S", 1, 2)], constants[Cell("S", 1, 3)]) == (0.875, 18.5)
    assert {'7/8"', "0.875 in"} <= {value for cell, value in constants.items() if cell.sheet == "Export"}
    assert first(copy, B1=0.5) == pytest.approx(0.5 * 18.5 + 1.125)


@pytest.mark.parametrize("other", ['=PP_NUMBER(B1,"ft")', '="t = "&B1', '=IF(C1,PP_NUMBER(B1,"ft"),0)'])
def test_text_stays_where_a_number_would_change_another_cell(copy_of, other):
    copy = copy_of({"A1": "=GUSSET_AREA(B1,10)", "A2": other, "B1": "76.2 mm"})
    assert copy.converted == []
    result = after(copy.content, {"C1": True})
    assert result.value(A1) == pytest.approx(30)
    assert result.value(Cell("S", 2, 1)) in (pytest.approx(0.25), "t = 76.2 mm")
    assert fails(copy, B1="50 mm")


def test_a_unit_that_reaches_a_call_through_a_formula_is_read(copy_of):
    copy = copy_of({"A1": '=GUSSET_AREA(B2,C1&" mm")', "B1": "1/2 in", "B2": "=B1", "C1": 254})
    assert first(copy, C1=508) == pytest.approx(10)
    assert first(copy, B1=2) == pytest.approx(20)
    assert fails(copy, B1="3/4 in") and fails(copy, C1=None)


def test_pp_number_keeps_limits_that_are_in_cells(copy_of):
    copy = copy_of({"A1": '=PP_NUMBER(B1,"whole",C1,D1)', "B1": 3, "C1": 1, "D1": 5})
    assert first(copy, B1=7, D1=8) == 7
    assert fails(copy, B1=7) and fails(copy, B1=2.5) and fails(copy, C1=None)


@pytest.mark.parametrize("options", ['"Good|Very poor"', '{"Good","Very poor"}', "C1:C3", "D5:F5"])
def test_pp_choice_gives_the_spelling_of_its_list(copy_of, options):
    lists = {"C1": "Good", "C2": "Very poor", "D5": "Good", "F5": "Very poor"}
    copy = copy_of({"A1": f"=PP_CHOICE(B1,{options})", "B1": "good", **lists})
    assert (first(copy), first(copy, B1="VERYPOOR ")) == ("Good", "Very poor")
    for slip in (None, "*", "G??d", "Fair"):
        assert fails(copy, B1=slip), slip


def test_pp_require_and_pp_why_still_work(copy_of):
    why = '=PP_WHY("GUSSET_NETLENGTH",C1,8,1.125)'
    copy = copy_of({"A1": '=PP_REQUIRE(B1,"no")', "B1": True, "A2": why, "C1": 5})
    assert first(copy) == "OK" and all(fails(copy, B1=slip) for slip in (False, None, "TRUE"))
    reasons = [after(copy.content, {"C1": length}).value(Cell("S", 2, 1)) for length in (50, 5, None)]
    assert reasons[:2] == ["", "the holes are wider than their plane"]
    assert re.match(r"length .* is blank: it must be a number from", reasons[2])


def test_deep_nesting_and_many_calls_stay_within_the_limits_of_excel(copy_of):
    nested = "B1"
    for _ in range(30):
        nested = f"GUSSET_MEANLENGTH({nested},B1,B1)"
    many = "+".join(["GUSSET_BUCKLING(C1,36,0.875,50,B1)"] * 40)
    copy = copy_of({"A1": f"={nested}", "A2": f"={many}", "B1": 12, "C1": "LRFR"})
    result = after(copy.content, {"B1": 0})
    assert max(len(formula.text) for formula in result.document.formulas.values()) < 8192
    assert first(copy, B1=7) == pytest.approx(7)
    assert result.value(Cell("S", 2, 1)) == pytest.approx(40 * 0.9 * 36 * 0.875 * 50)
    assert fails(copy, B1=None)


def test_a_branch_that_is_not_in_use_leaves_no_error_and_works_once_it_is(copy_of):
    copy = copy_of({"A1": '=IF(B1>0,GUSSET_AREA(GUSSET_HOLE(INDEX(C1:D1,B1)),10),"n/a")', "B1": 0, "C1": 1})
    assert recalculate(copy.content).errors == []
    assert first(copy, B1=1) == pytest.approx(11.25)
    assert fails(copy, B1=2)


def test_a_formula_that_is_filled_down_follows_its_row_or_fails(copy_of):
    cells = {"A1": "=GUSSET_AREA(C1,10)", "B1": "=GUSSET_AREA(GUSSET_HOLE(C1),10)", "C1": 1, "C2": 0.5}
    document = typed_into(copy_of(cells).content, {})
    for column in (1, 2):
        document.formulas[Cell("S", 2, column)] = Formula(shifted(document.formulas[Cell("S", 1, column)].text, 1, 0))
    result = Recalculation(document)
    assert result.value(Cell("S", 2, 1)) == 5
    assert result.value(Cell("S", 2, 2)) == CellError("#REF!")  # its working cell still reads row 1


def test_an_argument_that_depends_on_its_own_place_stays_there(copy_of):
    copy = copy_of({"A3": "=GUSSET_AREA(GUSSET_HOLE(C1:C4*1),GUSSET_MEANLENGTH(ROW(),3,3))", "C1": 0.5, "C3": 1})
    assert after(copy.content, {"C3": 0.875}).value(Cell("S", 3, 1)) == pytest.approx(3)


def test_a_name_that_calls_a_function_is_written_out(copy_of):
    copy = copy_of({"A1": "=twice+1", "B1": 1}, {"hole": "GUSSET_HOLE(S!$B$1)", "twice": "2*hole"})
    result = after(copy.content, {"B1": 0.875})
    assert (result.value(A1), result.names["hole"]) == (3, 1)


def test_sheets_of_the_same_names_as_ours_are_left_alone(copy_of):
    copy = copy_of({"A1": "=GUSSET_AREA(GUSSET_HOLE(workings!A1),Export!A1)", "workings!A1": 1, "Export!A1": 8})
    assert recalculate(copy.content).document.sheets == ["S", "workings", "Export", "Export 2", "Workings 2"]
    assert first(copy) == 9


@pytest.mark.parametrize("formula", ["=GUSSET_HOLE(B1)", "=GUSSET_HOLE(99)", "=IFERROR(NOSUCH(1),0)", "=A1+1"])
def test_a_sheet_with_an_error_is_refused(copy_of, formula):
    with pytest.raises(HasErrors) as refusal:
        copy_of({"A1": formula})
    assert refusal.value.result.errors[0].cell == A1
