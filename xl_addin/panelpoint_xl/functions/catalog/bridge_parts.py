"""BRIDGE_*: the tables of the ratings of a bridge's members and floor, and of the whole."""

from collections.abc import Iterator, Sequence
from typing import Any

from panelpoint.basis.checks import Check
from panelpoint.bridge.rated_parts import RatedPart
from panelpoint.bridge.rating import BridgeRating
from panelpoint.bridge.traffic import spelt
from panelpoint.bridge.whole import COMPONENTS
from panelpoint.errors import InputError
from panelpoint.truss.model import Index
from panelpoint_xl.functions.arguments import Text, fitted
from panelpoint_xl.functions.catalog.bridge_description import Description
from panelpoint_xl.functions.catalog.bridge_rating import described_function, table_function
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.functions.function import Parameter

Row = list[Any]
Point = tuple[float, float]

NOT_DESCRIBED = "not described"
BANDS = ("below 1 at both levels", "below 1 at inventory", "1 or more")
_MOST_DOTS = 24  # along one member

_PART = Parameter("part", Text('a member or beam, or "" for the lowest-rated', may_be_blank=True), False, "part")
_LEVEL = Parameter(
    "vehicle", Text('a rated vehicle, Operating, or "" for Inventory', may_be_blank=True), False, "level"
)


def _or_none(value: float | None) -> float | str:
    return NOT_APPLICABLE if value is None else value


@table_function("BRIDGE_COMPONENTS", 5)
def components(rating: BridgeRating) -> Iterator[Row]:
    """For the gussets, the members, the floor and what was rated elsewhere: the name, the inventory and operating
    factors, and the part and the check that govern at inventory level."""
    inventory, operating = (rating.components(level) for level in (0, 1))
    for name in COMPONENTS:
        own, other = inventory.get(name), operating.get(name)
        factors = (_or_none(least and least.factor) for least in (own, other))
        yield [name, *factors, own.title if own else NOT_DESCRIBED, own.limit_state if own else NOT_DESCRIBED]


@table_function("BRIDGE_SCOPE", 1)
def scope(rating: BridgeRating) -> Iterator[Row]:
    """A sentence that says which components the rating covers."""
    yield [rating.scope]


def _factors(part: RatedPart) -> Row:
    check = part.governing()
    return [
        _or_none(part.factor(0)),
        _or_none(part.factor(1)),
        part.dead_ratio,
        check.strength.limit_state if check else "no live load",
    ]


@table_function("BRIDGE_MEMBERS", 11)
def members(rating: BridgeRating) -> Iterator[Row]:
    """For each member with a section: name, section, gross and net area, KL/r, capacity in tension and in compression,
    inventory and operating factors, dead load over capacity, and the governing check."""
    for member in rating.parts.members:
        own, checks = member.resistances, [check for level in member.checks for check in level]
        assert own is not None
        pulled, pushed = (
            min((c.strength.capacity for c in checks if c.sense == sense), default=None) for sense in (1, -1)
        )
        areas = own.properties.area, _or_none(pulled and own.net["A_n"])
        slenderness = _or_none(own.buckling[1]["lambda_max"] if pushed else None)
        yield [
            member.title,
            own.section.name,
            *areas,
            slenderness,
            _or_none(pulled),
            _or_none(pushed),
            *_factors(member),
        ]


@table_function("BRIDGE_BEAMS", 9)
def beams(rating: BridgeRating) -> Iterator[Row]:
    """For each stringer and floor beam: name, span, a stringer's lanes for moment and shear and their rule, inventory
    and operating factors, dead load over capacity, and the governing check."""
    for beam in rating.parts.beams:
        yield [
            beam.name,
            beam.span,
            *(beam.lanes or (NOT_APPLICABLE, NOT_APPLICABLE, "every lane position")),
            *_factors(beam),
        ]


@table_function("BRIDGE_FLOORLOADS", 7)
def floor_loads(rating: BridgeRating) -> Iterator[Row]:
    """For each deck node, the floor beam's reactions: DC, DW and the design vehicle's greatest on the near truss, and
    then on the far one."""
    for node, *loads in rating.parts.reactions:
        yield [node, *(load[side] for side in (0, 1) for load in loads)]


