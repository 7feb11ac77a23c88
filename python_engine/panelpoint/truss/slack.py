"""Tension-only members: which of them go slack under a load, and the forces that follow.

The truss is first solved with every member taut. A member that is then in compression is given the slack that brings
its force to zero. Slack in one member strains the others, so they are all found together: no force and no slack may
be negative, and no member may have both. Those forces are unique, whatever the order in which the load was applied.
"""

import numpy as np
from numpy.typing import NDArray

from panelpoint.truss.cholesky import Array
from panelpoint.truss.model import MechanismError, Structure, listed

_NO_FORCE = 1e-9  # of the largest force in a case
_NO_RESTRAINT = 1e-9  # of a member's own stiffness: with less than this around it, nothing else can take its force


class Slackening:
    """Turns the forces of a truss whose members are all taut into its true forces. `slackening` makes one.

    `effects` is [tension-only member, member]: the forces from a slack that would put a unit tension in that member
    if its ends were held. `stiffness` is each tension-only member's EA / L.
    """

    def __init__(self, structure: Structure, effects: Array, stiffness: Array) -> None:
        self.structure, self.effects = structure, effects
        self.places = list(structure.tension_only)
        self._root = np.sqrt(stiffness)
        self._restraint = effects[:, self.places] * self._root[:, None] / self._root  # symmetric, from 0 to 1

    def forces(self, taut: Array) -> Array:
        """[case, member], from the same with every member taut. Each case must be a whole load: dead and live."""
        slack = self.slack(taut)
        forces: Array = taut + slack @ self.effects
        forces[:, self.places] = np.where(slack > 0, 0.0, np.maximum(forces[:, self.places], 0.0))
        return forces

    def slack(self, taut: Array) -> Array:
        """[case, tension-only member]: the multiple of each row of `effects`. It is 0 for a member that stays taut."""
        given = taut[:, self.places] / self._root
        noise = _NO_FORCE * np.abs(taut).max(axis=1, keepdims=True) / self._root
        slack = np.zeros_like(given)
        waiting = np.flatnonzero((given < -noise).any(axis=1))
        while len(waiting):  # the members that are slack in one case usually serve many others
            loose = self._loose(given[waiting[0]], noise[waiting[0]])
            trial = np.zeros_like(given[waiting])
            trial[:, loose] = np.linalg.solve(self._restraint[np.ix_(loose, loose)], -given[waiting][:, loose].T).T
            fits = ((trial >= 0) & (given[waiting] + trial @ self._restraint >= -noise[waiting])).all(axis=1)
            fits[0] = True
            slack[waiting[fits]], waiting = np.maximum(trial[fits], 0.0), waiting[~fits]
        result: Array = slack * self._root
        return result

    def _loose(self, given: Array, noise: Array) -> NDArray[np.bool_]:
        """The slack members of one case, by the dual active-set method of Goldfarb and Idnani (1983).

        The most compressed member is slackened until its force is zero, and any other whose slack is used up on the
        way is taut again. The taut members always make a stable truss.
        """
        restraint, slack, loose = self._restraint, np.zeros_like(given), np.zeros(len(given), dtype=bool)
        while (compressed := ~loose & ((force := given + restraint @ slack) < -noise)).any():
            member = int(np.where(compressed, force, 0).argmin())
            while not loose[member]:
                step = np.zeros_like(slack)
                step[member] = 1
                step[loose] = np.linalg.solve(restraint[np.ix_(loose, loose)], -restraint[loose, member])
                relief = restraint[member] @ step
                reach = np.full(len(slack), np.inf)
                closing = step < -_NO_RESTRAINT
                reach[closing] = slack[closing] / -step[closing]
                if relief > _NO_RESTRAINT:
                    reach[member] = -(given[member] + restraint[member] @ slack) / relief
                first = int(reach.argmin())
                if reach[first] == np.inf:
                    raise self._collapse(step)
                slack += reach[first] * step
                loose[first] = first == member
        return loose

    def _collapse(self, step: Array) -> MechanismError:
        involved = [self.places[i] for i in np.flatnonzero(step > 1e-6).tolist()]
        names = listed([self.structure.members[place].name for place in involved])
        ends = dict.fromkeys(self.structure.nodes[end].name for place in involved for end in self.structure.ends[place])
        return MechanismError(
            f"the load puts these tension-only members in compression, and without them the truss is a mechanism: "
            f"{names}. Add a counter, or let them take compression",
            list(ends),
        )
