"""Seeded random joints that use every feature of the rating routine."""

from dataclasses import replace

from panelpoint.gusset.fasteners import BoltShear
from panelpoint.gusset.joint import (
    Block,
    ChordSplice,
    Envelope,
    Fasteners,
    Joint,
    LiveLoad,
    Member,
    PartialPlane,
    Plate,
    Section,
    Strut,
)
from panelpoint.gusset.slip import Slip


def random_member(rng, name):
    diameter, width, dc = rng.choice([0.75, 0.875, 1, 1.125, 1.25]), rng.uniform(15, 50), rng.uniform(-250, 250)
    return Member(
        name,
        rng.uniform(0, 360),
        dc,
        rng.uniform(-0.05, 0.2) * dc,
        Fasteners(
            rng.randint(15, 60),
            diameter,
            rng.uniform(2, 5),
            rng.uniform(10, 60),
            rng.randint(2, 6),
            rng.uniform(0.9, 2.5),
            rng.choice([1, 1, 2]),
            rng.choice([0, 0.3]),
        ),
        width,
        rng.randint(2, 6),
        tuple(
            Block(rng.uniform(15, 60), rng.randint(3, 9) - 0.5, rng.uniform(8, 30), rng.randint(1, 5))
            for _ in range(rng.randint(1, 3))
        ),
        Strut(*(rng.uniform(0, 16) for _ in range(3)), rng.choice([None, 9]), rng.choice([None, 0.8])),
        rng.choice([None, PartialPlane(rng.uniform(20, 50), rng.uniform(0, 60))]),
        rng.choice([1, 1, 0.6]),
        rng.choice([None, 0.7]),
    )


def random_joint(rng, sound=False):
    """A joint, its design load, and some other vehicles."""
    members = tuple(random_member(rng, f"M{n}") for n in range(rng.randint(2, 8)))

    def side():
        return tuple(member.name for member in rng.sample(members, rng.randint(1, len(members))))

    sections = tuple(
        Section(
            f"S{n}", rng.uniform(0, 180), side(), rng.uniform(50, 100), rng.randint(5, 20), 1, rng.choice([None, 60])
        )
        for n in range(rng.randint(0, 4))
    )
    splice = ChordSplice(rng.uniform(0, 360), side(), 36, 58, 90, 900, 6, 75, 760, 0.5, rng.choice([3, 12]), 28)
    joint = Joint(
        members,
        ((Plate(rng.uniform(0.4, 0.9), rng.choice([30, 36, 50]), 65),),),
        rng.randint(2, 3),
        rng.choice(["Rivet after 1936", "A325 bolt"]),
        fastener_phi_F=rng.uniform(20, 40),
        bolt_shear=rng.choice(list(BoltShear)),
        sections=sections,
        splice=None if sound else rng.choice([None, splice]),
        condition=rng.choice(["Good", "Fair", "Poor"]),
        punched_holes=rng.random() < 0.5,
    )

    def ply(thickness, F_y, whole=True):
        left = {plane: thickness * rng.uniform(0.6, 1) for plane in joint.planes if rng.random() < 0.4}
        return Plate(thickness, F_y, 65, left, whole)

    def load(name, factor=None):
        forces = {
            m.name: Envelope(rng.choice([0, 1]) * rng.uniform(1, 150), -rng.choice([0, 1]) * rng.uniform(1, 150))
            for m in members
        }
        forces |= {members[0].name: Envelope(60, -40)}
        forces |= {cut.name: Envelope(70, -90) for cut in joint.cuts if not sound and rng.random() < 0.3}
        return LiveLoad(name, rng.uniform(20, 60), forces, factor)

    if not sound:
        shingle, repair = ply(0.375, 50, whole=False), ply(0.25, 36)
        first, second = rng.choice(
            [((), ()), ((shingle,), (shingle,)), ((shingle,), (repair,)), ((repair, shingle), ())]
        )
        joint = replace(
            joint, gussets=((ply(rng.uniform(0.4, 0.9), 36), *first), (ply(rng.uniform(0.4, 0.9), 33), *second))
        )
    return (
        joint,
        load("Other"),
        [load(name, rng.uniform(1.1, 1.5)) for name in ("Type 3", "Crane")[: rng.randint(0, 2)]],
    )


def with_load_paths(rng, joint, design, vehicles, method):
    """The same, with a continuous or a milled chord, a floor beam, a bearing, a shared block and the like."""
    first, second, *web = (replace(m, share=1, fastener_share=None) for m in joint.members)
    if not web:
        return joint, design, vehicles
    share = rng.choice([0, 0.5, 0.7])
    first = replace(first, share=share, dc=-abs(first.dc), dw=-abs(first.dw))
    second = replace(second, share=share, dc=-abs(second.dc), dw=0, angle=(first.angle + rng.uniform(170, 190)) % 360)
    web[0] = replace(web[0], fasteners=replace(web[0].fasteners, missing=rng.choice([0, 3, 12])))
    web[-1] = replace(web[-1], bearing=rng.random() < 0.5)
    block = Section("Pair", web[0].angle, tuple(m.name for m in web[:2]), 70, 15, 1, tension_length=30, tension_holes=4)
    slips = method == "MBE" and "bolt" in joint.fastener_type
    joint = replace(
        joint,
        members=(first, second, *web),
        sections=(*joint.sections, block),
        splice=joint.splice and replace(joint.splice, net_area=85, net_eccentricity=rng.choice([None, 8])),
        milled=True if share == 0.7 else None,
        floor_beam=rng.choice([None, web[0].name, web[0].name]),
        slip=Slip(rng.choice([0.33, 0.5]), P_t=rng.choice([None, 20])) if slips else None,
    )

    def loaded(load):
        typed = {"chord": Envelope(80, -55)} if rng.random() < 0.3 else {}
        return replace(load, forces={**load.forces, **typed}, joint_live=rng.choice([None, 30]))

    return joint, loaded(design), [replace(loaded(load), permit=load.name == "Crane", impact=0.3) for load in vehicles]
