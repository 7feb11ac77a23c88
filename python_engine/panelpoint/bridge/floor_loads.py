"""What one lane of each vehicle does along a floor's short spans."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from panelpoint.bridge import traffic
from panelpoint.bridge.envelope import InfluenceLines
from panelpoint.bridge.traffic import Applies, Rated, Rules
from panelpoint.gusset.methods import Method


class OneLane(NamedTuple):
    """One load case's effects, with no impact. In a load factor lane, the concentrated load is spread like the rest."""

    case: str
    axles: float
    impact: float
    lane: float
    lane_impact: float

    @property
    def on_wheels(self) -> float:
        return self.axles * (1 + self.impact)

    @property
    def spread(self) -> float:
        return self.lane * (1 + self.lane_impact)


def one_lane(
    lines: InfluenceLines, rated: Rated, method: Method, rules: Rules, span: float, shear: bool
) -> list[Sequence[OneLane]]:
    """[line][case]. `span` is that of the beam, on which load factor rating takes its impact."""
    lfr, impact = method.load_factor_design, rules.impact if rated.impact is None else rated.impact
    if impact is None:
        impact = traffic.lfr_impact(span) if lfr else traffic.LRFR_IMPACT

    def cases() -> Iterator[list[OneLane]]:
        for case in traffic.load_cases(rated.vehicle, lfr, rules):
            if case.applies in (Applies.ALWAYS, Applies.WEB if shear else Applies.CHORD):
                axles = lines.axle_effect(case.axles, case.spacings, case.drop_relieving)
                lane = case.lane * lines.adverse_area
                if case.applies is not Applies.ALWAYS:
                    axles, lane = 0 * axles, axles + lane
                yield [
                    OneLane(case.name, P, impact, Q, impact * lfr)
                    for P, Q in zip(axles.tolist(), lane.tolist(), strict=True)
                ]

    return list(zip(*cases(), strict=True))
