"""The exact worst effect of moving axles and of a lane load on piecewise straight influence lines.

The effect of a vehicle is piecewise linear in its position and in each spacing that can vary. So it is
greatest where every run of axles, held together by fixed spacings or by spacings at a limit, has one axle
on a point of the line. Those placings are few, and each is tried on all the lines at once.
"""

import math
from collections import deque
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from panelpoint.errors import InputError

Array = NDArray[np.float64]
Spacings = Sequence[tuple[float, float]]

_SAME = 1e-9  # ft; places closer than this differ only by rounding
_BESIDE = 1e-7  # ft; tells which side of a jump an axle stands on, and adds nothing to its effect


class _Group(NamedTuple):
    """Axles at fixed spacings. `reach` is the range of the distance from the first axle of the group before."""

    loads: list[float]
    offsets: list[float]
    reach: tuple[float, float]


class _Placings(NamedTuple):
    """Places of a group's first axle, in order. `beside` is the same place, or a hair to one side of it."""

    at: Array
    beside: Array


class Axle(NamedTuple):
    """An axle that stands on an influence line."""

    load: float
    at: float
    ordinate: float


class InfluenceLines:
    """Lines that share their positions: one column of `ordinates` each, and zero beyond the ends.

    A position given twice is a jump. Every method gives the greatest positive effect on each line; for the
    greatest negative one, negate the ordinates.
    """

    def __init__(self, positions: ArrayLike, ordinates: ArrayLike) -> None:
        self.positions: Array = np.asarray(positions, dtype=np.float64)
        values = np.asarray(ordinates, dtype=np.float64)
        if len(values) != len(self.positions):
            raise InputError(f"there are {len(self.positions)} positions but {len(values)} ordinates")
        if not (np.isfinite(self.positions).all() and np.isfinite(values).all()):
            raise InputError("every position and ordinate must be a finite number")
        self.lengths: Array = np.diff(self.positions)
        if (self.lengths < 0).any():
            before, after = self.positions[np.argmax(self.lengths < 0) :][:2]
            raise InputError(f"the positions must rise, but {after:g} follows {before:g}")
        if not self.lengths.any():
            raise InputError("an influence line needs at least two different positions")
        if ((self.lengths[1:] == 0) & (self.lengths[:-1] == 0)).any():
            raise InputError("a position may be given twice, for a jump, but not three times")
        self.ordinates: Array = np.ascontiguousarray(values.reshape(len(values), -1))
        self._rises = np.diff(self.ordinates, axis=0)
        self._jumps = bool(self.ordinates[[0, -1]].any() or not self.lengths.all())

    @cached_property
    def adverse_lengths(self) -> Array:
        """[segment, line]: the length over which the line is positive."""
        size = np.abs(self.ordinates[:-1]) + np.abs(self.ordinates[1:])
        lengths: Array = self.lengths[:, None] * self._positive_ends / np.where(size > 0, size, 1)
        return lengths

    @cached_property
    def adverse_area(self) -> Array:
        """[line]: the effect of one kip per foot on all the positive parts."""
        area: Array = (self.adverse_lengths * self._positive_ends / 2).sum(axis=0)
        return area

    @cached_property
    def areas(self) -> Array:
        """[segment, line]: the signed area."""
        return self.lengths[:, None] * (self.ordinates[:-1] + self.ordinates[1:]) / 2

    @cached_property
    def _positive_ends(self) -> Array:
        return np.maximum(self.ordinates[:-1], 0) + np.maximum(self.ordinates[1:], 0)

    def axle_effect(self, axles: Sequence[float], spacings: Spacings, drop_relieving: bool = False) -> Array:
        """[line]: the greatest effect of a vehicle that goes either way, and may be partly or wholly off."""
        forward = self._one_way(_groups(axles, spacings), drop_relieving)
        return np.maximum(forward, self._one_way(_groups(axles[::-1], spacings[::-1]), drop_relieving))

    def train_effect(self, axles: Sequence[float], spacings: Spacings, gap: float) -> Array:
        """[line]: the greatest effect of an endless train of one truck, closed up, with `gap` from each one's last
        axle to the next one's first. A truck that would relieve is left out, and leaves its place empty."""
        totals = [self._train(*own).max(axis=0) for own in self._trains(axles, spacings, gap)]
        worst: Array = np.max(totals, axis=0)
        return worst

    def _train(self, truck: _Group, trucks: list[_Placings]) -> Array:
        """[placing, line]."""
        return sum((np.maximum(self._effects(truck, own, False), 0) for own in trucks), np.zeros(1))

    def _trains(
        self, axles: Sequence[float], spacings: Spacings, gap: float
    ) -> Iterator[tuple[_Group, list[_Placings]]]:
        """In each direction: the truck, and the placings of each truck of the train."""
        closed, first = [(least, least) for least, _ in spacings], self.positions[0]
        for (truck,) in (_groups(axles, closed), _groups(axles[::-1], closed[::-1])):
            period = truck.offsets[-1] + gap
            phases = _distinct(np.subtract.outer(self.positions - first, truck.offsets).ravel() % period)
            placings, count = self._beside(first + phases), math.ceil((self.positions[-1] - first) / period)
            yield truck, [_Placings(*(places + n * period for places in placings)) for n in range(-1, count + 1)]

    def worst_axles(self, axles: Sequence[float], spacings: Spacings, drop_relieving: bool = False) -> list[Axle]:
        """The axles that give `axle_effect` on the first line, without any that are off it or dropped."""
        found = []
        for groups in (_groups(axles, spacings), _groups(axles[::-1], spacings[::-1])):
            standing, window = [], slice(0, None)
            for group, placings, best, windows in reversed([*self._stages(groups, drop_relieving)]):
                number = window.start + int(np.argmax(best[window, 0]))
                standing += self._standing(group, placings, number)
                window = slice(*(ends[number] for ends in windows)) if windows else window
            found.append([axle for axle in standing if axle.ordinate > 0 or not drop_relieving])
        return sorted(max([[], *found], key=_effect), key=lambda axle: axle.at)

    def worst_train(self, axles: Sequence[float], spacings: Spacings, gap: float) -> list[Axle]:
        """The same for `train_effect`."""
        trains = []
        for truck, trucks in self._trains(axles, spacings, gap):
            number = int(np.argmax(self._train(truck, trucks)[:, 0]))
            trains.append([self._standing(truck, own, number) for own in trucks])
        return max(([axle for own in train if _effect(own) > 0 for axle in own] for train in trains), key=_effect)

    def _standing(self, group: _Group, placings: _Placings, number: int) -> list[Axle]:
        one, found = _Placings(*(places[number : number + 1] for places in placings)), []
        for load, offset in zip(group.loads, group.offsets, strict=True):
            if ordinate := float(self._effects(_Group([1.0], [offset], group.reach), one, False)[0, 0]):
                found.append(Axle(load, float(one.at[0]) + offset, ordinate))
        return found

    def _one_way(self, groups: list[_Group], drop_relieving: bool) -> Array:
        ((_, _, best, _),) = deque(self._stages(groups, drop_relieving), maxlen=1)
        worst: Array = best.max(axis=0, initial=0.0)
        return worst

    def _stages(
        self, groups: list[_Group], drop_relieving: bool
    ) -> Iterator[tuple[_Group, _Placings, Array, tuple[NDArray[np.intp], ...]]]:
        """Each group, its placings, the greatest effect of it and those before it, and the placings open to them."""
        placings = self._placings(groups)
        best = self._effects(groups[0], placings[0], drop_relieving)
        yield groups[0], placings[0], best, ()
        for group, before, own in zip(groups[1:], placings, placings[1:], strict=False):
            least, greatest = group.reach
            first = np.searchsorted(before.beside, own.beside - greatest - 2 * _SAME)
            past = np.searchsorted(before.beside, own.beside - least + 2 * _SAME)
            best = _window_maxima(best, first, past) + self._effects(group, own, drop_relieving)
            yield group, own, best, (first, past)

    def _placings(self, groups: list[_Group]) -> list[_Placings]:
        """Where each group has an axle on a point, or is held by spacings at their limits to one that has."""
        ahead = [np.subtract.outer(self.positions, group.offsets).ravel() for group in groups]
        behind = list(ahead)
        for i in range(1, len(groups)):
            ahead[i] = _distinct(ahead[i], *(ahead[i - 1] + d for d in groups[i].reach if math.isfinite(d)))
        for i in range(len(groups) - 1, 0, -1):
            behind[i - 1] = _distinct(behind[i - 1], *(behind[i] - d for d in groups[i].reach if math.isfinite(d)))
        return [self._beside(places) for places in map(_distinct, ahead, behind)]

    def _beside(self, places: Array) -> _Placings:
        sides = [-_BESIDE, 0.0, _BESIDE] if self._jumps else [0.0]
        beside = np.add.outer(places, sides).ravel()
        order = np.argsort(beside)
        return _Placings(np.repeat(places, len(sides))[order], beside[order])

    def _effects(self, group: _Group, placings: _Placings, drop_relieving: bool) -> Array:
        """[placing, line]."""
        x, total = self.positions, np.zeros((len(placings.at), self.ordinates.shape[1]))
        for load, offset in zip(group.loads, group.offsets, strict=True):
            beside = placings.beside + offset
            on = slice(*np.searchsorted(beside, [x[0] - _SAME, x[-1] + _SAME]))
            segment = np.clip(np.searchsorted(x, beside[on] + _SAME) - 1, 0, len(x) - 2)
            length = self.lengths[segment]
            part = np.clip((placings.at[on] + offset - x[segment]) / np.where(length > 0, length, np.inf), 0, 1)
            under = self._rises[segment]
            under *= part[:, None]
            under += self.ordinates[segment]
            under *= load
            total[on] += np.maximum(under, 0, out=under) if drop_relieving else under
        return total


