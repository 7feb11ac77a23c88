"""The checks of one member under given forces."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from panelpoint.basis.checks import Check, Effect, Philosophy, Strength, Working, in_unit, rate
from panelpoint.errors import InputError, located
from panelpoint.member import bending
from panelpoint.member.model import BARS, Member, MemberFactors
from panelpoint.member.resistance import IN_PLANE, Resistances

TENSION, COMPRESSION = 1, -1
_HALVINGS = 60


class Force(NamedTuple):
    """Dead loads, tension positive, and the size of the live load force that acts with them in `sense`."""

    sense: int
    dc: float
    dw: float
    live: float


def forces(dc: float, dw: float, tension: float = 0, compression: float = 0) -> tuple[Force, Force]:
    """The forces to check, from the dead loads and the live load's envelope."""
    return Force(TENSION, dc, dw, tension), Force(COMPRESSION, dc, dw, abs(compression))


class MemberRater:
    """Rates one member for any number of vehicles, working out each strength once."""

    def __init__(self, member: Member, method: Philosophy, factors: MemberFactors | None = None) -> None:
        self.member, self.method = member, method
        with located(member.location):
            self.resistances = Resistances(member, method, factors or MemberFactors())
            if member.bending and member.section.form in BARS:
                raise InputError("a rod or eyebar takes no moment")

    def checks(self, acting: Iterable[Force], live_factor: float, moment_scale: float = 1) -> tuple[Check, ...]:
        """`moment_scale` is this vehicle's live load moment over the typed one."""
        with located(self.member.location):
            return tuple(check for force in acting for check in self._checks(force, live_factor, moment_scale))

    def _checks(self, force: Force, live_factor: float, moment_scale: float) -> Iterator[Check]:
        sense, dead = force.sense, self.method.factored_dead
        effect = Effect(sense * force.dc + 0.0, sense * force.dw + 0.0, force.live)
        if not effect.live and dead(effect.dc, effect.dw) <= 0:
            return
        strengths = self.resistances.tension if sense == TENSION else (self.resistances.compression,)
        axial = [rate(self.member.location, strength, effect, dead, live_factor) for strength in strengths]
        yield from axial
        if self.member.bending:
            yield self._with_bending(min(axial, key=lambda check: check.strength.capacity), sense, moment_scale)

    def _with_bending(self, axial: Check, sense: int, moment_scale: float) -> Check:
        """The rating factor is the multiple of the live load at which the interaction reaches 1."""
        moments, own, lfr = self.member.bending, self.resistances, self.method.load_factor_design
        assert moments is not None
        work, P_r, gamma = Working(axial.working[:1]), axial.strength.capacity, axial.live_factor
        M_D = work("Factored dead load moment", in_unit(self.method.factored_dead, "kip-in"), moments.dc, moments.dw)
        P_D, P_L, M_L = axial.factored_dead, axial.effect.live, moment_scale * moments.live
        magnifier = bending.lfr_magnifier if lfr else bending.magnifier
        P_e = None
        if sense == COMPRESSION:
            P_e = work(
                "Buckling in the plane of bending",
                bending.euler_load,
                own.properties.area,
                own.slenderness[0][IN_PLANE],
            )

        def ratio(RF: float, steps: Working) -> float:
            P_u = steps("Factored force at the rating factor", bending.factored_effect, P_D, P_L, gamma, RF)
            moment = in_unit(bending.factored_effect, "kip-in")
            M_u = steps("Factored moment at the rating factor", moment, M_D, M_L, gamma, RF)
            if P_e and P_u >= magnifier.defaults["phi"] * P_e:
                return float("inf")
            delta = steps("Moment magnifier", magnifier, P_u, P_e) if P_e else 1
            interaction = bending.lfr_interaction if lfr else bending.lrfr_interaction
            return steps("Interaction at the rating factor", interaction, P_u, P_r, M_u, own.bending.capacity, delta)

        live = [(D, gamma * L, C) for D, L, C in ((P_D, P_L, P_r), (M_D, M_L, own.bending.capacity)) if L]
        low, high = min((-D / L for D, L, _ in live), default=0), min(((C - D) / L for D, L, C in live), default=0)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if ratio(middle, Working()) <= 1 else (low, middle)
        fails = ratio(low, work) > 1  # with no live load left to take off
        name = f"{'tension' if sense == TENSION else 'compression'} with bending"
        strength = Strength(name, "kip", axial.strength.resistance, P_r, axial.strength.working + own.bending.working)
        factor = min(low, 0) if fails else low if live else None
        return Check(axial.location, strength, axial.effect, P_D, gamma, factor, tuple(work))


def reached(checks: Sequence[Check]) -> bool:
    """Whether the factored loads of any of these checks act in its direction, and do not only relieve."""
    return any(check.factored_dead + check.live_factor * check.effect.live > 0 for check in checks)
