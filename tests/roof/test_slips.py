"""Ordinary slips in either roof workbook are refused or questioned, and sound roofs are not."""

from functools import cache

import pytest
from support import WORKBOOKS
from support.roofs import new
from support.slips import MOST_SILENT, assert_cells_agree, sweep

from panelpoint.findings import DOUBT
from panelpoint_xl import recalculate

STEEL, WOOD = (WORKBOOKS / f"roof_truss_{kind}.xlsx" for kind in ("steel", "wood"))


@cache
def held(book):
    """The workbook with its selection typed in, so that only a slip can change a check."""
    result = recalculate(book)
    typed = {"override": "section", "use_size": "size", "use_grade": "grade"}
    typed |= {"use_height": "height", "use_length": "length"}
    names = [defined.name for defined in result.document.names.values()]
    pairs = [(name, name.removesuffix(a) + b) for a, b in typed.items() for name in names if name.endswith(f"_{a}")]
    shown = {name: result[chosen] for name, chosen in pairs}
    return recalculate(book, {name: own.split()[-1] if "MT20" in str(own) else own for name, own in shown.items()})


def steel_margins(result):
    _, design = result
    found = {name: 1 / member.check.ratio for name, member in design.members.items()}
    found |= {f"{name} rivets": 1 / member.rivets for name, member in design.members.items()}
    for node, support in design.supports.items():
        keys = ("bolt_ratio", "thickness_needed", "rivets", "bolt_length")
        found |= {f"{node} {key}": 1 / max(getattr(support, key), 0.1) for key in keys}
    return found


def wood_margins(design):
    found = {}
    for check in (*design.member_checks, *design.joint_checks):
        found[check.part] = min(found.get(check.part, 10), 1 / max(check.index, 0.1))
    return found


@pytest.mark.parametrize("most", [60, pytest.param(None, marks=pytest.mark.proof)])
@pytest.mark.parametrize(("book", "margins"), [(STEEL, steel_margins), (WOOD, wood_margins)], ids=["steel", "wood"])
def test_hardly_a_slip_eases_a_check_in_silence(book, margins, most):
    swept = sweep(held(book), margins, most)
    assert len(swept.silent) <= max(1, MOST_SILENT * swept.tried), swept.silent


@pytest.mark.proof
@pytest.mark.parametrize(("kind", "margins"), [("steel", steel_margins), ("wood", wood_margins)])
def test_the_same_holds_for_a_new_workbook_with_its_snow_and_wind(kind, margins):
    swept = sweep(held(new(kind)), margins, None if kind == "steel" else 150)
    assert swept.rate <= MOST_SILENT, swept.silent


@pytest.mark.parametrize("book", [STEEL, WOOD], ids=["steel", "wood"])
def test_the_published_example_is_not_doubted(book):
    assert_cells_agree(held(book))
    assert [found for found in held(book).findings if found.level is DOUBT] == []


@pytest.mark.parametrize(
    ("book", "slips", "codes"),
    [
        (
            STEEL,
            {
                "purlin": 2.5,
                "leeward_external": 9,
                "allowable_tension": 36,
                "rivet_diameter": 1,
                "wind_a_typed_windward": 5,
            },
            {"light_purlins", "unusual_leeward_external", "high_tension", "narrow_leg", "unused_wind"},
        ),
        (
            WOOD,
            {"overhang": 1, "top_live": 2.5, "lumber_duration": 1.6, "semi_rigid": 0.3, "plate_type": "MT18HS"},
            {
                "long_stud/top chord",
                "unusual_overhang",
                "unusual_top_live",
                "unusual_lumber_duration",
                "unused_fixity",
                "plate_label",
            },
        ),
    ],
    ids=["steel", "wood"],
)
def test_the_cells_and_the_engine_doubt_the_same_inputs(book, slips, codes):
    result = recalculate(book, slips)
    assert_cells_agree(result)
    assert {found.code for found in result.findings if found.level is DOUBT} == codes
    assert result.verdict.startswith("CHECK INPUT")
