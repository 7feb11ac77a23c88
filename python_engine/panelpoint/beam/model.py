"""The description of a rolled beam, and of the slab that may act with it."""

from dataclasses import dataclass, replace

from panelpoint.basis import quantities as b
from panelpoint.basis.checks import CONDITIONS
from panelpoint.beam import flexure
from panelpoint.beam import quantities as q
from panelpoint.errors import InputError
from panelpoint.quantity import Checked

LOSSES = {
    "top_loss": "top flange",
    "bottom_loss": "bottom flange",
    "web_loss": "web",
    "cover_loss": "cover plate",
    "end_loss": "web at the ends",
}


@dataclass(frozen=True)
class Beam(Checked):
    """A current shape by name, or its dimensions. Each loss is a part of that thickness, along the whole beam.

    A cover plate is centered on the span, on the bottom flange or on both. `cover_length` is between the points
    where it is fully developed.
    """

    F_y: b.YieldStrength
    shape: str | None = None
    depth: q.Depth | None = None
    flange_width: q.FlangeWidth | None = None
    web_thickness: b.Thickness | None = None
    flange_thickness: b.Thickness | None = None
    cover_width: q.FlangeWidth | None = None
    cover_thickness: b.Thickness | None = None
    cover_length: q.Along | None = None
    both_flanges: bool = False
    top_loss: b.Lost = 0
    bottom_loss: b.Lost = 0
    web_loss: b.Lost = 0
    cover_loss: b.Lost = 0
    end_loss: b.Lost = 0  # of the web at the supports, for shear alone
    C_b: q.GradientFactor = 1
    condition: str = CONDITIONS[0]

    def __post_init__(self) -> None:
        super().__post_init__()
        size = (self.depth, self.flange_width, self.web_thickness, self.flange_thickness)
        if any(size) if self.shape else not all(size):
            raise InputError("give a shape's name, or else its depth, flange width and both thicknesses")
        cover = (self.cover_width, self.cover_thickness, self.cover_length)
        if any((*cover, self.both_flanges, self.cover_loss)) and not all(cover):
            raise InputError("a cover plate needs its width, thickness and length, all three")

    @property
    def as_built(self) -> "Beam":
        return replace(self, **dict.fromkeys(LOSSES, 0.0))  # type: ignore[arg-type]


@dataclass(frozen=True)
class Slab(Checked):
    width: q.SlabWidth
    thickness: q.SlabThickness
    f_c: q.ConcreteStrength
    n: q.ModularRatio
    haunch: q.Haunch = 0


@dataclass(frozen=True)
class BeamFactors(Checked):
    """The code values of a beam's strength."""

    k_c: b.Reduction = flexure.flange_buckling.defaults["k_c"]
    k_p: b.Coefficient = flexure.lateral_buckling.defaults["k_p"]
    service_steel: b.Reduction = flexure.service_limit.defaults["k"]
    service_composite: b.Reduction = 0.95
    long_term: b.Coefficient = 3  # times the modular ratio
    least_product: b.Reduction = 0.85
