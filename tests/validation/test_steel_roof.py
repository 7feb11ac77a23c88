"""Every figure of the published steel roof truss, as printed or as statics corrects it.

The corrected forces were worked independently of the code, from the equilibrium of the joints.
"""

from dataclasses import replace
from functools import cache, partial

import pytest
from support import WORKBOOKS, stored_names
from support.published import Figure

from panelpoint.steel import fink, members, rivets, supports
from panelpoint.steel.design import EXAMPLE, design_roof
from panelpoint.steel.sections import EQUAL_ANGLES, Angle
from panelpoint_xl import recalculate

SOURCE = "A worked design of a riveted compound Fink roof truss (untitled extract, sections 7.2 to 7.13)"

BOOK = WORKBOOKS / "roof_truss_steel.xlsx"
OTHER_ERRORS = [
    "A member is sized once for tension and again for compression, though one section must serve both.",
    "Rivet bearing on the angles is not checked. It governs for pairs 3/16 in thick.",
    "Anchor embedment is divided by 4 with no reason given. Here the number of bolts is an input.",
    "The bay of 19.41 ft is misprinted once as 14.41, and the row of the 6x6x5/16 angle stands under 5x5.",
]
ROUNDED = "The source rounds its loads, lengths and angles before it uses them."
LEVER = "A lever arm is 38.25 ft in the source, for 38.625."
UNBALANCED = "The printed table does not balance at the joints."
ENVELOPE = "The chart carries over the wrong forces, and lists a force that keeps its sign as a reversal."
STRIP = "The source divides a moment per inch of width by the 13 in width again."

# The key in the workbook, the title, and the reason for any correction of each column below.
COLUMNS = (
    ("dead", "dead load", LEVER),
    ("a_left", "Duchemin wind from the left", ""),
    ("a_right", "Duchemin wind from the right", "The source lists this tension as compression."),
    ("b_left", "internal pressure, wind from the left", UNBALANCED),
    ("b_right", "internal pressure, wind from the right", UNBALANCED),
    ("c_left", "internal suction, wind from the left", ""),
    ("c_right", "internal suction, wind from the right", UNBALANCED),
    ("tension", "design tension", ENVELOPE),
    ("compression", "design compression", ENVELOPE),
)
# Tables 7.1 to 7.8. A wrong figure is followed by > and the right one.
FORCES = """
L0L1 33.10          59.20  2.37         -17.19>-26.49 -35.02>-33.81 7.62  0.305       92.30       1.92>0.75
L1L2 28.51          47.36  2.37         -12.16>-21.46 -28.19>-27.25 6.10  0.305       75.87       0.32>0.00
L2L3 19.54>19.46    23.67  2.37         -2.11>-11.38  -14.52>-14.13 3.05  0.305       43.21>43.13 5.02>0.00
L3L4 19.54>19.46    23.67  2.37         -2.11>-11.38  -14.52>-14.13 3.05  0.305       43.21>43.13 5.02>0.00
L4L5 28.51          23.68  26.05        -15.23>-24.50 -24.58>-24.20 3.05  3.35        54.56       3.93>0.00
L5L6 33.10          23.68  37.89        -21.79>-31.06 -29.60>-29.24 3.05  4.88        80.00>70.94 3.50>0.00
L0U1 -37            -47.66 -26.47       24.54>34.94   39.01>37.66   -6.13 -3.41       2.01>0.70   84.66
U1U2 -36            -47.66 -26.47       24.55>34.94   38.90>37.66   -6.14 -3.41       2.90>1.71   83.66
U2U3 -31.61>-31.46  -47.65 -26.48       24.55>34.94   38.77>37.66   -6.14 -3.40       7.16>6.20   79.26>79.11
U3U4 -30.611>-30.46 -47.65 -26.47       24.55>34.94   38.64>37.66   -6.14 -3.40       7.03>7.21   79.26>78.11
U4U5 -30.611>-30.46 -26.48 -47.66       13.21>37.66   24.55>34.94   -3.40 -2.86>-6.13 6.06>7.21   78.27>78.11
U5U6 -31.61>-31.46  -26.48 -47.66       13.22>37.66   24.55>34.94   -3.40 -2.86>-6.13 6.06>6.20   78.27>79.11
U6U7 -36            -26.47 -47.66       27.29>37.66   35.35>34.94   -3.41 -6.13       0.65>1.71   83.66
U7L6 -37            -26.47 -47.66       27.29>37.66   35.35>34.94   -3.41 -6.13       1.65>0.70   84.66
U1L1 -2.008         -10.59 0            4.49          6.10>5.87     -1.36 0           4.09>3.86   12.60
U2L2 -5.715>-5.76   -21.18 0            8.98          12.21>11.73   -2.72 0           6.50>5.98   26.90
L3U4 3.751          0      0            0             0             0     0           3.75        3.75>0.00
L4U6 -5.715>-5.76   0      -21.18       11.72         8.89>9.01     0     -2.72       6.005       26.90
L5U7 -2.008         0      -10.59       5.86          4.49          0     -1.36       3.85        12.60
L5U6 6.154          0      11.84        -6.56         -5.02         0     1.52        18          0.41
U9L4 10.69>10.73    0      23.68        -13.11        -10.05        0     3.04        34.37       2.42
L2U8 10.69>10.73    23.68  0            -10.05        -13.66>-13.12 3.04  0           34.37       2.97>2.39
L1U2 6.154          11.84  0            -5.02         -6.83>-6.56   1.52  0           18          0.68>0.41
U2U8 2.315>2.24     11.84  0            -5.03         -6.84>-6.56   1.52  0           14.16>14.08 4.53>4.32
U3U8 -2.008         -10.59 0            4.49          6.10>5.87     -1.36 0           4.09>3.86   12.60
U4U8 13.05>12.98    35.52  0            -15.08        -20.50>-19.68 4.57  0           48.57>48.50 7.45>6.70
U4U9 13.05>12.98    0      35.52        1.27>-19.68   1.00>-15.11   0     -0.304>4.57 48.57>48.50 12.45>6.70
U5U9 -2.008         0      -10.59       5.86          4.49          0     -1.36       3.85        12.60
U6U9 2.315>2.24     0      -11.84>11.84 6.02>-6.56    4.63>-5.04    0     -1.40>1.52  8.34>14.08  9.53>4.32
"""
# Section 7.9: the rivets at each end, in the order of the members above.
RIVETS = "8 6 4 4 5 7>6 7 7 7 7>6 6 6>7 7 7 2 3 2 3 2 2 3 3 2 2 2 4 4 2 2"

