"""What a workbook holds: constants, formulas, defined names and tables."""

import math
import re
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from panelpoint_xl.columns import column_number
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import MAX_COLUMN, MAX_ROW, Area, Cell, parse_area, shifted
from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless.package import MAIN, RELATION_ID, Element, Package

MAX_CELLS = 500_000
MAX_EXTENT = 200_000_000  # rows times columns in use, over all sheets: a long range is read by whole columns
FORMAT_VERSION = 2
KIND_NAME, VERSION_NAME = "pp_kind", "pp_format_version"
DIGEST_NAME = "pp_digest"  # a sign of the formulas that the template wrote
NAMED_COPY_NAME = "pp_named_functions"  # only a copy from "export --named" has it
ERROR_FLAG_NAME = "has_errors"  # while it is set, a Summary withholds its results

_F, _V, _IS, _T, _R = (MAIN + tag for tag in ("f", "v", "is", "t", "r"))
_ROWS = f"{MAIN}sheetData/{MAIN}row"
_FIXED = re.compile(r"(?:'(?:[^']|'')+'|[^'!]+)!\$[A-Z]+\$[0-9]+(?::\$[A-Z]+\$[0-9]+)?")
_PROPERTIES, _BY_EXCEL = "docProps/app.xml", re.compile(rb"Application>Microsoft (?:Macintosh )?Excel(?: Online)?<")
CALLED = re.compile(r"\b([A-Za-z]++_\w++)\(")  # what may be one of our functions
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Formula(NamedTuple):
    text: str  # without the equals sign
    array: Area | None = None  # the fixed range of an array formula


class ListTable(NamedTuple):
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    total_rows: int


class DefinedName(NamedTuple):
    name: str
    sheet: str | None  # where its scope is one sheet
    text: str

    @property
    def is_function(self) -> bool:
        return self.text.upper().startswith(("_XLFN.LAMBDA(", "LAMBDA("))


