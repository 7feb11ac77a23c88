"""The plates that cross a splice, their holes, and the section properties of steps 1 to 8."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from panelpoint.errors import InputError, located, suggestion
from panelpoint.gusset import quantities as g
from panelpoint.provision import Provision
from panelpoint.quantity import Checked, choose, quantity_of
from panelpoint.splice import exact, steps
from panelpoint.splice import quantities as q
from panelpoint.units import fold
from panelpoint.working import Working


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
    """Inertias are about the gross centroid. `top` and `bottom` are the levels of the extreme fibers.

    In `working`, a symbol of a plate ends in its row, and one of a run of rivets in "r" and its row.
    """

    plates: tuple[Plate, ...]
    rivets: tuple[RivetRun, ...]
    centroid: float
    gross_area: float
    gross_inertia: float
    hole_area: float
    hole_inertia: float  # of the vertical plates' holes: the others are already out of the gross inertia
    hole: float = steps.HOLE_DIAMETER
    plate_rows: tuple[int, ...] = ()
    rivet_rows: tuple[int, ...] = ()
    working: Working = field(default_factory=Working, compare=False, repr=False)

    def _require_holes(self) -> None:
        for plate in self.plates:
            if plate.holes is None and not _rivets_in(plate, self.rivets):
                raise InputError(f"the net section needs the rivets of {plate.name}: list them, or give it 0 holes")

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
        """A section that was given its totals, and no holes' levels, has only the gross centroid."""
        self._require_holes()
        return self.working["y_n"] if self.working.lines else self.centroid

    @property
    def own_inertia(self) -> float:
        """The net section's, about its own centroid."""
        return exact.own_inertia(self.net_inertia, self.net_area, self.net_centroid, self.centroid)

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
    numbered = dict(zip(plate_rows or range(1, len(plates) + 1), plates, strict=True))
    runs = dict(zip(rivet_rows or range(1, len(rivets) + 1), rivets, strict=True))
    work = Working()
    work.given("d_h", quantity_of(q.Hole).check(hole, "hole"), "in", "hole diameter")
    _gross(work, numbered)
    _net(work, numbered, runs)
    gross, holed = (work["y_c"], work["A_g"], work["I_g"]), (work["A_h"], work["I_h"], work["d_h"])
    return Section(tuple(plates), tuple(rivets), *gross, *holed, (*numbered,), (*runs,), work)


def _total(terms: Iterable[str]) -> str:
    return " + ".join(terms) or "0"


def _gross(work: Working, plates: Mapping[int, Plate]) -> None:
    """Steps 1, 2 and 4 to 6."""
    names = set()
    for k, plate in plates.items():
        with located(f"plates, row {k}"):
            if fold(plate.name) in names:
                raise InputError(f'another plate is also called "{plate.name}"')
            names.add(fold(plate.name))
            _plate(work, k, plate)
    if all(plate.horizontal for plate in plates.values()):
        raise InputError("there is no vertical plate")
    work.derive("A_g", _total(f"A_{k}" for k in plates), "in2", "Gross area")
    work.derive("Q", _total(f"A_{k} * y_{k}" for k in plates), "in3", "Sum of area times level")
    work.step("y_c", steps.centroid, "Q", "A_g", label="Level of the centroid")
    for k, plate in plates.items():
        about, label = (f"y_{k}", "y_c"), f"Plate {k}: inertia"
        if plate.horizontal:
            work.step(f"I_{k}", steps.horizontal_inertia, f"A_n{k}", *about, label=label)
        else:
            work.step(f"I_{k}", steps.vertical_inertia, f"A_{k}", f"h_{k}", *about, label=label)
    work.derive("I_g", _total(f"I_{k}" for k in plates), "in4", "Gross inertia", f"{steps.SOURCE}, step 6")


