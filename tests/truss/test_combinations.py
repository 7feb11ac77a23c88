"""Load combinations, their envelope and self-weight, against statics; and what is questioned in them."""

from dataclasses import replace

import pytest
from support.trusses import SOUND, pratt

from panelpoint import InputError
from panelpoint.truss import NodeLoad
from panelpoint.truss.analysis import analyze
from panelpoint.truss.cases import Combination, LoadCase, SelfWeight

DEAD = LoadCase("Dead", [NodeLoad(f"L{i}", fy=-12) for i in range(1, 6)])
UPLIFT = LoadCase("Wind", [NodeLoad("U3", fy=72)])
STRENGTH = [Combination("A", {"dead": 1.4}), Combination("B", {"Dead": 0.5, "Wind": 1})]


def test_the_envelope_names_the_combination_at_each_end():
    dead, wind = (30 * 45 - 12 * 45) / 18, 36 * 45 / 18  # moment at midspan, over the depth
    greatest, greatest_in, least, least_in = analyze(pratt(), [DEAD, UPLIFT], STRENGTH).envelope["U2U3"]
    assert (greatest, least, greatest_in, least_in) == pytest.approx((wind - 0.5 * dead, -1.4 * dead, "B", "A"))


def test_self_weight_takes_the_factor_of_its_case():
    truss = pratt()
    weight = 1.15 * sum(truss.lengths) * 10 * 3.403 / 1000  # a square inch of steel weighs 3.403 lb a foot
    result = analyze(truss, [LoadCase("Dead")], STRENGTH[:1], SelfWeight("dead", allowance=0.15))
    assert result.solution.reaction("L0")[0, 1] == pytest.approx(1.4 * weight / 2, rel=1e-4)


def changed(truss, name, **changes):
    return replace(truss, members=[replace(m, **changes) if m.name == name else m for m in truss.members])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((pratt(), [DEAD], STRENGTH), 'B: there is no load case named "Wind"'),
        ((pratt(), [DEAD], []), "no load combination"),
        ((pratt(), [LoadCase("Dead")], STRENGTH[:1]), "no loads"),
        ((changed(pratt(), "U1L1", area=None), [DEAD], STRENGTH[:1], SelfWeight("Dead")), "every member: see U1L1"),
        ((changed(pratt(), "U2L3", tension_only=True), [DEAD, UPLIFT], STRENGTH), "^B: .* mechanism: U2L3"),
    ],
)
def test_what_cannot_be_analyzed_is_refused_with_its_cause(arguments, message):
    with pytest.raises(InputError, match=message):
        analyze(*arguments)


@pytest.mark.parametrize("kind", SOUND)
def test_ordinary_loads_on_a_sound_truss_are_not_questioned(kind):
    truss = SOUND[kind]
    names = [node.name for node in truss.nodes]
    cases = [
        LoadCase("Dead", [NodeLoad(name, fy=-1 if name in (names[0], names[-1]) else -2) for name in names]),
        LoadCase("Truck", [NodeLoad(name, fy=-axle) for name, axle in zip(names[1:], (8, 32, 32), strict=False)]),
        LoadCase("Wind", [NodeLoad(name, 0.3, 0.8) for name in names]),
    ]
    combinations = [Combination("1", {"Dead": 1.25, "Truck": 1.75}), Combination("2", {"Dead": 0.6, "Wind": -0.6})]
    assert analyze(truss, cases, combinations, SelfWeight("Dead")).findings == ()


@pytest.mark.parametrize(
    ("loads", "code"),
    [
        ((12, 12, 12), "upward/case Dead, node L1"),
        ((-12, -1.2, -12), "odd_load/case Dead, node L2"),
        ((-12, -12, 12), "odd_load/case Dead, node L3"),
        ((-12, 0, -12), "no_force/case Dead, node L2"),
        ((-12_000,), "stress/member L0U1"),
    ],
)
def test_a_slip_in_the_loads_is_questioned(loads, code):
    case = LoadCase("Dead", [NodeLoad(f"L{i}", fy=load) for i, load in enumerate(loads, 1)])
    (found,) = analyze(pratt(), [case], STRENGTH[:1]).findings
    assert found.code == code
