"""The blocks that two neighboring members could tear out together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress, pairwise

import numpy as np
import shapely

from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout.band import foreign_holes, rows_behind
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.model import Axis, Point, Role
from panelpoint.gusset.layout.plate import FAR, SAME, Steel, tidied
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.tears import Backs, Flank, as_cuts, torn, weakest
from panelpoint.gusset.methods import Method
from panelpoint.quantity import quantity_of

WIDEST = 120  # degrees between two members that can take a block together
TURN = 15  # degrees, at the most, between the directions in which it is tried


def neighbors(groups: Sequence[Group]) -> Iterator[tuple[Group, Group]]:
    """Each two that can take a block together, the one on the right first."""
    for right in groups:
        turns = [(right.turn_to(other), n) for n, other in enumerate(groups) if right.turn_to(other)]
        between, number = min(turns, default=(math.inf, 0))
        left = groups[number]
        if between <= WIDEST + SAME and Role.BEARING not in (right.member.role, left.member.role):
            yield right, left


def shared_blocks(
    steel: Steel, groups: Sequence[Group], right: Group, left: Group, method: Method
) -> Iterator[SectionPath]:
    """For each direction between two neighbors, the weakest block that holds no other's fasteners.

    Its back runs behind both last rows, by the shortest way. Its flanks are those of each member's own blocks.
    """
    count = math.ceil((between := right.turn_to(left)) / TURN - SAME)
    angles = [tidied(right.member.angle + between * (n + 0.5) / count) % 360 for n in range(count)]
    foreign = foreign_holes([group for group in groups if group not in (right, left)])
    rows = [rows_behind(steel, own, [group for group in groups if group is not own]) for own in (right, left)]
    pairs = _row_pairs(right.last_row - rows[0], left.last_row - rows[1])
    ways = [_back(right, rows[0][one], left, rows[1][other]) for one, other in pairs]

    points = np.array([[*way, *[way[-1]] * (4 - len(way))] for way in ways])
    runs = np.diff(points, axis=1).reshape(-1, 2)
    lengths = np.linalg.norm(runs, axis=1)
    directions = np.where(lengths[:, None] > SAME, runs / np.maximum(lengths, SAME)[:, None], right.outward)
    lines = steel.lines(points[:, :-1].reshape(-1, 2), directions)
    outward = np.stack([points[:, -1] + FAR * np.array(left.outward), points[:, 0] + FAR * np.array(right.outward)], 1)
    areas = shapely.buffer(shapely.polygons(np.concatenate([points, outward], axis=1)), -SAME)
    usable = (lines.to_edge(0) > lengths).reshape(-1, 3).all(axis=1)
    usable &= ~shapely.intersects(areas, shapely.multipoints(foreign))
    if not usable.any():
        return

    legs, ways, (ones, others) = lines.between(0, lengths), list(compress(ways, usable)), pairs[usable].T
    flanks = Flank(steel, right, -1, rows[0], foreign), Flank(steel, left, 1, rows[1], foreign)
    names, diameter = (right.name, left.name), max(right.diameter, left.diameter)
    for angle in angles:
        pull = Axis.at(angle).point(1, 0)
        tears = torn(legs, directions, pull).reshape(len(usable), 3, 2, -1).sum(axis=1)
        backs = Backs(tears[usable], ones, others, np.zeros(len(ones), dtype=bool))
        for back, one, other, tear in weakest(steel, backs, flanks, pull, {method: np.inf}):
            around = [*flanks[0].legs(ones[back], one), *pairwise(ways[back]), *flanks[1].legs(others[back], other)]
            shear, tension = as_cuts(steel, tear, around, pull, diameter)
            shear = replace(shear, length=max(shear.length, quantity_of(q.Width).low))
            yield SectionPath(" + ".join(names), angle, names, shear, tension, diameter, is_block=True)


def _row_pairs(right: np.ndarray, left: np.ndarray) -> np.ndarray:
    """From each member's depths: either tension plane moves back alone, or both do about as far."""
    alone = [*((n, 0) for n in range(len(right))), *((0, n) for n in range(len(left)))]
    together = [*enumerate(np.abs(right[:, None] - left).argmin(axis=1).tolist())]
    together += [(one, other) for other, one in enumerate(np.abs(left[:, None] - right).argmin(axis=1).tolist())]
    return np.array(sorted({*alone, *together}))


def _back(right: Group, right_row: float, left: Group, left_row: float) -> list[Point]:
    """From the right member's far corner to the left one's, as a string that is pulled tight behind all four."""
    first, *inner, last = (
        group.axis.point(row, line)
        for group, row in ((right, right_row), (left, left_row))
        for _, line in (group.inner[0], group.inner[-1])
    )

    def leftward(start: Point, end: Point, point: Point) -> float:
        return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])

    def string(start: Point, end: Point, points: list[Point]) -> list[Point]:
        behind = [point for point in points if leftward(start, end, point) > SAME]
        if not behind:
            return [start]
        peg = max(behind, key=lambda point: leftward(start, end, point))
        return [*string(start, peg, behind), *string(peg, end, behind)]

    return [*string(first, last, inner), last]
