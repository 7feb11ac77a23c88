"""WOOD_*: the Fink truss's model, forces and moments, and the plates' contact with the wood.

The solver and the plate geometry are imported when they are called, since they need numpy and shapely.
"""

from collections.abc import Sequence, Sized
from typing import TYPE_CHECKING, Annotated

from panelpoint.errors import InputError
from panelpoint.quantity import Quantity, quantity_of
from panelpoint.wood import quantities as q
from panelpoint.wood.fink import LineLoads
from panelpoint.wood.geometry import BARS, CHORD_PANELS, JOINTS, Shape, slope
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint, Plate
from panelpoint.wood.seats import SEATS
from panelpoint_xl.functions.arguments import Numbers
from panelpoint_xl.functions.registry import function

if TYPE_CHECKING:
    from panelpoint.wood.analysis import Forces
    from panelpoint.wood.contact import Detail


def _each(measure: object, help: str) -> Numbers:
    return Numbers(quantity_of(measure).but(help))


_OF_MEMBERS = "of the top chord, bottom chord, tension web and compression web"
_OF_JOINTS = "of the plates at the heel, top chord web, peak, bottom chord web and splice"
JointLoads = Annotated[list[float], Numbers(Quantity("downward load at this joint, in each case", "lb", 0, 1e7))]
ChordLoads = Annotated[list[float], _each(q.LineLoad, "load on this chord for each level inch, in each case")]
Depths = Annotated[list[float], _each(q.Depth, f"depths {_OF_MEMBERS}")]
Moduli = Annotated[list[float], _each(q.Modulus, f"E {_OF_MEMBERS}")]
Heights = Annotated[list[float], _each(q.PlateSize, f"heights {_OF_JOINTS}")]
Lengths = Annotated[list[float], _each(q.PlateSize, f"lengths {_OF_JOINTS}")]
Cells = list[list[float]]

_SHAPE = "24, 4, 9.75"
_LOADS = _SHAPE + ", 354.89, 388.54, 362.24, 388.54, 354.89, 157.29, 157.29"
_PLATES = _SHAPE + ", 12, {3.5,3.5,3.5,3.5}, {3,2,3,3,3}, {5,4,4,3,4}"


def _shape(span: float, pitch: float, scarf: float) -> Shape:
    return Shape.of(span, slope(pitch), scarf)


def require_count(count: int, **given: Sized) -> None:
    for name, values in given.items():
        if len(values) != count:
            raise InputError(f"{name} has {len(values)} values: it must have {count}")


@function("WOOD_NODES", example=_SHAPE, unit="ft", table=True)
def nodes(span: q.Span, pitch: q.Pitch, scarf: q.Scarf) -> Cells:
    """x and y of joints 1 to 7 of a Fink truss. 1 to 5 run along the top chord; 7 is on the left of the bottom."""
    return [[x / 12, y / 12] for x, y in _shape(span, pitch, scarf).nodes.values()]


@function("WOOD_LENGTHS", example=_SHAPE, unit="in", table=True)
def bar_lengths(span: q.Span, pitch: q.Pitch, scarf: q.Scarf) -> Cells:
    """One column: the lengths of bars 12, 23, 34, 45, 17, 67, 56, 27, 37, 36 and 46, from joint to joint."""
    return [[length] for length in _shape(span, pitch, scarf).lengths.values()]


def _solved(shape: Shape, loads: Sequence[list[float]]) -> list["Forces"]:
    from panelpoint.wood.analysis import axial_forces

    require_count(len(loads[0]), **{f"P_{joint}": own for joint, own in zip(JOINTS, loads, strict=True)})
    return axial_forces(shape, [dict(zip(JOINTS, case, strict=True)) for case in zip(*loads, strict=True)])


@function("WOOD_FORCES", example=_LOADS, unit="lb", table=True)
def forces(
    span: q.Span,
    pitch: q.Pitch,
    scarf: q.Scarf,
    P_1: JointLoads,
    P_2: JointLoads,
    P_3: JointLoads,
    P_4: JointLoads,
    P_5: JointLoads,
    P_6: JointLoads,
    P_7: JointLoads,
) -> Cells:
    """Axial forces in bars 12, 23, 34, 45, 17, 67, 56, 27, 37, 36 and 46 of the pin-jointed truss, tension
    positive: one column for each case."""
    cases = _solved(_shape(span, pitch, scarf), (P_1, P_2, P_3, P_4, P_5, P_6, P_7))
    return [[case.axial[bar] for case in cases] for bar in BARS]


