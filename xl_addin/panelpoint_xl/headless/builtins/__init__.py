"""Excel's own functions.

`branches` and `cells` hold those that need the workbook or the course of a formula. `overrides` holds those that
formualizer lacks or computes differently from Excel. All the rest are formualizer's, as `standard` calls them.
"""

from importlib import import_module

from panelpoint_xl.headless.builtins import standard
from panelpoint_xl.headless.builtins.signature import BUILTINS, Builtin

VOLATILE = standard.VOLATILE

# Loaded one by one until a function is found, the commonest first.
_MODULES = ("cells", *(f"overrides.{name}" for name in ("totals", "lookups", "criteria", "text", "numbers", "arrays")))


def find_builtin(name: str) -> Builtin | None:
    if name not in BUILTINS and name not in standard.SIGNATURES:
        for module in _MODULES:
            import_module(f"{__name__}.{module}")
            if name in BUILTINS:
                break
    return BUILTINS.get(name) or standard.find(name)
