"""The sheets of a template in turn, for a kind that has no module in `kinds`."""

from collections.abc import Iterator

from panelpoint import PanelPointError
from panelpoint_xl.report import loose
from panelpoint_xl.report.content import Block, Heading, Paragraph
from panelpoint_xl.report.drawings import drawings_of
from panelpoint_xl.report.reading import Reading, TemplateReading
from panelpoint_xl.report.sheets import Sheets
from panelpoint_xl.templates.kit import Sheet
from panelpoint_xl.templates.kit.model import Role


def _chapter(sheets: Sheets, sheet: Sheet) -> list[Block]:
    blocks = sheets.blocks(sheet)
    return [Heading(sheets.title(sheet)), *blocks] if blocks else []


def calculation(reading: TemplateReading) -> Iterator[Block]:
    """The summary and drawings, the inputs, the notes, and then the checks."""
    sheets = Sheets(reading, reading.result.changes)
    summary, *rest = (sheet for sheet in reading.book.sheets if sheet.name in reading.where.sheets)
    yield Heading(sheets.title(summary), new_page=True)
    yield from sheets.blocks(summary)
    yield from _drawings(reading)

    typed = {line.cells[0].sheet for line in reading.book.lines.values() if line.role is Role.INPUT}
    machinery = [sheet for sheet in rest if sheet.hidden or sheet.name in ("Checks", "Findings")]
    rest = [sheet for sheet in rest if sheet not in machinery]
    start = next((n for n, sheet in enumerate(rest) if sheet.name not in typed), len(rest))
    notes = [sheet for sheet in rest[start:] if sheet.name == "Notes"]
    empty = []
    for sheet in dict.fromkeys([*rest[:start], *notes, *rest[start:]]):
        chapter = _chapter(sheets, sheet)
        empty += [] if chapter else [reading.where.sheets[sheet.name]]
        yield from chapter
    for sheet in machinery:
        if added := sheets.added(sheet):
            yield from (Heading(sheets.title(sheet)), *loose.added(reading, added))
    own = [name for name in reading.document.sheets if name not in reading.where.sheets.values()]
    blocks = list(loose.own_sheets(reading, own, False))
    yield from blocks
    empty += [name for name in own if Heading(name) not in blocks]
    if empty:
        yield Paragraph(f"Sheets with nothing that applies, or no part in the equations: {', '.join(empty)}.", "small")


def _drawings(reading: Reading) -> Iterator[Block]:
    blocks: list[Block] = []
    try:
        blocks.extend(drawings_of(reading.result))
    except PanelPointError as error:  # the user has deleted or typed over a cell that a drawing reads
        blocks.append(Paragraph(f"A drawing could not be made: {error}", "warning"))
    yield from [Heading("Drawings"), *blocks] if blocks else []
