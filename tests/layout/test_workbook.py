"""The layout workbook rates as the engine does, and shows what was overridden."""

import math
import random
import subprocess
import sys
from dataclasses import replace
from functools import cache

import pytest
from support import WORKBOOKS, causes
from support.layouts import blank_workbook, loaded, moved, random_layout
from support.reports import assert_sound, blocks
from support.slips import assert_cells_agree

from panelpoint.gusset.layout.rating import with_weakest
from panelpoint.gusset.layout.survey import measure
from panelpoint.gusset.rating import rate, thickness_needed
from panelpoint_xl import recalculate
from panelpoint_xl.headless.recalculation import evaluate
from panelpoint_xl.report.canvas import BLUE, RED, Path
from panelpoint_xl.report.content import Beside
from panelpoint_xl.templates.kinds.gusset_layout.values import layout_inputs

BOOK = WORKBOOKS / "gusset_layout.xlsx"
BAND = {"plate": "Plate A", "x1": -40, "y1": 17, "x2": 40, "y2": 17, "width": '3"', "remaining": '3/8"'}
BAND = {f"patch_1_{key}": value for key, value in BAND.items()}


@cache
def changed(**inputs):
    return recalculate(BOOK, inputs)


def overridden():
    return changed(member_5_block_2_tension_length="2 ft", section_1_length=80, member_1_plate_left_whitmore=0.8)


def plotted(result, name):
    (call,) = (c for c in result.calls if c.function.name == "GUSSET_LAYOUT_POINTS" and c.arguments[5] == name)
    return {tuple(point) for point in call.result}


@pytest.mark.parametrize(("seed", "method", "listed"), [(2, "LRFR", 0), (5, "MBE", 1), (7, "LFR", 0), (9, "VDOT", 0)])
def test_every_check_is_as_the_engine_rates_it_with_all_its_paths(seed, method, listed):
    layout = random_layout(random.Random(seed), patches=5)
    layout = moved(layout, 25) if listed else layout
    joint, live = loaded(layout)
    joint = with_weakest(measure(layout), joint, method, live)
    result, expected = (
        recalculate(blank_workbook(), layout_inputs(layout, joint, method, live)),
        rate(joint, method, live),
    )
    assert result.errors == []
    table = result.to_frame()
    assert list(table["Location"]) == [check.location for check in expected.checks]
    factors = [check.rating(expected.inventory.live_factor) for check in expected.checks]
    assert list(table["Inventory"]) == pytest.approx(factors, rel=1e-6)
    assert not [warning for warning in result.warnings if "verride" in warning or "weaker block" in warning]
    assert_cells_agree(result)


def test_the_thickness_needed_is_that_of_the_engine():
    layout = random_layout(random.Random(3), patches=0)
    layout = replace(layout, gussets=((replace(layout.gussets[0][0], thickness=0.125),),))
    joint, live = loaded(layout)
    joint = with_weakest(measure(layout), replace(joint, fastener_phi_F=100), "LRFR", live)
    result = recalculate(blank_workbook(), layout_inputs(layout, joint, "LRFR", live))
    assert result["thickness_needed"] == pytest.approx(thickness_needed(joint, "LRFR", live), abs=1e-3)


def test_a_band_of_corrosion_above_the_chord_thins_the_section_and_the_post_and_is_drawn():
    result = changed(**BAND)
    left = 0.875 - 0.5 * 80 / 94.75
    assert result["member_3_derived_plate_left_whitmore"] == pytest.approx(0.375)
    assert result["section_1_shear_yield"] == pytest.approx(0.95 * 0.58 * 36 * 0.74 * left * 94.75, rel=1e-6)
    assert result["section_1_derived_plate_b_left_gross"] == "n/a"
    assert plotted(result, "patches") == {(-40, 15.5), (40, 15.5), (40, 18.5), (-40, 18.5)}
    assert [warning for warning in result.warnings if "buckles at member 4 has lost more" in warning]


def test_a_band_between_the_chords_last_rows_is_rated_and_one_that_no_plane_follows_is_warned_of():
    keys = ("plate", "x1", "y1", "x2", "y2", "width", "remaining")
    patches = {1: ("Every plate", 0, -15.75, 0, 62, 4, 0.25), 2: ("Plate A", -40, 20, 40, 50, 2, 0.5)}
    result = changed(**{f"patch_{n}_{key}": v for n, row in patches.items() for key, v in zip(keys, row, strict=True)})
    assert result["member_5_derived_plate_left_whitmore"] == pytest.approx(0.25)
    assert result["governing_check"] == "Whitmore yield at member 5" and result["rf_inventory"] < 0
    assert [warning[:17] for warning in result.warnings if "no rated plane" in warning] == ["Corrosion patch 2"]


