"""The search for the weakest way round a block: its two flanks, its back, and the best of their combinations.

A tear is an array whose last two axes hold what is measured on its shear planes and on its tension planes.
"""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from panelpoint.gusset.joint import Plate
from panelpoint.gusset.layout.following import following
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.lines import HOLES, LENGTH, LOST
from panelpoint.gusset.layout.model import Point
from panelpoint.gusset.layout.plate import SAME, Cut, Segment, Steel, offsets_to_try, tidied
from panelpoint.gusset.methods import Method, lrfr, mbe

SHEAR, TENSION = 0, 1
_STRENGTHS = np.array([0.58, 1])  # of each plane, over the strength in tension, in every method
_WEAKER = 1 - 1e-5  # a block must be this much of another to take its place
# The floors that each equation stays above. One that is not listed is held to the first three.
_FLOORS_OF = {lrfr.block_shear.plain: [3], mbe.block_shear.plain: [0, 2]}


def torn(legs: np.ndarray, directions: np.ndarray | Point, pull: Point) -> np.ndarray:
    """Straight legs as a tear. One at an angle to the pull is in shear by cos² of it, and in tension by sin²."""
    in_shear = np.round(np.dot(directions, pull) ** 2, 12)[..., None]
    return np.stack([in_shear * legs, (1 - in_shear) * legs], axis=-2)


class Flank:
    """The ways out to the edge on one side of a member, from a corner on its outer line at each of several `rows`.

    A way runs square to the member for some offset, and then along it or along a patch. The last runs square all the
    way. The arrays have an axis for the rows and one for the ways. No open way takes in a `foreign` fastener.
    """

    def __init__(self, steel: Steel, group: Group, side: int, rows: np.ndarray, foreign: np.ndarray) -> None:
        axis, line = group.axis, group.inner[-1 if side > 0 else 0][1]
        outward, sideways = np.array(group.outward), np.array(axis.point(0, side))
        start = np.array(axis.point(0, line))
        self.across = steel.lines(start + np.outer(rows, outward), sideways)
        self.room = self.across.to_edge(0)
        beside = (foreign - start) @ sideways
        taken = (foreign @ outward > rows[:, None] + SAME) & (beside > SAME)
        blocked = np.where(taken, beside, np.inf).min(axis=1, initial=np.inf)
        band = np.nan_to_num(np.minimum(self.room, blocked)).max()
        turns = np.concatenate([(steel.turns - start) @ sideways, blocked[np.isfinite(blocked)]])
        offsets = offsets_to_try(turns, band, steel.step)

        self.along = steel.lines(start + np.outer(offsets, sideways), outward)
        self.offsets, self.starts = np.broadcast_arrays(offsets, rows[:, None])
        self.ends = self.along.to_edge(self.starts)
        fits = offsets <= blocked[:, None]
        if steel.layout.patches:
            fits = np.hstack([fits, self._follow_patches(steel, group, side, taken, foreign)])
        self._across = self.across.between(0, np.column_stack([self.offsets, self.room]).T).swapaxes(0, 1)
        self._along = self.along.between(self.starts, self.ends)

        # Past a notch, the fasteners are in another arm of the plate.
        row, first, _ = self.across.spans()
        notched = np.isin(np.arange(len(rows)), row[first > self.room[row]])
        reaches = np.isfinite(self.room) & (np.isinf(blocked) | (notched & (blocked > self.room)))
        self.open = np.column_stack([fits & (self.offsets < self.room[:, None]) & np.isfinite(self.ends), reaches])

    def _follow_patches(
        self, steel: Steel, group: Group, side: int, taken: np.ndarray, foreign: np.ndarray
    ) -> np.ndarray:
        """Add the ways along a patch that pass outside the member's fasteners. Give the rows from which each fits."""
        patches, corners = following(steel, group.outward), self.across.origins
        lines, sideways = patches.lines, self.across.directions[0]
        rows = np.append(corners @ group.outward, group.first_row)
        starts = (rows[:, None] - lines.origins @ group.outward) / (lines.directions @ group.outward)
        offsets = (lines.origins - corners[0]) @ sideways + starts * (lines.directions @ sideways)
        outside, starts, offsets = (offsets[:-1] >= 0) & (offsets[-1] >= 0), starts[:-1], offsets[:-1]
        ends, takes_others = lines.to_edge(starts), taken @ (side * lines.left_of(foreign) < 0).T
        fits = outside & ~takes_others & patches.hold(starts, ends)
        kept = fits.any(axis=0)
        self.along = steel.lines(
            np.vstack([self.along.origins, lines.origins[kept]]),
            np.vstack([self.along.directions, lines.directions[kept]]),
        )
        self.offsets = np.hstack([self.offsets, offsets[:, kept]])
        self.starts, self.ends = np.hstack([self.starts, starts[:, kept]]), np.hstack([self.ends, ends[:, kept]])
        usable: np.ndarray = fits[:, kept]
        return usable

    def tears(self, pull: Point) -> np.ndarray:
        tears = torn(self._across, self.across.directions[0], pull)
        tears[:, :-1] += torn(self._along, self.along.directions, pull)
        return tears

    def offset(self, row: int, way: int) -> float | None:
        """None for the way that runs square to the edge."""
        return float(self.offsets[row, way]) if way < len(self.along) else None

    def slopes(self, way: int) -> bool:
        return way < len(self.along) and abs(float(self.along.directions[way] @ self.across.directions[0])) > SAME

    def legs(self, row: int, way: int) -> list[Segment]:
        corner, offset = self.across.point(row, 0), self.offset(row, way)
        if offset is None:
            return [(corner, self.across.point(row, self.room[row]))]
        turn = self.across.point(row, offset)
        return [(corner, turn), (turn, self.along.point(way, self.ends[row, way]))]


