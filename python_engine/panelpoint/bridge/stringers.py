"""Rate a simple-span stringer."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from panelpoint.basis.checks import Check, Effect, effect_in, in_unit
from panelpoint.beam import distribution as d
from panelpoint.beam import statics
from panelpoint.beam.geometry import Geometry
from panelpoint.beam.model import Slab
from panelpoint.beam.rating import BeamRater
from panelpoint.beam.statics import INCHES_PER_FOOT
from panelpoint.bridge import traffic
from panelpoint.bridge.distribution import loaded_lanes
from panelpoint.bridge.envelope import InfluenceLines
from panelpoint.bridge.floor_loads import OneLane, one_lane
from panelpoint.bridge.framing import Bay, Framing
from panelpoint.bridge.lanes import Crosswise
from panelpoint.bridge.parts import Deck, DeckRule, Duty, FloorMember
from panelpoint.bridge.rated_parts import Lanes, Level, RatedBeam
from panelpoint.bridge.traffic import Rated, Rules
from panelpoint.gusset.methods import Method
from panelpoint.provision import Provision
from panelpoint.working import Working

LEVER_RULE, FORMULA = "lever rule", "formula"
LEAST_LANES = 0.1  # on a stringer that traffic hardly reaches
_live_effect = traffic.live_force.cited("Distribution and impact")
_STATIONS = np.linspace(0.25, 0.5, 51)  # of the span: a vehicle's greatest moment is in this quarter or its image


class Share(NamedTuple):
    """The lanes that a stringer carries, for moment or for shear, which its `working` calls DF."""

    lanes: float
    working: Working


class Distribution(NamedTuple):
    """`outside` says why no formula holds, where one would have been used."""

    moment: Share
    shear: Share
    rule: str
    outside: str = ""


class Stringers:
    def __init__(self, framing: Framing, across: Crosswise, method: Method, rules: Rules) -> None:
        self.framing, self.floor, self.across, self.method, self.rules = framing, framing.floor, across, method, rules
        self._one_lane = cache(self._worst_in_lane)

    def slab(self, row: FloorMember) -> Slab | None:
        floor = self.floor
        if not (row.composite and floor.deck_thickness and floor.deck_fc and floor.modular_ratio):
            return None
        width = INCHES_PER_FOOT * self.framing.deck_share(row.duty)
        return Slab(width, floor.deck_thickness, floor.deck_fc, floor.modular_ratio, floor.haunch)

    def distribution(self, row: FloorMember, span: float) -> Distribution:
        found, least = self._distribution(row, span), Share(LEAST_LANES, Working())
        least.working.given("DF", LEAST_LANES, "", "lanes assumed on a stringer that the wheels hardly reach")
        rule = found.rule if found.moment.lanes >= LEAST_LANES else "assumed least"
        return Distribution(_greatest([found.moment, least]), _greatest([found.shear, least]), rule, found.outside)

    def _distribution(self, row: FloorMember, span: float) -> Distribution:
        exterior, lfr = row.duty == Duty.EXTERIOR_STRINGER, self.method.load_factor_design
        lever = [self._lever(lanes, count) for count, lanes in enumerate(self.across.lever_rule(exterior), 1)]
        by_lever = _greatest(lever)
        if self.floor.deck_type == Deck.CONCRETE and not lfr:
            found = self._concrete(row, span, lever[0]) if not (outside := self._outside(row, span)) else None
            moment, shear = found or (by_lever, by_lever)
            if exterior and self.floor.diaphragms:
                moment, shear = (_greatest([own, *self._rigid()]) for own in (moment, shear))
            return Distribution(moment, shear, FORMULA if found else LEVER_RULE, outside)
        if exterior:
            return Distribution(by_lever, by_lever, LEVER_RULE)
        divisors, widest = self._divisors()
        if not divisors or (widest and self.floor.stringer_spacing > widest):
            outside = f"its spacing is over {widest:g} ft" if divisors else "no divisor is given for this deck"
            return Distribution(by_lever, by_lever, LEVER_RULE, outside)
        equation, spacing = d.by_wheel_lines if lfr else d.by_spacing, self.floor.stringer_spacing
        moment = _greatest([_share("Lanes for moment", equation, spacing, divisor) for divisor in divisors])
        return Distribution(moment, _greatest([by_lever, moment]), f"{FORMULA}; {LEVER_RULE} for shear")

    def _lever(self, lanes: float, count: int) -> Share:
        m = self.across.presence(count)
        return _share(f"Lever rule, with {count} loaded lane{'s' * (count > 1)}", loaded_lanes, lanes / m, m)

    def _divisors(self) -> tuple[list[float], float | None]:
        """LRFR takes the worse of one lane and two. LFR goes by the lanes that the roadway has."""
        rules, several = self.framing.parts.deck_rules, self.across.lanes > 1
        rule = next((own for own in rules if own.deck == self.floor.deck_type), DeckRule(self.floor.deck_type))
        divisors, widest = [rule.lrfr_one, *[rule.lrfr_two] * several], rule.lrfr_widest
        if self.method.load_factor_design:
            divisors, widest = (
                ([rule.lfr_two], rule.lfr_widest_two) if several else ([rule.lfr_one], rule.lfr_widest_one)
            )
        return [divisor for divisor in divisors if divisor] if all(divisors) else [], widest

    def _stiffness(self, row: FloorMember, work: Working) -> float:
        """Of the beam as built, since loss must not shed load from it."""
        sound, slab = Geometry(row.as_built), self.slab(row)
        offset = sound.elastic().axis + slab.haunch + slab.thickness / 2 if slab else 0
        return work.step(
            "K_g", d.stiffness, n=self.floor.modular_ratio, I_x=sound.elastic().inertia, A=sound.area, e_g=offset
        )

    def _outside(self, row: FloorMember, span: float) -> str:
        floor, K_g = self.floor, self._stiffness(row, Working())
        ranges = [
            ("its spacing", floor.stringer_spacing, d.SPACINGS, " ft"),
            ("its span", span, d.SPANS, " ft"),
            ("the slab's thickness", floor.deck_thickness or 0, d.SLABS, " in"),
            ("its Kg", round(K_g), d.STIFFNESSES, " in⁴"),
            (
                "the distance to the curb",
                self.framing.curb_distance * (row.duty == Duty.EXTERIOR_STRINGER),
                d.CURBS,
                " ft",
            ),
        ]
        for name, value, (low, high), unit in ranges:
            if not low <= value <= high:
                return f"{name}, {value:,.7g}{unit}, is outside {low:,} to {high:,}{unit}"
        return f"there are fewer than {d.LEAST_BEAMS} stringers" if floor.stringer_count < d.LEAST_BEAMS else ""

    def _concrete(self, row: FloorMember, span: float, one_by_lever: Share) -> tuple[Share, Share]:
        floor, work = self.floor, Working()
        S, counts = floor.stringer_spacing, range(1, min(self.across.lanes, 2) + 1)
        self._stiffness(row, work)
        found = []
        for what, inner, size, outer in (
            ("moment", d.interior_moment, (S, span, floor.deck_thickness or 0, "K_g"), d.exterior_moment),
            ("shear", d.interior_shear, (S,), d.exterior_shear),
        ):
            labels = [
                f"Lanes on an interior stringer for {what}, with {lanes} loaded" for lanes in ("one", "two or more")
            ]
            shares = [_share(labels[n - 1], inner, *size, n, after=work) for n in counts]
            if row.duty == Duty.EXTERIOR_STRINGER:
                several = Working(work)
                several.step("DF_i", inner, *size, 2, label=labels[1])
                shares = [one_by_lever, _share("", outer, "DF_i", self.framing.curb_distance, after=several)][
                    : len(counts)
                ]
            found.append(_greatest(shares))
        return found[0], found[1]

    def _rigid(self) -> Iterator[Share]:
        stringers = self.framing.stringers
        for placing in self.across.placings(tuple(stringers)):
            count, middle = len(placing.centers), (stringers[0] + stringers[-1]) / 2
            section = count, len(stringers), self.floor.stringer_spacing, sum(placing.centers) - count * middle
            yield _share("Rigid section", d.rigid_section, *section, placing.presence)

    def _worst_in_lane(self, rated: Rated, span: float, at: float | None) -> OneLane:
        """The end shear if `at` is 0, and otherwise the moment there, or the greatest anywhere."""
        if at == 0:
            lines = InfluenceLines([0, span], [1, 0])
        else:
            stations = span * _STATIONS if at is None else np.array([at])
            x = np.array([0, *stations, span])[:, None]
            lines = InfluenceLines(x[:, 0], INCHES_PER_FOOT * (np.minimum(x, stations) - x * stations / span).round(12))
        found = one_lane(lines, rated, self.method, self.rules, span, shear=at == 0)
        return max((case for line in found for case in line), key=lambda case: case.on_wheels + case.spread)

    def _effect(self, dead: Working, share: Share, lane: OneLane, unit: str) -> Effect:
        work, what = Working(dead, share.working), "shear" if unit == "kip" else "moment"
        work.given("E_P", lane.axles, unit, f"greatest {what} from one lane's axles, as {lane.case}")
        work.given("E_Q", lane.lane, unit, f"{what} from its lane load, at that section")
        loads = "DF", "E_P", lane.impact, "E_Q", lane.lane_impact
        work.step("LL", in_unit(_live_effect, unit), *loads, label=f"Live load {what}")
        return effect_in(work, "DC", "DW", "LL")

    def rate(self, row: FloorMember, bay: Bay, name: str, levels: Sequence[Level]) -> tuple[RatedBeam, Distribution]:
        """The greatest live load moment is taken with the dead load moment at midspan."""
        span, loads = bay.after, self.framing.on_stringer(row.duty, bay.number)
        shares = self.distribution(row, span)
        held = self.floor.deck_braces or row.composite
        unbraced = (0 if held else span) if row.unbraced_length is None else row.unbraced_length

        def rater(location: str, covered: bool) -> BeamRater:
            L_b, factors = INCHES_PER_FOOT * unbraced, self.framing.parts.floor_factors
            return BeamRater(location, row, self.method, L_b, self.slab(row), covered, 1, factors)

        sections: list[tuple[BeamRater, float | None]] = [(rater(name, True), None)]
        if row.cover_length and row.cover_length < span:
            sections.append((rater(f"{name}, at the end of its cover plate", False), (span - row.cover_length) / 2))

        def checks(level: Level) -> Iterator[Check]:
            for section, at in sections:
                dead = _dead("moment", statics.uniform_moment, loads, span, at or span / 2)
                moment = self._effect(dead, shares.moment, self._one_lane(level.rated, span, at), "kip-in")
                yield from section.in_bending(moment, level.live_factor, level.service_factor)
            dead = _dead("shear", statics.uniform_shear, loads, span)
            shear = self._effect(dead, shares.shear, self._one_lane(level.rated, span, 0), "kip")
            yield sections[0][0].in_shear(shear, level.live_factor)

        lanes = Lanes(shares.moment.lanes, shares.shear.lanes, shares.rule)
        rated, middle = tuple(tuple(checks(level)) for level in levels), sections[0][0]
        across = self.framing.curbs, self.framing.stringers
        return RatedBeam(name, row, rated, "", span, lanes, middle.geometry, middle.slab, *across), shares


def _dead(what: str, equation: Provision[...], loads: Working, span: float, *at: float) -> Working:
    work = Working(loads)
    work.given("L", span, "ft", "span")
    for case in ("DC", "DW"):
        work.step(case, equation, f"w_{case}", "L", *at, label=f"{case} {what}")
    return work


def _share(label: str, equation: Provision[...], *arguments: float | str, after: Working | None = None) -> Share:
    work = Working(after) if after else Working()
    return Share(work.step("DF", equation, *arguments, label=label), work)


def _greatest(shares: Sequence[Share]) -> Share:
    return max(shares, key=lambda share: share.lanes)
