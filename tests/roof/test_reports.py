"""Either roof's report: whatever governs is on page 2, each line multiplies out, and each value is its cell's."""

import random

import pytest
from support.reports import assert_sound, blocks
from support.roofs import new

from panelpoint_xl import recalculate
from panelpoint_xl.report.content import Leaf, Paragraph, Table, Working

PROOF = pytest.mark.proof


def second_page(report):
    (page,) = (block for block in report.blocks if isinstance(block, Leaf))
    titles = [block.title for block in page.blocks if isinstance(block, Working)]
    return " ".join([*titles, *(block.text for block in page.blocks if isinstance(block, Paragraph))])


@pytest.mark.parametrize(
    ("kind", "inputs", "words"),
    [
        ("steel", {"member_l0u1_override": "L3x3x1/4"}, "Member L0U1, two L3x3x1/4: compression"),
        ("wood", {"bearing": 1.5, "ground_snow": 50}, "Bearing, 2x4"),
        *(
            pytest.param(*own, marks=PROOF)
            for own in (
                ("steel", {"member_u1l1_override": "L2x2x3/8"}, "U1L1 fails: its leg is 2 in"),
                ("steel", {"span": 150, "rise": 30, "bay": 40, "ground_snow": 70}, "no section fits"),
                ("steel", {"bolt_count": 1, "bolt_diameter": 0.625}, "Anchor bolts at L0"),
                ("steel", {"rise": 9, "bay": 10, "total_limit": 1000}, "The joint that sinks most"),
                ("wood", {"bottom_bracing": 14, "wind_c_typed_windward": -5}, "Slenderness out of plane"),
                ("wood", {"member_bottom_use_size": "2x4", "bottom_panel_total": 900}, "Sag of panel 17"),
                ("wood", {"plate_splice_use_height": 2, "plate_splice_use_length": 4, "span": 36}, "Splice, 2 x 4"),
            )
        ),
    ],
)
def test_what_fails_is_worked_on_the_second_page(kind, inputs, words):
    result = recalculate(new(kind), inputs)
    assert result.verdict.startswith("NOT ADEQUATE")
    assert words in second_page(assert_sound(result))


def varied(kind, seed):
    pick = random.Random(seed)
    inputs = {"ground_snow": pick.choice((0, 30, 70)), "wind_a_typed_windward": pick.uniform(-40, 10)}
    if kind == "steel":
        span = pick.uniform(30, 100)
        inputs |= {"span": span, "rise": span * pick.uniform(2, 9) / 24, "eave_share": pick.choice((0.5, 1.3))}
        return inputs | {"bottom_bracing": pick.choice((None, 20)), "self_weight": pick.choice((None, 6))}
    inputs |= {"span": pick.uniform(16, 40), "pitch": pick.choice((2.5, 3, 6, 10)), "overhang": pick.choice((0, 40))}
    inputs |= {"top_bracing": pick.choice((0, 2)), "bottom_bracing": pick.choice((0, 6)), "plies": pick.choice((1, 2))}
    return inputs | {"top_live": pick.choice((0, 30)), "bottom_live": pick.choice((0, 20))}


@PROOF
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", ["steel", "wood"])
def test_every_check_of_a_varied_roof_is_worked_on_request(kind, seed):
    report = assert_sound(recalculate(new(kind), varied(kind, seed)), everything=True)
    indices = [row for working in blocks(report, Working) for row in working.rows if row.label.endswith(" ratio")]
    listed = [row for table in blocks(report, Table) if "Worst load case" in str(table.header) for row in table.rows]
    anchors = {working.anchor for working in blocks(report, Working)}
    assert len(indices) > 2 * 29 if kind == "steel" else listed and all(row[-1].text in anchors for row in listed)
