"""A formula gives what Excel gives, or is refused by cell."""

import random

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table
from support import causes, write_book

from panelpoint_xl import evaluate, recalculate
from panelpoint_xl.formula.address import Cell, shifted
from panelpoint_xl.formula.syntax import FormulaError, parse
from panelpoint_xl.functions.cells import CellError

DATA = {"A1": 1, "A2": 2, "A3": 3, "Other!A1": 10, "Last one!A1": 100}
NAMES = {"column": "S!$A$1:$A$3", "width": "GUSSET_WHITMORE(S!$A$1,0)*2", "rate": "0.5", "loop": "loop+1"}
THROUGH = {
    "Other!B3": "=IFERROR(OFFSET(S!A1,8,2),7)",
    "Other!B4": '=IFERROR(INDIRECT("S!C"&9),7)',
    "Other!B5": '=COUNT(INDIRECT("S!R9C3",FALSE),S!A1)',
    "Other!B6": "=COUNT(S!B8:INDEX(S!D:D,10))",
}


@pytest.fixture
def compute(tmp_path):
    return lambda cells: recalculate(write_book(tmp_path / "own.xlsx", DATA | cells, NAMES))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('=IF(0.1*3/0.3<=1,"OK","NG")', "OK"),
        ("=0.1+0.2=0.3", True),
        ("=1.00000000000001>1", True),
        ("=SUMPRODUCT((A1:A3*0.1<=0.3)*A1:A3)", 6),
        ("=FLOOR(0.3,0.1)", 0.3),
        ("=FLOOR(0.39,0.1)", pytest.approx(0.3)),
        ("=CEILING(0.1*3,0.1)", 0.3),
        ("=CEILING(2.1,1)", 3),
        ("=INT(4.35*100)", 435),
        ("=INT(-1.5)", -2),
        ("=_xlfn.FLOOR.PRECISE(0.7,0.1)+_xlfn.CEILING.PRECISE(0.1*3,0.1)", 1),
        ("=141.4-100.1-41.3", 0),
        ("=1-0.99999999999999", pytest.approx(1e-14, rel=0.01, abs=0)),
        ('=SUMPRODUCT(A1:A3,{10;"20";30})', 100),
        ("=SUBTOTAL(109,A1:A3)", 6),
        ('=CONVERT(1,"in","mm")+VALUE("2")+IFERROR(VALUE("none"),0)', pytest.approx(27.4)),
        ('=TEXT(45000,"mmm d, yyyy")&TEXT(-1.5,"0.0 ""in"";(0.0)")', "Mar 15, 2023(1.5)"),
        ('="t="&0.1+0.2', "t=0.3"),
        ('=CONCATENATE(1/3," ",1E+21," ",TRUE)', "0.333333333333333 1E+21 TRUE"),
        ('=TEXT(1234.5,"#,##0.00")', "1,234.50"),
        ("=A1:A3*2", 4),
        ("=column*2", 4),
        ("=ABS(column)", 2),
        ("=SUM(A1:A3*2)", 4),
        ("=SUM(column)", 6),
        ("=_xlfn.SINGLE(A1:A3)", 2),
        ("=SUM({1,2,3}*2)", 12),
        ("=SUMPRODUCT(--ISNUMBER(A1:A5))", 3),
        ("=SUMPRODUCT(LEN(A1:A5),ROW(A1:A5))", 6),
        ("=SUM(S:Other!A1)", 11),
        ("=SUM('S:Last one'!A1)", 111),
        ("=SUM(A:A)+other!a1", 16),
        ("=width+rate", 2.5),
        ('="A1"&"say ""A2"""', 'A1say "A2"'),
        ("=-2^2", 4),
        ("=gusset_whitmore(A3,0)", 3),
        ("=[1]!GUSSET_WHITMORE(A3,0)", 3),
        (r"='C:\Users\Zoë\AddIns\PanelPoint.xlam'!GUSSET_WHITMORE(A3,0)", 3),
        ("=PanelPoint.xlam!GUSSET_WHITMORE(A3,0)", 3),
        ("=_xludf.GUSSET_WHITMORE(A3,0)", 3),
        ("=_xlfn.SINGLE([1]!GUSSET_WHITMORE(A3,0))", 3),
        ('=GUSSET_SHEARYIELD("MBE",36,10,,)', pytest.approx(183.744)),
    ],
)
def test_a_formula_gives_what_excel_gives(compute, formula, expected):
    result = compute({"C2": formula})
    assert (result.value(Cell("S", 2, 3)), result.errors) == (expected, [])


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("=A1:A3*2", "one value is needed"),
        ("=INDEX(A1:A3,0,1)", "one value is needed"),
        ("=IFERROR(C9+1,0)", "circular reference"),
        ('=TEXT(12345,"0+00")', "TEXT cannot use"),
        ('=TEXT(0.5,"[<1]0.000;0.0")', "TEXT cannot use"),
        ('=IFERROR(CONVERT(1,"gal","l"),0)', "use PP_NUMBER"),
        ('=IFERROR("7/8"*2,0)', "for a date"),
        ('=IFERROR(VALUE("1-1/2"),0)', "for a date"),
        ('=IFERROR(CELL("width",A1),0)', "unknown function CELL"),
        ('=IFERROR(INDIRECT("[loads.xlsx]S!A1"),0)', "link to another workbook"),
        ("=IFERROR(SUMIF(A1:A3),0)", "too few"),
        ("=loop", "circular reference"),
        ("=IFERROR(GUSSET_WHITMOR(1,2),0)", "Did you mean GUSSET_WHITMORE"),
        ("=IFERROR(colum,0)", "Did you mean column"),
        ("=IFERROR([2]Sheet1!A1,0)", "link to another workbook"),
        (r"='C:\loads\[forces.xlsx]Sheet1'!A1", "link to another workbook"),
        ("=Gone!A1", "sheet that this workbook lacks"),
        ("=SUM(A1:A3 A2:B2)", "cannot be read"),
        ("=SUM(D1:ZZ1000000)", "over the limit"),
        ("=" + "(" * 70 + "1" + ")" * 70, "levels deep"),
        ("=" + "+".join("1" * 3000), "operations deep"),
    ],
)
def test_what_cannot_be_computed_is_refused_by_cell_and_cannot_be_hidden(compute, formula, reason):
    result = compute({"C9": formula, "Other!B1": "=IFERROR(S!C9,7)", "Other!B2": "=A1*2"} | THROUGH)
    assert str(result.errors[0].cell) == "S!C9" and reason in result.errors[0].message
    assert all(isinstance(result.value(Cell("Other", row, 2)), CellError) for row in (1, 3, 4, 5, 6))
    assert result.value(Cell("Other", 2, 2)) == 20


