"""A member's force by the method of joints, from the solver's other forces: a check that can be made by hand."""

import math
from typing import NamedTuple

from panelpoint.truss.analysis import Analysis
from panelpoint.working import Working


class JointBalance(NamedTuple):
    """`others` names the members that are numbered from 1 in `working`, whose result is N."""

    node: str
    others: list[str]
    working: Working


def joint_balance(analysis: Analysis, member: str, combination: int) -> JointBalance:
    """At the end of the member where fewest others meet. Forces are summed along the member."""
    structure, work = analysis.structure, Working()
    place = structure.member_index(member)
    meeting = {end: [i for i, ends in enumerate(structure.ends) if end in ends] for end in structure.ends[place]}
    joint = min(meeting, key=lambda end: len(meeting[end]))
    here, others = structure.nodes[joint], [i for i in meeting[joint] if i != place]

    def angle(of: int) -> float:
        there = structure.nodes[sum(structure.ends[of]) - joint]
        return math.degrees(math.atan2(there.y - here.y, there.x - here.x))

    work.given("theta", angle(place), "deg", "direction of the member from the joint")
    terms = []
    for number, other in enumerate(others, 1):
        force, name = analysis.solution.forces[combination, other], structure.members[other].name
        work.given(f"N_{number}", force, "kip", f"force in {name}")
        work.given(f"theta_{number}", angle(other), "deg", f"direction of {name}")
        terms.append(f"N_{number} * cos_deg(theta_{number} - theta)")
    applied = {"P": ("load", analysis.loads[combination].totals(structure).get(here.name, (0.0, 0.0)))}
    if joint in structure.supported:
        applied["R"] = "reaction", tuple(analysis.solution.reaction(here.name)[combination, :2])
    for symbol, (noun, parts) in applied.items():
        for axis, part, way, function in zip("xy", parts, ("to the right", "upward"), ("cos", "sin"), strict=True):
            if part:
                work.given(f"{symbol}_{axis}", part, "kip", f"{noun} {way}")
                terms.append(f"{symbol}_{axis} * {function}_deg(theta)")
    work.derive("N", f"-({' + '.join(terms) or 0})", "kip", "From the joint's equilibrium", "Statics")
    return JointBalance(here.name, [structure.members[i].name for i in others], work)
