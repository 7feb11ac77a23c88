"""What a designer is given: the truss, its loads, the code factors, and the load cases that follow."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from panelpoint.errors import InputError
from panelpoint.quantity import Checked
from panelpoint.roof import combinations
from panelpoint.roof import quantities as r
from panelpoint.roof.loads import ROOF_LIVE, UPLIFT_SHARE, Gravity, RoofLoads, Wind, wind_pressures
from panelpoint.wood import connection, geometry, loads, service, strength
from panelpoint.wood import quantities as q
from panelpoint.wood.cases import HELD_RIGHT, TYPED, Pressures
from panelpoint.wood.cases import Case as Case
from panelpoint.wood.cases import LineLoads as LineLoads
from panelpoint.wood.geometry import Shape

PINNED, RIGID = 0.0, 1.0
OPTIONS = ("repetitive", "frame_forces", "chord_sag", "stock_only")


@dataclass(frozen=True, kw_only=True)
class Factors(Checked):
    """Code factors and limits. The defaults are the worked example's, where it has one."""

    csi_limit: q.IndexLimit = 1.0
    jsi_limit: q.IndexLimit = 1.0
    live_limit: q.SpanRatio = 360.0
    total_limit: q.SpanRatio = 240.0
    dead_duration: q.Duration = 0.9
    ceiling_duration: q.Duration = 1.0
    snow_heavy: q.LoadShare = 1.0
    snow_light: q.LoadShare = 0.0
    repetitive_sheathed: q.Repetitive = 1.15
    repetitive_other: q.Repetitive = 1.10
    web_factor: q.LengthFactor = strength.web_unbraced_length.defaults["K_w"]
    compression_limit: q.SlendernessLimit = 50.0
    tension_limit: q.SlendernessLimit = 80.0
    bending_limit: q.SlendernessLimit = 50.0
    creep: q.Creep = service.total_deflection.defaults["K_cr"]
    moisture: q.Moisture = service.density.defaults["m"]
    quality: q.QualityFactor = connection.grip_index.defaults["C_q"]
    compression_share: q.CompressionShare = connection.reduced_force.defaults["C_R"]
    least_force: q.LeastForce = connection.least_force.defaults["P"]
    least_force_span: connection.ShortSpan = connection.least_force.defaults["L_min"]
    perpendicular_limit: connection.Threshold = connection.perpendicular_index.defaults["P_0"]
    perpendicular_reach: q.Reach = 0.0
    roof_duration: q.Duration = 1.25
    snow_duration: q.Duration = 1.15
    attic_duration: q.Duration = 1.25
    wind_duration: q.Duration = 1.6
    dead_share: r.DeadShare = UPLIFT_SHARE
    top_panel_live: q.SpanRatio = 180.0
    top_panel_total: q.SpanRatio = 120.0
    bottom_panel_live: q.SpanRatio = 360.0
    bottom_panel_total: q.SpanRatio = 240.0
    longest_stock: q.StockLength = 20.0
    longest_stud: q.StockLength = 10.0


FULL, DEAD, SNOW_LEFT, SNOW_RIGHT, CEILING = CASES = (
    "Dead + live",
    "Dead alone",
    "Snow on left",
    "Snow on right",
    "Dead + ceiling",
)


