"""A joint type that is drawn. Its angles and kinds come from the truss, and its lengths from a survey at each node."""

from collections.abc import Sequence
from typing import Any

from panelpoint.bridge import rows as r
from panelpoint.bridge.condition import Condition
from panelpoint.bridge.drawing import OutlineRow, PatternRow
from panelpoint.bridge.faults import Faults, Origin, fault
from panelpoint.bridge.measured import Sides
from panelpoint.bridge.placed import Placed, Rows, is_upright, laid_to_rows, matched, turned
from panelpoint.errors import InputError, located
from panelpoint.gusset.layout.model import Layout, Role
from panelpoint.gusset.layout.outline import usual_outline
from panelpoint.gusset.layout.rating import Loading, bare_joint
from panelpoint.gusset.layout.survey import measure
from panelpoint.truss.model import Index, listed
from panelpoint.units import fold

_DECIMALS = 9  # of a degree: rounding must not make two like joints differ


class DrawnType:
    def __init__(
        self, kind: r.JointType, patterns: Sequence[PatternRow], outline: OutlineRow, splices: Sequence[r.SpliceDetail]
    ) -> None:
        self.kind, self.patterns, self.outline, self._splices = kind, patterns, outline, splices
        self._names = [pattern.member for pattern in patterns]
        for number, pattern in enumerate(patterns):
            if fold(pattern.member) in map(fold, self._names[:number]):
                raise fault(f"member {pattern.member} has two patterns", pattern, "member")

    def _connections(self, site: r.Site) -> list[tuple[str, float, Origin]]:
        """Each pattern's angle, from the node at which its member is named."""
        named = set(map(fold, self._names))
        at, ends = max(site.served or [site[:2]], key=lambda own: sum(fold(end.name) in named for end in own[1]))
        angles = {r.BEARING: 270.0} | {fold(end.name): turned(end.angle, at.mirrored) for end in ends}
        faults, meeting = Faults(), listed([end.name for end in ends])
        for pattern in (own for own in self.patterns if fold(own.member) not in angles):
            faults.add(f"node {at.node} has no member {pattern.member}: it has {meeting}", pattern, "member")
        faults.raise_any()
        return [(own.member, angles[fold(own.member)], Origin(site.at, "joint_type")) for own in self.patterns]

    def placed(self, site: r.Site, condition: Condition, tolerance: float, /, **options: Any) -> Placed:
        _refuse_measured(condition)
        ends = matched(self._connections(site), site.ends_for(self._names), site.at, tolerance)
        faults, members, loads = Faults(), [], {}
        rows: Rows = {(): (self.kind, self.outline, *self._splices), ("outline",): (self.outline,)}
        for own, end in zip(self.patterns, ends, strict=True):
            with faults.of(own), located(f"member {end.name}"):
                role = Role.BEARING if end is site.bearing else _role(end)
                angle = round(end.angle, _DECIMALS)
                members.append(own.connection(end.name, angle, role, self.kind.diameter, site.at.mirrored))
                rows[(members[-1].location,)] = rows[(f"member {end.name}",)] = (own,)
                loads[end.name] = Loading(
                    end.dc, end.dw, own.share, own.fastener_share, own.planes, own.filler_ratio, own.K
                )
        faults.raise_any()
        for noun, typed in (("patch", condition.patches), ("reading", condition.readings)):
            rows |= {(f"{noun} {number}",): (row,) for number, row in enumerate(typed, 1)}
        if splice := Sides(Index("member", self._names), ends).splice(self._splices, self.kind):
            rows[(splice.location,)] = self._splices
        own_outline, width = self.outline, self.outline.bearing_width
        with laid_to_rows(rows, own_outline):
            corners = tuple((0.0 - x if site.at.mirrored else x, y) for x, y in own_outline.points)
            layout = Layout(
                corners or usual_outline(members, own_outline.edge_distance or 0, width or 0),
                tuple(members),
                condition.gussets(self.kind),
                tuple(row.patch() for row in condition.patches),
                options.pop("net_allowance"),
                tuple(row.reading() for row in condition.readings),
                width,
                assumed_outline=not corners,
            )
            survey = measure(layout).narrowed
            options |= {"free_edge": self.kind.free_edge} if self.kind.free_edge is not None else {}
            return Placed(site.at, bare_joint(survey, loads, splice=splice, **options), rows, survey)


def _role(end: r.MemberEnd) -> Role:
    return Role.CHORD if end.chord else Role.VERTICAL if is_upright(end.angle) else Role.DIAGONAL


def _refuse_measured(condition: Condition) -> None:
    faults = Faults()
    for loss in condition.losses:
        with faults.of(loss, "node"):
            if loss.plane or fold(loss.place or "") != fold("chord splice"):
                raise InputError("its type is drawn, so give its section loss as patches or readings")
    for ply in (ply for ply in condition.plies if ply.place):
        faults.add("its type is drawn, so an added layer must cover the whole plate", ply, "place")
    faults.raise_any()
