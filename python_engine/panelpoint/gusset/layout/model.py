"""What a shop drawing gives. Coordinates are in inches from the work point, with x to the right and y up."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import accumulate
from typing import Annotated, NamedTuple

from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import Plate
from panelpoint.quantity import Checked, Quantity, choose, quantity_of

Point = tuple[float, float]

Coordinate = Annotated[float, Quantity("distance from the work point", "in", -300, 300)]
LineCount = Annotated[float, Quantity("number of fastener lines along the member", "", 1, 24, whole=True)]
RowCount = Annotated[float, Quantity("number of fasteners in a line", "", 1, 80, whole=True)]
Gap = Annotated[float, Quantity("center to center", "in", 0.25, 60)]
Shift = Annotated[float, Quantity("shift", "in", -60, 60)]
Diameters = Annotated[float, Quantity("distance, in fastener diameters", "", 0, 10)]
Gaged = Annotated[float, Quantity("thickness read; 0 for a hole right through", "in", 0, 6)]
BearingWidth = Annotated[float, Quantity("width of the pin or shoe, along the chord", "in", 0, 120)]

# The rows of a list of trials: sections along the fastener lines, sloping sections, and blocks that take two members.
LINE_ROOM, SLOPING_ROOM, SHARED_ROOM = 5, 24, 32
NO_LIVE = 1e-6  # kip; a trial with less live load than this has no rating
CARRIED = 2.0  # in; how far past the outermost readings their thickness is taken to hold. PanelPoint's assumption
MOST_SLOPE = 30  # degrees; a block or a partial plane follows a band of corrosion this near to its own direction
LEAST_SPACING, LEAST_EDGE = 3.0, 1.5  # in diameters; they only give a note, and are PanelPoint's, not a code's
THINNER = 0.99  # of a thickness that is rated; a plate under this is warned of


class Role(StrEnum):
    """The shear sections follow the chords and the vertical. An end post counts as a diagonal.

    The bearing is the fasteners that join the shoe to the gusset. It points toward the support.
    """

    CHORD = "Chord"
    VERTICAL = "Vertical"
    DIAGONAL = "Diagonal"
    BEARING = "Bearing"


class Axis(NamedTuple):
    """A member's own coordinates: u along it, away from the work point, and v to the left of that."""

    cos: float
    sin: float

    @classmethod
    def at(cls, angle: float) -> "Axis":
        return cls(math.cos(math.radians(angle)), math.sin(math.radians(angle)))

    def point(self, u: float, v: float) -> Point:
        return u * self.cos - v * self.sin, u * self.sin + v * self.cos

    def local(self, point: Point) -> Point:
        return point[0] * self.cos + point[1] * self.sin, point[1] * self.cos - point[0] * self.sin


class Hole(NamedTuple):
    member: str
    label: str
    at: Point
    diameter: float  # of the fastener

    def __str__(self) -> str:
        return f"member {self.member}, {self.label} at {written(self.at)}"


def written(point: Point) -> str:
    x, y = (round(value, 3) + 0.0 for value in point)
    return f"({x:g}, {y:g})"


def _points(points: Sequence[Point], noun: str) -> tuple[Point, ...]:
    check = quantity_of(Coordinate).check
    if any(len(point) != 2 for point in points):
        raise InputError(f"each {noun} must be a pair, (x, y)")
    return tuple((check(x, f"{noun} {n}, x"), check(y, f"{noun} {n}, y")) for n, (x, y) in enumerate(points, 1))


def spacings(given: float | str | Sequence[float] | None, count: int, name: str) -> tuple[float, ...]:
    """So many gaps, from one value for all, a sequence, or text as a drawing has it.

    >>> spacings("3 1/2, 2 @ 4", 3, "gages")
    (3.5, 4.0, 4.0)
    """
    if not count and not given:
        return ()
    items: list[object] = []
    if isinstance(given, str):
        for part in given.replace(", ", ";").split(";"):
            times, repeats, gap = part.rpartition("@")
            items += [gap] * (int(quantity_of(RowCount).check(times, f"{name}, before @")) if repeats else 1)
    else:
        items += given if isinstance(given, Sequence) else [given]
    if len(items) == 1 and "@" not in str(given):
        items *= count or 1
    if len(items) != count:
        raise InputError(f"{name} lists {len(items)} spaces, but there are {count}")
    return tuple(quantity_of(Gap).check(item, name) for item in items)


