"""A beam's section as layers, from the top down, after what it has lost."""

from collections.abc import Sequence
from functools import cached_property
from math import sqrt
from typing import NamedTuple

from panelpoint.basis.shapes import STEEL_WEIGHT, Family, shape_named
from panelpoint.beam.model import Beam, Slab
from panelpoint.errors import InputError

_HALVINGS = 50


class Layer(NamedTuple):
    """`top` is measured down from the top of the rolled shape."""

    top: float
    thickness: float
    width: float

    @property
    def area(self) -> float:
        return self.thickness * self.width

    @property
    def bottom(self) -> float:
        return self.top + self.thickness

    @property
    def middle(self) -> float:
        return self.top + self.thickness / 2


class Elastic(NamedTuple):
    """`axis` is the depth of the neutral axis. The moduli are those of the steel's top and bottom faces."""

    axis: float
    inertia: float
    top: float
    bottom: float


class Geometry:
    """A named shape keeps its table's fillets, as thin layers that give its area and inertia, and its own Zx."""

    def __init__(self, beam: Beam, covered: bool = False) -> None:
        shape = shape_named(beam.shape, Family.I_SHAPE) if beam.shape else None
        size = shape[2:6] if shape else (beam.depth, beam.flange_width, beam.web_thickness, beam.flange_thickness)
        self.d, self.b_f, t_w, t_f = (value or 0.0 for value in size)
        if 4 * t_f > self.d or 3 * max(t_w, t_f) > self.b_f:
            raise InputError("it is too thick for its depth and width: check which dimension is in which column")
        self.D, self.t_w = self.d - 2 * t_f, t_w * (1 - beam.web_loss)
        self.t_v = t_w * (1 - max(beam.web_loss, beam.end_loss))
        self.t_c, self.t_t = t_f * (1 - beam.top_loss), t_f * (1 - beam.bottom_loss)
        self.web = Layer(t_f, self.D, self.t_w)
        self.layers = [Layer(t_f - self.t_c, self.t_c, self.b_f), self.web, Layer(self.d - t_f, self.t_t, self.b_f)]
        sound = [Layer(0, t_f, self.b_f), Layer(t_f, self.D, t_w), Layer(self.d - t_f, t_f, self.b_f)]
        as_rolled = shape.area if shape else sum(layer.area for layer in sound)
        self.cover = Layer(self.d, 0, 0)
        if covered and beam.cover_width and beam.cover_thickness:
            self.cover = Layer(self.d, beam.cover_thickness * (1 - beam.cover_loss), beam.cover_width)
            self.layers += [self.cover, *[self.cover._replace(top=-self.cover.thickness)] * beam.both_flanges]
        covers = (beam.cover_width or 0) * (beam.cover_thickness or 0) * (1 + beam.both_flanges)
        self.weight = STEEL_WEIGHT * (as_rolled + covers)  # klf, with any cover plate taken as running the whole span

        # What the table adds to the three plates, which a loss wears away too.
        left = 1 - max(beam.top_loss, beam.bottom_loss, beam.web_loss)
        self.fillet_area = left * (as_rolled - sum(layer.area for layer in sound))
        self.fillet_inertia = left * (shape.I_x - _inertia(sound, self.d / 2)) if shape else 0
        self.fillet_modulus = left * (shape.Z_x - _first_moments(sound, self.d / 2)) if shape else 0
        self._sloping = min(shape.I_y / _weak_inertia(sound), 1) if shape else 1

    @property
    def area(self) -> float:
        return sum(layer.area for layer in self.layers) + self.fillet_area

    def elastic(self, slab: Slab | None = None, creep: float = 1) -> Elastic:
        """With a slab, the transformed section, which leaves out any concrete in tension."""
        if slab is None:
            return self._elastic([])
        concrete = Layer(-slab.haunch - slab.thickness, slab.thickness, slab.width / (creep * slab.n))
        found = self._elastic([concrete])
        if found.axis < concrete.bottom:
            arm = self._elastic([]).axis - concrete.top
            ratio = self.area / concrete.width
            return self._elastic([concrete._replace(thickness=sqrt(ratio**2 + 2 * ratio * arm) - ratio)])
        return found

    def _elastic(self, concrete: list[Layer]) -> Elastic:
        layers, middle = [*self.layers, *concrete], self.d / 2
        area = self.area + sum(layer.area for layer in concrete)
        axis = (sum(layer.area * layer.middle for layer in layers) + self.fillet_area * middle) / area
        inertia = _inertia(layers, axis) + self.fillet_inertia + self.fillet_area * (middle - axis) ** 2
        above, below = axis - min(own.top for own in self.layers), max(own.bottom for own in self.layers) - axis
        return Elastic(axis, inertia, inertia / max(above, 1e-6), inertia / below)

    @cached_property
    def plastic_axis(self) -> float:
        low, high, half = -self.cover.thickness, self.cover.bottom, sum(layer.area for layer in self.layers) / 2
        for _ in range(_HALVINGS):
            axis = (low + high) / 2
            above = sum(own.width * min(max(axis - own.top, 0), own.thickness) for own in self.layers)
            low, high = (axis, high) if above < half else (low, axis)
        return axis

    @property
    def Z_x(self) -> float:
        return _first_moments(self.layers, self.plastic_axis) + self.fillet_modulus

    @property
    def r_y(self) -> float:
        return sqrt(self._sloping * _weak_inertia(self.layers) / self.area)

    @property
    def D_e(self) -> float:
        """Twice the depth of web in compression, elastic or plastic, and no less than the web's own depth."""
        deepest = min(max(self.elastic().axis, self.plastic_axis) - self.web.top, self.D)
        return max(round(2 * deepest, 9), self.D)

    @property
    def h(self) -> float:
        """Between the flanges' centroids."""
        return self.D + (self.t_c + self.t_t) / 2


def _inertia(layers: Sequence[Layer], axis: float) -> float:
    return sum(layer.area * (layer.thickness**2 / 12 + (layer.middle - axis) ** 2) for layer in layers)


def _weak_inertia(layers: Sequence[Layer]) -> float:
    return sum(layer.area * layer.width**2 / 12 for layer in layers)


def _first_moments(layers: Sequence[Layer], axis: float) -> float:
    def integral(depth: float) -> float:
        return (depth - axis) * abs(depth - axis) / 2

    return sum(layer.width * (integral(layer.bottom) - integral(layer.top)) for layer in layers)
