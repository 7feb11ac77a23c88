"""A joint type whose lengths were measured on the drawing, and typed."""

from collections.abc import Sequence
from typing import Any

from panelpoint.bridge import rows as r
from panelpoint.bridge.condition import Condition
from panelpoint.bridge.faults import Faults, Origin, fault, fault_of
from panelpoint.bridge.placed import Placed, Rows, laid_to_rows, matched, turned
from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry
from panelpoint.gusset import joint as gusset
from panelpoint.truss.model import Index


class MeasuredType:
    """The rows of one joint type."""

    def __init__(
        self,
        kind: r.JointType,
        connections: Sequence[r.Connection],
        blocks: Sequence[r.BlockDetail],
        struts: Sequence[r.StrutDetail],
        sections: Sequence[r.SectionDetail],
        splices: Sequence[r.SpliceDetail],
    ) -> None:
        self.kind, self.connections, self.sections, self._splices = kind, connections, sections, splices
        with fault_of(connections[-1], "name"):
            self._index = Index("connection", [connection.name for connection in connections])
        self._blocks: list[list[r.BlockDetail]] = [[] for _ in connections]
        self._struts: dict[int, r.StrutDetail] = {}
        faults = Faults()
        for block in blocks:
            with faults.of(block, "connection"):
                self._blocks[self._index(block.connection)].append(block)
        for strut in struts:
            with faults.of(strut, "connection"):
                if self._index(strut.connection) in self._struts:
                    raise InputError("a connection has two rows of unbraced lengths")
                self._struts[self._index(strut.connection)] = strut
        faults.raise_any()

    def placed(self, site: r.Site, condition: Condition, tolerance: float, /, **options: Any) -> Placed:
        """The joint at a node, with the names, angles and dead loads of the members that meet there."""
        at, faults = site.at, Faults()
        for row in (*condition.patches, *condition.readings):
            raise fault("its type is measured, so give its section loss by plane, or draw the type", row, "node")
        connections = [(own.name, own.angle, Origin(own, "angle")) for own in self.connections]
        ends = matched(connections, site.ends_for([own.name for own in self.connections]), at, tolerance)
        side, members, sections = Sides(self._index, ends), [], []
        rows: Rows = {(): (self.kind, *self._splices)}
        for number, (own, end) in enumerate(zip(self.connections, ends, strict=True)):
            with faults.of(own), located(f'connection "{own.name}"'):
                members.append(member := self._member(number, end, end is site.bearing))
                rows[(member.location,)] = (own, *filter(None, [self._struts.get(number)]))
                rows |= {(member.location, f"block {n}"): (row,) for n, row in enumerate(self._blocks[number], 1)}
        for section in self.sections:
            with faults.of(section):
                sections.append(cut := side.section(section, self.kind, at.mirrored))
                rows[(cut.location,)] = (section,)
        faults.raise_any()
        if splice := side.splice(self._splices, self.kind):
            rows[(splice.location,)] = self._splices
        options |= {"sections": tuple(sections), "splice": splice, "free_edge": self.kind.free_edge}
        with laid_to_rows(rows, self.kind):
            joint = gusset.Joint(tuple(members), condition.gussets(self.kind), **options)
        return Placed(at, condition.repaired(joint), rows)

    def _member(self, number: int, end: r.MemberEnd, bearing: bool) -> gusset.Member:
        own, strut = self.connections[number], self._struts.get(number)
        if own.whitmore_width is None and own.gage is None:
            raise fault("give its gage, or its measured Whitmore width", own, "gage")
        fasteners = gusset.Fasteners(
            own.count,
            own.diameter or self.kind.diameter,
            own.pitch,
            own.length,
            own.end_count,
            own.end_distance,
            own.planes,
            own.filler_ratio,
        )
        return gusset.Member(
            *end[:4],
            fasteners=fasteners,
            whitmore_width=own.whitmore_width or geometry.whitmore_width(own.gage or 0, own.length),
            whitmore_holes=own.whitmore_holes,
            blocks=tuple(
                gusset.Block(block.shear_length, block.shear_holes, block.tension_length, block.tension_holes)
                for block in self._blocks[number]
            ),
            strut=gusset.Strut(strut.L_1, strut.L_2, strut.L_3, strut.L_mid, strut.K) if strut else None,
            partial_plane=_partial_plane(strut) if strut else None,
            share=own.share,
            fastener_share=own.fastener_share,
            gage=own.gage,
            bearing=bearing,
        )


class Sides:
    """A type's typed cuts at one node. They name its connections, which `index` places among the `ends`."""

    def __init__(self, index: Index, ends: Sequence[r.MemberEnd]) -> None:
        self._index, self._ends = index, ends

    def _side(self, cut: r.SectionDetail | r.SpliceDetail) -> list[r.MemberEnd]:
        with fault_of(cut, "connections"):
            return [self._ends[self._index(name.strip())] for name in cut.connections.split(",")]

    def section(self, own: r.SectionDetail, kind: r.JointType, mirrored: bool) -> gusset.Section:
        with located(f"section {own.name}"):
            members = tuple(end.name for end in self._side(own))
        angle, diameter = turned(own.angle, mirrored), own.diameter or kind.diameter
        return gusset.Section(own.name, angle, members, own.length, own.holes, diameter, own.net_line_length)

    def splice(self, splices: Sequence[r.SpliceDetail], kind: r.JointType) -> gusset.ChordSplice | None:
        if not splices:
            return None
        own, *others = splices
        if others:
            raise fault("there is more than one chord splice", others[0])
        with located("chord splice"):
            side = self._side(own)
        return gusset.ChordSplice(
            side[0].angle,
            tuple(end.name for end in side),
            own.F_y or kind.F_y,
            own.F_u or kind.F_u,
            own.gross_area,
            own.gross_modulus,
            own.eccentricity,
            own.net_area,
            own.net_modulus,
            own.thickness or kind.thickness,
            own.unbraced_length,
            own.critical_stress,
            net_eccentricity=own.net_eccentricity,
        )


def _partial_plane(strut: r.StrutDetail) -> gusset.PartialPlane | None:
    if strut.partial_length is None and strut.partial_angle is None:
        return None
    if strut.partial_length is None or strut.partial_angle is None:
        blank = "partial_length" if strut.partial_length is None else "partial_angle"
        raise fault("a partial shear plane needs both its length and its angle", strut, blank)
    return gusset.PartialPlane(strut.partial_length, strut.partial_angle)
