"""The rows and columns that the sheets share."""

from panelpoint.roof.loads import SIDES
from panelpoint.steel import fink
from panelpoint_xl.functions.catalog.steel import NONE_FITS
from panelpoint_xl.templates.kit import Records
from panelpoint_xl.templates.roofs import WIND


def _named(key: str, labels: list[str]) -> Records:
    return Records(key, labels, ids=[label.lower() for label in labels])


NODE = Records("node", fink.NODES, named_cells=False)
MEMBER = _named("member", [member.name for member in fink.MEMBERS])
SUPPORT = Records("support", [f"{s.node}, {s.restraint}" for s in fink.SUPPORTS], ids=["pin", "roller"])
SAG = Records("sag", ["Roof live load or snow", "That, with dead load"], ids=("live", "total"))
SECTION = Records("section", 54, named_cells=False)

TRUSS = "{node.name:y},{member.name:end},{support.node:restraint}"
SECTIONS = "{section.name:radius}"
DESIGNED = f"{{setting.name:value}},{SECTIONS},{{member.override}}"
FITS = f'{{section}}<>"{NONE_FITS}"'

ROOF_LOADS = {"live": "Roof live", "snow": "Snow", "drift_left": "Drifted left", "drift_right": "Drifted right"}

# In the order that ROOF_ENVELOPE takes them: the key, the title and the table of joint loads of each case.
CASES = [
    ("dead", "Dead", "{dead_load.node:fy}"),
    *(
        (f"{wind}_{side}", f"{title}, {side}", f"{{wind_{wind}.{side}_node:{side}_fy}}")
        for wind, title in zip(WIND.ids, WIND.labels, strict=True)
        for side in SIDES
    ),
    *((key, title, f"{{{key}_load.node:fy}}") for key, title in ROOF_LOADS.items()),
]
