"""Joint details as a set of tables, and the joint that they give at a node.

A joint type is described once. At each node that it serves, its connections go to the members that point the
same way, or the mirrored way.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol, TypeVar

from panelpoint.bridge.faults import Faults, fault_of
from panelpoint.bridge.loss import Loss, corroded
from panelpoint.bridge.measured import MeasuredType
from panelpoint.bridge.placed import Placed, joint_options
from panelpoint.bridge.quantities import AngleTolerance
from panelpoint.bridge.rows import BOLT_THREADS as BOLT_THREADS
from panelpoint.bridge.rows import NEAR, Waiting, is_on
from panelpoint.bridge.rows import BlockDetail as BlockDetail
from panelpoint.bridge.rows import Connection as Connection
from panelpoint.bridge.rows import JointAt as JointAt
from panelpoint.bridge.rows import JointType as JointType
from panelpoint.bridge.rows import MemberEnd as MemberEnd
from panelpoint.bridge.rows import SectionDetail as SectionDetail
from panelpoint.bridge.rows import SpliceDetail as SpliceDetail
from panelpoint.bridge.rows import StrutDetail as StrutDetail
from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry
from panelpoint.gusset import joint as gusset
from panelpoint.gusset import quantities as q
from panelpoint.quantity import Checked
from panelpoint.truss.model import Index
from panelpoint.units import fold


class _OfType(Protocol):
    @property
    def joint_type(self) -> str: ...


Row = TypeVar("Row", bound=_OfType)


@dataclass(frozen=True)
class Details(Checked):
    """A type that has `waiting` rows, or no connections, is not described yet, and its joints are not rated."""

    joints: Sequence[JointAt]
    types: Sequence[JointType]
    connections: Sequence[Connection]
    blocks: Sequence[BlockDetail] = ()
    struts: Sequence[StrutDetail] = ()
    sections: Sequence[SectionDetail] = ()
    splices: Sequence[SpliceDetail] = ()
    losses: Sequence[Loss] = ()
    angle_tolerance: AngleTolerance = 3  # PanelPoint's, not a code's
    bearing_allowance: q.HoleAllowance = geometry.BEARING_HOLE_ALLOWANCE
    net_allowance: q.HoleAllowance = geometry.NET_HOLE_ALLOWANCE
    waiting: Sequence[Waiting] = ()

    @cached_property
    def _type_index(self) -> Index:
        """Those that are only named come after those that have their plates."""
        names, faults = dict[str, str](), Faults()
        named = [(own, own.joint_type) for own in self.waiting if own.table == "types"]
        for row, name in (*((kind, kind.name) for kind in self.types), *named):
            if fold(name) in names:
                faults.add(f"two joint types are named {name}", row)
            names[fold(name)] = name
        faults.raise_any()
        return Index("joint type", list(names.values()))

    def _by_type(self, rows: Sequence[Row], table: str, faults: Faults) -> Mapping[int, list[Row]]:
        grouped, index = defaultdict(list), self._type_index
        for row in rows:
            with faults.of(row, "joint_type"), located(table):
                grouped[index(row.joint_type)].append(row)
        return grouped

    @cached_property
    def _described(self) -> dict[int, MeasuredType]:
        faults, found = Faults(), {}
        tables = ("connections", "blocks", "struts", "sections", "splices", "joints")
        connections, blocks, struts, sections, splices, _ = (self._by_type(getattr(self, t), t, faults) for t in tables)
        faults.raise_any()
        for n, kind in enumerate(self.types):
            with faults.of(kind), located(f"type {kind.name}"):
                if connections[n]:
                    found[n] = MeasuredType(kind, connections[n], blocks[n], struts[n], sections[n], splices[n])
        faults.raise_any()
        return found

    def lacking(self, at: JointAt) -> Sequence[object]:
        """The rows that must be filled in before a joint is rated. Where no row waits for it, that is its own."""
        if self._described.get(self._type_index_of(at)):
            return ()
        return [own for own in self.waiting if fold(own.joint_type) == fold(at.joint_type)] or [at]

    def _type_index_of(self, at: JointAt) -> int:
        with fault_of(at, "joint_type"):
            return self._type_index(at.joint_type)

    def placed(self, at: JointAt, ends: Sequence[MemberEnd], truss: str = NEAR) -> Placed:
        """The joint at a node, with the names, angles and dead loads of the members that meet there."""
        if self.lacking(at):
            raise InputError(f"type {at.joint_type} is not described yet")
        described = self._described[self._type_index_of(at)]
        kind = described.kind
        with located(f"type {kind.name}"):
            with fault_of(kind, "F_u"):
                plate = gusset.Plate(kind.thickness, kind.F_y, kind.F_u)
            options = joint_options(kind, at, truss)
            options |= {"bearing_allowance": self.bearing_allowance, "net_allowance": self.net_allowance}
            placed = described.placed(at, ends, self.angle_tolerance, gussets=((plate,),), **options)
        with located("section loss"):
            return replace(placed, joint=corroded(placed.joint, self.losses_at(at.node, truss)))

    def joint(self, at: JointAt, ends: Sequence[MemberEnd]) -> gusset.Joint:
        return self.placed(at, ends).joint

    def losses_at(self, node: str, truss: str = NEAR) -> list[Loss]:
        return [loss for loss in self.losses if fold(loss.node) == fold(node) and is_on(loss.truss, truss)]
