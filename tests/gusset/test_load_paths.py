"""Every load path of a joint, against statics worked apart from the product."""

import math
from dataclasses import replace

import pytest

from panelpoint import InputError
from panelpoint.gusset.examples import FHWA_HL93, FHWA_JOINT
from panelpoint.gusset.joint import (
    Block,
    ChordSplice,
    Envelope,
    Fasteners,
    Joint,
    LiveLoad,
    Member,
    Plate,
    Section,
    Strut,
)
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate
from panelpoint.gusset.slip import Slip

RIVET = 21 * math.pi * 0.875**2 / 4  # kip
COS = math.sqrt(0.5)


def member(name, angle, dc, dw, count=40, **more):
    group = Fasteners(count, 0.875, 3, (count / 4 - 1) * 3, 4, 1.75)
    return Member(name, angle, dc, dw, group, 40, 4, (Block(60, 19, 10.5, 3),), Strut(6, 6, 6), **more)


def hanging(share, sign=1, **more):
    """A chord, a diagonal that pulls 135.4 and 16.3 kip along it, and a vertical."""
    members = (
        member("left", 180, sign * 300, sign * 40, 12, share=share),
        member("right", 0, sign * 435.4, sign * 56.3, 12, share=share),
        member("diagonal", 135, sign * 135.4 / COS, sign * 16.3 / COS),
        member("vertical", 90, sign * -80, sign * -10),
    )
    live = {"left": 250, "right": 391.6, "diagonal": 141.6 / COS, "vertical": -70}
    load = LiveLoad("HL-93", 36, {k: Envelope(max(sign * f, 0), min(sign * f, 0)) for k, f in live.items()})
    options = {"joint_load": sign * 61.7, "sections": (Section("Along", 0, ("diagonal", "vertical"), 60, 6, 0.875),)}
    return Joint(members, ((Plate(0.75, 33, 66),),), 2, "Rivet after 1936", **options | more), load


def check(rating, location, state="fastener shear"):
    return next(own for own in rating.operating.checks if (own.location, own.limit_state) == (location, state))


def test_a_continuous_chords_rivets_carry_the_webs_resultant():
    joint, load = hanging(0)
    rating = rate(joint, "LRFR", load)
    expected = (0.9 * 2 * 24 * RIVET - 1.25 * 135.4 - 1.5 * 16.3) / (1.75 * 141.6)
    assert round(expected, 2) == 1.42
    assert [check(rating, f"member {side}").rating(1.75) for side in ("left", "right")] == pytest.approx([expected] * 2)
    assert rating.inventory.factor == pytest.approx(expected) and rating.findings == ()


def test_a_concurrent_resultant_replaces_the_envelopes():
    joint, load = hanging(0)
    typed = replace(load, forces={**load.forces, "chord": Envelope(120, 0)})
    assert check(rate(joint, "LRFR", typed), "member right").live == pytest.approx(120 / 4)


@pytest.mark.parametrize(("change", "reason"), [({"share": 1}, "both of its members"), ({"angle": 40}, "in line")])
def test_a_continuous_chord_is_two_members_in_line(change, reason):
    joint, load = hanging(0)
    left, right, *web = joint.members
    with pytest.raises(InputError, match=reason):
        rate(replace(joint, members=(left, replace(right, **change), *web)), "LRFR", load)


def test_a_milled_chord_bears_with_one_force():
    joint, load = hanging(0.5, sign=-1)
    rating, bearing = rate(joint, "LRFR", load), (1.25 * 300 + 1.5 * 40) / 2
    left, right = check(rating, "member left"), check(rating, "member right")
    assert 2 * left.factored_dead == pytest.approx(1.25 * 300 + 1.5 * 40 - bearing)
    assert 2 * right.factored_dead == pytest.approx(1.25 * 435.4 + 1.5 * 56.3 - bearing)
    assert 2 * right.live == pytest.approx(391.6 - 250 / 2)
    spliced = rate(replace(joint, milled=False), "LRFR", load)
    assert 2 * check(spliced, "member right").live == pytest.approx(391.6 / 2)


def test_milled_ends_pass_no_tension():
    joint, load = hanging(0.5, milled=True)
    assert 2 * check(rate(joint, "LRFR", load), "member right").live == pytest.approx(391.6)


def test_a_floor_beam_framed_into_the_vertical_loads_its_rivets():
    joint, load = hanging(1, floor_beam="vertical")
    rivets = check(rate(joint, "LRFR", load), "member vertical")
    assert (2 * rivets.factored_dead, 2 * rivets.live) == pytest.approx((1.25 * 135.4 + 1.5 * 16.3, 141.6))
    bounded = check(rate(joint, "LRFR", replace(load, joint_live=60)), "member vertical")
    assert 2 * bounded.live == pytest.approx(70 + 60)


