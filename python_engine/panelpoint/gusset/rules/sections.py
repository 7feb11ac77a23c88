"""Rules on a shear section or a chord splice: its size, the members that load it, and its concurrent force.

Members are counted by how they lie to the cut's line. `left` and `right` count the inclined ones on each side,
`forward` and `backward` those along it, and `square_left` and `square_right` those square to it that are not listed.
"""

from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Flag, rule
from panelpoint.measures import Inch, Kip, Ratio
from panelpoint.provision import cos_deg, sin_deg


@rule(
    "section-side",
    DOUBT,
    "members",
    "The members listed for {place} are not those that their angles put in its free body.",
)
def wrong_side(left: float, right: float, listed_left: float, listed_right: float) -> Flag:
    found: Flag = (listed_left != left or listed_right > 0) and (listed_right != right or listed_left > 0)
    return found


@rule(
    "section-along",
    DOUBT,
    "members",
    "A member that lies along {place} is listed with the inclined ones, and cancels their force. Check the section's "
    "direction, and list only the members in its free body.",
)
def canceled(
    listed_along: float,
    forward: float,
    backward: float,
    listed_left: float,
    listed_right: float,
    square_left: float,
    square_right: float,
) -> Flag:
    """A cut along a chord has the chord on one side and the web on the other. One beyond a vertical takes the chord."""
    along_chord: Flag = forward > 0 and backward > 0 and listed_left + listed_right > 0
    found: Flag = listed_along > 0 and (along_chord or listed_left * square_left + listed_right * square_right > 0)
    return found


@rule("section-direction", DOUBT, "angle", "The direction of {place}, {angle}°, does not suit its name.")
def misnamed(angle: float, named_horizontal: float, named_vertical: float) -> Flag:
    found: Flag = named_horizontal * abs(sin_deg(angle)) > 0.9 or named_vertical * abs(cos_deg(angle)) > 0.9
    return found


@rule(
    "section-length",
    DOUBT,
    "length",
    "The length of {place}, {longer} in, is far more than a plate for these connections would have.",
)
def section_too_long(length: float, net_line_length: float, reach: float) -> Flag:
    """`reach` is the greatest of any member's connection length and Whitmore width together."""
    longer: Inch = max(length, net_line_length)
    found: Flag = longer > 2.5 * reach + 24 or net_line_length > 3 * length
    return found


@rule(
    "section-holes",
    DOUBT,
    "holes",
    "There are {holes} holes in the {net_line_length} in of {place}. Count every hole on its fastener line.",
)
def few_section_holes(holes: float, net_line_length: float) -> Flag:
    """A line at a slant to the rows may pass through one hole alone. Between 1 and 2, only 1.5 is a count."""
    found: Flag = holes < 1 or (holes > 1 and (holes < (net_line_length - 20) / 28 or (holes < 2 and holes != 1.5)))
    return found


SIZE_RULES = (section_too_long, few_section_holes)


@rule(
    "concurrent-force",
    DOUBT,
    "concurrent",
    "The concurrent live load typed for {place} does not suit what its members give, up to {positive:.1f} and "
    "{negative:.1f} kip. Check its size and sign: it is for all the plates together.",
)
def odd_concurrent(
    concurrent_tension: float, concurrent_compression: float, positive: float, negative: float, offsetting: float
) -> Flag:
    """`positive` and `negative` take each member at its own worst. Where members along the cut are `offsetting`
    the others, as at a splice, the concurrent force can be a much smaller part of that."""
    part: Ratio = 0.25 if offsetting > 0 else 0.55
    low: Flag = (positive >= -negative / 2 and concurrent_tension < part * positive) or (
        -negative >= positive / 2 and concurrent_compression > part * negative
    )
    most: Kip = 1.5 * max(positive, -negative)
    found: Flag = low or concurrent_tension > most or -concurrent_compression > most
    return found


@rule(
    "splice-section",
    DOUBT,
    "splice_ag",
    "The splice's area, {splice_ag} in², and section modulus, {splice_sg} in³, do not suit each other or the gussets.",
)
def odd_splice(splice_ag: float, splice_sg: float, gusset_area: float, longest_section: float) -> Flag:
    """A rectangle's modulus over its area is a sixth of its depth. `gusset_area` is on the longest section."""
    deep: Flag = splice_sg > longest_section / 2 * splice_ag or splice_sg < 1.5 * splice_ag
    found: Flag = longest_section > 0 and (deep or splice_ag > 5 * gusset_area)
    return found


@rule("splice-net", DOUBT, "splice_sn", "The splice's net area and modulus do not suit its gross ones.")
def odd_net_splice(splice_ag: float, splice_sg: float, splice_an: float, splice_sn: float) -> Flag:
    found: Flag = splice_an < splice_ag / 2 or splice_sn < splice_sg / 2 or splice_sn > 1.1 * splice_sg
    return found


@rule(
    "splice-eccentricity",
    DOUBT,
    "splice_eccentricity",
    "The splice's eccentricity is {splice_eccentricity} in, though its gussets reach well beyond the chord.",
)
def concentric_splice(splice_eccentricity: float, splice_ag: float, splice_sg: float) -> Flag:
    found: Flag = splice_sg > 6 * splice_ag and splice_eccentricity < 0.15 * splice_sg / splice_ag
    return found


SPLICE_RULES = (odd_splice, odd_net_splice, concentric_splice)


@rule("no-shear-section", UNCHECKED, "length", "No shear section is given, so the gussets are not checked in shear.")
def no_section(sections: float, most_skew: float) -> Flag:
    """Members that are all in line or square to each other, as at a hanger, put no shear on the plate."""
    found: Flag = sections == 0 and most_skew > 0.5
    return found


@rule(
    "no-section-at-bearing",
    UNCHECKED,
    "length",
    "No shear section runs beside the bearing, so the plate over it is not checked for the reaction.",
)
def no_section_at_bearing(bearings: float, sections_along_bearing: float) -> Flag:
    found: Flag = bearings > 0 and sections_along_bearing == 0
    return found


@rule(
    "shared-block",
    DOUBT,
    "length",
    "The lengths or the holes of {place} do not suit the plate. Its length is the total of its shear planes.",
)
def odd_shared_block(
    length: float, holes: float, tension_length: float, tension_holes: float, longest_section: float
) -> Flag:
    large: Flag = longest_section > 0 and (length > 2 * longest_section or tension_length > 1.3 * longest_section)
    found: Flag = large or holes < length / 20 or tension_holes < tension_length / 30
    return found


@rule(
    "no-splice",
    UNCHECKED,
    "splice_ag",
    "The chord is spliced, since its share is under 1, but no chord splice is given. The MBE rates the splice.",
)
def no_splice(is_mbe: float, has_splice: float, spliced: float) -> Flag:
    found: Flag = is_mbe > 0 and has_splice == 0 and spliced > 0
    return found


@rule(
    "no-partial-plane",
    UNCHECKED,
    "partial_length",
    "No partial shear plane is given for {place}, which can be in compression.",
)
def no_partial_plane(is_mbe: float, in_compression: float, has_partial: float, is_web: float) -> Flag:
    found: Flag = is_mbe > 0 and in_compression > 0 and has_partial == 0 and is_web > 0
    return found


no_partial_plane_drawn = no_partial_plane._replace(
    level=NOTE,
    message="No fastener line beside {place} cuts it free, so it has no partial shear plane.",
)
