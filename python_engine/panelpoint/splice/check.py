"""Steps 9 to 11: the stresses in a splice under each of its forces."""

from collections.abc import Sequence
from dataclasses import dataclass

from panelpoint.errors import InputError, located
from panelpoint.findings import Finding, ask
from panelpoint.gusset import quantities as g
from panelpoint.quantity import choose, quantity_of
from panelpoint.splice import exact, rules, steps
from panelpoint.splice.section import Chord, Section


@dataclass(frozen=True)
class ForceCheck:
    """`stress` is by the NTSB steps, at the extreme `fiber` that governs. The source reports `ntsb_stress` alone.

    `exact_stress` takes the net section about its own centroid. `ratio` is the one that decides.
    """

    force: float
    moment: float
    top_stress: float
    bottom_stress: float
    stress: float
    ratio: float
    ntsb_stress: float
    ntsb_ratio: float
    exact_stress: float = 0.0
    exact_ratio: float = 0.0

    @property
    def fiber(self) -> str:
        return "top" if self.stress == self.top_stress else "bottom"

    fibre = fiber


@dataclass(frozen=True)
class SpliceCheck:
    """A splice that passes says nothing of its gussets in shear: see `panelpoint.splice.node`."""

    section: Section
    forces: tuple[ForceCheck, ...]

    @property
    def governing(self) -> ForceCheck:
        return max(self.forces, key=lambda check: check.ratio)

    @property
    def ratio(self) -> float:
        return self.governing.ratio

    @property
    def exact_ratio(self) -> float:
        return max(check.exact_ratio for check in self.forces)

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Whether it passes only by the NTSB steps."""
        return tuple(ask([rules.exact_overstress], {"ratio": self.ratio, "ratio_exact": self.exact_ratio}))


def check_splice(
    chord: Chord | str, section: Section, forces: Sequence[float], allowable: float, larger: bool = False
) -> SpliceCheck:
    """Give every force that the splice must carry: a smaller tension can govern over a larger compression.

    The ratios are by the NTSB steps, as published. For your own splice, ask for the `larger` of that and the exact.
    """
    ntsb_fiber = section.ntsb_fiber(Chord(choose(chord, Chord, "chord")))
    if not forces:
        raise InputError("there is no splice force")
    checks = []
    for number, given in enumerate(forces, 1):
        with located(f"force {number}"):
            force = quantity_of(g.Force).check(given, "the force")
        moment = steps.moment(force, section.centroid)
        gross = section.gross_area, section.gross_inertia
        net = (section.net_area, section.net_inertia) if force > 0 else gross  # compression needs no rivets listed
        top, bottom, ntsb = (
            steps.stress(force, moment, level, section.centroid, *gross, *net)
            for level in (section.top, section.bottom, ntsb_fiber)
        )
        stress = steps.governing_stress(top, bottom)
        exactly = _exact_tension(section, force) if force > 0 else stress
        ratio, ntsb_ratio, exact_ratio = (steps.stress_ratio(value, allowable) for value in (stress, ntsb, exactly))
        ratio = exact.larger_ratio(stress, exactly, allowable) if larger else ratio
        checks.append(ForceCheck(force, moment, top, bottom, stress, ratio, ntsb, ntsb_ratio, exactly, exact_ratio))
    return SpliceCheck(section, tuple(checks))


def _exact_tension(section: Section, force: float) -> float:
    net = section.net_centroid, section.net_area, section.own_inertia
    return steps.governing_stress(*(exact.stress(force, level, *net) for level in (section.top, section.bottom)))
