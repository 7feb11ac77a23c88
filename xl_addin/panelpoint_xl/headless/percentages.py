"""Find a typed percentage that a function has read as inches, or as any other quantity with a unit.

A spreadsheet stores 85% as 0.85, and only the cell's number format tells the two apart.
"""

from collections.abc import Iterable

from panelpoint.quantity import Quantity
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import parse
from panelpoint_xl.functions.cells import Argument, as_text
from panelpoint_xl.headless.calls import read_as
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.headless.formats import Formats


def misread_percentages(document: Document, calls: Iterable[Call]) -> dict[Cell, str]:
    """Each such cell, with its value as it was typed."""
    cells = (cell for cell in Formats(document).percent_cells() if cell not in document.edited)
    typed = {cell: value for cell in cells if type(value := document.constants.get(cell)) is float and value}
    if not typed:
        return {}
    numbers = set(typed.values())
    callers = {call.cell for call in calls if any(_holds(argument, numbers) for argument in call.arguments)}
    trees = {cell: parse(document.formulas[cell].text) for cell in callers}
    return {
        cell: f"{as_text(100 * typed[cell])}%"
        for cell, kind in read_as(document, trees, typed)
        if isinstance(kind, Quantity) and kind.unit not in ("", "%")
    }


def _holds(argument: Argument, numbers: set[float]) -> bool:
    if isinstance(argument, list):
        return any(not numbers.isdisjoint(row) for row in argument)
    return argument in numbers
