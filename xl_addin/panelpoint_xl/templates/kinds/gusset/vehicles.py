"""The Vehicles sheet: legal, emergency and permit vehicles, and their forces."""

from panelpoint.gusset import quantities as q
from panelpoint.vehicles import HEAVY_TRAFFIC, TruckTraffic
from panelpoint_xl.templates.kinds.gusset.inputs import concurrent
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_names import CUT, MEMBER, RESULTANT, VEHICLE


def vehicles_sheet(book: Book) -> None:
    sheet = book.sheet("Vehicles", "legal, emergency and permit vehicles", WIDE)
    sheet.heading("Traffic", Sheet.DEFAULTS)
    sheet.input(
        "adtt",
        "Average daily truck traffic, one direction",
        TruckTraffic,
        default=str(HEAVY_TRAFFIC),
        note="Sets the LRFR factor on legal and SU trucks. The default is for unknown traffic.",
    )
    table = sheet.table(
        VEHICLE,
        "Vehicles to rate (optional)",
        when="{used}",
        intro="A listed truck has a default weight and factor, shown on the Posting sheet. A permit needs both "
        "typed, and another legal vehicle its weight.",
    )
    table.constant("label", "", VEHICLE.titles, format="text")
    table.choice("type", "Type", "{truck.name}", span=3)
    table.text("name", "Name, if not the type's", default="{type}", span=2)
    table.input("tons", "Weight", q.VehicleWeight, default="{listed_tons}", needed="TRUE")
    table.input("factor", "Live load factor", q.LoadFactor, default="{listed_factor}", needed="TRUE")
    table.input("joint_live", "Live load at the joint", q.Force, default=NA, note="Optional, as on the Inputs sheet.")
    note = "Optional, for a permit. One that rates 1 only without this impact is restricted to a crawl."
    table.input("impact", "Impact in its forces", q.Impact, default=NA, note=note)
    members = sheet.grid(MEMBER, "Live loads, with distribution and impact")
    for n, title in enumerate(VEHICLE.titles, 1):
        when = f"AND({{used}},{{vehicle.used[{n}]}})"
        members.input(
            f"vehicle_{n}_live_tension",
            f"{title}, greatest tension",
            q.Tension,
            when=when,
            note="Whole member, unfactored. 0 if none." * (n == 1),
        )
        members.input(
            f"vehicle_{n}_live_compression",
            f"{title}, greatest compression",
            q.Compression,
            when=when,
            note="Negative. 0 if none." * (n == 1),
        )
    for records, heading in ((CUT, "Concurrent live loads"), (RESULTANT, "Concurrent resultants")):
        grid = sheet.grid(records, f"{heading} (optional)")
        for n, title in enumerate(VEHICLE.titles, 1):
            concurrent(grid, f"vehicle_{n}_", title)
