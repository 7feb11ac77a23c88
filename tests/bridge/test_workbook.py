"""The bridge workbook, the joints written out from it, and its report."""

import io
import re
from dataclasses import replace
from functools import cache

import openpyxl
import pytest
from support import WORKBOOKS, causes, run, stored_names
from support.bridges import as_pasted, edited

from panelpoint.bridge import details as d
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.example_parts import with_parts
from panelpoint.bridge.examples import RATED, ROADWAY, example, through_truss
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.rating import SCOPE, rate_bridge
from panelpoint.bridge.traffic import Rules
from panelpoint.gusset.methods import METHODS
from panelpoint_xl import recalculate
from panelpoint_xl.functions.catalog.bridge_rating import rating_in
from panelpoint_xl.templates.kinds.bridge import bridge_book
from panelpoint_xl.templates.kinds.bridge.single import joint_books
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

PRATT = WORKBOOKS / "bridge_pratt.xlsx"


@cache
def computed(**inputs):
    return recalculate(PRATT, inputs)


def column(result, name):
    return [cell for (cell,) in result[name] if cell not in ("", None)]


def rendered(bridge, roadway=ROADWAY, vehicles=RATED, pasted=()):
    return render(bridge_book("bridge_pratt", Fill.NEW, "Test", bridge, roadway, vehicles, pasted))


def assert_same(result, rating):
    assert causes(result) == []
    assert (result["rf_inventory"], result["rf_operating"]) == pytest.approx(
        (rating.least(0).factor, rating.least(1).factor), rel=1e-9
    )
    assert (result["governing_joint"], result["method_title"]) == (rating.inventory.node, rating.method.title)
    assert result["governing_check"] == rating.least().limit_state
    assert column(result, "rated_inventory") == pytest.approx([j.rating.inventory.factor for j in rating.joints])
    assert column(result, "rated_summed") == pytest.approx([j.summed.inventory.factor for j in rating.joints])
    for n, other in enumerate(rating.others, 1):
        expected = [joint.rating.vehicles[n - 1].factor for joint in rating.joints]
        assert column(result, f"rated_vehicle_{n}") == pytest.approx(expected)
        least, weight, status = rating.least(n + 1), other.vehicle.tons, rating.status(other.name)
        assert result[f"posted_{n}_joint"] == ("Floor" if least.component == "Floor" else least.place)
        assert (result[f"posted_{n}_tons"], result[f"posted_{n}_status"]) == (
            pytest.approx(least.factor * weight),
            status,
        )
        posting = rating.method.posting_load(least.factor, weight)
        assert result[f"posted_{n}_posting"] == (pytest.approx(posting) if status == "post" else "n/a")


@pytest.mark.parametrize("method", METHODS)
def test_the_workbook_rates_as_the_engine_does(method):
    result, rating = computed(method=method), rate_bridge(with_parts(example("Pratt")), method, ROADWAY, RATED)
    assert_same(result, rating)
    assert min(rf for rf in column(result, "check_rf") if rf != "n/a") == pytest.approx(result["rf_gussets"])
    found = [result[f"rf_{name}"] for name in ("gussets", "members", "floor")]
    assert found == pytest.approx([least.factor for least in rating.components().values()], rel=1e-9)
    assert result["governing_component"] == "Gussets: joint L6"
    assert "covers the gussets, the truss members and the floor system" in result["verdict"]


def test_the_example_is_posted_and_says_that_it_is_ours():
    result = computed(method="LRFR")
    assert re.match("NOT ADEQUATE.* So does a listed vehicle", result["verdict"]) and result.warnings == []
    assert "not a real bridge" in result["bridge"] and result["analysed_as"] == "Analysis: 2 supports, 9 deck nodes"
    assert result["posted_7_name"] == "SU7"
    assert result["posted_7_posting"] == pytest.approx(38.75 * (result["posted_7_rf"] - 0.3) / 0.7)
    assert list(result.to_frame().columns[:4]) == ["Joint", "Inventory", "Operating", "Type 3"]


