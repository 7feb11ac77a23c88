"""The description of one truss of a bridge. Coordinates are in feet, x along the bridge and y up."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

from panelpoint import truss
from panelpoint.bridge import quantities as q
from panelpoint.bridge.details import Details, JointAt, MemberEnd
from panelpoint.bridge.faults import Faults
from panelpoint.bridge.parts import Parts
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.rows import BEARING, FAR, NEAR, Site
from panelpoint.errors import InputError, located
from panelpoint.gusset.geometry import component
from panelpoint.gusset.joint import Joint, Location, Resultant
from panelpoint.gusset.joint import Member as JointMember
from panelpoint.quantity import Checked, choose
from panelpoint.truss.model import Index
from panelpoint.units import fold

SUPPORTS = (truss.Restraint.PIN.value, truss.Restraint.ROLLER.value)
CHORD, WEB = ROLES = ("chord", "web")

DeadForces = Sequence[tuple[float, float]]  # DC and DW in each member


@dataclass(frozen=True)
class Node(Checked):
    """A floor beam brings the deck to a `deck` node. `dc` and `dw` add to the bridge's loads along the deck.

    None is a blank. It is refused or warned of where it may be a slip, which False and 0 are not taken for.
    """

    name: str
    x: q.Station
    y: q.Height
    support: str | None = None
    deck: bool | None = None
    dc: q.NodeWeight | None = None
    dw: q.NodeWeight | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.support is not None:
            object.__setattr__(self, "support", choose(self.support, SUPPORTS, f"{self.name} support"))


@dataclass(frozen=True)
class Member(Checked):
    """The role picks the concentrated load of a load factor lane. Only a redundant truss needs the areas."""

    name: str
    start: str
    end: str
    role: str
    area: q.MemberArea | None = None
    counter: bool = False  # then neither it nor the diagonal that it crosses takes compression

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "role", choose(self.role, ROLES, f"{self.name} role"))


@dataclass(frozen=True)
class FarTruss(Checked):
    """The span's other truss, which is built alike. A load that is None is the same as on the near one."""

    deck_dc: q.DeckWeight | None = None
    deck_dw: q.DeckWeight | None = None


