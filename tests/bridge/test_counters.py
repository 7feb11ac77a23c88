"""Counters, against a truck stepped over a truss whose diagonals go slack."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.bridges import RODS, countered

from panelpoint import truss
from panelpoint.bridge.rating import rate_bridge
from panelpoint.errors import InputError
from panelpoint.gusset import demand
from panelpoint.gusset.joint import Section as Cut
from panelpoint.gusset.methods import METHODS
from panelpoint.vehicles import VEHICLES

GAMMA, LANES, SU7 = 1.25, 1.2, VEHICLES["SU7"]
METHOD = METHODS["LRFR"].adjusted("factored_dead", gamma_DW=GAMMA, gamma_DC_min=GAMMA, gamma_DW_min=GAMMA)


@pytest.fixture(scope="module")
def rating():
    return rate_bridge(countered(), METHOD, LANES, ["SU7"])


def node_loads(bridge, multiple):
    """[position, node]: factored dead load, with the truck at every foot and facing each way."""
    x = np.array([node.x for node in bridge.nodes if node.deck])
    offsets = np.cumsum([0, *(least for least, _ in SU7.spacings)])
    axles = np.concatenate([np.arange(-40, 191)[:, None] + way * offsets for way in (1, -1)])
    live = np.array([np.interp(axles, x, unit, 0, 0) @ SU7.axles for unit in np.eye(len(x))]).T
    loads = GAMMA * np.tile([node.dc for node in bridge.nodes], (len(live), 1))
    loads[:, : len(x)] += GAMMA * 0.6 * 25 * np.array([0.5, 1, 1, 1, 1, 1, 0.5]) + multiple * LANES * 1.33 * live
    return loads


def stepped(bridge, multiple):
    """[position, member], by the general solver."""
    members = [
        truss.Member(m.name, m.start, m.end, m.area, 29_000, tension_only=m.name in RODS) for m in bridge.members
    ]
    structure = replace(bridge.structure, members=members)
    lines = truss.influence(structure.taut, [node.name for node in bridge.nodes]).forces
    return truss.slackening(structure).forces(node_loads(bridge, multiple) @ lines)


def test_at_its_rating_factor_a_member_s_greatest_force_is_its_capacity(rating):
    for place, member in enumerate(rating.parts.members):
        check = member.governing(2)
        worst = (check.sense * stepped(rating.bridge, check.factor * check.live_factor)[:, place]).max()
        relieved = member.name in ("L2L3", "L3L4")
        assert worst == approx(check.strength.capacity, rel=0.03 if relieved else 1e-6), member.name
        assert worst <= check.strength.capacity * (1 + 1e-6)


@pytest.mark.proof
@pytest.mark.parametrize("name", ["L2U3", "U2L3", "U3L3", "U2U3"])
def test_pynite_finds_that_force_too(rating, name):
    from Pynite import FEModel3D

    bridge, place = rating.bridge, rating.bridge.layout.member_index(name)
    check = rating.parts.members[place].governing(2)
    multiple, model = check.factor * check.live_factor, FEModel3D()
    loads = node_loads(bridge, multiple)[(check.sense * stepped(bridge, multiple)[:, place]).argmax()]
    model.add_material("steel", 29_000, 11_200, 0.3, 0)
    for node, load in zip(bridge.nodes, loads, strict=True):
        model.add_node(node.name, node.x, node.y, 0)
        model.def_support(node.name, node.support == "pin", bool(node.support), True, True, True, True)
        model.add_node_load(node.name, "FY", -load)
    for own in bridge.members:
        model.add_section(own.name, own.area, 1, 1, 1)
        model.add_member(own.name, own.start, own.end, "steel", own.name, tension_only=own.name in RODS)
        model.def_releases(own.name, Rzi=True, Rzj=True)
    model.analyze(check_stability=False)
    assert -check.sense * model.members[name].axial(0) == approx(check.strength.capacity, rel=1e-5)


def test_the_gussets_get_the_forces_of_the_diagonal_that_acts(rating):
    for node in ("L2", "U2", "L3", "U3"):
        rated = rating.joint(node)
        (own,), (load,) = rated.rating.vehicles, rated.vehicles
        multiple = own.factor * own.live_factor
        forces = stepped(rating.bridge, multiple)
        for place in rated.joint.locations:
            parts = demand.coefficients(rated.joint, place)
            line = sum(c * forces[:, rating.bridge.layout.member_index(member.name)] for member, c in parts)
            for sense in (1, -1):
                dc, dw, live = demand.forces_toward(rated.joint, place, load, sense)
                found, worst = max(GAMMA * (dc + dw) + multiple * live, 0), max((sense * line).max(), 0)
                assert found >= worst - 1e-5, (node, place.name, sense)
                if not isinstance(place, Cut) and place.name in RODS:
                    assert found == approx(worst, abs=1e-5)


def test_the_main_diagonal_takes_the_whole_shear_whichever_is_marked(rating):
    other = rate_bridge(countered(("U2L3", "L3U4")), METHOD, LANES, ["SU7"])
    shear = (0.6 * 25 + 9) / 2
    for own in (rating, other):
        dead = dict(zip(own.forces.names, map(sum, own.forces.dead), strict=False))
        assert (dead["U2L3"], dead["L2U3"]) == approx((shear * 2**0.5, 0))
    assert [own.factor() for own in other.parts.members] == approx([own.factor() for own in rating.parts.members])
    assert not {"crossing", "member-area"} & {own.rule for own in rating.findings}


def test_a_continuous_truss_is_never_rated_above_its_capacity():
    found = rate_bridge(countered(piers=[4]), METHOD, LANES, ["SU7"])
    for place, member in ((n, own) for n, own in enumerate(found.parts.members) if own.factor(2)):
        check = member.governing(2)
        worst = (check.sense * stepped(found.bridge, check.factor * check.live_factor)[:, place]).max()
        assert worst <= check.strength.capacity * 1.001, member.name


def test_a_counter_that_crosses_nothing_is_refused():
    with pytest.raises(InputError, match="the counter U1L2 crosses no member"):
        rate_bridge(countered(("U1L2",)), METHOD, LANES)
