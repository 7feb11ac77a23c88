"""A bridge as its tables describe it: the engine's model, its rating, and the row behind each error and finding."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from panelpoint.bridge import details as d
from panelpoint.bridge import imported, model
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.faults import Fault, Faults, InputFaults, Origin, about, fault, fault_of, origin
from panelpoint.bridge.pasted import PastedForce
from panelpoint.bridge.rating import BridgeRating, Source, rate_bridge
from panelpoint.bridge.rows import Waiting
from panelpoint.bridge.traffic import LISTED, Rated, Rules, own_vehicle, spelt, vehicle_key
from panelpoint.errors import InputError
from panelpoint.findings import NOTE, Finding, Rule
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.quantity import Quantity
from panelpoint.vehicles import Category
from panelpoint_xl.columns import column_letters
from panelpoint_xl.functions.arguments import Anything, Choice, Column, Table, bad_cells, read
from panelpoint_xl.functions.catalog import bridge_drawings
from panelpoint_xl.functions.catalog import bridge_packing as packing
from panelpoint_xl.functions.catalog import bridge_settings as s
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_columns import NAME, InputTable
from panelpoint_xl.functions.catalog.bridge_members import parts_of
from panelpoint_xl.functions.cells import OMITTED, Argument, Scalar, as_text
from panelpoint_xl.functions.findings import Source as Typed
from panelpoint_xl.functions.function import Function, Parameter, propagate

ANALYSIS, PASTED, IMPORTED = SOURCES = ("Analysis", "Pasted", "Imported")
EVERY_TABLE = (*t.TABLES, *packing.PACKED)
LISTING = "listing"  # the key of another program's table, whose columns go by their letters
_KEPT = 4  # descriptions: each table function of a workbook asks for the same one

UNRATED = Rule("axles-unused", NOTE, "vehicle", "{place} has axles, but is not among the vehicles to rate.")
_INPUT_OF = {"load_factors": "gamma_inventory", "design_vehicle": "method", "design_tons": "method"}

_SETTINGS = Table(
    "distribution, deck_dc, deck_dw and any code value to override, such as impact or bearing.phi",
    (Column("name", NAME), Column("value", Quantity("its value"), optional=True)),
    may_be_empty=True,
)
PARAMETERS = (
    Parameter("method", Choice("rating method", tuple(METHODS)), False, "method"),
    Parameter("source", Choice("where the forces come from", SOURCES), False, "source"),
    Parameter("settings", _SETTINGS, False, "settings"),
    *(table.parameter for table in t.TABLES),
)
MORE = Parameter("more", Anything("any further tables, from the BRIDGE_PACK functions"), True, "more")


class BadCells(InputFaults):
    """Cells that cannot be read at all, as against rows that do not agree."""


class At(NamedTuple):
    """A cell of a table: its row from 1, and its column from 0."""

    table: InputTable
    row: int
    column: int


class Call(NamedTuple):
    """The arguments of `rate_bridge`."""

    bridge: model.Bridge
    method: Method
    source: Source
    vehicles: Sequence[Rated]
    rules: Rules
    roadway: Roadway | None


class Description:
    """`tables` has the rows of each table by its name, as they were typed."""

    def __init__(self, method: str, source: str, settings: s.Settings, tables: Mapping[str, packing.Numbered]) -> None:
        self.method, self.source, self.settings, self._tables = method, source, settings, tables
        self._rows: dict[object, tuple[InputTable, int]] = {}  # of each record, and of what is made of one
        self._listed: dict[object, imported.ListedRow] = {}
        self._places = {row[0]: packing.Place(*row) for _, row in tables.get(packing.PLACES.name, [])}  # type: ignore[arg-type]

    @contextmanager
    def naming_cells(self) -> Iterator[None]:
        """Put its cell, or else its table and row, before each fault."""
        try:
            yield
        except InputFaults as error:
            named = (own._replace(message=self._where(own.origin) + own.message) for own in error.faults)
            raise type(error)(own._replace(origin=Origin(None)) for own in named) from None

    def _where(self, at: Origin) -> str:
        cell, listed = self._cell(at), self._in_listing(at)
        name, row, column = at.attribute.partition(" ")[0], 1, 0
        if cell:
            name, row, column = cell.table.name, cell.row, cell.column
        elif listed or (name == t.FORCES.name and self.source == IMPORTED):
            name, (row, column) = LISTING, listed or (1, 0)
        if place := self._places.get(name):
            return f"{place.sheet}!{column_letters(int(place.column) + column)}{int(place.row) + row - 1}: "
        return f"{name}, row {row}: " if cell or listed else ""

    def _cell(self, at: Origin) -> At | None:
        if isinstance(at.record, At):
            return at.record
        if (
            found := self._rows.get(at.record) or self._rows.get((type(at.record), getattr(at.record, "name", "")))
        ) is None:
            return None
        table, row = found
        first = table.labels if isinstance(at.record, Waiting) else 0
        return At(table, row, table.attributes.index(at.attribute) if at.attribute in table.attributes else first)

    def _in_listing(self, at: Origin) -> tuple[int, int] | None:
        row = at.record if isinstance(at.record, imported.ListedRow) else self._listed.get(at.record)
        column = {"name": "member", "least": "force"}.get(at.attribute, at.attribute)
        return (row.number, int(self.settings.get(f"import_{column}", 1)) - 1) if row else None

    def typed_at(self, finding: Finding) -> Typed | None:
        """The input that a finding concerns."""
        at = origin(finding)
        if cell := self._cell(at):
            return cell.table.input_key(cell.table.attributes[cell.column]), cell.row
        if listed := self._in_listing(at):
            return f"{LISTING}.{s.LETTERS[listed[1]].lower()}", listed[0]
        key = _INPUT_OF.get(at.attribute, at.attribute)
        return (key, 1) if at.record is None and key in LONE_INPUTS else None

    @cached_property
    def records(self) -> dict[InputTable, list[Any]]:
        """The rows of every table. Those that wait to be filled in are among them."""
        tables = [(table, self._tables.get(table.name, [])) for table in EVERY_TABLE]
        bad = [
            Fault(reason, Origin(At(table, rows[row][0], column)))
            for table, rows in tables
            for row, column, reason in bad_cells(table.kind, [cells for _, cells in rows])
        ]
        if bad:
            raise BadCells(bad)
        found, faults = {table: list[Any]() for table in EVERY_TABLE}, Faults()
        for table, rows in tables:
            with faults.of(None, table.name):
                typed = read(table.kind, [cells for _, cells in rows] or None, table.name)
                for number, row in zip((rows[n - 1][0] for n in typed.numbers), typed, strict=True):
                    with faults.of(At(table, number, 0)):
                        found[table].append(record := table.record_of(row))
                        self._rows[record] = self._rows[type(record), getattr(record, "name", record)] = table, number
        faults.raise_any()
        return found

    def filled(self, table: InputTable) -> tuple[Any, ...]:
        return tuple(record for record in self.records[table] if not isinstance(record, Waiting))

    @cached_property
    def call(self) -> Call:
        settings, method = self.settings, self.settings.method(self.method)
        waiting = [row for rows in self.records.values() for row in rows if isinstance(row, Waiting)]
        tables: dict[str, Any] = {table.name: self.filled(table) for table in (*t.DETAILS, *bridge_drawings.TABLES)}
        details = d.Details(**tables, **settings.of_details(), waiting=waiting)
        nodes, members = self.filled(t.NODES), self.filled(t.MEMBERS)
        parts = parts_of(settings, settings.choice, self.filled)
        bridge = model.Bridge(nodes, members, details, **settings.some(s.DECK), far=settings.far_truss(), parts=parts)
        vehicles, roadway = self._vehicles(), settings.roadway(method)
        source = self._source(roadway, members, [method.design_vehicle, *(own.name for own in vehicles)])
        return Call(bridge, method, source, vehicles, Rules(**settings.some(s.RULES)), roadway)

    def _source(self, roadway: Roadway | None, members: Sequence[model.Member], vehicles: Sequence[str]) -> Source:
        settings = self.settings
        if self.source != ANALYSIS:
            return self.filled(t.FORCES) if self.source == PASTED else self._imported(members, vehicles)
        if settings.get(s.STAGED) and not (roadway and all(name in settings for name in s.DECK)):
            return None
        if not roadway and "distribution" not in settings:
            raise InputError("settings: an analysis needs the distribution factor, named distribution")
        return roadway or settings["distribution"]

    def _imported(self, members: Sequence[model.Member], vehicles: Sequence[str]) -> list[PastedForce]:
        if not (sign := self.settings.choice("import_sign")):
            raise fault("say whether the other program makes tension or compression positive", None, "import_sign")
        rows = [
            imported.ListedRow(
                number, *(" ".join(as_text(name).split()) or None for name in cells[:2]), *map(_force, cells[2:])
            )
            for number, cells in self._tables.get(packing.LISTED, [])
        ]
        unit = self.settings.choice("import_unit") or imported.Listing.unit
        listing = imported.Listing(
            rows, imported.Sign(sign), unit, self.filled(t.LOAD_NAMES), self.filled(t.MEMBER_NAMES)
        )
        forces = listing.forces([member.name for member in members], vehicles)
        self._listed.update(forces.items())
        return list(forces)

    def _vehicles(self) -> list[Rated]:
        axles, own, rated, faults = dict[str, list[t.AxleRow]](), {}, [], Faults()
        for axle in self.filled(t.AXLES):
            axles.setdefault(vehicle_key(axle.vehicle), []).append(axle)
        for key, rows in axles.items():
            name = rows[0].vehicle
            with faults.of(rows[0]):
                if key in map(vehicle_key, LISTED):
                    raise InputError(f"{name} is a listed vehicle, so give your own another name")
                own[name] = own_vehicle(name, [(row.load, row.spacing, row.greatest) for row in rows])
        faults.raise_any()
        typed = self._tables.get(t.AXLES.name, [])
        for name in own:
            places = (number for number, cells in typed if vehicle_key(as_text(cells[0])) == vehicle_key(name))
            self._rows.update(((name, axle), (t.AXLES, number)) for axle, number in enumerate(places, 1))
        for row in self.filled(t.VEHICLES):
            with faults.of(row):
                vehicle = (LISTED | own)[spelt(row.name, [*LISTED, *own])]
                with fault_of(row, "category"):
                    if row.category and vehicle.name in LISTED and row.category != vehicle.category.value:
                        raise InputError(
                            f"{vehicle.name} is a {vehicle.category.value} vehicle: type its load factor instead"
                        )
                vehicle = vehicle._replace(category=Category(row.category or vehicle.category))
                rated.append(Rated(vehicle, row.factor, row.distribution, row.impact))
                self._rows[rated[-1]] = self._rows[row]
        faults.raise_any()
        self._unrated = [name for name in own if name not in {vehicle.name for vehicle in rated}]
        return rated

    @cached_property
    def rating(self) -> BridgeRating:
        with self.naming_cells():
            return rate_bridge(*self.call)

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return (*self.rating.findings, *(about(UNRATED.found((name,)), (name, 1)) for name in self._unrated))


LONE_INPUTS = ("method", "gamma_inventory", *s.NUMBERS, *s.CHOICES)


def _force(cell: Scalar) -> float | str | None:
    return cell if type(cell) is float else as_text(cell).strip() or None


_Frozen = tuple[tuple[Scalar, ...], ...]


@lru_cache(_KEPT)
def _described(
    method: str, source: str, settings: tuple[tuple[str, float | None], ...], grids: tuple[_Frozen, ...], more: str
) -> Description:
    own = {table.name: packing.numbered(list(map(list, rows))) for table, rows in zip(t.TABLES, grids, strict=True)}
    return Description(method, source, s.Settings(settings), packing.unpacked(more) | own)


class BridgeFunction(Function):
    """A function of a whole bridge. `run` is given its `description`, and then its own arguments by name."""

    def __init__(
        self, name: str, help: str, own: Sequence[Parameter], run: Callable[..., Any], example: str, table: bool = True
    ) -> None:
        super().__init__(name, help, (*PARAMETERS, *own, MORE), run, unit="", example=example, table=table)
        self._rest = Function(name, help, (*PARAMETERS[:3], *own, MORE), run, unit="", example=example)

    def read(self, arguments: Sequence[Argument]) -> dict[str, Any]:
        """The tables are read once for all the functions, and every bad cell among them is named."""
        given = arguments[3 : len(PARAMETERS)]
        if len(given) < len(t.TABLES) or OMITTED in given:
            return super().read(arguments)  # which says what is missing
        for value in given:
            propagate(value)
        own = self._rest.read([*arguments[:3], *arguments[len(PARAMETERS) :]])
        grids = tuple(tuple(map(tuple, packing.grid(value))) for value in given if value is not OMITTED)
        first = own.pop("method"), own.pop("source"), tuple(own.pop("settings"))
        return {"description": _described(*first, grids, packing.joined(own.pop("more", None))), **own}
