"""Put the rules to a truss and its design."""

from collections.abc import Iterator, Mapping

from panelpoint.findings import Fact, Finding, ask
from panelpoint.roof import rules as load_rules
from panelpoint.roof.usual import unusual
from panelpoint.wood import rules
from panelpoint.wood.joints import Joints
from panelpoint.wood.lumber import Member
from panelpoint.wood.members import piece_length
from panelpoint.wood.plates import Joint, Plate
from panelpoint.wood.selection import PlateChoice, Plating


def questioned(
    joints: Joints, braces: Mapping[Member, float], plates: Mapping[Joint, Plate], plating: Plating
) -> Iterator[Finding]:
    fink = joints.fink
    facts: dict[str, Fact] = {
        **vars(fink),
        **vars(fink.factors),
        "ground_snow": fink.loads.ground_snow,
        "pull": max(map(joints.pull, joints.analysis)),
        "ceiling_live": max(fink.attic_live or 0, fink.bottom_live),
        "reaction": max(effects.bearing for effects in joints.analysis),
        "crushing": joints.lumber[Member.BOTTOM].grade.F_perp,
    }
    yield from load_rules.questioned(fink.loads, fink.winds, fink.factors.dead_share, fink.top_live)
    yield from load_rules.typed_winds(fink.winds)
    yield from unusual(rules.USUAL, facts)
    yield from ask(rules.TRUSS, facts)
    for member, piece in joints.lumber.items():
        own = {name.lower(): value for name, value in vars(piece.grade).items()} | {
            "braces": braces.get(member, 0),
            "piece_length": piece_length(fink, joints.shape, member),
            "is_stud": piece.grade.is_stud,
        }
        yield from ask(rules.MEMBER, facts | own, (member.lower(),))
    for joint, plate in plates.items():
        choice = plating.choices.get(joint, PlateChoice())
        least = {"least_height": choice.least_height or 0.0, "least_length": choice.least_length or 0.0}
        projection = joints.details[joint].projection(plate)
        yield from ask(rules.PLATE, {**vars(plate), **least, "projection": projection}, (joint.lower(),))
