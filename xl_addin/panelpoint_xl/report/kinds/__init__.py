"""What each kind of workbook prints. A module here serves the kinds whose names start with its own, as a reader does.

It has `chapters(source: Source) -> Chapters`, which describes the engine's result in the terms of `report.chapters`.
It computes nothing, and reads no computed cell.
"""

import sys
from collections.abc import Callable
from importlib import import_module

from panelpoint_xl.discovery import module_names
from panelpoint_xl.report.chapters import Chapters, Source


def writer_of(kind: str) -> Callable[[Source], Chapters]:
    serving = max((name for name in module_names(sys.modules[__name__]) if kind.startswith(name)), key=len)
    writer: Callable[[Source], Chapters] = import_module(f"{__name__}.{serving}").chapters
    return writer
