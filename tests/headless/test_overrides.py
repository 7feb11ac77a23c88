"""Each of our overrides, with a formula that formualizer gets wrong. When it gets that right, the override can go.

The values follow Microsoft's documentation of each function.
"""

import math
import re
from importlib import import_module

import formualizer
import pytest
from support.formulas import about, computed, spread

from panelpoint_xl.discovery import module_names
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.builtins import cells, overrides
from panelpoint_xl.headless.builtins.signature import BUILTINS

CELLS = {
    "A1:C5": [1, 10, "web", 3, 30, "web", 5, 50, "chord", 9, 90, "Web", 7, 70, "7"],  # A is sorted but for its last
    "D1:D4": [4, CellError("#VALUE!"), 6, 8],
    "E1:I2": [1, 3, 5, 9, 7, 10, 30, 50, 90, 70],
    "J1:K4": ["kind", "force", "web", 4, "web plate", 8, "chord", 100],
    "L1:L2": ["kind", "web"],
    "M1:M2": ["kind", "cho"],
    "N1:N3": [3, "n/a", True],
}
GIVEN_DIRECTLY = """MIN MAX AVERAGE PRODUCT STDEV STDEVP VAR VARP STDEV.S STDEV.P VAR.S VAR.P MEDIAN AVEDEV
    DEVSQ GEOMEAN HARMEAN MODE MODE.SNGL AVERAGEA MAXA MINA"""
CASES = {
    **{f'={name}(IF(A1>0,"",0),2,2)': "#VALUE!" for name in GIVEN_DIRECTLY.split()},
    "=SUM(0.1,0.2,-0.3)=0": True,
    "=SUMSQ(1E200)": "#NUM!",
    "=COUNT(1/0,1)": 1,
    '=AND("x",TRUE)': True,
    '=OR("x",FALSE)': False,
    '=XOR("TRUE",FALSE)': True,
    "=SUMPRODUCT(C5:C5,A1:A1)": 0,
    "=LARGE(A1:A5,1.5)": 7,
    "=SMALL(A1:A5,0.1*3/0.1-1E-15)": 5,
    "=RANK(6,D1:D4)": 2,
    "=RANK.EQ(6,D1:D4)": 2,
    "=GCD(A2:A2,B2:B3)": 1,
    "=LCM(A2:A3)": 15,
    "=SUBTOTAL(2,D1:D4)": 3,
    "=AGGREGATE(14,6,D1:D4,1)": 8,
    "=MATCH(3,A1:A5)": 2,
    "=VLOOKUP(4,A1:B5,2)": 30,
    "=HLOOKUP(4,E1:I2,2)": 30,
    "=LOOKUP(8,D3:D20,A1:A18)": 3,
    "=XMATCH(0,A1:A9,-1)": "#N/A",
    "=XLOOKUP(8,A1:A5,B1:B5,,-1)": 70,
    '=COUNTIF(C1:C5,"<>7")': 5,
    '=COUNTIFS(C1:C5,"<>7",A1:A5,">0")': 5,
    '=SUMIF(C1:C4,"web",D1:D4)': "#VALUE!",
    **{f'={name}IFS(D1:D4,C1:C4,"web")': "#VALUE!" for name in ("SUM", "AVERAGE")},
    **{f'={name}IFS(A1:A5,C1:C4,"web")': "#VALUE!" for name in ("MIN", "MAX")},
    '=AVERAGEIF(C1:C4,"web",D1:D4)': "#VALUE!",
    "=DSUM(J1:K4,2,L1:L2)": 12,
    "=DAVERAGE(J1:K4,2,L1:L2)": 6,
    "=DCOUNT(J1:K4,2,L1:L2)": 2,
    "=DCOUNTA(J1:K4,2,L1:L2)": 2,
    "=DMAX(J1:K4,2,L1:L2)": 8,
    "=DMIN(J1:K4,2,M1:M2)": 100,
    "=DGET(J1:K4,2,M1:M2)": 100,
    "=DPRODUCT(J1:K4,2,L1:L2)": 32,
    "=DSTDEV(J1:K4,2,L1:L2)": math.sqrt(8),
    "=DSTDEVP(J1:K4,2,L1:L2)": 2,
    "=DVAR(J1:K4,2,L1:L2)": 8,
    "=DVARP(J1:K4,2,L1:L2)": 4,
    "=CONCATENATE(2/3)": "0.666666666666667",
    "=CONCAT(2/3,A1:A2)": "0.66666666666666713",
    '=TEXTJOIN("|",TRUE,2/3,C6:C7,A1)': "0.666666666666667|1",
    '=FIND("","abc",5)': "#VALUE!",
    '=SEARCH("É","tréteau")': 3,
    '=REPLACE("",2,1,"L4")': "L4",
    '=VALUE("1,250")': 1250,
    '=NUMBERVALUE("")': 0,
    '=TEXT(2.3125,"# ??/16")': "2  5/16",
    "=INT(4.35*100)": 435,
    "=CEILING(3,-0.5)": "#NUM!",
    "=FLOOR(0.3,0.1)": 0.3,
    "=CEILING.MATH(-2.2,1,1)": -3,
    "=CEILING.PRECISE(0.1*3,0.1)": 0.3,
    "=ISO.CEILING(0.1*3,0.1)": 0.3,
    "=FLOOR.MATH(-2.2,1,1)": -2,
    "=FLOOR.PRECISE(0.7,0.1)": 0.7,
    "=POWER(0,0)": "#NUM!",
    "=LOG(1000)-3=0": True,
    "=DATE(10000,1,1)": "#NUM!",
    '=CONVERT(1,"lbf","N")': 0.45359237 * 9.80665,
    "=INDEX(MMULT({1,2},{3;4}),1,1)": 11,
    "=MDETERM({3,1;2,4})": 10,
    "=INDEX(MINVERSE({4,7;2,6}),1,2)": -0.7,
    "=SUM(MUNIT(3))": 3,
    '=SUMXMY2({1,"2"},{3,4})': 4,
    '=SUMX2MY2({5,"2"},{3,4})': 16,
    '=SUMX2PY2({5,"2"},{3,4})': 34,
    "=INDEX(LINEST({5;8;11},{1;2;3},,TRUE),1,2)": 2,
    "=INDEX(LOGEST({6;12;24},{1;2;3},,TRUE),1,2)": 3,
    "=SUM(TREND({5;8;11},,4))": 14,
    "=SUM(GROWTH({6;12;24},,4))": 48,
    **{f"=SUM(PERCENTILE{end}(A1:A5,{{0.25,0.5}}))": total for end, total in (("", 8), (".INC", 8), (".EXC", 7))},
    **{f"=SUM(QUARTILE{end}(A1:A5,{{1,2}}))": total for end, total in (("", 8), (".INC", 8), (".EXC", 7))},
    "=SUM(TAKE(A1:B3,9,-1))+SUM(TAKE(A1:B3,-2,))": 178,
    "=ROWS(UNIQUE(C1:C4))": 2,
    "=INDEX(FREQUENCY(A1:A5,{8;2}),1)": 3,
    "=INDEX(HSTACK({1;2},3),1,2)": 3,
    "=INDEX(VSTACK({1,2},3),2,1)": 3,
}


