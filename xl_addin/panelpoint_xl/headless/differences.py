"""Hold the fresh values to those that Excel stored, since no list of our differences from Excel can be complete."""

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import Scalar, agree
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.engine import Outcome
from panelpoint_xl.headless.graph import Graph


def unexplained(document: Document, outcome: Outcome) -> dict[Cell, Scalar]:
    """Excel's value for each formula that now gives another, though it reads just what it read there.

    So a formula is not named for an input that was set, for what one of our functions now gives, or for the date.
    Nor is one that only passes a difference on.
    """
    if not document.saved_by_excel:
        return {}
    stored, values = document.stored, outcome.values
    moved = {cell for cell, value in values.items() if not agree(stored.get(cell), value)}
    moved |= {cell for cell, value in document.constants.items() if stored.get(cell) != value}
    moved |= document.edited - document.constants.keys()
    excused = {call.cell for call in outcome.calls} | outcome.volatile | outcome.origins.keys()
    suspects: dict[Cell, Cell] = {}
    for anchor, (_, array) in document.formulas.items():
        for cell in () if anchor in excused else array.cells() if array else (anchor,):
            if cell in moved and cell in stored:
                suspects.setdefault(anchor, cell)
    graph = Graph(document, suspects, outcome.reached)
    fed = {reader for cell in moved for reader in graph.readers(cell) if reader != cell} if suspects else set()
    return {cell: stored[cell] for anchor, cell in suspects.items() if anchor not in fed}
