"""The inputs of a gusset rating. Each range admits any real joint and refuses the usual slips of unit."""

from typing import Annotated

from panelpoint.basis.quantities import FORCE_LIMIT
from panelpoint.basis.quantities import Beta as Beta
from panelpoint.basis.quantities import ConditionFactor as ConditionFactor
from panelpoint.basis.quantities import Force as Force
from panelpoint.basis.quantities import GrossArea as GrossArea
from panelpoint.basis.quantities import HoleFactor as HoleFactor
from panelpoint.basis.quantities import Holes as Holes
from panelpoint.basis.quantities import HoleWidth as HoleWidth
from panelpoint.basis.quantities import LeastProduct as LeastProduct
from panelpoint.basis.quantities import LengthFactor as LengthFactor
from panelpoint.basis.quantities import LiveForce as LiveForce
from panelpoint.basis.quantities import LoadFactor as LoadFactor
from panelpoint.basis.quantities import Modulus as Modulus
from panelpoint.basis.quantities import NetArea as NetArea
from panelpoint.basis.quantities import RatingFactor as RatingFactor
from panelpoint.basis.quantities import Reduction as Reduction
from panelpoint.basis.quantities import Resistance as Resistance
from panelpoint.basis.quantities import ResistanceFactor as ResistanceFactor
from panelpoint.basis.quantities import SectionModulus as SectionModulus
from panelpoint.basis.quantities import ShearLag as ShearLag
from panelpoint.basis.quantities import ShearReduction as ShearReduction
from panelpoint.basis.quantities import SystemFactor as SystemFactor
from panelpoint.basis.quantities import TensileStrength as TensileStrength
from panelpoint.basis.quantities import Thickness as Thickness
from panelpoint.basis.quantities import VehicleWeight as VehicleWeight
from panelpoint.basis.quantities import Width as Width
from panelpoint.basis.quantities import Year as Year
from panelpoint.basis.quantities import YieldStrength as YieldStrength
from panelpoint.quantity import Quantity

FastenerStrength = Annotated[float, Quantity("factored shear strength, phi-F", "ksi", 5, 100)]

Diameter = Annotated[float, Quantity("fastener diameter", "in", 0.25, 2)]
HoleAllowance = Annotated[float, Quantity("hole width less fastener diameter", "in", 0, 0.5)]
Spacing = Annotated[float, Quantity("fastener pitch along the force", "in", 0.25, 36)]
EndDistance = Annotated[float, Quantity("end fastener's center to the plate edge", "in", 0.125, 120)]
ClearDistance = Annotated[float, Quantity("clear distance to the next hole or edge", "in", 0.001, 120)]
Length = Annotated[float, Quantity("length", "in", 0, 600)]
Gage = Annotated[float, Quantity("distance between the outer fastener lines", "in", 0, 600)]
ConnectionLength = Annotated[float, Quantity("length between the extreme fasteners", "in", 0, 600)]
UnbracedLength = Annotated[float, Quantity("unbraced length", "in", 0, 240)]
Eccentricity = Annotated[float, Quantity("distance from the force to the centroid", "in", 0, 200)]
Angle = Annotated[float, Quantity("angle, counterclockwise from the right", "deg", -360, 360)]
AcuteAngle = Annotated[float, Quantity("angle between the member and the plane", "deg", 0, 89)]

GrossShearArea = Annotated[float, Quantity("gross area in shear", "in2", 0, 2000)]
NetShearArea = Annotated[float, Quantity("net area in shear", "in2", 0, 2000)]
GrossTensionArea = Annotated[float, Quantity("gross area in tension", "in2", 0, 2000)]
NetTensionArea = Annotated[float, Quantity("net area in tension", "in2", 0, 2000)]

FastenerCount = Annotated[float, Quantity("number of fasteners", "", 1, 2000, whole=True)]
EndCount = Annotated[float, Quantity("number of end fasteners", "", 0, 2000, whole=True)]
ShearPlanes = Annotated[float, Quantity("shear planes per fastener", "", 1, 8, whole=True)]
PlateCount = Annotated[float, Quantity("number of gusset plates", "", 1, 12, whole=True)]
FillerRatio = Annotated[float, Quantity("filler area over connected plate area", "", 0, 5)]
Share = Annotated[float, Quantity("share of the force", "", 0.001, 1)]

Loss = Annotated[float, Quantity("section loss, as a percentage of the thickness", "", 0, 0.99)]
ShareLeft = Annotated[float, Quantity("remaining thickness over the original", "", 0.001, 1.000001)]


Tension = Annotated[float, Quantity("greatest tension, zero or positive", "kip", 0, FORCE_LIMIT)]
Compression = Annotated[float, Quantity("greatest compression, zero or negative", "kip", -FORCE_LIMIT, 0)]

MemberShare = Annotated[float, Quantity("share of the force; 0 for a continuous chord", "", 0, 1)]
Part = Annotated[float, Quantity("part of a force", "", -1, 1)]
Missing = Annotated[float, Quantity("number of fasteners that are missing or ineffective", "", 0, 2000, whole=True)]
SlipCoefficient = Annotated[float, Quantity("surface condition factor", "", 0.1, 0.6)]
BoltTension = Annotated[float, Quantity("least tension in one bolt", "kip", 5, 250)]
Impact = Annotated[float, Quantity("impact that the forces include, as a fraction", "", 0, 0.5)]
