"""The joint of a gusset workbook with measured lengths: what its inputs fix, which is all but the plate's outline."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import shapely

from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import (
    BLACK,
    GREY,
    NAVY,
    PLATE,
    STEEL,
    Drawing,
    Point,
    Side,
    between,
    direction,
    moved,
    short,
)
from panelpoint_xl.report.drawings import number, optional_number
from panelpoint_xl.report.truss import RATING, colour_of
from panelpoint_xl.templates.readers.gusset_names import MEMBER, SECTION

KINDS = ("gusset_fhwa_lrfr", "gusset_fhwa_lfr", "gusset_mbe")

_SPREAD = math.tan(math.radians(30))
_MARGIN = 2.0  # in, from the outer fasteners to the edge of a member as it is drawn
_STUB = 10.0  # in, of each member past its connection


class _Member(NamedTuple):
    number: int
    angle: float
    length: float
    gage: float
    whitmore: float

    @property
    def half(self) -> float:
        return self.gage / 2 + _MARGIN

    def point(self, along: float, across: float) -> Point:
        return moved(moved((0, 0), direction(self.angle), along), direction(self.angle + 90), across)

    def box(self, start: float, end: float, half: float) -> list[Point]:
        return [self.point(*at) for at in ((start, -half), (end, -half), (end, half), (start, half))]


def drawings(result: Recalculation) -> Iterator[Drawing]:
    yield joint(result)


def joint(result: Recalculation) -> Drawing:
    drawing = Drawing(
        "The joint: each member at its angle, with its unfactored forces (kip, tension positive) and least inventory "
        "rating, and its n fasteners, connection length L and Whitmore width W. The lengths L are to one scale; the "
        "outlines and the distances from the work point are schematic.",
        360,
    )
    members = [_member(result, n) for n in MEMBER.numbers if result[f"member_{n}_used"]]
    starts = _set_backs(members)
    covered = [m.box(0, starts[m.number] + m.length + _MARGIN, m.half + _MARGIN) for m in members]
    hull = shapely.MultiPoint([corner for box in covered for corner in box]).convex_hull
    drawing.polygon([(x, y) for x, y in shapely.get_coordinates(hull).tolist()], PLATE, NAVY)
    for member in members:
        start = starts[member.number]
        end = start + member.length + _STUB
        drawing.polygon(member.box(start - _MARGIN, end, member.half), STEEL, GREY, 0.5)
        drawing.line([(0, 0), member.point(end + _MARGIN, 0)], GREY, 0.4, dashed=True)
    for member in members:
        _connection(drawing, result, member, starts[member.number])
    drawing.dot((0, 0))
    _sections(drawing, result)
    return drawing


def _member(result: Recalculation, n: int) -> _Member:
    length, whitmore = number(result, f"member_{n}_length", "in"), number(result, f"member_{n}_width", "in")
    gage = optional_number(result, f"member_{n}_gage", "in")
    if gage is None:
        gage = max(whitmore - 2 * length * _SPREAD, 0.35 * whitmore)
    return _Member(n, number(result, f"member_{n}_angle", "deg"), length, gage, whitmore)


def _set_backs(members: list[_Member]) -> dict[int, float]:
    """How far out each connection starts, so that no two members overlap. The wider of two keeps its place."""
    starts = {member.number: 2 * _MARGIN for member in members}
    for wide, narrow in combinations(sorted(members, key=lambda member: -member.half), 2):
        cos, sin = (abs(part) for part in direction(narrow.angle - wide.angle))
        apart = direction(narrow.angle - wide.angle)[0] < -0.9
        if not apart and sin > 0.1:
            clear = (wide.half + narrow.half * cos) / sin + 1.5 * _MARGIN
            starts[narrow.number] = max(starts[narrow.number], clear)
    return starts


def _connection(drawing: Drawing, result: Recalculation, member: _Member, start: float) -> None:
    n, end = member.number, start + member.length
    rating = optional_number(result, f"place_member_{n}_inventory")
    colour = GREY if rating is None else colour_of(rating, RATING, drawing)
    drawing.polygon(member.box(start, end, member.gage / 2), f"{colour}40", colour, 1.2)
    count = number(result, f"member_{n}_count")
    middle = between(member.point(start, 0), member.point(end, 0))
    drawing.text(
        middle, f"n = {count:g}\nL = {member.length:.5g} in\nW = {member.whitmore:.5g} in", size=7, backed=True
    )

    def force(key: str) -> str:
        return f"{number(result, f'member_{n}_{key}', 'kip'):z,.5g}"

    lines = [
        f"{short(str(result[f'member_{n}_location']), 30)}, {member.angle:.4g}°",
        f"DC {force('dc')}, DW {force('dw')}",
        f"live {force('live_tension')} / {force('live_compression')}",
    ]
    if rating is not None:
        lines += [f"RF {rating:.2f}, {result[f'place_member_{n}_check']}"]
    x, y = direction(member.angle)
    side: Side = ("right" if x > 0 else "left") if abs(x) > 0.35 else "above" if y > 0 else "below"
    lift = 14 * round(y) if side in ("left", "right") else 0
    drawing.text(member.point(end + _STUB + _MARGIN, 0), "\n".join(lines), side, BLACK, offset=(0, lift))


def _sections(drawing: Drawing, result: Recalculation) -> None:
    """A section's place is not an input, so it is listed and not drawn."""
    for n in SECTION.numbers:
        rating = optional_number(result, f"place_cut_{n}_inventory")
        if rating is not None:
            drawing.caption += f" At {short(str(result[f'cut_{n}_location']), 32)}, RF {rating:.2f}."
