"""What is questioned in a truss, and what is not."""

from dataclasses import replace

import pytest
from support.trusses import SOUND, countered, fink, pratt

from panelpoint.truss import Member, Node, NodeLoad, solve
from panelpoint.truss.rules import crossing_findings, geometry_findings


def codes(findings):
    return [finding.code for finding in findings]


def added(truss, pairs, *nodes):
    members = [Member(pair.replace("-", ""), *pair.split("-"), 10, 29_000) for pair in pairs.split()]
    return replace(truss, nodes=[*truss.nodes, *nodes], members=[*truss.members, *members])


@pytest.mark.parametrize("kind", SOUND)
def test_a_sound_truss_is_not_questioned(kind):
    assert (*geometry_findings(SOUND[kind]), *crossing_findings(SOUND[kind])) == ()


def test_a_chord_typed_twice_halves_its_force_and_is_questioned():
    result = solve(added(pratt(), "L0-L2"), [[NodeLoad("L3", fy=-36)]])
    assert result.force("L0L1") == pytest.approx([15 / 2])
    assert codes(result.findings) == ["through_node/member L0L2"] and "through node L1" in result.notes[0]


def test_a_node_is_on_a_sloping_member_though_its_coordinates_were_rounded():
    truss = fink(31, 5.17)
    truss = replace(truss, nodes=[Node(node.name, round(node.x, 2), round(node.y, 2)) for node in truss.nodes])
    assert codes(geometry_findings(added(truss, "A-P"))) == ["through_node/member AP"]


@pytest.mark.parametrize("gap", [0, 0.01])
def test_two_nodes_at_one_point_are_questioned(gap):
    truss = added(pratt(), "L0-X X-U1", Node("X", 15 + gap, 0))
    assert codes(geometry_findings(truss)) == ["same_point/node X"]


def test_a_node_far_from_the_rest_is_questioned():
    truss = pratt()
    truss = replace(truss, nodes=[replace(node, y=180) if node.name == "U3" else node for node in truss.nodes])
    assert codes(geometry_findings(truss)) == ["far_node/node U3"]


def test_crossing_members_are_noted_unless_one_is_tension_only():
    assert codes(crossing_findings(countered(4).taut)) == ["crossing/member L1U2", "crossing/member L2U3"]
