"""The wood roof truss: its indices, its forces, its chords' moments, and its plates on the wood."""

from collections.abc import Collection, Sequence

import shapely

from panelpoint.wood.analysis import Effects
from panelpoint.wood.checks import BEARING, Check
from panelpoint.wood.contact import details
from panelpoint.wood.design import Design
from panelpoint.wood.frame import STATIONS, Frame, Section
from panelpoint.wood.geometry import BARS, CHORD_PANELS, Shape
from panelpoint.wood.lumber import MEMBER_OF, Member
from panelpoint.wood.plates import JOINT_NUMBERS, Joint
from panelpoint_xl.report.canvas import BLACK, GRAY, NAVY, WHITE, Drawing, Point, between, moved
from panelpoint_xl.report.truss import RATIO, Bar, truss

_WOOD, _STEEL, _MOMENT = "F1E3C6", "8EA9DBA0", "8EA9DB80"
_TALLEST = 0.04  # of the span: the largest ordinate of the moment diagram
_MARGIN = 1.5  # in, of wood shown around the plates
_MIRRORED = {Joint.PEAK, Joint.SPLICE}  # the engine holds only their left halves
_SUPPORTS = {"1": "pin", "5": "roller"}


def _shape(design: Design) -> Shape:
    return design.fink.shape(design.lumber[Member.BOTTOM].depth)


def indices(design: Design) -> Drawing:
    index = {bar: round(design.csi(MEMBER_OF[bar]), 10) for bar in BARS}
    bars = [Bar(bar[0], bar[1], index[bar], f"{index[bar]:.2f}") for bar in BARS]
    plated = {str(n): round(design.jsi(joint), 10) for joint in Joint for n in JOINT_NUMBERS[joint]}
    caption = "The highest CSI of each member. The joints are colored by their JSI."
    return truss(caption, _shape(design).nodes, bars, RATIO, supports=_SUPPORTS, node_values=plated, height=170)


def bars_of(check: Check) -> list[str]:
    if check.part == BEARING:
        return []
    return [check.place] if check.place else [bar for bar in BARS if MEMBER_OF[bar] == check.part]


def marked(design: Design, bars: Collection[str]) -> Drawing:
    """The truss in gray, but for some bars."""
    nodes = _shape(design).nodes
    caption = f"The truss, with {', '.join(bars)} marked." if bars else "The truss. It bears at joints 1 and 5."
    drawing = truss(caption, nodes, [Bar(bar[0], bar[1]) for bar in BARS], supports=_SUPPORTS, height=100)
    for bar in bars:
        drawing.line([nodes[bar[0]], nodes[bar[1]]], NAVY, 2.5)
    return drawing


def forces(design: Design, effects: Effects) -> Drawing:
    bars = [Bar(bar[0], bar[1], force, f"{force:z,.0f}") for bar, force in effects.forces.axial.items()]
    caption = f"The pin-jointed truss's forces under {effects.case.name}, in lb."
    return truss(caption, _shape(design).nodes, bars, supports=_SUPPORTS, height=170)


def moments(design: Design, effects: Effects) -> Drawing:
    drawing = Drawing(f"Chord moments under {effects.case.name}, in lb-in, drawn on the side in tension.", 190)
    shape, fink = _shape(design), design.fink
    sections = {member: Section(piece.depth, piece.grade.E) for member, piece in design.lumber.items()}
    frame, nodes = Frame(shape, fink.overhang, fink.fixity, sections, [effects.case.loads]), shape.nodes
    chords = [bar for bar in BARS if MEMBER_OF[bar] in (Member.TOP, Member.BOTTOM)]
    along = {bar: frame.along(bar, frame.solution.moment, STATIONS)[0].tolist() for bar in chords}
    scale = _TALLEST * 12 * shape.span / max(abs(M) for own in along.values() for M in own)

    def point(bar: str, part: float, M: float) -> Point:
        left, right = sorted((nodes[bar[0]], nodes[bar[1]]))
        return moved(between(left, right, part), (0, -scale), M)

    for bar, own in along.items():
        curve = [point(bar, part, M) for part, M in zip(STATIONS.tolist(), own, strict=True)]
        drawing.polygon([point(bar, 0, 0), *curve, point(bar, 1, 0)], _MOMENT, NAVY, 0.5)
    for bar in BARS:
        drawing.line([nodes[bar[0]], nodes[bar[1]]], GRAY, 0.8)
    for bar in CHORD_PANELS:
        found = effects.moments[bar]
        nearest = min(zip(STATIONS.tolist(), along[bar], strict=True), key=lambda pair: abs(pair[1] - found.greatest))
        labels = ({1.0: found.end} if bar != CHORD_PANELS[-1] else {}) | {nearest[0]: found.greatest}
        for part, M in labels.items():
            drawing.text(point(bar, part, M), f"{M:z,.0f}", "below" if M > 0 else "above", NAVY, 7, backed=True)
    return drawing


def plates(design: Design, joints: Sequence[Joint], height: float) -> Drawing:
    drawing = Drawing("The plates, to scale, with their sizes in inches.", height)
    depths = {member: piece.depth for member, piece in design.lumber.items()}
    sides = (max(design.plates[joint].height, design.plates[joint].length) / 2 for joint in joints)
    reach, found = _MARGIN + max(*depths.values(), *sides), details(_shape(design), design.fink.overhang, depths)
    window = shapely.box(-reach, -reach, reach, reach)
    for place, joint in enumerate(joints):
        center, plate = 2.15 * reach * place, design.plates[joint]
        for piece in found[joint].pieces.values():
            outline = shapely.get_coordinates(shapely.intersection(piece.outline, window)).tolist()
            for side in (1, -1) if joint in _MIRRORED else (1,):
                drawing.polygon([(center + side * x, y) for x, y in outline], _WOOD, GRAY, 0.5)
        drawing.polygon([(center + x, y) for x, y in found[joint].corners(plate)], _STEEL, NAVY)
        drawing.dot((center, 0), WHITE, 1, BLACK)
        drawing.text((center, -reach), f"{joint}\n{plate}, JSI {design.jsi(joint):.2f}", "below", size=7.5)
    return drawing