@dataclass(frozen=True)
class Pattern(Checked):
    """A grid of fasteners. Line 1 is on the left, looking out from the work point, and row 1 is nearest to it.

    `distance` runs from the work point to row 1 of line 1. The even lines lie `stagger` farther out, and have
    `even_rows` fasteners if that is given. `offset` moves the whole grid to the left of the member's axis.
    """

    lines: LineCount
    gages: float | str | Sequence[float] | None
    rows: RowCount
    pitches: float | str | Sequence[float] | None
    distance: Coordinate
    stagger: Shift = 0
    offset: Shift = 0
    even_rows: RowCount | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "gages", spacings(self.gages, int(self.lines) - 1, "gages"))
        object.__setattr__(self, "pitches", spacings(self.pitches, int(self.rows) - 1, "pitches"))
        if self.even_rows and self.even_rows > self.rows:
            raise InputError(f"the even lines have {self.even_rows:g} rows, but the pattern has only {self.rows:g}")

    def places(self) -> Iterator[tuple[str, Point]]:
        """Each hole's label, and its place in the member's coordinates."""
        across = [0.0, *accumulate(spacings(self.gages, int(self.lines) - 1, "gages"))]
        along = [0.0, *accumulate(spacings(self.pitches, int(self.rows) - 1, "pitches"))]
        for line, gage in enumerate(across, 1):
            shift, rows = (0, self.rows) if line % 2 else (self.stagger, self.even_rows or self.rows)
            for row, pitch in enumerate(along[: int(rows)], 1):
                place = self.distance + shift + pitch, self.offset + across[-1] / 2 - gage
                yield f"the hole in line {line}, row {row}", place


@dataclass(frozen=True)
class Connection(Checked):
    """A member's fasteners in one gusset: a pattern, a list of holes at (x, y), or both."""

    name: str
    angle: q.Angle
    role: Role
    diameter: q.Diameter
    pattern: Pattern | None = None
    listed: tuple[Point, ...] = ()

    def __post_init__(self) -> None:
        with located(f"member {self.name}"):
            super().__post_init__()
            object.__setattr__(self, "role", Role(choose(self.role, Role, "role")))
            object.__setattr__(self, "listed", _points(self.listed, "listed hole"))
            if len(self.holes) < 2:
                raise InputError("it needs a fastener pattern or listed holes, with at least two fasteners")

    @property
    def location(self) -> str:
        return "the bearing" if self.role is Role.BEARING else f"member {self.name}"

    @property
    def axis(self) -> Axis:
        return Axis.at(self.angle)

    @property
    def holes(self) -> list[Hole]:
        return list(self._holes)

    @cached_property
    def _holes(self) -> list[Hole]:
        axis = self.axis
        places = [(label, axis.point(*place)) for label, place in self.pattern.places()] if self.pattern else []
        places += [(f"listed hole {n}", point) for n, point in enumerate(self.listed, 1)]
        return [Hole(self.name, label, point, self.diameter) for label, point in places]


