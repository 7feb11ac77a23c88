"""What an inspection found at one node, besides loss on a measured plane: corrosion, repairs and missing fasteners.

Coordinates are in inches from that node's work point, as the truss is seen in elevation, whether or not its joint
is mirrored. A row with no `plate` is for every plate, and one with no `truss` for both trusses.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from panelpoint.bridge.faults import Faults, fault, fault_of
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.rows import JointType, gusset_number
from panelpoint.errors import InputError
from panelpoint.gusset import paths
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import Joint, Plate
from panelpoint.gusset.layout import model as m
from panelpoint.quantity import Checked, choose

GUSSET, LAYER = PLIES = ("Gusset", "Added layer")

Gussets = tuple[tuple[Plate, ...], ...]


@dataclass(frozen=True)
class PatchRow(Checked):
    """A rectangle of corrosion, by the ends of its centerline and its width."""

    node: str
    x1: m.Coordinate
    y1: m.Coordinate
    x2: m.Coordinate
    y2: m.Coordinate
    width: q.Width
    remaining: q.Thickness | None = None
    lost: q.Loss | None = None
    plate: str | None = None
    truss: str | None = None

    def patch(self) -> m.Patch:
        ends = (self.x1, self.y1), (self.x2, self.y2)
        with fault_of(self, "remaining"):
            return m.Patch.strip(*ends, self.width, self.remaining, gusset_number(self.plate), self.lost)


@dataclass(frozen=True)
class ReadingRow(Checked):
    node: str
    x: m.Coordinate
    y: m.Coordinate
    thickness: m.Gaged
    plate: str | None = None
    truss: str | None = None

    def reading(self) -> m.Reading:
        return m.Reading((self.x, self.y), self.thickness, gusset_number(self.plate))


@dataclass(frozen=True)
class PlyRow(Checked):
    """A gusset that differs from its type's, or a layer added to one. A layer with a `place` (a member or section of
    a measured type) counts only there."""

    node: str
    ply: str
    thickness: q.Thickness
    F_y: q.YieldStrength
    F_u: q.TensileStrength
    plate: str | None = None
    place: str | None = None
    truss: str | None = None


@dataclass(frozen=True)
class MissingRow(Checked):
    """Fasteners that are missing or ineffective, in the plate that has lost most."""

    node: str
    member: str
    count: q.Missing
    truss: str | None = None


class Condition(NamedTuple):
    """The rows of one node of one truss."""

    losses: Sequence[Loss]
    patches: Sequence[PatchRow]
    readings: Sequence[ReadingRow]
    plies: Sequence[PlyRow]
    missing: Sequence[MissingRow]

    @property
    def rows(self) -> list[Loss | PatchRow | ReadingRow | PlyRow | MissingRow]:
        return [*self.losses, *self.patches, *self.readings, *self.plies, *self.missing]

    def gussets(self, kind: JointType) -> Gussets:
        """One if the plates are alike, and otherwise two. Layers that count only in places are not among them."""
        rows: list[Loss | PatchRow | ReadingRow | PlyRow] = [*self.losses, *self.patches, *self.readings, *self.plies]
        for row in rows:
            if kind.plate_count == 1 and gusset_number(row.plate):
                raise fault("the joint has only one plate", row, "plate")
        differ = kind.plate_count > 1 and any(row.plate for row in rows)
        return tuple(self._gusset(kind, number) for number in range(1 + differ))

    def _gusset(self, kind: JointType, number: int) -> tuple[Plate, ...]:
        rows = [row for row in self.plies if gusset_number(row.plate) in (None, number)]
        own = [row for row in rows if choose(row.ply, PLIES, "ply") == GUSSET]
        if len(own) > 1:
            raise fault("this gusset is given twice", own[1], "plate")
        if own and own[0].place:
            raise fault("a gusset is whole: only an added layer may be given a member or section", own[0], "place")
        plates: list[JointType | PlyRow] = [own[0] if own else kind, *(r for r in rows if r not in own and not r.place)]
        return tuple(map(_plate, plates))

    def repaired(self, joint: Joint) -> Joint:
        """With the layers that count only at one member or section."""
        gussets = [list(gusset) for gusset in joint.gussets]
        for row in (row for row in self.plies if row.place):
            with fault_of(row, "place"):
                place = choose(row.place, (own.name for own in joint.locations), "the member or section")
            covered = {at: row.thickness for at in joint.planes if at.name == place}
            for number, gusset in enumerate(gussets):
                gusset += [replace(_plate(row), remaining=covered, whole=False)] * (
                    gusset_number(row.plate) in (None, number)
                )
        return replace(joint, gussets=tuple(map(tuple, gussets)))

    def with_missing(self, joint: Joint) -> Joint:
        members, faults, named = {member.name: member for member in joint.members}, Faults(), set()
        for row in self.missing:
            with faults.of(row, "member"):
                own = members[name := choose(row.member, members, "the member")]
                if name in named:
                    raise InputError(f"member {name} has two rows of missing fasteners")
                named.add(name)
                with fault_of(row, "count"):
                    paths.fasteners_left(own.fasteners.count, row.count)
                members[name] = replace(own, fasteners=replace(own.fasteners, missing=row.count))
        faults.raise_any()
        return replace(joint, members=tuple(members.values()))


def _plate(row: JointType | PlyRow) -> Plate:
    with fault_of(row, "F_u"):
        return Plate(row.thickness, row.F_y, row.F_u)
