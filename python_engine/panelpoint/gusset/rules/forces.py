"""Rules on a joint's forces and shares: equilibrium, live against dead load, and one vehicle against another.

`dead` is DC + DW, and `largest_dead` and `largest_live` are the greatest in any member. `c_x` and `c_y` are the
cosine and the sine of a member's angle. A sum is over every member, the one in question included.
"""

from panelpoint.findings import DOUBT, NOTE, Flag, rule
from panelpoint.measures import Kip, Ratio

BALANCE_TOLERANCE = 0.01  # of the largest member's dead load
IN_LINE = -0.94  # the cosine of 160 degrees; `opposite` is the least cosine of the angle to another member
LEVEL = 0.42  # the sine of 25 degrees: a flatter member may be a chord
SPREAD = 1.4  # between envelopes that should balance: impact and the lane's concentrated load differ by member
LIVE_OVER_DEAD = 4  # of a load at the joint, at the most, where its live part is not given


@rule(
    "dead-load-balance",
    DOUBT,
    "dc",
    "The dead loads are out of balance by {imbalance:.1f} kip. Check each force, sign and angle, and the load at the "
    "joint.",
)
def out_of_balance(imbalance: float, largest_dead: float, balance_tolerance: float) -> Flag:
    found: Flag = imbalance > balance_tolerance * largest_dead
    return found


@rule(
    "dead-load-small",
    DOUBT,
    "dc",
    "The members' dead loads add up to only {dead_sum:.1f} kip, against {live_sum:.1f} kip of live load.",
)
def little_dead_load(dead_sum: float, live_sum: float) -> Flag:
    found: Flag = live_sum > 20 * dead_sum
    return found


@rule(
    "chord-sign",
    DOUBT,
    "dc",
    "Dead load puts a lower chord in compression, or an upper chord in tension. Tension must be positive. If the "
    "joint is near a pier or in a cantilever, say that the truss is continuous.",
)
def chords_reversed(
    above: float, below: float, chord_most: float, chord_least: float, largest_dead: float, continuous: float
) -> Flag:
    """`above` and `below` count the steep members. The others' dead loads lie from `chord_least` to `chord_most`."""
    lower: Flag = above > 0 and below == 0 and chord_most <= 0 and chord_least < -largest_dead / 4
    upper: Flag = below > 0 and above == 0 and chord_least >= 0 and chord_most > largest_dead / 4
    found: Flag = continuous == 0 and (lower or upper)
    return found


@rule(
    "bearing-not-described",
    NOTE,
    "joint_load",
    "The load at the joint is a reaction, but no member is marked as the bearing. If the bearing is fastened to the "
    "gussets, its fasteners and the plate over it are not checked.",
)
def reaction_without_bearing(joint_load: float, largest_dead: float, bearings: float) -> Flag:
    found: Flag = bearings == 0 and joint_load < -largest_dead / 10
    return found


JOINT_FORCE_RULES = (out_of_balance, little_dead_load, chords_reversed, reaction_without_bearing)


@rule(
    "live-load-small",
    DOUBT,
    "live",
    "The live load of {place} is {along:.1f} kip in the direction of its {size:.1f} kip of dead load. Traffic loads a "
    "member wherever the deck's weight does, so check it.",
)
def little_live_load(
    dead: float,
    live_tension: float,
    live_compression: float,
    largest_dead: float,
    largest_live: float,
    dead_sum: float,
    matched_sum: float,
) -> Flag:
    """`matched_sum` adds each member's live load in the direction of its dead load, up to that dead load."""
    size: Kip = abs(dead)
    along: Kip = live_tension if dead > 0 else -live_compression
    usual: Ratio = (matched_sum - min(along, size)) / max(dead_sum - size, 0.001)
    found: Flag = size > 0.08 * max(largest_dead, largest_live) and along < max(0.06, 0.25 * usual) * size
    return found


