"""The connection analysis: each member's forces, the gusset plate at it, and the truss member itself."""

from panelpoint.gusset.methods import vdot
from panelpoint.gusset.worksheet.model import CHORDS
from panelpoint_xl.templates.kinds.vdot.inputs import MEMBER, WIDTHS, thickness_left
from panelpoint_xl.templates.kinds.vdot.ratings import METHOD, dead_load, rate
from panelpoint_xl.templates.kit import NA, Book
from panelpoint_xl.templates.kit.blocks import Grid

BOTH = ("tension", "compression")
_VDOT = vdot.METHOD


def forces_sheet(book: Book) -> None:
    sheet = book.sheet("Forces", "connection analysis", WIDTHS)
    sheet.heading("Live load")
    sheet.flag("published", "The worksheet's errors are repeated", '{as_published}="Yes"')
    sheet.value(
        "impact",
        "Impact factor, IM",
        "{add_impact}*GUSSET_VDOT_IMPACT({span},{published})",
        note="ALFD 3.8.2.1",
        format="0.000",
    )
    members = sheet.grid(MEMBER, "Worksheet signs: COMPRESSION (+)", when="{used}")
    members.flag("used", "Present", "{filled}")
    members.flag("is_chord", "A chord", f"{{#}}>={CHORDS[0]}")
    for key, label in (("ll", "PLL = m DF (1 + IM) PLL"), ("ll_reversed", "The same, of the other sign")):
        members.value(
            f"{key}_full",
            label,
            f"GUSSET_VDOT_LIVE({{{key}}},{{multiple_presence}},{{distribution_factor}},{{impact}})",
            "kip",
        )
    for sense, sign, dead_test in (("tension", "-", "<="), ("compression", "", ">=")):
        members.heading(f"Toward {sense}")
        # As published, the sign of the dead load picks the checks, and both loads are taken by their size.
        members.value(
            f"dead_{sense}", "Factored dead load", dead_load(f"{sign}{{dl}}"), "kip", "Negative where it relieves."
        )
        live = (
            f"IF({{published}},MAX(ABS({{ll_full}}),ABS({{ll_reversed_full}})),MAX({sign}{{ll_full}},"
            f"{sign}{{ll_reversed_full}},0))"
        )
        members.value(f"live_{sense}", "Live load", live, "kip")
        reached = f"IF({{published}},{{dl}}{dead_test}0,MAX({{dead_{sense}}},{{live_{sense}}})>0)"
        members.flag(f"checked_{sense}", f"{sense.capitalize()} check is required", reached, when="{used}")

    members.heading("Fasteners and thicknesses")
    members.value(
        "diameter",
        "Diameter, φb",
        'IF({fastener}="Main",{fastener_diameter},{fastener_diameter_2})',
        "in",
        format="0.000",
    )
    members.value("hole", "Hole, for net area", "GUSSET_HOLE({diameter},{net_allowance})", "in", format="0.000")
    members.value("plate_t", "Plate, gt − C", thickness_left("{plate_thickness}"), "in", format="0.000")
    members.value("own_t", "Member, mt − Cm", thickness_left("{mt}", "member_"), "in", format="0.000")
    sheet.value(
        "bearing_plates",
        "Plates that bear",
        "IF({published},2,{plate_count})",
        note="As published, always 2.",
        format="0",
    )
    book.require(
        "SUMPRODUCT({member.live_tension},{member.checked_tension})+SUMPRODUCT({member.live_compression},"
        "{member.checked_compression})>0",
        "At least one member must carry live load",
    )
    book.require("{plate_fu}>={plate_fy}", "The gusset's tensile strength may not be below its yield strength")
    unread = ",".join(f"{{member.{key}[{CHORDS[0]}-{CHORDS[-1]}]@typed}}" for key in ("x", "y", "lv2"))
    book.require(f"SUMSQ({unread})=0", "X, Y and Lv2 are for members 1 to 3: the chords must be level and in line")
    members.helper("same_sign", "IF(N({ll})*N({ll_reversed})>0,1,0)")
    book.require("SUM({member.same_sign})=0", "A member's two live loads must have opposite signs")
    members.helper(
        "half_a_plane",
        f"IF({{used}},IF(OR(({{holes_v2}}>0)<>({{lvm2}}>0),AND({{lv2}}<>{NA},({{holes_v2}}>0)<>({{lv2}}>0))),1,0),0)",
    )
    book.require("SUM({member.half_a_plane})=0", "A second shear plane needs both its lengths and its holes")


