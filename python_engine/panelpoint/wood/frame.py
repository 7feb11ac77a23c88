"""The truss as a frame: continuous chords, rigid heels, pinned webs, and each overhang a cantilever."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from panelpoint import truss
from panelpoint.provision import cos_deg, sin_deg
from panelpoint.quantity import Checked
from panelpoint.truss.cholesky import Array
from panelpoint.wood import loads, strength
from panelpoint.wood import quantities as q
from panelpoint.wood.cases import LineLoads, Slope
from panelpoint.wood.fink import RIGID
from panelpoint.wood.geometry import BARS, Shape
from panelpoint.wood.lumber import MEMBER_OF, WEBS, Member

SUPPORTS = (truss.Support("1", truss.Restraint.PIN), truss.Support("5", truss.Restraint.ROLLER))
STATIONS = np.linspace(0, 1, 25)  # along a panel, at which it is measured
_LEFT_TO_RIGHT = {"67": "76", "56": "65"}  # so that sagging is positive in every chord
_SHORTEST = 0.5  # in; a drift that ends nearer a joint than this is taken to cover it


class PanelMoments(NamedTuple):
    """From left to right; sagging is positive. Where the panel is lifted, `greatest` is the most negative."""

    start: float
    greatest: float
    end: float
    middle: float

    @property
    def mid_panel(self) -> float:
        """A lightly loaded panel may have a negative moment at its middle that is larger than any positive one."""
        return max(abs(self.greatest), abs(self.middle))

    @property
    def at_joints(self) -> float:
        return max(abs(self.start), abs(self.end))


@dataclass(frozen=True)
class Section(Checked):
    """What the frame needs to know of a member's lumber."""

    depth: q.Depth
    E: q.Modulus


class _Piece(NamedTuple):
    """A bar, or the part of it to one side of a drift's edge. `first` and `last` are fractions of the bar."""

    name: str
    first: float
    last: float
    drifted: bool


