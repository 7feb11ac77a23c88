"""Seeded random layouts, and the same layout turned or mirrored."""

import math
from dataclasses import replace
from functools import cache

import shapely

from panelpoint.gusset.joint import Envelope, LiveLoad, Plate
from panelpoint.gusset.layout.model import Axis, Connection, Layout, Patch, Pattern, Reading, Role
from panelpoint.gusset.layout.rating import Loading, bare_joint
from panelpoint.gusset.layout.survey import measure
from panelpoint_xl.templates.kinds.gusset_layout import layout_book
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render


@cache
def blank_workbook():
    return render(layout_book(Fill.BLANK))


def random_pattern(rng, distance):
    lines, rows, pitch = rng.randint(1, 5), rng.randint(3, 6), rng.uniform(3, 5)
    gages = [rng.uniform(2.5, 4) + 6 * (rng.random() < 0.15) for _ in range(lines - 1)]
    return Pattern(
        lines, gages, rows, pitch, distance, rng.choice([0, 0, pitch / 2]), rng.choice([0, rng.uniform(-1, 1)])
    )


def hull(members):
    return shapely.MultiPoint([hole.at for member in members for hole in member.holes]).convex_hull


def random_layout(rng, patches=3):
    """A chord that may kink or end, with up to four web members, each set back until it is clear of the rest."""
    wanted = [(0, Role.CHORD), (180 + rng.choice([0, rng.uniform(-12, 12)]), Role.CHORD)][: rng.choice([1, 2, 2, 2])]
    webs = [(rng.uniform(38, 58), Role.DIAGONAL), (90, Role.VERTICAL), (rng.uniform(122, 142), Role.DIAGONAL)]
    wanted += rng.sample(webs, rng.randint(1, 3)) + [(rng.uniform(220, 240), Role.DIAGONAL)] * (rng.random() < 0.2)
    members = []
    for n, (angle, role) in enumerate(wanted, 1):
        member = Connection(f"M{n}", angle, role, rng.choice([0.75, 0.875, 1]), random_pattern(rng, rng.uniform(3, 5)))
        while any(hull([member]).distance(hull([other])) < 3 for other in members):
            member = replace(member, pattern=replace(member.pattern, distance=member.pattern.distance + 1.3))
        members.append(member)
    corners = [hole.at for member in members for hole in member.holes]
    cloud = [(x + dx, y + dy) for x, y in [*corners, (0, 0)] for dx in (-1.7, 1.7) for dy in (-1.9, 1.9)]
    outline = tuple(shapely.MultiPoint(cloud).convex_hull.exterior.coords[:-1])
    layers = (Plate(0.25, 50, 65),) * (rng.random() < 0.3)
    gussets = ((Plate(0.5, 36, 58), *layers), (Plate(rng.choice([0.5, 0.625]), 33, 66),))
    layout = Layout(outline, tuple(members), gussets)
    return replace(layout, patches=tuple(random_patch(rng, layout) for _ in range(patches)))


def random_patch(rng, layout):
    """Most follow a fastener line or row, which thins one plane of a block more than the other."""
    member = rng.choice(layout.members)
    (x, y), way = rng.choice(member.holes).at, Axis.at(member.angle + rng.choice([0, 90, rng.uniform(0, 180)]))
    dx, dy = way.point(rng.uniform(3, 20), 0)
    left, gusset = rng.uniform(0.2, 0.5), rng.choice([None, 0, 1])
    return Patch.strip((x - dx, y - dy), (x + dx, y + dy), rng.uniform(1, 6), left, gusset)


def random_band(rng, layout):
    """A strip of rust a little way from a member's fasteners: about along the member, across it, or at any angle."""
    member = rng.choice(layout.members)
    along, across = zip(*(member.axis.local(hole.at) for hole in member.holes), strict=True)
    clear, middle = rng.uniform(0.5, 5), rng.uniform(min(along), max(along))
    beside, behind = (middle, rng.choice([max(across) + clear, min(across) - clear])), (min(along) - clear, 0)
    anywhere = rng.choice([beside, behind]), rng.uniform(0, 180)
    center, turn = rng.choice([(beside, 0), (beside, rng.uniform(-12, 12)), (behind, 90), anywhere])
    (x, y), (dx, dy) = member.axis.point(*center), Axis.at(member.angle + turn).point(rng.uniform(8, 45), 0)
    left, gusset = rng.uniform(0.3, 0.9) * layout.gussets[0][0].thickness, rng.choice([None, 0])
    band = Patch.strip((x - dx, y - dy), (x + dx, y + dy), rng.uniform(0.5, 4), left, gusset)
    on_plate = shapely.Polygon(band.outline).intersection(shapely.Polygon(layout.outline)).area > 1
    return band if on_plate else random_band(rng, layout)


def random_readings(rng, layout):
    """A rough grid beside one member's fasteners, as an inspector would take it."""
    (x, y), plate, step = rng.choice(layout.holes).at, shapely.Polygon(layout.outline), rng.uniform(2, 5)
    grid = [
        (x + step * i + rng.gauss(0, 0.3), y + step * j + rng.gauss(0, 0.3)) for i in range(-4, 5) for j in range(-2, 3)
    ]
    shares, gusset = (0.4, 0.7, 0.9, 1, 1, 1), rng.choice([None, 0])
    on_plate = [at for at in grid if shapely.contains_xy(plate, *at)]
    return tuple(Reading(at, rng.choice(shares) * layout.gussets[0][0].thickness, gusset) for at in on_plate)


def moved(layout, angle=0, mirrored=False):
    """Mirrored about the x axis and then turned, with every hole listed by its coordinates."""
    axis, flip = Axis.at(angle), -1 if mirrored else 1

    def places(points):
        return tuple(axis.point(x, flip * y) for x, y in points)

    members = tuple(
        replace(m, angle=math.fmod(flip * m.angle + angle, 360), pattern=None, listed=places(h.at for h in m.holes))
        for m in layout.members
    )
    patches = tuple(replace(patch, outline=places(patch.outline)) for patch in layout.patches)
    return replace(layout, outline=places(layout.outline), members=members, patches=patches)


def loaded(layout):
    """The joint, and a live load that takes each member into both tension and compression."""
    loads = {member.name: Loading(12 - 7 * n, 1) for n, member in enumerate(layout.members)}
    live = LiveLoad("Other", 36, {name: Envelope(50 + 3 * n, -45 - 4 * n) for n, name in enumerate(loads)})
    return bare_joint(measure(layout), loads, 2, "Rivet after 1936"), live
