"""Rewrite a formula so that formualizer computes what Excel would, or refuse it. The file is never changed.

Names that end in an underscore are the callbacks of `mends`. HERE stands for the number of the calling cell.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from panelpoint.errors import suggestion
from panelpoint_xl.formula.address import Area, Cell, area_of, parse_area
from panelpoint_xl.formula.syntax import COMPARISONS, FormulaError, Node, call, parse, text_literal
from panelpoint_xl.functions.registry import all_functions, find_function
from panelpoint_xl.headless import builtins
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.references import UnknownName, resolved
from panelpoint_xl.headless.shapes import MARK, MAX_SHAPES, NeedsCell, Splitter, stand_in

MAX_RANGE_CELLS = 5_000_000  # in a range that is not whole rows or columns
HERE = Node("number", "\0")

_SKIPS_HIDDEN = re.compile(rf"(?:{'|'.join(builtins.SKIP_HIDDEN)})\(", re.IGNORECASE)
_VAST = re.compile(r":\$?(?:[A-Z]{3}\$?[0-9]|[A-Z]+\$?[0-9]{4})")  # a range that may be over the limit


class Rewriter:
    """Formulas that differ only in their addresses and text share one rewriting, as most in a workbook do."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.used: set[str] = set()  # our functions
        self.splitter = Splitter(document)

    def rewrite(self, text: str, at: Cell, number: int, array: bool) -> str:
        if self.document.hides_rows and _SKIPS_HIDDEN.search(text):
            raise FormulaError("SUBTOTAL and AGGREGATE cannot leave out hidden rows here: show every row, or use SUM")
        split = None if ":" in text and _VAST.search(text) else self.splitter.split(text)
        if split and (known := _shape(split.shape, array)):
            self.used |= known.functions
            return known.pattern.format(number, *split.addresses, *split.texts)
        tree = parse(text)
        for node in tree.walk():  # before its arguments, which in LET would be taken for unknown names
            if node.kind == "call":
                _check_function(node.function)
        mender = _Mender(at)
        mended = mender.formula(resolved(self.document, tree, at), array)
        self.used |= mender.used
        return mended.replace(HERE.text, str(number))


class _Shape(NamedTuple):
    pattern: str  # takes the cell's number, then the formula's addresses and texts
    functions: frozenset[str]


@lru_cache(MAX_SHAPES)
def _shape(shape: tuple[str, ...], array: bool) -> _Shape | None:
    """The rewriting of every formula of a shape, or None where it depends on more than that."""
    mender = _Mender(None)
    try:
        mended = mender.formula(stand_in(shape), array)
    except (NeedsCell, FormulaError):
        return None
    mended = mended.replace("{", "{{").replace("}", "}}").replace(HERE.text, "{0}")
    return _Shape(MARK.sub(lambda found: f"{{{found[1] or found[2]}}}", mended), frozenset(mender.used))


def _check_function(name: str) -> None:
    if (
        not find_function(name)
        and name not in ("SINGLE", "WAKE_")
        and (name in builtins.UNSUPPORTED or not builtins.exists(name))
    ):
        near = suggestion(name, (function.name for function in all_functions()))
        raise UnknownName(
            f"unknown function {name}: correct its name or, if Excel has it, use another or recalculate there.{near}"
        )


