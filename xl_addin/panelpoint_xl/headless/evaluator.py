"""Turn a formula's tree into a function that computes it as Excel does.

A branch that is not taken is never computed. What cannot be computed raises a FormulaError when it is reached.
"""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple, NoReturn

from panelpoint.errors import suggestion
from panelpoint_xl.formula.address import Area
from panelpoint_xl.formula.syntax import FormulaError, Node, array_items
from panelpoint_xl.functions.cells import OMITTED, CellError, Scalar
from panelpoint_xl.functions.function import Function
from panelpoint_xl.functions.registry import all_functions, find_function
from panelpoint_xl.headless.builtins import find_builtin
from panelpoint_xl.headless.builtins.branches import BRANCHING
from panelpoint_xl.headless.builtins.signature import Builtin, Takes
from panelpoint_xl.headless.cells import Reference
from panelpoint_xl.headless.frame import Call, Frame, Run
from panelpoint_xl.headless.operators import LAST_OPERATORS, OPERATORS, Operator
from panelpoint_xl.headless.references import UnknownName
from panelpoint_xl.headless.shapes import ADDRESS_MARK, TEXT_MARK
from panelpoint_xl.headless.values import VALUE, Grid, each, finite, first


class Setting(NamedTuple):
    """Where in a formula a part stands."""

    array: bool  # ranges stay whole here. Otherwise a range beside an operator gives one cell
    variables: frozenset[str] = frozenset()


def compiled(tree: Node, array: bool) -> Run:
    """A cell's whole formula."""
    if tree.kind == "infix" and tree.text in "+-":
        return _infix(tree, Setting(array), LAST_OPERATORS[tree.text])
    return _value(tree, Setting(array))


def compiled_name(tree: Node) -> Run:
    """The formula of a defined name, which is always an array formula and may give a range."""
    return _operand(tree, Setting(array=True))


def _slot(node: Node) -> int | None:
    """Which of the formula's addresses a part is, if it is just one cell."""
    mark = ADDRESS_MARK.fullmatch(node.text) if node.kind == "reference" else None
    return int(mark[1]) - 1 if mark and not mark[2] else None


def _value(node: Node, setting: Setting) -> Run:
    """A part that gives one value or an array."""
    if (slot := _slot(node)) is not None:
        return lambda frame: frame.view.values[frame.addresses[slot]]
    if node.kind == "group":
        return _value(node.children[0], setting)
    if node.kind == "call" and node.function in BRANCHING:
        return _branching(node, setting, _value)
    run, array = _operand(node, setting), setting.array
    if node.kind not in ("reference", "call") and node.text != ":":
        return run

    def dereferenced(frame: Frame) -> Any:
        found = run(frame)
        if type(found) is Reference and (not array or found.extent == (1, 1)):
            return found.in_line_with(frame.cell)
        return found

    return dereferenced


def _operand(node: Node, setting: Setting) -> Run:
    """A part that may also give a range."""
    kind, children = node.kind, node.children
    if kind == "call":
        return _call(node, setting)
    if kind == "reference":
        return _reference(node.text, setting)
    if kind == "infix":
        return _span(node, setting) if node.text == ":" else _infix(node, setting, OPERATORS[node.text])
    if kind == "group" or (kind == "prefix" and node.text == "+"):
        return (_operand if kind == "group" else _value)(children[0], setting)
    if kind in ("prefix", "postfix"):
        return _operand(_spelled_out(node), setting)
    if kind == "array":
        rows = [[_operand(item, setting) for item in row] for row in array_items(node)]
        return lambda frame: Grid.of([[item(frame) for item in row] for row in rows])
    if kind == "text" and TEXT_MARK.search(node.text):
        slots = [int(number) - 1 for number in TEXT_MARK.findall(node.text)]  # a quote in the text makes several
        if len(slots) == 1:
            return lambda frame: frame.texts[slots[0]]
        return lambda frame: '"'.join(frame.texts[slot] for slot in slots)
    constant = _constant(node)
    return lambda _: constant


def _constant(node: Node) -> Scalar:
    if node.kind == "number":
        return finite(float(node.text))
    if node.kind == "text":
        return node.text[1:-1].replace('""', '"')
    if node.kind == "logical":
        return node.text.upper() == "TRUE"
    return CellError(node.text.upper()) if node.kind == "error" else None


def _spelled_out(node: Node) -> Node:
    """A sign before or after a value, as the operator or function that it stands for."""
    if node.text in ("@", "#"):
        return Node("call", "SINGLE" if node.text == "@" else "ANCHORARRAY", node.children)
    sign, number = ("/", "100") if node.text == "%" else ("*", "-1")
    return Node("infix", sign, (*node.children, Node("number", number)))


def _infix(node: Node, setting: Setting, apply: Operator) -> Run:
    left, right = _value(node.children[0], setting), _value(node.children[1], setting)

    def run(frame: Frame) -> Any:
        a, b = left(frame), right(frame)
        return each(apply, (a, b)) if isinstance(a, Grid) or isinstance(b, Grid) else apply(a, b)

    return run


