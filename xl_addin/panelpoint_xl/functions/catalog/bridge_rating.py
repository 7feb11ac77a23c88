"""BRIDGE_*: the tables of a whole bridge's rating. Each takes the same description of the bridge."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from panelpoint.bridge.analysis import Analysis, Influence
from panelpoint.bridge.faults import InputFaults
from panelpoint.bridge.model import line_name
from panelpoint.bridge.rated_parts import Level
from panelpoint.bridge.rating import BridgeRating, RatedJoint
from panelpoint.bridge.traffic import spelt
from panelpoint.bridge.whole import GUSSETS, MEMBERS, Least
from panelpoint.errors import InputError
from panelpoint.gusset import demand, paths
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import Member, Section, Sense
from panelpoint.gusset.rating import JointRating
from panelpoint.vehicles import Category
from panelpoint_xl.functions.arguments import OUTPUT_ROWS, Text, fitted
from panelpoint_xl.functions.catalog.bridge_description import BadCells, BridgeFunction, Description
from panelpoint_xl.functions.cells import NOT_APPLICABLE, Argument
from panelpoint_xl.functions.findings import finding_rows
from panelpoint_xl.functions.function import Function, Parameter
from panelpoint_xl.functions.registry import register

STATUS = "BRIDGE_STATUS"
Row = list[Any]

_ROWS = Parameter("rows", OUTPUT_ROWS, True, "rows")
_COLUMNS = Parameter("columns", OUTPUT_ROWS.but("columns in the range that takes the result"), False, "columns")
_JOINT = Parameter("joint", Text("a rated node's name"), False, "joint")
_VEHICLE = Parameter("vehicle", Text('a rated vehicle, or "" for the design one', may_be_blank=True), False, "vehicle")
_LINE = Parameter("line_name", Text('a member, or a joint and its section, as in "L2 Horizontal"'), False, "line")

# A king post truss, whose top joint is rated.
EXAMPLE = (
    '"LRFR", "Analysis", {"distribution",1.2;"deck_dc",2}, '
    '{"A",0,0,"pin","Yes";"B",20,0,"","Yes";"C",40,0,"roller","Yes";"D",20,20,"","No"}, '
    '{"AB","A","B","chord";"BC","B","C","chord";"AD","A","D","web";"DC","D","C","web";"BD","B","D","web"}, '
    '{"SU7"}, {""}, {"D","Top","No","Good"}, {"Top","Rivet after 1936",2,0.5,33,66,0.875,"No"}, '
    '{"Top","left",225,1,16,9,3,9,"","","","";"Top","hanger",270,1,16,9,3,9,"",4,4,1.5;'
    '"Top","right",315,1,16,9,3,9,"","","",""}, '
    '{"Top","hanger",21,7,9,3}, {"Top","left",4,8,4;"Top","right",4,8,4}, {"Top","left","Vertical",90,30,4}, '
    '{""}, {""}, {""}'
)


def rating_in(calls: Iterable[tuple[Function, Sequence[Argument]]]) -> BridgeRating | None:
    """The rating behind a recalculated workbook, from the calls that it made. None if it rates no bridge."""
    return next((called.read(given)["description"].rating for called, given in calls if called.name == STATUS), None)


def described_function(
    name: str, *own: Parameter, example: str = ""
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Register a table function of the `description`, any arguments of its own, and the `rows` that it must fill."""

    def decorate(run: Callable[..., Any]) -> Callable[..., Any]:
        help, call = " ".join((run.__doc__ or "").split()), ", ".join(filter(None, (EXAMPLE, example)))
        register(BridgeFunction(name, help, (*own, _ROWS), run, f"={name}({call})"))
        return run

    return decorate


def table_function(
    name: str, width: int, *own: Parameter, example: str = ""
) -> Callable[[Callable[..., Iterator[Row]]], Callable[..., Iterator[Row]]]:
    """Register a function of the rating, and of any arguments of its own, that yields rows."""

    def decorate(rows_of: Callable[..., Iterator[Row]]) -> Callable[..., Iterator[Row]]:
        def run(description: Description, rows: float | None = None, **arguments: Any) -> list[Row]:
            found = list(rows_of(description.rating, *(arguments[parameter.symbol] for parameter in own)))
            return fitted(found, rows, len(found[0]) if found else int(arguments.get("columns", width)))

        run.__doc__ = rows_of.__doc__
        described_function(name, *own, example=example)(run)
        return rows_of

    return decorate


register(
    BridgeFunction(
        STATUS,
        "A bridge's rating in one line. It is an error if anything in the description is wrong.",
        (),
        lambda description: str(description.rating),
        f"={STATUS}({EXAMPLE})",
        table=False,
    )
)


def _dead_ratio(checks: Sequence[Check]) -> float:
    return max((check.factored_dead / check.capacity for check in checks), default=0.0)


