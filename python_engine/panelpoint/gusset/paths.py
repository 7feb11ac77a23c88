"""How each member's force reaches the gussets, where that is not simply its own share of it.

The fasteners of a continuous chord carry the web members' resultant. A milled chord passes one bearing force from
end to end. A vertical with a floor beam framed into it gives the gussets what the other members take from them.
"""

from typing import NamedTuple

from panelpoint.errors import InputError
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import CHORD, FLOOR_BEAM, Joint, Member, Resultant, Sense
from panelpoint.gusset.rules.forces import IN_LINE
from panelpoint.measures import Degrees, Inch, Kip, Ratio
from panelpoint.provision import atan_deg, cos_deg, provision, require, sin_deg, tan_deg

MILLED_SHARE = 0.5  # on two chords in compression, this share is taken to mean milled ends


@provision("Geometry")
def chord_axis(theta_1: q.Angle, theta_2: q.Angle) -> Degrees:
    """Direction of a chord through a joint, toward its first member: halfway round any kink."""
    require(cos_deg(theta_2 - theta_1) <= IN_LINE, "the two members of a continuous or milled chord must be in line")
    theta: Degrees = theta_1 + atan_deg(tan_deg(theta_2 - theta_1)) / 2
    return theta


@provision("Geometry")
def fasteners_left(n: q.FastenerCount, n_m: q.Missing) -> Ratio:
    """Number of fasteners that carry load."""
    require(n_m < n, "every fastener is missing or ineffective")
    n_e: Ratio = n - n_m
    return n_e


@provision("Geometry")
def continuous_length(L_1: q.ConnectionLength, L_2: q.ConnectionLength, s: q.Spacing) -> Inch:
    """Length of a continuous chord's connection, whose two halves are one group."""
    L: Inch = L_1 + L_2 + s
    return L


@provision("Statics")
def connection_dead(F: q.Force, R: q.Force, a: q.Part, b: q.Part, relieves: q.Part = 1) -> Kip:
    """Dead load on a connection: a part of the member's own force, and a part of the other members' resultant.

    Forces are positive in the direction being checked. At a milled chord the resultant never relieves.
    """
    P: Kip = a * F + max(b * R, relieves * b * R)
    return P


@provision("Statics")
def connection_live(F: q.LiveForce, R_max: q.Force, R_min: q.Force, a: q.Part, b: q.Part) -> Kip:
    """Live load on a connection: a part of the member's own force, and a part of the resultant at its worst."""
    P: Kip = a * F + max(b * R_max, b * R_min, 0)
    return P


@provision("Statics")
def floor_resultant(R: q.LiveForce, F: q.LiveForce, P: q.Force, theta: q.Angle) -> Kip:
    """The other members' live pull along a vertical, which cannot be more than the vertical and the floor beam give."""
    R_f: Kip = min(R, F + max(P * sin_deg(theta), 0))
    return R_f


class Path(NamedTuple):
    """A connection carries `own` times its member's force, plus `part` times a resultant.

    Each gusset then takes `on_plate` of that, and its fasteners `on_fasteners`.
    """

    own: float
    resultant: Resultant | None
    part: float
    on_plate: float
    on_fasteners: float
    relieves: bool = True


def _sharing(joint: Joint) -> list[Member]:
    return [member for member in joint.members if member.share < 1]


def continuous_chord(joint: Joint) -> list[Member]:
    """Its two members, or none."""
    found = [member for member in joint.members if member.share == 0]
    if found and (len(found) != 2 or len(_sharing(joint)) != 2):
        raise InputError("a share of 0 marks a continuous chord: give it to both of its members, and 1 to the others")
    return found


def milled_chord(joint: Joint) -> list[Member]:
    """Its two members, or none."""
    found = _sharing(joint)
    if joint.milled is None:
        halves = all(m.share == MILLED_SHARE and m.dc + m.dw < 0 and m.fastener_share is None for m in found)
        return found if len(found) == 2 and halves and cos_deg(found[0].angle - found[1].angle) <= IN_LINE else []
    if joint.milled and (len(found) != 2 or not all(member.share for member in found)):
        raise InputError("a milled chord needs two members with a share above 0 and below 1")
    return found if joint.milled else []


def resultants(joint: Joint) -> tuple[Resultant, ...]:
    """The forces, other than its members' own, that the joint's connections carry."""
    found = []
    if chord := continuous_chord(joint) or milled_chord(joint):
        if any(member.fastener_share is not None for member in chord):
            raise InputError("a continuous or milled chord takes no separate share for its fasteners")
        found.append(_of_others(joint, CHORD, chord_axis(chord[0].angle, chord[1].angle), chord))
    if joint.floor_beam is not None:
        vertical = [member for member in joint.members if member.name == joint.floor_beam and member not in chord]
        if not vertical:
            raise InputError(f'the floor beam is framed into "{joint.floor_beam}", which is no web member of the joint')
        found.append(_of_others(joint, FLOOR_BEAM, vertical[0].angle, vertical))
    return tuple(found)


def _of_others(joint: Joint, name: str, angle: float, balancing: list[Member]) -> Resultant:
    return Resultant(name, angle, tuple(member.name for member in joint.members if member not in balancing))


def path(joint: Joint, member: Member, sense: Sense = Sense.TENSION) -> Path:
    each = 1 / joint.plate_count
    shares = member.share * each, (member.fastener_share or member.share) * each
    if member.share == 1 and member.name != joint.floor_beam:
        return Path(1, None, 0, *shares)
    named = {resultant.name: resultant for resultant in resultants(joint)}
    if member.name == joint.floor_beam:
        return Path(0, named[FLOOR_BEAM], -1, *shares)
    if CHORD not in named:
        return Path(1, None, 0, *shares)
    chord = _sharing(joint)
    against = -1 if member is chord[0] else 1  # the resultant is positive toward the first member
    if member.share == 0:
        counts = [fasteners_left(own.fasteners.count, own.fasteners.missing) for own in (member, *chord)]
        return Path(0, named[CHORD], against * counts[0] / sum(counts[1:]), each, each)
    if sense is Sense.TENSION:  # the milled ends part
        return Path(1, None, 0, each, each)
    share = max(own.share for own in chord)
    return Path(share, named[CHORD], against * (1 - share), each, each, relieves=False)
