"""What is questioned in a bridge as a whole: its deck, loads, roadway and vehicles.

Every limit is PanelPoint's own, and loose enough for a real bridge. The rules on one joint are the gusset's.
"""

from collections.abc import Iterator, Sequence
from statistics import median

from panelpoint import truss
from panelpoint.bridge.distribution import Roadway, lane_count
from panelpoint.bridge.faults import about
from panelpoint.bridge.model import Bridge, Member, Node
from panelpoint.bridge.traffic import LISTED, Rated, Rules
from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.gusset.methods import Method
from panelpoint.truss.model import listed
from panelpoint.truss.rules import crossings

LIGHTEST_FLOOR, HEAVIEST_FLOOR = 18.0, 500.0  # psf of roadway: a plank deck on light stringers is over 20
THINNEST_SURFACE, THICKEST_SURFACE = 3.0, 200.0  # psf
OUT_OF_STEP = 8.0  # times the usual value of its kind, or that part of it
TYPED_LOW = 0.75  # of what the lever rule gives
CLOSEST_AXLES, FARTHEST_AXLES = 2.5, 100.0  # ft

NO_TRAFFIC = Rule(
    "deck-node",
    DOUBT,
    "deck",
    "These nodes lie in the line of the deck but are not deck nodes, so take no traffic: {nodes}.",
)
BLANK_DC = Rule(
    "blank-dc",
    DOUBT,
    "dc",
    "DC is blank at {nodes}. Give the truss's own weight there, or type 0 if it is counted elsewhere.",
)
BLANK_DW = Rule(
    "blank-dw", DOUBT, "dw", "DW is blank at {nodes}, though other deck nodes have it. Type 0 if there is none."
)
ODD_WEIGHT = Rule(
    "node-weight", DOUBT, "", "The {load} at {place}, {weight} kip, is out of step with the {usual} kip at like nodes."
)
ODD_AREA = Rule(
    "member-area",
    DOUBT,
    "area",
    "The area of {place}, {area} in², is out of step with the {usual} in² of like members.",
)
CANTILEVER = Rule(
    "cantilever",
    DOUBT,
    "support",
    "The deck runs on past the last support to {place}, as a cantilever. Is a support missing?",
)
TWO_PINS = Rule(
    "two-pins", DOUBT, "support", "{nodes} are pins, so the supports take thrust from the chords. Is one a roller?"
)
CROSSING = Rule(
    "crossing",
    DOUBT,
    "role",
    "Members {first} and {second} cross, and are taken to share their panel's shear. If either is a counter that "
    "takes no compression, mark it as one: the other then carries about twice the force shown.",
)


def node_findings(bridge: Bridge, deck: Sequence[Node], passed_over: Sequence[Node]) -> Iterator[Finding]:
    """Entries of the nodes that may be meant, but that raise a rating if they are slips."""
    loaded = [node for node in bridge.nodes if not node.support]
    weighed = bridge.parts and bridge.parts.self_weight
    some_dw = any(node.dw for node in deck)
    for rule, nodes in (
        (NO_TRAFFIC, passed_over),
        (BLANK_DC, [node for node in loaded if node.dc is None and not weighed]),
        (BLANK_DW, [node for node in loaded if node.deck and node.dw is None and some_dw]),
    ):
        if nodes:
            yield about(rule.found(nodes=listed([node.name for node in nodes])), nodes[0])
    supports = [node.x for node in bridge.nodes if node.support]
    for end in (deck[0], deck[-1]):
        if not min(supports) <= end.x <= max(supports):
            yield about(CANTILEVER.found((end.name,)), end)
    if len(pins := [node for node in bridge.nodes if node.support == truss.Restraint.PIN]) > 1:
        yield about(TWO_PINS.found(nodes=" and ".join(node.name for node in pins)), pins[-1])
    for like in ([node for node in loaded if node.deck], [node for node in loaded if not node.deck]):
        for load in ("dc", "dw"):
            for node, weight, usual in _out_of_step(like, load):
                yield about(ODD_WEIGHT.found((node.name,), load=load.upper(), weight=weight, usual=usual), node, load)


def _out_of_step(like: Sequence[Node | Member], attribute: str) -> Iterator[tuple[Node | Member, float, float]]:
    given = [(row, value) for row in like if (value := getattr(row, attribute)) is not None]
    usual = median(value for _, value in given) if len(given) > 2 else 0
    if usual:
        yield from ((row, value, usual) for row, value in given if not 1 / OUT_OF_STEP < value / usual < OUT_OF_STEP)


