"""Partial shear planes: beside a member, along the fastener line of the member next to it, or in the corroded
band between that line and the member."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import PartialPlane
from panelpoint.gusset.layout.following import Following, following
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.lines import LOST, Lines
from panelpoint.gusset.layout.plate import SAME, STEP, Cut, Steel, offsets_to_try, reach, tidied
from panelpoint.provision import cos_deg
from panelpoint.quantity import quantity_of

_STEEPEST = quantity_of(q.AcuteAngle).high


@dataclass(frozen=True)
class PartialPath:
    beside: str
    angle: float
    cut: Cut

    @property
    def plane(self) -> PartialPlane:
        return PartialPlane(self.cut.length, self.angle)


def partial_paths(steel: Steel, group: Group, others: Sequence[Group]) -> list[PartialPath]:
    """On each side that has one, from the plate's edge to the fastener line on the other side. The weaker is first."""
    return sorted(_paths(steel, group, others), key=lambda path: _strength(steel, path))


def _strength(steel: Steel, path: PartialPath) -> float:
    """In proportion to the member's force that shears the plane."""
    return round(steel.yield_force(path.cut) / geometry.component(path.angle, 0), 4)


def _paths(steel: Steel, group: Group, others: Sequence[Group]) -> Iterator[PartialPath]:
    neighbors: dict[int, tuple[float, Group]] = {}  # on the left (1) and on the right (-1)
    for side in (1, -1):
        turns = [(side * group.turn_to(other) % 360, other) for other in others]
        if within := [(turn, other) for turn, other in turns if 0 < turn < 180]:
            neighbors[side] = min(within, key=lambda pair: pair[0])

    for side, (angle, neighbor) in neighbors.items():
        if angle <= _STEEPEST:
            far = neighbors[-side][1] if -side in neighbors else None
            paths = [
                PartialPath(neighbor.name, tidied(angle), cut) for cut in _planes(steel, group, neighbor, far, side)
            ]
            if paths:
                paths += _along_patches(steel, group, neighbor, far, side) if steel.layout.patches else ()
                yield min(paths, key=lambda path: _strength(steel, path))


def _near_line(neighbor: Group, side: int) -> np.ndarray:
    """The outermost hole of a neighbor's line that faces the member."""
    return np.array(neighbor.axis.point(*neighbor.lines[0 if side > 0 else -1][-1]))


def _stretches(
    lines: Lines, beside: np.ndarray, far: Group | None, side: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The number of each line that meets the plate, with its places on the far member's line and on the edge.

    Past a notch, only the stretch nearest the place `beside` the neighbor's holes counts.
    """
    line, inner, outer = lines.spans()
    order = np.lexsort((np.maximum(inner - beside[line], beside[line] - outer), line))
    nearest = order[np.diff(line[order], prepend=-1) > 0]
    line, inner, outer = line[nearest], inner[nearest], outer[nearest]
    if far:
        closing = lines.directions[line] @ (across := far.axis.point(0, side))
        met = (_near_line(far, -side) - lines.origins[line]) @ across / np.where(abs(closing) > SAME, closing, np.nan)
        inner = np.where(met < np.where(closing > 0, outer - STEP, beside[line]), np.maximum(inner, met), inner)
    return line, inner, outer


def _along_patches(steel: Steel, group: Group, neighbor: Group, far: Group | None, side: int) -> Iterator[PartialPath]:
    """The weakest plane that follows a patch between the two members' fasteners, at its own angle to the member."""
    lines, lengths = following(steel, neighbor.outward)
    own, beside = (side * lines.left_of(np.array([hole.at for hole in one.holes])) for one in (group, neighbor))
    cosines = lines.directions @ group.outward
    between = (own.max(axis=1) <= 0) & (beside.min(axis=1) >= 0) & (cosines >= cos_deg(_STEEPEST))
    lines, lengths, cosines = lines.only(between), lengths[between], cosines[between]
    first_hole = ((_near_line(neighbor, side) - lines.origins) * lines.directions).sum(axis=1)
    line, inner, outer = _stretches(lines, first_hole, far, side)
    lines = lines.only(line)
    if (held := Following(lines, lengths[line]).hold(inner, outer)).any():
        n = int(np.where(held, steel.strengths(lines.between(inner, outer))[0] / cosines[line], np.inf).argmin())
        cut = steel.cut([(lines.point(n, outer[n]), lines.point(n, inner[n]))], neighbor.diameter)
        yield PartialPath(neighbor.name, tidied(math.degrees(math.acos(min(cosines[line[n]], 1)))), cut)


def _planes(steel: Steel, group: Group, neighbor: Group, far: Group | None, side: int) -> Iterator[Cut]:
    """Along the neighbor's line, and then the weakest plane beside it that has lost section, if any has.

    The MBE's plane is the fastener line, so a sound one beside it is not taken for being a little shorter.
    """
    start, facing = _near_line(neighbor, side), neighbor.axis.point(0, -side)
    band = ((np.array([hole.at for hole in group.holes]) - start) @ facing).min() * steel.corroded
    offsets = offsets_to_try((steel.turns - start) @ facing, max(band, 0), STEP / 2)
    lines = steel.lines(start + np.outer(offsets, facing), neighbor.outward)
    line, inner, outer = _stretches(lines, np.zeros(len(lines)), far, side)
    lines = lines.only(line)

    def cut(n: int) -> Cut:
        return steel.cut([(lines.point(n, outer[n]), lines.point(n, inner[n]))], neighbor.diameter)

    if reach(lines.point(0, 0), neighbor.inward, group.area) < -inner[0] - SAME:
        return  # it runs into the member itself, as beside a chord, and so does not cut it free
    yield cut(0)
    measures = lines.between(inner, outer)
    lost = np.flatnonzero(measures[:, LOST].max(axis=1) > 10 * SAME)
    if len(lost):
        yield cut(int(lost[steel.strengths(measures[lost])[0].argmin()]))
