"""Every force, moment, stress and index that the wood Fink truss example prints, against the workbook."""

from functools import cache

import pytest
from support import WORKBOOKS
from support.published import Figure

from panelpoint.wood import connection
from panelpoint_xl import recalculate

SOURCE = "Medeek Truss Designer: metal-plate-connected Fink truss example (ANSI/TPI 1-2007, NDS 2012)"
OTHER_ERRORS = [
    "The size factor is left out, which is conservative. It is off in the example and on in a new workbook.",
    "The heading of the moments prints /2 for /8, and the splice's wood stress, a quotient, is printed as a product.",
    "The equation for the splice's moment holds only while the neutral axis is within the plate (y ≥ z), as it is in "
    "the example. Otherwise it counts steel that is not there: for a 3 in plate on a 2x6 under 2,361 lb it gives "
    "1,054 lb-in, where its own stress blocks give 556.",
    "The pull across the bottom chord's grain takes the webs' slope as cut, with forces from steeper bars. It can be "
    "less than the load that hangs from the joint.",
    "At joint 2, the top chord's teeth are checked for the change in its force and not for the web's force, which is "
    "the greater on a steep roof.",
]

BAR_23 = "The source takes the virtual force in bar 23 as 0. By statics it is the same as in bar 12."


@cache
def workbook():
    return recalculate(WORKBOOKS / "roof_truss_wood.xlsx")


def cell(item, printed, name, times=1, **more):
    return Figure(item, printed, lambda: times * workbook()[name], **more)


def full(item, printed, name, times=1):
    """Under dead and live load, which is the source's one case."""
    return cell(item, printed, f"case_full_{name}", times)


def reduced(bar, seat):
    """A reduced compression before the least force is applied."""
    return lambda: connection.reduced_force(
        -workbook()[f"case_full_force_{bar}"], 1, 0, workbook()[f"seat_{seat}_gamma"]
    )


SUMMARY = [
    cell("Top chord, CSI", "0.90", "part_top_chord_csi"),
    cell("Bottom chord, CSI", "0.96", "part_bottom_chord_csi"),
    cell("Tension web, CSI", "0.26", "part_tension_web_csi"),
    cell("Compression web, CSI", "0.10", "part_compression_web_csi"),
    cell("Bearing, CSI", "0.51", "part_bearing_csi"),
    cell("Heel joint, JSI", "0.98", "plate_heel_jsi"),
    cell("Top chord web joint, JSI", "0.32", "plate_top_web_jsi"),
    cell("Peak joint, JSI", "0.79", "plate_peak_jsi"),
    cell("Bottom chord web joint, JSI", "0.70", "plate_bottom_web_jsi"),
    cell("Splice, JSI", "0.58", "plate_splice_jsi"),
    cell("Weight (lb); the source gives no density, and this is for 19% moisture", "75", "weight"),
]

ANALYSIS = [
    cell("Scarf (in)", "9.750", "scarf"),
    cell("Adjusted scarf (in)", "6.250", "adjusted_scarf"),
    cell("Top chord panel (in)", "67.125", "top_panel"),
    cell("Bottom chord panel (in)", "89.500", "bottom_panel"),
    cell("Slope (deg)", "18.43", "top_slope"),
    cell("Web slope (deg)", "45.00", "web_slope"),
    full("Top chord load (plf)", "64.76", "w_left", 12),
    full("Bottom chord load (plf)", "20.00", "w_bottom", 12),
    cell("Reaction (lb)", "1081.84", "reaction"),
    *(full(f"P{n} (lb)", P, f"load_{n}") for n, P in ((1, "354.89"), (2, "388.54"), (3, "362.24"), (7, "157.29"))),
    cell("F12, compression (lb)", "2298.83", "force_top_heel"),
    full("F23, compression (lb)", "2021.83", "force_23", -1),
    full("F17 (lb)", "2180.86", "force_17"),
    full("F67 (lb)", "1490.86", "force_67"),
    full("F27, compression (lb)", "399.53", "force_27", -1),
    full("F37 (lb)", "626.50", "force_37"),
    cell("Simplified moment, top chord panel point (lb-in)", "2461.9", "simplified_panel_point"),
    cell("Simplified moment, top chord mid-panel (lb-in)", "1856.3", "simplified_mid_panel"),
    cell("Simplified moment, bottom chord (lb-in)", "1787.4", "simplified_bottom"),
    full("Matrix moment, top chord mid-panel (lb-in)", "2420.8", "moment_12_greatest"),
    full("Matrix moment, top chord panel point (lb-in)", "2493.8", "moment_12_end", -1),
    full("Matrix moment, bottom chord (lb-in)", "1649.3", "moment_17_greatest"),
    full("Matrix moment, splice (lb-in)", "348", "moment_splice"),
    cell("Best place for the splice (in)", "123.58", "splice_position"),
]

