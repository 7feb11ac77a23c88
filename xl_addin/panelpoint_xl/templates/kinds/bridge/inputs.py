"""The sheets that describe the truss, its roadway and its vehicles."""

from collections.abc import Iterator, Sequence

from panelpoint.bridge import quantities as q
from panelpoint.bridge.distribution import LANE_WIDTH, TWO_LANES_FROM, WHEEL_CLEARANCE, WHEEL_GAUGE, Roadway
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.rows import FLOOR_BEAMS, ON_GUSSETS
from panelpoint.bridge.traffic import LISTED, Rated
from panelpoint.gusset.methods import METHODS
from panelpoint.vehicles import HEAVY_TRAFFIC, VEHICLES, TruckTraffic, Vehicle
from panelpoint_xl.formula.address import Area
from panelpoint_xl.functions.catalog import bridge_settings as s
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_description import ANALYSIS, SOURCES
from panelpoint_xl.templates.kinds.bridge import tables
from panelpoint_xl.templates.kinds.bridge.tables import Room, lay_out
from panelpoint_xl.templates.kit import NA, Book, Records, ScatterChart, Sheet
from panelpoint_xl.templates.kit.book import Figure

_NODE_WIDTHS, _ELEVATION_WIDTHS, _ELEVATION_ROWS = (9.5,) * 7, (2, *[12] * 7), 16


def _of_roadway(formula: str) -> str:
    return f"IF({{has_roadway}},{formula},{NA})"


def general_sheet(book: Book, room: Room, bridge: Bridge, roadway: Roadway | None) -> None:
    """With no `roadway`, it and the loads along the deck are left to be typed."""
    sheet = book.sheet("Inputs", "method, roadway and deck")
    sheet.heading("Method", Sheet.DEFAULTS)
    note = "LRFR and LFR are FHWA-IF-09-014, Parts A and B."
    sheet.choice("method", "Rating method", tuple(METHODS), "LRFR", note=note)
    note = "Pasted or Imported: that sheet takes the place of the analysis. Any loads below then only check it."
    sheet.choice("force_source", "Forces come from", SOURCES, ANALYSIS, note=note, keep=True)
    note = "Both, where the roadway is off center or their condition differs. If blank, one."
    sheet.choice("trusses", "Trusses to rate", s.TRUSSES, default=f'"{s.ONE}"', note=note)
    note = "In the vertical: framed into it clear of the gussets, so its fasteners take the reaction."
    sheet.choice(
        "floor_beams",
        "Floor beams bear",
        FLOOR_BEAMS,
        default=f'"{ON_GUSSETS}"',
        note=f"If blank, on the gussets. {note}",
    )
    note = "Sets the LRFR factor on legal trucks. The default is for unknown traffic."
    sheet.input("adtt", "Daily truck traffic, one direction", TruckTraffic, default=str(HEAVY_TRAFFIC), note=note)

    needed = "FALSE" if room.staged else "{analysed}"
    dc, dw, spacing, width = (
        (bridge.deck_dc, bridge.deck_dw, roadway.truss_spacing, roadway.width) if roadway else [None] * 4
    )
    sheet.heading("Dead load along the deck, on the near truss")
    note = "Slab, curbs, rails and floor steel. The truss's own weight goes on the Nodes sheet."
    sheet.input("deck_dc", "Components, DC", q.DeckWeight, dc, note=note, needed=needed)
    sheet.input("deck_dw", "Wearing surface, DW", q.DeckWeight, dw, note="Type 0 if there is none.", needed=needed)
    sheet.heading("Roadway", Sheet.DEFAULTS)
    sheet.input("truss_spacing", "Truss spacing, S", q.TrussSpacing, spacing, needed=needed)
    sheet.input("roadway_width", "Roadway width, W", q.RoadwayWidth, width, note="Curb to curb.", needed=needed)
    _lanes(sheet, roadway)
    _far_truss(sheet)
    _sidewalks(sheet)
    sheet.heading("Key diagram")
    sheet.figure("bridge", rows=30)


def _lanes(sheet: Sheet, roadway: Roadway | None) -> None:
    sheet.input(
        "curb_offset",
        "Near truss to the near curb, d",
        q.CurbOffset,
        roadway.curb_offset if roadway else None,
        default=_of_roadway("({truss_spacing}-{roadway_width})/2"),
        note="The default centers the roadway. Negative where the deck overhangs the truss.",
    )
    note = "With a 6 ft gage, 10 ft puts passing wheels 4 ft apart."
    sheet.input("lane_width", "Lane width, w", q.LaneWidth, default=f"{LANE_WIDTH:g}", note=note)
    sheet.input(
        "lanes",
        "Number of lanes",
        q.Lanes,
        roadway.lanes if roadway else None,
        default=_of_roadway("BRIDGE_LANES({roadway_width},{lane_width})"),
        note=f"Whole lanes, and two from a roadway of {TWO_LANES_FROM:g} ft.",
    )
    sheet.input("wheel_gauge", "Wheel gage, g", q.WheelGauge, default=f"{WHEEL_GAUGE:g}")
    sheet.input("wheel_clearance", "Wheel to the lane's edge, a", q.Clearance, default=f"{WHEEL_CLEARANCE:g}")
    sheet.input(
        "distribution",
        "Distribution factor, in lanes",
        q.Distribution,
        default=_of_roadway("MAX({lane.factor})"),
        note="With multiple presence. The default is from the Distribution sheet.",
    )


