"""Rules on the lengths and counts typed for one member: its fasteners, Whitmore section, blocks and buckling.

`width` is the Whitmore width in use. `is_web` is 1 for a steep member with none in line with it, and `in_tension`
and `in_compression` are 1 where load can act so. `longest_section` is the joint's longest shear section, or 0.
"""

from panelpoint.findings import DOUBT, Flag, rule
from panelpoint.gusset.geometry import WHITMORE_ANGLE
from panelpoint.measures import Inch, Ratio
from panelpoint.provision import tan_deg

CLOSEST = 2.5  # diameters between fasteners; designers kept to 3
WIDEST = 10  # in across the member for each line of fasteners
LONGEST = 120  # in from the first row to the last


@rule(
    "too-many-fasteners",
    DOUBT,
    "count",
    "The fasteners of {place} are more than its length, pitch and end row allow: {count} are typed, and about "
    "{room:.0f} fit. Count those in one plate. If they are staggered, give the end row one for each line.",
)
def too_many_fasteners(count: float, length: float, pitch: float, end_count: float) -> Flag:
    room: Ratio = end_count * (length / pitch + 1)
    found: Flag = end_count > 0 and count > room + end_count / 2
    return found


@rule(
    "fasteners-do-not-fit",
    DOUBT,
    "count",
    "The {count} fasteners of {place} cannot fit in a length of {length} in at a pitch of {pitch} in, across its "
    "width. Count those in one plate.",
)
def fasteners_do_not_fit(count: float, length: float, pitch: float, diameter: float, gage: float, width: float) -> Flag:
    """`gage` is 0 where it is not given. A Whitmore section that is cut on one side has spread only on the other."""
    across: Inch = gage if gage > 0 else max(width - length * tan_deg(WHITMORE_ANGLE), width / 2)
    found: Flag = count > (across / (CLOSEST * diameter) + 1) * (length / pitch + 1.5)
    return found


@rule(
    "connection-too-long",
    DOUBT,
    "length",
    "At a pitch of {pitch} in, a length of {length} in gives {place} {rows:.0f} rows, which its {count} fasteners "
    "cannot fill. Check the length and the pitch.",
)
def connection_too_long(count: float, length: float, pitch: float, gage: float) -> Flag:
    rows: Ratio = length / pitch + 1
    found: Flag = length > LONGEST or rows * max(1, min(gage / 8, 2)) > 2 * count
    return found


@rule("pitch", DOUBT, "pitch", "The pitch of {place}, {pitch} in, is under 2 diameters or over 12 in.")
def odd_pitch(pitch: float, diameter: float) -> Flag:
    found: Flag = pitch < 2 * diameter or pitch > 12
    return found


@rule(
    "end-row",
    DOUBT,
    "end_count",
    "The end row of {place} has {end_count} fasteners, which does not suit {count} in {rows:.0f} rows.",
)
def end_row(count: float, length: float, pitch: float, end_count: float, in_tension: float) -> Flag:
    rows: Ratio = length / pitch + 1
    found: Flag = in_tension > 0 and (end_count < 1 or end_count * rows > 4 * count)
    return found


@rule(
    "end-distance",
    DOUBT,
    "end_distance",
    "The end distance of {place}, {end_distance} in, is longer than the shear planes of its blocks allow.",
)
def long_end_distance(end_distance: float, diameter: float, length: float, most_shear: float) -> Flag:
    """`most_shear` is the greatest shear length of its blocks. Only a member with plate on both sides runs far in."""
    found: Flag = end_distance > 8 * diameter and most_shear < 1.9 * (length + end_distance)
    return found


@rule(
    "shear-planes",
    DOUBT,
    "planes",
    "Each fastener of {place} is given {planes} shear planes. Count those in one gusset: 1, or 2 in double shear.",
)
def many_shear_planes(planes: float) -> Flag:
    found: Flag = planes > 2
    return found


@rule(
    "whitmore-over-30", DOUBT, "whitmore_width", "The measured Whitmore width of {place} is more than 30° lines give."
)
def wider_than_spread(width: float, gage: float, length: float) -> Flag:
    found: Flag = gage > 0 and width > 1.01 * (gage + 2 * length * tan_deg(WHITMORE_ANGLE))
    return found


@rule(
    "whitmore-too-wide",
    DOUBT,
    "whitmore_width",
    "A Whitmore width of {width:.1f} in would put the outer fastener lines of {place} {across:.0f} in apart, for "
    "about {lines:.0f} lines. Check the width and the gage.",
)
def whitmore_too_wide(width: float, count: float, length: float, pitch: float) -> Flag:
    lines: Ratio = max(count / (length / pitch + 1), 1)
    across: Inch = width - 2 * length * tan_deg(WHITMORE_ANGLE)
    found: Flag = across > WIDEST * lines
    return found


@rule(
    "whitmore-holes",
    DOUBT,
    "whitmore_holes",
    "The Whitmore section of {place} has {whitmore_holes} holes, but its rows have about {lines:.0f} fasteners each.",
)
def few_whitmore_holes(whitmore_holes: float, count: float, length: float, pitch: float, in_tension: float) -> Flag:
    lines: Ratio = count / (length / pitch + 1)
    found: Flag = in_tension > 0 and whitmore_holes < max(0.3 * lines, 0.5)
    return found


