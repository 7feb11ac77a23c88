"""Make it plain, wherever the reader looks, that the stored values are out of date."""

from collections.abc import Mapping, Sequence

from panelpoint_xl.export.forms import words
from panelpoint_xl.export.notices import FLAG_NAME, ExportSheet, Layout
from panelpoint_xl.export.page import Content
from panelpoint_xl.export.rewriting import Stored
from panelpoint_xl.export.styles import Alarm
from panelpoint_xl.export.writer import Writer
from panelpoint_xl.formula.address import Cell, area_of
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.document import Formula
from panelpoint_xl.headless.graph import Graph


def add_alarms(
    writer: Writer,
    result: Recalculation,
    graph: Graph,
    contents: Mapping[Cell, Content],
    stored: Sequence[Stored],
    layout: Layout,
    sheet: ExportSheet,
) -> None:
    """`contents` holds the cells that have been rewritten."""
    document, flag = result.document, area_of(sheet.flag).reference()
    sources = {entry.area.first for entry in stored}

    def while_out_of_date(cell: Cell, shown: str) -> bool:
        """Unless a stored value reads the cell, which would make a loop."""
        own = contents.get(cell, document.formulas.get(cell, layout.titles.get(cell)))
        if not isinstance(own, Formula | str) or sources & set(graph.downstream([cell])) - {cell}:
            return False
        text, array = own if isinstance(own, Formula) else (words(own), None)
        writer.put(cell, Formula(f"IF({flag},{shown},{text})", array))
        return True

    title = words(f"OUT OF DATE: an input has changed. See the {sheet.page.name} sheet.")
    banners: dict[Cell | None, str] = dict.fromkeys(layout.titles, title)
    banners |= {layout.headline: '"OUT OF DATE: NO RESULT"', layout.verdict: area_of(sheet.status).reference()}
    shown = [cell for cell, text in banners.items() if cell and while_out_of_date(cell, text)]
    writer.alarm([*shown, sheet.status], FLAG_NAME, Alarm.BANNER)

    spoilt = _drawn_from(graph, sources, layout.has_errors) - set(shown)
    for cell in spoilt.intersection(graph.readers(layout.has_errors) if layout.has_errors else ()):
        if cell.sheet in layout.summary and isinstance(contents.get(cell, Formula("")), Formula):
            while_out_of_date(cell, "NA()")  # as the Summary withholds its results while there is an error
    cells = (cell for anchor in spoilt for cell in graph.filled_by(anchor))
    writer.alarm((cell for cell in cells if result.value(cell) not in ("", NOT_APPLICABLE)), FLAG_NAME, Alarm.VALUE)


def _drawn_from(graph: Graph, sources: set[Cell], has_errors: Cell | None) -> set[Cell]:
    """The sources and what depends on them, other than through the test for errors, which reads every cell."""
    found, waiting = set(sources), list(sources)
    while waiting:
        new = set(graph.readers(waiting.pop())) - found - {has_errors}
        found |= new
        waiting += new
    return found
