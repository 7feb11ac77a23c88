"""Each equation's ordinary formula and its LAMBDA against the function itself. A new one need not be named here."""

import random
from collections import Counter
from functools import cache

import pytest
from support import write_book
from support.exported import after, saved_stale, typed_into
from support.ironcalc import IronCalc
from support.libreoffice import disagreements, recalculated, stored_values

from panelpoint.provision import Provision
from panelpoint.quantity import LARGEST, Quantity
from panelpoint_xl.export import export, exporter
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import OMITTED, CellError
from panelpoint_xl.functions.function import Equation
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.recalculation import evaluate_with_calls

EQUATIONS = [function for function in all_functions() if isinstance(function, Equation)]
SPREADS = (0.5, 1, 1, 1, 0.1, 0.001)  # wide ones reach other branches; a narrow one meets tight requirements
TRIALS = len(SPREADS)  # for each variant
NOT_NUMBERS = (None, "n/a", True, CellError("#N/A"))


@cache
def valid_arguments(function):
    """Its example's, with every optional one given too."""
    values = function.read(evaluate_with_calls(function.example)[1][-1].arguments)
    provisions = [function.variants[values.get(Equation.SELECTOR, "")], *function.variants.values()]
    for provision in provisions:
        values = (provision.defaults if isinstance(provision, Provision) else {}) | values
    return [values.get(p.symbol, getattr(p.kind, "high", None)) for p in function.parameters]


def scattered(kind, value, chance, spread):
    moved = min(
        max((value or chance.choice((0, spread / 2))) * 2 ** chance.uniform(-spread, spread), kind.low), kind.high
    )
    return float(round(moved)) if kind.whole else moved if chance.random() < 0.7 else value


def trials(function, chance):
    """Arguments near the valid ones for each variant, and then each argument wrong in turn."""
    valid, kinds = valid_arguments(function), [parameter.kind for parameter in function.parameters]
    for choice in function.variants:
        for spread in SPREADS:
            pairs = zip(kinds, valid, strict=True)
            yield [
                scattered(k, v, chance, spread) if isinstance(k, Quantity) else f" {choice.lower()}" for k, v in pairs
            ]
    for position, kind in enumerate(kinds):
        wrong = [chance.choice(NOT_NUMBERS)]
        if isinstance(kind, Quantity):
            wrong += [end + step for end, step in ((kind.low, -1e-4), (kind.high, 1e-4)) if abs(end) < LARGEST]
            wrong += [valid[position] + 0.5] * kind.whole
        yield from ([*valid[:position], value, *valid[position + 1 :]] for value in wrong)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """A workbook with valid arguments in every row, the trial arguments, and what each function gives for those."""
    chance, cells, changes, expected = random.Random(8), {}, {}, {}
    for function in EQUATIONS:
        valid = valid_arguments(function)
        required = sum(not parameter.optional for parameter in function.parameters)
        for number, arguments in enumerate(trials(function, chance)):
            row = len(expected) + 1
            count = len(valid) if number % TRIALS or number >= TRIALS * len(function.variants) else required
            if isinstance(function.call([*valid[:count], OMITTED]), CellError):
                count = len(valid)
            places = [Cell("S", row, column) for column in range(2, count + 2)]
            cells[f"A{row}"] = f"={function.name}({','.join(place.a1 for place in places)})"
            cells |= {place.a1: value for place, value in zip(places, valid, strict=False)}
            changes |= dict(zip(places, arguments, strict=False))
            expected[Cell("S", row, 1)] = function
    book = write_book(tmp_path_factory.mktemp("equations") / "book.xlsx", cells)
    return book, changes, after(book.read_bytes(), changes), expected


@pytest.fixture(scope="module")
def sheet(book):
    return export(book[0]), *book[1:]


def test_every_equation_is_live_and_is_tried_with_good_and_bad_arguments(sheet):
    copy, _, engine, functions = sheet
    assert copy.stored == []
    good = Counter(f.name for cell, f in functions.items() if isinstance(engine.values[cell], float))
    bad = Counter(f.name for cell, f in functions.items() if isinstance(engine.values[cell], CellError))
    assert set(good) == set(bad) == {function.name for function in EQUATIONS}


def test_the_headless_engine_agrees_after_the_arguments_change(sheet):
    copy, changes, engine, _ = sheet
    assert disagreements(engine, after(copy.content, changes).values) == []


@pytest.mark.proof
def test_each_equation_agrees_too_with_its_checks_and_steps_apart_as_on_a_template(book, monkeypatch):
    class AsTemplate(exporter.Layout):
        def __init__(self, document):
            super().__init__(document)
            self.sheets = {"S"}

    path, changes, engine, functions = book
    monkeypatch.setattr(exporter, "Layout", AsTemplate)
    copy = after(export(path).content, changes)
    assert all(copy.document.formulas[cell].text.startswith("IF(Workings!") for cell in functions)
    assert disagreements(engine, copy.values) == []


def test_libreoffice_with_no_add_in_agrees_after_the_arguments_change(sheet, tmp_path):
    copy, changes, engine, _ = sheet
    (saved,) = recalculated([saved_stale(tmp_path / "copy.xlsx", copy.content, changes)], tmp_path, add_in=False)
    assert disagreements(engine, stored_values(saved)) == []


def test_ironcalc_agrees_with_every_named_function_after_the_arguments_change(book):
    path, _, engine, _ = book
    assert disagreements(engine, IronCalc(export(path, named=True).content).values_for(engine)) == []


@pytest.mark.proof
def test_ironcalc_gives_a_reason_for_just_the_calls_that_fail_and_names_a_wrong_argument(book, tmp_path):
    path, _, engine, functions = book
    asking = {c.a1: value for c, value in typed_into(path.read_bytes(), {}).constants.items()}
    for cell, (text, _) in engine.document.formulas.items():
        asking[cell.a1] = '=PP_WHY("' + text.replace("(", '",')
    copy = export(write_book(tmp_path / "why.xlsx", asking), named=True)
    reasons = IronCalc(copy.content).values_for(engine)
    for call in engine.calls:
        reason, expected = reasons[call.cell], call.result
        if not isinstance(expected, CellError):
            assert reason == "", call
        elif not expected.reason:
            assert reason == expected, call  # an error among the arguments
        else:
            assert reason.split()[0] in (expected.reason.split()[0], functions[call.cell].name), (call, reason)
