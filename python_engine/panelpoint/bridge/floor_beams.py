"""Rate a floor beam, which spans simply between the trusses and is loaded through the stringers."""

from collections.abc import Iterator, Sequence
from functools import cache

from panelpoint.basis.checks import Check, Effect, effect_in, governing
from panelpoint.beam import statics
from panelpoint.beam.geometry import Geometry
from panelpoint.beam.rating import BeamRater
from panelpoint.beam.statics import INCHES_PER_FOOT
from panelpoint.bridge.envelope import InfluenceLines
from panelpoint.bridge.floor_loads import OneLane, one_lane
from panelpoint.bridge.framing import Bay, Framing
from panelpoint.bridge.lanes import Crosswise
from panelpoint.bridge.parts import STRINGERS, FloorMember
from panelpoint.bridge.rated_parts import Level, RatedBeam, Reaction
from panelpoint.bridge.traffic import Rated, Rules
from panelpoint.gusset.methods import Method
from panelpoint.provision import Provision
from panelpoint.working import Working

_SAME = 1e-6  # ft


@cache
def _for_shear(equation: Provision[...]) -> Provision[...]:
    return equation.measured_in("kip", instead_of="kip-in").measured_in("", instead_of="in")


class FloorBeams:
    def __init__(self, framing: Framing, across: Crosswise, method: Method, rules: Rules) -> None:
        self.framing, self.across, self.method, self.rules = framing, across, method, rules
        self.span = framing.roadway.truss_spacing
        self._lane_reactions = cache(self._reactions_of_lane)

    def _reactions_of_lane(self, rated: Rated, before: float, after: float, shear: bool) -> Sequence[OneLane]:
        """The influence line is a triangle over the panels on either side."""
        points = [(-before, 0)] * bool(before) + [(0.0, 1)] + [(after, 0)] * bool(after)
        lines = InfluenceLines([x for x, _ in points], [y for _, y in points])
        return one_lane(lines, rated, self.method, self.rules, self.span, shear)[0]

    def live(self, rated: Rated, bay: Bay, ordinates: Sequence[float], shear: bool) -> Working:
        """The worst of every load case, number of lanes and place across the deck, as LL."""
        found, equation = [], _for_shear(statics.lanes_moment) if shear else statics.lanes_moment
        for lane in self._lane_reactions(rated, bay.before, bay.after, shear):
            m, centers, wheels, spread = self.across.worst(ordinates, lane.on_wheels, lane.spread)
            work, unit, places = Working(), "" if shear else "in", " and ".join(f"{x:.2f}" for x in centers)
            work.given("P", lane.axles, "kip", f"reaction of one lane's axles, as {lane.case}")
            work.given("Q", lane.lane, "kip", "reaction of one lane's lane load")
            work.given(
                "y_P", max(wheels, 0), unit, f"sum of the ordinates under trucks at {places} ft from the near truss"
            )
            work.given("y_Q", max(spread, 0), unit, "the same under their lane loads")
            work.step("LL", equation, m, "P", "y_P", lane.impact, "Q", "y_Q", lane.lane_impact, label="Live load")
            found.append(work)
        return max(found, key=lambda work: work["LL"])

    def moment_line(self, at: float) -> list[float]:
        return [INCHES_PER_FOOT * max(min(x, at) - x * at / self.span, 0) for x in self.framing.stringers]

    def _dead(self, row: FloorMember, bay: Bay, ordinates: Sequence[float], at: float | None) -> Working:
        """DC and DW: the moment `at` a section, or else an end's shear."""
        work = Working(*(self.framing.reactions_of(duty, bay) for duty in STRINGERS))
        weight, (first, *inner, last) = self.framing.weights[row], ordinates
        equation, unit = (_for_shear(statics.stringer_moment), "") if at is None else (statics.stringer_moment, "in")
        own = statics.uniform_shear if at is None else statics.uniform_moment
        work.step("E_w", own, weight, self.span, x=at, label="From its own weight")
        for duty, y in zip(STRINGERS, (sum(inner), first + last), strict=True):
            work.given(f"y_{duty[0]}", y, unit, f"sum of the ordinates under the {duty}s")
        for case, M_w in (("DC", "E_w"), ("DW", None)):
            work.step(case, equation, f"R_{case}i", "y_i", f"R_{case}e", "y_e", M_w=M_w, label=case)
        return work

    def _sections(self, row: FloorMember) -> list[tuple[float, bool]]:
        """Each place at which the moment is checked, and whether a cover plate counts there."""
        middle, reach = self.span / 2, (row.cover_length or 0) / 2
        places = {round(x, 6) for x in (*self.framing.stringers, middle, middle - reach, middle + reach)}
        return [(x, abs(x - middle) < reach - _SAME) for x in sorted(places) if _SAME < x < self.span - _SAME]

    def rate(self, row: FloorMember, bay: Bay, name: str, levels: Sequence[Level]) -> RatedBeam:
        """Each limit state is kept where it governs, once with the cover plate and once without."""
        framing, factors = self.framing, self.framing.parts.floor_factors
        ends = framing.stringers[0], self.span - framing.stringers[-1]
        unbraced = max(framing.floor.stringer_spacing, *ends) if row.unbraced_length is None else row.unbraced_length
        phi_s = factors.system_floor_beam if max(bay.before, bay.after) > factors.close_spacing else 1

        def rater(where: str, covered: bool) -> BeamRater:
            return BeamRater(
                f"{name}, {where}", row, self.method, INCHES_PER_FOOT * unbraced, None, covered, phi_s, factors
            )

        bent = [
            (rater(f"x = {x:.4g} ft", covered), covered, self.moment_line(x), x) for x, covered in self._sections(row)
        ]
        moments = [(own, covered, line, self._dead(row, bay, line, x)) for own, covered, line, x in bent]
        sheared = [(rater(f"{end} end", False), framing.reaction_line(end == "far")) for end in ("near", "far")]
        shears = [(own, line, self._dead(row, bay, line, None)) for own, line in sheared]

        @cache
        def effects(rated: Rated) -> tuple[list[Effect], list[Effect]]:
            return (
                [_effect(dead, self.live(rated, bay, line, False)) for *_, line, dead in moments],
                [_effect(dead, self.live(rated, bay, line, True)) for _, line, dead in shears],
            )

        def checks(level: Level) -> Iterator[Check]:
            alike: dict[tuple[bool, str], list[Check]] = {}
            for (own, covered, *_), moment in zip(moments, effects(level.rated)[0], strict=True):
                for check in own.in_bending(moment, level.live_factor, level.service_factor):
                    alike.setdefault((covered, check.strength.limit_state), []).append(check)
            at_ends = [
                own.in_shear(V, level.live_factor) for (own, *_), V in zip(shears, effects(level.rated)[1], strict=True)
            ]
            yield from (governing(group) or group[0] for group in (*alike.values(), at_ends))

        rated, across = tuple(tuple(checks(level)) for level in levels), (framing.curbs, framing.stringers)
        return RatedBeam(name, row, rated, "", self.span, None, Geometry(row, True), None, *across)

    def reaction(self, bay: Bay, design: Rated) -> Reaction:
        near, far = (self.framing.dead_reaction(bay, side) for side in (False, True))
        live = [self.live(design, bay, self.framing.reaction_line(side), True)["LL"] for side in (False, True)]
        return Reaction(self.framing.deck[bay.number].name, (near[0], far[0]), (near[1], far[1]), (live[0], live[1]))


def _effect(dead: Working, live: Working) -> Effect:
    return effect_in(Working(dead, live), "DC", "DW", "LL")
