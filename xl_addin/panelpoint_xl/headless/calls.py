"""What can be told of a call to one of our functions from its formula alone."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from panelpoint.errors import InputError
from panelpoint.quantity import Quantity
from panelpoint.units import UNITS, unit_named
from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.formula.syntax import COMPARISONS, MISSING, Node, parse
from panelpoint_xl.functions.arguments import Choice, Kind, Numbers, Table
from panelpoint_xl.functions.catalog.pp import OPTION_SEPARATOR, WHOLE
from panelpoint_xl.functions.cells import Scalar, as_text
from panelpoint_xl.functions.function import Equation, Function
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless.document import CALLED, Document
from panelpoint_xl.headless.references import resolved

MOST_CHOICES = 250  # CHOOSE takes no more

_ARITHMETIC = ("+", "-", "*", "/", "^")
_NUMERIC = frozenset(("ABS", "AVERAGE", "INT", "MAX", "MIN", "N", "PI", "ROUND", "SQRT", "SUM", "SUMPRODUCT"))
_ITEM = re.compile(r'"(?:[^"]|"")*"|[^,;{}]+')


def ours(node: Node) -> Function | None:
    return find_function(node.function) if node.kind == "call" and "_" in node.text else None


def may_call_ours(formula: str) -> bool:
    """A quick look that spares most formulas from being parsed."""
    return "_" in formula and any(map(find_function, CALLED.findall(formula)))


def calls_in(node: Node) -> Iterator[Node]:
    return (part for part in node.walk() if ours(part))


def argument(node: Node, position: int) -> Node:
    return node.children[position] if position < len(node.children) else MISSING


def ungrouped(node: Node) -> Node:
    return ungrouped(node.children[0]) if node.kind == "group" else node


def literal(node: Node) -> Scalar:
    """The value of a constant, or None for anything else."""
    node = ungrouped(node)
    if node.kind == "number":
        return float(node.text)
    if node.kind == "text":
        return node.text[1:-1].replace('""', '"')
    if node.kind == "logical":
        return node.text.upper() == "TRUE"
    if node.kind == "prefix" and node.text == "-" and type(value := literal(node.children[0])) is float:
        return -value
    return None


def explained(node: Node) -> Node | None:
    """The call that a PP_WHY asks about, where it is named outright."""
    name = literal(argument(node, 0))
    return Node("call", name.strip(), node.children[1:]) if isinstance(name, str) else None


def gives_number(node: Node) -> bool:
    """Whether an expression gives a number or an error, and never a blank, text or a logical."""
    node = ungrouped(node)
    if node.function == "IF" and len(node.children) == 3:
        return all(map(gives_number, node.children[1:]))
    if node.kind == "call":
        return node.function in _NUMERIC or node.function == "PP_NUMBER" or isinstance(ours(node), Equation)
    if node.kind == "infix":
        return node.text in _ARITHMETIC
    return node.kind in ("number", "postfix") or (node.kind == "prefix" and node.text == "-")


def gives_logical(node: Node) -> bool:
    node = ungrouped(node)
    return node.function in ("AND", "OR", "NOT") or (node.kind == "infix" and node.text in COMPARISONS)


def wanted_number(node: Node) -> Quantity | None:
    """What a PP_NUMBER asks for, apart from its range, where its unit is named outright."""
    unit = literal(argument(node, 1))
    if isinstance(unit, str):
        unit = " ".join(unit.split())
        with suppress(InputError):
            name = "" if unit == WHOLE else unit if unit in UNITS else unit_named(unit)
            return Quantity("value", name, whole=unit == WHOLE)
    return None


class Place:
    """Where a formula stands, which gives its names and addresses their meaning."""

    def __init__(self, document: Document, cell: Cell, array: bool = False) -> None:
        self.document, self.cell, self.array = document, cell, array

    def area(self, node: Node) -> Area | None:
        """The cells of an argument that is just an address or a name."""
        node = ungrouped(node)
        if node.kind != "reference":
            return None
        if area := self.document.area(node.text, self.cell.sheet):
            return area
        plain = resolved(self.document, node, self.cell)
        return self.document.area(plain.text, self.cell.sheet) if plain.kind == "reference" else None

    def anywhere(self, node: Node) -> Node:
        """An expression as it must be written to mean the same on another sheet."""

        def fixed(part: Node) -> Node:
            area = self.document.area(part.text, self.cell.sheet) if part.kind == "reference" else None
            if area:
                return Node("reference", area.reference())
            return part.with_children(fixed) if part.children else part

        return fixed(self._resolved(node))

    def _resolved(self, node: Node) -> Node:
        """Most expressions hold only plain addresses, and are then as they stand."""
        references = (part.text for part in node.walk() if part.kind == "reference")
        if all(self.document.area(text, self.cell.sheet) for text in references):
            return node
        return resolved(self.document, node, self.cell)

    def can_move(self, node: Node) -> bool:
        """Whether an expression has the same value in any other cell."""
        for part in self._resolved(node).walk():
            if not part.children and part.kind != "call":
                continue
            if part.function in ("INDIRECT", "CELL", "SINGLE") or part.text == "@":
                return False
            if part.function in ("ROW", "COLUMN") and not part.children:
                return False
            if part.kind != "call" and part.text != ":" and not self.array:
                areas = map(self.area, part.children)
                if any(area and area.size > 1 for area in areas):  # which gives the cell in line with the formula
                    return False
        return True

    def choices(self, node: Node) -> list[str] | Area | None:
        """A PP_CHOICE's options, where they are written out or lie in one row or column."""
        options = ungrouped(argument(node, 1))
        if options.kind in ("text", "array"):
            items = [as_text(literal(parse(item))) for item in _ITEM.findall(options.text)]
            listed = items[0].split(OPTION_SEPARATOR) if options.kind == "text" else items
            return listed if any(map(str.strip, listed)) and len(listed) <= MOST_CHOICES else None
        area = self.area(options)
        return area if area and area.size > 1 and (area.left == area.right or area.top == area.bottom) else None

    def has_formula(self, node: Node) -> bool:
        """Whether a call of ours can be written as an ordinary formula."""
        if node.function == "PP_NUMBER":
            return wanted_number(node) is not None
        if node.function == "PP_CHOICE":
            return self.choices(node) is not None
        if node.function == "PP_WHY":
            return explained(node) is not None
        return node.function == "PP_REQUIRE" or isinstance(ours(node), Equation)

    def without_formula(self, node: Node) -> Iterator[Node]:
        """The outermost calls that can only be stored. Those that a PP_WHY merely asks about do not count."""
        if ours(node) and not self.has_formula(node):
            yield node
        elif node.function != "PP_WHY":
            for child in node.children:
                yield from self.without_formula(child)


