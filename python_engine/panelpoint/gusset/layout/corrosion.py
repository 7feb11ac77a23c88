"""Corrosion that lies off the derived planes: beyond a Whitmore section, or where no plane follows it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely import LineString, MultiLineString, Polygon
from shapely.geometry.base import BaseGeometry

from panelpoint.findings import Finding
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.model import THINNER, Layout
from panelpoint.gusset.layout.plate import SAME, Cut, Segment, Steel, corners, grown, moved, offsets_to_try, tidied
from panelpoint.gusset.layout.rules import UNFOLLOWED

FOLLOWED = 0.9  # of the length of a patch or a plane, which counts as all of it. PanelPoint's own


@dataclass(frozen=True)
class Beyond:
    """The Whitmore width of plate from a member's last row to the next member. Each field has a value per gusset.

    The whole force crosses every line of it. `thinnest` is the mean thickness on the line that has lost most, which
    lies `at` that distance from the last row. `projected` is the mean with each point of the width at its own thinnest.
    """

    thinnest: tuple[float, ...]
    at: tuple[float, ...]
    projected: tuple[float, ...]


def beyond(steel: Steel, group: Group, section: Cut, depth: float) -> Beyond:
    if not steel.corroded:
        return Beyond(steel.sound, (0.0,) * len(steel.sound), steel.sound)

    def shifted(distance: float) -> list[Segment]:
        return [(moved(a, group.inward, distance), moved(b, group.inward, distance)) for a, b in section.segments]

    pairs = zip(section.segments, shifted(depth), strict=True)
    strip = shapely.union_all([grown(shapely.MultiPoint([*near, *far])) for near, far in pairs])
    found = []
    for gusset, sound in enumerate(steel.sound):
        pieces = steel.patched(strip, gusset)
        turns = [group.last_row - group.axis.local(at)[0] for piece, _ in pieces for at in corners(piece)]
        tried = [d for d in offsets_to_try(turns, depth).tolist() if d < depth or not d]
        losses = {d: steel.lost_area(shifted(d), gusset) for d in tried}
        at = next(d for d in tried if losses[d] >= max(losses.values()) - 10 * SAME)
        thinnest = tidied(sound - losses[at] / section.length) if at else section.thickness[gusset]
        projected = tidied(sound - _projected_loss(group, pieces, sound) / section.length)
        found.append((thinnest, at, min(thinnest, projected)))
    return Beyond(*zip(*found, strict=True))


def _projected_loss(group: Group, thinnest_first: Sequence[tuple[BaseGeometry, float]], sound: float) -> float:
    """The area lost from the width, with all the loss moved along the member on to one line."""
    covered: BaseGeometry = LineString()
    lost = 0.0
    for piece, left in thinnest_first:
        across = [group.axis.local(at)[1] for at in corners(piece)]
        wider = covered.union(LineString([(min(across), 0), (max(across), 0)]))
        lost, covered = lost + (sound - left) * (wider.length - covered.length), wider
    return lost


def unfollowed(layout: Layout, across: Sequence[Cut], others: Sequence[Cut]) -> Iterator[str]:
    return map(str, unfollowed_patches(layout, across, others))


def unfollowed_patches(layout: Layout, across: Sequence[Cut], others: Sequence[Cut]) -> Iterator[Finding]:
    """Each patch that the rated planes miss, or only cross.

    A patch is accounted for by any plane that runs along it, or by a plane `across` a whole load path that lies in it.
    """
    plate = Polygon(layout.outline)
    for number, patch in enumerate(layout.patches, 1):
        area = Polygon(patch.outline).buffer(10 * SAME, join_style="mitre").intersection(plate)
        plates = [own for n, (own, *_) in enumerate(layout.gussets) if patch.gusset in (None, n)]
        if all(patch.left_of(own) >= THINNER * own.thickness for own in plates):
            continue
        length = max((math.dist(*side) for side in pairwise(corners(area.minimum_rotated_rectangle))), default=0)
        run = max(_run(cut, area) for cut in (*across, *others))
        if run < FOLLOWED * length and all(_run(cut, area) < FOLLOWED * cut.length for cut in across):
            found = f"no rated plane runs through more than {run:.1f} in" if run else "no rated plane meets any"
            yield UNFOLLOWED.found(
                (f"patch {number}",), left=min(map(patch.left_of, plates)), length=length, found=found
            )


def _run(cut: Cut, area: BaseGeometry) -> float:
    return float(MultiLineString(cut.segments).intersection(area).length)
