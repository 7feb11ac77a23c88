"""The checks of one member under given forces."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from panelpoint.basis.checks import Check, Effect, Philosophy, in_unit, rate
from panelpoint.errors import InputError, located
from panelpoint.member import bending
from panelpoint.member.model import BARS, Member, MemberFactors
from panelpoint.member.resistance import Resistances
from panelpoint.working import Working

TENSION, COMPRESSION = 1, -1
_CLOSE = 1e-7  # of a rating factor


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
        axial = [rate(self.member.location, strength, effect, dead, live_factor, sense) for strength in strengths]
        yield from axial
        if self.member.bending:
            yield self._with_bending(min(axial, key=lambda check: check.strength.capacity), sense, moment_scale)

    def _with_bending(self, axial: Check, sense: int, moment_scale: float) -> Check:
        """The rating factor is the multiple of the live load at which the interaction reaches 1."""
        moments, own, lfr = self.member.bending, self.resistances, self.method.load_factor_design
        assert moments is not None
        start, P_r, M_r = Working(axial.steps, own.bending.working), axial.strength.symbol, own.bending.symbol
        start.step(
            "M_D",
            in_unit(self.method.factored_dead, "kip-in"),
            moments.dc,
            moments.dw,
            label="Factored dead load moment",
        )
        start.given("M_LL", moment_scale * moments.live, "kip-in", "live load moment, with impact")
        if sense == COMPRESSION:
            start.step("P_e", bending.euler_load, "A_g", "lambda_in")
        magnifier, gamma = bending.lfr_magnifier if lfr else bending.magnifier, axial.live_factor

        def interaction(RF: float) -> tuple[float, Working]:
            work = Working(start)
            work.given("RF", RF, "", "rating factor, found by trial as that at which the interaction is 1")
            work.step("P_u", bending.factored_effect, "D_u", "LL", gamma, "RF", label="Factored force")
            work.step(
                "M_u", in_unit(bending.factored_effect, "kip-in"), "M_D", "M_LL", gamma, "RF", label="Factored moment"
            )
            if "P_e" in work:
                if work["P_u"] >= magnifier.defaults["phi"] * work["P_e"]:
                    return math.inf, work
                work.step("delta", magnifier, "P_u", "P_e")
            equation, delta = (
                bending.lfr_interaction if lfr else bending.lrfr_interaction,
                "delta" if "P_e" in work else None,
            )
            return work.step("ratio", equation, "P_u", P_r, "M_u", M_r, delta=delta, label="Interaction"), work

        each = (("D_u", "LL", P_r), ("M_D", "M_LL", M_r))
        live = [(start[D], gamma * start[L], start[C]) for D, L, C in each if start[L]]
        low, high = min((-D / L for D, L, _ in live), default=0), min(((C - D) / L for D, L, C in live), default=0)
        while high - low > _CLOSE * max(abs(low), abs(high), 1):
            middle = (low + high) / 2
            low, high = (middle, high) if interaction(middle)[0] <= 1 else (low, middle)
        ratio, work = interaction(low)
        strength = axial.strength._replace(
            limit_state=f"{'tension' if sense == TENSION else 'compression'} with bending"
        )
        factor = min(low, 0) if ratio > 1 else low if live else None  # above 1: no live load is left to take off
        return Check(axial.location, strength, axial.effect, axial.factored_dead, gamma, factor, work, sense)


def reached(checks: Sequence[Check]) -> bool:
    """Whether the factored loads of any of these checks act in its direction, and do not only relieve."""
    return any(check.factored_dead + check.live_factor * check.effect.live > 0 for check in checks)
