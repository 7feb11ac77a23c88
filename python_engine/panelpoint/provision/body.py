"""Read a provision's source into the lines that are printed and exported."""

import ast
import copy
import inspect
import textwrap
from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol, runtime_checkable

from panelpoint.provision.notation import FUNCTIONS, TEXT, show
from panelpoint.quantity import Quantity, quantity_of


class Line(NamedTuple):
    symbol: str
    expression: ast.expr
    unit: str


class Requirement(NamedTuple):
    test: ast.expr
    message: str


class Passed(NamedTuple):
    """An argument of a call to another provision, which checks its range."""

    expression: ast.expr
    symbol: str
    quantity: Quantity


class Body(NamedTuple):
    """Named constants stand as their numbers, and calls to other provisions as those provisions' lines."""

    lines: list[Line]
    requirements: list[Requirement]
    passed: list[Passed] = []  # noqa: RUF012 - a body that is being read is given its own

    def inlined(self, expression: ast.expr) -> ast.expr:
        """`expression` in terms of the provision's arguments alone."""
        for line in reversed(self.lines):
            expression = substitute(expression, {line.symbol: line.expression})
        return expression

    def arguments_behind(self, message: str) -> set[str]:
        tests = [self.inlined(test) for test, text in self.requirements if text == message]
        return {symbol for test in tests for symbol in symbols_in(test)}


@runtime_checkable
class Written(Protocol):
    """A provision, as far as reading its source needs to know it."""

    name: str
    symbols: tuple[str, ...]
    defaults: dict[str, float]
    plain: Callable[..., float]

    @property
    def body(self) -> Body: ...

    @property
    def quantities(self) -> dict[str, Quantity]: ...


def symbols_in(expression: ast.expr) -> set[str]:
    return {node.id for node in ast.walk(expression) if isinstance(node, ast.Name)} - {"pi", *FUNCTIONS}


def substitute(expression: ast.expr, meanings: Mapping[str, ast.expr]) -> ast.expr:
    class Substitute(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.expr:
            return meanings.get(node.id, node)

    result: ast.expr = Substitute().visit(copy.deepcopy(expression))
    return result


def read_body(provision: Written) -> Body:
    definition = ast.parse(textwrap.dedent(inspect.getsource(provision.plain))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    scope = provision.plain.__globals__
    *statements, last = definition.body[1 if ast.get_docstring(definition) else 0 :]
    body, known = Body([], [], []), set(provision.symbols)

    def resolved(expression: ast.expr) -> ast.expr:
        constants = {name: ast.Constant(scope.get(name)) for name in symbols_in(expression) - known}
        expression = substitute(expression, constants)
        show(expression, TEXT, str)  # refuses what cannot be printed
        return expression

    for statement in statements:
        match statement:
            case ast.Expr(ast.Call(ast.Name("require"), [test, message])):
                body.requirements.append(Requirement(resolved(test), eval(ast.unparse(message), scope)))
            case ast.AnnAssign(ast.Name(symbol), annotation, ast.expr() as value) if symbol not in known:
                unit = quantity_of(eval(ast.unparse(annotation), scope)).unit
                called = eval(ast.unparse(value.func), scope) if isinstance(value, ast.Call) else None
                if isinstance(value, ast.Call) and isinstance(called, Written):
                    given = dict(zip(called.symbols, map(resolved, value.args), strict=False))
                    given |= {str(keyword.arg): resolved(keyword.value) for keyword in value.keywords}
                    _splice_in(body, called, given, symbol, known)
                    body.lines[-1] = body.lines[-1]._replace(unit=unit)  # a curve may serve loads and stresses
                else:
                    body.lines.append(Line(symbol, resolved(value), unit))
                known.update(line.symbol for line in body.lines)
            case _:
                raise SyntaxError(f"{provision.name}: cannot print `{ast.unparse(statement)}`")
    if not body.lines or ast.unparse(last) != f"return {body.lines[-1].symbol}":
        raise SyntaxError(f"{provision.name}: must end by returning its last symbol")
    return body


def _splice_in(body: Body, called: Written, given: dict[str, ast.expr], result: str, known: set[str]) -> None:
    meanings: dict[str, ast.expr] = {name: ast.Constant(value) for name, value in called.defaults.items()}
    meanings |= given
    body.passed.extend(Passed(value, symbol, called.quantities[symbol]) for symbol, value in given.items())
    taken = {*known, result}
    for line in called.body.lines:
        symbol = result if line is called.body.lines[-1] else line.symbol
        while line is not called.body.lines[-1] and symbol in taken:
            symbol += "_2"
        taken.add(symbol)
        body.lines.append(Line(symbol, substitute(line.expression, meanings), line.unit))
        meanings[line.symbol] = ast.Name(symbol, ast.Load())
    body.requirements.extend(
        Requirement(substitute(test, meanings), message) for test, message in called.body.requirements
    )
    body.passed.extend(own._replace(expression=substitute(own.expression, meanings)) for own in called.body.passed)