def formulas_calling_ours(document: Document) -> dict[Cell, Node]:
    """Each formula that calls one of our functions. A defined name that does so is written out in its place."""
    hiding = {name.name.casefold() for name in document.names.values() if may_call_ours(name.text)}
    while more := {n.name.casefold() for n in document.names.values() if _uses(n.text, hiding)} - hiding:
        hiding |= more
    found = {}
    for cell, (text, _) in document.formulas.items():
        if _uses(text, hiding):
            found[cell] = resolved(document, parse(text), cell)
        elif may_call_ours(text):
            found[cell] = parse(text)
    return {cell: tree for cell, tree in found.items() if any(calls_in(tree))}


def _uses(formula: str, names: set[str]) -> bool:
    return bool(names) and not names.isdisjoint(re.findall(r"[\w.\\]+", formula.casefold()))


def read_as(document: Document, trees: Mapping[Cell, Node], cells: Collection[Cell]) -> Iterator[tuple[Cell, Kind]]:
    """Each of `cells` that a call in these formulas is given directly, with what the call reads it as."""
    for at, tree in trees.items():
        place = Place(document, at)
        for node, kind in (pair for call in calls_in(tree) for pair in _arguments(call)):
            if area := place.area(node):
                for cell in [area.first] if area.size == 1 else filter(area.holds, cells):
                    if cell in cells and (own := _kind_at(kind, area, cell)):
                        yield cell, own


def _arguments(call: Node) -> Iterator[tuple[Node, Kind]]:
    function = ours(call)
    if call.function == "PP_CHOICE":
        yield argument(call, 0), Choice("", ())
    elif call.function == "PP_NUMBER":
        if quantity := wanted_number(call):
            yield argument(call, 0), quantity
    elif function and call.function != "PP_WHY":
        yield from zip(call.children, (parameter.kind for parameter in function.parameters), strict=False)


def _kind_at(kind: Kind, area: Area, cell: Cell) -> Kind | None:
    """What one cell of an argument is read as."""
    if isinstance(kind, Table):
        position = cell.column - area.left
        return kind.columns[position].kind if position < len(kind.columns) else None
    return kind.quantity if isinstance(kind, Numbers) else kind
