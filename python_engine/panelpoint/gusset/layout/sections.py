"""The shear sections of a joint. "Horizontal" is along the chord, at whatever angle that lies."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import numpy as np
import shapely
from shapely import LineString
from shapely.ops import split

from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset.joint import Section
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.model import Axis, Point, Role
from panelpoint.gusset.layout.plate import FAR, SAME, Cut, Segment, Steel, moved, offsets_to_try, tidied
from panelpoint.gusset.layout.whitmore import MOST_KINK, in_line

END_POST = "End post"
_SQUARE_END = 100  # degrees from the chord; an end vertical is within this even where the chord slopes


@dataclass(frozen=True)
class SectionPath:
    """`members` are those that point to its outer side. Holes are counted in those for `diameter`.

    One that `is_block` is torn out toward `angle`: `gross` is then its shear planes, and `net` its tension planes.
    """

    name: str
    angle: float
    members: tuple[str, ...]
    gross: Cut
    net: Cut
    diameter: float
    is_block: bool = False

    @property
    def section(self) -> Section:
        if self.is_block:
            shear = self.gross.length, self.gross.holes, self.diameter
            return Section(self.name, self.angle, self.members, *shear, None, True, self.net.length, self.net.holes)
        lengths = self.gross.length, self.net.holes, self.diameter, self.net.length
        return Section(self.name, self.angle, self.members, *lengths, drawn=True)


class _Line:
    """A line from edge to edge, which may bend at a splice. It faces to its left (`side` 1) or its right (-1).

    The whole shear also crosses the planes for some distance `behind` it.
    """

    def __init__(self, angle: float, side: int, points: Sequence[Point], behind: float = 0) -> None:
        self.behind = behind
        self.angle, self.axis, self.side, self.points = angle % 360, Axis.at(angle), side, points
        self.facing = self.axis.point(0, side)

    def ahead(self, points: Sequence[Point] | np.ndarray) -> np.ndarray:
        """How far each point lies from the line, on the side that it faces."""
        to_local = np.array([self.axis.point(1, 0), self.axis.point(0, 1)])
        (along, across), (u, v) = (to_local @ np.transpose(some) for some in (self.points, points))
        distances: np.ndarray = self.side * (v - np.interp(u, along, across))
        return distances


def sections(steel: Steel, groups: Sequence[Group]) -> Iterator[SectionPath]:
    """Along each outer fastener line of the chord, the vertical and a hip's end post, where some member shears it."""
    chords, verticals = (_of_role(groups, role) for role in (Role.CHORD, Role.VERTICAL))
    horizontal = [_outer_line(chords, side) for side in (1, -1) if chords]
    if verticals:
        vertical = [_outer_line(verticals, side) for side in (1, -1)]
    else:
        vertical = [_across(steel, groups, side) for side in (1, -1) if chords]
    for name, lines, own, words in (
        ("Horizontal", horizontal, chords, {(0, 1): "upper", (0, -1): "lower"}),
        ("Vertical", vertical, verticals, {(-1, 0): "left", (1, 0): "right"}),
    ):
        lines.sort(key=lambda line: -round(float(np.dot(line.facing, next(iter(words)))), 6))
        others = [group for group in groups if group not in own and group.member.role is not Role.BEARING]
        paths = {word: _section(steel, line, others) for word, line in zip(words.values(), lines, strict=False)}
        found = {word: path for word, path in paths.items() if path}
        for word, path in found.items():
            yield replace(path, name=f"{name} {word}" if len(found) > 1 else name)
    for post, side in _end_post(groups):
        if along := _section(steel, _outer_line([post], side), [group for group in groups if group is not post]):
            yield replace(along, name=END_POST)


def _fan(groups: Sequence[Group]) -> list[tuple[float, Group]]:
    """Where a chord ends: each other member with its angle from the chord, either way, the farthest last."""
    chords = [group for group in groups if group.member.role is Role.CHORD]
    others = [group for group in groups if group.member.role in (Role.VERTICAL, Role.DIAGONAL) and len(chords) == 1]
    return sorted((((chords[0].turn_to(own) + 180) % 360 - 180, own) for own in others), key=lambda pair: abs(pair[0]))


def at_an_end(groups: Sequence[Group]) -> bool:
    """Whether a chord ends on a bearing: one that is drawn, or one without which the members could not balance."""
    fan = _fan(groups)
    return bool(fan) and (abs(fan[-1][0]) <= _SQUARE_END or any(g.member.role is Role.BEARING for g in groups))


def _end_post(groups: Sequence[Group]) -> Iterator[tuple[Group, int]]:
    """At a hip, the diagonal that turns back from the chord with other members between, and its side toward them."""
    *between, (turn, post) = _fan(groups) or [(0, groups[0])]
    if not at_an_end(groups) and post.member.role is Role.DIAGONAL and any(turn * own > 0 for own, _ in between):
        yield post, -1 if turn > 0 else 1


