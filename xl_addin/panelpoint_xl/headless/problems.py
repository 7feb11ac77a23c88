"""Say why each cell that is an error is one."""

from contextlib import suppress
from typing import NamedTuple

from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import FormulaError, parse
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.document import ERROR_FLAG_NAME, KIND_NAME, Document
from panelpoint_xl.headless.engine import Outcome
from panelpoint_xl.headless.graph import Graph

_MEANINGS = {
    "#DIV/0!": "the formula divides by zero or by a blank cell",
    "#N/A": "a value is not available, or a lookup found no match",
    "#NUM!": "a number is outside what the formula can take",
    "#REF!": "the formula refers to a cell that was deleted or is out of its range",
    "#VALUE!": "a value is of the wrong kind, such as text where a number is needed",
}


class Problem(NamedTuple):
    """A cell that is an error. `cause` is the cell where the error began, which may be this one."""

    cell: Cell
    message: str
    cause: Cell


def typed_at(document: Document, cell: Cell) -> Cell:
    """Where the user would fix a cell: for the checked copy of an input, that is the input."""
    with suppress(KeyError, FormulaError):
        for node in parse(document.formulas[cell].text).walk():
            if node.function in ("PP_NUMBER", "PP_CHOICE") and node.children and node.children[0].kind == "reference":
                area = document.area(node.children[0].text, cell.sheet)
                return area.first if area and area.size == 1 and document.constant(KIND_NAME) else cell
    return cell


def find_problems(document: Document, outcome: Outcome) -> list[Problem]:
    """Every formula that gives an error, causes first."""
    values, origins, failed = outcome.values, outcome.origins, {}
    for anchor, (_, array) in document.formulas.items():
        for cell in array.cells() if array else (anchor,):
            if isinstance(value := values[cell], CellError):
                failed[anchor] = value.code
                break
    typed = {cell: value.code for cell, value in document.constants.items() if isinstance(value, CellError)}
    if not failed and not typed:
        return []
    reasons = {cell: f"the cell holds the error {code}: type its value again" for cell, code in typed.items()}
    for cell, function, _, result in reversed(outcome.calls):
        if cell in failed and isinstance(result, CellError) and result.reason:
            reasons[cell] = result.reason if function.name.startswith("PP_") else f"{function.name}: {result.reason}"
    reasons |= {cell: refusal.reason for cell, refusal in outcome.refused.items()}

    graph = Graph(document, failed, outcome.reached)
    inheriting = {reader for cell in (*failed, *typed) for reader in graph.readers(cell) if reader != cell}
    flag = document.named_area(ERROR_FLAG_NAME)
    withheld = graph.readers(flag.first) if flag and values.get(flag.first) else []
    explained = {*reasons, *inheriting, *origins, *withheld}
    for cell, code in failed.items():
        if cell not in explained:
            formula = document.formulas[cell]
            short = formula.array and not isinstance(values[cell], CellError) and code == "#N/A"
            meaning = "the array formula's range is larger than its result" if short else _MEANINGS.get(code, "")
            reasons[cell] = f"{code} in ={formula.text[:80]}: {meaning}".removesuffix(": ")
    order = {sheet: position for position, sheet in enumerate(document.sheets)}
    causes = dict.fromkeys(failed, min(reasons, key=lambda cell: (order[cell.sheet], cell))) if reasons else {}
    causes |= graph.downstream(reasons) | origins | {cell: cell for cell in reasons}
    problems = []
    for cell, code in (failed | typed).items():
        cause = causes.get(cell, cell)
        problems.append(
            Problem(cell, reasons.get(cell, code) if cause == cell else f"{code} because of {cause}", cause)
        )
    return sorted(problems, key=lambda p: (p.cause != p.cell, order[p.cell.sheet], p.cell))
