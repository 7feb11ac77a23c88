"""The Summary and the Notes of the general truss workbook."""

from panelpoint_xl.templates.kinds.truss.chart import truss_chart
from panelpoint_xl.templates.kinds.truss.inputs import MEMBER, MEMBERS, NODES
from panelpoint_xl.templates.kit import NA, Sheet, conclusion


def extreme_forces(sheet: Sheet, tension: str, compression: str, names: str) -> None:
    """The greatest tension and compression, each with its member. The three are columns, tension positive."""
    for sense, extreme, forces in (("tension", "MAX", tension), ("compression", "MIN", compression)):
        member = f"INDEX({names},MATCH({extreme}({forces}),{forces},0))"
        sheet.value(
            f"max_{sense}",
            f"Greatest {sense}",
            f"ABS({extreme}({forces},0))",
            "kip",
            f'=IFERROR(IF({{max_{sense}}}>0,"Member "&{member},""),"")',
            strong=True,
        )


def fill_summary(sheet: Sheet) -> None:
    book = sheet.book
    sheet.heading("Results, over all the combinations")
    method = "Direct stiffness: a pin-jointed plane truss, linear elastic, first order"
    sheet.constant("method_title", "Method", method, format="text", span=5, named=True)
    extreme_forces(sheet, "{member.rounded_max}", "{member.rounded_min}", "{member.label}")
    deflection = f"IF({{has_areas}},MAX(MAX({{node.dy_max}}),-MIN({{node.dy_min}})),{NA})"
    sheet.value("max_deflection", "Greatest vertical deflection", deflection, "in", format="0.000")
    sheet.value("max_uplift", "Greatest hold-down force", "ABS(MIN({support.ry_min},0))", "kip")
    note = '=IFERROR("Loads plus reactions, combination "&{shown_combination},"")'
    for axis, direction, weight in (("x", "Horizontal", ""), ("y", "Vertical", "-{combined_weight}")):
        left = f"ROUND(SUM({{load.combined_{axis}}}){weight}+SUM({{support.r{axis}}}),6)"
        sheet.value(f"unbalanced_{axis}", f"{direction} equilibrium", left, "kip", note)
    conclusion(
        sheet,
        'TEXT({max_tension},"0.00")&" kip tension, "&TEXT({max_compression},"0.00")&" kip compression"',
        '"OK as an analysis: no member or joint is checked. "&{status}',
    )
    sheet.heading("Tension and compression in the chosen combination")
    sheet.figure(truss_chart(book, NODES, MEMBERS, len(MEMBER), values="{member.force}"), rows=18)


NOTES = {
    "Assumptions": [
        "Members are straight, elastic and pinned at both ends, and loads act at the nodes. Deflections are small. "
        "Members that cross without a node are not joined.",
        "A tension-only member has no initial tension, and carries nothing where it would be in compression. Each "
        "combination is solved as one load. Any self-weight acts half at each end of its member.",
        "An indeterminate truss shares its load by area and E. Where no areas are given they are taken as equal, "
        "which is listed as a finding.",
        "Blank rows are ignored. For a larger truss, call TRUSS_COMBINED on longer ranges of your own.",
    ],
    "Sign convention": [
        "x is to the right and y is up, for coordinates, loads, reactions and deflections, so gravity is a negative "
        "Fy. Tension is positive."
    ],
    "Not checked": [
        "The strength or buckling of any member or joint, and stability out of the plane.",
        "Secondary moments, a member's bending under its own weight, temperature and settlement of the supports.",
    ],
}
