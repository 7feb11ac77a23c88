"""ROOF_*: snow on a gable roof, and the allowable stress load combinations."""

from typing import Annotated, Any

from panelpoint.findings import Finding
from panelpoint.quantity import Quantity
from panelpoint.roof import quantities as q
from panelpoint.roof import snow
from panelpoint.roof.combinations import DEAD, combinations, envelope
from panelpoint.roof.loads import GRAVITY, UPLIFT_SHARE, RoofLoads, wind_names
from panelpoint_xl.functions.arguments import Column, Rows, Table
from panelpoint_xl.functions.catalog.truss import beside
from panelpoint_xl.functions.registry import equation, function

WINDS = "abc"
TYPED_WINDS = [(f"wind_{wind}_typed_windward", f"wind_{wind}_typed_leeward") for wind in WINDS]
LOAD_NAMES = tuple(vars(RoofLoads()))

_BLOWN = wind_names(len(WINDS))
_LOADS = (DEAD, *_BLOWN, *GRAVITY)
Effects = Annotated[
    Rows, Table("a row for each force", tuple(Column(load, Quantity("effect", "", -1e9, 1e9)) for load in _LOADS))
]

equation("ROOF_SLOPEDSNOW", snow.sloped_snow, "ground_snow=p_g Ce Ct Is [Cs]", example="70, 1, 1.1, 1")
equation("ROOF_BALANCEDSNOW", snow.balanced_snow, "sloped_snow=p_s ground_snow=p_g Is pitch", example="15.4, 20, 1, 3")
equation("ROOF_DRIFTHEIGHT", snow.drift_height, "ground_snow=p_g eave_to_ridge=W pitch", example="70, 11, 3")
equation("ROOF_DRIFT", snow.drift_surcharge, "height=h_d ground_snow=p_g pitch", example="1.99, 70, 3")
equation("ROOF_DRIFTREACH", snow.drift_reach, "height=h_d pitch", example="1.99, 3")


def input_of(finding: Finding) -> str:
    """The name of a finding's input, which may be that of one wind."""
    return f"wind_{finding.place[0].lower()}_{finding.field}" if finding.field.startswith("typed_") else finding.field


@function("ROOF_ENVELOPE", example="{10,-12,-9,3,-4,-14,-14,20,19,21,12}", table=True)
def combined(
    effects: Effects, dead_share: q.DeadShare = UPLIFT_SHARE, companion: q.Companion = RoofLoads.companion
) -> list[list[Any]]:
    """Each row's greatest positive effect and its combination, then the size of its greatest negative one and its
    combination. The winds are at service level."""
    listed = combinations(GRAVITY, _BLOWN, dead_share, companion)
    extremes = (envelope(listed, dict(zip(_LOADS, row, strict=True))) for row in effects)
    return beside(effects, [[cell for size, by in pair for cell in (size, by and by.name)] for pair in extremes])
