"""A joint with measured lengths: what its inputs fix, which is all but the plate's outline."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import shapely

from panelpoint.gusset.check import Case, Check
from panelpoint.gusset.geometry import WHITMORE_ANGLE
from panelpoint.gusset.joint import Block, ChordSplice, Joint, Member, Section, Sense
from panelpoint.gusset.rating import JointRating
from panelpoint.gusset.resistance import LimitState, Strength
from panelpoint_xl.report.canvas import (
    BLACK,
    BLUE,
    GRAY,
    NAVY,
    PLATE,
    RED,
    STEEL,
    WHITE,
    Drawing,
    Point,
    Side,
    between,
    direction,
    moved,
    short,
)
from panelpoint_xl.report.truss import RATING, color_of

_SPREAD = math.tan(math.radians(WHITMORE_ANGLE))
_MARGIN = 2.0  # in, from the outer fasteners to the edge of a member as it is drawn
_STUB = 10.0  # in, of each member past its connection
_SKETCH, _BOLD = 135, 2.2  # points
_MOST_DRAWN = 40  # rows or lines of fasteners
_SCHEMATIC = "The dimensions are as input; the fastener pattern is schematic."


def case_of(check: Check) -> Case:
    assert check.case
    return check.case


def strength_of(check: Check) -> Strength:
    assert check.strength
    return check.strength


class _Placed(NamedTuple):
    member: Member
    gage: float

    @property
    def half(self) -> float:
        return self.gage / 2 + _MARGIN

    def point(self, along: float, across: float) -> Point:
        return moved(moved((0, 0), direction(self.member.angle), along), direction(self.member.angle + 90), across)

    def box(self, start: float, end: float, half: float) -> list[Point]:
        return [self.point(*at) for at in ((start, -half), (end, -half), (end, half), (start, half))]


def _gage(member: Member) -> float:
    width = member.whitmore_width
    return max(width - 2 * member.fasteners.length * _SPREAD, 0.35 * width) if member.gage is None else member.gage


def _outline(drawing: Drawing, joint: Joint) -> Iterator[tuple[_Placed, float, float]]:
    """The plate and its members. Gives where each member's connection starts and ends."""
    members = [_Placed(member, _gage(member)) for member in joint.members]
    starts = _set_backs(members)
    placed = [(own, (start := starts[own.member.name]), start + own.member.fasteners.length) for own in members]
    covered = [corner for own, _, end in placed for corner in own.box(0, end + _MARGIN, own.half + _MARGIN)]
    hull = shapely.MultiPoint(covered).convex_hull
    drawing.polygon([(x, y) for x, y in shapely.get_coordinates(hull).tolist()], PLATE, NAVY)
    for own, start, end in placed:
        drawing.polygon(own.box(start - _MARGIN, end + _STUB, own.half), STEEL, GRAY, 0.5)
        drawing.line([(0, 0), own.point(end + _STUB + _MARGIN, 0)], GRAY, 0.4, dashed=True)
    drawing.dot((0, 0))
    return iter(placed)


def _set_backs(members: list[_Placed]) -> dict[str, float]:
    """How far out each connection starts, so that no two members overlap. The wider of two keeps its place."""
    starts = {own.member.name: 2 * _MARGIN for own in members}
    for wide, narrow in combinations(sorted(members, key=lambda own: -own.half), 2):
        cos, sin = direction(narrow.member.angle - wide.member.angle)
        if cos >= -0.9 and abs(sin) > 0.1:
            clear = (wide.half + narrow.half * abs(cos)) / abs(sin) + 1.5 * _MARGIN
            starts[narrow.member.name] = max(starts[narrow.member.name], clear)
    return starts


def _name(drawing: Drawing, own: _Placed, end: float, *lines: str) -> None:
    x, y = direction(own.member.angle)
    side: Side = ("right" if x > 0 else "left") if abs(x) > 0.35 else "above" if y > 0 else "below"
    lift = 4 * len(lines) * round(y) if side in ("left", "right") else 0
    text = "\n".join([f"{short(own.member.location, 30)}, {own.member.angle:.4g}°", *lines])
    drawing.text(own.point(end + _STUB + _MARGIN, 0), text, side, BLACK, offset=(0, lift))


