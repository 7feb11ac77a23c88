"""Rate the members of one truss, and question what concerns the truss as a whole."""

import re
from collections.abc import Iterator, Mapping, Sequence

from panelpoint.basis.checks import Check, governing
from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.assigned import Assigned
from panelpoint.bridge.counters import Countered, settled
from panelpoint.bridge.faults import Faults, about
from panelpoint.bridge.model import CHORD, Bridge
from panelpoint.bridge.parts import LEAST_LOSS, Parts
from panelpoint.bridge.pasted import Pasted
from panelpoint.bridge.rated_parts import Level, RatedMember
from panelpoint.findings import DOUBT, UNCHECKED, Finding, Rule, ask
from panelpoint.gusset.joint import Envelope
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rules.general import odd_steel
from panelpoint.member import proportions
from panelpoint.member.model import BARS, Form
from panelpoint.member.rating import COMPRESSION, TENSION, Force, MemberRater, forces, reached
from panelpoint.member.rules import question
from panelpoint.truss.model import listed

LOWEST_PORTAL = 14.0  # ft: a top chord nearer the deck than this can have no bracing overhead
OTHER_AREA = 1.3

NO_SECTION = Rule("no-section", UNCHECKED, "section", "These members have no section, and are not rated: {members}.")
PINS = Rule(
    "pins",
    UNCHECKED,
    "pinned",
    "Pins are not checked, as at the ends of {members}. List their rating, as Pins, among those made elsewhere.",
)
PONY = Rule(
    "pony-truss",
    DOUBT,
    "length_out",
    "The top chord is only {height:.1f} ft above the deck, so nothing can brace it overhead. For {members}, type "
    "K, or the unbraced length out of the plane, which K multiplies.",
)
UNBRACED = Rule(
    "unbraced-node",
    DOUBT,
    "length_out",
    "No chord, floor beam or support meets {nodes}, so the truss may not be braced sideways there. Type the unbraced "
    "length out of the plane for {members}.",
)
PINNED = Rule(
    "pinned-strut",
    DOUBT,
    "pinned",
    "Eyebars meet {members}, whose ends are taken as riveted in buckling. Mark them as pinned, or type K.",
)
AREAS = Rule(
    "section-area",
    DOUBT,
    "section",
    "The section of {place} has an area of {area:.1f} in², but the member is listed with {typed} in².",
)
SMALL_LOSS = Rule("member-loss", DOUBT, "lost", "A section loss of {percent:.2f}% in {place} is too small to measure.")


def rate_members(
    bridge: Bridge,
    members: Sequence[Assigned],
    source: Analysis | Pasted,
    method: Method,
    levels: Sequence[Level],
    truss: str = "",
) -> tuple[list[RatedMember], list[Finding]]:
    if not members:
        return [], []
    parts, faults = bridge.parts or Parts(), Faults()
    live, rated, findings, struts = [_live(source, level) for level in levels], [], list[Finding](), []
    for own in members:
        with faults.of(own.row, "moment_resistance" if own.member.bending else "section"):
            rater, name = MemberRater(own.member, method, parts.member_factors), own.member.name
            design = _size(live[0][name])
            checks = tuple(
                _checks(rater, own.place, source, level, each[name], _size(each[name]) / design if design else 1)
                for level, each in zip(levels, live, strict=True)
            )
            rated.append(RatedMember(name, own.row, checks, truss, rater.resistances))
            each_check = [check for level in checks for check in level]
            pulled, pushed = (
                reached([check for check in each_check if (check.sense == sense)]) for sense in (TENSION, COMPRESSION)
            )
            struts += [own] * (pushed and own.member.section.form not in BARS)
            findings += (_at_row(found, own) for found in question(rater.resistances, pulled, pushed))
            findings += _of_section(own, pulled)
    faults.raise_any()
    return rated, [*findings, *_of_truss(bridge, members, struts), *_unbraced(bridge, struts)]


def _live(source: Analysis | Pasted, level: Level) -> Mapping[str, Envelope]:
    """A pasted force cannot be parted from its impact."""
    if level.crawl and isinstance(source, Analysis):
        return source.envelopes(source.run(level.rated))
    return source.live[level.rated.name]


