"""Snow, the load combinations and the lever rule, against figures worked by hand."""

import pytest

from panelpoint.roof.combinations import combinations, envelope
from panelpoint.roof.loads import DRIFT_LEFT, DRIFT_RIGHT, ROOF_LIVE, SNOW, RoofLoads, drifted_lengths
from panelpoint.working import Working


def test_snow_drifts_behind_the_ridge_of_a_short_roof_as_if_it_were_twenty_feet_long():
    found = RoofLoads(ground_snow=70).gravity(pitch=3, run=11)
    assert found[SNOW] == pytest.approx((53.9, 53.9, 0, 0, 0))
    # hd = 0.43 x 2.7144 x 2.9907 - 1.5 = 1.9908 ft, and the snow weighs 23.1 pcf.
    assert found[DRIFT_LEFT] == pytest.approx((53.9, 16.17, 1.9908 * 23.1 / 2, 0, 1.9908 * 16 / 3), rel=1e-4)
    assert found[DRIFT_RIGHT][:4] == tuple(found[DRIFT_LEFT][place] for place in (1, 0, 3, 2))


@pytest.mark.parametrize(
    ("pitch", "balanced", "drifts"), [(0.4, 20, False), (3, 20, True), (7, 15.4, True), (7.1, 15.4, False)]
)
def test_a_low_slope_takes_the_least_snow_and_only_a_middling_one_drifts(pitch, balanced, drifts):
    found = RoofLoads(ground_snow=20).gravity(pitch, 30)
    assert found[SNOW].left == pytest.approx(balanced) and (DRIFT_LEFT in found) == drifts
    assert not drifts or found[DRIFT_LEFT].left == pytest.approx(15.4)


def test_a_load_that_is_zero_or_not_given_has_no_case():
    assert list(RoofLoads(roof_live=20, ground_snow=0).gravity(4, 13)) == [ROOF_LIVE]
    assert RoofLoads().gravity(4, 13) == {}


def test_the_combinations_are_the_codes():
    assert [own.name for own in combinations(["S"], ["W"], 0.6, 0.75, ceiling=True, attic=True)] == [
        *("D", "D + L", "D + attic", "D + S", "D + W", "D + 0.75 L + 0.75 S"),
        *("D + 0.75 L + 0.75 S + 0.75 W", "0.6 D + W"),
    ]


def test_the_envelope_names_what_governs_in_each_direction():
    listed = combinations(["S"], ["in", "out"], 0.6, 0.75)
    most, least = envelope(listed, {"D": 10, "S": 20, "in": 8, "out": -7})
    assert (most.size, most.combination.name) == (31, "D + 0.75 S + 0.75 in")
    assert (least.size, least.combination.name) == (1, "0.6 D + out")
    assert envelope(listed, {"D": 10, "S": 20, "in": 8, "out": -6})[1] == (0, None)


@pytest.mark.parametrize(("reach", "shares"), [(4, [3.2, 0.8, 0]), (15, [5, 8.75, 1.25]), (99, [5, 10, 7])])
def test_a_load_from_the_ridge_is_shared_by_the_lever_rule(reach, shares):
    work = Working()
    for symbol, length in (("x", reach), ("s", 10), ("a", 2)):
        work.given(symbol, length, "ft", symbol)
    taken = drifted_lengths(work, "x", ("s", "s"), "a", "ft")
    assert [work[symbol] if symbol else 0 for symbol in taken] == pytest.approx(shares)
