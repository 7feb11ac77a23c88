"""The searches against a brute-force sweep, on seeded layouts with random corrosion.

The product may be no more than 2% above the weakest plane that the sweep finds. It is seldom far below, either.
"""

import math
import random
from collections import namedtuple
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely
from support import tiered
from support.layouts import loaded, random_band, random_layout, random_readings
from support.sweeps import Swept, unit

from panelpoint.gusset.joint import Envelope, LiveLoad
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint.gusset.layout.model import Role
from panelpoint.gusset.layout.rating import Loading, to_joint, with_weakest
from panelpoint.gusset.layout.survey import measure
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate
from panelpoint.gusset.resistance import block_shear

ABOVE = 1.02
QUICK = 1
SEEDS = tiered(range(12), [QUICK], range(4))
Pull = namedtuple("Pull", "dc tension compression")
LRFR, MBE = METHODS["LRFR"], METHODS["MBE"]


@cache
def layout_of(seed):
    """Patches on the fastener lines, and bands beside them and at any angle. Every fourth is the FHWA joint,
    and every third has thickness readings too."""
    rng = random.Random(seed)
    layout = random_layout(rng, patches=2) if seed % 4 else FHWA_LAYOUT
    patches = (*layout.patches, *(random_band(rng, layout) for _ in range(4)))
    return replace(layout, patches=patches, readings=random_readings(rng, layout) if seed % 3 == 2 else ())


def plane_of(layout, cut, diameter):
    return np.array(
        [cut.length, cut.holes * (diameter + layout.net_allowance), *np.multiply(cut.thickness, cut.length)]
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_no_block_round_one_member_is_weaker(seed):
    layout, rng = layout_of(seed), random.Random(seed)
    swept, (joint, _) = Swept(layout), loaded(layout)
    for drawn, member in zip(layout.members, joint.members, strict=True):
        blocks = list(swept.blocks(rng, drawn))
        for method in (LRFR, MBE):
            least = min((swept.in_block_shear(method, *planes) for planes in blocks), default=math.inf)
            rated = min(block_shear(joint, method, member, n) for n in range(len(member.blocks)))
            assert rated <= ABOVE * least, (member.name, method)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_block_round_two_members_is_weaker(seed):
    layout, rng = layout_of(seed), random.Random(seed)
    swept, members, method = Swept(layout), {m.name: m for m in layout.members}, (LRFR, MBE)[seed % 2]
    paths = measure(layout).shared_blocks(method)
    for path in rng.sample(paths, 2):
        blocks = swept.shared_blocks(rng, *map(members.get, path.members), path.angle)
        least = min((swept.in_block_shear(method, *planes) for planes in blocks), default=math.inf)
        rated = swept.in_block_shear(method, *(plane_of(layout, c, path.diameter) for c in (path.gross, path.net)))
        assert rated <= ABOVE * least, path.members


@pytest.mark.parametrize("seed", SEEDS)
def test_no_corroded_partial_shear_plane_is_weaker(seed):
    layout, rng = layout_of(seed), random.Random(seed)
    swept, sound = Swept(layout), [plate.thickness for plate, *_ in layout.gussets]

    def resistance(plane, cosine):
        return swept.weakest_gusset(lambda ply, gross, _: MBE.partial_shear(ply.F_y, gross), plane) / cosine

    for member, found in zip(layout.members, measure(layout).members, strict=True):
        around = sorted((m for m in layout.members if m is not member), key=lambda m: (m.angle - member.angle) % 360)
        for path in found.partial_planes:
            beside, far = (around[0], around[-1])[:: 1 if around[0].name == path.beside else -1]
            between = (around[0].angle - around[-1].angle) % 360 < 180 and far is not beside
            on_line, *others = swept.partial_planes(rng, member, beside, far if between else None)
            corroded = [own for own in others if (own[0][2:] < 0.9999 * np.multiply(sound, own[0][0])).any()]
            least = min(resistance(*own) for own in (on_line, *corroded))
            rated = resistance(plane_of(layout, path.cut, 1), unit(path.angle)[0])
            assert rated <= ABOVE * least, (member.name, path.beside)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_straight_section_rates_lower(seed):
    layout, rng = layout_of(seed), random.Random(seed)
    swept, survey, method = Swept(layout), measure(layout), (LRFR, MBE)[seed % 2]
    pulls = {m.name: Pull(rng.uniform(-40, 40), rng.uniform(0, 90), -rng.uniform(0, 90)) for m in layout.members}

    def rating(angle, names, resistance):
        parts = [(unit(m.angle) @ unit(angle), pulls[m.name]) for m in layout.members if m.name in names]
        found = [math.inf]
        for sense in (1, -1):
            dead = sum(sense * c * pull.dc for c, pull in parts)
            if (live := sum(max(sense * c * pull.tension, sense * c * pull.compression) for c, pull in parts)) > 1e-6:
                reduction = method.dead_to_live(dead, live) if method.dead_to_live else None
                capacity = method.capacity.using(R=2 * resistance, R_DL=reduction)
                found.append((capacity - method.factored_dead(dead, 0)) / (method.inventory_factor * live))
        return min(found)

    chords = [m.name for m in layout.members if m.role is Role.CHORD]
    joined = [np.concatenate([swept.holes[name] for name in chords])] * (len(chords) == 2)
    held = [shapely.multipoints(holes).convex_hull for holes in (*swept.holes.values(), *joined)]
    hub = held[-1].centroid if joined else shapely.Point(0, 0)
    on_a_bearing = not joined and all(unit(m.angle)[0] > -0.1 for m in layout.members)
    least = math.inf
    for angle, plane, pieces in swept.sections(rng, shapely.union_all(held)):
        piece = max(pieces, key=hub.distance)
        names = {name for name, holes in swept.holes.items() if shapely.contains_xy(piece, *holes[0])}
        names = set(pulls) - names if not (joined or on_a_bearing) and 2 * len(names) > len(pulls) else names
        if names:
            least = min(least, rating(angle, names, swept.in_shear(method, plane)))

    live = LiveLoad("Other", 36, {name: Envelope(*pull[1:]) for name, pull in pulls.items()})
    joint = to_joint(survey, {name: Loading(pull.dc, 0) for name, pull in pulls.items()}, 2, "Rivet after 1936")
    # The sections along the fastener lines cut through members, and so would hide a weak search.
    for rated, kind in ((joint, "section Sloping"), (with_weakest(survey, joint, method, live), "section")):
        checks = [check for check in rate(rated, method, live).checks if check.location.startswith(kind) and check.live]
        found = min((check.rating(method.inventory_factor) for check in checks), default=math.inf)
        assert 0 < found <= ABOVE * least
