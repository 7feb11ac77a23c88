"""What a report adds for joints whose lengths came from a drawing: how they were derived, and what was searched."""

from collections.abc import Iterator, Sequence

from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint.gusset.layout.model import CARRIED
from panelpoint.gusset.resistance import LimitState

NOT_SEARCHED = (
    "A tear that curves, a section that bends other than at a chord splice, and a block that takes three members."
)


def derivation(joints: Sequence[DrawnRating]) -> Iterator[str]:
    """The rules that bear on these joints."""
    layouts = [joint.survey.layout for joint in joints]
    ratings = [own for joint in joints for own in (joint.rating.operating, *joint.rating.vehicles)]
    states = {check.limit_state for rating in ratings for check in rating.checks}
    yield (
        "A member's last row is the one nearest the work point, and left and right are seen looking out from the work "
        "point. Its least pitch, end distance and thickness at any hole stand for all its fasteners. The Whitmore "
        "section runs through the last row, between 30° lines from the first row, and stops at an edge."
    )
    if LimitState.BUCKLING in states:
        yield (
            "An unbraced length runs along the member to another member's outer fasteners. It is 0 where that end of "
            "the Whitmore section enters another member."
        )
    if LimitState.BLOCK_SHEAR in states:
        yield (
            "Each side of a block shears along the member or tears out to the free edge. Its planes are tried on the "
            "fastener lines, beside them and behind the last row, and the weakest is rated. In a block that takes two "
            "members, a leg at an angle to the pull is in shear by cos² of that angle, and in tension by sin²."
        )
    if LimitState.PARTIAL_SHEAR in states:
        yield "A partial shear plane runs along the next member's fastener line, or along weaker corrosion beside it."
    yield (
        "A shear section is the weakest plane between a fastener line and the first fastener of a member that shears "
        "it, and at an end joint from the bearing. Horizontal means along the chord. The weakest straight cut at any "
        "other angle is rated too, where it is 1% below those. Planes are chosen under the design vehicle."
    )
    if any(layout.patches or layout.readings for layout in layouts):
        yield (
            "Corrosion thins the original plate, and where two areas overlap the thinner counts. A Whitmore section "
            "takes the thickness of the thinnest parallel line between the last row and the next member."
        )
    if any(layout.readings for layout in layouts):
        yield (
            "Between thickness readings, the plate is as thin as the thinnest of those around. That holds for "
            f"{CARRIED:g} in past the outermost, and the plate is then as built, less any patch."
        )