MEMBERS = [
    cell("Tension web, length (in)", "63.29", "member_tension_web_length"),
    cell("Tension web, L'/d", "33.8", "member_tension_web_ratio_out"),
    full("Tension web, ft (psi)", "119.3", "axial_37"),
    full("Tension web, Ft' (psi)", "460.0", "tension_web_f_t"),
    cell("Compression web, length (in)", "31.64", "member_compression_web_length"),
    cell("Compression web, L'/d", "16.9", "member_compression_web_ratio_out"),
    cell("Compression web, FcE (psi)", "1269.9", "member_compression_web_f_ce_out"),
    full("Compression web, Cp", "0.79", "compression_web_c_p"),
    full("Compression web, fc (psi)", "76.1", "axial_27"),
    cell("Top chord, K", "0.831", "member_top_k"),
    cell("Top chord, L' (in)", "58.81", "member_top_length_in"),
    cell("Top chord, L'/d", "16.8", "member_top_ratio_in"),
    cell("Top chord, CT", "1.15", "member_top_c_t"),
    cell("Top chord, E'min (psi)", "697462", "member_top_e_stable"),
    cell("Top chord, FcE (psi)", "2030.8", "member_top_f_ce_in"),
    full("Top chord, Fc* (psi)", "1707.7", "top_f_c"),
    full("Top chord, Cp", "0.75", "top_c_p"),
    full("Top chord, Fb' (psi)", "1289.4", "top_f_b"),
    full("Top chord, fc (psi)", "437.9", "axial_12"),
    full("Top chord, fb at mid-panel (psi)", "790.5", "bending_12_mid"),
    full("Top chord, fb at the panel point (psi)", "814.3", "bending_12_end"),
    full("Top chord at mid-panel, CSI", "0.90", "csi_12_mid"),
    full("Top chord at the panel point, CSI", "0.70", "csi_12_end"),
    cell("Bottom chord, K", "0.826", "member_bottom_k"),
    cell("Bottom chord, L'/d in plane", "22.6", "member_bottom_ratio_in"),
    cell("Bottom chord, L'/d out of plane", "80.0", "member_bottom_ratio_out"),
    full("Bottom chord, ft (psi)", "415.4", "axial_17"),
    full("Bottom chord, fb (psi)", "538.6", "bending_17"),
    full("Bottom chord, Ft' (psi)", "790.6", "bottom_f_t"),
    full("Bottom chord, Fb* (psi)", "1233.4", "bottom_f_b"),
    cell("Bottom chord, RB", "18.5", "member_bottom_r_b"),
    cell("Bottom chord, FbE (psi)", "2113.7", "member_bottom_f_be"),
    full("Bottom chord, CL", "0.94", "bottom_c_l"),
    full("Bottom chord, net compression (psi) against 1162.4 psi", "123.2", "csi_17_net", 1162.4),
    full("Bearing stress (psi)", "206.1", "bearing_stress"),
    cell("Heel height (in)", "3.261", "heel_height"),
    full("Heel buckling, CSI", "0.01", "csi_heel"),
]

# Contact area, lateral resistance and its JSI; joint line and the steel's JSI; net depth and its JSI.
SEATS = {
    ("Heel, bottom chord", "heel_bottom"): ("7.50", "188.0", "0.90", "5.27", "tension 0.48", "2.708", "0.68"),
    ("Heel, top chord", "heel_top"): ("7.50", "182.1", "0.98", "5.27", "shear 0.57", "2.214", "0.41"),
    ("Joint 2, web", "upper_web"): ("4.00", "175.7", "0.23", "2.24", "shear 0.15", "", ""),
    ("Joint 2, chord", "upper_chord"): ("4.00", "167.6", "0.24", "2.24", "shear 0.32", "2.236", "0.07"),
    ("Peak, chord", "peak_chord"): ("3.67", "173.3", "0.79", "", "", "2.055", "0.38"),
    ("Peak, web", "peak_web"): ("2.33", "173.5", "0.67", "3.61", "tension 0.20", "2.00", "0.45"),
    ("Joint 7, compression web", "lower_strut"): ("2.25", "173.6", "0.42", "", "", "", ""),
    ("Joint 7, tension web", "lower_tie"): ("2.25", "173.5", "0.70", "3.00", "tension 0.24", "2.12", "0.43"),
    ("Joint 7, chord", "lower_chord"): ("4.50", "188.0", "0.35", "3.00", "shear 0.38", "1.500", "0.39"),
    ("Splice", "splice_chord"): ("6.00", "188.0", "0.57", "3.00", "tension 0.58", "3.00", "0.42"),
}