def by_formualizer(formula):
    book = formualizer.Workbook()
    book.add_sheet("Sheet")
    for cell, value in spread(CELLS):
        book.set_value(*cell, {"type": "Error", "kind": "Value"} if isinstance(value, CellError) else value)
    book.set_formula("Sheet", 30, 1, formula)
    value = book.evaluate_cell("Sheet", 30, 1)
    return {"Value": "#VALUE!", "Num": "#NUM!", "Na": "#N/A"}.get(value["kind"]) if isinstance(value, dict) else value


@pytest.mark.parametrize(("formula", "right"), CASES.items())
def test_an_override_gives_excels_value_and_is_still_needed(formula, right):
    assert computed(formula, CELLS) == about(right)
    assert by_formualizer(formula) != about(right), "formualizer is right now: remove the override"


def test_random_numbers_differ_from_call_to_call_as_formualizers_do_not():
    for formula in ("=RAND()", "=RANDBETWEEN(1,1E9)"):
        assert computed(formula) != computed(formula) and by_formualizer(formula) == by_formualizer(formula)


def test_the_blanks_of_a_whole_column_are_counted_though_formualizer_is_given_only_the_used_rows():
    assert computed("=COUNTBLANK(N:N)", CELLS) == 2**20 - 3


def test_every_override_has_a_case():
    for name in module_names(overrides):
        import_module(f"{overrides.__name__}.{name}")
    own = set(re.findall(r'"([A-Z]+)"', open(cells.__file__, encoding="utf-8").read()))  # noqa: SIM115
    tried = {name for formula in CASES for name in re.findall(r"([A-Z][A-Z0-9.]*)\(", formula)}
    assert BUILTINS.keys() - own - tried == {"RAND", "RANDBETWEEN", "COUNTBLANK", "COUNTA"}  # SUBTOTAL calls COUNTA