def test_a_bearing_has_its_own_connection_and_needs_a_section_beside_it():
    members = (
        member("chord", 0, 300, 0),
        member("post", 45, -300 / COS, 0),
        member("shoe", 270, -300, 0, 28, bearing=True),
    )
    load = LiveLoad("HL-93", 36, {"chord": Envelope(150), "post": Envelope(0, -150 / COS), "shoe": Envelope(0, -150)})
    along = Section("Horizontal", 0, ("post",), 50, 10, 0.875)
    joint = Joint(members, ((Plate(0.75, 33, 66),),), 2, "Rivet after 1936", sections=(along,))
    rating = rate(joint, "LRFR", load)
    assert check(rating, "the bearing").rating(1.75) == pytest.approx(
        (0.9 * 2 * 28 * RIVET - 1.25 * 300) / (1.75 * 150)
    )
    assert check(rating, "the bearing", "buckling").live == 75
    assert [finding.code for finding in rating.findings] == ["no-section-at-bearing"]
    beside = rate(
        replace(joint, sections=(along, Section("Vertical", 90, ("chord", "post"), 30, 4, 0.875))), "LRFR", load
    )
    assert beside.findings == () and check(beside, "section Vertical", "shear yield").live == pytest.approx(75)


def test_missing_rivets_carry_nothing():
    joint, load = hanging(1)
    left, *rest = joint.members
    short = replace(joint, members=(replace(left, fasteners=replace(left.fasteners, missing=3)), *rest))
    assert check(rate(short, "LRFR", load), "member left").resistance == pytest.approx(9 * RIVET)


def test_a_block_that_takes_two_members_meets_their_resultant():
    pair = Section("Pair", 120, ("2", "3"), 70, 16, 1, tension_length=34, tension_holes=8)
    block = check(rate(replace(FHWA_JOINT, sections=(pair,)), "LRFR", FHWA_HL93), "block Pair", "block shear")
    assert block.resistance == pytest.approx(0.8 * 0.875 * (0.58 * 58 * (70 - 16 * 1.125) + 36 * 34))
    assert 2 * block.live == pytest.approx(427 * math.cos(math.radians(6.87)))


SPLICE = ChordSplice(0, ("4", "5"), 55, 65, 180, 2600, 9, 170, 2300, 0.875, 5)


def test_the_mbe_reduces_shear_rupture_for_punched_holes_and_limits_net_area():
    rating = rate(
        replace(FHWA_JOINT, punched_holes=True, splice=replace(SPLICE, net_eccentricity=11)), "MBE", FHWA_HL93
    )
    rupture = 0.8 * 0.58 * 0.9 * 58 * 0.875 * (77.75 - 9 * 1.125)
    assert check(rating, "section Vertical", "shear fracture").resistance == pytest.approx(rupture)
    fracture = 0.8 * 58 * 0.9 * 0.85 * 0.875 * 54.45
    assert check(rating, "member 2", "Whitmore fracture").resistance == pytest.approx(fracture)
    splice = 0.85 * 65 * 2300 * 153 / (2300 + 11 * 153)
    assert check(rating, "the chord splice", "splice tension").resistance == pytest.approx(splice)


def test_the_mbe_switches_default_to_the_safe_side():
    joint = replace(FHWA_JOINT, splice=SPLICE, fastener_type="A141 rivet")
    safe = rate(joint, "MBE", FHWA_HL93)
    eased = rate(joint, replace(METHODS["MBE"], fasteners_at_inventory=False, whitmore_at_splice=False), FHWA_HL93)
    dropped = {str(own) for own in safe.checks} - {str(own) for own in eased.checks}
    whitmore = {f"Whitmore {state} at member {n}" for state in ("yield", "fracture") for n in (1, 5)}
    assert dropped == whitmore | {f"fastener shear at member {n}" for n in range(1, 6)}
    assert check(eased, "member 5").rating(1.35) == check(safe, "member 5").rating(1.35)


def test_slip_is_a_service_check_at_operating_level_only():
    joint = replace(FHWA_JOINT, fastener_type="A325 bolt", slip=Slip(), gussets=((Plate(1.5, 50, 65),),))
    rating = rate(joint, "MBE", FHWA_HL93, [replace(FHWA_HL93, name="Truck", factor=1.45)])
    expected = (2 * 54 * 0.33 * 51 - 727 - 63) / 427
    assert rating.operating.factor == pytest.approx(expected) and str(rating.operating.governing) == "slip at member 2"
    assert rating.vehicles[0].factor == pytest.approx(expected / 1.3)
    assert all(own.limit_state != "slip" for own in rating.checks)
    with pytest.raises(InputError, match="only for bolts"):
        rate(replace(FHWA_JOINT, slip=Slip()), "MBE", FHWA_HL93)


@pytest.mark.parametrize(("factor", "status"), [(1.8, "allowed"), (2.2, "restricted"), (2.6, "refused")])
def test_a_permit_is_never_posted(factor, status):
    """The joint rates 1.059 at a factor of 1.75."""
    permit = replace(FHWA_HL93, name="Crane", factor=factor, permit=True, impact=0.33)
    assert rate(FHWA_JOINT, "LRFR", FHWA_HL93, [permit]).vehicles[0].status == status
