"""A finished design, calculated once more with its working kept. The search for its sections keeps none."""

from collections.abc import Mapping
from typing import NamedTuple

from panelpoint.roof.combinations import DEAD, Combination, envelope
from panelpoint.roof.loads import DRIFT_LEFT, DRIFT_RIGHT, ROOF_LIVE, SNOW
from panelpoint.steel import cases, fink, members
from panelpoint.steel.design import RoofDesign, deflection_ratio
from panelpoint.steel.roof import Roof
from panelpoint.steel.selection import Checker
from panelpoint.steel.supports import design_support
from panelpoint.working import Working

_SUBSCRIPTS = {DEAD: "D", ROOF_LIVE: "Lr", SNOW: "S", DRIFT_LEFT: "SL", DRIFT_RIGHT: "SR"}


def subscript(load: str) -> str:
    """That of a load's effect: "WA left" is WAL."""
    return _SUBSCRIPTS.get(load) or load.replace(" left", "L").replace(" right", "R")


class TakeOff(NamedTuple):
    """`loads` has the dead load, the pressures and the wind on one panel. `gravity` has each roof load's joints."""

    loads: Working
    gravity: Mapping[str, Working]


class WorkedRoof:
    def __init__(self, roof: Roof, design: RoofDesign) -> None:
        self.roof, self.design, self.solution = roof, design, design.solution
        self.checker = Checker(roof, roof.set_out(Working()))

    def take_off(self) -> TakeOff:
        work = self.roof.set_out(Working())
        weights = {name: member.check.weight for name, member in self.design.members.items() if member.check}
        cases.dead_loads(self.roof, weights, work)
        cases.wind_cases(self.roof, work)
        gravity = {}
        for name, spread in self.roof.loads.work_out(work).items():
            gravity[name] = work.then()
            cases.joint_gravity(gravity[name], spread)
        return TakeOff(work, gravity)

    def forces(self, name: str) -> dict[str, float]:
        """In a member, under each load."""
        return self._by_load(self.solution.forces[:, self.solution.structure.member_index(name)].tolist())

    def reactions(self, node: str, axis: int) -> dict[str, float]:
        """To the right (0) or upward (1), under each load."""
        return self._by_load(self.solution.reaction(node)[:, axis].tolist())

    def member(self, name: str) -> Working:
        """Its design forces, and where it has a section, its checks and its rivets."""
        work, own = self.checker.work.then(), self.design.members[name]
        for symbol, sign, way, by in zip("TC", (1, -1), ("tension", "compression"), own.combinations, strict=True):
            if by:
                _combine(work, symbol, sign, f"Design {way}", by, "N", self.forces(name))
        work.offer("L_m", own.duty.length, "ft", "length between joints")
        if name in fink.BOTTOM_CHORD and self.roof.bottom_bracing:
            work.step("L_y", members.unbraced_length, "L_m", "L_b", "L", label="Length out of the plane")
        if own.check:
            self.checker.check(own.check.section, own.duty, work)
        return work

    def support(self, node: str) -> Working:
        work, own, listed = Working(), self.design.supports[node], self.design.combinations
        up, across = self.reactions(node, 1), self.reactions(node, 0)
        (bearing, lifting), pushes = envelope(listed, up), envelope(listed, across)
        rightward = pushes[0].size >= pushes[1].size
        for symbol, sign, label, (_, by), letter, effects in (
            ("V_d", 1, "Greatest bearing", bearing, "V", up),
            ("U", -1, "Hold-down force", lifting, "V", up),
            ("H", 1 if rightward else -1, "Greatest horizontal", pushes[not rightward], "H", across),
        ):
            if by:
                _combine(work, symbol, sign, label, by, letter, effects)
        design_support(own.downward, own.uplift, own.horizontal, self.roof.shoe, self.roof.riveting, work)
        return work

    def deflection(self) -> Working:
        assert self.design.deflections
        work = self.roof.set_out(Working())
        deflection_ratio(work, self.design.deflections.live, self.design.deflections.total)
        return work

    def _by_load(self, effects: list[float]) -> dict[str, float]:
        return dict(zip(self.design.loads, effects, strict=True))


def _combine(
    work: Working, symbol: str, sign: int, label: str, by: Combination, letter: str, effects: Mapping[str, float]
) -> None:
    """The size of an effect under a combination. `letter` starts the symbol of its effect under each load."""
    noun = {"N": "force", "V": "upward reaction", "H": "rightward reaction"}[letter]
    symbols = {load: f"{letter}_{subscript(load)}" for load in by.factors}
    for load, own in symbols.items():
        work.offer(own, effects[load], "kip", f"{noun} under {load}")
    total = by.expression(symbols)
    work.derive(symbol, total if sign > 0 else f"-({total})", "kip", label, by.name)
