"""The Summary and the Notes of a gusset workbook."""

from panelpoint.gusset.methods import mbe
from panelpoint.gusset.rating import THICKEST
from panelpoint.vehicles import PERMIT_STATUSES, Status
from panelpoint_xl.templates.kinds.gusset.factors import of_method
from panelpoint_xl.templates.kinds.gusset.rating import PLACES, checks_of
from panelpoint_xl.templates.kit import NA, BarChart, Records, Series, Sheet, conclusion
from panelpoint_xl.templates.kit.phrases import beside_least, least
from panelpoint_xl.templates.readers.gusset_names import VEHICLE

PLACE = Records("place", len(PLACES), ids=[f"{records.key}_{records.ids[n - 1]}" for records, n in PLACES])
_LEAST_SURE = "; ".join(mbe.LEAST_SURE)


def fill_summary(sheet: Sheet) -> None:
    sheet.heading("Rating")
    sheet.withholds = False
    sheet.value(
        "method_title",
        "Method",
        f'IFERROR({of_method("title")},"Choose one on the Inputs sheet")',
        format="text",
        span=5,
    )
    sheet.withholds = True
    for level in ("inventory", "operating"):
        sheet.value(
            f"rf_{level}",
            f"{level.capitalize()} rating factor",
            f"MIN({{check.{level}}})",
            note='=IFERROR({design_vehicle},"")',
            strong=True,
            low=1,
        )
    for level in ("inventory", "operating"):
        sheet.value(
            f"tons_{level}",
            f"{level.capitalize()} rating",
            f"GUSSET_TONS({{rf_{level}}},{{design_tons}})",
            "ton",
            format="0.0",
            diagnosed=False,
        )
    governing = '&" at "&'.join(beside_least(f"{{check.{key}}}", "{check.inventory}") for key in ("name", "location"))
    sheet.value("governing_check", "Governing check", governing, format="text", span=5, strong=True)
    no_help = f"OR(SUM({{member.fasteners_short}})>0,{{splice_short}},{{greatest_thickness}}>={THICKEST:g})"
    sheet.value(
        "thickness_needed",
        "Thickness for a rating of 1",
        f"IF({{rates_low}},IF({no_help},{NA},{{greatest_thickness}}),{NA})",
        "in",
        "With no section loss; inventory level.",
        format="0.000",
    )
    conclusion(
        sheet,
        'TEXT({rf_inventory},"0.00")&" inventory, "&TEXT({rf_operating},"0.00")&" operating, "&{governing_check}',
        verdict("{check.dead_ratio}", "{vehicle.least}") + "&" + _remedy(),
    )

    sheet.heading("Rating factor at each location")
    levels = [Series("Inventory", "{place.inventory}"), Series("Operating", "{place.operating}")]
    limit = Series("1.0", "{place.limit}", color="C00000", dashed=True)
    sheet.figure(BarChart("", "{place.axis}", levels, "Rating factor", [limit]), rows=15)
    _places(sheet)
    _vehicles(sheet)


def verdict(dead_ratios: str, vehicle_factors: str) -> str:
    """The same words serve one joint and a whole bridge."""
    low = f"MIN({vehicle_factors},1)<1"
    return (
        f'IF(MAX({dead_ratios})>1,"NOT ADEQUATE: dead load alone exceeds a capacity.",'
        'IF({rf_operating}<1,"NOT ADEQUATE: the design vehicle rates below 1 at both levels."&'
        f'IF(COUNT({vehicle_factors})=0," Rate the legal loads for posting.",'
        f'IF({low}," So does a listed vehicle: see its status."," Each listed vehicle rates 1 or more.")),'
        f'IF({low},"RESTRICT: a listed vehicle rates below 1. See its status.",'
        'IF({rf_inventory}<1,"MARGINAL: the design vehicle rates below 1 at inventory level, and 1 or more at '
        'operating level.","OK: every check rates 1 or more."))))'
    )


def _remedy() -> str:
    short = "INDEX({member.location},MATCH(1,{member.fasteners_short},0))"
    return (
        'IF(NOT({rates_low}),"",'
        f'IF(SUM({{member.fasteners_short}})>0," Fasteners govern at "&{short}&": a thicker plate will not bring '
        'the rating to 1.",'
        'IF({splice_short}," The chord splice is too weak: it needs a larger section, whatever the other checks need.",'
        f'IF({{thickness_needed}}={NA}," No plate under {THICKEST:g} in thick would rate 1.",'
        '" Plates "&TEXT(ROUNDUP({thickness_needed},3),"0.000")'
        '&" in thick, with no section loss, would rate 1 at inventory level."))))'
    )


