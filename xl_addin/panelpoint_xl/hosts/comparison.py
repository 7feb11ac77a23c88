"""Holding a spreadsheet program's values against the headless engine's."""

from collections.abc import Mapping
from pathlib import Path

from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.catalog.pp import WHOLE
from panelpoint_xl.functions.cells import Scalar, agree, as_text
from panelpoint_xl.headless import Recalculation, recalculate
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.headless.package import MAIN, Package, serialized
from panelpoint_xl.headless.store import with_values
from panelpoint_xl.hosts.long_text import is_cut_from

STALE = -987654.0
_CHANGE = 1.03


def with_stale_values(result: Recalculation) -> bytes:
    """The workbook with its new inputs and every stored result wrong, so that agreement proves recalculation."""
    return with_values(result.document, dict.fromkeys(result.values, STALE))


def stored_values(path: Path) -> dict[Cell, Scalar]:
    """Every cell's stored value, whether it is a constant or a formula's result."""
    document = Document(package := Package.open(path))
    for root in document.roots.values():
        for formula in list(root.iter(MAIN + "f")):
            if (cell := formula.getparent()) is not None:
                cell.remove(formula)
    parts = {document.parts[sheet]: serialized(root) for sheet, root in document.roots.items()}
    return Document(Package(package.replacing(parts), path.name)).constants


def disagreements(expected: Recalculation, found: Mapping[Cell, Scalar]) -> list[str]:
    """One line for each formula cell to which the program gave another value."""
    return [
        f'{cell} is "{as_text(found.get(cell))}", not "{as_text(value)}"'
        for cell, value in expected.values.items()
        if not agree(value, found.get(cell)) and not is_cut_from(value, found.get(cell))
    ]


def changed_input(book: bytes) -> tuple[str, Recalculation]:
    """The name of a numeric input that moves a result on the first sheet, and the workbook with it a little larger."""
    before = recalculate(book)
    document = before.document
    checked = {call.arguments[0] for call in before.calls if _is_measure(call)}
    results = [
        cell for cell, value in before.values.items() if cell.sheet == document.sheets[0] and type(value) is float
    ]
    areas = {defined.name: document.area(defined.text) for defined in document.names.values()}
    inputs = {name: area.first for name, area in areas.items() if area and area.size == 1}
    for name in sorted(inputs, key=lambda name: (document.sheets.index(inputs[name].sheet), inputs[name])):
        value = document.constants.get(inputs[name])
        if isinstance(value, float) and value and value in checked:
            after = recalculate(book, {name: value * _CHANGE})
            if not after.errors and any(not agree(before.values[cell], after.values[cell]) for cell in results):
                return name, after
    raise FileError("the workbook has no numeric input that changes its Summary")


def _is_measure(call: Call) -> bool:
    """Whether a call checks a typed number that need not be whole."""
    return call.function.name == "PP_NUMBER" and isinstance(call.arguments[0], float) and call.arguments[1] != WHOLE
