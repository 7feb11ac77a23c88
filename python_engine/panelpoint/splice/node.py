"""One splice at its node: the force of each load case, the stresses, the gussets in shear, and the findings.

A finding's place is ("plate N",), ("case N",) or ("web N",).
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from panelpoint.errors import InputError, located
from panelpoint.findings import Fact, Finding, ask, gravest_first
from panelpoint.gusset import quantities as g
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rules import general
from panelpoint.quantity import Checked, choose
from panelpoint.splice import quantities as q
from panelpoint.splice import rules
from panelpoint.splice.check import ForceCheck, check_splice
from panelpoint.splice.forces import Member, NodeForces, chord_slope, node_forces, opposite_force
from panelpoint.splice.section import Chord, Section
from panelpoint.splice.shear import ShearCheck, ShearSection, check_shear
from panelpoint.working import Working

LEFT_CHORD, RIGHT_CHORD = "left chord", "right chord"
DIRECT, SUMS = "direct", ("left", "right")  # the ways in which a case's splice force is found
GUSSETS = "the gussets"
SIDE_NAMES = {"top": 1, "bot": -1}  # a horizontal plate whose name has one of these should lie on that side


@dataclass(frozen=True)
class Case(Checked):
    """Give the `opposite` chord member's force or the splice `force` itself; or `members`, alone or as well.

    `members` holds the force of each member that has an angle, by its name.
    """

    name: str
    opposite: g.Force | None = None
    force: g.Force | None = None
    shear: q.Shear | None = None
    members: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.opposite is not None and self.force is not None:
            raise InputError(f"{self.name} takes the opposite member's force or the splice force, not both")
        if self.opposite is None and self.force is None and not self.members:
            raise InputError(f"{self.name} has no force")


@dataclass(frozen=True)
class Gussets(Checked):
    """What the check of the gussets in shear needs."""

    method: Method
    section: ShearSection
    live_share: q.LiveShare
    phi_c: g.ConditionFactor = 1


@dataclass(frozen=True)
class Splice(Checked):
    """`cases` are by their numbers. `angles` has `LEFT_CHORD`, `RIGHT_CHORD` and any web members, such as "web 1"."""

    chord: Chord
    section: Section
    allowable: q.Allowable
    cases: Mapping[int, Case]
    angles: Mapping[str, float] = field(default_factory=dict)
    opposite_slope: q.Slope | None = None
    slope: q.SpliceSlope | None = None  # of the chord at the splice; by default the average of the two chords
    sums_count: bool = True
    gussets: Gussets | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "chord", Chord(choose(self.chord, Chord, "chord")))
        if not self.cases:
            raise InputError("there is no load case")
        if self.angles and not {LEFT_CHORD, RIGHT_CHORD} <= set(self.angles):
            raise InputError("the members at the node must include both chords")
        if self.slope is None and self.angles:
            object.__setattr__(self, "slope", chord_slope(self.angles[LEFT_CHORD], self.angles[RIGHT_CHORD]))


@dataclass(frozen=True)
class CaseCheck:
    """`checks` has those of `DIRECT` and `SUMS` that the case gives. `working` is that of the first."""

    case: Case
    sums: NodeForces | None
    checks: Mapping[str, ForceCheck]
    sums_counted: bool
    working: Working = field(compare=False, repr=False)

    @property
    def way(self) -> str:
        """That of the governing force."""
        return max(
            (way for way in self.checks if way == DIRECT or self.sums_counted), key=lambda w: self.checks[w].ratio
        )

    @property
    def governing(self) -> ForceCheck:
        return self.checks[self.way]

    @property
    def shear(self) -> float | None:
        return max(self.sums.shear, self.case.shear or 0) if self.sums else self.case.shear


@dataclass(frozen=True)
class NodeCheck:
    splice: Splice
    cases: Mapping[int, CaseCheck]
    shear: ShearCheck | None

    @property
    def worst_case(self) -> int:
        return max(self.cases, key=lambda number: self.cases[number].governing.ratio)

    @property
    def stress_ratio(self) -> float:
        return self.cases[self.worst_case].governing.ratio

    @property
    def ratio(self) -> float:
        return max(self.stress_ratio, self.shear.ratio if self.shear else 0)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return gravest_first([*_of_plates(self.splice.section), *_of_loads(self), *_of_splice(self)])


def check_node(splice: Splice) -> NodeCheck:
    """The larger of the NTSB stress and the exact one decides each ratio."""
    cases = {}
    for number, case in splice.cases.items():
        with located(case.name):
            cases[number] = _check_case(splice, case)
    if (gussets := splice.gussets) is None:
        return NodeCheck(splice, cases, None)
    shears = [case.shear for case in cases.values() if case.shear is not None]
    if not shears:
        raise InputError("a shear section needs a shear: give the member forces, or the shear itself")
    shear = check_shear(gussets.method, gussets.section, max(shears), gussets.live_share, gussets.phi_c)
    return NodeCheck(splice, cases, shear)


def _check_case(splice: Splice, case: Case) -> CaseCheck:
    work, sums = Working(), None
    forces = {} if case.force is None else {DIRECT: work.given("F_d", case.force, "kip", "splice force")}
    if case.opposite is not None:
        if splice.opposite_slope is None or splice.slope is None:
            raise InputError("the opposite member's force needs its slope, and that of the chord at the splice")
        work.given("P", case.opposite, "kip", "force in the opposite member")
        work.given("alpha", splice.opposite_slope, "deg", "slope of that member")
        work.given("theta_c", splice.slope, "deg", "slope of the chord at the splice")
        forces[DIRECT] = work.step("F_d", opposite_force, "P", "alpha", "theta_c", label="From the opposite member")
    if case.members:
        if set(case.members) != set(splice.angles):
            raise InputError("give a force for each member that has an angle, and for no other")
        members = {name: Member(name, angle, case.members[name]) for name, angle in splice.angles.items()}
        sums = node_forces(members.pop(LEFT_CHORD), members.pop(RIGHT_CHORD), [*members.values()], splice.slope)
        forces |= zip(SUMS, (sums.left, sums.right), strict=True)
    checks = check_splice(splice.chord, splice.section, [*forces.values()], splice.allowable, larger=True).forces
    counted = sums is not None and (splice.sums_count or DIRECT not in forces)
    return CaseCheck(case, sums, dict(zip(forces, checks, strict=True)), counted, work)


def _of_plates(section: Section) -> Iterator[Finding]:
    upright = [plate for plate in section.plates if not plate.horizontal]
    reach = {"highest": max(plate.top for plate in upright), "lowest": min(plate.bottom for plate in upright)}
    for number, plate in zip(section.plate_rows, section.plates, strict=False):
        facts: dict[str, Fact] = {
            key: getattr(plate, key) for key in ("thickness", "size", "count", "center", "horizontal")
        }
        facts["named_side"] = sum(side for word, side in SIDE_NAMES.items() if word in plate.name.lower())
        yield from ask(rules.PLATE_RULES, {**facts, **reach}, (f"plate {number}",))


def _of_loads(check: NodeCheck) -> Iterator[Finding]:
    splice = check.splice
    for name, angle in splice.angles.items():
        if name not in (LEFT_CHORD, RIGHT_CHORD):
            facts = {"angle": angle, "outward": splice.chord.outward, "slope": splice.slope}
            yield from ask([rules.web_outside], facts, (name,))
    for number, own in check.cases.items():
        yield from ask(rules.CASE_RULES, _case_facts(own), (f"case {number}",))


def _case_facts(own: CaseCheck) -> dict[str, Fact]:
    direct = own.checks[DIRECT].force if DIRECT in own.checks else None
    summed, sizes = own.sums.summed if own.sums else None, {name: abs(f) for name, f in own.case.members.items()}
    return {
        "direct": direct,
        "summed": summed,
        "compared": summed if direct is None else direct,
        "shear": own.shear,
        "sums_counted": own.sums_counted,
        "largest": max(sizes.values(), default=None),
        "least_chord": min(sizes[LEFT_CHORD], sizes[RIGHT_CHORD]) if sizes else None,
        **{f"{side}_sum": own.checks[side].force if own.sums else None for side in SUMS},
        **{f"{side}_ratio": own.checks[side].ratio if own.sums else None for side in SUMS},
    }


def _of_splice(check: NodeCheck) -> Iterator[Finding]:
    splice, gussets = check.splice, check.splice.gussets
    facts: dict[str, Fact] = {
        "splice": "the splice",
        "centroid": splice.section.centroid,
        "outward": splice.chord.outward,
        "hole": splice.section.hole,
        "allowable": splice.allowable,
        "ratio": check.stress_ratio,
        "shear_checked": gussets is not None,
        "fy": gussets.section.F_y if gussets else None,
        "fu": gussets.section.F_u if gussets else None,
        "live_share": gussets.live_share if gussets else None,
        "is_mbe": gussets is not None and gussets.method.name == "MBE",
        "members": len(splice.angles),
        "cases_with_members": sum(bool(case.members) for case in splice.cases.values()),
    }
    yield from ask([general.odd_steel], facts, (GUSSETS,))
    yield from ask(rules.SPLICE_RULES, facts)
