"""The usual forms of a simple span, laid out from a few numbers, with joint types that wait to be drawn.

Lower nodes are L0, L1... and upper ones U0, U1..., from the left. A member is named by its ends.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

from panelpoint.bridge import quantities as q
from panelpoint.bridge.details import Details
from panelpoint.bridge.model import CHORD, SUPPORTS, WEB, Bridge, Member, Node
from panelpoint.bridge.rows import JointAt, Waiting
from panelpoint.errors import InputError
from panelpoint.quantity import Checked, Quantity, choose

PRATT, WARREN, HOWE, PARKER = FORMS = ("Pratt", "Warren", "Howe", "Parker")
END_DEPTH = 0.75  # of a Parker's depth, unless it is given

Panels = Annotated[float, Quantity("number of panels", "", 2, 120, whole=True)]
Depth = Annotated[float, Quantity("depth between the chords' centerlines", "ft", 2, 300)]

_DECIMALS = 4  # of a foot
_FLATTEST, _STEEPEST = 0.15, 6.0  # depth over panel length


@dataclass(frozen=True)
class Form(Checked):
    """A Parker is a Pratt whose depth falls along a parabola, to `end_depth` at its outermost verticals.

    With an odd number of panels, the middle one of a Pratt or a Parker has counters, and that of another one diagonal.
    A `deck` truss carries the floor on its upper chord.
    """

    truss: str
    panels: Panels
    span: q.SpanLength
    depth: Depth
    deck: bool = False
    verticals: bool = True
    end_depth: Depth | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "truss", choose(self.truss, FORMS, "truss"))
        if not self.verticals and self.truss != WARREN:
            raise InputError("only a Warren truss can do without verticals")
        if self.end_depth and (self.truss != PARKER or self.end_depth > self.depth):
            raise InputError("only a Parker truss has an end depth, and it is no more than the depth")
        if self.truss == PARKER and self.panels < (3 if self.deck else 4):
            raise InputError("a Parker truss needs more panels, for its chord to bend")
        if not _FLATTEST <= self.depth * self.panels / self.span <= _STEEPEST:
            panel = self.span / self.panels
            raise InputError(f"a depth of {self.depth:g} ft does not suit panels {panel:.3g} ft long: both are in feet")

    def __str__(self) -> str:
        kind = f"{'deck' if self.deck else 'through'} {self.truss}" + " without verticals" * (not self.verticals)
        return f"{self.span:g} ft {kind}, {self.panels:g} panels"

    @property
    def _has_counters(self) -> bool:
        return self.truss in (PRATT, PARKER) and self.panels % 2 == 1

    @property
    def assumptions(self) -> Iterator[str]:
        """What was not given, and must be held against the drawings."""
        if self.truss == PARKER:
            end = self.end_depth or END_DEPTH * self.depth
            yield f"The depth is taken to fall along a parabola to {end:g} ft. Check each y on the Nodes sheet."
        if self.panels % 2 and self.verticals:
            what = "two counters, which take no compression" if self._has_counters else "one diagonal"
            yield f"The middle panel is taken to have {what}. Check it on the Members sheet."

    def bridge(self) -> Bridge:
        """With no loads, and no joint described."""
        nodes, pairs = self._with_verticals() if self.verticals else self._without_verticals()
        pin, roller = SUPPORTS
        lowest = [
            min((node for node in nodes if node.x == x), key=lambda node: node.y) for x in (0, self._x(self.panels))
        ]
        supports = dict(zip((node.name for node in lowest), (pin, roller), strict=True))
        nodes = [replace(node, support=supports.get(node.name)) for node in nodes]
        middle = int(self.panels) // 2
        counters = [f"U{middle}L{middle + 1}", f"L{middle}U{middle + 1}"] * self._has_counters
        members = [Member(a + b, a, b, role, counter=a + b in counters) for a, b, role in pairs]
        return Bridge(nodes, members, _waiting_details(nodes, members))

    def _x(self, panels: float) -> float:
        return round(panels * self.span / self.panels, _DECIMALS)

    def _depth_at(self, number: int, outermost: int) -> float:
        if self.truss != PARKER:
            return self.depth
        middle = self.panels / 2
        near, far = (middle % 1) ** 2, (middle - outermost) ** 2
        fall = (
            (self.depth - (self.end_depth or END_DEPTH * self.depth)) * ((number - middle) ** 2 - near) / (far - near)
        )
        return round(self.depth - fall, _DECIMALS)

    def _with_verticals(self) -> tuple[list[Node], list[tuple[str, str, str]]]:
        count, deck = int(self.panels), self.deck
        upper = range(count + 1) if deck else range(1, count)
        depths = {i: self._depth_at(i, upper[0]) for i in upper}
        lower_y = [round(self.depth - depths[i], _DECIMALS) if deck else 0.0 for i in range(count + 1)]
        nodes = [Node(f"L{i}", self._x(i), y, deck=not deck) for i, y in enumerate(lower_y)]
        nodes += [Node(f"U{i}", self._x(i), self.depth if deck else depths[i], deck=deck) for i in upper]
        pairs = [(f"L{i}", f"L{i + 1}", CHORD) for i in range(count)]
        pairs += [(f"U{i}", f"U{i + 1}", CHORD) for i in upper[:-1]]
        pairs += [(f"U{i}", f"L{i}", WEB) for i in upper]
        return nodes, [*pairs, *self._diagonals(count)]

    def _diagonals(self, count: int) -> Iterator[tuple[str, str, str]]:
        for i in range(count):
            rising, falling = (f"L{i}", f"U{i + 1}"), (f"U{i}", f"L{i + 1}")
            from_end = min(i, count - 1 - i)
            if 2 * i + 1 == count and self._has_counters:
                yield from ((*pair, WEB) for pair in (falling, rising))
                continue
            end_post = from_end == 0 and not self.deck
            inward = end_post or self.truss == HOWE or (self.truss == WARREN and from_end % 2 == 0)
            yield (*(rising if inward == (i == from_end) else falling), WEB)

    def _without_verticals(self) -> tuple[list[Node], list[tuple[str, str, str]]]:
        """The deck's chord runs from end to end. The other has a node at the middle of each panel."""
        count = int(self.panels)
        (long, y), (short, other_y) = (("U", self.depth), ("L", 0.0))[:: 1 if self.deck else -1]
        nodes = [Node(f"{long}{i}", self._x(i), y, deck=True) for i in range(count + 1)]
        nodes += [Node(f"{short}{i}", self._x(i - 0.5), other_y, deck=False) for i in range(1, count + 1)]
        pairs = [(f"{long}{i}", f"{long}{i + 1}", CHORD) for i in range(count)]
        pairs += [(f"{short}{i}", f"{short}{i + 1}", CHORD) for i in range(1, count)]
        for i in range(1, count + 1):
            pairs += [(f"{long}{i - 1}", f"{short}{i}", WEB), (f"{short}{i}", f"{long}{i}", WEB)]
        return nodes, pairs


def _waiting_details(nodes: list[Node], members: list[Member]) -> Details:
    """Each node is a type, unless it is the mirror image of one to its left."""
    opposite: dict[str, str] = {}
    for chord in "LU":
        names = [node.name for node in nodes if node.name.startswith(chord)]
        opposite |= zip(names, reversed(names), strict=True)
    joined = {node.name: set[str]() for node in nodes}
    for member in members:
        joined[member.start].add(member.end)
        joined[member.end].add(member.start)
    joints: list[JointAt] = []
    for name, image in ((node.name, opposite[node.name]) for node in nodes):
        mirrored = any(at.node == image for at in joints) and {opposite[own] for own in joined[name]} == joined[image]
        joints.append(JointAt(name, image if mirrored else name, mirrored, None))
    types = [at.node for at in joints if not at.mirrored]
    waiting = [Waiting(table, name) for table in ("types", "outlines") for name in types]
    waiting += [
        Waiting("patterns", name, own.name) for name in types for own in members if name in (own.start, own.end)
    ]
    return Details(joints, (), (), waiting=waiting)
