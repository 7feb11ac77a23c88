"""Section loss at a node, and the planes and the splice that it thins."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from panelpoint.bridge.faults import Faults, fault_of
from panelpoint.bridge.rows import gusset_number
from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import ChordSplice, Joint, Plane, PlaneAt, Plate
from panelpoint.quantity import Checked, choose
from panelpoint.units import fold


@dataclass(frozen=True)
class Loss(Checked):
    """The thickness `remaining` in the gussets at a node, or the part of it that is `lost`.

    No `place` (a member or cut), no `plane`, no `plate` or no `truss` means all.
    """

    node: str
    plane: str | None
    place: str | None
    remaining: q.Thickness | None
    lost: q.Loss | None = None
    plate: str | None = None
    truss: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.remaining is None) == (self.lost is None):
            raise InputError("give the thickness left or the percent lost, and not both")

    def left_of(self, thickness: float) -> float:
        if self.remaining is None:
            return geometry.thickness_after_loss(thickness, self.lost or 0)
        with fault_of(self, "remaining"):
            geometry.remaining_thickness(thickness, self.remaining)
        return self.remaining


def corroded(joint: Joint, losses: Sequence[Loss]) -> Joint:
    """A joint less its losses, which are in the original plates. Where they overlap, the thinnest counts."""
    if not losses:
        return joint
    gussets, parts = [], [1.0]
    for number, (plate, *layers) in enumerate(joint.gussets):
        own = [loss for loss in losses if gusset_number(loss.plate) in (None, number)]
        thinnest_last = sorted([*plate.remaining.items(), *_planes(joint, plate, own)], key=lambda pair: -pair[1])
        gussets.append((replace(plate, remaining=dict(thinnest_last)), *layers))
        parts += [loss.left_of(plate.thickness) / plate.thickness for loss in _at_splice(joint.splice, own)]
    return replace(joint, gussets=tuple(gussets), splice=joint.splice and _thinned(joint.splice, min(parts)))


def splice_warning(splice: ChordSplice, losses: Sequence[Loss]) -> str:
    """What became of a splice at a node that has lost section. Only the gussets' loss is known."""
    if _at_splice(splice, losses):
        return "Every plate of the chord splice is taken to have lost the same part of its thickness as the gussets."
    return f'The section loss does not reduce the chord splice. If it crosses it, add a loss row for "{splice.name}".'


def _planes(joint: Joint, plate: Plate, losses: Sequence[Loss]) -> Iterator[tuple[PlaneAt, float]]:
    places, faults = [place.name for place in joint.locations], Faults()
    for loss in losses:
        with faults.of(loss, "place"):
            left = loss.left_of(plate.thickness)
            place = loss.place and choose(loss.place, places, "the member or section")
            plane = loss.plane and choose(loss.plane, (plane.value for plane in Plane), "the plane")
            planes = [at for at in joint.planes if place in (None, at.name) and plane in (None, at.plane.value)]
            if plane and not planes:
                raise InputError(f"{place or 'the joint'} has no {plane}")
            yield from ((at, left) for at in planes)
    faults.raise_any()


def _at_splice(splice: ChordSplice | None, losses: Sequence[Loss]) -> list[Loss]:
    return [own for own in losses if splice and not own.plane and fold(own.place or splice.name) == fold(splice.name)]


def _thinned(splice: ChordSplice, part: float) -> ChordSplice:
    """Thinning every plate alike leaves the centroid where it was, so areas and moduli fall in proportion."""
    sizes = ("gross_area", "gross_modulus", "net_area", "net_modulus", "thickness")
    return replace(splice, **{name: part * size for name in sizes if (size := getattr(splice, name))})
