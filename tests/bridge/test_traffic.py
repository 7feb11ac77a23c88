"""Trains of trucks, pedestrians, permits, both trusses, and a joint that no traffic reaches."""

from dataclasses import replace

import numpy as np
import pytest
from support.bridges import changed, with_details

from panelpoint.bridge import details as d
from panelpoint.bridge.distribution import Roadway, Sidewalk
from panelpoint.bridge.envelope import InfluenceLines
from panelpoint.bridge.examples import RATED, ROADWAY, example, through_truss
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.model import FarTruss, Member, Node
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.traffic import Rules, lfr_pedestrians
from panelpoint.vehicles import VEHICLES

SOUND = through_truss("Pratt")
BARE = with_details(SOUND, joints=())


def swept_train(positions, ordinates, vehicle, gap):
    """Steps of 1/2 ft, which put each axle on each point, in both directions."""
    offsets = np.cumsum([0, *(least for least, _ in vehicle.spacings)])
    period, best = offsets[-1] + gap, 0
    for direction in (1, -1):
        for first in np.arange(0, period, 0.5):
            fronts = first + period * np.arange(-2, positions[-1] / period + 2)
            trucks = np.interp(fronts[:, None] + direction * offsets, positions, ordinates, 0, 0) @ vehicle.axles
            best = max(best, np.maximum(trucks, 0).sum())
    return best


@pytest.mark.parametrize("name", ["Type 3", "Type 3S2", "SU7"])
def test_a_train_is_as_a_sweep_finds_it(name):
    random, positions, truck = np.random.default_rng(15), np.arange(0, 301, 25), VEHICLES[name]
    ordinates = random.uniform(-0.5, 1, (len(positions), 3))
    found = InfluenceLines(positions, ordinates).train_effect(truck.axles, truck.spacings, 30)
    assert found == pytest.approx([swept_train(positions, line, truck, 30) for line in ordinates.T])


def test_lfr_puts_a_train_in_one_lane_of_a_span_over_200_ft_and_says_that_it_is_unconfirmed():
    bridge, legal = with_details(through_truss("Pratt", 10, 25, 35), joints=()), [own.name for own in RATED[:7]]

    def chord(method, source, rules=None):
        rating = rate_bridge(bridge, method, source, legal, rules)
        return np.array([rating.forces.live[name]["U4U5"].compression for name in legal]), rating

    (single, _), (train, rating) = chord("LFR", 1.0, Rules(long_span=300)), chord("LFR", 1.0)
    assert min(train / single) > 1.35 and max(train / single) > 2.1
    assert "legal-train" in [finding.code for finding in rating.findings]
    assert chord("LFR", ROADWAY)[0][0] == pytest.approx((24.5 * train[0] + 12.5 * single[0]) / 31)
    assert chord("LRFR", 1.0)[0][0] == chord("LRFR", 1.0, Rules(long_span=300))[0][0]


@pytest.mark.parametrize(("method", "psf"), [("LRFR", 75), ("LFR", (30 + 3000 / 160) * (55 - 6) / 50)])
def test_pedestrians_add_their_share_to_each_vehicle_and_are_off_by_default(method, psf):
    walks = replace(ROADWAY, sidewalk=Sidewalk(6, -4), far_sidewalk=Sidewalk(6, -4))
    without, crowded = (rate_bridge(BARE, method, roadway, ["SU4"]).forces.live for roadway in (ROADWAY, walks))
    moment = psf / 1000 * 6 * (35 / 31) * 160**2 / 8  # the far sidewalk would lift this truss, so it is empty
    for vehicle in without:
        assert without[vehicle]["U3U4"].compression - crowded[vehicle]["U3U4"].compression == pytest.approx(moment / 26)


def test_the_lfr_sidewalk_load_falls_with_the_loaded_length():
    assert [lfr_pedestrians(length, 5) for length in (25, 100, 300)] == [85, 60, 40]


@pytest.mark.parametrize(("left", "status"), [(0.3, "allowed"), (0.235, "restricted"), (0.21, "refused")])
def test_a_permit_is_restricted_where_it_passes_only_without_impact(left, status):
    rating = rate_bridge(
        with_details(example("Pratt"), losses=[Loss("L6", None, "Horizontal", left)]), "LRFR", ROADWAY, RATED[-1:]
    )
    factor = rating.vehicles["Lowboy"].rating.factor
    assert rating.status("Lowboy") == status
    assert rating.crawl_factor("Lowboy") == (None if factor >= 1 else pytest.approx(1.33 * factor))


def test_both_trusses_rate_as_each_does_alone():
    losses = [Loss("L6", None, "Horizontal", 0.3, truss="far"), Loss("L2", None, "Horizontal", 0.4)]
    joints = changed(SOUND.details.joints, 6, far_condition="Poor")
    bridge = replace(with_details(SOUND, losses=losses, joints=joints), far=FarTruss(deck_dc=2.4))
    both = rate_bridge(bridge, "LRFR", Roadway(36, 28, 6.5))
    near = rate_bridge(with_details(SOUND, losses=losses[1:]), "LRFR", Roadway(36, 28, 6.5))
    alone = with_details(
        SOUND, losses=[replace(losses[0], truss=None), losses[1]], joints=changed(joints, 6, condition="Poor")
    )
    far = rate_bridge(replace(alone, deck_dc=2.4), "LRFR", Roadway(36, 28, 1.5))
    assert [own.rating.inventory.factor for own in both.joints] == [
        own.rating.inventory.factor for own in (*near.joints, *far.joints)
    ]
    assert (both.inventory.node, both.joint("L6").name, both.joint("l6 near").truss) == ("L6 far", "L6 far", "near")
    assert both.findings == () and [own.code for own in near.findings] == ["other-truss"]
    assert "far-truss" in [own.code for own in rate_bridge(replace(bridge, far=None), "LRFR", ROADWAY).findings]


@pytest.mark.parametrize(("weight", "overstressed"), [(4.5, False), (36, False), (900, True)])
def test_a_joint_that_no_traffic_reaches_is_checked_under_dead_load_and_stops_nothing(weight, overstressed):
    details = SOUND.details
    ends = [d.Connection("Top", name, angle, 1, 16, 9, 3, 10.5) for name, angle in (("left", 225), ("right", 315))]
    joints = [at for at in details.joints if at.node not in ("U3", "U4")]
    bridge = replace(
        with_details(
            SOUND,
            joints=[*joints, d.JointAt("T", "Top", False)],
            types=[*details.types, replace(details.types[0], name="Top")],
            connections=[*details.connections, *ends],
            struts=[*details.struts, *(d.StrutDetail("Top", end.name, 4, 8, 4) for end in ends)],
        ),
        nodes=[*SOUND.nodes, Node("T", 70, 36, deck=False, dc=weight)],
        members=[*SOUND.members, Member("U3T", "U3", "T", "web", 12), Member("TU4", "T", "U4", "web", 12)],
    )
    rating = rate_bridge(bridge, "LRFR", ROADWAY, ["SU4"])
    (idle,) = rating.unloaded
    assert len(rating.joints) == len(joints) and any(check.overstressed for check in idle.checks) == overstressed
    assert idle.checks[0].factored_dead == pytest.approx(1.25 * weight / 2**0.5 / 2)
    assert "no-live-load/T" in [finding.code for finding in rating.findings]
