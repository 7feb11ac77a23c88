"""Counters: two crossing diagonals that take no compression. The one that the load stretches carries the panel.

The truss is analyzed with each diagonal in turn. When a counter takes up force, it pulls on both diagonals' lines
and squeezes the four sides of its panel. A force that this increases is the worse of the two trusses', and one that it
relieves is the better. Which that is depends on the multiple of the live load, so each rating is repeated on the
forces at its own rating factor until they no longer change.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import product
from typing import Any, NamedTuple, TypeVar

import numpy as np

from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.distribution import Across
from panelpoint.bridge.envelope import Array
from panelpoint.bridge.faults import Faults
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.traffic import Rated, Rules
from panelpoint.gusset import demand
from panelpoint.gusset.joint import Envelope, Joint, LiveLoad, Sense
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rating import rate
from panelpoint.member.rating import Force
from panelpoint.truss.model import listed
from panelpoint.truss.rules import crossings

Acting = tuple[float, float, float]  # DC, DW and live load, positive in the direction that is checked
State = tuple[bool, ...]  # whether each group of panels has changed to its other diagonal
LoadFrom = Callable[[str, Joint, Rated, Mapping[str, Envelope], None], LiveLoad]
Forces = TypeVar("Forces")

_NO_SLOPE = 0.02  # kip in a member, for each kip in a counter
_MOST_PASSES = 8


class Pair(NamedTuple):
    """Two crossing diagonals, by their places, of which dead load stretches one. Pairs of a `group` share no node."""

    taut: int
    slack: int
    corners: frozenset[int]
    group: int = 0


def pairs(bridge: Bridge) -> list[Pair]:
    """Each counter with the diagonal that it crosses. Where both are marked, the later is taken as slack."""
    marked = [place for place, member in enumerate(bridge.members) if member.counter]
    crossed, found, faults = crossings(bridge.layout) if marked else [], dict[frozenset[int], Pair](), Faults()
    for place in marked:
        member, others = bridge.members[place], [sum(two) - place for two in crossed if place in two]
        if len(others) != 1 or sum(others[0] in two for two in crossed) > 1:
            names = listed([bridge.members[other].name for other in others]) if others else "no member"
            reason = "A counter and one diagonal must cross each other, and nothing else"
            faults.add(f"the counter {member.name} crosses {names}. {reason}", member, "counter")
            continue
        corners = frozenset((*bridge.layout.ends[place], *bridge.layout.ends[others[0]]))
        found[corners] = Pair(others[0], place, corners)
    faults.raise_any()
    grouped: list[Pair] = []
    for pair in sorted(found.values(), key=lambda pair: min(bridge.nodes[node].x for node in pair.corners)):
        beside = {other.group for other in grouped if other.corners & pair.corners}
        grouped.append(pair._replace(group=min(set(range(len(beside) + 1)) - beside)))
    return grouped


def without(bridge: Bridge, panels: Iterable[Pair], state: State = ()) -> Bridge:
    """The bridge with one diagonal of each pair left out of the analysis."""
    return replace(bridge, slack=frozenset(own.taut if state and state[own.group] else own.slack for own in panels))


def settled(
    forces_at: Callable[[Sequence[float]], Forces],
    multiples: Callable[[Forces], Sequence[float]],
    start: Sequence[float],
) -> Forces:
    """The forces that act at the `multiples` of the live loads, rating factor times load factor, that they rate at."""
    forces = forces_at(start)
    for _ in range(_MOST_PASSES):
        before, forces = forces, forces_at(multiples(forces))
        if forces == before:
            break
    return forces


class _Changed(Analysis):
    """The truss with other diagonals taut. It has the lines of the same joints."""

    def __init__(self, bridge: Bridge, placed: dict[str, Placed], *loading: Any) -> None:
        self.placed = placed
        super().__init__(bridge, *loading)

    def _placed(self) -> dict[str, Placed]:
        return self.placed


class Countered(Analysis):
    """Its own lines and dead loads are those of the truss that carries the dead load.

    `live` has each member's live load forces in the truss that governs it at a rating factor of 1.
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
        loading = method, vehicles, distribution, rules, across
        marked, self.vehicles = pairs(bridge), vehicles
        trial = _Changed(without(bridge, marked), {}, method, (), distribution, rules)
        self.pairs = [
            own if sum(trial.dead[own.taut]) >= 0 else own._replace(taut=own.slack, slack=own.taut) for own in marked
        ]
        first, *others = product((False, True), repeat=1 + max(own.group for own in self.pairs))
        self._others = [without(bridge, self.pairs, state) for state in others]
        super().__init__(without(bridge, self.pairs), *loading)
        self.states: dict[State, Analysis] = {first: self}
        self.states |= {state: _Changed(without(bridge, self.pairs, state), self.placed, *loading) for state in others}
        self._envelopes = cache(self._envelopes_of)

    @cached_property
    def _carrying(self) -> Sequence[Analysis]:
        return [self, *(_Changed(own, {}, self.method, (), self.distribution, self.rules) for own in self._others)]

    def _envelopes_of(self, rated: Rated) -> dict[State, Mapping[str, Envelope]]:
        run = rated not in self.vehicles
        return {
            state: own.envelopes(own.run(rated) if run else own.worst[rated.name]) for state, own in self.states.items()
        }

    @cached_property
    def diagonals(self) -> set[int]:
        return {place for pair in self.pairs for place in (pair.taut, pair.slack)}

    @cached_property
    def _slopes(self) -> Array:
        """[group, member]: the force from one kip in the slack diagonal of the panel that the member bounds."""
        count, ends = len(self.bridge.members), self.bridge.layout.ends
        slopes = np.zeros((len(next(iter(self.states))), count))
        for pair in self.pairs:
            changed = self.states[tuple(group == pair.group for group in range(len(slopes)))].ordinates[:, :count]
            own, inside = changed[:, pair.slack], [place for place in range(count) if set(ends[place]) <= pair.corners]
            slopes[pair.group, inside] = (own @ (changed - self.ordinates[:, :count]))[inside] / (own @ own or 1)
        return slopes

    def _chosen(self, found: Mapping[State, Acting], slopes: Iterable[float], multiple: float) -> Acting:
        """The worst over the groups that add to a force, in the best of those that relieve it."""
        relieving = [slope < -_NO_SLOPE for slope in slopes]

        def total(acting: Acting) -> float:
            return round(self.method.factored_dead(*acting[:2]) + multiple * acting[2], 6)

        alike: dict[State, list[Acting]] = {}
        for state, acting in found.items():
            alike.setdefault(tuple(a and b for a, b in zip(state, relieving, strict=True)), []).append(acting)
        return min((max(group, key=lambda own: (total(own), own[2])) for group in alike.values()), key=total)

    def in_member(self, place: int, rated: Rated, multiple: float) -> list[Force]:
        """A member's forces under this `multiple` of a vehicle. A diagonal of a pair has none in compression."""
        name, live, found = self.names[place], self._envelopes(rated), []
        for sense in (Sense.TENSION,) if place in self.diagonals else Sense:
            each = {
                state: (sense * own.dead[place][0], sense * own.dead[place][1], live[state][name].toward(sense))
                for state, own in self.states.items()
            }
            if place in self.diagonals:  # rated while it is taut, even under a load too light to stretch it
                each = {state: own for state, own in each.items() if place not in self.states[state].bridge.slack}
            dc, dw, force = self._chosen(each, sense * self._slopes[:, place], multiple)
            found.append(Force(sense, sense * dc + 0.0, sense * dw + 0.0, force))
        return found

    def _with_dead(self, joint: Joint, dead: Sequence[tuple[float, float]], bearing: float = 1) -> Joint:
        """`dead` is for the whole truss. A bearing keeps so much of its own."""
        members = []
        for own in joint.members:
            dc, dw = (bearing * own.dc, bearing * own.dw) if own.bearing else dead[self.index(own.name)]
            members.append(replace(own, dc=dc, dw=dw))
        return replace(joint, members=tuple(members))

    def _in_joint(
        self, joint: Joint, loads: Mapping[State, LiveLoad]
    ) -> Callable[[float], dict[tuple[str, int], Acting]]:
        """The forces that act at each place of a joint, in each direction, under any multiple of one vehicle."""
        joints = {state: self._with_dead(joint, own.dead) for state, own in self.states.items()}
        pulled = [self._with_dead(joint, [(force, 0) for force in own], 0) for own in self._slopes.tolist()]
        diagonals = {self.names[place]: place for place in self.diagonals}
        any_load, options = next(iter(loads.values())), {}
        for (number, place), sense in product(enumerate(joint.locations), Sense):
            diagonal = diagonals.get(place.name) if place in joint.members else None
            each = {
                state: demand.forces_toward(own, own.locations[number], loads[state], sense)
                for state, own in joints.items()
                if diagonal not in self.states[state].bridge.slack
            }
            if diagonal is not None and sense is Sense.COMPRESSION:
                each = dict.fromkeys(each, (0.0, 0.0, 0.0))
            slopes = [demand.forces_toward(own, own.locations[number], any_load, sense)[0] for own in pulled]
            options[place.name, int(sense)] = each, slopes
        return lambda multiple: {key: self._chosen(each, slopes, multiple) for key, (each, slopes) in options.items()}

    def acting_on(
        self, node: str, joint: Joint, loads: Sequence[LiveLoad], vehicles: Sequence[Rated], load_from: LoadFrom
    ) -> tuple[LiveLoad, ...]:
        """A joint's `loads`, the design one first, each with the forces that act at its own rating factor."""
        beside = any(self.bridge.layout.node_index(node) in pair.corners for pair in self.pairs)
        if not beside and not self.solution.indeterminacy:
            return tuple(loads)
        each = [
            self._in_joint(
                joint, {state: load_from(node, joint, own, live, None) for state, live in self._envelopes(own).items()}
            )
            for own in vehicles
        ]

        def at(multiples: Sequence[float]) -> tuple[LiveLoad, ...]:
            return tuple(
                replace(load, acting=own(times)) for load, own, times in zip(loads, each, multiples, strict=True)
            )

        def multiples(acting: tuple[LiveLoad, ...]) -> list[float]:
            rating = rate(joint, self.method, acting[0], acting[1:])
            return [own.factor * own.live_factor for own in (rating.inventory, *rating.vehicles)]

        return settled(at, multiples, [load.factor or self.method.inventory_factor for load in loads])

    @cached_property
    def live(self) -> dict[str, Mapping[str, Envelope]]:
        found: dict[str, Mapping[str, Envelope]] = {}
        for rated in self.vehicles:
            found[rated.name] = own = self.envelopes(self.worst[rated.name])
            for place, name in enumerate(self.names[: len(self.bridge.members)]):
                tension, *compression = self.in_member(place, rated, self.method.inventory_factor)
                own[name] = Envelope(tension.live, 0.0 - sum(force.live for force in compression))
        return found
