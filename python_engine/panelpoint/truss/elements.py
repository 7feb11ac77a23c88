"""Every member's stiffness, as arrays with one row for each member.

A member deforms in three ways: it stretches, and each end turns from the chord. Its three basic forces
(the axial force and two counterclockwise end moments) follow from those. A bar is a beam with both ends
released, so one element serves for everything.
"""

from collections.abc import Sequence

import numpy as np

from panelpoint.errors import InputError
from panelpoint.truss.cholesky import Array
from panelpoint.truss.model import Member, Structure, listed

FREEDOMS = 3  # of a node: x, y, rotation


class Elements:
    def __init__(self, structure: Structure) -> None:
        members = structure.members
        ends = np.array(structure.ends)
        points = np.array([(node.x, node.y) for node in structure.nodes])
        self.size = FREEDOMS * len(points)
        self.freedoms = (FREEDOMS * ends[:, :, None] + np.arange(FREEDOMS)).reshape(-1, 2 * FREEDOMS)
        self.length: Array = np.array(structure.lengths)
        self.direction: Array = (points[ends[:, 1]] - points[ends[:, 0]]) / self.length[:, None]

        self.unsized = [member.name for member in members if member.area is None or member.modulus is None]
        if self.unsized and any(member.inertia for member in members):
            raise InputError(f"a frame needs the area and modulus of every member: see {listed(self.unsized)}")
        modulus = _all_or_equal([member.modulus for member in members])
        self.axial_rigidity = modulus * _all_or_equal([member.area for member in members])
        self.bending_rigidity: Array = modulus * np.array([member.inertia or 0.0 for member in members])
        self.fixity: Array = np.array([_fixities(m, length) for m, length in zip(members, self.length, strict=True)])

        self.stiffness: Array = self._basic_stiffness()
        self.compatibility: Array = self._compatibility()
        self._order = np.argsort(self.freedoms, axis=None, kind="stable")
        self._reached, self._firsts = np.unique(self.freedoms.ravel()[self._order], return_index=True)

    def _basic_stiffness(self) -> Array:
        start, end = self.fixity.T
        flexural = self.bending_rigidity / self.length / (4 - start * end)
        stiffness = np.zeros((len(self.length), 3, 3))
        stiffness[:, 0, 0] = self.axial_rigidity / self.length
        stiffness[:, 1, 1] = 12 * start * flexural
        stiffness[:, 2, 2] = 12 * end * flexural
        stiffness[:, 1, 2] = stiffness[:, 2, 1] = 6 * start * end * flexural
        return stiffness

    def _compatibility(self) -> Array:
        """The three deformations that each of a member's six end displacements causes."""
        c, s = self.direction.T
        zero, one = np.zeros_like(c), np.ones_like(c)
        x, y = s / self.length, c / self.length
        rows = [[-c, -s, zero, c, s, zero], [-x, y, one, x, -y, zero], [-x, y, zero, x, -y, one]]
        return np.ascontiguousarray(np.array(rows).transpose(2, 0, 1))

    def global_stiffness(self) -> Array:
        """Each member's six by six matrix, in x, y and rotation."""
        return self.compatibility.transpose(0, 2, 1) @ self.stiffness @ self.compatibility

    def basic_forces(self, displacements: Array) -> Array:
        """[member, basic force, case], from [freedom, case]."""
        at_ends: Array = displacements[self.freedoms]
        return self.stiffness @ self.compatibility @ at_ends

    def node_forces(self, basic: Array) -> Array:
        """[freedom, case]: the loads that these basic forces are in equilibrium with."""
        return self.gathered(self.compatibility.transpose(0, 2, 1) @ basic)

    def gathered(self, at_ends: Array) -> Array:
        """[freedom, case]: the sum over the members of [member, end freedom, case]."""
        total = np.zeros((self.size, at_ends.shape[2]))
        total[self._reached] = np.add.reduceat(at_ends.reshape(self.freedoms.size, -1)[self._order], self._firsts)
        return total

    def fixed_end_forces(self, across: Array) -> Array:
        """The basic forces with every node held, under [member, case] uniform loads across the members."""
        start, end = self.fixity.T
        moment = across * (self.length**2 / (4 * (4 - start * end)))[:, None]
        factors = np.stack([np.zeros_like(start), -start * (2 - end), end * (2 - start)], axis=1)
        forces: Array = factors[:, :, None] * moment[:, None, :]
        return forces


def _all_or_equal(values: Sequence[float | None]) -> Array:
    return np.ones(len(values)) if None in values else np.array(values)


def _fixities(member: Member, length: float) -> list[float]:
    """1 for a rigid end and 0 for a pinned one: the spring and the beam act in series."""
    if member.inertia is None or member.modulus is None:
        return [0.0, 0.0]
    beam = 3 * member.modulus * member.inertia / length
    return [1.0 if spring is None else spring / (spring + beam) for spring in (member.start_spring, member.end_spring)]
