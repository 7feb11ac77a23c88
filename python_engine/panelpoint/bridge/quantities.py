"""The inputs of a whole-bridge rating. Each range admits any real bridge and refuses the usual slips of unit."""

from typing import Annotated

from panelpoint.quantity import Quantity

Station = Annotated[float, Quantity("distance along the bridge", "ft", -1e6, 1e6)]
Height = Annotated[float, Quantity("height", "ft", -20_000, 20_000)]
MemberArea = Annotated[float, Quantity("gross area of the member", "in2", 0.1, 5000)]
NodeWeight = Annotated[float, Quantity("load on this truss, downward", "kip", 0, 10_000)]
DeckWeight = Annotated[float, Quantity("load on this truss along the deck, downward", "klf", 0, 50)]

TrussSpacing = Annotated[float, Quantity("distance between the trusses, center to center", "ft", 5, 150)]
RoadwayWidth = Annotated[float, Quantity("width of the roadway, curb to curb", "ft", 8, 140)]
CurbOffset = Annotated[float, Quantity("distance from the rated truss in to the near curb", "ft", -40, 40)]
LaneWidth = Annotated[float, Quantity("width of a lane", "ft", 8, 30)]
Lanes = Annotated[float, Quantity("number of lanes", "", 1, 8, whole=True)]
WheelGauge = Annotated[float, Quantity("distance between a truck's wheel lines", "ft", 3, 16)]
Clearance = Annotated[float, Quantity("distance from a wheel line to the edge of its lane", "ft", 0, 6)]
Across = Annotated[float, Quantity("distance from the rated truss toward the other", "ft", -50, 300)]
LaneShares = Annotated[float, Quantity("sum of the loaded lanes' shares", "", -100, 100)]
Presence = Annotated[float, Quantity("multiple presence factor", "", 0.5, 1.5)]
Distribution = Annotated[float, Quantity("lanes on this truss, with multiple presence", "", 0.1, 10)]

AxleLoad = Annotated[float, Quantity("axle load", "kip", 0.1, 200)]
AxleSpacing = Annotated[float, Quantity("axle spacing", "ft", 0, 300)]
LaneLoad = Annotated[float, Quantity("lane load", "klf", 0, 5)]
Impact = Annotated[float, Quantity("impact, as a fraction", "", 0, 1)]
LoadedLength = Annotated[float, Quantity("loaded length", "ft", 0, 2e6)]
SpanLength = Annotated[float, Quantity("span", "ft", 1, 5000)]
Effect = Annotated[float, Quantity("force from one lane, with no impact", "kip", -1e9, 1e9)]
AngleTolerance = Annotated[float, Quantity("difference between a member's angle and its detail's", "deg", 0, 15)]

SidewalkWidth = Annotated[float, Quantity("width of the sidewalk that is loaded", "ft", 0, 30)]
SidewalkCenter = Annotated[
    float, Quantity("distance from the truss beside it in to the sidewalk's center", "ft", -40, 40)
]
PedestrianLoad = Annotated[float, Quantity("pedestrian load", "psf", 5, 300)]
