"""Rods and counters, against statics."""

import math
from dataclasses import replace

import numpy as np
import pytest
from support.trusses import countered, pratt

from panelpoint import InputError
from panelpoint.truss import MechanismError, Member, NodeLoad, influence, slackening, solve

DIAGONAL = math.hypot(15, 18) / 18  # force for each kip of a panel's shear
DECK = [f"L{i}" for i in range(1, 6)]


def test_the_diagonal_in_tension_takes_the_whole_shear_and_the_other_none():
    result = solve(countered(), [[NodeLoad("L2", fy=-60)], [NodeLoad("L3", fy=-60)]])
    assert result.force("U2L3") == pytest.approx([0, 30 * DIAGONAL])
    assert result.force("L2U3") == pytest.approx([20 * DIAGONAL, 0])
    assert result.slack.sum(axis=1).tolist() == [4, 4]
    assert result.reaction("L0")[:, 1] == pytest.approx([40, 30])


def test_a_panel_with_no_shear_has_no_force_in_either_rod():
    result = solve(countered(5), [[NodeLoad(f"U{i}", fy=-10) for i in range(1, 5)], []])
    assert not result.force("U2L3").any() and not result.force("L2U3").any()
    assert result.force("L2L3") == pytest.approx([(20 * 30 - 10 * 15) / 18, 0])


def test_a_lone_rod_in_compression_is_a_mechanism_that_names_it():
    truss = pratt()
    truss = replace(truss, members=[replace(m, tension_only=m.name == "U2L3") for m in truss.members])
    assert solve(truss, [[NodeLoad("L3", fy=-60)]]).force("U2L3") == pytest.approx([30 * DIAGONAL])
    with pytest.raises(MechanismError, match=r"mechanism: U2L3\. Add a counter"):
        solve(truss, [[NodeLoad("L2", fy=-60)]])


@pytest.mark.parametrize("piers", [(), ("L3",)])
def test_many_loads_can_be_added_taut_and_then_slackened(piers):
    truss, loads = countered(piers=piers), np.random.default_rng(1).uniform(-10, 40, (40, len(DECK)))
    forces = slackening(truss).forces(loads @ influence(truss.taut, DECK).forces)
    for row, found in zip(loads, forces, strict=True):
        alone = solve(truss, [[NodeLoad(node, fy=-load) for node, load in zip(DECK, row, strict=True)]])
        assert found == pytest.approx(alone.forces[0], abs=1e-8)


def test_slackening_leaves_an_ordinary_truss_as_it_is():
    forces = influence(pratt(), DECK).forces
    assert slackening(pratt()).forces(forces).tolist() == forces.tolist()


def test_areas_are_not_asked_for_where_slack_rods_leave_the_truss_determinate():
    truss = countered()
    truss = replace(truss, members=[replace(member, area=None) for member in truss.members])
    assert solve(truss, [[NodeLoad("L2", fy=-60)]]).findings == ()
    assert [own.rule for own in solve(truss.taut, [[NodeLoad("L2", fy=-60)]]).findings] == ["equal_areas"]


def test_what_has_no_meaning_is_refused():
    with pytest.raises(InputError, match="no influence lines"):
        influence(countered(), DECK)
    with pytest.raises(InputError, match="cannot have a moment of inertia"):
        Member("rod", "A", "B", 1, 1, 1, tension_only=True)