# The workbook's name, the item, what is printed, and how far the source's rounding moves it.
VALUES = (
    ("slope", "Slope (deg)", "26.56", 0.01),
    ("panel_length", "Purlin spacing (ft)", "14.395", None),
    ("panel_area", "Area of a panel (sq ft)", "279.41", 0.01),
    ("member_l0l1_length", "Length of L0L1 (ft)", "16.09", None),
    ("member_l2l3_length", "Length of L2L3 (ft)", "19.31", None),
    ("member_u1l1_length", "Length of U1L1 (ft)", "7.19", 0.01),
    ("member_u4u8_length", "Length of U4U8 (ft)", "16.09", None),
    ("roofing_load", "Roofing on a panel (lb)", "629", None),
    ("purlin_load", "Purlin (lb)", "485.25", None),
    ("self_weight_used", "Weight of the truss (psf)", "4.52", None),
    ("truss_load", "Truss in a panel (lb)", "1130.22", 0.7),
    ("top_load", "Dead load on a top joint (kip)", "2.245", 0.002),
    ("ridge_load", "Dead load on the ridge (kip)", "2.73", None),
    ("duchemin", "Duchemin pressure (psf)", "37.90", None),
    ("windward_external_used", "External windward pressure (psf)", "-4.128", 0.007),
    ("wind_a_windward_panel", "Duchemin wind on a panel (kip)", "10.59", None),
    ("wind_b_windward_panel", "Windward panel, internal pressure (kip)", "-4.50", None),
    ("wind_b_leeward_panel", "Leeward panel, internal pressure (kip)", "-5.87", None),
    ("wind_c_windward_panel", "Windward panel, internal suction (kip)", "1.36", None),
    ("wind_c_leeward_panel", "Leeward panel, internal suction (kip)", "0.00", None),
    ("reaction_y_dead_pin", "Dead load reaction (kip)", "20.35", 0.02),
    ("reaction_y_a_left_pin", "RA, Duchemin from the left (kip)", "30.78", None),
    ("reaction_y_a_left_roller", "RB, Duchemin from the left (kip)", "11.84", None),
    ("reaction_x_a_left_pin", "HA, Duchemin from the left (kip)", "-21.308", 0.005),
    ("reaction_y_a_right_pin", "RA, Duchemin from the right (kip)", "11.84", None),
    ("reaction_y_a_right_roller", "RB, Duchemin from the right (kip)", "30.78", None),
    ("reaction_y_b_right_pin", "RA, internal pressure, from the right (kip)", "-22.09", None),
    ("reaction_y_b_right_roller", "RB, internal pressure, from the right (kip)", "-19.69", 0.04),
    ("reaction_x_b_right_pin", "HA, internal pressure, from the right (kip)", "2.745", 0.005),
    ("reaction_y_c_left_pin", "RA, internal suction, from the left (kip)", "3.965", 0.005),
    ("reaction_y_c_left_roller", "RB, internal suction, from the left (kip)", "1.525", 0.005),
    ("reaction_x_c_left_pin", "HA, internal suction, from the left (kip)", "-2.745", 0.005),
    ("reaction_y_c_right_pin", "RA, internal suction, from the right (kip)", "1.525", 0.005),
    ("reaction_y_c_right_roller", "RB, internal suction, from the right (kip)", "3.965", 0.005),
    ("reaction_x_c_right_pin", "HA, internal suction, from the right (kip)", "2.745", 0.005),
    ("rivet_shear", "Rivet in double shear (kip)", "13.25", None),
    ("rivet_value", "Rivet value (kip)", "13.125", None),
    ("support_pin_downward", "Vertical design reaction (kip)", "51.13", 0.02),
    ("support_pin_reaction", "Design reaction (kip)", "55.39", 0.01),
    ("support_pin_rivets", "Shoe rivets", "5", None),
    ("support_pin_area", "Base plate area (sq in)", "110.78", 0.02),
    ("support_pin_least_width", "Least base plate width (in)", "12.4375", None),
    ("support_pin_width", "Base plate width (in)", "13", None),
    ("support_pin_pressure", "Pressure under the plate (ksi)", "0.4261", 0.0001),
    ("support_pin_uplift", "Uplift (kip)", "1.74", 0.02),
    ("support_pin_embedment", "Embedment of each of four bolts (in)", "0.865", 0.01),
)