def test_an_array_formula_keeps_to_its_range(compute, tmp_path):
    cells = {"C1": ArrayFormula("C1:C2", "=A1:A3*2"), "D1": ArrayFormula("D1:E4", "=A1:A3*2"), "F1": "=SUM(C1:C3)"}
    compute(cells).save(tmp_path / "saved.xlsx")
    again = recalculate(tmp_path / "saved.xlsx", {})
    sheet = openpyxl.load_workbook(tmp_path / "saved.xlsx", data_only=True)["S"]
    assert [[cell.value for cell in row] for row in sheet["C1:F4"]] == [
        [2, 2, 2, 6],
        [4, 4, 4, None],
        [None, 6, 6, None],
        [None, "#N/A", "#N/A", None],
    ]
    assert "larger than its result" in causes(again)[0]


def test_a_subtotal_leaves_out_hidden_rows_or_is_refused_where_it_might_not(tmp_path):
    cells = {"B1": "=SUBTOTAL(109,A1:A4)", "B3": "=SUBTOTAL(9,A1:A3)", "A4": "=SUBTOTAL(109,A1:A3)"}
    book = openpyxl.load_workbook(write_book(tmp_path / "own.xlsx", DATA | cells))
    book["S"].row_dimensions[2].hidden = True
    book.save(tmp_path / "own.xlsx")
    result = recalculate(tmp_path / "own.xlsx")
    assert result.value(Cell("S", 1, 2)) == 4 and "hidden rows" in causes(result)[0]


