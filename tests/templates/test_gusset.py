"""The gusset workbook, used as a rater would use it."""

import random
from dataclasses import replace
from functools import cache

import openpyxl
import pytest
from support import WORKBOOKS, causes, tiered
from support.joints import random_joint, with_load_paths
from support.slips import assert_cells_agree

from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate, thickness_needed
from panelpoint_xl import recalculate
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.templates.catalog import built
from panelpoint_xl.templates.kinds.gusset import gusset_book
from panelpoint_xl.templates.kinds.gusset.values import joint_inputs
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.readers.gusset_factors import SWITCHES

BOOK = WORKBOOKS / "gusset_fhwa_lrfr.xlsx"
SI = {"in": (25.4, "mm"), "kip": (4.4482216152605, "kN"), "ksi": (6.894757293168361, "MPa"), "in2": (645.16, "mm²")}


@cache
def blank():
    return built(gusset_book("gusset_fhwa_lrfr", Fill.BLANK))


def changed(**inputs):
    return recalculate(BOOK, inputs)


@pytest.mark.parametrize("seed", tiered(range(48), range(8), range(12)))
def test_the_workbook_rates_any_joint_as_the_engine_does(seed):
    name, rng = list(METHODS)[seed % len(METHODS)], random.Random(seed)
    method, switches, case = METHODS[name], {}, random_joint(rng)
    if seed // len(METHODS) % 3:
        case = with_load_paths(rng, *case, name)
        switches = {key: "No" for key in SWITCHES if name == "MBE" and rng.random() < 0.6}
        method = replace(method, **dict.fromkeys(switches, False))
    joint, design, vehicles = case
    rating = rate(joint, method, design, vehicles)
    result = recalculate(blank(), joint_inputs(joint, name, design, vehicles) | switches)
    assert causes(result) == []
    table = result.to_frame().dropna(subset="Inventory")
    expected = [(c.location, c.limit_state, c.rating(rating.inventory.live_factor)) for c in rating.checks if c.live]
    assert list(zip(table["Location"], table["Check"], strict=True)) == [row[:2] for row in expected]
    assert list(table["Inventory"]) == pytest.approx([row[2] for row in expected], rel=1e-9)
    assert result["rf_operating"] == pytest.approx(rating.operating.factor, rel=1e-9)
    assert result["governing_check"] == str(rating.governing)
    assert ("dead load alone" in result["verdict"]) == rating.overstressed
    assert sorted(result.warnings) == sorted(rating.warnings)
    assert result.assessment.result.inventory.factor == pytest.approx(rating.inventory.factor, rel=1e-9)
    assert_cells_agree(result)
    for n, vehicle in enumerate(rating.vehicles, 1):
        assert result[f"vehicle_{n}_rf"] == pytest.approx(vehicle.factor, rel=1e-9)
        assert result[f"vehicle_{n}_governing_check"] == str(vehicle.governing)
        posted = vehicle.factor < 1 and not vehicles[n - 1].permit
        assert result[f"vehicle_{n}_posting"] == (pytest.approx(vehicle.posting_load) if posted else "n/a")
        assert result[f"vehicle_{n}_status"] == vehicle.status
    weak = any(check.overstressed and check.limit_state != "slip" for check in rating.operating.checks)
    needed = thickness_needed(joint, method, design) if rating.inventory.factor < 1 or weak else None
    assert result["thickness_needed"] == (pytest.approx(needed, abs=1 / 1024) if needed else "n/a")


