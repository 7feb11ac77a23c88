"""The `panelpoint` command. Exit status: 0 computed, 1 some cell is an error, 2 the call or file is unusable."""

import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from panelpoint import PanelPointError, __version__
from panelpoint_xl import progress
from panelpoint_xl.cli import commands
from panelpoint_xl.discovery import module_names
from panelpoint_xl.files import is_disk_full

CELL_ERRORS, UNUSABLE, INTERRUPTED = 1, 2, 130
RARE_COLLECTION = 200_000  # new objects. At Python's 700, collecting among the cells takes a fifth of a run


def _show_version(asked: bool) -> None:
    if asked:
        print(f"panelpoint {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Truss connection calculations in Excel workbooks."""


def _application(first_word: str) -> typer.Typer:
    """Only the command that was asked for is loaded, which keeps start-up short."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    names = module_names(commands)
    for name in [first_word] if first_word in names else names:
        app.command(name)(import_module(f"{commands.__name__}.{name}").command)
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # the console need not be UTF-8
    gc.set_threshold(RARE_COLLECTION)
    progress.show_on_a_terminal()
    try:
        _application(arguments[0] if arguments else "")(arguments, prog_name="panelpoint")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BaseException as error:  # a panic in a compiled library is not an Exception
        if isinstance(error, SystemExit) or os.environ.get("PANELPOINT_DEBUG"):
            raise
        known = isinstance(error, PanelPointError | OSError)
        message = str(error) if known else f"internal error, please report it: {error!r}"
        if is_disk_full(error):
            message = "the disk is full, where temporary files or the printed output go: free some space"
        sys.unraisablehook = lambda _: None  # a library that was cut short may fail again as it is cleared away
        print(f"panelpoint: {' '.join(message.splitlines())}", file=sys.stderr)
        sys.exit(UNUSABLE)
