"""As much of Excel on Windows as runs here: xlwings' real COM server class, and our add-in in a VBA interpreter.

What stands in for Windows is small: pywin32's modules, the three DLLs, and COM's conversion of values.
"""

import atexit
import ctypes
import datetime
import importlib
import re
import sys
from functools import cache
from pathlib import Path
from unittest.mock import MagicMock, patch

from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import EMPTY, MISSING, NULL, VBAArray, VBAErrorValue, VBAObject, VBARuntimeError, method

from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.recalculation import evaluate_with_calls
from panelpoint_xl.hosts.excel.modules import Python, vba_modules

PARAMETER_NOT_FOUND = -2147352572
ERROR_BASE = -2146828288  # plus CVErr's number
PYTHON = Python.at(r"C:\Users\Zoë O'Hara\pp\Scripts\pythonw.exe")

_PYWIN32 = (
    "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com win32com.client "
    "win32com.server win32com.server.dispatcher win32com.server.policy win32com.server.util"
)
_DLL_STAND_INS = """
Private Function StrPtr(text)
    StrPtr = text
End Function
Private Function LoadLibraryW(fileName)
    LoadLibraryW = StandIn.LoadLibrary(fileName)
End Function
Private Function XLPyDLLActivateAuto(result, command, mode)
    If StandIn.Starts(command) Then Set result = StandIn Else result = "Python process exited": XLPyDLLActivateAuto = -1
End Function
Private Function MessageBoxW(owner, text, caption, style)
    StandIn.Told text
End Function
Private Function ShellExecuteW(owner, verb, file, parameters, folder, show)
    ShellExecuteW = StandIn.Opened(file)
End Function
"""


@cache
def com_server():
    """xlwings' XLPython, with our UDF modules decorated by the real xw.func."""
    import xlwings as xw

    stubs = {name: MagicMock(name=name) for name in _PYWIN32.split()}
    for name, stub in stubs.items():
        if "." in name:
            setattr(stubs[name.rpartition(".")[0]], name.rpartition(".")[2], stub)
    stubs["pywintypes"].TimeType = datetime.datetime
    stubs["win32com.server.util"].unwrap.side_effect = ValueError
    stubs["pythoncom"].__file__ = "stub"
    sys.modules.update(stubs)
    with patch.multiple(ctypes, oledll=MagicMock(), windll=MagicMock(), PyDLL=MagicMock(), create=True):
        from xlwings import _xlwindows, udfs
        from xlwings.com_server import XLPython
    atexit.unregister(_xlwindows.cleanup)
    xw.engines.add(xw.Engine(impl=_xlwindows.engine))
    xw.engines.active = xw.engines["excel"]
    xw.func, xw.arg, xw.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    for name in ("panelpoint_xl.udfs", "panelpoint_xl.cli.ribbon"):
        importlib.reload(importlib.import_module(name))
    return XLPython()


@cache
def example_call(function):
    """The call, with its arguments and result, that a function's example makes in the headless engine."""
    return next(call for call in reversed(evaluate_with_calls(function.example)[1]) if call.function is function)


def _to_python(value):
    """As pywin32 converts a VARIANT."""
    if isinstance(value, VBAArray):
        ranges = [range(low, high + 1) for low, high in value.bounds]
        if len(ranges) == 1:
            return tuple(map(_to_python, value.items))
        return tuple(tuple(_to_python(value.get([r, c])) for c in ranges[1]) for r in ranges[0])
    assert not isinstance(value, VBAObject), "an object must not go to Python"
    if isinstance(value, VBAErrorValue):
        return ERROR_BASE + value.number
    return PARAMETER_NOT_FOUND if value is MISSING else None if value is EMPTY else value


def _to_vba(value):
    if not isinstance(value, list):
        return NULL if value is None else value
    if not isinstance(value[0], list):
        return VBAArray([(0, len(value) - 1)], items=[*map(_to_vba, value)])
    items = [_to_vba(cell) for column in zip(*value, strict=True) for cell in column]
    return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=items)


class Windows(VBAObject):
    """The DLLs and the Python process. It records what it is asked, and can be made to fail."""

    def __init__(self):
        self.dll_folder, self.python_starts, self.dead_for = r"C:\Users\Zoë O'Hara\pp", True, 0
        self.commands, self.calls, self.messages, self.files = [], [], [], []

    @method
    def LoadLibrary(self, name):
        return int(name.rpartition("\\")[0] == self.dll_folder)

    @method
    def Starts(self, command):
        self.commands.append(command)
        return self.python_starts

    @method
    def CallUDF(self, module, name, arguments):
        if self.dead_for:
            self.dead_for -= 1
            raise VBARuntimeError(462, "The remote server machine does not exist or is unavailable")
        self.calls.append((name, _to_python(arguments)))
        return _to_vba(com_server().CallUDF(module, *self.calls[-1]))

    @method
    def Told(self, text):
        self.messages.append(text)
        return EMPTY

    @method
    def Opened(self, file):
        self.files.append(file)
        return 42


@cache
def _sources():
    sources = {}
    for name, source in vba_modules(all_functions(), PYTHON).items():
        if "Declare PtrSafe" in source:
            source = re.sub(r"(?m)^Private Declare .*\n", "", source).replace("Application.Hwnd", "0") + _DLL_STAND_INS
        sources[name] = source
    return sources


class Excel(ExcelApplication):
    """pyOpenVBA's model of Excel with our modules loaded. `extend` adds a member that the model lacks."""

    def __init__(self, book=None):
        super().__init__()
        self.windows = Windows()
        self.book = self.open_workbook(book) if book else self.add_workbook()
        host = self.interpreter.host
        lookup = host.global_object
        host.global_object = lambda name: self.windows if name == "standin" else lookup(name)
        for name, source in _sources().items():
            kind = "document" if name.startswith("ThisWorkbook") else "class" if name.endswith(".cls") else "standard"
            if kind != "document":
                self.add_module(source, name=Path(name).stem, kind=kind)

    def value_of(self, expression):
        """A VBA expression's value: an array as rows, and an error as VBAErrorValue."""
        self.add_module(f"Function Probe()\nProbe = {expression}\nEnd Function", name="Probing")
        value = self.interpreter.run("Probe")
        return [*map(list, _to_python(value))] if isinstance(value, VBAArray) and value.dimensions == 2 else value


def extend(monkeypatch, kind, **members):
    """Give one of the model's classes, for one test, methods of Excel's that it lacks."""
    marked = {name: method(run, name=name) for name, run in members.items()}
    for name, spec in type("Added", (VBAObject,), marked)._vba_members.items():
        monkeypatch.setitem(kind._vba_members, name, spec)