def truss_findings(bridge: Bridge, found: Sequence[Finding], redundant: bool) -> Iterator[Finding]:
    """What the solver `found`, each at its row, and what a bridge asks besides."""
    rows: dict[str, Node | Member] = {f"node {node.name}": node for node in bridge.nodes}
    rows |= {f"member {member.name}": member for member in bridge.members}
    for finding in found:
        row = rows.get("".join(finding.place), bridge.members[0])
        yield about(finding, row, {"node": "x", "member": "end"}.get(finding.field))
    if not redundant:
        return
    for first, second in ((bridge.members[i], bridge.members[j]) for i, j in crossings(bridge.layout)):
        if not (first.counter or second.counter):
            yield about(CROSSING.found((second.name,), first=first.name, second=second.name), second)
    for role in dict.fromkeys(member.role for member in bridge.members):
        for member, area, usual in _out_of_step(
            [own for own in bridge.members if own.role == role and not own.counter], "area"
        ):
            yield about(ODD_AREA.found((member.name,), area=area, usual=usual), member)


THROUGH_TRUSS = Rule(
    "roadway-through-truss",
    DOUBT,
    "curb_offset",
    "The roadway runs {over:.1f} ft past the {which} truss, which stands above the deck. Check the truss spacing and "
    "the roadway width, and measure the offset from the truss to the near curb, not to the centerline.",
)
OFF_CENTER = Rule(
    "roadway-off-center",
    DOUBT,
    "curb_offset",
    "The roadway's centerline is {off:.1f} ft from midway between trusses that are {spacing} ft apart. Measure the "
    "offset from the truss to the near curb, not to the centerline.",
)
ODD_SPACING = Rule(
    "truss-spacing", DOUBT, "truss_spacing", "Trusses {spacing} ft apart do not suit a roadway {width} ft wide."
)
OTHER_TRUSS = Rule(
    "other-truss",
    UNCHECKED,
    "trusses",
    "The roadway is off center, so the truss that is not rated carries more: {far:.2f} lanes against {near:.2f}. "
    "Rate both trusses.",
)
FEW_LANES = Rule(
    "lanes", DOUBT, "lanes", "The roadway has room for {fit} lanes, but the number that is loaded is {lanes}."
)
LOW_DISTRIBUTION = Rule(
    "distribution",
    DOUBT,
    "distribution",
    "The distribution factor, {typed}, is well below the lever rule's {lever:.2f}. It is in lanes on one truss.",
)
ODD_FLOOR = Rule(
    "deck-weight",
    DOUBT,
    "deck_dc",
    "The deck and floor weigh {weight:.0f} psf of roadway. Give the weight on one truss, in kip per foot.",
)
ODD_SURFACE = Rule(
    "wearing-surface",
    DOUBT,
    "deck_dw",
    "The wearing surface weighs {weight:.1f} psf. Check it, or type 0 if there is none.",
)


def roadway_findings(bridge: Bridge, roadway: Roadway, method: Method) -> Iterator[Finding]:
    """The roadway against the trusses that carry it."""
    S, W, near, far = roadway.truss_spacing, roadway.width, roadway.curb, roadway.far_curb
    through = max(node.y for node in bridge.nodes) > max(node.y for node in bridge.nodes if node.deck) + 2
    if through and min(near, far) < -1e-6:
        found = THROUGH_TRUSS.found(over=-min(near, far), which="near" if near < far else "far")
        yield about(found, None, "roadway_width" if W > S else "curb_offset")
    elif abs(near - far) / 2 > S / 4:
        yield OFF_CENTER.found(off=abs(near - far) / 2, spacing=S)
    elif not 0.3 < S / W < 2.5:
        yield ODD_SPACING.found(spacing=S, width=W)
    else:
        own, other = (max(roadway.lever_rule(method, curb)) for curb in (near, far))
        if not bridge.far and other > 1.03 * own:
            yield OTHER_TRUSS.found(near=own, far=other)
    if roadway.loaded_lanes <= (fit := lane_count(W)) / 2 and W >= 24:
        yield FEW_LANES.found(lanes=roadway.loaded_lanes, fit=fit)


