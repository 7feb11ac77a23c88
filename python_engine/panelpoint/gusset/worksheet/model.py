"""The worksheet's inputs. Each has the name of its symbol there."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset import vdot_worksheet as w
from panelpoint.gusset.methods import Method, vdot
from panelpoint.quantity import Checked, Quantity, choose

ROLES = {1: "left diagonal", 2: "vertical", 3: "right diagonal", 4: "left chord", 5: "right chord"}
WEBS, CHORDS = (1, 2, 3), (4, 5)
LEFT_DIAGONAL, VERTICAL, RIGHT_DIAGONAL = WEBS
SECTIONS = AA, BB, CC = "A-A", "B-B", "C-C"
BESIDE = {BB: (3, 5), CC: (1, 4)}  # the diagonal that loads a vertical section, and the chord that it cuts
POSITIONS = UPPER, LOWER = "Upper", "Lower"

PlateSize = Annotated[float, Quantity("plate dimension, in FEET", "ft", 0.25, 10)]  # so that inches are refused
AddImpact = Annotated[float, Quantity("MI", "", 0, 1, whole=True)]
TensionHoles = Annotated[float, Quantity("number of holes", "", 1, 500, whole=True)]


@dataclass(frozen=True, kw_only=True)
class Member(Checked):
    """A web member needs `x` and `y`. Section loss is in inches (`corrosion`) or a fraction (`loss`), not both."""

    dl: w.WorksheetForce
    ll: w.WorksheetForce
    ll_reversed: w.WorksheetForce = 0.0
    gp: q.Share = 1.0
    bp: q.Share = 1.0
    mt: q.Thickness
    x: w.Run = 0.0
    y: w.Rise = 0.0
    diameter: q.Diameter
    nf: q.FastenerCount
    nend: q.EndCount
    nshear: q.ShearPlanes
    lc: q.ClearDistance
    lce: q.ClearDistance
    lcem: q.ClearDistance
    lt: q.Length
    ltm: q.Length
    holes_t: TensionHoles
    lv1: q.Width
    lvm1: q.Width
    holes_v1: w.HoleCount
    lv2: q.Length = 0.0
    lvm2: q.Length = 0.0
    holes_v2: w.HoleCount = 0.0
    lws: q.Width
    lub: q.UnbracedLength
    anet: q.NetArea
    corrosion: w.Corrosion = 0.0
    loss: q.Loss = 0.0
    member_corrosion: w.Corrosion = 0.0
    member_loss: q.Loss = 0.0
    fy: q.YieldStrength
    fu: q.TensileStrength

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.ll * self.ll_reversed > 0:
            raise InputError("a member's two live loads must have opposite signs")


@dataclass(frozen=True, kw_only=True)
class Section(Checked):
    """`t_rule` is for B-B and C-C."""

    unsupported: q.Length
    corrosion: w.Corrosion = 0.0
    loss: q.Loss = 0.0
    t_rule: w.LineRule | None = None


@dataclass(frozen=True, kw_only=True)
class Worksheet(Checked):
    """`members` are by their numbers in `ROLES`, and `sections` by their names. `published` repeats its errors.

    `chord` says where the joint is in a simple span, so that the signs of its forces can be questioned.
    """

    members: Mapping[int, Member]
    sections: Mapping[str, Section]
    span: w.Span
    vehicle_tons: q.VehicleWeight = 36.0
    add_impact: AddImpact = 1.0
    distribution_factor: w.Distribution
    multiple_presence: w.Presence = 1.0
    plate_count: q.PlateCount
    plate_thickness: q.Thickness
    plate_depth: PlateSize
    plate_width: PlateSize
    k_factor: q.LengthFactor = 1.2
    plate_fy: q.YieldStrength
    plate_fu: q.TensileStrength
    fastener_strength: q.FastenerStrength
    net_allowance: q.HoleAllowance = geometry.NET_HOLE_ALLOWANCE
    method: Method = vdot.METHOD
    published: bool = False
    chord: str = ""

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "chord", self.chord and choose(self.chord, POSITIONS, "chord"))
        if not self.members or not set(self.members) <= set(ROLES):
            raise InputError("the members are numbered from 1 to 5")
        for number, member in self.members.items():
            if number in CHORDS and (member.x or member.y or member.lv2):
                raise InputError("X, Y and Lv2 are for members 1 to 3: the chords must be level and in line")
            lengths = (member.lvm2,) if number in CHORDS else (member.lvm2, member.lv2)
            if any(bool(length) != bool(member.holes_v2) for length in lengths):
                raise InputError(f"member {number}: a second shear plane needs both its lengths and its holes")

    def direction(self, number: int) -> tuple[float, float]:
        """From the joint along a member: to the right, and into the truss. A diagonal leans to its own side."""
        if number in CHORDS:
            return (-1, 0) if number == CHORDS[0] else (1, 0)
        member = self.members[number]
        across, upright = w.direction_cosine(member.x, member.y), w.direction_cosine(member.y, member.x)
        return {LEFT_DIAGONAL: -abs(across), VERTICAL: across, RIGHT_DIAGONAL: abs(across)}[number], abs(upright)
