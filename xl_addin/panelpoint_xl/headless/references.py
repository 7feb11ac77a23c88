"""Turn defined names, table references and 3-D references into plain ones, and refuse links."""

import re

from panelpoint.errors import suggestion
from panelpoint_xl.formula.address import Area, Cell, parse_area, shifted, split_sheet
from panelpoint_xl.formula.syntax import FormulaError, Node, loose_parts, parse
from panelpoint_xl.headless.document import Document, ListTable

MAX_NAME_DEPTH = 16
MAX_EXPANDED_NAMES = 1000  # in one formula

_STRUCTURED = re.compile(r"([^\[\]!']*)\[(.*)\]", re.DOTALL)
_SPECIFIER = re.compile(r"\[((?:'.|[^\[\]'])*)\]")


class UnknownName(FormulaError):
    code = "#NAME?"


class BadReference(FormulaError):
    code = "#REF!"


class Link(BadReference):
    """To another workbook, which is not opened."""


def resolved(document: Document, tree: Node, at: Cell) -> Node:
    """`tree` with every reference in A1 form, as it reads from the cell `at`."""
    return _Resolver(document, at).node(tree, ())


def readable_parts(document: Document, formula: str, at: Cell) -> Node | None:
    """As much of a formula as can be resolved, to tell what it reads. None if that cannot be told at all."""
    try:
        try:
            tree = parse(formula)
        except FormulaError:
            tree = Node("call", "", tuple(loose_parts(formula)))
        return _Resolver(document, at, lenient=True).node(tree, ())
    except FormulaError:
        return None


def sheets_spanned(document: Document, reference: str) -> list[Area]:
    """The cells of a reference such as First:Last!A1 on each of its sheets. Nothing for any other reference."""
    span, rest = split_sheet(reference)
    ends = [document.sheet_named(name) for name in (span or "").split(":")]
    if len(ends) != 2 or not all(ends) or not (area := parse_area(rest, "")):
        return []
    first, last = sorted(document.sheets.index(str(end)) for end in ends)
    return [area._replace(sheet=sheet) for sheet in document.sheets[first : last + 1]]


def areas_in(document: Document, tree: Node, sheet: str) -> list[Area]:
    """The cells that a resolved formula reads."""
    found = (document.area(node.text, sheet) for node in tree.walk() if node.kind == "reference")
    return [area for area in found if area]


class _Resolver:
    def __init__(self, document: Document, at: Cell, *, lenient: bool = False) -> None:
        self.document, self.at, self.lenient, self.expanded = document, at, lenient, 0

    def node(self, node: Node, within: tuple[str, ...]) -> Node:
        if node.kind == "reference":
            if node.text.casefold().startswith(("_xlpm.", "_xlop.")):  # a variable of LET or LAMBDA
                return node
            try:
                return self.reference(node.text, within)
            except (UnknownName, BadReference) as problem:
                if not self.lenient:
                    raise
                return Node("error", problem.code)
        children = [
            part for child in node.children for part in (self.sheets(child) if node.kind == "call" else [child])
        ]
        return node._replace(children=tuple(self.node(child, within) for child in children))

    def sheets(self, node: Node) -> list[Node]:
        """An argument such as First:Last!A1, as one argument for each sheet."""
        areas = sheets_spanned(self.document, node.text) if node.kind == "reference" else []
        return [Node("reference", area.reference()) for area in areas] or [node]

    def reference(self, text: str, within: tuple[str, ...]) -> Node:
        document = self.document
        if (structured := _STRUCTURED.fullmatch(text)) or text.casefold() in document.tables:
            name, inside = structured.groups() if structured else (text, "")
            return Node("reference", self.table_area(name, inside).reference())
        sheet, rest = split_sheet(text)
        if rest.upper() == "#REF" or text.upper().endswith("#REF!"):
            return Node("error", "#REF!")
        if sheet == "[0]":  # this workbook
            sheet = None
        if sheet is not None and ("[" in sheet or re.search(r"\.xl\w+$", sheet)) and not document.sheet_named(sheet):
            raise Link(f"{text} is a link to another workbook: paste its value in, or break the link")
        if sheet is not None and not document.sheet_named(sheet):
            raise BadReference(f"{text} is on a sheet that this workbook lacks: point it at an existing sheet")
        if area := document.area(text, self.at.sheet):
            return Node("reference", text if sheet in (None, area.sheet) else area.reference())
        if ":" in rest:
            ends = rest.split(":", 1)
            return Node("infix", ":", tuple(self.reference(end, within) for end in ends))
        defined = document.defined(rest, document.sheet_named(sheet) if sheet else self.at.sheet)
        if defined is None:
            near = suggestion(rest, (known.name for known in document.names.values()))
            raise UnknownName(f"{text} is not a cell or a defined name: correct it, or put text in quotes.{near}")
        self.expanded += 1
        if defined.name in within:
            raise FormulaError(f"the name {defined.name} is a circular reference to itself: redefine it")
        if len(within) >= MAX_NAME_DEPTH or self.expanded > MAX_EXPANDED_NAMES:
            raise FormulaError(f"the name {defined.name} is built on too many other names: put it in a cell")
        # A name's relative references are stored as seen from A1.
        meaning = self.node(parse(shifted(defined.text, self.at.row - 1, self.at.column - 1)), (*within, defined.name))
        return meaning if meaning.kind in ("reference", "call") else Node("group", "", (meaning,))

    def table_area(self, name: str, inside: str) -> Area:
        tables = self.document.tables
        table = tables.get(name.casefold()) or next(
            (t for t in tables.values() if not name and t.area.holds(self.at)), None
        )
        if table is None:
            raise BadReference(f"{name}[{inside}] refers to a table that this workbook lacks: correct its name")
        this_row = inside.startswith("@")
        inside = inside.removeprefix("@")
        words = [re.sub(r"'(.)", r"\1", word).casefold() for word in _SPECIFIER.findall(inside) or [inside] if word]
        parts = {"#all", "#data", "#headers", "#totals", "#this row"} & set(words) | (
            {"#this row"} if this_row else set()
        )
        known = [column.casefold() for column in table.columns]
        if missing := [word for word in words if word not in parts and word not in known]:
            raise BadReference(f'the table {name} has no column "{missing[0]}": correct its name')
        columns = [table.area.left + known.index(word) for word in words if word not in parts]
        rows = [row for part in parts or {"#data"} for row in self.table_rows(table, part)]
        left, right = (min(columns), max(columns)) if columns else (table.area.left, table.area.right)
        return Area(table.area.sheet, min(rows), left, max(rows), right)

    def table_rows(self, table: ListTable, part: str) -> tuple[int, int]:
        top, bottom = table.area.top, table.area.bottom
        first, last = top + table.header_rows, bottom - table.total_rows
        rows = {
            "#all": (top, bottom),
            "#data": (first, last),
            "#headers": (top, first - 1),
            "#totals": (last + 1, bottom),
        }
        start, end = rows.get(part) or (max(self.at.row, first), min(self.at.row, last))
        if start > end:
            raise BadReference(f"the table has no {part} row here: refer to a row that it has")
        return start, end
