"""A recalculated workbook, as plain text for a terminal or a log."""

from collections.abc import Iterator
from itertools import zip_longest

from panelpoint_xl.functions.cells import as_text
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.formats import Formats
from panelpoint_xl.templates.calculation import Calculation, Found
from panelpoint_xl.templates.recalculated import STRAY_ERROR, findings_of

MOST_LINES = 200  # of a user's own workbook
MOST_CAUSES = 20


def columns(rows: list[list[str]], numeric: list[bool]) -> Iterator[str]:
    """A header with a word to a line, a rule and the rows. Importing rich for this would slow every recalc."""
    header, *body = rows
    stacked = zip_longest(*(title.split()[::-1] for title in header), fillvalue="")
    titles = [list(line) for line in stacked][::-1]
    widths = [max(map(len, column)) for column in zip(*titles, *body, strict=True)]
    for row in (*titles, ["-" * width for width in widths], *body):
        cells = zip(row, widths, numeric, strict=True)
        yield "  ".join(text.rjust(width) if right else text.ljust(width) for text, width, right in cells).rstrip()


def summary(result: Calculation) -> Iterator[str]:
    if not result.kind:
        yield from _own_workbook(result)
        yield from own_cell_lines(result)
        return
    yield from filter(None, (as_text(_scalar(result, name)) for name in ("pp_title", "method_title")))
    formats = Formats(result.document)
    for name in () if result.withheld else result.tables:
        rows = result.table(name)
        if len(rows) > 1:
            text = [[" ".join(formats.shown(cell, result.value(cell)).split()) for cell in row] for row in rows]
            numeric = [any(isinstance(result.value(c), float) for c in column) for column in zip(*rows, strict=True)]
            yield ""
            yield from columns(text, numeric)
    yield ""
    yield from conclusion(result)


def conclusion(result: Calculation) -> Iterator[str]:
    if result.withheld:
        yield "NO RESULT: the workbook has errors."
        return
    yield from filter(None, (_scalar(result, "headline"), result.verdict))
    yield from (f"Warning: {found}" for found in result.findings if not _is_an_error(found))


def _scalar(result: Recalculation, name: str) -> str:
    value = result.get(name)
    return value if isinstance(value, str) else ""


def _own_workbook(result: Recalculation) -> Iterator[str]:
    """Its named cells and its calls to our functions or, if it has neither, all its formulas."""
    named = {name: value for name, value in result.names.items() if not isinstance(value, list)}
    called = {call.cell: call.function.name for call in result.calls}
    order = {sheet: position for position, sheet in enumerate(result.document.sheets)}
    cells = sorted(called if called or named else result.values, key=lambda cell: (order[cell.sheet], cell))
    rows = [[name, "", as_text(value)] for name, value in named.items()]
    rows += [[str(cell), called.get(cell, ""), as_text(result.value(cell))] for cell in cells]
    if rows:
        yield from columns([["Cell", "Function", "Value"], *rows[:MOST_LINES]], [False] * 3)
    if len(rows) > MOST_LINES:
        yield f"... and {len(rows) - MOST_LINES} more: use -o to store them all"
    yield f"Recalculated {len(result.document.formulas)} formulas."


def error_lines(result: Recalculation) -> Iterator[str]:
    causes = [problem for problem in result.errors if problem.cause == problem.cell]
    yield from (f"Error in {result.place(problem)}: {problem.message}" for problem in causes[:MOST_CAUSES])
    if len(causes) > MOST_CAUSES:
        yield f"... and {len(causes) - MOST_CAUSES} more errors: --json lists them all"


def own_cell_lines(result: Recalculation) -> Iterator[str]:
    """The cells that differ from Excel's or were kept, which matter even where errors leave no result."""
    found = [Found(own.code, own.level, own.message, str(cell)) for own, cell in findings_of(result)]
    lines = [f"Warning: {own}" for own in found if not _is_an_error(own)]
    yield from lines[:MOST_CAUSES]
    if len(lines) > MOST_CAUSES:
        yield '... and more: "recalc --json" lists them'


def _is_an_error(found: Found) -> bool:
    """One that `error_lines` lists."""
    return found.code.partition("/")[0] == STRAY_ERROR.code
