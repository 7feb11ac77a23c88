"""The working behind a bridge's forces: the lever rule, the dead loads, and where a vehicle stands."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from panelpoint import truss
from panelpoint.bridge import distribution, traffic
from panelpoint.bridge.analysis import Analysis, dead_loads
from panelpoint.bridge.counters import Countered
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.envelope import Axle, InfluenceLines
from panelpoint.bridge.model import line_name
from panelpoint.bridge.traffic import Applies, LoadCase, Rated
from panelpoint.gusset import demand, paths
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import Member, Sense
from panelpoint.gusset.methods import Method
from panelpoint.working import Working


def lever_rule(roadway: Roadway, method: Method) -> Working:
    """It ends in DF, the lanes on the truss."""
    work, presence = Working(), roadway.presence or distribution.presence_factors(method)
    work.offer("W", roadway.width, "ft", "roadway width")
    work.offer("S", roadway.truss_spacing, "ft", "truss spacing")
    if roadway.curb_offset is None:
        work.derive("d", "(S - W) / 2", "ft", "From the truss to its curb")
    else:
        work.offer("d", roadway.curb, "ft", "from the truss to its curb")
    work.offer("w", roadway.lane_width, "ft", "lane width")
    work.offer("g", roadway.wheel_gauge, "ft", "wheel gage")
    work.offer("a", roadway.wheel_clearance, "ft", "from a wheel to the lane's edge")
    if roadway.lanes:
        work.given("N", roadway.lanes, "", "number of lanes")
    else:
        work.offer("W_2", distribution.TWO_LANES_FROM, "ft", "least width for two lanes")
        work.step("N", distribution.lane_count, "W", "w", "W_2", label="Number of lanes")
    lanes = range(1, int(work["N"]) + 1)
    for n in lanes:
        work.offer("i", n, "", "lane, counted from this truss")
        work.step(
            f"c_{n}", distribution.truck_centre, "i", "N", "W", "d", "w", "g", "a", label=f"From the truss to truck {n}"
        )
        work.step(f"R_{n}", distribution.lever_share, f"c_{n}", "S", label="Its share on this truss")
        if n > 1:
            work.derive(f"T_{n}", " + ".join(f"R_{i}" for i in lanes[:n]), "", "Sum of the shares")
        arguments = f"{'T' if n > 1 else 'R'}_{n}", presence[min(n, len(presence)) - 1]
        symbol, label = f"DF_{n}" if len(lanes) > 1 else "DF", f"With {n} lane{'s' * (n > 1)} loaded"
        work.step(symbol, distribution.loaded_lanes, *arguments, label=label)
    if len(lanes) > 1:
        work.derive("DF", f"max({', '.join(f'DF_{n}' for n in lanes)})", "", "Distribution factor")
    return work


class NodeWeight(NamedTuple):
    """A loaded node, with the force that one kip on it gives each of some members."""

    node: str
    dc: float
    dw: float
    ordinates: list[float]


def node_weights(analysis: Analysis, members: Sequence[str]) -> list[NodeWeight]:
    """A member's dead load force is the sum of these loads times its ordinates."""
    structure, totals = analysis.bridge.structure, {node.name: [0.0, 0.0] for node in analysis.bridge.nodes}
    for number, case in enumerate(dead_loads(analysis.bridge, analysis.deck)):
        for load in case:
            totals[load.node][number] -= load.fy
    loaded = {node: loads for node, loads in totals.items() if any(loads)}
    columns = {member.name: number for number, member in enumerate(structure.members)}
    unit = truss.influence(structure, loaded).forces.tolist()
    return [
        NodeWeight(node, dc, dw, [row[columns[name]] if name in columns else 0.0 for name in members])
        for (node, (dc, dw)), row in zip(loaded.items(), unit, strict=True)
    ]


class Behind(NamedTuple):
    """Where a check's forces come from: the `members` whose dead loads it takes, and its influence `lines`.

    With counters, `analysis` is that of the truss whose diagonals are taut under the check's load.
    """

    analysis: Analysis
    members: list[str]
    lines: list[tuple[str, Sense]]


def behind_joint(analysis: Analysis, node: str, check: Check) -> Behind | None:
    assert check.case
    joint, place, sense, load = check.case.joint, check.case.place, check.sense, check.case.load
    path = paths.path(joint, place, sense) if isinstance(place, Member) else None
    own = line_name(node, place)
    parts, lines = (demand.coefficients(joint, place), [(own, sense)]) if not path or path.own else ([], [])
    if path and path.resultant:
        parts = [*parts, *demand.coefficients(joint, path.resultant)]
        lines.append((line_name(node, path.resultant), Sense(sense if path.part > 0 else -sense)))
    members = list(dict.fromkeys(member.name for member, part in parts if part and not member.bearing))
    found = Behind(analysis, members, [line for line in lines if line[0] in analysis.names])
    acting = load.acting.get((place.name, sense))
    return _with_taut_diagonals(found, load.name, acting[2]) if acting else found


