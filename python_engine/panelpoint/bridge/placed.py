"""A joint at its node, with the rows that it was made from."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from panelpoint.bridge import rows as r
from panelpoint.bridge.faults import Faults, InputFaults, Origin, fault, fault_of
from panelpoint.bridge.rows import JointAt, JointType, MemberEnd
from panelpoint.errors import InputError
from panelpoint.findings import Finding, Place
from panelpoint.gusset import paths
from panelpoint.gusset.joint import Joint, LiveLoad, Location, Member, Resultant
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import Method
from panelpoint.provision import sin_deg
from panelpoint.quantity import choose

if TYPE_CHECKING:  # only a drawn joint needs the geometry library
    from panelpoint.gusset.layout.survey import Survey
    from panelpoint.gusset.layout.weakest import Concurrent

UPRIGHT = 10.0  # degrees from plumb, within which a web member is a vertical

Rows = dict[Place, Sequence[object]]

# A joint's findings name its inputs as a single-joint workbook does. These differ in a bridge's rows.
_ATTRIBUTES = {
    "l1": ("L_1",),
    "l2": ("L_2",),
    "l3": ("L_3",),
    "l_mid": ("L_mid",),
    "fy": ("F_y",),
    "fu": ("F_u",),
    "members": ("connections",),
    "splice_ag": ("gross_area",),
    "splice_sg": ("gross_modulus",),
    "splice_sn": ("net_modulus",),
    "splice_eccentricity": ("eccentricity",),
    "whitmore_width": ("whitmore_width", "gage"),
    "assumed_outline": ("edge_distance",),
    "outline": ("corners",),
    "pattern": ("distance",),
    "patch": ("width",),
    "reading": ("thickness",),
    "strength": ("fastener_phi_F", "fastener_F_u"),
    "unused_strength": ("fastener_phi_F", "fastener_F_u"),
}


@dataclass(frozen=True)
class Placed:
    """`rows` holds the records behind each place of the joint, and under () those behind the whole of it.

    A joint that is drawn has its `survey`.
    """

    at: JointAt
    joint: Joint
    rows: Rows
    survey: "Survey | None" = None

    @property
    def bearing(self) -> Member | None:
        return next((member for member in self.joint.members if member.bearing), None)

    @property
    def forces(self) -> list[Location | Resultant]:
        """The places whose force is no truss member's own."""
        return [*filter(None, [self.bearing]), *self.joint.cuts, *paths.resultants(self.joint)]

    def origin(self, finding: Finding) -> Origin:
        """The typed cell that a finding of the joint concerns, or else the blank one, or else the row."""
        place, names = finding.place, _ATTRIBUTES.get(finding.field, (finding.field,))
        records = self.rows.get(place) or self.rows.get(place[:1]) or self.rows[()]
        cells = [Origin(record, name) for record in records for name in names if hasattr(record, name)]
        return min(cells, key=lambda cell: getattr(*cell) is None, default=Origin(records[0]))

    def with_weakest(self, method: Method, design: LiveLoad, concurrent: "Concurrent | None" = None) -> "Placed":
        """A drawn joint gains the sloping section and the two-member block that its forces find weakest."""
        if self.survey is None:
            return self
        from panelpoint.gusset.layout.rating import with_weakest

        return replace(self, joint=with_weakest(self.survey, self.joint, method, design, concurrent))


@contextmanager
def laid_to_rows(rows: Rows, otherwise: object) -> Iterator[None]:
    """Lay an error of the joint to the row of the first member, section, patch or reading that it speaks of."""
    try:
        yield
    except InputFaults:
        raise
    except InputError as error:
        found = (
            (re.search(rf"{re.escape(place[0])}(?!\w)", str(error)), own[0])
            for place, own in rows.items()
            if len(place) == 1
        )
        named = [(match.start(), -len(match[0]), row) for match, row in found if match]
        raise fault(str(error), min(named, key=lambda own: own[:2])[2] if named else otherwise) from None


