"""The Summary and the Notes of the steel roof truss."""

from panelpoint.steel import rules
from panelpoint_xl.functions.catalog.steel import NONE_FITS
from panelpoint_xl.functions.catalog.steel_roof import HISTORIC
from panelpoint_xl.templates.kinds.roof_truss_steel.records import MEMBER, SUPPORT
from panelpoint_xl.templates.kinds.truss.chart import truss_chart
from panelpoint_xl.templates.kinds.truss.summary import extreme_forces
from panelpoint_xl.templates.kit import NA, Book, Sheet, conclusion
from panelpoint_xl.templates.roofs import ask_usual

_ALL_FIT = f"COUNT({{member.weight}})={len(MEMBER)}"


def _count(status: str) -> str:
    return f'COUNTIF({{member.status}},"{status}")'


def _first(status: str) -> str:
    return f'INDEX({{member.name}},MATCH("{status}",{{member.status}},0))'


def fill_summary(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Design")
    method = "Allowable stress, with the AISC column formula; dead load and wind"
    sheet.constant("method_title", "Method", method, format="text", span=5, named=True)
    extreme_forces(sheet, "{member.most}", "{member.least}", "{member.name}")
    sheet.value("max_ratio", "Greatest member ratio", "MAX({member.rounded_ratio})", when=_ALL_FIT, high=1, strong=True)
    place = "MATCH({max_ratio},{member.rounded_ratio},0)"
    governing = f'INDEX({{member.governs}},{place})&" in "&INDEX({{member.name}},{place})'
    sheet.value("governing_check", "Governing check", governing, format="text", span=5, when=_ALL_FIT)
    weight, note = "SUM({member.weight})", "Without gussets or rivets."
    sheet.value("total_weight", "Weight of the angles", weight, "lb", note, format="#,##0", when=_ALL_FIT)
    conclusion(
        sheet,
        'TEXT({max_tension},"0.0")&" kip tension, "&TEXT({max_compression},"0.0")&" kip compression"&'
        f'IF({{total_weight}}={NA},"",", "&TEXT({{total_weight}},"#,##0")&" lb of angles")',
        _verdict(),
    )
    _questions(book)
    sheet.heading("The truss, and the sense of each member's greater force")
    chart = truss_chart(book, "{node.name:y}", "{member.name:end}", len(MEMBER), values="{member.greater}")
    sheet.figure(chart, rows=18)
    _schedules(sheet)


def _verdict() -> str:
    return (
        f'IF({_count(NONE_FITS)}>0,"NOT ADEQUATE: no section in the table fits "&{_count(NONE_FITS)}&'
        f'" of the members, first "&{_first(NONE_FITS)}&". Add larger angles or change the truss.",'
        f'IF({_count("NG")}>0,"NOT ADEQUATE: the override fails in "&{_count("NG")}&" of the members, first "&'
        f'{_first("NG")}&".",'
        'IF(MAX({support.bolt_ratio})>1,"NOT ADEQUATE: the anchor bolts are overstressed.",'
        '"OK: every member and the anchor bolts pass under dead load and wind. No snow or roof live load is '
        'included.")))'
    )


def _questions(book: Book) -> None:
    ask_usual(book, rules.USUAL)
    facts = {
        "historic": f'1*({{wind_source}}="{HISTORIC}")',
        "typed_winds": "1*{wind.typed_windward:typed_leeward@filled}",
        "angle_weight": "SUM({member.weight})",
        "allowed_weight": "{self_weight}*{span}*{bay}",
        "shoe_rivets": "MAX({support.rivets})",
        "narrowest_leg": "MIN({member.leg},{shoe_leg})",
    }
    book.ask([rules.unused_wind, *rules.RULES], facts)


def _schedules(sheet: Sheet) -> None:
    table = sheet.table(MEMBER, "Members")
    table.constant("summary_label", "Member", MEMBER.labels, format="text")
    table.value("summary_status", "Pass", 'IF({status}="OK","OK","NG")', format="text", named=False)
    for sense in ("tension", "compression"):
        table.value(f"summary_{sense}", sense.capitalize(), f"{{{sense}}}", "kip", named=False)
    table.value("summary_ratio", "Ratio", "{ratio}", high=1, named=False)
    table.value("summary_rivets", "Rivets at each end", "{rivets}", format="0", named=False)
    table.value("summary_section", "Two angles", "{section}", format="text", named=False)
    sheet.book.prints(table)

    table = sheet.table(SUPPORT, "Supports")
    table.constant("summary_label", "Support", SUPPORT.labels, format="text")
    table.value("summary_rivets", "Shoe rivets", "{rivets}", format="0", named=False)
    for key, label, unit in (("reaction", "Reaction", "kip"), ("uplift", "Uplift", "kip")):
        table.value(f"summary_{key}", label, f"{{{key}}}", unit, named=False)
    table.value("summary_bolt_length", "Bolt length", "{bolt_length}", "in", named=False)
    table.value("summary_bolt_ratio", "Bolt ratio", "{bolt_ratio}", high=1, named=False)
    plate = '{width}&" x "&{shoe_length}&" x "&TEXT({thickness},"0.000")'
    table.value("plate", "Base plate", plate, "in", format="text")
    sheet.book.prints(table)


NOTES = {
    "Assumptions": [
        "The truss is pin-jointed, with a pin at L0 and a roller at L6, and is loaded at its joints. Wind acts "
        "normal to the roof. The ridge takes half a panel of wind from each slope.",
        "Every joint is braced out of the plane of the truss, those of the bottom chord and U8 and U9 included, and "
        "K = 1. Uplift can put the bottom chord and the long ties in compression, so that bracing must be provided.",
        "One section serves both senses. The two angles are stitched so that they act together. One hole is "
        "deducted from each angle, in compression too, as published. No stress is increased for wind.",
        "Each member is chosen alone, so the two halves may differ and a chord may change at every joint. Use the "
        "overrides to run one section through. Every member end is riveted for its whole force.",
        "The shoe rivets and the base plate are sized for the resultant of the greatest vertical and horizontal "
        "reactions. The plate is a cantilever from the gusset, with no help from the shoe angles. The roller's "
        "bolts stand in slots.",
    ],
    "Sign convention": [
        "Tension is positive, x is to the right and y is up. Wind pressure is positive onto the face that it acts "
        "on, so net pressure is positive inward. Design tension, compression and uplift are sizes."
    ],
    "Sources": [
        "A published worked design of a riveted compound Fink roof truss. Where its figures break statics, this "
        "workbook gives the corrected ones. It prints Duchemin's normal pressure, 37.90 psf; the example's pressure "
        "on an upright face is worked back from that.",
        "Duchemin's formula and the ASCE pressures of 1940 are historic, and no current code accepts them. The "
        "allowable stresses, the column formula and the sections have not been checked against a printed "
        "specification: confirm them against your own.",
    ],
    "Not checked": [
        "Snow, roof live load, seismic load, wind along the ridge, and deflection. Purlins, bracing and the wall.",
        "Local buckling of thin legs and flexural-torsional buckling, which can govern thin angles. Shear lag, "
        "block shear, eccentric and secondary moments, and bending under a member's own weight.",
        "The gusset plates, rivet spacing and edge distances, and the fastening of the shoe angles to the plate. "
        "Bending of the shoe and plate under uplift, the bolts' threads, and breakout of the concrete.",
    ],
}
