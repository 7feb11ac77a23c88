"""Ultrasonic readings: between them, the plate is never thicker than the thinnest of those around."""

import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import LinearNDInterpolator
from support.layouts import moved

from panelpoint import InputError
from panelpoint.gusset.joint import Envelope, LiveLoad, Plate
from panelpoint.gusset.layout.assessment import assess
from panelpoint.gusset.layout.model import Axis, Connection, Layout, Patch, Pattern, Reading, Role
from panelpoint.gusset.layout.rating import Loading, to_joint
from panelpoint.gusset.layout.survey import measure, prepared

HANGER = Connection("H", 90, Role.VERTICAL, 1, Pattern(3, 4, 4, 3, 10))
PLATE = Layout(((-12, 0), (12, 0), (12, 21), (-12, 21)), (HANGER,), ((Plate(0.5, 36, 58),),) * 2)


def read(*readings, **more):
    return replace(PLATE, readings=tuple(Reading((x, y), *rest) for x, y, *rest in readings), **more)


def thickness(layout, x, y):
    return prepared(layout)[0].mean_thickness([((x - 0.001, y), (x + 0.001, y))])


def findings(layout):
    survey = measure(layout)
    joint = to_joint(survey, {"H": Loading(80, 10)}, 2, "A502 Grade 2 rivet", joint_load=90, fastener_phi_F=50)
    drawn = assess(survey, joint, "LRFR", LiveLoad("HL-93", 36, {"H": Envelope(60)}))
    return {finding.code: finding.message for finding in drawn.findings}


def test_a_grids_square_takes_the_least_of_its_four_corners_however_it_is_turned():
    grid = [(x, y, 0.3 if (x, y) == (0, 4) else 0.45) for x in (-4, 0, 4, 8) for y in (4, 8, 12)]
    for angle in (0, 37):
        axis = Axis.at(angle)
        layout = replace(moved(PLATE, angle), readings=tuple(Reading(axis.point(x, y), t) for x, y, t in grid))
        at = [(3.9, 7.9), (-3.9, 7.9), (4.1, 5), (0, 8.1), (6, 13.9), (6, 14.1), (2, 2.1)]
        assert [thickness(layout, *axis.point(*point))[0] for point in at] == approx([0.3, 0.3, *[0.45] * 3, 0.5, 0.3])


def test_a_row_of_readings_holds_between_them_and_two_inches_beyond():
    layout = read((-8, 5, 0.2), (0, 5, 0.4), (8, 5, 0.45))
    at = [(-0.5, 5), (0.5, 6.9), (7, 3.1), (7, 2.9), (9.9, 5), (10.1, 5)]
    assert [thickness(layout, *point)[0] for point in at] == approx([0.2, 0.4, 0.4, 0.5, 0.45, 0.5])


@pytest.mark.parametrize("seed", range(4))
def test_no_point_among_the_readings_has_more_than_linear_interpolation_gives(seed):
    rng = random.Random(seed)
    readings = [(rng.uniform(-11, 11), rng.uniform(1, 20), rng.uniform(0.2, 0.5)) for _ in range(25)]
    layout, linear = read(*readings), LinearNDInterpolator([own[:2] for own in readings], [own[2] for own in readings])
    points = [(rng.uniform(-11, 11), rng.uniform(1, 20)) for _ in range(150)]
    pairs = [(thickness(layout, *point)[0], linear(*point)) for point in points if not np.isnan(linear(*point))]
    assert len(pairs) > 60 and all(
        min(own[2] for own in readings) - 1e-6 <= ours <= theirs + 1e-4 for ours, theirs in pairs
    )


def test_a_reading_is_of_its_own_plate_and_the_thinner_of_it_and_a_patch_counts():
    layout = read((0, 5, 0.3, 1), (0, 5, 0.35, 1), patches=(Patch.strip((-9, 5), (9, 5), 1, loss=0.2),))
    assert (thickness(layout, 0, 5), thickness(layout, 5, 5)) == (approx((0.4, 0.3)), approx((0.4, 0.4)))


def test_a_reading_above_the_thickness_adds_no_steel_and_one_of_nothing_is_a_hole():
    assert thickness(read((0, 5, 0.53)), 0, 5) == (0.5, 0.5)
    assert thickness(read((0, 5, 0)), 0, 5) == approx((0.01, 0.01))


def test_readings_all_over_the_plate_rate_as_a_patch_over_it():
    layout = read(*((x, y, 0.3) for x in (-12, 0, 12) for y in (0, 21)))
    member = measure(layout)["H"]
    assert {member.bearing_thickness, member.whitmore.cut.thickness, member.blocks[0].shear.thickness} == {(0.3, 0.3)}


def test_a_governing_plane_with_no_reading_near_it_is_named():
    far, near = read((-11, 1, 0.49), (11, 1, 0.49)), read(*((x, y, 0.49) for x in (-6, 0, 6) for y in (9, 15)))
    assert findings(far)["no-reading"].endswith("within 6 in over 100% of its length.")
    assert not {"no-reading"} & {*findings(near), *findings(PLATE)}


def test_loss_at_the_outermost_reading_is_remarked_on_unless_others_surround_it():
    pit = (0, 5, 0.25)
    assert "loss-not-bounded/reading 2" in findings(read((4, 5, 0.5), pit))
    assert not any("bounded" in code for code in findings(read(pit, (-3, 3, 0.5), (3, 3, 0.5), (0, 8, 0.48))))


def test_a_reading_through_more_than_the_plate_is_doubted():
    found = findings(read((0, 5, 0.5), (2, 5, 0.875), (4, 5, 4.5)))
    assert "reading 2 is 0.875 in, and 1 more are too thick" in found["thick-reading/reading 2"]


@pytest.mark.parametrize(
    ("reading", "reason"),
    [
        ((14, 5, 0.4), r"reading 1, at \(14, 5\), is off the plate"),
        ((0, 5, 0.4, 2), "a gusset that"),
        ((0, 5, 12), "12"),
    ],
)
def test_a_reading_that_cannot_be_is_refused(reading, reason):
    with pytest.raises(InputError, match=reason):
        measure(read(reading))
