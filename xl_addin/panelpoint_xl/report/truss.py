"""A truss, to scale, with its members colored by a value."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from panelpoint_xl.report.canvas import (
    AMBER,
    BLACK,
    BLUE,
    GRAY,
    GREEN,
    RED,
    WHITE,
    Drawing,
    Point,
    between,
    short,
)

_NOTHING = 1e-6  # of the largest force: round-off from the solver
_CROWDED = 45  # members, past which the labels are smaller


class Bar(NamedTuple):
    """A member between two named nodes. With no `value` it is gray. `label` is written along it."""

    start: str
    end: str
    value: float | None = None
    label: str = ""


class Band(NamedTuple):
    color: str
    meaning: str
    holds: Callable[[float], bool]


# A value takes the first band that holds.
FORCE = (
    Band(BLUE, "tension", lambda force: force > 0),
    Band(RED, "compression", lambda force: force < 0),
    Band(GRAY, "no force", lambda _: True),
)
RATIO = (
    Band(RED, "over 1", lambda ratio: ratio > 1),
    Band(AMBER, "0.9 to 1", lambda ratio: ratio >= 0.9),
    Band(GREEN, "below 0.9", lambda _: True),
)
RATING = (
    Band(RED, "rates below 1", lambda factor: factor < 1),
    Band(AMBER, "1 to 1.2", lambda factor: factor < 1.2),
    Band(GREEN, "1.2 or more", lambda _: True),
)


def color_of(value: float, bands: Sequence[Band], drawing: Drawing) -> str:
    """The color of a value's band, which is added to the drawing's legend."""
    band = next(band for band in bands if band.holds(value))
    drawing.key(band.color, band.meaning)
    order = [band.meaning for band in bands]
    drawing.legend.sort(key=lambda entry: order.index(entry[1]) if entry[1] in order else len(order))
    return band.color


def truss(
    caption: str,
    nodes: Mapping[str, Point],
    bars: Sequence[Bar],
    bands: Sequence[Band] = FORCE,
    *,
    supports: Mapping[str, str] | None = None,
    node_values: Mapping[str, float] | None = None,
    node_labels: Mapping[str, str] | None = None,
    height: float = 260,
) -> Drawing:
    """The truss, on which loads and dimensions may still be drawn.

    `supports` gives "pin" or "roller" by node. `node_values` colors joints by the same bands. `node_labels` stands
    in for the nodes' names, and a node that it leaves out has no label. A larger FORCE has a thicker line.
    """
    drawing, supports = Drawing(caption, height), supports or {}
    size = 6.0 if len(bars) > _CROWDED else 7.5
    largest = max((abs(bar.value or 0) for bar in bars), default=0) or 1
    for name, kind in supports.items():
        drawing.support(nodes[name], roller=kind.casefold() == "roller")
    middles = [tuple(round(v, 6) for v in between(nodes[bar.start], nodes[bar.end])) for bar in bars]
    crossing = Counter(middles)
    for bar, middle in zip(bars, middles, strict=True):
        a, b, color, width = nodes[bar.start], nodes[bar.end], GRAY, 1.0
        if bar.value is not None:
            part = abs(bar.value) / largest
            color = color_of(0 if bands is FORCE and part < _NOTHING else bar.value, bands, drawing)
            width = 0.7 + 1.8 * part if bands is FORCE else 1.6
        drawing.line([a, b], color, width)
        if bar.label:
            upper, lower = sorted((a, b), key=lambda point: -point[1])
            drawing.text_along(upper, lower, short(bar.label), color, size, part=0.27 if crossing[middle] > 1 else 0.5)
    for name, at in nodes.items():
        if node_values and name in node_values:
            drawing.dot(at, color_of(node_values[name], bands, drawing), 3.5, BLACK)
        else:
            drawing.dot(at, WHITE, 1.8, BLACK)
        if label := (short(name, 12) if node_labels is None else node_labels.get(name)):
            ends = [nodes[bar.end if bar.start == name else bar.start] for bar in bars if name in bar[:2]]
            rise = sum((end[1] - at[1]) / (math.dist(end, at) or 1) for end in ends)
            below = name in supports or rise >= 0
            drop = -15 if name in supports else -4 if below else 4
            drawing.text(at, label, "below" if below else "above", size=size, offset=(0, drop), bold=True)
    return drawing
