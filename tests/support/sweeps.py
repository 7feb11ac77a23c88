"""A brute-force sweep of the planes of a layout, which shares no code with the product's searches.

It draws each plane as a shapely line, reads the thickness at points along it, and calls the method's own equations.
Only the map between thickness readings is the product's.
"""

import math
from dataclasses import replace
from itertools import pairwise, product

import numpy as np
import shapely
from shapely import LineString, Point, Polygon
from shapely.ops import split

from panelpoint.gusset.layout.thickness import zones

FAR, SAMPLES = 500, 400
_HALF_PLANE = (0, -FAR), (0, FAR), (FAR, FAR), (FAR, -FAR)


def unit(angle):
    return np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))])


def steps(rng, high, step):
    """0, and regular steps from a random start, so that no plane is one that the product was bound to try."""
    return [0, *np.arange(rng.uniform(0.02, step), high, step)]


class Swept:
    def __init__(self, layout):
        self.layout, self.plate = layout, Polygon(layout.outline)
        self.holes = {member.name: np.array([hole.at for hole in member.holes]) for member in layout.members}
        self.centers = np.concatenate([*self.holes.values()])
        self.widths = np.array([hole.diameter + layout.net_allowance for hole in layout.holes])
        self.patches = [(Polygon(patch.outline), patch.remaining, patch.gusset) for patch in layout.patches]
        for gusset in range(len(layout.gussets)) if layout.readings else ():
            mapped = zones(replace(layout, patches=()), gusset)
            for left in {zone.thickness for zone in mapped}:
                self.patches.append((shapely.union_all([z.area for z in mapped if z.thickness == left]), left, gusset))
        shapely.prepare([area for area, _, _ in self.patches])

    def plane(self, start, end):
        """Its length, the width of its holes, and the area left in each gusset."""
        length = math.dist(start, end)
        if length < 1e-9:
            return np.zeros(2 + len(self.layout.gussets))
        way = (end - start) / length
        at, off = (self.centers - start) @ way, (self.centers - start) @ (-way[1], way[0])
        half = self.widths / 2
        holes = ((np.clip(at + half, 0, length) - np.clip(at - half, 0, length)) * (abs(off) < half - 1e-6)).sum()
        points = start + np.outer((np.arange(SAMPLES) + 0.5) / SAMPLES, end - start)
        left = np.array([[plate.thickness] * SAMPLES for plate, *_ in self.layout.gussets])
        for area, remaining, gusset in self.patches:
            on = slice(None) if gusset is None else gusset
            left[on] = np.minimum(left[on], np.where(shapely.contains_xy(area, *points.T), remaining, np.inf))
        return np.array([length, holes, *left.mean(axis=1) * length])

    def edge(self, start, way):
        """Where a ray leaves the plate; None if it starts off it."""
        if not shapely.contains_xy(self.plate, *start):
            return None
        met = shapely.get_coordinates(self.plate.exterior.intersection(LineString([start, start + FAR * way])))
        return min(met, key=lambda point: math.dist(point, start))

    def weakest_gusset(self, of_ply, *planes):
        """`of_ply` takes a ply, and its gross and net areas on each plane."""

        def areas(plane, area):
            return area, area * (1 - plane[1] / plane[0]) if plane[0] else 0

        return min(
            of_ply(plate, *(value for plane in planes for value in areas(plane, plane[2 + n])))
            + sum(of_ply(ply, *(v for p in planes for v in areas(p, p[0] * ply.thickness))) for ply in layers)
            for n, (plate, *layers) in enumerate(self.layout.gussets)
        )

    def in_shear(self, method, plane):
        yields = self.weakest_gusset(lambda ply, gross, _: method.shear_yield(ply.F_y, gross), plane)
        return min(yields, self.weakest_gusset(lambda ply, _, net: method.shear_fracture(ply.F_u, net), plane))

    def in_block_shear(self, method, shear, tension):
        if any(plane[1] > max(plane[0] - 1e-3, 0) for plane in (shear, tension)):
            return math.inf

        def of_ply(ply, *areas):
            value = method.block_shear.plain(ply.F_y, ply.F_u, *areas, method.block_shear.defaults["phi"])
            left = [a / (p[0] * ply.thickness) if p[0] else 1 for a, p in ((areas[0], shear), (areas[2], tension))]
            limited = method.block_loss and min(left) < 1 - 1e-7
            return value * method.block_loss.plain(ply.F_y, ply.F_u, *areas, *left) if limited else value

        return self.weakest_gusset(of_ply, shear, tension)

    def takes_others(self, corners, names):
        others = [holes for name, holes in self.holes.items() if name not in names]
        return bool(others) and shapely.contains_xy(Polygon(corners), *np.concatenate(others).T).any()

    def sloping(self, rng, way):
        """Lines along each slender patch within 30° of a direction: a point, a direction, and the part in the patch."""
        for patch in self.layout.patches:
            a, b, _, d = np.array(patch.outline)
            length, width = math.dist(a, b), math.dist(a, d)
            if length > 3 * width and abs((run := (b - a) / length) @ way) > math.cos(math.radians(30)):
                for offset in steps(rng, width, 0.3)[1:]:
                    start = a + (d - a) * offset / width
                    yield start, run * np.sign(run @ way), LineString([start, start + b - a]).buffer(1e-6)

    def sloping_flanks(self, rng, member, side, corner):
        """Each way that runs square from the corner and then mostly in a patch: its shear and its tension."""
        out, sideways = unit(member.angle), unit(member.angle + 90 * side)
        for start, run, patch in self.sloping(rng, out):
            turn = start + run * ((corner - start) @ out) / (run @ out)
            end = self.edge(turn, run)
            outside = (side * (self.holes[member.name] - turn) @ (-run[1], run[0]) < 0).all()
            if end is None or not outside or (turn - corner) @ sideways < 0:
                continue
            followed = LineString([turn, end]).intersection(patch).length > 0.55 * math.dist(turn, end)
            if followed and not self.takes_others([corner, turn, turn + FAR * run, corner + FAR * out], [member.name]):
                leg, in_shear = self.plane(turn, end), (run @ out) ** 2
                yield self.plane(corner, turn) + (1 - in_shear) * leg, in_shear * leg

    def flanks(self, rng, member, side, row, names):
        """The corner on the outer line, and each way from it to the edge as two legs: across, and along."""
        out, sideways = unit(member.angle), unit(member.angle + 90 * side)
        corner = row * out + (self.holes[member.name] @ sideways).max() * sideways
        if (rim := self.edge(corner, sideways)) is None:
            return corner, []
        found = []
        for turn in [*(corner + offset * sideways for offset in steps(rng, math.dist(corner, rim), 0.7)), None]:
            far = corner + FAR * sideways if turn is None else turn
            if math.dist(corner, far) > 1e-6 and self.takes_others(
                [corner, far, far + FAR * out, corner + FAR * out], names
            ):
                break
            if turn is None:
                found.append((self.plane(corner, rim), self.plane(rim, rim)))
            else:
                found.append((self.plane(corner, turn), self.plane(turn, self.edge(turn, out))))
        return corner, found

    def blocks(self, rng, member):
        """The shear and the tension plane of each block round one member's fasteners."""
        out, names = unit(member.angle), [member.name]
        last_row = (self.holes[member.name] @ out).min()
        for row in last_row - np.array(steps(rng, last_row, 1.3)):
            (right, ones), (left, others) = (self.flanks(rng, member, side, row, names) for side in (-1, 1))
            if math.dist(left, right) > 1e-6 and self.takes_others(
                [right, left, left + FAR * out, right + FAR * out], names
            ):
                return
            back = self.plane(right, left)
            if ones and others:
                ones += self.sloping_flanks(rng, member, -1, right)
                others += self.sloping_flanks(rng, member, 1, left)
            for (across, along), (other_across, other_along) in product(ones, others):
                if along[0] or other_along[0]:
                    yield along + other_along, back + across + other_across

    def shared_blocks(self, rng, right, left, angle):
        """The same round two members, with its back on the convex hull of their last rows."""
        pull, names = unit(angle), [right.name, left.name]

        def parts(plane, way):
            return np.array([plane * (way @ pull) ** 2, plane * (1 - (way @ pull) ** 2)])

        last_rows = [(self.holes[member.name] @ unit(member.angle)).min() for member in (right, left)]
        for depth in steps(rng, min(last_rows), 1.3):
            points, sides = [], []
            for member, side, row in zip((right, left), (-1, 1), np.subtract(last_rows, depth), strict=True):
                out, sideways = unit(member.angle), unit(member.angle + 90 * side)
                corner, ways = self.flanks(rng, member, side, row, names)
                sides.append([parts(across, sideways) + parts(along, out) for across, along in ways])
                inner = row * out + (self.holes[member.name] @ sideways).min() * sideways
                points += [corner, inner][::-side]
            far = [points[-1] + FAR * unit(left.angle), points[0] + FAR * unit(right.angle)]
            hull = shapely.multipoints([*points, *far]).convex_hull
            back = [points[0], *(p for p in points[1:3] if hull.exterior.distance(Point(p)) < 1e-9), points[3]]
            if self.takes_others([*back, *far], names) or not self.plate.contains(LineString(back)):
                return
            middle = sum(parts(self.plane(a, b), (b - a) / (math.dist(a, b) or 1)) for a, b in pairwise(back))
            yield from (middle + one + other for one, other in product(*sides))

    def partial_planes(self, rng, member, beside, far):
        """Between the member and that `beside` it, parallel to that one or in a patch, each with the cosine of its
        angle to the member. They end at the fastener line of `far`."""

        def facing(other):
            way = unit(other.angle + 90)
            way = way if way @ unit(member.angle) > 0 else -way
            return way, (self.holes[other.name] @ way).max()

        (way, line), out = facing(beside), unit(beside.angle)
        offsets = steps(rng, (self.holes[member.name] @ way).min() - line, 0.3)
        for start, run, patch in [*(((line + offset) * way, out, None) for offset in offsets), *self.sloping(rng, out)]:
            own, other = (np.sign((self.holes[m.name] - start) @ (-run[1], run[0])) for m in (member, beside))
            if patch and not (abs(own.mean() - other.mean()) == 2 and run @ unit(member.angle) > 0.18):
                continue
            plane = self.plate.intersection(LineString([start - FAR * run, start + FAR * run]))
            if far:
                normal, limit = facing(far)
                beyond = [(limit + a) * normal + b * unit(far.angle) for a, b in _HALF_PLANE]
                plane = plane.intersection(Polygon(beyond))
            if plane.length and (not patch or plane.intersection(patch).length > 0.55 * plane.length):
                yield self.plane(*shapely.get_coordinates(plane)[[0, -1]]), run @ unit(member.angle)

    def sections(self, rng, held, turn=1.5, step=0.4):
        """Each straight cut that crosses nothing `held`: its angle, its plane, and the two pieces that it leaves."""
        outline = np.array(self.layout.outline)
        for angle in np.arange(rng.uniform(0, turn), 180, turn):
            way, normal = unit(angle), unit(angle + 90)
            low, high = (outline @ normal).min(), (outline @ normal).max()
            offsets = low + np.array(steps(rng, high - low, step)[1:])
            lines = shapely.linestrings(np.outer(offsets, normal)[:, None] + np.outer((-FAR, FAR), way))
            for line in lines[~shapely.intersects(lines, held)]:
                pieces = split(self.plate, line).geoms
                if len(pieces) == 2:
                    yield angle, self.plane(*shapely.get_coordinates(line.intersection(self.plate))[[0, -1]]), pieces
