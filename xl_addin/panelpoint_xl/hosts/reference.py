"""The reference to the worksheet functions, written from the registry. Every example in it is run."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from panelpoint.provision import Provision
from panelpoint.provision.notation import LATEX, TEXT, Notation, plain_number, show
from panelpoint.quantity import Quantity
from panelpoint_xl.functions.arguments import Choice, Kind, Numbers, Table, Text
from panelpoint_xl.functions.cells import CellError, Scalar, as_text
from panelpoint_xl.functions.function import Equation, Function, Parameter
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.functions.tasks import FAMILIES, FIRST_TEN, PLUMBING_FAMILY, Family, place_of
from panelpoint_xl.headless import evaluate

DIGITS = 6
ROWS_SHOWN = 8  # of a table function's result
_NOISE = 9  # decimals; past them another machine's linear algebra may differ
_ALIKE_SHOWN = 3  # a longer run of numbered arguments of one kind is one row

INDEX, FOLDER = "functions.md", "functions"

_INTRODUCTION = """\
# Worksheet functions

Type any of these in a cell of your own, as you would one of Excel's.

- A bare number is in the unit shown. Text with a unit, such as `7/8"` or `250 MPa`, works wherever a number does.
- An argument in [brackets] may be left out. A blank cell is not the same as leaving it out: it is an error.
- A value outside its range gives `#VALUE!`. Explain Cell, on the ribbon, and `panelpoint eval` give the reason.
- Angles are in degrees. Tension is positive. A resistance is factored, before any system or condition factor.
- A function that has an equation here becomes an ordinary formula in `panelpoint export`.
- Each example's result is the one that the function gave, to six digits.
"""


class _Style(NamedTuple):
    """`page` gives the file that holds a family's functions, as seen from the page that is being written."""

    notation: Notation
    page: Callable[[Family], str]


def reference_pages() -> dict[str, str]:
    """The manual's pages, by their paths: the index, and one for each family, with the equations as mathematics."""
    pages = {INDEX: "\n".join(_index(_Style(LATEX, lambda family: f"{FOLDER}/{family.page}.md")))}
    for family, tasks in _by_task().items():
        lines = _family(family, tasks, _Style(LATEX, lambda family: f"{family.page}.md"))
        pages[f"{FOLDER}/{family.page}.md"] = "\n".join(lines)
    return pages


def reference_markdown() -> str:
    """The same on one page, with the equations as plain text, which needs nothing to display them."""
    style = _Style(TEXT, lambda _: "")
    families = (line for family, tasks in _by_task().items() for line in _family(family, tasks, style))
    return "\n".join([*_index(style), *families])


def _by_task() -> dict[Family, dict[str, list[Function]]]:
    found: dict[str, dict[str, list[Function]]] = defaultdict(lambda: defaultdict(list))
    for function in all_functions():
        family, task = place_of(function)
        found[family.page][task].append(function)
    return {
        family: {task: found[family.page][task] for task in family.tasks if task in found[family.page]}
        for family in (*FAMILIES, PLUMBING_FAMILY)
        if family.page in found
    }


def _index(style: _Style) -> Iterator[str]:
    functions = {function.name: function for function in all_functions()}
    yield from (_INTRODUCTION, "## The ten that most ratings need", "")
    first = (functions[name] for name in FIRST_TEN)
    yield from _table(("Function", "Gives", "Example"), ([_link(f, style), f.help, f"`{f.example}`"] for f in first))
    rating = _link(functions["GUSSET_RF"], style)
    yield from (f"{rating} then gives the rating factor.", "", "## By task", "")
    rows = [[_family_link(family, style), "; ".join(tasks)] for family, tasks in _by_task().items()]
    yield from _table(("Family", "Tasks"), rows[:-1])
    yield from (
        f"{rows[-1][0]} is what the workbooks use to read their own inputs and tables. You need none of it.",
        "",
    )


def _family_link(family: Family, style: _Style) -> str:
    return f"[{family.title}]({style.page(family)})" if style.page(family) else family.title


def _family(family: Family, tasks: dict[str, list[Function]], style: _Style) -> Iterator[str]:
    described: dict[Table, Function] = {}
    yield from (f"# {family.title}", "")
    for task, functions in tasks.items():
        yield from _table((task, "Gives"), ([_link(function, style), function.help] for function in functions))
    for task, functions in tasks.items():
        yield from (f"## {task}", "")
        for function in functions:
            yield from _entry(function, described, style)


def _link(function: Function, style: _Style) -> str:
    return f"[`{function.name}`]({style.page(place_of(function)[0])}#{function.name.lower()})"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (header, ["---"] * len(header), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def _block(lines: Iterable[str], language: str = "text") -> list[str]:
    return [f"```{language}", *lines, "```", ""]


def _entry(function: Function, described: dict[Table, Function], style: _Style) -> Iterator[str]:
    yield from (f"### {function.name}", "", f"`{function.signature}`", "")
    gives = ["The result fills a range: enter it as an array formula."] * function.table
    gives += [f"The result is in {function.unit}."] * bool(function.unit)
    yield from (" ".join([function.help, *gives]), "")
    yield from _arguments(function, described, style)
    if isinstance(function, Equation):
        yield from _equations(function, style.notation)
    yield from _example(function)


def _arguments(function: Function, described: dict[Table, Function], style: _Style) -> Iterator[str]:
    """`described` holds each table whose columns have been listed, and under which function."""
    if not function.parameters:
        return
    header = ["Argument", "Meaning", "Unit", "Valid"]
    if isinstance(function, Equation):
        rows = (
            [f"`{p.name}`", _symbol(p.symbol, style.notation), *_described(p.kind), _default(function, p)]
            for p in function.parameters
        )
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
        yield from (f"The columns of {', '.join(names)} are as in {_link(first, style)}.", "")


def _symbol(symbol: str, notation: Notation) -> str:
    if symbol == Equation.SELECTOR:
        return ""
    return f"$`{LATEX.symbol(symbol)}`$" if notation is LATEX else f"`{notation.symbol(symbol)}`"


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


def _equations(function: Equation, notation: Notation) -> Iterator[str]:
    """Choices that share an equation share its listing, each with its own clause."""
    citations: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for choice, provision in function.variants.items():
        label = f"`{choice}`: " if choice else "Source: "
        if isinstance(provision, str):
            citations[()].append(f"- {label}an error. {provision}.")
        else:
            citations[tuple(_steps(provision, notation))].append(f"- {label}{provision.clause}")
    for steps, cited in sorted(citations.items(), key=lambda item: not item[0]):
        yield from (*cited, "", *steps)


def _steps(provision: Provision[...], notation: Notation) -> Iterator[str]:
    steps = [
        (notation.symbol(own), show(value, notation, notation.symbol), unit)
        for own, value, unit in provision.body.lines
    ]
    if notation is LATEX:
        rows = (f"{symbol} &= {value}" + (rf" && \text{{{unit}}}" if unit else "") for symbol, value, unit in steps)
        yield from _block([r"\begin{aligned}", " \\\\\n".join(rows), r"\end{aligned}"], "math")
    else:
        yield from _block(f"{symbol} = {value}" + (f"   [{unit}]" if unit else "") for symbol, value, unit in steps)
    if reasons := dict.fromkeys(message for _, message in provision.body.requirements):
        yield from (f"It is an error where {'; or where '.join(reasons)}.", "")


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
