"""The rows that describe a bridge's joints: each type, its measured lengths, and the nodes that it serves."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from panelpoint.gusset import quantities as q
from panelpoint.gusset.fasteners import BoltShear
from panelpoint.gusset.methods.mbe import CriticalStress
from panelpoint.quantity import Checked, choose
from panelpoint.units import fold

BOLT_THREADS = {case.label: case for case in BoltShear}
NEAR, FAR = TRUSSES = ("near", "far")  # a row that names neither is for both
PLATES = ("Plate A", "Plate B")  # likewise
BEARING = "bearing"  # the name of a support's own connection
SPLICED, MILLED = CHORD_ENDS = ("Spliced", "Milled")
ON_GUSSETS, IN_VERTICAL = FLOOR_BEAMS = ("On the gussets", "In the vertical")


@dataclass(frozen=True)
class JointType(Checked):
    """`chord_ends` is as `Joint.milled` finds it if None, and `floor_beam` as it is for the whole bridge."""

    name: str
    fastener_type: str
    plate_count: q.PlateCount
    thickness: q.Thickness
    F_y: q.YieldStrength
    F_u: q.TensileStrength
    diameter: q.Diameter
    punched_holes: bool
    free_edge: q.Length | None = None
    fastener_phi_F: q.FastenerStrength | None = None
    fastener_F_u: q.TensileStrength | None = None
    bolt_threads: str | None = None
    chord_ends: str | None = None
    floor_beam: str | None = None
    slip_critical: bool = False


@dataclass(frozen=True)
class Connection(Checked):
    """One member's end in a joint type. It needs a `gage`, or a measured `whitmore_width`.

    A share of 0 on both chords makes them continuous. One that is named "bearing", at 270°, takes the reaction.
    """

    joint_type: str
    name: str
    angle: q.Angle
    share: q.MemberShare
    count: q.FastenerCount
    length: q.ConnectionLength
    pitch: q.Spacing
    gage: q.Gage | None = None
    whitmore_width: q.Width | None = None
    whitmore_holes: q.Holes | None = None
    end_count: q.EndCount | None = None
    end_distance: q.EndDistance | None = None
    fastener_share: q.Share | None = None
    diameter: q.Diameter | None = None
    planes: q.ShearPlanes = 1
    filler_ratio: q.FillerRatio = 0


@dataclass(frozen=True)
class BlockDetail(Checked):
    joint_type: str
    connection: str
    shear_length: q.Length
    shear_holes: q.Holes
    tension_length: q.Length
    tension_holes: q.Holes


@dataclass(frozen=True)
class StrutDetail(Checked):
    joint_type: str
    connection: str
    L_1: q.UnbracedLength
    L_2: q.UnbracedLength
    L_3: q.UnbracedLength
    L_mid: q.UnbracedLength | None = None
    K: q.LengthFactor | None = None
    partial_length: q.Width | None = None
    partial_angle: q.AcuteAngle | None = None


@dataclass(frozen=True)
class SectionDetail(Checked):
    """`connections` names those on one side of the section, with commas between."""

    joint_type: str
    connections: str
    name: str
    angle: q.Angle
    length: q.Width
    holes: q.Holes
    net_line_length: q.Width | None = None
    diameter: q.Diameter | None = None


@dataclass(frozen=True)
class SpliceDetail(Checked):
    """`connections` names those on one side of the splice, with the chord first."""

    joint_type: str
    connections: str
    gross_area: q.GrossArea
    gross_modulus: q.SectionModulus
    eccentricity: q.Eccentricity
    net_area: q.NetArea | None = None
    net_modulus: q.SectionModulus | None = None
    unbraced_length: q.UnbracedLength | None = None
    thickness: q.Thickness | None = None
    critical_stress: CriticalStress = 0
    F_y: q.YieldStrength | None = None
    F_u: q.TensileStrength | None = None
    net_eccentricity: q.Eccentricity | None = None


@dataclass(frozen=True)
class JointAt(Checked):
    """A node to rate. A mirrored joint is its type turned left for right.

    The far truss has the same condition, unless it has a `far_condition`. None is a condition that was left blank.
    """

    node: str
    joint_type: str
    mirrored: bool
    condition: str | None = "Good"
    condition_factor: q.ConditionFactor | None = None
    far_condition: str | None = None


class MemberEnd(NamedTuple):
    """A member as a node sees it, with its dead load forces."""

    name: str
    angle: float
    dc: float
    dw: float
    chord: bool = False


class Site(NamedTuple):
    """A node, as its joint needs it. At a support the `bearing` has the reaction as its compression.

    `served` lists every joint of the same type, with the members at its node.
    """

    at: JointAt
    ends: Sequence[MemberEnd]
    truss: str = NEAR
    deck: bool = False
    bearing: MemberEnd | None = None
    served: Sequence[tuple[JointAt, Sequence[MemberEnd]]] = ()

    def ends_for(self, connections: Sequence[str]) -> Sequence[MemberEnd]:
        """With the bearing, where the type has a connection for it."""
        has_bearing = len(connections) > len(self.ends) and BEARING in map(fold, connections)
        return [*self.ends, self.bearing] if self.bearing and has_bearing else self.ends


@dataclass(frozen=True)
class Waiting:
    """A row of a `table` that is labeled with its joint type, and for a connection its member, but not filled in."""

    table: str
    joint_type: str
    member: str | None = None


def is_on(row_truss: str | None, truss: str) -> bool:
    return row_truss is None or choose(row_truss, TRUSSES, "truss") == truss


def gusset_number(plate: str | None) -> int | None:
    """From 0, or None for every plate."""
    return None if plate is None else PLATES.index(choose(plate, PLATES, "plate"))
