"""Put the rules to a drawing, and to the rating that came of it.

A finding's place is a location such as "member 5", or a "patch", "reading" or "corner" with its number from 1.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np
import shapely

from panelpoint.findings import Finding, ask
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import Joint, Plane, PlaneAt, Sense
from panelpoint.gusset.layout import rules
from panelpoint.gusset.layout.blocks import BlockPath
from panelpoint.gusset.layout.corrosion import unfollowed_patches
from panelpoint.gusset.layout.following import as_band
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.model import CARRIED, LEAST_EDGE, LEAST_SPACING, Layout, Patch, Point, Role, written
from panelpoint.gusset.layout.plate import Cut, convex
from panelpoint.gusset.layout.rating import Loading, bare_joint
from panelpoint.gusset.layout.sections import at_an_end
from panelpoint.gusset.layout.survey import MemberSurvey, Survey, measure, prepared
from panelpoint.gusset.layout.thickness import outermost
from panelpoint.gusset.layout.validation import tight_findings
from panelpoint.gusset.rating import JointRating
from panelpoint.gusset.resistance import LimitState, block_shear

_SMALLEST_PATCH, _FOOT = 0.4, 12  # in
_FARTHEST_EDGE = 8  # diameters from the plate's edge, ahead of a member, to the area that the fasteners span
_ASKEW = 5  # degrees
_SHIFTED = 1.5  # diameters by which one member's end distance exceeds every other's


def drawing_findings(
    survey: Survey, least_spacing: float = LEAST_SPACING, least_edge: float = LEAST_EDGE
) -> list[Finding]:
    """Those that need no forces."""
    layout, (_, groups) = survey.layout, prepared(survey.layout)
    found = [
        *_outline(survey, groups),
        *_patterns(survey, groups),
        *_patches(survey),
        *_readings(layout),
        *tight_findings(layout, least_spacing, least_edge),
    ]
    roles = {member.role for member in layout.members}
    found += ask([rules.assumed_outline], {"assumed": layout.assumed_outline})
    found += [rules.NO_CHORD.found()] * (Role.CHORD not in roles)
    if at_an_end(groups) and layout.bearing_width is None and roles.isdisjoint((Role.BEARING, Role.VERTICAL)):
        found.append(rules.NO_BEARING.found())
    return found


def _outline(survey: Survey, groups: Sequence[Group]) -> Iterator[Finding]:
    layout = survey.layout
    holes = np.array([hole.at for hole in layout.holes])
    farthest = 6 + 0.5 * np.linalg.norm(holes, axis=1).max()
    for number, corner in enumerate(layout.outline, 1):
        if (distance := float(np.linalg.norm(holes - corner, axis=1).min())) > farthest:
            yield rules.FAR_CORNER.found((f"corner {number}",), at=written(corner), distance=distance)
    fastened = convex(holes)  # a vertical between two diagonals may well stop short of the edge that joins them
    for member, group in zip(survey.members, groups, strict=True):
        distance = member.fasteners.end_distance or 0
        edge = shapely.Point(group.axis.point(group.first_row + distance, (group.left + group.right) / 2))
        if fastened.distance(edge) > _FARTHEST_EDGE * group.diameter and distance > member.fasteners.length:
            yield rules.FAR_EDGE.found((member.location,), distance=distance)


def _patterns(survey: Survey, groups: Sequence[Group]) -> Iterator[Finding]:
    ends = {member.name: member.fasteners.end_distance or 0 for member in survey.members}
    members = [group for group in groups if group.member.role is not Role.BEARING]
    for group in members:
        usual = max((ends[other.name] for other in members if other is not group), default=math.inf)
        if abs(group.last_row) < group.diameter and ends[group.name] > usual + _SHIFTED * group.diameter:
            yield rules.SHIFTED.found((group.member.location,), row=group.last_row, distance=ends[group.name])
    members.sort(key=lambda group: group.member.role is not Role.CHORD)
    for number, group in enumerate(members):
        if met := [other for other in members[:number] if other.hull.intersects(group.hull)]:
            yield rules.INTERLEAVED.found((group.member.location,), other=met[0].member.location)


def _reach(points: Iterable[Point]) -> float:
    return max(math.hypot(*point) for point in points)


def _askew(layout: Layout, patch: Patch) -> float | None:
    """The direction of a band that follows no member. Rust does, so a coordinate may be wrong."""
    if not (band := as_band(patch)):
        return None
    angle = math.degrees(math.atan2(band.along[1], band.along[0])) % 180
    return angle if all(abs((angle - member.angle + 45) % 90 - 45) > _ASKEW for member in layout.members) else None


def _patches(survey: Survey) -> Iterator[Finding]:
    for number, patch in enumerate(survey.layout.patches, 1):
        area = shapely.Polygon(patch.outline)
        if (width := 2 * area.area / area.length) < _SMALLEST_PATCH:
            yield rules.SMALL_PATCH.found((f"patch {number}",), width=round(width, 2))
        elif (reach := _reach(patch.outline)) < _reach(survey.layout.outline) / _FOOT + width / 2:
            yield rules.PATCH_IN_FEET.found((f"patch {number}",), reach=reach)
        elif (angle := _askew(survey.layout, patch)) is not None:
            yield rules.ASKEW.found((f"patch {number}",), angle=angle)
    if survey.layout.patches:
        across, blocks = measure(survey.layout).planes()  # with any blocks that were narrowed away
        yield from unfollowed_patches(survey.layout, across + [path.gross for path in survey.sloping_sections], blocks)


def _readings(layout: Layout) -> Iterator[Finding]:
    """The worst of each kind, since a pasted table would otherwise give hundreds."""
    numbers = {id(reading): n for n, reading in enumerate(layout.readings, 1)}
    thick, open_ended = dict[int, float](), dict[int, float]()
    for gusset, (plate, *_) in enumerate(layout.gussets):
        own = layout.readings_on(gusset)
        patches = [shapely.Polygon(p.outline) for p in layout.patches if p.gusset in (None, gusset)]
        thick |= {numbers[id(r)]: plate.thickness for r in own if r.thickness > rules.OVERSIZE * plate.thickness}
        for reading in outermost(own) if own else ():
            at = shapely.Point(reading.at)
            at_rim = shapely.Polygon(layout.outline).exterior.distance(at) < CARRIED
            if (
                reading.thickness < rules.UNBOUNDED * plate.thickness
                and not at_rim
                and not any(map(at.within, patches))
            ):
                open_ended[numbers[id(reading)]] = reading.thickness
    places = {reading.at for reading in layout.readings}
    if len(places) > 1 and (reach := _reach(places)) < _reach(layout.outline) / _FOOT:
        yield rules.READINGS_IN_FEET.found(("reading 1",), reach=reach)
    if thick:
        first, others = min(thick), f", and {len(thick) - 1} more are too thick" * (len(thick) > 1)
        read = layout.readings[first - 1].thickness
        yield rules.THICK_READING.found((f"reading {first}",), read=read, thickness=thick[first], others=others)
    if open_ended:
        thinnest = min(open_ended, key=lambda n: (open_ended[n], n))
        yield rules.UNBOUNDED_LOSS.found((f"reading {thinnest}",), read=open_ended[thinnest], carried=CARRIED)


def unread_share(layout: Layout, cuts: Sequence[Cut]) -> float | None:
    """The share of a plane with no reading near it, in the worst of the gussets that have readings."""
    segments = [segment for cut in cuts for segment in cut.segments]
    if not layout.readings or not segments:
        return None
    counts = [max(math.ceil(4 * math.dist(*segment)), 1) for segment in segments]
    along = np.concatenate(
        [a + np.outer((np.arange(n) + 0.5) / n, np.subtract(b, a)) for (a, b), n in zip(segments, counts, strict=True)]
    )
    read = ([reading.at for reading in layout.readings_on(gusset)] for gusset in range(len(layout.gussets)))
    gaps = (np.linalg.norm(along[:, None] - own, axis=2).min(axis=1) for own in read if own)
    return round(max(float((gap > rules.NEAR).mean()) for gap in gaps), 4)


def projected_share(member: MemberSurvey, rated: Sequence[float]) -> float:
    """The least, in any gusset, of a strut's thickness with all its loss on one line, over that which is `rated`."""
    return min(projected / thickness for projected, thickness in zip(member.beyond.projected, rated, strict=False))


