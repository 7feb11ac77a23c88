"""The add-in's VBA: the modules in `vba`, filled in for one interpreter, and those written from the registry."""

import site
import subprocess
import sys
import textwrap
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from panelpoint import __version__
from panelpoint.units import UNITS
from panelpoint_xl.files import FileError
from panelpoint_xl.functions.catalog.pp import WHOLE
from panelpoint_xl.functions.function import Function
from panelpoint_xl.headless.document import NAMED_COPY_NAME
from panelpoint_xl.hosts import basic, interpreter
from panelpoint_xl.hosts.excel import arithmetic
from panelpoint_xl.hosts.excel.names import argument_names, brief, category, function_help

SOURCES = Path(__file__).with_name("vba")
_MOST_COMMAND = 2000  # the DLL's buffer holds 2,048 bytes


class Python(NamedTuple):
    """The interpreter that an add-in starts, and where xlwings' DLL may lie."""

    executable: str
    path_statement: str
    dll_folders: tuple[str, ...]

    @classmethod
    def at(cls, executable: str) -> "Python":
        """One on another machine, which has PanelPoint and this version of xlwings in its site-packages."""
        path = PureWindowsPath(executable)
        if not path.is_absolute() or path.suffix.lower() != ".exe":
            raise FileError(rf"{executable} must be a full Windows path, such as C:\PanelPoint\Scripts\pythonw.exe")
        return cls(str(path), "import sys", (str(path.parent), str(path.parent.parent)))

    @classmethod
    def here(cls) -> "Python":
        """pip puts the DLL beside Python, above a virtual environment's Scripts, or in the user's base folder."""
        path = interpreter.windowless()
        folders = (str(path.parent), str(path.parent.parent), site.getuserbase())
        return cls(_as_the_dll_can_pass(str(path)), interpreter.path_statement(), folders)

    @property
    def command(self) -> str:
        """The DLL puts a new class id in place of $(CLSID). There is no cmd.exe, which would outlive a failure."""
        code = f"{self.path_statement}; from panelpoint_xl.hosts.excel.server import serve; serve('$(CLSID)')"
        command = subprocess.list2cmdline([self.executable, *interpreter.FLAGS, "-c", code])
        if command.count("$(") > 1 or len(command.encode()) > _MOST_COMMAND:
            raise FileError(f'xlwings cannot start {self.executable}: install under a shorter path with no "$(" in it')
        return command


def _as_the_dll_can_pass(path: str) -> str:
    """The DLL starts Python by CreateProcessA, which loses any letter outside the ANSI code page.

    A short (8.3) path has none, but a drive may keep no short names.
    """
    if path.isascii() or sys.platform != "win32":
        return path
    short = str(import_module("win32api").GetShortPathName(path))
    for candidate in (short, path):
        if candidate.encode("mbcs", "replace").decode("mbcs") == candidate:
            return candidate
    raise FileError(
        f"Excel cannot start {path}, since Windows would garble a letter in its name: "
        r"install PanelPoint in a folder with a plain name, such as C:\PanelPoint"
    )


def dll_name(bits: int) -> str:
    return f"xlwings{bits}-{version('xlwings')}.dll"


def vba_modules(functions: Sequence[Function], python: Python) -> dict[str, str]:
    """Each module's source by its file name, which ends in .bas, or in .cls for a class."""
    plain = arithmetic.source(functions)
    values = {
        "DLL32": dll_name(32),
        "DLL64": dll_name(64),
        "DLL_FOLDERS": "|".join(python.dll_folders),
        "COMMAND": python.command,
        "DIGEST": arithmetic.digest(plain),
        "NAMED_COPY": NAMED_COPY_NAME,
        "UNITS": "|".join(["", *UNITS, WHOLE, ""]),
        "FAMILIES": " ".join(sorted({function.name.partition("_")[0] + "_" for function in functions})),
    }
    written = sorted(path for path in SOURCES.iterdir() if path.suffix in (".bas", ".cls"))
    modules = {path.name: basic.filled(path, values) for path in written}
    header = f"' Written by PanelPoint {__version__} from its registry of functions.\nOption Explicit\n"
    modules["PanelPointFunctions.bas"] = "\n".join([header, *map(_wrapper, functions)])
    modules["PanelPointRegistry.bas"] = "\n".join([header + "Option Private Module\n", *_registry(functions)])
    modules["PanelPointArithmetic.bas"] = "\n".join([header + "Option Private Module\n", plain])
    return modules


def _wrapper(function: Function) -> str:
    names = argument_names(function)
    declared = ("Optional " * given.optional + name for name, given in zip(names, function.parameters, strict=True))
    call = f'{function.name} = PanelPointCall("{function.name}", Array({", ".join(names)}))'
    first = basic.continued(f"Public Function {function.name}({', '.join(declared)})")
    return f"{first}\n    {basic.continued(call)}\nEnd Function\n"


def _registry(functions: Sequence[Function]) -> list[str]:
    """The names, and the help. Each function has a procedure of its own, since VBA limits a procedure's size."""
    lines = ["Public Function PanelPointNames() As String", '    PanelPointNames = "|"']
    for names in textwrap.wrap(" ".join(function.name for function in functions), 200, break_long_words=False):
        lines.append(f'    PanelPointNames = PanelPointNames & "{names.replace(" ", "|")}|"')
    lines += ["End Function", "", "Public Sub PanelPointDescribeAll()"]
    lines += [f"    Describe{number}" for number in range(len(functions))]
    lines += ["End Sub", ""]
    for number, function in enumerate(sorted(functions, key=category)):
        count = len(function.parameters)
        lines += [f"Private Sub Describe{number}()", f"    Dim arguments{f'(1 To {count})' * bool(count)} As String"]
        lines += [f"    arguments({i}) = {basic.literal(brief(p.help))}" for i, p in enumerate(function.parameters, 1)]
        help = basic.literal(function_help(function))
        which = f'{number + 1}, {len(functions)}, "{function.name}", "{category(function)}"'
        lines += [f"    PanelPointDescribeOne {which}, {help}, arguments", "End Sub", ""]
    return lines
