"""A bridge's elevation, with its joints coloured by rating."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import Drawing, short
from panelpoint_xl.report.truss import RATING, Bar, truss

if TYPE_CHECKING:
    from panelpoint.bridge.model import Bridge

KINDS = ("bridge_pratt", "bridge_warren", "bridge_howe")


def drawings(result: Recalculation) -> Iterator[Drawing]:
    from panelpoint_xl.functions.catalog.bridge_rating import rating_in  # loads numpy, which other reports do without

    rating = rating_in((call.function, call.arguments) for call in result.calls)
    if rating is None:
        return
    inventory = {rated.node: rated.rating.inventory.factor for rated in rating.joints}
    yield _elevation(rating.bridge, inventory, f"inventory rating factor, under {rating.method.design_vehicle}")
    if rating.vehicles:
        least = {rated.node: min(own.factor for own in rated.rating.vehicles) for rated in rating.joints}
        yield _elevation(rating.bridge, least, "least rating factor under the other vehicles")


def _elevation(bridge: "Bridge", factors: Mapping[str, float], what: str) -> Drawing:
    nodes = bridge.nodes
    labels = {node.name: short(node.name, 8) for node in nodes}
    labels |= {name: f"{labels[name]}\n{factor:.2f}" for name, factor in factors.items()}
    return truss(
        f"Elevation, to scale, with each joint's {what}. The members, and any white joint, are not rated.",
        {node.name: (node.x, node.y) for node in nodes},
        [Bar(nodes[start].name, nodes[end].name) for start, end in bridge.layout.ends],
        RATING,
        supports={node.name: node.support for node in nodes if node.support},
        node_values=factors,
        node_labels=labels,
    )
