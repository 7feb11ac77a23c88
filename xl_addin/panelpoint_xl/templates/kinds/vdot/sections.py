"""Sections A-A, B-B and C-C: the gusset plates in shear."""

from panelpoint.gusset.methods import vdot
from panelpoint.gusset.worksheet.model import BESIDE, WEBS
from panelpoint.gusset.worksheet.sections import INCHES_PER_FOOT
from panelpoint_xl.templates.kinds.vdot.inputs import MEMBER, SECTION, WIDTHS, thickness_left
from panelpoint_xl.templates.kinds.vdot.ratings import METHOD, dead_load, rate
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid

_ALONG = ("on_aa", "on_bb", "on_cc")


def sections_sheet(book: Book) -> None:
    sheet = book.sheet("Sections", "gusset plates in shear", WIDTHS)
    _components(sheet)
    sections = sheet.grid(SECTION, "Forces, for all plates", when="{applies}")
    sections.flag(
        "applies",
        "Applies",
        ["SUMSQ({member.on_aa})>0", "{member.used[3]}", "{member.used[1]}"],
        "A-A is parallel to the chord. B-B mirrors C-C.",
    )
    _forces(sections)
    _resistance(sections)
    rate(sections, "shear", "{resistance}", "1/{plate_count}", ("positive", "negative"))

    sections.heading("Unsupported edge")
    sections.value("edge_ratio", "Unsupported length to thickness ratio", "GUSSET_EDGERATIO({unsupported},{thickness})")
    sections.value(
        "edge_limit",
        "Limit",
        f"GUSSET_EDGELIMIT({METHOD},{{plate_fy}})",
        note="AASHTO Guide Specifications for Strength Design, 1.11",
    )
    sections.value("edge", "Edge", 'IF({edge_ratio}<={edge_limit},"PASS","FAIL")', strong=True)
    sections.constant("name", "Section", SECTION.labels)


def _components(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Force on each section, per kip of compression", when="AND({used},NOT({is_chord}))")
    across, upright = "GUSSET_VDOT_COSINE({x},{y})", "GUSSET_VDOT_COSINE({y},{x})"
    # The worksheet's sum holds only if X1 and X3 have the same sign, which its own example does not suggest.
    horizontal = [
        f"-IF({{published}},{across},ABS({across}))",
        across,
        f"IF({{published}},{across},ABS({across}))",
        "0",
        "0",
    ]
    members.value(
        "on_aa",
        "A-A",
        horizontal,
        format="0.000",
        note="Member 1 leans left and member 3 right, whatever the signs of their X.",
    )
    members.value("on_bb", "B-B", f"IF({{#}}=3,{upright},0)", format="0.000")
    members.value("on_cc", "C-C", f"IF({{#}}=1,{upright},0)", format="0.000")


def _summed(load: str) -> list[str]:
    return ["+".join(f"N({{member.{c}[{n}]}})*N({{member.{load}[{n}]}})" for n in WEBS) for c in _ALONG]


def _forces(sections: Grid) -> None:
    sections.value("dl", "Dead load, PDL", _summed("dl"), "kip")
    sections.value(
        "bare_ll",
        "Live load without m, DF and IM",
        _summed("ll"),
        "kip",
        "What the worksheet rates with, as published.",
        format="0.000",
    )
    for sense, sign, same in (("positive", "", ">"), ("negative", "-", "<")):
        sections.value(
            f"dead_{sense}",
            f"Factored dead load, {sense} direction",
            f"IF({{published}},{dead_load('ABS({dl})')},{dead_load(sign + '{dl}')})",
            "kip",
        )
        worst = [
            "+".join(
                f"IF({{member.{c}[{n}]}}={NA},0,ABS({{member.{c}[{n}]}})*IF({{member.{c}[{n}]}}{same}0,"
                f"{{member.live_compression[{n}]}},{{member.live_tension[{n}]}}))"
                for n in WEBS
            )
            for c in _ALONG
        ]
        sections.value(
            f"live_{sense}",
            f"Live load, {sense} direction",
            [f"IF({{published}},ABS({{bare_ll}}),{total})" for total in worst],
            "kip",
            "Each member at its own worst.",
        )
        sections.flag(
            f"checked_{sense}", "    is checked", f"MAX({{dead_{sense}}},{{live_{sense}}})>0", when="{applies}"
        )


def _resistance(sections: Grid) -> None:
    sections.heading("Shear resistance, one plate")
    sections.value(
        "thickness",
        "Thickness less corrosion",
        thickness_left("{plate_thickness}"),
        "in",
        format="0.000",
    )
    areas = [f"GUSSET_AREA({{thickness}},{INCHES_PER_FOOT}*{{plate_{size}}})" for size in ("width", "depth", "depth")]
    sections.value("ag", "Gross area", areas, "in2")
    yielding = f"GUSSET_SHEARYIELD({METHOD},{{plate_fy}},{{ag}},{{omega}})"
    sections.value(
        "gross", "Gross section shear yielding, Vrgross", yielding, "kip", vdot.METHOD.shear_yield.clause, strong=True
    )
    holes = [
        f"GUSSET_VDOT_SECTIONHOLES(N({{member.holes_t[{n}]}}),N({{member.holes_v1[2]}}),{{t_rule}})"
        for _, n in BESIDE.values()
    ]
    sections.value(
        "holes",
        "Holes, Nholes",
        ["SUM({member.holes_v1[4-5]})", *holes],
        format="0",
        note="A-A: both chords' NholesV1. B-B and C-C: by the T rule.",
    )
    sections.value(
        "an",
        "Net area",
        "GUSSET_VDOT_NETAREA({ag},{plate_thickness},{holes},MAX({member.hole}))",
        "in2",
        "With the joint's largest hole.",
    )
    fracture = f"GUSSET_SHEARFRACTURE({METHOD},{{plate_fu}},{{an}},{{phi_shear_fracture}})"
    sections.value(
        "net", "Net section shear fracture, Vrnet", fracture, "kip", vdot.METHOD.shear_fracture.clause, strong=True
    )
    sections.value("resistance", "Controlling shear resistance, Vr", "MIN({gross},{net})", "kip")
