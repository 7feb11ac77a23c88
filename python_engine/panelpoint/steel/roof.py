"""What the designer of a steel roof truss is given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from panelpoint.quantity import Checked
from panelpoint.roof.loads import Gravity, RoofLoads, Wind
from panelpoint.steel import fink, loads
from panelpoint.steel import quantities as q
from panelpoint.steel.angles import AngleRules
from panelpoint.steel.members import MemberRules
from panelpoint.steel.rivets import Riveting
from panelpoint.steel.sections import EQUAL_ANGLES, Angle
from panelpoint.steel.supports import Shoe


@dataclass(frozen=True)
class HistoricWind(Checked):
    """Duchemin's wind, and the external pressures of 1940 with internal pressure and with internal suction."""

    upright: q.WindPressure
    leeward: q.Pressure = -9
    internal_pressure: q.InternalPressure = 12
    internal_suction: q.InternalSuction = -9
    windward: q.Pressure | None = None  # in place of the formula

    def winds(self, slope: float) -> list[Wind]:
        windward = loads.windward_pressure(slope) if self.windward is None else self.windward
        return [
            Wind(loads.duchemin(self.upright, slope), 0),
            *(
                Wind(loads.net_pressure(windward, inside), loads.net_pressure(self.leeward, inside))
                for inside in (self.internal_pressure, self.internal_suction)
            ),
        ]


@dataclass(frozen=True)
class Roof(Checked):
    """`chosen` overrides the lightest section, by the names of member and section.

    The defaults are the published design's: no roof live load or snow, an estimated self-weight, no `angle_rules`, and
    a brace at every joint.
    """

    span: q.Span
    rise: q.Rise
    bay: q.Bay
    roofing: q.Weight
    purlin: q.PurlinWeight
    ceiling: q.Weight
    wind: HistoricWind | Sequence[Wind]
    self_weight: q.Weight | None = None  # in place of the formula
    eave_share: q.PanelShare = 1
    dead_share: q.DeadShare = 1
    rules: MemberRules = field(default_factory=MemberRules)
    riveting: Riveting = field(default_factory=Riveting)
    shoe: Shoe = field(default_factory=Shoe)
    sections: Sequence[Angle] = EQUAL_ANGLES
    chosen: Mapping[str, str] = field(default_factory=dict)
    loads: RoofLoads = field(default_factory=RoofLoads)
    weigh_sections: bool = False  # for the self-weight, unless that is given
    details: q.Details = 0.1
    angle_rules: AngleRules | None = None
    bottom_bracing: q.Bracing | None = None
    live_limit: q.SpanRatio = 360
    total_limit: q.SpanRatio = 240

    @property
    def weighed(self) -> bool:
        """Whether the self-weight is that of the sections."""
        return self.weigh_sections and self.self_weight is None

    @property
    def estimated_weight(self) -> float:
        """What is allowed for the truss on each square foot of plan. It is 0 where the sections are weighed."""
        if self.self_weight is not None:
            return self.self_weight
        return 0.0 if self.weighed else loads.self_weight(self.span)

    @property
    def winds(self) -> Sequence[Wind]:
        return self.wind.winds(fink.slope(self.span, self.rise)) if isinstance(self.wind, HistoricWind) else self.wind

    @property
    def gravity(self) -> dict[str, Gravity]:
        """Roof live load and snow, by name."""
        return self.loads.gravity(fink.pitch(self.span, self.rise), fink.eave_to_ridge(self.span, self.eave_share))
