"""Joint types at nodes, concurrent forces, pasted forces, and the slips that must not give a rating."""

import math
from dataclasses import replace
from functools import cache

import pytest
from support.bridges import as_pasted, changed

from panelpoint import InputError
from panelpoint.bridge import details as d
from panelpoint.bridge.examples import KINDS, ROADWAY, example, through_truss
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.traffic import Rated, listed_vehicle
from panelpoint.gusset.joint import Plane, PlaneAt
from panelpoint.gusset.methods import METHODS

PRATT = through_truss("Pratt")


@cache
def rated(kind="Pratt"):
    return rate_bridge(through_truss(kind), "LRFR", ROADWAY, ["SU7"])


def with_details(**changes):
    return replace(PRATT, details=replace(PRATT.details, **changes))


def factors(rating):
    return [[joint.rating.inventory.factor, *(v.factor for v in joint.rating.vehicles)] for joint in rating.joints]


def test_the_example_worked_independently_of_the_code():
    """Shear yield on the corroded horizontal section of L6, which only the diagonal loads."""
    span, panel, depth = 160, 20, 26
    shear_dc, shear_dw = 2.5 * (2.05 * panel + 9), 2.5 * 0.35 * panel
    truck = (32 * 120 + 32 * 106 + 8 * 92) / span
    lane = 0.64 * (span * 6 / 7) * 0.75 / 2
    live = (24.5 + 12.5) / 31 * (1.33 * truck + lane)
    capacity = 2 * 0.85 * 0.9 * 0.95 * 0.58 * 33 * 0.74 * 0.21 * 51
    expected = (capacity * depth / panel - 1.25 * shear_dc - 1.5 * shear_dw) / (1.75 * live)
    node, least = rate_bridge(example("Pratt"), "LRFR", ROADWAY).inventory
    assert (node, str(least.governing)) == ("L6", "shear yield at section Horizontal")
    assert least.factor == pytest.approx(expected)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("method", METHODS)
def test_mirrored_joints_of_a_sound_span_rate_alike(kind, method):
    rating = rate_bridge(through_truss(kind), method, ROADWAY, ["Type 3S2"])
    assert sum(at.mirrored for at in rating.bridge.details.joints) == 7
    for joint in rating.joints:
        opposite = rating.joint(f"{joint.node[0]}{8 - int(joint.node[1])}")
        assert joint.rating.inventory.factor == pytest.approx(opposite.rating.inventory.factor, rel=1e-9)
        assert joint.rating.vehicles[0].factor == pytest.approx(opposite.rating.vehicles[0].factor, rel=1e-9)
    assert not [warning for warning in rating.warnings if "balance" in warning]


def test_a_mirrored_joint_gives_each_connection_to_the_opposite_member():
    counts = {member.name: member.fasteners.count for member in rated().joint("L2").joint.members}
    image = {member.name: member.fasteners.count for member in rated().joint("l 6").joint.members}
    assert counts["L1L2"] != counts["L2L3"]
    assert (image["L6L7"], image["L5L6"], image["L6U7"]) == (counts["L1L2"], counts["L2L3"], counts["U1L2"])


def test_a_section_is_rated_on_concurrent_forces_and_the_sum_of_envelopes_is_more_severe():
    joint = rated("Warren").joint("L4")
    live = rated("Warren").forces.live["HL-93"]
    summed = (live["U3L4"].compression - live["L4U5"].tension) * -20 / math.hypot(20, 26)

    def on_section(rating):
        return max(check.live for check in rating.checks if check.location == "section Horizontal")

    assert on_section(joint.summed) == pytest.approx(summed / 2)
    assert on_section(joint.rating) == pytest.approx(live["L4 Horizontal"].tension / 2)
    assert on_section(joint.rating) < 0.9 * on_section(joint.summed)


def test_a_chord_splice_is_rated_on_the_force_that_crosses_it():
    splice = d.SpliceDetail("L2", "left chord, left diagonal", 40, 200, 2, 34, 170, 4)
    rating = rate_bridge(with_details(splices=[splice]), "MBE", ROADWAY)
    for node, chord in (("L2", "L2L3"), ("L6", "L5L6")):
        (check,) = (check for check in rating.joint(node).rating.checks if check.limit_state == "splice tension")
        assert check.live == pytest.approx(rating.forces.live["HL-93"][chord].tension)


