"""Which rows of a filled template are in use. Anything that the user typed is, wherever it stands."""

from collections import defaultdict
from collections.abc import Iterator

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import NOT_APPLICABLE, is_blank
from panelpoint_xl.templates.changes import Placement
from panelpoint_xl.templates.kit import Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.model import YES_OR_NO, Line, Role

Row = tuple[str, int]


class Usage:
    """`spare` holds each sheet's rows that need not be printed, and `idle` the sheets that have nothing in use."""

    def __init__(self, placement: Placement, changed: set[Cell]) -> None:
        self.placement, self.result, document = placement, placement.result, placement.document
        typed = (cell for cell in (*document.constants, *document.formulas) if cell not in placement.known)
        self._kept = {(cell.sheet, cell.row) for cell in (*typed, *changed)}
        self.spare: dict[str, set[int]] = defaultdict(set)
        self.idle: set[str] = set()
        for sheet in placement.book.sheets:
            if home := placement.where.sheets.get(sheet.name):
                self._sheet(sheet, home)

    def _says(self, line: Line, index: int) -> bool:
        where, origin = self.placement.where, line.cells[index]
        cells = (where.cell(origin), where.cell(line.used[index]) if line.records is None else None)
        values = [self.result.value(cell) for cell in cells if cell]
        is_flag = self.placement.entries[origin].format == YES_OR_NO
        return any(not is_blank(value) and value != NOT_APPLICABLE and not (is_flag and value == 0) for value in values)

    def _rows(self, sheet: Sheet) -> Iterator[tuple[int, bool]]:
        """Each row that holds values, and whether it is in use. Labels alone do not make a record so."""
        for block in (sheet, *sheet.blocks):
            if not isinstance(block, Table):
                for line in block.lines:
                    yield line.cells[0].row, any(self._says(line, n) for n in range(len(line.cells)))
                continue
            filled = [line for line in block.lines if line.role is not Role.CONSTANT] or block.lines
            words = {line.key for line in filled if self.placement.entries[line.cells[0]].style == "words"}
            telling = [line for line in filled if line.key not in words] or filled
            used = [any(self._says(line, n) for line in telling) for n in range(len(block.records))]
            yield block.header, any(used)
            yield from enumerate(used, block.header + 1)

    def _sheet(self, sheet: Sheet, home: str) -> None:
        where = self.placement.where

        def is_kept(row: int) -> bool:
            return (home, where.row(sheet.name, row)) in self._kept

        used = {row: says or is_kept(row) for row, says in self._rows(sheet)}
        if sheet is self.placement.book.sheets[0]:  # the title block has room for signatures
            used |= {line.cells[0].row: True for line in sheet.lines if line.role is Role.INPUT}
        used |= {row: True for figure in sheet.figures for row in range(figure.area.top, figure.area.bottom + 1)}
        spare = {row for row, says in used.items() if not says}
        last = max(cell.row for cell in sheet.entries) + 1
        for top, end in zip(sheet.headings, [*sheet.headings[1:], last + 1], strict=False):
            inside = [used[row] for row in range(top, end) if row in used]
            rows = filter(None, (where.row(sheet.name, row) for row in (top, end)))
            added = any((home, row) in self._kept for row in range(*rows)) if end <= last else False
            if inside and not any(inside) and not added:
                spare.update(row for row in range(top, end) if not is_kept(row))
        self.spare[home] = set(filter(None, (where.row(sheet.name, row) for row in spare)))
        if (self._is_machinery(sheet) or (used and not any(used.values()))) and home not in dict(self._kept):
            self.idle.add(home)

    def _is_machinery(self, sheet: Sheet) -> bool:
        """Whether a sheet holds only defaults, or conditions that are met. The values in use show on the others."""
        if sheet.name in ("Checks", "Tables"):
            return not self.result.errors
        lines = [line for block in (sheet, *sheet.blocks) for line in block.lines if line.role is not Role.CONSTANT]
        cells = (self.placement.where.cell(cell) for line in lines for cell in line.cells)
        return bool(sheet.blocks and lines) and all(cell is None or is_blank(self.result.value(cell)) for cell in cells)
