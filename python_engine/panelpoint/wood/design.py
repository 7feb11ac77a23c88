"""Design a whole truss: select what is not given, and make every check."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from panelpoint.findings import Finding, gravest_first
from panelpoint.wood import service, strength
from panelpoint.wood.analysis import Effects, analyse, axial_forces
from panelpoint.wood.checks import Check, governing, within
from panelpoint.wood.fink import Fink
from panelpoint.wood.joints import Joints
from panelpoint.wood.lumber import MEMBER_OF, Lumber, Member
from panelpoint.wood.members import check_members, check_slenderness, sticks
from panelpoint.wood.plates import Joint, Plate
from panelpoint.wood.questions import questioned
from panelpoint.wood.selection import LumberChoice, Plating, select_lumber, select_plate


class Deflections(NamedTuple):
    """Of a bottom chord joint, in inches. The total includes creep."""

    live: float
    dead: float
    total: float


@dataclass(frozen=True)
class Design:
    fink: Fink
    lumber: Mapping[Member, Lumber]
    braces: Mapping[Member, float]
    plates: Mapping[Joint, Plate]
    analysis: Sequence[Effects]
    member_checks: Sequence[Check]
    slenderness_checks: Sequence[Check]
    joint_checks: Sequence[Check]
    deflections: Deflections
    findings: tuple[Finding, ...] = ()

    def csi(self, member: str | None = None) -> float:
        """Of a member or of "Bearing", or the highest of all."""
        return governing(self.member_checks, member).index

    def jsi(self, joint: Joint | None = None) -> float:
        """Of a joint, or the highest of all."""
        return governing(self.joint_checks, joint).index

    @property
    def adequate(self) -> bool:
        span, factors = self.fink.span, self.fink.factors
        others = (
            governing(self.slenderness_checks).index,
            service.deflection_index(self.deflections.live, span, factors.live_limit),
            service.deflection_index(self.deflections.total, span, factors.total_limit),
        )
        return (
            within(self.csi(), factors.csi_limit) and within(self.jsi(), factors.jsi_limit) and within(max(others), 1)
        )


def design(
    fink: Fink, stock: Sequence[Lumber], plating: Plating, choices: Mapping[Member, LumberChoice] | None = None
) -> Design:
    """A truss that fails is a result, and one that cannot be built is an error."""
    lumber, braces = select_lumber(fink, stock, plating, choices or {})
    analysis, members = analyse(fink, lumber), sticks(fink, lumber, braces)
    joints = Joints(fink, lumber, analysis, plating.steel)
    chosen = {joint: select_plate(joints, joint, plating) for joint in Joint}
    return Design(
        fink,
        lumber,
        braces,
        chosen,
        analysis,
        tuple(check_members(fink, members, analysis)),
        tuple(check_slenderness(fink, members)),
        tuple(check for joint, plate in chosen.items() for check in joints.check(joint, plate)),
        _deflections(fink, lumber, *analysis[:2]),
        gravest_first(questioned(joints, braces, chosen, plating)),
    )


def _deflections(fink: Fink, lumber: Mapping[Member, Lumber], full: Effects, dead: Effects) -> Deflections:
    shape = fink.shape(lumber[Member.BOTTOM].depth)
    unit = axial_forces(shape, [{"7": 1.0}])[0].axial

    def under(forces: Mapping[str, float]) -> float:
        pieces = ((bar, length, lumber[MEMBER_OF[bar]]) for bar, length in shape.lengths.items())
        return sum(
            service.virtual_work(
                forces[bar], unit[bar], L, piece.grade.E, strength.section_area(piece.depth, fink.plies)
            )
            for bar, L, piece in pieces
        )

    live = under({bar: force - dead.forces.axial[bar] for bar, force in full.forces.axial.items()})
    sustained = under(dead.forces.axial)
    return Deflections(live, sustained, service.total_deflection(live, sustained, fink.factors.creep))
