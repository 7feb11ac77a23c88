"""Write computed values and changed inputs into a workbook's sheets, and touch nothing else."""

import copy
import re
from collections import defaultdict
from collections.abc import Mapping

from lxml import etree

from panelpoint_xl.columns import column_number
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import MAIN, Element, serialized

_F, _V, _IS = (MAIN + tag for tag in ("f", "v", "is"))
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def with_values(document: Document, values: Mapping[Cell, Scalar]) -> bytes:
    """The document's file, with `values` stored beside its formulas."""
    assert document.package is not None
    by_sheet: dict[str, list[Cell]] = defaultdict(list)
    for cell in sorted({*values, *document.edited}):
        by_sheet[cell.sheet].append(cell)
    parts = {}
    for sheet, cells in by_sheet.items():
        root = copy.deepcopy(document.roots[sheet])
        grid = SheetGrid(root)
        for cell in cells:
            if cell in values:
                put_result(grid.element(cell), values[cell])
            else:
                put_constant(grid.element(cell), document.constants.get(cell))
        parts[document.parts[sheet]] = serialized(root)
    return document.package.replacing(parts)


class SheetGrid:
    """The cell elements of a sheet's XML, made in their proper place where they are missing."""

    def __init__(self, root: Element) -> None:
        data = root.find(MAIN + "sheetData")
        self.data = etree.SubElement(root, MAIN + "sheetData") if data is None else data
        self.rows: dict[int, Element] = {}
        self.cells: dict[int, dict[int, Element]] = {}
        number = 0
        for row in self.data:
            number = int(row.get("r") or number + 1)
            row.set("r", str(number))
            self.rows[number] = row

    def element(self, cell: Cell) -> Element:
        if cell.row not in self.rows:
            _insert(self.data, self.rows, cell.row, etree.Element(MAIN + "row", r=str(cell.row)))
        row = self.rows[cell.row]
        if cell.row not in self.cells:
            self.cells[cell.row], column = {}, 0
            for element in row.iterfind(MAIN + "c"):
                address = element.get("r")
                column = column_number(address.rstrip("0123456789")) if address else column + 1
                if not address:
                    element.set("r", cell._replace(column=column).a1)
                self.cells[cell.row][column] = element
        if cell.column not in self.cells[cell.row]:
            row.attrib.pop("spans", "")
            _insert(row, self.cells[cell.row], cell.column, etree.Element(MAIN + "c", r=cell.a1))
        return self.cells[cell.row][cell.column]


def _insert(parent: Element, siblings: dict[int, Element], key: int, element: Element) -> None:
    before = key - 1 if key - 1 in siblings else max((other for other in siblings if other < key), default=None)
    if before is None:
        parent.insert(0, element)
    else:
        siblings[before].addnext(element)
    siblings[key] = element


def _clear(element: Element, *tags: str) -> None:
    for child in list(element):
        if child.tag in tags:
            element.remove(child)
    for attribute in ("t", "vm"):
        if element.get(attribute):
            del element.attrib[attribute]


def _escaped(text: str) -> str:
    return _NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def put_result(element: Element, value: Scalar) -> None:
    _clear(element, _V, _IS)
    if value is None:  # a cell that a shorter spill has left
        return
    stored = etree.SubElement(element, _V)
    if len(element) > 1 and element[-2].tag != _F:  # it goes before any extension
        element.insert(int(element[0].tag == _F), stored)
    if isinstance(value, CellError):
        kind, stored.text = "e", value.code
    elif isinstance(value, bool):
        kind, stored.text = "b", str(int(value))
    elif isinstance(value, str):
        kind, stored.text = "str", _escaped(value)
        if value != value.strip():
            stored.set(_SPACE, "preserve")
    else:
        kind, stored.text = "n", repr(value + 0.0).removesuffix(".0")
    element.set("t", kind)


def put_constant(element: Element, value: Scalar) -> None:
    _clear(element, _F, _V, _IS)
    if isinstance(value, str):
        element.set("t", "inlineStr")
        text = etree.SubElement(etree.SubElement(element, MAIN + "is"), MAIN + "t", {_SPACE: "preserve"})
        text.text = _escaped(value)
    else:
        put_result(element, value)
