"""The sheet that tells when a stored value no longer follows from the inputs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from panelpoint_xl.export.page import Look, Page, kept
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.document import Formula
from panelpoint_xl.headless.graph import Graph

_NOISE = "1E-10"  # two programs may differ by this much in a computed number


class Watch:
    """Each cell that a stored value read is compared with what it held on export.

    Only those cells decide, so a change that does not reach them leaves the copy live. The typed cells behind
    them are compared as well, so that the warning can name the one that was changed.
    """

    def __init__(self, result: Recalculation, graph: Graph, read: Sequence[Area], taken: Iterable[str]) -> None:
        self.result, document = result, result.document
        self._filled: dict[str, list[Cell]] = defaultdict(list)
        for cell in sorted({*document.constants, *result.values}):
            self._filled[cell.sheet].append(cell)
        areas = ((document.area(defined.text), defined.name) for defined in document.names.values())
        self._names = {area.first: name for area, name in areas if area and area.size == 1}

        self.page = page = Page("Watch", taken, (50, 26, 12))
        page.across("What the stored values depend on", Look.TITLE)
        page.across(
            "Each row compares a cell with what it held when this copy was made, and shows 1 if it has changed. "
            "Do not type here. The rows are not printed."
        )
        page.printed_rows = page.last_row
        page.header(("Typed cells behind the stored values", "On export", "Changed"))
        top = page.last_row + 1
        for cell in self._typed_behind(graph, read):
            self._compare(cell)
        page.header(("Cells that the stored values read", "On export", "Changed"))
        first_read = page.last_row + 1
        for cell in dict.fromkeys(cell for area in read for cell in self._cells(area)):
            self._compare(cell)
        for area in dict.fromkeys(read):
            self._compare_extent(area)

        def column(number: int, start: int = top) -> str:
            return Area(page.name, start, number, max(page.last_row, start), number).reference()

        self.out_of_date = f"IFERROR(SUM({column(3, first_read)})>0,TRUE)"
        row = f"MATCH(1,{column(3)},0)"
        self.first_change = f'IFERROR(INDEX({column(1)},{row})&" was "&INDEX({column(2)},{row})&". ","")'

    def _cells(self, area: Area) -> Iterator[Cell]:
        """Those that are not blank."""
        if area.size > len(self._filled[area.sheet]):
            return filter(area.holds, self._filled[area.sheet])
        return (cell for cell in area.cells() if self.result.value(cell) is not None)

    def _typed_behind(self, graph: Graph, read: Sequence[Area]) -> list[Cell]:
        document = self.result.document
        anchors = {cell: anchor for anchor in document.formulas for cell in graph.filled_by(anchor)}
        typed, seen, waiting = set(), set(read), list(read)
        while waiting:
            for cell in self._cells(waiting.pop()):
                if cell not in anchors:
                    typed.add(cell)
                elif unseen := set(graph.reads.get(anchors[cell], ())) - seen:
                    seen |= unseen
                    waiting += unseen
        return sorted(typed, key=lambda cell: (document.sheets.index(cell.sheet), cell))

    def _compare(self, cell: Cell) -> None:
        value, now, then = self.result.value(cell), area_of(cell).reference(), f"B{self.page.last_row + 1}"
        if isinstance(value, CellError):
            same, value = f"ISERROR({now})", value.code
        elif isinstance(value, float):
            same = f"AND(ISNUMBER({now}),ABS({now}-{then})<={_NOISE}*(1+ABS({then})))"
        elif isinstance(value, str):
            same = f"AND(ISTEXT({now}),EXACT({now},{then}))"
        else:
            same = f"{now}={then}"
        name = f"{self._names[cell]} ({cell})" if cell in self._names else str(cell)
        self.page.row([name, kept(value), Formula(f"IFERROR(IF({same},0,1),1)")])

    def _compare_extent(self, area: Area) -> None:
        """A blank that has been filled, or a row that has been put in."""
        cells, filled = area.reference(), sum(1 for _ in self._cells(area))
        if area.size > 1 or not filled:
            same = f"AND(COUNTA({cells})=B{self.page.last_row + 1},ROWS({cells})*COLUMNS({cells})={area.size})"
            name = f"The count of filled cells in {area.sheet}!{area.a1(fixed=False)}"
            self.page.row([name, float(filled), Formula(f"IFERROR(IF({same},0,1),1)")])
