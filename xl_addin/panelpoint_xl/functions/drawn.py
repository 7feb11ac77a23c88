"""A shop drawing as tables of cells, and the values derived from it, by the keys that a layout workbook gives them."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple

from panelpoint.errors import InputError, located, suggestion
from panelpoint.gusset import quantities as q
from panelpoint.gusset.geometry import NET_HOLE_ALLOWANCE
from panelpoint.gusset.joint import Plate
from panelpoint.gusset.layout import model
from panelpoint.gusset.layout.model import Connection, Layout, Patch, Pattern, Reading, Role
from panelpoint.quantity import quantity_of
from panelpoint_xl.functions.arguments import Choice, Column, Table, Text

if TYPE_CHECKING:
    from panelpoint.gusset.layout.rating import Shortlist
    from panelpoint.gusset.layout.sections import SectionPath
    from panelpoint.gusset.layout.survey import MemberSurvey, Survey

SIDES = ("Every plate", "Plate A", "Plate B")
READING_SIDES = (*SIDES, "A", "B", "Both")
BLOCK_ROOM = 3
PATTERN_FIELDS = ("lines", "gages", "rows", "pitches", "distance", "stagger", "offset", "even_rows")

# The rows of each result, and where each is found.
MEMBER_FIELDS = {
    **{key: f"fasteners.{key}" for key in ("count", "length", "pitch", "end_count", "end_distance")},
    "gage": "gage",
    "whitmore_width": "whitmore.cut.length",
    "whitmore_holes": "whitmore.cut.holes",
    "whitmore_stagger": "whitmore.cut.stagger",
    **{f"l{part}": f"unbraced.strut.L_{part}" for part in "123"},
    "l_mid": "unbraced.strut.L_mid",
}
PARTIAL_FIELDS = {"partial_beside": "beside", "partial_length": "cut.length", "partial_angle": "angle"}
BLOCK_FIELDS = {
    "path": "name",
    **{f"{plane}_{part}": f"{plane}.{part}" for plane in ("shear", "tension") for part in ("length", "holes")},
    "stagger": "tension.stagger",
}
SECTION_FIELDS = ("name", "angle", "length", "net_line_length", "holes", "diameter")
SHARED_FIELDS = ("tension_length", "tension_holes")


def _column(name: str, quantity: object, *, optional: bool = False) -> Column:
    return Column(name, quantity_of(quantity), optional)


def _coordinates(*names: str) -> Iterator[Column]:
    return (_column(name, model.Coordinate) for name in names)


_SIDE, _GAPS = Column("plate", Choice("which gusset", SIDES)), Text('one value, or a list such as "3.5, 2 @ 4"')
_MEMBER_COLUMNS = (
    Column("name", Text("the member's name")),
    Column("role", Choice("what it is", tuple(Role))),
    _column("angle", q.Angle),
    _column("diameter", q.Diameter),
    _column("lines", model.LineCount, optional=True),
    Column("gages", _GAPS, optional=True),
    _column("rows", model.RowCount, optional=True),
    Column("pitches", _GAPS, optional=True),
    _column("distance", model.Coordinate, optional=True),
    _column("stagger", model.Shift, optional=True),
    _column("offset", model.Shift, optional=True),
    _column("even_rows", model.RowCount, optional=True),
)
_STEEL_COLUMNS = (_SIDE, _column("t", q.Thickness), _column("Fy", q.YieldStrength), _column("Fu", q.TensileStrength))
_PATCH_COLUMNS = (
    _SIDE,
    *_coordinates("x1", "y1", "x2", "y2"),
    _column("width", q.Width),
    _column("left", q.Thickness, optional=True),
    _column("loss", q.Loss, optional=True),
)
_READING_COLUMNS = (
    *_coordinates("x", "y"),
    _column("thickness", model.Gaged),
    Column("plate", Choice("which gusset; every plate if blank", READING_SIDES), optional=True),
)

OUTLINE = Table("the plate's corners in order, from the work point", (*_coordinates("x", "y"),))
MEMBERS = Table("members and their fastener patterns", _MEMBER_COLUMNS)
PLATES = Table("each gusset's plate, and then any whole layers", _STEEL_COLUMNS)
HOLES = Table('listed holes, or ""', (Column("member", Text("its name")), *_coordinates("x", "y")), may_be_empty=True)
PATCHES = Table('strips of section loss by their centerlines, or ""', _PATCH_COLUMNS, may_be_empty=True)
READINGS = Table('ultrasonic thickness readings, or ""', _READING_COLUMNS, may_be_empty=True)

_Table = Sequence[tuple[Any, ...]]


class Drawn(NamedTuple):
    """The tables as they were read. A `bearing_width` of 0 is none."""

    outline: _Table
    members: _Table
    plates: _Table
    holes: _Table
    patches: _Table
    allowance: float = NET_HOLE_ALLOWANCE
    readings: _Table = ()
    bearing_width: float = 0

    def layout(self) -> Layout:
        names = [row[0] for row in self.members]
        for name, *at in self.holes:
            if name not in names:
                hole = f"the hole at {model.written((at[0], at[1]))}"
                raise InputError(f'{hole} is listed for "{name}", which is not a member.{suggestion(name, names)}')
        named = {self.plates[0][0], *(row[0] for row in self.plates if row[0] != SIDES[0])}
        sides = SIDES[1:2] if named == {SIDES[1]} else SIDES[1:]  # a layer on every plate does not make a Plate B
        gussets = tuple(tuple(Plate(*steel) for on, *steel in self.plates if on in (SIDES[0], side)) for side in sides)
        members = tuple(self._connection(*row) for row in self.members)
        patches = tuple(_patch(number, *row) for number, row in enumerate(self.patches, 1))
        readings = tuple(Reading((x, y), thickness, _gusset(side)) for x, y, thickness, side in self.readings)
        return Layout(
            tuple(self.outline), members, gussets, patches, self.allowance, readings, self.bearing_width or None
        )

    def survey(self) -> "Survey":
        from panelpoint.gusset.layout.survey import measure

        return measure(self.layout())

    def _connection(self, name: str, role: Role, angle: float, diameter: float, *cells: Any) -> Connection:
        given = dict(zip(PATTERN_FIELDS, cells, strict=True))
        with located(f"member {name}"):
            shifts = {key: given[key] or 0 for key in ("stagger", "offset")}
            pattern = Pattern(**given | shifts) if any(cell is not None for cell in cells) else None
        return Connection(name, angle, role, diameter, pattern, tuple((x, y) for of, x, y in self.holes if of == name))


def _gusset(side: str | None) -> int | None:
    return None if side in (None, SIDES[0], READING_SIDES[-1]) else "AB".index(str(side)[-1])


def _patch(number: int, side: str, x1: float, y1: float, x2: float, y2: float, width: float, *left: Any) -> Patch:
    with located(f"patch {number}"):
        return Patch.strip((x1, y1), (x2, y2), width, left[0], _gusset(side), left[1])


@lru_cache(maxsize=8)
def shortlisted(layout: Layout, method: str) -> list["Shortlist"]:
    from panelpoint.gusset.layout.rating import shortlists
    from panelpoint.gusset.layout.survey import measure

    return shortlists(measure(layout), method, BLOCK_ROOM)


def fields(paths: Mapping[str, str], of: object) -> dict[str, Any]:
    return {key: None if of is None else attrgetter(path)(of) for key, path in paths.items()}


def member_values(member: "MemberSurvey") -> dict[str, Any]:
    return fields(MEMBER_FIELDS, member) | fields(PARTIAL_FIELDS, next(iter(member.partial_planes), None))


def block_values(shortlist: "Shortlist") -> dict[str, Any]:
    numbered = enumerate(shortlist.paths, 1)
    return {f"block_{n}_{key}": value for n, path in numbered for key, value in fields(BLOCK_FIELDS, path).items()}


def left_values(survey: "Survey", planes: Mapping[str, tuple[float, ...]]) -> dict[str, float | None]:
    """What remains on each plane in Plate A, and then in Plate B. None where it is sound or absent."""
    sound = [gusset[0].thickness for gusset in survey.layout.gussets]
    return {
        f"{ply}_left_{key}": left[n] if n < len(left) and left[n] < sound[n] else None
        for n, ply in enumerate(("plate", "plate_b"))
        for key, left in planes.items()
    }


def member_left(survey: "Survey", member: "MemberSurvey", shortlist: "Shortlist") -> dict[str, float | None]:
    planes = {"bearing": member.bearing_thickness, "whitmore": member.whitmore.cut.thickness}
    for n, path in enumerate(shortlist.paths, 1):
        planes |= {f"block_{n}_shear": path.shear.thickness, f"block_{n}_tension": path.tension.thickness}
    partial = member.partial_planes[0].cut.thickness if member.partial_planes else ()
    return left_values(survey, planes | {"partial": partial})


def section_values(survey: "Survey", path: "SectionPath") -> dict[str, Any]:
    section = path.section
    left = left_values(survey, {"gross": path.gross.thickness, "net": path.net.thickness})
    return {key: getattr(section, key) for key in (*SECTION_FIELDS, *SHARED_FIELDS)} | left
