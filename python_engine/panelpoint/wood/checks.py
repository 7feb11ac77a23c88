"""A limit state's result, and the adjusted design values that members and joints both use."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from panelpoint.roof.given import Symbols, offer
from panelpoint.wood import strength
from panelpoint.wood.fink import Fink
from panelpoint.wood.lumber import WEBS, Lumber, Member
from panelpoint.working import Tally, Working

BEARING = "Bearing"
_DIGITS = 10  # an index of 1.0000000000000002 is 1
GRADE_SYMBOLS: Symbols = {
    "F_b0": ("F_b", "psi", "reference bending value"),
    "F_t0": ("F_t", "psi", "reference tension value"),
    "F_c0": ("F_c", "psi", "reference compression value"),
    "F_perp": ("F_perp", "psi", "compression across the grain"),
    "E": ("E", "psi", "modulus of elasticity"),
    "E_min": ("E_min", "psi", "modulus for stability"),
}
LUMBER_SYMBOLS: Symbols = {
    "d": ("depth", "in", "depth"),
    "C_F": ("C_F", "", "size factor"),
    "C_Fc": ("C_Fc", "", "size factor in compression"),
}
_ADJUSTED = {
    "F_b": ("Bending value", "C_rb", "C_F"),
    "F_t": ("Tension value", "C_r", "C_F"),
    "F_c": ("Compression value", "C_r", "C_Fc"),
}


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

    def set_out(self, work: Working) -> Working:
        """Give a working the reference values and their factors."""
        offer(work, self.lumber, LUMBER_SYMBOLS)
        offer(work, self.lumber.grade, GRADE_SYMBOLS)
        work.offer("C_r", self.C_r, "", "repetitive member factor")
        work.offer("C_rb", self.C_r_bending, "", "repetitive member factor in bending")
        return work

    def bending(self, C_D: float) -> float:
        return self._adjusted("F_b", C_D)

    def tension(self, C_D: float) -> float:
        return self._adjusted("F_t", C_D)

    def compression(self, C_D: float) -> float:
        return self._adjusted("F_c", C_D)

    def _adjusted(self, symbol: str, C_D: float) -> float:
        work = self.set_out(Tally())
        work.offer("C_D", C_D, "", "load duration factor")
        return adjust(work, symbol)


def adjust(work: Working, symbol: str) -> float:
    """F_b, F_t or F_c, in a working that has a member's `Values` and the load duration factor `C_D`."""
    label, C_r, C_F = _ADJUSTED[symbol]
    return work.step(symbol, strength.adjusted, f"{symbol}0", "C_D", C_r, C_F, label=label)