def rating_findings(survey: Survey, joint: Joint, rating: JointRating, governing: Sequence[Cut]) -> Iterator[Finding]:
    """`governing` holds the planes of the check that governs."""
    checks: list[Check] = [check for own in (rating.operating, *rating.vehicles) for check in own.checks]
    compressed = {check.location for check in checks if check.sense is Sense.COMPRESSION}
    for member, found in zip(joint.members, survey.members, strict=True):
        rated = [gusset[0].thickness_at(PlaneAt(member.name, Plane.WHITMORE)) for gusset in joint.gussets]
        facts = {"projected_share": projected_share(found, rated)}
        facts["in_compression"] = member.share > 0 and member.location in compressed
        yield from ask([rules.thin_strut], facts, (member.location,))
    yield from ask([rules.unread_plane], {"unread": unread_share(survey.layout, governing)})


def weaker_blocks(
    survey: Survey, joint: Joint, rating: JointRating, blocks: Mapping[str, Sequence[BlockPath]]
) -> Iterator[Finding]:
    """Where the joint has only some `blocks`, and values given for them leave another path the weakest."""
    unloaded = {member.name: Loading(0, 0) for member in survey.members}
    whole = bare_joint(survey, unloaded, joint.plate_count, joint.fastener_type, punched_holes=joint.punched_holes)
    checks = (check for own in (rating.operating, *rating.vehicles) for check in own.checks)
    rated = {check.location: check.resistance for check in checks if check.limit_state == LimitState.BLOCK_SHEAR}
    for member, found in zip(whole.members, survey.members, strict=True):
        rest = [n for _, n in survey.ranked(found, rating.method) if found.blocks[n] not in blocks[member.name]]
        if rest and member.location in rated:
            following = block_shear(whole, rating.method, member, rest[0])
            facts = {"block_shear": rated[member.location], "next_block": following}
            yield from ask([rules.weaker_block], facts, (member.location,))
