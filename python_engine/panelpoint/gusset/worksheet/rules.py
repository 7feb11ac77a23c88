"""The rules that question the worksheet's inputs: those of any gusset that apply, and those peculiar to it.

A fact has the name of its input. `pitch` and `length` follow from the clear distance and the holes in the first line.
`dead` and the live loads are TENSION POSITIVE, as the rules of any gusset have them. Every limit is PanelPoint's own.
"""

from panelpoint.findings import DOUBT, NOTE, Flag, Rule, rule
from panelpoint.gusset.rules import connection, forces, general
from panelpoint.measures import Kip, Ratio

LONG_CONNECTION = 50  # in, past which FHWA-IF-09-014 reduces the shear of fasteners


def _for(shared: Rule, field: str, message: str = "") -> Rule:
    """A rule of any gusset, with the worksheet's name for its input."""
    return shared._replace(field=field, message=message or shared.message)


@rule(
    "chord-sign",
    DOUBT,
    "chord",
    "Dead load puts a lower chord in compression, or an upper chord in tension. Here COMPRESSION IS POSITIVE.",
)
def chords_reversed(upper: float, chord_dead: float) -> Flag:
    """`upper` is 1 at an upper chord and -1 at a lower one. `chord_dead` adds the chords' dead loads, as typed."""
    found: Flag = upper * chord_dead < 0
    return found


@rule(
    "distribution",
    DOUBT,
    "distribution_factor",
    "The distribution factor, {distribution_factor}, is well under half a lane. It is in lanes per truss.",
)
def little_distribution(distribution_factor: float) -> Flag:
    found: Flag = distribution_factor < 0.35
    return found


@rule("vehicle-weight", DOUBT, "vehicle_tons", "The vehicle is given as {vehicle_tons} tons. An HS20 truck is 36 tons.")
def odd_vehicle(vehicle_tons: float) -> Flag:
    found: Flag = vehicle_tons < 5 or vehicle_tons > 200
    return found


@rule(
    "web-live-loads",
    DOUBT,
    "web_live",
    "The dead loads of the diagonal and the vertical oppose each other across the chord, but their live loads, "
    "{diagonal_live:.1f} and {vertical_live:.1f} kip, do not. Check each one's size and sign.",
)
def web_live_loads(
    diagonal_dead: float, vertical_dead: float, diagonal_live: float, vertical_live: float, reversals: float
) -> Flag:
    """Parts across the chord, at a joint with both chords, a vertical and one diagonal.

    With no load at the joint the two live loads are equal, so a ratio of just 10 or 12 is a slip of unit.
    """
    larger: Kip = max(abs(diagonal_live), abs(vertical_live))
    smaller: Kip = min(abs(diagonal_live), abs(vertical_live))
    slipped: Flag = min(abs(10 * smaller - larger), abs(12 * smaller - larger)) < 0.03 * larger
    alike: Flag = reversals == 0 and diagonal_live * vertical_live >= 0
    found: Flag = diagonal_dead * vertical_dead < 0 and (alike or slipped)
    return found


@rule(
    "as-published",
    NOTE,
    "as_published",
    "AS PUBLISHED is on: the worksheet's errors are repeated, and some ratings are too high. It serves only to check "
    "an old rating.",
)
def as_published(published: float) -> Flag:
    found: Flag = published > 0
    return found


JOINT_RULES = (
    _for(
        forces.out_of_balance,
        "first_dl",
        "The dead loads are {imbalance:.1f} kip out of balance along the chord. Check each force, sign, X and Y.",
    ),
    _for(forces.little_dead_load, "first_dl"),
    chords_reversed,
    web_live_loads,
    little_distribution,
    odd_vehicle,
    _for(general.many_plates, "plate_count", "The joint is given {plate_count} gussets. Most have one or two."),
    _for(general.small_load_factor, "gamma_dead"),
    as_published,
)
GUSSET_RULES = (_for(general.odd_thickness, "plate_thickness"), _for(general.odd_steel, "plate_fy"))


@rule(
    "span",
    DOUBT,
    "y",
    "The span, {span} ft, is over 40 times the rise of {place}, {y} ft. Both are in feet.",
)
def shallow_member(span: float, y: float, is_web: float) -> Flag:
    found: Flag = is_web > 0 and span > 40 * abs(y)
    return found


@rule(
    "share",
    DOUBT,
    "gp",
    "Only {share} of the force of {place} is taken through the gussets. The share is for all the plates together: 1, "
    "except for a spliced chord.",
)
def shared_web(gp: float, bp: float, is_web: float) -> Flag:
    share: Ratio = min(gp, bp)
    found: Flag = is_web > 0 and share < 1
    return found


