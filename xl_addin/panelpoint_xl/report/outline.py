"""Put a report together: the cover, the governing check, every check, the inputs, the working and the notes."""

from collections.abc import Iterator, Mapping, Sequence

from panelpoint import PanelPointError
from panelpoint.findings import NOTE
from panelpoint.provision.notation import plain_number
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import as_text
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.document import FORMAT_VERSION
from panelpoint_xl.headless.problems import typed_at
from panelpoint_xl.report import cover, loose, typed
from panelpoint_xl.report.chapters import Chapters, Compared, Source
from panelpoint_xl.report.composer import MARK, Composer, Difference
from panelpoint_xl.report.content import Block, Heading, Leaf, Paragraph, Report, Text, Verdict
from panelpoint_xl.report.cover import VOID
from panelpoint_xl.report.equations import glossary
from panelpoint_xl.report.kinds import writer_of
from panelpoint_xl.report.reading import HOUSEKEEPING, Reading, TemplateReading
from panelpoint_xl.report.tables import tables
from panelpoint_xl.templates.calculation import CORRECTION, EDITED, Calculation, Found, as_calculation
from panelpoint_xl.templates.changes import REVISED
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.verdicts import PASSES

REFUSED = "NO RESULT: AN INPUT CANNOT BE USED"
COMPARISON = "Comparison with the workbook"
_AGREEMENT = 1e-6  # between a cell and the engine, which may add in another order
_MOST_CHANGES, _MOST_CAUSES = 300, 60
_HOW_TO_READ = Paragraph(
    "Each step reads symbols = numbers = result, with its clause and any cell that holds it. Numbers are shown to "
    "five figures or more and carried in full, and angles are in degrees.",
    "small",
)


def outline(result: Recalculation, *, summary: bool = False, everything: bool = False) -> Report:
    """A `summary` is the cover alone. `everything` adds the working that a large structure leaves out."""
    if not result.errors and all(call.function.name.startswith(HOUSEKEEPING) for call in result.calls):
        raise FileError(
            "the workbook calls no PanelPoint calculation, so there is nothing to report. If it is an exported copy, "
            "report the workbook that it came from"
        )
    result = as_calculation(result)
    if not result.placement:
        if summary:
            raise FileError("a workbook of your own has no verdict, and so no summary: leave out --summary")
        return _own_workbook(result, everything)
    reading = TemplateReading(result, result.placement)
    if result.withheld:
        return _void(reading, VOID, "No check is reported. Fix the errors and make the report again.", summary)
    try:
        assessment = result.assessment
    except PanelPointError as problem:
        return _void(reading, REFUSED, f"The cells compute, but no check is reported: {problem}.", summary)
    assert assessment, "every kind has a reader"
    chapters = writer_of(str(result.kind))(Source(assessment.result, Inputs(result), everything))
    return _calculation(reading, chapters, assessment.results, summary, everything)


def _own_workbook(result: Calculation, everything: bool) -> Report:
    reading = Reading(result)
    unknown = f'This release has no kind "{result.kind}", so only the equations are reported. ' if result.kind else ""
    count = f"{len(reading.calls):,} cell{'s call' if len(reading.calls) != 1 else ' calls'}"
    identity = [(key.replace("_", " ").capitalize(), cover.named(reading, key)) for key in typed.TITLE_BLOCK]
    front: list[Block] = (
        [Verdict(VOID, "Fix them and make the report again.", False)]
        if result.withheld
        else [
            Paragraph(f"{unknown}{count} PanelPoint's functions. This report gives no verdict.", "notice"),
            _HOW_TO_READ,
        ]
    )
    listed = _add_findings(front, result.findings, summary=False)
    sheets = [*loose.own_sheets(reading, reading.document.sheets, everything)]
    body = [*_errors(reading), *listed, *sheets, *_symbols(reading)]
    title = f"Calculation: {cover.file_name(reading)}"
    return cover.bound(reading, title, identity, VOID if result.withheld else "", front, body)


def _bound(reading: TemplateReading, stamp: str, front: Sequence[Block], body: Sequence[Block]) -> Report:
    book = reading.book
    identity = [(reading.label(book.lines[key]), reading.at(book.lines[key].cells[0])) for key in typed.TITLE_BLOCK]
    return cover.bound(reading, reading.at(book.areas["pp_title"].first) or book.title, identity, stamp, front, body)


def _void(reading: TemplateReading, stamp: str, why: str, summary: bool) -> Report:
    body = [] if summary else [*_errors(reading), *_changes(reading), *typed.inputs(reading)]
    return _bound(reading, stamp, [Verdict(stamp, why, False)], body)


def _verdict(reading: TemplateReading) -> Verdict:
    verdict = reading.result.verdict
    return Verdict(reading.at(reading.book.lines["headline"].cells[0]), verdict, verdict.startswith(PASSES))


def _is_older(reading: TemplateReading) -> bool:
    """Whether a cell that differs from the engine is a result that has since been corrected."""
    return Inputs(reading.result).version < FORMAT_VERSION and not reading.result.changes


def _stamp(reading: TemplateReading, differences: Mapping[Cell, Difference]) -> str:
    cells, other = (reading.result.changes, "template") if reading.result.changes else (differences, "calculation")
    count = f"{len(cells):,} cell{'s differ' if len(cells) > 1 else ' differs'}"
    return f"EDITED WORKBOOK: {count} from the {other}" if cells and not _is_older(reading) else ""


