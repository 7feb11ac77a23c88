"""What is questioned in a member. Only a direction that its factored loads reach is asked about."""

from collections.abc import Iterator

from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.member.model import BARS, TWO_HALVES, Form, Role, Ties
from panelpoint.member.resistance import INCHES_PER_FOOT, Resistances

COMPONENT_SHARE = 0.75  # of the member's slenderness
LEAST_NET_SHARE = 0.6
SHORTEST_BRACED = 0.24  # of the member's length
LONGEST_CONNECTION = 0.4  # of the member's length
LEAST_ROOT_SHARE = 0.5

NO_SHEAR_LAG = Rule(
    "no-shear-lag",
    UNCHECKED,
    "U",
    "Shear lag is not checked in {place}, which is in tension. Give its connection length, or type U: 1 where "
    "every part is connected.",
)
NO_HOLES = Rule(
    "no-holes",
    DOUBT,
    "net_area",
    "No holes are deducted from {place}, which is in tension and is not welded. Give its holes or its net area.",
)
MANY_HOLES = Rule(
    "many-holes", DOUBT, "hole", "Holes take {share:.0f}% of {place}. Count those in one piece, on one path."
)
NO_ROOT_AREA = Rule(
    "no-root-area",
    UNCHECKED,
    "net_area",
    "The ends of the rods of {place} are not checked. Type their net area: at the thread's root, or the rods' own "
    "where the ends are upset.",
)
NO_HEAD = Rule(
    "no-eyebar-head",
    UNCHECKED,
    "form",
    "The eyebar heads of {place} are not checked. Give their net width and their length beyond the hole.",
)
NO_TIES = Rule(
    "no-ties",
    UNCHECKED,
    "ties",
    "The halves of {place} are taken as one, though it is in compression. Say how they are tied.",
)
NO_PLATES = Rule(
    "ties-without-plates",
    DOUBT,
    "ties",
    "The halves of {place} are said to be tied by plates, but it has none.",
)
NO_BATTEN_FACTOR = Rule(
    "no-batten-factor",
    UNCHECKED,
    "batten_factor",
    "The battens of {place} are taken as lacing. Type the multiplier on L/r from the MBE's table.",
)
WIDE_TIES = Rule(
    "wide-ties",
    NOTE,
    "tie_spacing",
    "Between ties, one component of {place} has a slenderness of {own:.0f}, over three quarters of the member's "
    "{whole:.0f}.",
)
TYPED_STRUT = Rule(
    "typed-strut",
    NOTE,
    "form",
    "The properties of {place} are typed, so it is not checked for torsional buckling, nor for slender elements "
    "unless Q is typed. Give a tee, a channel or angles by their parts.",
)
SHORT_LENGTH = Rule(
    "short-unbraced-length",
    DOUBT,
    "length_in",
    "An unbraced length of {place} is {length:.1f} ft, though the member is {whole:.1f} ft long.",
)
LONG_CONNECTION = Rule(
    "long-connection",
    DOUBT,
    "connection_length",
    "The end connection of {place} is {length} in long, on a member of {whole:.1f} ft.",
)
SMALL_ROOT = Rule(
    "small-root-area",
    DOUBT,
    "net_area",
    "The net area of {place} is only {share:.0f}% of its bars'. It is for them all.",
)
STRONG_IN_BENDING = Rule(
    "flexural-resistance",
    DOUBT,
    "moment_resistance",
    "The flexural resistance of {place}, {typed} kip-in, is impossible: Fy Ag r is only {most:.0f} kip-in.",
)
SLENDER = Rule(
    "slender-member", NOTE, "section", "The {ratio} of {place} is {value:.0f}, above the advised {limit:.0f}."
)


def question(own: Resistances, in_tension: bool, in_compression: bool) -> Iterator[Finding]:
    if in_tension:
        yield from _tension(own)
    if own.section.form in BARS:
        return
    place, factors = (own.member.location,), own.factors
    L_r = max(own.L_in / own.properties.r_in, own.L_out / own.properties.r_out)
    if in_compression:
        yield from _compression(own)
    most = own.section.F_y * own.properties.area * own.properties.r_in  # no plastic modulus is above A r
    if own.member.bending and (typed := own.member.bending.resistance or 0) > most:
        yield STRONG_IN_BENDING.found(place, typed=typed, most=most)
    if in_compression and own.K * L_r > factors.limit_compression:
        yield SLENDER.found(place, ratio="KL/r", value=own.K * L_r, limit=factors.limit_compression)
    elif in_tension and L_r > (limit := factors.limit_reversal if in_compression else factors.limit_tension):
        yield SLENDER.found(place, ratio="L/r", value=L_r, limit=limit)


def _tension(own: Resistances) -> Iterator[Finding]:
    section, bar = own.section, own.section.part(Role.BAR)
    place, left = (f"section {section.name}",), own.net["A_n"] / own.properties.area
    if not own.knows_shear_lag:
        yield NO_SHEAR_LAG.found(place)
    if section.form == Form.ROD and not section.net_area:
        yield NO_ROOT_AREA.found(place)
    if section.form == Form.EYEBAR and bar and not (bar.head_width and bar.head_end):
        yield NO_HEAD.found(place)
    if not bar and left == 1 and not (section.welded or section.net_area):
        yield NO_HOLES.found(place)
    if not bar and left < LEAST_NET_SHARE:
        yield MANY_HOLES.found(place, share=100 * (1 - left))
    if bar and left < LEAST_ROOT_SHARE:
        yield SMALL_ROOT.found(place, share=100 * left)
    if (section.connection_length or 0) > LONGEST_CONNECTION * INCHES_PER_FOOT * own.member.length:
        yield LONG_CONNECTION.found(place, length=section.connection_length, whole=own.member.length)


def _compression(own: Resistances) -> Iterator[Finding]:
    section, member = own.section, own.member
    place, whole = (f"section {section.name}",), own.buckling[1]["lambda_max"]
    across = (Role.WEB_PLATE,) if section.form == Form.FOUR_ANGLES else (Role.TOP_PLATE, Role.BOTTOM_PLATE)
    plates = [section.part(role) for role in across]
    if section.form in TWO_HALVES and section.ties is None and not all(plates):
        yield NO_TIES.found(place)
    if section.form in TWO_HALVES and section.ties == Ties.SOLID and not any(plates):
        yield NO_PLATES.found(place)
    if section.ties == Ties.BATTENED and not section.batten_factor:
        yield NO_BATTEN_FACTOR.found(place)
    if section.ties not in (None, Ties.SOLID) and section.tie_spacing and own.properties.r_part:
        component = section.tie_spacing / own.properties.r_part
        if component > COMPONENT_SHARE * whole:
            yield WIDE_TIES.found((member.location,), own=component, whole=whole)
    if section.form == Form.TYPED:
        yield TYPED_STRUT.found(place)
    for field in ("length_in", "length_out"):
        if (length := getattr(member, field) or member.length) < SHORTEST_BRACED * member.length:
            yield SHORT_LENGTH._replace(field=field).found((member.location,), length=length, whole=member.length)
