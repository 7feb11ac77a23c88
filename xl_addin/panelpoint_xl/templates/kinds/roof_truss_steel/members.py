"""The choice of each section, its check, and its rivets."""

from panelpoint.steel.angles import AISC, RIVET_ROOM, Pair
from panelpoint.steel.fink import BOTTOM_CHORD
from panelpoint.steel.members import LIMIT_STATES
from panelpoint_xl.functions.catalog.steel import NONE_FITS
from panelpoint_xl.templates.kinds.roof_truss_steel.inputs import CHECKS_ANGLES
from panelpoint_xl.templates.kinds.roof_truss_steel.records import DESIGNED, FITS, MEMBER, NODE, SAG, SECTIONS
from panelpoint_xl.templates.kinds.truss.results import tied
from panelpoint_xl.templates.kit import NA, Book, Output, Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.model import YES_OR_NO


def _table(sheet: Sheet, key: str, heading: str, intro: str, when: str = "") -> Table:
    table = sheet.table(MEMBER, heading, when, intro=intro)
    table.constant(f"{key}_label", "Member", MEMBER.labels, format="text")
    return table


def selection_sheet(book: Book) -> None:
    sheet = book.sheet("Selection", "Choice of sections", (9, 15, 15, 15, 8, 10.5, 8.5, 8, 8, 9.5))
    intro = (
        "Each member is two angles: the lightest on the Sections sheet that pass every check. Choose an override "
        "to have it checked instead. The properties are those of one angle; the last column is for the pair."
    )
    table = _table(sheet, "selection", "Sections", intro)
    table.array(f"STEEL_LIGHTEST({DESIGNED})", [Output("lightest", "Lightest", format="text")])
    table.choice("override", "Override", "{section.name}", default=NA)
    table.value("section", "Used", f"IF({{override}}={NA},{{lightest}},{{override}})", format="text", strong=True)
    table.array(
        f"STEEL_SECTIONS({SECTIONS},{{member.section}})",
        [
            Output("leg", "Leg", "in"),
            Output("thickness", "Thickness", "in", "0.0000"),
            Output("angle_weight", "Weight", "plf"),
            Output("area", "Area", "in2", "0.000"),
            Output("radius", "r", "in", "0.000"),
        ],
    )
    table.value("weight", "Member weight", "STEEL_WEIGHT({angle_weight},{length})", "lb", format="0", when=FITS)


def check_sheet(book: Book) -> None:
    sheet = book.sheet("Members", "Member checks", (9, 15, *[9] * 6, 10.5, 13, 9.5, 13, 10, 12.5))
    intro = (
        "The net area deducts one hole from each angle. Allowable tension is Ft An. Allowable compression is An "
        "times the lesser of Fc and Fa, which is by the AISC allowable-stress column formula. Ratios are demand "
        "over limit. The greatest includes those of the Angles sheet."
    )
    table = _table(sheet, "check", "Allowable stress and slenderness", intro, FITS)
    table.value("check_section", "Two angles", "{section}", format="text", when="", named=False)
    table.value("net_area", "Net area, An", "STEEL_NETAREA({area},{thickness},{hole})", "in2", format="0.000")
    braced = "STEEL_UNBRACED({length},N({bottom_bracing}),{span})"
    lengths = [braced if name in BOTTOM_CHORD else "{length}" for name in MEMBER.labels]
    table.value("unbraced", "Length out of plane", lengths, "ft", when="")
    sideways = "IF({unbraced}>{length},STEEL_SLENDERNESS({unbraced},{r_y}),0)"
    table.value("slenderness", "L/r", f"MAX(STEEL_SLENDERNESS({{length}},{{radius}}),{sideways})", format="0.0")
    limit = "STEEL_SLENDERLIMIT({compression},{tension_limit},{compression_limit})"
    table.value("slenderness_limit", "Limit on L/r", limit, format="0", when="")
    table.value("slenderness_ratio", "L/r ratio", "{slenderness}/{slenderness_limit}", high=1)
    strut = f"AND({FITS},{{compression}}>0)"
    column = "STEEL_COLUMN({slenderness},{steel_fy},{steel_modulus})"
    table.value("column_stress", "Column stress, Fa", column, "ksi", when=strut)
    table.value("tension_capacity", "Allowable tension", "STEEL_TENSION({allowable_tension},{net_area})", "kip")
    capacity = "STEEL_COMPRESSION({allowable_compression},{column_stress},{net_area})"
    table.value("compression_capacity", "Allowable compression", capacity, "kip", when=strut)
    table.value("tension_ratio", "Tension ratio", "{tension}/{tension_capacity}", high=1)
    table.value("compression_ratio", "Compression ratio", "{compression}/{compression_capacity}", high=1, when=strut)
    ratios = ",".join(f"{{{word}_ratio}}" for word in LIMIT_STATES)
    table.value("ratio", "Greatest ratio", f"MAX({ratios})", high=1, strong=True)
    governs = '""'
    for word in reversed(LIMIT_STATES):
        governs = f'IF({{{word}_ratio}}={{ratio}},"{word}",{governs})'
    table.value("governs", "Governed by", governs, format="text")
    table.helper("rounded_ratio", tied("{ratio}"))
    passes = "AND({rounded_ratio}<=1,{takes_rivet}<>0)"
    table.helper("status", f'IF({FITS},IF({passes},"OK","NG"),"{NONE_FITS}")')

    table = sheet.table(SAG, "Deflection of the joint that sinks most", "ISNUMBER({inches})")
    table.constant("name", "Under", SAG.labels, format="text", span=3)
    table.array(f"STEEL_DEFLECTIONS({DESIGNED})", [Output("inches", "Deflection", "in", "0.000")])
    table.value("limit", "Least span over it", [f"{{{load}_limit}}" for load in SAG.ids], format="0")
    table.value("ratio", "Ratio", "STEEL_DEFLECTION({inches},{span},{limit})", high=1, strong=True)


