"""Both workbooks, edited as their users would, against the engine and the report."""

from pathlib import Path

import pytest
from support import WORKBOOKS, causes, libreoffice
from support.reports import assert_sound, blocks
from support.slips import MOST_SILENT, assert_cells_agree, sweep

from panelpoint.splice import i35w
from panelpoint.splice.check import check_splice
from panelpoint.splice.forces import Member, node_forces, opposite_force
from panelpoint.splice.section import Plate, RivetRun, section_of
from panelpoint.splice.shear import ShearSection, check_shear
from panelpoint_xl import recalculate
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.report.canvas import Drawing, Label
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kinds.chord_splice.single import example
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.formulas import Resolver
from panelpoint_xl.templates.kit.model import Formula
from panelpoint_xl.templates.kit.render import render

I35W = WORKBOOKS / "chord_splice_i35w.xlsx"
RELEASED = Path(__file__).parents[1] / "released" / "1" / "chord_splice.xlsx"
NO_SHEAR = {"shear_length": None, "shear_holes": None}
NO_MEMBERS = {key: None for key in example.inputs() if key.startswith("member_")}
NO_RIVETS = {key: None for key in example.inputs() if key.startswith("rivet_row_")}
NO_PLATES = {key: None for key in example.inputs() if key.startswith("plate_")} | NO_RIVETS


@pytest.fixture(scope="module")
def described():
    book = find_template("chord_splice").describe(Fill.NEW)
    return book, render(book)


@pytest.fixture(scope="module")
def single(described):
    return lambda changes=None: recalculate(described[1], changes or {})


@pytest.fixture(scope="module")
def bridge():
    return recalculate(I35W)


def labels(drawing):
    return {mark.text for mark in drawing.fitted()[0] if isinstance(mark, Label)}


def test_u10_passes_as_a_splice_and_fails_in_shear(single):
    result = single()
    published = {"direct": 909, "summed": 786, "web_shear": 2724, "chord_shear": 3071}
    assert {key: round(result[f"case_1_{key}"]) for key in published} == published
    assert (round(result["stress_ratio"], 2), round(result["case_1_web_shear_ratio"], 2)) == (0.83, 3.00)
    assert round(result["case_1_stress"], 1) == 21.0 and result["case_1_fibre"] == result["case_1_fiber"] == "top"
    assert_cells_agree(result)
    assert result["max_ratio"] == pytest.approx((1.3 * 0.75 + 2.17 * 0.25) * 3071 / (0.9 * 0.58 * 50 * 100 * 0.74))
    assert result["verdict"].startswith("NOT ADEQUATE") and "alone does not clear a gusset" in result["verdict"]
    assert "exceeds the splice force" in result.warnings[0] and result["shear_exceeds_force"] == 1
    assert not [name for name in result.names if find_function(name)]  # LibreOffice would take the name first


@pytest.mark.parametrize("method", ["LRFR", "VDOT", "MBE"])
def test_shear_follows_the_method(single, method):
    result = single({"shear_method": method, "plate_1_thickness": '1-1/2"', "shear_holes": 30})
    assert result["max_ratio"] == pytest.approx(check_shear(method, ShearSection(3, 100, 30, 50, 70), 3071, 0.25).ratio)
    assert result["verdict"].startswith("OK") == (result["max_ratio"] <= 1)
    assert result.assessment.result.ratio == pytest.approx(result["max_ratio"])
    assert_cells_agree(result)
    assert_sound(result)


def test_without_a_shear_section_a_passing_splice_is_not_called_ok(single):
    result = single(NO_SHEAR | NO_MEMBERS | {"slope_at_splice": 0})
    assert (result.errors, result["gusset_shear_ratio"]) == ([], "n/a")
    assert result["verdict"].startswith("INCOMPLETE") and round(result["max_ratio"], 2) == 0.83
    assert_cells_agree(result)


