"""From a bridge's loads to the forces that its joints are rated on."""

from collections.abc import Iterator

from panelpoint.bridge import whole, worked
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

_ROADWAY = {"W": "roadway_width", "S": "truss_spacing", "w": "lane_width", "g": "wheel_gauge", "a": "wheel_clearance"}


def distribution(rating: BridgeRating, roadway: Roadway) -> Iterator[Part]:
    for side in rating.trusses:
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


def behind(rating: BridgeRating, rated: RatedJoint, check: Check) -> worked.Behind | None:
    """None where the forces are another program's."""
    analysis = rating.truss_of(rated.name)[0].forces
    return worked.behind_joint(analysis, rated.node, check) if isinstance(analysis, Analysis) else None


def governing(rating: BridgeRating) -> Iterator[Part]:
    """The dead and live load behind the governing joint's check, and behind a member's that rates lower."""
    design = Rated(listed_vehicle(rating.method.design_vehicle))
    found: dict[str, worked.Behind | None] = {}
    least = rating.least()
    if least and least.check and least.component == whole.MEMBERS:
        side, name = rating.truss_of(least.place)
        if isinstance(side.forces, Analysis):
            sense, live = Sense(least.check.sense), least.check.effect.live
            found[str(least)] = worked.behind_member(side.forces, name, sense, design.name, live)
    if rating.joints:
        rated = rating.joint(rating.inventory.node)
        check = rated.rating.governing
        found[f"{check} of joint {rated.name}"] = behind(rating, rated, check)
    for title, own in found.items():
        if own:
            yield from (Heading(f"Dead load for {title}", 2), *_dead_load(own)) if own.members else ()
            yield from (Heading(f"Live load for {title}", 2), *live_load(own, design)) if own.lines else ()


def _dead_load(found: worked.Behind) -> Iterator[Part]:
    analysis, bridge = found.analysis, found.analysis.bridge
    weights = worked.node_weights(analysis, found.members)
    added = ", with its part of the weights of the members or the floor" * any(map(any, bridge.added))
    slack = " and ".join(bridge.members[place].name for place in sorted(bridge.slack))
    yield Paragraph(
        f"Each deck node takes half of the panel on each side, at {bridge.deck_dc:g} kip/ft of DC and "
        f"{bridge.deck_dw:g} kip/ft of DW. Every node also takes the load that is input for it{added}. A member's "
        "force is the sum of these loads times its ordinates, which are its forces from one kip on each node."
        + f" Slack under this load: {slack}."
        * bool(slack)
    )
    rows: list[list[str | Number]] = [
        [own.node, Number(own.dc), Number(own.dw), *(Number(value, ".5f") for value in own.ordinates)]
        for own in weights
    ]
    for number, load in enumerate(("DC", "DW")):
        totals = (Number(analysis.dead[analysis.index(own)][number], ",.3f") for own in found.members)
        rows.append([f"{load} force (kip)", "", "", *totals])
    header = ["Node", "DC (kip)", "DW (kip)", *(f"Ordinate, {name}" for name in found.members)]
    yield Rows(header, rows, range(len(weights), len(rows)), 3)


def live_load(found: worked.Behind, vehicle: Rated, *, drawn: bool = True) -> Iterator[Part]:
    """The vehicle where it stands on each influence line."""
    members = {member.name for member in found.analysis.bridge.members}
    for line, sense in found.lines:
        placed = worked.placing(found.analysis, line, sense, vehicle)
        force = sense.name.lower() if line in members else f"{'positive' if sense > 0 else 'negative'} force"
        if drawn:
            summed = " It sums the members' components." * (line not in members)
            caption = f"Influence line for {force} in {line}, with {vehicle.name} where it is worst.{summed}"
            yield drawings.influence(caption, placed)
            xs, ys = (Number(x) for x in placed.positions), (Number(y, ".5f") for y in placed.ordinates)
            yield Rows(["Node", *placed.nodes], [["x (ft)", *xs], ["Ordinate", *ys]])
        yield Steps(f"{vehicle.name}, {placed.case.name}: {force} in {line}", placed.working, fresh=True)


def member_forces(rating: BridgeRating) -> Iterator[Part]:
    design = rating.method.design_vehicle
    for side in (side for side in rating.trusses if side.forces.live):
        rows: list[list[str | Number]] = []
        for member, dead in zip(side.bridge.members, side.forces.dead, strict=True):
            live = side.forces.live[design][member.name]
            rows.append([member.name, *(Number(force, ",.2f") for force in (*dead, live.tension, live.compression))])
        yield Heading(f"Member forces{f', {side.bridge.side} truss' * bool(rating.sides)}", 2)
        yield Paragraph(
            f"In kip, unfactored, with tension positive. {design} has its distribution and impact.", "small"
        )
        yield Rows(["Member", "DC", "DW", "Live, max", "Live, min"], rows, folds=True)
