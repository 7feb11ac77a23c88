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
    summary: Annotated[bool, typer.Option("--summary", help="One page: the result and the findings.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="The working of every joint and member.")] = False,
    logo: Annotated[Path | None, typer.Option(metavar="FILE", help="A PNG or JPEG picture for the cover.")] = None,
) -> None:
    """Recalculate a workbook and write its calculation package as a PDF."""
    from panelpoint_xl.cli.summary import error_lines, own_cell_lines
    from panelpoint_xl.report import write_report
    from panelpoint_xl.templates.calculation import recalculate

    result = recalculate(book, inputs_from(settings))
    stamp = write_report(result, output, summary=summary, everything=everything, logo=logo)
    print(f"Wrote {output}", flush=True)
    if stamp:
        print(f'Every page is stamped "{stamp}".', file=sys.stderr)
    for line in (*error_lines(result), *own_cell_lines(result)):
        print(line, file=sys.stderr)
    if stamp.startswith("NO RESULT"):
        raise typer.Exit(CELL_ERRORS)
