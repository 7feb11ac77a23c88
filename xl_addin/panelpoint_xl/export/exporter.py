"""Make the copy, and hold it to the original's values before anyone sees it."""

import io
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from panelpoint_xl.export.agreement import differences
from panelpoint_xl.export.alarms import add_alarms
from panelpoint_xl.export.detach import detach, remove_macros
from panelpoint_xl.export.lambdas import named_functions
from panelpoint_xl.export.named import Keeper, add_functions
from panelpoint_xl.export.notices import FLAG_NAME, STATUS_NAME, ExportSheet, Layout, stored_ranges
from panelpoint_xl.export.page import Look
from panelpoint_xl.export.rewriting import Rewriting
from panelpoint_xl.export.translate import Translator
from panelpoint_xl.export.typed import Conversion, convert_typed
from panelpoint_xl.export.watch import Watch
from panelpoint_xl.export.workings import Workings
from panelpoint_xl.export.writer import Writer
from panelpoint_xl.files import FileError, check_writable, write_atomically
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import Node
from panelpoint_xl.functions.cells import CellError, as_text
from panelpoint_xl.headless import Recalculation, calls
from panelpoint_xl.headless.document import NAMED_COPY_NAME, Document, refuse_to_replace_a_calculation
from panelpoint_xl.headless.graph import Graph
from panelpoint_xl.headless.recalculation import opened
from panelpoint_xl.templates.calculation import Calculation
from panelpoint_xl.templates.recalculated import findings_of

_UNTOUCHED = b"As PanelPoint exported it"


class HasErrors(FileError):
    """The workbook has errors that must be fixed before it is exported. `result.errors` lists them."""

    def __init__(self, result: Recalculation, remedy: str) -> None:
        super().__init__(f"nothing was exported, because the workbook has errors: {remedy}")
        self.result = result


class Export(NamedTuple):
    content: bytes
    source: Path | None
    formulas: int  # the cells whose calls stay live
    stored: list[tuple[Area, str]]  # with the functions that each came from
    converted: list[Conversion]
    blanks: int  # the inputs that must be typed before the copy gives a result
    findings: Sequence[str] = ()  # the user's own cells that were kept, are errors, or differ from Excel's

    def save(self, path: str | PathLike[str]) -> None:
        check_target(Path(path), self.source)
        write_atomically(Path(path), self.content)


def check_target(target: Path, source: Path | None) -> None:
    if source and source.exists() and target.exists() and target.samefile(source):
        raise FileError(f"{target} is the workbook itself: give the copy another name")
    if target.suffix.lower() != ".xlsx":
        raise FileError(f"{target} must end in .xlsx")
    check_writable(target)
    if not (target.is_file() and target.read_bytes().endswith(_UNTOUCHED)):  # a named copy still holds its calls
        refuse_to_replace_a_calculation(target)


