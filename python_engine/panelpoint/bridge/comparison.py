"""Pasted forces against PanelPoint's own analysis of the same truss.

Another program has its own joints, floor and impact, so only a wrong sign or a gross difference is questioned.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from panelpoint.bridge import rules as asked
from panelpoint.bridge.analysis import Influence
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.envelope import Array
from panelpoint.bridge.faults import about
from panelpoint.bridge.model import CHORD, Bridge
from panelpoint.bridge.pasted import DEAD_LOADS, Pasted, borne
from panelpoint.bridge.traffic import Rated, Rules
from panelpoint.errors import InputError
from panelpoint.findings import DOUBT, NOTE, Finding, Rule
from panelpoint.gusset.methods import Method
from panelpoint.truss.model import listed
from panelpoint.truss.rules import crossings, geometry_findings

LEAST, MOST = 0.6, 2.5  # of the force that is expected
LEAST_FOR_ONE_LANE = 0.4  # a permit may be alone on the bridge, and have no impact
FEWEST_LANES, MOST_LANES = 0.3, 6.0  # on one truss, where no roadway is given
SLIGHT = 0.02  # of a load's greatest force

NOT_COMPARED = Rule(
    "pasted-not-compared", NOTE, "", "The pasted forces could not be compared with an analysis of the truss: {why}."
)
WRONG_SIGN = Rule(
    "pasted-sign",
    DOUBT,
    "force",
    "The pasted {place} forces have the opposite sign to an analysis of the truss. Tension must be positive.",
)
WRONG_SIZE = Rule(
    "pasted-size",
    DOUBT,
    "force",
    "The pasted {place} forces are {ratio:.2f} times those of an analysis {basis}. They must be in kip, unfactored and "
    "for one truss, a vehicle's with its distribution and impact.",
)
ODD_MEMBERS = Rule(
    "pasted-member",
    DOUBT,
    "force",
    "The pasted {place} force is out of step with an analysis of the truss in {members}. In {member} it is {typed:.1f} "
    "kip, where about {expected:.1f} is expected. Check each size and sign: compression is negative.",
)


def compare(
    bridge: Bridge, pasted: Pasted, method: Method, vehicles: Sequence[Rated], rules: Rules, roadway: Roadway | None
) -> Iterator[Finding]:
    """The first of the `vehicles` is the design one. A `roadway` and loads along the deck are used if given."""
    yield from _dead_loads(bridge, pasted)
    try:
        lines = Influence(bridge)
    except InputError as error:
        yield from asked.truss_findings(bridge, geometry_findings(bridge.layout), False)
        yield NOT_COMPARED.found(why=str(error)[:140].rstrip("."))
        return
    yield from asked.truss_findings(bridge, geometry_findings(bridge.layout), False)
    lanes, compared = roadway.distribution(method) if roadway else None, _determinate(bridge)
    for rated in vehicles:
        own = lines.traffic.worst(rated, method, rules, 1.0)
        ours, live = own.force / own.distribution, pasted.live[rated.name]
        typed = np.array([(live[name].tension, -live[name].compression) for name in lines.names]).T
        ratio = float(typed.sum() / ours.sum())
        first = pasted.row(lines.names[0], rated.name)
        if np.abs(typed[::-1] - ratio * ours).sum() < np.abs(typed - ratio * ours).sum() / 2:
            yield about(WRONG_SIGN.found((rated.name,)), first)
            continue
        yield from _members(pasted, rated.name, lines.names, typed, ratio * ours, compared)
        expected, least = rated.distribution or lanes, LEAST if rated is vehicles[0] else LEAST_FOR_ONE_LANE
        if expected and not least <= ratio / expected <= MOST:
            basis = f"with {expected:.2f} lanes on the truss"
            yield about(WRONG_SIZE.found((rated.name,), ratio=ratio / expected, basis=basis), first)
        elif not FEWEST_LANES <= ratio <= MOST_LANES:
            yield about(WRONG_SIZE.found((rated.name,), ratio=ratio, basis="of one lane"), first)
        elif rated is vehicles[0]:
            lanes = ratio


def _determinate(bridge: Bridge) -> Array:
    """[member]: 0 for the web of a panel with crossing diagonals, which another program may have let go slack."""
    ends = bridge.layout.ends
    corners = {node for pair in crossings(bridge.layout) for member in pair for node in ends[member]}
    return np.array(
        [m.role == CHORD or not corners.issuperset(own) for m, own in zip(bridge.members, ends, strict=True)]
    )


def _members(
    pasted: Pasted, load: str, names: list[str], typed: Array, expected: Array, compared: Array
) -> Iterator[Finding]:
    """`typed` and `expected` are sizes: [tension | compression, member]."""
    slack = np.maximum(SLIGHT * expected.max(), 0.05 * expected.max(axis=0))
    low = (typed < LEAST * expected) & (expected > slack)
    high = typed > MOST * expected + 5 * slack
    if not (odd := np.argwhere(((low | high) * compared).T).tolist()):
        return
    (member, sense), sign = odd[0], -1 if odd[0][1] else 1
    row, members = pasted.row(names[member], load), listed(list(dict.fromkeys(names[n] for n, _ in odd)), 3)
    assert row is not None
    shown = (max, min)[sense](row.force, row.least or 0)
    found = ODD_MEMBERS.found(
        (load,), members=members, member=names[member], typed=shown, expected=sign * float(expected[sense, member])
    )
    yield about(found, row, "least" if sense else "force")


def _dead_loads(bridge: Bridge, pasted: Pasted) -> Iterator[Finding]:
    """Each joint's own balance finds one wrong force. This finds a whole load that is wrong."""
    deck = [node.x for node in bridge.nodes if node.deck]
    length = max(deck, default=0) - min(deck, default=0)
    for number, (load, along) in enumerate(zip(DEAD_LOADS, (bridge.deck_dc, bridge.deck_dw), strict=True)):
        weight = borne(bridge, [(own[number], 0) for own in pasted.dead])
        first, expected = pasted.row(bridge.members[0].name, load), along * length * (1 - 1 / max(len(deck) - 1, 2))
        if weight < 0:
            yield about(WRONG_SIGN.found((load,)), first)
        elif weight and expected and not 1 / 4 < weight / expected < 6:
            basis = "with the load typed along the deck"
            yield about(WRONG_SIZE.found((load,), ratio=weight / expected, basis=basis), first)