def _places(sheet: Sheet) -> None:
    table = sheet.table(PLACE, "Governing check at each location")
    inventory = [checks_of("inventory", *place) for place in PLACES]
    table.value(
        "location",
        "Location",
        [f"{{{records.key}.location[{n}]}}" for records, n in PLACES],
        format="text",
        span=2,
        named=False,
    )
    names = [beside_least(checks_of("name", *place), cells) for place, cells in zip(PLACES, inventory, strict=True)]
    table.value("check", "Check", names, format="text", span=2, when=f"{{inventory}}<>{NA}")
    for level in ("inventory", "operating"):
        table.value(level, level.capitalize(), [least(checks_of(level, *place)) for place in PLACES], low=1)
    table.helper("axis", f'IFERROR(IF({{inventory}}={NA},"",{{location}}),"")')
    table.helper("limit", "1")


def _vehicles(sheet: Sheet) -> None:
    table = sheet.table(VEHICLE, "Other vehicles", when="{used}")
    table.value("title", "Vehicle", "{name}", format="text", named=False)
    table.value("rf", "RF", "{least}", low=1, strong=True)
    table.value("rating_tons", "Rating", "GUSSET_TONS({rf},{tons})", "ton", format="0.0", diagnosed=False)
    table.value(
        "posting",
        "Safe posting load",
        f"IF(AND({{rf}}<1,NOT({{is_permit}})),GUSSET_POSTING({{method}},{{rf}},{{tons}}),{NA})",
        "ton",
        format="0.0",
        diagnosed=False,
    )
    permit = "CHOOSE(GUSSET_PERMIT({rf},{crawl})," + ",".join(f'"{status}"' for status in PERMIT_STATUSES) + ")"
    posted = f'IF({{rf}}>=1,"{Status.NO_POSTING}",IF({{posting}}>0,"{Status.POST}","{Status.NOT_ALLOWED}"))'
    table.value("status", "Status", f"IF({{is_permit}},{permit},{posted})", format="text")
    table.value("governing_check", "Governing check", "{weakest}", format="text", span=2)
    sheet.book.prints(table)


NOTES = {
    "Assumptions": [
        "Strength limit state only. Each member's force is concentric, and the gussets share it equally, so the "
        "weaker gusset governs.",
        "Each fastener gives the lesser of its shear and its bearing resistance (VDOT: the lesser of the "
        "group's totals). End fasteners bear toward the plate's edge in tension only.",
        "A member or section is checked in each direction in which factored dead load or any vehicle acts. Dead "
        "load that relieves takes its least factor.",
        "A section's live load takes each member at its own worst, which is conservative, unless a concurrent "
        "force is typed.",
        "Section loss is the average remaining thickness along each plane. Each plate is worked out with its own "
        "thickness and steel, and the resistances are added. An added layer adds no fastener shear planes.",
        "The two FHWA block shear equations do not meet, so loss on one plane can switch a block to the higher "
        "one. A corroded block is therefore never counted for more than the same block with less loss.",
        "The fasteners of a continuous chord carry the web members' resultant along it, and the plate beside them is "
        "checked by the shear section alone. A milled chord passes one bearing force, and none in tension. A vertical "
        "with a floor beam framed into it gives the gussets only what the other members take from them.",
        "In LFR and VDOT, other vehicles take the operating factor, and the safe posting load is the rating in "
        "tons. In LRFR and MBE it is W (RF − 0.3) / 0.7, and a vehicle below 0.3 is not allowed.",
    ],
    "Sign convention": [
        "Tension is positive and compression negative. Angles run counterclockwise from the right, and point from "
        "the joint along the member. A section's force is positive along its own direction."
    ],
    "Sources": [
        "LRFR and LFR: Load Rating Guidance and Examples for Bolted and Riveted Gusset Plates in Truss Bridges, "
        "FHWA-IF-09-014 (2009). VDOT: the VDOT gusset plate load rating worksheet (LFD, 2009).",
        "The MBE method, bolt shear, least dead load factors, condition factors, steel by year, the vehicles "
        "and posting have not been checked against a printed specification. The engineer must confirm them "
        "against their own edition. No published MBE example was available.",
        f"Most in need of confirming in the MBE method: {_LEAST_SURE}.",
    ],
    "Not checked": [
        "The truss members themselves, splice plates and their fasteners (but for the optional MBE chord "
        "splice), the floor system, welds, fatigue, and service limits other than the optional slip.",
        "Bending of the gusset, loads out of its plane, and plates that are already bowed or cracked.",
        "Only the blocks and sections that are typed in: finding the critical ones is the rater's work. The "
        "MBE's load factor appendix and its corner checks are not offered.",
    ],
}
