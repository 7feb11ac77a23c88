"""Joints typed into the layout workbook, against statics worked apart from the product. Each is also reported."""

import math
from functools import cache

import pytest
from pytest import approx
from support import WORKBOOKS
from support.layouts import blank_workbook
from support.reports import assert_sound, blocks
from support.slips import assert_cells_agree

from panelpoint.provision import cos_deg, sin_deg
from panelpoint_xl import recalculate
from panelpoint_xl.report.canvas import Drawing

BOOK = WORKBOOKS / "gusset_layout.xlsx"
COS = math.sqrt(0.5)
RIVET = 21 * math.pi * 0.875**2 / 4  # kip
_MEMBER = ["name", "role", "angle", "share", "dc", "dw", "live", "lines", "gages", "rows", "pitches", "distance"]


def rows(key, fields, *table):
    return {f"{key}_{n}_{f}": v for n, row in enumerate(table, 1) for f, v in zip(fields.split(), row, strict=True)}


def typed(outline, *members, **more):
    values = {"plate_count": 2, "plate_thickness": '3/4"', "plate_fy": 33, "plate_fu": 66, "condition": "Good"}
    values |= {"method": "LRFR", "design_vehicle": "HL-93", "punched_holes": "No"}
    values |= {"fastener_type": "Rivet after 1936", "fastener_diameter": '7/8"', **rows("corner", "x y", *outline)}
    values |= rows("member", " ".join(_MEMBER), *members)
    for n in range(1, len(members) + 1):
        live = values.pop(f"member_{n}_live")
        values |= {f"member_{n}_live_tension": max(live, 0), f"member_{n}_live_compression": min(live, 0)}
    return values | more


def rated(book, values):
    """Every cell agrees with the engine, and the report multiplies out."""
    result = recalculate(book, values)
    assert_cells_agree(result)
    return result, assert_sound(result)


def check(result, location, state):
    """As the engine has it, which `rated` has held against the cells."""
    checks = result.assessment.result.rating.operating.checks
    return next(own for own in checks if (own.location, own.limit_state) == (location, state))


def doubts(result):
    return [found.code for found in result.findings if found.level != "note"]


BAND = rows("patch", "plate x1 y1 x2 y2 width remaining", ("Every plate", 0, 16.75, 48, 16.75, 2, 0.5))


def test_a_band_of_rust_above_the_chords_rivets_governs():
    result, _ = rated(BOOK, BAND)
    assert (result["governing_check"], round(result["rf_inventory"], 2)) == ("block shear at member 5", 0.64)
    assert result["member_5_block_shear"] == approx(0.8 * (0.58 * 36 * 0.5 * 44.625 + 58 * 0.875 * (31.5 - 8 * 1.125)))


def test_the_same_band_as_pasted_readings_is_mapped_under_the_plane_that_governs():
    grid = [(x, y, 0.5 if y < 20 else 0.87, "B") for x in range(0, 48, 4) for y in (16, 17.5, 21)]
    result, report = rated(BOOK, rows("reading", "x y thickness plate", *grid) | {"method": "MBE"})
    assert result["section_1_derived_plate_left_gross"] == "n/a"
    as_a_patch = 0.58 * 36 * 0.5 * 44.625 + 58 * 0.875 * 22.5  # the readings hold for 2 in more, toward the rivets
    assert 0.95 * as_a_patch < result["member_5_block_shear"] < as_a_patch
    assert result["member_4_derived_plate_b_left_partial"] == approx(0.5, abs=0.015)
    first, *others = blocks(report, Drawing)
    assert "thickness of plate B" in first.caption
    (mapped,) = (own for own in others if own.caption.startswith("Thickness of plate B"))
    assert f"governs: {result['governing_check']}" in [meaning for _, meaning, _ in mapped.legend]


def end_joint(*shoe, **more):
    return typed(
        ((-8, -9), (36, -9), (36, 8), (38, 29), (25, 40), (-8, 7)),
        ("post", "Diagonal", 48, 1, -380, -45, -240, 4, 3.5, 10, 3, 17),
        ("chord", "Chord", 0, 1, *(force * cos_deg(48) for force in (380, 45, 240)), 4, 3.5, 7, 3, 16),
        *shoe,
        method="MBE",
        fastener_type="A502 Grade 2 rivet",
        **more,
    )


def test_an_end_joint_is_cut_beside_its_shoe():
    result, _ = rated(blank_workbook(), end_joint(bearing_width=14.8, joint_load=-425 * sin_deg(48)))
    assert result["section_2_derived_length"] == approx(31.4) and doubts(result) == []
    assert check(result, "section Vertical", "shear yield").rating(1.75) == approx(0.96, abs=0.005)
    assert result["rf_inventory"] < 0.965


