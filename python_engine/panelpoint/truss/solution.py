"""The results of an analysis. Every array has the load case first, then the member, support or node."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from panelpoint.errors import InputError
from panelpoint.findings import Finding
from panelpoint.truss.cholesky import Array
from panelpoint.truss.elements import Elements
from panelpoint.truss.model import Structure, listed


@dataclass(frozen=True, eq=False)
class Solution:
    """A place along a member, `at`, is a fraction of its length from its start: one number, or several."""

    structure: Structure
    forces: Array  # [case, member]: axial force at mid-length
    end_moments: Array  # [case, member, start | end]: bending moment, sagging positive
    reactions: Array  # [case, support, x | y | moment]
    indeterminacy: int  # 0 where statics alone gives the forces
    notes: tuple[str, ...]  # the messages of the findings
    _displacements: Array = field(repr=False)
    _line_loads: Array = field(repr=False)  # [case, member, along | across]
    _elements: Elements = field(repr=False)
    findings: tuple[Finding, ...] = ()  # what was assumed, and what looks wrong

    @property
    def slack(self) -> NDArray[np.bool_]:
        """[case, member]: the tension-only members that carry nothing."""
        result: NDArray[np.bool_] = (self.forces == 0) & [member.tension_only for member in self.structure.members]
        return result

    @property
    def displacements(self) -> Array:
        """[case, node, x | y | rotation]. A node that only bars and released ends meet has no rotation."""
        if self._elements.unsized:
            raise InputError(f"deflections need the area and modulus of members {listed(self._elements.unsized)}")
        return self._displacements

    def force(self, member: str) -> Array:
        """[case]: the axial force at mid-length."""
        return self.forces[:, self.structure.member_index(member)]

    def reaction(self, node: str) -> Array:
        """[case, x | y | moment]: what the support applies to the structure."""
        place = self.structure.node_index(node)
        if place not in self.structure.supported:
            raise InputError(f"node {node} has no support")
        return self.reactions[:, self.structure.supported.index(place)]

    def displacement(self, node: str) -> Array:
        """[case, x | y | rotation]."""
        return self.displacements[:, self.structure.node_index(node)]

    def axial(self, member: str, at: ArrayLike) -> Array:
        """[case] or [case, place]: the axial force, which varies only under a load along the member."""
        i, t = self.structure.member_index(member), _places(at)
        return _blend((self.forces[:, i], 1 + 0 * t), (self._line_loads[:, i, 0], self._elements.length[i] * (0.5 - t)))

    def moment(self, member: str, at: ArrayLike) -> Array:
        """[case] or [case, place]: the bending moment."""
        i, t = self.structure.member_index(member), _places(at)
        start, end = self.end_moments[:, i].T
        simple = -(self._elements.length[i] ** 2) * t * (1 - t) / 2
        return _blend((start, 1 - t), (end, t), (self._line_loads[:, i, 1], simple))

    def shear(self, member: str, at: ArrayLike) -> Array:
        """[case] or [case, place]: the slope of the moment diagram."""
        i, t = self.structure.member_index(member), _places(at)
        start, end = self.end_moments[:, i].T
        length = self._elements.length[i]
        return _blend(((end - start) / length, 1 + 0 * t), (self._line_loads[:, i, 1], length * (t - 0.5)))

    def moment_range(self, member: str) -> tuple[Array, Array]:
        """The least and the greatest moment anywhere along a member, each [case]. They are exact."""
        i = self.structure.member_index(member)
        start, end = self.end_moments[:, i].T
        bow = -self._line_loads[:, i, 1] * self._elements.length[i] ** 2 / 2
        t = np.clip(0.5 + np.divide(end - start, 2 * bow, out=np.zeros_like(bow), where=bow != 0), 0, 1)
        candidates = np.stack([start, end, start * (1 - t) + end * t + bow * t * (1 - t)])
        return candidates.min(axis=0), candidates.max(axis=0)

    def deflection(self, member: str, at: ArrayLike) -> Array:
        """[case, x | y] or [case, place, x | y]: the movement of a point on a member. A bar stays straight."""
        i, t, elements = self.structure.member_index(member), _places(at), self._elements
        length, (c, s) = elements.length[i], elements.direction[i]
        along, across = self._line_loads[:, i].T
        start, end = self.end_moments[:, i].T
        stretch = _blend((along, length**2 * t * (1 - t) / (2 * elements.axial_rigidity[i])))
        flexibility = length**2 / elements.bending_rigidity[i] if elements.bending_rigidity[i] else 0.0
        bend = flexibility * _blend(
            (start, -t * (1 - t) * (2 - t) / 6),
            (end, -t * (1 - t) * (1 + t) / 6),
            (across, length**2 * t * (1 - 2 * t**2 + t**3) / 24),
        )
        first, last = (self.displacements[:, node] for node in self.structure.ends[i])
        x, y = (_blend((first[:, axis], 1 - t), (last[:, axis], t)) for axis in (0, 1))
        return np.stack([x + c * stretch - s * bend, y + s * stretch + c * bend], axis=-1)


def _places(at: ArrayLike) -> Array:
    places = np.asarray(at, dtype=np.float64)
    if not np.all((places >= 0) & (places <= 1)):
        raise InputError("a place along a member must be a fraction of its length, from 0 to 1")
    return places


def _blend(*terms: tuple[Array, Array]) -> Array:
    """The sum of each [case] value times its shape along the member."""
    total: Array = np.sum([np.multiply.outer(value, shape) for value, shape in terms], axis=0)
    return total