def test_table_references_are_resolved(tmp_path):
    cells = {"A1": "Gage", "B1": "Width", "A2": 3, "A3": 5, "D1": "=SUM(Joints[Width])+ROWS(Joints[#All])"}
    cells |= dict.fromkeys(("B2", "B3"), "=GUSSET_WHITMORE(Joints[[#This Row],[Gage]],0)")
    book = openpyxl.load_workbook(write_book(tmp_path / "table.xlsx", cells))
    book["S"].add_table(Table(displayName="Joints", ref="A1:B3"))
    book.save(tmp_path / "table.xlsx")
    assert recalculate(tmp_path / "table.xlsx").value(Cell("S", 1, 4)) == 11


def test_names_that_hold_formulas_have_values(compute):
    names = compute({}).names
    assert (names["width"], names["rate"], names["column"]) == (2, 0.5, [[1], [2], [3]])


def test_each_error_names_its_cause(compute):
    result = compute({"B1": "=1/Z9", "B2": "=B1+1", "B3": "=GUSSET_WHITMORE(B2,1)", "B4": "=GUSSET_WHITMORE(Z9,1)"})
    assert [str(problem.cause) for problem in result.errors] == ["S!B1", "S!B4", "S!B1", "S!B1"]
    assert "divides by zero" in causes(result)[0] and "gage (distance" in causes(result)[1]


def test_ctrl_c_inside_a_function_is_not_swallowed(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("panelpoint_xl.functions.function.Equation.call", interrupted)
    with pytest.raises(KeyboardInterrupt):
        evaluate("=GUSSET_WHITMORE(1,2)")


def test_a_copied_formula_moves_only_its_relative_references():
    assert (
        shifted("A1+$B1+C$1+SUM(D:D,2:3)+LOG10('Q1 A1'!E5)&\"A1\"", 2, 1)
        == "B3+$B3+D$1+SUM(E:E,4:5)+LOG10('Q1 A1'!F7)&\"A1\""
    )


def random_formula(rng, depth):
    """A formula, and its value by Python."""
    if depth == 0:
        return rng.choice(
            [("2", 2), ("0.5", 0.5), ("A2", 2), ("$A$3", 3), ("Other!A1", 10), ("rate", 0.5), ('LEN("A1,(""")', 5)]
        )
    (a, x), (b, y), (c, z) = (random_formula(rng, rng.randrange(depth)) for _ in range(3))
    return rng.choice(
        [
            (f"({a} + {b}*{c})", x + y * z),
            (f"({a}-{b}-{c})", x - y - z),
            (f"(-{a}*{b}%)", -x * y / 100),
            (f"MAX( {a},{b})", max(x, y)),
            (f"IF({a}+1E-7>={b},{c},{a})", z if x + 1e-7 >= y else x),
            (f"[1]!GUSSET_WHITMORE(MIN(ABS({a}),9)+1,0)", min(abs(x), 9) + 1),
        ]
    )


def test_rewriting_keeps_the_value_of_random_formulas(compute):
    rng = random.Random(3)
    formulas = [random_formula(rng, 4) for _ in range(500)]
    result = compute({f"C{row}": f"={text}" for row, (text, _) in enumerate(formulas, 1)})
    for row, (text, value) in enumerate(formulas, 1):
        assert result.value(Cell("S", row, 3)) == pytest.approx(value, abs=1e-9), text


def test_a_mangled_formula_gives_a_value_or_a_clear_error():
    rng, outcomes = random.Random(4), set()
    for _ in range(1500):
        text = list(random_formula(rng, 2)[0])
        for _ in range(rng.randint(1, 3)):
            text.insert(rng.randrange(len(text)), rng.choice("()\"',:;!{}[]#%&@ $=<é\\"))
            text.pop(rng.randrange(len(text)))
        formula = "".join(text)
        try:
            assert str(parse(formula)).replace(" ", "") == formula.removeprefix("=").replace(" ", "")
            value = evaluate(formula)
        except FormulaError as error:
            value = CellError("#VALUE!", str(error))
        assert not isinstance(value, CellError) or (value.reason and "internal" not in value.reason), formula
        outcomes.add(type(value))
    assert {float, CellError} <= outcomes
