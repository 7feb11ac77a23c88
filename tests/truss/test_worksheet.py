"""The TRUSS_ functions, and the general truss workbook."""

import random
from functools import cache
from itertools import pairwise, zip_longest

import numpy as np
import pytest
from support.reports import assert_sound, blocks
from support.slips import MOST_SILENT, assert_cells_agree, sweep

from panelpoint_xl import recalculate
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.templates.kinds.truss import truss_book
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

SPARE = [None, None, None]
NODES = [["A", 0.0, 0.0], SPARE, ["B", "96 in", 0.0], ["C", 4.0, 3.0]]
MEMBERS = [["AB", "A", "B"], SPARE, ["AC", "a", "C"], ["BC", "B", "C"], ["", " ", None]]
SUPPORTS = [["A", "PIN"], [None, None], ["B", "roller"]]
LOADS = [SPARE, ["C", 0.0, "-12,000 lb"]]
FIELDS = {
    "node": ("name", "x", "y"),
    "member": ("name", "start", "end", "area", "modulus", "tension_only"),
    "support": ("node", "restraint"),
    "load": ("case", "node", "fx", "fy"),
}


def call(name, *arguments):
    return find_function(f"TRUSS_{name}").call(arguments)


def flat(table):
    return [cell for row in table for cell in row]


def typed(inputs=None, **tables):
    """The workbook with the triangle, or other tables, typed into it."""
    book = truss_book(Fill.BLANK)
    triangle = {
        "node": NODES,
        "member": MEMBERS,
        "support": SUPPORTS,
        "load": [["dead", *LOADS[1]], ["Wind", "C", 8, 0]],
    }
    sheets = {sheet.name: sheet for sheet in book.sheets}
    for table, rows in (triangle | tables).items():
        for field, column in zip(FIELDS[table], zip_longest(*rows), strict=False):
            for cell, value in zip(book.lines[f"{table}.{field}"].cells, column, strict=False):
                sheets[cell.sheet].entries[cell].content = value
    return recalculate(render(book), inputs)


@cache
def example():
    return recalculate(render(truss_book(Fill.NEW)))


def test_results_stay_level_with_their_rows_across_spare_ones():
    assert flat(call("FORCES", NODES, MEMBERS, SUPPORTS, LOADS)) == pytest.approx([8, "", -10, -10, ""])
    assert flat(call("REACTIONS", NODES, MEMBERS, SUPPORTS, LOADS)) == pytest.approx([0, 6, "", "", 0, 6])
    assert flat(call("LENGTHS", NODES, MEMBERS)) == [8, "", 5, 5, ""]


@pytest.mark.parametrize("modulus", [None, 1600.0])
def test_deflections_are_in_inches_and_match_virtual_work(modulus):
    sized = [[*row, 2.0, modulus] for row in MEMBERS if row[2]]
    sag = (8**2 * 96 + 2 * 10**2 * 60) / 12 / (2 * (modulus or 29_000))
    assert call("DEFLECTIONS", NODES, sized, SUPPORTS, LOADS)[3][1] == pytest.approx(-sag)


def test_cases_come_in_the_order_of_their_names():
    loads = [["wind", "C", 8.0, 0.0], ["Dead", "C", 0.0, -12.0]]
    assert call("CASES", NODES, MEMBERS, SUPPORTS, loads, [["Dead", None, "Wind"]])[2] == pytest.approx([-10, "", 5])
    assert 'row 1: there is no load case named "wind"' in call("CASES", NODES, MEMBERS, SUPPORTS, loads, "Dead").reason


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("FORCES", {1: MEMBERS[:3]}, "Free to move: C"),
        ("FORCES", {3: [["C", None, -12.0]]}, "loads, row 1: Fx is blank"),
        ("FORCES", {3: [SPARE]}, "loads has no rows"),
        ("FORCES", {2: [[None, None]]}, "supports has no rows"),
        ("FORCES", {2: [["A", "fixed"]]}, "one of pin, roller, wall roller"),
        ("FORCES", {0: [["name", "x", "y"], *NODES]}, "nodes, row 1: x"),
        ("DEFLECTIONS", {}, "deflections need the area"),
    ],
)
def test_a_bad_table_is_an_error_with_its_reason(name, changes, message):
    arguments = dict(enumerate((NODES, MEMBERS, SUPPORTS, LOADS))) | changes
    assert message in call(name, *arguments.values()).reason


@pytest.mark.parametrize("seed", range(10))
def test_the_outline_draws_every_member_and_nothing_else(seed):
    rng = random.Random(seed)
    pairs = {(rng.randrange(i), i) for i in range(1, 12) for _ in range(1 + seed % 3)}
    nodes = [[f"N{i}", float(i), rng.random()] for i in range(12)]
    members = [[f"M{a}_{b}", f"N{a}", f"N{b}"] for a, b in rng.sample(sorted(pairs), len(pairs))]
    points = call("OUTLINE", nodes, members, 2.0 * len(pairs))
    assert len(points) == 2 * len(pairs)
    assert {tuple(sorted((a[0], b[0]))) for a, b in pairwise(points) if a != b} == pairs


def test_the_outline_is_never_cut_or_joined_up():
    assert "room for only 2" in call("OUTLINE", NODES, MEMBERS, 2.0).reason
    assert "separate pieces" in call("OUTLINE", [*NODES, ["D", 9.0, 9.0]], [MEMBERS[0], ["CD", "C", "D"]]).reason


