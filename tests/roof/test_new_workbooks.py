"""A new roof workbook applies a real job's loads, and its cells give what the engine gives."""

import pytest
from support.roofs import new
from support.slips import assert_cells_agree

from panelpoint.wood.checks import governing, worst_cases
from panelpoint_xl import recalculate
from panelpoint_xl.templates.kinds.wood.records import CASE


@pytest.mark.parametrize(
    "inputs",
    [
        {"span": 60, "rise": 10, "bay": 20, "ceiling": 0, "ground_snow": 40, "member_u1l1_override": "L2x2x3/8"},
        pytest.param({"ground_snow": 0, "self_weight": 6, "bottom_bracing": None}, marks=pytest.mark.proof),
        pytest.param({"span": 150, "rise": 30, "bay": 40, "ground_snow": 70}, marks=pytest.mark.proof),
    ],
)
def test_the_steel_workbooks_cells_are_the_engines(inputs):
    result = recalculate(new("steel"), inputs)
    assert_cells_agree(result)
    _, design = result.assessment.result
    for name, member in design.members.items():
        found = [result[f"member_{name.lower()}_{key}"] for key in ("tension", "compression", "ratio")]
        assert found == pytest.approx(
            [*list(vars(member.duty).values())[1:3], member.check.ratio if member.check else "n/a"]
        )
    assert result["hold_down"] == pytest.approx(max(support.uplift for support in design.supports.values()))
    assert result["verdict"].startswith("OK") == design.adequate


@pytest.mark.parametrize(
    "inputs",
    [
        {"span": 30, "ground_snow": 50, "bottom_bracing": 4, "bottom_dead": 5, "wind_a_typed_windward": -45},
        pytest.param({"pitch": 10, "top_bracing": 2, "bottom_live": 20, "top_live": 30}, marks=pytest.mark.proof),
        pytest.param({"span": 16, "pitch": 3, "overhang": 48, "ground_snow": 70, "plies": 2}, marks=pytest.mark.proof),
    ],
)
def test_each_case_that_the_wood_workbook_works_is_the_engines(inputs):
    result = recalculate(new("wood"), inputs)
    assert_cells_agree(result)
    design, lines = result.assessment.result, result.placement.book.lines
    names = [*CASE.labels[:5], *(name for (name,) in result["combination_name"])]
    rows = [line for key, line in lines.items() if key.startswith(("case.csi_", "case.jsi_"))]
    for column, name in enumerate(names):
        if result[f"case_{CASE.ids[column]}_applies"]:
            cells = [value for line in rows if (value := result.value(line.cells[column])) != "n/a"]
            assert sorted(cells) == pytest.approx(sorted(check.index for check in design.checks if check.case == name))
    assert governing(design.checks).case in names
    listed = [index for key in ("csi", "jsi") for (index,) in result[f"{key}_index"] if index != "n/a"]
    assert sorted(listed) == pytest.approx(sorted(check.index for check in worst_cases(design.checks)))
    assert [result[name] for name in ("live_sag", "dead_sag", "total_sag")] == pytest.approx(design.deflections)
    assert result["hold_down"] == pytest.approx(design.hold_down)
    assert result["verdict"].startswith("NOT ADEQUATE") != design.adequate


@pytest.mark.parametrize("kind", ["steel", pytest.param("wood", marks=pytest.mark.proof)])
def test_a_leeward_pressure_of_the_wrong_sign_is_doubted_in_its_cell(kind):
    calm = dict.fromkeys(("wind_a_typed_windward", "wind_a_typed_leeward"), None if kind == "wood" else 0)
    result = recalculate(new(kind), {**calm, "wind_c_typed_leeward": 14})
    assert_cells_agree(result)
    (found,) = (own for own in result.findings if own.level == "doubt")
    assert found.code == "lopsided_wind/C" and found.cell.startswith("Inputs!E")


@pytest.mark.parametrize("kind", ["steel", "wood"])
def test_a_new_workbook_passes_with_nothing_left_out(kind):
    result = recalculate(new(kind))
    assert (result["roof_live"], result["ground_snow"]) == (20, 25)
    assert result.verdict.startswith("OK") and "Left out" not in result.verdict and not result.findings
    assert kind == "steel" or (result["size_factor"], result["attic_live"]) == ("Yes", 10)
