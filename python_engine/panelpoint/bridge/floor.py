"""Rate a bridge's floor."""

from collections.abc import Iterator, Sequence

from panelpoint.bridge import floor_rules
from panelpoint.bridge.faults import Faults, about
from panelpoint.bridge.floor_beams import FloorBeams
from panelpoint.bridge.framing import Bay, Framing
from panelpoint.bridge.lanes import Crosswise
from panelpoint.bridge.parts import STRINGERS, FloorMember
from panelpoint.bridge.rated_parts import Level, RatedBeam, Reaction
from panelpoint.bridge.stringers import Stringers
from panelpoint.bridge.traffic import Rules
from panelpoint.errors import located
from panelpoint.findings import NOTE, Finding, Rule
from panelpoint.gusset.methods import Method

LEVER = Rule("lever-rule", NOTE, "duty", "The {place} takes its lanes by the lever rule, since {why}.")


def rate_floor(
    framing: Framing, method: Method, rules: Rules, levels: Sequence[Level]
) -> tuple[list[RatedBeam], list[Reaction], list[Finding]]:
    """A row that serves panels of several lengths is rated once for each."""
    across = Crosswise(framing.roadway, method, framing.stringers, framing.parts.floor_factors.loaded_width)
    stringers, floor_beams = Stringers(framing, across, method, rules), FloorBeams(framing, across, method, rules)
    rated, findings, faults = [], list(floor_rules.of_floor(framing)), Faults()
    for row in framing.parts.beams:
        for name, bay in _distinct(framing, row) if row.duty in STRINGERS or not framing.cantilevered else ():
            with faults.of(row, "shape" if row.shape else "depth"), located(name):
                if row.duty in STRINGERS:
                    beam, shares = stringers.rate(row, bay, name, levels)
                    findings += [about(LEVER.found((name,), why=shares.outside), row)] * bool(shares.outside)
                else:
                    beam = floor_beams.rate(row, bay, name, levels)
                rated.append(beam)
                findings += floor_rules.of_beam(row, beam)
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
