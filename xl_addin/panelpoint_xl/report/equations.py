"""Equations as symbols = numbers = result: from the engine's working, or from the calls that a cell made."""

import ast
import math
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace

from panelpoint.provision.body import symbols_in
from panelpoint.provision.maths import COUNT_DIGITS
from panelpoint.provision.notation import TYPST, plain_number, show
from panelpoint.provision.trace import DIGITS, Cited, Step, value_of
from panelpoint.quantity import Quantity
from panelpoint.working import Line
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.arguments import Table
from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, as_text
from panelpoint_xl.functions.function import Equation, Parameter
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.report.content import Glossary, Math, Statement
from panelpoint_xl.report.reading import Reading, applies
from panelpoint_xl.report.wording import in_numbers
from panelpoint_xl.templates.kit.blocks import shown_unit

# Typst breaks a line only at an operator, and never inside a fraction or a root.
_FLAT = TYPST._replace(signs={**TYPST.signs, "/": 'class("binary",slash)'}, fraction="")
_BREAKS = {", ": ' class("binary", \\,) ', "sqrt(": '"sqrt"('}
_MULTIPLIES_OUT, _MOST_DIGITS = 1e-4, 14  # how near to its result a line's printed numbers must come
HALF_UP = 1 + 1e-15  # rounds a half up, as by hand
_ALLOWANCE = 1e-6  # the most that an equation adds so that round-off cannot drop a whole number
_ROUND_OFF = 1e-10  # a smaller number is printed as 0


def _math(expression: ast.expr, leaf: Callable[[str], str], lead: str = "", times: str = "dot") -> Math:
    notations = TYPST if _stacks(expression) else _FLAT, _FLAT
    stacked, flat = (show(expression, notation, leaf).replace(" dot ", f" {times} ") for notation in notations)
    for old, new in _BREAKS.items():
        flat = flat.replace(old, new)
    return Math(lead + stacked, lead + flat)


def _operations(expression: ast.expr, kind: type[ast.operator]) -> list[ast.BinOp]:
    return [node for node in ast.walk(expression) if isinstance(node, ast.BinOp) and isinstance(node.op, kind)]


def _stacks(expression: ast.expr) -> bool:
    """Whether its fractions are set above and below the line.

    One inside another would be too small to read. One number over another needs no second line, but for a / b × c.
    """
    quotients = _operations(expression, ast.Div)
    if any(len(_operations(node, ast.Div)) > 1 for node in quotients):
        return False
    compound = any(
        not isinstance(side, ast.Name | ast.Constant) for node in quotients for side in (node.left, node.right)
    )
    return compound or any(node.left in quotients for node in _operations(expression, ast.Mult))


def symbol_of(name: str) -> Math:
    if not (name.isascii() and name.isidentifier()):
        raise ValueError(f"{name!r} is not a symbol")
    return Math(*[TYPST.symbol(name)] * 2)


def _number(value: float, digits: int = DIGITS) -> str:
    return TYPST.number(0.0 if abs(value) < _ROUND_OFF else value * HALF_UP, digits)


def _result(value: float, unit: str) -> str:
    return f"= {_number(value)}" + (f' thin "{shown_unit(unit)}"' if unit else "")


def equal_to(line: Line, stop: str = "", *, strong: bool = True) -> Math:
    """A line's symbol and value alone."""
    result = _result(line.value, line.unit) + (f'"{stop}"' if stop else "")
    return Math(*[f"{symbol_of(line.symbol).stacked} {f'bold({result})' if strong else result}"] * 2)


def _in_numbers(expression: ast.expr, values: dict[str, float], lead: str = "") -> Math:
    """With as many figures as it takes to give the result: more, where two numbers nearly cancel."""
    exact, digits = value_of(expression, values), DIGITS
    while digits < _MOST_DIGITS:
        rounded = {name: float(plain_number(value * HALF_UP, digits)) for name, value in values.items()}
        with suppress(ArithmeticError, ValueError, TypeError):
            if math.isclose(value_of(expression, rounded), exact, rel_tol=_MULTIPLIES_OUT, abs_tol=_ROUND_OFF):
                break
        digits += 1
    return _math(expression, lambda name: _number(values[name], digits), lead, "times")


class _Tidy(ast.NodeTransformer):
    """Drops what only clears round-off, a factor of exactly 1, and each term that an `absent` argument makes zero."""

    def __init__(self, absent: Collection[str]) -> None:
        self.absent = absent

    def _vanishes(self, node: ast.expr) -> bool:
        match node:
            case ast.BinOp(left, ast.Mult(), right):
                return self._vanishes(left) or self._vanishes(right)
            case ast.Constant(float() as allowance):
                return 0 < allowance <= _ALLOWANCE
        return isinstance(node, ast.Name) and node.id in self.absent

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        kept: ast.AST | None = None
        if isinstance(node.op, ast.Add | ast.Sub) and self._vanishes(node.right):
            kept = self.visit(node.left)
        elif isinstance(node.op, ast.Add) and self._vanishes(node.left):
            kept = self.visit(node.right)
        match tidy := kept or self.generic_visit(node):
            case ast.BinOp(left, ast.Mult() | ast.Div(), ast.Constant(1)):
                return left
        return tidy

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(ast.Name("round"), [inner, ast.Constant(int() as places)]) if places >= COUNT_DIGITS:
                return self.generic_visit(inner)
        return self.generic_visit(node)


