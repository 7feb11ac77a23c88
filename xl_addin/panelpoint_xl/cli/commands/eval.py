import re
import sys
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.formula.syntax import parse
from panelpoint_xl.functions.cells import CellError, Scalar, as_text
from panelpoint_xl.headless.recalculation import evaluate_with_calls

_UNQUOTED_TEXT = re.compile(r"[(,] *(?!TRUE|FALSE)[A-Za-z][A-Za-z ]*[,)]|[0-9] +[A-Za-z]")
_PIPED = """'=GUSSET_HOLE("22 mm")' | panelpoint eval -"""


def command(
    formula: Annotated[str, typer.Argument(help="Such as '=GUSSET_WHITMORE(17.5, 32)', or - to read it from a pipe.")],
    explain: Annotated[bool, typer.Option("--explain", help="Print each equation, step by step.")] = False,
) -> None:
    """Print the value of one formula, to full precision."""
    if formula == "-":  # Windows PowerShell drops the quotes inside an argument, but not those in a pipe
        formula = sys.stdin.buffer.read().decode("utf-8-sig", errors="replace")
    elif sys.platform == "win32" and '"' not in formula and _UNQUOTED_TEXT.search(formula):
        print(f"If PowerShell dropped your quotes, pipe the formula in: {_PIPED}", file=sys.stderr)
    parse(formula.strip())  # one that cannot be read is an unusable call, not an error value
    value, calls = evaluate_with_calls(formula)
    if isinstance(value, CellError):
        print(f"{value.code} {value.reason}", file=sys.stderr)
        raise typer.Exit(CELL_ERRORS)
    for call in calls if explain else ():
        if isinstance(call.result, CellError):
            print(f"{call.function.name} failed: {call.result.reason or call.result.code}")
        else:
            print(f"{call.function.name}: {call.function.trace(call.arguments) or call.function.help}")
    for row in value if isinstance(value, list) else [[value]]:
        print("\t".join(map(_in_full, row)))


def _in_full(value: Scalar) -> str:
    return repr(value + 0.0).removesuffix(".0") if isinstance(value, float) else as_text(value)
