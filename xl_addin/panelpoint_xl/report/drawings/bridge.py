"""A bridge's elevation, and a vehicle on an influence line."""

from collections.abc import Mapping
from itertools import pairwise

from panelpoint.bridge.model import Bridge
from panelpoint.bridge.worked import Placing
from panelpoint_xl.report.canvas import BLUE, NAVY, RED, Drawing, Point, between, short
from panelpoint_xl.report.plot import graph
from panelpoint_xl.report.truss import RATING, Bar, truss

_MOST_LABELED = 8  # axles
_CROWDED = 50  # joints, past which only those that rate below 1 are named


def elevation(
    caption: str, bridge: Bridge, joints: Mapping[str, float], members: Mapping[str, float] | None = None
) -> Drawing:
    """With its joints, and any of its members, colored by rating."""
    nodes = bridge.nodes
    labels = {node.name: short(node.name, 8) for node in nodes}
    labels |= {name: f"{labels[name]}\n{factor:.2f}" for name, factor in joints.items()}
    if len(nodes) > _CROWDED:
        least = min(joints.values(), default=0)
        labels = {name: labels[name] for name, factor in joints.items() if factor < 1 or factor == least}
    ends = zip(bridge.members, bridge.layout.ends, strict=True)
    return truss(
        caption,
        {node.name: (node.x, node.y) for node in nodes},
        [Bar(nodes[start].name, nodes[end].name, (members or {}).get(member.name)) for member, (start, end) in ends],
        RATING,
        supports={node.name: node.support for node in nodes if node.support},
        node_values=joints,
        node_labels=labels,
        height=200,
    )


def influence(caption: str, placing: Placing) -> Drawing:
    points = list(zip(placing.positions, placing.ordinates, strict=True))
    drawing = graph(caption, placing.positions, [0, *placing.ordinates], "x (ft)", "Force from one kip", 150)
    for a, b in pairwise(points):
        if adverse := _above_zero(a, b):
            drawing.polygon([(adverse[0][0], 0), *adverse, (adverse[-1][0], 0)], f"{BLUE}30", "")
    drawing.line(points, NAVY, 1.2)
    for point in points:
        drawing.dot(point, NAVY)
    for axle in placing.axles:
        label = f"{axle.load:.4g}" if len(placing.axles) <= _MOST_LABELED else ""
        drawing.force((axle.at, axle.ordinate), -90, label, RED, 18)
    drawing.key(RED, "axles (kip)")
    drawing.key(f"{BLUE}30", "where load adds to the force", "area")
    return drawing


def _above_zero(a: Point, b: Point) -> list[Point]:
    if a[1] * b[1] < 0:
        crossing = between(a, b, a[1] / (a[1] - b[1]))
        return [a, crossing] if a[1] > 0 else [crossing, b]
    return [a, b] if a[1] + b[1] > 0 else []
