"""Sloping sections: every straight cut from edge to edge that passes through no member's fasteners.

Each member then lies wholly on one side, so statics gives the shear. Which cut is the weakest depends on the forces.
"""

from collections.abc import Iterator, Sequence
from itertools import compress

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.lines import Lines, Sides
from panelpoint.gusset.layout.model import SLOPING_ROOM, Role
from panelpoint.gusset.layout.plate import SAME, STEP, Steel, convex, corners, tidied
from panelpoint.gusset.layout.sections import SectionPath, at_an_end
from panelpoint.gusset.methods import METHODS, Method

NAME = "Sloping"
TURN = 2  # degrees between the directions that are tried through each corner
MOST_CORNERS = 100  # of corroded areas, the thinnest first
ABOUT = 0.003  # of the shear over the resistance; one cut stands for another that is no more severe than this
_CLEAR = 1e-4  # in; a cut passes this far from the centers of the holes that it runs along
_BATCH = 2000  # lines at a time


def in_shear(method: Method, yields: ArrayLike, breaks: ArrayLike) -> np.ndarray:
    """A section's resistance, from its Fy Ag and its Fu An."""
    unit = 100  # ksi
    factors = method.shear_yield.using(F_y=unit, A_g=1) / unit, method.shear_fracture.using(F_u=unit, A_n=1) / unit
    least: np.ndarray = np.minimum(np.multiply(yields, factors[0]), np.multiply(breaks, factors[1]))
    return least


def sloping_sections(steel: Steel, groups: Sequence[Group]) -> list[SectionPath]:
    """A few cuts, of which one is about the weakest by any method, whichever way a free body is pulled."""
    held = _held(steel, groups)
    origins, directions = _tried(steel, held)
    obstacles = Sides.of([area.buffer(_CLEAR / 2, quad_segs=1) for area in held])
    batches = (slice(first, first + _BATCH) for first in range(0, len(origins), _BATCH))
    found = [_cuts(steel.lines(origins[some], directions[some]), obstacles, groups) for some in batches]
    origins, directions, starts, ends, measures, free = map(np.concatenate, zip(*found, strict=True))
    lines, angles = steel.lines(origins, directions), np.degrees(np.arctan2(directions[:, 1], directions[:, 0])) % 180
    resistances = np.array([in_shear(method, *steel.strengths(measures)) for method in METHODS.values()])

    bodies = []
    for body in np.unique(free, axis=0):
        cuts, pulls = np.flatnonzero((free == body).all(axis=1)), [g.member.angle for g in compress(groups, body)]
        ways = pulls[0] + np.arange(0, 180 if len(pulls) > 1 else 1, TURN)
        shear = np.abs(np.cos(np.radians(angles[cuts] - ways[:, None])))
        bodies.append((cuts, (shear / np.maximum(resistances[:, None, cuts], SAME)).reshape(-1, len(cuts))))
    tolerance = ABOUT
    while len(kept := [cuts[n] for cuts, severity in bodies for n in _enough(severity, tolerance)]) > SLOPING_ROOM:
        tolerance *= 1.5

    diameter = max(group.diameter for group in groups)
    paths = []
    for n in kept:
        cut = steel.cut([(lines.point(n, starts[n]), lines.point(n, ends[n]))], diameter)
        members = tuple(group.name for group in compress(groups, free[n]))
        paths.append(SectionPath(NAME, tidied(float(angles[n])) % 180, members, cut, cut, diameter))
    return paths


def _enough(severity: np.ndarray, tolerance: float) -> Iterator[int]:
    """Columns, such that every row is within the tolerance of its greatest in one of them."""
    greatest = severity.max(axis=1, keepdims=True)
    shares = severity[greatest[:, 0] > 0] / greatest[greatest[:, 0] > 0]
    while len(shares):
        serves = shares >= 1 - tolerance
        best = int((serves * shares).sum(axis=0).round(9).argmax())
        yield best
        shares = shares[~serves[:, best]]


def _chords(groups: Sequence[Group]) -> list[Group]:
    return [group for group in groups if group.member.role is Role.CHORD]


