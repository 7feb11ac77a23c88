import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli import CELL_ERRORS
from panelpoint_xl.cli.options import SetOption, inputs_from
from panelpoint_xl.files import FileError, check_writable
from panelpoint_xl.headless.document import refuse_to_replace_a_calculation

MOST_FAILURES = 20  # that are printed


def command(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Workbooks, or folders of them.")],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="SUMMARY", help="An .xlsx or .csv file.")],
    settings: SetOption = None,
    compare: Annotated[
        Path | None, typer.Option(metavar="OLD_SUMMARY", help="List the results that moved, and exit 1 if any did.")
    ] = None,
    jobs: Annotated[int | None, typer.Option(min=1, max=60, help="Processes. One for each core if omitted.")] = None,
    timeout: Annotated[float, typer.Option(min=0.1, max=86_400, help="Seconds allowed for one file.")] = 60,
) -> None:
    """Recalculate many workbooks and write one table, worst first. The workbooks are not changed."""
    from rich.console import Console
    from rich.progress import track

    from panelpoint_xl.batch import table
    from panelpoint_xl.batch.compare import changes
    from panelpoint_xl.batch.old_summary import is_rounded, read_summary
    from panelpoint_xl.batch.workers import core_count, rate_files

    inputs, old = inputs_from(settings), read_summary(compare) if compare else None
    files = _workbooks(paths, output, compare)
    console = Console(stderr=True)
    with closing(rate_files(files, inputs, jobs or core_count(), timeout)) as finished:
        hidden = not console.is_terminal
        frame = table.to_frame(track(finished, "Recalculating", len(files), console=console, disable=hidden))
    table.write_summary(frame, output)

    failed, rated = frame[frame["error"] != ""], frame.dropna(subset="rating")
    print(f"Wrote {output}: {len(frame) - len(failed)} computed, {len(failed)} failed.")
    if len(rated):
        worst = rated.sort_values("rating").iloc[0]
        print(f"{(rated['rating'] < 1).sum()} rate below 1. Lowest: {worst['rating']:.2f}, {worst['file']}")
    for file, error in failed[["file", "error"]].head(MOST_FAILURES).itertuples(index=False):
        print(error if str(Path(file)) in error else f"{file}: {error}", file=sys.stderr)
    moved = [] if old is None else list(changes(old, frame))
    if old is not None:
        print("\n".join([f"{len(moved)} moved since {compare}.", *moved]))
        if is_rounded(old):
            print(f"{compare} has rounded numbers, so a change within its last decimal is not seen.", file=sys.stderr)
    if moved or len(failed):
        raise typer.Exit(CELL_ERRORS)


def _workbooks(paths: list[Path], output: Path, compare: Path | None) -> list[Path]:
    """The files to recalculate, which are never the summaries themselves."""
    from panelpoint_xl.batch.old_summary import read_summary
    from panelpoint_xl.batch.rows import find_workbooks

    if output.suffix.lower() not in (".xlsx", ".csv"):
        raise FileError(f"{output} must end in .xlsx or .csv")
    check_writable(output)
    refuse_to_replace_a_calculation(output)
    files = {file.resolve(): file for file in find_workbooks(paths)}
    if output.resolve() in files:
        try:
            read_summary(output)
        except FileError:
            raise FileError(f"{output} is one of the workbooks to recalculate: choose another output") from None
    for summary in filter(None, (output, compare)):
        files.pop(summary.resolve(), None)
    if not files:
        raise FileError(f"there is no workbook in {', '.join(map(str, paths))}: give a folder of .xlsx files")
    return list(files.values())
