"""What a formula knows while it is being computed."""

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol, TypeAlias

from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.functions.cells import Argument, Value
from panelpoint_xl.functions.function import Function
from panelpoint_xl.headless.cells import Cells, Reference


class Call(NamedTuple):
    """One call that recalculation made to one of our functions."""

    cell: Cell
    function: Function
    arguments: tuple[Argument, ...]
    result: Value


class Workbook(Protocol):
    cells: Cells

    def named(self, text: str, frame: "Frame") -> Any:
        """What a defined name, a table or any other reference stands for."""


class Frame:
    """One formula's run. `addresses` and `texts` fill the gaps in its shape."""

    __slots__ = ("addresses", "book", "calls", "cell", "reached", "texts", "variables", "view", "volatile")

    def __init__(self, book: Workbook, cell: Cell, addresses: list[str], texts: list[str]) -> None:
        self.book, self.cell, self.addresses, self.texts = book, cell, addresses, texts
        self.view = book.cells.views[cell.sheet]
        self.calls: list[Call] = []
        self.reached: list[Area] = []  # ranges that the formula does not name, as through OFFSET
        self.variables: dict[str, Any] = {}  # of LET
        self.volatile = False

    def reach(self, reference: Reference) -> Reference:
        self.reached.append(reference.area)
        return reference


Run: TypeAlias = Callable[[Frame], Any]  # a formula, or a part of one, that is ready to compute
