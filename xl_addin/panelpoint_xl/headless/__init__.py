"""Recalculation with no spreadsheet program: a workbook's real formulas are computed."""

from panelpoint_xl.headless.recalculation import Problem, Recalculation, evaluate, recalculate

__all__ = ["Problem", "Recalculation", "evaluate", "recalculate"]
