"""Put a report together: the first page, then each sheet in turn."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import PurePath

from panelpoint import PanelPointError, __version__
from panelpoint.findings import NOTE
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import as_text
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.problems import typed_at
from panelpoint_xl.report import loose
from panelpoint_xl.report.content import Block, Contents, Heading, Paragraph, Report, Text, Verdict
from panelpoint_xl.report.drawings import drawings_of
from panelpoint_xl.report.equations import glossary
from panelpoint_xl.report.fields import CHANGED_MARK
from panelpoint_xl.report.reading import HOUSEKEEPING, Reading, TemplateReading
from panelpoint_xl.report.sheets import TITLE_BLOCK, Sheets
from panelpoint_xl.report.tables import fixed, tables
from panelpoint_xl.templates.calculation import EDITED, as_calculation
from panelpoint_xl.templates.changes import REVISED, Change
from panelpoint_xl.templates.kit import Sheet
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.verdicts import PASSES

VOID = "NO RESULT: THE WORKBOOK HAS ERRORS"
_MOST_CHANGES, _MOST_CAUSES = 300, 60
_HOW_TO_READ = (
    "Each equation is printed from the call that its cell made: symbols = numbers = result. Numbers are shown to five "
    "figures and carried in full, and angles are in degrees."
)
_HOW_TO_READ_TABLES = (
    "Each chapter is a sheet of the workbook, and its tables give each value's row and column. Typed inputs are blue, "
    "defaults are in italics, and a result past its limit is bold and red. Below a table, the sheet's own arithmetic "
    "is given with labels in square brackets. What does not apply is left out."
)


def outline(result: Recalculation) -> Report:
    if not result.errors and all(call.function.name.startswith(HOUSEKEEPING) for call in result.calls):
        raise FileError(
            "the workbook calls no PanelPoint calculation, so there is nothing to report. If it is an exported copy, "
            "report the workbook that it came from"
        )
    result = as_calculation(result)
    return (
        _from_template(TemplateReading(result, result.placement))
        if result.placement
        else _own_workbook(Reading(result))
    )


def _own_workbook(reading: Reading) -> Report:
    result, name = reading.result, _file_name(reading)
    unknown = f'This release has no kind "{result.kind}", so only the equations are reported. ' if result.kind else ""
    count = f"{len(reading.calls):,} cell{'s call' if len(reading.calls) != 1 else ' calls'}"
    areas = {key.replace("_", " ").capitalize(): reading.document.named_area(key) for key in TITLE_BLOCK}
    identity = [(label, reading.shown(area.first if area else None)) for label, area in areas.items()]
    front: list[Block] = [
        _identity(identity),
        Verdict(VOID, "Fix them and make the report again.", False)
        if result.errors
        else Paragraph(f"{unknown}{count} PanelPoint's functions. This report gives no verdict.", "notice"),
        *_settings(reading),
    ]
    body = [*_errors(reading), *loose.own_sheets(reading, reading.document.sheets), *_symbols(reading)]
    return _report(reading, f"Calculation: {name}", identity, "", front, [_HOW_TO_READ], body)


def _from_template(reading: TemplateReading) -> Report:
    result, book, changes = reading.result, reading.book, reading.result.changes
    sheets = Sheets(reading, changes)
    identity = [(reading.label(book.lines[key]), reading.at(book.lines[key].cells[0])) for key in TITLE_BLOCK]
    front: list[Block] = [_identity(identity)]
    if result.errors:
        front.append(Verdict(VOID, "No check is reported. Fix the errors and make the report again.", False))
    else:
        front += [Paragraph(method)] if isinstance(method := result.get("method_title"), str) else []
        front += _conclusion(reading)
    stamp = ""
    if changes:
        count = f"{len(changes):,} cell{'s differ' if len(changes) > 1 else ' differs'}"
        stamp = f"EDITED WORKBOOK: {count} from the template"
        front.append(Paragraph(f"{count} from the template. See “Changes to the template”.", "alarm"))
    front += _settings(reading)
    present = [sheet for sheet in book.sheets if sheet.name in reading.where.sheets]
    if result.errors:
        inputs = (_chapter(sheets, sheet, inputs_only=True) for sheet in present)
        body = [*_errors(reading), *_changes(reading, changes), *(block for chapter in inputs for block in chapter)]
    else:
        body = [*_calculation(reading, sheets, present, changes)]
    title = reading.at(book.areas["pp_title"].first) or book.title
    return _report(reading, title, identity, stamp, front, [_HOW_TO_READ_TABLES, _HOW_TO_READ], body)


def _identity(title_block: Sequence[tuple[str, str]]) -> Block:
    return fixed([[Text(label), Text(value, "strong")] for label, value in title_block], [90])


def _conclusion(reading: TemplateReading) -> Iterator[Block]:
    result = reading.result
    yield Verdict(
        reading.at(reading.book.lines["headline"].cells[0]), result.verdict, result.verdict.startswith(PASSES)
    )
    for found in (
        found for found in result.findings if found.code.partition("/")[0] != EDITED.code or found.level is NOTE
    ):
        where = f", {found.cell}" if found.cell else ""
        yield Paragraph(f"{found.level.capitalize()}{where}: {found.message}", "warning")


def _chapter(sheets: Sheets, sheet: Sheet, *, inputs_only: bool = False) -> list[Block]:
    blocks = sheets.blocks(sheet, inputs_only=inputs_only)
    return [Heading(sheets.title(sheet)), *blocks] if blocks else []


def _calculation(
    reading: TemplateReading, sheets: Sheets, present: Sequence[Sheet], changes: Mapping[Cell, Change]
) -> Iterator[Block]:
    """The summary and drawings, the inputs, the notes, and then the checks."""
    summary, *rest = present
    yield Heading(sheets.title(summary), new_page=True)
    yield from _conclusion(reading)
    yield from sheets.blocks(summary)
    yield from _changes(reading, changes)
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
    blocks = list(loose.own_sheets(reading, own))
    yield from blocks
    yield from _symbols(reading)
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


def _changes(reading: TemplateReading, changes: Mapping[Cell, Change]) -> Iterator[Block]:
    if not changes:
        return
    yield Heading("Changes to the template")
    yield Paragraph(
        f"These cells do not hold what the template puts there, and are marked {CHANGED_MARK} in the "
        "tables. The results use them as they stand. A result that is typed over no longer follows the inputs."
    )
    rows = []
    for cell, what, was in list(changes.values())[:_MOST_CHANGES]:
        (line, index), formula = reading.lines.get(cell, (None, 0)), reading.document.formulas.get(cell)
        label = reading.label(line) + (f", {line.records.titles[index]}" if line.records else "") if line else ""
        now = f"={formula.text}" if formula else reading.shown(cell)
        now += f" (was {as_text(was) or 'blank'})" if what == REVISED else ""
        rows.append([Text(str(cell)), Text(label), Text(what, "changed"), Text(now, "code")])
    yield from tables([*map(Text, ("Cell", "Line", "Change", "Now holds"))], rows)
    if len(changes) > _MOST_CHANGES:
        yield Paragraph(f"{len(changes) - _MOST_CHANGES:,} more are not listed.", "warning")


def _errors(reading: Reading) -> Iterator[Block]:
    errors = reading.result.errors
    if not errors:
        return
    causes = [problem for problem in errors if problem.cause == problem.cell]
    yield Heading("Errors", new_page=True)
    rows = [
        [Text(str(typed_at(reading.document, problem.cell)), "alarm"), Text(problem.message)]
        for problem in causes[:_MOST_CAUSES]
    ]
    yield from tables([Text("Cell"), Text("Reason")], rows)
    if len(errors) > len(rows):
        yield Paragraph(f"Other cells that are errors: {len(errors) - len(rows):,}. “recalc --json” lists them all.")


def _settings(reading: Reading) -> Iterator[Block]:
    """Inputs that were given with --set, and so are not in the file that the hash identifies."""
    cells = sorted(reading.document.edited)
    if given := [f"{reading.names.get(cell, cell)} = {reading.shown(cell) or 'blank'}" for cell in cells]:
        yield Paragraph(f"Set for this report, and not saved in the file: {'; '.join(given)}", "notice")


def _symbols(reading: Reading) -> Iterator[Block]:
    if reading.cited:
        yield Heading("Symbols")
        yield from map(glossary, reading.cited.values())


def _file_name(reading: Reading) -> str:
    assert reading.document.package is not None
    return PurePath(reading.document.package.name).name


def _report(
    reading: Reading,
    title: str,
    title_block: Sequence[tuple[str, str]],
    stamp: str,
    front: Sequence[Block],
    guide: Sequence[str],
    body: Sequence[Block],
) -> Report:
    assert reading.document.package is not None
    digest, void = hashlib.sha256(reading.document.package.content).hexdigest(), bool(reading.result.errors)
    program, settings = f"PanelPoint {__version__}", ", with inputs set" * bool(reading.document.edited)
    record = [
        [Text("Workbook"), Text(_file_name(reading) + settings)],
        [Text("SHA-256"), Text(digest, "code")],
        [Text("Recalculated by"), Text(f"{program}, on {date.today()}")],
    ]
    guides = [Paragraph(text, "small") for text in guide if not void]
    blocks = [*front, Contents(), fixed(record, [90]), *guides, *body]
    footer = f"{program}   ·   SHA-256 {digest}{settings}"
    return Report(title, title_block, footer, VOID if void else stamp, void, blocks)
