"""What the designer of a steel roof truss is given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from panelpoint.quantity import Checked
from panelpoint.roof.given import Symbols, offer
from panelpoint.roof.loads import RoofLoads, Wind
from panelpoint.steel import fink, loads
from panelpoint.steel import quantities as q
from panelpoint.steel.angles import AngleRules
from panelpoint.steel.members import MemberRules
from panelpoint.steel.rivets import Riveting
from panelpoint.steel.sections import EQUAL_ANGLES, Angle
from panelpoint.steel.supports import Shoe
from panelpoint.working import Tally, Working

ROOF_SYMBOLS: Symbols = {
    "L": ("span", "ft", "span"),
    "h": ("rise", "ft", "rise"),
    "B": ("bay", "ft", "bay"),
    "w_r": ("roofing", "psf", "roofing"),
    "w_p": ("purlin", "plf", "one purlin"),
    "w_c": ("ceiling", "psf", "ceiling"),
    "w_t": ("self_weight", "psf", "truss"),
    "k_e": ("eave_share", "", "panels of roof on an eave joint"),
    "k_d": ("details", "", "gussets and rivets over the angles' weight"),
    "L_b": ("bottom_bracing", "ft", "spacing of the braces"),
    "n_L": ("live_limit", "", "least span over live load deflection"),
    "n_T": ("total_limit", "", "least span over total deflection"),
}
HISTORIC_SYMBOLS: Symbols = {
    "P": ("upright", "psf", "pressure on an upright face"),
    "p_ew": ("windward", "psf", "external pressure, windward"),
    "p_el": ("leeward", "psf", "external pressure, leeward"),
    "p_ip": ("internal_pressure", "psf", "internal pressure"),
    "p_is": ("internal_suction", "psf", "internal suction"),
}


@dataclass(frozen=True)
class HistoricWind(Checked):
    """Duchemin's wind, and the external pressures of 1940 with internal pressure and with internal suction."""

    upright: q.WindPressure
    leeward: q.Pressure = -9
    internal_pressure: q.InternalPressure = 12
    internal_suction: q.InternalSuction = -9
    windward: q.Pressure | None = None  # in place of the formula

    def winds(self, slope: float) -> list[Wind]:
        work = Tally()
        work.given("alpha", slope, "deg", "slope")
        return self.work_out(work)

    def work_out(self, work: Working) -> list[Wind]:
        """The same, in a working that has the slope `alpha`."""
        offer(work, self, HISTORIC_SYMBOLS)
        winds = [Wind(work.step("p_Aw", loads.duchemin, "P", "alpha", label="Wind A, windward"), 0)]
        if self.windward is None:
            work.step("p_ew", loads.windward_pressure, "alpha", label="External, windward")
        for letter, inside in (("B", "p_ip"), ("C", "p_is")):
            net = (
                work.step(f"p_{letter}{k}", loads.net_pressure, f"p_e{k}", inside, label=f"Wind {letter}, {side}")
                for k, side in (("w", "windward"), ("l", "leeward"))
            )
            winds.append(Wind(*net))
        return winds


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

    def set_out(self, work: Working) -> Working:
        """Give a working this roof's inputs, and the dimensions of one panel."""
        offer(work, self, ROOF_SYMBOLS)
        work.step("alpha", fink.slope, "L", "h")
        work.step("s", fink.panel_length, "L", "h", label="Spacing of the purlins")
        work.step("A_p", loads.panel_area, "B", "s", label="Area of one panel")
        work.step("pitch", fink.pitch, "L", "h", label="Pitch, in 12")
        work.step("W", fink.eave_to_ridge, "L", "k_e", label="Eave to ridge")
        return work
