"""Dead and live load forces from another program, in place of the analysis."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from panelpoint.bridge.faults import Faults, about, fault
from panelpoint.bridge.model import Bridge, cut_name, held_up, line_name
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.rows import BEARING
from panelpoint.bridge.traffic import Rated, vehicle_key
from panelpoint.errors import InputError, suggestion
from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.gusset import demand
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import Envelope, LiveLoad, Resultant
from panelpoint.quantity import Checked
from panelpoint.truss.model import listed
from panelpoint.units import fold

DEAD_LOADS = ("DC", "DW")

UNUSED = Rule(
    "pasted-unused", NOTE, "name", "Some pasted forces match no member or rated load, and are not used: {rows}."
)
UNUSED_DEAD = Rule(
    "pasted-dead-unused",
    DOUBT,
    "load",
    "The load {place} has one force for each member, as a dead load has, but is neither DC nor DW, so it is "
    "not used. Give it as one of those, or leave it out.",
)
SUMMED = Rule(
    "pasted-summed",
    NOTE,
    "",
    "A section with no pasted force takes the sum of its members' envelopes, which is conservative.",
)
NO_REACTION = Rule(
    "pasted-reaction",
    UNCHECKED,
    "",
    "The bearing at {place} takes only what its members bring down, with no load from a floor beam there. Paste the "
    'reaction under each load as the member "{name}", with compression negative.',
)


@dataclass(frozen=True)
class PastedForce(Checked):
    """A member's unfactored force under DC, DW or a vehicle.

    A vehicle has a greatest and a `least` force, each with distribution and impact. A joint's section or splice
    may be given a vehicle's concurrent force, under a name such as "L2 Horizontal".
    """

    name: str
    load: str
    force: q.Force
    least: q.Force | None = None


class Pasted:
    """Names match whatever their case and spacing. Every member needs a row for every load."""

    def __init__(self, bridge: Bridge, vehicles: Sequence[Rated], rows: Iterable[PastedForce]) -> None:
        self._members = [member.name for member in bridge.members]
        self._rows: dict[tuple[str, str], PastedForce] = {}
        faults = Faults()
        for row in rows:
            if (key := (fold(row.name), vehicle_key(row.load))) in self._rows:
                faults.add(f"the pasted forces give {row.load} twice for {row.name}", row, "name")
            self._rows[key] = row
        self._unread, found = dict(self._rows), {}
        for load in (*DEAD_LOADS, *(rated.name for rated in vehicles)):
            with faults.of(None, f"pasted {load}"):
                found[load] = self._of_members(load)
            for row in found.get(load, ()):
                with faults.of(row, "least"):
                    _dead(row) if load in DEAD_LOADS else _live(row)
        faults.raise_any()
        self.dead = [(dc.force, dw.force) for dc, dw in zip(*(found[load] for load in DEAD_LOADS), strict=True)]
        if borne(bridge, self.dead) <= 0:
            message = "the pasted dead loads do not bear down on the supports. Tension must be positive"
            raise fault(message, found["DC"][0], "force")
        self.placed = bridge.placed(self.dead, dict(self._reactions(bridge)))
        self.joints = {node: own.joint for node, own in self.placed.items()}
        cuts = [line_name(node, place) for node, own in self.placed.items() for place in own.forces]
        self.live: dict[str, Mapping[str, Envelope]] = {}
        for rated in vehicles:
            own = dict(zip(self._members, found[rated.name], strict=True))
            own |= {cut: given for cut in cuts if (given := self._take(cut, rated.name))}
            self.live[rated.name] = {name: _live(row) for name, row in own.items()}
        self.findings = list(self._findings(cuts))
        for node, placed in self.placed.items():
            self._bearing(node, placed)

    def _reactions(self, bridge: Bridge) -> Iterator[tuple[str, list[float]]]:
        for node in (node.name for node in bridge.nodes if node.support):
            if all(self.row(cut_name(node, BEARING), load) for load in DEAD_LOADS):
                rows = (self._take(cut_name(node, BEARING), load) for load in DEAD_LOADS)
                yield node, [-_dead(row) for row in rows if row]

    def _bearing(self, node: str, placed: Placed) -> None:
        """A bearing with no force of its own takes what its members bring down, each at its worst."""
        if not (bearing := placed.bearing):
            return
        name, others = line_name(node, bearing), tuple(own.name for own in placed.joint.members if own is not bearing)
        if not all(self.row(name, load) for load in (*DEAD_LOADS, *self.live)):
            self.findings.append(NO_REACTION.found((node,), name=name))
        for vehicle, forces in self.live.items():
            load, upward = LiveLoad(vehicle, 1, forces), Resultant(name, 90, others)
            self.live[vehicle] = {**forces, name: demand.live_envelope(placed.joint, upward, load)}

    @property
    def warnings(self) -> list[str]:
        return list(map(str, self.findings))

    def row(self, name: str, load: str) -> PastedForce | None:
        return self._rows.get((fold(name), vehicle_key(load)))

    def _take(self, name: str, load: str) -> PastedForce | None:
        return self._unread.pop((fold(name), vehicle_key(load)), None)

    def _of_members(self, load: str) -> list[PastedForce]:
        rows = {name: self._take(name, load) for name in self._members}
        if missing := [name for name, row in rows.items() if row is None]:
            if len(missing) == len(rows):
                near = suggestion(load, (row.load for row in self._unread.values()))
                raise InputError(f"the pasted forces have no member under the load {load}.{near}")
            strays = [row.name for (_, key), row in self._unread.items() if key == vehicle_key(load)]
            also = f" They do name {listed(strays, 3)}, which the truss lacks." if strays else ""
            raise InputError(f"the pasted forces lack {load} for member {listed(missing)}.{also}")
        return [row for row in rows.values() if row]

    def _findings(self, cuts: list[str]) -> Iterator[Finding]:
        unread, members = list(self._unread.values()), set(map(fold, self._members))
        dead = {row.load: row for row in reversed(unread) if fold(row.name) in members and row.least is None}
        yield from (about(UNUSED_DEAD.found((load,)), row) for load, row in dead.items())
        if rest := [row for row in unread if row.load not in dead]:
            yield about(UNUSED.found(rows=listed([f"{row.name} ({row.load})" for row in rest], 4)), rest[0])
        if any(cut not in forces for forces in self.live.values() for cut in cuts):
            yield SUMMED.found()


def _dead(row: PastedForce) -> float:
    if row.least not in (None, row.force):
        raise InputError(f"the pasted {row.load} of {row.name} has two forces: leave the second blank")
    return row.force


def _live(row: PastedForce) -> Envelope:
    if row.least is None:
        message = f"the pasted {row.load} of {row.name} needs its least force too: type 0 if there is none"
        raise fault(message, row, "least")
    return Envelope(max(row.force, row.least, 0.0), min(row.force, row.least, 0.0))


def borne(bridge: Bridge, dead: list[tuple[float, float]]) -> float:
    """The weight that the members bring down on the supports. It is positive, whatever the loads were."""
    meeting = [ends for node, ends in zip(bridge.nodes, bridge.member_ends(dead), strict=True) if node.support]
    if not meeting:
        message = "mark the supports: they show whether the pasted forces have the right sign"
        raise fault(message, bridge.nodes[0], "support")
    return -sum(map(held_up, meeting))