def _far_truss(sheet: Sheet) -> None:
    sheet.heading("The far truss, where both are rated", Sheet.DEFAULTS)
    for key, label, quantity, default in (
        ("deck_dc", "Components along the deck, DC", q.DeckWeight, "{deck_dc}"),
        ("deck_dw", "Wearing surface, DW", q.DeckWeight, "{deck_dw}"),
        ("distribution", "Distribution factor, in lanes", q.Distribution, _of_roadway("MAX({far_lane.factor})")),
    ):
        sheet.input(f"far_{key}", label, quantity, default=f"IF({{both_trusses}},{default},{NA})")


def _sidewalks(sheet: Sheet) -> None:
    sheet.heading("Pedestrian load (optional)")
    for key, side in (("sidewalk", "Near"), ("far_sidewalk", "Far")):
        note = "Blank for no pedestrians. They are added to the live load of every vehicle." * (side == "Near")
        sheet.input(f"{key}_width", f"{side} sidewalk, width", q.SidewalkWidth, default=NA, note=note)
        note = "Negative where the sidewalk is outside the truss." * (side == "Near")
        sheet.input(f"{key}_center", f"{side} truss in to its center", q.SidewalkCenter, default=NA, note=note)


def truss_sheets(book: Book, room: Room, bridge: Bridge) -> None:
    lay_out(
        book.sheet("Nodes", "nodes, supports, deck and dead loads", (*_NODE_WIDTHS, *_ELEVATION_WIDTHS)),
        t.NODES,
        room.nodes,
        bridge.nodes,
        "Nodes",
        "x runs along the bridge and y is up. Give one pin, and a roller at each other abutment or pier. Deck node is "
        "Yes where the floor bears, the two ends included, and No elsewhere. DC and DW act downward, on one truss, "
        "and add to the loads along the deck.",
    )
    lay_out(
        book.sheet("Members", "members", (16,) * len(t.MEMBERS.columns)),
        t.MEMBERS,
        room.members,
        bridge.members,
        "Members",
        "Chord or web picks the concentrated load of the LFR lane; an end post is a web member. The areas matter only "
        "in a continuous or otherwise redundant truss. A counter, and the diagonal that it crosses, take no "
        "compression.",
    )


def beside_nodes(book: Book, elevation: ScatterChart) -> None:
    first = book.lines["node.name"].cells[0]
    sheet = next(own for own in book.sheets if own.name == first.sheet)
    area = Area(sheet.name, first.row, len(_NODE_WIDTHS) + 2, first.row + _ELEVATION_ROWS, len(sheet.widths))
    sheet.figures.append(Figure(elevation, area))


def vehicles_sheet(book: Book, vehicles: Sequence[Rated]) -> None:
    sheet = book.sheet("Vehicles", "legal, emergency and permit vehicles", (24, 20, 20, 20, 20, 20))
    rated = [own for own in vehicles if own.name in LISTED or not book.blank]
    rows = [
        t.VehicleRow(
            own.name,
            None if own.name in LISTED else own.vehicle.category.value,
            own.factor,
            own.distribution,
            own.impact,
        )
        for own in rated
    ]
    intro = (
        "Choose a listed vehicle, or type the name of one of your own. The method's design vehicle is always rated. "
        "Your own is a permit unless you give its category, and a permit needs its load factor. A distribution factor "
        "or impact typed here is for that vehicle alone, such as an escorted permit."
    )
    lay_out(
        sheet,
        t.VEHICLES,
        tables.VEHICLES,
        rows,
        "Vehicles to rate",
        intro,
        offered={"name": tuple(LISTED)},
        repeats=False,
        keep=True,
    )
    intro = "A row for each axle, front first. The spacing is from the axle before; give a greatest one if it can vary."
    axles = [axle for own in rated if own.name not in LISTED for axle in _axles(own.vehicle)]
    lay_out(sheet, t.AXLES, tables.AXLES, axles, "Axles of unlisted vehicles", intro, repeats=False)

    intro = "For reference. To change one, give its axles above under another name. The Notes give the lane loads."
    table, listed = sheet.table(Records("truck", len(VEHICLES)), "Listed vehicles", intro=intro), VEHICLES.values()
    table.constant("name", "Vehicle", list(VEHICLES), format="text")
    table.constant("category", "Category", [vehicle.category.value for vehicle in listed], format="text")
    loads = [", ".join(f"{axle:g}" for axle in vehicle.axles) for vehicle in listed]
    table.constant("axles", "Axles", loads, "kip", format="text", span=2)
    gaps = [", ".join(f"{a:g}" if a == b else f"{a:g} to {b:g}" for a, b in vehicle.spacings) for vehicle in listed]
    table.constant("spacings", "Spacings", gaps, "ft", format="text", span=2)


def _axles(vehicle: Vehicle) -> Iterator[t.AxleRow]:
    yield t.AxleRow(vehicle.name, vehicle.axles[0])
    for load, (least, greatest) in zip(vehicle.axles[1:], vehicle.spacings, strict=True):
        yield t.AxleRow(vehicle.name, load, least, greatest if greatest > least else None)
