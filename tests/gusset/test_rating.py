import random
from dataclasses import replace

import pytest
from support.joints import random_joint

from panelpoint import InputError
from panelpoint.gusset.demand import dead_forces
from panelpoint.gusset.examples import FHWA_HL93, FHWA_JOINT
from panelpoint.gusset.joint import (
    Block,
    ChordSplice,
    Envelope,
    LiveLoad,
    PartialPlane,
    Plane,
    PlaneAt,
    Plate,
    Sense,
    Strut,
)
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate, thickness_needed

PLATE = FHWA_JOINT.gussets[0][0]


def with_member(number, **changes):
    members = tuple(replace(m, **changes) if m.name == str(number) else m for m in FHWA_JOINT.members)
    return replace(FHWA_JOINT, members=members)


def with_forces(**forces):
    return replace(FHWA_HL93, forces={**FHWA_HL93.forces, **{name.lstrip("m"): f for name, f in forces.items()}})


def checks(joint, method="LRFR", load=FHWA_HL93):
    return {str(check): check for check in rate(joint, method, load).checks}


def factor(joint, method, load):
    return rate(joint, method, load).inventory.factor


def seeded(count=40):
    for seed in range(count):
        rng = random.Random(seed)
        yield rng, rng.choice(list(METHODS)), *random_joint(rng, sound=True)[:2]


def test_thicker_or_stronger_never_rates_lower():
    for rng, method, joint, load in seeded():
        plate = joint.gussets[0][0]
        for better in ({"thickness": plate.thickness * rng.uniform(1, 1.5)}, {"F_y": plate.F_y + 10}, {"F_u": 80}):
            assert factor(replace(joint, gussets=((replace(plate, **better),),)), method, load) >= factor(
                joint, method, load
            )


def test_mirroring_turning_or_reordering_changes_nothing():
    for rng, method, joint, load in seeded():
        turn = rng.uniform(0, 360)
        for move in (lambda a: (180 - a) % 360, lambda a, turn=turn: (a + turn) % 360, lambda a: a):
            members = [replace(member, angle=move(member.angle)) for member in joint.members]
            rng.shuffle(members)
            sections = tuple(replace(section, angle=move(section.angle)) for section in joint.sections)
            moved = replace(joint, members=tuple(members), sections=sections)
            assert factor(moved, method, load) == pytest.approx(factor(joint, method, load), rel=1e-9)


def test_a_member_that_reverses_is_checked_in_both_senses_and_relieved_by_the_least_dead_load():
    joint = with_member(2, strut=Strut(10, 10, 10))
    found = checks(joint, load=with_forces(m2=Envelope(427, -900)))["buckling at member 2"]
    assert (found.sense, found.live) == (Sense.COMPRESSION, 450)
    assert found.factored_dead == pytest.approx(-(0.9 * 727 + 0.65 * 63) / 2)
    with pytest.raises(InputError, match=r"member 2: .* needs the unbraced lengths"):
        rate(FHWA_JOINT, "LRFR", with_forces(m2=Envelope(427, -1)))


def test_the_least_of_several_blocks_governs():
    joint = with_member(2, blocks=(*FHWA_JOINT.members[1].blocks, Block(20, 4, 10, 2)))
    # Atn = 6.781 is below 0.58 x 13.5625, so 0.8 (0.58 x 58 x 13.5625 + 36 x 8.75)
    assert checks(joint)["block shear at member 2"].resistance == pytest.approx(616.994, abs=0.001)


def test_thin_plates_make_bearing_govern_the_fasteners():
    # 6 x 0.8 x 1.2 x 1.21875 x 0.25 x 58 + 48 x 25.1327
    joint = replace(FHWA_JOINT, gussets=((replace(PLATE, thickness=0.25),),))
    assert checks(joint)["bearing at member 2"].resistance == pytest.approx(1308.16, abs=0.01)


def test_overstress_is_flagged_where_no_live_load_acts():
    rating = rate(with_member(3, dc=-1400), "LRFR", with_forces(m3=Envelope()))
    assert rating.inventory.factor > 1 and rating.overstressed
    assert "Dead load alone exceeds the capacity in fastener shear at member 3." in rating.warnings


def test_a_dead_load_typo_gives_a_warning():
    assert rate(FHWA_JOINT, "LRFR", FHWA_HL93).warnings == ()
    assert (
        "out of balance by 49.5 kip" in rate(with_member(2, dc=777), "LRFR", FHWA_HL93).warnings[0]
    )  # 50, less the 0.5 that was there


def test_a_member_left_off_a_section_is_caught():
    def listing(*members):
        return replace(FHWA_JOINT, sections=(replace(FHWA_JOINT.sections[1], members=members),))

    assert "section Horizontal are not those" in rate(listing("2", "3"), "LRFR", FHWA_HL93).warnings[0]
    assert rate(listing("1", "5"), "LRFR", FHWA_HL93).warnings == ()  # the other side
    assert dead_forces(listing("1", "5"), listing("1", "5").sections[0]) == (2168 - 1509, 189 - 131)
    with pytest.raises(InputError, match="takes no force"):
        rate(listing("3"), "LRFR", FHWA_HL93)


