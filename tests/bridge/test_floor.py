"""Stringers and floor beams in a bridge, against statics, the NSBA example and a sweep of every position."""

import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from panelpoint.bridge import example_parts, examples
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.lanes import Crosswise
from panelpoint.bridge.parts import FloorMember, Parts
from panelpoint.bridge.rating import rate_bridge
from panelpoint.errors import InputError
from panelpoint.gusset.methods import METHODS

SPAN = examples.through_truss("Pratt", 4)
BARE = replace(SPAN, details=replace(SPAN.details, joints=()))
FLOOR = example_parts.FLOOR
_COVER = {"cover_width": 10, "cover_thickness": 0.625, "cover_length": 24, "both_flanges": True}
INTERIOR, EXTERIOR, FLOOR_BEAM, END_BEAM = BEAMS = (
    FloorMember(33, "W21x68", duty="interior stringer"),
    FloorMember(33, "W21x68", duty="exterior stringer"),
    FloorMember(33, "W36x194", duty="interior floor beam", **_COVER),
    FloorMember(33, "W36x194", duty="end floor beam"),
)


def rated(beams=BEAMS, method="LRFR", roadway=examples.ROADWAY, vehicles=(), bridge=BARE, **floor):
    return rate_bridge(
        replace(bridge, parts=Parts(floor=replace(FLOOR, **floor), beams=beams)), method, roadway, vehicles
    )


def codes(rating):
    return [own.rule for own in rating.findings if own.rule != "no-joint-type"]


def test_the_nsba_lever_rule():
    across = Crosswise(Roadway(40, 34), METHODS["LRFR"], [5, 15, 25, 35], 10)
    assert across.lever_rule(exterior=True)[0] == approx(0.840)
    assert across.lever_rule(exterior=False) == approx([1.2 * 0.7, (0.4 + 1 + 0.6) / 2])


def test_an_interior_stringer_by_lrfr():
    (beam,) = rated([INTERIOR]).parts.beams
    lanes = 0.075 + (5 / 9.5) ** 0.6 * (5 / 20) ** 0.2 * (9 * 1480 / (12 * 20 * 7**3)) ** 0.1
    tandem = 2 * 25 * 9**2 / 20  # one axle 1 ft from midspan
    live = 12 * lanes * (1.33 * tandem + 0.64 * 9 * 11 / 2)
    dc, dw = (12 * w * 20**2 / 8 for w in (0.0875 * 5 + 20 * 0.49 / 144, 0.025 * 5))
    flexure, service, shear = beam.checks[0]
    assert beam.lanes[:2] == approx((lanes, 0.2 + 5 / 12 - (5 / 35) ** 2))
    assert flexure.factor == approx((33 * 160 - 1.25 * dc - 1.5 * dw) / (1.75 * live), rel=5e-4)
    assert service.factor == approx((0.8 * 33 * 1480 / 10.55 - dc - dw) / (1.3 * live), rel=5e-4)
    assert shear.effect.live == approx(beam.lanes.shear * (1.33 * 45 + 6.4))


def test_a_stringer_by_lfr_takes_s_over_5_5_wheel_lines():
    (beam,) = rated([INTERIOR], "LFR").parts.beams
    assert beam.checks[0][0].effect.live == approx(12 * 160 * 1.3 * 5 / 5.5 / 2)  # HS20 on 20 ft: 160 kip-ft a lane
    assert [beam.checks[level][1].live_factor for level in (0, 1)] == [1.67, 1]


def test_outside_a_formula_s_range_the_lever_rule_is_used_and_said():
    rating = rated([replace(INTERIOR, shape="W16x36")])
    assert rating.parts.beams[0].lanes == approx((0.6, 0.6, "lever rule"), abs=1e-9)
    assert "since its Kg, 4,032 in⁴, is outside 10,000 to 7,000,000" in str(rating.findings[-1])


def test_a_timber_deck_takes_its_divisor_and_leaves_the_stringer_unbraced():
    rating = rated([INTERIOR], deck_type="Timber plank", deck_weight=17, deck_braces=False)
    (beam,) = rating.parts.beams
    assert beam.lanes.moment == approx(5 / 6.7)
    assert beam.governing().strength.limit_state == "lateral buckling"