@rule(
    "too-many-fasteners",
    DOUBT,
    "nf",
    "The {count} fasteners of {place} are far more than {holes_t} holes across and {rows} along allow. Count those in "
    "one plate, and every hole on each line.",
)
def too_many_fasteners(count: float, holes_t: float, holes_v1: float, holes_v2: float) -> Flag:
    """Staggered lines hold nearly twice the product."""
    rows: Ratio = max(holes_v1, holes_v2)
    found: Flag = count >= 2 * holes_t * rows
    return found


@rule("end-row", DOUBT, "nend", "No end fastener is given for {place}, but its first row has an end distance.")
def no_end_row(nend: float) -> Flag:
    found: Flag = nend < 1
    return found


@rule(
    "end-distance",
    DOUBT,
    "lce",
    "An end distance of {place}, {lce} in (plate) or {lcem} in (member), is longer than its shear plane allows.",
)
def long_end_distance(lce: float, lcem: float, diameter: float, length: float, lv1: float, lvm1: float) -> Flag:
    plate: Flag = lce > 8 * diameter and lce + length > 1.3 * lv1
    found: Flag = plate or (lcem > 8 * diameter and lcem + length > 1.3 * lvm1)
    return found


@rule(
    "block-shear-length",
    DOUBT,
    "lv1",
    "A length in shear of {place}, {longest} in, does not suit {rows} holes at a pitch of {pitch:.2f} in. Each length "
    "is that of one plane.",
)
def long_shear_plane(
    lv1: float, lv2: float, lvm1: float, lvm2: float, holes_v1: float, holes_v2: float, pitch: float, lce: float
) -> Flag:
    longest: Ratio = max(lv1, lv2, lvm1, lvm2)
    rows: Ratio = max(holes_v1, holes_v2)
    found: Flag = longest > 2.2 * rows * pitch + lce + 6
    return found


@rule(
    "block-tension-length",
    DOUBT,
    "lt",
    "A length in tension of {place}, {lt} in (plate) or {ltm} in (member), does not suit {holes_t} holes.",
)
def long_tension_plane(lt: float, ltm: float, holes_t: float) -> Flag:
    found: Flag = lt > 8 * holes_t + 14 or ltm > 7 * holes_t + 5
    return found


@rule(
    "net-area",
    DOUBT,
    "anet",
    "The net area of {place}, {anet} in², is far more than a member {mt} in thick would have on this connection.",
)
def large_net_area(anet: float, mt: float, plate_count: float, width: float) -> Flag:
    found: Flag = anet > 4 * mt * plate_count * width
    return found


@rule(
    "long-connection",
    NOTE,
    "fastener_strength",
    "The connection of {place} is {length:.0f} in long. The worksheet does not reduce the shear of fasteners in one "
    "over 50 in: their design strength must allow for it.",
)
def long_connection(length: float) -> Flag:
    found: Flag = length > LONG_CONNECTION
    return found


_UNBRACED = "The unbraced length of {place}, {l2} in, leaves no room for the next member's fasteners. It is in inches."
MEMBER_RULES = (
    _for(forces.little_live_load, "ll"),
    shallow_member,
    shared_web,
    _for(forces.small_share, "gp"),
    _for(forces.small_fastener_share, "bp"),
    _for(general.odd_thickness, "mt"),
    _for(general.odd_steel, "fy"),
    too_many_fasteners,
    no_end_row,
    _for(connection.many_shear_planes, "nshear"),
    _for(
        connection.odd_pitch, "lc", "The clear distance of {place} gives a pitch of {pitch:.2f} in, which is unlikely."
    ),
    long_end_distance,
    long_shear_plane,
    long_tension_plane,
    _for(
        connection.whitmore_too_wide,
        "lws",
        "The Whitmore section of {place}, {width} in, is wider than its fasteners give.",
    ),
    _for(connection.unbraced_too_short, "lub", _UNBRACED),
    _for(connection.no_unbraced_length, "lub", _UNBRACED),
    large_net_area,
    long_connection,
)


@rule(
    "free-edge",
    NOTE,
    "unsupported",
    "The unsupported edge fails its check at {place}. The rating is not reduced.",
)
def slender_edge(edge_ratio: float, edge_limit: float) -> Flag:
    found: Flag = edge_ratio > edge_limit
    return found


@rule(
    "edge-length",
    DOUBT,
    "unsupported",
    "The unsupported length of {place}, {unsupported} in, is less than a fastener spacing. It is in inches.",
)
def short_edge(unsupported: float, largest_diameter: float) -> Flag:
    found: Flag = unsupported < 3 * largest_diameter
    return found


SECTION_RULES = (short_edge, slender_edge)
