"""Slips in a bridge are questioned at their own cell, and sound bridges are not."""

from dataclasses import replace
from functools import cache

import pytest
from support import WORKBOOKS
from support.bridges import as_pasted, changed, edited, with_details
from support.slips import MOST_SILENT, assert_cells_agree, sweep

from panelpoint import InputError
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.examples import KINDS, RATED, ROADWAY, example, through_truss
from panelpoint.bridge.faults import origin
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.model import Member
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.traffic import Rules
from panelpoint.findings import NOTE
from panelpoint_xl import recalculate

PRATT = example("Pratt")


@cache
def analyzed():
    return rate_bridge(PRATT, "LRFR", ROADWAY, ["SU7"])


def raised(rating):
    return {finding.rule: finding for finding in rating.findings if finding.level is not NOTE}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("panels", "panel", "depth", "piers"), [(6, 15, 18, ()), (10, 25, 35, ()), (14, 20, 26, (7,))])
def test_a_sound_bridge_raises_nothing(kind, panels, panel, depth, piers):
    bridge = through_truss(kind, panels, panel, depth, piers)
    rating = rate_bridge(bridge, "LFR" if panels == 10 else "LRFR", ROADWAY, RATED[2::8])
    assert raised(rating) == {}
    assert raised(rate_bridge(bridge, rating.method, as_pasted(rating, True), RATED[2::8], roadway=ROADWAY)) == {}


@pytest.mark.parametrize(
    ("roadway", "rule", "field"),
    [
        (Roadway(31, 28, 15.5), "roadway-through-truss", "curb_offset"),
        (Roadway(28, 31), "roadway-through-truss", "roadway_width"),
        (Roadway(36, 28, 6.5), "other-truss", "trusses"),
        (Roadway(93, 28), "truss-spacing", "truss_spacing"),
        (Roadway(31, 28, lanes=1), "lanes", "lanes"),
        (Roadway(31, 28, factor=0.6), "distribution", "distribution"),
    ],
)
def test_a_roadway_is_held_against_its_trusses(roadway, rule, field):
    assert {name: own.field for name, own in raised(rate_bridge(PRATT, "LRFR", roadway)).items()} == {rule: field}


def test_a_deck_truss_may_have_a_roadway_that_overhangs_but_not_one_that_is_far_off_center():
    deck = replace(
        PRATT,
        nodes=[replace(node, y=-node.y) for node in PRATT.nodes],
        details=replace(PRATT.details, joints=(), losses=()),
    )
    assert set(raised(rate_bridge(deck, "LRFR", Roadway(20, 28)))) == {"no-joint-type"}
    assert "roadway-off-center" in raised(rate_bridge(deck, "LRFR", Roadway(20, 28, 2)))


def test_light_loads_and_odd_code_values_are_doubted():
    assert "deck-weight" in raised(rate_bridge(replace(PRATT, deck_dc=0.205), "LRFR", ROADWAY))
    assert "wearing-surface" in raised(rate_bridge(replace(PRATT, deck_dw=0.035), "LRFR", ROADWAY))
    assert raised(rate_bridge(PRATT, "LRFR", ROADWAY, rules=Rules(lane_load=0.064)))["code-value"].field == "lane_load"


def test_crossing_diagonals_are_doubted_at_the_second():
    counter = Member("L3U4", "L3", "U4", "web", 12)
    bridge = replace(PRATT, members=[*PRATT.members, counter], details=replace(PRATT.details, joints=(), losses=()))
    assert origin(raised(rate_bridge(bridge, "LRFR", ROADWAY))["crossing"]) == (counter, "role")


def scaled(load, factor):
    def edit(row):
        if row.load != load:
            return row
        ends = sorted((factor * row.force, factor * (row.least or 0)), reverse=True)
        return (
            replace(row, force=factor * row.force) if row.least is None else replace(row, force=ends[0], least=ends[1])
        )

    return edit