def test_a_bearing_has_its_own_rivets_and_the_plate_over_it_is_checked():
    reaction = [-force * sin_deg(48) for force in (380, 45, 240)]
    shoe = ("shoe", None, 270, 1, *reaction, 3, 3, 3, 3, 1)
    result, _ = rated(blank_workbook(), end_joint(shoe, member_3_is_bearing="Yes"))
    assert check(result, "section Vertical", "shear yield").rating(1.75) == approx(0.65, abs=0.0051)
    assert check(result, "the bearing", "buckling").live == approx(-reaction[2] / 2)
    assert result["governing_check"] == "fastener shear at the bearing" and doubts(result) == []


def hanging(share, sign=1, **more):
    """A chord with 24 rivets, a diagonal that pulls 135.4 and 16.3 kip along it, and a vertical."""
    members = (
        ("left", "Chord", 180, share, 300, 40, 250, 4, 3.5, 3, 3, 1.5),
        ("right", "Chord", 0, share, 435.4, 56.3, 391.6, 4, 3.5, 3, 3, 1.5),
        ("diagonal", "Diagonal", 135, 1, 135.4 / COS, 16.3 / COS, 141.6 / COS, 4, 3.5, 10, 3, 18),
        ("vertical", "Vertical", 90, 1, -80, -10, -70, 4, 3, 10, 3, 12),
    )
    outline = [(x, sign * y) for x, y in ((-10, -8), (10, -8), (10, 41), (-29, 41), (-39, 29))]
    turned = [(*own[:2], sign * own[2] % 360, own[3], *(sign * f for f in own[4:7]), *own[7:]) for own in members]
    return typed(outline, *turned, joint_load=61.7, **more)


def test_a_continuous_chords_rivets_carry_the_webs_resultant():
    result, _ = rated(blank_workbook(), hanging(0, member_3_missing=3))
    expected = (0.9 * 2 * 24 * RIVET - 1.25 * 135.4 - 1.5 * 16.3) / (1.75 * 141.6)
    assert check(result, "member right", "fastener shear").rating(1.75) == approx(expected) == approx(1.42, abs=0.005)
    assert check(result, "member diagonal", "fastener shear").resistance == approx(37 * RIVET)
    assert doubts(result) == []


@cache
def bolted():
    """An upper chord with milled ends, under the MBE with each of its options."""
    splice = {"ag": 60, "sg": 300, "an": 56, "sn": 270, "eccentricity": 2, "net_eccentricity": 3, "length": 4}
    options = {f"splice_{key}": value for key, value in splice.items()} | {"cut_splice_angle": 0}
    options |= {"bolt_threads": "Threads included"}
    options |= {"cut_splice_side_2": "Yes", "punched_holes": "Yes", "slip_critical": "Yes", "floor_beam": 4}
    return rated(blank_workbook(), hanging(0.5, -1, method="MBE", fastener_type="A325 bolt", **options))[0]


def test_a_milled_chord_bears_with_one_force():
    assert 2 * check(bolted(), "member right", "fastener shear").live == approx(391.6 - 250 / 2)


def test_a_floor_beam_in_the_vertical_loads_its_fasteners_and_the_trials_alike():
    result = bolted()
    assert 2 * check(result, "member vertical", "fastener shear").live == approx(141.6)
    line = result.placement.book.lines
    names, angles, dead = ([*map(result.value, line[f"trial.{key}"].cells)] for key in ("members", "angle", "dc"))
    both = [(angle, dc) for name, angle, dc in zip(names, angles, dead, strict=True) if name == "diagonal, vertical"]
    # The two together then pull only along the chord.
    assert len(both) > 2 and [dc for _, dc in both] == approx([135.4 * cos_deg(angle) for angle, _ in both], abs=1e-6)


def test_the_mbes_own_items_reach_a_drawn_joint():
    result = bolted()
    net = result["section_1_derived_net_line_length"] - result["section_1_derived_holes"]
    assert result["section_1_shear_fracture"] == approx(0.8 * 0.58 * 0.9 * 66 * 0.75 * net)
    assert check(result, "member diagonal", "slip").resistance == approx(40 * 0.33 * 39)
    assert check(result, "the chord splice", "splice compression").live == approx(391.6)


@pytest.mark.proof
def test_every_force_with_compression_positive_is_doubted():
    example, values = recalculate(BOOK), {}
    for member in (f"member_{n}_" for n in range(1, 6)):
        pairs = ("dc", "dc"), ("dw", "dw"), ("live_tension", "live_compression"), ("live_compression", "live_tension")
        values |= {member + key: -example[member + other] for key, other in pairs}
    result, _ = rated(BOOK, values)
    assert doubts(result) == ["chord-sign"] and result.verdict.startswith("CHECK INPUT")
