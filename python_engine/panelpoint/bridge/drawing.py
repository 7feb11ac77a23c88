"""The rows that draw a joint type: its outline, and a fastener pattern for each member.

Coordinates are in inches from the work point, as the truss is seen in elevation at a node that is not mirrored.
"""

import re
from dataclasses import dataclass
from functools import cached_property

from panelpoint.bridge.faults import fault, fault_of
from panelpoint.errors import InputError
from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout import model as m
from panelpoint.quantity import Checked, quantity_of

_CORNER = re.compile(r"\(([^(),;]+),([^(),;]+)\)")


@dataclass(frozen=True)
class PatternRow(Checked):
    """`member` is named as at any one node of the type, or is "bearing". The rest is as in a layout's `Pattern`."""

    joint_type: str
    member: str
    lines: m.LineCount
    gages: float | str | None
    rows: m.RowCount
    pitches: float | str | None
    distance: m.Coordinate
    share: q.MemberShare = 1
    stagger: m.Shift = 0
    offset: m.Shift = 0
    even_rows: m.RowCount | None = None
    fastener_share: q.Share | None = None
    diameter: q.Diameter | None = None
    planes: q.ShearPlanes = 1
    filler_ratio: q.FillerRatio = 0
    K: q.LengthFactor | None = None

    def connection(self, name: str, angle: float, role: m.Role, diameter: float, mirrored: bool) -> m.Connection:
        """At a member's own angle. In a mirror image the last line of fasteners comes first."""
        with fault_of(self, "gages"):
            gages = m.spacings(self.gages, int(self.lines) - 1, "gages")
        with fault_of(self, "pitches"):
            pitches = m.spacings(self.pitches, int(self.rows) - 1, "pitches")
        diameter, distance, stagger = self.diameter or diameter, self.distance, self.stagger
        with fault_of(self):
            drawn = m.Pattern(self.lines, gages, self.rows, pitches, distance, stagger, self.offset, self.even_rows)
            if not mirrored:
                return m.Connection(name, angle, role, diameter, drawn)
            if self.lines % 2 == 0 and self.even_rows not in (None, self.rows):  # no pattern has fewer in line 1
                holes = tuple(m.Axis.at(angle).point(along, -across) for _, (along, across) in drawn.places())
                return m.Connection(name, angle, role, diameter, listed=holes)
            if self.lines % 2 == 0:
                distance, stagger = distance + stagger, 0.0 - stagger
            image = m.Pattern(
                self.lines, gages[::-1], self.rows, pitches, distance, stagger, 0.0 - self.offset, self.even_rows
            )
            return m.Connection(name, angle, role, diameter, image)


@dataclass(frozen=True)
class OutlineRow(Checked):
    """Its `corners` in order, written "(-8, -9) (36, -9) ...", or else the usual outline at an `edge_distance`.

    At a support, the search for sections starts half the `bearing_width` from the work point.
    """

    joint_type: str
    corners: str | None = None
    edge_distance: q.EndDistance | None = None
    bearing_width: m.BearingWidth | None = None

    @cached_property
    def points(self) -> tuple[m.Point, ...]:
        """Empty for the usual outline."""
        if (self.corners is None) == (self.edge_distance is None):
            raise fault("give the corners, or an edge distance for the usual outline, and not both", self, "corners")
        check, text = quantity_of(m.Coordinate).check, self.corners or ""
        with fault_of(self, "corners"):
            if stray := _CORNER.sub("", text).strip(" ,;"):
                raise InputError(f'"{stray[:40]}" is not a corner: write each as (x, y)')
            pairs = enumerate(_CORNER.findall(text), 1)
            return tuple((check(x, f"corner {n}, x"), check(y, f"corner {n}, y")) for n, (x, y) in pairs)
