"""The members and the floor in a bridge's report."""

from dataclasses import replace

import pytest
from support.parts import BEAMS, FLOOR, ROADWAY, varied
from support.reports import blocks, composed, multiply_out

from panelpoint.bridge import examples
from panelpoint.bridge.example_parts import with_parts
from panelpoint.bridge.parts import Elsewhere
from panelpoint.bridge.rating import rate_bridge
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Heading, Paragraph, Working
from panelpoint_xl.report.gusset.pages import posted_at
from panelpoint_xl.report.kinds import parts


def rated(method="LRFR", **changes):
    return rate_bridge(varied(**changes), method, ROADWAY, ["SU7"])


def test_the_governing_member_and_beam_are_worked_with_the_vehicle_that_is_posted():
    report, _ = composed(*parts.working(rated()))
    assert [own.text for own in blocks(report, Heading)] == ["Member L4U5", "Interior floor beam"]
    titles = [own.title for own in blocks(report, Working)]
    assert "SU7: yield of member L4U5" in titles and "Flexure of interior floor beam, x = 11.5 ft" in titles
    assert [own.caption for own in blocks(report, Drawing)] == ["The interior floor beam, as rated, after any loss."]
    assert multiply_out(report) > 50


def test_a_reader_is_given_the_plates_behind_a_section_and_the_stringers_behind_the_ordinates():
    """AISC's C15x33.9 has 10 in², a 0.4 in web, and flanges 3.4 in wide and 0.65 in thick. A tenth of those is lost."""
    rating = rate_bridge(with_parts(examples.example("Pratt")), "LRFR", examples.ROADWAY)
    text = " ".join(part.text for part in parts.working(rating) if isinstance(part, Paragraph))
    assert "plates are 2 of 15 × 0.4; 4 of 3 × 0.585 in. Fillets and openings add 0.18 in²" in text
    assert "the curbs are at 1.5 and 29.5 ft; the stringers, 3, 8, 13, 18, 23, 28 ft. A stringer at s" in text


def test_a_posting_load_is_rounded_down():
    assert [posted_at(tons) for tons in (35.599, 0.7 / 0.1)] == ["post at 35.5 ton", "post at 7.0 ton"]


@pytest.mark.proof
@pytest.mark.parametrize(("method", "deck"), [("LRFR", "Concrete"), ("LFR", "Concrete"), ("MBE", "Grid under 4 in")])
def test_every_form_of_member_and_beam_multiplies_out(method, deck):
    beams = [replace(row, composite=row.composite and deck == "Concrete") for row in BEAMS]
    beams.append(replace(beams[1], shape="W18x76", at="L2"))
    rating = rated(method, floor=replace(FLOOR, deck_type=deck, diaphragms=True, floor_weight=True), beams=beams)
    assert multiply_out(composed(*parts.working(rating, everything=True))[0]) > 400


def test_a_rating_made_elsewhere_that_governs_is_said_not_to_be_worked():
    rating = rated(elsewhere=[Elsewhere("Deck", "Inventory", 0.2)])
    (paragraph,) = parts.governing(rating, rating.least())
    assert paragraph.text == "Deck governs, at 0.20. It was rated elsewhere, and is not worked here."


def test_only_the_code_values_that_play_a_part_are_printed():
    lrfr, lfr = parts.unused(rated()), parts.unused(rated("LFR"))
    assert {"floor_overload_inventory", "member_phi_lfr_compression", "member_welded_ties", "deck_rule.deck"} <= lrfr
    assert {"floor_service_inventory", "member_phi_yield", "member_system_riveted", "deck_rule.lrfr_one"} <= lfr
    assert not {"member_head_width", "floor_long_term", "member_k_riveted", "floor_service_steel"} & (lrfr | lfr)
    assert "deck_rule.lfr_two" not in lfr and "member_phi_built_up" not in lrfr
