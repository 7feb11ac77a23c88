"""Print an expression as plain text, Typst or LaTeX math, or a native formula. Brackets come from the tree alone."""

import ast
from collections.abc import Callable, Mapping
from typing import NamedTuple

from panelpoint.provision.maths import COUNT_DIGITS

# How tightly a printed piece binds.
LOOSE, LOGIC, COMPARISON, SUM, PRODUCT, FRACTION, POWER, ATOM = range(8)

_RANKS: dict[type, int] = {ast.Add: SUM, ast.Sub: SUM, ast.Mult: PRODUCT, ast.Div: PRODUCT, ast.Pow: POWER}
_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_SIGNS |= {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "=", ast.NotEq: "<>"}
_GREEK = {
    *("alpha", "beta", "gamma", "delta", "epsilon", "eta", "theta", "kappa", "lambda", "mu", "nu", "pi"),
    *("rho", "sigma", "tau", "phi", "psi", "omega", "Delta", "Omega", "Sigma"),
}

# A function's form in text, in Typst, in a native formula and in LaTeX.
FUNCTIONS = {
    "min": ("min({})", "min({})", "MIN({})", r"\min\left({}\right)"),
    "max": ("max({})", "max({})", "MAX({})", r"\max\left({}\right)"),
    "abs": ("abs({})", "abs({})", "ABS({})", r"\left|{}\right|"),
    "round": ("round({})", 'op("round")({})', "ROUND({})", r"\mathrm{{round}}\left({}\right)"),
    "sqrt": ("sqrt({})", "sqrt({})", "SQRT({})", r"\sqrt{{{}}}"),
    "ceil": ("ceil({})", "ceil({})", f"(-INT(-ROUND({{}},{COUNT_DIGITS})))", r"\left\lceil {} \right\rceil"),
    "floor": ("floor({})", "floor({})", f"INT(ROUND({{}},{COUNT_DIGITS}))", r"\left\lfloor {} \right\rfloor"),
    "sin_deg": ("sin({})", "sin({})", "SIN(RADIANS({}))", r"\sin\left({}\right)"),
    "cos_deg": ("cos({})", "cos({})", "COS(RADIANS({}))", r"\cos\left({}\right)"),
    "tan_deg": ("tan({})", "tan({})", "TAN(RADIANS({}))", r"\tan\left({}\right)"),
    "atan_deg": ("atan({})", "arctan({})", "DEGREES(ATAN({}))", r"\arctan\left({}\right)"),
}


def plain_number(value: float, digits: int = 15) -> str:
    """`value` to so many significant digits, never dropping digits before the point."""
    whole_digits = len(f"{abs(value):.0f}")
    return f"{value + 0.0:.{max(digits, min(whole_digits, 15))}g}"


def _typst_number(value: float, digits: int = 15) -> str:
    mantissa, _, exponent = plain_number(value, digits).partition("e")
    return f"({mantissa} times 10^({int(exponent)}))" if exponent else mantissa


def _typst_symbol(name: str) -> str:
    head, *tail = [part if len(part) == 1 or part in _GREEK else f'"{part}"' for part in name.split("_") if part]
    return head + (f"_({' '.join(tail)})" if tail else "")


def _latex_symbol(name: str) -> str:
    head, *tail = [
        rf"\{part}" if part in _GREEK else part if len(part) == 1 else rf"\mathrm{{{part}}}"
        for part in name.split("_")
        if part
    ]
    return head + (f"_{{{','.join(tail)}}}" if tail else "")


def _latex_number(value: float, digits: int = 15) -> str:
    mantissa, _, exponent = plain_number(value, min(digits, 8)).partition("e")
    return rf"({mantissa} \times 10^{{{int(exponent)}}})" if exponent else mantissa


class Notation(NamedTuple):
    column: int  # of FUNCTIONS
    symbol: Callable[[str], str]
    number: Callable[[float, int], str]
    signs: Mapping[str, str]
    choice: str
    pi: str
    fraction: str = ""  # these two, where the notation sets them above and below the line
    exponent: str = ""
    brackets: str = "({})"


TEXT = Notation(0, lambda name: name.rstrip("_"), plain_number, {}, "{a} if {test} else {b}", "pi")
TYPST = Notation(
    1,
    _typst_symbol,
    _typst_number,
    {"*": "dot", "<>": "!=", "and": '"and"', "or": '"or"'},
    'cases({a} & quad "if" {test}, {b} & quad "otherwise")',
    "pi",
    "frac({}, {})",
    "({})",
)
LATEX = Notation(
    3,
    _latex_symbol,
    _latex_number,
    {"*": r"\cdot", "<=": r"\le", ">=": r"\ge", "<>": r"\ne", "and": r"\text{ and }", "or": r"\text{ or }"},
    r"\begin{{cases}} {a} & \text{{if }} {test} \\ {b} & \text{{otherwise}} \end{{cases}}",
    r"\pi",
    r"\frac{{{}}}{{{}}}",
    "{{{}}}",
    r"\left({}\right)",
)
NATIVE = Notation(2, str, lambda value, _: repr(value).upper().removesuffix(".0"), {}, "IF({test},{a},{b})", "PI()")


def show(expression: ast.expr, notation: Notation, leaf: Callable[[str], str], need: int = LOOSE) -> str:
    """Print `expression`, with `leaf` giving what stands for each symbol: its name, number or cell."""
    text, rank = _piece(expression, notation, leaf)
    return notation.brackets.format(text) if rank < need else text


def _piece(node: ast.expr, notation: Notation, leaf: Callable[[str], str]) -> tuple[str, int]:
    def sub(part: ast.expr, need: int = LOOSE) -> str:
        return show(part, notation, leaf, need)

    def atom(text: str) -> tuple[str, int]:
        return text, LOOSE if text.startswith("-") else ATOM

    gap = "" if notation is NATIVE else " "
    match node:
        case ast.Constant(int() | float() as value):
            return atom(notation.number(value, 15))
        case ast.Name("pi"):
            return notation.pi, ATOM
        case ast.Name(name):
            return atom(leaf(name))
        case ast.UnaryOp(ast.USub(), operand):
            return "-" + sub(operand, ATOM), LOOSE  # a spreadsheet reads -a^2 as (-a)^2
        case ast.BinOp(left, ast.Div(), right) if notation.fraction:
            return notation.fraction.format(sub(left), sub(right)), FRACTION
        case ast.BinOp(left, ast.Pow(), right):
            exponent = notation.exponent.format(sub(right)) if notation.exponent else sub(right, ATOM)
            return f"{sub(left, ATOM)}^{exponent}", POWER
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if type(op) in _SIGNS:
            sign, rank = _SIGNS[type(op)], _RANKS.get(type(op), COMPARISON)
            return gap.join([sub(left, rank), notation.signs.get(sign, sign), sub(right, rank + 1)]), rank
        case ast.BoolOp(op, values):
            word = type(op).__name__.lower()
            if notation is NATIVE:
                return f"{word.upper()}({','.join(map(sub, values))})", ATOM
            return f" {notation.signs.get(word, word)} ".join(sub(v, COMPARISON) for v in values), LOGIC
        case ast.Call(ast.Name(name), args, []) if name in FUNCTIONS:
            return FUNCTIONS[name][notation.column].format(f",{gap}".join(map(sub, args))), ATOM
        case ast.IfExp(test, a, b):
            need = LOGIC if notation is TEXT else LOOSE
            text = notation.choice.format(test=sub(test, need), a=sub(a, need), b=sub(b, need))
            return text, LOOSE if notation is TEXT else ATOM
    raise SyntaxError(f"cannot print `{ast.unparse(node)}`")