@table_function("BRIDGE_JOINTS", 11)
def joints(rating: BridgeRating) -> Iterator[Row]:
    """For each joint: node, type, x, y, rank, inventory and operating factors, the inventory factor on summed
    envelopes, dead load over capacity, the governing check, and the name of its influence line."""
    bridge = rating.bridge
    by_rating = sorted(rating.joints, key=lambda rated: rated.rating.inventory.factor)
    ranks = {rated.name: rank for rank, rated in enumerate(by_rating, 1)}

    def described(name: str, node: str) -> Row:
        place = bridge.layout.node_index(node)
        at = bridge.rated[place]
        return [name, at.joint_type + ", mirrored" * at.mirrored, bridge.nodes[place].x, bridge.nodes[place].y]

    for rated in rating.joints:
        own = rated.rating
        factors = own.inventory.factor, own.operating.factor, rated.summed.inventory.factor
        yield [
            *described(rated.name, rated.node),
            ranks[rated.name],
            *factors,
            _dead_ratio(own.checks),
            *_governing(rated),
        ]
    for idle in rating.unloaded:
        yield [*described(idle.name, idle.node), *[NOT_APPLICABLE] * 4, _dead_ratio(idle.checks), "no live load", None]


def _governing(rated: RatedJoint) -> tuple[str, str]:
    check = rated.rating.governing
    place = next(place for place in rated.joint.locations if place.location == check.location)
    path = paths.path(rated.joint, place, check.sense) if isinstance(place, Member) else None
    line = line_name(rated.node, path.resultant if path and path.resultant and not path.own else place)
    return str(check), f"{line} {rated.truss}".strip()


@table_function("BRIDGE_MATRIX", 1, _COLUMNS, example="1")
def matrix(rating: BridgeRating, columns: float) -> Iterator[Row]:
    """Rating factors: a row for each joint, and a column for each vehicle other than the design one."""
    for rated in rating.joints:
        factors = [vehicle.factor for vehicle in rated.rating.vehicles]
        if len(factors) > columns:
            raise InputError(f"there are {len(factors)} vehicles, but the range has room for only {columns:g}")
        yield [*factors, *[None] * (int(columns) - len(factors))]


@table_function("BRIDGE_VEHICLES", 6)
def vehicles(rating: BridgeRating) -> Iterator[Row]:
    """For each vehicle other than the design one: name, tons, load factor, the whole bridge's rating factor, and the
    joint, member or component and the check that govern."""
    for level, least in _posted(rating):
        place = least.place if least.component in (GUSSETS, MEMBERS) else least.component.split()[-1].capitalize()
        yield [level.name, level.rated.vehicle.tons, level.live_factor, least.factor, place, least.limit_state]


def _posted(rating: BridgeRating) -> Iterator[tuple[Level, Least]]:
    for number in range(2, 2 + len(rating.others)):
        if least := rating.least(number):
            yield rating.parts.levels[number], least


@table_function("BRIDGE_PERMITS", 2)
def permits(rating: BridgeRating) -> Iterator[Row]:
    """For each vehicle other than the design one: its category and, for a permit that rates below 1, its rating
    factor with no impact."""
    for rated in (level.rated for level, _ in _posted(rating)):
        crawl = rating.crawl_factor(rated.name) if rated.vehicle.category is Category.PERMIT else None
        yield [rated.vehicle.category.value, NOT_APPLICABLE if crawl is None else crawl]


def _vehicle(rating: BridgeRating, name: str) -> str:
    return spelt(name, list(rating.forces.live)) if name else rating.method.design_vehicle


@table_function("BRIDGE_FORCES", 5, _VEHICLE, example='""')
def forces(rating: BridgeRating, vehicle: str) -> Iterator[Row]:
    """For each member: name, DC, DW, and a vehicle's greatest tension and compression, with distribution and impact."""
    rating, vehicle = rating.truss_of(vehicle)
    if not rating.forces.live:
        yield from ([member.name, *[NOT_APPLICABLE] * 4] for member in rating.bridge.members)
        return
    live = rating.forces.live[_vehicle(rating, vehicle)]
    for member, dead in zip(rating.bridge.members, rating.forces.dead, strict=True):
        yield [member.name, *dead, live[member.name].tension, live[member.name].compression]


@described_function("BRIDGE_SECTIONS")
def sections(description: Description, rows: float | None = None) -> list[Row]:
    """For each shear section: joint, name, DC, DW, the design vehicle's positive and negative force as rated and as
    the sum of member envelopes, and the inventory factor on each. Where they do not all fit, the lowest-rated do."""
    found = [_section(rated, section) for rated in description.rating.joints for section in rated.joint.sections]
    return _lowest(found, [row[8] for row in found], rows, 10)


def _lowest(found: list[Row], factors: Sequence[float | str | None], rows: float | None, width: int) -> list[Row]:
    if rows and len(found) > rows:
        rated = sorted((factor, n) for n, factor in enumerate(factors) if isinstance(factor, float))
        kept = sorted(n for _, n in rated[: int(rows) - 1])
        more = [f"and {len(found) - len(kept)} more that rate higher", *[None] * (width - 1)]
        found = [*(found[n] for n in kept), more]
    return fitted(found, rows, width)


