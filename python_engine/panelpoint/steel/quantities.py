"""The inputs of a steel roof truss. Each range admits any real roof and refuses the usual slips of unit."""

from typing import Annotated

from panelpoint.quantity import Quantity
from panelpoint.roof.quantities import DeadShare as DeadShare
from panelpoint.roof.quantities import Pressure as Pressure

Span = Annotated[float, Quantity("span between the supports", "ft", 10, 300)]
Rise = Annotated[float, Quantity("height of the ridge above the bottom chord", "ft", 1, 150)]
Bay = Annotated[float, Quantity("spacing of the trusses", "ft", 2, 60)]
Slope = Annotated[float, Quantity("slope of the roof", "deg", 0, 90)]
PanelLength = Annotated[float, Quantity("spacing of the purlins along the slope", "ft", 0.1, 100)]
MemberLength = Annotated[float, Quantity("length between joints", "ft", 0, 200)]
PanelArea = Annotated[float, Quantity("area of roof on one purlin of one truss", "ft2", 0.1, 10_000)]

Weight = Annotated[float, Quantity("weight on each square foot", "psf", 0, 200)]
PurlinWeight = Annotated[float, Quantity("weight of one purlin", "plf", 0, 300)]
Purlins = Annotated[float, Quantity("number of purlins at the joint", "", 0, 4, whole=True)]
PanelShare = Annotated[float, Quantity("share of a full panel of roof that the joint carries", "", 0.5, 1.5)]
JointWeight = Annotated[float, Quantity("weight on one joint", "lb", 0, 1e7)]
WindPressure = Annotated[float, Quantity("pressure on an upright face", "psf", 0, 200)]
InternalPressure = Annotated[float, Quantity("pressure inside the building, zero or positive", "psf", 0, 100)]
InternalSuction = Annotated[float, Quantity("suction inside the building, zero or negative", "psf", -100, 0)]
PanelWind = Annotated[float, Quantity("wind on one panel; inward is positive", "kip", -5000, 5000)]
Details = Annotated[float, Quantity("weight of gussets and rivets, as a share of the angles'", "", 0, 0.5)]
Bracing = Annotated[float, Quantity("spacing of the lateral braces", "ft", 0, 200)]
SpanRatio = Annotated[float, Quantity("least span over deflection", "", 60, 2000)]
Deflection = Annotated[float, Quantity("downward deflection", "in", 0, 1e5)]

Force = Annotated[float, Quantity("force, tension or upward reaction positive", "kip", -1e6, 1e6)]
Demand = Annotated[float, Quantity("size of the force", "kip", 0, 1e6)]
Allowable = Annotated[float, Quantity("allowable stress", "ksi", 1, 100)]
ColumnStress = Annotated[float, Quantity("allowable stress by the column formula", "ksi", 1e-6, 100)]
Stress = Annotated[float, Quantity("size of the stress", "ksi", 0, 1e7)]
SlendernessLimit = Annotated[float, Quantity("greatest length over radius of gyration", "", 30, 400)]
Slenderness = Annotated[float, Quantity("length over radius of gyration", "", 0, 100_000)]

Leg = Annotated[float, Quantity("longer leg of the angle", "in", 1, 12)]
AngleWeight = Annotated[float, Quantity("weight of one angle", "plf", 0.3, 120)]
AngleArea = Annotated[float, Quantity("gross area of one angle", "in2", 0.1, 35)]
Radius = Annotated[float, Quantity("least radius of gyration of the pair", "in", 0.2, 8)]

RivetValue = Annotated[float, Quantity("allowable load on one rivet", "kip", 0.001, 5000)]
Count = Annotated[float, Quantity("number", "", 1, 100, whole=True)]
ConcreteStrength = Annotated[float, Quantity("compressive strength of the concrete", "psi", 500, 15_000)]
BearingShare = Annotated[float, Quantity("allowable bearing pressure over the concrete's strength", "", 0.05, 0.7)]
Bond = Annotated[float, Quantity("allowable bond stress", "psi", 20, 1000)]
PlateSize = Annotated[float, Quantity("size in plan", "in", 1, 10_000)]
ShoeLength = Annotated[float, Quantity("length along the truss", "in", 3, 60)]
Distance = Annotated[float, Quantity("distance", "in", 0, 10_000)]
Clearance = Annotated[float, Quantity("distance", "in", 0.5, 12)]
Embedment = Annotated[float, Quantity("length in the concrete", "in", 0, 120)]
PlateArea = Annotated[float, Quantity("area in plan", "in2", 0, 1e7)]
PlatePressure = Annotated[float, Quantity("pressure under the plate", "ksi", 0, 15)]
