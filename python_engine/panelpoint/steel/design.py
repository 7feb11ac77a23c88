"""The whole roof truss: loads, seven cases, envelopes, sections, rivets and supports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from panelpoint.errors import InputError
from panelpoint.findings import Finding
from panelpoint.steel import fink, loads
from panelpoint.steel.members import Duty, MemberCheck, check_member, lightest
from panelpoint.steel.questions import questioned
from panelpoint.steel.roof import HistoricWind as HistoricWind
from panelpoint.steel.roof import Roof as Roof
from panelpoint.steel.roof import Wind as Wind
from panelpoint.steel.sections import index_of
from panelpoint.steel.supports import SupportDesign, design_support
from panelpoint.truss import NodeLoad, Solution, Structure, solve


@dataclass(frozen=True)
class MemberDesign:
    """`check` and `rivets` (at each end) are None where no section fits."""

    duty: Duty
    check: MemberCheck | None
    rivets: int | None


@dataclass(frozen=True)
class RoofDesign:
    """The solution's cases are dead load, then each wind from the left and from the right."""

    solution: Solution
    members: Mapping[str, MemberDesign]
    supports: Mapping[str, SupportDesign]
    findings: tuple[Finding, ...] = ()

    @property
    def weight(self) -> float | None:
        """Of the angles alone, in lb. None while some member has no section."""
        weights = [member.check.weight for member in self.members.values() if member.check]
        return sum(weights) if len(weights) == len(self.members) else None


def dead_loads(roof: Roof) -> list[NodeLoad]:
    """One load for each joint that has any."""
    area = loads.panel_area(roof.bay, fink.panel_length(roof.span, roof.rise))
    own = loads.self_weight(roof.span) if roof.self_weight is None else roof.self_weight
    weights = (
        loads.roofing_load(roof.roofing, area),
        loads.purlin_load(roof.purlin, roof.bay),
        loads.truss_load(own, area, fink.slope(roof.span, roof.rise)),
    )
    on = dict.fromkeys(fink.TOP, loads.top_load(*weights))
    on[fink.RIDGE] = loads.top_load(*weights, loads.RIDGE_PURLINS)
    on[fink.TOP[0]] = on[fink.TOP[-1]] = loads.top_load(*weights, 1, roof.eave_share)
    panels = (0, *fink.truss(roof.span, roof.rise).lengths[: len(fink.BOTTOM_CHORD)], 0)
    for node, before, after in zip(fink.BOTTOM, panels, panels[1:], strict=False):
        on[node] = on.get(node, 0) + loads.ceiling_load(roof.ceiling, roof.bay, before, after)
    return [NodeLoad(node, fy=-weight) for node, weight in on.items()]


def wind_cases(roof: Roof) -> list[list[NodeLoad]]:
    slope = fink.slope(roof.span, roof.rise)
    area = loads.panel_area(roof.bay, fink.panel_length(roof.span, roof.rise))
    winds = roof.wind.winds(slope) if isinstance(roof.wind, HistoricWind) else roof.wind
    if not winds:
        raise InputError("there is no wind: give at least one, even if its pressures are 0")
    panels = [(loads.panel_wind(wind.windward, area), loads.panel_wind(wind.leeward, area)) for wind in winds]
    return [
        loads.wind_loads(slope, left, right, roof.eave_share) for pair in panels for left, right in (pair, pair[::-1])
    ]


def design_roof(roof: Roof) -> RoofDesign:
    truss = fink.truss(roof.span, roof.rise)
    solution = solve(truss, [dead_loads(roof), *wind_cases(roof)])
    supports = {}
    for support in truss.supports:
        horizontal, vertical, _ = solution.reaction(support.node).T.tolist()
        downward, uplift = _envelope(vertical, roof)
        supports[support.node] = design_support(downward, uplift, max(map(abs, horizontal)), roof.shoe, roof.riveting)
    members = _members(roof, truss, solution)
    checks = [member.check for member in members.values() if member.check]
    return RoofDesign(solution, members, supports, questioned(roof, checks, supports.values()))


def _envelope(forces: Sequence[float], roof: Roof) -> tuple[float, float]:
    dead, *winds = forces
    return loads.greatest(dead, max(winds), roof.dead_share), loads.greatest_reversed(dead, min(winds), roof.dead_share)


def _members(roof: Roof, truss: Structure, solution: Solution) -> dict[str, MemberDesign]:
    rules, section_index = (roof.riveting.hole, roof.rules), index_of(roof.sections)
    chosen = {truss.member_index(name): roof.sections[section_index(section)] for name, section in roof.chosen.items()}
    designs = {}
    for place, (member, length) in enumerate(zip(truss.members, truss.lengths, strict=True)):
        duty = Duty(length, *_envelope(solution.forces[:, place].tolist(), roof))
        check = check_member(chosen[place], duty, *rules) if place in chosen else lightest(roof.sections, duty, *rules)
        force = max(duty.tension, duty.compression)
        rivets = roof.riveting.count(force, check.section.thickness) if check else None
        designs[member.name] = MemberDesign(duty, check, rivets)
    return designs


# The published design. It prints only the normal pressure of 37.90 psf, which this upright pressure gives.
EXAMPLE = Roof(span=103, rise=25.75, bay=19.41, roofing=2.25, purlin=25, ceiling=10, wind=HistoricWind(50.85))