def _section(rated: RatedJoint, section: Section) -> Row:
    live = (demand.live_envelope(rated.joint, section, load) for load in (rated.design, rated.summed_load))
    return [
        rated.name,
        section.name,
        *(_without_speck(force) for force in demand.dead_forces(rated.joint, section)),
        *(force for envelope in live for force in (envelope.tension, envelope.compression)),
        *(_least(own, section) for own in (rated.rating, rated.summed)),
    ]


def _without_speck(force: float) -> float:
    return round(force, 6) + 0.0


def _least(rating: JointRating, section: Section) -> float | str:
    factors = (c.rating(rating.inventory.live_factor) for c in rating.checks if c.location == section.location)
    return min((factor for factor in factors if factor is not None), default=NOT_APPLICABLE)


@table_function("BRIDGE_CHECKS", 8, _JOINT, _VEHICLE, example='"D", "SU7"')
def checks(rating: BridgeRating, joint: str, vehicle: str) -> Iterator[Row]:
    """Every check of one joint: location, limit state, direction, and for one gusset the resistance, capacity,
    factored dead load and live load, then the load factor. The design vehicle's is the inventory one."""
    rated, name = rating.joint(joint), _vehicle(rating, vehicle)
    listed = (own for own in rated.rating.vehicles if vehicle and own.vehicle == name)
    chosen, shear = next(listed, rated.rating.inventory), {section.location for section in rated.joint.sections}
    for c in chosen.checks:
        sense = ("positive" if c.sense > 0 else "negative") if c.location in shear else c.sense.name.lower()
        yield [c.location, c.limit_state, sense, c.resistance, c.capacity, c.factored_dead, c.live, chosen.live_factor]


def _line(rating: BridgeRating, name: str) -> tuple[Influence, int]:
    rating, name = rating.truss_of(name)
    if not isinstance(rating.forces, Influence):
        raise InputError("the forces are pasted, so there are no influence lines")
    return rating.forces, rating.forces.index(name)


@table_function("BRIDGE_INFLUENCE", 3, _LINE, example='"D Vertical"')
def influence(rating: BridgeRating, line: str) -> Iterator[Row]:
    """The influence line of a member or section: each deck node, its x, and the force from one kip on it."""
    lines, number = _line(rating, line)
    for node, ordinate in zip(lines.deck, lines.ordinates[:, number].tolist(), strict=True):
        yield [node.name, node.x, ordinate]


@table_function("BRIDGE_LIVELOADS", 8, _LINE, example='"AD"')
def live_loads(rating: BridgeRating, line: str) -> Iterator[Row]:
    """Each vehicle on one influence line, in each direction that it reaches: vehicle, direction, governing case,
    distribution, one lane's axles, their impact, lane load and its impact. Any pedestrians come last."""
    analysis, number = _line(rating, line)
    senses = [((side, number), sense, "positive" if sense > 0 else "negative") for side, sense in enumerate(Sense)]
    for vehicle, worst in analysis.worst.items():
        for at, sense, word in senses:
            if worst.force[at]:
                axles, lane = (sense * effect[at] + 0.0 for effect in (worst.axles, worst.lane))
                yield [
                    vehicle,
                    word,
                    worst.case[at],
                    worst.distribution,
                    axles,
                    worst.impact[at],
                    lane,
                    worst.lane_impact[at],
                ]
    if isinstance(analysis, Analysis):
        crowd = analysis.traffic.pedestrians(analysis.method, analysis.rules, analysis.across)
        for at, sense, word in senses:
            if crowd[at]:
                yield ["Pedestrians", word, "added to each vehicle", 1, 0, 0, sense * crowd[at], 0]


@described_function("BRIDGE_WARNINGS")
def warnings(description: Description, rows: float | None = None) -> list[Row]:
    """What looks wrong with a bridge or was not checked: one column. The last row counts any that do not fit."""
    found = list(map(str, description.findings))
    if rows and len(found) > rows:
        last = int(rows) - 1
        found[last:] = [f"There are {len(found) - last} more warnings: fix those above, or write out the joints."]
    return fitted([[warning] for warning in found], rows, 1)


@described_function("BRIDGE_FINDINGS")
def findings(description: Description, rows: float | None = None) -> list[Row]:
    """A bridge's findings, the gravest first: level, code, message, and the input and its row."""
    return finding_rows(description.findings, description.typed_at, rows)


@described_function("BRIDGE_FAULTS")
def faults(description: Description, rows: float | None = None) -> list[Row]:
    """Why a bridge cannot be rated, a reason to a row, once each of its cells can be read. Blank if it can be."""
    found: list[str] = []
    try:
        str(description.rating)
    except InputError as error:
        each = [own.message for own in error.faults] if isinstance(error, InputFaults) else [str(error)]
        found = [] if isinstance(error, BadCells) else each
    if rows and len(found) > rows:
        found[int(rows) - 1 :] = [f"And {len(found) - int(rows) + 1} more."]
    return fitted([[message] for message in found], rows, 1)
