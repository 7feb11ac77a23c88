"""Bring a bridge's members and floor into its rating: their weight before the analysis, and their checks after it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from panelpoint.bridge import floor, floor_rules
from panelpoint.bridge.analysis import Analysis, deck_nodes
from panelpoint.bridge.assigned import assigned, self_weight, strays
from panelpoint.bridge.counters import pairs, without
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.faults import Faults, about, fault
from panelpoint.bridge.framing import Framing, misfit
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.parts import DECK_RULES, INVENTORY, OPERATING, Deck, Elsewhere, FloorFactors, Parts
from panelpoint.bridge.pasted import Pasted
from panelpoint.bridge.rated_parts import Level, RatedBeam, RatedMember, RatedParts, Reaction, levels
from panelpoint.bridge.rows import FAR
from panelpoint.bridge.rules import LOW_CODE_VALUE
from panelpoint.bridge.traffic import Rated, Rules, spelt
from panelpoint.bridge.truss_members import rate_members
from panelpoint.errors import InputError
from panelpoint.findings import DOUBT, UNCHECKED, Finding, Rule
from panelpoint.gusset.methods import Method
from panelpoint.member.model import MemberFactors
from panelpoint.truss.model import listed
from panelpoint.units import fold

LEVELS_APART, VEHICLES_APART = 2.5, 5  # the most that a rating factor is likely to be, as a multiple of the one below
CODE_VALUES_APART = 1.6  # times the usual value, or that part of it
SLIGHTEST_ALLOWANCE = 0.05

MISFIT = Rule("floor-misfit", DOUBT, "", "The floor is not rated, since {why}.")
NO_ROADWAY = Rule(
    "floor-roadway", UNCHECKED, "truss_spacing", "The floor is not rated: it needs the truss spacing and roadway width."
)
OWN_WEIGHT_TWICE = Rule(
    "self-weight-twice",
    DOUBT,
    "self_weight",
    "The members' own {weight:.0f} kip is added, and the nodes that are off the deck have {typed:.0f} kip of DC typed "
    "besides. Is the truss's weight counted twice?",
)
ALLOWANCE = Rule(
    "details-allowance", DOUBT, "details_allowance", "An allowance of {percent:.1f}% for details is very little."
)
NOT_ADDED = Rule(
    "weight-not-added",
    DOUBT,
    "",
    "The {what} weight is asked for, but nothing is added to another program's forces. See that they include it.",
)
OTHER_LEVEL = Rule(
    "elsewhere-levels",
    DOUBT,
    "factor",
    "{place} rates {inventory} at inventory level and {operating} at operating level, which do not go together.",
)
OTHER_VEHICLE = Rule(
    "elsewhere-vehicle", DOUBT, "factor", "{place} rates {factor}, out of step with its {operating} at operating level."
)
NOT_GIVEN = Rule("elsewhere-missing", UNCHECKED, "vehicle", "{place} has no rating for {vehicles}.")


class Superstructure:
    """What a bridge's `parts` add to its rating. It adds nothing to that of a bridge that has none."""

    def __init__(
        self, bridge: Bridge, roadway: Roadway | None, method: Method, vehicles: Sequence[Rated], rules: Rules
    ) -> None:
        """`vehicles` starts with the design one."""
        self.parts, self.method, self.rules = bridge.parts or Parts(), method, rules
        self.levels = levels(vehicles[0], vehicles[1:], method, rules, self.parts.floor_factors)
        self.findings, faults = [*strays(bridge), *_odd_code_values(self.parts)], Faults()
        with faults.of(None):
            self.members = {own.side: assigned(own) for own in bridge.trusses}
        with faults.of(None):
            self.framing = self._framing(bridge, roadway)
        with faults.of(None):
            self.elsewhere = _elsewhere(self.parts.elsewhere, self.levels)
        faults.raise_any()

    def _framing(self, bridge: Bridge, roadway: Roadway | None) -> Framing | None:
        """A floor that does not suit its roadway leaves the rest to be rated, unless its weight is needed."""
        deck = self.parts.floor
        if deck is None:
            if self.parts.beams:
                raise fault("the floor's beams are listed, so describe its deck and stringers too", None, "deck_type")
            return None
        if roadway is None:
            if deck.floor_weight:
                raise fault("the floor's weight needs the truss spacing and the roadway width", None, "truss_spacing")
            self.findings.append(NO_ROADWAY.found())
            return None
        if found := misfit(deck, roadway):
            if deck.floor_weight:
                raise fault(found[0], None, found[1])
            self.findings.append(about(MISFIT.found(why=found[0]), None, found[1]))
            return None
        return Framing(self.parts, deck, deck_nodes(bridge), roadway)

    def loaded(self, truss: Bridge) -> Bridge:
        """One truss with the weights that are asked for and its sections' areas, and with its counters slack."""
        members = self.members[truss.side]
        added = [[weight, 0.0] for weight in self_weight(truss, members)]
        if self.framing and self.framing.floor.floor_weight:
            for bay in self.framing.bays:
                node = truss.layout.node_index(self.framing.deck[bay.number].name)
                for case, load in enumerate(self.framing.dead_reaction(bay, truss.side == FAR)):
                    added[node][case] += load
        if truss.parts:
            areas = [own.area for own in members] if len(members) == len(truss.members) else []
            truss = replace(truss, added=[(dc, dw) for dc, dw in added], areas=areas)
        return without(truss, panels) if (panels := pairs(truss)) else truss

    def rate(self, trusses: Sequence[tuple[Bridge, object]]) -> tuple[RatedParts, list[Finding]]:
        """`trusses` has each with its forces, which may be only its influence lines."""
        members, findings = list[RatedMember](), list(self.findings)
        for truss, forces in trusses:
            if isinstance(forces, Analysis | Pasted):
                name = truss.side * (len(trusses) > 1)
                rated, found = rate_members(truss, self.members[truss.side], forces, self.method, self.levels, name)
                members, findings = members + rated, findings + found
            if isinstance(forces, Analysis):
                findings += self._weight_findings(truss)
            if isinstance(forces, Pasted):
                findings += self._not_added()
        beams, reactions = list[RatedBeam](), list[Reaction]()
        if self.framing:
            beams, reactions, found = floor.rate_floor(self.framing, self.method, self.rules, self.levels)
            findings += found
        findings += _of_elsewhere(self.elsewhere, self.levels)
        rated_parts = RatedParts(tuple(self.levels), tuple(members), tuple(beams), tuple(reactions), self.elsewhere)
        return rated_parts, list({finding.code: finding for finding in reversed(findings)}.values())[::-1]

    def _weight_findings(self, truss: Bridge) -> Iterator[Finding]:
        if self.framing:
            yield from floor_rules.weight_findings(truss, self.framing)
        weights = self_weight(truss, self.members[truss.side])
        off_deck = [(node.dc or 0, weight) for node, weight in zip(truss.nodes, weights, strict=True) if not node.deck]
        typed, own = (sum(loads[n] for loads in off_deck) for n in (0, 1))
        if own and typed > own / 2:
            yield OWN_WEIGHT_TWICE.found(weight=sum(weights), typed=typed)
        if self.parts.self_weight and 0 < (allowance := self.parts.details_allowance or 0) < SLIGHTEST_ALLOWANCE:
            yield ALLOWANCE.found(percent=100 * allowance)

    def _not_added(self) -> Iterator[Finding]:
        if self.parts.self_weight:
            yield about(NOT_ADDED.found(("members",), what="members' own"), None, "self_weight")
        if self.parts.floor and self.parts.floor.floor_weight:
            yield about(NOT_ADDED.found(("floor",), what="floor's"), None, "floor_weight")


