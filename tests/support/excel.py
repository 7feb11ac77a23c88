"""Our add-in's VBA, run in pyOpenVBA's interpreter and its model of Excel.

Its calls go straight to Python here. tests/windows sends them through the real DLL and COM instead.
"""

import re
from functools import cache
from importlib import import_module
from pathlib import Path

from pyopenvba.apps.excel import Application, ExcelApplication
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    NULL,
    VBAArray,
    VBAErrorValue,
    VBAObject,
    VBARuntimeError,
    _runtime,
    member,
    method,
    setter,
)

from panelpoint_xl.functions.cells import ERROR_CODES, OMITTED, CellError
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.recalculation import evaluate_with_calls
from panelpoint_xl.hosts.excel.modules import Python, vba_modules

PARAMETER_NOT_FOUND = -2147352572
ERROR_BASE = -2146828288  # plus CVErr's number
ERROR_NUMBERS = dict(zip(ERROR_CODES, (2000, 2007, 2015, 2023, 2029, 2036, 2042), strict=True))
INTERRUPT = 1  # xlInterrupt
PYTHON = Python.at(r"C:\Users\Zoë O'Hara\pp\Scripts\pythonw.exe")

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
    MessageBoxW = StandIn.Told(text)
End Function
Private Function ShellExecuteW(owner, verb, file, parameters, folder, show)
    ShellExecuteW = StandIn.Opened(file)
End Function
"""


def in_process(module, name, arguments):
    """As xlwings' CallUDF does, which makes a scalar of one cell and a 1-D array of one row."""
    result = getattr(import_module(module), name)(*(OMITTED if a == PARAMETER_NOT_FOUND else a for a in arguments))
    return squeezed(result if module == "panelpoint_xl.udfs" else [result if isinstance(result, list) else [result]])


def squeezed(rows):
    return rows if len(rows) > 1 else rows[0] if len(rows[0]) > 1 else rows[0][0]


def as_com(value):
    """A function's argument as pywin32 would hand it over."""
    if isinstance(value, list):
        return tuple(tuple(map(as_com, row)) for row in value)
    if isinstance(value, CellError):
        return ERROR_BASE + ERROR_NUMBERS[value.code]
    return PARAMETER_NOT_FOUND if value is OMITTED else value


def as_vba(value):
    """A function's argument as VBA holds it once any range has been read."""
    if isinstance(value, list):
        items = [as_vba(cell) for column in zip(*value, strict=True) for cell in column]
        return VBAArray([(1, len(value)), (1, len(value[0]))], items=items)
    if isinstance(value, CellError):
        return VBAErrorValue(ERROR_NUMBERS[value.code])
    return MISSING if value is OMITTED else EMPTY if value is None else value


def padded(function, arguments):
    """A wrapper passes every argument, given or not."""
    return [*arguments, *[OMITTED] * (len(function.parameters) - len(arguments))]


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

    def __init__(self, python):
        self.python, self.button, self.faulty = python, 7, ()  # No; the functions that raise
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
        if name in self.faulty:
            raise VBARuntimeError(-2147467259, "Unexpected Python Error")
        self.calls.append((name, _to_python(arguments)))
        return _to_vba(self.python(module, *self.calls[-1]))

    @method
    def Told(self, text):
        self.messages.append(text)
        return self.button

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

    def __init__(self, book=None, python=in_process):
        super().__init__()
        self.windows = Windows(python)
        self.application.cancel_key = INTERRUPT
        self.book = self.open_workbook(book) if book else self.add_workbook()
        host = self.interpreter.host
        lookup = host.global_object
        host.global_object = lambda name: self.windows if name == "standin" else lookup(name)
        for name, source in _sources().items():
            kind = "document" if name.startswith("ThisWorkbook") else "class" if name.endswith(".cls") else "standard"
            if kind != "document":
                self.add_module(source, name=Path(name).stem, kind=kind)

    def call(self, function, arguments):
        """What a cell gets from a function's wrapper, in the form that `function.call` gives."""
        given = [*map(as_vba, padded(function, arguments))]
        value = self.interpreter.run("PanelPointCall", [function.name, VBAArray([(0, len(given) - 1)], items=given)])
        if isinstance(value, VBAErrorValue):
            return CellError(next(code for code, number in ERROR_NUMBERS.items() if number == value.number))
        if isinstance(value, VBAArray):
            return [*map(list, _to_python(value))] if value.dimensions == 2 else [list(value.items)]
        return [[value]] if function.table else value

    def value_of(self, expression):
        """A VBA expression's value: an array as rows, and an error as VBAErrorValue."""
        self.add_module(f"Function Probe()\nProbe = {expression}\nEnd Function", name="Probing")
        value = self.interpreter.run("Probe")
        return [*map(list, _to_python(value))] if isinstance(value, VBAArray) and value.dimensions == 2 else value


def add_property(kind, name, attribute):
    """Give one of the model's classes a property of Excel's that it lacks."""
    read = member(lambda owner: getattr(owner, attribute), name=name)
    write = setter(name)(lambda owner, value: setattr(owner, attribute, value))
    kind._vba_members.update(type("Added", (VBAObject,), {name: read, "write": write})._vba_members)


_runtime.parse_module = cache(_runtime.parse_module)  # each test loads the same long modules
add_property(Application, "EnableCancelKey", "cancel_key")


def extend(monkeypatch, kind, **members):
    """Give one of the model's classes, for one test, methods of Excel's that it lacks."""
    marked = {name: method(run, name=name) for name, run in members.items()}
    for name, spec in type("Added", (VBAObject,), marked)._vba_members.items():
        monkeypatch.setitem(kind._vba_members, name, spec)
