"""The arithmetic that a user's cell does with the result of its call, in numbers."""

from collections.abc import Callable, Iterator

from panelpoint.provision.notation import plain_number
from panelpoint.provision.trace import DIGITS
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import Node
from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.report.reading import HOUSEKEEPING, Reading, applies

_LONGEST = 1040  # characters of formula, past which the workbook itself is easier to read
_SIGNS = {"*": " × ", "-": " − ", "<>": " ≠ ", "<=": " ≤ ", ">=": " ≥ ", "^": "^"}
_NO_VALUE = ('"n/a"', '""', "NA()")


def in_numbers(reading: Reading, cell: Cell) -> str:
    """What a cell does with the result of its call. Empty unless it is plain arithmetic on one call."""
    formula, last = reading.formula(cell), reading.calls[cell][-1]
    if formula is None or not applies(reading.value(cell)):
        return ""
    taken = _taken(reading, formula, cell)

    def held(node: Node) -> object:
        return last.result if _is_ours(node) else _held(reading, node, cell)

    def number(node: Node) -> str | None:
        if not isinstance(value := held(node), float):
            return None
        return f"(−{plain_number(-value, DIGITS)})" if value < 0 else plain_number(value, DIGITS)

    nodes = list(_outside_calls(taken))
    calls = [node.function for node in _outside_calls(formula) if _is_ours(node)]
    leaves = [node for node in nodes if node.kind == "reference" or _is_ours(node)]
    plain = calls == [last.function.name] and all(map(number, leaves)) and any(map(_is_ours, leaves))
    return _spelt(taken, number) if plain and len(str(taken)) < _LONGEST else ""


def _is_ours(node: Node) -> bool:
    return node.kind == "call" and not node.function.startswith(HOUSEKEEPING) and bool(find_function(node.function))


def _outside_calls(node: Node) -> Iterator[Node]:
    yield node
    for child in () if _is_ours(node) else node.children:
        yield from _outside_calls(child)


def _unguarded(node: Node) -> Node:
    """The formula of a cell that has a value, without the IFs that would have given "n/a" or withheld it."""
    while node.function == "IF" and len(node.children) == 3:
        kept = [branch for branch in node.children[1:] if str(branch) not in _NO_VALUE]
        if len(kept) != 1:
            break
        node = kept[0]
    return node


def _taken(reading: Reading, node: Node, cell: Cell, whole: bool = True) -> Node:
    """With only the branch that was taken, wherever one cell decides it."""
    node = _unguarded(node) if whole else node
    if node.function == "IF" and len(node.children) == 3:
        holds = _holds(reading, node.children[0], cell)
        if holds is not None:
            return _taken(reading, node.children[1 if holds else 2], cell, whole)

    def operand(child: Node) -> Node:
        taken, bound = _taken(reading, child, cell, whole=False), node.kind in ("infix", "prefix", "postfix")
        return Node("group", "", (taken,)) if bound and taken.kind == "infix" != child.kind else taken

    return node.with_children(operand)


def _held(reading: Reading, node: Node, cell: Cell) -> Scalar:
    """The value of a reference to one cell."""
    area = reading.document.area(node.text, cell.sheet) if node.kind == "reference" else None
    return reading.value(area.first) if area and area.size == 1 else None


def _holds(reading: Reading, test: Node, cell: Cell) -> bool | None:
    compared = test.kind == "infix" and test.text in ("=", "<>") and test.children[1].kind == "text"
    value = _held(reading, test.children[0] if compared else test, cell)
    if compared and value is not None:
        typed = test.children[1].text[1:-1].replace('""', '"')
        return (isinstance(value, str) and value.casefold() == typed.casefold()) == (test.text == "=")
    return bool(value) if isinstance(value, float | bool) else None


def _spelt(node: Node, leaf: Callable[[Node], str | None], top: bool = True) -> str:
    """`leaf` gives what stands for a reference or a call, or None to have it spelt out."""
    if node.kind in ("reference", "call") and (text := leaf(node)):
        return text
    parts = [_spelt(child, leaf, top and node.kind == "group") for child in node.children]
    if node.kind == "infix":
        return _SIGNS.get(node.text, f" {node.text} ").join(parts)
    if node.kind == "group" and top:
        return parts[0]
    if node.kind in ("call", "group"):
        return f"{node.function}({', '.join(parts)})"
    if node.kind == "prefix":
        return _SIGNS.get(node.text, node.text).strip() + parts[0]
    return "".join([*parts, node.text])