def gusset_sheet(book: Book) -> None:
    sheet = book.sheet("Gusset", "analysis of the gusset plates", WIDTHS)
    members = sheet.grid(MEMBER, "Fastener capacity", when="{used}")
    shear = "{plate_count}*GUSSET_RIVETSHEAR({fastener_strength},{diameter},{nf},{nshear})"
    members.value(
        "shear",
        "Shear capacity, Cshear",
        shear,
        "kip",
        "All plates. The worksheet has no reduction for long joints.",
        strong=True,
    )
    _bearing(members, "plate", "{plate_fu}", "{lce}")

    members.heading("Block shear capacity")
    holes = (
        "IF({is_chord},GUSSET_VDOT_SHEARHOLES({holes_v1},0),GUSSET_VDOT_SHEARHOLES({holes_v1},{holes_v2},{published}))"
    )
    _block_areas(members, "plate", "{lv1}+N({lv2})", holes, "{lt}", "{holes_t}-IF({is_chord},0.5,1)")
    _block_shear(members, "plate", "{plate_fy},{plate_fu},{plate_avg},{plate_avn}")

    members.heading("Tension capacity (Whitmore section)")
    members.value("whitmore_ag", "Gross area, one plate", "GUSSET_AREA({plate_t},{lws})", "in2")
    members.value(
        "whitmore_an", "Net area, one plate", "GUSSET_AREA({plate_t},GUSSET_NETLENGTH({lws},{holes_t},{hole}))", "in2"
    )
    yielding = (
        f"{{plate_count}}*GUSSET_YIELD({METHOD},{{plate_fy}},{{whitmore_ag}},{{whitmore_an}},{{beta}},1,{{hole}})"
    )
    members.value("yield", "Gross section yielding, N Ae Fy", yielding, "kip", _VDOT.yielding.clause, strong=True)
    members.value("effective_area", "Effective area, Ae", "{yield}/{plate_count}/{plate_fy}", "in2")
    _stresses(members, "yield", "{effective_area}")
    rate(members, "yield", "{yield}", "{gp}", ["tension"])

    members.heading("Compression capacity (Whitmore section)")
    members.value("radius", "Radius of gyration, r", "GUSSET_RADIUS({plate_t})", "in", format="0.000")
    members.value("slenderness", "k L / r", "{k_factor}*{lub}/{radius}", format="0.0")
    members.value("column_limit", "cc", "GUSSET_COLUMNLIMIT({plate_fy},{modulus})", format="0.0")
    buckling = (
        f"{{plate_count}}*GUSSET_BUCKLING({METHOD},{{plate_fy}},{{plate_t}},{{lws}},{{lub}},{{k_factor}},"
        f"{{phi_buckling}},{{modulus}})"
    )
    members.value("buckling", "Buckling, all plates", buckling, "kip", _VDOT.buckling.clause, strong=True)
    members.value(
        "buckling_stress", "Allowable stress, FaLd", "{buckling}/{plate_count}/{whitmore_ag}", "ksi", format="0.000"
    )
    _stresses(members, "buckling", "{whitmore_ag}")
    rate(members, "buckling", "{buckling}", "{gp}", ["compression"])