# The sections that the source supplies for tension and for compression.
TIES = {
    "L3x3x1/2": "L0L1 L1L2 L4L5 L5L6 L5U6 L1U2 U9L4 L2U8 U2U8 U4U8 U4U9 U6U9",
    "L3.5x3.5x1/4": "L2L3 L3L4",
    "L2.5x2.5x1/2": "L0U1 U1U2 U2U3 U3U4 U4U5 U5U6 U6U7 U7L6 U2L2 L4U6",
    "L2x2x3/8": "U1L1 U5U9 L5U7 U3U8",
    "L5x5x7/8": "L3U4",
}
STRUTS = {
    "L6x6x5/16": "L0L1 L1L2 L4L5 L5L6 L5U6 L1U2 U9L4 L2U8 U2U8 U4U8 U4U9 U6U9",
    "L8x8x1/2": "L2L3 L3L4",
    "L5x5x3/4": "L0U1 U1U2 U2U3 U3U4 U4U5 U5U6 U6U7 U7L6 U2L2 L4U6",
    "L2.5x2.5x1/2": "U1L1 U5U9 L5U7 U3U8",
    "L8x4x9/16": "L3U4",
}
UNEQUAL = Angle("L8x4x9/16", 8, 9 / 16, 21.9, 6.43, 2.58)  # not in its table; the weight follows from the area
SECTIONS = {angle.name: angle for angle in (*EQUAL_ANGLES, UNEQUAL)}
NET_AREAS = {
    "L3x3x1/2": "2.34",
    "L3.5x3.5x1/4": "1.49",
    "L2.5x2.5x1/2": "1.844",
    "L2x2x3/8": "1.055",
    "L5x5x7/8": "7.27",
    "L6x6x5/16": "3.306>3.396",
    "L8x8x1/2": "7.344",
    "L5x5x3/4": "6.33",
    "L8x4x9/16": "5.97",
}
SLENDERNESS = (
    ("L3x3x1/2", 16.09, "215.01"),
    ("L3.5x3.5x1/4", 19.31, "212.59"),
    ("L2.5x2.5x1/2", 14.39, "233.67"),
    ("L2x2x3/8", 7.19, "145.25"),
    ("L5x5x7/8", 25.75, "207.38"),
    ("L6x6x5/16", 16.09, "102.16"),
    ("L8x8x1/2", 19.31, "92.688"),
    ("L5x5x3/4", 14.39, "118.65>114.4"),
    ("L2.5x2.5x1/2", 7.19, "116.75"),
    ("L8x4x9/16", 25.75, "119.77"),
)


@cache
def workbook():
    return recalculate(BOOK)


def cell(name, row=None):
    return workbook()[name] if row is None else workbook()[name][row][0]


def figure(item, entry, compute, reason="", tolerance=None):
    printed, _, correct = entry.partition(">")
    if correct:
        return Figure(item, printed, compute, correct, reason)
    return Figure(item, printed, compute, reason=ROUNDED if tolerance else "", tolerance=tolerance)


def of_one_angle(name):
    return members.net_area(SECTIONS[name].area, SECTIONS[name].thickness, 13 / 16) / 2


