"""What is questioned in a floor. Every limit is PanelPoint's own, and loose enough for a real one."""

from collections.abc import Iterator

from panelpoint.beam.geometry import Geometry
from panelpoint.beam.model import LOSSES
from panelpoint.beam.statics import INCHES_PER_FOOT
from panelpoint.bridge.faults import about
from panelpoint.bridge.framing import Framing
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.parts import LEAST_LOSS, STRINGERS, Deck, Duty, FloorMember
from panelpoint.bridge.rated_parts import RatedBeam
from panelpoint.bridge.rows import FAR
from panelpoint.bridge.rules import ODD_SURFACE, THICKEST_SURFACE, THINNEST_SURFACE
from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.truss.model import listed

LIGHTEST_CONCRETE, HEAVIEST_CONCRETE = 100, 220  # pcf, with room for forms, haunches and curbs
LONGEST_OVERHANG = 4.0  # ft of roadway past the exterior stringer
SHORT_OF_FLOOR = 0.9  # of the floor's own weight
FAR_SHORT = 0.4  # of the truss's load along the deck, which may include the truss's own weight
SLIGHTEST_SPAN, DEEPEST_SPAN = 40, 3  # a beam's span over its depth
LIGHTEST_DECK, DEEPEST_HAUNCH = 7, 4.5  # psf, which is 2 in of timber; and in
LIGHTEST_CURB, HEAVIEST_RAILING = 0.02, 1.4  # klf, on one edge of a concrete deck, and of any
THICKEST_COVER, THICKEST_WEB = 2.5, 1.5  # times the flange's thickness
MOST_BRACES = 9  # along a stringer; a floor beam has no more than a brace for each 2 ft
CLOSEST_BRACES, MUCH_LOST = 2, 0.25

NO_BEAM = Rule("no-beam", UNCHECKED, "deck_type", "No {place} is described{where}, so it is not rated or weighed.")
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
CANTILEVERS = Rule(
    "floor-cantilevers",
    UNCHECKED,
    "stringer_spacing",
    "A stringer lies outside a truss, so the floor beams have cantilevers and are not rated. Rate them elsewhere.",
)
PEDESTRIANS = Rule(
    "floor-pedestrians", NOTE, "deck_type", "Pedestrians load the trusses, and are not put on the floor."
)
LIGHT_DECK = Rule("light-deck", DOUBT, "deck_weight", "No deck weighs as little as {weight} psf. Check it.")
RAILING = Rule(
    "railing-weight",
    DOUBT,
    "railing_weight",
    "A curb and railing of {weight} klf do not suit a {deck} deck. Check it.",
)
HAUNCH = Rule("haunch", DOUBT, "haunch", "A haunch of {haunch} in is very deep. It is from the steel to the slab.")
SOFT_DECK = Rule(
    "deck-braces",
    DOUBT,
    "deck_braces",
    "The deck is said to brace the stringers, which a {deck} deck does only where it is firmly fastened to them.",
)
PROPORTIONS = Rule(
    "beam-depth", DOUBT, "depth", "The {place} is {depth} in deep on a span of {span} ft. Check its size."
)
ODD_SIZE = Rule("beam-size", DOUBT, "", "The {what} of the {beam} is {value} {unit}, {why}. Check it.")
THIN_END = Rule(
    "beam-end",
    NOTE,
    "",
    "The web of the {place} has lost {percent:.0f}% at its ends. Its bearing and crippling are not checked.",
)
SMALL_LOSS = Rule("beam-loss", DOUBT, "", "A section loss of {percent:.2f}% in the {place} is too small to measure.")
LIGHT_TRUSS = Rule(
    "floor-outweighs",
    DOUBT,
    "deck_dc",
    "The floor puts {floor:.0f} kip of {load} on the {side} truss, whose own loads at the deck come to only "
    "{typed:.0f} kip. Raise them, or have the floor's weight added.",
)
LIGHT_FLOOR = Rule(
    "floor-light",
    DOUBT,
    "",
    "The floor puts only {floor:.0f} kip of {load} on the {side} truss, which has {typed:.0f} kip typed along the "
    "deck. Is the floor described in full?",
)
TWICE = Rule(
    "floor-twice",
    DOUBT,
    "deck_dc",
    "The floor's {floor:.0f} kip of {load} is added to the {side} truss, which has {typed:.0f} kip along the deck "
    "besides. Is the floor counted twice?",
)


def of_beam(row: FloorMember, beam: RatedBeam) -> Iterator[Finding]:
    sound = Geometry(row.as_built)
    if not DEEPEST_SPAN < INCHES_PER_FOOT * beam.span / sound.d < SLIGHTEST_SPAN:
        yield about(PROPORTIONS.found((beam.name,), depth=sound.d, span=beam.span), row, "shape" if row.shape else None)
    flange, span = f"beside a flange {sound.t_c:g} in thick", f"on a span of {beam.span:g} ft"
    closest = beam.span / MOST_BRACES if row.duty in STRINGERS else CLOSEST_BRACES
    for name, odd, unit, why in (
        ("web_thickness", (row.web_thickness or 0) > THICKEST_WEB * sound.t_c, "in", flange),
        ("cover_thickness", (row.cover_thickness or 0) > THICKEST_COVER * sound.t_c, "in", flange),
        ("cover_width", (row.cover_width or 0) > 2 * sound.b_f, "in", f"on a flange {sound.b_f:g} in wide"),
        ("cover_length", (row.cover_length or 0) > 1.5 * beam.span, "ft", span),
        ("unbraced_length", 0 < (row.unbraced_length or 0) < closest, "ft", span),
    ):
        if odd:
            what, value = name.replace("_", " "), getattr(row, name)
            found = ODD_SIZE.found((beam.name, what), what=what, beam=beam.name, value=value, unit=unit, why=why)
            yield about(found, row, name)
    for name in LOSSES:
        if 0 < (lost := getattr(row, name)) < LEAST_LOSS:
            yield about(SMALL_LOSS.found((beam.name,), percent=100 * lost), row, name)
    if (lost := max(row.web_loss, row.end_loss)) >= MUCH_LOST:
        yield about(THIN_END.found((beam.name,), percent=100 * lost), row, "end_loss" if row.end_loss else "web_loss")


def of_floor(framing: Framing) -> Iterator[Finding]:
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
    if framing.cantilevered:
        yield CANTILEVERS.found()
    if framing.roadway.sidewalk or framing.roadway.far_sidewalk:
        yield PEDESTRIANS.found()
    if floor.deck_weight < LIGHTEST_DECK:
        yield LIGHT_DECK.found(weight=floor.deck_weight)
    if not LIGHTEST_CURB * (floor.deck_type == Deck.CONCRETE) <= floor.railing_weight <= HEAVIEST_RAILING:
        yield RAILING.found(weight=floor.railing_weight, deck=floor.deck_type.lower())
    if floor.haunch > DEEPEST_HAUNCH:
        yield HAUNCH.found(haunch=floor.haunch)
    if floor.wearing_weight and not THINNEST_SURFACE <= floor.wearing_weight < THICKEST_SURFACE:
        yield about(ODD_SURFACE.found(("floor",), weight=floor.wearing_weight), None, "wearing_weight")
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
        if not framing.floor.floor_weight and floor < FAR_SHORT * along:
            field = "wearing_weight" if case else "deck_weight"
            yield about(LIGHT_FLOOR.found(place, floor=floor, typed=along, **facts), None, field)
