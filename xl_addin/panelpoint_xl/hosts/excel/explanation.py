"""What the ribbon's Explain Cell says: a cell's equations step by step, or why it is an error."""

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import CellError, Scalar, agree, as_text
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.headless.graph import Graph

MOST_LINES = 45  # a message box does not scroll
_MOST_READ = 12
_MOST_FORMULA = 400


def explain(result: Recalculation, cell: Cell, shown: Scalar) -> str:
    """`shown` is the value that Excel has, which must not be passed off as the one explained."""
    formulas, value = result.document.formulas, result.value(cell)
    anchor = next((first for first, formula in formulas.items() if formula.array and formula.array.holds(cell)), cell)
    lines = [f"{cell} is blank." if value is None else f"{cell} is {as_text(value) or 'empty text'}"]
    if not agree(value, shown):
        lines.append(f"Excel shows {as_text(shown) or 'nothing'} instead. Choose Reconnect, and press Ctrl+Alt+F9.")
    problems = {problem.cell: problem for problem in result.errors}
    if anchor in problems:
        cause = problems[anchor].cause
        lines += ["", f"The error begins in {cause}:"] * (cause != anchor) + [problems[cause].message]
    elif anchor not in formulas:
        lines.append("It holds no formula.")
    elif calls := [call for call in result.calls if call.cell == anchor]:
        for text in dict.fromkeys(map(_steps, calls)):
            lines += ["", *text.splitlines()]
    else:
        lines += ["", f"={formulas[anchor].text[:_MOST_FORMULA]}", "It calls no PanelPoint function."]
        read = [area.first for area in Graph(result.document, [anchor]).reads[anchor] if area.size == 1]
        lines += [f"  {other} is {as_text(result.value(other)) or 'blank'}" for other in read[:_MOST_READ]]
    return shortened(lines)


def shortened(lines: list[str]) -> str:
    return "\n".join(lines if len(lines) <= MOST_LINES else [*lines[:MOST_LINES], "..."])


def _steps(call: Call) -> str:
    name = call.function.name
    if isinstance(call.result, CellError):
        return f"{name} failed: {call.result.reason or call.result.code}"
    return f"{name}: {call.function.trace(call.arguments) or call.function.help}"
