"""The whole bridge: members, floor and ratings made elsewhere, in the engine and in the workbook."""

import re
from dataclasses import replace
from functools import cache

import pytest
from pytest import approx
from support import causes
from support.bridges import as_pasted, changed, countered, edited
from support.parts import ELSEWHERE, PIECES, ROADWAY, margins, varied
from support.slips import assert_cells_agree, sweep

from panelpoint import InputError
from panelpoint.bridge import examples
from panelpoint.bridge.example_parts import with_parts
from panelpoint.bridge.faults import origin
from panelpoint.bridge.model import FarTruss, Member, Node
from panelpoint.bridge.parts import DECK_RULES, Elsewhere, FloorFactors, MemberDetail, MemberLoss, SectionPart
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.traffic import Rated, listed_vehicle
from panelpoint.findings import NOTE
from panelpoint.member.model import MemberFactors
from panelpoint_xl import recalculate
from panelpoint_xl.templates.kinds.bridge import sized_book
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

VEHICLES = [Rated(listed_vehicle("SU7"))]
DETAILS = varied().parts.members
SHEETS = ("Member sections", "Section parts", "Member details", "Floor", "Floor beams", "Elsewhere", "Deck factors")


def rated(bridge=None, source=ROADWAY, method="LRFR", **changes):
    return rate_bridge(bridge or varied(**changes), method, source, VEHICLES, roadway=ROADWAY)


def raised(rating):
    return {own.rule: own for own in rating.findings if own.level is not NOTE and own.rule != "no-joint-type"}


def member(rating, name):
    return next(own for own in rating.parts.members if own.title == name)


@pytest.mark.parametrize("kind", examples.KINDS)
def test_the_examples_members_and_floor_are_sound(kind):
    bridge = with_parts(examples.example(kind))
    rating = rate_bridge(replace(bridge, details=varied().details), "LRFR", examples.ROADWAY)
    assert [own.rule for own in rating.findings] == ["no-joint-type"]
    assert all(1 < least.factor < 2 for least in rating.components().values())


@pytest.mark.parametrize("method", ["LRFR", "LFR"])
def test_every_form_of_member_raises_nothing(method):
    assert raised(rated(method=method)) == {}


def test_the_weights_that_are_added_are_those_of_statics():
    bridge, steel = varied(), 0.49 / 144
    rating = rated(bridge)
    areas = {"Post": 2 * 5.25 + 4 * 5.6875 * 0.3125 + 6.375 + 3.125, "Bottom": 15, "Hanger": 2 * 8.125 * 0.375}
    at_l1 = 1.3 * steel * (areas["Bottom"] * 20 + areas["Hanger"] * 10)
    stringers = steel * (3 * (2 * 7.5 * 0.57 + 16.86 * 0.36) + 2 * 16.2)
    floor = 20 * (0.081 * 21.5 + 2 * 0.15 + stringers) / 2 + steel * (27.6 + 9) * 23 / 2
    assert rating.forces.dead[bridge.layout.member_index("U1L1")] == approx((at_l1 + floor, 0.02 * 20 * 20 / 2))
    assert member(rating, "U5L6").resistances.properties.area == approx(areas["Post"])


def test_a_vehicle_is_posted_on_the_least_of_every_component():
    low = [*ELSEWHERE, Elsewhere("Deck", "su 7", 0.44)]
    rating = rated(elsewhere=low)
    assert (rating.least(0).component, rating.least(2).place, rating.status("SU7")) == ("Members", "Deck", "post")
    assert str(raised(rating)["elsewhere-missing"]) == "Deck has no rating for Inventory, Operating."
    with pytest.raises(InputError, match='vehicle is "SU4"'):
        rated(elsewhere=[Elsewhere("Deck", "SU4", 1)])


def test_the_far_truss_has_its_own_losses_and_is_asked_for():
    losses = [MemberLoss("L0L1", "all", 0.5, "far")]
    assert "far-truss" in raised(rated(losses=losses))
    both = rated(replace(varied(losses=losses), far=FarTruss()))
    near, far = (member(both, f"L0L1 {side}").governing().strength.capacity for side in ("near", "far"))
    assert far == approx(near / 2) and "far-truss" not in raised(both)


