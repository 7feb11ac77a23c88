"""The section that each of a truss's members is given, and the weight that follows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from panelpoint.basis.shapes import STEEL_WEIGHT
from panelpoint.bridge.faults import Faults, about, fault
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.parts import MemberDetail, MemberLoss, Parts, SectionPart
from panelpoint.bridge.rows import FAR, is_on
from panelpoint.errors import InputError, located, suggestion
from panelpoint.findings import DOUBT, Finding, Rule
from panelpoint.member.geometry import PartError, properties
from panelpoint.member.model import LOSS_PLACES, Bending, Member, Section
from panelpoint.quantity import choose
from panelpoint.truss.model import Index, listed
from panelpoint.units import fold

Row = TypeVar("Row", bound=MemberDetail | MemberLoss)
STRAY = Rule("no-such-member", DOUBT, "member", "The truss has no member {members}, so those rows are not used.{near}")


class Assigned(NamedTuple):
    """A member to rate: its place among the bridge's members, and the rows that describe it."""

    place: int
    member: Member
    row: MemberDetail
    section_row: Section
    losses: tuple[MemberLoss, ...]
    area: float  # as built


def _sections(parts: Parts, faults: Faults) -> dict[str, tuple[Section, Section, float]]:
    """Each section's row, the section with its parts, and its area."""
    rows: dict[str, Section] = {}
    for row in parts.sections:
        if rows.setdefault(fold(row.name), row) is not row:
            faults.add(f"two sections are named {row.name}", row, "name")
    index, own = Index("section", [row.name for row in rows.values()]), {key: list[SectionPart]() for key in rows}
    for part in parts.section_parts:
        with faults.of(part, "section"):
            index(part.section)
            own[fold(part.section)].append(part)
    found = {}
    for key, row in rows.items():
        with faults.of(row, "form"):
            section = replace(row, parts=(*row.parts, *own[key]))
            try:
                found[key] = row, section, properties(section).area
            except PartError as error:
                raise fault(str(error), error.part, "shape" if error.part.shape else "width") from None
    return found


def _on_truss(bridge: Bridge, rows: Sequence[Row]) -> list[Row]:
    names = {fold(member.name) for member in bridge.members}
    return [row for row in rows if fold(row.member) in names]


def strays(bridge: Bridge) -> Iterator[Finding]:
    """Rows that name no member do not stop the rating, since a truss is redrawn before its members are."""
    parts = bridge.parts or Parts()
    typed: Sequence[MemberDetail | MemberLoss] = (*parts.members, *parts.losses)
    used = set(_on_truss(bridge, typed))
    if rows := [row for row in typed if row not in used]:
        near = suggestion(rows[0].member, [member.name for member in bridge.members]) * (len(rows) == 1)
        yield about(STRAY.found(members=listed([row.member for row in rows]), near=near), rows[0])


def assigned(bridge: Bridge) -> list[Assigned]:
    """In the order of the bridge's members. One with no section is left out."""
    parts, faults, layout = bridge.parts or Parts(), Faults(), bridge.layout
    sections = _sections(parts, faults)
    faults.raise_any()
    index = Index("section", [row.name for row, *_ in sections.values()])
    rows: dict[int, MemberDetail] = {}
    for row in _on_truss(bridge, parts.members):
        with faults.of(row, "member"):
            if rows.setdefault(layout.member_index(row.member), row) is not row:
                raise InputError(f"member {row.member} is listed twice")
        with faults.of(row, "section"), located(f"member {row.member}"):
            if row.section:
                index(row.section)
    losses: dict[int, dict[str, MemberLoss]] = {place: {} for place, row in rows.items() if row.section}
    for loss in _on_truss(bridge, parts.losses):
        with faults.of(loss, "member"):
            if (place := layout.member_index(loss.member)) not in losses:
                raise InputError(f"member {loss.member} has no section to lose")
            where = choose(loss.place, LOSS_PLACES, "part")
            if is_on(loss.truss, bridge.side) and losses[place].setdefault(where, loss) is not loss:
                raise InputError(f'member {loss.member} has two losses of "{where}": give the greater')
    faults.raise_any()
    found = []
    for place in sorted(losses):
        row, lost = rows[place], {where: loss.lost for where, loss in losses[place].items()}
        section_row, section, area = sections[fold(row.section or "")]
        for where, loss in losses[place].items():
            with faults.of(loss, "place"):
                properties(section, {where: loss.lost})
        with faults.of(row):
            member = _member(bridge, place, row, section, lost)
            found.append(Assigned(place, member, row, section_row, tuple(losses[place].values()), area))
    faults.raise_any()
    return found


def _member(bridge: Bridge, place: int, row: MemberDetail, section: Section, losses: dict[str, float]) -> Member:
    start, end = (bridge.nodes[node] for node in bridge.layout.ends[place])
    moments = row.moment_dc, row.moment_dw, row.moment_live
    return Member(
        bridge.members[place].name,
        section,
        math.hypot(end.x - start.x, end.y - start.y),
        row.length_in,
        row.length_out,
        row.pinned,
        row.K,
        (row.far_condition if bridge.side == FAR else None) or row.condition,
        losses,
        Bending(*moments, row.moment_resistance) if any(moments) else None,
    )


def self_weight(bridge: Bridge, members: Sequence[Assigned]) -> list[float]:
    """At each node: half of each member that meets there, as built, with the allowance for details."""
    parts, weights = bridge.parts or Parts(), [0.0] * len(bridge.nodes)
    if not parts.self_weight:
        return weights
    if parts.details_allowance is None:
        raise fault(
            "the members' own weight needs an allowance for details: type 0 for none", None, "details_allowance"
        )
    placed = {own.place for own in members}
    if missing := [member.name for place, member in enumerate(bridge.members) if place not in placed]:
        raise fault(
            f"the members' own weight needs a section for every one: see {listed(missing)}", None, "self_weight"
        )
    for own in members:
        for node in bridge.layout.ends[own.place]:
            weights[node] += (1 + parts.details_allowance) * STEEL_WEIGHT * own.area * own.member.length / 2
    return weights
