"""The known troubles of an xlwings add-in, and a proof in the user's own Excel."""

import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from openpyxl import Workbook

from panelpoint_xl.files import FileError
from panelpoint_xl.hosts import interpreter
from panelpoint_xl.hosts.diagnosis import Finding, examples_agree, failure_of, python_starts
from panelpoint_xl.hosts.excel import addin, policies, trials, windows
from panelpoint_xl.hosts.excel.modules import Python, dll_name
from panelpoint_xl.templates.catalog import Template

_INSTALL = 'Close Excel, and run "panelpoint install --excel".'
_SECONDS_TO_QUIT = 10


def examine(templates: Sequence[Template], seconds: float) -> Iterator[Finding]:
    """`seconds` is the time that Excel has for all the examples."""
    excel = windows.find_excel()
    if excel is None:
        yield Finding("Excel for Windows was not found", f"Install desktop Excel 2016 or later. {policies.NO_ADD_IN}")
    elif "windowsapps" in excel.lower():
        yield Finding("Excel is from the Microsoft Store, and may not reach Python", "Install the desktop Office.")
    else:
        yield Finding(f"Excel is {excel}")
    if not windows.is_windows():
        return
    installation = list(_installation())
    yield from installation
    proof = []
    if excel and templates and not _any_trouble(installation):
        proof = list(examples_agree("Excel", templates, partial(_recalculated, excel, seconds)))
    blocks = [*policies.office_blocks(), *policies.defender_blocks(str(interpreter.windowless()))]
    if proof and not _any_trouble(proof):  # an exclusion or a signature can be hidden from the user
        blocks = [Finding(text + ", but the add-in ran" * bool(remedy)) for text, remedy in blocks]
    yield from blocks or [Finding("No Office or Defender setting in the registry blocks the add-in")]
    yield from proof


def _any_trouble(findings: Sequence[Finding]) -> bool:
    return any(finding.remedy for finding in findings)


def _installation() -> Iterator[Finding]:
    if windows.is_store_python():
        yield Finding("Python is from the Microsoft Store", "Install PanelPoint in a Python from python.org.")
    try:
        python = Python.here()
        _ = python.command
    except FileError as problem:
        yield Finding(str(problem), "Make a new virtual environment there, and install PanelPoint in it.")
        return
    yield (dlls := _dlls(python))
    if not dlls.remedy:
        code = f"from {trials.__name__} import call_through_dll; call_through_dll()"
        yield python_starts(code, f"load {dll_name(trials.BITS)} and make a call through it, as the add-in does")
    yield _addin(python)


def _dlls(python: Python) -> Finding:
    """Either may be needed: it is Excel, not Python, that is 32-bit or 64-bit."""
    folders = [Path(folder) for folder in python.dll_folders]
    names = [dll_name(bits) for bits in (32, 64)]
    missing = [name for name in names if not any((folder / name).is_file() for folder in folders)]
    if not missing:
        return Finding(f"{' and '.join(names)} are beside Python")
    others = sorted({path.name for folder in folders for path in folder.glob("xlwings*.dll")} - set(names))
    return Finding(
        f"{missing[0]} is not beside Python" + (f", but {others[0]} is" if others else ""),
        'Run "pip install --force-reinstall --no-deps xlwings==VERSION" with the version in that name. '
        "If the file disappears again, an antivirus program is removing it.",
    )


def _addin(python: Python) -> Finding:
    path = windows.addin_path()
    if not path.is_file():
        return Finding(f"{path} is missing", _INSTALL)
    if not addin.is_current(path, python):
        return Finding(f"{path} is from another PanelPoint, xlwings or Python, or is damaged", _INSTALL)
    return Finding(f"{path} is current")


def _recalculated(program: str, seconds: float, books: list[Path], folder: Path) -> list[Path]:
    """In an Excel of our own, started as a user starts it.

    One that is started through COM skips XLSTART and runs every macro, so it would prove too little.
    """
    Workbook().save(empty := folder / "PanelPoint doctor.xlsx")  # with no workbook, Excel has no window to reach
    try:
        excel = subprocess.Popen([program, "/x", str(empty)])
    except OSError as error:
        raise FileError(f"it does not start ({error.strerror})") from None
    try:
        arguments = (excel.pid, [*map(str, books)], str(folder))
        if failure := failure_of(f"from {trials.__name__} import recalculate_in; recalculate_in{arguments!a}", seconds):
            raise FileError(failure)
    finally:
        with suppress(subprocess.TimeoutExpired):
            excel.wait(min(seconds, _SECONDS_TO_QUIT))
        excel.kill()
        excel.wait()
    return [folder / path.name for path in books]
