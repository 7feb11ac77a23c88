"""One limit state of a member or a beam, with every equation that led to its rating factor."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, Protocol

from panelpoint.basis import loads
from panelpoint.provision import Provision
from panelpoint.quantity import choose
from panelpoint.working import Working

CONDITIONS = ("Good", "Fair", "Poor")


class Philosophy(Protocol):
    """What members and beams take from a rating method. MBE rates them as LRFR does, and VDOT as LFR does."""

    @property
    def load_factor_design(self) -> bool: ...

    @property
    def factored_dead(self) -> Provision[...]: ...

    @property
    def condition_factors(self) -> Mapping[str, float]: ...


class Effect(NamedTuple):
    """Unfactored forces, moments or stresses, positive in the direction that is checked. `live` includes impact.

    A `working` that leads to them names them by its `symbols`.
    """

    dc: float
    dw: float
    live: float
    working: Working | None = None
    symbols: tuple[str, str, str] = ("DC", "DW", "LL")

    def worked(self, unit: str) -> Working:
        if self.working:
            return self.working
        work, meanings = Working(), ("dead load of the structure", "wearing surface", "live load, with impact")
        for symbol, value, meaning in zip(self.symbols, self[:3], meanings, strict=True):
            work.given(symbol, value, unit, meaning)
        return work


def effect_in(work: Working, dc: str, dw: str, live: str) -> Effect:
    return Effect(work[dc], work[dw], work[live], work, (dc, dw, live))


class Strength(NamedTuple):
    """A resistance, and the capacity that the condition and system factors leave of it, which is `symbol`."""

    limit_state: str
    unit: str
    resistance: float
    capacity: float
    working: Working
    symbol: str


@dataclass(frozen=True)
class Check:
    """`factor` is None where no live load acts in the direction that is checked."""

    location: str
    strength: Strength
    effect: Effect
    factored_dead: float
    live_factor: float
    factor: float | None
    steps: Working = field(compare=False, repr=False)
    sense: int = 1  # -1 for a member in compression

    def __str__(self) -> str:
        return f"{self.strength.limit_state} of {self.location}"

    @property
    def overstressed(self) -> bool:
        """Whether dead load alone is above the capacity."""
        return self.factored_dead > self.strength.capacity

    @property
    def working(self) -> Working:
        """From the inputs to the rating factor: the loads first, and then the capacity."""
        last = [line.symbol for line in self.steps.lines]
        return self.steps.behind(*self.effect.symbols, self.strength.symbol, *last)


@cache
def in_unit(provision: Provision[...], unit: str) -> Provision[...]:
    """An equation of forces, for moments or stresses."""
    return provision if unit == "kip" else provision.measured_in(unit, instead_of="kip", scale=10)


class Reductions(NamedTuple):
    """The condition and system factors, and the least that their product is taken as."""

    phi_c: float
    phi_s: float
    phi_min: float

    def strength(self, limit_state: str, work: Working, resistance: str, capacity: str = "C") -> Strength:
        """`work` leads to the symbol `resistance`."""
        unit = work.known[resistance].unit
        if min(self.phi_c, self.phi_s) == 1:
            return Strength(limit_state, unit, work[resistance], work[resistance], work, resistance)
        work.step(capacity, in_unit(loads.limited_capacity, unit), resistance, *self, label="Capacity")
        return Strength(limit_state, unit, work[resistance], work[capacity], work, capacity)


def reductions(method: Philosophy, condition: str, phi_s: float, phi_min: float) -> Reductions:
    """Load factor rating has neither factor."""
    phi_c = method.condition_factors[choose(condition, CONDITIONS, "condition")]
    return Reductions(phi_c, 1.0 if method.load_factor_design else phi_s, phi_min)


def rate(
    location: str, strength: Strength, effect: Effect, dead: Provision[...], live_factor: float, sense: int = 1
) -> Check:
    """The rating equation. `dead` factors the dead loads."""
    work, factor, (dc, dw, live) = Working(effect.worked(strength.unit), strength.working), None, effect.symbols
    factored = work.step("D_u", in_unit(dead, strength.unit), dc, dw, label="Factored dead load")
    if effect.live:
        equation = in_unit(loads.rating_factor, strength.unit)
        factor = work.step("RF", equation, strength.symbol, "D_u", live, live_factor, label="Rating factor")
    return Check(location, strength, effect, factored, live_factor, factor, work, sense)


def governing(checks: Iterable[Check]) -> Check | None:
    """The first of the checks with the least rating factor, if any has one."""
    rated = (check for check in checks if check.factor is not None)
    return min(rated, key=lambda check: round(check.factor or 0, 9), default=None)