def test_a_slender_edge_is_advice_only():
    rating = rate(replace(FHWA_JOINT, free_edge=52), "LRFR", FHWA_HL93)  # 59.4, against 58.5
    assert "free edge" in rating.warnings[0] and round(rating.inventory.factor, 3) == 1.059


def test_the_weaker_of_two_plates_governs_and_layers_add():
    whitmore = PlaneAt("5", Plane.WHITMORE)
    corroded, shingle = replace(PLATE, remaining={whitmore: 0.5}), Plate(0.25, 50, 65, {whitmore: 0.25}, whole=False)

    def resistances(*gussets):
        found = checks(replace(FHWA_JOINT, gussets=gussets))
        return [found[f"{state} at member 5"].resistance for state in ("Whitmore yield", "block shear")]

    per_ksi_inch = 0.95 * 54.182
    assert resistances((PLATE,), (corroded,)) == pytest.approx([per_ksi_inch * 18, 1507.4], abs=0.05)
    assert resistances((PLATE,), (corroded, shingle)) == pytest.approx([per_ksi_inch * 30.5, 1507.4], abs=0.05)


def test_the_mbe_rates_the_fhwa_joint():
    # 0.9 x (1 - 0.1 (2357 / 953 - 1) / 5) x 0.95 x 36 x 47.409 = 1416.26; (1416.26 - 853.15) / (1.75 x 271.605)
    rating = rate(FHWA_JOINT, "MBE", FHWA_HL93)
    assert rating.inventory.factor == pytest.approx(1.1847, abs=1e-4)
    assert str(rating.governing) == "Whitmore yield at member 5"


def test_a_partial_plane_carries_the_component_along_it():
    found = checks(with_member(4, partial_plane=PartialPlane(20, 60)), "MBE")["partial shear at member 4"]
    assert (found.resistance, found.live) == pytest.approx((0.58 * 36 * 17.5 * 0.88, 356 / 2 * 0.5))


def test_a_chord_splice_takes_the_whole_force_of_one_side():
    splice = ChordSplice(0, ("4", "5"), 36, 58, 200, 3000, 5, 170, 2500, 0.875, 4)
    found = checks(replace(FHWA_JOINT, splice=splice), "MBE")["splice tension at the chord splice"]
    assert found.resistance == pytest.approx(0.85 * 36 * 150)
    assert (found.live, found.factored_dead) == pytest.approx((953, 2993.5 - 0.6 * 513), abs=0.01)


def test_each_vehicle_has_its_factor_tons_and_posting_load():
    forces = {name: Envelope(1.5 * f.tension, 1.5 * f.compression) for name, f in FHWA_HL93.forces.items()}
    (permit,) = rate(FHWA_JOINT, "LRFR", FHWA_HL93, [LiveLoad("Crane", 70, forces, 1.4)]).vehicles
    expected = 1.05927 * 1.75 / (1.5 * 1.4)
    assert (permit.factor, permit.tons, permit.posting_load) == pytest.approx(
        (expected, 70 * expected, 100 * (expected - 0.3)), rel=1e-4
    )


def test_the_thickness_needed_rates_exactly_one_unless_fasteners_govern():
    assert thickness_needed(FHWA_JOINT, "LRFR", FHWA_HL93) == pytest.approx(
        0.875 * (853.15 + 475.31) / 1356.63, abs=1e-4
    )
    assert thickness_needed(replace(FHWA_JOINT, fastener_phi_F=18), "LRFR", FHWA_HL93) is None


def test_an_owner_may_change_a_factor():
    stiff = METHODS["LRFR"].adjusted("shear_yield", Omega=1)
    assert checks(FHWA_JOINT, stiff)["shear yield at section Vertical"].resistance == pytest.approx(
        998.6 / 0.74, abs=0.1
    )


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: with_member(1, share=57), "57 percent"),
        (lambda: with_member(1, name="2"), "two members"),
        (lambda: Plate(0.5, 58, 36), "below its F_y"),
        (lambda: Plate(0.5, 36, 58, {PlaneAt("1", Plane.BEARING): 0.6}), "more thickness remains"),
        (
            lambda: replace(FHWA_JOINT, gussets=((replace(PLATE, remaining={PlaneAt("9", Plane.BEARING): 0.5}),),)),
            "lacks",
        ),
        (lambda: rate(FHWA_JOINT, "LRFR", with_forces(m9=Envelope(1))), "does not have"),
        (lambda: rate(FHWA_JOINT, "LRFR", LiveLoad("HL-93", 36, {"1": Envelope(1)})), "no force for member 2"),
    ],
)
def test_a_bad_joint_is_refused(make, reason):
    with pytest.raises(InputError, match=reason):
        make()
