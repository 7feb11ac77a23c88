"""Seeded joints that use every feature: each line multiplies out, and each value is its cell's."""

import random

import pytest
from support.joints import random_joint, with_load_paths
from support.reports import assert_sound, composed, multiply_out

from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate
from panelpoint_xl import recalculate
from panelpoint_xl.report.drawings.gusset import sketch
from panelpoint_xl.report.gusset.pages import JointPages
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kinds.gusset.values import joint_inputs
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render


def seeded(seed):
    rng, method = random.Random(seed), [*METHODS][seed % len(METHODS)]
    joint, design, vehicles = random_joint(rng)
    if seed % 3:
        joint, design, vehicles = with_load_paths(rng, joint, design, vehicles, method)
    return joint, method, design, vehicles


@pytest.mark.parametrize("seed", [pytest.param(seed, marks=[pytest.mark.proof] * (seed > 2)) for seed in range(12)])
def test_every_line_multiplies_out(seed):
    pages = JointPages(rate(*seeded(seed)))
    report, _ = composed(*pages.governing(), *pages.checks(), *pages.working())
    assert multiply_out(report) > 100
    assert all(sketch(check).as_data()["marks"] for check in pages.rating.checks[::3])


@pytest.mark.proof
def test_every_value_is_its_cells():
    blank = render(find_template("gusset_mbe").describe(Fill.BLANK))
    for seed in (2, 4, 7):
        assert_sound(recalculate(blank, joint_inputs(*seeded(seed))))
