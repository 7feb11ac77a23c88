"""The copy that keeps its calls, and has the functions as names."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from panelpoint import units
from panelpoint.errors import InputError
from panelpoint.provision import Provision
from panelpoint.provision.notation import TEXT, plain_number, show
from panelpoint.quantity import Quantity
from panelpoint_xl.export.forms import MAX_TEXT, numeral
from panelpoint_xl.export.lambdas import library, named_functions
from panelpoint_xl.export.page import Look, Page
from panelpoint_xl.export.translate import Translator, with_units_read
from panelpoint_xl.export.writer import Writer
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell, area_of
from panelpoint_xl.formula.syntax import Node, call, parse
from panelpoint_xl.functions.function import Equation, Function
from panelpoint_xl.headless import calls
from panelpoint_xl.headless.document import NAMED_COPY_NAME


class Keeper(Translator):
    """It leaves a call as it is, but for a link before its name, and an argument that is text with a unit."""

    def _node(self, node: Node, apart: bool = False, enclosed: bool = False) -> Node:
        if not (function := calls.ours(node)):
            return node.with_children(self._node)
        if not self.place.has_formula(node):
            return self._stand_in(node)
        if node.function != "PP_WHY":
            return call(function.name, *self._arguments(node, function))
        asked = self._live_subject(node)
        return call("PP_WHY", node.children[0], *self._node(asked).children) if asked else Node("text", '""')

    def _arguments(self, node: Node, function: Function) -> Iterator[Node]:
        kinds = dict(enumerate(parameter.kind for parameter in function.parameters))
        if node.function == "PP_NUMBER":
            kinds[0] = calls.wanted_number(node) or kinds[0]
        for position, given in enumerate(node.children):
            if isinstance(kind := kinds.get(position), Quantity):
                texts = self.texts.get((self.place.cell, node.function, position), ())
                given = with_units_read(_as_number(given, kind.unit), kind.unit, texts)
            yield self._node(given)


def _as_number(node: Node, unit: str) -> Node:
    if isinstance(text := calls.literal(node), str):
        with suppress(InputError):
            return parse(numeral(units.parse(text, unit)))
    return node


def add_functions(writer: Writer, page: Page, trees: Iterable[Node]) -> None:
    """Define every function, and describe those that the workbook calls: all of them, if it calls none."""
    called = {node.function for tree in trees for node in calls.calls_in(tree)}
    taken = writer.names()
    for function in named_functions():
        if function.name.lower() in taken and function.name in called:
            raise FileError(f"the workbook has a name {function.name.lower()}, and calls that function: rename it")
    names = library(taken)
    for name, formula, described in names:
        looks = {"comment": _comment(described)} if described else {"hidden": "1"}
        writer.define(name, formula, **looks)
    writer.define(NAMED_COPY_NAME, area_of(Cell(page.name, 1, 1)))
    listed = [name.function for name in names if name.function and (name.name in called or not called)]
    _describe(page, sorted(listed, key=lambda function: function.name))


def _comment(function: Function) -> str:
    """What Excel shows beside the name as it is typed."""
    unit = f" [{function.unit}]" * bool(function.unit)
    kinds = {name: kind for name, kind, _, _ in function.parameters if isinstance(kind, Quantity)}
    measured = [f"{name} in {kind.unit}" for name, kind in kinds.items() if kind.unit]
    text = f"{function.help}{unit} {', '.join(measured)}".strip()
    return text if len(text) <= MAX_TEXT else text[: MAX_TEXT - 3] + "..."


def _describe(page: Page, functions: Sequence[Function]) -> None:
    for function in functions:
        page.last_row += 1
        page.across(function.signature, Look.HEADING)
        page.across(function.help + f" The result is in {function.unit}." * bool(function.unit))
        for parameter in function.parameters:
            kind, symbol = parameter.kind, TEXT.symbol(parameter.symbol)
            is_symbol = isinstance(function, Equation) and isinstance(kind, Quantity) and symbol != parameter.name
            name = parameter.name + f" ({symbol})" * is_symbol
            page.row([name, kind.expected, kind.help] if isinstance(kind, Quantity) else [name, None, parameter.help])
        for choice, provision in function.variants.items() if isinstance(function, Equation) else ():
            clause, steps = (
                (provision.clause, _steps(provision)) if isinstance(provision, Provision) else ("", provision)
            )
            page.row([choice or "Equation", clause, steps])


def _steps(provision: Provision[...]) -> str:
    lines = [f"{TEXT.symbol(symbol)} = {show(part, TEXT, TEXT.symbol)}" for symbol, part, _ in provision.body.lines]
    if defaults := [f"{TEXT.symbol(symbol)} = {plain_number(x)}" for symbol, x in provision.defaults.items()]:
        lines.append(f"If left out: {', '.join(defaults)}")
    return "\n".join(lines)