def joint(rating: JointRating, height: float = 230) -> Drawing:
    drawing = Drawing(
        "The joint, with each member's unfactored forces (kip, tension positive), least inventory rating and number of "
        "fasteners. The connection lengths are to one scale; the outlines are schematic.",
        height,
    )
    case = case_of(rating.governing)
    for own, start, end in _outline(drawing, case.joint):
        member, live = own.member, case.load.forces[own.member.name]
        found = (c.rating(rating.inventory.live_factor) for c in rating.checks if c.location == member.location)
        least = min((factor for factor in found if factor is not None), default=None)
        color = GRAY if least is None else color_of(least, RATING, drawing)
        drawing.polygon(own.box(start, end, own.gage / 2), f"{color}40", color, 1.2)
        drawing.text(between(own.point(start, 0), own.point(end, 0)), f"{member.fasteners.count:g}", backed=True)
        forces = f"DC {member.dc:z,.5g}, DW {member.dw:z,.5g}", f"live {live.tension:z,.5g} / {live.compression:z,.5g}"
        _name(drawing, own, end, *forces, *([] if least is None else [f"RF {least:.2f}"]))
    return drawing


def sketch(check: Check) -> Drawing:
    """The plane of one check."""
    place, state = case_of(check).place, check.limit_state
    if isinstance(place, Section) and place.block:
        return _block(place.block, None, f"The block that {', '.join(map(short, place.members))} tear out together.")
    if not isinstance(place, Member):
        return _cut(case_of(check).joint, place)
    if state is LimitState.BLOCK_SHEAR:
        number = weakest_block(check)
        return _block(place.blocks[number], place, f"Block {number + 1}. {_SCHEMATIC}")
    if state in (LimitState.YIELD, LimitState.FRACTURE, LimitState.BUCKLING):
        return _whitmore(check, place)
    drawing = Drawing(f"The connection of {short(place.location)}. {_SCHEMATIC}", _SKETCH)
    group, gage = place.fasteners, _gage(place)
    if state is LimitState.PARTIAL_SHEAR and (plane := place.partial_plane):
        start = (-_MARGIN, gage / 2 + _MARGIN)
        drawing.line([start, end := moved(start, direction(plane.angle), plane.length)], RED, _BOLD)
        drawing.dimension(start, end, f"{plane.length:.5g} in, at {plane.angle:.4g}° to the member")
        _fasteners(drawing, place, gage, check.sense)
        return drawing
    _fasteners(drawing, place, gage, check.sense, RED)
    drawing.dimension((0, gage / 2), (group.length, gage / 2), f"L = {group.length:.5g} in")
    drawing.key(RED, f"{group.count:g} fasteners of {group.diameter:g} in, at a pitch of {group.pitch:.4g} in", "dot")
    return drawing


def weakest_block(check: Check) -> int:
    """Of the member's blocks, from 0."""
    work, place = strength_of(check).working, case_of(check).place
    assert isinstance(place, Member)
    return min(range(len(place.blocks)), key=lambda n: work[f"R_bs_{n + 1}"]) if len(place.blocks) > 1 else 0


def _fasteners(drawing: Drawing, member: Member, gage: float, sense: Sense, fill: str = WHITE) -> None:
    """From the innermost row at x = 0, with the member to the right."""
    group = member.fasteners
    rows = min(round(group.length / group.pitch) + 1, _MOST_DRAWN)
    lines = min(max(round(group.end_count or group.count / rows), 1), _MOST_DRAWN)
    for x in (group.length * row / max(rows - 1, 1) for row in range(rows)):
        for y in (gage * (line / (lines - 1) - 0.5) if lines > 1 else 0 for line in range(lines)):
            drawing.circle((x, y), group.diameter / 2, fill, GRAY)
    tip = (group.length + (group.end_distance or _MARGIN) + _MARGIN, 0)
    far = moved(tip, (max(group.length, gage) / 3, 0))
    tail, head = (tip, far) if sense is Sense.TENSION else (far, tip)
    drawing.arrow(tail, head, width=1.4)
    drawing.text(far, sense.name.lower(), "right")


