"""The whole roof truss: its load combinations, sections, rivets, supports and deflection."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple

from panelpoint.findings import Finding
from panelpoint.roof.combinations import DEAD, Combination, combinations, envelope
from panelpoint.roof.loads import SAMPLE_LOADS, SAMPLE_WINDS, UPLIFT_SHARE, wind_names
from panelpoint.roof.loads import Wind as Wind
from panelpoint.steel import fink, members
from panelpoint.steel.angles import AngleRules
from panelpoint.steel.cases import dead_loads as dead_loads
from panelpoint.steel.cases import gravity_cases
from panelpoint.steel.cases import wind_cases as wind_cases
from panelpoint.steel.members import INCHES_PER_FOOT, RATIO_DIGITS, Duty, MemberCheck
from panelpoint.steel.questions import questioned
from panelpoint.steel.roof import HistoricWind as HistoricWind
from panelpoint.steel.roof import Roof as Roof
from panelpoint.steel.sections import index_of
from panelpoint.steel.selection import Checker
from panelpoint.steel.supports import SupportDesign, design_support
from panelpoint.truss import NodeLoad, Solution, Structure, solve
from panelpoint.working import Tally, Working

_FREE_TRIALS = 6  # after so many, no member may get lighter, so the search for the self-weight must end


@dataclass(frozen=True)
class MemberDesign:
    """`check` and `rivets` (at each end) are None where no section fits. `lightest` is the check before any override.

    `combinations` are those that give the tension and the compression.
    """

    duty: Duty
    check: MemberCheck | None
    rivets: int | None
    lightest: MemberCheck | None = None
    combinations: tuple[Combination | None, Combination | None] = (None, None)


class Deflections(NamedTuple):
    """Of the joint that sinks most, in inches: under roof live load or snow, and under that with dead load."""

    live: float
    total: float
    ratio: float  # the greater of the two over its limit


@dataclass(frozen=True)
class RoofDesign:
    """The solution's cases are named in `loads`: dead load, each wind from each side, then roof live load and snow."""

    solution: Solution
    members: Mapping[str, MemberDesign]
    supports: Mapping[str, SupportDesign]
    findings: tuple[Finding, ...] = ()
    loads: Mapping[str, Sequence[NodeLoad]] = field(default_factory=dict)
    combinations: Sequence[Combination] = ()
    deflections: Deflections | None = None  # None while some member has no section

    @property
    def weight(self) -> float | None:
        """Of the angles alone, in lb. None while some member has no section."""
        weights = [member.check.weight for member in self.members.values() if member.check]
        return sum(weights) if len(weights) == len(self.members) else None

    @property
    def adequate(self) -> bool:
        ratios = [own.bolt_ratio for own in self.supports.values()] + [
            self.deflections.ratio if self.deflections else 0
        ]
        passing = all(member.check and member.check.passes for member in self.members.values())
        return passing and round(max(ratios), RATIO_DIGITS) <= 1


def design_roof(roof: Roof) -> RoofDesign:
    """Where the roof is weighed, it is designed again until the sections are those whose weight it carries."""
    truss, blown, gravity = fink.truss(roof.span, roof.rise), wind_cases(roof), gravity_cases(roof)
    winds = dict(zip(wind_names(len(roof.winds)), blown, strict=True))
    listed = combinations(list(gravity), list(winds), roof.dead_share, roof.loads.companion)
    designs: dict[str, MemberDesign] = {}
    for trial in count():
        carried = _weights(designs)
        loads = {DEAD: dead_loads(roof, carried), **winds, **gravity}
        solution = solve(truss, loads.values())
        designs = _members(roof, solution, list(loads), listed, designs if trial > _FREE_TRIALS else {})
        if not roof.weighed or _weights(designs) == carried:
            break
    supports = {own.node: _support(roof, solution, own.node, list(loads), listed) for own in truss.supports}
    checks = [member.check for member in designs.values() if member.check]
    sized = len(checks) == len(designs)
    deflections = _deflections(roof, truss, checks, [loads[DEAD], *gravity.values()]) if sized else None
    findings = questioned(roof, checks, supports.values())
    return RoofDesign(solution, designs, supports, findings, loads, listed, deflections)


