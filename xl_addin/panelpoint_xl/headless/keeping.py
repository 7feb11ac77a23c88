"""Whether a formula that cannot be computed, such as a macro or a link, may keep the value that the file stores."""

from collections.abc import Iterator
from contextlib import suppress

from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import FormulaError, Node
from panelpoint_xl.functions.cells import CellError, Scalar, agree
from panelpoint_xl.functions.registry import in_our_families
from panelpoint_xl.headless.builtins import VOLATILE
from panelpoint_xl.headless.cells import Memo, Reference
from panelpoint_xl.headless.evaluator import compiled_name
from panelpoint_xl.headless.frame import Frame, Workbook
from panelpoint_xl.headless.references import areas_in, readable_parts

_MAKES_A_RANGE = ("OFFSET", "INDIRECT", "ANCHORARRAY")


class Keeper:
    def __init__(self, book: Workbook) -> None:
        self.book, self.document = book, book.cells.document
        self._unchanged: Memo[bool] = Memo(self._is_as_stored)

    def stored_values(self, anchor: Cell) -> dict[Cell, Scalar] | None:
        """The values of the formula's cells, if all that it reads is as it was when the file was saved."""
        document = self.document
        text, array = document.formulas[anchor]
        area = array or area_of(anchor)
        stored = {cell: document.stored.get(cell) for cell in area.cells()}
        if stored[anchor] is None or isinstance(stored[anchor], CellError):
            return None
        if anchor in document.data_tables:  # it runs the whole workbook, for the formulas along its edges
            above = area._replace(top=max(area.top - 1, 1), left=max(area.left - 1, 1), bottom=max(area.top - 1, 1))
            beside = area._replace(left=above.left, right=above.left)
            return stored if not document.edited and self._unchanged[above] and self._unchanged[beside] else None
        if (tree := readable_parts(document, text, anchor)) is None:
            return None
        called = {node.function for node in tree.walk()}
        if called & VOLATILE or any(map(in_our_families, called)):
            return None
        areas = [*areas_in(document, tree, anchor.sheet), *self._reached(tree, anchor)]
        return stored if all(self._unchanged[own] for own in areas if own != area) else None

    def _reached(self, tree: Node, anchor: Cell) -> Iterator[Area]:
        for node in tree.walk():
            if node.function in _MAKES_A_RANGE or (node.kind in ("infix", "postfix") and node.text in ":#"):
                with suppress(FormulaError):  # as for a range in another workbook
                    if isinstance(found := compiled_name(node)(Frame(self.book, anchor, [], [])), Reference):
                        yield found.area

    def _is_as_stored(self, area: Area) -> bool:
        cells, stored = self.book.cells, self.document.stored
        inside = (
            area.cells() if area.size < len(stored) else filter(area.holds, {*stored, *cells.known, *cells.anchors})
        )
        return all(agree(stored.get(cell), cells.value(cell)) for cell in inside)
