"""Every load case on the truss: axial forces from the pin-jointed truss and from the frame, and the frame's moments."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from panelpoint import truss
from panelpoint.provision import Provision
from panelpoint.roof.given import offer
from panelpoint.roof.loads import drifted_lengths
from panelpoint.truss.cholesky import Array
from panelpoint.wood import loads
from panelpoint.wood.cases import LINE_SYMBOLS, Case, LineLoads
from panelpoint.wood.fink import Fink
from panelpoint.wood.frame import SUPPORTS, Frame
from panelpoint.wood.frame import PanelMoments as PanelMoments
from panelpoint.wood.frame import Section as Section
from panelpoint.wood.geometry import BARS, CHORD_PANELS, JOINTS, SHAPE_SYMBOLS, Shape
from panelpoint.wood.lumber import Lumber, Member
from panelpoint.working import Tally, Working

_FROM_RIDGE = ("321", "345")  # the joints of each slope
_UNIFORM: dict[str, tuple[Provision[...], *tuple[str, ...]]] = {  # the equation for each joint's share of these loads
    "1": (loads.heel_load, "w_l", "L_te", "w_b", "L_be", "a"),
    "2": (loads.panel_load, "w_l", "L_te", "w_l", "L_tc"),
    "3": (loads.panel_load, "w_l", "L_tc", "w_r", "L_tc"),
    "4": (loads.panel_load, "w_r", "L_tc", "w_r", "L_te"),
    "5": (loads.heel_load, "w_r", "L_te", "w_b", "L_be", "a"),
    "6": (loads.panel_load, "w_b", "L_be", "w_b", "L_bc"),
    "7": (loads.panel_load, "w_b", "L_be", "w_b", "L_bc"),
}


class Forces(NamedTuple):
    """Tension is positive."""

    axial: Mapping[str, float]
    left_reaction: float
    right_reaction: float


class Effects(NamedTuple):
    """What one load case does to the truss, with all its plies.

    `forces` are the pin-jointed truss's. Where the `frame`'s own count too, each design force is the larger of the two.
    """

    case: Case
    joint_loads: Mapping[str, float]
    forces: Forces
    moments: Mapping[str, PanelMoments]
    frame: Forces | None = None
    sags: Mapping[str, tuple[Array, Array]] = {}  # of each chord panel, as `Frame.sags` gives them, where they count

    @property
    def analyses(self) -> tuple[Forces, ...]:
        return (self.forces, self.frame) if self.frame else (self.forces,)

    def tension(self, bar: str) -> float:
        return max(0.0, *(own.axial[bar] for own in self.analyses))

    def compression(self, bar: str) -> float:
        return max(0.0, *(-own.axial[bar] for own in self.analyses))

    def change(self, bar: str, next_bar: str) -> float:
        """The size of the change in a chord's force at a joint."""
        return max(abs(own.axial[bar] - own.axial[next_bar]) for own in self.analyses)

    @property
    def web_pull(self) -> float:
        """The two webs' net tension at joint 7."""
        return max(0.0, *(own.axial["37"] + own.axial["27"] for own in self.analyses))

    @property
    def bearing(self) -> float:
        """The upward reaction at the left heel."""
        return max(0.0, *(own.left_reaction for own in self.analyses))

    @property
    def hold_down(self) -> float:
        return max(0.0, *(-own.left_reaction for own in self.analyses))


def panel_loads(shape: Shape, overhang: float, w: LineLoads) -> dict[str, float]:
    """The downward load at each joint."""
    return work_panel_loads(panels(Tally(), shape, overhang), w)


def panels(work: Working, shape: Shape, overhang: float) -> Working:
    """Give a working the model's panels, and the level length of roof on each joint of a slope."""
    offer(work, shape, SHAPE_SYMBOLS)
    work.offer("a", overhang, "in", "overhang")
    work.derive("L_te", "L_tc + S_t", "in", "Top panel at the heel")
    work.derive("L_be", "L_bc + S_t", "in", "Bottom panel at the heel")
    work.derive("r_0", "L_tc / 2", "in", "Roof on the peak, each side")
    work.derive("r_1", "(L_tc + L_te) / 2", "in", "Roof on joint 2")
    work.derive("r_2", "L_te / 2 + a", "in", "Roof on the heel")
    return work