def export(
    book: str | PathLike[str] | bytes, inputs: Mapping[str, object] | None = None, *, named: bool = False
) -> Export:
    """The copy of a workbook, with new values for any named inputs. The workbook's own file is not changed.

    With `named`, the calls stay as they are, and the copy has the functions as LAMBDA names.
    """
    document, source = opened(book, inputs), None if isinstance(book, bytes) else Path(book)
    if document.defined(FLAG_NAME) or document.defined(NAMED_COPY_NAME):
        raise FileError("the workbook is an exported copy already: export the original")
    trees = calls.formulas_calling_ours(document)
    if named and not trees and not inputs:
        return Export(_with_functions_added(document), source, 0, [], [], 0)
    original, layout = Calculation(document), Layout(document)
    blanks = _blank_inputs(original, layout)
    findings = [str(finding) for finding, _ in findings_of(original)]
    result, converted = convert_typed(original, trees)

    writer, translator = Writer(document), Keeper if named else Translator
    writer.unshare(document)
    taken = writer.sheet_names()
    workings = Workings(taken)
    rewriting = Rewriting(result, trees, workings, layout.sheets, layout.summary, translator)
    stored = rewriting.stored
    stored_cells = [cell for entry in stored for cell in entry.area.cells()]
    if any(isinstance(result.value(cell), CellError) for cell in stored_cells):
        raise HasErrors(original, "some of its values must be stored, so fill in its inputs first")

    graph = Graph(document) if stored else None
    watch = Watch(result, graph, [area for entry in stored for area in entry.reads], taken) if graph else None
    changed = [f"{name} = {value}" for name, value in (inputs or {}).items()]
    sheet = ExportSheet(document, taken, watch, changed, named)
    sheet.list_stored(stored)
    sheet.list_converted(converted)

    reworded = layout.notes(sheet.page.name) | layout.explain_marks(stored_cells)
    for cell, content in (rewriting.contents | reworded).items():
        writer.put(cell, content)
    if line := layout.under_title():
        state = "with some values stored" if stored else "fully live"
        writer.put(line, f"A copy that needs no add-in, {state}. See the {sheet.page.name} sheet.", Look.VALUE)
    for cell in dict.fromkeys(stored_cells):
        writer.mark_stored(cell)
    remove_macros(writer)
    detach(writer, document, translator)
    if named:
        add_functions(writer, sheet.page, trees.values())
    for page in filter(None, (sheet.page, workings.page if workings.used else None, watch.page if watch else None)):
        writer.add_page(page)
    if graph or not named:  # without the flag, a copy's formulas are held to the template's, as an original's are
        writer.define(FLAG_NAME, area_of(sheet.flag))
        writer.define(STATUS_NAME, area_of(sheet.status))
    if graph:
        add_alarms(writer, result, graph, rewriting.contents, stored, layout, sheet)

    written = opened(writer.parts.to_bytes())
    if original.kept:  # their values have to reach the copy
        written.stored |= result.values
    copy = Recalculation(written)
    _verify(original, copy, trees)
    signed = _signed(copy.to_bytes())
    return Export(signed, source, rewriting.translated, stored_ranges(stored), converted, blanks, findings)


def _with_functions_added(document: Document) -> bytes:
    """A workbook that makes no call is not recalculated, so it may hold anything that Excel can compute."""
    writer = Writer(document)
    remove_macros(writer)
    page = ExportSheet(document, writer.sheet_names(), None, [], named=True).page
    add_functions(writer, page, [])
    writer.add_page(page)
    return _signed(writer.parts.to_bytes())


def _signed(content: bytes) -> bytes:
    """Any program that saves the copy drops the zip file's comment."""
    with ZipFile(output := io.BytesIO(content), "a") as archive:
        archive.comment = _UNTOUCHED
    return output.getvalue()


def _blank_inputs(result: Recalculation, layout: Layout) -> int:
    """A template that is not yet filled in is worth exporting. Any other error that leaves no result is refused."""
    causes = {problem.cell for problem in result.errors if problem.cause == problem.cell}
    failed = [call for call in result.calls if call.cell in causes and isinstance(call.result, CellError)]
    blank = {call.cell for call in failed if isinstance(call.result, CellError) and " is blank" in call.result.reason}
    unmet = {call.cell for call in failed if call.function.name not in ("PP_NUMBER", "PP_CHOICE")}
    withheld = {c for c in causes if c.sheet in layout.summary and result.value(c) == CellError("#N/A")}
    if result.withheld and not (result.kind and blank and causes <= blank | unmet | withheld):
        raise HasErrors(result, "fix them first")
    return len(blank)


def _verify(original: Recalculation, copy: Recalculation, trees: Mapping[Cell, Node]) -> None:
    differing = list(differences(original, copy))
    if differing:  # the copy words its reasons in its own way
        reasons = (cell for cell, tree in trees.items() if any(c.function == "PP_WHY" for c in calls.calls_in(tree)))
        worded = Graph(original.document).downstream(reasons)
        differing = [c for c in differing if c not in worded or not isinstance(copy.value(c), str)]
    for cell in sorted(differing, key=lambda cell: cell not in trees)[:1]:
        raise FileError(
            f"nothing was exported, because {cell} would be {as_text(copy.value(cell))} in the copy and not "
            f"{as_text(original.value(cell))}: simplify its formula, or give each of its arguments a cell of its own"
        )
    own = set(named_functions()) if copy.document.defined(NAMED_COPY_NAME) else set()
    if copy.get(FLAG_NAME) or any(call.function not in own for call in copy.calls):
        raise AssertionError("the copy calls the add-in, or is out of date from the start")
