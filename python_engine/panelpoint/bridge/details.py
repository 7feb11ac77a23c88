"""Joint details as a set of tables, and the joint that they give at a node.

A joint type is described once. At each node that it serves, its connections go to the members that point the
same way, or the mirrored way.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from panelpoint.bridge.condition import Condition, MissingRow, PatchRow, PlyRow, ReadingRow
from panelpoint.bridge.drawing import OutlineRow, PatternRow
from panelpoint.bridge.faults import Faults, fault, fault_of
from panelpoint.bridge.loss import Loss, corroded
from panelpoint.bridge.measured import MeasuredType
from panelpoint.bridge.placed import Placed, joint_options, laid_to_rows
from panelpoint.bridge.quantities import AngleTolerance
from panelpoint.bridge.rows import BOLT_THREADS as BOLT_THREADS
from panelpoint.bridge.rows import NEAR, ON_GUSSETS, Site, Waiting, is_on
from panelpoint.bridge.rows import BlockDetail as BlockDetail
from panelpoint.bridge.rows import Connection as Connection
from panelpoint.bridge.rows import JointAt as JointAt
from panelpoint.bridge.rows import JointType as JointType
from panelpoint.bridge.rows import MemberEnd as MemberEnd
from panelpoint.bridge.rows import SectionDetail as SectionDetail
from panelpoint.bridge.rows import SpliceDetail as SpliceDetail
from panelpoint.bridge.rows import StrutDetail as StrutDetail
from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry, paths
from panelpoint.gusset import joint as gusset
from panelpoint.gusset import quantities as q
from panelpoint.gusset.slip import Slip
from panelpoint.quantity import Checked
from panelpoint.truss.model import Index
from panelpoint.units import fold

if TYPE_CHECKING:  # only a drawn joint needs the geometry library
    from panelpoint.bridge.drawn import DrawnType

_MEASURED = ("connections", "blocks", "struts", "sections")
_OF_A_TYPE = (*_MEASURED, "splices", "patterns", "outlines", "waiting", "joints")


class _OfType(Protocol):
    @property
    def joint_type(self) -> str: ...


Row = TypeVar("Row", bound=_OfType)


@dataclass(frozen=True)
class Details(Checked):
    """A type is measured if it has `connections`, and drawn if it has `patterns` and an outline.

    Until it is one or the other, or while a drawn one has `waiting` rows, its joints are not rated.
    """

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
    patterns: Sequence[PatternRow] = ()
    outlines: Sequence[OutlineRow] = ()
    patches: Sequence[PatchRow] = ()
    readings: Sequence[ReadingRow] = ()
    plies: Sequence[PlyRow] = ()
    missing: Sequence[MissingRow] = ()
    floor_beams: str = ON_GUSSETS  # wherever a type does not say
    slip: Slip = field(default_factory=Slip)  # for the types that are slip-critical

    @property
    def conditions(self) -> Condition:
        """Every row that belongs to a node."""
        return Condition(self.losses, self.patches, self.readings, self.plies, self.missing)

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
    def _of_type(self) -> dict[str, Mapping[int, list[Any]]]:
        faults = Faults()
        found = {table: self._by_type(getattr(self, table), table, faults) for table in _OF_A_TYPE}
        faults.raise_any()
        return found

    @cached_property
    def _described(self) -> "dict[int, MeasuredType | DrawnType]":
        faults, found = Faults(), {}
        for n, kind in enumerate(self.types):
            rows = {table: by_type[n] for table, by_type in self._of_type.items()}
            with faults.of(kind), located(f"type {kind.name}"):
                if described := _described(kind, rows):
                    found[n] = described
        faults.raise_any()
        return found

    def lacking(self, at: JointAt) -> Sequence[object]:
        """The rows that must be filled in before a joint is rated. Its own is the last, for its condition."""
        number = self._type_index_of(at)
        described, waiting = self._described.get(number), self._of_type["waiting"][number]
        if isinstance(described, MeasuredType):
            return ()
        if not waiting and described:
            return [at] * (at.condition is None)
        return waiting or [Waiting("outlines" if self._of_type["patterns"][number] else "patterns", at.joint_type)]

    def _type_index_of(self, at: JointAt) -> int:
        with fault_of(at, "joint_type"):
            return self._type_index(at.joint_type)

    def placed(self, site: Site) -> Placed:
        """The joint at a node, with the names, angles and dead loads of the members that meet there."""
        if self.lacking(site.at):
            raise InputError(f"type {site.at.joint_type} is not described yet")
        described, condition = (
            self._described[self._type_index_of(site.at)],
            self.condition_at(site.at.node, site.truss),
        )
        kind = described.kind
        with located(f"type {kind.name}"):
            options = joint_options(kind, site, self.floor_beams) | {"slip": self.slip if kind.slip_critical else None}
            options |= {"bearing_allowance": self.bearing_allowance, "net_allowance": self.net_allowance}
            placed = described.placed(site, condition, self.angle_tolerance, **options)
            with laid_to_rows(placed.rows, kind):
                paths.resultants(placed.joint)  # which refuses shares that make no load path
            if placed.joint.floor_beam and site.bearing and not placed.bearing:
                reason = "at a support, a floor beam in the vertical needs the bearing's fasteners described too"
                raise fault(f"{reason}. Add them, or put this type's floor beam on the gussets", kind, "floor_beam")
        joint = condition.with_missing(placed.joint)
        with located("section loss"):
            return replace(placed, joint=corroded(joint, condition.losses))

    def joint(self, at: JointAt, ends: Sequence[MemberEnd]) -> gusset.Joint:
        return self.placed(Site(at, ends)).joint

    @cached_property
    def _at_nodes(self) -> Mapping[str, list[list[Any]]]:
        found: dict[str, list[list[Any]]] = defaultdict(lambda: [[] for _ in Condition._fields])
        tables: Sequence[Sequence[Any]] = self.conditions
        for table, rows in enumerate(tables):
            for row in rows:
                found[fold(row.node)][table].append(row)
        return found

    def condition_at(self, node: str, truss: str = NEAR) -> Condition:
        return Condition(*([row for row in rows if is_on(row.truss, truss)] for rows in self._at_nodes[fold(node)]))

    def losses_at(self, node: str, truss: str = NEAR) -> list[Loss]:
        return list(self.condition_at(node, truss).losses)


def _described(kind: JointType, rows: Mapping[str, Sequence[Any]]) -> "MeasuredType | DrawnType | None":
    if not rows["patterns"]:
        return MeasuredType(kind, *(rows[table] for table in (*_MEASURED, "splices"))) if rows["connections"] else None
    for row in (row for table in _MEASURED for row in rows[table]):
        raise fault("it is drawn, so its lengths and sections are derived: clear this row, or its patterns", row)
    if len(rows["outlines"]) > 1:
        raise fault("it has two outlines", rows["outlines"][1])
    from panelpoint.bridge.drawn import DrawnType

    return DrawnType(kind, rows["patterns"], rows["outlines"][0], rows["splices"]) if rows["outlines"] else None
