"""Recalculation with no spreadsheet program: formualizer computes a workbook's real formulas."""

from panelpoint_xl.headless.recalculation import Problem, Recalculation, evaluate, recalculate

__all__ = ["Problem", "Recalculation", "evaluate", "recalculate"]
