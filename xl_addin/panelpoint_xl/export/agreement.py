"""Where two recalculations give different values."""

from collections.abc import Iterator

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import agree
from panelpoint_xl.headless import Recalculation


def differences(original: Recalculation, other: Recalculation) -> Iterator[Cell]:
    """The cells of the original's formulas in which the other has another value."""
    return (cell for cell, value in original.values.items() if not agree(value, other.value(cell)))