def test_marks_lie_on_their_members_or_under_a_node():
    marks = call("MARKS", NODES, MEMBERS, [[8.0], [""], [-10.0], [0.0], [""]])
    assert marks == [[4, 0, 0, 0], [0] * 4, [0, 0, 2, 1.5], [0] * 4, [0] * 4]


def test_the_workbook_combines_its_cases():
    result = typed({"case_1_factor": 1.5, "case_3_factor": -1})
    assert flat(result["member_force"])[:4] == pytest.approx([12 - 4, "", -15 - 5, -15 + 5])
    assert flat(result["member_force_3"])[:4] == pytest.approx([4, "", 5, -5])
    assert (result["max_tension"], result["max_compression"], result["max_deflection"]) == (8, 20, "n/a")
    assert (result["unbalanced_x"], result["unbalanced_y"], result.warnings) == (0, 0, [])
    assert_sound(result)


def test_the_example_deflects_as_virtual_work_says():
    result = example()
    unit = call("FORCES", *(_rows(result, table) for table in ("node", "member", "support")), [["L3", 0.0, -1.0]])
    columns = [flat(column)[:21] for column in (unit, *(result[f"member_{k}"] for k in ("force", "length", "area")))]
    u, force, length, area = np.array(columns)
    assert result["max_deflection"] == pytest.approx(np.sum(u * force * 12 * length / area) / 29_000)
    assert "Deflected shape" in blocks(assert_sound(result), Drawing)[-1].caption


def _rows(result, table):
    return [list(row) for row in zip(*(flat(result[f"{table}_{field}"]) for field in FIELDS[table]), strict=True)]


def test_the_workbook_warns_that_it_assumed_equal_areas():
    result = typed(support=[["A", "pin"], ["B", "pin"]])
    assert [found.code for found in result.findings] == ["equal_areas"]
    assert result["verdict"].startswith("CHECK INPUT") and "indeterminate to degree 1" in result["verdict"]
    assert_cells_agree(result)


def test_each_finding_points_to_its_own_row_in_the_cells_and_the_engine_alike():
    nodes = [*NODES, ["D", 4, 0]]
    members = [["AD", "A", "D", 1], ["DB", "D", "B", 1], ["DC", "D", "C", 1], *([*r, 1] for r in MEMBERS if r[2])]
    loads = [["Wind", "C", 8, 0], [None] * 4, ["live", "c", 0, 12]]
    result = typed({"case_2_factor_3": 0.16}, node=nodes, member=members, load=loads)
    assert_cells_agree(result)
    cells = {found.code.partition("/")[0]: found.cell for found in result.findings}
    rows = {"through_node": ("member_name", 3), "upward": ("load_fy", 2), "odd_factor": ("case_2_factor_3", 0)}
    assert cells == {code: str(list(result.document.named_area(name).cells())[n]) for code, (name, n) in rows.items()}


def test_the_workbook_envelopes_combinations_with_self_weight_and_slack_rods():
    """A 4 by 3 ft frame, with two crossed rods. Each square inch of a member weighs 1 lb a foot."""
    nodes = [["A", 0, 0], ["B", 4, 0], ["C", 4, 3], ["D", 0, 3]]
    members = [[a + b, a, b, 1000] for a, b in ("AB", "BC", "CD", "DA")]
    members += [[a + b, a, b, 200, None, "yes"] for a, b in ("AC", "BD")]
    inputs = {"weight_case": "dead", "unit_weight": 144, "case_1_factor_3": 0.5, "case_3_factor_3": -2}
    result = typed(inputs | {"shown_combination": 3}, node=nodes, member=members, load=[["Wind", "D", 8, 0]])
    assert flat(result["member_force"])[4:6] == pytest.approx([0, 20])
    assert flat(result["member_force_max"])[4:6] == pytest.approx([10, 20])
    assert flat(result["member_force_max_in"])[4:7] == [1, 3, ""]
    assert (result["total_weight"], result["max_uplift"]) == pytest.approx((16, 16 * 3 / 4 - 0.5 * 8))
    assert (result["max_tension"], result["unbalanced_y"], flat(result["member_force_1"])[0]) == (20, 0, "n/a")
    assert result.findings == []
    assert_sound(result)


@pytest.mark.proof
def test_few_slips_lower_the_greatest_forces_with_nothing_said():
    def margins(analysis):
        forces = analysis.solution.forces
        return {"tension": 1 / forces.max(), "compression": -1 / forces.min(), "sag": -1 / analysis.deflections.min()}

    swept = sweep(example(), margins)
    assert example().findings == [] and swept.rate <= MOST_SILENT, (swept.tried, swept.silent)


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"member": MEMBERS[:3]}, "Free to move: C"),
        ({"load": [["Snow", "C", 0, -1]]}, 'no load case named "Snow"'),
        ({"load": [["Dead", "C", 0, -1], ["Dead", None, 0, -5]]}, "Loads!B8: node is blank"),
    ],
)
def test_the_workbook_withholds_its_result_and_says_why(tables, message):
    result = typed(**tables)
    assert isinstance(result["max_tension"], CellError) and message in result["verdict"]
