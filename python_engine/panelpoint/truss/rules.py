"""What is questioned in a truss's geometry. Each of these solves without complaint, to forces that are not the truss's.

A finding's place is ("member NAME",) or ("node NAME",).
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from panelpoint.findings import DOUBT, NOTE, Finding, Rule
from panelpoint.truss.cholesky import Array
from panelpoint.truss.model import Layout, listed

ON_LINE = 0.002  # of a member's length: a node this near its line is on it, however coordinates were rounded
SAME_POINT = 0.002  # of the median member's length
OUT_OF_SCALE = 5  # times the longest member that does not meet a node

THROUGH_NODE = Rule(
    "through_node",
    DOUBT,
    "member",
    "Member {member} passes through node {node} without being joined to it. Where other members lie along it, they "
    "share its force. End each member at the next node.",
)
SAME_PLACE = Rule(
    "same_point",
    DOUBT,
    "node",
    "Nodes {other} and {node} are at one point, but are not joined. Check their coordinates, or make them one node.",
)
FAR_NODE = Rule(
    "far_node",
    DOUBT,
    "node",
    "Every member at node {node} is at least {times:.0f} times as long as any other. Check its coordinates.",
)
CROSSING = Rule(
    "crossing",
    NOTE,
    "member",
    "Member {member} crosses {others}, and both take compression, so they share the panel's shear. If they are rods or "
    "counters, mark them tension-only.",
)
EQUAL_AREAS = Rule(
    "equal_areas", DOUBT, "area", "The truss is indeterminate and no areas are given, so equal areas were assumed."
)
NEAR_MECHANISM = Rule(
    "near_mechanism", DOUBT, "member", "Nearly a mechanism: over {times} times the whole load is in members {members}."
)


def geometry_findings(layout: Layout) -> tuple[Finding, ...]:
    """A member drawn through a node, two nodes at one point, and a node far from the rest."""
    points, ends = _arrays(layout)
    return (*_same_points(layout, points), *_through_nodes(layout, points, ends), *_far_nodes(layout, ends))


def crossings(layout: Layout) -> list[tuple[int, int]]:
    """The places in `members` of each two that cross between their ends."""
    points, ends = _arrays(layout)
    _, across = _offsets(points, ends)
    side = np.sign(across).astype(np.int8) * (np.abs(across) > ON_LINE)
    parts = side[:, ends[:, 0]] * side[:, ends[:, 1]] < 0  # [member, other]: its line parts the other's ends
    return [(first, second) for first, second in np.argwhere(np.triu(parts & parts.T)).tolist()]


def crossing_findings(layout: Layout) -> Iterator[Finding]:
    """Members that cross and both take compression. That is right for stiff bracing, and wrong for counters."""
    crossed: dict[str, list[str]] = {}
    for first, second in ((layout.members[i], layout.members[j]) for i, j in crossings(layout)):
        if not (first.tension_only or second.tension_only):
            crossed.setdefault(second.name, []).append(first.name)
    for name, others in crossed.items():
        yield CROSSING.found((f"member {name}",), member=name, others=listed(others))


def _arrays(layout: Layout) -> tuple[Array, NDArray[np.intp]]:
    return np.array([(node.x, node.y) for node in layout.nodes]), np.array(layout.ends)


def _offsets(points: Array, ends: NDArray[np.intp]) -> tuple[Array, Array]:
    """[member, node]: how far each node is along and across each member from its start, over the member's length."""
    plane = points[:, 0] + 1j * points[:, 1]
    start, end = plane[ends.T][:, :, None]
    relative = (plane - start) / (end - start)
    return relative.real, relative.imag


def _same_points(layout: Layout, points: Array) -> Iterator[Finding]:
    median = sorted(layout.lengths)[len(layout.lengths) // 2]
    near = np.hypot(*(axis[:, None] - axis for axis in points.T)) <= SAME_POINT * median
    joined = set(map(frozenset, layout.ends))
    duplicates = {j: i for i, j in np.argwhere(np.triu(near, 1)).tolist() if frozenset((i, j)) not in joined}
    for second, first in duplicates.items():
        name = layout.nodes[second].name
        yield SAME_PLACE.found((f"node {name}",), node=name, other=layout.nodes[first].name)


def _through_nodes(layout: Layout, points: Array, ends: NDArray[np.intp]) -> Iterator[Finding]:
    along, across = _offsets(points, ends)
    inside = (np.abs(across) <= ON_LINE) & (along > ON_LINE) & (along < 1 - ON_LINE)
    for place in np.flatnonzero(inside.any(axis=1)).tolist():
        name, nodes = layout.members[place].name, [layout.nodes[i].name for i in np.flatnonzero(inside[place]).tolist()]
        yield THROUGH_NODE.found((f"member {name}",), member=name, node=listed(nodes))


def _far_nodes(layout: Layout, ends: NDArray[np.intp]) -> Iterator[Finding]:
    lengths = np.array(layout.lengths)
    for place in ends[lengths.argmax()].tolist():
        meets = (ends == place).any(axis=1)
        if (~meets).sum() > meets.sum() and (times := lengths[meets].min() / lengths[~meets].max()) >= OUT_OF_SCALE:
            name = layout.nodes[place].name
            yield FAR_NODE.found((f"node {name}",), node=name, times=float(np.floor(times)))