class Document:
    """A workbook's contents. One with no package has a single empty sheet, for evaluating a lone formula."""

    def __init__(self, package: Package | None = None) -> None:
        self.package = package
        self.sheets: list[str] = []
        self.parts: dict[str, str] = {}  # by sheet
        self.roots: dict[str, Element] = {}
        self.constants: dict[Cell, Scalar] = {}
        self.formulas: dict[Cell, Formula] = {}
        self.names: dict[tuple[str | None, str], DefinedName] = {}
        self.tables: dict[str, ListTable] = {}
        self.styles_part: str | None = None
        self.data_tables: set[Cell] = set()
        self.spilling: set[Cell] = set()  # the array formulas that take as many cells as their result needs
        self.number_styles: dict[Cell, str] = {}  # of each typed number
        self.hidden_rows: dict[str, list[int]] = {}
        self.edited: set[Cell] = set()
        self.date_1904 = self.saved_by_excel = self._asks_to_be_computed = False
        self._strings: list[str] = []
        self._array_cells = self._extent = 0
        if package is None:
            self.sheets.append("Sheet")
            return
        try:
            self._read(package)
        except (ValueError, KeyError, IndexError, OverflowError):
            raise package.damaged() from None

    def sheet_named(self, name: str) -> str | None:
        if name in self.roots:
            return name
        return next((sheet for sheet in self.sheets if sheet.casefold() == name.casefold()), None)

    def defined(self, name: str, sheet: str | None = None) -> DefinedName | None:
        """The name as a formula on `sheet` sees it."""
        return self.names.get((sheet, name.casefold())) or self.names.get((None, name.casefold()))

    def area(self, reference: str, sheet: str = "") -> Area | None:
        """The cells of a plain reference, if its sheet exists."""
        area = parse_area(reference, sheet)
        if area is None or area.sheet in self.roots:
            return area
        actual = self.sheet_named(area.sheet)
        return area._replace(sheet=actual) if actual else None

    def named_area(self, name: str) -> Area | None:
        defined = self.defined(name)
        return self.area(defined.text) if defined else None

    def fixed_area(self, name: str, sheet: str) -> Area | None:
        """The cells of a name that means the same from every cell of `sheet`."""
        defined = self.defined(name, sheet)
        return self.area(defined.text) if defined and _FIXED.fullmatch(defined.text) else None

    @cached_property
    def stored(self) -> dict[Cell, Scalar]:
        """Every cell's value as the file holds it: what was typed, or what its formula last gave."""
        found: dict[Cell, Scalar] = {}
        for sheet, root in self.roots.items():
            row = 0
            for row_element in root.iterfind(_ROWS):
                row, column = int(row_element.get("r") or row + 1), 0
                for element in row_element:
                    address = element.get("r")
                    column = column_number(address.rstrip("0123456789")) if address else column + 1
                    with suppress(ValueError, IndexError):  # a result that cannot be read is as good as none
                        if len(element) and (value := _constant(element, self._strings)) is not None:
                            found[Cell(sheet, row, column)] = value
        if self._asks_to_be_computed and not any(map(found.get, self.formulas)):  # zeros that a script left
            return {cell: value for cell, value in found.items() if cell not in self.formulas}
        return found

    def constant(self, name: str) -> Scalar:
        """The constant in a named cell, such as the workbook's kind."""
        area = self.named_area(name)
        return self.constants.get(area.first) if area else None

    def _read(self, package: Package) -> None:
        main = next((r.target for r in package.relations("").values() if r.kind == "officeDocument"), "")
        if not main.endswith(".xml") or (book := package.xml(main)).tag != MAIN + "workbook":
            raise package.unusable("is not an ordinary Excel workbook: save it as Excel Workbook (.xlsx)")
        relations = package.relations(main)
        by_kind = {relation.kind: relation.target for relation in relations.values()}
        self.styles_part = by_kind.get("styles")
        self.date_1904 = any(e.get("date1904") in ("1", "true") for e in book.iter(MAIN + "workbookPr"))
        self._asks_to_be_computed = any(e.get("fullCalcOnLoad") in ("1", "true") for e in book.iter(MAIN + "calcPr"))
        self.saved_by_excel = any(e.get("appName") == "xl" for e in book.iter(MAIN + "fileVersion")) or (
            _PROPERTIES in package and bool(_BY_EXCEL.search(package.read(_PROPERTIES)))
        )
        if any(e.get("fullPrecision") in ("0", "false") for e in book.iter(MAIN + "calcPr")):
            raise package.unusable('rounds every result: turn off "Set precision as displayed" and save it again')
        self._strings = [*map(_text, package.xml(by_kind["sharedStrings"]))] if "sharedStrings" in by_kind else []
        tabs = [(tab.get("name", ""), relations[tab.get(RELATION_ID, "")]) for tab in book.iter(MAIN + "sheet")]
        for sheet, (kind, part) in tabs:
            if kind == "worksheet":
                self.sheets.append(sheet)
                self.parts[sheet], self.roots[sheet] = part, package.xml(part)
                self._read_cells(package, sheet)
                self._read_tables(package, sheet)
        for entry in book.iter(MAIN + "definedName"):
            name, local = entry.get("name", ""), entry.get("localSheetId")
            scope = None if local is None else tabs[int(local)][0]
            # A named copy's LAMBDAs stand in for our functions, which are computed here as they always are.
            stands_in = (entry.text or "").startswith("_xlfn.LAMBDA(") and (find_function(name) or name[:3] == "pp_")
            if not name.startswith("_xl") and not stands_in:
                self.names[scope, name.casefold()] = DefinedName(name, scope, (entry.text or "").removeprefix("="))
        version = self.constant(VERSION_NAME)
        if isinstance(version, float) and version > FORMAT_VERSION:
            raise package.unusable(
                f"has format version {version:g}, newer than the {FORMAT_VERSION} that this release reads: "
                "upgrade PanelPoint"
            )

    def _read_cells(self, package: Package, sheet: str) -> None:
        shared: dict[str, tuple[Cell, str]] = {}
        followers: list[tuple[Cell, str]] = []
        arrays: list[Area] = []
        row = bottom = right = 0
        for row_element in self.roots[sheet].iterfind(_ROWS):
            row, column = int(row_element.get("r") or row + 1), 0
            if row_element.get("hidden") in ("1", "true"):
                self.hidden_rows.setdefault(sheet, []).append(row)
            for element in row_element:
                address = element.get("r")
                column = column_number(address.rstrip("0123456789")) if address else column + 1
                if not len(element):
                    continue
                if not (0 < row <= MAX_ROW and 0 < column <= MAX_COLUMN):
                    raise package.damaged()
                if row > bottom or column > right:
                    bottom, right = max(row, bottom), max(column, right)
                cell, formula = Cell(sheet, row, column), element[0]
                if formula.tag != _F:
                    if (value := _constant(element, self._strings)) is not None:
                        self.constants[cell] = value
                        if type(value) is float:
                            self.number_styles[cell] = element.get("s", "0")
                    continue
                kind, text = formula.get("t"), formula.text or ""
                if kind == "shared" and not text:
                    followers.append((cell, formula.get("si", "")))
                    continue
                if kind == "shared":
                    shared[formula.get("si", "")] = cell, text
                elif kind == "dataTable":
                    self.data_tables.add(cell)
                array = parse_area(formula.get("ref") or cell.a1, sheet) if kind in ("array", "dataTable") else None
                if array:
                    arrays.append(array)
                    self._array_cells += array.size
                    self.spilling.update([cell] if element.get("cm") else [])
                if text or array:
                    self.formulas[cell] = Formula(text, array)
            if len(self.constants) + len(self.formulas) + len(followers) + self._array_cells > MAX_CELLS:
                raise package.too_large(f"{MAX_CELLS:,} cells")
        self._extent += max([bottom, *(a.bottom for a in arrays)]) * max([right, *(a.right for a in arrays)])
        if self._extent > MAX_EXTENT:
            raise package.unusable(
                f"spreads over the limit of {MAX_EXTENT:,} cells, counting the empty ones: "
                f"delete any stray cell far down or far right on the sheet {sheet}"
            )
        for cell, group in followers:
            origin, text = shared[group]
            self.formulas[cell] = Formula(shifted(text, cell.row - origin.row, cell.column - origin.column))
        for cell in (cell for array in arrays for cell in array.cells()):
            self.constants.pop(cell, None)  # these were the array's stored results

    def _read_tables(self, package: Package, sheet: str) -> None:
        for kind, part in package.relations(self.parts[sheet]).values():
            if kind == "table" and (area := parse_area((table := package.xml(part)).get("ref", ""), sheet)):
                self.tables[table.get("displayName", "").casefold()] = ListTable(
                    area,
                    tuple(column.get("name", "") for column in table.iter(MAIN + "tableColumn")),
                    int(table.get("headerRowCount", "1")),
                    int(table.get("totalsRowCount", "0")),
                )


