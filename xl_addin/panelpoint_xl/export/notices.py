"""What the copy tells its reader: where it came from, what is stored, and when that is out of date."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from panelpoint import __version__
from panelpoint_xl.export.forms import words
from panelpoint_xl.export.page import Content, Look, Page
from panelpoint_xl.export.rewriting import Stored
from panelpoint_xl.export.styles import STALE
from panelpoint_xl.export.typed import Conversion
from panelpoint_xl.export.watch import Watch
from panelpoint_xl.export.writer import rectangles
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.functions.cells import as_text
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless.document import KIND_NAME, Document, Formula
from panelpoint_xl.templates.kit.standard import USING
from panelpoint_xl.templates.verdicts import EXPORTED

FLAG_NAME, STATUS_NAME = EXPORTED, "pp_export_status"

_TYPING = (
    'Type each number alone, in the unit shown: this copy does not read text such as 7/8" or 22 mm. A blank, text '
    "or a number out of its range gives an error, as it does with the add-in."
)
_PLAIN = (
    "Each call to an equation is now an ordinary formula, generated from the equation that the add-in computes. "
    "It reads IF(the arguments are valid, the equation, #VALUE!)."
)
_NAMED = (
    "The functions are LAMBDA names in this workbook (Formulas > Name Manager), generated from the equations that the "
    "add-in computes. They need Microsoft 365 or Excel 2024: any other spreadsheet program shows #NAME?."
)
_REMEDY = "Undo the change, or make it in the original workbook and export that again."


def stored_ranges(stored: Sequence[Stored]) -> list[tuple[Area, str]]:
    """The stored cells in as few ranges as will hold them, each with the functions that it came from."""
    cells: dict[tuple[str, ...], list[Cell]] = defaultdict(list)
    for entry in stored:
        cells[entry.functions] += entry.area.cells()
    return [(area, ", ".join(functions)) for functions, own in cells.items() for area in rectangles(own)]


class ExportSheet:
    """The sheet that describes the copy. `status` is its line that warns, and `flag` the cell behind that."""

    def __init__(
        self, document: Document, taken: Sequence[str], watch: Watch | None, changed: Sequence[str], named: bool
    ) -> None:
        assert document.package is not None
        self.page = page = Page("Export", taken, (22, 28, 62))
        page.across("A copy that needs no add-in", Look.TITLE)
        self.flag = Cell(page.name, page.last_row + 2, 2)
        if watch:
            warning = words("WARNING: the stored values are out of date, because an input has changed. ")
            status = (
                f"IF({area_of(self.flag).reference()},{warning}&{watch.first_change}&{words(_REMEDY)},"
                '"The stored values agree with the inputs.")'
            )
            self.status = page.across(Formula(status), Look.PROSE, lines=3)
        else:
            self.status = page.across("Every cell is live: nothing is stored as a value.")
        if watch or not named:
            page.row(["Warning raised", Formula(watch.out_of_date if watch else "FALSE")])
        page.across(f"Made by PanelPoint {__version__} from {Path(document.package.name).name}.")
        page.across(f"SHA-256 of that file: {hashlib.sha256(document.package.content).hexdigest()}")
        if changed:
            page.across(f"Inputs changed on export: {'; '.join(changed)}")
        page.across(_NAMED if named else _PLAIN)
        page.across(_TYPING)

    def list_stored(self, stored: Sequence[Stored]) -> None:
        if not stored:
            return
        self.page.last_row += 1
        self.page.across(
            "The violet cells are stored values. They come from a solver, a search or geometry, which no ordinary "
            "formula can do, and they do not follow the inputs. Once an input that they depend on changes, they and "
            f"the results drawn from them read {STALE}.",
            Look.PROSE,
        )
        self.page.header(("Stored values", "From", "What it gives"))
        for area, functions in stored_ranges(stored):
            first = find_function(functions.partition(",")[0])
            self.page.row([f"{area.sheet}!{area.a1(fixed=False)}", functions, first.help if first else ""])

    def list_converted(self, conversions: Sequence[Conversion]) -> None:
        if conversions:
            self.page.header(("Inputs typed as text", "As typed", "In this copy"))
        for cell, typed, value, unit in conversions:
            self.page.row([str(cell), typed, f"{as_text(value)} {unit}".rstrip()])


class Layout:
    """Where a workbook that came from a template has its titles and its conclusion. One's own has neither."""

    def __init__(self, document: Document) -> None:
        self.document = document
        title = as_text(document.constant("pp_title")) if document.constant(KIND_NAME) else ""
        corners = {cell: document.constants.get(cell) for cell in (Cell(sheet, 1, 1) for sheet in document.sheets)}
        self.titles = {
            c: text for c, text in corners.items() if title and isinstance(text, str) and text.startswith(title)
        }
        self.sheets = {cell.sheet for cell in self.titles}
        self.has_errors, self.headline, self.verdict = map(self._formula_named, ("has_errors", "headline", "verdict"))
        self.summary = {self.headline.sheet} if self.headline else set()

    def _formula_named(self, name: str) -> Cell | None:
        area = self.document.named_area(name) if self.titles else None
        return area.first if area and area.first in self.document.formulas else None

    def explain_marks(self, stored: Iterable[Cell]) -> dict[Cell, Content]:
        """Say in the title of each sheet that has stored values how they look, and give those titles."""
        sheets = {cell.sheet for cell in stored}
        marked = {cell: f"{text} (violet: stored values)" for cell, text in self.titles.items() if cell.sheet in sheets}
        self.titles |= marked
        return {**marked}

    def under_title(self) -> Cell | None:
        """The Summary's free line."""
        cells = (Cell(sheet, 2, 1) for sheet in self.summary)
        return next((c for c in cells if c not in self.document.constants and c not in self.document.formulas), None)

    def notes(self, export_sheet: str) -> dict[Cell, Content]:
        """The notes on using the workbook that are not true of the copy, reworded."""
        reworded = {
            "Type only in the yellow cells": f"Type only in the yellow cells. {_TYPING}",
            USING[-1]: f"This copy needs no add-in. The {export_sheet} sheet says how it was made, and lists any "
            "values that are stored and do not follow the inputs.",
        }
        texts = ((cell, value) for cell, value in self.document.constants.items() if isinstance(value, str))
        return {
            cell: new
            for cell, text in texts
            for opening, new in reworded.items()
            if text.startswith(opening) and cell.sheet in self.sheets
        }
