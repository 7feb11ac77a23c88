"""A chord splice in cross-section, beside its stresses. Levels are to scale; positions across it are a sketch."""

from collections.abc import Mapping

from panelpoint.splice.check import ForceCheck, SpliceCheck
from panelpoint.splice.section import Plate, PlateKind, Section
from panelpoint.splice.shear import ShearSection
from panelpoint.units import fold
from panelpoint_xl.report.canvas import AMBER, BLACK, BLUE, GRAY, NAVY, PLATE, RED, STEEL, Drawing

_CHORD_WEB, _GAP = 1.0, 0.25  # drawn inside the gussets, and between plates that lie together, in inches
_SKETCH = "Levels and plate sizes are to scale; positions across the chord are schematic."


def _levels(section: Section, plate: Plate) -> list[float]:
    """Of the holes in a vertical plate."""
    runs = ((*run.ends, run.count) for run in section.rivets if fold(run.plate) == fold(plate.name))
    return [first + (last - first) * i / max(count - 1, 1) for first, last, count in runs for i in range(int(count))]


def _section(drawing: Drawing, section: Section, x: float, color: str, hole: float = 0) -> float:
    """Draw the plates about `x`, with any holes, and give half their width."""
    inner = outer = max([6.0, *(plate.count * plate.size / 2 for plate in section.plates if plate.horizontal)]) + 2
    for plate in sorted(section.plates, key=lambda plate: plate.kind == PlateKind.EXTERNAL):
        if plate.horizontal:
            half = plate.count * plate.size / 2
            drawing.rectangle((x - half, plate.bottom), (x + half, plate.top), color, color, 0.3)
            count = int((plate.holes or 0) * plate.count) if hole else 0
            for at in (x - half + 2 * half * (i + 0.5) / count for i in range(count)):
                drawing.rectangle((at - hole / 2, plate.bottom), (at + hole / 2, plate.top), AMBER, AMBER, 0.6)
            continue
        width = plate.thickness * max(plate.count / 2, 1)
        if plate.kind == PlateKind.INTERNAL:
            start = (inner := inner - width) - _CHORD_WEB
        else:
            start, outer = outer, outer + width + _GAP
        for side in (1,) if plate.count == 1 else (1, -1):
            left, right = x + side * start, x + side * (start + width)
            drawing.rectangle((left, plate.bottom), (right, plate.top), color, "")
            for level in _levels(section, plate) if hole else ():
                drawing.rectangle((left, level - hole / 2), (right, level + hole / 2), AMBER, AMBER, 0.3)
    return outer


def stressed(title: str, section: Section, check: ForceCheck, height: float = 190) -> Drawing:
    """With the stresses of the NTSB steps and, in tension, the exact ones."""
    net, top, bottom, centroid = check.force > 0, section.top, section.bottom, section.centroid
    caption = f"{title} under {check.force:z,.0f} kip, on the {'net' if net else 'gross'} section. {_SKETCH}"
    drawing = Drawing(caption, height)
    half = _section(drawing, section, 0, NAVY, section.hole)
    drawing.key(AMBER, "Hole", "area")
    drawing.dimension((-half, bottom), (-half, top), f"{top - bottom:.2f} in", 12)

    reach = 0.4 * (top - bottom)  # the width of the largest stress
    stresses = [(top, check.top_stress), (bottom, check.bottom_stress)]
    scale = reach / (abs(check.stress) or 1)
    axis = half + 0.4 * reach - scale * min(0, *(stress for _, stress in stresses))
    color = RED if check.ratio > 1 else BLUE
    outline = [(axis + scale * stress, level) for level, stress in stresses]
    drawing.polygon([(axis, top), *outline, (axis, bottom)], f"{color}30", color)
    drawing.key(color, "Stress by the NTSB steps, with tension to the right")
    for at, (level, stress) in zip(outline, stresses, strict=True):
        drawing.text(at, f"{stress:z.2f} ksi", "above" if level == top else "below", bold=True)
    if net:
        exact = [(axis + scale * check.working[symbol], y) for symbol, y in (("f_etop", top), ("f_ebot", bottom))]
        drawing.line(exact, NAVY, dashed=True)
        drawing.key(NAVY, "Exact stress", "dashed")
    end = axis + scale * max(0, *(stress for _, stress in stresses)) + 0.15 * reach
    for level, words, tint in ((0, "Centerline and force", GRAY), (centroid, f"Centroid, {centroid:z.2f} in", BLACK)):
        drawing.line([(-half, level), (end, level)], tint, 0.5, dashed=True)
        higher = (tint == BLACK) == (centroid > 0)
        drawing.text((end, level), words, "right", tint, offset=(0, 4 if higher else -4))
    return drawing


def sheared(section: Section, cut: ShearSection, outward: int) -> Drawing:
    """A gusset in elevation. The chord is drawn as deep as the gusset reaches past its centerline."""
    drawing = Drawing("A gusset in elevation, and its shear section. The outline and the holes are schematic.", 150)
    gusset = next((plate for plate in section.plates if plate.kind is PlateKind.GUSSET), section.plates[0])
    half, edge = cut.length / 2, -outward * min(abs(gusset.top), abs(gusset.bottom))
    drawing.rectangle((-half, gusset.bottom), (half, gusset.top), PLATE, NAVY)
    for side in (-1, 1):
        drawing.rectangle((side * 0.5, -edge), (side * 1.3 * half, edge), STEEL, GRAY)
    drawing.text((1.3 * half, 0), "Chord", "right")
    for i in range(int(cut.holes)):
        drawing.circle((-half + cut.length * (i + 0.5) / int(cut.holes), 0.85 * edge), cut.hole / 2)
    drawing.line([(-half, edge), (half, edge)], RED, 1.6)
    drawing.key(RED, f"Shear section, {cut.length:g} in, with {cut.holes:g} holes")
    return drawing


def every_node(checks: Mapping[str, SpliceCheck]) -> Drawing:
    drawing = Drawing(f"The final design's splices, each with its demand-to-capacity ratio. {_SKETCH}", 200)
    x = 0.0
    for name, check in checks.items():
        color, upper = RED if check.ratio > 1 else NAVY, check.section.centroid < 0
        half = _section(drawing, check.section, x, color)
        at = x, check.section.top if upper else check.section.bottom
        drawing.text(at, f"{name}\n{check.ratio:.3f}", "above" if upper else "below", color, bold=check.ratio > 1)
        x += 2 * half + 10
    return drawing
