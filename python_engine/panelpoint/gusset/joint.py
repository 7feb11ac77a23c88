"""The description of a joint: its plates, members, sections and loads. Every number is checked on entry."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import NamedTuple

from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.fasteners import BoltShear
from panelpoint.gusset.methods.mbe import CriticalStress
from panelpoint.gusset.rules.forces import BALANCE_TOLERANCE
from panelpoint.gusset.slip import Slip
from panelpoint.quantity import Checked


class Sense(IntEnum):
    """The sign of a force. For a section, positive is along the section's own angle."""

    TENSION = 1
    COMPRESSION = -1


class Plane(Enum):
    BEARING = "fastener group"
    WHITMORE = "Whitmore section"
    BLOCK_SHEAR = "shear planes of a block"
    BLOCK_TENSION = "tension plane of a block"
    PARTIAL_SHEAR = "partial shear plane"
    GROSS_SECTION = "gross section"
    NET_SECTION = "section through the fasteners"


class PlaneAt(NamedTuple):
    """One failure plane: the name of its member or section, its kind, and for a block its number from 0."""

    name: str
    plane: Plane
    block: int = 0


@dataclass(frozen=True)
class Plate(Checked):
    """One ply. `remaining` is the average thickness left along each plane that has lost section.

    A layer that is not `whole` (a shingle or a patch) counts only on the planes that `remaining` lists.
    """

    thickness: q.Thickness
    F_y: q.YieldStrength
    F_u: q.TensileStrength
    remaining: Mapping[PlaneAt, float] = field(default_factory=dict)
    whole: bool = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.F_u < self.F_y:
            raise InputError(f"a plate's F_u ({self.F_u:g} ksi) is below its F_y ({self.F_y:g} ksi)")
        left = {at: geometry.remaining_thickness(self.thickness, t) for at, t in self.remaining.items()}
        object.__setattr__(self, "remaining", left)

    def thickness_at(self, plane: PlaneAt) -> float:
        return self.remaining.get(plane, self.thickness if self.whole else 0.0)


@dataclass(frozen=True)
class Fasteners(Checked):
    """A member's fasteners in one gusset. The end row bears toward the plate's edge, so only in tension."""

    count: q.FastenerCount
    diameter: q.Diameter
    pitch: q.Spacing
    length: q.ConnectionLength
    end_count: q.EndCount | None = None
    end_distance: q.EndDistance | None = None
    planes: q.ShearPlanes = 1
    filler_ratio: q.FillerRatio = 0
    missing: q.Missing = 0  # of `count`; their holes are still deducted


@dataclass(frozen=True)
class Block(Checked):
    """One block shear pattern. The shear length and holes are totals over all its shear planes."""

    shear_length: q.Length
    shear_holes: q.Holes
    tension_length: q.Length
    tension_holes: q.Holes


@dataclass(frozen=True)
class Strut(Checked):
    """The plate beyond a member's end, as a column. `L_mid` defaults to `L_2`, and `K` to the method's."""

    L_1: q.UnbracedLength
    L_2: q.UnbracedLength
    L_3: q.UnbracedLength
    L_mid: q.UnbracedLength | None = None
    K: q.LengthFactor | None = None


@dataclass(frozen=True)
class PartialPlane(Checked):
    """The plane beside a compression member, along the adjoining member's fastener line."""

    length: q.Width
    angle: q.AcuteAngle


@dataclass(frozen=True)
class GivenResistance(Checked):
    """A resistance worked out elsewhere, such as the truss member's own. It meets `fraction` of the force."""

    name: str
    sense: Sense
    resistance: q.Resistance
    fraction: q.Share = 1


@dataclass(frozen=True)
class Member(Checked):
    """A truss member. Its angle points away from the joint, and `share` of its force reaches the gussets.

    A share of 0 on two members in line marks a continuous chord. A `bearing` is a member too: it points toward the
    support, and the reaction is its compression.
    """

    name: str
    angle: q.Angle
    dc: q.Force
    dw: q.Force
    fasteners: Fasteners
    whitmore_width: q.Width
    whitmore_holes: q.Holes | None = None
    blocks: tuple[Block, ...] = ()
    strut: Strut | None = None
    partial_plane: PartialPlane | None = None
    share: q.MemberShare = 1
    fastener_share: q.Share | None = None
    given: tuple[GivenResistance, ...] = ()
    gage: q.Gage | None = None  # between the outer fastener lines; only the rules use it
    drawn: bool = False  # whether its lengths were derived from a drawing, and so need no questioning
    bearing: bool = False

    @property
    def location(self) -> str:
        return "the bearing" if self.bearing else f"member {self.name}"


@dataclass(frozen=True)
class Section(Checked):
    """A shear section through the gussets, with the names of the members on one side of it.

    With a `tension_length` it is a block that those members tear out together, toward `angle`. Its length and holes
    are then those of the shear planes, its gross section is those planes, and its net section is the tension plane.
    """

    name: str
    angle: q.Angle
    members: tuple[str, ...]
    length: q.Width
    holes: q.Holes
    diameter: q.Diameter
    net_line_length: q.Width | None = None  # along the fastener line, where that differs from `length`
    drawn: bool = False
    tension_length: q.Length | None = None
    tension_holes: q.Holes | None = None

    @property
    def block(self) -> Block | None:
        if self.tension_length is None and self.tension_holes is None:
            return None
        return Block(self.length, self.holes, self.tension_length, self.tension_holes)  # type: ignore[arg-type]

    @property
    def location(self) -> str:
        return f"{'section' if self.tension_length is None else 'block'} {self.name}"


