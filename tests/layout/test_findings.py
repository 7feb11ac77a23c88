"""A slip in a drawing is questioned, and a sound drawing is not."""

import random
from dataclasses import replace

import pytest
from support import WORKBOOKS
from support.layouts import blank_workbook
from support.slips import MOST_SILENT, assert_cells_agree, sweep
from support.sound_joints import drawn_joints

from panelpoint.findings import NOTE
from panelpoint.gusset.layout.assessment import assess
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint.gusset.layout.model import Patch, Reading
from panelpoint.gusset.layout.questions import drawing_findings
from panelpoint.gusset.layout.rating import with_weakest
from panelpoint.gusset.layout.survey import measure
from panelpoint_xl import recalculate
from panelpoint_xl.templates.kinds.gusset_layout.values import layout_inputs

BOOK = WORKBOOKS / "gusset_layout.xlsx"


def margins(drawn):
    """The least rating of each kind at each place. Which two members' block is rated is the search's choice."""
    found = {}
    for vehicle in (drawn.rating.inventory, *drawn.rating.vehicles):
        for check in (check for check in vehicle.checks if check.live and check.location != "section Sloping"):
            state = "fasteners" if check.limit_state in ("bearing", "fastener shear") else check.limit_state
            key = vehicle.vehicle, "block" if check.location.startswith("block") else check.location, state
            found[key] = min(found.get(key, float("inf")), check.rating(vehicle.live_factor))
    return found


def repatterned(number, **changes):
    members = list(FHWA_LAYOUT.members)
    members[number - 1] = replace(members[number - 1], pattern=replace(members[number - 1].pattern, **changes))
    return replace(FHWA_LAYOUT, members=tuple(members))


@pytest.mark.parametrize(
    ("layout", "code"),
    [
        (repatterned(5, distance=2.75 / 12), "pattern-shifted/member 5"),
        (repatterned(3, distance=0), "patterns-overlap/member 3"),
        (repatterned(5, rows=3, pitches=4.75), "far-edge/member 5"),
        (replace(FHWA_LAYOUT, outline=((47.375, -157.5), *FHWA_LAYOUT.outline[1:])), "far-corner/corner 1"),
        (replace(FHWA_LAYOUT, patches=(Patch.strip((0, 1.4), (4, 1.4), 2, 0.5),)), "in-feet/patch 1"),
        (replace(FHWA_LAYOUT, readings=(Reading((1, 1.4), 0.5), Reading((3, 1.4), 0.5))), "in-feet/reading 1"),
    ],
)
def test_a_slip_in_the_drawing_is_doubted(layout, code):
    assert code in [found.code for found in drawing_findings(measure(layout)) if found.level is not NOTE]


@pytest.mark.parametrize(("end", "remarked"), [((48, 16.75), False), ((48, 1.675), True), ((24, 48.75), False)])
def test_a_band_that_follows_no_member_is_remarked_on(end, remarked):
    found = drawing_findings(measure(replace(FHWA_LAYOUT, patches=(Patch.strip((0, 16.75), end, 2, 0.5),))))
    assert ("patch-askew/patch 1" in [own.code for own in found]) == remarked


def test_the_cell_of_a_doubted_pattern_is_given():
    result = recalculate(BOOK, {"member_5_distance": 0.275})
    assert_cells_agree(result)
    assert result.verdict.startswith(f"CHECK INPUT: see {result.document.named_area('member_5_distance').first}")


@pytest.mark.parametrize(
    ("seed", "method", "step"), [(0, "LRFR", 7), pytest.param(1, "MBE", 2, marks=pytest.mark.proof)]
)
def test_a_sound_joint_raises_no_alarm(seed, method, step):
    for name, (survey, joint, design, others) in [*drawn_joints(seed).items()][::step]:
        drawn = assess(survey, with_weakest(survey, joint, method, design), method, design, others)
        assert [own.code for own in drawn.findings if own.level is not NOTE and own.rule != "no-splice"] == [], name


@pytest.mark.proof
def test_few_slips_in_the_example_go_unremarked():
    swept = sweep(recalculate(BOOK), margins)
    assert swept.tried > 300 and swept.rate <= MOST_SILENT, swept.silent


@pytest.mark.long
def test_few_slips_in_other_drawings_go_unremarked():
    joints, swept = drawn_joints(0), []
    for name in random.Random(14).sample(sorted(joints), 4):
        survey, joint, design, others = joints[name]
        result = recalculate(blank_workbook(), layout_inputs(survey.layout, joint, "LRFR", design, others))
        swept.append(sweep(result, margins, most=100))
    silent = [slip for own in swept for slip in own.silent]
    assert len(silent) <= MOST_SILENT * sum(own.tried for own in swept), silent
