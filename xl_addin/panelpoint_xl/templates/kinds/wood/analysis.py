"""The Geometry and Deflection sheets."""

from panelpoint.wood.geometry import BARS, CHORD_PANELS, JOINTS
from panelpoint.wood.lumber import MEMBER_OF, Member
from panelpoint.wood.plates import JOINT_NUMBERS, Joint
from panelpoint_xl.templates.kinds.wood.records import (
    BAR,
    DESIGNED,
    INCHES,
    MEMBER,
    NODE,
    POUNDS,
    SHAPE,
    WHOLE,
    of,
    step,
)
from panelpoint_xl.templates.kit import NA, Book, Output, Records, Sheet

PANEL = Records("panel", CHORD_PANELS, ids=CHORD_PANELS)


def geometry_sheet(book: Book) -> None:
    sheet = book.sheet("Geometry", widths=(42, 8, 11, 11, 11, 38))
    sheet.heading("Dimensions")
    step(sheet, "top_slope", "Φ, slope of the top chord", "WOOD_SLOPE({pitch})")
    step(sheet, "scarf", "St, scarf", f"WOOD_SCARF({of(Member.BOTTOM, 'depth')},{{butt_cut}},{{top_slope}})", INCHES)
    step(sheet, "adjusted_scarf", "Sa, scarf inside the bearing", "WOOD_ADJUSTEDSCARF({scarf},{bearing})", INCHES)
    step(sheet, "top_panel", "Top chord panel, level", "WOOD_TOPPANEL({span},{scarf})", INCHES)
    step(sheet, "bottom_panel", "Bottom chord panel", "WOOD_BOTTOMPANEL({span},{scarf})", INCHES)
    sheet.value("top_end_panel", "Top chord panel with the scarf", "{top_panel}+{scarf}", "in", format=INCHES)
    sheet.value("bottom_end_panel", "Bottom chord panel with the scarf", "{bottom_panel}+{scarf}", "in", format=INCHES)
    step(sheet, "web_slope", "θ, slope of the webs, as cut", "WOOD_WEBSLOPE({top_slope})")
    step(sheet, "short_web", "Compression web, clear length", "WOOD_WEBLENGTH({bottom_panel},{web_slope})", INCHES)
    height = f"WOOD_HEELHEIGHT({{butt_cut}},{{bearing}},{of(Member.TOP, 'depth')},{{top_slope}})"
    step(sheet, "heel_height", "d1, heel height over the bearing", height, INCHES)

    nodes = sheet.table(NODE, "Joints of the model", intro="The panels at the heels take in the scarf.")
    nodes.constant("name", "Joint", JOINTS, format="text")
    nodes.array(f"WOOD_NODES({SHAPE})", [Output(axis, axis, "ft", INCHES) for axis in "xy"])
    bars = sheet.table(BAR, "Bars of the model")
    bars.constant("name", "Bar", BARS, format="text")
    bars.constant("start", "From", [bar[0] for bar in BARS], format="text")
    bars.constant("end", "To", [bar[1] for bar in BARS], format="text")
    bars.array(f"WOOD_LENGTHS({SHAPE})", [Output("length", "Length", "in", INCHES)])
    bars.constant("member", "Member", [MEMBER_OF[bar].value for bar in BARS], format="text", span=2)