class Frame:
    """One ply under the whole load, solved. Each result has the load case first."""

    def __init__(
        self,
        shape: Shape,
        overhang: float,
        fixity: float,
        sections: Mapping[Member, Section],
        cases: Sequence[LineLoads],
    ) -> None:
        self.shape, self.cases = shape, cases
        self._points, self._pieces = dict(shape.nodes), dict[str, list[_Piece]]()
        reach = max(case.reach for case in cases)  # one roof has one
        members = [own for bar in BARS for own in self._members(bar, reach, fixity, sections[MEMBER_OF[bar]])]
        nodes = [truss.Node(name, x, y) for name, (x, y) in self._points.items()]
        self.solution = truss.solve(
            truss.Structure(nodes, members, SUPPORTS), (self._loads(w, overhang) for w in cases)
        )

    def _members(self, bar: str, reach: float, fixity: float, section: Section) -> Iterator[truss.Member]:
        (start, end), area = _ends(bar), strength.section_area(section.depth)
        self._pieces[bar] = self._divided(bar, reach) if MEMBER_OF[bar] is Member.TOP else [_Piece(bar, 0, 1, False)]
        if MEMBER_OF[bar] in WEBS:
            yield truss.Member(bar, start, end, area, section.E)
            return
        inertia = strength.section_modulus(section.depth) * section.depth / 2
        # With its far end pinned, the chord keeps this share of its stiffness against turning at the peak.
        spring = 3 * section.E * inertia / self.shape.lengths[bar] * fixity / (1 - fixity) if fixity < RIGID else None
        for piece in self._pieces[bar]:
            ends = start if piece.first == 0 else bar, end if piece.last == 1 else bar
            springs = [spring if node == "3" else None for node in ends]
            yield truss.Member(piece.name, *ends, area, section.E, inertia, springs[0], springs[1])

    def _divided(self, bar: str, reach: float) -> list[_Piece]:
        """Where a drift ends within a panel, the panel gets a node there, named as it is."""
        (x_a, y_a), (x_b, y_b) = (self._points[node] for node in bar)
        ridge = self._points["3"][0]
        near, far = sorted(abs(x - ridge) for x in (x_a, x_b))
        if not near < reach < far - _SHORTEST:
            return [_Piece(bar, 0, 1, reach > near)]
        covered = max(reach - near, _SHORTEST) / (far - near)
        rising = x_b <= ridge
        edge = 1 - covered if rising else covered
        self._points[bar] = x_a + edge * (x_b - x_a), y_a + edge * (y_b - y_a)
        return [_Piece(f"{bar}a", 0, edge, not rising), _Piece(f"{bar}b", edge, 1, rising)]

    def _loads(self, w: LineLoads, overhang: float) -> Iterator[truss.Load]:
        for bar in ("17", "67", "56"):
            yield truss.LineLoad(bar, wy=-w.bottom)
        phi, half = self.shape.slope, 6 * self.shape.span
        for slope, heel, bars in zip(w.slopes, "15", (("12", "23"), ("34", "45")), strict=True):
            for piece in (piece for bar in bars for piece in self._pieces[bar]):
                yield truss.LineLoad(piece.name, 0, -slope.weight(piece.drifted), -slope.wind, projected=True)
            # A cantilever is determinate, so the frame needs only what it applies to the heel.
            drifted = slope.on_overhang(half, overhang)
            down = (slope.uniform + slope.wind) * overhang + slope.drift * drifted
            moment = loads.overhang_moment(slope.uniform, overhang, slope.drift, drifted, slope.wind, phi)
            yield truss.NodeLoad(heel, slope.thrust(overhang, phi), -down, -slope.inward * moment)
        if w.held_right:
            yield truss.NodeLoad("5", fx=-w.thrust(half + overhang, phi))

    def axial(self, bar: str) -> list[float]:
        """That at whichever end of the bar has the larger."""
        pieces = self._pieces[bar]
        start, end = self.solution.axial(pieces[0].name, 0), self.solution.axial(pieces[-1].name, 1)
        forces: list[float] = np.where(abs(start) >= abs(end), start, end).tolist()
        return forces

    def moments(self, bar: str) -> list[PanelMoments]:
        start, middle, end = self.along(bar, self.solution.moment, np.array([0, 0.5, 1])).T.tolist()
        sagging, lifted = np.full(len(start), -np.inf), np.full(len(start), np.inf)
        for piece in self._pieces[bar]:
            least, greatest = self.solution.moment_range(piece.name)
            rises = np.array([self._rises(bar, piece, w.slopes[0]) for w in self.cases])
            sagging = np.where(rises, sagging, np.maximum(sagging, greatest))
            lifted = np.where(rises, np.minimum(lifted, least), lifted)
        sagging, lifted = (np.where(np.isfinite(own), own, 0.0) for own in (sagging, lifted))
        extreme = np.where(abs(sagging) >= abs(lifted), sagging, lifted).tolist()
        return [PanelMoments(*values) for values in zip(start, extreme, end, middle, strict=True)]

    def _rises(self, bar: str, piece: _Piece, left: Slope) -> bool:
        """Whether the net load across a piece of the left half is outward."""
        across = left.weight(piece.drifted) * cos_deg(self.shape.slope) ** 2 + left.wind
        return MEMBER_OF[bar] is Member.TOP and across < 0

    def sags(self, bar: str) -> tuple[Array, Array]:
        """At STATIONS along a panel of the left half: how far it sinks, and how far it bows in from its joints."""
        x, y = np.moveaxis(self.along(bar, self.solution.deflection, STATIONS), -1, 0)
        slope = self.shape.slope if MEMBER_OF[bar] is Member.TOP else 0
        inward = x * sin_deg(slope) - y * cos_deg(slope)
        return -y, inward - inward[:, :1] * (1 - STATIONS) - inward[:, -1:] * STATIONS

    def along(self, bar: str, result: Callable[[str, Array], Array], at: Array) -> Array:
        """A result of the solution, at rising fractions of a bar's length."""
        parts = []
        for name, first, last, _ in self._pieces[bar]:
            own = at[(at >= first) & ((at < last) | (last == 1))]
            parts.append(result(name, (own - first) / (last - first)))
        return np.concatenate(parts, axis=1)


def _ends(bar: str) -> tuple[str, str]:
    drawn = _LEFT_TO_RIGHT.get(bar, bar)
    return drawn[0], drawn[1]