def test_pasted_forces_rate_the_members_alike_and_get_no_weight_added():
    analyzed = rated()
    pasted = rated(source=as_pasted(analyzed))
    assert margins(pasted) == approx(margins(analyzed))
    assert set(raised(pasted)) == {"weight-not-added"}


@pytest.mark.parametrize(
    ("table", "number", "changes", "rule"),
    [
        ("section_parts", 0, {"thickness": 3.75}, "member-size"),
        ("section_parts", 4, {"depth": 3.05, "width": 12}, "member-size"),
        ("section_parts", 6, {"head_width": 60}, "member-size"),
        ("section_parts", 9, {"flange_holes": 0.4}, "member-size"),
        ("sections", 3, {"hole": 0.125}, "member-size"),
        ("sections", 3, {"connection_length": 150}, "long-connection"),
        ("sections", 6, {"net_area": 2.3}, "small-root-area"),
        ("sections", 7, {"r_in": 19.4}, "member-size"),
        ("sections", 3, {"F_y": 60}, "steel"),
        ("members", 7, {"moment_resistance": 18_000}, "flexural-resistance"),
        ("members", 11, {"length_out": 1.4}, "short-unbraced-length"),
        ("losses", 0, {"lost": 0.01}, "member-loss"),
        ("elsewhere", 0, {"factor": 14}, "elsewhere-levels"),
        ("elsewhere", 2, {"factor": 21}, "elsewhere-vehicle"),
        ("deck_rules", 1, {"lrfr_one": 13.4}, "code-value"),
    ],
)
def test_a_slip_is_doubted_at_its_own_row(table, number, changes, rule):
    rows = changed(getattr(varied().parts, table), number, **changes)
    assert origin(raised(rated(**{table: rows}))[rule]) == (rows[number], next(iter(changes)))


def test_an_odd_code_value_is_doubted():
    rating = rated(member_factors=MemberFactors(k_riveted=0.4), floor_factors=FloorFactors(k_p=10))
    assert [own.field for own in rating.findings if own.rule == "code-value"] == ["member_k_riveted", "floor_k_p"]
    assert raised(rated(member_factors=MemberFactors(phi_built_up=0.95), deck_rules=DECK_RULES[:1])) == {}


def test_a_riveted_part_with_no_holes_is_doubted_in_a_tie():
    ties = [replace(row, section="Post") if row.member == "L0L1" else row for row in DETAILS]
    assert "part-without-holes" in raised(rated(members=ties, section_parts=changed(PIECES, 0, holes=0)))


def test_pins_are_asked_for_until_they_are_rated_elsewhere():
    assert "pins" in raised(rated(elsewhere=[replace(row, component="Coping") for row in ELSEWHERE]))


def test_a_strut_among_eyebars_is_expected_to_be_pinned():
    assert "Eyebars meet U2L2," in str(
        raised(rated(members=[replace(row, pinned=False) for row in DETAILS]))["pinned-strut"]
    )


def test_a_pony_truss_s_top_chord_needs_its_length():
    span = varied()
    pony = replace(span, nodes=[replace(node, y=node.y / 2) for node in span.nodes])
    assert "For U1U2, U2U3, U3U4, U4U5," in str(raised(rated(pony))["pony-truss"])


def test_a_strut_that_only_a_sub_diagonal_holds_needs_its_length():
    span = varied()
    halves = [Member("L0M", "L0", "M", "web"), Member("MU1", "M", "U1", "web"), Member("ML1", "M", "L1", "web")]
    members = [*(own for own in span.members if own.name != "L0U1"), *halves]

    def split(**more):
        rows = [
            *(row for row in DETAILS if row.member != "L0U1"),
            *(MemberDetail(m.name, "Post", pinned=True, **more) for m in halves),
        ]
        parts = replace(span.parts, members=rows, losses=())
        return rated(replace(span, nodes=[*span.nodes, Node("M", 10, 10, deck=False)], members=members, parts=parts))

    assert "for L0M, MU1" in str(raised(split())["unbraced-node"])
    assert raised(split(length_out=28.3)) == {}


