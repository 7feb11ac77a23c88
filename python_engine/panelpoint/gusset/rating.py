"""The one routine that rates a joint, whatever the method."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from panelpoint.errors import InputError
from panelpoint.findings import Finding
from panelpoint.gusset import demand, loads, paths
from panelpoint.gusset.check import Case
from panelpoint.gusset.check import Check as Check
from panelpoint.gusset.joint import Envelope, Joint, LiveLoad, Plate, Sense
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import Method, method_named
from panelpoint.gusset.questions import question
from panelpoint.gusset.resistance import FASTENER_STATES, LimitState, Strength, strengths
from panelpoint.quantity import choose
from panelpoint.vehicles import Category, Status, posting_status

THICKEST = 4.0  # in; the search for a thickness stops here


@dataclass(frozen=True)
class VehicleRating:
    vehicle: str
    live_factor: float
    factor: float
    tons: float
    posting_load: float  # the vehicle's own weight where no posting is needed, and 0 where it is not allowed
    governing: Check
    checks: tuple[Check, ...]
    status: Status = Status.NO_POSTING
    crawl_factor: float | None = None  # a permit's rating factor with no impact, where that is known


@dataclass(frozen=True)
class JointRating:
    method: Method
    inventory: VehicleRating
    operating: VehicleRating
    vehicles: tuple[VehicleRating, ...]
    warnings: tuple[str, ...]  # the messages of the findings
    findings: tuple[Finding, ...] = ()

    def __str__(self) -> str:
        return f"{self.inventory.factor:.2f} inventory, {self.operating.factor:.2f} operating, {self.governing}"

    @property
    def governing(self) -> Check:
        return self.inventory.governing

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.inventory.checks

    @property
    def overstressed(self) -> bool:
        return any(check.overstressed for check in self.operating.checks)


class _Rater:
    """Rates one joint for any number of vehicles, working out each resistance once."""

    def __init__(self, joint: Joint, method: Method) -> None:
        self.joint, self.method, self.places = joint, method, joint.locations
        conditions = method.condition_factors
        self.phi_c = joint.condition_factor or conditions[choose(joint.condition, conditions, "condition")]
        self.names = {place.name for place in self.places} | {own.name for own in paths.resultants(joint)}
        if joint.slip and not (method.splice_tension and fastener_type(joint.fastener_type).bolt):
            raise InputError("slip is rated only for bolts, and only by the MBE")
        self.strengths = cache(self._strengths)

    def _strengths(self, number: int, sense: Sense) -> list[Strength]:
        return strengths(self.joint, self.method, self.places[number], sense)

    def checks(self, load: LiveLoad) -> Iterator[Check]:
        method = self.method
        if unknown := set(load.forces) - self.names:
            raise InputError(f'{load.name} gives a force for "{min(unknown)}", which the joint does not have')
        for number, place in enumerate(self.places):
            case = Case(self.joint, method, self.phi_c, place, load)
            for sense in Sense:
                dc, dw, live = demand.forces_toward(self.joint, place, load, sense)
                dead = method.factored_dead(dc, dw)
                if dead <= 0 and not live:
                    continue
                R_DL = method.dead_to_live(dc + dw, live) if method.dead_to_live else None
                for strength in self.strengths(number, sense):
                    state, value, fraction = strength.limit_state, strength.value, strength.fraction
                    where = place.location, state, sense, value
                    if state is LimitState.SLIP and (slip := self.joint.slip):
                        factor = slip.design_factor if load.factor is None else slip.other_factor
                        yield Check(*where, value, fraction * (dc + dw), fraction * live, False, factor, strength, case)
                        continue
                    capacity = method.capacity.using(R=value, phi_c=self.phi_c, R_DL=R_DL)
                    at_inventory = method.fasteners_at_inventory or state not in FASTENER_STATES
                    yield Check(*where, capacity, fraction * dead, fraction * live, at_inventory, None, strength, case)

    def rate(self, load: LiveLoad, checks: tuple[Check, ...], live_factor: float | None) -> VehicleRating:
        if live_factor is None:
            raise InputError(f"{load.name} needs a live load factor")
        rated = [(factor, check) for check in checks if (factor := check.rating(live_factor)) is not None]
        if not rated:
            raise InputError(f"{load.name} puts no live load on the joint")
        factor, governing = min(rated, key=lambda pair: pair[0])
        tons, posting = loads.rating_tons(factor, load.tons), self.method.posting_load(factor, load.tons)
        category = Category.PERMIT if load.permit else Category.LEGAL
        crawl = self._at_a_crawl(load, live_factor)
        status = posting_status(category, factor, posting, crawl)
        return VehicleRating(load.name, live_factor, factor, tons, posting, governing, checks, status, crawl)

    def _at_a_crawl(self, load: LiveLoad, live_factor: float) -> float | None:
        if not load.permit or not load.impact:
            return None
        part = 1 / (1 + load.impact)
        forces = {name: Envelope(part * own.tension, part * own.compression) for name, own in load.forces.items()}
        slow = replace(load, forces=forces, joint_live=load.joint_live and part * load.joint_live, impact=None)
        return self.rate(slow, tuple(self.checks(slow)), live_factor).factor


def rate(joint: Joint, method: Method | str, design: LiveLoad, vehicles: Sequence[LiveLoad] = ()) -> JointRating:
    """Rate a joint for the design vehicle at both levels, and for each other vehicle at its own factor."""
    method = method_named(method)
    if design.factor is not None:
        raise InputError(f"{design.name} is the design vehicle, which takes the method's two load factors")
    rater = _Rater(joint, method)
    checks = tuple(rater.checks(design))
    others = tuple(rater.rate(load, tuple(rater.checks(load)), load.factor) for load in vehicles)
    findings = question(joint, method, design, vehicles, checks, [c for own in others for c in own.checks])
    return JointRating(
        method,
        rater.rate(design, tuple(check for check in checks if check.at_inventory), method.inventory_factor),
        rater.rate(design, checks, method.operating_factor),
        others,
        tuple(map(str, findings)),
        findings,
    )


def dead_load_checks(joint: Joint, method: Method | str, none: LiveLoad) -> tuple[Check, ...]:
    """The checks of a joint that has no rating factor, since the design vehicle puts `none` of its load on it."""
    return tuple(_Rater(joint, method_named(method)).checks(none))


def thickness_needed(joint: Joint, method: Method | str, design: LiveLoad) -> float | None:
    """The thickness of plates with no loss, of the first plate's steel, that rates 1 at inventory level.

    None where no thickness will, because fasteners or something other than the gussets govern.
    """
    steel = joint.gussets[0][0]

    def enough(thickness: float) -> bool:
        rating = rate(replace(joint, slip=None, gussets=((Plate(thickness, steel.F_y, steel.F_u),),)), method, design)
        return rating.inventory.factor >= 1 and not rating.overstressed

    if not enough(THICKEST):
        return None
    low, high = 0.01, THICKEST
    while high - low > 1e-6:
        middle = (low + high) / 2
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high
