"""Beams against the NSBA and FHWA design examples, AISC's tables and a finite element program."""

from dataclasses import replace
from itertools import pairwise

import pytest
from pytest import approx

from panelpoint.basis.checks import Effect
from panelpoint.beam import composite, flexure, shear
from panelpoint.beam import distribution as d
from panelpoint.beam.geometry import Geometry
from panelpoint.beam.model import Beam, Slab
from panelpoint.beam.rating import BeamRater
from panelpoint.errors import InputError
from panelpoint.gusset.methods import METHODS

LRFR, LFR = METHODS["LRFR"], METHODS["LFR"]
W24 = Beam(50, "W24x76")
PLATES = Beam(36, None, 30, 10.5, 0.55, 0.85, 9, 0.625, 20, top_loss=0.2, web_loss=0.3, cover_loss=0.1)


def test_the_nsba_distribution_factors():
    K_g = d.stiffness(8, 16_401, 51.5, 31.04)
    assert K_g == approx(528_162, abs=1)
    moments, shears = [d.interior_moment(10, 90, 8, K_g, N) for N in (1, 2)], [d.interior_shear(10, N) for N in (1, 2)]
    assert [*moments, *shears] == approx([0.510, 0.736, 0.760, 0.952], abs=0.0006)
    assert (d.exterior_moment(moments[1], 2), d.exterior_shear(shears[1], 2)) == approx((0.729, 0.762), abs=0.001)
    assert (d.rigid_section(1, 4, 10, 12, 1.2), d.rigid_section(2, 4, 10, 12)) == approx((0.732, 0.860))


def test_a_formula_is_refused_outside_its_range():
    with pytest.raises(InputError, match="under 20 ft: use the lever rule"):
        d.interior_moment(5, 18, 7, 20_000, 2)


def test_the_nsba_shear():
    assert shear.lrfr_shear(50, 42, 0.5) == approx(392.8, abs=0.2)


@pytest.mark.parametrize("t_w", [1, 0.65, 0.5])
def test_the_two_codes_agree_on_shear_in_each_range(t_w):
    assert shear.lfr_shear(50, 42, t_w) == approx(shear.lrfr_shear(50, 42, t_w), rel=0.015)


def test_the_nsba_and_fhwa_plastic_moments():
    nsba, fhwa = (
        (50, 14, 0.75, 42, 0.5, 16, 1.25, 4, 102, 8, 1.25),
        (50, 14, 0.625, 54, 0.5, 14, 0.875, 4, 103, 8, 2.875),
    )
    assert (composite.plastic_depth(*nsba), composite.plastic_depth(*fhwa)) == approx((7.43, 6.85), abs=0.006)
    assert (composite.plastic_moment(*nsba), composite.plastic_moment(*fhwa) / 12) == approx((80_672, 7419), rel=1e-4)


@pytest.mark.parametrize("slab_width", [100, 50, 12])
def test_the_plastic_moment_is_the_least_over_every_axis(slab_width):
    """The axis falls in the slab, the flange and the web. The sum is over thin fibers."""
    steel = [(7, 0.7, 9), (7.7, 22, 0.45), (29.7, 0.8, 10), (30.5, 0.5, 8)]
    fibers = [(top + t * (i + 0.5) / 100, 36 * b * t / 100) for top, t, b in steel for i in range(100)]

    def moment(axis):
        a = min(axis, 6)
        return 0.85 * 3 * slab_width * a * (axis - a / 2) + sum(force * abs(z - axis) for z, force in fibers)

    found = composite.plastic_moment(36, 9, 0.7, 22, 0.45, 10, 0.8, 3, slab_width, 6, 1, 4, 0.5)
    assert found == approx(min(moment(i / 10) for i in range(250)), rel=2e-4)


def resistance(beam, method=LRFR, unbraced=0, **more):
    return BeamRater("beam", beam, method, unbraced, **more).flexure(300, 50)


def test_a_braced_compact_beam_reaches_its_plastic_moment():
    assert [resistance(W24, method).resistance for method in (LRFR, LFR)] == approx([50 * 200] * 2)


@pytest.mark.parametrize("method", [LRFR, LFR])
def test_a_long_beam_buckles_near_the_classical_moment(method):
    L, E = 480, 29_000
    classical = 3.14159 / L * (E * 82.5 * 11_200 * 2.68 + (3.14159 * E / L) ** 2 * 82.5 * 11_100) ** 0.5
    found = resistance(W24, method, L)
    assert found.limit_state == "lateral buckling"
    assert 0.94 * classical < found.resistance < classical  # J leaves out the fillets


def test_lateral_buckling_has_no_step_between_its_ranges():
    found = [resistance(W24, LRFR, L).resistance for L in range(1, 500)]
    assert all(0 <= before - after < 0.01 * before for before, after in pairwise(found))


