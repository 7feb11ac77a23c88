"""The drawings of each kind of workbook. A module here is found by its place, and needs two things:

    KINDS = ("truss",)

    def drawings(result: Recalculation) -> Iterator[Drawing]:
        drawing = Drawing("The section, to scale.")
        drawing.rectangle((0, 0), (number(result, "width"), number(result, "depth")), PLATE)
        yield drawing

`report.canvas` has the shapes, text, dimensions and legend; `report.truss` a truss coloured by a value; `report.plot`
the axes of a graph. Drawings are made only for a workbook with no errors, and several modules may serve one kind.

Read cells by defined name, or from `result.calls`, and never by address: users insert rows. An input's name gives
what was typed, which may be text with a unit, so read it with `number`. Draw what the workbook computed.
"""

from collections.abc import Iterator
from importlib import import_module

from panelpoint.quantity import Quantity
from panelpoint_xl.discovery import module_names
from panelpoint_xl.functions.cells import NOT_APPLICABLE, is_blank
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import Drawing


def optional_number(result: Recalculation, name: str, unit: str = "") -> float | None:
    """A named cell as a number in `unit`, or None where it is blank or "n/a"."""
    return None if is_blank(result[name]) or result[name] == NOT_APPLICABLE else number(result, name, unit)


def number(result: Recalculation, name: str, unit: str = "") -> float:
    """A named cell as a number in `unit`. An input with a default is read by its name and "_used"."""
    return Quantity(name, unit).check(result[name], name)


def drawings_of(result: Recalculation) -> Iterator[Drawing]:
    for name in module_names(import_module(__name__)):
        module = import_module(f"{__name__}.{name}")
        if result.kind in getattr(module, "KINDS", ()):
            yield from module.drawings(result)
