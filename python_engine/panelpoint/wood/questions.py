"""Put the rules to a truss and its design."""

from collections.abc import Iterator, Mapping

from panelpoint.findings import Fact, Finding, ask
from panelpoint.roof.usual import unusual
from panelpoint.wood import rules
from panelpoint.wood.joints import Joints
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint, Plate
from panelpoint.wood.selection import PlateChoice, Plating


def questioned(
    joints: Joints, braces: Mapping[Member, float], plates: Mapping[Joint, Plate], plating: Plating
) -> Iterator[Finding]:
    fink = joints.fink
    facts: dict[str, Fact] = {**vars(fink), **vars(fink.factors), "pull": max(map(joints.pull, joints.analysis))}
    yield from unusual(rules.USUAL, facts)
    yield from ask(rules.TRUSS, facts)
    for member, piece in joints.lumber.items():
        values = {name.lower(): value for name, value in vars(piece.grade).items()}
        yield from ask(rules.MEMBER, {**values, "braces": braces.get(member, 0)}, (member.lower(),))
    for joint, plate in plates.items():
        choice = plating.choices.get(joint, PlateChoice())
        least = {"least_height": choice.least_height or 0.0, "least_length": choice.least_length or 0.0}
        projection = joints.details[joint].projection(plate)
        yield from ask(rules.PLATE, {**vars(plate), **least, "projection": projection}, (joint.lower(),))
