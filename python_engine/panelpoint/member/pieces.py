"""Plates, angles and rolled shapes as rectangles, and the moments of their area.

x runs across the truss, from its plane, and y lies in that plane. Each piece is drawn with its back at x = 0.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import hypot, sqrt
from typing import NamedTuple

from panelpoint.basis.shapes import Shape
from panelpoint.member.compression import Edges


class Moments(NamedTuple):
    """The integrals of 1, x, y, x², y² and xy over an area."""

    area: float = 0
    x: float = 0
    y: float = 0
    xx: float = 0
    yy: float = 0
    xy: float = 0

    def times(self, factor: float) -> "Moments":
        return Moments(*(factor * value for value in self))

    def placed(self, dx: float, dy: float, sx: int, sy: int) -> "Moments":
        """Mirrored where `sx` or `sy` is -1, and then moved."""
        area, x, y = self.area, sx * self.x, sy * self.y
        xx, yy = self.xx + 2 * dx * x + area * dx**2, self.yy + 2 * dy * y + area * dy**2
        return Moments(area, x + area * dx, y + area * dy, xx, yy, sx * sy * self.xy + dx * y + dy * x + area * dx * dy)

    @property
    def central(self) -> "Moments":
        return self.placed(-self.x / self.area, -self.y / self.area, 1, 1)

    @property
    def least_radius(self) -> float:
        own = self.central
        return sqrt(((own.xx + own.yy) / 2 - hypot((own.xx - own.yy) / 2, own.xy)) / own.area)


NOTHING = Moments()


def total(parts: Iterable[Moments]) -> Moments:
    return Moments(*map(sum, zip(*parts, strict=True)))


class Rectangle(NamedTuple):
    """Its center and size. An `upright` one lies along y, so `dx` is its thickness."""

    x: float
    y: float
    dx: float
    dy: float
    upright: bool

    @property
    def moments(self) -> Moments:
        area = self.dx * self.dy
        return Moments(area, 0, 0, area * self.dx**2 / 12, area * self.dy**2 / 12).placed(self.x, self.y, 1, 1)

    @property
    def torsion_constant(self) -> float:
        return (self.dy * self.dx**3 if self.upright else self.dx * self.dy**3) / 3

    def thinned(self, left: float) -> "Rectangle":
        return self._replace(dx=left * self.dx) if self.upright else self._replace(dy=left * self.dy)


class Flat(NamedTuple):
    """A `number` of like elements that can buckle locally. With no `edges`, it is a plate with hand holes."""

    name: str
    width: float
    thickness: float
    edges: Edges | None
    number: int = 1


@dataclass(frozen=True)
class Piece:
    """`fillets` is what a table's properties add to those of the rectangles."""

    rectangles: tuple[Rectangle, ...]
    fillets: Moments = NOTHING

    @property
    def moments(self) -> Moments:
        return total((self.fillets, *(rectangle.moments for rectangle in self.rectangles)))

    def placed(self, dx: float = 0, dy: float = 0, sx: int = 1, sy: int = 1) -> "Piece":
        moved = tuple(own._replace(x=dx + sx * own.x, y=dy + sy * own.y) for own in self.rectangles)
        return Piece(moved, self.fillets.placed(dx, dy, sx, sy))

    def thinned(self, upright: float, level: float) -> "Piece":
        """With so much of the thickness left in the rectangles along y, and in those along x."""
        thinner = tuple(own.thinned(upright if own.upright else level) for own in self.rectangles)
        return Piece(thinner, self.fillets.times(min(upright, level)))

    def as_tabled(self, shape: Shape | None, x: float, xx: float, yy: float) -> "Piece":
        """With a table's area, centroid `x` and central moments."""
        if shape is None:
            return self
        tabled = Moments(shape.area, 0, 0, xx, yy).placed(x, 0, 1, 1)
        return replace(self, fillets=total((tabled, self.moments.times(-1))))


def upright(x: float, width: float, t: float) -> Rectangle:
    """A plate along y, with one face at x."""
    return Rectangle(x + t / 2, 0, t, width, True)


def level(start: float, end: float, y: float, t: float) -> Rectangle:
    """A plate along x, centered on y."""
    return Rectangle((start + end) / 2, y, end - start, t, False)


def i_shape(d: float, b_f: float, t_w: float, t_f: float) -> Piece:
    return Piece((upright(0, b_f, t_f), level(t_f, d - t_f, 0, t_w), upright(d - t_f, b_f, t_f)))


def tee(d: float, b_f: float, t_w: float, t_f: float) -> Piece:
    return Piece((upright(0, b_f, t_f), level(t_f, d, 0, t_w)))


def channel(d: float, b_f: float, t_w: float, t_f: float) -> Piece:
    return Piece((upright(0, d, t_w), *(level(t_w, b_f, side * (d - t_f) / 2, t_f) for side in (1, -1))))


def angle(depth: float, width: float, t: float) -> Piece:
    """With its heel at the origin, and its legs running down and out."""
    return Piece((upright(0, depth, t)._replace(y=-depth / 2), level(t, width, -t / 2, t)))
