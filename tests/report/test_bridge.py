"""A bridge's report: what is worked, and that it multiplies out whatever the bridge."""

import random
from dataclasses import replace
from functools import cache

import pytest
from support import WORKBOOKS
from support.bridges import as_pasted, countered, with_details
from support.reports import assert_sound, blocks, composed, multiply_out

from panelpoint.bridge.details import Details
from panelpoint.bridge.distribution import Roadway, Sidewalk
from panelpoint.bridge.example_drawings import with_drawings
from panelpoint.bridge.example_parts import with_parts
from panelpoint.bridge.examples import KINDS, RATED, ROADWAY, example, through_truss
from panelpoint.bridge.forms import Form
from panelpoint.bridge.model import FarTruss
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.rows import FLOOR_BEAMS
from panelpoint.bridge.traffic import Rules
from panelpoint_xl import recalculate
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Heading, Table, Working
from panelpoint_xl.report.kinds.bridge import bridge_chapters


def reported(rating, roadway=None, everything=False):
    own = bridge_chapters(rating, roadway, Rules(), everything)
    report, _ = composed(*own.results, own.picture, *own.governing, *own.checks, *own.working)
    return report


def joints_worked(rating, everything=False):
    parts = bridge_chapters(rating, None, Rules(), everything).working
    return [part.text[6:] for part in parts if isinstance(part, Heading) and part.text.startswith("Joint ")]


def influence_lines(report):
    return [drawing.caption for drawing in blocks(report, Drawing) if drawing.caption.startswith("Influence")]


@cache
def pratt():
    return rate_bridge(example("Pratt"), "LRFR", ROADWAY, RATED[:2])


def test_the_governing_joint_and_those_below_one_are_worked_and_all_on_request():
    assert joints_worked(pratt()) == ["L6"] and len(joints_worked(pratt(), everything=True)) == 16
    heavy = rate_bridge(example("Pratt"), "LRFR", 2)
    low = [own.node for own in heavy.joints if own.rating.inventory.factor < 1 and own.node != "L6"]
    assert 1 < len(low) < 15 and joints_worked(heavy) == ["L6", *low]


def test_the_governing_live_load_has_its_influence_line_and_its_truck():
    """The diagonal L6U7 carries 6/8 of a load at L6 as shear, of which 20/26 acts along the chord."""
    report = reported(pratt(), ROADWAY)
    assert "L6 Horizontal, with HL-93" in influence_lines(report)[0]
    ordinates = next(table for table in blocks(report, Table) if table.rows[-1][0].text == "Ordinate")
    assert (ordinates.header[7].text, ordinates.rows[1][7].text) == ("L6", f"{6 / 8 * 20 / 26:.5f}")
    truck = next(own for own in blocks(report, Working) if own.title.startswith("HL-93, truck and lane"))
    assert all(f"axle at x = {x}.00 ft," in truck.rows[0].statements[0].parts for x in (92, 106, 120))


def test_a_member_that_governs_has_its_influence_line():
    bare = replace(with_parts(through_truss("Pratt")), details=Details((), (), ()))
    rating = rate_bridge(bare, "LRFR", replace(ROADWAY, factor=3))
    assert rating.least().component == "Members" and not rating.joints
    report = reported(rating)
    assert f" in {rating.least().place}, with HL-93" in influence_lines(report)[0] and multiply_out(report)


def test_a_bridge_with_no_loads_yet_has_its_elevation_and_no_governing_check():
    own = bridge_chapters(rate_bridge(Form("howe", 6, 90, 18).bridge(), "LRFR", None), None, Rules(), False)
    assert (own.picture.caption, [*own.governing], [*own.working]) == ("Elevation, to scale.", [], [])


def test_pasted_forces_have_no_influence_line():
    report = reported(rate_bridge(example("Pratt"), "LRFR", as_pasted(pratt()), RATED[:2]))
    assert influence_lines(report) == [] and multiply_out(report) > 100


@pytest.mark.proof
def test_every_joint_beside_a_counter_is_worked():
    assert multiply_out(reported(rate_bridge(countered(), "LRFR", 1.2, ["SU7"]), everything=True)) > 300


@pytest.mark.proof
@pytest.mark.parametrize("seed", range(6))
def test_seeded_bridges_multiply_out(seed):
    rng, method = random.Random(seed), ("LRFR", "LFR", "VDOT")[seed % 3]
    walk = Sidewalk(rng.uniform(3, 6), -4) if seed % 2 else None
    roadway = Roadway(40, rng.uniform(18, 37), rng.choice([None, 1.25]), sidewalk=walk)
    bridge = replace(example(KINDS[seed // 2]), deck_dc=rng.uniform(1, 3), far=FarTruss() if seed in (1, 4) else None)
    assert multiply_out(reported(rate_bridge(bridge, method, roadway, rng.sample(RATED, 3)), roadway)) > 100


def with_load_paths(rng):
    """A short drawn truss whose chords may be continuous or milled, with any floor beams framed into its verticals."""
    form = Form(rng.choice(["pratt", "warren", "howe", "parker"]), rng.choice([4, 5]), 80, 18, rng.random() < 0.3)
    bridge = with_drawings(form.bridge())
    shares = {own.name: rng.choice([0, 0.5, 0.6]) for own in bridge.details.types}
    patterns = [replace(own, share=shares[own.joint_type]) if own.share < 1 else own for own in bridge.details.patterns]
    return with_details(bridge, patterns=patterns, floor_beams=rng.choice(FLOOR_BEAMS))


@pytest.mark.proof
@pytest.mark.parametrize("seed", (1, 2))
def test_every_drawn_joint_multiplies_out_whatever_its_load_path(seed):
    rating = rate_bridge(with_load_paths(random.Random(seed)), ("MBE", "LFR", "LRFR")[seed % 3], ROADWAY, RATED[-1:])
    assert multiply_out(reported(rating, ROADWAY, everything=True)) > 300


@pytest.mark.proof
def test_both_trusses_by_load_factors_agree_with_their_cells():
    both = recalculate(WORKBOOKS / "bridge_pratt.xlsx", {"method": "LFR", "trusses": "Both", "curb_offset": 1})
    typed = {cell.text for table in blocks(assert_sound(both), Table) for row in table.rows for cell in row}
    assert "15%" in typed  # the web that the end floor beam has lost