def test_the_exact_stress_decides_and_a_released_workbook_is_told_so(single):
    """The right value was worked apart from the product."""
    changes = NO_SHEAR | NO_MEMBERS | {key: None for key in NO_RIVETS if key.startswith("rivet_row_2")}
    changes |= {"case_1_opposite": None, "case_1_typed": 1150}
    result, released = single(changes), recalculate(RELEASED, changes)
    assert [round(result[name], 2) for name in ("case_1_stress", "case_1_stress_exact", "max_ratio")] == [
        23.43,
        28.04,
        1.04,
    ]
    assert result["verdict"].startswith("NOT ADEQUATE")
    assert_sound(result)
    assert round(released["stress_ratio"], 2) == 0.87 and "upgrade" in " ".join(released.warnings)


def test_slips_are_questioned_alike_by_the_cells_and_the_engine(single):
    slips = {"plate_2_thickness": 5, "plate_4_level": 14.5, "plate_3_count": 10, "member_web_2_angle": 46.35}
    slips |= {"member_right_force_1": 0, "live_share": 0.025, "allowable": 45, "gusset_fu": 52, "omega": 1}
    result = single(slips | {"case_1_opposite": 91.9})
    rules = "thickness plate-level plate-count web-angle unbalanced live-share allowable steel forces-differ"
    assert {found.code.partition("/")[0] for found in result.findings} >= set(rules.split())
    assert result.assessment.result.shear.ratio == pytest.approx(result["gusset_shear_ratio"])
    assert_cells_agree(result)


def test_few_slips_in_one_splice_pass_in_silence(single):
    swept = sweep(single(), lambda check: {"splice": 1 / check.stress_ratio, "shear": 1 / check.shear.ratio})
    assert swept.rate <= MOST_SILENT, (swept.tried, swept.silent)


@pytest.mark.proof
def test_few_slips_in_the_bridge_pass_in_silence(bridge):
    def margins(result):
        return {
            (design, name): 1 / max(own.ratio, 1e-9)
            for design, checks in result.checks.items()
            for name, own in checks.items()
        }

    swept = sweep(bridge, margins, most=200)
    assert swept.rate <= MOST_SILENT, (swept.tried, swept.silent)


def test_an_odd_lower_splice_with_reversal_agrees_with_the_engine_and_is_drawn(single, described):
    section = section_of(
        [
            Plate("Gusset", "Gusset", 2, 50, 0.75, -19, "Bottom"),
            Plate("Patch", "External", 1, 20, 0.5, 3, holes=0),
            Plate("Straps", "Horizontal", 2, 7, 0.5, -14, "Top", 2),
        ],
        [RivetRun("Gusset", 1, -16), RivetRun("Gusset", 1, -11.5), RivetRun("Gusset", 5, 28, 0)],
        hole=1,
    )
    members = {"left": (186, -700), "right": (-4, -1500), "web_1": (128, -800), "web_2": (90, 200), "web_3": (47, 600)}
    changes = NO_PLATES | NO_MEMBERS | example.section_inputs(section) | {"chord": "lower", "hole": "25.4 mm"}
    for key, (angle, force) in members.items():
        changes |= {f"member_{key}_angle": angle, f"member_{key}_force_2": force}
    result = single(changes | {"case_3_typed": -400})
    left, right, *web = (Member(key, *given) for key, given in members.items())
    node = node_forces(left, right, web)
    cases = [[opposite_force(-919, 8.5, node.slope)], [node.left, node.right], [-400]]
    assert result.errors == []
    for n, forces in enumerate(cases, 1):
        worst = check_splice("Lower", section, forces, 27, larger=True).governing
        shown = [result[f"case_{n}_{key}"] for key in ("ratio", "force", "ntsb_stress", "fiber", "stress_exact")]
        assert shown == pytest.approx([worst.ratio, worst.force, worst.ntsb_stress, worst.fiber, worst.exact_stress])
    assert result["shear"] == pytest.approx(node.shear)
    assert result.assessment.result.stress_ratio == pytest.approx(result["stress_ratio"])
    assert_cells_agree(result)
    worst = check_splice("Lower", section, [force for forces in cases for force in forces], 27).governing
    *_, drawing = blocks(assert_sound(result), Drawing)
    assert {f"{worst.top_stress:.2f} ksi", f"{worst.bottom_stress:.2f} ksi", "50.00 in"} <= labels(drawing)

    def plotted(series):
        area = result.document.area(Resolver(described[0]).text(Formula(series), ""))
        return sorted({result.value(cell) for cell in area.cells()})

    assert plotted("{corner.y_1}") == [-19, 31] and plotted("{corner.right_3}") == [-7, 7]
    assert plotted("{side_dot.y}") == [-16, -11.5, 0, 7, 14, 21, 28] and len(plotted("{cover_dot.x}")) == 4


