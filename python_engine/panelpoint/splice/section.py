"""The plates that cross a splice, their holes, and the section properties of steps 1 to 8."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from panelpoint.errors import InputError, located, suggestion
from panelpoint.gusset import quantities as g
from panelpoint.provision import Provision
from panelpoint.quantity import Checked, choose
from panelpoint.splice import exact, steps
from panelpoint.splice import quantities as q
from panelpoint.units import fold


class Chord(StrEnum):
    UPPER = "Upper"
    LOWER = "Lower"

    @property
    def outward(self) -> int:
        """The sign of a level on the side away from the truss."""
        return 1 if self is Chord.UPPER else -1


class PlateKind(StrEnum):
    """The first three are vertical, and count alike in the section."""

    GUSSET = "Gusset"
    INTERNAL = "Internal"
    EXTERNAL = "External"
    HORIZONTAL = "Horizontal"


class Datum(StrEnum):
    """The part of a plate whose level is given."""

    TOP = "Top"
    MIDDLE = "Middle"
    BOTTOM = "Bottom"


CENTERS: dict[str, Provision[...]] = {
    Datum.TOP: steps.center_below,
    Datum.MIDDLE: steps.center_at,
    Datum.BOTTOM: steps.center_above,
}
CENTRES = CENTERS


@dataclass(frozen=True)
class Plate(Checked):
    """`count` like plates. A horizontal one needs its number of `holes`.

    A vertical one has `RivetRun`s. Its `holes`, if given, must agree with them: 0 says that it has none.
    """

    name: str
    kind: PlateKind
    count: q.PlateCount
    size: q.PlateSize
    thickness: g.Thickness
    level: q.Level
    datum: Datum = Datum.MIDDLE
    holes: q.Holes | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "kind", PlateKind(choose(self.kind, PlateKind, f"{self.name} kind")))
        object.__setattr__(self, "datum", Datum(choose(self.datum, Datum, f"{self.name} datum")))
        if self.horizontal and self.holes is None:
            raise InputError(f"{self.name} is horizontal, and its number of holes is blank: give 0 if it has none")

    @property
    def horizontal(self) -> bool:
        return self.kind is PlateKind.HORIZONTAL

    @property
    def depth(self) -> float:
        """Like horizontal plates lie side by side. Stacked ones each need a row."""
        return self.thickness if self.horizontal else self.size

    @cached_property
    def center(self) -> float:
        return CENTERS[self.datum](self.level, self.depth)

    @property
    def centre(self) -> float:
        return self.center

    @property
    def top(self) -> float:
        return self.center + self.depth / 2

    @property
    def bottom(self) -> float:
        return self.center - self.depth / 2

    @cached_property
    def area(self) -> float:
        return steps.plate_area(self.count, self.thickness, self.size)


@dataclass(frozen=True)
class RivetRun(Checked):
    """Rivets through each of the vertical plates of that name, evenly spaced from `first` to `last`.

    A run of one needs no `last`, so any positions can be listed one by one.
    """

    plate: str
    count: q.Rivets
    first: q.Level
    last: q.Level | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.last is None and self.count > 1:
            raise InputError(f"the level of the last of {self.count:g} rivets is blank")

    @property
    def ends(self) -> tuple[float, float]:
        return self.first, self.first if self.last is None else self.last

    def meets(self, other: "RivetRun", hole: float) -> bool:
        """Whether the two runs reach into each other, as they do when a row is typed twice."""
        apart = max(min(self.ends) - max(other.ends), min(other.ends) - max(self.ends))
        return fold(self.plate) == fold(other.plate) and apart <= hole


@dataclass(frozen=True)
class Section:
    """Inertias are about the gross centroid. `top` and `bottom` are the levels of the extreme fibers."""

    plates: tuple[Plate, ...]
    rivets: tuple[RivetRun, ...]
    centroid: float
    gross_area: float
    gross_inertia: float
    hole_area: float
    hole_inertia: float  # of the vertical plates' holes: the others are already out of the gross inertia
    hole_moment: float = 0.0  # each hole's area times its level
    hole: float = steps.HOLE_DIAMETER
    plate_rows: tuple[int, ...] = ()

    @property
    def net_area(self) -> float:
        self._require_holes()
        return steps.net_area(self.gross_area, self.hole_area)

    @property
    def net_inertia(self) -> float:
        self._require_holes()
        return steps.net_inertia(self.gross_inertia, self.hole_inertia)

    @property
    def net_centroid(self) -> float:
        return exact.net_centroid(self.centroid * self.gross_area, self.hole_moment, self.net_area)

    @property
    def own_inertia(self) -> float:
        """The net section's, about its own centroid."""
        return exact.own_inertia(self.net_inertia, self.net_area, self.net_centroid, self.centroid)

    def _require_holes(self) -> None:
        for plate in self.plates:
            if plate.holes is None and not _rivets_in(plate, self.rivets):
                raise InputError(f"the net section needs the rivets of {plate.name}: list them, or give it 0 holes")

    @property
    def top(self) -> float:
        return max(plate.top for plate in self.plates)

    @property
    def bottom(self) -> float:
        return min(plate.bottom for plate in self.plates)

    def ntsb_fiber(self, chord: Chord) -> float:
        """The one level that the source checks: the outer face of the outer horizontal plate.

        With no such plate it is the extreme fiber on that side.
        """
        outer = [plate for plate in self.plates if plate.horizontal and plate.center * chord.outward > 0]
        if chord is Chord.UPPER:
            return max(plate.top for plate in outer or self.plates)
        return min(plate.bottom for plate in outer or self.plates)

    ntsb_fibre = ntsb_fiber


