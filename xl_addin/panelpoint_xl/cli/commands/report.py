import sys
from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import BookArgument, SetOption, inputs_from


def command(
    book: BookArgument,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="OUT.pdf", help="The PDF to write.")],
    settings: SetOption = None,
) -> None:
    """Recalculate a workbook and write its calculation package as a PDF."""
    from panelpoint_xl.cli.summary import error_lines
    from panelpoint_xl.report import write_report
    from panelpoint_xl.templates.calculation import recalculate

    result = recalculate(book, inputs_from(settings))
    stamp = write_report(result, output)
    print(f"Wrote {output}", flush=True)
    if stamp:
        print(f'Every page is stamped "{stamp}".', file=sys.stderr)
    for line in error_lines(result):
        print(line, file=sys.stderr)
    if result.errors:
        raise typer.Exit(CELL_ERRORS)
