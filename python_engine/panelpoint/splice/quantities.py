"""The inputs of a chord splice check, beyond those that it shares with a gusset rating."""

from typing import Annotated

from panelpoint.quantity import Quantity

Level = Annotated[float, Quantity("height above the chord's centerline", "in", -300, 300)]
Center = Annotated[float, Quantity("level of the plate's center", "in", -300, 300)]
Centre = Center
FirstRivet = Annotated[float, Quantity("level of the first rivet", "in", -300, 300)]
LastRivet = Annotated[float, Quantity("level of the last rivet", "in", -300, 300)]
Centroid = Annotated[float, Quantity("centroid's height above the chord's centerline", "in", -300, 300)]
NetCentroid = Annotated[float, Quantity("level of the net section's own centroid", "in", -300, 300)]
Distance = Annotated[float, Quantity("distance", "in", 0.5, 60)]
PlateSize = Annotated[float, Quantity("height of a vertical plate, or width of a horizontal one", "in", 1, 300)]
Depth = Annotated[float, Quantity("plate's depth from top to bottom", "in", 0.01, 300)]
PlateCount = Annotated[float, Quantity("number of like plates", "", 1, 12, whole=True)]
Rivets = Annotated[float, Quantity("number of rivets in one plate", "", 1, 200, whole=True)]
Holes = Annotated[float, Quantity("number of holes across one plate", "", 0, 200, whole=True)]
Hole = Annotated[float, Quantity("hole diameter", "in", 0.25, 2.5)]

HoleArea = Annotated[float, Quantity("area of the holes", "in2", 0, 2000)]
FirstMoment = Annotated[float, Quantity("sum of each plate's gross area times its level", "in3", -1e6, 1e6)]
HoleMoment = Annotated[float, Quantity("sum of each hole's area times its level", "in3", -1e6, 1e6)]
GrossInertia = Annotated[float, Quantity("gross moment of inertia", "in4", 0.01, 1e8)]
NetInertia = Annotated[float, Quantity("net moment of inertia", "in4", 0.01, 1e8)]
OwnInertia = Annotated[float, Quantity("net moment of inertia about its own centroid", "in4", 0.01, 1e8)]
HoleInertia = Annotated[float, Quantity("moment of inertia of the holes", "in4", 0, 1e8)]

Moment = Annotated[float, Quantity("moment, positive with the top in tension", "kip-in", -3e7, 3e7)]
Stress = Annotated[float, Quantity("stress, tension positive", "ksi")]
ExactStress = Annotated[float, Quantity("stress about the net section's own centroid", "ksi")]
Allowable = Annotated[float, Quantity("allowable stress", "ksi", 5, 100)]

Slope = Annotated[float, Quantity("opposite member's slope from the horizontal", "deg", -60, 60)]
SpliceSlope = Annotated[float, Quantity("slope of the chord at the splice, rising to the right", "deg", -60, 60)]
Side = Annotated[float, Quantity("side of the splice: 1 right, -1 left", "", -1, 1, whole=True)]
Shear = Annotated[float, Quantity("size of the shear force", "kip", 0, 100_000)]
LiveShare = Annotated[float, Quantity("share of the shear that is live load", "", 0.01, 1)]
