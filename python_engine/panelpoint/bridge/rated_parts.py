"""The ratings of a bridge's members and floor, at each level."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from panelpoint.basis.checks import Check, governing
from panelpoint.beam.geometry import Geometry
from panelpoint.beam.model import Slab
from panelpoint.bridge.parts import INVENTORY, OPERATING, Elsewhere, FloorFactors
from panelpoint.bridge.traffic import Rated, Rules
from panelpoint.gusset.methods import Method
from panelpoint.member.resistance import Resistances
from panelpoint.vehicles import Category


class Level(NamedTuple):
    """A vehicle at one load factor. A permit has a second level, at a `crawl`, with no impact."""

    name: str
    rated: Rated
    live_factor: float
    service_factor: float
    crawl: bool = False


def levels(design: Rated, others: Sequence[Rated], method: Method, rules: Rules, factors: FloorFactors) -> list[Level]:
    """Inventory and operating, then each other vehicle in order, and then each permit at a crawl."""
    lfr = method.load_factor_design
    inventory = factors.overload_inventory if lfr else factors.service_inventory
    operating = factors.overload_operating if lfr else factors.service_operating
    found = [
        Level(INVENTORY, design, method.inventory_factor, inventory),
        Level(OPERATING, design, method.operating_factor, operating),
    ]
    for own in others:
        legal = not lfr and own.vehicle.category in (Category.LEGAL, Category.EMERGENCY)
        found.append(
            Level(own.name, own, own.live_factor(method, rules), factors.service_legal if legal else operating)
        )
    permits = [level for level in found if level.rated.vehicle.category is Category.PERMIT]
    return found + [level._replace(rated=replace(level.rated, impact=0), crawl=True) for level in permits]


@dataclass(frozen=True)
class RatedPart:
    """A member or a beam, with its checks at each level. `truss` is "near" or "far" where both are rated."""

    name: str
    row: object  # of the description
    checks: tuple[tuple[Check, ...], ...]
    truss: str = ""

    @property
    def title(self) -> str:
        return f"{self.name} {self.truss}".strip()

    def governing(self, level: int = 0) -> Check | None:
        """None where no live load reaches it."""
        return governing(self.checks[level])

    def factor(self, level: int = 0) -> float | None:
        check = self.governing(level)
        return check.factor if check else None

    @property
    def dead_ratio(self) -> float:
        """Factored dead load over capacity. A bar that dead load would put in compression has none at all."""
        return max((_dead_ratio(check) for check in self.checks[0]), default=0)


def _dead_ratio(check: Check) -> float:
    return check.factored_dead / check.strength.capacity if check.strength.capacity else 99 * check.overstressed


@dataclass(frozen=True)
class RatedMember(RatedPart):
    resistances: Resistances | None = None


class Lanes(NamedTuple):
    """The lanes that a stringer carries, and the rule that gave them."""

    moment: float
    shear: float
    rule: str


@dataclass(frozen=True)
class RatedBeam(RatedPart):
    """A floor beam has no `lanes`. The `geometry` is that at midspan, and a composite stringer has its `slab`.

    `curbs` and `stringers` are in feet from the near truss.
    """

    span: float = 0
    lanes: Lanes | None = None
    geometry: Geometry | None = None
    slab: Slab | None = None
    curbs: Sequence[float] = ()
    stringers: Sequence[float] = ()


class Reaction(NamedTuple):
    """What a floor beam puts on each truss, near and far. The live load is the design vehicle's greatest."""

    node: str
    dc: tuple[float, float]
    dw: tuple[float, float]
    live: tuple[float, float]


@dataclass(frozen=True)
class RatedParts:
    levels: tuple[Level, ...] = ()
    members: tuple[RatedMember, ...] = ()
    beams: tuple[RatedBeam, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    elsewhere: tuple[tuple[Elsewhere, str], ...] = ()  # each with the name of its level
