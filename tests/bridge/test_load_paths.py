"""Continuous and milled chords, floor beams and bearings in a bridge, against statics worked apart from the product."""

import math
from dataclasses import replace

import pytest
from support.bridges import as_pasted, with_details

from panelpoint import InputError
from panelpoint.bridge import details as d
from panelpoint.bridge.alone import loads_alone
from panelpoint.bridge.condition import MissingRow, PlyRow
from panelpoint.bridge.examples import RATED, ROADWAY, through_truss
from panelpoint.bridge.pasted import PastedForce
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.rows import IN_VERTICAL, ON_GUSSETS
from panelpoint.gusset.rating import rate

RIVET = 21 * math.pi * 0.875**2 / 4  # kip
PRATT = through_truss("Pratt")
LANES = 1.0 * (24.5 + 12.5) / 31  # two lanes, by the lever rule
SHOE = d.Connection("L0", "bearing", 270, 1, 28, 9, 3, 18)


def check(rating, node, location, state="fastener shear"):
    checks = [own for own in rating.joint(node).rating.checks if (own.location, own.limit_state) == (location, state)]
    return min(checks, key=lambda own: own.rating(1.75) or math.inf)


def with_chords(joint_type, **changes):
    own = PRATT.details.connections
    chords = [row for row in own if row.joint_type == joint_type and "chord" in row.name]
    return with_details(PRATT, connections=[replace(row, **changes) if row in chords else row for row in own])


def with_shoe():
    strut = d.StrutDetail("L0", "bearing", 6, 6, 6)
    return with_details(PRATT, connections=[*PRATT.details.connections, SHOE], struts=[*PRATT.details.struts, strut])


def test_a_continuous_chords_rivets_carry_the_diagonals_pull():
    rating = rate_bridge(with_chords("L2", share=0, count=12, length=6), "LRFR", ROADWAY)
    pull = rating.forces.live["HL-93"]["U1L2"].tension * 20 / math.hypot(20, 26)
    dc, dw = (2.5 * load * 20 / 26 for load in (2.05 * 20 + 9, 0.35 * 20))  # the panel's shear is 2.5 panel loads
    expected = (0.9 * 2 * 24 * RIVET - 1.25 * dc - 1.5 * dw) / (1.75 * pull)
    for node, chord in (("L2", "L1L2"), ("L2", "L2L3"), ("L6", "L6L7")):
        assert check(rating, node, f"member {chord}").rating(1.75) == pytest.approx(expected)


def test_two_diagonals_pull_on_a_continuous_chord_together_and_not_each_at_its_worst():
    rating = rate_bridge(with_chords("L4", share=0), "LRFR", ROADWAY)
    ordinates = rating.forces.ordinates[:, rating.forces.index("L4 chord")]
    assert abs(ordinates[3]) == pytest.approx(2 * 3 / 8 * 20 / 26) and ordinates[4] == 0


def test_gussets_that_only_tie_a_hanger_to_a_continuous_chord_have_no_rating_and_stop_nothing():
    rating = rate_bridge(with_details(with_chords("L1", share=0), floor_beams=IN_VERTICAL), "LRFR", ROADWAY, RATED[:1])
    assert [own.node for own in rating.unloaded] == ["L1", "L7"] and len(rating.joints) == 14


def test_a_milled_chord_bears_with_one_force():
    rating = rate_bridge(with_chords("U2", share=0.5), "LRFR", ROADWAY)
    dead = dict(zip(rating.forces.names, (1.25 * dc + 1.5 * dw for dc, dw in rating.forces.dead), strict=False))
    assert 2 * check(rating, "U2", "member U2U3").factored_dead == pytest.approx(dead["U1U2"] / 2 - dead["U2U3"])


def test_a_floor_beam_in_the_vertical_loads_its_rivets():
    usual, framed = (
        rate_bridge(with_details(PRATT, floor_beams=own), "LRFR", ROADWAY) for own in (ON_GUSSETS, IN_VERTICAL)
    )

    def rivets(rating, n):
        return check(rating, f"L{n}", f"member U{n}L{n}").rating(1.75)

    assert [rivets(usual, n) for n in (2, 3)] == pytest.approx([1.54, 2.70], abs=0.005)
    for n, under_the_floor_alone in ((2, 0.90), (3, 1.61), (4, 1.95)):
        live = 2 * check(framed, f"L{n}", f"member U{n}L{n}").live
        of_node = 1.25 * 4.5 / (1.75 * live)  # DC typed at the node may be the floor's, so the rivets take it too
        assert rivets(framed, n) + of_node == pytest.approx(under_the_floor_alone, abs=0.005)


