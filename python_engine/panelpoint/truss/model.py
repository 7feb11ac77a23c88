"""A plane structure: its nodes, members and supports, checked when it is made."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import Annotated

from panelpoint.errors import InputError, located, suggestion
from panelpoint.quantity import Checked, Quantity, choose
from panelpoint.units import fold

MOST_MEMBERS = 2_500
MOST_NODES = 2_000
PINNED = 0.0  # the spring of a released end
_SHORTEST = 1e-9  # of the longest member: below this, two nodes differ only by rounding

Coordinate = Annotated[float, Quantity("coordinate", "", -1e9, 1e9)]
Property = Annotated[float, Quantity("area, modulus or moment of inertia", "", 1e-15, 1e15)]
Spring = Annotated[float, Quantity("moment per radian", "", 0, 1e30)]


class MechanismError(InputError):
    """A structure that can move without straining. `nodes` names all that are free."""

    def __init__(self, message: str, nodes: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.nodes = tuple(nodes)


class Restraint(StrEnum):
    """A roller runs on level ground and a wall roller on an upright face."""

    PIN = "pin"
    ROLLER = "roller"
    WALL_ROLLER = "wall roller"
    FIXED = "fixed"

    @property
    def holds(self) -> tuple[bool, bool, bool]:
        """Whether x, y and rotation are held."""
        return self is not Restraint.ROLLER, self is not Restraint.WALL_ROLLER, self is Restraint.FIXED


@dataclass(frozen=True)
class Node(Checked):
    name: str
    x: Coordinate
    y: Coordinate


@dataclass(frozen=True)
class Member(Checked):
    """A pin-ended bar or, with an `inertia`, a beam.

    A beam's ends are rigid. A spring (moment per radian) softens one, and `PINNED` releases it.
    Bars need no `area` or `modulus` unless deflections are wanted. One that is `tension_only`, such as a rod or a
    counter, goes slack where it would be in compression.
    """

    name: str
    start: str
    end: str
    area: Property | None = None
    modulus: Property | None = None
    inertia: Property | None = None
    start_spring: Spring | None = None
    end_spring: Spring | None = None
    tension_only: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.inertia is None and (self.start_spring or self.end_spring):
            raise InputError(f"member {self.name} has a rotational spring, so it needs a moment of inertia")
        if self.tension_only and self.inertia is not None:
            raise InputError(f"member {self.name} is tension-only, so it cannot have a moment of inertia")


@dataclass(frozen=True)
class Support(Checked):
    """`spring` resists the rotation of a node that is not fixed."""

    node: str
    restraint: Restraint = Restraint.PIN
    spring: Spring = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "restraint", Restraint(choose(self.restraint, Restraint, f"support {self.node}")))


class Index:
    """Where each name stands in a list. Names match whatever their case and spacing."""

    def __init__(self, noun: str, names: Sequence[str]) -> None:
        self._noun = noun
        self._exact = {name: place for place, name in enumerate(names)}
        self._folded: dict[str, int] = {}
        for place, name in enumerate(names):
            key = fold(name) if isinstance(name, str) else ""
            if not key:
                raise InputError(f"{noun} {place + 1} has no name")
            if self._folded.setdefault(key, place) != place:
                raise InputError(f"two {noun}s are named {name}")

    def __call__(self, name: str) -> int:
        place = self._exact[name] if name in self._exact else self._folded.get(fold(str(name)))
        if place is None:
            raise InputError(f'there is no {self._noun} named "{name}".{suggestion(str(name), self._exact)}')
        return place


@dataclass(frozen=True)
class Layout:
    """Nodes and the members between them: all that a drawing needs."""

    nodes: Sequence[Node]
    members: Sequence[Member]

    def __post_init__(self) -> None:
        object.__setattr__(self, "nodes", tuple(self.nodes))
        object.__setattr__(self, "members", tuple(self.members))
        for noun, count, most in (("members", len(self.members), MOST_MEMBERS), ("nodes", len(self.nodes), MOST_NODES)):
            if not 0 < count <= most:
                raise InputError(f"there are {count:,} {noun}: there must be from 1 to {most:,}")
        self.member_index(self.members[0].name)  # building the index refuses duplicate names
        joined: dict[frozenset[int], str] = {}
        shortest = _SHORTEST * max(self.lengths)
        for member, ends, length in zip(self.members, self.ends, self.lengths, strict=True):
            if length <= shortest:
                raise InputError(f"member {member.name} has no length: {member.start} and {member.end} are one point")
            other = joined.setdefault(frozenset(ends), member.name)
            if other != member.name:
                raise InputError(f"members {other} and {member.name} both join {member.start} and {member.end}")

    @cached_property
    def node_index(self) -> Index:
        """Call it with a node's name for its place in `nodes`, and so in the results."""
        return Index("node", [node.name for node in self.nodes])

    @cached_property
    def member_index(self) -> Index:
        """Call it with a member's name for its place in `members`, and so in the results."""
        return Index("member", [member.name for member in self.members])

    @cached_property
    def ends(self) -> tuple[tuple[int, int], ...]:
        """The places in `nodes` of each member's start and end."""
        index, found = self.node_index, []
        for member in self.members:
            with located(f"member {member.name}"):
                found.append((index(member.start), index(member.end)))
        return tuple(found)

    @cached_property
    def lengths(self) -> tuple[float, ...]:
        points = [(node.x, node.y) for node in self.nodes]
        return tuple(math.dist(points[start], points[end]) for start, end in self.ends)


@dataclass(frozen=True)
class Structure(Layout):
    """A layout on its supports."""

    supports: Sequence[Support]

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "supports", tuple(self.supports))
        if not self.supports:
            raise InputError("there are no supports: give at least a pin and a roller")
        seen: set[int] = set()
        for support, place in zip(self.supports, self.supported, strict=True):
            if place in seen:
                raise InputError(f"node {support.node} has two supports")
            seen.add(place)

    @cached_property
    def supported(self) -> tuple[int, ...]:
        """The place in `nodes` of each support."""
        with located("supports"):
            return tuple(self.node_index(support.node) for support in self.supports)

    @cached_property
    def tension_only(self) -> tuple[int, ...]:
        """The places in `members` of those that take no compression."""
        return tuple(place for place, member in enumerate(self.members) if member.tension_only)

    @cached_property
    def taut(self) -> "Structure":
        """The same structure with every member taking compression. Its load cases can be added."""
        if not self.tension_only:
            return self
        return replace(self, members=[replace(member, tension_only=False) for member in self.members])


def listed(names: Sequence[str], most: int = 12) -> str:
    """Names for a message, cut short if there are many."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")