def _weights(designs: Mapping[str, MemberDesign]) -> dict[str, float]:
    return {name: member.check.weight for name, member in designs.items() if member.check}


def _members(
    roof: Roof,
    solution: Solution,
    loads: Sequence[str],
    listed: Sequence[Combination],
    no_lighter: Mapping[str, MemberDesign],
) -> dict[str, MemberDesign]:
    truss, section_index = solution.structure, index_of(roof.sections)
    chosen = {truss.member_index(name): roof.sections[section_index(section)] for name, section in roof.chosen.items()}
    designs, checker = {}, Checker(roof)
    for place, (member, length) in enumerate(zip(truss.members, truss.lengths, strict=True)):
        pulled, pushed = envelope(listed, dict(zip(loads, solution.forces[:, place].tolist(), strict=True)))
        bracing = roof.bottom_bracing if member.name in fink.BOTTOM_CHORD else None
        duty = Duty(length, pulled.size, pushed.size, members.unbraced_length(length, bracing or 0, roof.span))
        least = 0.0
        if before := no_lighter.get(member.name):
            least = before.lightest.section.weight if before.lightest else math.inf
        lightest = checker.lightest(duty, least)
        check = checker.check(chosen[place], duty) if place in chosen else lightest
        rivets = roof.riveting.count(max(duty.tension, duty.compression), check.section.thickness) if check else None
        designs[member.name] = MemberDesign(duty, check, rivets, lightest, (pulled.combination, pushed.combination))
    return designs


def _support(
    roof: Roof, solution: Solution, node: str, loads: Sequence[str], listed: Sequence[Combination]
) -> SupportDesign:
    across, up = (
        [extreme.size for extreme in envelope(listed, dict(zip(loads, forces, strict=True)))]
        for forces in solution.reaction(node)[:, :2].T.tolist()
    )
    return design_support(up[0], up[1], max(across), roof.shoe, roof.riveting)


def _deflections(
    roof: Roof, truss: Structure, checks: Sequence[MemberCheck], cases: Sequence[Sequence[NodeLoad]]
) -> Deflections:
    """The first of `cases` is dead load."""
    bars = [
        replace(member, area=members.ANGLES * check.section.area, modulus=roof.rules.modulus)
        for member, check in zip(truss.members, checks, strict=True)
    ]
    dead, *lives = -INCHES_PER_FOOT * solve(replace(truss, members=bars), cases).displacements[:, :, 1]
    live = max((float(own.max()) for own in lives), default=0.0)
    total = max(float((dead + own).max()) for own in (0, *lives))
    return Deflections(live, total, deflection_ratio(roof.set_out(Tally()), live, total))


def deflection_ratio(work: Working, live: float, total: float) -> float:
    """In a working that `Roof.set_out` began."""
    work.offer("Delta_L", live, "in", "deflection under roof live load or snow")
    work.offer("Delta_T", total, "in", "deflection with dead load too")
    return max(
        work.step("DCR_L", members.deflection_ratio, "Delta_L", "L", "n_L", label="Live load deflection"),
        work.step("DCR_T", members.deflection_ratio, "Delta_T", "L", "n_T", label="Total deflection"),
    )


# The published design. It prints only the normal pressure of 37.90 psf, which this upright pressure gives.
EXAMPLE = Roof(span=103, rise=25.75, bay=19.41, roofing=2.25, purlin=25, ceiling=10, wind=HistoricWind(50.85))

# The same building, with the loads and the checks of a design today. Start a new design from this.
NEW_ROOF = replace(
    EXAMPLE,
    wind=SAMPLE_WINDS,
    dead_share=UPLIFT_SHARE,
    loads=SAMPLE_LOADS,
    weigh_sections=True,
    angle_rules=AngleRules(),
    bottom_bracing=15,
    shoe=replace(EXAMPLE.shoe, length=16),
)
