"""The rating vehicles and their load factors. Not checked against a printed specification."""

from enum import Enum, StrEnum
from typing import Annotated, NamedTuple

from panelpoint.measures import Ratio
from panelpoint.provision import provision
from panelpoint.quantity import Quantity

ImpactLength = Annotated[float, Quantity("loaded length", "ft", 0)]
TruckTraffic = Annotated[float, Quantity("average daily truck traffic, one direction", "", 0, 100_000)]
PermitFactor = Annotated[float, Quantity("rating factor of the permit vehicle")]
CrawlFactor = Annotated[float, Quantity("its rating factor with no impact; the same again if that is not known")]

KIP_PER_TON = 2
MOST_IMPACT = 0.3  # in load factor rating
EMERGENCY_FACTOR = 1.30  # LRFR, EV2 and EV3
HEAVY_TRAFFIC = 5000  # also taken where the traffic is unknown


class Category(Enum):
    DESIGN = "design"
    LEGAL = "legal"
    EMERGENCY = "emergency"
    PERMIT = "permit"


class Status(StrEnum):
    """What a rating means for a vehicle. A permit is never posted."""

    NO_POSTING = "no posting"
    POST = "post"
    NOT_ALLOWED = "not allowed"
    ALLOWED = "allowed"
    RESTRICTED = "restricted"  # to a crawl, at which it causes no impact
    REFUSED = "refused"


PERMIT_STATUSES = (Status.ALLOWED, Status.RESTRICTED, Status.REFUSED)


class Vehicle(NamedTuple):
    """Axles in kip, front first. Each spacing is its least and greatest length, in feet."""

    name: str
    category: Category
    axles: tuple[float, ...]
    spacings: tuple[tuple[float, float], ...]

    @property
    def tons(self) -> float:
        return sum(self.axles) / KIP_PER_TON


def _vehicle(
    name: str, category: Category, axles: tuple[float, ...], *spacings: float | tuple[float, float]
) -> Vehicle:
    return Vehicle(name, category, axles, tuple(s if isinstance(s, tuple) else (s, s) for s in spacings))


VEHICLES = {
    vehicle.name: vehicle
    for vehicle in (
        _vehicle("H20", Category.DESIGN, (8, 32), 14),
        _vehicle("HS20", Category.DESIGN, (8, 32, 32), 14, (14, 30)),
        _vehicle("Tandem", Category.DESIGN, (25, 25), 4),
        _vehicle("Type 3", Category.LEGAL, (16, 17, 17), 15, 4),
        _vehicle("Type 3S2", Category.LEGAL, (10, 15.5, 15.5, 15.5, 15.5), 11, 4, 22, 4),
        _vehicle("Type 3-3", Category.LEGAL, (12, 12, 12, 16, 14, 14), 15, 4, 15, 16, 4),
        _vehicle("SU4", Category.LEGAL, (12, 8, 17, 17), 10, 4, 4),
        _vehicle("SU5", Category.LEGAL, (12, 8, 8, 17, 17), 10, 4, 4, 4),
        _vehicle("SU6", Category.LEGAL, (11.5, 8, 8, 17, 17, 8), 10, 4, 4, 4, 4),
        _vehicle("SU7", Category.LEGAL, (11.5, 8, 8, 17, 17, 8, 8), 10, 4, 4, 4, 4, 4),
        _vehicle("NRL", Category.LEGAL, (6, 8, 8, 17, 17, 8, 8, 8), (6, 14), 4, 4, 4, 4, 4, 4),
        _vehicle("EV2", Category.EMERGENCY, (24, 33.5), 15),
        _vehicle("EV3", Category.EMERGENCY, (24, 31, 31), 15, 4),
    )
}


@provision("AASHTO MBE, LRFR legal load factors")
def legal_load_factor(ADTT: TruckTraffic = HEAVY_TRAFFIC) -> Ratio:
    """Live load factor for legal and SU trucks."""
    gamma_L: Ratio = 1.3 + 0.15 * (min(max(ADTT, 1000), HEAVY_TRAFFIC) - 1000) / (HEAVY_TRAFFIC - 1000)
    return gamma_L


@provision("AASHTO Standard Specifications 3.8.2.1")
def span_impact(L: ImpactLength) -> Ratio:
    """Impact in load factor rating, before it is held to MOST_IMPACT."""
    I_L: Ratio = 50 / (L + 125)
    return I_L


def listed_factor(
    category: Category, load_factor_design: bool, operating: float, ADTT: float, emergency: float = EMERGENCY_FACTOR
) -> float | None:
    """The live load factor of a vehicle other than the design one. A permit has none but the one that is typed."""
    if category is Category.PERMIT:
        return None
    if load_factor_design or category is Category.DESIGN:
        return operating
    return emergency if category is Category.EMERGENCY else legal_load_factor(ADTT)


@provision("PanelPoint's rule")
def permit_outcome(RF: PermitFactor, RF_crawl: CrawlFactor) -> Ratio:
    """A permit is allowed (1), restricted to a crawl (2) or refused (3)."""
    n: Ratio = 1 if RF >= 1 else (2 if RF_crawl >= 1 else 3)
    return n


def posting_status(category: Category, factor: float, posting_load: float, crawl_factor: float | None = None) -> Status:
    """`crawl_factor` is a permit's rating factor with no impact, where that is known."""
    if category is Category.PERMIT:
        return PERMIT_STATUSES[int(permit_outcome(factor, factor if crawl_factor is None else crawl_factor)) - 1]
    return Status.NO_POSTING if factor >= 1 else Status.POST if posting_load > 0 else Status.NOT_ALLOWED
