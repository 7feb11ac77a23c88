"""What the ribbon's buttons ask of Python. Each action replies with whether it succeeded, and a text."""

import io
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import wraps
from inspect import signature
from pathlib import Path
from typing import Any, NamedTuple

import xlwings as xw
from markdown_it import MarkdownIt

from panelpoint import PanelPointError
from panelpoint_xl import cli
from panelpoint_xl.files import check_writable
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.headless import recalculate
from panelpoint_xl.hosts.excel import explanation, windows
from panelpoint_xl.hosts.excel.values import scalar_from_excel
from panelpoint_xl.hosts.reference import reference_markdown

_PAGE = """<!DOCTYPE html>
<meta charset="utf-8">
<title>PanelPoint functions</title>
<style>
body { font: 15px/1.45 "Segoe UI", sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse } td, th { border: 1px solid #ccc; padding: .2em .6em; text-align: left }
pre { background: #f4f4f4; padding: .6em; white-space: pre-wrap } h3 { border-top: 1px solid #ccc; padding-top: 1em }
</style>
"""
_COPY_FOLDERS: set[Path] = set()


class _Printed(NamedTuple):
    output: str
    warnings: str


def _action(run: Callable[..., str]) -> Callable[..., Any]:
    @wraps(run, assigned=("__name__", "__doc__"))
    def action(*arguments: Any) -> list[object]:
        try:
            return [True, run(*arguments)]
        except (PanelPointError, OSError) as error:
            return [False, str(error)]

    action.__annotations__ = {}  # xlwings would take them for converters
    for name in signature(run).parameters:
        xw.arg(name, "raw")(action)
    return action


def _command(*arguments: str) -> _Printed:
    """Run a `panelpoint` command. One that cannot be carried out is raised."""
    output, warnings = io.StringIO(), io.StringIO()
    with redirect_stdout(output), redirect_stderr(warnings):
        try:
            cli.main(list(arguments))
        except SystemExit as ended:
            if ended.code not in (None, 0, cli.CELL_ERRORS):
                raise PanelPointError(warnings.getvalue().removeprefix("panelpoint: ").strip()) from None
    return _Printed(output.getvalue().strip(), warnings.getvalue().strip())


def _written_from(copy: str, command: str, path: str, *options: str) -> str:
    """Run a command that makes a new workbook from the open one, and give all that it says."""
    with _copy(copy) as book:
        said = "\n".join(filter(None, _command(command, str(book), "-o", path, *options)))
    said = explanation.shortened(said.replace(str(book), book.name).splitlines())
    if not Path(path).exists():
        raise PanelPointError(said)
    return said


@contextmanager
def _copy(path: str) -> Iterator[Path]:
    try:
        yield Path(path)
    finally:
        if (folder := Path(path).parent) in _COPY_FOLDERS:
            _COPY_FOLDERS.remove(folder)
            shutil.rmtree(folder, ignore_errors=True)


@_action
def copy_path(name: str) -> str:
    """Where Excel may save a copy of a workbook. One that was never saved has no extension."""
    _COPY_FOLDERS.add(folder := Path(tempfile.mkdtemp(prefix="panelpoint-")))
    return str(folder / (name if "." in name else f"{name}.xlsx"))


@_action
def destination(chosen: str) -> str:
    """The file that a dialog's answer means. No button writes over a workbook."""
    path = windows.local_path(chosen)
    if path.exists() and path.suffix.lower() != ".pdf":
        raise PanelPointError(f"{path} exists: choose another name")
    check_writable(path)
    return str(path)


@_action
def question_before_writing(path: str) -> str:
    return f"Replace {path}?" if Path(path).exists() else ""


@_action
def new_workbook(kind: str, path: str, blank: bool) -> str:
    return _command("new", kind, path, *["--blank"] * blank).warnings


@_action
def new_bridge(form: str, path: str, panels: str, span: str, depth: str) -> str:
    return _command("new", "bridge", path, *form.split(), "--panels", panels, "--span", span, "--depth", depth).output


@_action
def export_named(copy: str, path: str) -> str:
    return _written_from(copy, "export", path, "--named")


@_action
def export_plain(copy: str, path: str) -> str:
    return _written_from(copy, "export", path)


@_action
def print_copy(copy: str, path: str) -> str:
    return _written_from(copy, "print", path)


@_action
def upgrade(copy: str, path: str) -> str:
    return _written_from(copy, "upgrade", path)


@_action
def explain(copy: str, sheet: str, row: int, column: int, shown: Any) -> str:
    with _copy(copy) as book:
        return explanation.explain(recalculate(book), Cell(sheet, int(row), int(column)), scalar_from_excel(shown))


@_action
def report(copy: str, path: str) -> str:
    with _copy(copy) as book:
        return explanation.shortened(_command("report", str(book), "-o", path).warnings.splitlines())


@_action
def reference(name: str) -> str:
    """Write the function reference as a page that needs no network, and give its path."""
    body = MarkdownIt("commonmark", {"html": False}).enable("table").render(reference_markdown())
    anchored = re.sub(r"<h3>(\w+)</h3>", lambda found: f'<h3 id="{found[1].lower()}">{found[1]}</h3>', body)
    path = Path(tempfile.gettempdir(), name)
    path.write_text(_PAGE + anchored, encoding="utf-8")
    return str(path)
