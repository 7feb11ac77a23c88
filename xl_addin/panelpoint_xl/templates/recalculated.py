"""The findings of the recalculation itself: cells that differ from Excel's, that were kept, or that are errors."""

from collections.abc import Iterator
from dataclasses import replace

from panelpoint.findings import DOUBT, NOTE, Finding, Rule
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import Scalar, as_text
from panelpoint_xl.headless import Recalculation

MOST_LISTED = 100  # of each kind

DIFFERS = Rule(
    "differs",
    NOTE,
    "",
    "{place} is {now} here, but Excel stored {was}, from the same inputs. Recalculate and save it in Excel. If it "
    "still differs, Excel's value is the right one: write the formula another way.",
)
KEPT = Rule(
    "kept",
    NOTE,
    "",
    "{place} is kept at its stored value, {value}, and was not recalculated ({why}). Its inputs have not changed.",
)
STRAY_ERROR = Rule("stray_error", NOTE, "", "{place} is an error that no PanelPoint call reads or feeds: {message}")
MORE = "{count} more cells like the last are not listed."


def findings_of(result: Recalculation) -> Iterator[tuple[Finding, Cell]]:
    differing = [
        (DIFFERS.found((str(cell),), now=_shown(result.value(cell)), was=_shown(was)), cell)
        for cell, was in result.differences.items()
    ]
    doubted = [(replace(found, level=DOUBT), cell) for found, cell in differing if result.bears_on_a_call(cell)]
    noted = [(found, cell) for found, cell in differing if not result.bears_on_a_call(cell)]
    kept = [
        (KEPT.found((str(cell),), value=_shown(result.value(cell)), why=why.partition(": ")[0]), cell)
        for cell, why in result.kept.items()
    ]
    errors = [] if result.withheld else result.errors
    stray = [(STRAY_ERROR.found((str(cell),), message=text), cell) for cell, text, cause in errors if cause == cell]
    for pairs in (doubted, noted, kept, stray):
        yield from pairs[:MOST_LISTED]
        if rest := pairs[MOST_LISTED:]:
            yield replace(rest[0][0], message=MORE.format(count=f"{len(rest):,}"), place=()), rest[0][1]


def _shown(value: Scalar) -> str:
    return f'"{value}"' if isinstance(value, str) else as_text(value)