@pytest.mark.parametrize("seed", range(3))
def test_the_same_joint_typed_in_si_rates_the_same(seed):
    joint, design, vehicles = random_joint(random.Random(100 + seed))
    inputs = joint_inputs(joint, "MBE", design, vehicles)
    lines = gusset_book("any", Fill.BLANK).lines.values()
    units = {name: line.unit for line in lines if line.role is Role.INPUT for name in line.names}
    metric = {
        name: f"{value * SI[units[name]][0]!r} {SI[units[name]][1]}"
        for name, value in inputs.items()
        if units[name] in SI
    }
    assert len(metric) > 50
    assert recalculate(blank(), inputs | metric)["rf_inventory"] == pytest.approx(
        recalculate(blank(), inputs)["rf_inventory"], rel=1e-9
    )


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"plate_thickness": None}, "Plate thickness is blank"),
        ({"plate_thickness": 46211}, "made a date"),
        ({"plate_thickness": "0,875"}, "ambiguous"),
        ({"plate_fy": 36000}, "typed in psi"),
        ({"plate_fy": None}, "Fy is blank"),
        ({"plate_fu": 30}, "below the yield"),
        ({"method": "LRFD"}, "one of LRFR"),
        ({"member_5_share": 57}, "57 percent"),
        ({"member_5_dw": None}, "DW is blank"),
        ({"member_3_live_compression": 221}, "sign"),
        ({"member_2_live_compression": -5}, "L1 is blank"),
        ({"member_2_count": 53.5}, "whole number"),
        ({"member_2_whitmore_holes": 60}, "holes are wider"),
        ({"member_2_block_2_shear_holes": 3}, "Block 2: shear length, Lv is blank"),
        ({"member_6_dc": 40}, "is blank"),
        ({"member_5_plate_left_whitmore": 1}, "more thickness remains"),
        ({"cut_1_side_7": "Yes"}, "must be in use"),
        ({"cut_1_side_1": None, "cut_1_side_2": None}, "needs a member in its free body"),
        ({"cut_2_concurrent_tension": 0, "cut_2_concurrent_compression": 0}, "cannot be 0 in both"),
        ({"member_2_name": "1"}, "the same name"),
        ({"cut_1_side_2": None}, "must take some force"),
        ({"member_2_vehicle_1_live_tension": 90}, "Type is blank"),
        ({"layer_1_thickness": 0.5}, "Layer 1 yield strength is blank"),
        ({"fastener_type": "A141 rivet"}, "φF is blank"),
    ],
)
def test_a_slip_gives_no_rating_and_its_reason(inputs, reason):
    result = changed(**inputs)
    assert isinstance(result["rf_inventory"], CellError) and result["headline"] == "NO RESULT"
    assert reason in " ".join(causes(result))
    on_checks = " ".join(str(value) for cell, value in result.values.items() if cell.sheet == "Checks")
    assert reason in on_checks


def test_stray_spaces_case_and_numbers_as_text_change_nothing():
    result = changed(
        method=" lrfr\xa0",
        plate_thickness="⅞″",
        member_3_dc="−284",
        member_7_dc="\xa0",
        member_2_k=" ",
        cut_1_side_2="YES ",
    )
    assert result["rf_inventory"] == changed()["rf_inventory"] and result["place_cut_1_inventory"] == pytest.approx(
        1.664, abs=0.001
    )


def test_drop_downs_give_defaults_that_typed_values_override():
    result = changed(steel="1937 to 1963", plate_fy=None, buckled_shape="b", condition="Fair", omega=1)
    assert [result[f"{name}_used"] for name in ("plate_fy", "plate_fu", "k_factor", "phi_condition", "omega")] == [
        33,
        58,
        0.8,
        0.95,
        1,
    ]


def test_a_listed_truck_has_its_weight_and_factor():
    forces = {
        f"member_{m}_vehicle_{v}_live_{sense}": 0
        for m in range(1, 6)
        for v in (1, 2)
        for sense in ("tension", "compression")
    }
    forces |= {"member_5_vehicle_1_live_tension": 953, "member_5_vehicle_2_live_tension": 5000}
    result = changed(**forces, vehicle_1_type="type 3s2", vehicle_2_type="EV3", adtt=3000)
    assert result["vehicle_1_rating_tons"] == pytest.approx(36 * 1.05927 * 1.75 / 1.375, rel=1e-4)
    assert result["vehicle_2_rf"] == pytest.approx(1.05927 * 1.75 / 1.3 * 953 / 5000, rel=1e-4)
    assert (result["vehicle_1_status"], result["vehicle_2_status"]) == ("no posting", "not allowed")
    assert result["verdict"].startswith("RESTRICT")


def test_a_low_rating_says_what_would_fix_it():
    thin = changed(plate_thickness=0.5)
    assert thin["rf_inventory"] < 0 and "0.857 in thick" in thin["verdict"]
    assert changed(plate_thickness=thin["thickness_needed"])["rf_inventory"] == pytest.approx(1)
    assert "Fasteners govern at member 2" in changed(fastener_type="Rivet before 1936 or undated")["verdict"]


def test_a_vehicle_typed_past_the_table_is_an_error(tmp_path):
    book = openpyxl.load_workbook(BOOK)
    sheet, cell = next(iter(book.defined_names["vehicle_10_type"].destinations))
    book[sheet][cell].offset(1, 0).value = "SU4"
    book.save(tmp_path / "more.xlsx")
    assert "has room for 10" in recalculate(tmp_path / "more.xlsx")["verdict"]