def _block(block: Block, member: Member | None, caption: str) -> Drawing:
    """One shear plane lies on the outer line of fasteners, and the tension plane then runs to the plate's edge."""
    drawing, half = Drawing(caption, _SKETCH), block.tension_length / 2
    reach = member.fasteners.length + (member.fasteners.end_distance or 0) if member else 0
    planes = 2 if block.shear_length > 1.5 * reach else 1
    length = block.shear_length / planes
    edge = 0 if planes == 2 else min(_MARGIN, half)
    top, bottom = half - edge / 2, -half - edge / 2
    drawing.rectangle((0, bottom), (length, top), PLATE, "")
    for y in (top, bottom)[:planes]:
        drawing.line([(0, y), (length, y)], RED, _BOLD)
    drawing.line([(0, bottom), (0, top)], BLUE, _BOLD)
    if member:
        _fasteners(drawing, member, 2 * top, Sense.TENSION)
    total = f"{block.shear_length:.5g} in{' in all' * (planes > 1)}, {block.shear_holes:g} holes"
    drawing.dimension((0, top), (length, top), f"shear: {total}", color=RED)
    tension = f"tension: {block.tension_length:.5g} in,\n{block.tension_holes:g} holes"
    drawing.text((0, 0), tension, "left", BLUE, offset=(-3, 0))
    return drawing


def _whitmore(check: Check, member: Member) -> Drawing:
    drawing = Drawing(f"The Whitmore section of {short(member.location)}. {_SCHEMATIC}", _SKETCH)
    gage, half, length = _gage(member), member.whitmore_width / 2, member.fasteners.length
    _fasteners(drawing, member, gage, check.sense)
    for side in (-1, 1):
        spread = min(gage / 2 + length * _SPREAD, half)
        corner = length - max(spread - gage / 2, 0) / _SPREAD, side * spread
        drawing.line([(length, side * gage / 2), corner, (0, side * spread)], BLACK, 0.6, dashed=True)
    drawing.line([(0, -half), (0, half)], RED, _BOLD)
    holes = f", {member.whitmore_holes:g} holes" if check.sense is Sense.TENSION else ""
    drawing.key(RED, f"Whitmore section: W = {member.whitmore_width:.5g} in{holes}")
    work = strength_of(check).working
    lengths = {"L1": ("L_1", half), "L2": ("L_2", 0), "L3": ("L_3", -half)} if "L_3" in work else {"Lmid": ("L_b", 0)}
    for name, (symbol, y) in lengths.items() if check.limit_state is LimitState.BUCKLING else ():
        drawing.line([(0, y), (-work[symbol], y)], BLUE, _BOLD)
        drawing.text((-work[symbol], y), f"{name} = {work[symbol]:.5g} in", "left", BLUE)
    return drawing


def _cut(joint: Joint, cut: Section | ChordSplice) -> Drawing:
    drawing = Drawing(
        f"Free body of {short(cut.location, 40)}. Its direction is as input; its place is schematic.", _SKETCH + 15
    )
    line = cut.angle if isinstance(cut, Section) else cut.angle + 90
    placed, side = list(_outline(drawing, joint)), 0.0
    for own, start, end in placed:
        _name(drawing, own, end)
        if own.member.name in cut.members:
            drawing.polygon(own.box(start, end, own.gage / 2), f"{BLUE}60", BLUE)
            side += direction(own.member.angle - line)[1]
    along = [own.half for own, _, _ in placed if abs(direction(own.member.angle - line)[1]) < 0.3]
    middle = moved((0, 0), direction(line + 90), math.copysign(max(along, default=0), side) * isinstance(cut, Section))
    reach = cut.length / 2 if isinstance(cut, Section) else max(own.half for own, _, _ in placed) * 2
    drawing.line([moved(middle, direction(line), sign * reach) for sign in (-1, 1)], RED, _BOLD)
    drawing.key(RED, f"{cut.length:.5g} in, {cut.holes:g} holes" if isinstance(cut, Section) else "the splice")
    drawing.key(f"{BLUE}60", "members in the free body", "area")
    return drawing
