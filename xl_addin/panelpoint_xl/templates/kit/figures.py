"""Put described charts and key diagrams on an openpyxl sheet."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from openpyxl import chart as native
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.series import Series as NativeSeries
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.image import Image
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties
from openpyxl.worksheet.worksheet import Worksheet

from panelpoint_xl.templates.kit.book import Figure
from panelpoint_xl.templates.kit.charts import COLORS, BarChart, ScatterChart, Series

DIAGRAMS = Path(__file__).parents[1] / "diagrams"
_EMU_PER_POINT = 12_700

Resolve = Callable[[str], str]


def add_figure(page: Worksheet, figure: Figure, resolve: Resolve, room: tuple[float, float]) -> None:
    """`room` is the width and height of the figure's cells, in pixels."""
    content, area = figure
    if isinstance(content, str):
        picture = Image(DIAGRAMS / f"{content}.png")
        scale = 0.97 * min(room[0] / picture.width, room[1] / picture.height)
        picture.width, picture.height = round(picture.width * scale), round(picture.height * scale)
        page.add_image(picture, area.first.a1)
        return
    chart = _bars(content, resolve) if isinstance(content, BarChart) else _scatter(content, resolve)
    _title(chart, content.title, 1000)
    chart.roundedCorners = False
    chart.anchor = TwoCellAnchor(
        _from=AnchorMarker(col=area.left - 1, row=area.top - 1, rowOff=50_000),
        to=AnchorMarker(col=area.right, row=area.bottom),
    )
    page.add_chart(chart)


def _small_text() -> RichText:
    properties = CharacterProperties(sz=800)
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=properties), endParaRPr=properties)])


def _title(owner: Any, text: str, size: int) -> None:
    if text:
        owner.title = text
        owner.title.overlay = False
        owner.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=size, b=size > 900)


def _dress(chart: Any, x_title: str, y_title: str, legend: bool, grids: tuple[bool, bool]) -> None:
    for axis, title, grid in zip((chart.x_axis, chart.y_axis), (x_title, y_title), grids, strict=True):
        _title(axis, title, 800)
        axis.delete, axis.tickLblPos, axis.txPr = False, "low", _small_text()
        faint = GraphicalProperties(ln=LineProperties(solidFill="E7E7E7"))
        axis.majorGridlines = native.axis.ChartLines(spPr=faint) if grid else None
    if legend:
        chart.legend.position, chart.legend.overlay, chart.legend.txPr = "b", False, _small_text()
    else:
        chart.legend = None


def _drawn(series: Series, number: int, **ranges: Any) -> Any:
    color = series.color or COLORS[number % len(COLORS)]
    drawn: Any = NativeSeries(tx=SeriesLabel(v=series.name), smooth=False, **ranges)
    line = LineProperties(
        w=round(series.line * _EMU_PER_POINT), solidFill=color, prstDash="dash" if series.dashed else "solid"
    )
    drawn.spPr = GraphicalProperties(solidFill=color, ln=line if series.line else LineProperties(noFill=True))
    dot = GraphicalProperties(solidFill=color, ln=LineProperties(solidFill=color))
    drawn.marker = native.marker.Marker("circle", series.marker, dot) if series.marker else native.marker.Marker("none")
    return drawn


def _bars(described: BarChart, resolve: Resolve) -> Any:
    chart, lines = native.BarChart(gapWidth=60), native.LineChart()
    for number, series in enumerate((*described.series, *described.lines)):
        is_line = number >= len(described.series)
        drawn = _drawn(
            series if is_line else series._replace(line=0),
            number,
            cat=AxDataSource(strRef=StrRef(resolve(described.categories))),
            val=NumDataSource(NumRef(resolve(series.y))),
        )
        drawn.invertIfNegative = False
        (lines if is_line else chart).series.append(drawn)
    _dress(chart, "", described.y_title, len(described.series) + len(described.lines) > 1, (False, True))
    if described.lines:
        chart += lines
    return chart


def _scatter(described: ScatterChart, resolve: Resolve) -> Any:
    chart = native.ScatterChart(scatterStyle="lineMarker", varyColors=False)
    for number, series in enumerate(described.series):
        x, y = AxDataSource(numRef=NumRef(resolve(series.x))), NumDataSource(NumRef(resolve(series.y)))
        chart.series.append(_drawn(series, number, xVal=x, yVal=y))
    _dress(chart, described.x_title, described.y_title, described.legend, (described.grid, described.grid))
    return chart
