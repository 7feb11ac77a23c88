"""BRIDGE_PLATE: the points of a drawn joint, for a chart."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from panelpoint.bridge.result import RatedJoint, UnloadedJoint
from panelpoint.units import fold
from panelpoint_xl.functions.arguments import Text
from panelpoint_xl.functions.catalog.bridge_description import Description
from panelpoint_xl.functions.catalog.bridge_rating import Row, described_function
from panelpoint_xl.functions.function import Parameter

if TYPE_CHECKING:
    from panelpoint.gusset.layout.model import Layout, Point

PLATE, PARTS = "BRIDGE_PLATE", ("outline", "holes", "corrosion")
_JOINT = Parameter(
    "joint", Text('a node, or "" for the drawn one that rates lowest', may_be_blank=True), False, "joint"
)
_DOT = 1.0  # in, between the points along a patch's edge


@described_function(PLATE, _JOINT, example='""')
def plate(description: Description, joint: str, rows: float | None = None) -> list[Row]:
    """A drawn joint for a chart: its name, then x and y of its closed outline, of its holes, and of its readings and
    the edges of its patches. Spare rows repeat a point, and points that do not fit are thinned out."""
    rating = description.rating
    joints: list[RatedJoint | UnloadedJoint] = [
        *sorted(rating.joints, key=lambda own: own.rating.inventory.factor),
        *rating.unloaded,
    ]
    named = (own for own in joints if fold(joint) in ("", fold(own.name), fold(own.node)))
    name, layout = next(
        ((own.name, own.placed.survey.layout) for own in named if own.placed and own.placed.survey), ("", None)
    )
    if layout is None:  # only the chart is concerned, so this is no error
        return [[f"{joint} is not drawn yet" if joint else "None is drawn yet", *[0.0] * 2 * len(PARTS)]] * int(
            rows or 1
        )
    holes = [hole.at for hole in layout.holes]
    parts = [*layout.outline, layout.outline[0]], holes, _corrosion(layout) or holes[:1]
    count = int(rows or max(map(len, parts)))
    title = name + ", with an ASSUMED outline" * layout.assumed_outline
    each = zip(*(_exactly(points, count) for points in parts), strict=True)
    return [[title, *(round(value, 4) + 0.0 for point in row for value in point)] for row in each]


def _corrosion(layout: "Layout") -> list["Point"]:
    points = [reading.at for reading in layout.readings]
    for patch in layout.patches:
        for (x, y), (far_x, far_y) in pairwise([*patch.outline, patch.outline[0]]):
            steps = math.ceil(math.hypot(far_x - x, far_y - y) / _DOT)
            points += [(x + (far_x - x) * n / steps, y + (far_y - y) * n / steps) for n in range(steps)]
    return points


def _exactly(points: Sequence["Point"], count: int) -> list["Point"]:
    kept = points[:: math.ceil(len(points) / count)]
    return [*kept, *[kept[-1]] * (count - len(kept))]
