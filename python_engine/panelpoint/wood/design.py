"""Design a whole truss: select what is not given, and make every check."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from panelpoint.findings import Finding, gravest_first
from panelpoint.wood.analysis import Effects, analyse
from panelpoint.wood.checks import Check, governing, within, worst_cases
from panelpoint.wood.deflection import Deflections as Deflections
from panelpoint.wood.deflection import PanelSag, deflections, panel_sags
from panelpoint.wood.fink import CASES, Case, Fink
from panelpoint.wood.geometry import slope
from panelpoint.wood.joints import Joints
from panelpoint.wood.lumber import Lumber, Member
from panelpoint.wood.members import check_members, check_slenderness, sticks
from panelpoint.wood.plates import Joint, Plate, PlateValues
from panelpoint.wood.questions import questioned
from panelpoint.wood.selection import LumberChoice, Plating, select_lumber, select_plate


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
    sags: Mapping[str, PanelSag] = field(default_factory=dict)
    pull: float = 0.0  # the webs' greatest, across the grain of one ply of the bottom chord
    steel: PlateValues | None = None

    def csi(self, member: str | None = None) -> float:
        """Of a member or of "Bearing", or the highest of all."""
        return governing(self.member_checks, member).index

    def jsi(self, joint: Joint | None = None) -> float:
        """Of a joint, or the highest of all."""
        return governing(self.joint_checks, joint).index

    @property
    def checks(self) -> tuple[Check, ...]:
        """Those of stress, in members and joints."""
        return (*self.member_checks, *self.joint_checks)

    @property
    def governing(self) -> list[Case]:
        """The code's combinations that govern some check. Those that govern a member or a joint come first."""
        worst = sorted(worst_cases(self.checks), key=lambda check: -check.index)
        leading = {governing(worst, check.part) for check in worst}
        cases = {own.case.name: own.case for own in self.analysis if own.case.name not in CASES}
        named = dict.fromkeys(check.case for check in sorted(worst, key=lambda check: check not in leading))
        return [cases[name] for name in named if name in cases]

    @property
    def reaction(self) -> float:
        """The greatest upward reaction at a bearing."""
        return max(effects.bearing for effects in self.analysis)

    @property
    def hold_down(self) -> float:
        """The greatest force with which a bearing must hold the truss down."""
        return max(effects.hold_down for effects in self.analysis)

    @property
    def horizontal_reaction(self) -> float:
        """The wind's greatest push on the truss, which either bearing may have to take."""
        run, phi = 6 * self.fink.span + self.fink.overhang, slope(self.fink.pitch)
        return max(abs(effects.case.loads.thrust(run, phi)) for effects in self.analysis)

    @property
    def adequate(self) -> bool:
        factors = self.fink.factors
        others = (
            governing(self.slenderness_checks).index,
            self.deflections.ratio(self.fink),
            *(panel.ratio for panel in self.sags.values()),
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
        deflections(fink, lumber, analysis),
        gravest_first(questioned(joints, braces, chosen, plating)),
        panel_sags(fink, lumber, analysis),
        max(map(joints.pull, analysis)),
        plating.steel,
    )