@rule(
    "live-load-balance",
    DOUBT,
    "live",
    "The live loads of the other members are too small to balance that of {place}. Check each one's size and sign.",
)
def live_out_of_balance(
    c_x: float,
    c_y: float,
    live_tension: float,
    live_compression: float,
    right: float,
    left: float,
    up: float,
    down: float,
    largest_live: float,
    joint_load: float,
    joint_live: float,
) -> Flag:
    """Whatever load gives a member its greatest force, the others balance it from within their own envelopes.

    `right`, `left`, `up` and `down` add the most that each member can pull the joint that way.
    """
    r: Kip = max(c_x * live_tension, c_x * live_compression)
    ll: Kip = -min(c_x * live_tension, c_x * live_compression)
    u: Kip = max(c_y * live_tension, c_y * live_compression)
    d: Kip = -min(c_y * live_tension, c_y * live_compression)
    applied: Kip = SPREAD * abs(joint_live) if joint_live != 0 else LIVE_OVER_DEAD * abs(joint_load)
    across: Kip = max(r - SPREAD * (left - ll), ll - SPREAD * (right - r))
    upright: Kip = max(u - SPREAD * (down - d), d - SPREAD * (up - u)) - applied
    found: Flag = max(across, upright) > 0.03 * largest_live
    return found


@rule(
    "bearing-uplift",
    DOUBT,
    "dc",
    "Dead load pulls the bearing up. It points from the joint toward the support, and its reaction is compression.",
)
def bearing_in_tension(is_bearing: float, dead: float, c_y: float) -> Flag:
    found: Flag = is_bearing > 0 and (dead > 0 or c_y > 0)
    return found


MEMBER_FORCE_RULES = (little_live_load, live_out_of_balance, bearing_in_tension)


@rule(
    "share",
    DOUBT,
    "share",
    "Only {share} of the force of {place} is taken through the gussets, but no member in line with it could take the "
    "rest. The share is for all the plates together: 1, except for a spliced or milled chord.",
)
def share_without_splice(share: float, opposite: float, sharing: float, sharing_opposite: float) -> Flag:
    """`sharing` counts the members whose share is under 1. Two of them may be spliced around a kink or a hip."""
    found: Flag = share < 1 and opposite > IN_LINE and (sharing != 2 or sharing_opposite > -0.35)
    return found


@rule("share-small", DOUBT, "share", "The gussets take only {share} of the force of {place}. Check its share.")
def small_share(share: float) -> Flag:
    found: Flag = share > 0 and share < 0.15
    return found


@rule(
    "fastener-share",
    DOUBT,
    "fastener_share",
    "The fasteners of {place} take {fastener_share} of its force, far less than the {share} that reaches the gussets.",
)
def small_fastener_share(fastener_share: float, share: float) -> Flag:
    found: Flag = fastener_share < 0.6 * share
    return found


SHARE_RULES = (share_without_splice, small_share, small_fastener_share)


@rule(
    "vehicle-force",
    DOUBT,
    "live",
    "The live load of {place} is out of step with the design vehicle's, as the other members have them. Check both.",
)
def vehicle_out_of_step(
    tension: float,
    compression: float,
    live_tension: float,
    live_compression: float,
    vehicle_sum: float,
    live_sum: float,
) -> Flag:
    """`tension` and `compression` are this vehicle's. A sum adds both, as sizes."""
    design: Kip = live_tension - live_compression
    usual: Ratio = (vehicle_sum - tension + compression) / max(live_sum - design, design / 10, 0.001)
    most: Ratio = max(3.5 * usual, 1.6)
    pulls: Flag = live_tension > design / 25 and tension < 0.3 * usual * live_tension
    pushes: Flag = -live_compression > design / 25 and compression > 0.3 * usual * live_compression
    exceeds: Flag = max(tension - most * live_tension, most * live_compression - compression) > design / 50
    found: Flag = design > 0.005 * live_sum and (pulls or pushes or exceeds)
    return found


@rule("overstressed", NOTE, "", "Dead load alone exceeds the capacity in {place}.")
def overstressed(dead: float, capacity: float) -> Flag:
    """`dead` is factored here."""
    found: Flag = dead > capacity
    return found
