"""The inputs of a beam's rating. Each range admits any real floor and refuses the usual slips of unit."""

from typing import Annotated

from panelpoint.quantity import Quantity

Depth = Annotated[float, Quantity("depth", "in", 2, 120)]
FlangeDistance = Annotated[float, Quantity("distance between the flanges' centroids", "in", 2, 120)]
WebDepth = Annotated[float, Quantity("depth of the web between the flanges", "in", 1, 240)]
FlangeWidth = Annotated[float, Quantity("width of the flange or plate", "in", 1, 48)]
CoverArea = Annotated[float, Quantity("area of the bottom cover plate", "in2", 0, 200)]
CoverThickness = Annotated[float, Quantity("thickness of the bottom cover plate", "in", 0, 6)]
Radius = Annotated[float, Quantity("radius of gyration", "in", 0.05, 20)]
UnbracedLength = Annotated[
    float, Quantity("unbraced length of the top flange; 0 if it is held all along", "in", 0, 2400)
]
GradientFactor = Annotated[float, Quantity("moment gradient factor, Cb", "", 1, 3)]
EndRatio = Annotated[float, Quantity("smaller moment at a brace over the strength", "", -1, 1)]
Compactness = Annotated[float, Quantity("greatest ratio to a limit of compactness", "", 0, 100)]
Moment = Annotated[float, Quantity("size of the moment", "kip-in", 0, 1e8)]

SlabWidth = Annotated[float, Quantity("effective width of the slab", "in", 6, 400)]
SlabThickness = Annotated[float, Quantity("structural thickness of the deck", "in", 1, 24)]
Haunch = Annotated[float, Quantity("gap from the top of the steel to the slab", "in", 0, 12)]
ConcreteStrength = Annotated[float, Quantity("concrete strength, f'c", "ksi", 1.5, 15)]
ModularRatio = Annotated[float, Quantity("modular ratio, n", "", 5, 15)]
PlasticDepth = Annotated[
    float, Quantity("depth from the top of the slab to the plastic neutral axis", "in", 0.001, 200)
]
TotalDepth = Annotated[float, Quantity("depth of the beam and slab together", "in", 3, 200)]
SlabOffset = Annotated[
    float, Quantity("distance from the beam's centroid to the slab's; 0 if noncomposite", "in", 0, 100)
]

Span = Annotated[float, Quantity("span", "ft", 2, 240)]
Along = Annotated[float, Quantity("length along the beam", "ft", 0, 240)]
Spacing = Annotated[float, Quantity("spacing of the stringers", "ft", 0.5, 20)]
CurbDistance = Annotated[float, Quantity("distance from the exterior stringer out to the curb", "ft", -20, 20)]
Stiffness = Annotated[float, Quantity("longitudinal stiffness, Kg", "in4", 1, 1e9)]
Lanes = Annotated[float, Quantity("lanes on the beam", "", 0, 10)]
LaneCount = Annotated[float, Quantity("number of loaded lanes", "", 1, 8, whole=True)]
BeamCount = Annotated[float, Quantity("number of stringers", "", 2, 60, whole=True)]
Divisor = Annotated[float, Quantity("divisor of the spacing", "ft", 2, 20)]
Presence = Annotated[float, Quantity("multiple presence factor", "", 0.5, 1.5)]
Offsets = Annotated[float, Quantity("sum of the trucks' distances from the middle stringer line", "ft", -200, 400)]
LineLoad = Annotated[float, Quantity("load along the beam", "klf", 0, 50)]
Arms = Annotated[float, Quantity("sum of the ordinates of the moment's influence line", "in", -1e4, 1e5)]
Reaction = Annotated[float, Quantity("reaction", "kip", 0, 10_000)]
Impact = Annotated[float, Quantity("impact, as a fraction", "", 0, 1)]
DeckWidth = Annotated[float, Quantity("width of the deck, out to out", "ft", 8, 160)]
DeckPressure = Annotated[float, Quantity("weight of the deck", "psf", 3, 400)]
SurfacePressure = Annotated[float, Quantity("weight of the wearing surface", "psf", 0, 300)]
Pressure = Annotated[float, Quantity("weight of the deck or the wearing surface", "psf", 0, 400)]
Strip = Annotated[float, Quantity("tributary width", "ft", 0, 100)]
Railing = Annotated[float, Quantity("weight of the curb and railing along one edge", "klf", 0, 3)]