def deflection_sheet(book: Book) -> None:
    sheet = book.sheet("Deflection", "deflection and weight", (30, 9, *[12.2] * 7))
    bars = sheet.table(
        BAR,
        "Deflection of joint 7 under dead and typed live load, by virtual work",
        intro="u is the force under a unit load at joint 7. Each bar adds P u L / (E A).",
    )
    bars.constant("title", "Bar", [f"{bar}, {MEMBER_OF[bar].lower()}" for bar in BARS], format="text")
    bars.value("l", "L", "{length}", "in", format=INCHES, named=False)
    bars.value("e", "E", [of(MEMBER_OF[bar], "e") for bar in BARS], "psi", format=WHOLE, named=False)
    bars.value("area", "A", [of(MEMBER_OF[bar], "area") for bar in BARS], "in2", named=False)
    full, dead = ([f"{{case.force_{bar}[{n}]}}" for bar in BARS] for n in (1, 2))
    bars.value("live", "P, live", [f"{a}-{b}" for a, b in zip(full, dead, strict=True)], "lb", format=POUNDS)
    bars.value("dead", "P, dead", dead, "lb", format=POUNDS)
    bars.array(f"WOOD_FORCES({SHAPE},0,0,0,0,0,0,1)", [Output("u", "u", format=INCHES)])
    for load in ("live", "dead"):
        step(bars, f"sag_{load}", f"Δ, {load}", f"WOOD_VIRTUALWORK({{{load}}},{{u}},{{l}},{{e}},{{area}})", "0.0000")

    sheet.heading("Deflections")
    note = "The greater of the sum above and the worst of all the gravity load cases, with any sag between joints."
    for load, label in (("live", "Under live load"), ("dead", "Under dead load, at first")):
        sheet.value(f"{load}_sag", label, f"MAX(SUM({{bar.sag_{load}}}),{{worst_{load}}})", "in", note, format=INCHES)
    step(sheet, "total_sag", "Total, with creep", "WOOD_CREEP({live_sag},{dead_sag},{creep})", INCHES)
    for load in ("live", "dead", "total"):
        ratio = f"IF({{{load}_sag}}>0,WOOD_SPANRATIO({{span}},{{{load}_sag}}),{NA})"
        step(sheet, f"{load}_ratio", f"Span over {load} deflection", ratio, WHOLE)
    for load in ("live", "total"):
        index = f"WOOD_DEFLECTION({{{load}_sag}},{{span}},{{{load}_limit}})"
        step(sheet, f"{load}_index", f"{load.capitalize()} deflection over its limit", index, strong=True, high=1)
    _panels(sheet)
    _weight(sheet)


def _panels(sheet: Sheet) -> None:
    intro = "From the frame, in the worst gravity load case, and measured from the line between the panel's joints."
    panels = sheet.table(PANEL, "Sag of each chord panel", "ISNUMBER({length})", intro=intro)
    panels.constant("name", "Panel", [f"{bar}, {MEMBER_OF[bar].lower()}" for bar in CHORD_PANELS], format="text")
    outputs = (("length", "L"), ("live", "Δ, live"), ("dead", "Δ, dead"))
    panels.array(f"WOOD_SAGS({DESIGNED})", [Output(key, label, "in", INCHES) for key, label in outputs])
    step(panels, "total", "Δ, with creep", "WOOD_CREEP({live},{dead},{creep})", INCHES)
    for load in ("live", "total"):
        limits = [f"{{{MEMBER_OF[bar].name.lower()}_panel_{load}}}" for bar in CHORD_PANELS]
        panels.value(f"least_{load}", f"Least L/Δ, {load}", limits, format="0")
    for load in ("live", "total"):
        index = f"WOOD_SAG({{{load}}},{{length}},{{least_{load}}})"
        step(panels, f"over_{load}", f"Over its limit, {load}", index, strong=True, high=1)


def _weight(sheet: Sheet) -> None:
    sheet.heading("Weight of one truss")
    step(sheet, "density", "Unit weight of the wood", "WOOD_DENSITY({gravity},{moisture})", "0.0")
    members = sheet.grid(MEMBER, "Lumber")
    lengths = ["WOOD_SLOPINGLENGTH(12*{span}+2*{overhang},{top_slope})", "12*{span}", "4*{short_web}", "2*{short_web}"]
    step(members, "total_length", "Length in each ply", lengths, "0.0")
    step(members, "weight", "Weight", "WOOD_WEIGHT({density},{area},{total_length})", "0.0")
    area = "+".join(
        f"{len(JOINT_NUMBERS[joint])}*{{plate.height[{n}]}}*{{plate.length[{n}]}}" for n, joint in enumerate(Joint, 1)
    )
    sheet.value("plate_area", "Plates on one face", area, "in2", format="0.0")
    step(
        sheet, "plate_weight", "Weight of the plates", "WOOD_PLATEWEIGHT({plate_area},{steel_thickness},{plies})", "0.0"
    )
    sheet.value(
        "total_weight",
        "Weight of the truss",
        "SUM({member.weight})+{plate_weight}",
        "lb",
        "It is not added to the dead loads.",
        format="0.0",
        strong=True,
    )
