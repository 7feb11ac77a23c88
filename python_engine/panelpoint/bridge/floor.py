"""Rate a bridge's floor, and question its description."""

from collections.abc import Iterator, Sequence

from panelpoint.beam.geometry import Geometry
from panelpoint.beam.statics import INCHES_PER_FOOT
from panelpoint.bridge.faults import Faults, about
from panelpoint.bridge.floor_beams import FloorBeams
from panelpoint.bridge.framing import Bay, Framing
from panelpoint.bridge.lanes import Crosswise
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.parts import STRINGERS, Deck, Duty, FloorMember
from panelpoint.bridge.rated_parts import Level, RatedBeam, Reaction
from panelpoint.bridge.rows import FAR
from panelpoint.bridge.stringers import Stringers
from panelpoint.bridge.traffic import Rules
from panelpoint.errors import located
from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.gusset.methods import Method
from panelpoint.truss.model import listed

LIGHTEST_CONCRETE, HEAVIEST_CONCRETE = 100, 220  # pcf, with room for forms, haunches and curbs
LONGEST_OVERHANG = 4.0  # ft of roadway past the exterior stringer
SHORT_OF_FLOOR = 0.9  # of the floor's own weight
SLIGHTEST_SPAN, DEEPEST_SPAN = 40, 3  # a beam's span over its depth

NO_BEAM = Rule("no-beam", UNCHECKED, "deck_type", "No {place} is described{where}, so it is not rated or weighed.")
LEVER = Rule("lever-rule", NOTE, "duty", "The {place} takes its lanes by the lever rule, since {why}.")
SLAB_WEIGHT = Rule(
    "slab-weight",
    DOUBT,
    "deck_weight",
    "A concrete deck {thickness} in thick that weighs {weight} psf is {density:.0f} pcf. Check both.",
)
OVERHANG = Rule(
    "deck-overhang",
    DOUBT,
    "stringer_spacing",
    "The roadway runs {distance:.1f} ft past the exterior stringers. Check their number and spacing.",
)
UNDER_SIDEWALK = Rule(
    "stringers-past-curb",
    DOUBT,
    "stringer_spacing",
    "The exterior stringers lie {distance:.1f} ft behind the curbs. Check their number and spacing.",
)
SOFT_DECK = Rule(
    "deck-braces",
    DOUBT,
    "deck_braces",
    "The deck is said to brace the stringers, which a {deck} deck does only where it is firmly fastened to them.",
)
PROPORTIONS = Rule(
    "beam-depth", DOUBT, "depth", "The {place} is {depth} in deep on a span of {span} ft. Check its size."
)
SMALL_LOSS = Rule("beam-loss", DOUBT, "", "A section loss of {percent:.2f}% in the {place} is too small to measure.")
LIGHT_TRUSS = Rule(
    "floor-outweighs",
    DOUBT,
    "deck_dc",
    "The floor puts {floor:.0f} kip of {load} on the {side} truss, whose own loads at the deck come to only "
    "{typed:.0f} kip. Raise them, or have the floor's weight added.",
)
TWICE = Rule(
    "floor-twice",
    DOUBT,
    "deck_dc",
    "The floor's {floor:.0f} kip of {load} is added to the {side} truss, which has {typed:.0f} kip along the deck "
    "besides. Is the floor counted twice?",
)


def rate_floor(
    framing: Framing, method: Method, rules: Rules, levels: Sequence[Level]
) -> tuple[list[RatedBeam], list[Reaction], list[Finding]]:
    """A row that serves panels of several lengths is rated once for each."""
    across = Crosswise(framing.roadway, method, framing.stringers, framing.parts.floor_factors.loaded_width)
    stringers, floor_beams = Stringers(framing, across, method, rules), FloorBeams(framing, across, method, rules)
    rated, findings, faults = [], list(_of_floor(framing)), Faults()
    for row in framing.parts.beams:
        for name, bay in _distinct(framing, row):
            with faults.of(row, "shape" if row.shape else "depth"), located(name):
                if row.duty in STRINGERS:
                    beam, shares = stringers.rate(row, bay, name, levels)
                    findings += [about(LEVER.found((name,), why=shares.outside), row)] * bool(shares.outside)
                else:
                    beam = floor_beams.rate(row, bay, name, levels)
                rated.append(beam)
                findings += _of_beam(row, beam)
    faults.raise_any()
    return rated, [floor_beams.reaction(bay, levels[0].rated) for bay in framing.bays], findings


