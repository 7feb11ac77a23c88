"""Pratt, Warren and Howe through trusses to start from. They are not taken from any real bridge.

Each is laid out like a riveted highway truss of about 1950. Its rivets follow from the member's working load
by a rule of thumb, and its plates are just large enough to take them. That gives realistic sizes, not a design.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from panelpoint import truss
from panelpoint.bridge import details as d
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.model import CHORD, WEB, Bridge, Member, Node
from panelpoint.bridge.traffic import Rated, listed_vehicle, own_vehicle
from panelpoint.gusset.geometry import whitmore_width
from panelpoint.gusset.joint import Plane
from panelpoint.quantity import choose
from panelpoint.vehicles import VEHICLES, Category

KINDS = ("Pratt", "Warren", "Howe")
ROADWAY = Roadway(truss_spacing=31, width=28)
PERMIT_AXLES = ((13, None, None), (21, 14, None), (21, 4.5, None), (22, 30, 36), (22, 4.5, None), (22, 4.5, None))
RATED = (
    *(Rated(listed_vehicle(name)) for name, vehicle in VEHICLES.items() if vehicle.category is not Category.DESIGN),
    Rated(own_vehicle("Lowboy", PERMIT_AXLES), factor=1.35),
)

DECK_DC, DECK_DW = 2.05, 0.35  # klf on one truss: slab, curb, rail and floor steel; then a 2 in overlay
TRUSS_WEIGHT = 4.5  # kip at each node
_WORKING_LIVE = 3 / 5  # of the deck's dead load, as a load that can stand anywhere
_WORKING_AXLE = 30  # kip
_KIP_PER_RIVET, _WORKING_STRESS = 5.0, 16.0
_LINES, _GAGE, _PITCH, _EDGE = 4, 10.5, 3.0, 1.5  # a connection's rivets, in one plate
_HALF_CHORD = 8.0  # in


def through_truss(
    kind: str, panels: int = 8, panel_length: float = 20, depth: float = 26, piers: Sequence[int] = ()
) -> Bridge:
    """A sound truss with a joint at every node. `piers` numbers the lower nodes that have an inner support."""
    kind = choose(kind, KINDS, "kind of truss")
    supports = {**dict.fromkeys((*piers, panels), "roller"), 0: "pin"}
    nodes = [Node(f"L{i}", i * panel_length, 0, supports.get(i), True, TRUSS_WEIGHT) for i in range(panels + 1)]
    nodes += [Node(f"U{i}", i * panel_length, depth, deck=False, dc=TRUSS_WEIGHT) for i in range(1, panels)]
    members = [Member(start + end, start, end, role) for start, end, role in _pairs(kind, panels)]
    bare = Bridge(nodes, members, d.Details((), (), ()), DECK_DC, DECK_DW)
    forces = working_forces(bare, panel_length)
    sized = [replace(m, area=max(math.ceil(f / _WORKING_STRESS), 12)) for m, f in zip(members, forces, strict=True)]
    return replace(bare, members=sized, details=_details(bare, forces))


def example(kind: str) -> Bridge:
    """A 160 ft span whose lower joints have rusted along the top of the chord, where road salt gathers."""
    bridge = through_truss(kind)
    conditions = {"L0": "Fair", "L2": "Fair", "L6": "Poor"}
    joints = [replace(at, condition=conditions.get(at.node, at.condition)) for at in bridge.details.joints]
    losses = [
        Loss("L0", Plane.WHITMORE.value, "L0U1", 0.56),
        Loss("L2", None, "Horizontal", 0.44),
        Loss("L6", None, "Horizontal", 0.21 if kind == "Pratt" else 0.38),
    ]
    return replace(bridge, details=replace(bridge.details, joints=joints, losses=losses))


def _pairs(kind: str, panels: int) -> Iterator[tuple[str, str, str]]:
    yield from ((f"L{i}", f"L{i + 1}", CHORD) for i in range(panels))
    yield from ((f"U{i}", f"U{i + 1}", CHORD) for i in range(1, panels - 1))
    yield from ((f"U{i}", f"L{i}", WEB) for i in range(1, panels))
    for i in range(panels):
        left_half = i < panels / 2
        rises = {"Pratt": not left_half, "Howe": left_half, "Warren": i % 2 == 0}[kind]
        rises = i == 0 or (rises and i < panels - 1)  # the end posts
        yield (f"L{i}", f"U{i + 1}", WEB) if rises else (f"U{i}", f"L{i + 1}", WEB)


def working_forces(bridge: Bridge, panel_length: float) -> list[float]:
    ordinates = truss.influence(bridge.structure, [node.name for node in bridge.nodes if node.deck]).forces
    panel = (DECK_DC + DECK_DW) * panel_length
    dead = (panel + 2 * TRUSS_WEIGHT) * ordinates.sum(axis=0)
    live = (
        sign * dead + _WORKING_LIVE * panel * adverse.sum(axis=0) + _WORKING_AXLE * adverse.max(axis=0)
        for sign, adverse in ((sign, np.maximum(sign * ordinates, 0)) for sign in (1, -1))
    )
    forces: list[float] = np.maximum(*live).round(3).tolist()
    return forces


class _End(NamedTuple):
    """A member's end on a plate. Distances are in inches from the work point."""

    name: str
    angle: float
    share: float
    rows: int

    @property
    def is_chord(self) -> bool:
        return "chord" in self.name

    @property
    def length(self) -> float:
        return (self.rows - 1) * _PITCH

    @property
    def slope(self) -> tuple[float, float]:
        return abs(math.cos(math.radians(self.angle))), abs(math.sin(math.radians(self.angle)))

    @property
    def start(self) -> float:
        """To the first row of rivets, which for a web member is just clear of the chord."""
        cos, sin = self.slope
        return 2.0 if self.is_chord else (_HALF_CHORD + _EDGE + (_GAGE / 2 + _EDGE) * cos) / sin

    @property
    def extent(self) -> tuple[float, float]:
        """How far the plate must reach along the chord, and across it."""
        (cos, sin), reach, side = self.slope, self.start + self.length + _EDGE, _GAGE / 2 + _EDGE
        return reach * cos + side * sin, reach * sin + side * cos