def test_the_sheets_show_the_line_joint_and_vehicle_that_are_asked_for():
    result = computed(shown_line="u1 l2", shown_joint="u1", checks_vehicle="su7", forces_vehicle="SU 7")
    forces = dict(zip(column(result, "force_member"), column(result, "force_tension"), strict=True))
    placings = zip(*(column(result, f"effect_{key}") for key in ("vehicle", "sense", "force")), strict=True)
    assert {(vehicle, sense): force for vehicle, sense, force in placings}["SU7", "positive"] == pytest.approx(
        forces["U1L2"]
    )
    assert column(result, "point_ordinate")[2] == pytest.approx(0.75 * (20**2 + 26**2) ** 0.5 / 26)
    at_u1 = column(result, "rated_vehicle_7")[column(result, "rated_node").index("U1")]
    assert min(rf for rf in column(result, "check_rf") if rf != "n/a") == pytest.approx(at_u1)


def test_code_values_and_units_typed_in_the_workbook_reach_the_rating():
    result = computed(
        truss_spacing="44 ft",
        roadway_width="40'-0\"",
        adtt=1000,
        impact=0.2,
        lane_load="700 plf",
        omega=1,
        gamma_dc=1.3,
    )
    method = METHODS["LRFR"].adjusted("shear_yield", Omega=1).adjusted("factored_dead", gamma_DC=1.3)
    rules = Rules(impact=0.2, adtt=1000, lane_load=0.7)
    assert_same(result, rate_bridge(with_parts(example("Pratt")), method, Roadway(44, 40), RATED, rules))


@pytest.mark.proof
def test_a_continuous_bridge_fits():
    bridge = through_truss("Warren", 28, piers=(8, 20))
    assert_same(result := recalculate(rendered(bridge)), rate_bridge(bridge, "LRFR", ROADWAY, RATED))
    assert SCOPE in result["verdict"] and (result["rf_members"], result["rf_floor"]) == ("n/a", "n/a")


@pytest.mark.proof
def test_pasted_forces_take_the_place_of_the_analysis_and_a_missing_member_is_an_error():
    bridge = example("Pratt")
    rows = [replace(row, name=row.name.lower()) for row in as_pasted(rate_bridge(bridge, "LRFR", 1.0, RATED))]
    inputs = {"force_source": "pasted", "truss_spacing": None, "deck_dc": None}
    assert_same(recalculate(rendered(bridge, pasted=rows), inputs), rate_bridge(bridge, "LRFR", rows, RATED))
    (reason,) = causes(recalculate(rendered(bridge, pasted=rows[1:]), inputs))
    assert "lack DC for member L0L1" in reason


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"type_3_fy": 33000}, "Types!E9: Fy is 33000 ksi"),
        ({"joint_7_mirrored": None}, "Joints!C13: mirrored is blank"),
        ({"deck_dw": None}, "Wearing surface, DW is blank"),
        ({"vehicle_12_name": "SU8"}, 'vehicle is "SU8"'),
        ({"vehicle_11_factor": None}, "Lowboy is a permit vehicle"),
        ({"vehicle_1_category": "permit"}, "Type 3 is a legal vehicle"),
    ],
)
def test_a_bad_input_withholds_the_result_and_is_reported_once(inputs, reason):
    result = computed(**inputs)
    (found,) = causes(result)
    assert reason in found and reason in result["verdict"]
    assert result["headline"] == "NO RESULT" and not isinstance(result["rf_inventory"], float)


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        ({"Nodes!E13": None}, "Nodes!E13: deck node is blank"),
        ({"Cuts!B10": "vertical"}, "Cuts!A10: joint L2: section Horizontal takes no force"),
    ],
)
def test_a_slip_that_would_unload_the_corroded_joint_gives_no_rating(edit, reason):
    result = recalculate(edited(edit))
    assert result["headline"] == "NO RESULT" and reason in result["verdict"]


def test_every_bad_row_is_listed_at_once_by_its_cell():
    result = recalculate(edited({"Connections!G12": None, "Blocks!C8": "wide"}))
    (found,) = causes(result)
    assert "Connections!G12: pitch is blank" in found and "Blocks!C8: shear length" in found
    result = recalculate(edited({"Members!B8": "L9", "Members!C20": "U0"}))
    listed = [result.value(cell) for cell in result.placement.book.lines["error_list"].cells]
    assert [text.partition(": ")[0] for text in listed if text] == ["Members!B8", "Members!C20"]