def behind_member(analysis: Analysis, name: str, sense: Sense, vehicle: str, live: float) -> Behind | None:
    return _with_taut_diagonals(Behind(analysis, [name], [(name, sense)]), vehicle, live)


def _with_taut_diagonals(found: Behind, vehicle: str, live: float) -> Behind | None:
    """None where no one influence line gives this live load."""
    for own in found.analysis.states.values() if isinstance(found.analysis, Countered) else [found.analysis]:
        forces = [own.worst[vehicle].force[[*Sense].index(sense), own.index(name)] for name, sense in found.lines]
        if len(forces) == 1 and math.isclose(forces[0], live, abs_tol=1e-5):
            return found._replace(analysis=own)
    return None


class Placing(NamedTuple):
    """One vehicle at its worst on an influence line. Ordinates are positive in the sense that is sought."""

    case: LoadCase
    nodes: list[str]
    positions: list[float]
    ordinates: list[float]
    axles: list[Axle]
    working: Working  # it ends in LL


def placing(analysis: Analysis, name: str, sense: Sense, rated: Rated) -> Placing:
    number, worst = analysis.index(name), analysis.worst[rated.name]
    at = [*Sense].index(sense), number
    flat = at[0] * len(analysis.names) + number
    line = InfluenceLines([node.x for node in analysis.deck], sense * analysis.ordinates[:, number])
    cases = traffic.load_cases(rated.vehicle, analysis.method.load_factor_design, analysis.rules)
    reaching = (own for own in cases if analysis.traffic.reached(own.applies, analysis.rules)[flat])
    case = next(own for own in reaching if own.name == worst.case[at])
    work, axles = Working(), line.worst_axles(case.axles, case.spacings, case.drop_relieving)
    if case.applies is Applies.CHORD and case.repeats_over_pier and analysis.traffic.over_pier[flat]:
        peak = analysis.traffic.second_peak[flat]
        others = [x for x, y in zip(line.positions, line.ordinates[:, 0], strict=True) if y == peak > 0]
        axles += [Axle(case.axles[0], max(others, key=lambda x: abs(x - axles[0].at)), peak)] if others else []
    work.given("DF", worst.distribution, "", "distribution factor")
    if case.train_gap is None:
        _axles(work, "P", axles, "Axles, one lane")
    else:
        _axles(work, "P_1", axles, "One truck")
        axles = line.worst_train(case.axles, case.spacings, case.train_gap)
        work.given(
            "P_t", sum(axle.load * axle.ordinate for axle in axles), "kip", "load times ordinate, over the train"
        )
        work.given("DF_1", min(analysis.across.one_lane or work["DF"], work["DF"]), "", "factor of the nearest lane")
        work.derive("P", "P_1 + DF_1 / DF * (P_t - P_1)", "kip", "The train, and one truck in each other lane")
    if case.lane:
        work.given("w_L", case.lane, "kip/ft", "lane load")
        work.given("A", line.adverse_area[0], "ft", "area under the influence line, where it is positive")
        work.derive("Q", "w_L * A", "kip", "Lane load, one lane", "Statics")
    _with_impact(work, analysis, rated, flat, float(worst.impact[at]), float(worst.lane_impact[at]))
    if not math.isclose(work["LL"], worst.force[at], rel_tol=1e-6, abs_tol=1e-5):
        raise AssertionError(f"the working gives {work['LL']} on {name}, and the analysis {worst.force[at]}")
    nodes = [node.name for node in analysis.deck]
    return Placing(case, nodes, line.positions.tolist(), line.ordinates[:, 0].tolist(), axles, work)


def _axles(work: Working, symbol: str, axles: Sequence[Axle], label: str) -> None:
    for n, axle in enumerate(axles, 1):
        work.offer(f"W_{n}", axle.load, "kip", f"axle at x = {axle.at:z.2f} ft")
        work.offer(f"y_{n}", axle.ordinate, "", "its ordinate")
    work.derive(symbol, " + ".join(f"W_{n} * y_{n}" for n in range(1, len(axles) + 1)) or "0", "kip", label, "Statics")


def _with_impact(work: Working, analysis: Analysis, rated: Rated, flat: int, impact: float, on_lane: float) -> None:
    if analysis.method.load_factor_design and rated.impact is None and analysis.rules.impact is None:
        work.given("L", analysis.traffic.loaded_lengths[flat], "ft", "loaded length")
        work.step("IM", traffic.lfr_impact, "L", label="Impact")
    else:
        work.given("IM", impact, "", "impact")
    crowd = np.ravel(analysis.traffic.pedestrians(analysis.method, analysis.rules, analysis.across))[flat]
    lane = {"Q": "Q", "IM_Q": "IM" if on_lane else 0} if "Q" in work else {}
    work.step("LL_v" if crowd else "LL", traffic.live_force, "DF", "P", "IM", label="Live load force", **lane)
    if crowd:
        work.given("LL_s", crowd, "kip", "pedestrians where they add to the force, with this truss's share")
        work.derive("LL", "LL_v + LL_s", "kip", "With pedestrians")
