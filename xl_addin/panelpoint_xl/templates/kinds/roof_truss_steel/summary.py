"""The Summary of the steel roof truss."""

from panelpoint.steel import rules
from panelpoint_xl.functions.catalog.steel import NONE_FITS
from panelpoint_xl.templates.kinds.roof_truss_steel.inputs import CHECKS_ANGLES, IS_HISTORIC, IS_WEIGHED
from panelpoint_xl.templates.kinds.roof_truss_steel.notes import METHOD
from panelpoint_xl.templates.kinds.roof_truss_steel.records import MEMBER, SUPPORT
from panelpoint_xl.templates.kinds.truss.chart import truss_chart
from panelpoint_xl.templates.kinds.truss.summary import extreme_forces
from panelpoint_xl.templates.kit import NA, Book, Sheet, conclusion
from panelpoint_xl.templates.roofs import ask_loads, ask_usual, left_out

_ALL_FIT = f"COUNT({{member.weight}})={len(MEMBER)}"
_LEFT_OUT = {
    rules.historic_wind: "current wind pressures",
    rules.outweighed: "part of the self-weight",
    rules.no_angle_checks: "local and torsional buckling, shear lag",
}


def _count(status: str) -> str:
    return f'COUNTIF({{member.status}},"{status}")'


def _first(status: str) -> str:
    return f'INDEX({{member.name}},MATCH("{status}",{{member.status}},0))'


def fill_summary(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Design")
    sheet.constant("method_title", "Method", METHOD, format="text", span=5, named=True)
    extreme_forces(sheet, "{member.most}", "{member.least}", "{member.name}")
    sheet.value("max_ratio", "Greatest member ratio", "MAX({member.rounded_ratio})", when=_ALL_FIT, high=1, strong=True)
    place = "MATCH({max_ratio},{member.rounded_ratio},0)"
    governing = f'INDEX({{member.governs}},{place})&" in "&INDEX({{member.name}},{place})'
    sheet.value("governing_check", "Governing check", governing, format="text", span=5, when=_ALL_FIT)
    weight, note = "SUM({member.weight})", "Without gussets or rivets."
    sheet.value("total_weight", "Weight of the angles", weight, "lb", note, format="#,##0", when=_ALL_FIT)
    sheet.value("hold_down", "Greatest hold-down force", "MAX({support.uplift})", "kip")
    for number, (key, label) in enumerate((("live", "Live load deflection"), ("total", "Total deflection")), 1):
        sheet.value(f"deflection_{key}", label, f"{{sag.inches[{number}]}}", "in", format="0.000")
    conclusion(
        sheet,
        'TEXT({max_tension},"0.0")&" kip tension, "&TEXT({max_compression},"0.0")&" kip compression"&'
        f'IF({{total_weight}}={NA},"",", "&TEXT({{total_weight}},"#,##0")&" lb of angles")',
        _verdict(),
    )
    _questions(book)
    sheet.heading("The truss, and whether each member's greater force is tension or compression")
    chart = truss_chart(book, "{node.name:y}", "{member.name:end}", len(MEMBER), values="{member.greater}")
    sheet.figure(chart, rows=18)
    _schedules(sheet)


def _verdict() -> str:
    return (
        f'IF({_count(NONE_FITS)}>0,"NOT ADEQUATE: no section in the table fits "&{_count(NONE_FITS)}&'
        f'" of the members, first "&{_first(NONE_FITS)}&". Add larger angles, shorten the bay or '
        'brace the truss more closely.",'
        f'IF({_count("NG")}>0,"NOT ADEQUATE: the override fails in "&{_count("NG")}&" of the members, first "&'
        f'{_first("NG")}&". Clear it to have the lightest section that passes.",'
        'IF(MAX({support.bolt_ratio})>1,"NOT ADEQUATE: the anchor bolts are overstressed. Use "&'
        'ROUNDUP(ROUND(MAX({support.bolt_ratio})*{bolt_count},9),0)&" at each support, or larger ones.",'
        'IF(ROUND(MAX({sag.ratio}),9)>1,"NOT ADEQUATE: it deflects "&TEXT(MAX({sag.ratio}),"0.00")&" times its limit. '
        'Give it more rise, or override the chords with heavier angles.",'
        f'"OK: the members, the anchor bolts and the deflection are within their limits."&{left_out(_LEFT_OUT)}))))'
    )


def _questions(book: Book) -> None:
    ask_usual(book, rules.USUAL, {"self_weight": f"IF({{self_weight@blank}},{NA},{{self_weight}})"})
    ask_loads(book, "{wind.windward:leeward}", typed=f"NOT({IS_HISTORIC})")
    facts = {
        "historic": f"1*({IS_HISTORIC})",
        "typed_winds": "1*{wind.typed_windward:typed_leeward@filled}",
        "angle_weight": "SUM({member.weight})",
        "allowed_weight": f"IF({IS_WEIGHED},{NA},{{self_weight}}*{{span}}*{{bay}})",
        "shoe_rivets": "MAX({support.rivets})",
        "narrowest_leg": "MIN({member.leg},{shoe_leg})",
        "angles_checked": f"1*({CHECKS_ANGLES})",
        "bracing_given": "1*ISNUMBER({bottom_bracing})",
        "bolt_ratio": "MAX({support.bolt_ratio})",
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
    for key, label, unit in (("reaction", "Reaction", "kip"), ("uplift", "Hold-down", "kip")):
        table.value(f"summary_{key}", label, f"{{{key}}}", unit, named=False)
    table.value("summary_bolt_length", "Bolt length", "{bolt_length}", "in", named=False)
    table.value("summary_bolt_ratio", "Bolt ratio", "{bolt_ratio}", high=1, named=False)
    plate = '{width}&" x "&{shoe_length}&" x "&TEXT({thickness},"0.000")'
    table.value("plate", "Base plate", plate, "in", format="text")
    sheet.book.prints(table)
