"""The steel roof truss workbook, used as a designer would use it."""

import random
from dataclasses import replace

import pytest
from support import WORKBOOKS, causes

from panelpoint.steel.design import EXAMPLE, Wind, design_roof
from panelpoint.steel.members import MemberRules
from panelpoint.steel.rivets import Riveting
from panelpoint.steel.supports import Shoe
from panelpoint_xl import recalculate
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.templates.kinds.roof_truss_steel import roof_book
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

BOOK = WORKBOOKS / "roof_truss_steel.xlsx"


def changed(**inputs):
    return recalculate(BOOK, inputs)


@pytest.mark.parametrize("seed", range(4))
def test_the_workbook_designs_any_roof_as_the_engine_does(seed):
    draw = random.Random(seed).uniform
    span = draw(40, 100)
    common = {"span": span, "rise": span * draw(0.19, 0.28), "bay": draw(10, 20), "roofing": draw(2, 12)}
    common |= {"purlin": draw(8, 30), "ceiling": draw(0, 8), "eave_share": draw(0.5, 1), "dead_share": draw(0.6, 1)}
    rules, riveting = MemberRules(22, 16, 33, 30_000, 300, 140), Riveting(0.875, 0.125, 13, 32, 0.5, 3)
    shoe = Shoe(4, 0.25, 8, 2, 1.75, 2500, 0.3, 27, 2, 1.25, 100, 6, 14, 9)
    names = (
        "allowable_tension allowable_compression steel_fy steel_modulus tension_limit compression_limit "
        "rivet_diameter hole_clearance allowable_shear allowable_bearing gusset_thickness least_rivets "
        "shoe_leg shoe_thickness shoe_length bolt_clearance bolt_edge concrete_strength bearing_share "
        "allowable_bending bolt_count bolt_diameter bond_stress least_embedment allowable_bolt_tension "
        "allowable_bolt_shear"
    )
    values = [value for record in (rules, riveting, shoe) for value in vars(record).values()]
    inputs = common | dict(zip(names.split(), values, strict=True))
    roof = replace(EXAMPLE, **common, rules=rules, riveting=riveting, shoe=shoe)
    if seed % 2:
        roof = replace(roof, wind=[Wind(draw(-40, 30), draw(-40, 0)) for _ in "abc"])
        inputs["wind_source"] = "typed"
        for key, wind in zip("abc", roof.wind, strict=True):
            inputs |= {f"wind_{key}_typed_{side}": pressure for side, pressure in vars(wind).items()}

    design, result = design_roof(roof), changed(**inputs)
    assert causes(result) == []
    for name, member in design.members.items():
        found = [
            result[f"member_{name.lower()}_{key}"] for key in ("section", "tension", "compression", "ratio", "rivets")
        ]
        duty, check = member.duty, member.check
        assert found == pytest.approx([check.section.name, duty.tension, duty.compression, check.ratio, member.rivets])
    for end, support in zip(("pin", "roller"), design.supports.values(), strict=True):
        keys = ("uplift", "reaction", "rivets", "width", "thickness", "bolt_length", "bolt_ratio")
        assert [result[f"support_{end}_{key}"] for key in keys] == pytest.approx([getattr(support, k) for k in keys])
    assert result["total_weight"] == pytest.approx(design.weight)
    assert result["max_tension"] == pytest.approx(max(member.duty.tension for member in design.members.values()))
    assert any("historic" in warning for warning in result.warnings) == (seed % 2 == 0)


def test_the_example_passes_with_its_warnings():
    result = changed(span="31.3944 m", rise="25'-9\"", gusset_thickness='7/16"')
    assert result["verdict"].startswith("INCOMPLETE") and result["governing_check"] == "compression in U1U2"
    assert result["max_compression"] == pytest.approx(84.66, abs=0.05)
    assert "Left out: roof live load, balanced and drifted ground snow" in result["verdict"]
    assert all(words in " ".join(result.warnings) for words in ("historic", "9037 lb", "11.25 in"))


def test_an_override_is_checked_and_can_fail():
    result = changed(member_l0l1_override="l3x3x1/2", member_l1l2_override="L8x8x1")
    assert (result["member_l0l1_lightest"], result["member_l0l1_section"]) == ("L6x6x5/16", "L3x3x1/2")
    assert result["max_ratio"] == pytest.approx(215.01 / 120, abs=0.001)
    assert result["governing_check"] == "slenderness in L0L1"
    assert result["verdict"].startswith("NOT ADEQUATE: the override fails in 1 of the members, first L0L1.")
    assert result["member_l1l2_weight"] == pytest.approx(2 * 51 * 16.09375)


def test_when_nothing_fits_it_says_so_and_gives_no_weight():
    result = changed(span=200, rise=50)
    assert result.errors == []
    assert result["member_l0u1_section"] == "none fits" and "no section in the table fits" in result["verdict"]
    assert result["total_weight"] == result["max_ratio"] == result["member_l0u1_rivets"] == "n/a"


def test_a_section_added_in_a_spare_row_is_chosen():
    book = roof_book(Fill.NEW)
    sheet = next(sheet for sheet in book.sheets if sheet.name == "Sections")
    added = {"name": "Special", "leg": 5, "thickness": "1/4 in", "weight": 8.3, "area": 2.44, "radius": 1.58}
    for key, value in added.items():
        sheet.entries[book.lines[f"section.{key}"].cells[-1]].content = value
    assert recalculate(render(book))["member_l3u4_section"] == "Special"


def test_a_steep_roof_needs_its_windward_pressure_typed():
    refused = changed(rise=35)
    assert isinstance(refused["max_tension"], CellError) and "type the windward pressure" in refused["verdict"]
    assert changed(rise=35, windward_external=2)["wind_b_windward"] == 2 - 12


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"ceiling": None}, "Ceiling is blank"),
        ({"wind_source": "Typed"}, "Windward slope is blank"),
        ({"member_u1u2_override": "L9x9x1"}, 'Override is "L9x9x1"'),
        ({"rise": 60}, "rise must be under half the span"),
    ],
)
def test_a_slip_withholds_the_result_and_says_why(inputs, message):
    result = changed(**inputs)
    assert isinstance(result["max_tension"], CellError) and result["headline"] == "NO RESULT"
    assert message in result["verdict"]


def test_weak_bolts_fail_and_unused_pressures_and_narrow_legs_are_flagged():
    result = changed(bolt_count=1, wind_a_typed_windward=20, rivet_diameter=1)
    assert "anchor bolts are overstressed" in result["verdict"]
    assert "NOT USED" in result.warnings[0] and "too narrow" in result.warnings[1]
