"""One member's fasteners, sorted into lines. Points here are in the member's own coordinates, (u, v)."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import Fasteners
from panelpoint.gusset.layout.model import Connection, Point
from panelpoint.gusset.layout.plate import SAME, Steel, convex, grown, tidied
from panelpoint.gusset.layout.stagger import stagger_allowance
from panelpoint.quantity import quantity_of

IN_LINE = 0.25  # of a diameter; holes no farther apart than this across the member are in one line


class Group:
    """`lines` run from the member's right to its left, and each from the work point outward.

    As in the guidance, the last row is the one nearest the work point, where the whole force is in the plate.
    """

    def __init__(self, member: Connection) -> None:
        self.member, self.name, self.diameter, self.axis = member, member.name, member.diameter, member.axis
        self.holes = member.holes
        self.places = sorted((self.axis.local(hole.at) for hole in self.holes), key=lambda place: place[1])
        lines = [[self.places[0]]]
        for before, place in pairwise(self.places):
            if place[1] - before[1] > IN_LINE * self.diameter + SAME:
                lines.append([])
            lines[-1].append(place)
        self.lines = [sorted(line) for line in lines]
        self.last_row, self.first_row = min(self.places)[0], max(self.places)[0]
        self.right, self.left = self.places[0][1], self.places[-1][1]
        self.hull = convex([hole.at for hole in self.holes])
        self.area = grown(self.hull)
        self.outward, self.inward = self.axis.point(1, 0), self.axis.point(-1, 0)

    @property
    def gage(self) -> float:
        return tidied(self.left - self.right)

    @property
    def inner(self) -> list[Point]:
        """The hole of each line that is nearest the work point."""
        return [line[0] for line in self.lines]

    @property
    def pitch(self) -> float:
        """The least along any line; infinite for a single row."""
        return min((b[0] - a[0] for line in self.lines for a, b in pairwise(line)), default=math.inf)

    def turn_to(self, other: "Group") -> float:
        """The angle counterclockwise to another member, from 0 up to 360."""
        return round(other.member.angle - self.member.angle, 9) % 360

    def fasteners(self, steel: Steel) -> Fasteners:
        """The least pitch and the least end distance stand for all."""
        ends = [steel.to_edge(self.axis.point(*line[-1]), self.outward) for line in self.lines]
        pitch = self.pitch if math.isfinite(self.pitch) else self._room_behind(steel)
        return Fasteners(
            count=len(self.holes),
            diameter=self.diameter,
            # Past these limits, bearing no longer depends on the distance.
            pitch=min(tidied(pitch), quantity_of(q.Spacing).high),
            length=tidied(self.first_row - self.last_row),
            end_count=len(self.lines),
            end_distance=min(tidied(min(math.dist(*end) for end in ends)), quantity_of(q.EndDistance).high),
        )

    def _room_behind(self, steel: Steel) -> float:
        """In place of a single row's pitch: the way to the next hole or edge, toward which compression bears."""
        others = [self.axis.local(hole.at) for hole in steel.holes if hole.member != self.name]
        holes = [u - x for u, v in self.places for x, y in others if x < u and abs(y - v) < self.diameter / 2]
        edges = [math.dist(*steel.to_edge(hole.at, self.inward)) + self.diameter / 2 for hole in self.holes]
        return min(holes + edges)


class Chain(NamedTuple):
    """A tear from hole to hole across a member. `stagger` is the sum of its allowances."""

    holes: tuple[Point, ...]
    stagger: float

    def deduction(self, width: float) -> float:
        return len(self.holes) * width - self.stagger

    def to(self, hole: Point) -> "Chain":
        (u, v), (x, y) = self.holes[-1], hole
        return Chain((*self.holes, hole), self.stagger + stagger_allowance.plain(abs(x - u), y - v))


def worst_chain(holes: Sequence[Point], width: float, open_ends: tuple[bool, bool], *, frees: bool) -> Chain:
    """The chain that takes most from a section, through some of `holes`, which are in order across the member.

    It starts and ends at the outer holes, unless that end is open and so runs straight on. A chain that `frees`
    the fasteners leaves none of them on the work point's side.
    """

    def clears(passed: Sequence[Point], a: Point, b: Point) -> bool:
        slope = (b[0] - a[0]) / (b[1] - a[1]) if a != b else 0
        return not frees or all(u >= a[0] + slope * (v - a[1]) - SAME for u, v in passed)

    best: list[Chain] = []  # that ends at each hole
    for n, hole in enumerate(holes):
        chains = [chain.to(hole) for m, chain in enumerate(best) if clears(holes[m + 1 : n], holes[m], hole)]
        if n == 0 or (open_ends[0] and clears(holes[:n], hole, hole)):
            chains.append(Chain((hole,), 0))
        best.append(max(chains, key=lambda chain: round(chain.deduction(width), 6)))
    ended = [
        chain
        for n, chain in enumerate(best)
        if n == len(holes) - 1 or (open_ends[1] and clears(holes[n + 1 :], holes[n], holes[n]))
    ]
    return max(ended, key=lambda chain: round(chain.deduction(width), 6))
