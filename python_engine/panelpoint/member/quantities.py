"""The inputs of a member's rating. Each range admits any real member and refuses the usual slips of unit."""

from typing import Annotated

from panelpoint.quantity import Quantity

Length = Annotated[float, Quantity("unbraced length", "in", 1, 6000)]
EffectiveLength = Annotated[float, Quantity("effective length, K times the unbraced length", "in", 1, 6000)]
Depth = Annotated[float, Quantity("depth", "in", 0.1, 600)]
Radius = Annotated[float, Quantity("radius of gyration", "in", 0.02, 60)]
Slenderness = Annotated[float, Quantity("effective slenderness, KL/r", "", 0.1, 2000)]
ConnectorSpacing = Annotated[float, Quantity("spacing of lacing points, battens or stitches", "in", 0, 240)]
Separation = Annotated[float, Quantity("distance between the components' centroids", "in", 0.1, 120)]
WarpingConstant = Annotated[float, Quantity("warping constant, in inches to the sixth power", "", 0, 1e9)]
Offset = Annotated[float, Quantity("distance from the centroid to the shear center", "in", 0, 60)]
FlexuralConstant = Annotated[float, Quantity("flexural constant, H", "", 0.01, 1)]
ElasticStress = Annotated[float, Quantity("elastic buckling stress", "ksi", 0.01, 1e9)]
CriticalStress = Annotated[float, Quantity("buckling stress of the whole member", "ksi", 0.01, 130)]
LostArea = Annotated[float, Quantity("area of slender elements that is not effective", "in2", 0, 2000)]
Count = Annotated[float, Quantity("number of like pieces", "", 1, 24, whole=True)]

HoleArea = Annotated[float, Quantity("area of the holes", "in2", 0, 2000)]
Eccentricity = Annotated[float, Quantity("distance from the connected face to the centroid", "in", 0, 60)]
ConnectionLength = Annotated[float, Quantity("length of the end connection, first to last fastener", "in", 1, 240)]
ConnectedShare = Annotated[float, Quantity("connected area over gross area; 0 where it is not counted", "", 0, 1)]
PerLine = Annotated[float, Quantity("fasteners in each line of the end connection", "", 1, 100, whole=True)]
Steps = Annotated[float, Quantity("diagonal steps on the path", "", 0, 50, whole=True)]
Stagger = Annotated[float, Quantity("stagger along the member, s", "in", 0, 24)]
Gage = Annotated[float, Quantity("gage across the member, g", "in", 0.5, 60)]

Moment = Annotated[float, Quantity("size of the factored moment", "kip-in", 0, 1e9)]
AxialForce = Annotated[float, Quantity("size of the factored axial force", "kip", 0, 1e9)]
AxialResistance = Annotated[float, Quantity("axial resistance", "kip", 0.001, 1e9)]
Magnifier = Annotated[float, Quantity("moment magnifier", "", 1)]

Dimension = Annotated[float, Quantity("dimension of one piece", "in", 0.25, 72)]
Spacing = Annotated[float, Quantity("distance between the backs of the two halves", "in", 0, 72)]
Multiplier = Annotated[float, Quantity("multiplier on L/r for battens", "", 1, 5)]
SlendernessLimit = Annotated[float, Quantity("advised limit of slenderness", "", 50, 500)]
MemberLength = Annotated[float, Quantity("length", "ft", 0.5, 500)]
TypedMoment = Annotated[float, Quantity("size of the unfactored moment in the plane of the truss", "kip-in", 0, 1e6)]