def is_upright(angle: float) -> bool:
    return abs(sin_deg(angle)) >= sin_deg(90 - UPRIGHT)


def turned(angle: float, mirrored: bool) -> float:
    return (180 - angle) % 360 if mirrored else angle


def _between(first: float, second: float) -> float:
    return abs((first - second + 180) % 360 - 180)


def matched(
    connections: Sequence[tuple[str, float, Origin]], ends: Sequence[MemberEnd], at: JointAt, tolerance: float
) -> list[MemberEnd]:
    """The member for each connection of a type, which is given by its name and angle. Each must have exactly one."""
    found: list[MemberEnd] = []
    failed: list[tuple[str, Origin]] = []
    meeting = ", ".join(f"{end.name} at {end.angle:.1f}°" for end in ends)
    for name, own, origin in connections:
        angle = turned(own, at.mirrored)
        near = [end for end in ends if _between(end.angle, angle) <= tolerance + 1e-9]
        if len(near) == 1 and near[0] not in found:
            found += near
            continue
        what = "no member of its own" if len(near) < 2 else "more than one member"
        message = (
            f'connection "{name}", {"mirrored to" if at.mirrored else "at"} {angle:.1f}°, has {what} within '
            f"{tolerance:g}°. The node has {meeting}. Check the angle, and whether the joint is mirrored"
        )
        failed.append((message, origin))
    if failed and _fits_turned(connections, ends, not at.mirrored, tolerance):
        raise fault(failed[0][0], at, "mirrored")
    faults = Faults()
    for message, origin in failed:
        faults.add(message, *origin)
    faults.raise_any()
    for end in ends:
        if end not in found:
            raise fault(f"there is no connection for member {end.name}, at {end.angle:.1f}°", at, "joint_type")
    return found


def _fits_turned(
    connections: Sequence[tuple[str, float, Origin]], ends: Sequence[MemberEnd], mirrored: bool, tolerance: float
) -> bool:
    angles = [turned(angle, mirrored) for _, angle, _ in connections]
    return all(any(_between(end.angle, angle) <= tolerance for end in ends) for angle in angles)


def joint_options(kind: JointType, site: r.Site, floor_beams: str) -> dict[str, Any]:
    """The fields of a `Joint` that come from its type and its node, however its lengths are found."""
    at, fasteners = site.at, fastener_type(kind.fastener_type)
    differs = site.truss == r.FAR and at.far_condition not in (None, at.condition)
    if at.condition is None:
        raise fault("the condition is blank", at, "condition")
    with fault_of(kind, "bolt_threads"):
        threads = choose(kind.bolt_threads, r.BOLT_THREADS, "bolt threads") if fasteners.bolt else None
    return {
        "plate_count": kind.plate_count,
        "fastener_type": fasteners.name,
        "fastener_phi_F": kind.fastener_phi_F,
        "fastener_F_u": kind.fastener_F_u,
        "bolt_shear": r.BOLT_THREADS[threads] if threads else Joint.bolt_shear,
        "condition": at.far_condition if differs else at.condition,
        "condition_factor": None if differs else at.condition_factor,
        "punched_holes": kind.punched_holes,
        "milled": choose(kind.chord_ends, r.CHORD_ENDS, "chord ends") == r.MILLED if kind.chord_ends else None,
        "floor_beam": _framed_into(kind, site, floor_beams),
    }


def _framed_into(kind: JointType, site: r.Site, floor_beams: str) -> str | None:
    """The vertical that takes the floor beam. A deck node with none has it on the gussets, unless its type says not."""
    if choose(kind.floor_beam or floor_beams, r.FLOOR_BEAMS, "floor beam") == r.ON_GUSSETS:
        return None
    verticals = [end for end in site.ends if site.deck and not end.chord and is_upright(end.angle)]
    if kind.floor_beam and not verticals:
        raise fault("the floor beam is framed into the vertical, but this is no deck node with one", kind, "floor_beam")
    return max(verticals, key=lambda end: sin_deg(end.angle)).name if verticals else None
