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
_SIGNS = frozenset((*_BINDING, *"%#@,;(){}"))
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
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

    def walk(self) -> Iterator["Node"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += node.children[::-1]

    def with_children(self, change: Callable[["Node"], "Node"]) -> "Node":
        return Node(self.kind, self.text, tuple(map(change, self.children)))


MISSING = Node("missing", "")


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


def _tokens(formula: str) -> list[str]:
    if len(formula) > MAX_LENGTH + 1:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters: split it over several cells")
    try:
        tokens = [token.value for token in formualizer.tokenize("=" + formula.removeprefix("=")) if token is not None]
    except (formualizer.TokenizerError, ValueError) as error:
        raise FormulaError(f"the formula cannot be read ({error}): check its brackets and quotes") from None
    return [token for token in tokens if not token.isspace()]


@lru_cache(4096)
def _leaf(token: str) -> Node | None:
    """The node of a token that is a whole operand."""
    if not token or token in _SIGNS or (token[-1] == "(" and token[0] != '"'):
        return None
    if token[0] in '"#':
        return Node("text" if token[0] == '"' else "error", token)
    if token.upper() in ("TRUE", "FALSE"):
        return Node("logical", token)
    return Node("number" if _NUMBER.fullmatch(token) else "reference", token)


def loose_parts(formula: str) -> list[Node]:
    """The operands and the functions of a formula, even of one whose tree cannot be built."""
    parts = (_leaf(token) or (call(token[:-1]) if token[-1:] == "(" else None) for token in _tokens(formula))
    return [part for part in parts if part]


def parse(formula: str) -> Node:
    """The tree of a formula, with or without its leading equals sign."""
    return parse_with_depth(formula)[0]


@lru_cache(2048)
def parse_with_depth(formula: str) -> tuple[Node, int]:
    parser = _Parser(_tokens(formula))
    found = parser.expression(0, 0)
    if parser.tokens[-1]:
        raise _unexpected(parser.tokens[-1])
    return found


def _unexpected(token: str) -> FormulaError:
    where = f'at "{token}"' if token else "at its end"
    return FormulaError(f"the formula cannot be read {where}: check its operators, brackets and commas")


class _Parser:
    """Precedence climbing. Each method gives a node and its depth."""

    def __init__(self, tokens: list[str]) -> None:
        self.tokens = ["", *reversed(tokens)]  # the next is the last, and an empty one marks the end

    def expression(self, binding: int, nesting: int) -> tuple[Node, int]:
        tokens = self.tokens
        token = tokens.pop()
        node, depth = (leaf, 1) if (leaf := _leaf(token)) else self.compound(token, nesting)
        while depth <= MAX_DEPTH:
            sign = tokens[-1]
            if _BINDING.get(sign, 0) > binding:
                right, right_depth = self.expression(_BINDING[tokens.pop()], nesting)
                node, depth = Node("infix", sign, (node, right)), max(depth, right_depth) + 1
            elif sign == "#" or (sign == "%" and binding < _PREFIX_BINDING):
                node, depth = Node("postfix", tokens.pop(), (node,)), depth + 1
            else:
                return node, depth
        raise FormulaError(f"the formula is over {MAX_DEPTH} operations deep: split it over several cells")

    def compound(self, token: str, nesting: int) -> tuple[Node, int]:
        """The operand that begins with a function, a bracket or a sign."""
        if nesting > MAX_NESTING:
            raise FormulaError(f"the formula nests over {MAX_NESTING} levels deep: split it over several cells")
        if token[-1:] == "(":
            parts, depth = self.arguments(nesting + 1)
            if token == "(" and len(parts) != 1:
                raise _unexpected(token)
            return Node("group" if token == "(" else "call", token[:-1], parts), depth + 1
        if token in ("+", "-", "@"):
            inner, depth = self.expression(_PREFIX_BINDING, nesting + 1)
            return Node("prefix", token, (inner,)), depth + 1
        if token != "{" or "}" not in self.tokens:
            raise _unexpected(token)
        while self.tokens[-1] != "}":
            token += self.tokens.pop()
        return Node("array", token + self.tokens.pop()), 1

    def arguments(self, nesting: int) -> tuple[tuple[Node, ...], int]:
        tokens, parts, deepest = self.tokens, [], 0
        separator = tokens.pop() if tokens[-1] == ")" else ","
        while separator == ",":
            part, depth = (MISSING, 1) if tokens[-1] in (",", ")") else self.expression(0, nesting)
            parts.append(part)
            separator, deepest = tokens.pop(), depth if depth > deepest else deepest
        if separator != ")":
            raise _unexpected(separator)
        return tuple(parts), deepest
