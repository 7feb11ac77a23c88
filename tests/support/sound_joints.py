"""Joints with nothing wrong in them, to prove that the rules raise no false alarm.

The forces are a real truss's. Each plate is drawn around rivets that suit those forces, and its lengths are then
measured from the drawing, as a rater would type them: without the search's sloping trials.
"""

import math
import random
from dataclasses import replace
from functools import cache
from itertools import pairwise

from shapely import MultiPoint

from panelpoint import truss
from panelpoint.bridge.moving import envelope
from panelpoint.gusset import demand
from panelpoint.gusset.joint import Envelope, LiveLoad, Plate
from panelpoint.gusset.layout.model import Connection, Layout, Pattern, Role
from panelpoint.gusset.layout.rating import Loading, to_joint
from panelpoint.gusset.layout.survey import measure

VEHICLES = {"HL-93": 36, "Type 3": 25, "EV3": 43}


def _pratt(panels, length, heights):
    nodes = {f"L{i}": (i * length, 0) for i in range(panels + 1)}
    nodes |= {f"U{i}": (i * length, heights(i)) for i in range(1, panels)}
    bars = [(f"L{i}", f"L{i + 1}") for i in range(panels)] + [(f"U{i}", f"U{i + 1}") for i in range(1, panels - 1)]
    bars += [(f"U{i}", f"L{i}") for i in range(1, panels)] + [("L0", "U1"), (f"U{panels - 1}", f"L{panels}")]
    return (
        nodes,
        bars,
        [(f"U{i}", f"L{i + 1}") if i < panels / 2 else (f"L{i}", f"U{i + 1}") for i in range(1, panels - 1)],
    )


def _trusses():
    nodes, bars, diagonals = _pratt(8, 20, lambda i: 26)
    yield "Pratt", nodes, bars + diagonals, ()
    nodes, bars, diagonals = _pratt(10, 28, lambda i: 48 - 1.2 * (i - 5) ** 2)
    yield "Parker", nodes, bars + diagonals, ()
    nodes, bars, _ = _pratt(14, 30, lambda i: 36)
    zigzag = [(f"U{i}", f"L{i + 1}") if i % 2 else (f"L{i}", f"U{i + 1}") for i in range(1, 13)]
    yield "continuous Warren", nodes, bars + zigzag, ("L8",)

    nodes, bars, _ = _pratt(6, 22, lambda i: 44)
    middles = {1: 2, 2: 3, 4: 3, 5: 4}
    nodes |= {f"M{i}": (i * 22, 22) for i in middles}
    bars = [bar for bar in bars if bar not in [(f"U{i}", f"L{i}") for i in middles]]
    bars += [(f"M{i}", f"{level}{n}") for i, to in middles.items() for n in (i, to) for level in "UL"]
    yield "K", nodes, bars, ()

    nodes = {f"L{i}": (i * 18, 0) for i in range(9)} | {f"U{i}": (i * 18, 40) for i in (2, 4, 6)}
    nodes |= {f"M{i}": (i * 18, 20) for i in (1, 3, 5, 7)}
    runs = ("L0 L1 L2 L3 L4 L5 L6 L7 L8", "L0 M1 U2 U4 U6 M7 L8", "U2 M3 L4 M5 U6", "L1 M1 L2 M3 L3", "L7 M7 L6 M5 L5")
    bars = [bar for run in runs for bar in pairwise(run.split())] + [(f"U{i}", f"L{i}") for i in (2, 4, 6)]
    yield "Baltimore", nodes, bars, ()


def _forces(nodes, bars, piers):
    deck = [name for name in nodes if name.startswith("L")]
    supports = [truss.Support(deck[0], "pin"), *(truss.Support(name, "roller") for name in (*piers, deck[-1]))]
    members = [truss.Member(a + b, a, b, 20) for a, b in bars]
    structure = truss.Structure([truss.Node(name, *at) for name, at in nodes.items()], members, supports)
    lines = dict(zip(nodes, truss.influence(structure, list(nodes)).forces.round(9).tolist(), strict=True))
    panel = nodes["L1"][0]
    weights = {name: 4 + 2.4 * panel * (name in deck) for name in nodes}
    for number, bar in enumerate(bars):
        line = [nodes[name][0] for name in deck], [lines[name][number] for name in deck]
        live = {name: [1.5 * envelope(*line, name, sense) for sense in ("max", "min")] for name in VEHICLES}
        yield bar, sum(weights[name] * lines[name][number] for name in nodes), live