def seat_figures(title, key, area, grip, grip_index, line, steel, depth, net_index):
    yield cell(f"{title}: contact area (in²)", area, f"seat_{key}_area")
    yield cell(f"{title}: lateral resistance (psi)", grip, f"seat_{key}_grip")
    yield full(f"{title}: lateral resistance, JSI", grip_index, f"jsi_{key}_grip")
    if steel:
        action, index = steel.split()
        yield cell(f"{title}: joint line (in)", line, f"seat_{key}_line")
        yield full(f"{title}: plate {action}, JSI", index, f"jsi_{key}_plate_{action}")
    if depth:
        yield cell(f"{title}: net depth (in)", depth, f"seat_{key}_net_depth")
        yield full(f"{title}: net section, JSI", net_index, f"jsi_{key}_net_section")


JOINTS = [
    *(figure for names, printed in SEATS.items() for figure in seat_figures(*names, *printed)),
    cell("Heel reduction factor", "0.750", "seat_heel_top_reduction"),
    cell("Heel, allowable shear (lb/in)", "771.1", "seat_heel_top_v_s"),
    cell("Joint 2, allowable shear (lb/in)", "519.5", "seat_upper_web_v_s"),
    cell("Peak, allowable tension (lb/in)", "855.5", "seat_peak_web_v_t"),
    Figure("Joint 2, reduced compression (lb)", "252.7", reduced("27", "upper_web")),
    Figure("Joint 7, reduced compression (lb)", "315.9", reduced("27", "lower_strut")),
    full("Joint 2, least design force (lb)", "375", "upper_web_reduced"),
    full("Peak, reduced compression (lb)", "1152.6", "peak_chord_reduced"),
    cell("Peak, force from the grain (deg)", "15.3", "seat_peak_chord_theta"),
    cell("Peak, force from the slots (deg)", "33.7", "seat_peak_chord_alpha"),
    full("Joint 7, change in chord force (lb)", "690.0", "lower_chord_force"),
    full("Joint 7, pull across the grain (lb)", "160.5", "pull"),
    full("Splice, allowable moment (lb-in)", "1431", "splice_capacity"),
    full("Splice, moment, JSI", "0.24", "jsi_splice_chord_splice_moment"),
]

# Length, force under live load and under dead load, and virtual force.
BARS = {
    "12": ("81.033", "-1390.91", "-907.92", "-2.072"),
    "17": ("99.250", "1319.53", "861.33", "1.966"),
    "67": ("89.500", "900.00", "590.86", "1.034"),
    "37": ("65.624", "317.69", "308.81", "1.367"),
    "27": ("34.019", "-308.48", "-91.05", "0.000"),
    "34": ("70.756", "-1177.04", "-844.80", "-1.090"),
}
COLUMNS = {
    "length": "length (in)",
    "live": "live load force (lb)",
    "dead": "dead load force (lb)",
    "u": "virtual force",
}

DEFLECTIONS = [
    *(
        cell(f"Bar {bar}, {words}", printed, f"bar_{bar}_{key}")
        for bar, row in BARS.items()
        for (key, words), printed in zip(COLUMNS.items(), row, strict=True)
    ),
    cell("Bar 23, virtual force", "0.000", "bar_23_u", correct="-2.072", reason=BAR_23),
    cell("Live load deflection (in)", "0.122", "deflection_live", correct="0.144", reason=BAR_23),
    cell("Dead load deflection (in)", "0.082", "dead_sag", correct="0.097", reason=BAR_23),
    cell("Total deflection (in)", "0.244", "total_sag", correct="0.290", reason=BAR_23),
]

FIGURES = [*SUMMARY, *ANALYSIS, *MEMBERS, *JOINTS, *DEFLECTIONS]


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: figure.item)
def test_the_published_figure(figure):
    figure.check()


def test_the_lumber_and_plates_that_are_selected_are_the_published_ones():
    book = workbook()
    members = ("top", "bottom", "tension_web", "compression_web")
    assert [book[f"member_{name}_grade"] for name in members] == ["No. 1", "No. 1", "Stud", "Stud"]
    assert {book[f"member_{name}_size"] for name in members} == {"2x4"}
    joints = ("heel", "top_web", "peak", "bottom_web", "splice")
    assert [book[f"plate_{name}_size"] for name in joints] == [
        f"MT20 {s}" for s in ("3 x 5", "2 x 4", "3 x 4", "3 x 3", "3 x 4")
    ]


def test_leaving_out_bar_23_gives_the_printed_span_ratios():
    book = workbook()
    live, dead = (book[f"{load}_sag"] - book[f"bar_23_sag_{load}"] for load in ("live", "dead"))
    assert [round(288 / sag, 1) for sag in (live, dead, live + 1.5 * dead)] == [2365.0, 3524.1, 1178.6]