@dataclass(frozen=True)
class Patch(Checked):
    """An area of section loss in the original plate of one gusset, counted from 0, or of them all.

    It has either the thickness that is `remaining`, or the share of the thickness that is its `loss`.
    """

    outline: tuple[Point, ...]
    remaining: q.Thickness | None = None
    gusset: int | None = None
    loss: q.Loss | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "outline", _points(self.outline, "corner"))
        if (self.remaining is None) == (self.loss is None):
            raise InputError("give its thickness left or its percent loss, and not both")

    def left_of(self, plate: Plate) -> float:
        if self.remaining is None:
            return max(geometry.thickness_after_loss(plate.thickness, self.loss or 0), quantity_of(q.Thickness).low)
        return geometry.remaining_thickness(plate.thickness, self.remaining)

    @classmethod
    def strip(
        cls,
        start: Point,
        end: Point,
        width: q.Width,
        remaining: float | None = None,
        gusset: int | None = None,
        loss: float | None = None,
    ) -> "Patch":
        """A rectangle, by its centerline and its width."""
        start, end = _points((start, end), "end")
        half, length = quantity_of(q.Width).check(width, "width") / 2, math.dist(start, end)
        if not length:
            raise InputError("the two ends of its centerline are the same point")
        dx, dy = half * (start[1] - end[1]) / length, half * (end[0] - start[0]) / length
        corners = ((start, -1), (end, -1), (end, 1), (start, 1))
        return cls(tuple((x + side * dx, y + side * dy) for (x, y), side in corners), remaining, gusset, loss)


@dataclass(frozen=True)
class Reading(Checked):
    """An ultrasonic thickness reading of the original plate of one gusset, counted from 0, or of them all."""

    at: Point
    thickness: Gaged
    gusset: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "at", _points((self.at,), "point")[0])

    @property
    def left(self) -> float:
        """The thickness that is rated, which is never quite none."""
        return max(self.thickness, quantity_of(q.Thickness).low)


@dataclass(frozen=True)
class Layout(Checked):
    """A gusset as drawn. `outline` lists its corners in order, either way round.

    `gussets` is as in a `Joint`: those that differ, each as its original plate and any whole added layers.
    At an end joint, the search for sections starts half the `bearing_width` from the work point.
    """

    outline: tuple[Point, ...]
    members: tuple[Connection, ...]
    gussets: tuple[tuple[Plate, ...], ...]
    patches: tuple[Patch, ...] = ()
    net_allowance: q.HoleAllowance = geometry.NET_HOLE_ALLOWANCE
    readings: tuple[Reading, ...] = ()
    bearing_width: BearingWidth | None = None
    assumed_outline: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("members", "patches", "readings"):  # a layout is the key to its survey, so it holds no list
            object.__setattr__(self, name, tuple(getattr(self, name)))
        object.__setattr__(self, "gussets", tuple(map(tuple, self.gussets)))
        object.__setattr__(self, "outline", _points(self.outline, "outline corner"))
        if not self.members:
            raise InputError("a layout needs at least one member")
        for name, count in Counter(member.name for member in self.members).items():
            if count > 1:
                raise InputError(f'two members are named "{name}"')
        if sum(member.role is Role.BEARING for member in self.members) > 1:
            raise InputError("a joint has only one bearing")
        if not self.gussets or not all(self.gussets):
            raise InputError("a layout needs at least one gusset, and each gusset a plate")
        if any(plate.remaining or not plate.whole for gusset in self.gussets for plate in gusset):
            raise InputError("a layout takes whole plates with no section loss: give that as patches")
        for number, patch in enumerate(self.patches, 1):
            if patch.gusset is not None and patch.gusset not in range(len(self.gussets)):
                raise InputError(f"patch {number} is on a gusset that the joint does not have")
            with located(f"patch {number}"):
                for gusset in self.gussets if patch.gusset is None else [self.gussets[patch.gusset]]:
                    patch.left_of(gusset[0])
        for number, reading in enumerate(self.readings, 1):
            if reading.gusset is not None and reading.gusset not in range(len(self.gussets)):
                raise InputError(f"reading {number} is on a gusset that the joint does not have")

    def __hash__(self) -> int:
        return hash((self.outline, self.members, self.patches, self.readings))

    def readings_on(self, gusset: int) -> list[Reading]:
        return [reading for reading in self.readings if reading.gusset in (None, gusset)]

    @property
    def holes(self) -> list[Hole]:
        return [hole for member in self.members for hole in member.holes]
