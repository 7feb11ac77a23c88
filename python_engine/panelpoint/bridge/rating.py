"""Rate every joint of a bridge, each by the one joint-rating routine."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from panelpoint.bridge import quantities as q
from panelpoint.bridge import questions
from panelpoint.bridge import rules as asked
from panelpoint.bridge.analysis import Analysis, Influence
from panelpoint.bridge.comparison import compare
from panelpoint.bridge.counters import Countered
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.faults import Faults, fault, fault_of
from panelpoint.bridge.model import Bridge, line_name
from panelpoint.bridge.pasted import Pasted, PastedForce
from panelpoint.bridge.placed import Placed, laid_to_rows
from panelpoint.bridge.result import BridgeRating as BridgeRating
from panelpoint.bridge.result import Governing as Governing
from panelpoint.bridge.result import RatedJoint as RatedJoint
from panelpoint.bridge.result import UnloadedJoint
from panelpoint.bridge.rows import FAR
from panelpoint.bridge.superstructure import Superstructure
from panelpoint.bridge.traffic import Rated, Rules, listed_vehicle, vehicle_key
from panelpoint.bridge.whole import SCOPE as SCOPE
from panelpoint.errors import located
from panelpoint.findings import Finding
from panelpoint.gusset import demand, paths
from panelpoint.gusset.joint import Envelope, Joint, LiveLoad, Sense
from panelpoint.gusset.methods import Method, method_named
from panelpoint.gusset.rating import dead_load_checks, rate
from panelpoint.quantity import quantity_of
from panelpoint.vehicles import Category

Source = Roadway | float | Sequence[PastedForce] | None


def rate_bridge(
    bridge: Bridge,
    method: Method | str,
    source: Source,
    vehicles: Iterable[Rated | str] = (),
    rules: Rules | None = None,
    roadway: Roadway | None = None,
) -> BridgeRating:
    """Rate each joint, and any members and floor, for the method's design vehicle and for the other `vehicles`.

    The `source` of the forces is an analysis, given the roadway or its distribution factor, or pasted rows, which
    are compared with an analysis on the `roadway`. With no source there are only the influence lines.
    """
    others = tuple(Rated(listed_vehicle(other)) if isinstance(other, str) else other for other in vehicles)
    rater = _Rater(method_named(method), others, rules or Rules())
    roadway = source if isinstance(source, Roadway) else roadway
    whole = Superstructure(bridge, roadway, rater.method, (rater.design, *others), rater.rules)
    sides = tuple(
        rater.truss(whole.loaded(own), source, roadway, own.side * bool(bridge.far)) for own in bridge.trusses
    )
    joints, unloaded = (sum((getattr(own, key) for own in sides), ()) for key in ("joints", "unloaded"))
    rating = replace(sides[0], bridge=bridge, joints=joints, unloaded=unloaded, sides=sides * bool(bridge.far))
    found = list(asked.roadway_findings(bridge, source, rater.method)) if isinstance(source, Roadway) else []
    parts, of_parts = whole.rate([(own.bridge, own.forces) for own in sides])
    findings = questions.gathered(rating, [*found, *of_parts])
    return replace(rating, warnings=tuple(map(str, findings)), findings=findings, parts=parts)


class _Rater:
    """Rates one truss at a time. Its findings are those of its forces."""

    def __init__(self, method: Method, others: tuple[Rated, ...], rules: Rules) -> None:
        self.method, self.others, self.rules = method, others, rules
        self.design, self.factors = Rated(listed_vehicle(method.design_vehicle)), dict[str, float]()
        faults = Faults()
        for other in others:
            with faults.of(other):
                self.factors[other.name] = other.live_factor(method, rules)
        faults.raise_any()
        self.distinct = _distinct(self.design, others)

    def truss(self, bridge: Bridge, source: Source, roadway: Roadway | None, truss: str) -> BridgeRating:
        if source is None:
            lines = Influence(bridge)
            return BridgeRating(bridge, self.method, lines, (), (), tuple(lines.findings), self.others)
        forces, found = self._forces(bridge, source, roadway)
        joints, unloaded, faults = [], [], Faults()
        for node, placed in forces.placed.items():
            with faults.of(placed.at), located(f"joint {node}"), laid_to_rows(placed.rows, placed.rows[()][0]):
                own = self._joint(node, placed, forces, truss)
                joints.append(own) if isinstance(own, RatedJoint) else unloaded.append(own)
        faults.raise_any()
        if isinstance(forces, Analysis):
            joints = self._at_crawl(joints, forces)
        warnings = tuple(map(str, found))
        return BridgeRating(bridge, self.method, forces, tuple(joints), warnings, found, self.others, tuple(unloaded))

    def _forces(
        self, bridge: Bridge, source: Roadway | float | Sequence[PastedForce], roadway: Roadway | None
    ) -> tuple[Analysis | Pasted, tuple[Finding, ...]]:
        method, vehicles, rules = self.method, self.distinct, self.rules
        if not isinstance(source, Roadway | float | int):
            pasted = Pasted(bridge, vehicles, source)
            return pasted, (*pasted.findings, *compare(bridge, pasted, method, vehicles, rules, roadway))
        found: Iterator[Finding] = iter(())
        analysis = Countered if bridge.slack else Analysis
        if isinstance(source, Roadway):
            with fault_of(None, "curb_offset"):
                own = source.from_far_side() if bridge.side == FAR else source
                distribution, across = own.distribution(method), own.across(method)
            forces = analysis(bridge, method, vehicles, distribution, rules, across)
            found = asked.load_findings(bridge, forces.deck, own, method)
        else:
            distribution = quantity_of(q.Distribution).check(source, "the distribution factor")
            forces = analysis(bridge, method, vehicles, distribution, rules)
        return forces, (*forces.findings, *found, *asked.vehicle_findings(vehicles, rules, distribution))

    def _joint(self, node: str, placed: Placed, forces: Analysis | Pasted, truss: str) -> RatedJoint | UnloadedJoint:
        live = forces.live
        if isinstance(forces, Pasted):  # an analysis has already searched, on forces that act together
            placed = placed.with_weakest(
                self.method, _live_load(node, placed.joint, self.design, live[self.design.name], None)
            )
        joint, design = placed.joint, _live_load(node, placed.joint, self.design, live[self.design.name], None)
        rest = tuple(_live_load(node, joint, own, live[own.name], self.factors[own.name]) for own in self.others)
        has_counter = isinstance(forces, Countered) and any(forces.names[n] in design.forces for n in forces.diagonals)
        if not has_counter and not any(_reaches(joint, load) for load in (design, *rest)):
            return UnloadedJoint(node, placed, dead_load_checks(joint, self.method, design), truss)
        if isinstance(forces, Countered):
            loads = forces.acting_on(node, joint, (design, *rest), (self.design, *self.others), _live_load)
            design, rest = loads[0], loads[1:]
        if placed.survey is None:
            return RatedJoint(node, joint, design, rest, rate(joint, self.method, design, rest), placed, truss)
        from panelpoint.gusset.layout.assessment import assess  # only a drawn joint needs the geometry library

        drawn = assess(placed.survey, joint, self.method, design, rest)
        rating = replace(drawn.rating, findings=drawn.findings, warnings=tuple(map(str, drawn.findings)))
        return RatedJoint(node, joint, design, rest, rating, placed, truss, drawn=drawn)

    def _at_crawl(self, joints: list[RatedJoint], forces: Analysis) -> list[RatedJoint]:
        """Rate each permit again with no impact, wherever it rates below 1."""
        for number, permit in enumerate(self.others):
            low = [place for place, own in enumerate(joints) if own.rating.vehicles[number].factor < 1]
            if permit.vehicle.category is not Category.PERMIT or not low:
                continue
            live = forces.envelopes(forces.run(replace(permit, impact=0)))
            for place in low:
                own = joints[place]
                load = _live_load(own.node, own.joint, permit, live, self.factors[permit.name])
                if isinstance(forces, Countered):
                    vehicles = self.design, replace(permit, impact=0)
                    _, load = forces.acting_on(own.node, own.joint, (own.design, load), vehicles, _live_load)
                (slow,) = rate(own.joint, self.method, own.design, [load]).vehicles
                joints[place] = replace(own, crawl={**own.crawl, permit.name: slow.factor})
        return joints


def _reaches(joint: Joint, load: LiveLoad) -> bool:
    """A continuous chord can carry a vehicle past the gussets, and so can a hanger that holds the floor beam."""
    return any(demand.forces_toward(joint, place, load, sense)[2] for place in joint.locations for sense in Sense)


def _distinct(design: Rated, others: Sequence[Rated]) -> list[Rated]:
    """The vehicles whose forces are needed. The design vehicle may be listed again, for its posting load."""
    seen: set[str] = set()
    for other in others:
        if (key := vehicle_key(other.name)) in seen:
            raise fault(f"the vehicle {other.name} is listed twice", other)
        seen.add(key)
        if key == vehicle_key(design.name) and replace(other, factor=None) != design:
            raise fault(f"{other.name} is the design vehicle, so only its load factor can differ in the list", other)
    return [design, *(other for other in others if other.name != design.name)]


def _live_load(node: str, joint: Joint, rated: Rated, forces: Mapping[str, Envelope], factor: float | None) -> LiveLoad:
    places = (*joint.locations, *paths.resultants(joint))
    own = {place.name: forces[name] for place in places if (name := line_name(node, place)) in forces}
    return LiveLoad(rated.name, rated.vehicle.tons, own, factor, permit=rated.vehicle.category is Category.PERMIT)
