"""Native charts, which follow their cells. Ranges are written as in formulas: "{member.rf}"."""

from collections.abc import Sequence
from typing import NamedTuple

COLORS = ("1F3864", "8EA9DB", "C00000", "548235", "BF8F00", "7F7F7F", "7030A0", "00838F")


class Series(NamedTuple):
    """A scatter chart's series needs `x`. Keep text and errors out of both ranges: repeat a point instead."""

    name: str
    y: str
    x: str = ""
    color: str = ""
    line: float = 1.5  # in points; 0 for none
    marker: int = 0  # in points; 0 for none
    dashed: bool = False


class BarChart(NamedTuple):
    """Columns, with any `lines` (such as a limit) drawn over them."""

    title: str
    categories: str
    series: Sequence[Series]
    y_title: str = ""
    lines: Sequence[Series] = ()


class ScatterChart(NamedTuple):
    title: str
    series: Sequence[Series]
    x_title: str = ""
    y_title: str = ""
    legend: bool = True
    grid: bool = True


Chart = BarChart | ScatterChart
