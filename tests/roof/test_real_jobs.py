"""Trusses that pass under their typed loads and fail under a code's. The figures were worked apart from the engine."""

from dataclasses import replace

import pytest

from panelpoint.errors import InputError
from panelpoint.roof.loads import SAMPLE_WINDS, RoofLoads, Wind
from panelpoint.steel import angles
from panelpoint.steel.design import EXAMPLE, NEW_ROOF, design_roof
from panelpoint.wood.checks import LimitState, governing
from panelpoint.wood.design import design
from panelpoint.wood.example import LEAST_GRADES, LEAST_PLATES, NEW_TRUSS, TRUSS
from panelpoint.wood.lumber import Member, no_lower, stock
from panelpoint.wood.plates import MT20_IN_HEM_FIR, Joint
from panelpoint.wood.selection import LumberChoice, PlateChoice, Plating

HEM_FIR = stock("Hem-Fir")
PLATING = Plating(MT20_IN_HEM_FIR, choices={joint: PlateChoice(*least) for joint, least in LEAST_PLATES.items()})
LIVE = RoofLoads(roof_live=20, ground_snow=0)
ROOFED = {"top_live": 20, "top_dead": 10, "lumber_duration": 1.25, "plate_duration": 1.25}
SHED = {"span": 60, "rise": 10, "bay": 20, "ceiling": 0, "wind": SAMPLE_WINDS}


def codes(found):
    return {finding.code for finding in found.findings}


def rechecked(truss, **added):
    """A truss as it is designed under its typed loads, and then with more applied to the same lumber and plates."""
    first = design(replace(TRUSS, **truss), HEM_FIR, PLATING)
    lumber = {member: LumberChoice(piece.size, piece.grade.name) for member, piece in first.lumber.items()}
    plates = Plating(MT20_IN_HEM_FIR, choices={joint: PlateChoice(plate=own) for joint, own in first.plates.items()})
    then = design(replace(first.fink, **added), HEM_FIR, plates, lumber)
    assert first.adequate and not then.adequate
    return first, then


def new_house(lumber=HEM_FIR, **changes):
    least = {member: LumberChoice(least_grade=grade) for member, grade in LEAST_GRADES.items()}
    return design(replace(NEW_TRUSS, **{"loads": LIVE, "winds": [Wind(-10, -10)], **changes}), lumber, PLATING, least)


@pytest.mark.parametrize(
    ("truss", "added", "member", "before", "after", "missing"),
    [
        ({"span": 32, "pitch": 5, "top_live": 0}, {"loads": LIVE}, Member.TOP, 0.88, 2.36, "no_roof_live"),
        ({"span": 36, "pitch": 8, **ROOFED}, {"attic_live": 10}, Member.BOTTOM, 0.97, 1.31, "no_attic"),
        (
            {"span": 20, "pitch": 3, "top_live": 53.9, "top_dead": 10},
            {"loads": RoofLoads(ground_snow=70)},
            *(Member.TOP, 0.96, 1.19, "no_snow"),
        ),
    ],
)
def test_a_load_that_was_left_out_is_named_and_overstresses_a_chord(truss, added, member, before, after, missing):
    first, then = rechecked(truss, **added)
    assert (first.csi(member), then.csi(member)) == pytest.approx((before, after), abs=0.005)
    assert missing in codes(first) - codes(then)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({}, True),
        ({"loads": RoofLoads(roof_live=20, ground_snow=70)}, False),
        ({"pitch": 8}, False),
        ({"lumber_duration": 1.25}, False),
    ],
)
def test_snow_typed_as_a_uniform_load_is_named_where_its_drift_goes_unchecked(changes, named):
    typed = {"span": 20, "pitch": 3, "top_live": 53.9, "top_dead": 10, "loads": NEW_TRUSS.loads}
    assert ("undrifted_snow" in codes(new_house(**typed | changes))) == named


def test_the_ceiling_sags_between_its_joints():
    first, then = rechecked({"span": 36, "pitch": 8, **ROOFED}, chord_sag=True)
    assert (first.deflections.total, then.deflections.total) == pytest.approx((0.21, 0.87), abs=0.005)
    assert then.sags["17"].ratio > 1 > then.deflections.ratio(then.fink)


def test_the_frames_own_web_force_overloads_its_plate():
    first, then = rechecked({"span": 40, "pitch": 12, **ROOFED}, frame_forces=True)
    pulls = [max(effects.tension("37") for effects in found.analysis) for found in (first, then)]
    assert pulls == pytest.approx([822, 942], abs=0.5)
    grips = [c for c in then.joint_checks if c.key == (Joint.PEAK, Member.TENSION_WEB, LimitState.GRIP)]
    assert (first.jsi(Joint.PEAK), governing(grips).index) == pytest.approx((0.997, 1.14), abs=0.005)


