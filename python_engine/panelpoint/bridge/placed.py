"""A joint at its node, with the rows that it was made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from panelpoint.bridge.faults import Faults, Origin, fault, fault_of
from panelpoint.bridge.rows import BOLT_THREADS, FAR, JointAt, JointType, MemberEnd
from panelpoint.findings import Finding, Place
from panelpoint.gusset.joint import Joint
from panelpoint.gusset.materials import fastener_type
from panelpoint.quantity import choose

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
    "strength": ("fastener_phi_F", "fastener_F_u"),
    "unused_strength": ("fastener_phi_F", "fastener_F_u"),
}


@dataclass(frozen=True)
class Placed:
    """`rows` holds the records behind each place of the joint, and under () those behind the whole of it."""

    at: JointAt
    joint: Joint
    rows: Mapping[Place, Sequence[object]]

    def origin(self, finding: Finding) -> Origin:
        """The typed cell that a finding of the joint concerns, or else the blank one, or else the row."""
        place, names = finding.place, _ATTRIBUTES.get(finding.field, (finding.field,))
        records = self.rows.get(place) or self.rows.get(place[:1]) or self.rows[()]
        cells = [Origin(record, name) for record in records for name in names if hasattr(record, name)]
        return min(cells, key=lambda cell: getattr(*cell) is None, default=Origin(records[0]))

    def row_named_in(self, message: str) -> object:
        """The row of the member or section that an error speaks of."""
        named = (own.location for own in self.joint.locations if own.location in message)
        return (self.rows.get((max(named, key=len, default=""),)) or self.rows[()])[0]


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


def joint_options(kind: JointType, at: JointAt, truss: str) -> dict[str, Any]:
    """The fields of a `Joint` that come from its type and its node, however its lengths are found."""
    fasteners, differs = fastener_type(kind.fastener_type), truss == FAR and at.far_condition
    if at.condition is None:
        raise fault("the condition is blank", at, "condition")
    with fault_of(kind, "bolt_threads"):
        threads = choose(kind.bolt_threads, BOLT_THREADS, "bolt threads") if fasteners.bolt else None
    return {
        "plate_count": kind.plate_count,
        "fastener_type": fasteners.name,
        "fastener_phi_F": kind.fastener_phi_F,
        "fastener_F_u": kind.fastener_F_u,
        "bolt_shear": BOLT_THREADS[threads] if threads else Joint.bolt_shear,
        "condition": at.far_condition if differs else at.condition,
        "condition_factor": None if differs else at.condition_factor,
        "punched_holes": kind.punched_holes,
    }
