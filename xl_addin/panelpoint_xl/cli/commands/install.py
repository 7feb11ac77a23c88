from pathlib import Path
from typing import Annotated

import typer

from panelpoint_xl.cli.host_options import ExcelOption, LibreOfficeOption, ProfileOption, chosen_hosts
from panelpoint_xl.files import FileError, write_atomically


def command(
    excel: ExcelOption = False,
    libreoffice: LibreOfficeOption = False,
    profile: ProfileOption = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Only build PanelPoint.xlam, in this folder.")
    ] = None,
    python: Annotated[
        str | None, typer.Option("--python", metavar="EXE", help="With --output: the pythonw.exe that it will start.")
    ] = None,
) -> None:
    """Add the worksheet functions to Excel and LibreOffice, for this user."""
    from panelpoint_xl.hosts.excel import windows

    if output:
        if libreoffice or profile:
            raise FileError("--output builds the Excel add-in: for LibreOffice, give --profile DIR without it")
        _build(output, python)
        return
    if python:
        raise FileError("--python goes with --output: to install for another Python, run that Python's panelpoint")
    hosts = chosen_hosts(excel, libreoffice, profile)
    if hosts.excel and not windows.is_windows():
        raise FileError('the Excel add-in needs Windows: build it with --output DIR, or use "panelpoint export"')
    if not any(hosts):
        raise FileError('found neither Excel for Windows nor LibreOffice: name one, or use "panelpoint recalc"')
    if hosts.excel:
        print(f"Installed {windows.install()}. Start Excel again to load it.")
    if hosts.libreoffice:
        hosts.libreoffice.install()
        restart = " Close LibreOffice and start it again to load it." * hosts.libreoffice.in_use
        print(f"Installed {hosts.libreoffice.module}.{restart}")
    print('"panelpoint doctor" proves the installation.')


def _build(folder: Path, python: str | None) -> None:
    from panelpoint_xl.hosts.excel import addin, windows
    from panelpoint_xl.hosts.excel.modules import Python
    from panelpoint_xl.hosts.excel.names import FILE_NAME

    target = Python.at(python) if python else Python.here()
    if folder.exists() and not folder.is_dir():
        raise FileError(f"{folder} is a file: give a folder")
    folder.mkdir(parents=True, exist_ok=True)
    write_atomically(folder / FILE_NAME, addin.build(target))
    print(f"Wrote {folder / FILE_NAME}, which starts {target.executable}")
    if not python and not windows.is_windows():
        print("For an add-in that runs on a Windows machine, name its Python with --python.")
