"""Runs under Windows Python, and does what the add-in's VBA does: loads xlwings' DLL and sends real VARIANTs.

It answers pickled calls on its standard streams. It uses no pywin32, which would convert on this side just as it
does on the other. A value is spelled as pywin32 spells it: an integer is an error value, and None is a blank.
"""

import ctypes
import pickle
import sys
from ctypes import POINTER, WINFUNCTYPE, byref, c_long, c_uint, c_ushort, c_void_p, c_wchar_p
from itertools import product
from pathlib import Path

from panelpoint_xl.hosts.excel.modules import Python, dll_name

EMPTY, NULL, DOUBLE, TEXT, OBJECT, ERROR, LOGICAL, VARIANT, ARRAY = 0, 1, 5, 8, 9, 10, 11, 12, 0x200C
NO_INTERFACE, ENGLISH, METHOD_OR_PROPERTY = bytes(16), 0x409, 3

automation = ctypes.WinDLL("oleaut32")
automation.SysAllocString.restype = automation.SafeArrayCreate.restype = c_void_p


class Contents(ctypes.Union):
    _fields_ = (("short", ctypes.c_short), ("long", c_long), ("double", ctypes.c_double), ("pointer", c_void_p))


class Variant(ctypes.Structure):
    _anonymous_ = ("contents",)
    _fields_ = (("kind", c_ushort), ("contents", Contents), ("record", c_void_p))


class Parameters(ctypes.Structure):
    _fields_ = (("arguments", c_void_p), ("named", c_void_p), ("count", c_uint), ("named_count", c_uint))


class Failure(ctypes.Structure):
    _fields_ = (("code", c_uint), ("source", c_wchar_p), ("description", c_wchar_p), ("rest", c_void_p * 5))


def longs(*numbers):
    return (c_long * len(numbers))(*numbers)


def array(bounds, items):
    """`bounds` holds each dimension's length and first index."""
    made = Variant(ARRAY)
    made.pointer = automation.SafeArrayCreate(VARIANT, len(bounds) // 2, longs(*bounds))
    for index, item in items:
        automation.SafeArrayPutElement(c_void_p(made.pointer), longs(*index), byref(item))
        automation.VariantClear(byref(item))
    return made


def packed(value):
    """Rows are a 2-D array counted from 1, as Range.Value2 gives."""
    if isinstance(value, tuple):
        cells = (((r, c), packed(cell)) for r, row in enumerate(value, 1) for c, cell in enumerate(row, 1))
        return array((len(value), 1, len(value[0]), 1), cells)
    if isinstance(value, str):
        return Variant(TEXT, Contents(pointer=automation.SysAllocString(value)))
    if isinstance(value, bool):
        return Variant(LOGICAL, Contents(short=-value))
    if isinstance(value, int):
        return Variant(ERROR, Contents(long=value))
    return Variant(EMPTY) if value is None else Variant(DOUBLE, Contents(double=value))


def unpacked(variant):
    """Any kind that a cell is not meant to be given is a KeyError."""
    if variant.kind == OBJECT:
        return Variant.from_buffer_copy(variant)
    if variant.kind != ARRAY:
        return {
            NULL: lambda: None,
            DOUBLE: lambda: variant.double,
            LOGICAL: lambda: bool(variant.short),
            TEXT: lambda: ctypes.wstring_at(variant.pointer) if variant.pointer else "",
        }[variant.kind]()
    held, spans, items = c_void_p(variant.pointer), [], []
    for dimension in range(1, automation.SafeArrayGetDim(held) + 1):
        automation.SafeArrayGetLBound(held, dimension, byref(first := c_long()))
        automation.SafeArrayGetUBound(held, dimension, byref(last := c_long()))
        spans.append(range(first.value, last.value + 1))
    for index in product(*spans):
        automation.SafeArrayGetElement(held, longs(*index), byref(item := Variant()))
        items.append(unpacked(item))
        automation.VariantClear(byref(item))
    width = len(spans[-1])
    return items if len(spans) == 1 else [items[start : start + width] for start in range(0, len(items), width)]


class Server:
    def __init__(self, python):
        ctypes.oledll.ole32.CoInitialize(None)
        paths = (Path(folder, dll_name(64)) for folder in python.dll_folders)
        dll = ctypes.WinDLL(str(next(path for path in paths if path.is_file())))
        if dll.XLPyDLLActivateAuto(byref(result := Variant()), python.command.encode("mbcs", "replace"), 1):
            raise OSError(unpacked(result))
        self.this = c_void_p(result.pointer)
        dispatch = ctypes.cast(self.this, POINTER(POINTER(c_void_p)))[0]
        self.find = WINFUNCTYPE(ctypes.HRESULT, *[c_void_p] * 3, c_uint, c_uint, c_void_p)(dispatch[5])
        self.invoke = WINFUNCTYPE(c_long, c_void_p, c_long, c_void_p, c_uint, c_ushort, *[c_void_p] * 4)(dispatch[6])

    def call(self, method, *arguments):
        self.find(self.this, NO_INTERFACE, (c_wchar_p * 1)(method), 1, ENGLISH, byref(member := c_long()))
        given = (Variant * len(arguments))(*reversed(arguments))
        result, failure = Variant(), Failure()
        places = Parameters(ctypes.addressof(given), None, len(given), 0), result, failure, c_uint()
        status = self.invoke(self.this, member, NO_INTERFACE, ENGLISH, METHOD_OR_PROPERTY, *map(byref, places))
        value = OSError(status, failure.description) if status else unpacked(result)
        for variant in given if result.kind == OBJECT else (*given, result):
            automation.VariantClear(byref(variant))
        return value

    def udf(self, module, name, arguments):
        listed = array((len(arguments), 0), (((i,), packed(value)) for i, value in enumerate(arguments)))
        return self.call("CallUDF", packed(module), packed(name), listed)

    def evaluated(self, expression):
        return self.call("Str", self.call("Eval", packed(expression)))


def main():
    server = Server(Python.here())
    while sys.stdin.buffer.peek():
        method, *arguments = pickle.load(sys.stdin.buffer)
        pickle.dump(getattr(server, method)(*arguments), sys.stdout.buffer)
        sys.stdout.buffer.flush()


main()
