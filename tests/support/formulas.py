"""Formulas computed in memory, with no file."""

import pytest

from panelpoint_xl import Recalculation
from panelpoint_xl.formula.address import Cell, parse_area
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.document import DefinedName, Document, Formula

RESULT = Cell("Sheet", 500, 26)


def spread(cells):
    """Each cell's content. A key such as A1:B2 fills its range row by row, and None leaves a cell blank."""
    for address, content in cells.items():
        contents = content if isinstance(content, list) else [content]
        for cell, value in zip(parse_area(address, "Sheet").cells(), contents, strict=True):
            if value is not None:
                yield cell, float(value) if type(value) is int else value


def document_of(cells, names=None):
    """A formula in braces is an array formula."""
    document = Document()
    for cell, value in spread(cells):
        if isinstance(value, str) and value.startswith(("=", "{=")):
            array = parse_area(cell.a1, "Sheet") if value[0] == "{" else None
            document.formulas[cell] = Formula(value[2:-1] if array else value[1:], array)
        else:
            document.constants[cell] = value
    document.names = {(None, name): DefinedName(name, None, text) for name, text in (names or {}).items()}
    return document


def computed(formula, cells=None, names=None):
    """The formula's value. An error is its code, and it fails the test if the formula was refused."""
    result = Recalculation(document_of({**(cells or {}), RESULT.a1: formula}, names))
    assert not result._outcome.refused, result.errors[0]
    value = result.value(RESULT)
    return value.code if isinstance(value, CellError) else value


def about(value):
    """A number to 12 digits, and text or a truth value exactly."""
    return value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-12)