def load_findings(bridge: Bridge, deck: Sequence[Node], roadway: Roadway, method: Method) -> Iterator[Finding]:
    """One truss's loads against the roadway. What a deck node bears beyond the other nodes counts as floor."""
    lever = max(roadway.lever_rule(method))
    if roadway.distribution(method) < TYPED_LOW * lever:
        yield LOW_DISTRIBUTION.found(typed=roadway.distribution(method), lever=lever)
    inner, others = deck[1:-1] or deck, [node.dc or 0 for node in bridge.nodes if not node.deck] or [0]
    panel, psf = (deck[-1].x - deck[0].x) / (len(deck) - 1), 1000 / (roadway.width / 2)
    at_nodes = max(median(node.dc or 0 for node in inner) - median(others), 0) / panel
    if bridge.parts and bridge.parts.floor and bridge.parts.floor.floor_weight:
        return  # the floor's own description is questioned instead
    if not LIGHTEST_FLOOR <= (weight := (bridge.deck_dc + at_nodes) * psf) <= HEAVIEST_FLOOR:
        yield ODD_FLOOR.found(weight=weight)
    if bridge.deck_dw and not THINNEST_SURFACE <= bridge.deck_dw * psf <= THICKEST_SURFACE:
        yield ODD_SURFACE.found(weight=bridge.deck_dw * psf)


LIGHT_AXLE = Rule("axle-load", DOUBT, "load", "The load of {place}, {load} kip, is out of step with its other axles.")
ODD_AXLE_SPACING = Rule(
    "axle-spacing", DOUBT, "spacing", "The spacing of {place}, {spacing} ft, is under 2.5 ft or over 100 ft."
)
OWN_DISTRIBUTION = Rule(
    "vehicle-distribution",
    DOUBT,
    "distribution",
    "The distribution factor of {place}, {typed}, is under a third of the roadway's {usual:.2f}.",
)
LOW_CODE_VALUE = Rule("code-value", DOUBT, "", "{typed} is typed in place of the usual {usual}. Check its unit.")
NO_LEGAL_LANE = Rule(
    "legal-lane",
    UNCHECKED,
    "",
    "The legal lane load for a long or continuous span goes with {vehicle}, which is not rated.",
)
TRAIN = Rule(
    "legal-train",
    NOTE,
    "train_gap",
    "On this long span each legal truck is also rated as a train in one lane, {gap} ft apart. That rule has not been "
    "checked against a printed MBE: confirm it.",
)
PERMIT_LANE = Rule(
    "permit-lane",
    NOTE,
    "",
    "A permit is rated with no other traffic in its lane. On a long or continuous span the MBE adds a lane load, "
    "unless other traffic is kept off.",
)
_NO_LESS = ("lane_load", "chord_load", "web_load", "pier_share", "legal_share", "legal_lane_load", "emergency_factor")
_NO_MORE = ("pier_gap", "long_span", "legal_pier_gap", "train_gap")
_USUAL = vars(Rules()) | {"impact": 0.3, "pedestrian_load": 75}


def vehicle_findings(vehicles: Sequence[Rated], rules: Rules, distribution: float) -> Iterator[Finding]:
    """An axle's row is its vehicle's name and its number."""
    for rated in vehicles:
        if rated.distribution and rated.distribution < distribution / 3:
            yield about(OWN_DISTRIBUTION.found((rated.name,), typed=rated.distribution, usual=distribution), rated)
        if rated.name in LISTED:
            continue
        axles, spacings = rated.vehicle.axles, ((CLOSEST_AXLES, 0), *rated.vehicle.spacings)
        for number, (load, (spacing, _)) in enumerate(zip(axles, spacings, strict=True), 1):
            place, row = (f"{rated.name} axle {number}",), (rated.name, number)
            if not 1 / 6 < load / median(axles) < 6:
                yield about(LIGHT_AXLE.found(place, load=load), row)
            if not CLOSEST_AXLES <= spacing <= FARTHEST_AXLES:
                yield about(ODD_AXLE_SPACING.found(place, spacing=spacing), row)
    for name in (*_NO_LESS, *_NO_MORE, "impact", "pedestrian_load"):
        typed, usual = getattr(rules, name), _USUAL[name]
        if typed is not None and (typed > 4 * usual if name in _NO_MORE else typed < usual / 4):
            yield about(LOW_CODE_VALUE.found((name,), typed=typed, usual=usual), None, name)
