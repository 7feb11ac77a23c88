"""The bytes between PanelPoint.bas and Python, as UNO's data streams write them: big-endian, in Java's UTF-8.

A call is the function's name, the formulas that skip an argument, a count, and that many tagged values.
A reply is its length and one tagged value. An error goes back as the NaN in which Calc holds it.
"""

import math
import struct
from enum import IntEnum
from typing import Any, BinaryIO, NamedTuple

from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, Value

_ERRORS = {"#NULL!": 521, "#DIV/0!": 532, "#VALUE!": 519, "#REF!": 524, "#NAME?": 525, "#NUM!": 503, "#N/A": 32767}
_CODES = {number: code for code, number in _ERRORS.items()} | {502: "#NUM!"}
_QUIET_NAN = 0x7FF80000
_LONG_TEXT = 0xFFFF  # in place of a text's length, when a longer count follows
_FORMULA_END = "\x01"


class Tag(IntEnum):
    OMITTED = 0
    BLANK = 1
    NUMERIC = 2
    TEXT = 3
    ERROR = 4
    GRID = 5
    LOGICAL = 6
    TOO_LARGE = 7
    ZERO = 8
    AGAIN = 9  # in place of a grid's row: the row before it, so many times more


class Call(NamedTuple):
    """`zeros` are the positions of the zeros that came from no cell, and so may be skipped arguments."""

    name: str
    arguments: list[Argument]
    zeros: frozenset[int]
    skipping_formulas: list[str]


class Reader:
    def __init__(self, stream: BinaryIO) -> None:
        self.stream = stream

    def _bytes(self, count: int) -> bytes:
        content = self.stream.read(count)
        if len(content) < count:
            raise EOFError
        return content

    def _unpack(self, layout: str) -> Any:
        return struct.unpack(layout, self._bytes(struct.calcsize(layout)))[0]

    def text(self) -> str:
        length = self._unpack(">H")
        content = self._bytes(self._unpack(">I") if length == _LONG_TEXT else length).replace(b"\xc0\x80", b"\0")
        halves = content.decode("utf-8", "surrogatepass")
        return halves.encode("utf-16-be", "surrogatepass").decode("utf-16-be", "replace")

    def call(self) -> Call:
        name, formulas = self.text(), self.text().split(_FORMULA_END)[:-1]
        arguments, zeros = [], set()
        for position in range(self._unpack(">I")):
            tag = self._unpack("B")
            if tag == Tag.ZERO:
                zeros.add(position)
            arguments.append(self._value(tag))
        return Call(name, arguments, frozenset(zeros), formulas)

    def _value(self, tag: int) -> Any:
        if tag == Tag.NUMERIC:
            content = self._bytes(8)
            number = struct.unpack(">d", content)[0]
            return number if math.isfinite(number) else _error(int.from_bytes(content[4:]))
        if tag == Tag.TEXT:
            return self.text()
        if tag == Tag.ERROR:
            return _error(self._unpack(">I"))
        if tag == Tag.GRID:
            return self._grid(self._unpack(">I"), self._unpack(">I"))
        return {Tag.OMITTED: OMITTED, Tag.BLANK: None, Tag.ZERO: 0.0, Tag.TOO_LARGE: CellError("#VALUE!")}[Tag(tag)]

    def _grid(self, height: int, width: int) -> Any:
        rows: list[list[Any]] = []
        while len(rows) < height:
            if (tag := self._unpack("B")) == Tag.AGAIN:
                rows += [list(rows[-1]) for _ in range(self._unpack(">I"))]
            else:
                rows.append([self._value(tag), *(self._value(self._unpack("B")) for _ in range(width - 1))])
        return rows[0][0] if height == width == 1 else rows


def _error(number: int) -> CellError:
    return CellError(_CODES.get(number, "#VALUE!"))


def reply(value: Value) -> bytes:
    content = _encoded(value)
    return struct.pack(">I", len(content)) + content


def _encoded(value: Value) -> bytes:
    if isinstance(value, list):
        cells = b"".join(_encoded(cell) for row in value for cell in row)
        return struct.pack(">BII", Tag.GRID, len(value), len(value[0])) + cells
    if isinstance(value, CellError):
        return struct.pack(">BII", Tag.NUMERIC, _QUIET_NAN, _ERRORS[value.code])
    if isinstance(value, bool):
        return struct.pack(">BB", Tag.LOGICAL, value)
    if isinstance(value, float):
        return struct.pack(">Bd", Tag.NUMERIC, value)
    units = (value or "").encode("utf-16-be", "surrogatepass")
    halves = "".join(chr(unit) for (unit,) in struct.iter_unpack(">H", units))
    content = halves.encode("utf-8", "surrogatepass").replace(b"\0", b"\xc0\x80")
    if len(content) < _LONG_TEXT:
        return struct.pack(">BH", Tag.TEXT, len(content)) + content
    return struct.pack(">BHI", Tag.TEXT, _LONG_TEXT, len(content)) + content