def _effect(axles: Sequence[Axle]) -> float:
    return sum(axle.load * axle.ordinate for axle in axles)


def _groups(axles: Sequence[float], spacings: Spacings) -> list[_Group]:
    starts = [0, *(i for i, (least, greatest) in enumerate(spacings, 1) if greatest > least)]
    groups: list[_Group] = []
    for start, end in zip(starts, [*starts[1:], len(axles)], strict=True):
        offsets = list(accumulate((least for least, _ in spacings[start : end - 1]), initial=0.0))
        least, greatest = (groups[-1].offsets[-1] + gap for gap in spacings[start - 1]) if groups else (0.0, 0.0)
        groups.append(_Group(list(axles[start:end]), offsets, (least, greatest)))
    return groups


def _distinct(*places: Array) -> Array:
    ordered = np.sort(np.concatenate(places))
    return ordered[np.diff(ordered, prepend=-np.inf) > _SAME / 10]


def _window_maxima(values: Array, first: NDArray[np.intp], past: NDArray[np.intp]) -> Array:
    """The greatest of the rows from each `first` up to `past`. Two runs of a power of two cover each window."""
    maxima = np.full((len(first), values.shape[1]), -np.inf)
    sizes, run = past - first, 1
    while run <= sizes.max():
        rows = (run <= sizes) & (sizes < 2 * run)
        maxima[rows] = np.maximum(values[first[rows]], values[past[rows] - run])
        values, run = np.maximum(values[:-run], values[run:]), 2 * run
    return maxima