def _step(values: dict[str, float], step: Step, names: Mapping[str, str]) -> Iterator[Statement]:
    """`names` has the symbols that are printed under another name."""

    def in_symbols(expression: ast.expr, lead: str = "") -> Math:
        return _math(expression, lambda name: symbol_of(names.get(name, name)).stacked, lead)

    if step.conditions:
        parts: list[Math | str] = []
        for test in dict.fromkeys(map(ast.unparse, step.conditions)):
            held = ast.parse(test, mode="eval").body
            parts += ["; and " if parts else "Since ", in_symbols(held), ", that is ", _in_numbers(held, values)]
        yield Statement([*parts, ":"], remark=True)
    expression, symbol = step.expression, symbol_of(names.get(step.symbol, step.symbol))
    forms = dict.fromkeys((in_symbols(expression, "= "), _in_numbers(expression, values, "= ")))
    before = [form for form in forms if form.stacked not in (_result(step.value, ""), f"= {symbol.stacked}")]
    chosen = dict.fromkeys(Math(*[in_symbols(own).flat] * 2) for own in step.governing)
    after: list[Math | str] = [part for maths in chosen for part in (" and ", maths)]
    after = [*after[1:], " governs" if len(chosen) == 1 else " govern"] if chosen else []
    yield Statement([symbol, *before, Math(*[f"bold({_result(step.value, step.unit)})"] * 2)], after=after)


def _tidied(step: Step, absent: Collection[str] = ()) -> Step:
    expression = _Tidy(absent).visit(deepcopy(step.expression))
    left = {ast.dump(node) for node in ast.walk(expression)}
    return replace(step, expression=expression, governing=tuple(own for own in step.governing if ast.dump(own) in left))


def _traced(line: Line) -> tuple[dict[str, float], list[Step]]:
    values, steps = line.traced()
    defaults = line.provision.defaults if line.provision else {}
    absent = [name for name, usual in defaults.items() if usual == values[name] == 0 and name not in line.sources]
    return values, [_tidied(step, absent) for step in steps]


def statements(line: Line) -> Iterator[Statement]:
    """The steps of one line of an engine's working, in the symbols of the lines before it."""
    values, steps = _traced(line)
    names = {name: source.symbol for name, source in line.sources.items()} | {steps[-1].symbol: line.symbol}
    for step in steps:
        yield from _step(values, step, names)


def symbols_printed(line: Line) -> set[str]:
    """Those of a line's equation that are in the branches that it took."""
    return {
        name for step in _traced(line)[1] for part in (step.expression, *step.conditions) for name in symbols_in(part)
    }


def _argument(parameter: Parameter, given: Argument) -> str:
    if isinstance(given, list):
        if len(given) > 1 or len(given[0]) > 1:
            rows = [row for row in given if any(map(applies, row))]
            across = len(given) == 1 and not isinstance(parameter.kind, Table)
            count, noun = (sum(map(applies, given[0])), "value") if across else (len(rows), "row")
            return f"{parameter.name}: {count} {noun}{'s' * (count != 1)}" if count else ""
        given = given[0][0]
    assert given is not OMITTED
    if not isinstance(given, float):
        return f"{parameter.name} = {as_text(given) or 'blank'}"
    unit = shown_unit(parameter.kind.unit) if isinstance(parameter.kind, Quantity) else ""
    return f"{parameter.name} = {plain_number(given, DIGITS)} {unit}".rstrip()


def _described(call: Call) -> Statement:
    """A call that is not one equation, such as a solver or a search, or one that failed."""
    given = zip(call.function.parameters, call.arguments, strict=False)
    arguments = "; ".join(filter(None, (_argument(parameter, v) for parameter, v in given if v is not OMITTED)))
    if isinstance(call.result, CellError):
        outcome = f"gives the error {call.result.code}: {call.result.reason or 'an argument is an error'}"
    elif isinstance(call.result, list):
        outcome = "gives a table"
    elif isinstance(call.result, float):
        outcome = f"gives {plain_number(call.result, DIGITS)} {shown_unit(call.function.unit)}".rstrip()
    else:
        outcome = f"gives {as_text(call.result)}"
    return Statement([f"{call.function.name} ({arguments}) {outcome}"])


def is_equation(call: Call) -> bool:
    return isinstance(call.function, Equation) and not isinstance(call.result, CellError)


class Workings:
    """One cell's working. `sources` has the title and clause of each equation or function in it."""

    def __init__(self, reading: Reading, cell: Cell, unit: str = "") -> None:
        self.statements: list[Statement] = []
        self.sources: dict[tuple[str, str], None] = {}
        calls = reading.calls[cell]
        for call in calls:
            if is_equation(call) and (trace := call.function.trace(call.arguments)):
                source = trace.provision.title, trace.provision.clause
                reading.cited[source] = trace.provision
                self.statements += (
                    statement for step in trace.steps for statement in _step(trace.values, _tidied(step), {})
                )
            else:
                source = call.function.help, ""
                self.statements.append(_described(call))
            self.sources[source] = None
        last = calls[-1].result
        if last != reading.value(cell) and not isinstance(last, list | CellError):
            value, sums = reading.value(cell), in_numbers(reading, cell)
            given = f"{plain_number(value, DIGITS)} {shown_unit(unit)}" if isinstance(value, float) else as_text(value)
            lead = f"The cell then takes {sums} =" if sums else "From this, the cell's formula gives"
            self.statements.append(Statement([f"{lead} {given.strip()}"]))

    @property
    def about(self) -> str:
        return " ".join(dict.fromkeys(title for title, _ in self.sources))

    @property
    def clause(self) -> str:
        return "; ".join(dict.fromkeys(clause for _, clause in self.sources if clause))


def glossary(provision: Cited) -> Glossary:
    meanings = [
        (
            symbol_of(symbol),
            f"{quantity.help} ({shown_unit(quantity.unit)})" if quantity.unit else quantity.help,
        )
        for symbol, quantity in provision.quantities.items()
    ]
    return Glossary(provision.title, provision.clause, meanings)
