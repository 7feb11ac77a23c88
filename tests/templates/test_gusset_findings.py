"""A slip in a gusset workbook is questioned in its cells, and by the commands, in every format."""

import random
from functools import cache

import pytest
from support import ROOT, WORKBOOKS
from support.slips import MOST_SILENT, assert_cells_agree, sweep
from support.sound_joints import sound_joints

from panelpoint_xl import recalculate
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.kinds.gusset.values import joint_inputs
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.readers import assess

BOOK, RELEASED = WORKBOOKS / "gusset_fhwa_lrfr.xlsx", ROOT / "tests/released/1/gusset_fhwa_lrfr.xlsx"
BLOCK = "member_5_block_1_"
SLIPS = [
    ({"member_5_live_tension": 0}, "live-load-small/member 5", "member_5_live_tension"),
    ({f"{BLOCK}shear_length": 29.5, f"{BLOCK}tension_length": 44.625}, "block-shear-length/member 5, block 1", None),
    ({"member_2_share": 0.5}, "share/member 2", None),
    ({"member_4_l2": 1.557}, "unbraced-too-short/member 4", None),
    ({f"member_3_l{n}": 1.042 for n in (2, 1, 3)}, "unbraced-too-short/member 3", None),
    (
        {"cut_2_concurrent_tension": 0, "cut_2_concurrent_compression": -235},
        "concurrent-force/section Horizontal",
        None,
    ),
    ({"member_2_dc": 777}, "dead-load-balance", "joint_load"),
    ({"method": "LFR"}, "design-vehicle", "design_vehicle"),
    ({"cut_2_side_4": None}, "section-side/section Horizontal", "cut_2_angle"),
    ({"member_2_gage": 175}, "whitmore-too-wide/member 2", None),
    ({"member_2_whitmore_width": 60}, "whitmore-over-30/member 2", None),
    ({"member_2_count": 84}, "too-many-fasteners/member 2", None),
    ({"plate_fy": 58}, "steel/plate A", None),
    ({"section_2_holes": 2}, "section-holes/section Horizontal", None),
    ({"fastener_phi_f": 80}, "fastener-strength", None),
]


def margins(rating):
    found = {}
    for vehicle in (rating.inventory, *rating.vehicles):
        for check in (check for check in vehicle.checks if check.live):
            state = "fasteners" if check.limit_state in ("bearing", "fastener shear") else check.limit_state
            key = vehicle.vehicle, check.location, state
            found[key] = min(found.get(key, float("inf")), check.rating(vehicle.live_factor))
    return found


@cache
def example(path):
    return recalculate(path)


@pytest.mark.parametrize("book", [BOOK, RELEASED], ids=["current", "released"])
@pytest.mark.parametrize(("typed", "code", "name"), SLIPS, ids=[code for _, code, _ in SLIPS])
def test_the_reader_finds_a_slip_and_its_cell(book, typed, code, name):
    inputs = Inputs(example(book))
    changed = {inputs.cell(key): float(value) if type(value) is int else value for key, value in typed.items()}
    found = assess("gusset_fhwa_lrfr", Inputs(example(book), changed))
    assert {own.code: found.cell(own) for own in found.findings}[code] == inputs.cell(name or next(iter(typed)))


@pytest.mark.parametrize("start", range(3))
def test_the_cells_say_what_the_engine_says(start):
    result = recalculate(BOOK, {name: value for typed, _, _ in SLIPS[start::3] for name, value in typed.items()})
    assert len(result.findings) >= 4
    assert_cells_agree(result)


def test_a_doubt_holds_back_a_pass_until_it_is_accepted():
    doubted = recalculate(BOOK, {"member_2_share": 0.5})
    cell = str(Inputs(doubted).cell("member_2_share"))
    assert doubted["verdict"] == doubted.verdict and doubted.verdict.startswith(f"CHECK INPUT: see {cell}.")
    assert doubted["rf_inventory"] == pytest.approx(1.059, abs=5e-4)
    for sheet in ("Inputs", "Factors", "Condition", "Vehicles"):
        status = doubted.value(Inputs(doubted).cell("method")._replace(sheet=sheet, row=3, column=1))
        assert cell in status and "1.06 inventory" in status

    accepted = {"member_2_share": 0.5, "accepted_3_code": " SHARE/member 2", "accepted_3_reason": "A knee  brace."}
    result = recalculate(BOOK, accepted | {"accepted_1_code": "share/member 2"})
    assert result["verdict"] == result.verdict == "OK: every check rates 1 or more."
    assert result.findings[0].level == "note" and result.findings[0].message.endswith("Accepted: A knee brace.")
    assert_cells_agree(result)


def test_a_failing_verdict_stays():
    result = recalculate(BOOK, {"member_2_share": 0.5, "plate_thickness": 0.6})
    assert result.verdict == result["verdict"] and result.verdict.startswith("NOT ADEQUATE") and result.findings


def test_section_loss_in_percent_rates_as_the_thickness_that_it_leaves():
    planes = [f"member_5_plate_{{}}_block_1_{plane}" for plane in ("shear", "tension")]
    book = WORKBOOKS / "gusset_fhwa_lfr.xlsx"
    lost = recalculate(book, {plane.format("loss"): "15%" for plane in planes})
    left = recalculate(book, {plane.format("left"): 0.85 * 0.875 for plane in planes})
    assert lost["rf_inventory"] == pytest.approx(left["rf_inventory"]) == pytest.approx(0.78, abs=0.005)
    assert lost.assessment.result.inventory.factor == pytest.approx(lost["rf_inventory"])
    both = recalculate(book, {planes[0].format("loss"): 0.15, planes[0].format("left"): 0.8})
    assert "not both" in both["verdict"]


@pytest.mark.parametrize(
    "kind", ["fhwa_lrfr", *(pytest.param(k, marks=pytest.mark.proof) for k in ("fhwa_lfr", "mbe"))]
)
def test_few_slips_in_an_example_go_unremarked(kind):
    swept = sweep(example(WORKBOOKS / f"gusset_{kind}.xlsx"), margins)
    assert swept.tried > 400 and swept.rate <= MOST_SILENT, swept.silent


@pytest.mark.long
def test_few_slips_in_other_joints_go_unremarked():
    blank = find_template("gusset_fhwa_lrfr").build(Fill.BLANK)
    joints, swept = sound_joints(0), []
    for name in random.Random(14).sample(sorted(joints), 8):
        result = recalculate(blank, joint_inputs(joints[name][0], "LRFR", *joints[name][1:]))
        swept.append(sweep(result, margins, most=150))
    silent = [slip for own in swept for slip in own.silent]
    assert len(silent) <= MOST_SILENT * sum(own.tried for own in swept), silent
