import re

import pytest

from panelpoint_xl import evaluate
from panelpoint_xl.functions.cells import OMITTED, CellError
from panelpoint_xl.functions.registry import all_functions, find_function
from panelpoint_xl.headless.recalculation import evaluate_with_calls

CONTRACT = [
    "GUSSET_RIVETSHEAR(strength, diameter, count, [planes], [length]",
    "GUSSET_BEARING(method, Fu, t, diameter, clear_distance",
    "GUSSET_YIELD(method, Fy, Ag, An, [beta]",
    "GUSSET_FRACTURE(method, Fu, An",
    "GUSSET_BLOCKSHEAR(method, Fy, Fu, Avg, Avn, Atg, Atn",
    "GUSSET_SHEARYIELD(method, Fy, Ag, [omega]",
    "GUSSET_SHEARFRACTURE(method, Fu, An",
    "GUSSET_BUCKLING(method, Fy, t, width, length, [K]",
    "GUSSET_WHITMORE(gage, length",
    "GUSSET_RF(capacity, factored_dead, live, live_factor",
    "GUSSET_RIVETSHEAR_MBE(Fu, diameter, count, [planes], [length], [filler_ratio]",
]


@pytest.mark.parametrize("start", CONTRACT)
def test_a_public_signature_gains_only_optional_arguments(start):
    assert re.fullmatch(re.escape(start) + r"(, \[\w+\])*\)", find_function(start.partition("(")[0]).signature)


@pytest.mark.parametrize("function", [f for f in all_functions() if not f.name.startswith("PP_")], ids=lambda f: f.name)
def test_no_argument_can_fail_quietly(function):
    value, calls = evaluate_with_calls(function.example)
    assert not isinstance(value, CellError)
    given = calls[-1].arguments
    for i, argument in enumerate(given):
        spoilt = (
            [[*argument[0][:-1], CellError("#DIV/0!")], *argument[1:]]
            if isinstance(argument, list)
            else CellError("#DIV/0!")
        )
        assert function.call([*given[:i], spoilt, *given[i + 1 :]]) == CellError("#DIV/0!")
        for bad in (None, "", "plate", True) if type(function.parameters[i].kind).__name__ == "Quantity" else ():
            result = function.call([*given[:i], bad, *given[i + 1 :]])
            assert isinstance(result, CellError) and function.parameters[i].name in result.reason


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ('GUSSET_YIELD("ASD",36,10,8)', "one of LRFR, LFR, VDOT, MBE"),
        ('GUSSET_YIELD("LRFR",36,10,11)', "net area is above"),
        ('GUSSET_YIELD("LRFR",36,10)', "An is missing"),
        ('GUSSET_YIELD("LFR",36,10,8,Z1)', "beta .* is blank"),
        ('GUSSET_BLOCKSHEAR("MBE",58,36,9,8,7,6)', "tensile strength is below"),
        ('GUSSET_FRACTURE("LFR",58,8)', "no net fracture check"),
        ("GUSSET_NETLENGTH(9,8,1.125)", "holes are wider"),
        ("GUSSET_RIVETSHEAR(32,1,7.5)", "whole number"),
        ("GUSSET_RF(100,20,0,1.75)", "no live load"),
        ("GUSSET_WHITMORE({1,2},3)", "must be one value"),
        ("GUSSET_WHITMORE(1,2,3)", "too many"),
        ('GUSSET_CAPACITY("MBE",100)', "R_DL is missing"),
        ('PP_CHOICE("LRFD","LRFR|LFR","Method")', 'Method is "LRFD"'),
    ],
)
def test_a_failure_is_a_real_error_with_its_reason(formula, reason):
    result = evaluate(formula)
    assert isinstance(result, CellError) and re.search(reason, result.reason)
    assert isinstance(evaluate(f"MIN(1,{formula})"), CellError)


def test_a_skipped_argument_takes_its_default():
    assert evaluate("GUSSET_RIVETSHEAR(32,1,80,,60)") == pytest.approx(0.8 * 2010.62, abs=0.01)
    assert find_function("gusset_rivetshear").call([32, "25.4 mm", 80, OMITTED, OMITTED]) == pytest.approx(
        2010.62, abs=0.01
    )


def test_a_rating_below_zero_is_shown_as_it_is():
    assert evaluate("GUSSET_RF(100,135,10,1.75)") == -2
