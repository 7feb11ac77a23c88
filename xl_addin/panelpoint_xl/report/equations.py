"""The calls that a cell made, as lines of working."""

import ast
from collections.abc import Iterator

from panelpoint.provision.notation import TYPST, plain_number
from panelpoint.provision.trace import DIGITS, Cited, Step, Trace
from panelpoint.quantity import Quantity
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.arguments import Table
from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, as_text
from panelpoint_xl.functions.function import Equation, Parameter
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.report.content import Glossary, Maths, Statement
from panelpoint_xl.report.reading import Reading, applies
from panelpoint_xl.report.wording import in_numbers
from panelpoint_xl.templates.kit.blocks import shown_unit

# Typst breaks a line only at an operator, and never inside a fraction or a root.
_FLAT = TYPST._replace(signs={**TYPST.signs, "/": 'class("binary",slash)'})
_BREAKS = {", ": ' class("binary", \\,) ', "sqrt(": '"√"('}


def _maths(trace: Trace, expression: ast.expr, numbers: bool, lead: str = "") -> Maths:
    stacked, flat = (
        trace.numeric(expression, notation).replace(" dot ", " times ")
        if numbers
        else trace.symbolic(expression, notation)
        for notation in (TYPST, _FLAT)
    )
    for old, new in _BREAKS.items():
        flat = flat.replace(old, new)
    return Maths(lead + stacked, lead + flat)


def _whole(source: str) -> Maths:
    return Maths(source, source)


def _step(trace: Trace, step: Step) -> Iterator[Statement]:
    if step.conditions:
        parts: list[Maths | str] = []
        for test in dict.fromkeys(map(ast.unparse, step.conditions)):
            held = ast.parse(test, mode="eval").body
            symbols, numbers = _maths(trace, held, False), _maths(trace, held, True)
            parts += ["; and " if parts else "Since ", symbols, ", that is ", numbers]
        yield Statement([*parts, ":"], remark=True)
    result = f"= {TYPST.number(step.value, DIGITS)}"
    forms = dict.fromkeys(_maths(trace, step.expression, numbers, "= ") for numbers in (False, True))
    unit = f' thin "{shown_unit(step.unit)}"' if step.unit else ""
    before = [form for form in forms if form.stacked != result]
    chosen = dict.fromkeys(_maths(trace, argument, False) for argument in step.governing)
    after: list[Maths | str] = [part for maths in chosen for part in (" and ", maths)]
    after = [*after[1:], " governs" if len(chosen) == 1 else " govern"] if chosen else []
    yield Statement([_whole(TYPST.symbol(step.symbol)), *before, _whole(f"bold({result}{unit})")], after=after)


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
                self.statements += (statement for step in trace.steps for statement in _step(trace, step))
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
            _whole(TYPST.symbol(symbol)),
            f"{quantity.help} ({shown_unit(quantity.unit)})" if quantity.unit else quantity.help,
        )
        for symbol, quantity in provision.quantities.items()
    ]
    return Glossary(provision.title, provision.clause, meanings)
