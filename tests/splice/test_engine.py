"""The engine against statics, and against the method summed hole by hole."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

from panelpoint import InputError
from panelpoint.splice import forces, i35w
from panelpoint.splice.check import check_splice
from panelpoint.splice.forces import Member, node_forces
from panelpoint.splice.node import Case, Splice, check_node
from panelpoint.splice.section import Chord, Plate, RivetRun, section_of
from panelpoint.splice.shear import ShearSection, check_shear

GUSSET = Plate("Gusset", "Gusset", 2, 60, 0.5, 14, "Top")
COVER = Plate("Cover", "Horizontal", 1, 19, 0.375, 14.5, "Bottom", holes=5)
ROWS = RivetRun("Gusset", 8, 12, -12)


def test_a_rectangle_loaded_at_the_edge_of_its_middle_third_has_no_stress_at_the_far_edge():
    section = section_of([Plate("Bar", "Gusset", 1, 30, 1, 10, "Top", holes=0)])
    check = check_splice("upper", section, [300], 25).governing
    assert (check.moment, check.top_stress, check.bottom_stress) == pytest.approx((1500, 20, 0))
    assert (check.ratio, check.fiber) == (pytest.approx(0.8), "top")


def test_the_fiber_that_the_report_leaves_out_can_govern():
    section = section_of([Plate("Bar", "Gusset", 1, 30, 1, 20, "Top")])
    check = check_splice("Upper", section, [-300], 15).governing
    assert (check.fiber, check.stress, check.ntsb_stress) == ("bottom", pytest.approx(-20), pytest.approx(0))
    assert check.ratio == pytest.approx(20 / 15)


def test_a_gusset_that_stands_above_the_top_plate_is_checked_at_its_own_edge():
    section = section_of([replace(GUSSET, level=20), COVER], [ROWS])
    check = check_splice("Upper", section, [900], 27).governing
    assert (section.top, section.ntsb_fiber(Chord.UPPER)) == (20, 14.875)
    assert check.stress > check.ntsb_stress


def test_a_smaller_tension_governs_on_the_net_section():
    section = section_of([Plate("Bar", "Gusset", 1, 10, 1, 0)], [RivetRun("Bar", 4, -3, 3)], hole=1)
    result = check_splice("Lower", section, [-100, 90], 20)
    assert [check.stress for check in result.forces] == pytest.approx([-10, 15])
    assert (result.governing.force, result.ratio) == (90, 0.75)


@pytest.mark.parametrize("seed", range(10))
def test_runs_equal_the_sum_over_their_holes_and_a_lower_chord_mirrors_an_upper(seed):
    chance = random.Random(seed)
    count, first, last = chance.randint(2, 9), chance.uniform(0, 12), chance.uniform(-44, -15)
    levels = [first + (last - first) * i / (count - 1) for i in range(count)]
    section = section_of([GUSSET, COVER], [RivetRun("gusset", count, first, last)])
    centroid = (60 * -16 + 7.125 * 14.6875) / 67.125
    gross = 60**3 / 12 + 60 * (16 + centroid) ** 2 + (19 - 5 * 1.125) * 0.375 * (14.6875 - centroid) ** 2
    assert section.net_inertia == pytest.approx(gross - sum(1.125 * (y - centroid) ** 2 for y in levels))

    plates = [replace(plate, level=-plate.level, datum=datum) for plate, datum in ((GUSSET, "Bottom"), (COVER, "Top"))]
    mirrored = section_of(plates, [RivetRun("Gusset", 1, -y) for y in levels])
    force = [chance.uniform(-900, 900)]
    upper, lower = check_splice("Upper", section, force, 27), check_splice("Lower", mirrored, force, 27)
    assert (upper.governing.fiber, lower.governing.fiber) == ("top", "bottom")
    assert (lower.ratio, lower.governing.ntsb_stress) == pytest.approx((upper.ratio, upper.governing.ntsb_stress))


@pytest.mark.parametrize("seed", range(10))
def test_the_exact_stress_balances_the_force_and_has_no_moment_about_the_centerline(seed):
    """The net section is summed piece by piece, each hole as a negative area at its center."""
    chance = random.Random(seed)
    runs = [ROWS, RivetRun("Gusset", chance.randint(2, 6), -16, chance.uniform(-44, -26))]
    section, force = section_of([GUSSET, COVER], runs), chance.uniform(100, 1500)
    pieces = [(60, -16, 60**3 / 12), ((19 - 5 * 1.125) * 0.375, 14.6875, 0)]
    pieces += [(-1.125, y, 0) for run in runs for y in np.linspace(run.first, run.last, int(run.count))]
    area, first, second = (sum(a * y**k + own * (k == 2) for a, y, own in pieces) for k in range(3))
    uniform, slope = np.linalg.solve([[area, first], [first, second]], [force, 0])
    check = check_splice("Upper", section, [force], 27, larger=True).governing
    assert check.exact_stress == pytest.approx(uniform + slope * 14.875)
    assert check.ratio == pytest.approx(max(check.exact_stress, check.stress) / 27)


def test_a_splice_that_passes_only_by_the_ntsb_steps_says_so():
    section = i35w.FINAL["U10"].section
    assert [own.rule for own in check_splice("Upper", section, [1120], 27).findings] == ["exact-stress"]
    assert check_splice("Upper", section, [909], 27).findings == ()


@pytest.mark.parametrize("node", [*i35w.FINAL.values(), *i35w.PRELIMINARY.values()], ids=lambda node: node.name)
def test_no_real_splice_is_doubted(node):
    cases = {n: Case(str(n), force=force) for n, force in enumerate(node.forces, 1)}
    check = check_node(Splice(node.chord, node.section, node.allowable, cases))
    assert [own.rule for own in check.findings] == ["no-shear-section"]


@pytest.mark.parametrize(
    ("plates", "rivets", "message"),
    [
        ([], [], "there are no plates"),
        ([COVER], [], "no vertical plate"),
        ([GUSSET, GUSSET], [], "plates, row 2: another plate"),
        ([GUSSET, replace(COVER, holes=17)], [], "plates, row 2: the holes are wider"),
        ([replace(GUSSET, holes=9)], [ROWS], "plates, row 1: Gusset has 9 holes, but 8 are listed"),
        ([replace(GUSSET, size=1, thickness=2)], [], "plates, row 1: .*swapped"),
        ([GUSSET], [ROWS, RivetRun("Gusset", 1, 16)], "rivets, row 2: a hole is outside its plate"),
        ([GUSSET], [RivetRun("Gusset", 1, -45.6)], "rivets, row 1: .*breaks its edge"),
        ([GUSSET], [ROWS, ROWS], "rivets, row 2: it overlaps row 1"),
        ([GUSSET], [RivetRun("Gusset", 8, 0, 5)], "rivets, row 1: the holes overlap"),
        ([GUSSET], [RivetRun("Gusset", 1, 0, 5)], "rivets, row 1: one rivet"),
        ([GUSSET], [RivetRun("Guset", 1, 0)], "rivets, row 1: no plate .* Did you mean Gusset"),
        ([GUSSET, COVER], [RivetRun("Cover", 1, 14.7)], "rivets, row 1: Cover is horizontal"),
        ([GUSSET], [], "the net section needs the rivets of Gusset"),
    ],
)
def test_a_splice_that_cannot_be_right_is_refused(plates, rivets, message):
    with pytest.raises(InputError, match=message):
        check_splice("Upper", section_of(plates, rivets), [500], 27)


@pytest.mark.parametrize(
    ("given", "allowable", "message"), [([], 27, "no splice force"), ([1, None], 27, "force 2"), ([1], 27000, "psi")]
)
def test_bad_forces_and_allowable_stresses_are_refused(given, allowable, message):
    with pytest.raises(InputError, match=message):
        check_splice("Upper", section_of([GUSSET], [ROWS]), given, allowable)


def test_the_opposite_member_balances_the_splice_horizontally():
    three_four_five = math.degrees(math.atan2(3, 4))
    assert forces.opposite_force(-500, three_four_five) == pytest.approx(400)
    assert forces.opposite_force(400, 0, -three_four_five) == pytest.approx(-500)


def test_a_warren_truss_node_gives_the_beams_moment_over_its_depth():
    # Span 80, depth 10, 100 at midspan. The lower node at 20 has a moment of 1000 and a shear of 50.
    diagonal = 50 * math.sqrt(2)
    web = [Member("up left", 135, diagonal), Member("up right", 45, -diagonal)]
    node = node_forces(Member("left", 180, 50), Member("right", 0, 150), web)
    assert (node.left, node.right, node.web_shear, node.chord_shear) == pytest.approx((100, 100, 100, 100))
    assert node.shear_exceeds(-99) and not node.shear_exceeds(101)


@pytest.mark.parametrize("seed", range(10))
def test_members_in_equilibrium_give_equal_sums_and_equal_shears_on_a_sloping_chord(seed):
    chance = random.Random(seed)
    web = [Member("web", angle, chance.uniform(-900, 900)) for angle in (chance.uniform(30, 70), 90, 130)]
    left, right = chance.uniform(185, 195), chance.uniform(-15, -5)

    def across(chord):  # equilibrium square to one chord gives the other's force
        other = left + right - chord
        return -sum(m.force * math.sin(math.radians(m.angle - other)) for m in web) / math.sin(
            math.radians(chord - other)
        )

    node = node_forces(Member("left", left, across(left)), Member("right", right, across(right)), web)
    assert node.slope == pytest.approx((left - 180 + right) / 2)
    assert (node.left, node.web_shear) == pytest.approx((node.right, node.chord_shear))


def test_chords_in_the_wrong_order_are_refused():
    with pytest.raises(InputError, match="left chord must point left"):
        node_forces(Member("a", 0, 1), Member("b", 180, 1), [])


def test_gusset_shear_takes_the_rating_methods_resistances_and_factors():
    section = ShearSection(1, 100, 24, 50, 70)
    check = check_shear("LFR", section, 2000, 0.25)
    assert check.demand == pytest.approx(1.3 * 1500 + 2.17 * 500)
    assert (check.yield_resistance, check.fracture_resistance) == pytest.approx((2900 * 0.74, 0.85 * 0.58 * 70 * 73))
    assert check.ratio == pytest.approx(3035 / (0.9 * 2146))
    mbe = check_shear("MBE", section, 2000, 0.25)  # dead load is 3 times live, and fracture governs
    assert mbe.capacity == pytest.approx(0.9 * 0.96 * 0.8 * 0.58 * 70 * 73)
    with pytest.raises(InputError, match="below the yield"):
        ShearSection(1, 100, 24, 70, 50)