@pytest.mark.parametrize(
    ("plane", "place", "part", "warning"),
    [
        (None, None, 0.6, "the same part of its thickness"),
        (None, "Chord Splice", 0.6, "the same part of its thickness"),
        (None, "Horizontal", 1, "does not reduce the chord splice"),
        ("Whitmore section", None, 1, "does not reduce the chord splice"),
    ],
)
def test_section_loss_thins_a_chord_splice_or_says_that_it_does_not(plane, place, part, warning):
    splice = d.SpliceDetail("L2", "left chord, left diagonal", 30, 200, 1, 24, 170)
    rating = rate_bridge(with_details(splices=[splice], losses=[Loss("L2", plane, place, 0.3)]), "MBE", ROADWAY)
    sound = 0.85 * 33 / (1 / 30 + 1 / 200)
    for node, expected in (("L2", part * sound), ("L6", sound)):
        (check,) = (check for check in rating.joint(node).rating.checks if check.limit_state == "splice tension")
        assert check.resistance == pytest.approx(expected)
    assert [found[:3] for found in rating.warnings if warning in found] == ["L2:"]


def test_many_warnings_of_one_kind_do_not_bury_another():
    bridge = through_truss("Warren", 28, piers=(8, 20))
    sections = list(bridge.details.sections)
    last = max(n for n, section in enumerate(sections) if section.connections.count("diagonal") == 2)
    details = replace(bridge.details, sections=changed(sections, last, connections="left diagonal"))
    warnings = rate_bridge(replace(bridge, details=details), "MBE", ROADWAY).warnings
    assert len(warnings) > 24 and [found for found in warnings[:3] if "The members listed" in found]


@pytest.mark.parametrize("kind", KINDS)
def test_the_examples_give_no_warning(kind):
    assert rate_bridge(example(kind), "LRFR", ROADWAY).warnings == ()


def test_section_loss_reaches_only_its_own_node_and_the_thinnest_row_counts():
    losses = [Loss("l2", "gross section", "horizontal", 0.3), Loss("L2", None, None, 0.4)]
    rating = rate_bridge(with_details(losses=losses), "LRFR", ROADWAY)
    plate = rating.joint("L2").joint.gussets[0][0]
    assert plate.thickness_at(PlaneAt("Horizontal", Plane.GROSS_SECTION)) == 0.3
    assert plate.thickness_at(PlaneAt("Horizontal", Plane.NET_SECTION)) == 0.4
    assert plate.thickness_at(PlaneAt("U1L2", Plane.BLOCK_SHEAR)) == 0.4
    assert not rating.joint("L6").joint.gussets[0][0].remaining


def test_the_design_vehicle_may_be_listed_again_for_its_posting_load():
    rating = rate_bridge(PRATT, "LFR", ROADWAY, ["HS20"])
    assert rating.vehicles["HS20"].rating.factor == rating.operating.rating.factor


DETAILS = PRATT.details


@pytest.mark.parametrize(
    ("bridge", "reason"),
    [
        (with_details(joints=changed(DETAILS.joints, 6, mirrored=False)), "joint L6.*whether the joint is mirrored"),
        (with_details(joints=changed(DETAILS.joints, 2, joint_type="L1")), "no connection for member U1L2"),
        (with_details(joints=changed(DETAILS.joints, 2, joint_type="L22")), "no joint type.*Did you mean L2"),
        (with_details(joints=changed(DETAILS.joints, 2, node="L1")), "node L1 is listed twice"),
        (with_details(blocks=changed(DETAILS.blocks, 0, joint_type="L9")), 'blocks: there is no joint type named "L9"'),
        (with_details(struts=DETAILS.struts[1:]), "joint L0: member L0U1.*needs the unbraced lengths"),
        (with_details(struts=[*DETAILS.struts, DETAILS.struts[0]]), "two rows of unbraced lengths"),
        (with_details(struts=changed(DETAILS.struts, 0, partial_length=20)), "both its length and its angle"),
        (with_details(connections=changed(DETAILS.connections, 0, gage=None)), "give its gage"),
        (with_details(sections=changed(DETAILS.sections, 0, connections="post")), 'no connection named "post"'),
        (with_details(types=changed(DETAILS.types, 0, fastener_type="A325 bolt")), "bolt threads is blank"),
        (with_details(losses=[Loss("L2", None, "U2L3", 0.3)]), "must be one of L1L2"),
        (with_details(losses=[Loss("L2", "gross section", "U1L2", 0.3)]), "U1L2 has no gross section"),
        (with_details(losses=[Loss("L2", None, None, 0.3), Loss("L2", None, None, 3)]), "more thickness remains"),
        (with_details(joints=DETAILS.joints[1:], losses=[Loss("L0", None, None, 0.3)]), "L0 has no joint"),
        (replace(PRATT, members=PRATT.members[:-3] + PRATT.members[-2:]), "mechanism"),
        (replace(PRATT, nodes=changed(PRATT.nodes, 0, deck=False)), "deck stops short of support L0"),
        (replace(PRATT, nodes=changed(PRATT.nodes, 6, deck=None)), "in the line of the deck is a deck node: see L6"),
        (replace(PRATT, nodes=changed(PRATT.nodes, 9, deck=True)), "L1 and U1 are at the same place"),
        (replace(PRATT, nodes=[replace(node, dc=0) for node in PRATT.nodes], deck_dc=0), "no dead load"),
    ],
)
def test_a_slip_in_the_description_is_an_error_that_names_it(bridge, reason):
    with pytest.raises(InputError, match=reason):
        rate_bridge(bridge, "LRFR", ROADWAY)


