"""What is questioned in a truss's loads, factors and areas. A load's place is ("case NAME", "node NAME")."""

import math
import re
from collections.abc import Iterator, Sequence

from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.truss.cases import Combination, LoadCase
from panelpoint.truss.model import Layout
from panelpoint.truss.solution import Solution

GRAVITY = re.compile(r"\b(dead|live|snow|ice|self|weight|gravity|truck|lane|d[lcw]?|ll?|lr|s)\b", re.IGNORECASE)
LEAST_GRAVITY_FACTOR = 0.2
SLIPPED = {10: "a tenth of", 12: "a twelfth of", -1: "the reverse of"}
OUTSIZE_AREA = 6  # times the next largest
MOST_STRESS = 150  # ksi: beyond any structural steel

NO_FORCE = Rule("no_force", DOUBT, "load", "The load on node {node} in case {case} is zero. Type it, or clear its row.")
ODD_LOAD = Rule(
    "odd_load",
    DOUBT,
    "load",
    "In case {case}, the load on node {node}, {load} kip, is exactly {relation} the others, {usual} kip. Check its "
    "size and sign.",
)
UPWARD = Rule("upward", DOUBT, "load", "The loads of case {case} add to {total} kip upward. Gravity is a negative Fy.")
ODD_FACTOR = Rule(
    "odd_factor", DOUBT, "factor", "{combination} has a factor of {factor} on {case}, a gravity load. Check it."
)
LEFT_OUT = Rule("left_out", UNCHECKED, "case", "Case {case} has loads, but is in no combination.")
ODD_AREA = Rule(
    "odd_area", DOUBT, "area", "The area of member {member}, {area} in², is over {times} times any other. Check it."
)
OVERSTRESSED = Rule(
    "stress",
    DOUBT,
    "area",
    "Member {member} is stressed to {stress:.0f} ksi. Check its area, and that the loads are in kips, not pounds.",
)


def case_findings(layout: Layout, case: LoadCase) -> Iterator[Finding]:
    totals = case.totals(layout)

    def found(rule: Rule, node: str, **facts: float | str) -> Finding:
        return rule.found((f"case {case.name}", f"node {node}"), case=case.name, node=node, **facts)

    yield from (found(NO_FORCE, node) for node, load in totals.items() if not any(load))
    vertical = {node: fy for node, (_, fy) in totals.items() if fy}
    if GRAVITY.search(case.name) and (total := sum(vertical.values())) > 0:
        yield found(UPWARD, max(vertical, key=vertical.__getitem__), total=total)
    elif len(vertical) > 1 and not any(fx for fx, _ in totals.values()):
        for node, load in vertical.items():
            others = [other for name, other in vertical.items() if name != node]
            usual = max(others, key=others.count)
            if usual < 0 and 2 * others.count(usual) > len(others) and load not in others:
                for times, relation in SLIPPED.items():
                    if math.isclose(times * load, usual, rel_tol=1e-3):
                        yield found(ODD_LOAD, node, load=load, relation=relation, usual=usual)


def factor_findings(cases: Sequence[LoadCase], combinations: Sequence[Combination]) -> Iterator[Finding]:
    """Each combination must have a factor for every case."""
    for case in (case for case in cases if case.loads):
        place, factors = f"case {case.name}", {own.name: own.factors[case.name] for own in combinations}
        if not any(factors.values()):
            level = UNCHECKED if GRAVITY.search(case.name) else NOTE
            yield LEFT_OUT._replace(level=level).found((place,), case=case.name)
        for name, factor in factors.items():
            if factor and factor < LEAST_GRAVITY_FACTOR and GRAVITY.search(case.name):
                yield ODD_FACTOR.found((place, name), combination=name, factor=factor, case=case.name)


def area_findings(solution: Solution) -> Iterator[Finding]:
    greatest = abs(solution.forces).max(axis=0).tolist()
    sized = [(m.area, m.name, force) for m, force in zip(solution.structure.members, greatest, strict=True) if m.area]
    if not sized:
        return
    *others, (area, name, _) = sorted(sized)
    if len(others) > 2 and area > OUTSIZE_AREA * others[-1][0]:
        yield ODD_AREA.found((f"member {name}",), member=name, area=area, times=OUTSIZE_AREA)
    stress, name = max((round(force / area, 6), name) for area, name, force in sized)
    if stress > MOST_STRESS:
        yield OVERSTRESSED.found((f"member {name}",), member=name, stress=stress)
