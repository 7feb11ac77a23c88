"""formualizer, as a library of Excel's functions: plain values go in, and one comes out."""

import math
import re
from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from functools import cache, lru_cache
from threading import Lock
from typing import Any

import formualizer

from panelpoint_xl.formula.address import Area
from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, Value

DATE_1904 = ContextVar("DATE_1904", default=False)  # whether the workbook being computed counts its days from 1904

_CODES = {"Div": "#DIV/0!", "Na": "#N/A", "Name": "#NAME?", "Null": "#NULL!", "Num": "#NUM!", "Ref": "#REF!"}
_CODES["Value"] = "#VALUE!"
_KINDS = {code: kind for kind, code in _CODES.items()}
_CODES["Calc"] = "#VALUE!"  # an empty array, as Excel stores it
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_LIKE_A_DATE = re.compile(rf"[0-9]+ ?(?:[-/:] ?[0-9]|[ap]m?$|[-/ ]{_MONTH})|{_MONTH}[-/ ][0-9]", re.IGNORECASE)
# Excel reads these as dates, with this year's or a guessed century: 7/8, 1-1/2.
_SHORT_DATE = re.compile(
    r"(?:0?[1-9]|1[0-2])(?:[-/][0-9]{1,2}(?:[-/][0-9]{1,4})?)|(?:[12][0-9]|3[01])[-/](?:0?[1-9]|1[0-2])"
)


class _Scratch:
    """A workbook of one formula, which takes its arguments from us and hands its result back whole."""

    def __init__(self, date_1904: bool) -> None:
        config = formualizer.EvaluationConfig()
        config.enable_parallel, config.date_system = False, "1904" if date_1904 else "1900"
        self.workbook = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=config))
        self.workbook.set_temporal_egress("serial")
        self.workbook.set_changelog_enabled(False)
        self.workbook.add_sheet("S")
        # Methods of built-in types, since formualizer would swallow a Ctrl-C that fell in a Python callback.
        self.given: dict[int, Any] = {}
        self.results: list[Any] = []
        self.workbook.register_function("GIVEN_", self.given.get)
        self.workbook.register_function("RESULT_", self.results.append)
        self.lock = Lock()

    def compute(self, name: str, arguments: Sequence[Argument]) -> Any:
        with self.lock:
            self.results.clear()
            listed = ",".join(self._placed(arguments))
            self.workbook.set_formula("S", 1, 1, f"=RESULT_({name}({listed}))")
            failure = self.workbook.evaluate_cell("S", 1, 1)
            return self.results[0] if self.results else failure

    def _placed(self, arguments: Sequence[Argument]) -> Iterator[str]:
        """Each argument as the formula spells it. Arrays are laid side by side under the formula, as ranges."""
        left = 1
        for number, value in enumerate(arguments):
            if isinstance(value, list):
                self.workbook.set_values_batch("S", 2, left, _outward(value))
                yield Area("S", 2, left, len(value) + 1, left + len(value[0]) - 1).a1()
                left += len(value[0])
            else:
                self.given[number] = _outward(value)
                yield "" if value is OMITTED else f"GIVEN_({number})"


_scratch = cache(_Scratch)


def _outward(value: Argument) -> Any:
    if isinstance(value, list):
        return [[*map(_outward, row)] for row in value]
    return {"type": "Error", "kind": _KINDS.get(value.code, "Value")} if isinstance(value, CellError) else value


def _inward(value: Any, name: str) -> Any:
    if isinstance(value, list):
        return [[_inward(cell, name) for cell in row] for row in value] if value and value[0] else CellError("#VALUE!")
    if isinstance(value, dict):
        if value["kind"] not in _CODES or "Too many arguments" in value.get("message", ""):
            raise FormulaError(f"{name} cannot be computed here with these arguments: use another function")
        return CellError(_CODES[value["kind"]])
    if type(value) in (int, float):
        return float(value) if math.isfinite(value) else CellError("#NUM!")
    return value


def apply(name: str, *arguments: Argument) -> Value:
    try:
        result: Value = _inward(_scratch(DATE_1904.get()).compute(name, arguments), name)
    except (formualizer.ParserError, formualizer.ExcelEvaluationError, RuntimeError) as problem:
        raise FormulaError(f"{name} cannot be computed here ({problem}): use another function") from None
    return result


@lru_cache(1024)
def exists(name: str) -> bool:
    try:
        return bool(re.fullmatch(r"[A-Z][A-Z0-9.]*", name)) and apply(name) != CellError("#NAME?")
    except FormulaError:
        return False


def date_in(text: str) -> float | None:
    """The serial number of text that spells a date or a time, as US Excel reads it."""
    if not _LIKE_A_DATE.match(text):
        return None
    if isinstance(found := apply("VALUE", text), float) and len(re.findall("[0-9]+|[A-Za-z]+|:", text)) > 2:
        return found
    if _SHORT_DATE.fullmatch(text):
        raise FormulaError(f'Excel takes the text "{text}" for a date: type a number, or use PP_NUMBER')
    return found if isinstance(found, float) else None
