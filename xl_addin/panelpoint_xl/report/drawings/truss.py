"""The general truss: its loads, its forces and its deflected shape."""

import math
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from panelpoint.truss import Restraint, Structure
from panelpoint.truss.analysis import INCHES_PER_FOOT
from panelpoint_xl.functions.catalog.truss import structure_of
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import NAVY, Drawing, Point, moved, short
from panelpoint_xl.report.truss import FORCE, Band, Bar, truss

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
        """The truss on its supports, in gray or with a value and a label for each member."""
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
        """The truss in gray, with an arrow for the load on each node."""
        names = list(self.points)
        totals: dict[str, Point] = defaultdict(lambda: (0.0, 0.0))
        for node, fx, fy in self.loads:
            name = names[self.structure.node_index(node)]
            totals[name] = moved(totals[name], (fx, fy))
        loaded = {name: load for name, load in totals.items() if any(load)}
        drawing = self.drawn(caption, unnamed=loaded)
        for name, (fx, fy) in loaded.items():
            text = f"{short(name, 12)}: {round(math.hypot(fx, fy), 2):g}"
            at, size = self.points[name], math.hypot(fx, fy)
            if fy < 0 and self._hangs(name):
                tip = moved(at, (fx / size, fy / size), 0.2 * min(self.structure.lengths))
                drawing.arrow(at, tip, NAVY)
                drawing.text(tip, text, "below", NAVY, 7)
            else:
                drawing.force(at, math.degrees(math.atan2(fy, fx)), text, NAVY, 14)
        return drawing

    def _hangs(self, name: str) -> bool:
        """Whether a node has members above it, and nothing below."""
        structure, place = self.structure, self.structure.node_index(name)
        rises = [
            structure.nodes[sum(ends) - place].y - self.points[name][1] for ends in structure.ends if place in ends
        ]
        return place not in structure.supported and min(rises) >= 0 < max(rises)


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


def loaded(structure: Structure, caption: str, loads: Mapping[str, Point]) -> Drawing:
    return Analysis(structure, [(node, *load) for node, load in loads.items()], ()).loaded(caption)


def forces(structure: Structure, caption: str, values: Sequence[float]) -> Drawing:
    return Analysis(structure, (), values).drawn(caption, values, [f"{force:z.1f}" for force in values])


def marked(structure: Structure, values: Mapping[str, float]) -> Drawing:
    """The truss in gray, but for a few members and their forces."""
    each = [values.get(member.name) or None for member in structure.members]
    labels = ["" if force is None else f"{force:.1f}" for force in each]
    return Analysis(structure, (), ()).drawn("The members with the greatest forces (kip).", each, labels)


def deflected(structure: Structure, shifts: Sequence[Point]) -> Iterator[Drawing]:
    """`shifts` are in inches."""
    analysis, greatest = Analysis(structure, (), ()), max(math.hypot(*shift) for shift in shifts) / INCHES_PER_FOOT
    if not greatest:
        return
    points = [*analysis.points.values()]
    size = max(max(axis) - min(axis) for axis in zip(*points, strict=True))
    times = float(f"{_DRAWN_DEFLECTION * size / greatest:.1g}")
    drawing = analysis.drawn(f"Deflected shape, drawn at {times:g} times its size.")
    shifted = [moved(point, shift, times / INCHES_PER_FOOT) for point, shift in zip(points, shifts, strict=True)]
    for start, end in structure.ends:
        drawing.line([shifted[start], shifted[end]], NAVY, 0.9, dashed=True)
    yield drawing