def work_panel_loads(work: Working, w: LineLoads) -> dict[str, float]:
    """In a working that `panels` began."""
    offer(work, w, LINE_SYMBOLS)
    drifted = drifted_lengths(work, "x_r", ("L_tc", "L_te"), "a", "in") if w.drift_left or w.drift_right else []
    added: dict[str, list[str]] = {joint: [] for joint in JOINTS}
    for side, slope, joints in zip("lr", w.slopes, _FROM_RIDGE, strict=True):
        for n, joint in enumerate(joints):
            added[joint] += [f"w_n{side} * r_{n}"] if slope.wind else []
            added[joint] += [f"w_d{side} * {drifted[n]}"] if slope.drift and drifted[n] else []
    for joint, (equation, *arguments) in _UNIFORM.items():
        work.step(f"P_{joint}{'u' * bool(added[joint])}", equation, *arguments, label=f"Joint {joint}")
        if added[joint]:
            work.derive(f"P_{joint}", " + ".join([f"P_{joint}u", *added[joint]]), "lb", "With drift and wind")
    return {joint: work[f"P_{joint}"] for joint in JOINTS}


def _pushes(work: Working, w: LineLoads) -> list[truss.NodeLoad]:
    """The wind's horizontal loads, with the right bearing's reaction where that is the one which holds."""
    if not w.windy:
        return []
    runs = [work[f"r_{n}"] for n in range(3)]
    pushes = [
        truss.NodeLoad(joint, fx=slope.thrust(own, work["phi"]))
        for slope, joints in zip(w.slopes, _FROM_RIDGE, strict=True)
        for joint, own in zip(joints, runs, strict=True)
    ]
    return [*pushes, truss.NodeLoad("5", fx=-w.thrust(sum(runs), work["phi"]) * w.held_right)]


def axial_forces(
    shape: Shape, cases: Sequence[Mapping[str, float]], pushes: Sequence[Sequence[truss.NodeLoad]] = ()
) -> list[Forces]:
    """The pin-jointed truss under downward loads at its joints, and any other loads of each case."""
    nodes = [truss.Node(name, x, y) for name, (x, y) in shape.nodes.items()]
    structure = truss.Structure(nodes, [truss.Member(bar, bar[0], bar[1]) for bar in BARS], SUPPORTS)
    loaded = (
        [*(truss.NodeLoad(joint, fy=-load) for joint, load in case.items()), *others]
        for case, others in zip(cases, pushes or [()] * len(cases), strict=True)
    )
    solution = truss.solve(structure, loaded)
    return [
        Forces(dict(zip(BARS, forces, strict=True)), *reactions)
        for forces, reactions in zip(solution.forces.tolist(), solution.reactions[:, :, 1].tolist(), strict=True)
    ]


def chord_moments(
    shape: Shape, overhang: float, fixity: float, sections: Mapping[Member, Section], cases: Sequence[LineLoads]
) -> list[dict[str, PanelMoments]]:
    """The frame's moments. The plies bend alike, so their number does not change them."""
    return _moments(Frame(shape, overhang, fixity, sections, cases))


def _moments(frame: Frame) -> list[dict[str, PanelMoments]]:
    return [dict(zip(CHORD_PANELS, own, strict=True)) for own in zip(*map(frame.moments, CHORD_PANELS), strict=True)]


def _frame_forces(frame: Frame) -> list[Forces]:
    columns = zip(*map(frame.axial, BARS), strict=True)
    reactions = frame.solution.reactions[:, :, 1].tolist()
    return [Forces(dict(zip(BARS, own, strict=True)), *ends) for own, ends in zip(columns, reactions, strict=True)]


def effects_of(fink: Fink, sections: Mapping[Member, Section], cases: Sequence[Case]) -> list[Effects]:
    shape, lines = fink.shape(sections[Member.BOTTOM].depth), [case.loads for case in cases]
    work = panels(Tally(), shape, fink.overhang)
    joint_loads = [work_panel_loads(work.then(), w) for w in lines]
    forces = axial_forces(shape, joint_loads, [_pushes(work, w) for w in lines])
    frame = Frame(shape, fink.overhang, fink.fixity, sections, lines)
    own = _frame_forces(frame) if fink.frame_forces else [None] * len(cases)
    bowed = {bar: frame.sags(bar) for bar in CHORD_PANELS if fink.chord_sag}
    sags = [
        {bar: (sinks[n] / fink.plies, bows[n] / fink.plies) for bar, (sinks, bows) in bowed.items()}
        for n in range(len(cases))
    ]
    return [Effects(*parts) for parts in zip(cases, joint_loads, forces, _moments(frame), own, sags, strict=True)]


def analyse(fink: Fink, lumber: Mapping[Member, Lumber], cases: Sequence[Case] | None = None) -> list[Effects]:
    """The truss's own load cases, unless others are given."""
    sections = {member: Section(piece.depth, piece.grade.E) for member, piece in lumber.items()}
    return effects_of(fink, sections, fink.cases() if cases is None else cases)