def _calculation(
    reading: TemplateReading, chapters: Chapters, results: Mapping[str, float], summary: bool, everything: bool
) -> Report:
    composer = Composer(reading, CORRECTION if _is_older(reading) else _AGREEMENT)
    compose, picture = composer.compose, [chapters.picture] if chapters.picture else []
    headlines = (Compared(name, name, value) for name, value in results.items() if composer.inputs.cell(name))
    front = [Paragraph(chapters.basis), _verdict(reading), *compose([*chapters.results, *headlines])]
    governing = [*chapters.governing]
    body: list[Block] = [Leaf([*compose([Heading(chapters.titles[0]), *governing])])] if governing else []
    body += compose([Heading(chapters.titles[1], new_page=True), *picture, *chapters.checks])
    working = [*compose(chapters.working)]

    findings = [own for own in reading.result.findings if own.level is NOTE or not own.code.startswith(EDITED.code)]
    differences = composer.differences
    if differences or reading.result.changes:
        front.insert(2, _disagreement(reading, chapters.headline, bool(differences)))
    body += _add_findings(front, findings, summary)
    body += [*_changes(reading, differences), *typed.inputs(reading, chapters.unused), *working, *_notes(chapters)]
    body += [*_additions(reading, everything), *_symbols(reading)]
    front += picture if summary else [_HOW_TO_READ]
    report = _bound(reading, _stamp(reading, differences), front, [] if summary else body)
    return report._replace(unplaced=[*map(str, composer.unplaced)])


def _add_findings(front: list[Block], findings: Sequence[Found], summary: bool) -> list[Block]:
    """Put on the cover as many as fit. Where that is not all, give the chapter that has them."""
    first = cover.first_findings(findings)
    front += map(cover.finding, first)
    if len(first) == len(findings):
        return []
    place = "in the full report" if summary else "under “Findings”"
    more = len(findings) - len(first)
    front.append(Paragraph(f"{more} more {'findings are' if more > 1 else 'finding is'} {place}.", "warning"))
    return [Heading("Findings"), *map(cover.finding, findings)]


def _disagreement(reading: TemplateReading, headline: str, differs: bool) -> Paragraph:
    if _is_older(reading):
        return Paragraph(
            "The result above is the workbook's, which an earlier release wrote. Some of its values have since been "
            f"corrected, and this report has the corrected ones: {headline}. “panelpoint upgrade” carries the inputs "
            "into a current workbook.",
            "notice",
        )
    outcome = f"From the inputs, this report works out: {headline}" if differs else "No value that is printed differs"
    return Paragraph(f"The result above is the edited workbook's. {outcome}. See “{COMPARISON}”.", "alarm")


def _notes(chapters: Chapters) -> Iterator[Block]:
    yield Heading("Assumptions, and what is not checked")
    for heading, paragraphs in chapters.notes.items():
        yield from [Paragraph(heading, "subject"), *map(Paragraph, paragraphs)] if paragraphs else []


def _additions(reading: TemplateReading, everything: bool) -> Iterator[Block]:
    """What the user wrote among the template's cells, and then their own sheets."""
    assert reading.result.placement
    blocks: list[Block] = [Paragraph(f"{cell}: {text}") for cell, text in reading.result.placement.reworded()]
    for sheet in reading.where.sheets.values():
        if cells := [cell for cell in reading.filled[sheet] if cell not in reading.known]:
            blocks += [Heading(f"{sheet} sheet", 2), *loose.added(reading, cells)]
    yield from [Heading("Added notes and calculations"), *blocks] if blocks else []
    own = [name for name in reading.document.sheets if name not in reading.where.sheets.values()]
    yield from loose.own_sheets(reading, own, everything)


def _changes(reading: TemplateReading, differences: Mapping[Cell, Difference] | None = None) -> Iterator[Block]:
    changes = reading.result.changes
    if changes or differences:
        yield Heading(COMPARISON)
    if changes:
        yield Paragraph("These cells do not hold what the template puts there. The workbook uses them as they stand.")
        rows = []
        for cell, what, was in list(changes.values())[:_MOST_CHANGES]:
            (line, index), formula = reading.lines.get(cell, (None, 0)), reading.document.formulas.get(cell)
            label = reading.label(line) + (f", {line.records.titles[index]}" if line.records else "") if line else ""
            now = f"={formula.text}" if formula else reading.shown(cell)
            now += f" (was {as_text(was) or 'blank'})" if what == REVISED else ""
            rows.append([Text(str(cell)), Text(label), Text(what, "changed"), Text(now, "code")])
        yield from tables([*map(Text, ("Cell", "Line", "Change", "Now holds"))], rows)
        yield from _not_listed(len(changes))
    if differences:
        yield Paragraph(f"These values differ from their cells, and are marked {MARK} where they are printed.")
        rows = [
            [Text(str(cell)), Text(label), Text(plain_number(value, 7)), Text(_held(held), "changed")]
            for cell, (label, value, held) in list(differences.items())[:_MOST_CHANGES]
        ]
        yield from tables(
            [*map(Text, ("Cell", "Value", "This report", "The workbook"))], rows, [False, False, True, True]
        )
        yield from _not_listed(len(differences))


def _held(value: object) -> str:
    return plain_number(value, 7) if isinstance(value, float) else str(value or "blank")


def _not_listed(count: int) -> Iterator[Block]:
    if count > _MOST_CHANGES:
        yield Paragraph(f"{count - _MOST_CHANGES:,} more are not listed.", "warning")


def _errors(reading: Reading) -> Iterator[Block]:
    errors = reading.result.errors
    if not reading.result.withheld:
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


def _symbols(reading: Reading) -> Iterator[Block]:
    if reading.cited:
        yield Heading("Symbols")
        yield from map(glossary, reading.cited.values())
