"""The paths along which a member in tension could tear its fasteners out of the plate."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, product
from typing import NamedTuple

from panelpoint.gusset.joint import Block
from panelpoint.gusset.layout.group import IN_LINE, Chain, Group, worst_chain
from panelpoint.gusset.layout.plate import Cut, Segment, Steel


@dataclass(frozen=True)
class BlockPath:
    name: str
    shear: Cut
    tension: Cut

    @property
    def block(self) -> Block:
        return Block(self.shear.length, self.shear.holes, self.tension.length, self.tension.holes)


class _Piece(NamedTuple):
    """One piece of plate that comes away."""

    shear: list[Segment]
    tension: list[Segment]
    stagger: float


# Whether the tension plane runs on to the member's right and to its left, in place of a shear plane there.
_SIDES = {(False, False): "outer lines", (False, True): "left edge", (True, False): "right edge", (True, True): "edges"}


def block_paths(steel: Steel, group: Group) -> Iterator[BlockPath]:
    """Every path that frees all the fasteners in one piece, or in two with a strip left between two lines.

    Each side of the whole shears along its outer line, or tears on to the free edge. Where the last holes of the
    lines are staggered, the tension plane is taken both from hole to hole and straight across the last row.
    """
    inner, count, across = group.inner, len(group.lines), group.axis.point(0, 1)
    staggered = max(inner)[0] - group.last_row > IN_LINE * group.diameter

    @cache
    def piece(first: int, last: int, to_right: bool, to_left: bool, straight: bool) -> _Piece | None:
        holes = inner[first:last]
        if straight:
            chain = Chain(((min(holes)[0], holes[0][1]), (min(holes)[0], holes[-1][1])), 0)
        else:
            chain = worst_chain(holes, steel.hole_width(group.diameter), (to_right, to_left), frees=True)
        points = [group.axis.point(*hole) for hole in chain.holes]
        if not all(map(steel.holds, points)):
            return None
        found = _Piece([], list(pairwise(points)), chain.stagger)
        for corner, to_edge, side in ((points[0], to_right, -1), (points[-1], to_left, 1)):
            planes, direction = (found.tension, group.axis.point(0, side)) if to_edge else (found.shear, group.outward)
            planes.append(steel.to_edge(corner, direction))
        return found

    seen = set()
    splits = [0, *range(count - 1, 0, -1)]
    for split, (to_right, to_left), straight in product(splits, _SIDES, (False, True)[: 1 + staggered]):
        if to_right and to_left and not split:
            continue  # that is net fracture, on a wider section than Whitmore's
        spans = (
            [(0, split, to_right, False), (split, count, False, to_left)] if split else [(0, count, to_right, to_left)]
        )
        pieces = [found for span in spans if (found := piece(*span, straight))]
        if len(pieces) < len(spans):
            continue
        shear = steel.cut((plane for part in pieces for plane in part.shear), group.diameter)
        stagger = sum(part.stagger for part in pieces)
        tension = steel.cut((plane for part in pieces for plane in part.tension), group.diameter, across, stagger)
        if (key := (split, to_right, to_left, shear.length, shear.holes, tension.length, tension.holes)) not in seen:
            seen.add(key)
            yield BlockPath(path_name(to_right, to_left, split, count) + ", straight" * straight, shear, tension)


def path_name(to_right: bool, to_left: bool, split: int, lines: int) -> str:
    """`split` counts the lines on the right of a strip. The name numbers them from the left, as a pattern does."""
    return _SIDES[to_right, to_left] + (f", split {lines - split}-{lines - split + 1}" if split else "")
