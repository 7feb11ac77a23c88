"""The inputs of a template, as they are typed in the user's file, with the defaults that stand in for blanks."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from panelpoint_xl.columns import column_letters
from panelpoint_xl.formula.address import Cell, area_of
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.report.content import Block, Heading, Paragraph, Text
from panelpoint_xl.report.reading import TemplateReading, applies
from panelpoint_xl.report.tables import PAGE_WIDTH, fixed, folded, tables
from panelpoint_xl.templates.kit import Sheet
from panelpoint_xl.templates.kit.blocks import Grid, Table, shown_unit
from panelpoint_xl.templates.kit.model import Line, Role

TITLE_BLOCK = ("bridge", "joint", "computed_by", "computed_date", "checked_by", "checked_date")
LETTERHEAD = ("firm", "job_number")
_KEY = "Typed values are blue. Defaults are in italics."
_HINT = re.compile(r" \(optional\)|: (a|one) row for .*")  # in a heading, for whoever fills in the sheet
_TYPED = ("input", "alarm")
_PAIRED = (122.0, 101.0, 32.6)  # label, value and cell, twice across the page


class _Field(NamedTuple):
    line: Line
    label: str
    cells: Sequence[Cell | None]
    texts: Sequence[Text]


def inputs(reading: TemplateReading, unused: Collection[str] = ()) -> Iterator[Block]:
    """Sheet by sheet. Left out are the `unused` keys and sheets, and whatever is blank or not read."""
    blocks: list[Block] = []
    for sheet in reading.book.sheets:
        if sheet.name in reading.where.sheets and sheet.name not in ("Findings", *unused) and not sheet.hidden:
            blocks += _Sheet(reading, sheet, {*unused, *TITLE_BLOCK, *LETTERHEAD}).blocks()
    yield from [Heading("Inputs"), Paragraph(_KEY, "small"), *blocks] if blocks else []


class _Sheet:
    def __init__(self, reading: TemplateReading, sheet: Sheet, unused: Collection[str]) -> None:
        self.reading, self.sheet, self.unused = reading, sheet, unused

    def blocks(self) -> Iterator[Block]:
        runs: list[tuple[Grid | Table | None, Line]] = [(None, line) for line in self.sheet.lines]
        runs += [(block, line) for block in self.sheet.blocks for line in block.lines]
        runs = sorted((run for run in runs if self._is_input(run[1])), key=lambda run: run[1].cells[0])
        for heading, section in groupby(runs, lambda run: run[1].heading):
            blocks: list[Block] = []
            for block, run in groupby(section, lambda run: run[0]):
                lines = [line for _, line in run]
                blocks += self._records(block, lines) if block else self._lone(lines)
            if blocks:
                yield Paragraph(
                    f"{_HINT.sub('', heading)} ({self.reading.where.sheets[self.sheet.name]} sheet)", "subject"
                )
                yield from blocks

    def _is_input(self, line: Line) -> bool:
        return line.role is Role.INPUT and line.key not in self.unused

    def _text(self, line: Line, cell: Cell | None) -> Text:
        reading = self.reading
        owner, index = reading.lines.get(cell, (None, 0)) if cell else (None, 0)
        checked = reading.where.cell(line.used[index]) if owner is line else cell
        typed, used = reading.value(cell), reading.value(checked)
        if isinstance(used, CellError):
            return Text(reading.shown(cell) or "blank", "alarm", used.code)
        if not applies(used):
            return Text()
        if not applies(typed):
            return Text(reading.shown(checked), "default")
        notes = [f"={formula.text}"] if cell and (formula := reading.document.formulas.get(cell)) else []
        if isinstance(typed, str) and isinstance(used, float):
            notes.append(f"= {reading.shown(checked)} {shown_unit(line.unit)}".rstrip())
        default = reading.book.lines.get(f"{line.key}_default")
        usual = reading.where.cell(default.cells[0]) if default else None
        if isinstance(reading.value(usual), float) and reading.value(usual) != used:
            notes.append(f"(default {reading.shown(usual)})")
        return Text(reading.shown(cell), "input", " ".join(notes))

    def _lone(self, lines: Sequence[Line]) -> Iterator[Block]:
        rows = []
        for line in lines:
            cell = self.reading.where.cell(line.cells[0])
            value = self._text(line, cell)
            if value.text and line.unit and (isinstance(self.reading.value(cell), float) or value.tone == "default"):
                value = value._replace(text=f"{value.text} {shown_unit(line.unit)}")
            if cell and value.text:
                rows.append([Text(self.reading.label(line)), value, Text(cell.a1, "faint")])
        half = -(-len(rows) // 2)
        if paired := [[*left, *right] for left, right in zip_longest(rows[:half], rows[half:], fillvalue=[Text()] * 3)]:
            yield fixed(paired, [width * PAGE_WIDTH / 2 / sum(_PAIRED) for width in _PAIRED * 2][:-1])

    def _field(self, block: Grid | Table, line: Line) -> _Field:
        cells, label = [self.reading.where.cell(cell) for cell in line.cells], self.reading.label(line)
        if isinstance(block, Table):  # with any rows that were inserted, or typed past those that are ruled
            area = self.reading.where.area(area_of(line.cells[0], line.cells[-1]))
            if area and block.reach:
                area = area._replace(bottom=max(area.bottom, area.top + block.reach - 1))
            cells, label = [*area.cells()] if area else [], line.label
        if line.role is not Role.INPUT:
            return _Field(line, label, cells, [Text(self.reading.shown(cell)) for cell in cells])
        return _Field(line, label, cells, [self._text(line, cell) for cell in cells])

    def _records(self, block: Grid | Table, lines: Sequence[Line]) -> Iterator[Block]:
        """The records and the fields in which something is typed. A table keeps the column that names its rows."""
        fields = [field for field in (self._field(block, line) for line in lines) if field.cells]
        count = min((len(field.cells) for field in fields), default=0)
        live = [i for i in range(count) if any(field.texts[i].tone in _TYPED for field in fields)]
        fields = [field for field in fields if any(field.texts[i].tone in _TYPED for i in live)]
        if not fields:
            return
        if isinstance(block, Table):
            named = [self._field(block, line) for line in block.lines[:1] if line.role is not Role.INPUT]
            yield from self._down([field for field in named if len(field.cells) >= count] + fields, live)
        else:
            yield from self._across(block, fields, live)

    def _down(self, fields: Sequence[_Field], live: Sequence[int]) -> Iterator[Block]:
        header = [Text("Row")]
        for line, label, (first, *_), _ in fields:
            title = f"{label} ({shown_unit(line.unit)})" if line.unit else label
            header.append(Text(title, note=column_letters(first.column) if first else ""))
        numbers = {i: cell.row for i in live if (cell := fields[0].cells[i])}
        rows = [[Text(str(row), "faint"), *(field.texts[i] for field in fields)] for i, row in numbers.items()]
        yield from folded(header, rows, [False, *(field.line.quantity is not None for field in fields)], repeated=2)

    def _across(self, grid: Grid, fields: Sequence[_Field], live: Sequence[int]) -> Iterator[Block]:
        letters = [column_letters(cell.column) if (cell := fields[0].cells[i]) else "" for i in live]
        header = [Text("Row"), Text()]
        header += [Text(f"{grid.records.titles[i]} ({letter})") for i, letter in zip(live, letters, strict=True)]
        rows = [
            [
                Text(next((str(cell.row) for cell in cells if cell), ""), "faint"),
                Text(f"{label} ({shown_unit(line.unit)})" if line.unit else label),
                *(texts[i] for i in live),
            ]
            for line, label, cells, texts in fields
        ]
        yield from tables(header, rows, [False, False, *[True] * len(live)], repeated=2)
