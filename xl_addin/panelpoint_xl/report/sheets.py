"""A sheet of a template, section by section, with the words and values that stand in the user's file."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from panelpoint_xl.formula.address import MAX_ROW, Cell
from panelpoint_xl.headless.document import KIND_NAME, VERSION_NAME
from panelpoint_xl.report import loose
from panelpoint_xl.report.charts import chart_drawing
from panelpoint_xl.report.content import Block, Heading, Paragraph, Picture, Voice
from panelpoint_xl.report.fields import Fields
from panelpoint_xl.report.reading import TemplateReading
from panelpoint_xl.report.typed import LETTERHEAD, TITLE_BLOCK
from panelpoint_xl.templates.changes import Change
from panelpoint_xl.templates.kit import Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.book import Figure
from panelpoint_xl.templates.kit.charts import Chart
from panelpoint_xl.templates.kit.model import Line, Role
from panelpoint_xl.templates.kit.standard import USING

_PRINTED_ELSEWHERE = (*TITLE_BLOCK, *LETTERHEAD, "headline", "verdict", KIND_NAME, VERSION_NAME)
_USING = tuple(text[:28] for text in USING)  # every format's notes on typing open with these words
_VOICES: dict[str, Voice] = {
    "prose": "prose",
    "notice": "notice",
    "warning": "warning",
    "headline": "prose",
    "verdict": "prose",
}

Item = Line | Table | Figure | Cell | None  # a cell stands for the paragraph in it, and None for what is left out


class Sheets:
    def __init__(self, reading: TemplateReading, changes: Mapping[Cell, Change]) -> None:
        self.reading, self.changes, self.fields = reading, changes, Fields(reading, changes)
        self._charts: list[Chart] = []  # one that stands on two sheets is drawn once

    def title(self, sheet: Sheet) -> str:
        name = self.reading.where.sheets[sheet.name]
        return name if sheet.title.casefold() == sheet.name.casefold() else f"{name}: {sheet.title}"

    def added(self, sheet: Sheet) -> list[Cell]:
        """The cells that the user filled, which the template has no part in."""
        return [
            cell
            for cell in self.reading.filled[self.reading.where.sheets[sheet.name]]
            if cell not in self.reading.known
        ]

    def blocks(self, sheet: Sheet, *, inputs_only: bool = False) -> list[Block]:
        """Nothing, if nothing on the sheet applies."""
        items, added = sorted(self._items(sheet), key=lambda item: item[0]), self.added(sheet)
        if inputs_only:
            items, added = [item for item in items if _has_input(item[1])], []
        blocks: list[Block] = []
        telling = False
        for top, end in zip([0, *sheet.headings], [*sheet.headings, MAX_ROW], strict=True):
            heading = self.reading.at(Cell(sheet.name, top, 1)) if top else ""
            below = self.reading.where.row(sheet.name, end) or (MAX_ROW if end == MAX_ROW else 0)
            own, added = [c for c in added if c.row < below], [c for c in added if c.row >= below]
            inside = [item for row, item in items if top <= row < end]
            section = [*self._section(sheet, top, heading, inside)]
            # Words that only introduce a table go with it.
            prose_only = all(isinstance(item, Cell) for item in inside)
            standing = [Paragraph(str(sheet.entries[item].content)) for item in inside if isinstance(item, Cell)]
            if not prose_only and all(block in standing for block in section):
                section = []
            section += loose.added(self.reading, own)
            telling |= bool(section and (top or any(block not in standing for block in section)))
            titled = section and heading and heading.casefold() not in (sheet.name.casefold(), sheet.title.casefold())
            blocks += [Heading(heading, 2), *section] if titled else section
        return blocks if telling else []

    def _items(self, sheet: Sheet) -> Iterator[tuple[int, Item]]:
        lines = self.reading.book.lines.values()
        elsewhere = {
            c for line in lines if line.key in _PRINTED_ELSEWHERE or "summary_warning" in line.key for c in line.cells
        }
        for cell, entry in sheet.entries.items():
            unchanged = str(entry.content).startswith(_USING) and self.reading.at(cell) == entry.content
            if entry.style in _VOICES and cell.column == 1 and cell not in elsewhere and not unchanged:
                yield cell.row, cell
        yield from ((figure.area.top, figure) for figure in sheet.figures)
        # Reference data is printed only among inputs. What is taken from the rest shows where it is used.
        blocks = [sheet, *sheet.blocks]
        typed = any(line.role is Role.INPUT for block in blocks for line in block.lines)
        for block in blocks:
            if block is not sheet and not typed and all(line.role is Role.CONSTANT for line in block.lines):
                yield from ((line.cells[0].row, None) for line in block.lines)
            elif isinstance(block, Table):
                yield block.header, block
            else:
                yield from ((line.cells[0].row, line) for line in block.lines if line.cells[0] not in elsewhere)

    def _section(self, sheet: Sheet, top: int, heading: str, items: list[Item]) -> Iterator[Block]:
        reading = self.reading
        for key, group in groupby(items, lambda item: (item.records,) if isinstance(item, Line) else None):
            run = list(group)
            if key is not None:
                lines = [item for item in run if isinstance(item, Line)]
                yield from self.fields.grid(lines, key[0], top) if key[0] else self.fields.lone(lines)
                continue
            for item in run:
                if isinstance(item, Table):
                    yield from self.fields.table(item)
                elif isinstance(item, Cell):
                    if text := reading.at(item):
                        yield Paragraph(text, _VOICES[sheet.entries[item].style])
                elif isinstance(item, Figure):
                    if isinstance(item.content, str):
                        yield Picture(item.content)
                    elif item.content not in self._charts and (
                        drawing := chart_drawing(reading, item.content, heading)
                    ):
                        self._charts.append(item.content)
                        yield drawing


def _has_input(item: Item) -> bool:
    lines = item.lines if isinstance(item, Table) else [item] if isinstance(item, Line) else []
    return any(line.role is Role.INPUT for line in lines)
