"""The member equations against the AISC Design Examples."""

import pytest
from pytest import approx

from panelpoint.errors import InputError
from panelpoint.member import compression as c
from panelpoint.member import tension


def test_aisc_double_angles_in_tension():
    U = tension.shear_lag(1.18, 21, 0.5)
    assert approx(0.944, abs=0.0005) == U
    assert tension.lrfr_fracture(65, 6.625, 1, U) == approx(407, rel=0.01)


def test_an_eyebar_is_rated_on_its_body_unless_the_head_is_small():
    assert tension.eyebar_width(3, 2 * 2.23, 2.25) == 3
    assert tension.eyebar_width(3, 2.7, 2.25) == approx(2)
    assert tension.eyebar_width(3, 4.46, 1.5) == approx(2)


def test_aisc_built_up_column_with_a_slender_web():
    KL_r = 180 / (85.35 / 19.75) ** 0.5
    F_cr = c.lrfr_stress(50, KL_r)
    width = c.effective_width(15, 0.25, 50, F_cr, *c.WEB)
    assert (c.elastic_stress(KL_r), F_cr, width) == approx((38.3, 28.9, 12.6), rel=0.01)
    assert c.lrfr_compression(50, 19.75, KL_r, 1, c.ineffective_area(15, width, 0.25)) == approx(555, rel=0.01)


def test_aisc_double_angles_in_flexural_torsional_buckling():
    KL_r = c.riveted_slenderness(96 / 1.69, 32, 0.719, 0.5)
    F_ey, F_ez = c.elastic_stress(KL_r), c.torsional_stress(5.36, 2.33, 2 * 0.132, 0, 96)
    assert (KL_r, F_ey, F_ez) == approx((61.0, 76.9, 102), rel=0.01)
    assert c.flexural_torsional_stress(F_ey, F_ez, 0.813) == approx(60.5, rel=0.01)
    assert c.lrfr_compression(50, 5.36, 96 / 1.25, 1) == approx(174, rel=0.01)


def test_a_doubly_symmetric_section_buckles_in_the_lower_of_its_two_modes():
    assert c.flexural_torsional_stress(40, 90, 1) == approx(40)
    assert c.flexural_torsional_stress(90, 40, 1) == approx(40)


def test_load_factor_rating_counts_only_the_holes_beyond_15_percent():
    assert tension.lfr_tension(33, 66, 10, 8.6) == approx(330)
    assert tension.lfr_tension(33, 66, 10, 8) == approx(33 * 9.5)
    assert tension.lfr_tension(50, 65, 10, 8, 0.85) == approx(65 * 8 * 0.85)


def test_the_load_factor_column_is_at_half_of_yield_where_it_turns_elastic():
    assert c.lfr_compression(36, 10, 126.0993) == approx(0.85 * 10 * 18, rel=1e-5)


def test_the_printed_curve_is_a_stress():
    assert str(c.lrfr_stress.trace(33, 80)).endswith("ksi")


def test_a_net_area_above_the_gross_is_refused():
    with pytest.raises(InputError, match="net area is above the gross"):
        tension.lrfr_tension(33, 60, 10, 11)
