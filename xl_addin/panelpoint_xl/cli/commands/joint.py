import sys
from pathlib import Path
from typing import Annotated

import typer

from panelpoint.errors import located
from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import BookArgument, SetOption, inputs_from
from panelpoint_xl.files import FileError, check_writable, write_atomically


def command(
    book: BookArgument,
    node: Annotated[str | None, typer.Argument(help="The joint's node. The governing one if left out.")] = None,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Where to write it: BOOK_NODE.xlsx.")] = None,
    settings: SetOption = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the output if it exists.")] = False,
) -> None:
    """Write one joint of a bridge workbook as its own workbook, which rates the same. A drawn one is a layout."""
    from panelpoint_xl.cli.summary import error_lines
    from panelpoint_xl.functions.catalog.bridge_rating import rating_in
    from panelpoint_xl.functions.cells import as_text
    from panelpoint_xl.headless import recalculate
    from panelpoint_xl.templates.catalog import built
    from panelpoint_xl.templates.kinds.bridge.single import joint_books

    result = recalculate(book, inputs_from(settings))
    if result.withheld:
        print(*error_lines(result), "Nothing was written: the workbook has errors.", sep="\n", file=sys.stderr)
        raise typer.Exit(CELL_ERRORS)
    rating = rating_in((call.function, call.arguments) for call in result.calls)
    if rating is None:
        raise FileError(f'{book} does not rate a bridge: start from "panelpoint new bridge"')
    rated, name = rating.joint(node or rating.inventory.node), result.get("bridge")
    with located(f"joint {rated.node}"):
        books = list(joint_books(rating, rated, "" if isinstance(name, list) else as_text(name)))

    safe = "".join(character if character.isalnum() else "_" for character in rated.name)
    first = output or Path(f"{book.stem}_{safe}.xlsx")
    if first.suffix.lower() != ".xlsx":
        raise FileError(f"{first} must end in .xlsx")
    paths = [first, *(first.with_stem(f"{first.stem}_{number}") for number in range(2, len(books) + 1))]
    for path in paths:
        if path.exists() and path.samefile(book):
            raise FileError(f"{path} is the bridge workbook itself: choose another output")
        if path.exists() and not force:
            raise FileError(f"{path} exists: choose another name, or add --force to overwrite it")
        check_writable(path)
    print(f"Joint {rated.name}: {rated.rating}")
    if rated.design.acting:
        print("It is beside a counter: each live load is the whole change in that force, at the vehicle's own rating.")
    if len(books) > 1:
        print(
            f"One workbook has no room for {len(rated.vehicles)} other vehicles, so they are shared among {len(books)}."
        )
    for path, (described, vehicles) in zip(paths, books, strict=True):
        write_atomically(path, built(described))
        print(f"Wrote {path}: {', '.join((rated.design.name, *vehicles))}")
