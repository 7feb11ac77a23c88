"""Kinds of formula that engineers' own sheets hold. The values follow Microsoft's documentation."""

import math
import sys

import pytest
from support.formulas import RESULT, about, computed, document_of

from panelpoint_xl import Recalculation, evaluate
from panelpoint_xl.formula.address import Cell, parse_area
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.document import Formula, ListTable

CELLS = {
    "A1:B6": ["d", "area", 0.5, 0.196, 0.75, 0.442, 0.75, 0.443, 1, 0.785, 0.875, 0.601],  # the last is out of order
    "C1:C5": ["A36", "a36", "A7", "A*", None],
    "D1:D5": [5, "5", True, '=""', "=1/0"],
    "E1:E3": [9, 6, 2],
    "F1": "=GUSSET_AREA(-1,2)",
    "G1": "bolts",
}
NAMES = {"bolts": "Sheet!$A$2:$B$5", "twice": "Sheet!$E$1:$E$3*2", "first_two": "OFFSET(Sheet!$E$1,0,0,2)"}

LOOK_UPS = {
    '=COUNT("2",TRUE,"x")+COUNTA(1,)': 4,
    '=SUM(IF(E1>0,"",0),2)': "#VALUE!",
    "=XMATCH(5,E1:E3,1)": 2,
    '=MINIFS(D4:D5,E1:E2,">0")': "#DIV/0!",
    "=RANK(5,E1:E3)": "#N/A",
    "=VLOOKUP(0.8,A1:B40,2)": 0.443,
    "=VLOOKUP(0.75,A:B,2,TRUE)": 0.443,
    "=VLOOKUP(0.75,A:B,2,)": 0.442,
    "=VLOOKUP(0.6,A1:B6,2)": 0.196,
    "=VLOOKUP(0.1,A1:B6,2)": "#N/A",
    "=VLOOKUP(H9,A1:B40,2,FALSE)": "#N/A",
    '=VLOOKUP("0.5",A1:B6,2,FALSE)': "#N/A",
    "=VLOOKUP(0.5,A1:B6,3,FALSE)": "#REF!",
    "=LOOKUP(1E99,E1:E200)": 2,
    "=LOOKUP(2,1/(A1:A40=0.75),B1:B40)": 0.443,
    "=LOOKUP(5,{1,4,9;10,40,90})": 40,
    "=MATCH(5,E1:E9,-1)": 2,
    '=MATCH("a?",C1:C5,0)': 3,
    '=MATCH("A~*",C1:C5,0)': 4,
    "=MATCH(TRUE,D1:D5,0)": 3,
    "=MATCH(1,{TRUE,1},0)": 2,
    "=XLOOKUP(0.75,A2:A9,B2:B9,,0,-1)": 0.443,
    "=XLOOKUP(0.8,A2:A9,B2:B9,,1)": 0.601,
    '=XLOOKUP(2,A2:A6,B2:B6,"none",1)': "none",
    '=XLOOKUP("A*",C1:C4,A1:A4)': 0.75,
    '=XLOOKUP("A?",C1:C4,B1:B4,,2)': 0.442,
    "=XLOOKUP(7,E1:E3,E1:E3,,-1,-2)": 6,
    "=XLOOKUP(0.9,A2:A5,B2:B5,,1,2)": 0.785,
    "=XLOOKUP(H9,E:E,A:A)": 0.75,
    "=SUM(XLOOKUP(1,A2:A6,A2:B6))": 1.785,
    "=SUM(INDEX(A2:B3,0,1))": 1.25,
    "=SUM(E1:INDEX(E:E,2))": 15,
    "{=SUM(INDEX({1,2;3,4},2))}": 7,
}
CRITERIA = {
    '=SUMIF(G1:G1,"bolts",F1:F1)': "#VALUE!",
    '=SUMIF(G1:G1,"nuts",F1:F1)': 0,
    '=SUMIF(A2:A6,">0.75",B2)': 1.386,
    "=COUNTIF(D1:D5,5)": 2,
    '=COUNTIF(D1:D5,"<>5")': 4,
    '=COUNTIF(D1:D5,">4")': 1,
    "=COUNTIF(D1:D5,D5)": 1,
    '=COUNTIF(D1:D6,"")': 2,
    '=COUNTIF(D1:D6,"=")': 1,
    '=COUNTIF(D1:D6,"<>")': 5,
    '=COUNTIF(C1:C5,"a*")': 4,
    '=COUNTIF(C:C,"<>A36")': 2**20 - 2,
    "=COUNTBLANK(D1:D6)": 2,
    "=SUMPRODUCT(1/COUNTIF(C1:C3,C1:C3))": 2,
    "=SUM(COUNTIF(A2:A6,{0.5,0.75}))": 3,
    '=MAXIFS(B2:B6,A2:A6,"<1",A2:A6,"<>"&0.875)': 0.443,
    '=AVERAGEIF(E1:E3,">99")': "#DIV/0!",
    '=SUMIFS(B2:B6,A2:A5,">0")': "#VALUE!",
}
ARGUMENTS = {
    "=IF(TRUE,)+IF(FALSE,1,)": 0,
    "=SUM(OFFSET(E1:E2,1,,,))": 8,
    "=ADDRESS(2,3,,)": "$C$2",
    "=SUM(SEQUENCE(3,,4))": 15,
    "=INDEX(SORT(E1:E3,,),1)": 2,
    "=SUM(TAKE(A2:B3,,1))": 1.25,
    "=_xlfn.CEILING.MATH(2.1,,)": 3,
    "=ROUND(2.5,)": 3,
    "=MAX(IF(E1>1,D2,0))": 0,
    '=MAX("12",TRUE)': 12,
    "=SUM(D1:D4)": 5,
    "=AVERAGE(E1:E9,)": 4.25,
    "=MID(D3,2,2)&LEN(1/3)": "RU17",
    "{=SUM(_xlfn.IFS(E1:E3>8,1,E1:E3>4,10,TRUE,100))}": 111,
    "{=SUM(_xlfn.SWITCH(E1:E3,9,1,6,10,100))}": 111,
    "{=SUM(CHOOSE({1,2},E1,E3))}": 11,
    "{=MIN(IF(A2:A6>0.8,B2:B6))}": 0.601,
    "=_xlfn.PERCENTILE.INC(E1:E9,0.25)": 4,
}
NUMBERS = {
    "=CEILING(2.6,0)": 0,
    "=CEILING(-2.5,2)": -2,
    "=CEILING(-2.5,-2)": -4,
    "=FLOOR(-2.5,2)": -4,
    "=FLOOR(2.5,-2)": "#NUM!",
    "=FLOOR(2.5,0)": "#DIV/0!",
    "=FLOOR(0,0)": 0,
    "=FLOOR(7,1E-20)": 7,
    "=MROUND(0.7,1/16)": 0.6875,
    "=ROUND(1.005,2)": 1.01,
    "=H9^H8": "#NUM!",
    "=0^-1": "#DIV/0!",
    "=(-8)^(1/3)": -2,
    "=(-8)^0.5": "#NUM!",
    "=1E308*10": "#NUM!",
    "=SUM(1E308,1E308)": "#NUM!",
    "=EXP(1000)": "#NUM!",
    "=SUM(MMULT({1E200},{1E200}))": "#NUM!",
    '="inf"*1': "#VALUE!",
    '="nan"+1': "#VALUE!",
    '="2 3/8"*8': 19,
    '="1,250"+"$5"+"(2)"+"50%"': 1253.5,
    '="3/15/2023"+1': 45001,
    '=""+1': "#VALUE!",
    '="É"="é"': True,
    '="a">99': True,
    "=H9=FALSE": True,
    '=CONVERT(36000,"psi","MPa")': 36000 * 0.45359237 * 9.80665 / 25.4**2,
    '=CONVERT(2,"ft2","in^2")': 288,
    '=CONVERT(27,"ft3","yd3")': 1,
    '=CONVERT(1,"kN","lbf")': 1000 / 0.45359237 / 9.80665,
    '=CONVERT(1,"psi","in")': "#N/A",
    '=CONVERT(1,"ksi","psi")': "#N/A",
    '=CONVERT(212,"F","C")': 100,
}
ARRAYS = {
    "{=INDEX(MMULT(MINVERSE({2,1;1,3}),{5;10}),2)}": 3,
    "=MINVERSE({1,2;2,4})": "#NUM!",
    "=MINVERSE({1,2,3;4,5,6;7,8,9})": "#NUM!",
    "=INDEX(MINVERSE({1E20,0;0,2}),2,2)": 0.5,
    "=MMULT(A1:B1,E1:E2)": "#VALUE!",
    "=MMULT(E1:E3,E1:E3)": "#VALUE!",
    "=SUM(MMULT(TRANSPOSE(E1:E3),E1:E3))": 121,
    "{=UNIQUE({2;2},FALSE,TRUE)}": "#VALUE!",
    "{=FILTER(E1:E3,E1:E3>99)}": "#VALUE!",
    '{=FILTER(E1:E3,E1:E3>99,"none")}': "none",
    "{=DROP(E1:E3,3)}": "#VALUE!",
    "{=SUM({1,2}+{10;20})}": 66,
    "{=SUM({1,2}+{1,2,3})}": "#N/A",
}
REFERENCES = {
    "=VLOOKUP(1,INDIRECT(G1),2,FALSE)": 0.785,
    '=SUM(INDIRECT("Sheet!E1:E"&2))': 15,
    '=SUM(INDIRECT("R1C5:R[-498]C5",FALSE))': 15,
    '=INDIRECT("nothing")': "#REF!",
    '=INDIRECT("twice")': "#REF!",
    "=SUM(twice)+SUM(first_two)": 49,
    "=OFFSET(A1,-1,0)": "#REF!",
    "=SUM(OFFSET(E3,0,0,-2))": 8,
    "=_xlfn.LET(_xlpm.d,A3,_xlpm.a,PI()*_xlpm.d^2/4,2*_xlpm.a)": math.pi * 0.75**2 / 2,
    "=LET(bolts,E1:E3,SUM(bolts)+LET(bolts,1,bolts)+MAX(bolts))": 27,
    "=_xlfn.LET(_xlpm.t,0.5,GUSSET_AREA(_xlpm.t,E1))": 4.5,
    "=_xlfn.FORMULATEXT(F1)": "=GUSSET_AREA(-1,2)",
    "=_xlfn.FORMULATEXT(E1)": "#N/A",
    "=_xlfn.ISFORMULA(D4)": True,
    "=IF(E1>0,1,MyMacro(E1))": 1,
}
TEXTS = {
    '=TEXT(1.5,"# ?/?")': "1 1/2",
    '=TEXT(0.375,"# ?/?")': " 3/8",
    '=TEXT(3,"# ?/?")': "3    ",
    '=TEXT(-5.3125,"# ??/??")': "-5  5/16",
    '=TEXT(5.25,"# ??/??")': "5  1/4 ",
    '=TEXT(1.99,"# ?/8")': "2    ",
    '=TEXT(1.25,"?/?")': "5/4",
    '=TEXT(0.75,"# #/#\\""")': '3/4"',
    '=TEXT(6.5,"0-?/? ""in""")': "6-1/2 in",
    '=TEXT(1/3,"General")': "0.333333333",
    '=TEXT(-1234.56789012,"General")': "-1234.56789",
    '=TEXT(123456789012,"General")': "1.23457E+11",
    '=TEXT(29000,"0.00E+00")': "2.90E+04",
    '=TEXT(0.00999999,"0.0E+0")': "1.0E-2",
    '=TEXT("n/a","0.00")': "n/a",
}


