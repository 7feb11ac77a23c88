"""Set a report with Typst. Everything that the user wrote goes in as JSON data, and none of it as markup."""

import json
import re
import time
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

import typst

from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Report

_ROOT = Path(__file__).parent / "typst"
_SOURCE = '#include "/report.typ"'
_UNUSUAL = re.compile(r"\S*[^ -~\s]\S*")  # a word that is not all ASCII
_INVISIBLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\uf8ff]")


def typeset(report: Report) -> bytes:
    """An archival PDF. That standard also makes an error of a missing glyph, which would otherwise print as a box."""
    data = _with_text(
        _data(report._replace(logo=())), lambda text: _INVISIBLE.sub(lambda found: _code_point(found[0]), text)
    )
    words: set[str] = set()
    _with_text(data, lambda text: words.update(_UNUSUAL.findall(text)))
    lacking = list(_unprintable(sorted(words), system_fonts=False))
    spelt = {word: _spelt_out(word) for word in _unprintable(lacking, system_fonts=True)}
    if spelt:
        data = _with_text(data, lambda text: _UNUSUAL.sub(lambda found: spelt.get(found[0], found[0]), text))
    return _compile(_SOURCE.encode(), json.dumps(data | {"logo": [*report.logo]}), system_fonts=bool(lacking))


@cache
def _fonts(system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system_fonts)


def _compile(source: bytes, data: str, system_fonts: bool) -> bytes:
    compiler = typst.Compiler(root=str(_ROOT), font_paths=_fonts(system_fonts), sys_inputs={"data": data})
    pdf = compiler.compile(source, pdf_standards=["a-2b"], timestamp=int(time.time()), pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _unprintable(words: list[str], system_fonts: bool) -> Iterator[str]:
    try:
        if words:
            _compile(b"#sys.inputs.data", " ".join(words), system_fonts)
    except typst.TypstError:
        if len(words) == 1:
            yield words[0]
        else:
            yield from _unprintable(words[: len(words) // 2], system_fonts)
            yield from _unprintable(words[len(words) // 2 :], system_fonts)


def _code_point(letter: str) -> str:
    return f"[U+{ord(letter):04X}]"


def _spelt_out(word: str) -> str:
    """With its code point for each letter that no font has, and for each accent that could be at fault."""
    lacking = set(_unprintable(sorted(set(word)), system_fonts=True))
    return "".join(
        _code_point(letter) if letter in lacking or unicodedata.category(letter)[0] in "MC" else letter
        for letter in word
    )


def _data(part: Any) -> Any:
    if isinstance(part, Drawing):
        return {"kind": "Drawing", **_data(part.as_data())}
    if hasattr(part, "_asdict"):
        return {"kind": type(part).__name__, **_data(part._asdict())}
    if isinstance(part, dict):
        return {key: _data(value) for key, value in part.items()}
    return [*map(_data, part)] if isinstance(part, list | tuple) else part


def _with_text(data: Any, change: Callable[[str], str | None]) -> Any:
    if isinstance(data, dict):
        return {key: _with_text(value, change) for key, value in data.items()}
    if isinstance(data, list):
        return [_with_text(value, change) for value in data]
    return change(data) if isinstance(data, str) else data
