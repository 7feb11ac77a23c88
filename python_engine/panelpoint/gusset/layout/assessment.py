"""A drawn joint, rated: with the planes behind each check, and all that is found in its drawing and its forces."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from panelpoint.findings import Finding, gravest_first
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import Joint, LiveLoad
from panelpoint.gusset.layout.blocks import BlockPath
from panelpoint.gusset.layout.model import LEAST_EDGE, LEAST_SPACING
from panelpoint.gusset.layout.plate import Cut
from panelpoint.gusset.layout.questions import drawing_findings, rating_findings, weaker_blocks
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.survey import Survey
from panelpoint.gusset.methods import Method, method_named
from panelpoint.gusset.rating import JointRating, rate
from panelpoint.gusset.resistance import FASTENER_STATES, LimitState, block_shear


class DrawnRating(NamedTuple):
    """`blocks` and `sections` are the planes of the joint's own, by the name of their member or section."""

    survey: Survey
    joint: Joint
    design: LiveLoad
    vehicles: tuple[LiveLoad, ...]
    rating: JointRating
    blocks: Mapping[str, Sequence[BlockPath]]
    sections: Mapping[str, SectionPath]
    findings: tuple[Finding, ...] = ()

    def weakest_block(self, name: str) -> int:
        """The number, from 0, of the block that a member is rated on."""
        (member,) = (member for member in self.joint.members if member.name == name)
        return min(range(len(member.blocks)), key=lambda n: block_shear(self.joint, self.rating.method, member, n))

    def planes(self, check: Check) -> tuple[Cut, ...]:
        """As drawn: a block's shear planes come first. The fasteners' are their lines. A typed section has none."""
        state = check.limit_state
        for section in self.joint.sections:
            if section.location == check.location and (path := self.sections.get(section.name)):
                return {LimitState.SHEAR_YIELD: (path.gross,), LimitState.SHEAR_FRACTURE: (path.net,)}.get(
                    LimitState(state), (path.gross, path.net)
                )
        for member in (member for member in self.survey.members if member.location == check.location):
            if state in (*FASTENER_STATES, LimitState.SLIP):
                return (member.fastener_lines,)
            if state == LimitState.BLOCK_SHEAR:
                block = self.blocks[member.name][self.weakest_block(member.name)]
                return block.shear, block.tension
            if state == LimitState.PARTIAL_SHEAR:
                return tuple(path.cut for path in member.partial_planes[:1])
            if state in (LimitState.YIELD, LimitState.FRACTURE, LimitState.BUCKLING):
                return tuple(member.thinnest_lines)
        return ()


def assess(
    survey: Survey,
    joint: Joint,
    method: Method | str,
    design: LiveLoad,
    vehicles: Sequence[LiveLoad] = (),
    *,
    blocks: Mapping[str, Sequence[BlockPath]] | None = None,
    sections: Mapping[str, SectionPath] | None = None,
    least_spacing: float = LEAST_SPACING,
    least_edge: float = LEAST_EDGE,
) -> DrawnRating:
    """Rate a joint that came from this survey. `blocks` and `sections` say which of its planes the joint has, where
    that is not every block of each member, and the sections that have the same values as the joint's."""
    method = method_named(method)
    rating = rate(joint, method, design, vehicles)
    left_out = weaker_blocks(survey, joint, rating, blocks) if blocks else ()
    blocks = blocks or {member.name: member.blocks for member in survey.members}
    drawn = DrawnRating(
        survey, joint, design, tuple(vehicles), rating, blocks, sections or matched(survey, joint, method)
    )
    of_rating = rating_findings(survey, joint, rating, drawn.planes(rating.governing))
    found = (*rating.findings, *drawing_findings(survey, least_spacing, least_edge), *of_rating, *left_out)
    return drawn._replace(findings=gravest_first(found))


def matched(survey: Survey, joint: Joint, method: Method) -> dict[str, SectionPath]:
    """The drawn plane of each of the joint's sections that has one, by its name."""
    paths = (*survey.sections, *survey.sloping_sections, *survey.shared_blocks(method))
    known = {(path.angle, path.members, path.gross.length): path for path in reversed(paths)}
    keys = {section.name: (section.angle, section.members, section.length) for section in joint.sections}
    return {name: known[key] for name, key in keys.items() if key in known}