def _size(envelope: Envelope) -> float:
    return max(envelope.tension, -envelope.compression)


def _checks(
    rater: MemberRater, place: int, source: Analysis | Pasted, level: Level, live: Envelope, moment_scale: float
) -> tuple[Check, ...]:
    def under(acting: Sequence[Force]) -> tuple[Check, ...]:
        return rater.checks(acting, level.live_factor, moment_scale)

    if not isinstance(source, Countered):
        return under(forces(source.dead[place][0], source.dead[place][1], live.tension, live.compression))

    def multiple(acting: Sequence[Force]) -> list[float]:
        least = governing(under(acting))
        return [level.live_factor * (least.factor or 0 if least else 1)]

    return under(settled(lambda times: source.in_member(place, level.rated, times[0]), multiple, [level.live_factor]))


def _at_row(finding: Finding, own: Assigned) -> Finding:
    return about(finding, own.section_row if finding.place[0].startswith("section") else own.row)


def _of_section(own: Assigned, pulled: bool) -> Iterator[Finding]:
    section = own.member.section
    for finding, part in (*proportions.question(section), *(proportions.undrilled(section) if pulled else ())):
        yield about(finding, part or own.section_row)
    for finding in ask([odd_steel], {"fy": section.F_y, "fu": section.F_u}, (f"section {section.name}",)):
        yield about(finding, own.section_row, "F_y")


def _unbraced(bridge: Bridge, struts: Sequence[Assigned]) -> Iterator[Finding]:
    """Where a sub-strut or a K truss's diagonals meet a member, they hold it in the plane of the truss alone."""
    ends = bridge.layout.ends
    held = {node for member, pair in zip(bridge.members, ends, strict=True) if member.role == CHORD for node in pair}
    held |= {place for place, node in enumerate(bridge.nodes) if node.deck or node.support}
    if free := [own for own in struts if set(ends[own.place]) - held and not (own.row.length_out or own.row.K)]:
        nodes = [bridge.nodes[node].name for node in sorted({n for own in free for n in ends[own.place]} - held)]
        members = listed([own.member.name for own in free], 4)
        yield about(UNBRACED.found(nodes=listed(nodes, 4), members=members), free[0].row)


def _of_truss(bridge: Bridge, members: Sequence[Assigned], struts: Sequence[Assigned]) -> Iterator[Finding]:
    parts, placed = bridge.parts or Parts(), {own.place for own in members}
    if missing := [member for place, member in enumerate(bridge.members) if place not in placed]:
        row = next((row for row in parts.members if not row.section), None)
        yield about(NO_SECTION.found(members=listed([own.name for own in missing])), row or missing[0])
    pinned = [own for own in members if own.member.pinned or own.member.section.form == Form.EYEBAR]
    if pinned and not any(re.search(r"\bpins?\b", row.component, re.I) for row in parts.elsewhere):
        yield about(PINS.found(members=listed([own.member.name for own in pinned], 3)), pinned[0].row)
    ends = bridge.layout.ends
    pins = {node for own in members if own.member.section.form == Form.EYEBAR for node in ends[own.place]}
    if held := [own for own in struts if pins & set(ends[own.place]) and not (own.row.pinned or own.row.K)]:
        yield about(PINNED.found(members=listed([own.member.name for own in held], 4)), held[0].row)
    deck = max(node.y for node in bridge.nodes if node.deck) if any(node.deck for node in bridge.nodes) else None
    height = 0 if deck is None else max(node.y for node in bridge.nodes) - deck
    chords = [own for own in struts if bridge.members[own.place].role == CHORD and bridge.hogging[own.place] > 0]
    if 2 < height < LOWEST_PORTAL and (free := [own for own in chords if not (own.row.length_out or own.row.K)]):
        yield about(PONY.found(height=height, members=listed([own.member.name for own in free], 4)), free[0].row)
    for own in members:
        if (typed := bridge.members[own.place].area) and not 1 / OTHER_AREA < own.area / typed < OTHER_AREA:
            yield about(AREAS.found((own.member.location,), area=own.area, typed=typed), own.row)
        for loss in (loss for loss in own.losses if 0 < loss.lost < LEAST_LOSS):
            yield about(SMALL_LOSS.found((own.member.location,), percent=100 * loss.lost), loss)
