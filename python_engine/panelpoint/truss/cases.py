"""Named load cases, their factored combinations, and a truss's own weight. In kip and feet, with areas in in²."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated

from panelpoint.errors import InputError, located
from panelpoint.measures import Kip
from panelpoint.provision import provision
from panelpoint.quantity import Checked, Quantity, quantity_of
from panelpoint.truss.loads import NodeLoad
from panelpoint.truss.model import Layout, listed
from panelpoint.working import Working

STEEL_WEIGHT = 490  # pcf

Area = Annotated[float, Quantity("area of the member", "in2", 1e-3, 1e4)]
Length = Annotated[float, Quantity("length of the member", "ft", 0, 1e7)]
UnitWeight = Annotated[float, Quantity("unit weight of the members", "pcf", 15, 600)]
Allowance = Annotated[float, Quantity("weight of the connections, over that of the members", "", 0, 1)]
Factor = Annotated[float, Quantity("factor on this case in the combination; 0 leaves it out", "", -10, 10)]


@provision("Statics")
def member_weight(A: Area, L: Length, w: UnitWeight = STEEL_WEIGHT, a: Allowance = 0) -> Kip:
    """Weight of a member, with an allowance for its connections."""
    W: Kip = (1 + a) * w * A * L / (144 * 1000)
    return W


@dataclass(frozen=True)
class LoadCase:
    name: str
    loads: Sequence[NodeLoad] = ()

    def totals(self, layout: Layout) -> dict[str, tuple[float, float]]:
        """Fx and Fy on each node that is given a load, by the node's own spelling."""
        totals: dict[str, tuple[float, float]] = {}
        with located("loads"):
            for load in self.loads:
                name = layout.nodes[layout.node_index(load.node)].name
                fx, fy = totals.get(name, (0.0, 0.0))
                totals[name] = fx + load.fx, fy + load.fy
        return totals


@dataclass(frozen=True)
class Combination:
    """A factor for each case that takes part, by the case's name."""

    name: str
    factors: Mapping[str, Factor]

    def __post_init__(self) -> None:
        check = quantity_of(Factor).check
        factors = {case: check(factor, f"{self.name}, the factor on {case}") for case, factor in self.factors.items()}
        object.__setattr__(self, "factors", factors)

    @property
    def formula(self) -> str:
        """As in 1.2 Dead + 1.6 Live."""
        terms = " + ".join(f"{factor:g} {case}" for case, factor in self.factors.items() if factor)
        return terms.replace("+ -", "- ") or "no load"


@dataclass(frozen=True)
class SelfWeight(Checked):
    """The members' weight, as part of the load case of that name. Half of each member's goes to each of its ends."""

    case: str
    unit_weight: UnitWeight = STEEL_WEIGHT
    allowance: Allowance = 0.0

    def of_members(self, layout: Layout) -> list[float]:
        if missing := [member.name for member in layout.members if member.area is None]:
            raise InputError(f"self-weight needs the area of every member: see {listed(missing)}")
        return [self.working(layout, place)["W"] for place in range(len(layout.members))]

    def working(self, layout: Layout, place: int) -> Working:
        work = Working()
        work.given("A", layout.members[place].area or 0, "in2", "area")
        work.given("L", layout.lengths[place], "ft", "length")
        work.given("w", self.unit_weight, "pcf", "unit weight")
        work.given("a", self.allowance, "", "allowance for details")
        work.step("W", member_weight, "A", "L", "w", "a", label="Weight")
        return work

    def loads(self, layout: Layout) -> list[NodeLoad]:
        """One for each node."""
        weights = [0.0] * len(layout.nodes)
        for ends, weight in zip(layout.ends, self.of_members(layout), strict=True):
            for end in ends:
                weights[end] += weight / 2
        return [NodeLoad(node.name, fy=-weight) for node, weight in zip(layout.nodes, weights, strict=True)]