def _text(item: Element) -> str:
    """The text of a string item, without its phonetic runs."""
    if len(item) == 1 and item[0].tag == _T and "_x" not in (text := item[0].text or ""):
        return text
    runs = (child if child.tag == _T else child.find(_T) for child in item if child.tag in (_T, _R))
    text = "".join(run.text or "" for run in runs if run is not None)
    return _ESCAPE.sub(_unescaped, text) if "_x" in text else text


def _unescaped(found: re.Match[str]) -> str:
    code = int(found[1], 16)
    return "\ufffd" if 0xD800 <= code <= 0xDFFF else chr(code)


def _constant(cell: Element, strings: list[str]) -> Scalar:
    kind = cell.get("t", "n")
    if kind == "inlineStr":
        return "".join([_text(child) for child in cell if child.tag == _IS])
    stored = next((child.text or "" for child in cell if child.tag == _V), None)
    if not stored:
        return "" if stored == "" and kind == "str" else None
    if kind == "n":
        return number if math.isfinite(number := float(stored)) else CellError("#NUM!")
    if kind == "s":
        return strings[int(stored)]
    if kind == "b":
        return stored.strip() in ("1", "true")
    return CellError(stored) if kind == "e" else _ESCAPE.sub(_unescaped, stored)


def refuse_to_replace_a_calculation(path: Path) -> None:
    """A summary or an exported copy may replace an older one, but never a workbook that calls our functions."""
    try:
        formulas = Document(Package.open(path)).formulas.values()
    except FileError:
        return
    if any(map(find_function, {name for text, _ in formulas if "_" in text for name in CALLED.findall(text)})):
        raise FileError(f"{path} is a workbook with calculations in it: choose another output, or delete it first")
