"""What a workbook of each kind and format version held when it was written."""

import json
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from panelpoint_xl.headless.document import DIGEST_NAME, FORMAT_VERSION, KIND_NAME, VERSION_NAME, Document
from panelpoint_xl.templates.digest import digest

if TYPE_CHECKING:
    from panelpoint_xl.templates.kit import Book

RELEASED = Path(__file__).with_name("released")  # scripts/freeze_format.py writes a folder for each version
INDEX = "index.json"
SIZE_NAME = "pp_size"


def version_of(document: Document) -> int:
    version = document.constant(VERSION_NAME)
    return int(version) if isinstance(version, float) and version >= 1 else 1


def size_of(document: Document) -> str:
    """Empty but for a kind whose tables are sized when it is written."""
    return str(document.constant(SIZE_NAME) or "")


@cache
def _index(version: int) -> dict[str, list[str]]:
    """Each kind's file and digest."""
    listed: dict[str, list[str]] = json.loads((RELEASED / str(version) / INDEX).read_text(encoding="utf-8"))
    return listed


@cache
def description(kind: str, version: int, size: str = "") -> "Book | None":
    """The blank workbook, complete with its Checks sheet. None for a kind that the version does not have."""
    from panelpoint_xl.templates.kit.completion import complete

    if version < FORMAT_VERSION:
        from panelpoint_xl.templates.frozen import thawed

        listed = _index(version).get(kind)
        return thawed((RELEASED / str(version) / listed[0]).read_bytes(), kind) if listed else None
    from panelpoint_xl.templates.catalog import template_of

    template = template_of(kind)
    return complete(template.blank(size)) if template else None


def is_as_written(document: Document) -> bool:
    """Whether nothing but inputs has changed. False proves nothing, as a spreadsheet program respells formulas."""
    version, kind = version_of(document), str(document.constant(KIND_NAME))
    written = document.constant(DIGEST_NAME) if version > 1 else _index(version).get(kind, [None])[-1]
    return written == digest(document)
