"""The I-35W nodes of NTSB report 08-103, Appendices A and B, and the forces of its Tables 4 and 5.

The report's text gives plate sizes and rivet counts. The levels below are inferred from its results, and the
rivet positions are assumed.
"""

from dataclasses import dataclass
from typing import NamedTuple

from panelpoint.splice.check import SpliceCheck, check_splice
from panelpoint.splice.section import Chord, Datum, Plate, PlateKind, RivetRun, Section, section_of
from panelpoint.splice.steps import HOLE_DIAMETER

# Distances from the chord's centerline, in inches.
OUTER_EDGE = 14  # of a gusset: the chords are 28 in deep
COVER_FACE = 14.5  # the inner face of the top and bottom plates
CHORD_ROWS, CHORD_REACH = 8, 12.25  # rivet rows through the chord, evenly within this distance each way
FIRST_WEB_ROW = 16.25  # the rest run evenly from here into the truss,
EDGE_DISTANCE = 1.75  # and stop this far short of the plate's edge


# The attribute of a node that holds each of its plates, and the plate's name.
PLATES = {
    "gusset": "Gussets",
    "internal": "Internal splice plates",
    "external": "External splice plates",
    "deep": "Deep external plates",
    "top": "Top splice plate",
    "bottom": "Bottom splice plate",
}


class Geometry(NamedTuple):
    """What every node has in common."""

    outer_edge: float = OUTER_EDGE
    cover_face: float = COVER_FACE
    chord_rows: float = CHORD_ROWS
    chord_reach: float = CHORD_REACH
    first_web_row: float = FIRST_WEB_ROW
    edge_distance: float = EDGE_DISTANCE
    hole: float = HOLE_DIAMETER


AS_INFERRED = Geometry()


class Pair(NamedTuple):
    """Two like vertical plates. The report gives no rivet count for a preliminary splice in compression."""

    height: float
    thickness: float
    rivets: int | None


class Cover(NamedTuple):
    """A top or bottom splice plate."""

    width: float
    thickness: float
    rivets: int = 5


@dataclass(frozen=True)
class Node:
    """The gussets and a `deep` external pair start at the chord's outer edge. The other pairs are centered on it."""

    name: str
    allowable: float
    forces: tuple[float, ...]
    gusset: Pair
    internal: Pair
    top: Cover
    bottom: Cover
    external: Pair | None = None
    deep: Pair | None = None
    geometry: Geometry = AS_INFERRED

    @property
    def chord(self) -> Chord:
        return Chord.UPPER if self.name.startswith("U") else Chord.LOWER

    @property
    def section(self) -> Section:
        out, common = self.chord.outward, self.geometry
        outer_edge = (out * common.outer_edge, Datum.TOP if out > 0 else Datum.BOTTOM)
        plates, rivets = [], []
        for name, kind, pair, (level, datum) in (
            (PLATES["gusset"], PlateKind.GUSSET, self.gusset, outer_edge),
            (PLATES["internal"], PlateKind.INTERNAL, self.internal, (0, Datum.MIDDLE)),
            (PLATES["external"], PlateKind.EXTERNAL, self.external, (0, Datum.MIDDLE)),
            (PLATES["deep"], PlateKind.EXTERNAL, self.deep, outer_edge),
        ):
            if pair:
                plates.append(Plate(name, kind, 2, pair.height, pair.thickness, level, datum))
            if pair and pair.rivets:
                beyond = 0 if datum is Datum.MIDDLE else max(pair.rivets - common.chord_rows, 0)
                rivets.append(RivetRun(name, pair.rivets - beyond, common.chord_reach, -common.chord_reach))
                last = common.first_web_row if beyond == 1 else pair.height - common.outer_edge - common.edge_distance
                if beyond:
                    rivets.append(RivetRun(name, beyond, -out * common.first_web_row, -out * last))
        for name, (width, thickness, holes), face, datum in (
            (PLATES["top"], self.top, common.cover_face, Datum.BOTTOM),
            (PLATES["bottom"], self.bottom, -common.cover_face, Datum.TOP),
        ):
            plates.append(Plate(name, PlateKind.HORIZONTAL, 1, width, thickness, face, datum, holes))
        return section_of(plates, rivets, common.hole)

    def check(self) -> SpliceCheck:
        return check_splice(self.chord, self.section, self.forces, self.allowable)


def _preliminary(
    name: str, allowable: float, force: float, gusset: Pair, internal: float, external: Pair | None = None
) -> Node:
    cover, rivets = Cover(20, 0.375), CHORD_ROWS if gusset.rivets else None
    return Node(name, allowable, (force,), gusset, Pair(27.5, internal, rivets), cover, cover, external)