def angles_sheet(book: Book) -> None:
    sheet = book.sheet("Angles", "Twisting, thin legs and shear lag", (9, *[13] * 8))
    intro = "The long legs lie on the gusset, and y is the axis of symmetry. Fillets are left out."
    table = _table(sheet, "pair", "The pair of angles", intro)
    labels = (
        "Outstanding leg",
        "x, gusset to centroid",
        "yo, to the shear center",
        "Ix",
        "Iy",
        "J",
        "ry",
        "rz, of one",
    )
    units = (*["in"] * 3, *["in4"] * 3, "in", "in")
    outputs = [
        Output(key.lower(), label, unit, "0.000") for key, label, unit in zip(Pair._fields, labels, units, strict=True)
    ]
    table.array("STEEL_PAIRS({member.leg:area},{gusset_thickness})", outputs)

    intro = (
        f"By {AISC}. Compression is on the legs' effective width, for flexural or flexural-torsional buckling. Tension "
        f"is for fracture, with one row of rivets. The leg must be {RIVET_ROOM} rivet diameters wide."
    )
    checked = f"{FITS},{CHECKS_ANGLES}"
    strut, tie = (f"AND({checked},{{{force}}}>0)" for force in ("compression", "tension"))
    table = _table(sheet, "angle", "Checks", intro, strut)
    table.value("stitches", "Stitch rivets, apart", "STEEL_STITCHES({stitch_spacing},{r_z},{slenderness})", "in")
    twisting = "STEEL_TWISTING({unbraced},{r_y},{stitches},{r_z},{area},{i_x},{i_y},{y_o},{j},{steel_modulus})"
    table.value("twisting", "L/r for twisting", twisting, format="0.0")
    legs = "{leg},{outstanding}"
    section = f"{{area}},{legs},{{thickness}},{{steel_fy}},{{buckling_safety}},{{steel_modulus}}"
    table.value(
        "buckling_capacity", "Allowable compression", f"STEEL_BUCKLING({{slenderness}},{{twisting}},{section})", "kip"
    )
    table.value("buckling_ratio", "Buckling ratio", "{compression}/{buckling_capacity}", high=1, strong=True)
    table.value("lag", "U, shear lag", f"STEEL_SHEARLAG({{x}},{{rivets}},{{rivet_diameter}},{legs})", when=tie)
    fracture = "STEEL_FRACTURE({steel_fu},{net_area},{lag},{fracture_safety})"
    table.value("fracture_capacity", "Allowable tension", fracture, "kip", when=tie)
    table.value("fracture_ratio", "Fracture ratio", "{tension}/{fracture_capacity}", high=1, strong=True, when=tie)
    wide = f"IF({{leg}}>={RIVET_ROOM}*{{rivet_diameter}},1,0)"
    table.value("takes_rivet", "Leg takes the rivet", wide, format=YES_OR_NO, when=f"AND({checked})", low=1)


def rivets_sheet(book: Book) -> None:
    sheet = book.sheet("Rivets", widths=(26, 8, *[18] * 5))
    sheet.heading("One rivet")
    sheet.value("hole", "Hole", "GUSSET_HOLE({rivet_diameter},{hole_clearance})", "in", format="0.0000")
    shear = "STEEL_RIVETSHEAR({allowable_shear},{rivet_diameter})"
    sheet.value("rivet_shear", "Double shear", shear, "kip", "2 Fv π d² / 4", format="0.000")
    on_gusset = rivet_bearing("{gusset_thickness}")
    sheet.value("rivet_bearing", "Bearing on the gusset", on_gusset, "kip", "Fp d t", format="0.000")
    sheet.value("rivet_value", "Rivet value", "MIN({rivet_shear},{rivet_bearing})", "kip", format="0.000", strong=True)

    intro = "Where the two angles together are thinner than the gusset, bearing on them lowers the rivet value."
    table = sheet.table(MEMBER, "Rivets at each end of a member", FITS, intro=intro)
    table.constant("rivet_label", "Member", MEMBER.labels, format="text", span=2)
    table.value("force", "Greater design force", "MAX({tension},{compression})", "kip", when="")
    table.value("bearing", "Bearing", rivet_bearing("{thickness}"), "kip", format="0.000")
    table.value("value", "Rivet value", "MIN({rivet_shear},{bearing})", "kip", format="0.000")
    table.value("rivets_needed", "Force / value", "{force}/{value}")
    table.value("rivets", "Rivets", "STEEL_RIVETS({force},{value},{least_rivets})", format="0", strong=True)

    table = sheet.table(NODE, "Rivets in each gusset, without the shoe's")
    table.constant("label", "Joint", NODE.labels, format="text", span=2)
    total = "+".join(f"SUMIF({{member.{end}}},{{label}},{{member.rivets}})" for end in ("start", "end"))
    table.value("rivets", "Rivets", total, format="0", when=f"COUNT({{member.rivets}})={len(MEMBER)}")


def rivet_bearing(angle_thickness: str) -> str:
    return f"STEEL_RIVETBEARING({{allowable_bearing}},{{rivet_diameter}},{{gusset_thickness}},{angle_thickness})"