def section_of(
    plates: Sequence[Plate],
    rivets: Sequence[RivetRun] = (),
    hole: float = steps.HOLE_DIAMETER,
    *,
    plate_rows: Sequence[int] = (),
    rivet_rows: Sequence[int] = (),
) -> Section:
    """Steps 1 to 8. An error names a row by its place in the sequence, or by its number in `*_rows`."""
    if not plates:
        raise InputError("there are no plates")
    named: dict[str, Plate] = {}
    numbered = list(zip(plate_rows or range(1, len(plates) + 1), plates, strict=True))
    hole_area = hole_inertia = hole_moment = 0.0
    areas = []  # those that count in the gross inertia
    for row, plate in numbered:
        with located(f"plates, row {row}"):
            if fold(plate.name) in named:
                raise InputError(f'another plate is also called "{plate.name}"')
            named[fold(plate.name)] = plate
            holes = steps.hole_area(plate.count, plate.thickness, plate.holes or 0, hole) if plate.horizontal else 0
            areas.append(steps.net_area(plate.area, holes))
            hole_area += holes
            hole_moment += holes * plate.center
    if all(plate.horizontal for plate in plates):
        raise InputError("there is no vertical plate")

    gross_area = sum(plate.area for plate in plates)
    centroid = steps.centroid(sum(plate.area * plate.center for plate in plates), gross_area)
    gross_inertia = sum(
        steps.horizontal_inertia(area, plate.center, centroid)
        if plate.horizontal
        else steps.vertical_inertia(area, plate.size, plate.center, centroid)
        for plate, area in zip(plates, areas, strict=True)
    )

    runs = list(zip(rivet_rows or range(1, len(rivets) + 1), rivets, strict=True))
    for index, (row, run) in enumerate(runs):
        with located(f"rivets, row {row}"):
            plate = _vertical_plate(run.plate, named)
            steps.edge_clearance(run.count, *run.ends, plate.center, plate.size, hole)
            for other_row, other in runs[:index]:
                if run.meets(other, hole):
                    raise InputError(f"it overlaps row {other_row}")
        area = steps.hole_area(plate.count, plate.thickness, run.count, hole)
        hole_area += area
        hole_moment += area * sum(run.ends) / 2
        hole_inertia += steps.hole_inertia(area, run.count, *run.ends, centroid)
    for row, plate in numbered:
        if not plate.horizontal and plate.holes not in (None, listed := _rivets_in(plate, rivets)):
            raise InputError(f"plates, row {row}: {plate.name} has {plate.holes:g} holes, but {listed:g} are listed")
    gross, holed = (centroid, gross_area, gross_inertia), (hole_area, hole_inertia, hole_moment, hole)
    return Section(tuple(plates), tuple(rivets), *gross, *holed, tuple(plate_rows))


def _rivets_in(plate: Plate, rivets: Sequence[RivetRun]) -> float:
    return sum(run.count for run in rivets if fold(run.plate) == fold(plate.name))


def _vertical_plate(name: str, named: dict[str, Plate]) -> Plate:
    plate = named.get(fold(name))
    if plate is None:
        raise InputError(f'no plate is called "{name}".{suggestion(name, (p.name for p in named.values()))}')
    if plate.horizontal:
        raise InputError(f"{plate.name} is horizontal: give its number of holes in the table of plates")
    return plate