def _reference(text: str, setting: Setting) -> Run:
    if mark := ADDRESS_MARK.fullmatch(text):
        slots = slice(int(mark[1]) - 1, int(mark[2] or mark[1]))
        return lambda frame: frame.book.cells.ranges[frame.view.areas[":".join(frame.addresses[slots])]]
    if (variable := _variable(text)) in setting.variables:
        return lambda frame: frame.variables[variable]
    return lambda frame: frame.book.named(text, frame)


def _span(node: Node, setting: Setting) -> Run:
    """The least range that holds two others, as in A1:INDEX(...)."""
    ends = [_operand(child, setting) for child in node.children]

    def run(frame: Frame) -> Any:
        a, b = (end(frame) for end in ends)
        if type(a) is not Reference or type(b) is not Reference or a.area.sheet != b.area.sheet:
            return next((end for end in (a, b) if isinstance(end, CellError)), VALUE)
        corners = (*map(min, a.area[1:3], b.area[1:3]), *map(max, a.area[3:], b.area[3:]))
        return frame.reach(a.source.ranges[Area(a.area.sheet, *corners)])

    return run


def _call(node: Node, setting: Setting) -> Run:
    name, children = node.function, node.children
    if name in BRANCHING:
        return _branching(node, setting, _operand)
    if ours := find_function(name):
        return _ours(ours, [_argument(child, setting) for child in children])
    if name == "LET" and len(children) % 2:
        return _let(children, setting)
    if name == "SINGLE" and len(children) == 1:
        one = _value(children[0], setting._replace(array=False))
        return lambda frame: first(one(frame))
    if not (builtin := find_builtin(name)):
        return partial(_unknown, name)
    if not builtin.fits(len(children)):
        return partial(_miscounted, name)
    run = _builtin(builtin, children, setting)
    if name in ("ROW", "COLUMN") and not setting.array:
        return lambda frame: first(run(frame))
    return run


def _unknown(name: str, _: Frame) -> NoReturn:
    near = suggestion(name, (function.name for function in all_functions()))
    raise UnknownName(
        f"unknown function {name}: correct its name or, if Excel has it, use another or recalculate there.{near}"
    )


def _miscounted(name: str, _: Frame) -> NoReturn:
    raise FormulaError(f"{name} has too many arguments, or too few: correct the formula")


def _branching(node: Node, setting: Setting, branch: Callable[[Node, Setting], Run]) -> Run:
    """IF and its kin. Each argument is made ready only when it is first reached."""
    choose, is_test, least, most = BRANCHING[node.function]
    count = len(node.children)
    if not least <= count <= most:
        return partial(_miscounted, node.function)

    def prepare(position: int, frame: Frame) -> Any:
        child = node.children[position]
        child = Node("number", "0") if child.kind == "missing" else child
        parts[position] = (_value if is_test(position, count) else branch)(child, setting)
        return parts[position](frame)

    parts: list[Run] = [partial(prepare, position) for position in range(count)]
    return partial(choose, parts)


def _argument(node: Node, setting: Setting) -> Run:
    """As one of our functions takes it: one cell as its value, and a range or an array as rows."""
    if node.kind == "missing":
        return lambda _: OMITTED
    if _slot(node) is not None:
        return _value(node, setting)
    run = _operand(node, setting)

    def as_rows(frame: Frame) -> Any:
        found = run(frame)
        if not isinstance(found, Grid):
            return found
        return first(found) if type(found) is Reference and found.size == 1 else found.rows()

    return as_rows


def _ours(function: Function, parts: list[Run]) -> Run:
    def run(frame: Frame) -> Any:
        arguments = tuple([part(frame) for part in parts])
        result = function.call(arguments)
        frame.calls.append(Call(frame.cell, function, arguments, result))
        if isinstance(result, list):
            return Grid.of(result)
        return CellError(result.code) if isinstance(result, CellError) else result

    return run


def _variable(text: str) -> str:
    return re.sub(r"^_xlpm\.", "", text.casefold())


def _let(children: Sequence[Node], setting: Setting) -> Run:
    steps = []
    for name, meaning in zip(children[:-1:2], children[1::2], strict=True):
        steps.append((_variable(name.text), _operand(meaning, setting)))
        setting = setting._replace(variables=setting.variables | {_variable(name.text)})
    last = _operand(children[-1], setting)

    def run(frame: Frame) -> Any:
        outer, frame.variables = frame.variables, dict(frame.variables)
        for name, meaning in steps:
            frame.variables[name] = meaning(frame)
        result, frame.variables = last(frame), outer
        return result

    return run


def _builtin(builtin: Builtin, children: Sequence[Node], setting: Setting) -> Run:
    parts: list[Run] = []
    for child, (takes, _) in zip(children, builtin.parameters(len(children)), strict=True):
        if child.kind == "missing":
            parts.append(lambda _: None)
        elif takes is Takes.VALUE:
            parts.append(_value(child, setting))
        elif takes is Takes.CELLS and _slot(child) is not None:
            parts.append(partial(_lone_cell, _value(child, setting)))
        else:
            parts.append(_operand(child, setting._replace(array=True) if takes is Takes.ARRAY else setting))
    call = builtin.caller([child.kind == "missing" for child in children])
    return lambda frame: call(frame, [part(frame) for part in parts])


def _lone_cell(value: Run, frame: Frame) -> Grid:
    return Grid(1, 1, [value(frame)])
