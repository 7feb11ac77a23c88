"""Whole members, against the AISC Design Examples. tests/validation has those of FHWA-HIF-18-042."""

from dataclasses import replace

import pytest
from pytest import approx

from panelpoint.basis.checks import governing
from panelpoint.gusset.methods import METHODS
from panelpoint.member.model import Bending, Member, MemberFactors, Part, Section
from panelpoint.member.rating import MemberRater, forces
from panelpoint.member.rules import question

LRFR = METHODS["LRFR"]
NO_SYSTEM_FACTOR = MemberFactors(system_riveted=1, system_welded=1)
NOMINAL = replace(NO_SYSTEM_FACTOR, phi_yield=1, phi_fracture=1, phi_compression=1, phi_built_up=1)

WIDE_FLANGE = Section("12WF72", "Typed", 33, 60, area=21.16, r_in=3.04, r_out=5.31, net_area=16.87, U=0.9)
TIE = Member("U19L20", WIDE_FLANGE, 47.4, bending=Bending(48, 12, 72, 33 * 49.2))


def factor(member, factors, *acting, method=LRFR, live_factor=1.75):
    return governing(MemberRater(member, method, factors).checks(forces(*acting), live_factor)).factor


def test_a_tie_takes_the_system_factor_of_a_riveted_member():
    axial = replace(TIE, bending=None)
    assert factor(axial, NO_SYSTEM_FACTOR, 130, 10, 266) == approx(1.044, abs=0.0005)
    assert factor(axial, None, 130, 10, 266) == approx(0.901, abs=0.0005)


def test_an_i_shape_s_weak_axis_resistance_is_worked_out():
    part = Part("shape", depth=12.25, width=12.04, thickness=0.43, flange_thickness=0.671)
    member = Member("T", Section("12WF72", "I-shape", 33, 60, (part,)), 40, bending=Bending(48, 12, 72))
    assert MemberRater(member, LRFR, NO_SYSTEM_FACTOR).resistances.bending.resistance / 12 == approx(135.3, rel=0.002)


def test_a_member_that_fails_under_its_dead_moment_rates_below_zero():
    assert factor(replace(TIE, bending=Bending(2000, 0, 72, 1600)), None, 130, 10, 266) < 0


def strengths(section, length=8, **more):
    return MemberRater(Member("M", section, length, K=1, **more), LRFR, NOMINAL).resistances


def test_the_aisc_double_angles_in_tension():
    angles = Part("angles", "L4x4x1/2", holes=1)
    own = Section("A1", "Double angle", 50, 65, (angles,), spacing=0.375, hole=0.875, connection_length=21)
    assert [strength.resistance for strength in strengths(own).tension] == approx([375, 407], rel=0.003)


def test_the_least_path_through_staggered_holes_governs():
    def fracture(stagger):
        bar = Part("bar", width=12, thickness=0.625, holes=2, zigzag_holes=4, steps=2, stagger=stagger, gage=2.5)
        return strengths(Section("H3", "Rod", 50, 65, (bar,), hole=1)).tension[1].resistance

    assert 0.8 * fracture(2) == approx(286.0)
    assert fracture(6) == approx(65 * 10 * 0.625)


def test_the_aisc_column_with_a_slender_web():
    part = Part("shape", depth=17, width=8, thickness=0.25, flange_thickness=1)
    assert strengths(Section("A5", "I-shape", 50, 65, (part,), welded=True), 15).compression.resistance == approx(
        553.4, abs=0.1
    )


def test_the_aisc_double_angles_in_compression():
    angles = Part("angles", "L4x3-1/2x3/8")
    own = Section("A7", "Double angle", 50, 65, (angles,), spacing=0.75, ties="Stitched", tie_spacing=16)
    assert strengths(own).compression.resistance == approx(174, rel=0.015)  # a = 16 stands for 0.5 x 32
    braced = strengths(own, length_in=4)
    assert braced.compression.limit_state == "flexural-torsional buckling"
    assert braced.compression.resistance == approx(0.658 ** (50 / 60.5) * 50 * 5.36, rel=0.015)


def test_the_aisc_eyebar_and_one_with_a_small_head():
    bar = Part("bar", width=3, thickness=0.625, head_width=4.46, head_end=2.25)
    assert [s.resistance for s in strengths(Section("A3", "Eyebar", 50, 65, (bar,))).tension] == approx([93.75])
    small = Section("A3", "Eyebar", 50, 65, (replace(bar, head_width=2.7),))
    assert strengths(small).tension[0].resistance == approx(62.5)


def test_a_rod_is_rated_on_the_live_load_that_cancels_its_tension():
    rod = Member("D", Section("R", "Rod", 33, 60, (Part("bar", width=3),), net_area=7), 30)
    assert factor(rod, None, 10, 2, 5, -4) == approx((0.9 * 10 + 0.65 * 2) / (1.75 * 4))


def test_load_factor_rating_has_no_system_or_condition_factor():
    member = replace(TIE, bending=None, condition="Poor")
    effective = min(16.87 + 0.15 * 21.16, 21.16)
    expected = (33 * effective - 1.3 * 140) / (2.17 * 200)
    assert factor(member, None, 130, 10, 200, method=METHODS["VDOT"], live_factor=2.17) == approx(expected)
    assert factor(member, None, 130, 10, 200) == approx((0.85 * 0.95 * 33 * 21.16 - 177.5) / 350)


BOX = Section(
    "B",
    "Box",
    33,
    66,
    (
        Part("angles", "L4x4x3/8", holes=2),
        Part("web plate", width=18, thickness=0.375, holes=4),
        Part("top plate", width=21, thickness=0.375, holes=2),
    ),
    spacing=12,
    ties="Laced",
    tie_spacing=14,
    hole=1,
    U=1,
)


@pytest.mark.parametrize("place", ["all", "angles", "web plate", "top plate"])
def test_loss_never_raises_a_strength(place):
    found = [strengths(BOX, 25, losses={place: lost / 10}) for lost in range(8)]
    for values in ([own.compression.resistance for own in found], [own.tension[1].resistance for own in found]):
        assert values == sorted(values, reverse=True) and values[-1] < values[0]


@pytest.mark.parametrize(
    ("section", "codes"),
    [
        (BOX, []),
        (replace(BOX, U=None), ["no-shear-lag"]),
        (replace(BOX, ties=None), ["no-ties"]),
        (replace(BOX, ties="Battened"), ["no-batten-factor"]),
        (replace(BOX, tie_spacing=60), ["wide-ties"]),
        (replace(BOX, parts=tuple(replace(part, holes=0) for part in BOX.parts)), ["no-holes"]),
        (replace(BOX, parts=tuple(replace(part, holes=2.5 * part.holes) for part in BOX.parts)), ["many-holes"]),
        (Section("R", "Rod", 33, 60, (Part("bar", width=1),)), ["no-root-area"]),
        (Section("E", "Eyebar", 33, 60, (Part("bar", width=4, thickness=1),)), ["no-eyebar-head"]),
        (replace(WIDE_FLANGE, r_in=1.5), ["typed-strut", "slender-member"]),
    ],
)
def test_what_is_missing_or_doubtful_is_found(section, codes):
    assert [finding.rule for finding in question(strengths(section, 25), True, True)] == codes