@rule(
    "unbraced-too-short",
    DOUBT,
    "l2",
    "The unbraced length L2 of {place}, {l2} in, leaves no room for the next member's fasteners. Is it in feet?",
)
def unbraced_too_short(l2: float, diameter: float, gage: float, is_web: float, in_compression: float) -> Flag:
    found: Flag = in_compression > 0 and is_web > 0 and l2 > 0 and l2 < max(CLOSEST * diameter, gage / 5)
    return found


@rule(
    "unbraced-lengths",
    DOUBT,
    "l2",
    "The unbraced lengths of {place}, {l1}, {l2} and {l3} in, do not suit each other. L2 is on the member's axis, and "
    "all are in inches.",
)
def unbraced_lengths(l1: float, l2: float, l3: float, in_compression: float) -> Flag:
    """Where one end is level with L2, the other at a tenth or a twelfth of it is a slip of unit."""
    least: Inch = min(l1, l3)
    slipped: Flag = min(abs(10 * least - l2), abs(12 * least - l2)) < 0.02 * l2 and abs(max(l1, l3) - l2) < l2 / 20
    found: Flag = in_compression > 0 and (l2 < least / 6 or slipped)
    return found


@rule(
    "no-unbraced-length",
    DOUBT,
    "l2",
    "L2 of {place} is 0, but an inclined member cannot reach the fastener line of its neighbor on its own axis.",
)
def no_unbraced_length(l2: float, angle_skew: float, is_web: float, in_compression: float) -> Flag:
    """`angle_skew` is the sine of twice the member's own angle: 0 for a level or a plumb one."""
    found: Flag = in_compression > 0 and l2 == 0 and is_web > 0 and abs(angle_skew) > 0.75
    return found


@rule(
    "middle-length",
    DOUBT,
    "l_mid",
    "Lmid of {place}, {l_mid} in, is a tenth or a twelfth of its L2, {l2} in. Is it in feet?",
)
def short_middle_length(l_mid: float, l2: float, is_web: float, in_compression: float) -> Flag:
    found: Flag = in_compression > 0 and is_web > 0 and l_mid > l2 / 13 and l_mid < l2 / 9
    return found


@rule(
    "partial-angle",
    DOUBT,
    "partial_angle",
    "The partial shear plane of {place} is at {partial_angle}° to it, but no other member's fastener line is.",
)
def partial_angle_unmatched(partial_miss: float, partial_angle: float) -> Flag:
    """`partial_miss` is the least difference between its cosine and that of the angle to another member."""
    found: Flag = partial_miss > 0.08 and partial_angle > 0
    return found


@rule(
    "partial-length",
    DOUBT,
    "partial_length",
    "The partial shear plane of {place}, {partial_length} in, is longer than the plate could hold.",
)
def partial_too_long(partial_length: float, longest_section: float) -> Flag:
    found: Flag = longest_section > 0 and partial_length > 2.5 * longest_section
    return found


MEMBER_RULES = (
    too_many_fasteners,
    fasteners_do_not_fit,
    connection_too_long,
    odd_pitch,
    end_row,
    long_end_distance,
    wider_than_spread,
    whitmore_too_wide,
    few_whitmore_holes,
    unbraced_too_short,
    unbraced_lengths,
    no_unbraced_length,
    short_middle_length,
    partial_angle_unmatched,
    partial_too_long,
)


@rule(
    "block-shear-length",
    DOUBT,
    "shear_length",
    "The shear length of {place}, {shear_length} in, does not suit a connection {length} in long. Give the total of "
    "its shear planes, and check that it is not swapped with the tension length.",
)
def block_shear_length(
    shear_length: float, least_shear: float, length: float, end_distance: float, longest_section: float
) -> Flag:
    """A block may run to a far edge, but the member's shortest keeps close to its fasteners."""
    near: Inch = 3 * (length + end_distance) + 15
    most: Inch = near if shear_length <= least_shear else max(near, 2 * longest_section)
    found: Flag = shear_length > most or (shear_length > 0 and shear_length < 0.9 * length)
    return found


@rule(
    "block-tension-length",
    DOUBT,
    "tension_length",
    "The tension length of {place}, {tension_length} in, is much larger than its connection.",
)
def block_tension_length(
    tension_length: float,
    least_tension: float,
    width: float,
    count: float,
    length: float,
    pitch: float,
    longest_section: float,
) -> Flag:
    near: Inch = min(1.5 * width, WIDEST * max(count / (length / pitch + 1), 1) + 18)
    most: Inch = near if tension_length <= least_tension else max(2 * near, 1.3 * longest_section)
    found: Flag = tension_length > most
    return found


@rule(
    "block-shear-holes",
    DOUBT,
    "shear_holes",
    "The shear planes of {place} have {shear_holes} holes, but one line of the connection has about {rows:.0f}.",
)
def few_shear_holes(shear_holes: float, shear_length: float, length: float, pitch: float) -> Flag:
    rows: Ratio = length / pitch + 1
    found: Flag = shear_length > 0 and shear_holes < 0.35 * (rows - 0.5)
    return found


@rule(
    "block-tension-holes",
    DOUBT,
    "tension_holes",
    "The tension plane of {place} has {tension_holes} holes, but a row of the connection has about {lines:.0f}.",
)
def few_tension_holes(tension_holes: float, tension_length: float, count: float, length: float, pitch: float) -> Flag:
    lines: Ratio = count / (length / pitch + 1)
    found: Flag = tension_length > 0 and tension_holes < 0.3 * (lines - 1)
    return found


BLOCK_RULES = (block_shear_length, block_tension_length, few_shear_holes, few_tension_holes)
