"""Seeded random trusses and frames, solved here and by Pynite."""

import math
import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from Pynite import FEModel3D
from support.trusses import countered

from panelpoint.truss import PINNED, LineLoad, MechanismError, Member, Node, NodeLoad, Structure, Support, solve

PLACES = (0.0, 0.3, 0.5, 1.0)


def random_structure(seed, frame):
    """A jittered strip of triangles, with some extra diagonals and supports to make it indeterminate."""
    rng = random.Random(seed)
    count = rng.randint(5, 12)
    nodes = [Node(f"N{i}", 5 * i + rng.uniform(-2, 2), 8 * (i % 2) + rng.uniform(-2, 2)) for i in range(count)]
    pairs = [(i, i + step) for step in (1, 2, 3) for i in range(count - step) if step < 3 or rng.random() < 0.3]
    members = []
    for i, j in pairs:
        ends = rng.sample([f"N{i}", f"N{j}"], 2)
        bending = {}
        if frame and rng.random() < 0.8:
            bending = {"inertia": rng.uniform(0.5, 9)}
            bending |= {end: PINNED for end in ("start_spring", "end_spring") if rng.random() < 0.25}
        members.append(Member(f"M{i}_{j}", *ends, rng.uniform(1, 9), rng.uniform(1e4, 3e4), **bending))
    supports = [Support("N0", "fixed" if frame else "pin"), Support(f"N{count - 1}", rng.choice(["pin", "roller"]))]
    if rng.random() < 0.5:
        supports.append(Support("N2", rng.choice(["roller", "wall roller"])))
    loads = [NodeLoad(node.name, rng.uniform(-9, 9), rng.uniform(-9, 9)) for node in nodes]
    if frame:
        loads += [LineLoad(m.name, rng.uniform(-1, 1), rng.uniform(-1, 1)) for m in members if m.inertia]
        loads += [NodeLoad(m.start, moment=rng.uniform(-9, 9)) for m in members if rigid(m, "start")]
    return Structure(nodes, members, supports), loads


def rigid(member, end):
    return member.inertia is not None and getattr(member, f"{end}_spring") is None


def pynite(structure, loads):
    model = pynite_model(structure, loads)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def pynite_model(structure, loads):
    model = FEModel3D()
    turning = {getattr(m, end) for m in structure.members for end in ("start", "end") if rigid(m, end)}
    holds = {support.node: support.restraint.holds for support in structure.supports}
    for node in structure.nodes:
        x, y, rotation = holds.get(node.name, (False, False, False))
        model.add_node(node.name, node.x, node.y, 0)
        model.def_support(node.name, x, y, True, True, True, rotation or node.name not in turning)
    for m in structure.members:
        model.add_material(m.name, m.modulus, m.modulus / 2.6, 0.3, 0)
        model.add_section(m.name, m.area, m.inertia or 1, m.inertia or 1, 1)
        model.add_member(m.name, m.start, m.end, m.name, m.name, tension_only=m.tension_only)
        model.def_releases(m.name, Rzi=not rigid(m, "start"), Rzj=not rigid(m, "end"))
    for load in loads:
        if isinstance(load, NodeLoad):
            for direction, value in (("FX", load.fx), ("FY", load.fy), ("MZ", load.moment)):
                model.add_node_load(load.node, direction, value)
        else:
            model.add_member_dist_load(load.member, "FX", load.wx, load.wx)
            model.add_member_dist_load(load.member, "FY", load.wy, load.wy)
    return model


@pytest.mark.parametrize("frame", [False, True], ids=["truss", "frame"])
@pytest.mark.parametrize("seed", range(8))
def test_forces_reactions_and_deflections_match(seed, frame):
    structure, loads = random_structure(seed, frame)
    ours, theirs = solve(structure, [loads]), pynite(structure, loads)
    for node in structure.nodes:
        other = theirs.nodes[node.name]
        expected = [part["Combo 1"] for part in (other.DX, other.DY, other.RZ)]
        assert ours.displacement(node.name)[0] == pytest.approx(expected, rel=1e-7, abs=1e-11)
    for support in structure.supports:
        other = theirs.nodes[support.node]
        expected = [part["Combo 1"] for part in (other.RxnFX, other.RxnFY, other.RxnMZ)]
        assert ours.reaction(support.node)[0] == pytest.approx(expected, abs=1e-7)
    for member, length in zip(structure.members, structure.lengths, strict=True):
        other = theirs.members[member.name]
        expected = [-other.axial(at * other.L()) for at in PLACES]  # Pynite takes compression as positive
        assert other.L() == pytest.approx(length)
        assert ours.axial(member.name, PLACES)[0] == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize("seed", range(8))
