"""A truss under several combinations of load cases, and their envelope. In kip and feet, with areas in in²."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from panelpoint.errors import InputError, located
from panelpoint.findings import Finding, gravest_first
from panelpoint.truss import load_rules
from panelpoint.truss.cases import Combination, LoadCase, SelfWeight
from panelpoint.truss.cholesky import Array
from panelpoint.truss.loads import NodeLoad
from panelpoint.truss.model import Index, MechanismError, Structure
from panelpoint.truss.rules import crossing_findings
from panelpoint.truss.solution import Solution
from panelpoint.truss.solver import solve

INCHES_PER_FOOT = 12
_TIE = 9  # decimals: of two results that differ only past these, the first governs


class Extremes(NamedTuple):
    """The range of one result over the combinations, each end with the name of the combination that gives it."""

    greatest: float
    greatest_in: str
    least: float
    least_in: str


@dataclass(frozen=True, eq=False)
class Analysis:
    """`solution` has a case for each combination. `cases` holds any self-weight, and `loads` is each combination's."""

    structure: Structure
    cases: tuple[LoadCase, ...]
    combinations: tuple[Combination, ...]
    self_weight: SelfWeight | None
    loads: tuple[LoadCase, ...]
    solution: Solution
    findings: tuple[Finding, ...]

    @cached_property
    def case_forces(self) -> Array | None:
        """[case, member]. None where a member is tension-only, since the cases then cannot be added."""
        return None if self.structure.tension_only else solve(self.structure, [c.loads for c in self.cases]).forces

    @property
    def deflections(self) -> Array | None:
        """[combination, node, x | y], in inches. None without the members' areas."""
        if all(member.area is None for member in self.structure.members):
            return None
        return INCHES_PER_FOOT * self.solution.displacements[:, :, :2]

    def extremes(self, results: Array) -> Extremes:
        """Of one value for each combination."""
        high, low = int(results.round(_TIE).argmax()), int(results.round(_TIE).argmin())
        names = [combination.name for combination in self.combinations]
        return Extremes(float(results[high]), names[high], float(results[low]), names[low])

    @cached_property
    def envelope(self) -> dict[str, Extremes]:
        """Each member's force, tension positive."""
        return {m.name: self.extremes(self.solution.force(m.name)) for m in self.structure.members}


def analyze(
    structure: Structure,
    cases: Sequence[LoadCase],
    combinations: Sequence[Combination],
    self_weight: SelfWeight | None = None,
) -> Analysis:
    """Each combination is solved as one load, so tension-only members go slack where they should."""
    if not combinations:
        raise InputError("there is no load combination")
    Index("combination", [combination.name for combination in combinations])  # refuses a name that is used twice
    index, whole = Index("load case", [case.name for case in cases]), list(cases)
    if self_weight:
        with located("self-weight"):
            place = index(self_weight.case)
        whole[place] = LoadCase(cases[place].name, (*cases[place].loads, *self_weight.loads(structure)))
    if not any(case.loads for case in whole):
        raise InputError("there are no loads")
    complete = tuple(_completed(combination, cases, index) for combination in combinations)
    loads = tuple(LoadCase(own.name, _factored(own, whole)) for own in complete)
    solution = _solved(structure, loads)
    findings = (
        *solution.findings,
        *crossing_findings(structure),
        *(finding for case in cases for finding in load_rules.case_findings(structure, case)),
        *load_rules.factor_findings(whole, complete),
        *load_rules.area_findings(solution),
    )
    return Analysis(structure, tuple(whole), complete, self_weight, loads, solution, gravest_first(findings))


def _completed(combination: Combination, cases: Sequence[LoadCase], index: Index) -> Combination:
    with located(combination.name):
        given = {index(name): factor for name, factor in combination.factors.items()}
    return replace(combination, factors={case.name: given.get(place, 0.0) for place, case in enumerate(cases)})


def _factored(combination: Combination, cases: Sequence[LoadCase]) -> list[NodeLoad]:
    pairs = ((combination.factors[case.name], load) for case in cases for load in case.loads)
    return [NodeLoad(load.node, k * load.fx, k * load.fy, k * load.moment) for k, load in pairs]


def _solved(structure: Structure, combinations: Sequence[LoadCase]) -> Solution:
    try:
        return solve(structure, [combination.loads for combination in combinations])
    except MechanismError:
        solve(structure.taut, [[]])  # a mechanism under any load is no one combination's fault
        for combination in combinations:
            with located(combination.name):
                solve(structure, [combination.loads])
        raise