def test_a_vehicle_has_one_set_of_forces():
    with pytest.raises(InputError, match="listed twice"):
        rate_bridge(PRATT, "LRFR", ROADWAY, ["SU4", "su 4"])
    with pytest.raises(InputError, match="is the design vehicle"):
        rate_bridge(PRATT, "LFR", ROADWAY, [Rated(listed_vehicle("HS20"), impact=0.1)])


@pytest.mark.parametrize(
    ("bridge", "warning"),
    [
        (with_details(joints=DETAILS.joints[2:]), "not rated: L0, L1."),
        (replace(PRATT, nodes=changed(PRATT.nodes, 8, support="pin")), "L0 and L8 are pins"),
        (with_details(losses=[Loss("L3", None, None, 0.1)]), "L3: Dead load alone exceeds"),
        (replace(PRATT, nodes=changed(PRATT.nodes, 6, deck=False)), "so take no traffic: L6."),
        (replace(PRATT, nodes=changed(PRATT.nodes, 9, dc=None)), "DC is blank at U1."),
        (
            replace(PRATT, nodes=[replace(n, dw=None if n.name == "L3" else 2) for n in PRATT.nodes]),
            "DW is blank at L3,",
        ),
        (
            replace(PRATT, nodes=changed(changed(PRATT.nodes, 8, support=None), 7, support="roller")),
            "to L8, as a cantilever",
        ),
        (with_details(sections=DETAILS.sections[2:]), "L0, L8: No shear section"),
    ],
)
def test_what_looks_wrong_gives_a_warning(bridge, warning):
    assert rated().warnings == ()
    assert any(warning in found for found in rate_bridge(bridge, "LRFR", ROADWAY).warnings)


class TestPastedForces:
    def rate(self, rows):
        return rate_bridge(PRATT, "LRFR", rows, ["SU7"])

    def test_they_rate_as_the_analysis_did_whatever_their_case_spacing_and_order(self):
        rows = [
            replace(row, name=f" {row.name[:2].lower()}\xa0{row.name[2:]}", load=row.load.lower().replace("-", " "))
            for row in reversed(as_pasted(rated(), concurrent=True))
        ]
        assert factors(self.rate(rows)) == factors(rated())
        assert self.rate(rows).warnings == ()

    def test_a_section_with_no_row_takes_the_sum_of_envelopes_and_says_so(self):
        rating = self.rate(as_pasted(rated()))
        assert rating.joint("L4").rating.checks == rated().joint("L4").summed.checks
        assert "sum of its members' envelopes" in rating.warnings[0]

    def test_the_truss_is_not_analysed(self):
        unloaded = replace(PRATT, nodes=[replace(node, deck=False, dc=0) for node in PRATT.nodes], deck_dc=0)
        rating = rate_bridge(unloaded, "LRFR", as_pasted(rated(), concurrent=True), ["SU7"])
        assert factors(rating) == factors(rated())

    @pytest.mark.parametrize(
        ("edit", "reason"),
        [
            (lambda rows: rows[1:], "lack DC for member L0L1"),
            (lambda rows: changed(rows, len(rows) - 1, name="U7L9"), "lack SU7 for member U7L8. They do name U7L9"),
            (lambda rows: [row for row in rows if row.load != "SU7"], "no member under the load SU7"),
            (lambda rows: [*rows, replace(rows[0], name="l0 l1")], "DC twice"),
            (lambda rows: changed(rows, len(rows) - 1, least=None), "needs its least force"),
            (lambda rows: changed(rows, 0, least=3), "has two forces"),
            (lambda rows: [replace(row, force=-row.force) for row in rows], "Tension must be positive"),
        ],
    )
    def test_a_missing_or_doubtful_force_is_an_error(self, edit, reason):
        with pytest.raises(InputError, match=reason):
            self.rate(edit(as_pasted(rated())))

    @pytest.mark.parametrize("member", ["U2L3", "U2L2"])
    def test_one_force_of_the_wrong_sign_unbalances_its_joint(self, member):
        rows = as_pasted(rated(), concurrent=True)
        rows = [replace(row, force=-row.force) if (row.name, row.load) == (member, "DC") else row for row in rows]
        assert "out of balance" in self.rate(rows).warnings[0]

    def test_rows_that_match_nothing_are_named(self):
        rows = as_pasted(rated(), concurrent=True)
        assert "Lateral 1 (DC)" in self.rate([*rows, replace(rows[0], name="Lateral 1")]).warnings[0]
