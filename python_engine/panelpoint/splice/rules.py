"""The rules that question a chord splice. `outward` is 1 at an upper chord and -1 at a lower one.

Every limit is PanelPoint's own, and loose enough for each splice of the I-35W bridge.
"""

from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Flag, rule
from panelpoint.gusset.rules import general
from panelpoint.measures import Ratio
from panelpoint.provision import sin_deg

LARGEST_PLATE = 150  # in
LEAST_RATIO = 0.15  # of a splice's stress to the allowable: none is built with so much to spare
AGREEMENT = 3  # times: two estimates of one force differ by less


@rule("plate-size", DOUBT, "size", "The size of {place}, {size} in, is more than a splice plate or a gusset has.")
def large_plate(size: float) -> Flag:
    found: Flag = size > LARGEST_PLATE
    return found


@rule("plate-count", DOUBT, "count", "There are {count} like plates in {place}. Count those that cross the splice.")
def many_plates(count: float) -> Flag:
    found: Flag = count > 4
    return found


@rule(
    "plate-level",
    DOUBT,
    "level",
    "The level of {place}, {center:.2f} in, does not suit its name or the vertical plates. A level is a height above "
    "the chord's centerline, at a lower chord too.",
)
def misplaced_plate(center: float, named_side: float, highest: float, lowest: float, horizontal: float) -> Flag:
    """`named_side` is 1 for a plate called top, and -1 for bottom. The vertical plates reach `highest` and `lowest`."""
    apart: Flag = center > highest + 4 or center < lowest - 4
    found: Flag = horizontal > 0 and (apart or (named_side != 0 and named_side * center < min(highest, -lowest) / 4))
    return found


SIZE_RULES = (general.odd_thickness, large_plate)
PLATE_RULES = (*SIZE_RULES, many_plates, misplaced_plate)


@rule(
    "centroid",
    DOUBT,
    "chord",
    "The centroid lies on the outer side of the chord, but gussets reach into the truss. Check the chord, and the "
    "signs of the levels.",
)
def centroid_outside(centroid: float, outward: float, hole: float) -> Flag:
    found: Flag = centroid * outward > hole
    return found


@rule(
    "allowable",
    DOUBT,
    "allowable",
    "The allowable stress, {allowable} ksi, is over 0.8 of the gussets' yield strength, {fy} ksi.",
)
def high_allowable(allowable: float, fy: float) -> Flag:
    found: Flag = allowable > 0.8 * fy
    return found


@rule(
    "small-force",
    DOUBT,
    "force",
    "No force stresses {splice} to more than {ratio:.2f} of the allowable. Check the forces, and the plates.",
)
def small_force(ratio: float) -> Flag:
    found: Flag = ratio < LEAST_RATIO
    return found


@rule(
    "exact-stress",
    UNCHECKED,
    "",
    "The splice passes by the NTSB steps, at {ratio:.3f}, but not about its net section's own centroid, at "
    "{ratio_exact:.3f}.",
)
def exact_overstress(ratio: float, ratio_exact: float) -> Flag:
    found: Flag = ratio <= 1 and ratio_exact > 1
    return found


@rule(
    "no-shear-section",
    UNCHECKED,
    "shear_length",
    "No shear section is given, so the gussets are not checked in shear.",
)
def no_shear_section(shear_checked: float) -> Flag:
    found: Flag = shear_checked == 0
    return found


@rule("live-share", DOUBT, "live_share", "Only {live_share} of the shear is live load. For 25 percent, type 0.25.")
def little_live_load(live_share: float) -> Flag:
    found: Flag = live_share < 0.08
    return found


@rule("unused-members", NOTE, "", "The members have angles but no forces, and are not used.")
def unused_members(members: float, cases_with_members: float) -> Flag:
    found: Flag = members > 0 and cases_with_members == 0
    return found


SPLICE_RULES = (
    centroid_outside,
    high_allowable,
    small_force,
    little_live_load,
    no_shear_section,
    unused_members,
    general.mbe_unconfirmed,
)


@rule(
    "web-angle",
    DOUBT,
    "angle",
    "The angle of {place}, {angle}°, does not point into the truss. It runs counterclockwise from the right, from the "
    "node along the member.",
)
def web_outside(angle: float, outward: float, slope: float) -> Flag:
    found: Flag = outward * sin_deg(angle - slope) > -0.1
    return found


@rule(
    "forces-differ",
    DOUBT,
    "force",
    "In {place}, the member sum, {summed:.0f} kip, and the splice force, {direct:.0f} kip, differ in sign or greatly "
    "in size. Tension is positive, and the opposite member's force takes its own sign.",
)
def forces_differ(summed: float, direct: float) -> Flag:
    found: Flag = summed * direct < 0 or abs(summed) > AGREEMENT * abs(direct) or abs(direct) > AGREEMENT * abs(summed)
    return found


@rule(
    "unbalanced",
    DOUBT,
    "member_force",
    "In {place}, the members sum to {left_sum:.0f} kip on the left and {right_sum:.0f} kip on the right. Design forces "
    "need not balance, but these are far from it.",
)
def unbalanced(left_sum: float, right_sum: float, largest: float, least_chord: float) -> Flag:
    """`largest` is the greatest force in any member, and `least_chord` the lesser of the chords', both as sizes."""
    apart: Ratio = abs(left_sum - right_sum) / max(largest, 0.001)
    found: Flag = apart > 1 or (apart > 0.2 and least_chord < largest / 20)
    return found


@rule(
    "shear-exceeds-force",
    NOTE,
    "",
    "In {place}, the shear, {shear:.0f} kip, exceeds the splice force, {size:.0f} kip. The splice check cannot size "
    "these gussets.",
)
def shear_exceeds(shear: float, compared: float) -> Flag:
    size: Ratio = abs(compared)
    found: Flag = shear > size
    return found


@rule(
    "sums-left-out",
    NOTE,
    "sums_count",
    "In {place}, the member sums, which are left out of the verdict, overstress the splice.",
)
def sums_left_out(left_ratio: float, right_ratio: float, sums_counted: float) -> Flag:
    found: Flag = sums_counted == 0 and max(left_ratio, right_ratio) > 1
    return found


CASE_RULES = (forces_differ, unbalanced, shear_exceeds, sums_left_out)