def _final(
    name: str,
    allowable: float,
    forces: tuple[float, ...],
    gusset: Pair,
    internal: float,
    external: Pair | None = None,
    deep: Pair | None = None,
) -> Node:
    bottom = Cover(19, 0.5 if name.startswith("L") else 0.375)
    return Node(
        name, allowable, forces, gusset, Pair(27.5, internal, CHORD_ROWS), Cover(19, 0.375), bottom, external, deep
    )


def _by_name(*nodes: Node) -> dict[str, Node]:
    return {node.name: node for node in nodes}


PRELIMINARY = _by_name(
    _preliminary("L3", 27, 1090, Pair(53, 0.625, 14), 0.5),
    _preliminary("L5", 27, -935, Pair(60, 0.5, None), 0.375),  # as in Table 3: Appendix A misprints 0.5
    _preliminary("U6", 45, 1560, Pair(62, 0.625, 17), 0.5),
    _preliminary("L7", 45, -2350, Pair(68, 0.625, None), 0.5),
    _preliminary("U8", 45, 3200, Pair(82, 0.75, 23), 0.75, external=Pair(28, 0.75, 8)),
    _preliminary("L9", 45, -2082, Pair(68, 0.625, None), 0.5),
    _preliminary("U10", 27, 850, Pair(62, 0.5, 17), 0.5),
    _preliminary("L11", 27, 965, Pair(62, 0.5, 17), 0.5),
    _preliminary("U12", 45, -1976, Pair(60, 0.5, None), 0.5),
    _preliminary("L13", 45, 2756, Pair(54.5, 0.75, 15), 0.75, external=Pair(28, 0.75, 8)),
    _preliminary("U14", 45, -2958, Pair(51.5, 0.75, None), 0.625),
)
# Of these two preliminary nodes only the steel is known.
PRELIMINARY_ALLOWABLE = {"U2": 27, "U4": 20}

# Four forces are the south node's, its reversal, the north node's and its reversal.
FINAL = _by_name(
    _final("U2", 20, (-608, 456, -308, 722), Pair(55.125, 0.625, 16), 0.5),
    _final("L3", 20, (-409, 944, -734, 857), Pair(53.59375, 0.5, 14), 0.5),
    _final("U4", 20, (-902, 824, -781, 951), Pair(55.125, 0.5, 15), 0.5),
    _final("L5", 27, (-1128,), Pair(59.71875, 0.625, 15), 0.5),  # the printed results need 0.625, not its 0.5
    _final("U6", 27, (1674,), Pair(62.5, 1, 17), 1),
    _final("L7", 27, (-2477,), Pair(68.125, 1, 15), 0.625),
    _final("U8", 45, (3335,), Pair(84, 0.625, 23), 0.75, external=Pair(28, 0.75, 8), deep=Pair(59.5, 0.75, 16)),
    _final("L9", 27, (-2185,), Pair(75.125, 1, 16), 0.625),
    _final("U10", 27, (909,), Pair(72.25, 0.5, 16), 0.5),
    _final("L11", 27, (929,), Pair(65.59375, 0.5, 15), 0.5),
    _final("U12", 27, (-2008,), Pair(62.125, 1, 15), 0.5),
    _final("L13", 27, (2791,), Pair(54.34375, 1, 15), 0.625, external=Pair(28, 1.25, 8)),
    _final("U14", 27, (-2975,), Pair(52, 1, 14), 0.5, external=Pair(28, 1, 8)),
)


class Sums(NamedTuple):
    """Sums of the final design's member forces, as published. The report does not list the diagonals' own."""

    summed: float
    web_shear: float
    chord_shear: float


SUMS = {
    "U2": Sums(1248, 1548, 2013),
    "L3": Sums(1342, 132, 1432),
    "U4": Sums(871, 1159, 2061),
    "L5": Sums(-1737, 1607, 850),
    "U6": Sums(1993, 1838, 1317),
    "L7": Sums(-2884, 2011, 1660),
    "U8": Sums(3407, 271, 289),
    "L9": Sums(-2597, 2699, 2426),
    "U10": Sums(786, 2724, 3071),
    "L11": Sums(698, 2577, 2917),
    "U12": Sums(-2114, 2102, 1866),
    "L13": Sums(2900, 1315, 967),
    "U14": Sums(-3191, 0, 0),
}

# The demand-to-capacity ratios that Tables 1 and 2 print, to show beside the computed ones.
PUBLISHED_RATIOS = {
    "preliminary": dict(
        zip(PRELIMINARY, (0.93, 0.69, 0.78, 0.82, 0.87, 0.73, 0.80, 0.90, 0.78, 0.80, 0.94), strict=True)
    ),
    "final": dict(
        zip(FINAL, (0.86, 1.12, 1.22, 0.65, 0.89, 1.03, 0.72, 0.88, 0.78, 0.77, 0.95, 1.06, 0.92), strict=True)
    ),
}
