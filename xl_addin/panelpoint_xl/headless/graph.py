"""Which formulas read which cells. Built only when errors have to be traced, or a workbook is exported."""

from bisect import bisect_left, bisect_right
from collections import defaultdict, deque
from collections.abc import Iterable, Mapping
from functools import cache

from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.references import areas_in, readable_parts
from panelpoint_xl.headless.shapes import Splitter, plain_references

_SMALL = 64  # cells; the readers of a larger range are searched for and not indexed


class Graph:
    """An array formula goes by its first cell. `reached` adds the ranges that formulas read without naming them."""

    def __init__(
        self, document: Document, formulas: Iterable[Cell] | None = None, reached: Mapping[Cell, list[Area]] = {}
    ) -> None:
        self.document = document
        self.reads: dict[Cell, list[Area]] = {}
        self._readers: dict[Cell, list[Cell]] = defaultdict(list)
        self._range_readers: dict[str, dict[Area, list[Cell]]] = defaultdict(lambda: defaultdict(list))
        self._splitter, self._area = Splitter(document), cache(document.area)
        for cell in document.formulas if formulas is None else formulas:
            self.reads[cell] = list(dict.fromkeys([*self._areas(cell), *reached.get(cell, ())]))
            for area in self.reads[cell]:
                if area.size > _SMALL:
                    self._range_readers[area.sheet][area].append(cell)
                else:
                    for read in area.cells():
                        self._readers[read].append(cell)

    def _areas(self, cell: Cell) -> list[Area]:
        text = self.document.formulas[cell].text
        if (split := self._splitter.split(text)) and (references := plain_references(split)) is not None:
            areas = [self._area(reference, cell.sheet) for reference in references]
            if all(areas):
                return list(filter(None, areas))
        tree = readable_parts(self.document, text, cell)
        return areas_in(self.document, tree, cell.sheet) if tree else []

    def filled_by(self, cell: Cell) -> list[Cell]:
        formula = self.document.formulas.get(cell)
        return list(formula.array.cells()) if formula and formula.array else [cell]

    def readers(self, cell: Cell) -> list[Cell]:
        """The formulas that read a cell, or any cell of the array formula that starts there."""
        found: list[Cell] = []
        for part in self.filled_by(cell):
            found += self._readers.get(part, ())
            found += (r for area, cells in self._range_readers[part.sheet].items() if area.holds(part) for r in cells)
        return list(dict.fromkeys(found))

    def downstream(self, sources: Iterable[Cell]) -> dict[Cell, Cell]:
        """Each formula that depends on the sources, at any remove, with the nearest source. They stand too."""
        origin = {source: source for source in sources}
        queue = deque(origin)
        while queue:
            cell = queue.popleft()
            for reader in self.readers(cell):
                if reader not in origin:
                    origin[reader] = origin[cell]
                    queue.append(reader)
        return origin

    def upstream(self, sources: Iterable[Cell]) -> set[Cell]:
        """Each cell with something in it that the sources depend on, at any remove. They stand too."""
        formulas = self.document.formulas
        anchors = {part: anchor for anchor in formulas for part in self.filled_by(anchor)}
        unseen: dict[tuple[str, int], list[int]] = defaultdict(list)  # each column's rows
        for sheet, row, column in sorted({*anchors, *self.document.constants}):
            unseen[sheet, column].append(row)
        found = set(sources)
        queue = list(found)
        while queue:
            for sheet, top, left, bottom, right in self.reads.get(queue.pop(), ()):
                for column in range(left, right + 1):
                    rows = unseen.get((sheet, column), [])
                    within = slice(bisect_left(rows, top), bisect_right(rows, bottom))
                    cells = (Cell(sheet, row, column) for row in rows[within])
                    new = {anchors.get(cell, cell) for cell in cells} - found
                    del rows[within]
                    found |= new
                    queue += new
        return found