def test_a_measured_value_overrides_and_is_marked_while_the_derived_one_still_shows():
    result = overridden()
    A_tn, A_vn = 0.875 * (24 - 7.5 * 1.125), 0.875 * (44.625 - 9.5 * 1.125)
    assert A_tn < 0.58 * A_vn
    assert result["member_5_block_shear"] == pytest.approx(0.8 * (0.58 * 58 * A_vn + 36 * 0.875 * 24))
    assert result["member_5_derived_block_2_tension_length"] == 29.5
    marks = sorted(value for value in result.values.values() if str(value).startswith("◄"))
    assert marks == [f"◄ OVERRIDDEN: {place}." for place in ("Member 1", "Member 5", "Section 1")]
    assert [result[f"{place}_overrides"] for place in ("member_1", "member_2", "member_5", "section_1")] == [1, 0, 1, 1]
    assert len([warning for warning in result.warnings if warning.startswith("Measured values override 1")]) == 3


def test_overrides_that_lift_the_rated_blocks_above_another_path_warn():
    result = changed(**{f"member_2_block_{n}_shear_length": 400 for n in (1, 2, 3)}, least_edge=1.8)
    assert [warning for warning in result.warnings if "member 2 has a weaker block shear path" in warning]
    assert [warning for warning in result.warnings if warning.startswith("Tight edge distance for member 3")]


def test_a_section_of_the_raters_own_goes_in_a_spare_column_and_is_no_override():
    own = {"section_4_length": 40, "section_4_holes": 0, "cut_4_angle": 0, "cut_4_side_2": "Yes", "cut_4_side_4": "Yes"}
    result = changed(plate_count=1, **own)
    assert (result["governing_check"], result["section_4_overrides"]) == ("shear yield at section 4", 0)


def test_a_hole_off_the_plate_is_named_gives_no_rating_and_is_still_plotted():
    result = changed(member_5_rows=11)
    reason = "member 5, the hole in line 1, row 11 at (50.25, 13.75) is off the plate"
    assert result["headline"] == "NO RESULT" and f"The drawing: {reason}" in result["verdict"]
    assert all(reason in cause for cause in causes(result))
    assert (50.25, 13.75) in plotted(result, "holes")


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"member_2_distance": None}, "member 2: distance is blank"),
        ({"hole_1_member": "U9", "hole_1_x": 0, "hole_1_y": 20}, 'listed for "U9", which is not a member'),
        (BAND | {"patch_1_plate": "Plate B", "plate_count": 1}, "patch 1 is on a gusset that the joint does not have"),
    ],
)
def test_a_half_typed_drawing_gives_no_rating(inputs, reason):
    result = changed(**inputs)
    assert result["headline"] == "NO RESULT" and reason in result["verdict"]


def test_the_report_draws_each_check_with_its_plane_picked_out():
    report = assert_sound(overridden())
    beside = [drawing for block in blocks(report, Beside) for drawing in block.drawings]
    drawings = {drawing.caption.partition(" (")[0]: drawing for drawing in beside}
    assert len(beside) == 5 + 2 * 3 + 2 + 4 and all(drawing.to_scale for drawing in beside)
    governing = drawings["Member 5: block 2"]
    assert "measured" in governing.caption and "right edge" in governing.caption
    assert not [own for own in beside if own.caption.startswith("Member 2") and "measured" in own.caption]
    lines = [mark for mark in governing.fitted()[0] if isinstance(mark, Path)]
    shear, tension = (sum(math.dist(*line.points) for line in lines if line.color == c) for c in (RED, BLUE))
    assert shear / tension == pytest.approx(44.625 / 29.5)


def test_the_functions_serve_a_sheet_of_the_users_own():
    tables = '{-10,0;10,0;10,21;-10,21},{"H","Diagonal",90,1,3,4,4,3,10},{"Every plate",0.5,36,58},"",""'
    assert evaluate(f"GUSSET_LAYOUT_MEMBERS({tables})")[:7] == [
        [12],
        [9],
        [3],
        [3],
        [2],
        [8],
        [pytest.approx(18.392305)],
    ]
    assert "room for 11" in evaluate(f'GUSSET_LAYOUT_POINTS({tables},"holes",11)').reason


def test_listing_the_functions_does_not_load_shapely():
    code = "import sys, panelpoint_xl.functions.catalog.gusset_layout; sys.exit('shapely' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