def _odd_code_values(parts: Parts) -> Iterator[Finding]:
    usual_rules = {own.deck: own for own in DECK_RULES}
    each: list[tuple[object, object, str | None]] = [
        (parts.member_factors, MemberFactors(), "member_"),
        (parts.floor_factors, FloorFactors(), "floor_"),
        *((own, usual_rules[Deck(own.deck)], None) for own in parts.deck_rules),
    ]
    for given, defaults, prefix in each:
        for name, typed in vars(given).items():
            usual = getattr(defaults, name)
            numbers = isinstance(typed, float | int) and isinstance(usual, float | int)
            if numbers and not 1 / CODE_VALUES_APART < typed / usual < CODE_VALUES_APART:
                key = f"{prefix or ''}{name}"
                yield about(LOW_CODE_VALUE.found((key,), typed=typed, usual=usual), None if prefix else given, key)


def _elsewhere(rows: Sequence[Elsewhere], levels: Sequence[Level]) -> tuple[tuple[Elsewhere, str], ...]:
    """Each row with the name of its level."""
    found, faults = dict[tuple[str, str], Elsewhere](), Faults()
    for row in rows:
        with faults.of(row, "vehicle"):
            name = spelt(row.vehicle, list(dict.fromkeys(level.name for level in levels)))
            if found.setdefault((fold(row.component), name), row) is not row:
                raise InputError(f"{row.component} has two ratings for {name}")
    faults.raise_any()
    return tuple((row, name) for (_, name), row in found.items())


def _of_elsewhere(given: Sequence[tuple[Elsewhere, str]], levels: Sequence[Level]) -> Iterator[Finding]:
    for component, first in {fold(row.component): row for row, _ in reversed(given)}.items():
        rows = {name: row for row, name in given if fold(row.component) == component}
        if missing := [level.name for level in levels if level.name not in rows and not level.crawl]:
            yield about(NOT_GIVEN.found((first.component,), vehicles=listed(missing)), first)
        inventory, operating = rows.pop(INVENTORY, None), rows.pop(OPERATING, None)
        if not operating or operating.factor <= 0:
            continue
        if inventory and not inventory.factor <= operating.factor <= LEVELS_APART * inventory.factor:
            found = OTHER_LEVEL.found((first.component,), inventory=inventory.factor, operating=operating.factor)
            yield about(found, inventory)
        for name, row in rows.items():
            if row.factor > VEHICLES_APART * operating.factor:
                place = (row.component, name)
                yield about(OTHER_VEHICLE.found(place, factor=row.factor, operating=operating.factor), row)
