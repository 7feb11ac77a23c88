"""WOOD_*: what each load case does to a Fink truss, and the search of its load combinations for the worst."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any

from panelpoint.quantity import quantity_of
from panelpoint.wood import quantities as q
from panelpoint.wood.cases import Case, LineLoads, Pressures
from panelpoint.wood.checks import worst_cases
from panelpoint.wood.geometry import BARS, CHORD_PANELS, JOINTS, LEFT_HALF
from panelpoint.wood.lumber import Member
from panelpoint_xl.functions.arguments import OUTPUT_ROWS, Choice, Column, Numbers, Rows, Table, Text
from panelpoint_xl.functions.catalog import wood_selection as given
from panelpoint_xl.functions.catalog.wood_analysis import ChordLoads, Depths, Moduli, require_count
from panelpoint_xl.functions.catalog.wood_selection import EXAMPLE_SETTINGS, FLAG, designed
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.functions.registry import function

if TYPE_CHECKING:
    from panelpoint.wood.analysis import Effects

CHANGES = (("12", "23"), ("17", "67"))  # the panels to each side of joints 2 and 7


def _design_forces(own: "Effects") -> Iterator[float]:
    yield from (size(bar) for bar in LEFT_HALF for size in (own.tension, own.compression))
    yield from (own.change(*bars) for bars in CHANGES)
    yield from (own.web_pull, own.bearing, own.hold_down)


def _frame_forces(own: "Effects") -> Sequence[float | str]:
    if own.frame is None:
        return [NOT_APPLICABLE] * (1 + len(LEFT_HALF))
    return [own.frame.left_reaction, *(own.frame.axial[bar] for bar in LEFT_HALF)]


_PARTS: dict[str, Callable[["Effects"], Sequence[float | str]]] = {
    "loads": lambda own: [own.joint_loads[joint] for joint in JOINTS],
    "pinned": lambda own: [*own.forces[1:], *(own.forces.axial[bar] for bar in BARS)],
    "frame": _frame_forces,
    "design": lambda own: list(_design_forces(own)),
    "moments": lambda own: [moment for bar in CHORD_PANELS for moment in own.moments[bar]],
}
WindLoads = Annotated[list[float], Numbers(quantity_of(q.WindLoad))]


@function(
    "WOOD_EFFECTS",
    example=f'"pinned", {given.EXAMPLE_TRUSS}, {{3.5,3.5,3.5,3.5}}, {{1500000,1500000,1200000,1200000}}, '
    "4.44, 2.19, 1.67, 1.3, 0, 84, 0, 0, 0",
    table=True,
)
def effects(
    part: Annotated[str, Choice("what to give", tuple(_PARTS))],
    settings: given.Settings,
    depths: Depths,
    moduli: Moduli,
    top_left: ChordLoads,
    top_right: ChordLoads,
    bottom: ChordLoads,
    drift_left: ChordLoads,
    drift_right: ChordLoads,
    reach: q.LengthOrNone,
    wind_left: WindLoads,
    wind_right: WindLoads,
    held_right: Annotated[list[float], Numbers(FLAG.but("1 where the right bearing takes the wind's push, or 0"))],
) -> list[list[Any]]:
    """One column for each case, as the wood workbook's Forces sheet sets it out: the joint loads, the pin-jointed
    truss's forces, the frame's, the design forces (lb) or the moments (lb-in)."""
    from panelpoint.wood.analysis import Section, effects_of

    require_count(len(Member), depths=depths, moduli=moduli)
    rows = {"top_right": top_right, "bottom": bottom, "drift_left": drift_left, "drift_right": drift_right}
    rows |= {"wind_left": wind_left, "wind_right": wind_right, "held_right": held_right}
    require_count(len(top_left), **rows)
    columns = zip(top_left, *rows.values(), strict=True)
    cases = [
        Case("", LineLoads(left, right, under, on_left, on_right, reach, from_left, from_right, bool(held)), 1, 1)
        for left, right, under, on_left, on_right, from_left, from_right, held in columns
    ]
    sections = dict(zip(Member, map(Section, depths, moduli), strict=True))
    found = effects_of(replace(given.truss_of(settings), chord_sag=False), sections, cases)
    return [list(row) for row in zip(*map(_PARTS[part], found), strict=True)]


@function("WOOD_COMBINATIONS", example="2, " + EXAMPLE_SETTINGS.replace("{", '{"roof_live",30;', 1), table=True)
def combinations(
    rows: Annotated[float, OUTPUT_ROWS],
    settings: given.Settings,
    species: given.Species,
    size_factor: given.Flag,
    choices: given.LumberChoices | None = None,
    plate_choices: given.PlateChoices | None = None,
    grades: given.Grades | None = None,
    sizes: given.Sizes | None = None,
    plates: given.Plates | None = None,
) -> list[list[Any]]:
    """The code's load combinations that govern, worst first: name, duration factor, factor on dead load; psf on the
    left slope, right slope and ceiling; drift, then wind, on each slope; and 1 if the right bearing takes the push."""
    design = designed(settings, species, size_factor, choices, plate_choices, grades, sizes, plates)
    found: list[list[Any]] = [
        [own.name, own.lumber_duration, *own.pressures, float(own.loads.held_right)] for own in design.governing
    ]
    spare: list[Any] = [NOT_APPLICABLE] * (len(Pressures._fields) + 3)
    return [*found, *[spare] * int(rows)][: int(rows)]


_CHECKS = Table(
    "checks, as the wood workbook's Results sheet lists them",
    tuple(Column(name, Text(name), name == "place") for name in ("part", "place", "check")),
)


@function("WOOD_WORST", example=f'{{"Top chord","12","Mid-panel"}}, {EXAMPLE_SETTINGS}', table=True)
def worst(
    checks: Annotated[Rows, _CHECKS],
    settings: given.Settings,
    species: given.Species,
    size_factor: given.Flag,
    choices: given.LumberChoices | None = None,
    plate_choices: given.PlateChoices | None = None,
    grades: given.Grades | None = None,
    sizes: given.Sizes | None = None,
    plates: given.Plates | None = None,
) -> list[list[Any]]:
    """Each check's highest index in any load case, and that case. Both are "n/a" for a check that never applies."""
    design = designed(settings, species, size_factor, choices, plate_choices, grades, sizes, plates)
    found = {check.key: [check.index, check.case] for check in worst_cases(design.checks)}
    return [found.get((part, place or "", state), [NOT_APPLICABLE] * 2) for part, place, state in checks]


