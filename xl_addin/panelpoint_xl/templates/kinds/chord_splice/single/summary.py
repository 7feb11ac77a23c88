"""The Summary and the Notes of the single-splice workbook."""

from panelpoint_xl.templates.kinds.chord_splice import common
from panelpoint_xl.templates.kinds.chord_splice.single.picture import CROWDED
from panelpoint_xl.templates.kinds.chord_splice.single.records import CASE
from panelpoint_xl.templates.kit import NA, ScatterChart, Sheet, conclusion
from panelpoint_xl.templates.kit.model import YES_OR_NO


def _of_worst(key: str) -> str:
    return f"INDEX({{case.{key}}},MATCH(MAX({{case.ratio}}),{{case.ratio}},0))"


def fill_summary(sheet: Sheet, picture: ScatterChart) -> None:
    sheet.heading("Demand-to-capacity ratios")
    common.method_title(sheet)
    where = f'{_of_worst("name")}&", "&{_of_worst("fiber")}&" fiber"'
    for key, label, formula, note in (
        ("stress_ratio", "Splice stress", "MAX({case.ratio})", f'=IFERROR({where},"")'),
        (
            "gusset_shear_ratio",
            "Gussets in shear",
            "{shear_dcr}",
            '=IFERROR(IF({shear_checked},{shear_method},"Not checked"),"")',
        ),
        ("max_ratio", "The larger", "MAX({stress_ratio},{gusset_shear_ratio})", ""),
    ):
        sheet.value(key, label, formula, note=note, format="0.000", strong=True, high=1)
    governing = f'IF({{max_ratio}}>{{stress_ratio}},"Gussets in shear","Splice stress: "&{where})'
    sheet.value("governing_check", "Governing check", governing, format="text", span=5, strong=True)
    flagged = f"IF({{shear}}={NA},{NA},MAX({{case.flagged}}))"
    sheet.value("shear_exceeds_force", "Shear exceeds the splice force", flagged, format=YES_OR_NO, high=0)
    shear = 'IF({shear_checked},TEXT({gusset_shear_ratio},"0.000"),"not checked")'
    conclusion(sheet, f'"Splice "&TEXT({{stress_ratio}},"0.000")&", gussets in shear "&{shear}', _VERDICT)
    sheet.heading("Cross-section")
    sheet.figure(picture, rows=18)
    sheet.message("picture_note", CROWDED, "note", named=False)

    table = sheet.table(CASE, "Load cases", when="{used}")
    table.value("title", "Case", "{name}", format="text", named=False)
    table.value("shown_fiber", "Fiber", "{fiber}", format="General", named=False)
    for key, label, unit, format, high in (
        ("force", "Splice force", "kip", "0", None),
        ("stress", "Stress, NTSB steps", "ksi", "0.00", None),
        ("stress_exact", "Exact stress", "ksi", "0.00", None),
        ("ratio", "Ratio", "", "0.000", 1),
        ("shear_ratio", "Shear over splice force", "", "0.00", 1),
    ):
        table.value(f"shown_{key}", label, f"{{{key}}}", unit, format=format, high=high, named=False)
    sheet.book.prints(table)


_VERDICT = (
    'IF({stress_ratio}>1,"NOT ADEQUATE: the splice is overstressed"&'
    'IF(MAX({gusset_shear_ratio},0)>1,", and so are the gussets in shear.","."),'
    'IF({max_ratio}>1,"NOT ADEQUATE: the splice passes, but the gussets are overstressed in shear.",'
    'IF({shear_checked},"OK in splice stress and gusset shear.","OK in splice stress.")))'
    '&" A splice check alone does not clear a gusset."'
)

NOTES = {
    "Assumptions": [
        *common.METHOD_NOTES,
        "The larger of the stress by the NTSB steps and the exact stress gives the ratio.",
        "From the opposite member, the truss is a beam: the horizontal parts of the two chord forces are equal and "
        "opposite. The member sums are along the chord, and both sides' are checked. A vertical is half on each side.",
        "The shear is the larger of those from the web members and from the chords, or any larger one that is typed. "
        "The gussets alone carry it, sharing it by thickness. Their resistances are factored, so the shear is factored "
        "too, at inventory level and with all dead load as DC. This check is not part of the NTSB report.",
    ],
    "Sign convention": [
        common.SIGNS,
        "Angles run counterclockwise from the right, and point from the node along the member.",
    ],
    "Sources": [
        common.SOURCE,
        "Shear: FHWA-IF-09-014 (2009) for LRFR and LFR, and the VDOT gusset plate worksheet (2009). The MBE factors "
        "have not been checked against a printed specification: confirm them against your own edition.",
    ],
    "Not checked": [common.NOT_CHECKED, "Shear on a vertical section, and bending on the shear section."],
}
