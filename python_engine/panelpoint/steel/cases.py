"""The loads on the joints of a roof truss: dead load, each wind, roof live load and snow."""

from collections.abc import Mapping

from panelpoint.errors import InputError
from panelpoint.roof.loads import Gravity, tributary, wind_pressures
from panelpoint.steel import fink, loads
from panelpoint.steel.roof import Roof
from panelpoint.truss import NodeLoad


def dead_loads(roof: Roof, weights: Mapping[str, float] | None = None) -> list[NodeLoad]:
    """One load for each joint that has any. `weights` are those of the members' angles, where the roof is weighed."""
    area = loads.panel_area(roof.bay, fink.panel_length(roof.span, roof.rise))
    spread = (
        loads.roofing_load(roof.roofing, area),
        loads.purlin_load(roof.purlin, roof.bay),
        loads.truss_load(roof.estimated_weight, area, fink.slope(roof.span, roof.rise)),
    )
    on = dict.fromkeys(fink.TOP, loads.top_load(*spread))
    on[fink.RIDGE] = loads.top_load(*spread, loads.RIDGE_PURLINS)
    on[fink.TOP[0]] = on[fink.TOP[-1]] = loads.top_load(*spread, 1, roof.eave_share)
    panels = (0, *fink.truss(roof.span, roof.rise).lengths[: len(fink.BOTTOM_CHORD)], 0)
    for node, before, after in zip(fink.BOTTOM, panels, panels[1:], strict=False):
        on[node] = on.get(node, 0) + loads.ceiling_load(roof.ceiling, roof.bay, before, after)
    if weights and roof.weighed:
        for node in fink.NODES:
            meeting = sum(weights.get(own.name, 0) for own in fink.MEMBERS if node in (own.start, own.end))
            on[node] = on.get(node, 0) + loads.member_load(meeting, roof.details)
    return [NodeLoad(node, fy=-weight) for node, weight in on.items()]


def wind_cases(roof: Roof) -> list[list[NodeLoad]]:
    slope = fink.slope(roof.span, roof.rise)
    area = loads.panel_area(roof.bay, fink.panel_length(roof.span, roof.rise))
    if not roof.winds:
        raise InputError("there is no wind: give at least one, even if its pressures are 0")
    return [
        loads.wind_loads(slope, loads.panel_wind(left, area), loads.panel_wind(right, area), roof.eave_share)
        for left, right in wind_pressures(roof.winds).values()
    ]


def gravity_loads(span: float, bay: float, eave_share: float, pressures: Gravity) -> list[NodeLoad]:
    """The load on each joint of fink.TOP. The roofing spans from purlin to purlin."""
    run = fink.eave_to_ridge(span, eave_share)
    stations = [span / 2 * panel / fink.PANELS for panel in range(fink.PANELS + 1)]
    whole, drifted = (tributary(stations, reach, run - span / 2) for reach in (run, pressures.reach))
    left, right = (
        [(uniform * a + drift * b) * bay / loads.POUNDS_PER_KIP for a, b in zip(whole, drifted, strict=True)]
        for uniform, drift in ((pressures.left, pressures.drift_left), (pressures.right, pressures.drift_right))
    )
    downward = [*left[:0:-1], left[0] + right[0], *right[1:]]
    return [NodeLoad(node, fy=0.0 - load) for node, load in zip(fink.TOP, downward, strict=True)]


def gravity_cases(roof: Roof) -> dict[str, list[NodeLoad]]:
    """Roof live load and snow, by name."""
    return {name: gravity_loads(roof.span, roof.bay, roof.eave_share, own) for name, own in roof.gravity.items()}
