"""What `doctor` runs in a process of its own, which it can end if Windows or Excel never answers."""

import ctypes
import sys
import time
from importlib import import_module
from pathlib import Path
from typing import Any

from panelpoint_xl.hosts.excel.modules import Python, dll_name
from panelpoint_xl.hosts.excel.names import FILE_NAME

BITS = 8 * ctypes.sizeof(ctypes.c_void_p)

_TRIAL = ("PP_NUMBER", "2 ft", "in")  # text with a unit, which the add-in cannot answer alone
_TRIAL_RESULT = 24.0
_XLSX = 51  # xlOpenXMLWorkbook
_POLL_SECONDS = 0.5


class _Variant(ctypes.Structure):
    _fields_ = (("header", ctypes.c_uint64), ("pointer", ctypes.c_void_p), ("rest", ctypes.c_void_p))


def call_through_dll() -> None:
    """As PanelPointPython.cls does: load the DLL by its path, and give it the command line as ANSI text."""
    if sys.platform == "win32":
        python, pythoncom, result = Python.here(), import_module("pythoncom"), _Variant()
        paths = (Path(folder, dll_name(BITS)) for folder in python.dll_folders)
        dll = ctypes.WinDLL(str(next(path for path in paths if path.is_file())))
        if dll.XLPyDLLActivateAuto(ctypes.byref(result), python.command.encode("mbcs", "replace"), 1):
            sys.exit(" ".join(ctypes.wstring_at(result.pointer).split()))
        server = pythoncom.ObjectFromAddress(result.pointer, pythoncom.IID_IDispatch)
        name, *arguments = _TRIAL
        call = ("panelpoint_xl.udfs", name, arguments)
        _check(server.Invoke(server.GetIDsOfNames("CallUDF"), 0, pythoncom.DISPATCH_METHOD, True, *call))


def _check(answer: object) -> None:
    if answer != _TRIAL_RESULT:
        sys.exit(f"Python's answer to a trial call was {answer!r}, not {_TRIAL_RESULT}")


def recalculate_in(process_id: int, books: list[str], folder: str) -> None:
    """Have a running Excel recalculate and save each workbook. It must have loaded the add-in by itself."""
    apps, com_error = import_module("xlwings").apps, import_module("pywintypes").com_error
    while process_id not in apps.keys():  # noqa: SIM118 (the collection itself holds objects)
        time.sleep(_POLL_SECONDS)
    excel: Any = apps[process_id].api
    try:
        try:
            answer = excel.Run(f"'{FILE_NAME}'!{_TRIAL[0]}", *_TRIAL[1:])
        except com_error:
            sys.exit(f"Excel did not load {FILE_NAME} from XLSTART, or does not let its macros run")
        _check(answer)
        excel.DisplayAlerts = False
        for path in books:
            book = excel.Workbooks.Open(path, UpdateLinks=0)
            excel.CalculateFull()
            book.SaveAs(str(Path(folder, Path(path).name)), FileFormat=_XLSX)
            book.Close(SaveChanges=False)
    finally:
        excel.DisplayAlerts = False
        excel.Quit()
