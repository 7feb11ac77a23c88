"""One direct-stiffness solver for plane trusses and frames: linear, elastic, first order.

Any consistent units serve. x is to the right and y is up; node moments and rotations are counterclockwise.
Tension is positive, and so is a bending moment that sags a member drawn from left to right.

>>> truss = Structure(
...     [Node("A", 0, 0), Node("B", 8, 0), Node("C", 4, 3)],
...     [Member("AB", "A", "B"), Member("AC", "A", "C"), Member("BC", "B", "C")],
...     [Support("A", Restraint.PIN), Support("B", Restraint.ROLLER)],
... )
>>> solve(truss, [[NodeLoad("C", fy=-12)]]).forces.round(6).tolist()
[[8.0, -10.0, -10.0]]

A `Member` with an `inertia` is a beam, and `start_spring` and `end_spring` release or soften its ends.
A `LineLoad` is spread along a member. `influence` solves a unit load at each of many nodes.
A `tension_only` member goes slack. A solution's `findings` question the geometry.
"""

from panelpoint.truss.loads import LineLoad, Load, NodeLoad
from panelpoint.truss.model import (
    MOST_MEMBERS,
    MOST_NODES,
    PINNED,
    Layout,
    MechanismError,
    Member,
    Node,
    Restraint,
    Structure,
    Support,
)
from panelpoint.truss.solution import Solution
from panelpoint.truss.solver import influence, slackening, solve

__all__ = [
    "MOST_MEMBERS",
    "MOST_NODES",
    "PINNED",
    "Layout",
    "LineLoad",
    "Load",
    "MechanismError",
    "Member",
    "Node",
    "NodeLoad",
    "Restraint",
    "Solution",
    "Structure",
    "Support",
    "influence",
    "slackening",
    "solve",
]