@dataclass(frozen=True, kw_only=True)
class Fink(Checked):
    """A Fink truss with a level bottom chord. Span and bracing are in feet, other lengths in inches.

    The defaults are the worked example's. It has no `loads`, `winds` or `attic_live`; it takes its axial forces from
    the pin-jointed truss alone; it leaves out the sag between joints; and it selects lumber of any length.
    """

    span: q.Span
    pitch: q.Pitch
    spacing: q.Spacing
    overhang: q.Overhang
    butt_cut: q.ButtCut
    bearing: q.Bearing
    top_bracing: q.TopBracing
    bottom_bracing: q.BottomBracing
    top_live: q.LiveLoad
    top_dead: q.DeadLoad
    bottom_live: q.LiveLoad
    bottom_dead: q.AnyDeadLoad
    lumber_duration: q.Duration
    plate_duration: q.Duration
    plies: q.Plies = 1
    fixity: q.Fixity = RIGID
    repetitive: bool = False
    factors: Factors = field(default_factory=Factors)
    loads: RoofLoads = field(default_factory=RoofLoads)
    winds: Sequence[Wind] = ()
    attic_live: q.LiveLoad | None = None
    frame_forces: bool = False
    chord_sag: bool = False
    stock_only: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        geometry.refuse_long_overhang(self.span, self.overhang)
        object.__setattr__(self, "winds", tuple(self.winds))
        for name in OPTIONS:
            if getattr(self, name) not in (True, False):
                raise InputError(f"{name} is {getattr(self, name)!r}: it must be True or False")

    @property
    def sheathed(self) -> bool:
        return self.top_bracing == 0

    @property
    def shares_load(self) -> bool:
        """Whether the repetitive member factors apply."""
        return bool(self.repetitive) and self.spacing <= strength.CLOSE_SPACING

    def shape(self, bottom_depth: float) -> Shape:
        phi = geometry.slope(self.pitch)
        return Shape.of(self.span, phi, geometry.scarf(bottom_depth, self.butt_cut, phi))

    @property
    def gravity(self) -> dict[str, Gravity]:
        """Roof live load and snow, by name."""
        return self.loads.gravity(self.pitch, self.span / 2 + self.overhang / 12)

    def cases(self) -> list[Case]:
        """Every load lies on each side in turn, so checking the left half of the truss checks it all."""
        factors, top, bottom = self.factors, self.top_live, self.bottom_live
        given, heavy, light = (self.lumber_duration, self.plate_duration), factors.snow_heavy, factors.snow_light
        cases = [
            self._case(FULL, Pressures(1, top, top, bottom), *given),
            self._case(DEAD, Pressures(), factors.dead_duration, factors.dead_duration),
            self._case(SNOW_LEFT, Pressures(1, heavy * top, light * top, bottom), *given),
            self._case(SNOW_RIGHT, Pressures(1, light * top, heavy * top, bottom), *given),
        ]
        if bottom:
            cases.append(self._case(CEILING, Pressures(ceiling=bottom), *[factors.ceiling_duration] * 2))
        return [*cases, *self._combined()]

    def _combined(self) -> Iterator[Case]:
        """The code's combinations, but for those of the typed loads alone. Each has its briefest load's duration."""
        factors, coded, winds = self.factors, self.gravity, wind_pressures(self.winds)
        gravity = coded | ({TYPED: Gravity(self.top_live, self.top_live)} if self.top_live else {})
        ceilings = {combinations.CEILING: self.bottom_live, combinations.ATTIC: self.attic_live or 0}
        durations = {**dict.fromkeys(coded, factors.snow_duration), ROOF_LIVE: factors.roof_duration}
        durations |= {combinations.CEILING: factors.ceiling_duration, combinations.ATTIC: factors.attic_duration}
        durations |= dict.fromkeys(winds, factors.wind_duration)
        reach = 12 * max((own.reach for own in coded.values()), default=0)
        listed = combinations.combinations(
            list(gravity), list(winds), factors.dead_share, self.loads.companion, *map(bool, ceilings.values())
        )
        for own in listed:
            pressures = Pressures.of(own, ceilings, gravity, winds)
            if own.factors.keys() <= {combinations.DEAD, combinations.CEILING, TYPED}:
                continue
            if own.factors.keys() & winds and not (pressures.wind_left or pressures.wind_right):
                continue  # a wind of no pressure must not lend its duration to the other loads
            duration = max(durations.get(load, 0) for load in own.factors)
            case = self._case(own.name, pressures, duration, duration, reach)
            yield case
            if pressures.wind_left != pressures.wind_right:
                yield case._replace(name=own.name + HELD_RIGHT, loads=replace(case.loads, held_right=True))

    def _case(self, name: str, p: Pressures, lumber_duration: float, plate_duration: float, reach: float = 0) -> Case:
        phi = geometry.slope(self.pitch)
        left, right = (
            loads.line_load(p.dead * self.top_dead, live, 1, self.spacing, phi) for live in (p.left, p.right)
        )
        bottom = loads.line_load(p.dead * self.bottom_dead, p.ceiling, 1, self.spacing)
        drift_left, drift_right, wind_left, wind_right = (loads.strip_load(own, self.spacing) for own in p[-4:])
        lines = LineLoads(left, right, bottom, drift_left, drift_right, reach, wind_left, wind_right)
        return Case(name, lines, lumber_duration, plate_duration, p)
