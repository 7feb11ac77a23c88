"""From a bridge's loads to the forces that its joints are rated on."""

from collections.abc import Iterator

from panelpoint.bridge import worked
from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.rating import BridgeRating, RatedJoint
from panelpoint.bridge.rows import FAR
from panelpoint.bridge.traffic import Rated, listed_vehicle
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import Sense
from panelpoint_xl.report.chapters import Number, Part, Rows, Steps, Where
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import bridge as drawings
from panelpoint_xl.report.gusset.pages import case_of

_ROADWAY = {"W": "roadway_width", "S": "truss_spacing", "w": "lane_width", "g": "wheel_gauge", "a": "wheel_clearance"}


def side_of(rating: BridgeRating, rated: RatedJoint) -> BridgeRating:
    return rating.truss_of(rated.name)[0]


def distribution(rating: BridgeRating, roadway: Roadway | None) -> Iterator[Part]:
    for side in rating.trusses if roadway else ():
        assert roadway
        far, title = side.bridge.side == FAR, f", {side.bridge.side} truss" * bool(rating.sides)
        own, key = (roadway.from_far_side(), "far_lane") if far else (roadway, "lane")
        if not isinstance(side.forces, Analysis) or own.factor:
            continue
        work = worked.lever_rule(own, rating.method)
        cells: dict[str, Where] = {**_ROADWAY}
        for n in range(1, int(work["N"]) + 1):
            cells |= {f"c_{n}": f"{key}_{n}_centre", f"R_{n}": f"{key}_{n}_share", f"DF_{n}": f"{key}_{n}_factor"}
        yield Heading(f"Distribution of live load{title}", 2)
        yield Paragraph(
            "The deck spans simply between the trusses. The lanes, and the truck in each, are crowded toward the truss."
        )
        yield Steps("Lever rule", work, cells)


def dead_load(side: BridgeRating, members: list[str]) -> Iterator[Part]:
    if not isinstance(analysis := side.forces, Analysis):
        return
    weights = worked.node_weights(analysis, members)
    yield Heading("Dead load", 2)
    yield Paragraph(
        f"Each deck node takes half of the panel on each side, at {side.bridge.deck_dc:g} kip/ft of DC and "
        f"{side.bridge.deck_dw:g} kip/ft of DW, and each node its own weight. A member's force is the sum of these "
        "loads times its ordinates, which are its forces from one kip on each node."
    )
    rows: list[list[str | Number]] = [
        [own.node, Number(own.dc), Number(own.dw), *(Number(value, ".4f") for value in own.ordinates)]
        for own in weights
    ]
    for number, load in enumerate(("DC", "DW")):
        rows.append(
            [f"{load} force (kip)", "", "", *(Number(analysis.dead[analysis.index(own)][number]) for own in members)]
        )
    header = ["Node", "DC (kip)", "DW (kip)", *(f"Ordinate, {name}" for name in members)]
    yield Rows(header, rows, range(len(weights), len(rows)), 3)


def live_load(side: BridgeRating, node: str, check: Check) -> Iterator[Part]:
    """The vehicle where it stands on each influence line behind a check."""
    if not isinstance(analysis := side.forces, Analysis):
        return
    name = case_of(check).load.name
    rated = next((own for own in side.others if own.name == name), None) or Rated(listed_vehicle(name))
    for line, sense in worked.lines_behind(analysis, node, check):
        yield from on_line(analysis, line, sense, rated)


def on_line(analysis: Analysis, line: str, sense: Sense, rated: Rated) -> Iterator[Part]:
    found = worked.placing(analysis, line, sense, rated)
    is_member = any(member.name == line for member in analysis.bridge.members)
    force = sense.name.lower() if is_member else f"{'positive' if sense > 0 else 'negative'} force"
    caption = f"Influence line for {force} in {line}, with {rated.name} where it is worst: {found.case.name}."
    yield drawings.influence(caption, found)
    yield Steps(f"{rated.name}: {force} in {line}", found.working)


def member_forces(rating: BridgeRating) -> Iterator[Part]:
    design = rating.method.design_vehicle
    for side in (side for side in rating.trusses if side.forces.live):
        rows: list[list[str | Number]] = []
        for member, dead in zip(side.bridge.members, side.forces.dead, strict=True):
            live = side.forces.live[design][member.name]
            rows.append([member.name, *(Number(force, ",.1f") for force in (*dead, live.tension, live.compression))])
        yield Heading(f"Member forces{f', {side.bridge.side} truss' * bool(rating.sides)}", 2)
        yield Paragraph(
            f"In kip, unfactored, with tension positive. {design} has its distribution and impact.", "small"
        )
        half = -(-len(rows) // 2)
        paired = [left + right for left, right in zip(rows[:half], [*rows[half:], [""] * 5], strict=False)]
        yield Rows(["Member", "DC", "DW", "Live, max", "Live, min"] * 2, paired)