def _held(steel: Steel, groups: Sequence[Group]) -> list[BaseGeometry]:
    """What a cut may not cross: each member's fasteners, a splice between two chords, and an end joint's bearing."""
    held, chords = [group.hull for group in groups], _chords(groups)
    if len(chords) == 2:
        held.append(convex([chord.axis.point(*hole) for chord in chords for hole in chord.inner]))
    if at_an_end(groups) and all(group.member.role is not Role.BEARING for group in groups):
        half = (steel.layout.bearing_width or 0) / 2
        held.append(convex([chords[0].axis.point(along, 0) for along in (-half, half)]))
    return held


def _tried(steel: Steel, held: Sequence[BaseGeometry]) -> tuple[np.ndarray, np.ndarray]:
    """Lines through each two corners, and through each corner in every direction.

    The corners are those of the plate, of what is held, and of the corroded areas.
    """
    rings = [area.buffer(_CLEAR, cap_style="square", join_style="mitre", mitre_limit=2) for area in held]
    rims = [ring.simplify(_CLEAR / 10) for ring in (*rings, steel.shape.buffer(_CLEAR, join_style="mitre"))]
    thinnest = sorted((zone for own in steel.zones for zone in own), key=lambda zone: zone.thickness)
    inside = (zone.area.intersection(steel.shape).buffer(-_CLEAR, join_style="mitre") for zone in thinnest)
    corroded: dict[tuple[float, float], None] = {}
    while len(corroded) < MOST_CORNERS and (area := next(inside, None)) is not None:
        corroded |= dict.fromkeys(corners(area.simplify(STEP / 10)))
    points = np.array([*{*(at for rim in rims for at in corners(rim)), *corroded}])
    points = points[np.lexsort(points.T)]

    first, second = np.triu_indices(len(points), 1)
    runs = points[second] - points[first]
    lengths = np.linalg.norm(runs, axis=1, keepdims=True)
    apart = lengths[:, 0] > STEP
    turns = np.radians(steel.layout.members[0].angle + np.arange(0, 180, TURN))
    fan = np.column_stack([np.cos(turns), np.sin(turns)])
    origins = np.concatenate([points[first[apart]], np.repeat(points, len(fan), axis=0)])
    return origins, np.concatenate([runs[apart] / lengths[apart], np.tile(fan, (len(points), 1))])


def _cuts(lines: Lines, obstacles: Sides, groups: Sequence[Group]) -> tuple[np.ndarray, ...]:
    line, starts, ends = lines.spans()
    lines = lines.only(line)
    met = lines.crossings(obstacles)
    clear = ~np.isin(np.arange(len(lines)), met.line[(met.at > starts[met.line]) & (met.at < ends[met.line])])
    lines, starts, ends = lines.only(clear), starts[clear], ends[clear]
    free = _free_bodies(lines, starts, ends, groups)
    kept = free.any(axis=1) & (ends - starts > STEP)
    lines, starts, ends = lines.only(kept), starts[kept], ends[kept]
    return lines.origins, lines.directions, starts, ends, lines.between(starts, ends), free[kept]


def _free_bodies(lines: Lines, starts: np.ndarray, ends: np.ndarray, groups: Sequence[Group]) -> np.ndarray:
    """The members that each cut parts from the chords or the bearing. With neither, the fewer of those on one side."""
    centers = shapely.get_coordinates(shapely.centroid([group.hull for group in groups]))
    chords, shoe = (np.array([group.member.role is role for group in groups]) for role in (Role.CHORD, Role.BEARING))
    fixed = chords if chords.sum() == 2 else shoe
    hub = centers[fixed].mean(axis=0, keepdims=True) if fixed.any() else np.zeros((1, 2))
    from_hub, from_center = lines.left_of(hub), lines.left_of(centers)
    parted = from_hub * from_center < 0
    share = from_hub / np.where(parted, from_hub - from_center, 1)
    places = (lines.directions * (hub - lines.origins)).sum(axis=1, keepdims=True)
    places = places + share * (lines.directions @ (centers - hub).T)
    free: np.ndarray = parted & (places > starts[:, None]) & (places < ends[:, None])
    free[:, fixed] = False
    if not fixed.any() and not at_an_end(groups):
        free ^= free.sum(axis=1, keepdims=True) > len(groups) / 2
    return free