@pytest.mark.parametrize(
    ("formula", "right"), (LOOK_UPS | CRITERIA | ARGUMENTS | NUMBERS | ARRAYS | REFERENCES | TEXTS).items()
)
def test_a_formula_has_excels_value(formula, right):
    value = computed(formula, CELLS, NAMES)
    assert value == about(right) and isinstance(value, bool) == isinstance(right, bool)


def test_indirect_reads_a_table_and_its_columns():
    document = document_of(CELLS | {"H1": '=SUM(INDIRECT("Sizes[d]"))', "H2": '=ROWS(INDIRECT("sizes"))'})
    document.tables["sizes"] = ListTable(parse_area("A1:B3", "Sheet"), ("d", "area"), 1, 0)
    assert [Recalculation(document).value(Cell("Sheet", row, 8)) for row in (1, 2)] == [1.25, 2]


@pytest.mark.parametrize(("given", "thickness"), [("area", 0.5), ("thickness", 0.75)])
def test_a_loop_through_a_branch_that_is_not_taken_is_no_loop(given, thickness):
    cells = {"A1": '=IF(C1="thickness",0.75,B1/20)', "B1": '=IF(C1="area",10,GUSSET_AREA(A1,20))', "C1": given}
    assert computed("=A1+B1", cells) == 21 * thickness


