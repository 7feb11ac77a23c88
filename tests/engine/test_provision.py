"""What is printed must be what is computed, for every provision in the engine."""

import importlib
import math
import pkgutil
import random
import re

import pytest

import panelpoint
from panelpoint import InputError
from panelpoint.gusset.methods import lrfr
from panelpoint.measures import Ratio
from panelpoint.provision import Provision, maths, provision
from panelpoint.provision.native import native_formula
from panelpoint.provision.notation import TYPST
from panelpoint_xl.functions.function import Equation
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.recalculation import evaluate, evaluate_with_calls

MODULES = [importlib.import_module(found.name) for found in pkgutil.walk_packages(panelpoint.__path__, "panelpoint.")]
PROVISIONS = {
    f"{value.plain.__module__}.{value.name}": value
    for module in MODULES
    for value in vars(module).values()
    if isinstance(value, Provision)
}
PRINTED = {"min": min, "max": max, "abs": abs, "round": round, "pi": math.pi, "sqrt": math.sqrt}
PRINTED |= {"ceil": maths.ceil, "floor": maths.floor, "atan": lambda x: math.degrees(math.atan(x))}
PRINTED |= {name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos", "tan")}


def as_read(printed):
    """The value of printed text, as a checker with a calculator would get it."""
    return eval(re.sub(r"(?<![<>])=", "==", printed).replace("<>", "!=").replace("^", "**"), dict(PRINTED))


def draw(quantity, rng):
    low, high = max(quantity.low, -1e4), min(quantity.high, 1e7)
    spread = rng.random() ** rng.choice([1, 3, 8])
    value = rng.choice([low, high]) * spread if low < 0 < high else low + (high - low) * spread
    return float(round(value)) if quantity.whole else value


def valid_traces(found, count):
    rng, traces = random.Random(found.name), []
    for _ in range(5000):
        try:
            traces.append(found.trace(*(draw(quantity, rng) for quantity in found.quantities.values())))
        except InputError:
            continue
        if len(traces) == count:
            break
    assert traces, "no valid arguments were found"
    return traces


@pytest.mark.parametrize("name", PROVISIONS)
def test_each_printed_step_gives_its_value(name):
    for trace in valid_traces(PROVISIONS[name], 12):
        for step in trace.steps:
            assert as_read(trace.numeric(step.expression, digits=17)) == pytest.approx(step.value, rel=1e-12)
            assert all(as_read(trace.numeric(condition, digits=17)) for condition in step.conditions)
            assert trace.symbolic(step.expression, TYPST)


@pytest.mark.parametrize("name", PROVISIONS)
def test_the_native_formula_gives_the_same_result(name):
    found = PROVISIONS[name]
    for trace in valid_traces(found, 3):
        native = native_formula(found, {symbol: f"({trace.values[symbol]:.17G})" for symbol in found.symbols})
        if len(native.formula) < 8000:  # the export splits a longer one over several cells
            assert evaluate(native.formula) == pytest.approx(trace.result, rel=1e-9, abs=1e-9)


def test_every_example_of_an_equation_has_a_trace():
    for function in (function for function in all_functions() if isinstance(function, Equation)):
        value, calls = evaluate_with_calls(function.example)
        assert function.trace(calls[-1].arguments).result == value


def test_the_trace_marks_the_branch_and_the_term_that_governed():
    assert "since A_tn < 0.58 * A_vn: 10.39 < 0.58 * 42.33" in str(
        lrfr.block_shear.trace(36, 58, 59.06, 42.33, 15.31, 10.39)
    )
    assert "1.2 * L_c governs" in str(lrfr.bearing.trace(58, 0.875, 1, 1.34375))


def test_python_callers_get_the_checks_of_a_cell():
    assert lrfr.gross_yield("36,000 psi", A_g=10, A_n=8) == pytest.approx(342)
    with pytest.raises(InputError, match=r"F_y \(yield strength\) is 36000 ksi"):
        lrfr.gross_yield(36000, 10, 8)
    with pytest.raises(InputError, match=r"net area is above the gross area \(A_g = 10 in2, A_n = 11 in2\)"):
        lrfr.gross_yield(36, 10, 11)
    with pytest.raises(TypeError):
        lrfr.gross_yield(36, 10, 8, ph=0.9)


def test_a_body_that_cannot_be_printed_is_refused():
    @provision("none")
    def hidden(x: Ratio) -> Ratio:
        y: Ratio = x
        y += 1
        return y

    with pytest.raises(SyntaxError, match="cannot print"):
        hidden.trace(1)