@function("WOOD_EXTREMES", example=EXAMPLE_SETTINGS, table=True)
def extremes(
    settings: given.Settings,
    species: given.Species,
    size_factor: given.Flag,
    choices: given.LumberChoices | None = None,
    plate_choices: given.PlateChoices | None = None,
    grades: given.Grades | None = None,
    sizes: given.Sizes | None = None,
    plates: given.Plates | None = None,
) -> list[list[float]]:
    """One column: the number of load cases; the greatest bearing, hold-down, horizontal reaction, top chord force and
    pull across the grain (lb); and the greatest live and dead load deflections (in)."""
    own = designed(settings, species, size_factor, choices, plate_choices, grades, sizes, plates)
    heel = max(effects.compression("12") for effects in own.analysis)
    forces = own.reaction, own.hold_down, own.horizontal_reaction, heel, own.pull
    return [[value] for value in (len(own.analysis), *forces, *own.deflections[:2])]


@function("WOOD_SAGS", example=EXAMPLE_SETTINGS.replace("{", '{"chord_sag",1;', 1), unit="in", table=True)
def sags(
    settings: given.Settings,
    species: given.Species,
    size_factor: given.Flag,
    choices: given.LumberChoices | None = None,
    plate_choices: given.PlateChoices | None = None,
    grades: given.Grades | None = None,
    sizes: given.Sizes | None = None,
    plates: given.Plates | None = None,
) -> list[list[Any]]:
    """Panels 12, 23, 17 and 67: the length, and the sag between its joints under live load and under dead load."""
    found = designed(settings, species, size_factor, choices, plate_choices, grades, sizes, plates).sags
    return [[own.length, *own.sag[:2]] for own in found.values()] or [[NOT_APPLICABLE] * 3] * len(CHORD_PANELS)
