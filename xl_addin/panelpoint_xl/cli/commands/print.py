import sys
from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import BookArgument, SetOption, inputs_from


def command(
    book: BookArgument,
    output: Annotated[Path, typer.Option("-o", "--output", help="The copy to write, an .xlsx.")],
    settings: SetOption = None,
) -> None:
    """Write a copy to print, with only the rows and sheets that are in use. It holds values, and needs no add-in."""
    from panelpoint_xl.cli.summary import error_lines
    from panelpoint_xl.export import check_target
    from panelpoint_xl.export.print_copy import print_copy
    from panelpoint_xl.files import write_atomically
    from panelpoint_xl.templates.calculation import recalculate

    check_target(output, book)
    result = recalculate(book, inputs_from(settings))
    write_atomically(output, print_copy(result))
    print(f"Wrote {output}. Open it, and print the entire workbook.")
    for line in error_lines(result):
        print(line, file=sys.stderr)
    if result.errors:
        raise typer.Exit(CELL_ERRORS)