@dataclass(frozen=True)
class Bridge(Checked):
    """`deck_dc` and `deck_dw` are this truss's share of the weight along the deck.

    With a `far` truss both are rated. `side` says which this one is, and so which rows of its condition apply.
    `parts` describes the members and the floor. The last three fields follow from it and from the counters.
    """

    nodes: Sequence[Node]
    members: Sequence[Member]
    details: Details
    deck_dc: q.DeckWeight = 0
    deck_dw: q.DeckWeight = 0
    far: FarTruss | None = None
    side: str = NEAR
    parts: Parts | None = None
    added: DeadForces = ()  # DC and DW at each node
    areas: Sequence[float] = ()  # of each member's section
    slack: frozenset[int] = frozenset()  # the places of the members that the analysis leaves out

    @property
    def trusses(self) -> list["Bridge"]:
        """Each truss to rate, on its own."""
        if not self.far:
            return [self]
        loads = {name: load for name, load in vars(self.far).items() if load is not None}
        return [replace(self, far=None), replace(self, far=None, side=FAR, **loads)]

    def _check_names(self) -> None:
        faults = Faults()
        tables: dict[str, Sequence[Node | Member]] = {"node": self.nodes, "member": self.members}
        for noun, rows in tables.items():
            first: dict[str, int] = {}
            for place, row in enumerate(rows):
                if first.setdefault(fold(row.name), place) != place:
                    faults.add(f"two {noun}s are named {row.name}", row, "name")
        index = Index("node", list({fold(node.name): node.name for node in self.nodes}.values()))
        joined: dict[frozenset[str], Member] = {}
        for member in self.members:
            for end in ("start", "end"):
                with faults.of(member, end), located(f"member {member.name}"):
                    index(getattr(member, end))
            ends = frozenset((fold(member.start), fold(member.end)))
            if len(ends) == 1:
                faults.add(f"member {member.name} has no length: it starts and ends at {member.start}", member, "end")
            elif (other := joined.setdefault(ends, member)) is not member:
                faults.add(
                    f"members {other.name} and {member.name} both join {other.start} and {other.end}", member, "end"
                )
        faults.raise_any()

    @cached_property
    def layout(self) -> truss.Layout:
        self._check_names()
        return truss.Layout(
            [truss.Node(node.name, node.x, node.y) for node in self.nodes],
            [truss.Member(m.name, m.start, m.end, m.area or area) for m, area in zip_longest(self.members, self.areas)],
        )

    @cached_property
    def structure(self) -> truss.Structure:
        supports = [truss.Support(node.name, truss.Restraint(node.support)) for node in self.nodes if node.support]
        taut = [member for place, member in enumerate(self.layout.members) if place not in self.slack]
        return truss.Structure(self.layout.nodes, taut, supports)

    @cached_property
    def rated(self) -> dict[int, JointAt]:
        """The joint at each node that has one, by the node's place in `nodes`."""
        found: dict[int, JointAt] = {}
        faults, index = Faults(), self.layout.node_index
        for at in self.details.joints:
            with faults.of(at, "node"), located("joints"):
                if found.setdefault(index(at.node), at) is not at:
                    raise InputError(f"node {at.node} is listed twice")
        for row in self.details.conditions.rows:
            with faults.of(row, "node"), located("section loss" if row in self.details.losses else "condition"):
                if index(row.node) not in found:
                    raise InputError(f"node {row.node} has no joint")
        faults.raise_any()
        return found

    @cached_property
    def hogging(self) -> list[int]:
        """The sign of each member's force under negative moment: 1 in a top chord, -1 in a bottom one, 0 in a web."""
        points = [(node.x, node.y) for node in self.nodes]
        joined: list[list[int]] = [[] for _ in points]
        for start, end in self.layout.ends:
            joined[start].append(end)
            joined[end].append(start)

        def sign(start: int, end: int) -> int:
            (x, y), (far_x, far_y) = sorted((points[start], points[end]))
            others = (points[n] for n in (*joined[start], *joined[end]))
            below = sum((far_y - y) * (u - x) - (far_x - x) * (v - y) for u, v in others)
            return 1 if below > 0 else -1

        return [sign(*ends) * (m.role == CHORD) for m, ends in zip(self.members, self.layout.ends, strict=True)]

    def member_ends(self, dead: DeadForces) -> list[list[MemberEnd]]:
        """The members that meet at each node."""
        meeting: list[list[MemberEnd]] = [[] for _ in self.nodes]
        for member, ends, (dc, dw) in zip(self.members, self.layout.ends, dead, strict=True):
            for here, there in (ends, ends[::-1]):
                rise, run = self.nodes[there].y - self.nodes[here].y, self.nodes[there].x - self.nodes[here].x
                angle = math.degrees(math.atan2(rise, run)) % 360
                meeting[here].append(MemberEnd(member.name, angle, dc, dw, member.role == CHORD))
        return meeting

    def placed(self, dead: DeadForces, reactions: Mapping[str, Sequence[float]] | None = None) -> dict[str, Placed]:
        """Each joint that is described, by its node's name. `reactions` has DC and DW at the supports, upward; a
        support that it lacks takes only what its members bring down.

        The load on a node is taken as what its members hold up. Only a support can push up, so members that
        bear down on any other node leave it out of balance.
        """
        meeting, found, faults = self.member_ends(dead), {}, Faults()
        supports = [node.x for node in self.nodes if node.support]
        simple = len(supports) == 2 and all(min(supports) <= node.x <= max(supports) for node in self.nodes)
        served: dict[str, list[tuple[JointAt, Sequence[MemberEnd]]]] = {}
        for place, at in self.rated.items():
            served.setdefault(fold(at.joint_type), []).append((at, meeting[place]))
        for place, at in self.rated.items():
            node, ends = self.nodes[place], meeting[place]
            if self.details.lacking(at):
                continue
            bearing = _bearing(ends, (reactions or {}).get(node.name)) if node.support else None
            site = Site(at, ends, self.side, bool(node.deck), bearing, served[fold(at.joint_type)])
            with faults.of(at), located(f"joint {node.name}"):
                own = self.details.placed(site)
                load = held_up([*ends, bearing] if bearing and own.bearing else ends)
                load = load if node.support else max(load, 0.0)
                found[node.name] = replace(own, joint=replace(own.joint, joint_load=load, continuous_truss=not simple))
        faults.raise_any()
        return found

    def joints(self, dead: DeadForces) -> dict[str, Joint]:
        return {node: own.joint for node, own in self.placed(dead).items()}


def held_up(ends: Sequence[MemberEnd]) -> float:
    """The dead load that some members hold up at their node."""
    return round(sum(component(end.angle, 90) * (end.dc + end.dw) for end in ends), 6) + 0.0


def _bearing(ends: Sequence[MemberEnd], reaction: Sequence[float] | None) -> MemberEnd:
    """A support as a member that points down, with the reaction as its compression."""
    brought = held_up([end._replace(dw=0) for end in ends]), held_up([end._replace(dc=0) for end in ends])
    dc, dw = (0.0 - force for force in reaction) if reaction else brought
    return MemberEnd(BEARING, 270.0, dc, dw)


def line_name(node: str, place: Location | Resultant) -> str:
    """How the force at any place of a joint is known in the whole bridge. A truss member's has the member's name."""
    return place.name if isinstance(place, JointMember) and not place.bearing else cut_name(node, place.name)


def cut_name(node: str, cut: str) -> str:
    """How a joint's section or splice is known in the whole bridge: "L2 Horizontal"."""
    return f"{node} {cut}"