@pytest.mark.proof
def test_a_member_left_off_a_section_is_warned_of_by_joint_on_the_command_line(tmp_path):
    (tmp_path / "slip.xlsx").write_bytes(edited({"Cuts!B14": "left diagonal"}))
    assert "L4: The members listed for section Horizontal" in run("recalc", tmp_path / "slip.xlsx").stdout


@pytest.mark.proof
def test_a_row_typed_past_a_table_is_an_error():
    book = openpyxl.load_workbook(PRATT)
    ((sheet, cell),) = book.defined_names["vehicle_16_name"].destinations
    book[sheet][cell].offset(row=1).value = "H20"
    book.save(saved := io.BytesIO())
    assert "has room for 16" in causes(recalculate(saved.getvalue()))[0]


def assert_rates_alike(names, joint, vehicles):
    assert (names["rf_inventory"], names["rf_operating"]) == pytest.approx(
        (joint.rating.inventory.factor, joint.rating.operating.factor), rel=1e-9
    )
    expected = {own.vehicle: own.factor for own in joint.rating.vehicles}
    found = [names[f"vehicle_{n}_rf"] for n in range(1, len(vehicles) + 1)]
    assert found == pytest.approx([expected[name] for name in vehicles], rel=1e-9)


@pytest.mark.parametrize(
    ("method", "node"),
    [
        ("MBE", "L6"),
        *(pytest.param(*own, marks=pytest.mark.long) for own in (("LRFR", "U1"), ("LFR", "L0"), ("VDOT", "L4"))),
    ],
)
def test_a_joint_written_out_has_the_same_checks_with_the_owners_factors(method, node):
    bridge = example("Pratt")
    details = replace(
        bridge.details,
        splices=[d.SpliceDetail("L2", "left chord, left diagonal", 40, 200, 2, 34, 170, 4)],
        struts=[replace(strut, partial_length=18, partial_angle=37.6) for strut in bridge.details.struts],
        losses=[Loss(node, None, None, 0.4)],
    )
    owners = {"phi_system": 0.95, "omega": 0.8, "k_factor": 1, "gamma_operating": 1.4, "phi_fastener": 0.75}
    result = recalculate(rendered(replace(bridge, details=details), vehicles=RATED[-3:]), {"method": method, **owners})
    rating = rating_in((call.function, call.arguments) for call in result.calls)
    joint = rating.joint(node)
    ((book, vehicles),) = joint_books(rating, joint, "Test")
    single = recalculate(render(book))
    assert causes(single) == []
    assert_rates_alike(single, joint, vehicles)
    each = [rf for check in joint.rating.checks if (rf := check.rating(rating.method.inventory_factor)) is not None]
    assert sorted(single.to_frame()["Inventory"].dropna()) == pytest.approx(sorted(each), rel=1e-9)


@pytest.mark.proof
def test_the_joint_command_shares_too_many_vehicles_among_workbooks_and_overwrites_nothing(tmp_path):
    done = run("joint", PRATT, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "Wrote bridge_pratt_L6_2.xlsx: HL-93, Lowboy" in done.stdout
    joint, names = rate_bridge(example("Pratt"), "LRFR", ROADWAY, RATED).joint("L6"), [own.name for own in RATED]
    for file, vehicles in (("bridge_pratt_L6.xlsx", names[:10]), ("bridge_pratt_L6_2.xlsx", names[10:])):
        assert_rates_alike(stored_names(tmp_path / file), joint, vehicles)
    (tmp_path / "bridge_pratt_L6.xlsx").unlink()
    again = run("joint", PRATT, "l6", cwd=tmp_path)
    assert again.returncode == 2 and "bridge_pratt_L6_2.xlsx exists" in again.stderr
    assert len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize(
    ("arguments", "status", "reason"),
    [
        ((PRATT, "L66"), 2, "Did you mean L6?"),
        ((PRATT, "--set", "deck_dc=2050"), 1, "Nothing was written"),
        ((WORKBOOKS / "gusset_mbe.xlsx",), 2, "does not rate a bridge"),
    ],
)
def test_the_joint_command_says_why_it_wrote_nothing(tmp_path, arguments, status, reason):
    done = run("joint", *arguments, cwd=tmp_path)
    assert done.returncode == status and reason in done.stderr
    assert not list(tmp_path.iterdir())
