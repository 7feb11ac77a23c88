"""Deflection and weight."""

from typing import Annotated

from panelpoint.measures import Inch, Pound, Ratio
from panelpoint.provision import provision
from panelpoint.quantity import Quantity
from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import GEOMETRY, tpi

WATER = 62.4  # pcf
STEEL = 490.0  # pcf

VirtualForce = Annotated[float, Quantity("force under a unit load, tension positive", "", -1000, 1000)]
Deflection = Annotated[float, Quantity("downward deflection", "in", 0, 1e5)]
Density = Annotated[float, Quantity("unit weight of the wood", "pcf", 10, 80)]
PlateArea = Annotated[float, Quantity("area of the plates on one face of one ply", "in2", 1, 20_000)]


@provision("Virtual work")
def virtual_work(P: q.SignedForce, u: VirtualForce, L: q.Length, E: q.Modulus, A: q.Area) -> Inch:
    """One member's part of the deflection."""
    Delta: Inch = P * u * L / (E * A)
    return Delta


@provision(tpi("7.6.1"))
def total_deflection(Delta_LL: Deflection, Delta_DL: Deflection, K_cr: q.Creep = 1.5) -> Inch:
    """Long-term deflection: that under live load, and that under dead load with creep."""
    Delta_TL: Inch = K_cr * Delta_DL + Delta_LL
    return Delta_TL


@provision(GEOMETRY)
def span_ratio(span: q.Span, Delta: Deflection) -> Ratio:
    """Span over deflection."""
    ratio: Ratio = 12 * span / Delta
    return ratio


@provision(GEOMETRY)
def deflection_index(Delta: Deflection, span: q.Span, limit: q.SpanRatio) -> Ratio:
    """A deflection over that which a limit on the span ratio allows."""
    Delta_max: Inch = 12 * span / limit
    index: Ratio = Delta / Delta_max
    return index


@provision(GEOMETRY)
def sag_index(Delta: Deflection, L: q.Panel, limit: q.SpanRatio) -> Ratio:
    """A panel's sag over that which a limit on the ratio of its length allows."""
    Delta_max: Inch = L / limit
    index: Ratio = Delta / Delta_max
    return index


@provision("NDS Supplement, density of wood")
def density(G: q.SpecificGravity, m: q.Moisture = 19.0) -> q.Pcf:
    """Unit weight of wood at a moisture content."""
    gamma: q.Pcf = WATER * G / (1 + 0.009 * G * m) * (1 + m / 100)
    return gamma


@provision(GEOMETRY)
def lumber_weight(gamma: Density, A: q.Area, L: q.Length) -> Pound:
    """Weight of a length of lumber."""
    W: Pound = gamma * A * L / 1728
    return W


@provision(GEOMETRY)
def plate_weight(A: PlateArea, t: q.SteelThickness, n: q.Plies = 1) -> Pound:
    """Weight of the plates on both faces of every ply."""
    W: Pound = STEEL * 2 * n * A * t / 1728
    return W