def test_member_sums_that_are_left_out_of_the_verdict_still_warn(single):
    changes = {"member_left_force_1": 3000}
    counted, left_out = single(changes), single(changes | {"sums_count": "No"})
    assert counted["stress_ratio"] > 1 and "the splice is overstressed" in counted["verdict"]
    assert round(left_out["stress_ratio"], 2) == 0.83 and "left out of the verdict" in " ".join(left_out.warnings)
    assert_cells_agree(left_out)


def test_compression_needs_no_rivets_and_slips_of_sign_are_warned_of(single):
    changes = NO_RIVETS | {"case_1_opposite": 919, "member_left_force_1": -2147, "member_web_2_force_1": 0}
    result = single(changes | {"chord": "Lower"})
    assert (result.errors, result["net_area"]) == ([], "n/a")
    assert "signs of the levels" in " ".join(result.warnings)
    assert "differ in sign" in " ".join(single({"case_1_opposite": 919}).warnings)


@pytest.mark.parametrize(
    ("changes", "cause", "place"),
    [
        ({"rivet_row_2_last": -60}, "a hole is outside its plate", "rivet row 2"),
        ({"rivet_row_2_last": None}, "Rivet row 2: Last level is blank", "rivet row 2"),
        ({"rivet_row_2_first": -12}, "Rivet row 2 overlaps", "rivet row 2"),
        ({"rivet_row_2_plate": 4}, "Rivet row 2: plate 4 is not a vertical plate", "rivet row 2"),
        ({"plate_2_thickness": None}, "Plate 2: Thickness is blank", "plate 2"),
        ({"plate_3_holes": None}, "Plate 3: Holes is blank", "plate 3"),
        ({"plate_1_holes": 17}, "Plate 1: 17 holes are typed", "plate 1"),
        (NO_RIVETS, "Plate 1 is in tension: list its rivets", "plate 1"),
        (NO_PLATES, "There is no vertical plate", "vertical plate"),
        ({"case_1_typed": 909}, "not both", "Case 1"),
        ({"case_2_name": "Reversal"}, "Case 2: Or the splice force, if known is blank", "case 2"),
        ({"member_web_2_force_1": None}, "Web 2: Force, case 1 is blank", "member 4"),
        ({"shear_length": None}, "Length of the shear section is blank", "shear section"),
        (NO_MEMBERS | {"slope_at_splice": 0}, "A shear section needs a shear", "needs a shear"),
        ({"plate_1_kind": "External"}, "a plate of the kind Gusset", "kind Gusset"),
        ({"gusset_fu": 40}, "Fu must not be below Fy", "Fu"),
    ],
)
def test_bad_input_gives_no_result_and_names_its_row(single, changes, cause, place):
    result = single(changes)
    assert result["headline"] == "NO RESULT" and not isinstance(result["max_ratio"], float)
    assert cause in causes(result)[0] and place in result["verdict"]


def test_libreoffice_computes_the_single_splice_alike(single, tmp_path):
    libreoffice.require()
    result = single({"plate_1_thickness": '5/8"', "case_2_typed": -400, "shear_method": "MBE"})
    (tmp_path / "splice.xlsx").write_bytes(libreoffice.with_stale_values(result))
    (saved,) = libreoffice.recalculated([tmp_path / "splice.xlsx"], tmp_path)
    assert result.errors == []
    assert libreoffice.disagreements(result, libreoffice.stored_values(saved)) == []