def test_moments_shears_and_deflections_along_beams_match(seed):
    structure, loads = random_structure(seed, frame=True)
    ours, theirs = solve(structure, [loads]), pynite(structure, loads)
    for member in (member for member in structure.members if member.inertia):
        other = theirs.members[member.name]
        axes = other.T()[:3, :3]
        side = math.copysign(1, axes[2, 2])  # Pynite keeps its local y upwards, whichever way a member runs
        places = [at * other.L() for at in PLACES]
        moments = [-side * other.moment("Mz", x) for x in places]
        assert ours.moment(member.name, PLACES)[0] == pytest.approx(moments, abs=1e-7)
        assert ours.shear(member.name, PLACES)[0] == pytest.approx([side * other.shear("Fy", x) for x in places])
        extremes = sorted(-side * moment for moment in (other.min_moment("Mz"), other.max_moment("Mz")))
        assert np.ravel(ours.moment_range(member.name)) == pytest.approx(extremes, abs=1e-7)
        local = np.array([[other.deflection(axis, x) for axis in ("dx", "dy")] for x in places])
        assert ours.deflection(member.name, PLACES)[0] == pytest.approx(local @ axes[:2, :2], abs=1e-9)


def compared_forces(structure, model):
    return [-model.members[member.name].axial(0) for member in structure.members]


@pytest.mark.parametrize("seed", range(4))
def test_counters_match_its_tension_only_members(seed):
    rng = random.Random(seed)
    structure = countered(6 + seed, depths=(18, 18 + 2 * seed))
    loads = [NodeLoad(f"L{i}", rng.uniform(-2, 2), -rng.choice([5, 5, 60])) for i in range(1, 6 + seed)]
    ours, theirs = solve(structure, [loads]), pynite_model(structure, loads)
    theirs.analyze(check_stability=False, sparse=False)
    assert ours.slack.any() and ours.forces[0] == pytest.approx(compared_forces(structure, theirs), abs=1e-7)
    for node in structure.nodes:
        expected = [part["Combo 1"] for part in (theirs.nodes[node.name].DX, theirs.nodes[node.name].DY)]
        assert ours.displacement(node.name)[0, :2] == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize("seed", [pytest.param(n, marks=[pytest.mark.proof] * (n >= 4)) for n in range(40)])
def test_any_tension_only_members_give_the_one_state_that_fits(seed):
    """Of every choice of slack members, Pynite solves the one with none stretched and no other in compression."""
    taut, loads = random_structure(seed, frame=False)
    rods = random.Random(seed).sample([member.name for member in taut.members], 3)
    structure = replace(taut, members=[replace(m, tension_only=m.name in rods) for m in taut.members])
    points = {node.name: np.array([node.x, node.y]) for node in taut.nodes}
    for chosen in product((False, True), repeat=len(rods)):
        slack = [m for m in taut.members if m.name in rods and chosen[rods.index(m.name)]]
        rest = replace(taut, members=[m for m in taut.members if m not in slack])
        try:
            trial = solve(rest, [loads])
        except MechanismError:
            continue
        moves = [(trial.displacement(m.end) - trial.displacement(m.start))[0, :2] for m in slack]
        stretched = any(move @ (points[m.end] - points[m.start]) > 0 for m, move in zip(slack, moves, strict=True))
        if not stretched and all(trial.force(m.name)[0] >= 0 for m in rest.members if m.name in rods):
            ours = solve(structure, [loads])
            expected = compared_forces(rest, pynite(rest, loads))
            assert [ours.force(m.name)[0] for m in rest.members] == pytest.approx(expected, rel=1e-7, abs=1e-7)
            assert all(ours.force(m.name)[0] == 0 for m in slack)
            return
    with pytest.raises(MechanismError, match="tension-only"):
        solve(structure, [loads])
