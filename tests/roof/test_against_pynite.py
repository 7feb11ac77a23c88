"""Ordinary houses and sheds: no design that passes is overstressed by Pynite's forces, in any combination."""

import random
from dataclasses import replace

import numpy as np
import pytest
from support import tiered
from support.roofs import HOUSE_BARS, combined, house_effects, shed_forces

from panelpoint.roof.loads import RoofLoads, Wind
from panelpoint.steel.design import NEW_ROOF, design_roof
from panelpoint.steel.selection import Checker
from panelpoint.wood.analysis import Effects, Forces, PanelMoments
from panelpoint.wood.cases import Case, LineLoads
from panelpoint.wood.checks import governing
from panelpoint.wood.design import design
from panelpoint.wood.example import LEAST_GRADES, NEW_TRUSS
from panelpoint.wood.joints import Joints
from panelpoint.wood.lumber import stock
from panelpoint.wood.members import check_members, sticks
from panelpoint.wood.plates import MT20_IN_HEM_FIR
from panelpoint.wood.selection import LumberChoice, Plating

ROUNDING = 1e-6
DURATIONS = {"dead": 0.9, "storage": 1, "snow": 1.15, "live": 1.25, "attic": 1.25, "wind": 1.6}
MIRROR = dict(zip(("12", "23", "17", "67", "27", "37"), ("45", "34", "56", "67", "46", "36"), strict=True))


def seeds(quick, whole):
    return tiered(range(whole), range(quick), range(whole // 2))


def weather(pick):
    winds = [Wind(pick.uniform(-25, 15), pick.uniform(-20, -4)) for _ in range(2)]
    return RoofLoads(roof_live=20, ground_snow=pick.choice((0, 15, 30, 50, 70))), winds


def shed(seed):
    pick = random.Random(seed)
    (loads, winds), span = weather(pick), pick.uniform(30, 100)
    sizes = {"span": span, "rise": span * pick.uniform(3, 9) / 24, "bay": pick.uniform(12, 22), "eave_share": 0.5}
    weights = {"roofing": pick.uniform(2, 10), "purlin": pick.uniform(8, 25), "ceiling": pick.choice((0, 5))}
    return replace(NEW_ROOF, **sizes, **weights, loads=loads, wind=winds)


def house(seed):
    pick = random.Random(seed)
    loads, winds = weather(pick)
    sizes = {"span": pick.uniform(16, 40), "pitch": pick.randint(3, 12), "overhang": pick.choice((12, 24))}
    weights = {"top_dead": pick.choice((7, 10, 15)), "bottom_dead": pick.choice((5, 10))}
    others = {"bottom_live": pick.choice((0, 0, 0, 20)), "bottom_bracing": pick.choice((0, 6)), "bearing": 5.5}
    fink = replace(NEW_TRUSS, **sizes, **weights, **others, loads=loads, winds=winds)
    least = {member: LumberChoice(least_grade=grade) for member, grade in LEAST_GRADES.items()}
    return design(fink, stock("Hem-Fir"), Plating(MT20_IN_HEM_FIR), least)


@pytest.mark.parametrize("seed", seeds(1, 20))
def test_a_shed_carries_pynites_forces(seed):
    roof = shed(seed)
    found = design_roof(roof)
    assert found.adequate and not [finding for finding in found.findings if finding.level != "note"]
    listed, forces, reactions, moved = shed_forces(roof, found)
    every = np.array([combined(forces, factors) for factors in listed])
    for member, most, least in zip(found.members.values(), every.max(axis=0), every.min(axis=0), strict=True):
        duty = replace(member.duty, tension=max(most, 0), compression=max(-least, 0))
        assert (duty.tension, duty.compression) == pytest.approx((member.duty.tension, member.duty.compression))
        assert Checker(roof).check(member.check.section, duty).ratio <= 1 + ROUNDING
    upward = np.array([combined(reactions, factors) for factors in listed])
    for support, own in zip(found.supports.values(), upward.T, strict=True):
        assert (support.downward, support.uplift) == pytest.approx((own.max(), max(-own.min(), 0)))
    calm = [factors for factors in listed if not any("wind" in load for load in factors)]
    assert found.deflections.total == pytest.approx(max(-combined(moved, factors).min() for factors in calm))


def half(effects, reaction, factors, mirrored):
    """One half of Pynite's frame, as the checks take the left half."""
    axial, moments = {}, {}
    for bar, twin in MIRROR.items():
        force, moment, _ = effects[list(HOUSE_BARS).index(twin if mirrored else bar)][:, :: -1 if mirrored else 1]
        axial[bar] = max(force, key=abs)
        turning = [b for a, b, c in zip(moment, moment[1:], moment[2:], strict=False) if (b - a) * (c - b) <= 0]
        moments[bar] = PanelMoments(moment[0], max(turning, key=abs, default=0), moment[-1], moment[10])
    duration = max(DURATIONS[load.split()[0]] for load in factors)
    case = Case(str(factors), LineLoads(0, 0, 0), duration, duration)
    return Effects(case, {"7": 0}, Forces(axial, reaction, 0), moments)


@pytest.mark.parametrize("seed", seeds(1, 16))
def test_a_house_that_passes_carries_pynites_forces(seed):
    found = house(seed)
    assert not [finding for finding in found.findings if finding.level == "doubt"]
    listed, effects, reactions = house_effects(found)
    halves = [
        half(combined(effects, factors), combined(reactions, factors)[side], factors, side)
        for factors in listed
        for side in (0, 1)
    ]
    joints = Joints(found.fink, found.lumber, halves, MT20_IN_HEM_FIR)
    checks = [*check_members(found.fink, sticks(found.fink, found.lumber, found.braces), halves)]
    checks += [check for joint, plate in found.plates.items() for check in joints.check(joint, plate)]
    for part in {check.part for check in checks}:
        theirs, ours = governing(checks, part), governing(found.checks, part)
        assert 0.8 * ours.index <= theirs.index <= ours.index + ROUNDING, (theirs, ours)
    assert not found.adequate or governing(checks).index <= 1 + ROUNDING
    assert found.hold_down >= max(own.hold_down for own in halves) - ROUNDING
    ceiling = [list(HOUSE_BARS).index(bar) for bar in ("17", "67", "56")]
    assert found.deflections.dead == pytest.approx(effects["dead"][ceiling, 2].max(), rel=0.005)
