"""The parts that every workbook has: the Summary's title block and conclusion, and the Notes."""

from collections.abc import Mapping, Sequence

from panelpoint_xl.formula.address import Cell, area_of
from panelpoint_xl.headless.document import FORMAT_VERSION, KIND_NAME, VERSION_NAME
from panelpoint_xl.templates.kit.book import FIRST_ROW, WIDE, Book, Sheet
from panelpoint_xl.templates.kit.findings import qualified
from panelpoint_xl.templates.kit.model import Formula, Role
from panelpoint_xl.templates.verdicts import BARE_VERDICT

SUMMARY_WIDTHS = (28, 6, 13, 13, 13, 13, 18)
WARNINGS_SHOWN = 4
_DATE = "yyyy-mm-dd"

USING = (
    "Type only in the yellow cells; the paler, dotted ones are optional. "
    'A number may be typed as text with its unit, such as 7/8" or 22 mm. '
    "The gray figures to the right of the printed page show each input as it was read.",
    '"n/a" means that something does not apply. An error value means that it could not be computed: the Checks '
    "sheet says why, and the Summary gives no result until it is fixed.",
    "An input turns red when it cannot be used, and orange when it is doubted: the Findings sheet says why.",
    "The functions come from the PanelPoint add-in. Without it the stored values can be read in Protected View, "
    "and turn to errors on recalculation.",
)


def summary_sheet(
    book: Book,
    bridge: str,
    joint: str,
    subjects: tuple[str, str] = ("Bridge", "Joint"),
    widths: Sequence[float] = SUMMARY_WIDTHS,
) -> Sheet:
    """The first sheet, with its title block. `subjects` labels the cells named `bridge` and `joint`."""
    book.subjects = subjects
    sheet = book.sheet("Summary", "Summary", widths)
    sheet.withholds, sheet.repeated_rows, sheet.row = True, 2, 3
    span = len(widths) - 2
    for key, label in (("firm", "Firm"), ("job_number", "Job number")):
        sheet.text(key, label, span=span, checked=False)
    for key, label, value in (("bridge", subjects[0], bridge), ("joint", subjects[1], joint)):
        sheet.text(key, label, value, span=span, checked=False)
    for step in ("computed", "checked"):
        sheet.text(f"{step}_by", f"{step.capitalize()} by", span=span, checked=False)
        sheet.text(f"{step}_date", f"Date {step}", span=span, checked=False, format=_DATE, note="A date.")
    return sheet


def conclusion(sheet: Sheet, headline: str, verdict: str) -> None:
    """The result in one line, the verdict and the findings. Begin a verdict that passes with "OK"."""
    sheet.heading("Conclusion")
    sheet.message("headline", f'IF({{has_errors}},"NO RESULT",{headline})', "headline")
    sheet.book.bare_verdict = f'IF({{has_errors}},"",{verdict})'
    errors = '"Fix the errors on the Checks sheet. "&{error_list[1]}'
    sheet.message("verdict", f"IF({{has_errors}},{errors},{qualified(f'{{{BARE_VERDICT}}}')})", "verdict", 3)
    for n in range(1, WARNINGS_SHOWN + 1):
        level, cell, text = (f"{{finding.{key}[{n}]}}" for key in ("level", "cell", "text"))
        text = f'IF({text}="","",UPPER(LEFT({level},1))&MID({level},2,20)&IF({cell}="","",", "&{cell})&": "&{text})'
        if n == WARNINGS_SHOWN:
            more = f'({{warning_count}}-{n - 1})&" more findings are on the Findings sheet."'
            text = f"IF({{warning_count}}>{n},{more},{text})"
        elif n == 1:
            text = f'IF({{warning_count}}=0,IF({{has_errors}},"","No findings."),{text})'
        sheet.message(f"summary_warning_{n}", text, "warning", 2, named=False)


def facts_sheet(book: Book, widths: Sequence[float] = WIDE) -> Sheet:
    """A hidden sheet for the sums and counts that the engine's rules ask about."""
    sheet = book.sheet("Facts", widths=widths)
    sheet.hidden = sheet.advisory = True
    sheet.watched = sheet.diagnoses = False
    return sheet


def notes_sheet(book: Book, notes: Mapping[str, Sequence[str]]) -> Sheet:
    """Paragraphs under headings: at least Assumptions, Sign convention and Not checked."""
    book.notes = dict(notes)
    sheet = book.sheet("Notes")
    for heading, paragraphs in {**notes, "Using this workbook": USING}.items():
        sheet.heading(heading)
        for paragraph in paragraphs:
            sheet.paragraph(paragraph)
    sheet.heading("This file")
    sheet.constant(KIND_NAME, "Kind of workbook", book.kind, format="text", named=True)
    sheet.constant(VERSION_NAME, "Format version", FORMAT_VERSION, format="text", named=True)
    return sheet


def add_page_headers(book: Book) -> None:
    first, second = book.subjects
    identity = f'"{first}: "&{{bridge}}&"     {second}: "&{{joint}}&"     Computed by: "&{{computed_by}}'
    for sheet in book.sheets:
        sheet.row, summary = 1, sheet is book.sheets[0]
        title = sheet._across(book.title if summary else f"{book.title}: {sheet.title}", "title")
        sheet.row = 2
        if summary:
            book.areas["pp_title"] = area_of(title)
        elif not sheet.hidden:
            sheet._across(Formula(identity + '&"     Checked by: "&{checked_by}'), "note")
        if status := status_cell(sheet):
            sheet.row = status.row
            sheet._across(Formula(_STATUS), "status", lines=2)


# The verdict's first sentence and the result. With no result, the whole verdict, which gives the first error.
_STATUS = (
    'IFERROR(IF({has_errors},{headline}&". "&{verdict},'
    'LEFT({verdict},FIND(". ",{verdict}&". "))&"   "&{headline}),"NO RESULT")'
)


def status_cell(sheet: Sheet) -> Cell | None:
    """Where a sheet that takes inputs shows the rating and the verdict, among its frozen rows."""
    typed = any(line.role is Role.INPUT for block in (sheet, *sheet.blocks) for line in block.lines)
    return Cell(sheet.name, FIRST_ROW - 1, 1) if typed and sheet is not sheet.book.sheets[0] else None