def sized(bridge):
    """In the workbook that is sized to its truss, with one vehicle. The Pratt example has the other kind's tests."""
    inputs = {"truss_spacing": ROADWAY.truss_spacing, "roadway_width": ROADWAY.width}
    inputs |= {"deck_dc": bridge.deck_dc, "deck_dw": bridge.deck_dw, "vehicle_1_name": "SU7"}
    inputs |= {f"vehicle_{n}_name": None for n in range(2, 11)}
    return recalculate(render(sized_book(Fill.NEW, "Test", bridge)), inputs)


@cache
def computed():
    return sized(varied())


def column(result, name):
    return [cell for (cell,) in result[name] if cell not in ("", None)]


def test_the_workbook_rates_every_member_and_beam_as_the_engine_does():
    result, rating = computed(), rated()
    assert causes(result) == []
    assert_cells_agree(result)
    for key, parts in (("rated_member", rating.parts.members), ("rated_beam", rating.parts.beams)):
        assert column(result, f"{key}_operating") == approx([part.factor(1) or "n/a" for part in parts])
    least = {name: own.factor for name, own in rating.components().items()}
    found = [result[f"rf_{name}"] for name in ("inventory", "gussets", "members", "floor", "elsewhere")]
    assert found == approx([least["Members"], "n/a", *least.values()])
    assert (result["governing_component"], result["posted_1_joint"]) == ("Members: L4U5", "L4U5")
    assert result["posted_1_posting"] == approx(38.75 * (rating.least(2).factor - 0.3) / 0.7)
    assert re.match("NOT ADEQUATE.* It does not rate the gussets", result["verdict"])


def test_the_elevation_s_dots_lie_on_the_members_of_their_color():
    result = computed()
    red, green = (set(zip(*(column(result, f"member_mark_{axis}_{n}") for axis in "xy"), strict=True)) for n in (0, 2))
    assert any(80 < x < 100 and y == approx(x - 80) for x, y in red)  # L4U5
    assert any(x < 20 and y == 0 for x, y in green) and not any(x < 20 and y == 0 for x, y in red)  # L0L1


@pytest.mark.proof
def test_counters_are_marked_in_the_workbook():
    bridge, rods = countered(), SectionPart("bar", width=1.5, count=2, section="Rod")
    sections = [replace(own, parts=()) for own in bridge.parts.sections]
    bridge = replace(bridge, parts=replace(bridge.parts, sections=sections, section_parts=[rods]))
    result = sized(bridge)
    assert causes(result) == []
    rating = rate_bridge(bridge, "LRFR", ROADWAY)
    assert column(result, "rated_member_inventory") == approx([own.factor() for own in rating.parts.members])
    assert result["rf_gussets"] == approx(rating.inventory.rating.factor)
    assert member(rating, "L2U3").governing().factored_dead < 0


@pytest.mark.proof
def test_every_bad_row_of_the_members_is_listed_by_its_cell():
    result = recalculate(edited({"Section parts!C7": "15C33.9", "Floor beams!C8": "24WF84"}))
    listed = [result.value(cell) for cell in result.placement.book.lines["error_list"].cells]
    assert [text.partition(": ")[0] for text in listed if text] == ["Section parts!C7", "Floor beams!C8"]
    assert result["headline"] == "NO RESULT"


@pytest.mark.long
def test_the_only_silent_slips_are_those_that_the_manual_lists():
    swept = sweep(computed(), margins, sheets=SHEETS)
    unknowable = r"moment_(dc|dw|live)\)|(loss|lost|wearing_weight)\) zero"
    assert [slip for slip in swept.silent if not re.search(unknowable, slip)] == []
    assert swept.tried > 700 and swept.rate < 0.015, swept.silent
