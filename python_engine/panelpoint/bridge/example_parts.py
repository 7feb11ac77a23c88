"""Members and a floor for the example spans. They are invented: realistic for about 1950, and no real bridge's."""

import math
from collections.abc import Iterator
from dataclasses import replace

from panelpoint.bridge.model import CHORD, Bridge, Member
from panelpoint.bridge.parts import Deck, Duty, Floor, FloorMember, MemberDetail, MemberLoss, Parts, SectionPart
from panelpoint.member.geometry import properties
from panelpoint.member.model import Form, Role, Section, Ties

F_Y, F_U, HOLE = 33, 66, 1.0  # a 7/8 in rivet
_WIDTH = 14.0  # in, between the gussets
_SLENDEREST = 130  # L/r
_TIE, _STRUT, _WEB = 1.2, 1.4, 1.5  # gross area, over that which the example's working stress needs
_CHANNELS = ("C15x33.9", "C15x40", "C15x50", "MC18x58")
_WIDE_FLANGES = ("W14x61", "W14x74", "W14x90", "W14x109", "W14x132")

FLOOR = Floor(
    Deck.CONCRETE,
    deck_width=30,
    deck_weight=87.5,
    wearing_weight=25,
    railing_weight=0.35,
    stringer_count=6,
    stringer_spacing=5,
    deck_braces=True,
    deck_thickness=7,
    modular_ratio=9,
)
BEAMS = (
    FloorMember(F_Y, "W24x76", duty=Duty.INTERIOR_STRINGER),
    FloorMember(F_Y, "W24x84", duty=Duty.EXTERIOR_STRINGER, bottom_loss=0.1, condition="Fair"),
    FloorMember(
        F_Y,
        "W36x194",
        duty=Duty.INTERIOR_FLOOR_BEAM,
        cover_width=10,
        cover_thickness=1.0,
        cover_length=24,
        both_flanges=True,
    ),
    FloorMember(F_Y, "W36x231", duty=Duty.END_FLOOR_BEAM, web_loss=0.15, condition="Fair"),
)


def _chords(name: str, covered: bool) -> Iterator[Section]:
    """From the lightest up: two laced channels, with side plates once the channels alone are too light."""
    sizes = [*((shape, 0.0) for shape in _CHANNELS), *((_CHANNELS[-1], t / 4) for t in range(1, 7))]
    for number, (shape, side) in enumerate(sizes, 1):
        label = f"Invented {name} {number}"
        parts = [SectionPart(Role.SHAPE, shape, holes=3, section=label)]
        if side:
            parts.append(SectionPart(Role.SIDE_PLATE, width=14, thickness=side, holes=3, section=label))
        if covered:
            parts.append(SectionPart(Role.TOP_PLATE, width=14, thickness=0.375, holes=2, section=label))
        laced = {"spacing": _WIDTH, "turned_in": True, "ties": Ties.LACED, "tie_spacing": 12}
        ends = {"hole": HOLE, "connection_length": 30}
        yield Section(label, Form.CHANNEL_PAIR, F_Y, F_U, tuple(parts), **laced | ends)  # type: ignore[arg-type]


def _webs() -> Iterator[Section]:
    for shape in _WIDE_FLANGES:
        part = SectionPart(Role.SHAPE, shape, flange_holes=4, section=f"Invented {shape}")
        yield Section(part.section, Form.I_SHAPE, F_Y, F_U, (part,), hole=HOLE, per_line=4)


def _section(bridge: Bridge, member: Member, hogging: int) -> Section:
    supports = {node.name for node in bridge.nodes if node.support}
    post = member.role != CHORD and bool(supports & {member.start, member.end})
    strut = hogging > 0 or post
    sizes = list(_chords("strut" if strut else "tie", strut) if strut or hogging else _webs())
    start, end = (bridge.nodes[bridge.layout.node_index(name)] for name in (member.start, member.end))
    area = (member.area or 0) * (_TIE if hogging < 0 else _STRUT if strut else _WEB)
    radius = 12 * math.hypot(end.x - start.x, end.y - start.y) / _SLENDEREST
    return next((own for own in sizes if properties(own).area >= area and properties(own).r_in >= radius), sizes[-1])


def with_parts(bridge: Bridge) -> Bridge:
    """An example span with the lightest of a few sections for each member, and a concrete deck on stringers."""
    chosen = [_section(bridge, *pair) for pair in zip(bridge.members, bridge.hogging, strict=True)]
    sections = sorted(set(chosen), key=lambda section: section.name)
    rusted = bridge.members[0].name
    parts = Parts(
        [replace(section, parts=()) for section in sections],
        [part for section in sections for part in section.parts if isinstance(part, SectionPart)],
        [
            MemberDetail(member.name, section.name, "Fair" if member.name == rusted else "Good")
            for member, section in zip(bridge.members, chosen, strict=True)
        ],
        [MemberLoss(rusted, "flanges", 0.1)],
        FLOOR,
        BEAMS,
    )
    areas = [round(properties(section).area, 1) for section in chosen]
    return replace(
        bridge, members=[replace(m, area=a) for m, a in zip(bridge.members, areas, strict=True)], parts=parts
    )