def forces():
    for (member, *entries), count in zip(map(str.split, FORCES.strip().splitlines()), RIVETS.split(), strict=True):
        for (key, title, reason), entry in zip(COLUMNS, entries, strict=True):
            ours = partial(cell, f"member_{member.lower()}_{key}")
            yield figure(f"{member}, {title} (kip)", entry, ours, reason, 0.05)
        ours = partial(cell, f"member_{member.lower()}_rivets")
        yield figure(f"{member}, rivets at each end", count, ours, "The source's design force is wrong.")


def others():
    for name, item, printed, tolerance in VALUES:
        yield figure(item, printed, partial(cell, name), tolerance=tolerance)
    for row, (printed, tolerance) in enumerate(
        (("-3.81", None), ("-3.125", 0.002), ("-3.438", 0.002), ("-3.75", None))
    ):
        yield figure(f"Dead load on L{row} (kip)", printed, partial(cell, "dead_load_fy", row), tolerance=tolerance)
    for name, entry in NET_AREAS.items():
        yield figure(f"Net area of one {name} (sq in)", entry, partial(of_one_angle, name), "A slip in arithmetic.")
    for name, length, entry in SLENDERNESS:
        ours = partial(members.slenderness, length, SECTIONS[name].radius)
        yield figure(f"L/r of {name} at {length} ft", entry, ours, "A slip in arithmetic.")
    for projection, moment, thickness in ((3, "1.917", "0.21>0.76"), (5.625, "6.741", "0.394>1.42")):
        yield figure(f"Plate moment at {projection} in", moment, partial(supports.plate_moment, 0.4261, projection))
        ours = partial(supports.plate_thickness, 0.4261, projection, 20)
        yield figure(f"Plate thickness at {projection} in (in)", thickness, ours, STRIP)
    yield figure("Plate moment at 6 in", "7.67", partial(supports.plate_moment, 0.4261, 6))
    yield figure("Plate thickness at 6 in (in)", "0.421>1.52", partial(cell, "support_pin_least_thickness"), STRIP)
    yield figure(
        "Thickness that the 13 in plate needs (in)",
        "0.421>1.59",
        partial(cell, "support_pin_section_3_thickness"),
        STRIP + " It also keeps a 6 in projection after widening the plate, which then projects 6.28 in.",
    )
    yield figure(
        "Allowable compression at L/r = 120 (ksi)",
        "11>10.28",
        partial(members.column_stress, 120, 36),
        "The flat stress is above the AISC column formula for A36 steel there.",
    )
    yield figure("Embedment of one bolt alone (in)", "3.46", partial(supports.embedment, 1.74, 1, 1, 160))
    yield figure(
        "Bolt length, from the source's own three terms (in)",
        "2.036>1.661",
        partial(supports.bolt_length, 0.865, 0, 0.421, 3 / 8),
        "The printed sum holds the 3/8 in angle twice.",
    )


FIGURES = [*forces(), *others()]


def with_sections(supplied):
    chosen = {member: section for section, names in supplied.items() for member in names.split()}
    assert len(chosen) == len(fink.MEMBERS)
    return design_roof(replace(EXAMPLE, sections=list(SECTIONS.values()), chosen=chosen))


@pytest.mark.parametrize("found", FIGURES, ids=lambda found: found.item)
def test_the_published_figure_or_its_correction(found):
    found.check()


def test_the_stored_values_are_the_published_ones():
    names = stored_names(BOOK)
    assert (names["span"], names["max_tension"], names["max_compression"]) == pytest.approx(
        (103, 92.30, 84.66), abs=0.05
    )


def test_the_sources_forces_give_the_sources_rivet_counts():
    printed = {92.30: 8, 84.66: 7, 75.87: 6, 12.60: 2, 43.21: 4, 26.90: 3, 80: 7, 79.26: 7, 78.27: 6, 3.75: 2}
    assert {force: rivets.rivet_count(force, 13.125) for force in printed} == printed


def test_the_sources_compression_sections_serve_both_senses_but_are_heavy():
    design = with_sections(STRUTS)
    assert all(member.check.passes for member in design.members.values())
    heel = design.members["L0U1"].check
    assert heel.compression_ratio == pytest.approx(84.66 / (11 * 2 * 6.33), abs=0.001)
    feet_and_plf = ((12 * 16.094, 12.4), (2 * 19.3125, 26.4), (10 * 14.395, 23.6), (4 * 7.197, 7.7), (25.75, 21.9))
    assert design.weight == pytest.approx(sum(2 * feet * plf for feet, plf in feet_and_plf), rel=1e-4)
    assert design.weight > 1.5 * design_roof(EXAMPLE).weight


def test_the_sources_tension_sections_fail_wherever_the_force_reverses():
    passing = [name for name, member in with_sections(TIES).members.items() if member.check.passes]
    assert passing == ["L1L2", "L2L3", "L3L4", "L4L5", "L5L6", "L3U4"]
