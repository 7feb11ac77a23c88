"""Everything that a rater would measure on the drawing."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from panelpoint.errors import located
from panelpoint.gusset import geometry
from panelpoint.gusset.joint import Fasteners
from panelpoint.gusset.layout.band import BLOCK_RULES, band_paths
from panelpoint.gusset.layout.blocks import BlockPath, block_paths
from panelpoint.gusset.layout.corrosion import Beyond, beyond, unfollowed
from panelpoint.gusset.layout.edges import FreeEdge, free_edges
from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.model import LEAST_EDGE, LEAST_SPACING, THINNER, Connection, Diameters, Layout, Role
from panelpoint.gusset.layout.pairs import neighbors, shared_blocks
from panelpoint.gusset.layout.partial import PartialPath, partial_paths
from panelpoint.gusset.layout.plate import Cut, Steel, moved
from panelpoint.gusset.layout.rules import NO_CHORD
from panelpoint.gusset.layout.sections import SectionPath, sections
from panelpoint.gusset.layout.slopes import sloping_sections
from panelpoint.gusset.layout.tears import nominal
from panelpoint.gusset.layout.validation import tight_places, validate
from panelpoint.gusset.layout.whitmore import Unbraced, Whitmore, unbraced, whitmore
from panelpoint.gusset.methods import Method

_KEPT = 256  # layouts; a bridge asks again for each of its joints


@dataclass(frozen=True)
class MemberSurvey:
    """`bearing_thickness` is the least at any of the member's holes, in each gusset.

    The Whitmore section has the thickness of the thinnest line `beyond` it, which may be its own.
    """

    connection: Connection
    fasteners: Fasteners
    gage: float
    bearing_thickness: tuple[float, ...]
    whitmore: Whitmore
    unbraced: Unbraced
    beyond: Beyond
    blocks: tuple[BlockPath, ...]
    partial_planes: tuple[PartialPath, ...]  # the weaker first

    @property
    def name(self) -> str:
        return self.connection.name

    @property
    def location(self) -> str:
        return self.connection.location

    @property
    def fastener_lines(self) -> Cut:
        group = Group(self.connection)
        lines = tuple((group.axis.point(*line[0]), group.axis.point(*line[-1])) for line in group.lines)
        return Cut(lines, sum(math.dist(*line) for line in lines), self.fasteners.count, self.bearing_thickness)

    @property
    def thinnest_lines(self) -> list[Cut]:
        """The Whitmore section, moved to where each gusset's thickness was taken."""
        cut, way = self.whitmore.cut, self.connection.axis.point(-1, 0)
        return [
            replace(cut, segments=tuple((moved(a, way, at), moved(b, way, at)) for a, b in cut.segments))
            for at in sorted(set(self.beyond.at))
        ]

    @property
    def clear_distances(self) -> tuple[float, float]:
        """Between holes, and from the end hole to the edge, with the usual hole for bearing."""
        group = self.fasteners
        assert group.end_distance is not None
        hole = geometry.hole_width(group.diameter, geometry.BEARING_HOLE_ALLOWANCE)
        return geometry.clear_spacing(group.pitch, hole), geometry.clear_end_distance(group.end_distance, hole)


