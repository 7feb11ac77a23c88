"""The force across a splice, found in both of the source's ways, and the shear between the web and the chord."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from panelpoint.gusset import quantities as g
from panelpoint.gusset.geometry import component
from panelpoint.measures import Degrees, Kip, Ratio
from panelpoint.provision import atan_deg, cos_deg, provision, require, sin_deg
from panelpoint.quantity import Checked
from panelpoint.splice import quantities as q
from panelpoint.splice.steps import SOURCE
from panelpoint.working import Working

LEFT, RIGHT = -1, 1


@provision(f"{SOURCE}, force from the opposite chord")
def opposite_force(P: g.Force, alpha: q.Slope, theta_c: q.SpliceSlope = 0) -> Kip:
    """Splice force from the chord member opposite the node: their horizontal parts are equal and opposite."""
    F: Kip = -P * cos_deg(alpha) / cos_deg(theta_c)
    return F


@provision(f"{SOURCE}, Table 5")
def chord_slope(theta_L: g.Angle, theta_R: g.Angle) -> Degrees:
    """Average direction of the two chord members. Each angle points from the node along its member."""
    require(cos_deg(theta_L) < -0.5, "the left chord must point left, near 180 degrees")
    require(cos_deg(theta_R) > 0.5, "the right chord must point right, near 0 degrees")
    rise: Ratio = round(sin_deg(theta_R) - sin_deg(theta_L), 12)
    theta_c: Degrees = atan_deg(rise / (cos_deg(theta_R) - cos_deg(theta_L)))
    return theta_c


@provision(f"{SOURCE}, Table 4")
def side_share(theta: g.Angle, theta_c: q.SpliceSlope, s: q.Side) -> Ratio:
    """Splice force, summed on one side, for each kip of tension in a member. A vertical is half on each side."""
    require(s != 0, "the side must be 1 or -1")
    x: Ratio = round(s * cos_deg(theta), 12)
    w: Ratio = 0.5 if x == 0 else (1 if x > 0 else 0)
    k: Ratio = w * s * round(cos_deg(theta - theta_c), 12)
    return k


@provision(f"{SOURCE}, Tables 4 and 5")
def force_ratio(V: g.Force, F: g.Force) -> Ratio:
    """Size of a shear, or of a summed force, over that of the splice force."""
    require(F != 0, "the splice force is zero")
    ratio: Ratio = abs(V) / abs(F)
    return ratio


@dataclass(frozen=True)
class Member(Checked):
    """`angle` points from the node along the member, counterclockwise from the right."""

    name: str
    angle: g.Angle
    force: g.Force


@dataclass(frozen=True)
class NodeForces:
    """Components along the chord. Design forces come from different live loads, so each pair may differ."""

    slope: float
    left: float
    right: float
    web_shear: float
    chord_shear: float
    working: Working = field(default_factory=Working, compare=False, repr=False)

    @property
    def summed(self) -> float:
        """The larger in size of the two sums, as in the source's Table 4."""
        return max(self.left, self.right, key=abs)

    @property
    def shear(self) -> float:
        return max(self.web_shear, self.chord_shear)

    def shear_exceeds(self, splice_force: float) -> bool:
        """Whether gussets that were sized by the splice force alone are suspect."""
        return self.shear > abs(splice_force)


def node_forces(
    left_chord: Member, right_chord: Member, web: Sequence[Member], slope: float | None = None
) -> NodeForces:
    """Along the average of the two chords, unless the `slope` at the splice is given.

    In the working, the members are numbered in this order.
    """
    average, chords = chord_slope(left_chord.angle, right_chord.angle), (left_chord, right_chord)
    slope = average if slope is None else slope
    work, members = Working(), dict(enumerate((*chords, *web), 1))
    for i, member in members.items():
        work.given(f"P_{i}", member.force, "kip", f"force in member {i}")
        work.given(f"c_{i}", component(member.angle, slope), "", f"cosine of member {i} to the chord")
        for mark, side, word in (("L", LEFT, "left"), ("R", RIGHT, "right")):
            work.given(f"k_{mark}{i}", side_share(member.angle, slope, side), "", f"part of member {i} on the {word}")

    def total(part: str, numbers: Iterable[int]) -> str:
        return " + ".join(f"{part}{i} * P_{i}" for i in numbers if work[f"{part}{i}"]) or "0"

    sums, shears = f"{SOURCE}, Table 4", f"{SOURCE}, Table 5"
    left = work.derive("F_L", total("k_L", members), "kip", "Sum on the left", sums)
    right = work.derive("F_R", total("k_R", members), "kip", "Sum on the right", sums)
    web_shear = work.derive("V_w", f"abs({total('c_', [*members][2:])})", "kip", "Shear from the web members", shears)
    chord_shear = work.derive("V_c", f"abs({total('c_', (1, 2))})", "kip", "Shear from the chords", shears)
    return NodeForces(slope, left, right, web_shear, chord_shear, work)