def test_a_thin_flange_lies_between_the_plastic_moment_and_first_yield():
    limits = 0.38 * (29_000 / 50) ** 0.5, 0.95 * (29_000 * 0.76 / 35) ** 0.5
    assert flexure.flange_buckling(10_000, 50, 176, sum(limits) / 2, 0.5) == approx((10_000 + 35 * 176) / 2)


def test_a_stringer_s_checks_follow_the_rating_equation():
    rater = BeamRater("stringer", replace(W24, condition="Fair"), LRFR, system_factor=0.85)
    strength, service = rater.in_bending(Effect(600, 100, 2500), 1.75, 1.3)
    assert strength.factor == approx((0.85 * 10_000 - 900) / (1.75 * 2500))
    assert service.factor == approx((40 * 2100 / 11.95 - 700) / (1.3 * 2500))
    assert rater.in_shear(Effect(10, 2, 50), 1.75).factor == approx((0.95 * 0.58 * 50 * 22.54 * 0.44 - 15.5) / 87.5)
    assert {line.symbol: line.unit for line in strength.working.lines}.items() >= {"C": "kip-in", "RF": ""}.items()


def test_a_composite_stringer_carries_each_load_on_its_own_section():
    beam, slab = Beam(36, None, 20, 8, 0.4, 0.5), Slab(40, 6, 4, 8)
    area, inertia = 8 + 19 * 0.4, (8 * 20**3 - 7.6 * 19**3) / 12

    def bottom(n):
        concrete = 40 * 6 / n
        rise = 13 * concrete / (area + concrete)
        return (inertia + area * rise**2 + concrete * (3 + (13 - rise) ** 2)) / (10 + rise)

    strength, service, _ = BeamRater("stringer", beam, LRFR, slab=slab).in_bending(Effect(500, 100, 2000), 1.75, 1.3)
    assert service.factor == approx((0.95 * 36 - 5000 / inertia - 100 / bottom(24)) / (1.3 * 2000 / bottom(8)))
    a = 36 * area / (0.85 * 4 * 40)
    M_p, depth = 36 * area * (16 - a / 2), 0.9 * 26 / 7.5
    assert strength.strength.resistance == approx(M_p * (1.07 - 0.7 * a / 26))
    M_y = 650 + 130 + bottom(8) * (36 - 6500 / inertia - 130 / bottom(24))
    by_lfr = (5 * M_p - 0.85 * M_y) / 4 + (0.85 * M_y - M_p) / 4 * a / depth
    assert a > depth and BeamRater("stringer", beam, LFR, slab=slab).flexure(500, 100).resistance == approx(by_lfr)


@pytest.mark.parametrize("method", [LRFR, LFR])
@pytest.mark.parametrize("slab", [None, Slab(60, 7, 3, 9)])
@pytest.mark.parametrize("place", ["top_loss", "bottom_loss", "web_loss"])
def test_loss_lowers_the_strength(method, slab, place):
    found = [resistance(replace(W24, **{place: lost / 10}), method, 0, slab=slab).resistance for lost in range(6)]
    assert found == sorted(found, reverse=True) and found[-1] < found[0]


@pytest.mark.parametrize("method", [LRFR, LFR])
def test_loss_does_not_make_a_heavy_composite_beam_ductile(method):
    beams = (Beam(50, "W21x201", web_loss=lost / 10) for lost in range(7))
    found = [resistance(beam, method, slab=Slab(96, 7.5, 3, 9)).resistance for beam in beams]
    assert found == sorted(found, reverse=True)


@pytest.mark.proof
def test_a_corroded_beam_with_a_cover_plate_has_the_properties_of_sectionproperties():
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry as Drawn
    from shapely import box, union_all

    layers = ((10.5, 29.15, 29.83), (0.385, 0.85, 29.15), (10.5, 0, 0.85), (9, -0.5625, 0))
    theirs = Section(Drawn(union_all([box(-b / 2, y1, b / 2, y2) for b, y1, y2 in layers])).create_mesh(0.5))
    theirs.calculate_geometric_properties()
    theirs.calculate_plastic_properties()
    ours = Geometry(PLATES, covered=True)
    found = ours.area, *ours.elastic()[1:], ours.Z_x, ours.r_y
    expected = theirs.get_area(), theirs.get_ic()[0], *theirs.get_z()[:2], theirs.get_s()[0], theirs.get_rc()[1]
    assert found == approx(expected, rel=1e-5)


def test_half_a_description_is_refused():
    with pytest.raises(InputError, match="a shape's name, or else"):
        Beam(36, "W24x76", depth=24)
    with pytest.raises(InputError, match="all three"):
        Beam(36, "W24x76", cover_width=8)
