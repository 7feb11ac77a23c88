"""The inputs that every steel rating has. Each range admits any real part and refuses the usual slips of unit."""

from typing import Annotated

from panelpoint.quantity import Quantity

FORCE_LIMIT = 100_000

YieldStrength = Annotated[float, Quantity("yield strength", "ksi", 15, 130)]
TensileStrength = Annotated[float, Quantity("tensile strength", "ksi", 25, 200)]
Modulus = Annotated[float, Quantity("modulus of elasticity", "ksi", 20_000, 35_000)]
Year = Annotated[float, Quantity("year built", "", 1800, 2200, whole=True)]

Thickness = Annotated[float, Quantity("thickness", "in", 0.01, 6)]
HoleWidth = Annotated[float, Quantity("hole width", "in", 0, 2.5)]
Width = Annotated[float, Quantity("width", "in", 0.1, 600)]

GrossArea = Annotated[float, Quantity("gross area", "in2", 0.001, 2000)]
NetArea = Annotated[float, Quantity("net area", "in2", 0.001, 2000)]
SectionModulus = Annotated[float, Quantity("section modulus", "in3", 0.01, 100_000)]

Holes = Annotated[float, Quantity("holes on the plane; half where it ends in one", "", 0, 500)]

ResistanceFactor = Annotated[float, Quantity("resistance factor", "", 0.1, 1)]
Reduction = Annotated[float, Quantity("reduction factor", "", 0.1, 1)]
Beta = Annotated[float, Quantity("share of gross area added to the net", "", 0, 0.5)]
LengthFactor = Annotated[float, Quantity("effective length factor", "", 0.3, 3)]
ConditionFactor = Annotated[float, Quantity("condition factor", "", 0.5, 1)]
SystemFactor = Annotated[float, Quantity("system factor", "", 0.5, 1)]
ShearLag = Annotated[float, Quantity("shear lag factor", "", 0.1, 1)]
ShearReduction = Annotated[float, Quantity("reduction in shear yield", "", 0.1, 1)]
HoleFactor = Annotated[float, Quantity("reduction for punched holes", "", 0.1, 1)]
LeastProduct = Annotated[float, Quantity("least product of the condition and system factors", "", 0.1, 1)]
LoadFactor = Annotated[float, Quantity("load factor", "", 0.5, 5)]

Force = Annotated[float, Quantity("force, tension positive", "kip", -FORCE_LIMIT, FORCE_LIMIT)]
LiveForce = Annotated[float, Quantity("size of the live load force, with impact", "kip", 0, FORCE_LIMIT)]
Resistance = Annotated[float, Quantity("resistance", "kip", 0, 1e8)]
RatingFactor = Annotated[float, Quantity("rating factor")]
VehicleWeight = Annotated[float, Quantity("vehicle weight", "ton", 1, 1000)]
AnySlenderness = Annotated[float, Quantity("effective slenderness, KL/r", "", 0)]
SquashLoad = Annotated[float, Quantity("yield strength times gross area", "kip", 0, 1e8)]
LoadRatio = Annotated[float, Quantity("squash load over elastic buckling load", "", 0)]
Lost = Annotated[float, Quantity("part of the thickness that is lost", "", 0, 0.9)]
Coefficient = Annotated[float, Quantity("coefficient", "", 0.01, 10)]
Inertia = Annotated[float, Quantity("moment of inertia", "in4", 0.0001, 1e7)]
TorsionConstant = Annotated[float, Quantity("St. Venant torsion constant", "in4", 0.000001, 1e7)]
MomentResistance = Annotated[float, Quantity("flexural resistance", "kip-in", 0.1, 1e7)]
AnyModulus = Annotated[float, Quantity("section modulus", "in3", 0.01)]
