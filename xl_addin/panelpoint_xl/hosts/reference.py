"""The reference page of the worksheet functions, written from the registry. Every example on it is run."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from panelpoint.provision import Provision
from panelpoint.provision.notation import TEXT, plain_number, show
from panelpoint.quantity import Quantity
from panelpoint_xl.functions.arguments import Choice, Kind, Numbers, Table, Text
from panelpoint_xl.functions.cells import CellError, Scalar, as_text
from panelpoint_xl.functions.function import Equation, Function, Parameter
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless import evaluate

DIGITS = 6
ROWS_SHOWN = 8  # of a table function's result
_NOISE = 9  # decimals; past them another machine's linear algebra may differ
_ALIKE_SHOWN = 3  # a longer run of numbered arguments of one kind is one row

_INTRODUCTION = """\
# Worksheet functions

This page is generated from the registry by `python scripts/build_reference.py`. Each example's result is the one
that the function gave, to six digits.

- A bare number is in the unit shown. Text with a unit, such as `7/8"` or `250 MPa`, works wherever a number does.
- An argument in [brackets] may be left out. A blank cell is not the same as leaving it out: it is an error.
- A value outside its range gives `#VALUE!`. `PP_WHY` and `panelpoint eval` give the reason.
- Angles are in degrees. Tension is positive.
- A function that has an equation here becomes an ordinary formula in `panelpoint export`.
"""


def reference_markdown() -> str:
    """Every function's signature, units, ranges, equation, clause and example."""
    lines = [_INTRODUCTION]
    described: dict[Table, Function] = {}
    families = [(family, list(members)) for family, members in groupby(all_functions(), _family)]
    lines += _table(("Function", "Gives"), ([_link(f), f.help] for _, members in families for f in members))
    for family, members in families:
        lines += [f"## {family} functions", ""]
        for function in members:
            lines += _entry(function, described)
    return "\n".join(lines)


def _family(function: Function) -> str:
    return function.name.partition("_")[0]


def _link(function: Function) -> str:
    return f"[`{function.name}`](#{function.name.lower()})"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (header, ["---"] * len(header), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def _block(lines: Iterable[str]) -> list[str]:
    return ["```text", *lines, "```", ""]


def _entry(function: Function, described: dict[Table, Function]) -> Iterator[str]:
    yield from (f"### {function.name}", "", f"`{function.signature}`", "")
    gives = ["The result fills a range: enter it as an array formula."] * function.table
    gives += [f"The result is in {function.unit}."] * bool(function.unit)
    yield from (" ".join([function.help, *gives]), "")
    yield from _arguments(function, described)
    if isinstance(function, Equation):
        yield from _equations(function)
    yield from _example(function)


def _arguments(function: Function, described: dict[Table, Function]) -> Iterator[str]:
    """`described` holds each table whose columns have been listed, and under which function."""
    if not function.parameters:
        return
    header = ["Argument", "Meaning", "Unit", "Valid"]
    if isinstance(function, Equation):
        rows = ([f"`{p.name}`", _symbol(p), *_described(p.kind), _default(function, p)] for p in function.parameters)
        yield from _table([header[0], "Symbol", *header[1:], "If left out"], rows)
        return
    listed = []
    for _, group in groupby(function.parameters, lambda p: (re.sub(r"\d+$", "", p.name), type(p.kind))):
        alike = list(group)
        if len(alike) > _ALIKE_SHOWN:
            meaning, *rest = _described(alike[0].kind)
            listed.append([f"`{alike[0].name}` to `{alike[-1].name}`", f"{meaning}, and so on", *rest])
        else:
            listed += [[f"`{p.name}`", *_described(p.kind)] for p in alike]
    yield from _table(header, listed)
    repeated = defaultdict(list)
    for name, kind, _, _ in function.parameters:
        if isinstance(kind, Table) and described.setdefault(kind, function) is not function:
            repeated[described[kind]].append(f"`{name}`")
        elif isinstance(kind, Table):
            columns = ([f"[{c.name}]" if c.optional else c.name, *_described(c.kind)] for c in kind.columns)
            yield from _table([f"Column of `{name}`", *header[1:]], columns)
    for first, names in repeated.items():
        yield from (f"The columns of {', '.join(names)} are as in {_link(first)}.", "")


def _symbol(parameter: Parameter) -> str:
    return "" if parameter.symbol == Equation.SELECTOR else f"`{TEXT.symbol(parameter.symbol)}`"


def _described(kind: Kind) -> list[str]:
    """An argument's meaning, unit and valid values."""
    if isinstance(kind, Quantity):
        return [kind.help, kind.unit, kind._replace(unit="").expected]
    if isinstance(kind, Numbers):
        return [kind.help, *_described(kind.quantity)[1:]]
    if isinstance(kind, Choice):
        return [kind.help, "", ", ".join(f"`{option}`" for option in kind.options)]
    if isinstance(kind, Table):
        return [kind.help, "", "rows without headers" + (", or none" if kind.may_be_empty else "")]
    return [kind.help, "", "text" if isinstance(kind, Text) else ""]


def _default(function: Equation, parameter: Parameter) -> str:
    if not parameter.optional:
        return "required"
    choices: dict[str, list[str]] = defaultdict(list)
    for choice, provision in function.variants.items():
        if isinstance(provision, Provision):
            default = provision.defaults.get(parameter.symbol)
            lacking = "required" if parameter.symbol in provision.symbols else "not used"
            choices[lacking if default is None else plain_number(default, DIGITS)].append(choice)
    if len(choices) == 1:
        return next(iter(choices))
    return "; ".join(f"{', '.join(names)}: {default}" for default, names in choices.items())


def _equations(function: Equation) -> Iterator[str]:
    """Choices that share an equation share its listing, each with its own clause."""
    citations: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for choice, provision in function.variants.items():
        label = f"`{choice}`: " if choice else "Source: "
        if isinstance(provision, str):
            citations[()].append(f"- {label}an error. {provision}.")
        else:
            citations[tuple(_steps(provision))].append(f"- {label}{provision.clause}")
    for steps, cited in sorted(citations.items(), key=lambda item: not item[0]):
        yield from (*cited, "", *(_block(steps) if steps else ()))


def _steps(provision: Provision[...]) -> Iterator[str]:
    for symbol, expression, unit in provision.body.lines:
        yield f"{TEXT.symbol(symbol)} = {show(expression, TEXT, TEXT.symbol)}" + (f"   [{unit}]" if unit else "")
    for test, message in provision.body.requirements:
        yield f"An error unless {show(test, TEXT, TEXT.symbol)}: {message}"


def _example(function: Function) -> Iterator[str]:
    result = evaluate(function.example)
    if isinstance(result, CellError):
        raise ValueError(f"the example of {function.name} fails: {result.reason or result.code}")
    yield from ("Example:", "")
    if not isinstance(result, list):
        yield from _block([function.example, f"{_shown(result)} {function.unit}".rstrip()])
        return
    rows = [[_shown(cell) for cell in row] for row in result[:ROWS_SHOWN]]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
    more = [f"({len(result)} rows in all)"] * (len(result) > ROWS_SHOWN)
    yield from _block([function.example, *lines, *more])


def _shown(value: Scalar) -> str:
    return plain_number(round(value, _NOISE), DIGITS) if isinstance(value, float) else as_text(value)
