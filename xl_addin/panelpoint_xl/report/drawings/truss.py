"""The general truss: its loads, its forces and its deflected shape, all for the combination."""

import math
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from panelpoint.truss import Restraint, Structure
from panelpoint.truss import analysis as engine
from panelpoint.truss.analysis import INCHES_PER_FOOT
from panelpoint_xl.functions.catalog.truss import structure_of
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import NAVY, Drawing, Point, moved, short
from panelpoint_xl.report.truss import FORCE, Band, Bar, truss
from panelpoint_xl.templates.calculation import as_calculation

KINDS = ("truss",)

_DRAWN_DEFLECTION = 0.05  # of the truss's size


class Analysis(NamedTuple):
    """What one TRUSS_FORCES call was given, and what it gave."""

    structure: Structure
    loads: Sequence[tuple[str, float, float]]
    forces: Sequence[float]

    @property
    def points(self) -> dict[str, Point]:
        return {node.name: (node.x, node.y) for node in self.structure.nodes}

    def drawn(
        self,
        caption: str,
        values: Sequence[float | None] = (),
        labels: Sequence[str] = (),
        bands: Sequence[Band] = FORCE,
        unnamed: Container[str] = (),
    ) -> Drawing:
        """The truss on its supports, in grey or with a value and a label for each member."""
        names = list(self.points)
        bars = [
            Bar(names[start], names[end], values[i] if values else None, labels[i] if labels else "")
            for i, (start, end) in enumerate(self.structure.ends)
        ]
        held = {names[i]: s.restraint for i, s in zip(self.structure.supported, self.structure.supports, strict=True)}
        level = {name: kind.value for name, kind in held.items() if kind is not Restraint.WALL_ROLLER}
        shown = {name: short(name, 12) for name in names if name not in unnamed}
        drawing = truss(caption, self.points, bars, bands, supports=level, node_labels=shown)
        for name in (name for name in held if name not in level):
            drawing.text(self.points[name], "wall roller", "left", size=7)
        return drawing

    def loaded(self, caption: str) -> Drawing:
        """The truss in grey, with an arrow for the load on each node."""
        names = list(self.points)
        totals: dict[str, Point] = defaultdict(lambda: (0.0, 0.0))
        for node, fx, fy in self.loads:
            name = names[self.structure.node_index(node)]
            totals[name] = moved(totals[name], (fx, fy))
        loaded = {name: load for name, load in totals.items() if any(load)}
        drawing = self.drawn(caption, unnamed=loaded)
        for name, (fx, fy) in loaded.items():
            text = f"{short(name, 12)}: {round(math.hypot(fx, fy), 2):g}"
            drawing.force(self.points[name], math.degrees(math.atan2(fy, fx)), text, NAVY, 14)
        return drawing


def analyses(result: Recalculation) -> list[Analysis]:
    """Each TRUSS_FORCES call of a workbook, in the order of their cells."""
    found = []
    for call in sorted((c for c in result.calls if c.function.name == "TRUSS_FORCES"), key=lambda call: call.cell):
        given = call.function.read(call.arguments)
        structure = structure_of(given["nodes"], given["members"], given["supports"])
        found.append(Analysis(structure, given["loads"], _numbers(call.result)))
    return found


def _numbers(column: Any) -> list[float]:
    return [cell for (cell,) in column if isinstance(cell, float)]


def drawings(result: Recalculation) -> Iterator[Drawing]:
    assessment = as_calculation(result).assessment
    solved = assessment.result if assessment else None
    assert isinstance(solved, engine.Analysis)
    for number, combination in enumerate(solved.loads):
        loads = [(load.node, load.fx, load.fy) for load in combination.loads]
        analysis = Analysis(solved.structure, loads, solved.solution.forces[number].tolist())
        yield analysis.loaded(f"{combination.name}: the load on each node (kip).")
        labels = [f"{force:.1f}" for force in analysis.forces]
        yield analysis.drawn(f"{combination.name}: axial forces (kip, tension positive).", analysis.forces, labels)
        if solved.deflections is not None:
            yield from _deflected(
                analysis, dict(zip(analysis.points, solved.deflections[number].tolist(), strict=True))
            )


def _deflected(analysis: Analysis, shifts: Mapping[str, Point]) -> Iterator[Drawing]:
    greatest = max(math.hypot(*shift) for shift in shifts.values()) / INCHES_PER_FOOT
    if not greatest:
        return
    size = max(max(axis) - min(axis) for axis in zip(*analysis.points.values(), strict=True))
    times = float(f"{_DRAWN_DEFLECTION * size / greatest:.1g}")
    drawing = analysis.drawn(f"Deflected shape, drawn at {times:g} times its size.")
    shifted = [moved(point, shifts[name], times / INCHES_PER_FOOT) for name, point in analysis.points.items()]
    for start, end in analysis.structure.ends:
        drawing.line([shifted[start], shifted[end]], NAVY, 0.9, dashed=True)
    yield drawing