def _shown(rating: BridgeRating, name: str, level: int) -> RatedPart | None:
    parts = [*rating.parts.members, *rating.parts.beams]
    if name:
        return parts[Index("rated member or beam", [part.title for part in parts])(name)]
    rated = [(factor, number) for number, part in enumerate(parts) if (factor := part.factor(level)) is not None]
    return parts[min(rated)[1]] if rated else None


@table_function("BRIDGE_PARTCHECKS", 9, _PART, _LEVEL, example='"", ""')
def part_checks(rating: BridgeRating, part: str, vehicle: str) -> Iterator[Row]:
    """Every check of one member or beam: place, limit state, unit, resistance, capacity, factored dead load, live
    load, load factor and rating factor. With bending, the rating factor is that at which the interaction is 1."""
    names = [level.name for level in rating.parts.levels if not level.crawl]
    level = names.index(spelt(vehicle, names)) if vehicle and names else 0
    shown = _shown(rating, part, level)
    checks: Sequence[Check] = shown.checks[level] if shown else ()
    for c in checks:
        loads = c.factored_dead, c.effect.live, c.live_factor
        yield [c.location, *c.strength[:4], *loads, _or_none(c.factor)]


def _band(inventory: float | None, operating: float | None, overstressed: bool) -> int:
    return (
        0
        if overstressed or (operating is not None and operating < 1)
        else 1
        if inventory is not None and inventory < 1
        else 2
    )


def _columns(rating: BridgeRating, bands: Sequence[Sequence[Point]], rows: float | None) -> list[Row]:
    """A chart cannot skip a point, so the spare ones wait in the corner that the last two columns give."""
    x, y = [node.x for node in rating.bridge.nodes], [node.y for node in rating.bridge.nodes]
    corner, height = (max(x), max(y) + 0.03 * (max(x) - min(x))), int(rows or max(*map(len, bands), 1))
    if any(len(band) > height for band in bands):
        raise InputError(f"the range has room for only {height} marks")
    padded = [[*band, *[band[0] if band else corner] * (height - len(band))] for band in (*bands, [])]
    return fitted([[value for point in row for value in point] for row in zip(*padded, strict=True)], rows, 8)


@described_function("BRIDGE_MEMBERMARKS")
def member_marks(description: Description, rows: float | None = None) -> list[Row]:
    """For a chart: x and y of dots along the members that rate below 1 at both levels, below 1 at inventory level
    only, and 1 or more; then of the corner where an empty set's dots wait."""
    rating, worst = description.rating, dict[str, int]()
    for own in rating.parts.members:
        worst[own.name] = min(worst.get(own.name, 2), _band(own.factor(0), own.factor(1), own.dead_ratio > 1))
    bridge, bands = rating.bridge, []
    for band in range(len(BANDS)):
        ends = [
            [bridge.nodes[n] for n in bridge.layout.ends[bridge.layout.member_index(name)]]
            for name in worst
            if worst[name] == band
        ]
        count = max(min(int(rows or len(ends)) // max(len(ends), 1), _MOST_DOTS), 1)
        along = [(n + 1) / (count + 1) for n in range(count)]
        bands.append([(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)) for a, b in ends for t in along])
    return _columns(rating, bands, rows)


@described_function("BRIDGE_JOINTMARKS")
def joint_marks(description: Description, rows: float | None = None) -> list[Row]:
    """The same as BRIDGE_MEMBERMARKS, for the joints."""
    rating, worst = description.rating, dict[str, int]()
    for joint in rating.joints:
        own = joint.rating
        worst[joint.node] = min(
            worst.get(joint.node, 2), _band(own.inventory.factor, own.operating.factor, own.overstressed)
        )
    nodes = rating.bridge.nodes
    return _columns(
        rating, [[(n.x, n.y) for n in nodes if worst.get(n.name) == band] for band in range(len(BANDS))], rows
    )
