"""Dead and live load forces from the truss's own analysis."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from panelpoint import truss
from panelpoint.bridge import rules as asked
from panelpoint.bridge.distribution import Across
from panelpoint.bridge.envelope import Array
from panelpoint.bridge.faults import Faults, fault
from panelpoint.bridge.model import Bridge, Node, line_name
from panelpoint.bridge.moving import Traffic, Worst
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.traffic import TYPE_3_3, Rated, Rules
from panelpoint.findings import Finding
from panelpoint.gusset import demand
from panelpoint.gusset.joint import ChordSplice, Envelope, LiveLoad, Member
from panelpoint.gusset.methods import Method
from panelpoint.truss.model import Index, listed
from panelpoint.vehicles import Category

_DECIMALS = 8  # of a kip: drops the solver's rounding, so that mirrored joints tie and no force is a speck
_NO_ORDINATE = 1e-10
_IN_LINE = 2.0  # ft above or below the deck nodes; PanelPoint's, to allow for camber and grade


def deck_nodes(bridge: Bridge) -> list[Node]:
    deck, faults = sorted((node for node in bridge.nodes if node.deck), key=lambda node: node.x), Faults()
    if len(deck) < 2:
        raise fault("mark at least two nodes as deck nodes", bridge.nodes[0], "deck")
    for first, second in pairwise(deck):
        if first.x == second.x:
            message = f"deck nodes {first.name} and {second.name} are at the same place along the bridge"
            faults.add(message, second, "x" if first.y == second.y else "deck")
    for node in bridge.nodes:
        if node.support and not deck[0].x <= node.x <= deck[-1].x:
            faults.add(
                f"the deck stops short of support {node.name}: mark the node at the deck's end too", node, "deck"
            )
    if blank := [node for node in _passed_over(bridge, deck) if node.deck is None]:
        names = listed([node.name for node in blank])
        faults.add(f"say whether each node in the line of the deck is a deck node: see {names}", blank[0], "deck")
    faults.raise_any()
    return deck


def _passed_over(bridge: Bridge, deck: list[Node]) -> list[Node]:
    """The nodes that lie in the line of the deck, but take none of its load."""
    x, y = [node.x for node in deck], [node.y for node in deck]
    return [node for node in bridge.nodes if node.x not in x and abs(node.y - np.interp(node.x, x, y)) <= _IN_LINE]


def dead_loads(bridge: Bridge, deck: list[Node]) -> list[list[truss.NodeLoad]]:
    """DC and DW. Stringers span simply, so each deck node takes half of the panel on each side."""
    halves = [(node, (second.x - first.x) / 2) for first, second in pairwise(deck) for node in (first, second)]
    dc = [(node, bridge.deck_dc * length) for node, length in halves] + [(node, node.dc or 0) for node in bridge.nodes]
    dw = [(node, bridge.deck_dw * length) for node, length in halves] + [(node, node.dw or 0) for node in bridge.nodes]
    for node, (added_dc, added_dw) in zip(bridge.nodes, bridge.added, strict=False):
        dc.append((node, added_dc))
        dw.append((node, added_dw))
    if not any(weight for node, weight in dc if not node.support):
        raise fault("there is no dead load: give DC along the deck or at the nodes", None, "deck_dc")
    return [[truss.NodeLoad(node.name, fy=-weight) for node, weight in case] for case in (dc, dw)]


def _without_specks(ordinates: Array) -> Array:
    return np.where(np.abs(ordinates) > _NO_ORDINATE, ordinates, 0.0)


class Line(NamedTuple):
    """An influence line. `hogging` is the sign of a chord force under negative moment, and 0 for any other force."""

    name: str
    ordinates: Array  # [deck node]
    place: list[float]  # where along the bridge its member or joint starts and ends
    hogging: int


class Influence:
    """The influence lines of a truss's members. They need no load, so this is all that a bridge with none has.

    Any load `cases` are solved along with them.
    """

    def __init__(self, bridge: Bridge, cases: Sequence[Sequence[truss.NodeLoad]] = ()) -> None:
        self.bridge, self.deck = bridge, deck_nodes(bridge)
        units = [[truss.NodeLoad(node.name, fy=-1.0)] for node in self.deck]
        self.solution = truss.solve(bridge.structure, [*cases, *units])
        self._forces = np.zeros((len(self.solution.forces), len(bridge.members)))  # [case, member]
        self._forces[:, [n for n in range(len(bridge.members)) if n not in bridge.slack]] = self.solution.forces
        places = [sorted((bridge.nodes[start].x, bridge.nodes[end].x)) for start, end in bridge.layout.ends]
        names = (member.name for member in bridge.members)
        self._take(list(map(Line, names, self._forces[len(cases) :].T, places, bridge.hogging)))
        self.dead: list[tuple[float, float]] = []
        self.worst: dict[str, Worst] = {}
        self.findings = list(asked.truss_findings(bridge, self.solution.findings, self.solution.indeterminacy > 0))

    def _take(self, lines: list[Line]) -> None:
        self.lines, self.names = lines, [line.name for line in lines]
        self.index = Index("member or section", self.names)
        self.ordinates = _without_specks(np.array([line.ordinates for line in lines]).T)  # [deck node, line]
        places, hogging = np.array([line.place for line in lines]), np.array([line.hogging for line in lines])
        self.traffic = self._traffic(self.ordinates, places, hogging)

    def _traffic(self, ordinates: Array, places: Array, hogging: NDArray[np.int_]) -> Traffic:
        supports = [node.x for node in self.bridge.nodes if node.support]
        return Traffic(np.array([node.x for node in self.deck]), ordinates, supports, places, hogging)

    def envelopes(self, worst: Worst) -> dict[str, Envelope]:
        tension, compression = worst.force.round(_DECIMALS).tolist()
        return {name: Envelope(t, 0.0 - c) for name, t, c in zip(self.names, tension, compression, strict=True)}

    @cached_property
    def live(self) -> dict[str, Mapping[str, Envelope]]:
        """By vehicle, then by member or cut."""
        return {vehicle: self.envelopes(worst) for vehicle, worst in self.worst.items()}

    @property
    def warnings(self) -> list[str]:
        return list(map(str, self.findings))


class Analysis(Influence):
    """One influence line for each member, and for each other force at a joint, and each vehicle's worst on it.

    The first of the `vehicles` is the design one.
    """

    def __init__(
        self,
        bridge: Bridge,
        method: Method,
        vehicles: Sequence[Rated],
        distribution: float,
        rules: Rules,
        across: Across | None = None,
    ) -> None:
        super().__init__(bridge, dead_loads(bridge, deck_nodes(bridge)))
        self.method, self.distribution, self.rules, self.across = method, distribution, rules, across or Across()
        self.dead = [(dc, dw) for dc, dw in (self._forces[:2].T.round(_DECIMALS) + 0.0).tolist()]
        self.vehicles = vehicles
        self.placed = self._placed()
        self.joints = {node: own.joint for node, own in self.placed.items()}
        self._take([*self.lines, *(line for pair in self.placed.items() for line in self._joint_lines(*pair))])
        self.worst = {rated.name: self.run(rated) for rated in vehicles}
        self.findings += asked.node_findings(bridge, self.deck, _passed_over(bridge, self.deck))
        self.findings += self._long_span_findings(vehicles)

    def _placed(self) -> dict[str, Placed]:
        reactions = {node.name: self._upward(node.name)[:2].tolist() for node in self.bridge.nodes if node.support}
        return {node: self._searched(node, own) for node, own in self.bridge.placed(self.dead, reactions).items()}

    def _upward(self, node: str) -> Array:
        """[case]: a support's reaction."""
        return self.solution.reaction(node)[:, 1].round(_DECIMALS)

    def member_ordinates(self, node: str, members: Sequence[Member]) -> Array:
        """[deck node, member] of the members of a joint, with any bearing."""
        columns = [-self._upward(node)[2:] if m.bearing else self.lines[self.index(m.name)].ordinates for m in members]
        return np.array(columns).T

    @cached_property
    def _carrying(self) -> Sequence["Analysis"]:
        """Each truss that may carry the traffic."""
        return [self]

    def _searched(self, node: str, placed: Placed) -> Placed:
        """A drawn joint's trial planes are each put to the design vehicle, on their own influence lines."""
        if placed.survey is None:
            return placed
        members, x = placed.joint.members, self.bridge.nodes[self.bridge.layout.node_index(node)].x
        each = [own.member_ordinates(node, members) for own in self._carrying]

        def concurrent(parts: Array) -> tuple[Array, Array]:
            ordinates = np.hstack([own @ parts.T for own in each])
            count = ordinates.shape[1]
            traffic = self._traffic(_without_specks(ordinates), np.full((count, 2), x), np.zeros(count, dtype=int))
            force = traffic.worst(self.vehicles[0], self.method, self.rules, self.distribution, self.across).force
            most, least = force.reshape(2, len(each), -1).max(axis=1)
            return most, -least

        unloaded = LiveLoad(self.vehicles[0].name, 1, {member.name: Envelope() for member in members})
        return placed.with_weakest(self.method, unloaded, concurrent)

    def _joint_lines(self, node: str, placed: Placed) -> Iterator[Line]:
        joint, x = placed.joint, self.bridge.nodes[self.bridge.layout.node_index(node)].x
        ordinates = self.member_ordinates(node, joint.members)
        for place in placed.forces:
            parts = {member.name: part for member, part in demand.coefficients(joint, place)}
            own = ordinates @ [parts.get(member.name, 0.0) for member in joint.members]
            yield Line(
                line_name(node, place), own, [x, x], self._hogging(place) if isinstance(place, ChordSplice) else 0
            )

    def _hogging(self, splice: ChordSplice) -> int:
        return next(
            filter(None, (self.lines[self.index(name)].hogging for name in splice.members if name in self.names)), 1
        )

    def run(self, rated: Rated) -> Worst:
        """Any vehicle's worst on every line."""
        return self.traffic.worst(rated, self.method, self.rules, self.distribution, self.across)

    def _long_span_findings(self, vehicles: Sequence[Rated]) -> Iterator[Finding]:
        categories, long = {own.vehicle.category for own in vehicles}, self.traffic.longest_span > self.rules.long_span
        if not long and not self.traffic.over_pier.any():
            return
        if Category.LEGAL in categories and all(own.vehicle != TYPE_3_3 for own in vehicles):
            yield asked.NO_LEGAL_LANE.found(vehicle=TYPE_3_3.name)
        if Category.LEGAL in categories and long and self.method.load_factor_design:
            yield asked.TRAIN.found(gap=self.rules.train_gap)
        if Category.PERMIT in categories and not self.method.load_factor_design:
            yield asked.PERMIT_LANE.found()