def swept(ordinates, stringers, roadway, presence, on_wheels, spread):
    """Every lane count, lane position and truck position, a quarter of a foot apart."""
    lanes = 2 if 18 <= roadway.width < 24 else max(int(roadway.width // 12), 1)
    width, curb = min(12, roadway.width / lanes), roadway.curb
    x = [stringers[0] - 50, *stringers, stringers[-1] + 50]
    slopes = np.diff(ordinates)[[0, -1]] / np.diff(stringers)[[0, -1]]
    y = [ordinates[0] - 50 * slopes[0], *ordinates, ordinates[-1] + 50 * slopes[1]]

    def truck(center):
        patch = np.interp(center + np.linspace(-4.975, 4.975, 200), x, y).mean()
        return on_wheels * np.interp([center - 3, center + 3], x, y).mean() + spread * patch

    edges = np.arange(curb, curb + roadway.width - width + 1e-9, 0.25)
    best = [max(map(truck, np.arange(edge + 5, edge + width - 5 + 1e-9, 0.25))) for edge in edges]
    return max(
        presence[count - 1] * sum(best[i] for i in chosen)
        for count in range(1, lanes + 1)
        for chosen in combinations(range(len(edges)), count)
        if all(edges[b] - edges[a] >= width - 1e-9 for a, b in zip(chosen, chosen[1:]))  # noqa: B905, RUF007
    )


def lane_reaction(axles, gaps, before, after):
    x, y = [-before - 1e-9, 0, after + 1e-9], [0, 1, 0]
    offsets = np.cumsum([0, *gaps])
    return max(
        np.interp(start + way * offsets, x, y, 0, 0) @ axles for start in np.arange(-60, 60, 0.25) for way in (1, -1)
    )


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.proof) for seed in range(1, 9))])
def test_a_floor_beam_s_live_load_is_that_of_a_sweep(seed):
    chance = random.Random(seed)
    width, count, panel = (
        chance.choice([14, 20, 24, 28, 30, 38]),
        chance.choice([4, 5, 6, 7]),
        chance.choice([12, 16, 25]),
    )
    roadway = Roadway(width + 4, width, chance.choice([1.5, 2]))
    spacing = int(4 * (width - chance.choice([0, 2, 4])) / (count - 1)) / 4
    stringers = roadway.curb + width / 2 + spacing * (np.arange(count) - (count - 1) / 2)
    truss = examples.through_truss("Pratt", 4, panel)
    beams = [FloorMember(33, "W36x194", duty=duty) for duty in ("interior floor beam", "end floor beam")]
    floor = {"deck_width": width + 2, "stringer_count": count, "stringer_spacing": spacing}
    rating = rated(beams, "LRFR", roadway, ["SU7"], replace(truss, details=BARE.details), **floor)
    S, presence = roadway.truss_spacing, (1.2, 1, 0.85)
    for beam, before in zip(rating.parts.beams, (panel, 0), strict=True):
        truck = max(lane_reaction([8, 32, 32], [14, 14], before, panel), lane_reaction([25, 25], [4], before, panel))
        su7 = lane_reaction([11.5, 8, 8, 17, 17, 8, 8], [10, 4, 4, 4, 4, 4], before, panel)
        for level, loads in ((0, (1.33 * truck, 0.64 * (before + panel) / 2)), (2, (1.33 * su7, 0))):
            moment, *_, shear = beam.checks[level]
            at = min([*stringers, S / 2], key=lambda x: abs(x - float(moment.location.split()[-2])))
            ends = [swept(line, stringers, roadway, presence, *loads) for line in (1 - stringers / S, stringers / S)]
            line = 12 * (np.minimum(stringers, at) - stringers * at / S)
            for found, brute in ((moment, swept(line, stringers, roadway, presence, *loads)), (shear, max(ends))):
                assert brute * (1 - 1e-4) <= found.effect.live <= brute * 1.004


def test_a_floor_beam_s_dead_load_and_reactions_follow_from_statics():
    rating = rated()
    stringer, girder = 20 * 0.49 / 144, (57 + 12.5) * 0.49 / 144
    interior, exterior = 20 * (0.0875 * 5 + stringer), 20 * (0.0875 * 5 + 0.35 + stringer)
    reaction = 2 * interior + exterior + girder * 15.5
    _, dc, dw, live = rating.parts.reactions[2]
    assert (dc, dw) == (approx((reaction, reaction)), approx((7, 7)))
    assert live[0] == approx(examples.ROADWAY.distribution("LRFR") * (1.33 * 45 + 12.8))
    covered = next(check for check in rating.parts.beams[2].checks[0] if "= 13 ft" in check.location)
    assert covered.effect.dc == approx(12 * (reaction * 13 - exterior * 10 - interior * 5 - girder * 13**2 / 2))
    assert covered.strength.capacity == approx(0.85 * covered.strength.resistance)


def test_a_narrow_top_cover_plate_does_not_overstate_lateral_buckling():
    """The classical moment of the covered section, with the four plates of its flanges twisting separately."""
    size = {"depth": 30, "flange_width": 12, "web_thickness": 0.5, "flange_thickness": 0.75, "unbraced_length": 45}
    cover = {"cover_width": 5, "cover_thickness": 1.25, "cover_length": 31, "both_flanges": True}
    (beam,) = rated([FloorMember(50, duty="interior floor beam", **size, **cover)]).parts.beams
    I_y, J = (0.75 * 12**3 + 1.25 * 5**3) / 6, (24 * 0.75**3 + 10 * 1.25**3 + 28.5 * 0.5**3) / 3
    classical = np.pi / 540 * (29_000 * I_y * (11_200 * J + (np.pi / 540) ** 2 * 29_000 * I_y * 29.25**2 / 4)) ** 0.5
    assert 0.6 * classical < beam.checks[0][0].strength.resistance < classical


