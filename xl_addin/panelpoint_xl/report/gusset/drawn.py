"""What a report adds for joints whose lengths came from a drawing: how they were derived, and what was searched."""

from collections.abc import Iterator, Sequence

from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint.gusset.resistance import LimitState
from panelpoint_xl.templates.kinds.gusset_layout.notes import DERIVED
from panelpoint_xl.templates.kinds.gusset_layout.notes import NOT_SEARCHED as NOT_SEARCHED


def derivation(joints: Sequence[DrawnRating]) -> Iterator[str]:
    """The rules that bear on these joints."""
    layouts = [joint.survey.layout for joint in joints]
    ratings = [own for joint in joints for own in (joint.rating.operating, *joint.rating.vehicles)]
    checks = [check for rating in ratings for check in rating.checks]
    states = {check.limit_state for check in checks}
    applies = {
        "struts": LimitState.BUCKLING in states,
        "blocks": LimitState.BLOCK_SHEAR in states,
        "shared": LimitState.BLOCK_SHEAR in states,
        "partial": LimitState.PARTIAL_SHEAR in states,
        "corrosion": any(layout.patches or layout.readings for layout in layouts),
        "readings": any(layout.readings for layout in layouts),
    }
    return (text for key, text in DERIVED.items() if applies.get(key, True))
