"""The usual outline of a gusset, for a first pass before its drawing is available."""

from collections.abc import Sequence

from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout.model import Connection, Point, Role
from panelpoint.gusset.layout.plate import convex, corners
from panelpoint.quantity import quantity_of


def usual_outline(members: Sequence[Connection], edge: q.EndDistance, bearing_width: float = 0) -> tuple[Point, ...]:
    """Square across each member, `edge` past its outer fasteners, and straight from one member to the next.

    A chord's sides run on past the work point, by `edge` and half the bearing. A member's own end is at least `edge`
    from its fasteners, and farther where its neighbors reach past it.

    >>> from panelpoint.gusset.layout.model import Pattern
    >>> usual_outline([Connection("L0L1", 0, Role.CHORD, 1, Pattern(2, 6, 3, 4, 5))], 2)
    ((-2.0, -5.0), (-2.0, 5.0), (15.0, 5.0), (15.0, -5.0))
    """
    edge = quantity_of(q.EndDistance).check(edge, "edge distance")
    points: list[Point] = []
    for member in members:
        along, across = zip(*(member.axis.local(hole.at) for hole in member.holes), strict=True)
        chord = member.role is Role.CHORD or len(members) == 1
        back = min(*along, -bearing_width / 2 if chord else min(along)) - edge
        sides = min(across) - edge, max(across) + edge
        points += [member.axis.point(u, v) for u in (back, max(along) + edge) for v in sides]
    hull = convex([(round(x, 4) + 0.0, round(y, 4) + 0.0) for x, y in points])
    return tuple(corners(hull.simplify(1e-3))[:-1])