@pytest.mark.parametrize(("count", "total", "last"), [(3, 6, 3), (2, 3, None), (4, None, None)])
def test_a_spill_may_shrink_but_not_outgrow_the_cells_that_it_was_saved_with(count, total, last):
    document, anchor = document_of({"B1": count, RESULT.a1: "=SUM(_xlfn.ANCHORARRAY(A1))"}), Cell("Sheet", 1, 1)
    document.formulas[anchor] = Formula("_xlfn.SEQUENCE(B1)", parse_area("A1:A3", "Sheet"))
    document.spilling.add(anchor)
    result = Recalculation(document)
    if total:
        assert (result.value(RESULT), result.value(Cell("Sheet", 3, 1)), result.errors) == (total, last, [])
    else:
        assert isinstance(result.value(RESULT), CellError) and "spills past" in result.errors[0].message


def test_a_chain_far_longer_than_pythons_stack_is_computed_with_each_call_made_once():
    count = 3 * sys.getrecursionlimit()
    cells = {f"A{n}": f"=GUSSET_AREA(1,1)+SUM(A{n + 1}:B{n + 1})" for n in range(1, count + 1)}
    result = Recalculation(document_of(cells))
    assert result.value(Cell("Sheet", 1, 1)) == len(result.calls) == count


def test_a_long_range_waits_for_formulas_anywhere_in_it():
    cells = {"B1": "=SUM(A:A)", **{f"A{n}": f"=A{n + 1}+1" for n in range(1, 301)}, "B2": "=SUM(A201:A400)"}
    assert computed("=B1+B2", cells) == 300 * 301 / 2 + 100 * 101 / 2


def test_no_pattern_of_wildcards_can_hang():
    assert evaluate(f'COUNTIF({{"{"a" * 200}"}},"{"*a" * 60}b")') == 0
