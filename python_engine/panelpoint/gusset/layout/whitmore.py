"""The Whitmore section, and the lengths over which the plate beyond it can buckle."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

import shapely
from shapely import LineString
from shapely.geometry.base import BaseGeometry

from panelpoint.gusset import geometry
from panelpoint.gusset.joint import Strut
from panelpoint.gusset.layout.group import Group, worst_chain
from panelpoint.gusset.layout.model import Point
from panelpoint.gusset.layout.plate import FAR, SAME, Cut, Segment, Steel, corners, grown, moved, reach, tidied

MOST_KINK = 30  # degrees; two members within this of a straight line run on from one another


@dataclass(frozen=True)
class Whitmore:
    """`spread` holds the two 30° lines, `ends` the section's left and right ends, and `chain` its worst tear."""

    cut: Cut
    spread: tuple[Segment, Segment]
    ends: Segment
    chain: tuple[Point, ...]


@dataclass(frozen=True)
class Unbraced:
    """`lines` are L1, L2, L3 and Lmid as drawn."""

    strut: Strut
    lines: tuple[Segment, ...]

    @property
    def depth(self) -> float:
        """The length of plate between the member's last row and the next member."""
        return max(self.strut.L_2, self.strut.L_mid or 0)


def whitmore(steel: Steel, group: Group) -> Whitmore:
    """Through the last row, between 30° lines from the outer fasteners of the first row, and cut at the edges."""
    axis, row = group.axis, group.last_row
    # With stagger, the first row is the first fastener of every line that starts within one pitch.
    firsts = [line[-1] for line in group.lines if group.first_row - line[-1][0] < group.pitch - group.diameter / 4]

    def spread(side: int, outer_line: float) -> tuple[Point, float]:
        def width(hole: Point) -> float:
            return side * hole[1] + (geometry.whitmore_width(0, hole[0] - row) / 2 if hole[0] > row else 0)

        start = max(firsts, key=width)
        return axis.point(*start), side * max(width(start), side * outer_line)

    (left_start, left), (right_start, right) = spread(1, group.left), spread(-1, group.right)
    whole = axis.point(row, left), axis.point(row, right)

    def across(segment: Segment) -> list[float]:
        return sorted(axis.local(end)[1] for end in segment)

    # Past a notch, the line may meet the plate again, where this member's force does not go.
    parts = [p for p in steel.clip(whole) if across(p)[0] < group.left + SAME and across(p)[1] > group.right - SAME]
    cut, hole_width = steel.cut(parts, group.diameter), steel.hole_width(group.diameter)
    chain = worst_chain(group.inner, hole_width, (True, True), frees=False)
    torn = tidied((chain.deduction(hole_width) + steel.hole_widths(parts, but=group.name)) / hole_width)
    if torn > cut.holes:
        cut = replace(cut, holes=torn, stagger=tidied(chain.stagger))
    reached = [v for part in parts for v in across(part)]
    ends = axis.point(row, max(reached)), axis.point(row, min(reached))
    tear = tuple(axis.point(*hole) for hole in chain.holes)
    return Whitmore(cut, ((left_start, whole[0]), (right_start, whole[1])), ends, tear)


def in_line(one: Group, other: Group) -> bool:
    return abs(one.turn_to(other) - 180) <= MOST_KINK


def _braces(others: Sequence[Group]) -> Iterator[BaseGeometry]:
    """What holds the plate: the other members' fasteners, whose lines run on across a splice."""
    yield from (group.hull for group in others)
    for pair in combinations(others, 2):
        if in_line(*pair):
            gap = shapely.MultiPoint([group.axis.point(*hole) for group in pair for hole in group.inner]).convex_hull
            if not any(group.area.intersects(gap) for group in others if group not in pair):
                yield gap


def unbraced(steel: Steel, group: Group, section: Whitmore, others: Sequence[Group]) -> Unbraced:
    """From the Whitmore section, along the member, to the first fastener line of another member."""
    braces, inward = list(_braces(others)), group.inward
    held = shapely.union_all([grown(brace) for brace in braces])
    center = group.axis.point(group.last_row, (group.left + group.right) / 2)
    left, right = section.ends

    def to_edge(start: Point) -> float:
        parts = steel.clip((start, moved(start, inward, FAR)))
        return max((math.dist(start, end) for part in parts for end in part), default=0)

    met = reach(center, inward, held)
    middle_length = met if math.isfinite(met) else to_edge(center)
    lines_met = list(_sides_at(braces, moved(center, inward, met))) if math.isfinite(met) else []

    def length(start: Point) -> float:
        if math.isfinite(direct := reach(start, inward, held)):
            return direct
        # It passes beside every group: take the line that the axis met, extended.
        longest = max(to_edge(start), middle_length)
        return min(max((_to_line(start, inward, line) for line in lines_met), default=longest), longest)

    def end_length(end: Point) -> float:
        half = LineString([center, end])
        return 0 if any(other.area.intersects(half) for other in others) else length(end)

    middle = (left[0] + right[0]) / 2, (left[1] + right[1]) / 2
    starts, lengths = (
        (left, center, right, middle),
        (end_length(left), middle_length, end_length(right), length(middle)),
    )
    lines = tuple((start, moved(start, inward, size)) for start, size in zip(starts, lengths, strict=True))
    return Unbraced(Strut(*map(tidied, lengths)), lines)


def _sides_at(braces: Sequence[BaseGeometry], point: Point) -> Iterator[Segment]:
    sides = (side for brace in braces for side in pairwise(corners(brace)))
    return (side for side in sides if LineString(side).distance(shapely.Point(point)) < SAME)


def _to_line(start: Point, direction: Point, line: Segment) -> float:
    (x, y), (dx, dy) = line[0], (line[1][0] - line[0][0], line[1][1] - line[0][1])
    closing = direction[0] * dy - direction[1] * dx
    return max(((x - start[0]) * dy - (y - start[1]) * dx) / closing, 0) if abs(closing) > SAME else math.inf
