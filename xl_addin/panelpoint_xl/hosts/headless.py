"""The headless engine at the path that it was first released under."""

from panelpoint_xl.headless import Problem, Recalculation, evaluate, recalculate

__all__ = ["Problem", "Recalculation", "evaluate", "recalculate"]