def test_the_bridge_has_four_splices_over_and_flags_u10(bridge):
    assert (bridge["nodes_over"], bridge["max_ratio"]) == (4, pytest.approx(1.22, abs=0.15 / 20))
    assert "L3, U4, L7, L13" in bridge["verdict"] and "alone does not clear a gusset" in bridge["verdict"]
    assert "U2, L3, U4, L5, U6, L9, U10, L11, U12" in bridge.warnings[0]  # Table 5
    assert bridge.warnings[1].startswith("U10 passes this check at 0.78")
    assert {found.level for found in bridge.findings} == {"note"}
    assert_cells_agree(bridge)
    ratios = (
        "final_u2_force_ratio",
        "final_l11_chord_shear_ratio",
        "table_3_l7_internal_ratio",
        "table_3_u2_gusset_target",
    )
    assert [round(bridge[name], 2) for name in ratios] == [1.73, 3.14, 1.25, 1.35]
    assert not [name for name in bridge.names if find_function(name)]


@pytest.mark.parametrize(("design", "nodes"), [("final", i35w.FINAL), ("preliminary", i35w.PRELIMINARY)])
def test_every_node_of_the_bridge_agrees_with_the_engine(bridge, design, nodes):
    for name, node in nodes.items():
        check, key = node.check(), f"{design}_{name.lower()}"
        assert bridge[f"{key}_centroid"] == pytest.approx(check.section.centroid)
        assert (bridge[f"{key}_force"], bridge[f"{key}_fiber"]) == (check.governing.force, check.governing.fiber)
        assert bridge[f"{key}_ratio"] == pytest.approx(check.ratio)
        for n, force in enumerate(check.forces, 1):
            shown = [bridge[f"{key}_case_{n}_{fiber}"] for fiber in ("top", "bottom", "ntsb", "stress_exact")]
            assert shown == pytest.approx(
                [force.top_stress, force.bottom_stress, force.ntsb_stress, force.exact_stress]
            )


def test_the_report_draws_the_worst_node_then_every_one_and_u10(bridge):
    worst, every, *_, failed = blocks(assert_sound(bridge), Drawing)
    assert {label.split()[0] for label in labels(every)} == set(i35w.FINAL)
    assert worst.caption.startswith("Final U4 under 951 kip, on the net section")
    assert "Centroid, -14.02 in" in labels(failed)


def test_the_bridge_follows_its_plates():
    result = recalculate(I35W, {"final_u4_gusset_thickness": '1"', "final_u4_internal_thickness": 0.75})
    assert (result["nodes_over"], round(result["max_ratio"], 2)) == (3, 1.12)
    assert result["table_3_u4_gusset_ratio"] == "n/a"


def test_the_bridge_is_read_and_questioned_as_it_is_typed():
    geometry = {"chord_rows": 7, "chord_reach": 12, "hole": 1, "final_u6_gusset_rivets": 8, "edge_distance": 2}
    slips = {"final_u2_force_4": 72.2, "preliminary_u6_force_1": -1560, "final_l7_top_thickness": 3.75}
    result = recalculate(I35W, geometry | slips | {"final_u10_force_1": 1205, "preliminary_l9_force_1": -208})
    assert [found.code for found in result.findings if found.level == "doubt"] == [
        "reversal/final U2",
        "thickness/final L7, top",
        "force-sign/preliminary U6",
        "small-force/preliminary L9",
    ]
    assert "exact-stress" in [found.code for found in result.findings]
    for name, check in result.assessment.result.checks["final"].items():
        shown = [result[f"final_{name.lower()}_{key}"] for key in ("ratio", "ratio_exact")]
        assert shown == pytest.approx([check.ratio, check.exact_ratio])
    assert_cells_agree(result)
    assert_sound(result, everything=True)


def test_tension_at_a_node_with_no_rivet_count_is_an_error():
    result = recalculate(I35W, {"preliminary_l7_force_2": 300})
    assert result["headline"] == "NO RESULT" and "L7: Gussets: rivets is blank" in causes(result)[0]