def test_a_bearing_takes_the_whole_reaction_with_the_end_floor_beams():
    rating = rate_bridge(with_shoe(), "LRFR", ROADWAY)
    dc, dw = 2.05 * 80 + 4.5 * 8, 0.35 * 80
    live = LANES * (1.33 * (32 + 32 * 146 / 160 + 8 * 132 / 160) + 0.64 * 80)
    expected = (0.9 * 2 * 28 * RIVET - 1.25 * dc - 1.5 * dw) / (1.75 * live)
    assert [check(rating, node, "the bearing").rating(1.75) for node in ("L0", "L8")] == pytest.approx([expected] * 2)
    assert check(rating, "L0", "the bearing", "buckling").live == pytest.approx(live / 2)
    assert rating.findings == ()


def test_a_pasted_bearing_is_incomplete_until_its_reaction_is_given():
    bridge = with_shoe()
    analyzed = rate_bridge(bridge, "LRFR", ROADWAY)
    assert "pasted-reaction/L0" in [own.code for own in rate_bridge(bridge, "LRFR", as_pasted(analyzed)).findings]
    dead = [PastedForce(f"L{n} bearing", *own) for n in (0, 8) for own in (("DC", -200), ("DW", -28))]
    pasted = rate_bridge(bridge, "LRFR", [*as_pasted(analyzed, concurrent=True), *dead])
    assert pasted.findings == ()
    assert check(pasted, "L0", "the bearing").rating(1.75) == pytest.approx(
        check(analyzed, "L0", "the bearing").rating(1.75)
    )


def test_a_floor_beam_in_the_vertical_over_a_pier_needs_the_bearing():
    with pytest.raises(InputError, match=r"joint L4: .*needs the bearing's fasteners"):
        rate_bridge(with_details(through_truss("Pratt", piers=[4]), floor_beams=IN_VERTICAL), "LRFR", ROADWAY)


def test_missing_rivets_and_a_repair_count_at_their_own_node():
    patch = PlyRow("L2", "Added layer", 0.5, 33, 66, place="Horizontal")
    sound = rate_bridge(PRATT, "LRFR", ROADWAY)
    found = rate_bridge(with_details(PRATT, missing=[MissingRow("L2", "u1l2", 3)], plies=[patch]), "LRFR", ROADWAY)

    def gain(node, *at):
        return check(found, node, *at).resistance - check(sound, node, *at).resistance

    assert (gain("L2", "member U1L2"), gain("L6", "member L6U7")) == pytest.approx((-3 * RIVET, 0))
    horizontal = "section Horizontal", "shear yield"
    assert gain("L2", *horizontal) == pytest.approx(check(sound, "L2", *horizontal).resistance)
    assert gain("L2", "section Vertical", "shear yield") == 0


def test_slip_is_rated_for_a_slip_critical_type():
    types = [
        replace(own, fastener_type="A325 bolt", bolt_threads=next(iter(d.BOLT_THREADS)), slip_critical=True)
        for own in PRATT.details.types
    ]
    rating = rate_bridge(with_details(PRATT, types=types), "MBE", ROADWAY)
    (slip,) = (own for own in rating.joint("L1").rating.operating.checks if str(own) == "slip at member U1L1")
    assert slip.resistance == pytest.approx(16 * 0.33 * 39)


def test_a_permit_that_must_crawl_is_restricted_at_its_joint_alone_too():
    usual = rate_bridge(PRATT, "LRFR", ROADWAY, RATED[-1:]).vehicles["Lowboy"]
    rating = rate_bridge(PRATT, "LRFR", ROADWAY, [replace(RATED[-1], factor=1.35 * usual.rating.factor / 0.9)])
    rated = rating.joint(usual.node)
    design, *others = loads_alone(rated)
    assert rate(rated.joint, "LRFR", design, others).vehicles[0].status == rating.status("Lowboy") == "restricted"
