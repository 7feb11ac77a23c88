"""Partial shear planes: beside a member, along the fastener line of the member next to it, or in the corroded
band between that line and the member."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import PartialPlane
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.lines import LOST
from panelpoint.gusset.layout.plate import SAME, STEP, Cut, Steel, offsets_to_try, reach, tidied
from panelpoint.quantity import quantity_of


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
    return sorted(
        _paths(steel, group, others),
        key=lambda path: round(steel.yield_force(path.cut) / geometry.component(path.angle, 0), 5),
    )


def _paths(steel: Steel, group: Group, others: Sequence[Group]) -> Iterator[PartialPath]:
    neighbors: dict[int, tuple[float, Group]] = {}  # on the left (1) and on the right (-1)
    for side in (1, -1):
        turns = [(side * group.turn_to(other) % 360, other) for other in others]
        if within := [(turn, other) for turn, other in turns if 0 < turn < 180]:
            neighbors[side] = min(within, key=lambda pair: pair[0])

    for side, (angle, neighbor) in neighbors.items():
        if angle <= quantity_of(q.AcuteAngle).high:
            far = neighbors[-side][1] if -side in neighbors else None
            if cuts := list(_planes(steel, group, neighbor, far, side)):
                yield PartialPath(neighbor.name, tidied(angle), min(cuts, key=lambda c: round(steel.yield_force(c), 4)))


def _near_line(neighbor: Group, side: int) -> np.ndarray:
    """The outermost hole of a neighbor's line that faces the member."""
    return np.array(neighbor.axis.point(*neighbor.lines[0 if side > 0 else -1][-1]))


def _planes(steel: Steel, group: Group, neighbor: Group, far: Group | None, side: int) -> Iterator[Cut]:
    """Along the neighbor's line, and then the weakest plane beside it that has lost section, if any has.

    The MBE's plane is the fastener line, so a sound one beside it is not taken for being a little shorter.
    """
    start, facing = _near_line(neighbor, side), neighbor.axis.point(0, -side)
    band = ((np.array([hole.at for hole in group.holes]) - start) @ facing).min() * steel.corroded
    offsets = offsets_to_try((steel.turns - start) @ facing, max(band, 0), STEP / 2)
    lines = steel.lines(start + np.outer(offsets, facing), neighbor.outward)
    line, inner, outer = lines.spans()
    order = np.lexsort((np.maximum(inner, -outer), line))  # past a notch, only the stretch beside the holes counts
    nearest = order[np.diff(line[order], prepend=-1) > 0]
    lines, inner, outer = lines.only(line[nearest]), inner[nearest], outer[nearest]
    if far and abs(closing := np.dot(neighbor.outward, across := far.axis.point(0, side))) > SAME:
        met = (_near_line(far, -side) - lines.origins) @ across / closing
        inner = np.where(met < (outer - STEP if closing > 0 else 0), np.maximum(inner, met), inner)

    def cut(n: int) -> Cut:
        return steel.cut([(lines.point(n, outer[n]), lines.point(n, inner[n]))], neighbor.diameter)

    if reach(lines.point(0, 0), neighbor.inward, group.area) < -inner[0] - SAME:
        return  # it runs into the member itself, as beside a chord, and so does not cut it free
    yield cut(0)
    measures = lines.between(inner, outer)
    lost = np.flatnonzero(measures[:, LOST].max(axis=1) > 10 * SAME)
    if len(lost):
        yield cut(int(lost[steel.strengths(measures[lost])[0].argmin()]))