@pytest.mark.parametrize(
    ("edit", "code"),
    [
        (scaled("HL-93", -1), "pasted-sign/HL-93"),
        (scaled("SU7", -1), "pasted-sign/SU7"),
        (scaled("DW", -1), "pasted-sign/DW"),
        (scaled("HL-93", 0.5), "pasted-size/HL-93"),
        (scaled("SU7", 0.1), "pasted-size/SU7"),
        (scaled("DC", 0.1), "pasted-size/DC"),
        (lambda row: replace(row, least=row.least and abs(row.least)), "pasted-member/HL-93"),
        (lambda row: replace(row, least=0) if (row.name, row.load) == ("U3L4", "SU7") else row, "pasted-member/SU7"),
    ],
)
def test_each_pasted_load_is_held_against_an_analysis(edit, code):
    rating = rate_bridge(PRATT, "LRFR", list(map(edit, as_pasted(analyzed()))), ["SU7"], roadway=ROADWAY)
    assert code in [finding.code for finding in rating.findings if finding.level is not NOTE]


def test_a_second_dead_load_that_is_pasted_under_its_own_name_is_doubted():
    rows = as_pasted(analyzed())
    assert "pasted-dead-unused" in raised(rate_bridge(PRATT, "LRFR", [*rows, replace(rows[0], load="DC2")], ["SU7"]))


HORIZONTAL = next(
    n for n, own in enumerate(PRATT.details.sections) if (own.joint_type, own.name) == ("L2", "Horizontal")
)


@pytest.mark.parametrize(
    ("table", "number", "changes", "attribute"),
    [
        ("sections", HORIZONTAL, {"connections": "left diagonal, vertical, left chord, right chord"}, "connections"),
        ("sections", HORIZONTAL, {"angle": 90}, "angle"),
        ("connections", 0, {"count": 160, "length": 9, "whitmore_width": 260}, "count"),
        ("types", 2, {"F_y": 66}, "F_y"),
    ],
)
def test_a_joints_finding_is_listed_once_at_its_types_row(table, number, changes, attribute):
    rows = changed(getattr(PRATT.details, table), number, **changes)
    findings = rate_bridge(with_details(PRATT, **{table: rows}), "LRFR", ROADWAY).findings
    there = [finding for finding in findings if origin(finding) == (rows[number], attribute)]
    assert there and len({finding.rule for finding in there}) == len(there)
    assert all(finding.message.startswith(("L2, L6: ", "L6, L2: ", "L0, L8: ")) for finding in there)


def test_section_loss_may_be_given_in_percent():
    in_percent = with_details(PRATT, losses=[Loss("L6", None, "Horizontal", None, "58%")])
    assert rate_bridge(in_percent, "LRFR", ROADWAY).inventory.rating.factor == pytest.approx(
        analyzed().inventory.rating.factor
    )
    with pytest.raises(InputError, match="not both"):
        Loss("L6", None, None, 0.21, 0.58)


def test_the_cells_say_what_the_engine_does_and_the_verdict_asks_for_a_check():
    slips = edited({"Cuts!D10": 90, "Connections!E7": 160})
    result = recalculate(slips, {"curb_offset": 15.5})
    assert_cells_agree(result)
    assert {"Cuts!D10", "Connections!E7", str(result.document.named_area("curb_offset").first)} <= {
        own.cell for own in result.findings
    }
    assert result["verdict"].startswith("CHECK INPUT: see Inputs!")


def test_a_released_workbook_gets_the_same_findings():
    old, new = (
        recalculate(folder / "bridge_pratt.xlsx", {"curb_offset": 15.5, "type_3_fy": 66})
        for folder in (WORKBOOKS.parent / "tests/released/1", WORKBOOKS)
    )
    assert [own[:3] for own in old.findings] == [own[:3] for own in new.findings if "floor" not in own.code] != []
    assert old.verdict.startswith("CHECK INPUT")


def margins(rating):
    loads = {name: least.rating.factor for name, least in rating.vehicles.items()}
    for name, check in ((own.name, check) for own in rating.joints for check in own.rating.checks if check.live):
        key = name, str(check)
        loads[key] = min(check.rating(rating.method.inventory_factor), loads.get(key, float("inf")))
    return loads


@pytest.mark.proof
def test_few_slips_are_silent():
    swept = sweep(recalculate(WORKBOOKS / "bridge_pratt.xlsx"), margins, most=150)
    assert swept.rate <= MOST_SILENT, swept.silent
