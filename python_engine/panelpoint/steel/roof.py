"""What the designer of a steel roof truss is given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from panelpoint.quantity import Checked
from panelpoint.steel import loads
from panelpoint.steel import quantities as q
from panelpoint.steel.members import MemberRules
from panelpoint.steel.rivets import Riveting
from panelpoint.steel.sections import EQUAL_ANGLES, Angle
from panelpoint.steel.supports import Shoe


@dataclass(frozen=True)
class Wind(Checked):
    """Net inward pressures, normal to each slope. It blows from the left and then from the right."""

    windward: q.Pressure
    leeward: q.Pressure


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
    """`chosen` overrides the lightest section, by the names of member and section."""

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
