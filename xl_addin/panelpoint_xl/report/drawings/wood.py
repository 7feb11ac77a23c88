"""The wood roof truss: its forces, its chords' moments, and its plates on the wood."""

from collections.abc import Iterator

import shapely

from panelpoint.wood.contact import details
from panelpoint.wood.geometry import BARS, CHORD_PANELS, JOINTS, TOP_PANELS, Shape
from panelpoint.wood.loads import moment_along
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint, Plate
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import AMBER, BLACK, GREY, NAVY, WHITE, Drawing, Point, between, moved
from panelpoint_xl.report.drawings import number
from panelpoint_xl.report.truss import Bar, truss

KINDS = ("roof_truss_wood",)

_WOOD, _STEEL, _MOMENT = "F1E3C6", "8EA9DBA0", "8EA9DB80"
_STATIONS = 24  # along a panel
_TALLEST = 0.04  # of the span: the largest ordinate of the moment diagram
_MARGIN = 1.5  # in, of wood shown around the plates
_MIRRORED = {Joint.PEAK, Joint.SPLICE}  # the engine holds only their left halves
_MIRROR_CASE = {"full": "full", "left": "right"}  # whose left half is the right half of this one


def drawings(result: Recalculation) -> Iterator[Drawing]:
    nodes = {joint: (number(result, f"node_{joint}_x"), number(result, f"node_{joint}_y")) for joint in JOINTS}
    yield _forces(result, nodes)
    yield _moments(result, nodes)
    yield _plates(result)


def _forces(result: Recalculation, nodes: dict[str, Point]) -> Drawing:
    forces = {bar: number(result, f"case_full_force_{bar}") for bar in BARS}
    bars = [Bar(bar[0], bar[1], force, f"{force:,.0f}") for bar, force in forces.items()]
    caption = "Axial forces under dead and live load, in lb. Tension is positive."
    return truss(caption, nodes, bars, supports={"1": "pin", "5": "roller"})


def _panel(result: Recalculation, nodes: dict[str, Point], case: str, bar: str) -> list[tuple[Point, float]]:
    """Points along a panel of the left half, from left to right, with the moment at each."""
    a, b = sorted((nodes[bar[0]], nodes[bar[1]]))
    start, end = (number(result, f"case_{case}_moment_{bar}_{at}") for at in ("start", "end"))
    w, length = number(result, f"case_{case}_w_{'left' if bar in TOP_PANELS else 'bottom'}"), 12 * (b[0] - a[0])
    parts = (station / _STATIONS for station in range(_STATIONS + 1))
    return [(between(a, b, part), moment_along(start, end, w, length, part * length)) for part in parts]


def _moments(result: Recalculation, nodes: dict[str, Point]) -> Drawing:
    drawing = Drawing("Chord moments in lb-in, drawn on the side in tension. The figures are for dead and live load.")
    span, diagrams = nodes["5"][0], {}
    for case, other in _MIRROR_CASE.items():
        left = [_panel(result, nodes, case, bar) for bar in CHORD_PANELS]
        right = [_panel(result, nodes, other, bar) for bar in CHORD_PANELS[:-1]]
        diagrams[case] = left + [[((span - x, y), M) for (x, y), M in panel] for panel in right]
    scale = _TALLEST * span / max(abs(M) for panels in diagrams.values() for panel in panels for _, M in panel)

    def curve(panel: list[tuple[Point, float]]) -> list[Point]:
        return [moved(point, (0, -scale), M) for point, M in panel]

    for panel in diagrams["full"]:
        drawing.polygon([panel[0][0], *curve(panel), panel[-1][0]], _MOMENT, NAVY, 0.5)
    for panel in diagrams["left"]:
        drawing.line(curve(panel), AMBER, 0.7, dashed=True)
    for bar in BARS:
        drawing.line([nodes[bar[0]], nodes[bar[1]]], GREY, 0.8)
    for bar, panel in zip(CHORD_PANELS, diagrams["full"], strict=False):
        points, highest = curve(panel), max(range(len(panel)), key=lambda i: panel[i][1])
        labels = {highest: number(result, f"case_full_moment_{bar}_greatest")}
        if bar != CHORD_PANELS[-1]:
            labels.setdefault(_STATIONS, panel[-1][1])
        for station, M in labels.items():
            drawing.text(points[station], f"{M:z,.0f}", "below" if M > 0 else "above", NAVY, 7, backed=True)
    drawing.key(_MOMENT, "dead and live load", "area")
    drawing.key(AMBER, "snow on the left slope", "dashed")
    return drawing


def _plates(result: Recalculation) -> Drawing:
    drawing = Drawing("The plates on the left half of the truss, to one scale, with their sizes in inches.", 170)
    shape = Shape.of(number(result, "span", "ft"), number(result, "top_slope"), number(result, "scarf"))
    depths = {member: number(result, f"member_{member.name.lower()}_depth") for member in Member}
    names = {joint: f"plate_{joint.name.lower()}" for joint in Joint}
    plates = {j: Plate(number(result, f"{name}_height"), number(result, f"{name}_length")) for j, name in names.items()}
    reach = _MARGIN + max(*depths.values(), *(max(plate.height, plate.length) / 2 for plate in plates.values()))
    window = shapely.box(-reach, -reach, reach, reach)
    for place, (joint, detail) in enumerate(details(shape, number(result, "overhang", "in"), depths).items()):
        centre = 2.15 * reach * place
        for piece in detail.pieces.values():
            outline = shapely.get_coordinates(shapely.intersection(piece.outline, window)).tolist()
            for side in (1, -1) if joint in _MIRRORED else (1,):
                drawing.polygon([(centre + side * x, y) for x, y in outline], _WOOD, GREY, 0.5)
        drawing.polygon([(centre + x, y) for x, y in detail.corners(plates[joint])], _STEEL, NAVY)
        drawing.dot((centre, 0), WHITE, 1, BLACK)
        label = f"{joint}\n{plates[joint]}, JSI {number(result, f'{names[joint]}_jsi'):.2f}"
        drawing.text((centre, -reach), label, "below", size=7.5)
    return drawing
