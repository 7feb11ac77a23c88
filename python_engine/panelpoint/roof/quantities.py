"""The loads on a roof, with their units and valid ranges."""

from typing import Annotated

from panelpoint.quantity import Quantity

RoofLive = Annotated[float, Quantity("roof live load, on plan", "psf", 0, 150)]
GroundSnow = Annotated[float, Quantity("ground snow load", "psf", 0, 250)]
RoofSnow = Annotated[float, Quantity("snow on the roof, on plan", "psf", 0, 400)]
Exposure = Annotated[float, Quantity("exposure factor", "", 0.7, 1.3)]
Thermal = Annotated[float, Quantity("thermal factor", "", 0.85, 1.3)]
Importance = Annotated[float, Quantity("importance factor", "", 0.8, 1.25)]
SlopeFactor = Annotated[float, Quantity("slope factor", "", 0.1, 1)]
WindwardShare = Annotated[float, Quantity("share of the snow that stays on the windward slope", "", 0, 1)]
Companion = Annotated[float, Quantity("factor on each of several transient loads that act together", "", 0.5, 1)]
DeadShare = Annotated[float, Quantity("share of the dead load that is relied on against wind", "", 0, 1)]
Pitch = Annotated[float, Quantity("rise in a run of 12", "", 0.05, 24)]
Run = Annotated[float, Quantity("level distance from the eave to the ridge", "ft", 1, 250)]
DriftHeight = Annotated[float, Quantity("height of the drift", "ft", 0, 20)]
Pressure = Annotated[float, Quantity("pressure on a face of the roof; suction is negative", "psf", -300, 300)]
Pcf = Annotated[float, Quantity("unit weight", "pcf")]