@dataclass(frozen=True)
class Survey:
    layout: Layout
    members: tuple[MemberSurvey, ...]
    sections: tuple[SectionPath, ...]
    free_edges: tuple[FreeEdge, ...]  # the longest first

    def __getitem__(self, name: str) -> MemberSurvey:
        return {member.name: member for member in self.members}[name]

    @cached_property
    def sloping_sections(self) -> tuple[SectionPath, ...]:
        """Those of which one is the weakest, whatever the forces."""
        return tuple(sloping_sections(*prepared(self.layout)))

    def shared_blocks(self, method: Method, but: Collection[str] = ()) -> tuple[SectionPath, ...]:
        """The same for the blocks that take two members, `but` for those that take one of these."""
        (rule,) = (rule for rule in BLOCK_RULES if rule.block_shear.plain is method.block_shear.plain)
        pairs = (pair for pair in neighbors(prepared(self.layout)[1]) if all(own.name not in but for own in pair))
        return tuple(path for pair in pairs for path in _shared_blocks(self.layout, *pair, rule))

    def ranked(self, member: MemberSurvey, method: Method, *, sound: bool = False) -> list[tuple[float, int]]:
        """A member's blocks, the weakest first: each one's resistance before phi and Rp, and its number from 0.

        A `sound` plate is the first gusset's, as built and with no layer.
        """
        (steel, _), diameter = prepared(self.layout), member.connection.diameter
        tears = [[steel.measured(cut, diameter) for cut in (path.shear, path.tension)] for path in member.blocks]
        gussets = self.layout.gussets
        if sound:
            gussets, tears = (gussets[0][:1],), [[[*plane[:2], 0] for plane in tear] for tear in tears]
        return sorted((round(nominal(gussets, method, tear), 6), n) for n, tear in enumerate(tears))

    @cached_property
    def narrowed(self) -> "Survey":
        """With only each member's weakest block by each method. It rates the same, in less time."""

        def narrow(member: MemberSurvey) -> MemberSurvey:
            kept = {self.ranked(member, rule)[0][1] for rule in BLOCK_RULES if member.blocks}
            return replace(member, blocks=tuple(member.blocks[n] for n in sorted(kept)))

        return replace(self, members=tuple(map(narrow, self.members)))

    def planes(self) -> tuple[list[Cut], list[Cut]]:
        """Those across a whole load path, and those of the members' blocks."""
        across = [cut for member in self.members for cut in member.thinnest_lines]
        across += [cut for section in self.sections for cut in (section.gross, section.net)]
        return across, [cut for member in self.members for path in member.blocks for cut in (path.shear, path.tension)]

    def warnings(self, least_spacing: Diameters = LEAST_SPACING, least_edge: Diameters = LEAST_EDGE) -> list[str]:
        """Spacings and edge distances that are under so many fastener diameters, the lack of a chord, and any
        corrosion that no block and no section along the fastener lines follows."""
        found = [*unfollowed(self.layout, *self.planes()), *tight_places(self.layout, least_spacing, least_edge)]
        return found + [NO_CHORD.message] * all(member.role is not Role.CHORD for member in self.layout.members)

    def thin_struts(self) -> list[str]:
        """The members whose strut has lost more, with its loss projected on to one line, than buckling counts."""
        return [
            member.name
            for member in self.members
            if any(a < THINNER * b for a, b in zip(member.beyond.projected, member.whitmore.cut.thickness, strict=True))
        ]


@lru_cache(maxsize=_KEPT)
def prepared(layout: Layout) -> tuple[Steel, list[Group]]:
    """The plate and the members' fasteners, as the searches take them."""
    validate(layout)
    return Steel(layout), [Group(member) for member in layout.members]


@lru_cache(maxsize=4 * _KEPT)
def _shared_blocks(layout: Layout, right: Group, left: Group, rule: Method) -> tuple[SectionPath, ...]:
    return tuple(shared_blocks(*prepared(layout), right, left, rule))


@lru_cache(maxsize=_KEPT)
def measure(layout: Layout) -> Survey:
    """Derive every length, or raise an error that says why the plate could not be built."""
    steel, groups = prepared(layout)
    members = tuple(_member(steel, group, [other for other in groups if other is not group]) for group in groups)
    return Survey(layout, members, tuple(sections(steel, groups)), tuple(free_edges(steel, groups)))


def _member(steel: Steel, group: Group, others: list[Group]) -> MemberSurvey:
    with located(f"member {group.name}"):
        section = whitmore(steel, group)
        strut = unbraced(steel, group, section, others)
        strip = beyond(steel, group, section.cut, strut.depth)
        blocks = tuple(block_paths(steel, group))
        return MemberSurvey(
            group.member,
            group.fasteners(steel),
            group.gage,
            steel.least_thickness(group.holes),
            replace(section, cut=replace(section.cut, thickness=strip.thinnest)),
            strut,
            strip,
            (*blocks, *band_paths(steel, group, others, blocks)),
            tuple(partial_paths(steel, group, others)),
        )
