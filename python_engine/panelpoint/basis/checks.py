"""One limit state of a member or a beam, with every equation that led to its rating factor."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, Protocol

from panelpoint.basis import loads
from panelpoint.basis import quantities as q
from panelpoint.provision import Provision
from panelpoint.quantity import Checked, choose

CONDITIONS = ("Good", "Fair", "Poor")


class Philosophy(Protocol):
    """What members and beams take from a rating method. MBE rates them as LRFR does, and VDOT as LFR does."""

    @property
    def load_factor_design(self) -> bool: ...

    @property
    def factored_dead(self) -> Provision[...]: ...

    @property
    def condition_factors(self) -> Mapping[str, float]: ...


class Call(NamedTuple):
    """One use of a provision. `label` says what it was used for."""

    label: str
    provision: Provision[...]
    arguments: tuple[float, ...]
    result: float


class Working(list[Call]):
    """Calls provisions, and keeps each call."""

    def __call__(self, label: str, provision: Provision[...], *args: float, **kwargs: float) -> float:
        arguments = provision.bind(*args, **kwargs)
        self.append(Call(label, provision, tuple(arguments), provision.compute(arguments)))
        return self[-1].result


@dataclass(frozen=True)
class Effect(Checked):
    """Unfactored forces, moments or stresses, positive in the direction that is checked. `live` includes impact."""

    dc: q.AnyEffect
    dw: q.AnyEffect
    live: q.AnyLiveEffect
    working: tuple[Call, ...] = ()


class Strength(NamedTuple):
    """A resistance, and the capacity that the condition and system factors leave of it."""

    limit_state: str
    unit: str
    resistance: float
    capacity: float
    working: tuple[Call, ...]


@dataclass(frozen=True)
class Check:
    """`factor` is None where no live load acts in the direction that is checked."""

    location: str
    strength: Strength
    effect: Effect
    factored_dead: float
    live_factor: float
    factor: float | None
    working: tuple[Call, ...]  # from the loads and the capacity to the rating factor

    def __str__(self) -> str:
        return f"{self.strength.limit_state} of {self.location}"

    @property
    def overstressed(self) -> bool:
        """Whether dead load alone is above the capacity."""
        return self.factored_dead > self.strength.capacity


@cache
def in_unit(provision: Provision[...], unit: str) -> Provision[...]:
    """An equation of forces, for moments or stresses."""
    return provision if unit == "kip" else provision.measured_in(unit, instead_of="kip", scale=10)


class Reductions(NamedTuple):
    """The condition and system factors, and the least that their product is taken as."""

    phi_c: float
    phi_s: float
    phi_min: float

    def strength(self, limit_state: str, unit: str, resistance: float, work: Iterable[Call]) -> Strength:
        steps, capacity = Working(work), resistance
        if min(self.phi_c, self.phi_s) < 1:
            capacity = steps("Capacity", in_unit(loads.limited_capacity, unit), resistance, *self)
        return Strength(limit_state, unit, resistance, capacity, tuple(steps))


def reductions(method: Philosophy, condition: str, phi_s: float, phi_min: float) -> Reductions:
    """Load factor rating has neither factor."""
    phi_c = method.condition_factors[choose(condition, CONDITIONS, "condition")]
    return Reductions(phi_c, 1.0 if method.load_factor_design else phi_s, phi_min)


def rate(location: str, strength: Strength, effect: Effect, dead: Provision[...], live_factor: float) -> Check:
    """The rating equation. `dead` factors the dead loads."""
    work, factor = Working(), None
    factored = work("Factored dead load", in_unit(dead, strength.unit), effect.dc, effect.dw)
    if effect.live:
        equation = in_unit(loads.rating_factor, strength.unit)
        factor = work("Rating factor", equation, strength.capacity, factored, effect.live, live_factor)
    return Check(location, strength, effect, factored, live_factor, factor, tuple(work))


def governing(checks: Iterable[Check]) -> Check | None:
    """The first of the checks with the least rating factor, if any has one."""
    rated = (check for check in checks if check.factor is not None)
    return min(rated, key=lambda check: round(check.factor or 0, 9), default=None)
