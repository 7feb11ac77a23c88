"""BRIDGE_*: one vehicle on one influence line, and its distribution and impact."""

from typing import Annotated

from panelpoint.bridge import distribution, traffic
from panelpoint.bridge import quantities as q
from panelpoint.bridge.moving import SENSES, envelope
from panelpoint.quantity import Quantity, quantity_of
from panelpoint_xl.functions.arguments import Anything, Choice, Column, Numbers, Table, Text, read
from panelpoint_xl.functions.cells import Value
from panelpoint_xl.functions.registry import equation, function

_SPACING = quantity_of(q.AxleSpacing)
_AXLES = Table(
    "axles",
    (
        Column("axle load", quantity_of(q.AxleLoad)),
        Column("spacing", _SPACING, optional=True),
        Column("greatest spacing", _SPACING, optional=True),
    ),
)
_VEHICLE = Anything(
    "a name such as HS20, HL-93, Type 3S2, SU7, NRL or EV3; or rows of axle load in kip, spacing from the axle "
    "before in ft, and [greatest spacing in ft]"
)


@function("BRIDGE_ENVELOPE", example='{0,50,100}, {0,25,0}, "HS20", "max"', unit="kip")
def vehicle_envelope(
    positions: Annotated[list[float], Numbers(quantity_of(q.Station).but("positions, rising; twice for a jump"))],
    ordinates: Annotated[list[float], Numbers(Quantity("effect of one kip at each position", "", -1e9, 1e9))],
    vehicle: Annotated[Value, _VEHICLE],
    sense: Annotated[str, Choice("which extreme", SENSES)],
) -> float:
    """The exact extreme effect of one lane on an influence line, in both directions and with no impact."""
    if isinstance(vehicle, list) and len(vehicle) * len(vehicle[0]) > 1:
        return envelope(positions, ordinates, traffic.own_vehicle("vehicle", read(_AXLES, vehicle, "vehicle")), sense)
    return envelope(positions, ordinates, read(Text("a name"), vehicle, "vehicle"), sense)


equation("BRIDGE_LANES", distribution.lane_count, "roadway=W [lane_width=w] [two_lanes_from=W_2]", example="28")
equation(
    "BRIDGE_TRUCKCENTRE",
    distribution.truck_centre,
    "lane=i lanes=N roadway=W curb_offset=d [lane_width=w] [wheel_gauge=g] [clearance=a]",
    example="2, 2, 28, 1.5",
)
equation("BRIDGE_LEVER", distribution.lever_share, "centre=c truss_spacing=S", example="6.5, 31")
equation("BRIDGE_DISTRIBUTION", distribution.loaded_lanes, "shares=R presence=m", example="0.79, 1.2")
equation("BRIDGE_IMPACT", traffic.lfr_impact, "loaded_length=L", example="160")
equation(
    "BRIDGE_LIVE",
    traffic.live_force,
    "distribution=DF axles=P impact=IM [lane=Q] [lane_impact=IM_Q]",
    example="1.19, 100, 0.33, 78.8",
)
equation("BRIDGE_PEDESTRIANS", traffic.lfr_pedestrians, "loaded_length=L sidewalk_width=W", example="160, 6")
