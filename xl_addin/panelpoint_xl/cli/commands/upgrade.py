import sys
from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import BookArgument
from panelpoint_xl.files import FileError, check_writable, write_atomically


def command(
    book: BookArgument,
    output: Annotated[Path, typer.Option("-o", "--output", help="The workbook to write, an .xlsx.")],
    force: Annotated[bool, typer.Option("--force", help="Overwrite the output if it exists.")] = False,
) -> None:
    """Carry a workbook's inputs into the current template. The workbook itself is not changed."""
    from panelpoint_xl.cli.summary import conclusion, error_lines
    from panelpoint_xl.templates.calculation import recalculate
    from panelpoint_xl.templates.upgrade import upgrade

    if output.suffix.lower() != ".xlsx":
        raise FileError(f"{output} must end in .xlsx")
    if output.exists() and book.exists() and output.samefile(book):
        raise FileError(f"{output} is the workbook itself: give the new one another name")
    if output.exists() and not force:
        raise FileError(f"{output} exists: choose another name, or add --force to overwrite it")
    check_writable(output)
    old = recalculate(book)
    content, new, left_behind = upgrade(old)
    write_atomically(output, content)

    print(f"Wrote {output}")
    shown = [text for name in ("headline", "verdict") if isinstance(text := old.get(name), str)]
    print("Before:", *shown, sep="\n  ")
    print("After:", *conclusion(new), sep="\n  ")
    if left_behind:
        print(f"Not carried, and still in {book}:", *left_behind, sep="\n  ")
    else:
        print("Everything that was typed is carried.")
    for line in error_lines(new):
        print(line, file=sys.stderr)
    if new.errors:
        raise typer.Exit(CELL_ERRORS)
