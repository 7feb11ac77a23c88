"""Slip of slip-critical bolts. The values are second-hand, and have not been checked against a printed MBE."""

from dataclasses import dataclass

from panelpoint.errors import InputError
from panelpoint.gusset import quantities as q
from panelpoint.measures import Kip
from panelpoint.provision import provision
from panelpoint.quantity import Checked

DIAMETERS = (0.625, 0.75, 0.875, 1.0, 1.125, 1.25)
LEAST_TENSION = {"A325 bolt": (19, 28, 39, 51, 56, 71), "A490 bolt": (24, 35, 49, 64, 80, 102)}  # kip
CLASS_A = 0.33


@dataclass(frozen=True)
class Slip(Checked):
    """Slip is a service limit: dead load is unfactored, and there is no condition or system factor."""

    K_s: q.SlipCoefficient = CLASS_A
    K_h: q.Reduction = 1
    P_t: q.BoltTension | None = None  # in place of the listed one
    design_factor: q.LoadFactor = 1  # on the design vehicle, which is rated at operating level only
    other_factor: q.LoadFactor = 1.3

    def tension(self, bolt: str, diameter: float) -> float:
        if self.P_t is None and diameter not in DIAMETERS:
            raise InputError(f"no least tension is listed for a {diameter:g} in bolt: give Pt")
        return self.P_t or LEAST_TENSION[bolt][DIAMETERS.index(diameter)]


@provision("AASHTO MBE 6A.6.12.6.3")
def resistance(
    P_t: q.BoltTension,
    n: q.FastenerCount,
    N_s: q.ShearPlanes = 1,
    K_s: q.SlipCoefficient = CLASS_A,
    K_h: q.Reduction = 1,
) -> Kip:
    """Slip resistance of a group of bolts."""
    R: Kip = n * K_h * K_s * N_s * P_t
    return R