def truss_member_sheet(book: Book) -> None:
    sheet = book.sheet("Truss members", "analysis of the truss members", WIDTHS)
    members = sheet.grid(MEMBER, "Fastener capacity", when="{used}")
    _bearing(members, "own", "{fu}", "{lcem}")

    members.heading("Block shear capacity")
    _block_areas(
        members,
        "own",
        "{lvm1}+{lvm2}",
        "GUSSET_VDOT_SHEARHOLES({holes_v1},{holes_v2},{published})",
        "{ltm}",
        "{holes_t}-1",
    )
    one_plane = "GUSSET_VDOT_CHORDAREA({plate_count}*GUSSET_AREA({own_t},{lvm1}),{own_avg},{own_avn},{own_atn})"
    members.value(
        "own_av",
        "Gross area in shear, as used",
        f"IF(AND({{published}},{{is_chord}}),{one_plane},{{own_avg}})",
        "in2",
        "As published, a chord may count one plane only.",
    )
    _block_shear(members, "own", "{fy},{fu},{own_av},MIN({own_avn},{own_av})")

    members.heading("Net section fracture")
    members.value(
        "fracture",
        "CFracture",
        f"GUSSET_FRACTURE({METHOD},{{fu}},{{anet}})",
        "kip",
        "Meets the member's whole force.",
        strong=True,
    )
    rate(members, "fracture", "{fracture}", "1", ["tension"])


def _bearing(members: Grid, part: str, strength: str, end_distance: str) -> None:
    for key, label, clear, count in (
        ("bearing", "interior", "{lc}", "({nf}-{nend})"),
        ("end_bearing", "end", end_distance, "{nend}"),
    ):
        call = f"GUSSET_BEARING({METHOD},{strength},{{{part}_t}},{{diameter}},{clear})"
        members.value(
            f"{part}_{key}", f"Bearing of one {label} fastener, φR", call, "kip", _VDOT.bearing.clause, strong=True
        )
        members.value(
            f"{part}_{key}_total", f"    all {label} fasteners in one plate", f"{count}*{{{part}_{key}}}", "kip"
        )
    group = (
        f"GUSSET_FASTENERS({METHOD},{{shear}},{{bearing_plates}}*{{{part}_bearing}},{{nf}},{{nend}},"
        f"{{bearing_plates}}*{{{part}_end_bearing}})"
    )
    members.value(
        f"{part}_fasteners", "Controlling capacity", group, "kip", "The lesser of shear and bearing.", strong=True
    )
    rate(members, f"{part}_fasteners", f"{{{part}_fasteners}}", "{bp}", BOTH)


def _block_areas(members: Grid, part: str, shear: str, shear_holes: str, tension: str, tension_holes: str) -> None:
    members.value(f"{part}_shear_holes", "Holes in shear", shear_holes, format="0.0")
    for key, label, length in (
        ("avg", "Gross area in shear", shear),
        ("avn", "Net area in shear, AShear", f"GUSSET_NETLENGTH({shear},{{{part}_shear_holes}},{{hole}})"),
        ("atg", "Gross area in tension", tension),
        ("atn", "Net area in tension, ATension", f"GUSSET_NETLENGTH({tension},{tension_holes},{{hole}})"),
    ):
        members.value(
            f"{part}_{key}",
            label,
            f"{{plate_count}}*GUSSET_AREA({{{part}_t}},{length})",
            "in2",
            "All N plates." * (key == "avg"),
        )


def _block_shear(members: Grid, part: str, steel_and_shear: str) -> None:
    call = f"GUSSET_BLOCKSHEAR({METHOD},{steel_and_shear},{{{part}_atg}},{{{part}_atn}},{{phi_block_shear}})"
    members.value(f"{part}_block", "Block shear capacity", call, "kip", _VDOT.block_shear.clause, strong=True)
    rate(members, f"{part}_block", f"{{{part}_block}}", "{gp}", ["tension"])


def _stresses(members: Grid, key: str, area: str) -> None:
    for load, label, force in (("dead", "σDL", "{dl}"), ("live", "σLL", "{ll_full}")):
        members.value(
            f"{key}_{load}_stress",
            f"Stress due to {load} load, {label}",
            f"{{gp}}*{force}/{{plate_count}}/{area}",
            "ksi",
            format="0.000",
        )
