"""Steps 9 to 11: the stresses in a splice under each of its forces."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from panelpoint.errors import InputError, located
from panelpoint.findings import Finding, ask
from panelpoint.gusset import quantities as g
from panelpoint.quantity import choose, quantity_of
from panelpoint.splice import exact, rules, steps
from panelpoint.splice import quantities as q
from panelpoint.splice.section import Chord, Section
from panelpoint.working import Working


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
    working: Working = field(default_factory=Working, compare=False, repr=False)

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
        checks.append(_check_force(section, force, ntsb_fiber, allowable, larger))
    return SpliceCheck(section, tuple(checks))


def _check_force(section: Section, force: float, ntsb_fiber: float, allowable: float, larger: bool) -> ForceCheck:
    work = Working()
    work.given("F", force, "kip", "splice force, tension positive")
    work.given("F_a", quantity_of(q.Allowable).check(allowable, "the allowable stress"), "ksi", "allowable stress")
    work.given("y_c", section.centroid, "in", "level of the centroid")
    if force > 0:
        work.given("A_n", section.net_area, "in2", "net area")
        work.given("I_n", section.net_inertia, "in4", "net inertia")
    else:  # compression needs no rivets listed
        work.given("A_g", section.gross_area, "in2", "gross area")
        work.given("I_g", section.gross_inertia, "in4", "gross inertia")
    properties = ("A_n", "I_n") * 2 if force > 0 else ("A_g", "I_g") * 2
    moment = work.step("M", steps.moment, "F", "y_c", label="Moment about the centroid")
    for mark, level, fiber in (
        ("top", section.top, "top"),
        ("bot", section.bottom, "bottom"),
        ("N", ntsb_fiber, "NTSB"),
    ):
        work.given(f"y_{mark}", level, "in", f"level of the {fiber} fiber")
        work.step(f"f_{mark}", steps.stress, "F", "M", f"y_{mark}", "y_c", *properties, label=f"At the {fiber} fiber")
    stress = work.step("f", steps.governing_stress, "f_top", "f_bot", label="Stress by the NTSB steps")
    exactly = _exact_tension(section, work) if force > 0 else "f"
    if larger and force > 0:
        ratio = work.step("DCR", exact.larger_ratio, "f", exactly, "F_a", label="Ratio, by the larger")
    else:
        ratio = work.step("DCR", steps.stress_ratio, "f", "F_a", label="Demand-to-capacity ratio")
    ntsb = work["f_N"], steps.stress_ratio(work["f_N"], work["F_a"])
    exact_ratio = work.step("DCR_e", steps.stress_ratio, exactly, "F_a", label="Ratio by the exact stress")
    return ForceCheck(
        force, moment, work["f_top"], work["f_bot"], stress, ratio, *ntsb, work[exactly], exact_ratio, work
    )


def _exact_tension(section: Section, work: Working) -> str:
    """Give its symbol."""
    work.given("y_n", section.net_centroid, "in", "level of the net section's own centroid")
    work.given("I_o", section.own_inertia, "in4", "net inertia about that centroid")
    work.step("M_n", exact.moment, "F", "y_n", label="Exact moment")
    for mark, fiber in (("top", "top"), ("bot", "bottom")):
        work.step(
            f"f_e{mark}",
            exact.fiber_stress,
            "F",
            "M_n",
            f"y_{mark}",
            "y_n",
            "A_n",
            "I_o",
            label=f"Exact, at the {fiber}",
        )
    work.step("f_e", steps.governing_stress.cited(exact.STATICS), "f_etop", "f_ebot", label="Exact stress")
    return "f_e"
