"""How a spreadsheet program starts this Python, whatever its own environment and working folder are."""

import site
import sys
from pathlib import Path

import panelpoint
import panelpoint_xl

# Ignore the PYTHON* variables, and keep the working folder, which may be a workbook's, off the path.
FLAGS = ("-E", "-P")


def windowless() -> Path:
    """This interpreter, or on Windows the one beside it that opens no console."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    return windowless if windowless.is_file() else Path(sys.executable)


def path_statement() -> str:
    """One line of ASCII Python after which this copy of PanelPoint imports, even if it is not in site-packages."""
    standard = {Path(folder) for folder in (*site.getsitepackages(), site.getusersitepackages())}
    folders = dict.fromkeys(Path(package.__path__[0]).parent for package in (panelpoint, panelpoint_xl))
    return f"import sys; sys.path[:0] = {[str(folder) for folder in folders if folder not in standard]!a}"
