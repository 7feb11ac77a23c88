"""A limit state's result, and the adjusted design values that members and joints both use."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from panelpoint.wood import strength
from panelpoint.wood.fink import Fink
from panelpoint.wood.lumber import WEBS, Lumber, Member

BEARING = "Bearing"
_DIGITS = 10  # an index of 1.0000000000000002 is 1


class LimitState(StrEnum):
    MID_PANEL = "Mid-panel"
    PANEL_POINT = "Panel point"
    LATERAL = "Buckling between purlins"
    BRACES = "Buckling between braces"
    OVERHANG = "Overhang bending"
    TENSION_BENDING = "Tension and bending"
    COMPRESSION_BENDING = "Compression and bending"
    NET_COMPRESSION = "Net compression"
    TENSION = "Tension"
    COMPRESSION = "Compression"
    CRUSHING = "Crushing"
    HEEL_BUCKLING = "Heel buckling"
    GRIP = "Lateral resistance"
    WEB_GRIP = "Grip for the web's force"
    REVERSED_GRIP = "Grip in tension"
    PLATE_TENSION = "Plate tension"
    PLATE_SHEAR = "Plate shear"
    NET_SECTION = "Net section"
    PERPENDICULAR = "Tension across the grain"
    SPLICE_MOMENT = "Moment"
    IN_PLANE = "Slenderness in plane"
    OUT_OF_PLANE = "Slenderness out of plane"
    BEAM_SLENDERNESS = "Slenderness in bending"


@dataclass(frozen=True)
class Check:
    """Demand over capacity, in one load case. `part` is a member, a joint or the bearing; `place` is within it."""

    part: str
    place: str
    limit_state: LimitState
    case: str
    index: float

    @property
    def key(self) -> tuple[str, str, str]:
        """What it shares with the same check in other load cases."""
        return self.part, self.place, self.limit_state


def governing(checks: Iterable[Check], part: str | None = None) -> Check:
    """The check with the highest index: of one part, or of all."""
    own = (check for check in checks if part in (None, check.part))
    return max(own, key=lambda check: round(check.index, _DIGITS))


def worst_cases(checks: Iterable[Check]) -> list[Check]:
    """Each check in the case that governs it. Of cases that tie, the first."""
    groups: dict[tuple[str, str, str], list[Check]] = {}
    for check in checks:
        groups.setdefault(check.key, []).append(check)
    return [governing(group) for group in groups.values()]


def within(index: float, limit: float) -> bool:
    return round(index, _DIGITS) <= limit


@dataclass(frozen=True)
class Values:
    """A member's design values, adjusted for all but stability."""

    lumber: Lumber
    C_r: float
    C_r_bending: float

    @classmethod
    def of(cls, fink: Fink, member: Member, lumber: Lumber) -> "Values":
        if member in WEBS or not fink.shares_load:
            return cls(lumber, 1.0, 1.0)
        other, sheathed = fink.factors.repetitive_other, member is Member.TOP and fink.sheathed
        return cls(lumber, other, fink.factors.repetitive_sheathed if sheathed else other)

    def bending(self, C_D: float) -> float:
        return strength.adjusted(self.lumber.grade.F_b, C_D, self.C_r_bending, self.lumber.C_F)

    def tension(self, C_D: float) -> float:
        return strength.adjusted(self.lumber.grade.F_t, C_D, self.C_r, self.lumber.C_F)

    def compression(self, C_D: float) -> float:
        return strength.adjusted(self.lumber.grade.F_c, C_D, self.C_r, self.lumber.C_Fc)