def test_stud_grade_is_not_offered_for_a_long_piece_and_a_chord_longer_than_stock_is_unchecked():
    steep = {"span": 24, "pitch": 12, **ROOFED}
    assert "long_stud/top chord" in codes(design(replace(TRUSS, **steep), HEM_FIR, PLATING))
    new = new_house(**steep)
    assert [str(piece) for piece in new.lumber.values()] == ["2x4 No. 2", "2x4 No. 2", "2x4 No. 3", "2x4 Stud"]
    assert new.adequate and not codes(new)
    assert "long_piece/top chord" in codes(new_house(span=28, pitch=12))


def test_the_bearing_length_that_is_named_passes():
    short = new_house(bearing=1.5)
    (advice,) = (finding.message for finding in short.findings if finding.code == "short_bearing")
    assert not short.adequate and "1.75 in" in advice and new_house(bearing=1.75).adequate


def test_uplift_buckles_a_loosely_braced_bottom_chord_and_pulls_on_the_struts():
    gale = {"span": 30, "bottom_dead": 5, "winds": [Wind(-35, -35)]}
    found = new_house(**gale)
    assert not found.adequate and governing(found.member_checks).case == "0.6 D + WA left"
    assert governing(found.member_checks).key[::2] == (Member.BOTTOM, LimitState.COMPRESSION_BENDING)
    lifted = 2 * 16 * (35 - 0.6 * 7 * 10**0.5 / 3) - 0.6 * 2 * 15 * 5
    assert found.hold_down == pytest.approx(lifted)
    braced = new_house(**gale, bottom_bracing=3)
    assert braced.adequate and LimitState.REVERSED_GRIP in {check.limit_state for check in braced.joint_checks}


def test_a_wind_of_no_pressure_lends_no_duration():
    assert new_house(winds=[Wind(0, 0)]).csi() == new_house(winds=[]).csi()


def test_southern_pine_has_values_for_each_size_and_takes_no_size_factor():
    pine = {str(piece): piece for piece in stock("Southern Pine")}
    assert [(pine[f"{size} No. 2"].grade.F_b, pine[f"{size} No. 2"].C_F) for size in ("2x4", "2x12")] == [
        (1100, 1),
        (750, 1),
    ]


def test_a_least_grade_is_found_in_a_shared_name_and_an_unknown_one_is_refused():
    assert no_lower(stock("Spruce-Pine-Fir"), "no. 2")[0].grade.name == "No. 1 / No. 2"
    with pytest.raises(InputError, match="least grade is "):
        no_lower(HEM_FIR, "No. 7")


def test_a_shed_that_was_designed_for_wind_alone_fails_under_roof_live_load():
    first = design_roof(replace(EXAMPLE, **SHED))
    chosen = {name: member.check.section.name for name, member in first.members.items()}
    then = design_roof(replace(EXAMPLE, **SHED, loads=LIVE, chosen=chosen))
    heels = [found.members["L0U1"] for found in (first, then)]
    assert [heel.duty.compression for heel in heels] == pytest.approx([16.2, 48.1], abs=0.05)
    assert [heel.check.ratio for heel in heels] == pytest.approx([0.84, 2.33], abs=0.005)
    assert {"no_roof_live", "narrow_leg"} <= codes(first) and not then.adequate


def test_a_new_shed_carries_its_own_weight_and_has_legs_that_take_its_rivets():
    found = design_roof(replace(NEW_ROOF, **SHED))
    assert found.adequate and not codes(found)
    assert min(member.check.section.leg for member in found.members.values()) == 2.5
    roofing = 20 * (2.25 * 2 * 1000**0.5 * 9 / 8 + 10 * 25)
    assert -1000 * sum(load.fy for load in found.loads["D"]) == pytest.approx(roofing + 1.1 * found.weight)


def test_wide_bracing_makes_the_bottom_chord_heavier():
    close, wide = (design_roof(replace(NEW_ROOF, **SHED, bottom_bracing=feet)).members["L0L1"] for feet in (8, 25))
    assert wide.check.section.weight > close.check.section.weight and wide.check.ratio <= 1


def test_a_pair_of_angles_has_the_tabulated_properties():
    """2L4x4x3/8, 3/8 in apart, in the AISC Manual. Its fillets account for the difference."""
    own = angles.pair(4, 0.375, 2.86, 0.375)
    assert (own.x, own.r_y, own.r_z) == pytest.approx((1.13, 1.80, 0.779), rel=0.012)


def test_thin_legs_twist_before_the_flat_stress_is_reached():
    """2L6x6x5/16, 5 ft long: Fez = G J / (A ro²) is about 30 ksi, which is far below Euler's 284."""
    thin = replace(NEW_ROOF, **SHED, rules=replace(NEW_ROOF.rules, compression_stress=22), chosen={"L0U1": "L6x6x5/16"})
    check = design_roof(thin).members["L0U1"].check
    assert check.buckling_ratio > 1.2 * check.compression_ratio
