"""A formula as a small tree that prints back as it was written, built on formualizer's tokens."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

import formualizer

from panelpoint.errors import PanelPointError

MAX_LENGTH = 8192  # Excel's own limits
MAX_NESTING = 64
MAX_DEPTH = 200  # of the tree, in which each operator in a chain is a level

COMPARISONS = ("=", "<>", "<", ">", "<=", ">=")
_BINDING = {**dict.fromkeys(COMPARISONS, 1), "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, ":": 8}
_PREFIX_BINDING = 7
_DECORATION = re.compile(r"^(?:.*!)?(?:_xl(?:l|udf|fn|ws)\.)*", re.IGNORECASE | re.DOTALL)
_SAVED_PREFIX = re.compile(r'("[^"]*")|_xl(?:l|udf|fn|ws|pm)\.|\[[0-9]+\]!', re.IGNORECASE)
_ARRAY_ROW, _ARRAY_ITEM = re.compile(r'(?:"[^"]*"|[^;"])+'), re.compile(r'(?:"[^"]*"|[^,"])+')


class FormulaError(PanelPointError):
    """A formula that cannot be read, or cannot be computed as Excel would."""

    code = "#VALUE!"


class Node(NamedTuple):
    """`kind` is number, text, logical, error, array, reference, missing, call, group, prefix, postfix or infix."""

    kind: str
    text: str
    children: tuple["Node", ...] = ()

    def __str__(self) -> str:
        if not self.children and self.kind != "call":
            return self.text
        parts = [str(child) for child in self.children]
        if self.kind in ("call", "group"):
            return f"{self.text}({','.join(parts)})"
        if self.kind == "infix":
            return self.text.join(parts)
        return "".join([*parts, self.text] if self.kind == "postfix" else [self.text, *parts])

    @property
    def function(self) -> str:
        """A call's name in capitals, without the link or prefix that Excel saves in front of it."""
        return _undecorated(self.text) if self.kind == "call" else ""

    @property
    def depth(self) -> int:
        level, depth = self.children, 1
        while level:
            level, depth = tuple([child for node in level for child in node.children]), depth + 1
        return depth

    def walk(self) -> Iterator["Node"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += node.children[::-1]

    def with_children(self, change: Callable[["Node"], "Node"]) -> "Node":
        return Node(self.kind, self.text, tuple(map(change, self.children)))


@lru_cache(1024)
def _undecorated(name: str) -> str:
    return _DECORATION.sub("", name).upper()


def call(name: str, *arguments: Node) -> Node:
    return Node("call", name, arguments)


def text_literal(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def as_displayed(formula: str) -> str:
    """A formula as Excel shows it, without the prefixes and links that it saves before names."""
    return _SAVED_PREFIX.sub(lambda found: found[1] or "", formula)


def array_items(node: Node) -> list[list[Node]]:
    """The rows of an array constant."""
    rows = [[*map(parse, _ARRAY_ITEM.findall(row))] for row in _ARRAY_ROW.findall(node.text[1:-1])]
    if (
        len({len(row) for row in rows}) != 1
        or not rows[0]
        or not all(_is_constant(item) for row in rows for item in row)
    ):
        raise _unexpected("{")
    return rows


def _is_constant(node: Node) -> bool:
    signed = node.kind == "prefix" and node.children[0].kind == "number"
    return signed or node.kind in ("number", "text", "logical", "error")


def _tokens(formula: str) -> list[tuple[str, str]]:
    if len(formula) > MAX_LENGTH + 1:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters: split it over several cells")
    try:
        found = formualizer.tokenize("=" + formula.removeprefix("="))
        tokens = [(token.value, f"{token.token_type} {token.subtype}") for token in found if token is not None]
    except (formualizer.TokenizerError, ValueError) as error:
        raise FormulaError(f"the formula cannot be read ({error}): check its brackets and quotes") from None
    return [token for token in tokens if not token[1].startswith("Whitespace")]


def loose_parts(formula: str) -> list[Node]:
    """The references and the functions of a formula, even of one whose tree cannot be built."""
    kinds = {"Operand Range": "reference", "Func Open": "call"}
    return [Node(kinds[kind], value.removesuffix("(")) for value, kind in _tokens(formula) if kind in kinds]


def parse(formula: str) -> Node:
    """The tree of a formula, with or without its leading equals sign."""
    parser = _Parser(_tokens(formula))
    tree, _ = parser.expression(0, 0)
    if parser.tokens:
        raise _unexpected(parser.tokens[-1][0])
    return tree


def _unexpected(value: str) -> FormulaError:
    where = f'at "{value}"' if value else "at its end"
    return FormulaError(f"the formula cannot be read {where}: check its operators, brackets and commas")


class _Parser:
    """Precedence climbing. Each method gives a node and its depth."""

    def __init__(self, tokens: list[tuple[str, str]]) -> None:
        self.tokens = tokens[::-1]

    def peek(self) -> tuple[str, str]:
        return self.tokens[-1] if self.tokens else ("", "End")

    def take(self) -> tuple[str, str]:
        return self.tokens.pop() if self.tokens else ("", "End")

    def expression(self, binding: int, nesting: int) -> tuple[Node, int]:
        node, depth = self.operand(nesting)
        while True:
            if depth > MAX_DEPTH:
                raise FormulaError(f"the formula is over {MAX_DEPTH} operations deep: split it over several cells")
            value, kind = self.peek()
            if kind.startswith("OpPostfix") and binding < _PREFIX_BINDING:
                node, depth = Node("postfix", self.take()[0], (node,)), depth + 1
            elif kind.startswith("OpInfix") and _BINDING.get(value, 0) > binding:
                self.take()
                right, right_depth = self.expression(_BINDING[value], nesting)
                node, depth = Node("infix", value, (node, right)), max(depth, right_depth) + 1
            else:
                return node, depth

    def operand(self, nesting: int) -> tuple[Node, int]:
        if nesting > MAX_NESTING:
            raise FormulaError(f"the formula nests over {MAX_NESTING} levels deep: split it over several cells")
        value, kind = self.take()
        if kind.startswith("Operand"):
            name = kind.split()[1].lower()
            return Node("reference" if name in ("range", "none") else name, value), 1
        if kind.startswith("OpPrefix"):
            inner, depth = self.expression(_PREFIX_BINDING, nesting + 1)
            return Node("prefix", value, (inner,)), depth + 1
        if kind == "Array Open":
            while self.peek()[1] not in ("Array Close", "End"):
                value += self.take()[0]
            return Node("array", value + self.take()[0]), 1
        if kind in ("Func Open", "Paren Open"):
            parts = self.arguments(nesting + 1)
            if kind == "Paren Open" and len(parts) != 1:
                raise _unexpected(value)
            node = Node("call" if kind == "Func Open" else "group", value[:-1], tuple(part for part, _ in parts))
            return node, max((depth for _, depth in parts), default=0) + 1
        raise _unexpected(value)

    def arguments(self, nesting: int) -> list[tuple[Node, int]]:
        parts: list[tuple[Node, int]] = []
        if self.peek()[0] == ")":
            self.take()
            return parts
        while True:
            parts.append((Node("missing", ""), 1) if self.peek()[0] in (",", ")") else self.expression(0, nesting))
            separator = self.take()[0]
            if separator == ")":
                return parts
            if separator != ",":
                raise _unexpected(separator)
