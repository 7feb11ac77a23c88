"""What a designer is given: the truss, its loads, the code factors, and the load cases that follow."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from panelpoint.errors import InputError
from panelpoint.quantity import Checked
from panelpoint.roof import combinations
from panelpoint.roof import quantities as r
from panelpoint.roof.given import Symbols, offer, times
from panelpoint.roof.loads import ROOF_LIVE, UPLIFT_SHARE, RoofLoads, Spread, Wind, offer_winds
from panelpoint.wood import connection, geometry, service, strength
from panelpoint.wood import quantities as q
from panelpoint.wood.cases import HELD_RIGHT, TYPED, Terms
from panelpoint.wood.cases import Case as Case
from panelpoint.wood.cases import LineLoads as LineLoads
from panelpoint.wood.geometry import Shape
from panelpoint.working import Tally, Working

PINNED, RIGID = 0.0, 1.0
OPTIONS = ("repetitive", "frame_forces", "chord_sag", "stock_only")
TRUSS_SYMBOLS: Symbols = {
    "L": ("span", "ft", "span"),
    "pitch": ("pitch", "", "rise in 12"),
    "s": ("spacing", "in", "spacing of the trusses"),
    "a": ("overhang", "in", "overhang"),
    "h_b": ("butt_cut", "in", "butt cut"),
    "L_br": ("bearing", "in", "bearing length"),
    "s_t": ("top_bracing", "ft", "spacing of the purlins"),
    "s_b": ("bottom_bracing", "ft", "spacing of the braces"),
    "n": ("plies", "", "plies"),
    "D_t": ("top_dead", "psf", "top chord dead load"),
    "D_b": ("bottom_dead", "psf", "bottom chord dead load"),
    "p_t": ("top_live", "psf", "top chord live or snow load"),
    "p_c": ("bottom_live", "psf", "bottom chord live load"),
    "p_a": ("attic_live", "psf", "attic live load"),
}
FACTOR_SYMBOLS: Symbols = {
    "K_w": ("web_factor", "", "effective length factor of a web"),
    "K_cr": ("creep", "", "creep factor"),
    "n_L": ("live_limit", "", "least span over live load deflection"),
    "n_T": ("total_limit", "", "least span over total deflection"),
    "R_max": ("bending_limit", "", "greatest RB"),
    "C_q": ("quality", "", "quality control factor"),
    "C_R": ("compression_share", "", "share of a compression that the plates take"),
    "P_l": ("least_force", "lb", "least design force"),
    "L_l": ("least_force_span", "ft", "span above which there is a least force"),
    "P_0": ("perpendicular_limit", "lb", "pull across the grain that needs no deeper plate"),
    "y_r": ("perpendicular_reach", "in", "reach past the centerline"),
}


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

    def set_out(self, work: Working) -> Working:
        """Give a working this truss's inputs and its slope."""
        offer(work, self, TRUSS_SYMBOLS)
        offer(work, self.factors, FACTOR_SYMBOLS)
        work.step("phi", geometry.slope, "pitch")
        return work

    def shape(self, bottom_depth: float, work: Working | None = None) -> Shape:
        """A `work` is one that `set_out` began."""
        work = work or self.set_out(Tally())
        work.offer("d_b", bottom_depth, "in", "depth of the bottom chord")
        work.step("S_t", geometry.scarf, "d_b", "h_b", "phi", label="Scarf")
        return Shape.worked(work)

    def loaded(self, work: Working) -> tuple[dict[str, Spread], dict[str, tuple[str, str]]]:
        """Give a working the inputs and the pressures on the roof. The result has their symbols: gravity, and wind."""
        self.set_out(work).derive("W", "L / 2 + a / 12", "ft", "Eave to ridge")
        gravity = self.loads.work_out(work)
        if "x_d" in work:
            work.derive("x_r", "12 * x_d", "in", "Reach, in inches")
        return gravity, offer_winds(work, self.winds)

    def cases(self) -> list[Case]:
        """Every load lies on each side in turn, so checking the left half of the truss checks it all."""
        factors, work = self.factors, Tally()
        gravity, winds = self.loaded(work)
        given = self.lumber_duration, self.plate_duration
        heavy, light = times(factors.snow_heavy, "p_t"), times(factors.snow_light, "p_t")
        cases = [
            _case(work, FULL, Terms(1, "p_t", "p_t", "p_c"), *given),
            _case(work, DEAD, Terms(), factors.dead_duration, factors.dead_duration),
            _case(work, SNOW_LEFT, Terms(1, heavy, light, "p_c"), *given),
            _case(work, SNOW_RIGHT, Terms(1, light, heavy, "p_c"), *given),
        ]
        if self.bottom_live:
            cases.append(_case(work, CEILING, Terms(ceiling="p_c"), *[factors.ceiling_duration] * 2))
        return [*cases, *self._combined(work, gravity, winds)]

    def _combined(
        self, work: Working, coded: Mapping[str, Spread], winds: Mapping[str, tuple[str, str]]
    ) -> Iterator[Case]:
        """The code's combinations, but for those of the typed loads alone. Each has its briefest load's duration."""
        factors = self.factors
        gravity = {**coded, **({TYPED: Spread("p_t", "p_t")} if self.top_live else {})}
        durations = {**dict.fromkeys(coded, factors.snow_duration), ROOF_LIVE: factors.roof_duration}
        durations |= {combinations.CEILING: factors.ceiling_duration, combinations.ATTIC: factors.attic_duration}
        durations |= dict.fromkeys(winds, factors.wind_duration)
        ceilings = bool(self.bottom_live), bool(self.attic_live)
        for own in combinations.combinations([*gravity], [*winds], factors.dead_share, self.loads.companion, *ceilings):
            if own.factors.keys() <= {combinations.DEAD, combinations.CEILING, TYPED}:
                continue
            duration = max(durations.get(load, 0) for load in own.factors)
            case = _case(work, own.name, Terms.of(own, gravity, winds), duration, duration)
            if own.factors.keys() & winds and not case.loads.windy:
                continue  # a wind of no pressure must not lend its duration to the other loads
            yield case
            if case.loads.wind_left != case.loads.wind_right:
                yield case._replace(name=own.name + HELD_RIGHT, loads=replace(case.loads, held_right=True))


def _case(work: Working, name: str, terms: Terms, lumber_duration: float, plate_duration: float) -> Case:
    pressures, lines = terms.work_out(work.then())
    return Case(name, lines, lumber_duration, plate_duration, pressures, terms)