@function("WOOD_REACTIONS", example=_LOADS, unit="lb", table=True)
def reactions(
    span: q.Span,
    pitch: q.Pitch,
    scarf: q.Scarf,
    P_1: JointLoads,
    P_2: JointLoads,
    P_3: JointLoads,
    P_4: JointLoads,
    P_5: JointLoads,
    P_6: JointLoads,
    P_7: JointLoads,
) -> Cells:
    """The left and right reactions, upward: one column for each case."""
    cases = _solved(_shape(span, pitch, scarf), (P_1, P_2, P_3, P_4, P_5, P_6, P_7))
    return [[case.left_reaction for case in cases], [case.right_reaction for case in cases]]


@function(
    "WOOD_MOMENTS",
    example=_SHAPE + ", 12, 1, {3.5,3.5,3.5,3.5}, {1500000,1500000,1200000,1200000}, 5.3964, 5.3964, 1.6667",
    unit="lb-in",
    table=True,
)
def moments(
    span: q.Span,
    pitch: q.Pitch,
    scarf: q.Scarf,
    overhang: q.Overhang,
    fixity: q.Fixity,
    depths: Depths,
    moduli: Moduli,
    top_left: ChordLoads,
    top_right: ChordLoads,
    bottom: ChordLoads,
) -> Cells:
    """Chord moments by matrix analysis, sagging positive: one column for each case. Panels 12, 23, 17 and 67
    each give their left end, greatest, right end and middle. The last row is thus at the splice."""
    from panelpoint.wood.analysis import Section, chord_moments

    require_count(len(Member), depths=depths, moduli=moduli)
    require_count(len(top_left), top_right=top_right, bottom=bottom)
    sections = dict(zip(Member, map(Section, depths, moduli), strict=True))
    loads = list(map(LineLoads, top_left, top_right, bottom))
    cases = chord_moments(_shape(span, pitch, scarf), overhang, fixity, sections, loads)
    return [list(row) for bar in CHORD_PANELS for row in zip(*(case[bar] for case in cases), strict=True)]


def _plated(
    shape: Shape, overhang: float, depths: list[float], heights: list[float], lengths: list[float]
) -> list[tuple["Detail", Plate]]:
    from panelpoint.wood.contact import details

    require_count(len(Member), depths=depths)
    require_count(len(Joint), heights=heights, lengths=lengths)
    joints = details(shape, overhang, dict(zip(Member, depths, strict=True)))
    return list(zip(joints.values(), map(Plate, heights, lengths), strict=True))


@function("WOOD_CONTACTS", example=_PLATES, table=True)
def contacts(
    span: q.Span,
    pitch: q.Pitch,
    scarf: q.Scarf,
    overhang: q.Overhang,
    depths: Depths,
    heights: Heights,
    lengths: Lengths,
) -> Cells:
    """Each plate on each member that it joins, in ten columns: contact area (in2), joint line and net depth (in),
    and the angles of the member and of the joint line to the slots. Steel that is off the wood does not count."""
    plated = _plated(_shape(span, pitch, scarf), overhang, depths, heights, lengths)
    found = {seat: contact for detail, plate in plated for seat, contact in detail.contacts(plate).items()}
    return [list(row) for row in zip(*(found[seat] for seat in SEATS), strict=True)]


@function("WOOD_PROJECTIONS", example=_PLATES, unit="in", table=True)
def projections(
    span: q.Span,
    pitch: q.Pitch,
    scarf: q.Scarf,
    overhang: q.Overhang,
    depths: Depths,
    heights: Heights,
    lengths: Lengths,
) -> Cells:
    """One column: how far each of the five plates stands out past the outside of the truss."""
    plated = _plated(_shape(span, pitch, scarf), overhang, depths, heights, lengths)
    return [[detail.projection(plate)] for detail, plate in plated]