@dataclass(frozen=True)
class ChordSplice(Checked):
    """All the plates that cross a chord splice. `members` are those on the side that `angle` points to."""

    angle: q.Angle
    members: tuple[str, ...]
    F_y: q.YieldStrength
    F_u: q.TensileStrength
    gross_area: q.GrossArea
    gross_modulus: q.SectionModulus
    eccentricity: q.Eccentricity
    net_area: q.NetArea | None = None
    net_modulus: q.SectionModulus | None = None
    thickness: q.Thickness | None = None
    unbraced_length: q.UnbracedLength | None = None
    critical_stress: CriticalStress = 0
    name: str = "chord splice"
    net_eccentricity: q.Eccentricity | None = None  # about the net section's own centroid

    @property
    def location(self) -> str:
        return f"the {self.name}"


CHORD, FLOOR_BEAM = "chord", "floor beam"


class Resultant(NamedTuple):
    """The pull of some members toward `angle`, which a chord's connection, or a vertical's, must balance."""

    name: str
    angle: float
    members: tuple[str, ...]

    @property
    def location(self) -> str:
        return f"the {self.name} resultant"


Location = Member | Section | ChordSplice


@dataclass(frozen=True)
class Joint(Checked):
    """A joint whose `plate_count` gussets share each force equally.

    `gussets` lists those that differ, each as its plies: the original plate and any added layers.
    `fastener_phi_F` and `fastener_F_u` replace the type's strengths; a method's equation takes one or the other.
    `joint_load` is the dead load applied downward at the joint, which tests that the dead loads balance.
    `floor_beam` names the vertical that a floor beam is framed into, clear of the gussets. `milled` says whether the
    two chords whose share is under 1 bear on each other; by default they do if each is in compression with half.
    """

    members: tuple[Member, ...]
    gussets: tuple[tuple[Plate, ...], ...]
    plate_count: q.PlateCount
    fastener_type: str
    fastener_phi_F: q.FastenerStrength | None = None
    fastener_F_u: q.TensileStrength | None = None
    bolt_shear: BoltShear = BoltShear.THREADS_INCLUDED
    sections: tuple[Section, ...] = ()
    splice: ChordSplice | None = None
    condition: str = "Good"
    condition_factor: q.ConditionFactor | None = None
    punched_holes: bool = False
    bearing_allowance: q.HoleAllowance = geometry.BEARING_HOLE_ALLOWANCE
    net_allowance: q.HoleAllowance = geometry.NET_HOLE_ALLOWANCE
    free_edge: q.Length | None = None
    joint_load: q.Force = 0
    continuous_truss: bool = False  # then a lower chord may be in compression
    balance_tolerance: q.Share = BALANCE_TOLERANCE
    milled: bool | None = None
    floor_beam: str | None = None
    slip: Slip | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.members:
            raise InputError("a joint needs at least one member")
        if not 1 <= len(self.gussets) <= self.plate_count or not all(g and g[0].whole for g in self.gussets):
            raise InputError(f"describe from 1 to {self.plate_count:g} gussets, each starting with a whole plate")
        for name, count in Counter(place.name for place in self.locations).items():
            if count > 1:
                raise InputError(f'two members or sections are named "{name}"')
        if sum(member.bearing for member in self.members) > 1:
            raise InputError("a joint has only one bearing")
        names = {member.name for member in self.members}
        for cut in self.cuts:
            if not cut.members or len(set(cut.members)) < len(cut.members) or not set(cut.members) <= names:
                raise InputError(f"{cut.location} must list members of the joint, each once, not {cut.members}")
        planes = set(self.planes)
        for at in (at for gusset in self.gussets for plate in gusset for at in plate.remaining):
            if at not in planes:
                raise InputError(f"a remaining thickness is given for a plane that the joint lacks: {at}")

    @property
    def cuts(self) -> tuple[Section | ChordSplice, ...]:
        return (*self.sections, self.splice) if self.splice else self.sections

    @property
    def locations(self) -> tuple[Location, ...]:
        return (*self.members, *self.cuts)

    @property
    def planes(self) -> list[PlaneAt]:
        """Every plane that can be given a remaining thickness."""
        once = (Plane.BEARING, Plane.WHITMORE, Plane.PARTIAL_SHEAR)
        per_block = (Plane.BLOCK_SHEAR, Plane.BLOCK_TENSION)
        return [
            *(PlaneAt(m.name, plane) for m in self.members for plane in once),
            *(PlaneAt(m.name, p, i) for m in self.members for i in range(len(m.blocks)) for p in per_block),
            *(PlaneAt(s.name, p) for s in self.sections for p in (Plane.GROSS_SECTION, Plane.NET_SECTION)),
        ]


@dataclass(frozen=True)
class Envelope(Checked):
    """The greatest live load force in each sense, unfactored, with distribution and impact."""

    tension: q.Tension = 0
    compression: q.Compression = 0

    def toward(self, sense: int) -> float:
        return self.tension if sense > 0 else abs(self.compression)


@dataclass(frozen=True)
class LiveLoad(Checked):
    """One vehicle's forces, by the name of each member.

    A section, splice or resultant that is named too takes that concurrent force, for all the plates together, in place
    of the sum of its members' envelopes. The design vehicle needs no `factor`: the method has its two.
    """

    name: str
    tons: q.VehicleWeight
    forces: Mapping[str, Envelope]
    factor: q.LoadFactor | None = None
    joint_live: q.Force | None = None  # applied downward at the joint, as by a floor beam
    permit: bool = False  # then it is allowed, restricted or refused, and never posted
    impact: q.Impact | None = None  # that a permit's forces include, and that it would not have at a crawl
    # Beside a counter: DC, DW and live load by place and sense, positive that way, in place of the members' own.
    acting: Mapping[tuple[str, int], tuple[float, float, float]] = field(default_factory=dict)
