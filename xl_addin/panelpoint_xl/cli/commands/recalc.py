import gc
import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import BookArgument, SetOption, inputs_from
from panelpoint_xl.cli.summary import error_lines, summary
from panelpoint_xl.functions.cells import CellError, Value
from panelpoint_xl.templates.calculation import recalculate


def command(
    book: BookArgument,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Save a copy with fresh values.")] = None,
    settings: SetOption = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print every defined name, error and finding as JSON.")
    ] = False,
) -> None:
    """Recalculate a workbook and print its summary. Nothing is written without -o."""
    gc.disable()  # the process is short, and collecting among so many new cells takes a tenth of it
    result = recalculate(book, inputs_from(settings))
    gc.freeze()  # nor at exit
    if output and (backup := result.save(output)):
        print(f"{output} held a different workbook, which is kept as {backup}", file=sys.stderr)
    if as_json:
        names = {name: _plain(value) for name, value in result.names.items()}
        errors = [{"cell": str(problem.cell), "message": problem.message} for problem in result.errors]
        print(json.dumps({"names": names, "errors": errors, "findings": [own._asdict() for own in result.findings]}))
    else:
        print("\n".join(summary(result)), flush=True)
        for line in error_lines(result):
            print(line, file=sys.stderr)
    if result.errors:
        raise typer.Exit(CELL_ERRORS)


def _plain(value: Value) -> object:
    if isinstance(value, list):
        return [[_plain(cell) for cell in row] for row in value]
    return value.code if isinstance(value, CellError) else value