def test_a_short_cover_plate_leaves_the_bare_beam_to_govern():
    full, short, none = (
        rated([beam]).parts.beams[0].factor()
        for beam in (FLOOR_BEAM, replace(FLOOR_BEAM, cover_length=4), FloorMember(33, "W36x194", duty=FLOOR_BEAM.duty))
    )
    assert short == approx(none, rel=0.005) and full > 1.2 * short


def test_the_floor_s_weight_can_load_the_truss():
    rating = rated(bridge=replace(BARE, deck_dc=0, deck_dw=0), floor_weight=True)
    _, (dc, _), (dw, _), _ = rating.parts.reactions[1]
    assert rating.forces.dead[rating.bridge.layout.member_index("U1L1")] == approx((dc + 4.5, dw))
    assert codes(rating) == []
    assert "floor-twice" in codes(rated(floor_weight=True))


def test_a_row_at_a_node_serves_that_beam_alone():
    rating = rated([*BEAMS, replace(FLOOR_BEAM, at="L2", bottom_loss=0.5, cover_loss=0.5)])
    assert rating.least().place == "interior floor beam at L2"


def test_loss_at_the_ends_of_a_web_lowers_the_shear_alone():
    sound, rusted = (rated([replace(INTERIOR, end_loss=lost)]).parts.beams[0].checks[0] for lost in (0, 0.8))
    assert rusted[0].factor == sound[0].factor
    D, t = 21.1 - 2 * 0.685, 0.2 * 0.43
    assert rusted[-1].strength.resistance == approx(1.57 * 5 * 29_000 / 33 / (D / t) ** 2 * 0.58 * 33 * D * t)


def test_a_deck_truss_has_its_stringers_rated_but_not_its_cantilevered_floor_beams():
    below = replace(BARE, nodes=[replace(node, y=-node.y) for node in BARE.nodes])
    rating = rated(bridge=below, roadway=Roadway(18, 28))
    assert [beam.factor() for beam in rating.parts.beams] == approx([beam.factor() for beam in rated().parts.beams[:2]])
    assert codes(rating) == ["floor-cantilevers"] and rating.parts.reactions[1].dw == approx((7, 7))


def test_a_stringer_under_a_sidewalk_shows_the_lanes_that_it_is_rated_on():
    (beam,) = rated([EXTERIOR], roadway=Roadway(40, 24), deck_width=38, stringer_count=8).parts.beams
    assert beam.lanes == (0.1, 0.1, "assumed least")


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({}, []),
        ({"beams": BEAMS[:3]}, ["no-beam"]),
        ({"deck_weight": 8.75}, ["slab-weight"]),
        ({"deck_weight": 125}, ["floor-outweighs"]),
        ({"stringer_spacing": 3.5}, ["deck-overhang"]),
        ({"stringer_spacing": 7}, ["floor-misfit"]),
        ({"deck_type": "Grid under 4 in", "deck_weight": 4}, ["floor-light", "light-deck"]),
        ({"wearing_weight": 2.5}, ["floor-light", "wearing-surface"]),
        ({"railing_weight": 0}, ["railing-weight"]),
        ({"haunch": 10}, ["haunch"]),
        ({"beams": [replace(INTERIOR, unbraced_length=20 / 12), *BEAMS[1:]]}, ["beam-size"]),
        (
            {"beams": [replace(INTERIOR, cover_width=7, cover_thickness=0.5, cover_length=180), *BEAMS[1:]]},
            ["beam-size"],
        ),
        ({"beams": [replace(INTERIOR, end_loss=0.005), *BEAMS[1:]]}, ["beam-loss"]),
        ({"beams": [replace(INTERIOR, end_loss=0.5), *BEAMS[1:]]}, ["beam-end"]),
        ({"roadway": 1.2}, ["floor-roadway"]),
        ({"deck_type": "Corrugated plank"}, ["deck-braces"]),
    ],
)
def test_what_is_missing_or_doubtful_is_found(changes, found):
    assert codes(rated(**changes)) == found


@pytest.mark.parametrize(
    ("beams", "message"),
    [
        ([INTERIOR, replace(INTERIOR, shape="W24x76")], "listed twice"),
        ([replace(END_BEAM, at="L2")], "there is none at L2"),
        ([replace(FLOOR_BEAM, composite=True)], "only a stringer"),
        ([replace(INTERIOR, composite=True)], "concrete's strength"),
        ([replace(INTERIOR, shape="21WF62")], "not a current AISC shape"),
    ],
)
def test_a_beam_that_cannot_be_right_is_refused(beams, message):
    with pytest.raises(InputError, match=message):
        rated(beams)