class _Mender:
    """Mends the formula of the cell `at` or, with None, a stand-in for all those of one shape."""

    def __init__(self, at: Cell | None) -> None:
        self.at = at
        self.used: set[str] = set()

    def formula(self, tree: Node, array: bool) -> str:
        mended = self.mend(tree, array, one=not array)
        if not array and mended.kind == "infix" and mended.text in "+-":
            terms = (f"({term})*1" for term in mended.children)
            return f"=LAST_SUM_({f',{mended.text}'.join(terms)})"
        return f"={mended}"

    def mend(self, node: Node, array: bool, one: bool) -> Node:
        """`array`: operators work on whole arrays here. `one`: a single value is wanted, whatever comes."""
        if node.kind == "reference":
            return self._reference(node, one)
        if node.kind in ("text", "number"):
            return node
        if node.kind == "array":
            return call("ONE_", HERE, node) if one else node
        if node.kind == "call":
            return self._call(node, array, one)
        if node.kind == "group":
            return node.with_children(lambda child: self.mend(child, array, one))
        if node.kind == "prefix" and node.text == "@":
            return self.mend(node.children[0], False, True)
        if node.kind == "infix" and node.text == ":":
            joined = node.with_children(lambda child: self.mend(child, array, False))
            return call("ONLY_", HERE, joined) if one else joined
        # Outside an array formula, a range beside an operator gives one cell; an array constant stays whole.
        node = node.with_children(lambda c: self.mend(c, array, one or (not array and c.kind != "array")))
        if node.text == "&":
            return node.with_children(_as_text)
        if node.text in COMPARISONS and not any(c.kind == "text" or c.text == "0" for c in node.children):
            return node.with_children(lambda c: c if c.kind == "number" and len(c.text) < 16 else call("DIGITS_", c))
        return node

    def _reference(self, node: Node, one: bool) -> Node:
        if self.at is None:
            if one and ":" in node.text:
                raise NeedsCell
            return node
        if not _is_range(node):
            return node
        area = parse_area(node.text, self.at.sheet)
        assert area is not None
        if one:
            return _intersection(area, self.at, node.text)
        if area.size > MAX_RANGE_CELLS and re.search(r"[A-Za-z]\$?[0-9]+$", node.text):
            raise FormulaError(f"{node.text} is over the limit of {MAX_RANGE_CELLS:,} cells: select fewer")
        return node

    def _call(self, node: Node, array: bool, one: bool) -> Node:
        name = node.function
        _check_function(name)
        if name == "WAKE_":
            return node
        if name == "SINGLE" and len(node.children) == 1:
            return self.mend(node.children[0], False, True)
        if ours := find_function(name):
            self.used.add(name)
            given = [call("OMITTED_") if c.kind == "missing" else self.mend(c, array, False) for c in node.children]
            return call("ONE_", HERE, call(name, HERE, *given)) if one and ours.table else call(name, HERE, *given)
        arguments = [self._argument(name, i, child, array, one) for i, child in enumerate(node.children)]
        for i in builtins.TEXT_ARGUMENTS.get(name, ())[: len(arguments)]:
            arguments[i] = _as_text(arguments[i])
        if name == "SUMPRODUCT":  # formualizer would count a number stored as text
            return call(name, *(a if a.kind in ("infix", "prefix") else call("NUMBERS_", a) for a in arguments))
        if name in builtins.ELEMENTWISE:
            if name in builtins.MENDED or (array and _many(node)):
                return call("EACH_", HERE, Node("text", text_literal(name)), *arguments)
        elif name in ("ROW", "COLUMN") and array and _many(node):
            size = call(name + "S", *arguments)
            return call("COUNTING_", call(name, *arguments), size, Node("logical", str(name == "ROW").upper()))
        elif one and name not in builtins.PASSING and name not in builtins.REDUCING:
            return call("ONLY_" if name in ("INDEX", "OFFSET", "INDIRECT") else "ONE_", HERE, call(name, *arguments))
        return call(name, *arguments)

    def _argument(self, name: str, position: int, node: Node, array: bool, one: bool) -> Node:
        if name in builtins.ELEMENTWISE or (name in builtins.PASSING and position == 0 and name != "CHOOSE"):
            if not array and not one and node.kind == "array":
                raise FormulaError(f"{name} of an array constant needs an array formula here: enter it as one")
            return self.mend(node, array, not array)
        if position in builtins.SINGLE_ARGUMENTS.get(name, ()):
            if _many(node) and (array or node.kind == "array"):
                raise FormulaError(f"{name} cannot take an array as argument {position + 1} here: use one cell each")
            return self.mend(node, array, not array)
        if name in builtins.PASSING:
            return self.mend(node, array, one)
        return self.mend(node, array or name in builtins.ARRAY_FORCING, False)


def _is_range(node: Node) -> bool:
    return node.kind == "reference" and ":" in node.text.rpartition("!")[2]


def _many(node: Node) -> bool:
    """Whether a node, in an array formula, can give more than one value."""
    if node.kind == "call" and node.function in builtins.REDUCING:
        return False
    if node.kind == "call" and (ours := find_function(node.function)):
        return ours.table
    if node.function == "INDEX" and not any(c.kind == "missing" or c.text == "0" for c in node.children[1:]):
        return False
    return node.kind == "array" or _is_range(node) or any(map(_many, node.children))


def _as_text(node: Node) -> Node:
    known = node.kind in ("text", "missing") or node.text in ("&", "TRIM", "SUBSTITUTE")
    return node if known else call("WORDS_", node)


def _intersection(area: Area, at: Cell, text: str) -> Node:
    """The one cell of a range that lies in the formula's own row or column."""
    row = area.top if area.top == area.bottom else at.row
    cell = Cell(area.sheet, row, area.left if area.left == area.right else at.column)
    if not area.holds(cell):
        raise FormulaError(f"{text} is a range where one value is needed: name one cell, or use an array formula")
    return Node("reference", area_of(cell).reference())
