"""Everything that a spreadsheet touches. This package holds no engineering."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from panelpoint_xl.headless import Recalculation, evaluate
    from panelpoint_xl.templates.calculation import Calculation, recalculate

__all__ = ["Calculation", "Recalculation", "evaluate", "recalculate"]


def __getattr__(name: str) -> object:
    """Load the headless engine on first use: inside Excel it is never needed."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = "headless" if name in ("Recalculation", "evaluate") else "templates.calculation"
    return getattr(import_module(f"{__name__}.{home}"), name)
