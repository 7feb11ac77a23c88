"""The equations that are plain arithmetic, printed as VBA, so that an area or a stress costs no trip to Python.

One qualifies if it has no choice of method and uses only +, -, *, /, whole powers, comparisons, min, max and abs.
The VBA gives a result only for plain numbers that pass every check, and leaves all else to Python.
"""

import ast
import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import reduce

from panelpoint.provision import Provision
from panelpoint.quantity import Quantity
from panelpoint_xl.functions.function import Equation, Function

_OPERATORS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.And: "And", ast.Or: "Or"}
_OPERATORS |= {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "=", ast.NotEq: "<>"}
_EXTREMES = {"min": "PanelPointLesser", "max": "PanelPointGreater"}
_LONGEST = 900  # characters of an expression; a line of VBA holds 1,023


class _NotPlain(Exception):
    pass


def procedures(functions: Sequence[Function]) -> dict[str, list[str]]:
    """The lines of VBA for each function that qualifies, by its name."""
    found = {}
    for function in functions:
        if isinstance(function, Equation) and isinstance(provision := function.variants.get(""), Provision):
            with suppress(_NotPlain):
                found[function.name] = list(_procedure(function, provision))
    return found


def source(functions: Sequence[Function]) -> str:
    written = procedures(functions)
    lines = ["Public Function PanelPointWorkedOut(ByVal functionName As String, values As Variant) As Variant"]
    lines += ["    Select Case functionName"]
    for name in written:
        lines += [f'    Case "{name}"', f"        PanelPointWorkedOut = Plain_{name}(values)"]
    lines += ["    End Select", "End Function", ""]
    return "\n".join([*lines, *(line for procedure in written.values() for line in procedure)])


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _procedure(function: Equation, provision: Provision[...]) -> Iterator[str]:
    """VBA ignores case, in which symbols may differ, so each gets a number as well."""
    symbols = dict.fromkeys([*provision.symbols, *(line.symbol for line in provision.body.lines)])
    names = {symbol: f"x{number}_{symbol}".rstrip("_") for number, symbol in enumerate(symbols)}
    called = map(provision.plain.__globals__.get, provision.plain.__code__.co_names)
    if not all(map(str.isascii, symbols)) or any(isinstance(other, Provision) for other in called):
        raise _NotPlain  # a provision that is called has ranges of its own
    yield f"Private Function Plain_{function.name}(values As Variant) As Variant"
    yield from (f"    Dim {name} As Double" for name in names.values())
    yield from (f"    {names[symbol]} = {_double(value)}" for symbol, value in provision.defaults.items())
    for position, (_, kind, optional, symbol) in enumerate(function.parameters):
        assert isinstance(kind, Quantity)
        checks = f"{_double(kind.low)}, {_double(kind.high)}, {kind.whole}, {optional and symbol in provision.defaults}"
        yield f"    If Not PanelPointTaken(values, {position}, {checks}, {names[symbol]}) Then Exit Function"
    for symbol, expression, _ in provision.body.lines:
        yield f"    {names[symbol]} = {_number(expression, names)}"
    for test, _ in provision.body.requirements:
        yield f"    If Not {_test(test, names)} Then Exit Function"
    yield from (f"    Plain_{function.name} = {names[provision.body.lines[-1].symbol]}", "End Function", "")


def _double(value: float) -> str:
    """Without its mark, a whole number would be a 16-bit integer."""
    text = repr(float(value)).upper().replace(".0E", "E")
    text = text.removesuffix(".0") + "#" if text.endswith(".0") else text
    return f"({text})" if text.startswith("-") else text


def _number(node: ast.expr, names: Mapping[str, str]) -> str:
    """Every operation is bracketed, so VBA's order of precedence does not matter."""
    match node:
        case ast.Constant(int() | float() as value):
            text = _double(value)
        case ast.Name(symbol) if symbol in names:
            text = names[symbol]
        case ast.UnaryOp(ast.USub(), operand):
            text = f"(-{_number(operand, names)})"
        case ast.BinOp(left, ast.Pow(), ast.Constant(int() as power)):
            text = f"({_number(left, names)} ^ {_double(power)})"
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            text = f"({_number(left, names)} {_OPERATORS[type(op)]} {_number(right, names)})"
        case ast.Call(ast.Name("abs"), [operand], []):
            text = f"Abs({_number(operand, names)})"
        case ast.Call(ast.Name(name), operands, []) if name in _EXTREMES:
            text = reduce(lambda a, b: f"{_EXTREMES[name]}({a}, {b})", (_number(x, names) for x in operands))
        case ast.IfExp(test, a, b):  # IIf works out both; if the unused one fails, Python is asked
            text = f"IIf({_test(test, names)}, {_number(a, names)}, {_number(b, names)})"
        case _:
            raise _NotPlain
    if len(text) > _LONGEST:
        raise _NotPlain
    return text


def _test(node: ast.expr, names: Mapping[str, str]) -> str:
    """A test never stands for a number, since True is -1 in VBA."""
    match node:
        case ast.Compare(left, [op], [right]) if type(op) in _OPERATORS:
            return f"({_number(left, names)} {_OPERATORS[type(op)]} {_number(right, names)})"
        case ast.BoolOp(op, tests):
            return "(" + f" {_OPERATORS[type(op)]} ".join(_test(test, names) for test in tests) + ")"
    raise _NotPlain
