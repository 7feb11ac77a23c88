"""A provision as one ordinary formula, with the conditions under which that formula may be believed."""

import ast
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from panelpoint.provision.body import Requirement, substitute
from panelpoint.provision.core import Provision
from panelpoint.provision.notation import ATOM, LOOSE, NATIVE, show
from panelpoint.quantity import Quantity, quantity_of


class NativeFormula(NamedTuple):
    formula: str
    requirements: list[tuple[str, str]]  # a test, and the message for when it fails


def native_formula(
    provision: Provision[...], operands: Mapping[str, str], step: Callable[[str, str], str] = lambda _, text: text
) -> NativeFormula:
    """`operands` gives each argument's address, or its bracketed expression. The others take defaults.

    `step` is given each intermediate symbol with its formula, and says what stands for it from then on: that
    formula, or the address of a cell that holds it.
    """
    leaves = {symbol: NATIVE.number(value, 17) for symbol, value in provision.defaults.items()} | {**operands}
    *steps, (result, last) = _lines(provision)
    for symbol, expression in steps:
        leaves[symbol] = step(symbol, _filled(expression, leaves, ATOM))
    leaves[result] = _filled(last, leaves, ATOM)  # a requirement may be on the result
    return NativeFormula(
        _filled(last, leaves),
        [(_filled(test, leaves), message) for test, message in _requirements(provision)],
    )


def _filled(expression: ast.expr, leaves: Mapping[str, str], need: int = LOOSE) -> str:
    """A workbook has each equation many times over, so it is printed once, with gaps."""
    parts = list(_with_gaps(expression, need))
    parts[1::2] = (leaves[symbol] for symbol in parts[1::2])
    if any(leaf.startswith("-") for leaf in parts[1::2]):  # which may need brackets
        return show(expression, NATIVE, leaves.__getitem__, need)
    return "".join(parts)


@cache
def _with_gaps(expression: ast.expr, need: int) -> list[str]:
    """Runs of the formula's text, with a symbol between each two."""
    return show(expression, NATIVE, lambda symbol: f"\0{symbol}\0", need).split("\0")


@cache
def _lines(provision: Provision[...]) -> list[tuple[str, ast.expr]]:
    return [(line.symbol, _as_spreadsheets_need(line.expression)) for line in provision.body.lines]


@cache
def _requirements(provision: Provision[...]) -> list[tuple[ast.expr, str]]:
    ranges = {ast.unparse(own.test): own for own in _inner_ranges(provision)}
    tests = [*provision.body.requirements, *ranges.values()]
    return [(_as_spreadsheets_need(test), message) for test, message in tests]


def _inner_ranges(provision: Provision[...]) -> Iterator[Requirement]:
    """What the provisions that this one calls would refuse, where its own ranges do not rule that out already."""
    for value, symbol, wanted in provision.body.passed:
        if isinstance(value, ast.Constant):
            continue
        typed = provision.plain.__annotations__.get(value.id, float) if isinstance(value, ast.Name) else float
        own = Quantity("") if typed is float else quantity_of(typed)  # a rule's facts have no range
        ends = [(ast.GtE(), wanted.low)] * (own.low < wanted.low) + [(ast.LtE(), wanted.high)] * (
            own.high > wanted.high
        )
        tests: list[ast.expr] = [ast.Compare(value, [sign], [ast.Constant(end)]) for sign, end in ends]
        if wanted.whole and not own.whole:
            tests.append(ast.Compare(value, [ast.Eq()], [ast.Call(ast.Name("floor"), [value], [])]))
        yield from (Requirement(test, f"{symbol} ({wanted.help}) must be {wanted.expected}") for test in tests)


def _as_spreadsheets_need(expression: ast.expr) -> ast.expr:
    result: ast.expr = _Differences().visit(substitute(expression, {}))
    return result


class _Differences(ast.NodeTransformer):
    """Where a spreadsheet would not do as Python does."""

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        """AND and OR work out every argument, so one that an earlier test protects from failing needs an IF."""
        self.generic_visit(node)
        later = (part for value in node.values[1:] for part in ast.walk(value))
        if not any(isinstance(part, ast.Div | ast.Pow | ast.Call) for part in later):
            return node
        *tests, result = node.values
        for test in reversed(tests):
            either = isinstance(node.op, ast.Or)
            result = ast.IfExp(test, *((ast.Constant(True), result) if either else (result, ast.Constant(False))))
        return result

    def visit_Call(self, node: ast.Call) -> ast.expr:
        """ROUND needs its number of digits."""
        self.generic_visit(node)
        if ast.unparse(node.func) == "round" and len(node.args) == 1:
            node.args.append(ast.Constant(0))
        return node
