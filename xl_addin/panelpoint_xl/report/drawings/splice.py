"""A chord splice in cross-section, beside its stresses. Levels are to scale; positions across it are a sketch."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from panelpoint.quantity import choose
from panelpoint.splice.designs import FAILED
from panelpoint.splice.section import PlateKind
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import AMBER, BLACK, BLUE, GREY, NAVY, RED, Drawing, short
from panelpoint_xl.report.drawings import number, optional_number
from panelpoint_xl.templates.kinds.chord_splice.i35w.nodes import COVERS, FINAL, PAIRS
from panelpoint_xl.templates.kinds.chord_splice.single.picture import CHORD_WEB
from panelpoint_xl.templates.kinds.chord_splice.single.records import CASE, PLATE, RUN

KINDS = ("chord_splice", "chord_splice_i35w")

_PAIR_KINDS = {"gusset": PlateKind.GUSSET, "internal": PlateKind.INTERNAL}
_GAP = 0.25  # drawn between plates that lie together, in inches
_SKETCH = "Levels and plate sizes are to scale; positions across the chord are schematic."


class _Plate(NamedTuple):
    """`holes` are levels in a vertical plate. In a horizontal one only their number counts."""

    name: str
    kind: str
    number: float
    size: float
    thickness: float
    centre: float
    holes: Sequence[float]

    @property
    def horizontal(self) -> bool:
        return self.kind == PlateKind.HORIZONTAL


def drawings(result: Recalculation) -> Iterator[Drawing]:
    if result.kind == "chord_splice":
        used = [n for n in CASE.numbers if result[f"case_{n}_used"]]
        case = f"case_{max(used, key=lambda n: number(result, f'case_{n}_ratio'))}"
        forces = [f"{case}_{force}" for force in ("direct", "left", "right")]
        yield _stressed(result, "The splice", _own_plates(result), "", case, forces)
        return
    yield _every_node(result)
    worst = max(FINAL.nodes, key=lambda name: number(result, f"final_{name.lower()}_ratio"))
    for name in dict.fromkeys((worst, FAILED)):
        key = f"final_{name.lower()}"
        forces = [f"{key}_case_{n}" for n in range(1, FINAL.forces + 1)]
        yield _stressed(result, f"Final {name}", _node_plates(result, key), f"{key}_", key, forces)


def _evenly(first: float, last: float, count: float) -> list[float]:
    return [first + (last - first) * i / max(count - 1, 1) for i in range(int(count))]


def _own_plates(result: Recalculation) -> list[_Plate]:
    holes: dict[float, list[float]] = {n: [] for n in PLATE.numbers}
    for run in (f"rivet_row_{n}" for n in RUN.numbers):
        if optional_number(result, f"{run}_area") is not None:
            first, last = number(result, f"{run}_first", "in"), optional_number(result, f"{run}_last", "in")
            levels = _evenly(first, first if last is None else last, number(result, f"{run}_count"))
            holes[number(result, f"{run}_plate")] += levels
    plates = []
    for n in PLATE.numbers:
        if (centre := optional_number(result, f"plate_{n}_centre")) is not None:
            kind = choose(result[f"plate_{n}_kind"], PlateKind, "kind")
            own = [centre] * int(number(result, f"plate_{n}_holes")) if kind == PlateKind.HORIZONTAL else holes[n]
            size, thickness = (number(result, f"plate_{n}_{key}", "in") for key in ("size", "thickness"))
            name, count = str(result[f"plate_{n}_name"] or f"Plate {n}"), number(result, f"plate_{n}_count")
            plates.append(_Plate(name, kind, count, size, thickness, centre, own))
    return plates


def _node_plates(result: Recalculation, node: str) -> list[_Plate]:
    rows, reach, start = (number(result, f"{key}_used") for key in ("chord_rows", "chord_reach", "first_web_row"))
    plates = []
    for pair in PAIRS:
        key = f"{node}_{pair.key}"
        if optional_number(result, f"{key}_area") is None:
            continue
        count = optional_number(result, f"{key}_rivets") or 0
        holes = _evenly(reach, -reach, count if pair.centered else min(count, rows))
        if not pair.centered and (last := optional_number(result, f"{key}_web_last")) is not None:
            holes += _evenly(start if last > 0 else -start, last, count - rows)
        size, thickness = (number(result, f"{key}_{field}", "in") for field in ("height", "thickness"))
        centre = 0 if pair.centered else number(result, f"{key}_centre")
        plates.append(
            _Plate(pair.title, _PAIR_KINDS.get(pair.key, PlateKind.EXTERNAL), 2, size, thickness, centre, holes)
        )
    for cover, (title, _, _) in COVERS.items():
        size, thickness, centre = (
            number(result, f"{node}_{cover}_{f}", "in") for f in ("width", "thickness", "centre")
        )
        holes = [centre] * int(number(result, f"{node}_{cover}_rivets"))
        plates.append(_Plate(title, PlateKind.HORIZONTAL, 1, size, thickness, centre, holes))
    return plates


def _section(drawing: Drawing, plates: Sequence[_Plate], x: float, colour: str, hole: float = 0) -> float:
    """Draw the plates about `x`, with any holes, and give half their width."""
    inner = outer = max([6.0, *(plate.number * plate.size / 2 for plate in plates if plate.horizontal)]) + 2
    for plate in sorted(plates, key=lambda plate: plate.kind == PlateKind.EXTERNAL):
        if plate.horizontal:
            half, low = plate.number * plate.size / 2, plate.centre - plate.thickness / 2
            drawing.rectangle((x - half, low), (x + half, low + plate.thickness), colour, colour, 0.3)
            count = len(plate.holes) * int(plate.number) if hole else 0
            for at in (x - half + 2 * half * (i + 0.5) / count for i in range(count)):
                drawing.rectangle((at - hole / 2, low), (at + hole / 2, low + plate.thickness), AMBER, AMBER, 0.6)
            continue
        width = plate.thickness * max(plate.number / 2, 1)
        if plate.kind == PlateKind.INTERNAL:
            start = (inner := inner - width) - CHORD_WEB
        else:
            start, outer = outer, outer + width + _GAP
        for side in (1,) if plate.number == 1 else (1, -1):
            left, right = x + side * start, x + side * (start + width)
            drawing.rectangle((left, plate.centre - plate.size / 2), (right, plate.centre + plate.size / 2), colour, "")
            for level in plate.holes if hole else ():
                drawing.rectangle((left, level - hole / 2), (right, level + hole / 2), AMBER, AMBER, 0.3)
    return outer


def _stressed(
    result: Recalculation, title: str, plates: Sequence[_Plate], section: str, worst: str, forces: Sequence[str]
) -> Drawing:
    """`section` starts the names of the section's results, `worst` the governing force's, and `forces` each one's."""
    force, ratio = number(result, f"{worst}_force"), number(result, f"{worst}_ratio")
    rows = next(key for key in forces if result[f"{key}_force"] == force)
    top, bottom, centroid = (number(result, f"{section}{key}") for key in ("top_fibre", "bottom_fibre", "centroid"))
    listed = "; ".join(f"{short(p.name, 30)}, {p.number:g} of {p.size:.7g} × {p.thickness:.5g} in" for p in plates)
    drawing = Drawing(
        f"{title} under its governing force, {force:z,.0f} kip, on the {'net' if force > 0 else 'gross'} section: "
        f"ratio {ratio:.3f} at the {result[f'{worst}_fibre']} fiber. {listed}. {_SKETCH}",
        250,
    )
    half = _section(drawing, plates, 0, NAVY, number(result, "hole_used"))
    drawing.key(AMBER, "Hole", "area")
    drawing.dimension((-half, bottom), (-half, top), f"{top - bottom:.2f} in", 12)

    reach = 0.3 * (top - bottom)  # the width of the largest stress
    stresses = [(level, number(result, f"{rows}_{fibre}")) for level, fibre in ((top, "top"), (bottom, "bottom"))]
    scale = reach / (max(abs(stress) for _, stress in stresses) or 1)
    axis = half + 0.4 * reach - scale * min(0, *(stress for _, stress in stresses))
    colour = RED if ratio > 1 else BLUE
    outline = [(axis + scale * stress, level) for level, stress in stresses]
    drawing.polygon([(axis, top), *outline, (axis, bottom)], f"{colour}30", colour)
    drawing.key(colour, "Stress, with tension to the right")
    for at, (level, stress) in zip(outline, stresses, strict=True):
        drawing.text(at, f"{stress:z.2f} ksi", "above" if level == top else "below", bold=True)
    end = axis + scale * max(0, *(stress for _, stress in stresses)) + 0.15 * reach
    for level, words, tint in ((0, "Centerline and force", GREY), (centroid, f"Centroid, {centroid:z.2f} in", BLACK)):
        drawing.line([(-half, level), (end, level)], tint, 0.5, dashed=True)
        higher = (tint == BLACK) == (centroid > 0)
        drawing.text((end, level), words, "right", tint, offset=(0, 4 if higher else -4))
    return drawing


def _every_node(result: Recalculation) -> Drawing:
    drawing = Drawing(f"The final design's splices, each with its demand-to-capacity ratio. {_SKETCH}", 200)
    x = 0.0
    for name in FINAL.nodes:
        key = f"final_{name.lower()}"
        plates, ratio = _node_plates(result, key), number(result, f"{key}_ratio")
        colour = RED if ratio > 1 else NAVY
        half = _section(drawing, plates, x, colour)
        upper = number(result, f"{key}_centroid") < 0
        at = x, number(result, f"{key}_{'top' if upper else 'bottom'}_fibre")
        drawing.text(at, f"{name}\n{ratio:.3f}", "above" if upper else "below", colour, bold=ratio > 1)
        x += 2 * half + 10
    return drawing
