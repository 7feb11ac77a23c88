"""The rating of a bridge: its joints, any members and floor, and the least of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from panelpoint.bridge import whole
from panelpoint.bridge.analysis import Analysis, Influence
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.pasted import Pasted
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.rated_parts import RatedParts
from panelpoint.bridge.rows import TRUSSES
from panelpoint.bridge.traffic import Rated
from panelpoint.errors import InputError
from panelpoint.findings import Finding
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import Joint, LiveLoad
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rating import JointRating, VehicleRating, rate
from panelpoint.truss.model import Index
from panelpoint.units import fold
from panelpoint.vehicles import Status, posting_status

if TYPE_CHECKING:  # only a drawn joint needs the geometry library
    from panelpoint.gusset.layout.assessment import DrawnRating


@dataclass(frozen=True)
class RatedJoint:
    """A joint, the loads that it was rated on, and its rating. `truss` is "near" or "far" where both are rated.

    `crawl` has the rating factor with no impact of each permit that rates below 1 with it. A joint that is
    `drawn` has there the plane behind each check.
    """

    node: str
    joint: Joint
    design: LiveLoad
    vehicles: tuple[LiveLoad, ...]
    rating: JointRating
    placed: Placed | None = None
    truss: str = ""
    crawl: Mapping[str, float] = field(default_factory=dict)
    drawn: "DrawnRating | None" = None

    @property
    def name(self) -> str:
        return f"{self.node} {self.truss}".strip()

    @cached_property
    def summed_load(self) -> LiveLoad:
        """The design vehicle as it is usually taken: on a shear section, each member at its own worst."""
        sections = {section.name for section in self.joint.sections}
        return replace(self.design, forces={k: v for k, v in self.design.forces.items() if k not in sections})

    @cached_property
    def summed(self) -> JointRating:
        return rate(self.joint, self.rating.method, self.summed_load)


class UnloadedJoint(NamedTuple):
    """A joint that no traffic reaches. It has no rating factor, and is checked under its dead load."""

    node: str
    placed: Placed
    checks: tuple[Check, ...]
    truss: str = ""

    @property
    def name(self) -> str:
        return f"{self.node} {self.truss}".strip()


class Governing(NamedTuple):
    node: str  # with its truss where both are rated, as in "L6 far"
    rating: VehicleRating


@dataclass(frozen=True)
class BridgeRating:
    """`forces` holds the dead and live loads, from the analysis or as pasted; with no loads, only influence lines.

    Where both trusses are rated, `joints` has those of both, `forces` is the near one's, and `sides` has each alone.
    `inventory`, `operating` and `vehicles` are those of the joints. `least` is that of the whole bridge.
    """

    bridge: Bridge
    method: Method
    forces: Analysis | Pasted | Influence
    joints: tuple[RatedJoint, ...]
    warnings: tuple[str, ...]  # the messages of the findings
    findings: tuple[Finding, ...] = ()
    others: tuple[Rated, ...] = ()  # the vehicles besides the design one
    unloaded: tuple[UnloadedJoint, ...] = ()
    sides: tuple["BridgeRating", ...] = ()
    parts: RatedParts = field(default_factory=RatedParts)

    def __str__(self) -> str:
        inventory, operating = self.least(0), self.least(1)
        if not (inventory and operating):
            return "No joint is rated yet"
        return f"{inventory.factor:.2f} inventory, {operating.factor:.2f} operating, {inventory}"

    def components(self, level: int = 0) -> dict[str, whole.Least]:
        """The least rating of each component that has one. The levels are inventory, operating, and then `others`."""
        found = []
        if self.joints:
            own = self._least((r.rating.inventory, r.rating.operating, *r.rating.vehicles)[level] for r in self.joints)
            found.append(whole.of_joint(*own))
        return {least.component: least for least in (*found, *whole.of_parts(self.parts, level))}

    def least(self, level: int = 0) -> whole.Least | None:
        return min(self.components(level).values(), key=lambda least: least.factor, default=None)

    @property
    def scope(self) -> str:
        return whole.scope(self.components())

    @property
    def trusses(self) -> tuple["BridgeRating", ...]:
        return self.sides or (self,)

    def truss_of(self, name: str) -> tuple["BridgeRating", str]:
        """The truss that a name such as "L2L3 far" ends with, or else the near one, and the rest of the name."""
        *rest, last = name.split() or [""]
        if self.sides and fold(last) in TRUSSES:
            return self.sides[TRUSSES.index(fold(last))], " ".join(rest)
        return self.trusses[0], name

    def joint(self, node: str) -> RatedJoint:
        """Where both trusses are rated and `node` names neither, the one that rates lower."""
        if alike := [rated for rated in self.joints if fold(rated.node) == fold(node)]:
            return min(alike, key=lambda rated: rated.rating.inventory.factor)
        if fold(node) in (fold(own.node) for own in self.unloaded):
            raise InputError(f"no live load reaches joint {node}, so it has no rating factor")
        if fold(node) in (fold(own.name) for own in self.bridge.nodes):
            raise InputError(f"joint {node} is not described yet")
        return self.joints[Index("rated joint", [rated.name for rated in self.joints])(node)]

    def _least(self, ratings: Iterable[VehicleRating]) -> Governing:
        if not self.joints:
            raise InputError("no joint is rated yet")
        each = map(Governing, (rated.name for rated in self.joints), ratings)
        return min(each, key=lambda governing: governing.rating.factor)

    @property
    def inventory(self) -> Governing:
        return self._least(rated.rating.inventory for rated in self.joints)

    @property
    def operating(self) -> Governing:
        return self._least(rated.rating.operating for rated in self.joints)

    @property
    def vehicles(self) -> dict[str, Governing]:
        """The joint that governs for each vehicle other than the design one."""
        found = map(self._least, zip(*(rated.rating.vehicles for rated in self.joints), strict=True))
        return {governing.rating.vehicle: governing for governing in found}

    def _level(self, vehicle: str) -> int:
        return 2 + [own.name for own in self.others].index(vehicle)

    def crawl_factor(self, vehicle: str) -> float | None:
        """A permit's least rating factor with no impact, among the parts at which it rates below 1 with it."""
        slow = [number for number, level in enumerate(self.parts.levels) if level.crawl and level.name == vehicle]
        if not slow or not isinstance(self.forces, Analysis):
            return None
        low = {own.component for own in whole.of_parts(self.parts, self._level(vehicle)) if own.factor < 1}
        factors = [own.factor for own in whole.of_parts(self.parts, slow[0]) if own.component in low]
        return min([*factors, *(rated.crawl[vehicle] for rated in self.joints if vehicle in rated.crawl)], default=None)

    def status(self, vehicle: str) -> Status:
        """Whether a vehicle is posted, or a permit is allowed, restricted or refused."""
        least, own = self.least(self._level(vehicle)), self.others[self._level(vehicle) - 2].vehicle
        if least is None:
            raise InputError("nothing is rated yet")
        posting_load = self.method.posting_load(least.factor, own.tons)
        return posting_status(own.category, least.factor, posting_load, self.crawl_factor(vehicle))