class Backs(NamedTuple):
    """The ways from one flank's corner to the other's, each with its row in the right flank and in the left.

    With a back that is `closed`, at least one flank must run along the member.
    """

    tears: np.ndarray
    right_rows: np.ndarray
    left_rows: np.ndarray
    closed: np.ndarray


class Found(NamedTuple):
    back: int
    right: int
    left: int
    tear: np.ndarray


def weakest(
    steel: Steel, backs: Backs, flanks: tuple[Flank, Flank], pull: Point, ceilings: dict[Method, float]
) -> Iterator[Found]:
    """For each method, the combination with the least `nominal` resistance, if that is under its ceiling.

    The combinations are taken in the order of a floor under their resistance, until that floor is the least so far.
    """
    right, left = (flank.tears(pull) for flank in flanks)
    middle, *sides = (_floors(steel, tears) for tears in (backs.tears, right, left))
    sides = [
        np.where(flank.open[..., None, None], floors, np.inf)[rows]
        for flank, floors, rows in zip(flanks, sides, (backs.right_rows, backs.left_rows), strict=True)
    ]
    # For each back and each way in one flank, a floor whatever way the other flank takes.
    ones, others = (_least(steel, (middle + other.min(axis=1))[:, None] + own) for own, other in (sides, sides[::-1]))

    def combined(back: np.ndarray, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        tears: np.ndarray = backs.tears[back] + right[backs.right_rows[back], one] + left[backs.left_rows[back], other]
        return tears

    ceiling = max(ceilings.values()) * _WEAKER
    likely = ones.min(axis=1).argmin()
    if math.isinf(ceiling) and np.isfinite(ones[likely].min()) and not backs.closed[likely]:
        tear = combined(likely, ones[likely].argmin(), others[likely].argmin()).tolist()
        ceiling = max(nominal(steel.layout.gussets, method, tear) for method in ceilings) / _WEAKER
    pairs = (ones < ceiling)[:, :, None] & (others < ceiling)[:, None, :]
    pairs[backs.closed, -1, -1] = False
    back, one, other = np.nonzero(pairs)
    if not len(back):
        return
    tears = combined(back, one, other)
    whole = _floors(steel, tears, whole=True)
    for method, least in ceilings.items():
        floors, found = _least(steel, whole[..., _FLOORS_OF.get(method.block_shear.plain, slice(3))]), None
        order = np.flatnonzero(floors < least * _WEAKER)
        for n in order[np.argsort(np.round(floors[order], 3), kind="stable")].tolist():
            if floors[n] >= least * _WEAKER:
                break
            if (value := nominal(steel.layout.gussets, method, tears[n].tolist())) < least * _WEAKER:
                least, found = value, Found(int(back[n]), int(one[n]), int(other[n]), tears[n])
        if found:
            yield found


def _floors(steel: Steel, tears: np.ndarray, *, whole: bool = False) -> np.ndarray:
    """For each ply, the force that fractures both planes, or the shear planes alone, or the tension planes alone.

    Holes take their plane's mean thickness once a tear is `whole`. Until then they are sound, so that floors add.
    A whole tear has a fourth floor, for FHWA's rule, under which the plane that is the stronger in fracture fractures.
    """
    lengths, holes, floors = tears[..., LENGTH], tears[..., HOLES], []
    for gusset, plies in enumerate(steel.layout.gussets):
        for number, ply in enumerate(plies):
            lost = 0 if number else tears[..., LOST][..., gusset]
            gross = ply.thickness * lengths - lost
            at_holes = gross / np.maximum(lengths, SAME) if whole else ply.thickness
            yields, breaks = ply.F_y * gross * _STRENGTHS, ply.F_u * (gross - at_holes * holes) * _STRENGTHS
            pairs = ((breaks, breaks), (breaks, yields), (yields, breaks))
            forces = [v[..., SHEAR] + t[..., TENSION] for v, t in pairs]
            if whole:
                # The rule takes one branch for certain if it would do so with either plane's loss made good.
                sound = ply.F_u * ply.thickness * (lengths - holes) * _STRENGTHS * (1 + SAME)
                shear, tension = breaks[..., SHEAR] > sound[..., TENSION], breaks[..., TENSION] > sound[..., SHEAR]
                forces.append(np.where(shear, forces[1], np.where(tension, forces[2], np.minimum(*forces[1:]))))
            floors += forces
    return np.stack(floors, axis=-1).reshape(*tears.shape[:-2], -1, 3 + whole)


def _least(steel: Steel, floors: np.ndarray) -> np.ndarray:
    """No method gives the weakest gusset less than this."""
    by_ply = reduce(np.minimum, (floors[..., n] for n in range(floors.shape[-1])))
    spans = pairwise(accumulate(map(len, steel.layout.gussets), initial=0))
    least: np.ndarray = reduce(np.minimum, (by_ply[..., first:last].sum(axis=-1) for first, last in spans))
    return least


def nominal(gussets: Sequence[Sequence[Plate]], method: Method, tear: Sequence[Sequence[float]]) -> float:
    """The weakest gusset's block shear resistance, before phi and Rp. It is infinite for a plane that is all hole."""
    (L_v, holes_v, *lost_v), (L_t, holes_t, *lost_t) = tear
    if (holes_v and holes_v > L_v - 1e-4) or (holes_t and holes_t > L_t - 1e-4):
        return np.inf

    def of_ply(ply: Plate, loss_v: float = 0, loss_t: float = 0) -> float:
        t_v, t_t = ply.thickness - loss_v / (L_v or 1), ply.thickness - loss_t / (L_t or 1)
        given = ply.F_y, ply.F_u, t_v * L_v, t_v * (L_v - holes_v), t_t * L_t, t_t * (L_t - holes_t)
        value = method.block_shear.plain(*given, phi=1)
        if method.block_loss and max(loss_v, loss_t) > SAME:
            value *= method.block_loss.plain(*given, t_v / ply.thickness, t_t / ply.thickness)
        return value

    return min(
        of_ply(plate, loss_v, loss_t) + sum(map(of_ply, layers))
        for (plate, *layers), loss_v, loss_t in zip(gussets, lost_v, lost_t, strict=True)
    )


def as_cuts(
    steel: Steel, tear: np.ndarray, legs: Sequence[Segment], pull: Point, diameter: float, stagger: float = 0
) -> tuple[Cut, Cut]:
    """A tear's shear planes and its tension planes. Each leg is drawn with those that take the more of it."""
    drawn: tuple[list[Segment], list[Segment]] = [], []
    for start, end in legs:
        if (length := np.linalg.norm(run := np.subtract(end, start))) > 10 * SAME:
            drawn[SHEAR if np.dot(run / length, pull) ** 2 > 0.5 else TENSION].append((start, end))

    def cut(plane: int, allowance: float) -> Cut:
        length, holes, *lost = tear[plane].tolist()
        count = tidied(holes / steel.hole_width(diameter))
        return Cut(tuple(drawn[plane]), tidied(length), count, steel.thickness_left(length, lost), allowance)

    return cut(SHEAR, 0), cut(TENSION, tidied(stagger))