def _distinct(framing: Framing, row: FloorMember) -> Iterator[tuple[str, Bay]]:
    """One place for each different loading, with its name."""
    alike: dict[tuple[float, ...], Bay] = {}
    for bay in framing.served(row):
        loads = (round(load, 6) for duty in STRINGERS for load in framing.from_stringer(duty, bay))
        alike.setdefault((bay.after,) if row.duty in STRINGERS else (*sorted(bay[1:]), *loads), bay)
    for bay in alike.values():
        nodes = [node.name for node in framing.deck[bay.number : bay.number + 2]]
        where = f" in panel {'-'.join(nodes)}" if row.duty in STRINGERS else f" at {nodes[0]}"
        yield row.duty + where * bool(row.at or len(alike) > 1), bay


def _of_beam(row: FloorMember, beam: RatedBeam) -> Iterator[Finding]:
    depth = Geometry(row).d
    if not DEEPEST_SPAN < INCHES_PER_FOOT * beam.span / depth < SLIGHTEST_SPAN:
        yield about(PROPORTIONS.found((beam.name,), depth=depth, span=beam.span), row, "shape" if row.shape else None)
    for name in ("top_loss", "bottom_loss", "web_loss", "cover_loss"):
        if 0 < (lost := getattr(row, name)) < 0.01:
            yield about(SMALL_LOSS.found((beam.name,), percent=100 * lost), row, name)


def _of_floor(framing: Framing) -> Iterator[Finding]:
    floor = framing.floor
    for duty in Duty:
        places = framing.places(duty)
        if missing := [framing.deck[bay.number].name for bay in places if not framing.row(duty, bay.number)]:
            yield NO_BEAM.found((duty,), where=f" at {listed(missing)}" * (len(missing) < len(places)))
    if floor.deck_type == Deck.CONCRETE and floor.deck_thickness:
        density = INCHES_PER_FOOT * floor.deck_weight / floor.deck_thickness
        if not LIGHTEST_CONCRETE <= density <= HEAVIEST_CONCRETE:
            yield SLAB_WEIGHT.found(thickness=floor.deck_thickness, weight=floor.deck_weight, density=density)
    if framing.curb_distance > LONGEST_OVERHANG:
        yield OVERHANG.found(distance=framing.curb_distance)
    if framing.curb_distance < -floor.stringer_spacing:
        yield UNDER_SIDEWALK.found(distance=-framing.curb_distance)
    if floor.deck_braces and floor.deck_type in (Deck.PLANK, Deck.LAMINATED, Deck.CORRUGATED):
        yield SOFT_DECK.found(deck=floor.deck_type.lower())


def weight_findings(bridge: Bridge, framing: Framing) -> Iterator[Finding]:
    """The floor's own weight against the loads that are typed for one truss. Those at the supports do not matter."""
    bays = [bay for bay in framing.bays if not framing.deck[bay.number].support]
    length, prefix = sum(bay.before + bay.after for bay in bays) / 2, "far_" * (bridge.side == FAR)
    for case, load in enumerate(("dc", "dw")):
        floor = sum(framing.dead_reaction(bay, bridge.side == FAR)[case] for bay in bays)
        along, facts = getattr(bridge, f"deck_{load}") * length, {"load": load.upper(), "side": bridge.side}
        typed = along + sum(getattr(framing.deck[bay.number], load) or 0 for bay in bays)
        place = (f"{bridge.side} truss", load.upper())
        if framing.floor.floor_weight and floor and along > SHORT_OF_FLOOR / 2 * floor:
            yield about(TWICE.found(place, floor=floor, typed=along, **facts), None, f"{prefix}deck_{load}")
        if not framing.floor.floor_weight and typed < SHORT_OF_FLOOR * floor:
            yield about(LIGHT_TRUSS.found(place, floor=floor, typed=typed, **facts), None, f"{prefix}deck_{load}")