def _of_role(groups: Sequence[Group], role: Role) -> list[Group]:
    found = [group for group in groups if group.member.role is role]
    if len(found) > 2 or (len(found) == 2 and not in_line(*found)):
        raise InputError(
            f"members {', '.join(group.name for group in found)} are each a {role.lower()}: there can be one, or two "
            f"within {MOST_KINK}° of a straight line. Make an end post a diagonal"
        )
    return found


def _direction(groups: Sequence[Group]) -> float:
    """That of the first member, turned halfway to any that runs on from it."""
    return groups[0].member.angle + (groups[0].turn_to(groups[-1]) - 180) / 2 * (len(groups) - 1)


def _outer_line(groups: Sequence[Group], side: int) -> _Line:
    """Along one outer fastener line of a member, and on along that of any member in line with it."""
    angle, ahead, behind = _direction(groups), groups[0], groups[-1]
    start = ahead.axis.point(*ahead.inner[-1 if side > 0 else 0])
    points = [moved(start, ahead.inward, FAR), moved(start, ahead.outward, FAR)]
    if behind is not ahead:
        end = behind.axis.point(*behind.inner[0 if side > 0 else -1])
        if Axis.at(angle).local(end)[0] >= Axis.at(angle).local(start)[0]:
            raise InputError(f"the fasteners of members {ahead.name} and {behind.name} run past one another")
        points[:1] = [moved(end, behind.outward, FAR), end, start]
    return _Line(angle, side, points)


def _across(steel: Steel, groups: Sequence[Group], side: int) -> _Line:
    """With no vertical: square to the chord, through its last row on that side, or else through the work point.

    The search runs back from there to the bearing, or to the work point.
    """
    chords = _of_role(groups, Role.CHORD)
    axis = Axis.at(_direction(chords) + 90)
    shoe = [side * axis.local(hole.at)[1] for group in _of_role(groups, Role.BEARING) for hole in group.holes]
    bearing = max([(steel.layout.bearing_width or 0) / 2, *shoe])
    nearest = [min(side * axis.local(hole.at)[1] for hole in chord.holes) for chord in chords]
    across = side * max(*nearest, 0)
    points = [axis.point(-FAR, across), axis.point(FAR, across)]
    return _Line(_direction(chords) + 90, side, points, max(abs(across) - bearing, 0))


def _section(steel: Steel, line: _Line, others: Sequence[Group]) -> SectionPath | None:
    """The weakest planes, gross and net, between a line and the first fastener of a member that shears it.

    The whole shear crosses each of those planes, and corrosion is most often just clear of the chord.
    """
    loading = [group for group in others if np.dot(group.outward, line.facing) > SAME]
    shearing = [group for group in loading if geometry.component(group.member.angle, line.angle)]
    if not shearing:
        return None
    webs = [group for group in shearing if group.member.role is not Role.CHORD] or shearing
    band = max(float(line.ahead([hole.at for group in webs for hole in group.holes]).min()), 0)
    diameter = max(hole.diameter for hole in steel.holes)

    @cache
    def cut(offset: float) -> Cut:
        path = [moved(point, line.facing, offset) for point in line.points]
        return steel.cut(_loaded_parts(steel, path), diameter, line.axis.point(1, 0))

    def weakest(offsets: Iterable[float], force: Callable[[Cut], float]) -> Cut | None:
        forces = {own: force(own) for own in map(cut, sorted({0, *offsets}, key=abs)) if own.length}
        least = min(forces.values(), default=math.inf)
        return next((own for own, value in forces.items() if value <= least * (1 + SAME / 10)), None)

    turns = offsets_to_try(line.ahead(steel.turns) + line.behind, band + line.behind) - line.behind
    rows = line.ahead([hole.at for hole in steel.holes]).round(9)
    gross = weakest(turns.tolist(), steel.yield_force)
    through = [band, *rows[(rows > -line.behind) & (rows < band)].tolist()]
    net = weakest(through, lambda own: steel.fracture_force(own, diameter))
    if not gross or not net:
        return None
    return SectionPath("", tidied(line.angle) % 180, tuple(g.name for g in loading), gross, net, diameter)


def _loaded_parts(steel: Steel, path: Sequence[Point]) -> list[Segment]:
    """The path on the plate, less any stretch that only cuts off a corner with no fastener or bearing in it."""
    parts = [part for segment in pairwise(path) for part in steel.clip(segment)]
    pieces = split(steel.shape, LineString(path)).geoms if len(parts) >= len(path) else ()
    if len(pieces) <= 2:
        return parts
    loaded = shapely.multipoints([(0, 0), *(hole.at for hole in steel.holes)])
    idle = [piece for piece in pieces if piece.distance(loaded) > SAME]
    return [part for part in parts if all(piece.distance(LineString(part).centroid) > SAME for piece in idle)]