def _plate(work: Working, k: int, plate: Plate) -> None:
    N, t, h = f"N_{k}", f"t_{k}", f"h_{k}"
    work.given(N, plate.count, "", "like plates")
    work.given(t, plate.thickness, "in", "thickness")
    work.given(h, plate.size, "in", "width" if plate.horizontal else "height")
    work.step(f"A_{k}", steps.plate_area, N, t, h, label=f"Plate {k}: area")
    if plate.datum is Datum.MIDDLE:
        work.given(f"y_{k}", plate.level, "in", "level of its center")
    else:
        work.given(f"y_0{k}", plate.level, "in", f"level of its {plate.datum.lower()}")
        work.step(f"y_{k}", CENTERS[plate.datum], f"y_0{k}", t if plate.horizontal else h, label=f"Plate {k}: center")
    if plate.horizontal:
        work.given(f"n_{k}", plate.holes or 0, "", "holes")
        work.step(f"A_h{k}", steps.hole_area, N, t, f"n_{k}", "d_h", label=f"Plate {k}: holes")
        work.step(f"A_n{k}", steps.net_area, f"A_{k}", f"A_h{k}", label=f"Plate {k}: net area")


def _net(work: Working, plates: Mapping[int, Plate], runs: Mapping[int, RivetRun]) -> None:
    """Steps 3, 7 and 8, and the net section's own centroid."""
    named = {fold(plate.name): plate for plate in plates.values()}
    rows = {plate: k for k, plate in plates.items()}
    for index, (j, run) in enumerate(runs.items()):
        with located(f"rivets, row {j}"):
            plate = _vertical_plate(run.plate, named)
            steps.edge_clearance(run.count, *run.ends, plate.center, plate.size, work["d_h"])
            for other_row, other in [*runs.items()][:index]:
                if run.meets(other, work["d_h"]):
                    raise InputError(f"it overlaps row {other_row}")
        k, n, ends = rows[plate], f"n_r{j}", (f"y_a{j}", f"y_b{j}")
        work.given(n, run.count, "", f"rivets in plate {k}")
        for symbol, level, which in zip(ends, run.ends, ("first", "last"), strict=True):
            work.given(symbol, level, "in", f"level of the {which}")
        work.step(f"A_r{j}", steps.hole_area, f"N_{k}", f"t_{k}", n, "d_h", label=f"Rivet row {j}: area")
        work.step(f"I_r{j}", steps.hole_inertia, f"A_r{j}", n, *ends, "y_c", label=f"Rivet row {j}: inertia")
    for k, plate in plates.items():
        if not plate.horizontal and plate.holes not in (None, listed := _rivets_in(plate, [*runs.values()])):
            raise InputError(f"plates, row {k}: {plate.name} has {plate.holes:g} holes, but {listed:g} are listed")

    covers = [k for k, plate in plates.items() if plate.horizontal]
    work.derive("A_h", _total([*(f"A_h{k}" for k in covers), *(f"A_r{j}" for j in runs)]), "in2", "All the holes")
    work.step("A_n", steps.net_area, "A_g", "A_h", label="Net area")
    work.derive("I_h", _total(f"I_r{j}" for j in runs), "in4", "Holes in the vertical plates")
    work.step("I_n", steps.net_inertia, "I_g", "I_h", label="Net inertia")
    moments = [*(f"A_h{k} * y_{k}" for k in covers), *(f"A_r{j} * (y_a{j} + y_b{j}) / 2" for j in runs)]
    work.derive("Q_h", _total(moments), "in3", "Sum of hole area times level")
    work.step("y_n", exact.net_centroid, "Q", "Q_h", "A_n", label="Level of the net centroid")
    work.step("I_o", exact.own_inertia, "I_n", "A_n", "y_n", "y_c", label="Net inertia about it")


def _rivets_in(plate: Plate, rivets: Sequence[RivetRun]) -> float:
    return sum(run.count for run in rivets if fold(run.plate) == fold(plate.name))


def _vertical_plate(name: str, named: dict[str, Plate]) -> Plate:
    plate = named.get(fold(name))
    if plate is None:
        raise InputError(f'no plate is called "{name}".{suggestion(name, (p.name for p in named.values()))}')
    if plate.horizontal:
        raise InputError(f"{plate.name} is horizontal: give its number of holes in the table of plates")
    return plate
