"""The Summary, with charts like the report's Figures 3 and 4, and the Notes."""

from panelpoint_xl.templates.kinds.chord_splice import common
from panelpoint_xl.templates.kinds.chord_splice.i35w.nodes import FINAL, PRELIMINARY
from panelpoint_xl.templates.kit import NA, BarChart, Series, Sheet, conclusion

CAUTION = (
    "A splice check alone does not clear a gusset. Node U10 passes it, and U10 is the joint that failed: its shear was "
    "three times its splice force."
)


def fill_summary(sheet: Sheet) -> None:
    sheet.heading("Demand-to-capacity ratios")
    common.method_title(sheet)
    for design, prefix in ((FINAL, ""), (PRELIMINARY, "preliminary_")):
        ratios = f"{{{design.records.key}.ratio}}"
        worst = f'"At "&INDEX({{{design.records.key}.node}},MATCH(MAX({ratios}),{ratios},0))'
        sheet.value(
            f"{prefix}max_ratio",
            f"{design.title} design: largest",
            f"MAX({ratios})",
            note=f'=IFERROR({worst},"")',
            format="0.000",
            strong=design is FINAL,
            high=1,
        )
        sheet.value(
            f"{prefix}nodes_over",
            f"{design.title} design: nodes over 1",
            design.count_over("ratio"),
            note=f'=IFERROR({design.nodes_where("ratio", ">1")},"")',
            format="0",
            strong=design is FINAL,
            high=0,
        )
    over = f'=IFERROR("Over 1: "&{FINAL.nodes_where("ratio_exact", ">1")},"")'
    sheet.value(
        "max_ratio_exact", "Final, by the exact stress", "MAX({final.ratio_exact})", note=over, format="0.000", high=1
    )
    worst = "INDEX({{final.{}}},MATCH({{max_ratio}},{{final.ratio}},0))"
    governing = f'"Splice stress at "&{worst.format("node")}&", "&{worst.format("fiber")}&" fiber"'
    sheet.value("governing_check", "Governing check", governing, format="text", span=5, strong=True)
    sheet.value("nodes_flagged", "Nodes with shear above force", "SUM({final.flagged})", format="0", high=0)
    conclusion(
        sheet,
        f'"Final design: "&{{nodes_over}}&" of {len(FINAL.nodes)} splices over 1, the worst "&'
        f'TEXT({{max_ratio}},"0.000")&" at "&{worst.format("node")}',
        f'IF({{nodes_over}}>0,"NOT ADEQUATE: overstressed at "&{FINAL.nodes_where("ratio", ">1")}&".",'
        '"OK in splice stress.")&" A splice check alone does not clear a gusset."',
    )
    sheet.paragraph(CAUTION, "notice")
    _figures(sheet)
    _nodes(sheet)


def _nodes(sheet: Sheet) -> None:
    table = sheet.table(FINAL.records, "Each node")
    table.constant("title", "Node", list(FINAL.nodes), format="text")
    earlier = [PRELIMINARY.of("ratio", name) if name in PRELIMINARY.nodes else NA for name in FINAL.nodes]
    table.value("earlier", "Preliminary ratio", earlier, format="0.000", high=1, named=False)
    table.value("shown_ratio", "Final ratio", "{ratio}", format="0.000", strong=True, high=1, named=False)
    table.value("shown_exact", "Exact ratio", "{ratio_exact}", format="0.00", high=1, named=False)
    table.value("shown_web", "Diagonal shear over force", "{web_shear_ratio}", high=1, named=False)
    table.value("shown_chord", "Chord shear over force", "{chord_shear_ratio}", high=1, named=False)
    remark = 'TRIM(IF({ratio}>1,"Overstressed. ","")&IF({flagged},"Shear.",""))'
    table.value("remark", "Flags", remark, format="text", named=False)
    table.helper("limit", "1")


def _figures(sheet: Sheet) -> None:
    limit = [Series("1.0", "{final.limit}", color="C00000", dashed=True)]
    sheet.heading("Demand-to-capacity ratios, like the NTSB's Figure 3")
    designs = [
        Series("Preliminary (none for U2 and U4)", "{final.earlier}", color="8EA9DB"),
        Series("Final", "{final.shown_ratio}", color="1F3864"),
    ]
    sheet.figure(BarChart("", "{final.title}", designs, "Demand / capacity", limit), rows=17)
    sheet.heading("Shear over splice force in the final design, like the NTSB's Figure 4")
    shears = [Series("From the diagonals", "{final.shown_web}"), Series("From the chords", "{final.shown_chord}")]
    sheet.figure(BarChart("", "{final.title}", shears, "Shear / splice force", limit))


NOTES = {
    "Assumptions": [
        *common.METHOD_NOTES,
        "The ratios and the verdict keep the published basis. The exact stress is shown beside it.",
        "Rivet positions are assumed, since the report's text gives only their number: eight rows evenly within "
        "12.25 in of the centerline, and the rest evenly from 16.25 in to 1.75 in short of the plate's edge. They give "
        "the published net inertias within 1% and stresses within 0.15 ksi, except at final U2 (3.5%, 0.25 ksi) and "
        "preliminary U6 (4%, 0.65 ksi). Final U4 comes to 24.54 ksi and 1.227, against the published 24.5 and 1.22.",
        "The chords are 28 in deep. Gussets, and the 59.5 in plates at U8, start at the chord's outer edge and reach "
        "into the truss. The other vertical plates are centered on the chord.",
        "The splice forces and the sums of Tables 4 and 5 are the report's own. It does not list the slopes or the "
        "diagonals' forces behind them. The single-splice workbook works them out from the members.",
    ],
    "Where the report is corrected": [
        "Preliminary L5 has 0.375 in splice plates, as in Table 3 and as its results need. Appendix A prints 0.5.",
        "Final L5 has 0.625 in gussets, as its results need. Appendix B and Table 3 print 0.5, which gives −19.1 ksi.",
        "The plates of preliminary U14 give 25,508 in⁴ and −41.7 ksi, not the printed 24,783 and −42.2. Those of "
        "preliminary L7 and L9 give 47,395 in⁴, not 47,457.",
        "Table 3 prints target ratios of 1.35 for L5 and 1.67 for U8. Both are 1.00 by Tables 1 and 2.",
    ],
    "Sign convention": [common.SIGNS],
    "Sources": [common.SOURCE],
    "Not checked": [
        "The gussets in shear: this workbook only compares the shear with the splice force. The single-splice "
        "workbook checks it.",
        common.NOT_CHECKED,
    ],
}
