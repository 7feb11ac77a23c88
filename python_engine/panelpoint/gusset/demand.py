"""The forces at a member end, section or splice, for all the gussets together."""

import math

from panelpoint.errors import InputError
from panelpoint.findings import ask
from panelpoint.gusset import paths
from panelpoint.gusset.geometry import component, side_of
from panelpoint.gusset.joint import (
    FLOOR_BEAM,
    ChordSplice,
    Envelope,
    Joint,
    LiveLoad,
    Location,
    Member,
    Resultant,
    Section,
    Sense,
)
from panelpoint.gusset.rules.forces import BALANCE_TOLERANCE as BALANCE_TOLERANCE
from panelpoint.gusset.rules.sections import wrong_side
from panelpoint.provision import cos_deg, sin_deg

_COUNTS = (
    "forward",
    "backward",
    "listed_along",
    *(f"{kind}{side}" for kind in ("", "listed_", "square_") for side in ("left", "right")),
)


def coefficients(joint: Joint, place: Location | Resultant) -> list[tuple[Member, float]]:
    """The force at `place` for one kip of tension in each member that loads it."""
    if isinstance(place, Member):
        return [(place, 1.0)]
    listed = [member for member in joint.members if member.name in place.members]
    if not isinstance(place, Section):  # a splice includes the plates that take the rest of a chord
        return [(member, component(member.angle, place.angle)) for member in listed]
    found: dict[str, float] = {}
    for member in listed:
        path = paths.path(joint, member)
        along = component(member.angle, place.angle, share_on(joint, place, member))
        parts = [(member, 1.0)] if path.own else []
        parts += [(m, path.part * c) for m, c in coefficients(joint, path.resultant)] if path.resultant else []
        for source, part in parts:
            found[source.name] = found.get(source.name, 0.0) + along * part
    return [(member, round(found[member.name], 12)) for member in joint.members if member.name in found]


def share_on(joint: Joint, section: Section, member: Member) -> float:
    """A shear section cuts the gussets alone. A free body with both halves of a chord holds its splice plates too."""
    sharing = [own for own in joint.members if own.share < 1]
    whole = len(sharing) > 1 and all(own.name in section.members for own in sharing)
    return 1 if whole or member.share == 0 else member.share


def member_counts(joint: Joint, cut: Section | ChordSplice) -> dict[str, float]:
    """How the members lie to a cut's line, as `rules.sections` counts them.

    A cut that takes no force at all, at a joint that has inclined members, is an error.
    """
    line = cut.angle if isinstance(cut, Section) else cut.angle % 180 - 90  # a splice is across its chord
    counts = dict.fromkeys(_COUNTS, 0.0)
    for member in joint.members:
        listed, across = member.name in cut.members, sin_deg(member.angle - line)
        side = "left" if across > 0 else "right"
        if side_of(member.angle, line):
            counts[side] += 1
            counts[f"listed_{side}"] += listed
        elif abs(across) > sin_deg(45):
            counts[f"square_{side}"] += not listed
        else:
            counts["forward" if cos_deg(member.angle - line) > 0 else "backward"] += 1
            counts["listed_along"] += listed
    if counts["left"] + counts["right"] and not any(c for _, c in coefficients(joint, cut)):
        raise InputError(f"{cut.location} takes no force from the members listed: list the whole free body")
    return counts


def listed_wrongly(joint: Joint, cut: Section | ChordSplice) -> bool:
    """Whether a cut's inclined members are other than all those on one side of it."""
    return any(ask([wrong_side], member_counts(joint, cut)))


def dead_forces(joint: Joint, place: Location | Resultant) -> tuple[float, float]:
    """Unfactored DC and DW."""
    parts = coefficients(joint, place)
    return sum(c * member.dc for member, c in parts), sum(c * member.dw for member, c in parts)


def live_envelope(joint: Joint, place: Location | Resultant, load: LiveLoad) -> Envelope:
    """The concurrent force where the load gives one, and otherwise each member at its own worst."""
    if place.name in load.forces:
        return load.forces[place.name]
    summed = summed_envelope(joint, place, load)
    if not isinstance(place, Resultant) or place.name != FLOOR_BEAM or load.joint_live is None:
        return summed
    vertical = load.forces[str(joint.floor_beam)]
    return Envelope(
        *(
            sense
            * paths.floor_resultant(summed.toward(sense), vertical.toward(-sense), sense * load.joint_live, place.angle)
            for sense in Sense
        )
    )


def summed_envelope(joint: Joint, place: Location | Resultant, load: LiveLoad) -> Envelope:
    """Each member at its own worst."""
    positive = negative = 0.0
    for member, c in coefficients(joint, place):
        if member.name not in load.forces:
            raise InputError(f"{load.name} gives no force for {member.location}")
        forces = load.forces[member.name]
        positive += max(c * forces.tension, c * forces.compression)
        negative += min(c * forces.tension, c * forces.compression)
    return Envelope(positive, negative)


def forces_toward(joint: Joint, place: Location, load: LiveLoad, sense: Sense) -> tuple[float, float, float]:
    """DC, DW and the live load that a connection or a cut carries, positive in one sense."""
    if acting := load.acting.get((place.name, sense)):
        return acting
    dc, dw = (sense * force for force in dead_forces(joint, place))
    live = live_envelope(joint, place, load).toward(sense)
    path = paths.path(joint, place, sense) if isinstance(place, Member) else None
    if path is None or path.resultant is None:
        return dc, dw, live
    part, others = sense * path.part, live_envelope(joint, path.resultant, load)
    dc, dw = (
        paths.connection_dead(own, resultant, path.own, part, int(path.relieves))
        for own, resultant in zip((dc, dw), dead_forces(joint, path.resultant), strict=True)
    )
    return dc, dw, paths.connection_live(live, others.tension, others.compression, path.own, part)


def imbalance(joint: Joint) -> float:
    """The size of the resultant of the dead loads on the joint, which is zero in equilibrium."""
    x, y = (sum(component(m.angle, axis) * (m.dc + m.dw) for m in joint.members) for axis in (0, 90))
    return math.hypot(x, y - joint.joint_load)