def _connections(ends, diameter, rng):
    """Each group moves out along its member until it clears those before it."""
    placed = []
    for name, angle, force, is_chord in sorted(ends, key=lambda end: not end[3]):
        lines = rng.choice([2, 4, 4, 6] if force < 250 else [4, 6])
        rows, gage = max(3, math.ceil(force / (14 * lines))), rng.choice([3.5, 4.5] if lines > 2 else [5.5, 8])
        role = Role.CHORD if is_chord else Role.VERTICAL if angle % 180 == 90 else Role.DIAGONAL
        pitch, taken = rng.choice([3, 3.5, 4]), [MultiPoint([hole.at for hole in c.holes]).convex_hull for c in placed]
        for distance in range(2, 200):
            trial = Connection(name, angle, role, diameter, Pattern(lines, gage, rows, pitch, distance))
            if all(MultiPoint([hole.at for hole in trial.holes]).convex_hull.distance(t) > 3.5 for t in taken):
                placed.append(trial)
                break
    return placed


def _joint(node, meeting, is_continuous, rng):
    level = [bar for bar, angle, _, _ in meeting if abs(math.sin(math.radians(angle))) < 0.4]
    ends = [(bar, angle, abs(dead) + max(map(abs, live["HL-93"])), bar in level) for bar, angle, dead, live in meeting]
    members = _connections(ends, rng.choice([0.75, 0.875, 1]), rng)
    hull = MultiPoint([hole.at for member in members for hole in member.holes]).convex_hull
    outline = hull.buffer(rng.choice([1.75, 2.5]), join_style="mitre", mitre_limit=2).simplify(0.2).exterior.coords[:-1]
    plate = Plate(rng.choice([0.5, 0.625, 0.75]), *rng.choice([(30, 60), (33, 66), (36, 58), (50, 65)]))
    survey = measure(Layout(tuple(outline), tuple(members), ((plate,),)))
    share = rng.choice([1, 0.6]) if len(level) == 2 else 1
    loads = {bar: Loading(0.88 * dead, 0.12 * dead, share if bar in level else 1) for bar, _, dead, _ in meeting}
    joint_load = sum(dead * math.sin(math.radians(angle)) for _, angle, dead, _ in meeting)
    joint = drawn = to_joint(
        survey, loads, 2, "Rivet after 1936", continuous_truss=is_continuous, joint_load=joint_load
    )
    gages = {found.name: rng.choice([None, found.gage]) for found in survey.members}
    joint = replace(
        joint,
        members=tuple(
            replace(member, drawn=False, gage=gages[member.name], blocks=member.blocks[:3]) for member in joint.members
        ),
        sections=tuple(replace(own, drawn=False) for own in joint.sections if ", trial " not in own.name),
    )
    assert demand.imbalance(joint) < 0.01, node
    design, *others = (
        LiveLoad(
            name, tons, {bar: Envelope(*live[name]) for bar, _, _, live in meeting}, None if name == "HL-93" else 1.3
        )
        for name, tons in VEHICLES.items()
    )
    return (joint, design, others), (survey, drawn, design, others)


def sound_joints(seed):
    """By name, as in "Pratt U1": the joint, its design load and two other vehicles."""
    return {name: typed for name, (typed, _) in _joints(seed).items()}


def drawn_joints(seed):
    """The same as they were drawn, each after its survey."""
    return {name: drawn for name, (_, drawn) in _joints(seed).items()}


@cache
def _joints(seed):
    rng, joints = random.Random(seed), {}
    for kind, nodes, bars, piers in _trusses():
        forces = list(_forces(nodes, bars, piers))
        for node, (x, y) in nodes.items():
            if x > max(at[0] for at in nodes.values()) / 2 and not piers:
                continue
            meeting = []
            for bar, dead, live in (found for found in forces if node in found[0]):
                far_x, far_y = nodes[bar[bar[0] == node]]
                meeting.append(
                    ("".join(bar), round(math.degrees(math.atan2(far_y - y, far_x - x)) % 360, 6), dead, live)
                )
            joints[f"{kind} {node}"] = _joint(node, meeting, bool(piers), rng)
    return joints
