"""A provision's calculation, step by step, with the branch that governed."""

import ast
from dataclasses import dataclass
from typing import Protocol

from panelpoint.provision import maths
from panelpoint.provision.body import Written
from panelpoint.provision.notation import TEXT, Notation, plain_number, show
from panelpoint.quantity import Quantity

DIGITS = 5
_OPPOSITE: dict[type, type[ast.cmpop]] = {ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.LtE: ast.Gt}
_OPPOSITE |= {ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}


class Cited(Written, Protocol):
    """A provision, as far as printing its calculation needs to know it."""

    clause: str

    @property
    def title(self) -> str: ...

    @property
    def quantities(self) -> dict[str, Quantity]: ...

    def compute(self, values: list[float]) -> float: ...


@dataclass(frozen=True)
class Step:
    """One line of a calculation. Where the equation branches, `expression` is the branch that was taken."""

    symbol: str
    expression: ast.expr
    value: float
    unit: str
    conditions: tuple[ast.expr, ...]  # what held, for this branch to be taken
    governing: tuple[ast.expr, ...]  # the argument that each min or max chose


@dataclass(frozen=True)
class Trace:
    provision: Cited
    values: dict[str, float]  # of the arguments and of every step
    steps: tuple[Step, ...]

    @property
    def result(self) -> float:
        return self.steps[-1].value

    def symbolic(self, expression: ast.expr, notation: Notation = TEXT) -> str:
        return show(expression, notation, notation.symbol)

    def numeric(self, expression: ast.expr, notation: Notation = TEXT, digits: int = DIGITS) -> str:
        return show(expression, notation, lambda name: notation.number(self.values[name], digits))

    def __str__(self) -> str:
        lines = [f"{self.provision.title} [{self.provision.clause}]"]
        for step in self.steps:
            lines += [f"  since {self.symbolic(c)}: {self.numeric(c)}" for c in step.conditions]
            forms = [self.symbolic(step.expression), self.numeric(step.expression)]
            forms = list(dict.fromkeys([TEXT.symbol(step.symbol), *forms, plain_number(step.value, DIGITS)]))
            lines.append(f"  {' = '.join(forms)} {step.unit}".rstrip())
            lines += [f"    {self.symbolic(chosen)} governs" for chosen in step.governing]
        return "\n".join(lines)


def trace(provision: Cited, arguments: list[float]) -> Trace:
    """Trace a call whose arguments have been checked."""
    expected = provision.compute(arguments)
    values = dict(zip(provision.symbols, arguments, strict=True))
    steps = []
    for symbol, expression, unit in provision.body.lines:
        steps.append(step_of(symbol, expression, unit, values))
        values[symbol] = steps[-1].value
    if steps[-1].value != expected:
        raise AssertionError(f"the printed form of {provision.name} differs from the computed one")
    return Trace(provision, values, tuple(steps))


def step_of(symbol: str, expression: ast.expr, unit: str, values: dict[str, float]) -> Step:
    conditions: list[ast.expr] = []
    taken = _branch_taken(expression, values, conditions)
    return Step(symbol, taken, float(value_of(taken, values)), unit, tuple(conditions), _chosen(taken, values))


def value_of(expression: ast.expr, values: dict[str, float]) -> float:
    code = compile(ast.fix_missing_locations(ast.Expression(expression)), "<provision>", "eval")
    result: float = eval(code, vars(maths), values)
    return result


def _branch_taken(node: ast.expr, values: dict[str, float], conditions: list[ast.expr]) -> ast.expr:
    def taken(part: ast.expr) -> ast.expr:
        return _branch_taken(part, values, conditions)

    match node:
        case ast.IfExp(test, a, b):
            holds = value_of(test, values)
            conditions.append(test if holds else _negated(test))
            return taken(a if holds else b)
        case ast.BinOp(left, op, right):
            return ast.BinOp(taken(left), op, taken(right))
        case ast.Call(function, args):
            return ast.Call(function, [taken(arg) for arg in args], [])
    return node


def _negated(test: ast.expr) -> ast.expr:
    if isinstance(test, ast.BoolOp):
        return ast.BoolOp(ast.Or() if isinstance(test.op, ast.And) else ast.And(), [*map(_negated, test.values)])
    assert isinstance(test, ast.Compare)
    return ast.Compare(test.left, [_OPPOSITE[type(test.ops[0])]()], test.comparators)


def _chosen(node: ast.expr, values: dict[str, float]) -> tuple[ast.expr, ...]:
    match node:
        case ast.Call(ast.Name("min" | "max" as name), args):
            winner = (min if name == "min" else max)(args, key=lambda arg: value_of(arg, values))
            return _chosen(winner, values) if isinstance(winner, ast.Call) and _chosen(winner, values) else (winner,)
        case ast.Call(_, args):
            return tuple(chosen for arg in args for chosen in _chosen(arg, values))
        case ast.BinOp(left, _, right):
            return _chosen(left, values) + _chosen(right, values)
    return ()
