import sys
from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import BookArgument, SetOption, inputs_from

MOST_LISTED = 20


def command(
    book: BookArgument,
    output: Annotated[Path, typer.Option("-o", "--output", help="The copy to write, an .xlsx.")],
    settings: SetOption = None,
    named: Annotated[
        bool,
        typer.Option("--named", help="Keep the formulas as they are. For Microsoft 365 and Excel 2024."),
    ] = False,
) -> None:
    """Write a live copy that needs no add-in."""
    from panelpoint_xl.cli.summary import error_lines
    from panelpoint_xl.export import HasErrors, check_target, export

    check_target(output, book)
    try:
        copy = export(book, inputs_from(settings), named=named)
    except HasErrors as refusal:
        print("\n".join([*error_lines(refusal.result), f"panelpoint: {refusal}"]), file=sys.stderr)
        raise typer.Exit(CELL_ERRORS) from None
    copy.save(output)
    if named:
        print(f"Wrote {output}, for Microsoft 365 or Excel 2024. Cells that call its functions: {copy.formulas:,}.")
    else:
        print(f"Wrote {output}. Cells that became ordinary formulas: {copy.formulas:,}.")
    if copy.converted:
        print(f"Inputs typed as text that were converted: {len(copy.converted)}. The copy lists them.")
    if not copy.stored:
        print("The copy is fully live.")
    else:
        print("These are stored as values. The copy warns when an input that they depend on is changed.")
    for area, functions in copy.stored[:MOST_LISTED]:
        print(f"  {area.sheet}!{area.a1(fixed=False)}  {functions}")
    if len(copy.stored) > MOST_LISTED:
        print(f"  ... and {len(copy.stored) - MOST_LISTED} more, which the copy lists")
    for finding in copy.findings[:MOST_LISTED]:
        print(f"Warning: {finding}", file=sys.stderr)
    if copy.blanks:
        print(f"Required inputs that are blank: {copy.blanks}. The copy gives no result until they are typed.")
        raise typer.Exit(CELL_ERRORS)
