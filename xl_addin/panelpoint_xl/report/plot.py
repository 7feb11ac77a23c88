"""Axes for a drawing that is a graph, such as a moment diagram or an influence line."""

import math
from collections.abc import Iterable

from panelpoint_xl.report.canvas import BLACK, FAINT, GRAY, Drawing, text_size

_TICKS = 8  # about so many on an axis


def ticks(values: Iterable[float]) -> list[float]:
    """Round numbers at even steps, which take in all the values."""
    listed = list(values) or [0.0]
    low, high = min(listed), max(listed)
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-3):
        low, high = min(low, 0), max(high, 0) + (abs(high) < 1e-9)
    rough = (high - low) / _TICKS
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * n for n in (1, 2, 2.5, 5, 10, 20) if power * n >= rough)
    return [n * step for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def y_axis(drawing: Drawing, left: float, right: float, values: Iterable[float], title: str) -> list[float]:
    """Rule and number the y axis, and give its ticks."""
    levels = ticks(values)
    numbers = [f"{level:z,.8g}" for level in levels]
    for level, number in zip(levels, numbers, strict=True):
        drawing.line([(left, level), (right, level)], FAINT if level else GRAY, 0.4)
        drawing.text((left, level), number, "left")
    clear = max(text_size(number)[0] for number in numbers) + 6
    drawing.text((left, (levels[0] + levels[-1]) / 2), title, "above", angle=90, offset=(-clear, 0))
    return levels


def graph(
    caption: str, xs: Iterable[float], ys: Iterable[float], x_title: str, y_title: str, height: float = 190
) -> Drawing:
    """Numbered axes that take in these values. Draw the curves on it in their own units."""
    drawing, stations = Drawing(caption, height, to_scale=False), ticks(xs)
    levels = y_axis(drawing, stations[0], stations[-1], ys, y_title)
    for station in stations:
        drawing.line([(station, levels[0]), (station, levels[-1])], FAINT, 0.4)
        drawing.text((station, levels[0]), f"{station:z,.8g}", "below", offset=(0, -1))
    drawing.text(((stations[0] + stations[-1]) / 2, levels[0]), x_title, "below", BLACK, offset=(0, -12))
    return drawing
