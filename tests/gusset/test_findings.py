"""The engine questions a slip, and leaves a sound joint alone."""

from dataclasses import replace

import pytest
from support import tiered
from support.sound_joints import sound_joints

from panelpoint.findings import NOTE, accept, standing
from panelpoint.gusset.examples import FHWA_HL93, FHWA_HS20, FHWA_JOINT
from panelpoint.gusset.joint import Envelope, LiveLoad
from panelpoint.gusset.rating import rate


def codes(joint=FHWA_JOINT, design=FHWA_HL93, vehicles=(), method="LRFR"):
    return [finding.code for finding in rate(joint, method, design, vehicles).findings if finding.level is not NOTE]


def with_member(number, fasteners=None, **changes):
    members = list(FHWA_JOINT.members)
    own = members[number - 1]
    members[number - 1] = replace(own, fasteners=replace(own.fasteners, **fasteners or {}), **changes)
    return replace(FHWA_JOINT, members=tuple(members))


def with_forces(**forces):
    return replace(FHWA_HL93, forces={**FHWA_HL93.forces, **{name.lstrip("m"): f for name, f in forces.items()}})


def test_the_published_examples_raise_nothing():
    assert rate(FHWA_JOINT, "LRFR", FHWA_HL93).findings == rate(FHWA_JOINT, "LFR", FHWA_HS20).findings == ()


@pytest.mark.parametrize("seed", tiered(range(3), [0]))
def test_sound_joints_raise_no_false_alarm(seed):
    """Top chord, end, hip, hanger, kinked, reversal, K and Baltimore joints are among them."""
    joints = sound_joints(seed)
    assert len(joints) > 60
    assert {name: found for name, case in joints.items() if (found := codes(*case))} == {}


@pytest.mark.parametrize("number", range(1, 6))
def test_twice_the_rivets_that_fit_are_doubted(number):
    twice = 2 * FHWA_JOINT.members[number - 1].fasteners.count
    assert any(code.endswith(f"/member {number}") for code in codes(with_member(number, {"count": twice})))


def test_a_block_ten_times_too_long_is_doubted_whichever_it_is():
    block = FHWA_JOINT.members[4].blocks[0]
    long = replace(block, shear_length=10 * block.shear_length)
    assert codes(with_member(5, blocks=(long,))) == ["block-shear-length/member 5, block 1"]
    assert codes(with_member(5, blocks=(block, long))) == ["block-shear-length/member 5, block 2"]


def test_the_other_methods_vehicle_is_doubted():
    assert codes(design=FHWA_HS20) == ["design-vehicle"]


@pytest.mark.parametrize("typed", [Envelope(470, 0), Envelope(0, -235), Envelope(0, 0), Envelope(0, -4700)])
def test_a_concurrent_force_of_the_wrong_sign_or_size_is_doubted_for_any_vehicle(typed):
    slipped = with_forces(Horizontal=typed)
    assert codes(design=slipped) == ["concurrent-force/section Horizontal"]
    assert codes(vehicles=[replace(slipped, name="Crane", factor=1.3)]) == [
        "concurrent-force/Crane, section Horizontal"
    ]


def test_a_true_concurrent_force_is_not():
    assert codes(design=with_forces(Horizontal=Envelope(0, -400))) == []


def test_one_vehicles_force_out_of_step_with_the_design_vehicles_is_doubted():
    forces = {name: Envelope(f.tension / 2, f.compression / 2) for name, f in FHWA_HL93.forces.items()}
    assert codes(vehicles=[LiveLoad("Type 3", 25, forces, 1.3)]) == []
    slipped = LiveLoad("Type 3", 25, forces | {"5": Envelope(47.6, 0)}, 1.3)
    assert codes(vehicles=[slipped]) == ["vehicle-force/Type 3, member 5"]


def test_chords_listed_with_the_web_cancel_its_shear_and_are_doubted():
    both = replace(FHWA_JOINT.sections[1], members=("1", "2", "3", "4", "5"))
    assert codes(replace(FHWA_JOINT, sections=(both,))) == ["section-along/section Horizontal"]


def test_the_mbe_is_incomplete_without_its_splice_and_partial_planes():
    findings = rate(FHWA_JOINT, "MBE", FHWA_HL93).findings
    assert codes(method="MBE") == ["no-partial-plane/member 3", "no-partial-plane/member 4", "no-splice"]
    assert standing(findings) == "INCOMPLETE"


def test_a_finding_is_accepted_only_with_a_reason():
    findings = rate(with_member(2, share=0.5), "LRFR", FHWA_HL93).findings
    assert standing(findings) == standing(accept(findings, {"share/member 2": " ", "share/member 3": "Yes"}))
    assert standing(findings) == "CHECK INPUT"
    for code in ("Share/member 2 ", "share"):
        accepted = accept(findings, {code: "A knee brace takes half."})
        assert standing(accepted) == "OK" and str(accepted[0]).endswith("Accepted: A knee brace takes half.")
