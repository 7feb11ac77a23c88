"""What must hold for any layout."""

import random
from collections import defaultdict
from dataclasses import replace
from functools import cache

import pytest
from support.layouts import loaded, moved, random_layout, random_patch

from panelpoint.gusset.examples import FHWA_JOINT
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint.gusset.layout.model import Patch
from panelpoint.gusset.layout.rating import shortlists
from panelpoint.gusset.layout.survey import measure
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate
from panelpoint.gusset.resistance import block_shear

SEEDS = [pytest.param(seed, marks=[pytest.mark.proof] * (seed > 3)) for seed in range(12)]


@cache
def layout_of(seed):
    return random_layout(random.Random(seed)) if seed else FHWA_LAYOUT


def ratings(layout, methods=("LRFR", "MBE")):
    """Every check's rating. A section goes by its members, since its name and its sense depend on the view."""
    (joint, live), found = loaded(layout), defaultdict(list)
    sides = {section.location: section.members for section in joint.sections}
    for method in methods:
        for check in rate(joint, method, live).checks:
            state = "fasteners" if check.limit_state in ("bearing", "fastener shear") else str(check.limit_state)
            found[method, sides.get(check.location, check.location), state].append(check.rating(1.75))
    return {(*key, n): rating for key, some in found.items() for n, rating in enumerate(sorted(some))}


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_or_mirroring_a_joint_changes_no_rating(seed):
    layout, rng = layout_of(seed), random.Random(seed)
    expected = pytest.approx(ratings(layout), rel=1e-5)
    assert ratings(moved(layout, rng.uniform(0, 360))) == expected
    assert ratings(moved(layout, rng.choice([0, 90, rng.uniform(0, 360)]), mirrored=True)) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_more_corrosion_never_raises_a_rating(seed):
    rng = random.Random(seed)
    layout = replace(layout_of(seed), gussets=(layout_of(seed).gussets * 2)[:2], patches=())
    before = sound = ratings(layout, METHODS)
    for step in range(4):
        *old, last = (*layout.patches, random_patch(rng, layout)) if step % 2 == 0 else layout.patches
        layout = replace(layout, patches=(*old, replace(last, remaining=0.8 * last.remaining)))
        after = ratings(layout, METHODS)
        assert [key for key in before if after[key] > before[key] + 1e-6] == []
        before = after
    assert sum(before.values()) < sum(sound.values())


def test_thinning_a_tension_plane_across_the_switch_of_equations_never_raises_block_shear():
    """The chord's block has A_tn = 0.58 A_vn at 0.818 in, where the printed rule jumps up by 3%."""
    found = []
    for left in (0.875, 0.84, 0.82, 0.815, 0.8, 0.75):
        layout = replace(FHWA_LAYOUT, patches=(Patch.strip((2.75, -16), (2.75, 13.75), 0.1, left),))
        found.append(ratings(layout, ["LRFR"])["LRFR", "member 5", "block shear", 0])
    assert found == sorted(found, reverse=True) and found[-1] < found[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_three_blocks_kept_hold_the_weakest_by_every_method(seed):
    layout = layout_of(seed)
    survey, (joint, _) = measure(layout), loaded(layout)
    for member, found, kept in zip(joint.members, survey.members, shortlists(survey, "VDOT", 3), strict=True):
        for method in METHODS.values():
            every = {path.name: block_shear(joint, method, member, n) for n, path in enumerate(found.blocks)}
            assert len(every) == len(found.blocks) and len(kept.paths) == 3
            assert min(every[path.name] for path in kept.paths) == pytest.approx(min(every.values()), rel=1e-8)


def test_a_patch_over_the_whole_plate_is_a_thinner_plate():
    steel = FHWA_JOINT.gussets[0][0]
    thinner = replace(FHWA_LAYOUT, gussets=((replace(steel, thickness=0.5),),))
    corroded = replace(FHWA_LAYOUT, patches=(Patch.strip((-60, 20), (60, 20), 100, 0.5),))
    found, expected = ratings(corroded, ["MBE"]), ratings(thinner, ["MBE"])
    beside = "MBE", "member 3", "partial shear", 0  # it leaves its fastener line only for steel that has lost section
    assert 0.95 < found.pop(beside) / expected.pop(beside) < 1
    assert found == pytest.approx(expected)
