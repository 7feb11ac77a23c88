"""A reader for each kind of workbook, in every released format. It gives the named inputs to the engine.

A module here serves the kinds whose names start with its own, and has `assess(inputs: Inputs) -> Assessment`.
It reads no computed cell.
"""

import sys
from importlib import import_module

from panelpoint_xl.discovery import module_names
from panelpoint_xl.templates.inputs import Assessment, Inputs


def assess(kind: str, inputs: Inputs) -> Assessment | None:
    """None for a kind that this release does not have."""
    serving = [name for name in module_names(sys.modules[__name__]) if kind.startswith(name)]
    return import_module(f"{__name__}.{max(serving, key=len)}").assess(inputs) if serving else None