def _ends(meeting: list[d.MemberEnd]) -> list[_End]:
    """`meeting` holds each member's working force as its DC."""
    spliced = sum(end.angle in (0, 180) for end in meeting) == 2
    ends = []
    for end in sorted(meeting, key=lambda end: round(math.cos(math.radians(end.angle)), 6)):
        side = "left" if 90 < end.angle < 270 else "right"
        name = "vertical" if end.angle in (90, 270) else f"{side} {'chord' if end.angle in (0, 180) else 'diagonal'}"
        share = 0.6 if spliced and "chord" in name else 1.0
        rows = max(math.ceil(share * end.dc / (2 * _LINES * _KIP_PER_RIVET)), 4)
        ends.append(_End(name, round(end.angle, 1), share, rows))
    return ends


def _details(bridge: Bridge, forces: list[float]) -> d.Details:
    """A type for each node of the left half. It serves the opposite node too, where that is its mirror image."""
    drawn: dict[str, list[_End]] = {}
    joints, span = [], max(node.x for node in bridge.nodes)
    names = {(node.x, node.y): node.name for node in bridge.nodes}
    for node, meeting in zip(bridge.nodes, bridge.member_ends([(force, 0) for force in forces]), strict=True):
        ends, opposite = _ends(meeting), names.get((span - node.x, node.y), "")
        image = [(round((180 - end.angle) % 360, 1), end.rows) for end in reversed(drawn.get(opposite, []))]
        mirrored = image == [(end.angle, end.rows) for end in ends]
        if not mirrored:
            drawn[node.name] = ends
        joints.append(d.JointAt(node.name, opposite if mirrored else node.name, mirrored))
    each = [(name, end) for name, ends in drawn.items() for end in ends]
    return d.Details(
        joints,
        [_type(name, ends) for name, ends in drawn.items()],
        [_connection(*pair) for pair in each],
        [_block(*pair) for pair in each],
        [_strut(*pair) for pair in each],
        [section for name, ends in drawn.items() for section in _sections(name, ends)],
    )


def _quarters(inches: float) -> float:
    return math.floor(4 * inches + 1e-6) / 4


def _type(name: str, ends: list[_End]) -> d.JointType:
    heavy = any(end.rows > 8 and (end.share == 1) for end in ends)
    return d.JointType(name, "Rivet after 1936", 2, 0.625 if heavy else 0.5, 33, 66, 0.875, punched_holes=False)


def _connection(joint_type: str, end: _End) -> d.Connection:
    cut_by_edge = _quarters(_HALF_CHORD + whitmore_width(_GAGE, end.length) / 2) if end.is_chord else None
    pattern = (end.rows * _LINES, end.length, _PITCH, _GAGE)
    return d.Connection(joint_type, end.name, end.angle, end.share, *pattern, cut_by_edge, _LINES, _LINES, _EDGE)


def _block(joint_type: str, end: _End) -> d.BlockDetail:
    """A chord tears along one line of rivets and out to the plate's edge; a web member along both outer lines."""
    planes, across, holes = (1, _HALF_CHORD + _GAGE / 2, _LINES - 0.5) if end.is_chord else (2, _GAGE, _LINES - 1)
    return d.BlockDetail(joint_type, end.name, planes * (end.length + _EDGE), planes * (end.rows - 0.5), across, holes)


def _strut(joint_type: str, end: _End) -> d.StrutDetail:
    middle = 2 * end.start if end.is_chord else _quarters(end.start - _GAGE / 2 / end.slope[1])
    sides = _quarters(middle / 2) if "diagonal" in end.name else middle
    return d.StrutDetail(joint_type, end.name, sides, middle, sides)


def _sections(joint_type: str, ends: list[_End]) -> Iterator[d.SectionDetail]:
    sides = {side: [end for end in ends if side in end.name] for side in ("left", "right")}
    width = _quarters(sum(max((end.extent[0] for end in own), default=_HALF_CHORD) for own in sides.values()))
    webs = ", ".join(end.name for end in ends if not end.is_chord)
    yield d.SectionDetail(joint_type, webs, "Horizontal", 0, width, sum(end.rows for end in ends if end.is_chord))
    height = _quarters(_HALF_CHORD + max(end.extent[1] for end in ends))
    holes = _LINES + sum(end.rows for end in ends if end.name == "vertical")
    loaded = [own for own in sides.values() if any(not end.is_chord for end in own)]
    for number, own in enumerate(loaded, 1):
        name = "Vertical" + f" {number}" * (len(loaded) > 1)
        yield d.SectionDetail(joint_type, ", ".join(end.name for end in own), name, 90, height, holes)
