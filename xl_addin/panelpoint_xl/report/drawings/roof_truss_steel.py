"""The steel roof truss: its loads, and its sections and ratios."""

import math

from panelpoint.roof.combinations import DEAD
from panelpoint.steel.design import RoofDesign
from panelpoint.steel.roof import Roof
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.drawings.truss import Analysis
from panelpoint_xl.report.truss import RATIO


def loaded(roof: Roof, design: RoofDesign) -> Drawing:
    loads = [(load.node, load.fx, load.fy) for load in design.loads[DEAD]]
    drawing = Analysis(design.solution.structure, loads, ()).loaded("The truss, and the dead load on each joint (kip).")
    drawing.dimension((0, 0), (roof.span, 0), f"{roof.span:.5g} ft", -34)
    drawing.dimension((roof.span, 0), (roof.span, roof.rise), f"{roof.rise:.5g} ft", -24)
    return drawing


def sections(design: RoofDesign) -> Drawing:
    labels = [f"{own.check.ratio:.2f}" if own.check else "none" for own in design.members.values()]
    return Analysis(design.solution.structure, (), ()).drawn(
        "The greatest ratio of each member.", [*_ratios(design).values()], labels, RATIO
    )


def marked(design: RoofDesign, member: str) -> Drawing:
    """The truss in gray, but for one member."""
    ratios = [own if name == member else None for name, own in _ratios(design).items()]
    drawing = Analysis(design.solution.structure, (), ()).drawn(
        f"Member {member}." if member else "The truss.", ratios, (), RATIO
    )
    drawing.height = 130
    return drawing


def _ratios(design: RoofDesign) -> dict[str, float]:
    """A member that cannot be built is beyond any limit."""
    checks = {name: member.check for name, member in design.members.items()}
    return {name: round(own.ratio, 9) if own and own.takes_rivet else math.inf for name, own in checks.items()}
