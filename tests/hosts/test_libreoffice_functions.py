"""What reaches a function in real LibreOffice, and what comes back."""

import pytest
from openpyxl.worksheet.formula import ArrayFormula
from support import write_book
from support.libreoffice import disagreements, private_profile, recalculated, stored_values

from panelpoint_xl import recalculate
from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.formula.syntax import parse
from panelpoint_xl.functions.cells import ERROR_CODES, CellError
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts.libreoffice.skipped import Skip, skips_in

VALUE = CellError("#VALUE!")
DATA = {"H1": 17.5, "H2": "é😀 φ", "I1": '=""', "J1": "=1/0", "K1": 0, "L1": '="32"&" in"', "M1": '=PP_NUMBER(H1,"")'}
DATA |= {f"P{row}": '=""' for row in range(5, 20)} | {"P31": "Far", "R25": "=1/0"}
PLAIN = {
    "GUSSET_WHITMORE(M1,L1)": pytest.approx(17.5 + 64 / 3**0.5),
    '(PP_NUMBER(0.1+0.2,"")-0.25)*1E+17-(0.1+0.2-0.25)*1E+17': 0,  # no digit is lost on the way
    "GUSSET_WHITMORE(H1,Z1)": VALUE,
    "GUSSET_WHITMORE(H1,IF(H1>0,Z1,1))": VALUE,
    "GUSSET_WHITMORE(H1,I1)": VALUE,
    "GUSSET_WHITMORE(H1,K1)": 17.5,
    "GUSSET_HOLE(1,Z1)": VALUE,
    "GUSSET_HOLE(1,0)": 1,
    "GUSSET_HOLE(1)": 1.125,
    "GUSSET_HOLE()": VALUE,
    "GUSSET_HOLE(1,0.1,3)": VALUE,
    "GUSSET_HOLE(H1:H2)": VALUE,
    "GUSSET_MEANLENGTH(0,3,0)": 1,
    'ISERROR(MIN(1,GUSSET_FRACTURE("LRFR",58000,10)))*1': 1,
    'PP_CHOICE("É😀 φ",H1:I3)': "é😀 φ",
    'PP_CHOICE("0",H1:I3)': VALUE,  # its blanks are not zeros
    'PP_CHOICE("b",{"a","B"})': "B",
    'PP_CHOICE("17.5",H1:J1)': CellError("#DIV/0!"),
    'PP_CHOICE("1",{1,2}/{1,0})': CellError("#DIV/0!"),
    'PP_CHOICE("1",H:H)': VALUE,
    'PP_CHOICE("far",P1:Q40)': "Far",  # runs of spare rows are sent as counts
    'PP_CHOICE("0",P1:Q40)': VALUE,
    'PP_CHOICE("far",P1:R40)': CellError("#DIV/0!"),
    'ISNUMBER(FIND("[31,",BRIDGE_PACKFORCES(P1:P40,1,0,0,0)))*1': 1,
    'LEN(PP_CHOICE(REPT("é",32000),REPT("é",32000)))': 32000,
    'ISTEXT(PP_WHY("GUSSET_HOLE",1))*1&LEN(PP_WHY("GUSSET_HOLE",1))': "10",
    'ISNUMBER(FIND("is blank",PP_WHY("GUSSET_HOLE",Z1)))*1': 1,
    **{f"GUSSET_HOLE(N{row})": CellError(code) for row, code in enumerate(ERROR_CODES, 1)},
}
SKIPPING = {
    "GUSSET_RF(1356,,272,1.75)": VALUE,
    "GUSSET_RF(1356,K1,272,1.75)": pytest.approx(1356 / 272 / 1.75),
    'GUSSET_YIELD("LFR",36,47.41,39.53,,1)': VALUE,
    'GUSSET_YIELD("LRFR",36,50,40,,0.9)': pytest.approx(0.9 * 36 * 50),  # LRFR has no beta
    "GUSSET_RIVETSHEAR(32,1,80,,60)": VALUE,
    "GUSSET_HOLE(1,)": VALUE,
    "named_call": VALUE,
    "GUSSET_MEANLENGTH(0,3,0)": 1,
    'ISNUMBER(FIND("skipped",PP_WHY("GUSSET_HOLE",1,)))*1': 1,
}


def examples():
    """Each function's example on a row of its own, as an array formula over three rows and columns."""
    cells = {}
    for number, function in enumerate(all_functions()):
        area = Area("S", 3 * number + 1, 1, 3 * number + 3, 3)
        calls = [node for node in parse(function.example).walk() if node.kind == "call"]
        array = function.table or len(calls) > 1
        cells[area.first.a1] = ArrayFormula(area.a1(fixed=False), function.example) if array else function.example
    return cells


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("functions")
    data = DATA | {f"N{row}": f"={code}" for row, code in enumerate(ERROR_CODES, 1)}
    chain = {f"A{row}": f'=PP_NUMBER(A{row + 1},"")+1' for row in range(1, 451)} | {"A451": 0}
    contents = {
        "plain": data | {f"A{row}": f"={formula}" for row, formula in enumerate(PLAIN, 1)},
        "skipping": data | {f"A{row}": f"={formula}" for row, formula in enumerate(SKIPPING, 1)},
        "examples": examples(),
        "chain": chain,
    }
    names = {"skipping": {"named_call": 'GUSSET_DEAD("LRFR",,63)'}}
    paths = [write_book(folder / f"{name}.xlsx", cells, names.get(name)) for name, cells in contents.items()]
    return {
        path.stem: (path, stored_values(saved)) for path, saved in zip(paths, recalculated(paths, folder), strict=True)
    }


@pytest.mark.parametrize(("name", "cases"), [("plain", PLAIN), ("skipping", SKIPPING)])
def test_a_call_gives_the_right_value_or_a_real_error(books, name, cases):
    assert {formula: books[name][1].get(Cell("S", row, 1)) for row, formula in enumerate(cases, 1)} == cases


def test_every_functions_example_agrees_with_the_headless_engine(books):
    path, found = books["examples"]
    assert disagreements(recalculate(path), found) == []


def test_a_chain_of_calls_deeper_than_calcs_recursion_limit_is_computed(books):
    assert books["chain"][1][Cell("S", 1, 1)] == 450


def test_python_that_will_not_start_is_tried_once_and_gives_name_errors(tmp_path):
    profile, attempts = private_profile(tmp_path), tmp_path / "attempts"
    profile.script.write_text(f"open({str(attempts)!r}, 'a').write('x')")
    book = write_book(tmp_path / "a.xlsx", {f"A{row}": "=GUSSET_HOLE(1)" for row in range(1, 21)})
    assert set(stored_values(recalculated([book], tmp_path, profile=profile)[0]).values()) == {CellError("#NAME?")}
    assert attempts.read_text() == "x"


@pytest.mark.parametrize(
    ("formula", "skips"),
    [
        ("=F_A(1;;G_B(;2);)", {Skip("F_A", 4, frozenset({1, 3})), Skip("G_B", 2, frozenset({0}))}),
        ('=f_a((1+2); ;{1;2|"}";4})', {Skip("F_A", 3, frozenset({1}))}),
        ("=F_A(\";;\";$'a;;b'.A1;TRUE())", set()),
        ("text (with;;) too many))", {Skip("", 3, frozenset({1, 2}))}),
    ],
)
def test_skipped_arguments_are_found_in_a_formula(formula, skips):
    assert skips_in(formula) == skips
