"""The loads on the joints of a roof truss: dead load, each wind, roof live load and snow.

A `work` is one that `Roof.set_out` began.
"""

from collections.abc import Mapping

from panelpoint.errors import InputError
from panelpoint.roof.loads import Gravity, Spread, drifted_lengths, offer_winds
from panelpoint.steel import fink, loads
from panelpoint.steel.roof import HistoricWind, Roof
from panelpoint.truss import NodeLoad
from panelpoint.working import Tally, Working


def dead_loads(roof: Roof, weights: Mapping[str, float] | None = None, work: Working | None = None) -> list[NodeLoad]:
    """One load for each joint that has any. `weights` are those of the members' angles, where the roof is weighed."""
    work = work or roof.set_out(Tally())
    parts = {node: [symbol] for node, symbol in _roof_loads(roof, work).items()}
    chord = dict(zip(fink.BOTTOM_CHORD, fink.truss(roof.span, roof.rise).lengths, strict=False))
    for name, length in chord.items():
        work.offer(f"L_{name}", length, "ft", f"length of {name}")
    panels: list[float | str] = [0, *(f"L_{name}" for name in chord), 0]
    for node, before, after in zip(fink.BOTTOM, panels, panels[1:], strict=False):
        work.step(f"P_c_{node}", loads.ceiling_load, "w_c", "B", before, after, label=f"Ceiling on {node}")
        parts.setdefault(node, []).append(f"P_c_{node}")
    if weights and roof.weighed:
        for member in fink.MEMBERS:
            work.offer(f"W_{member.name}", weights.get(member.name, 0), "lb", f"weight of {member.name}")
        for node in fink.NODES:
            meeting = " + ".join(f"W_{own.name}" for own in fink.MEMBERS if node in (own.start, own.end))
            work.derive(f"W_{node}", meeting, "lb", f"Angles that meet at {node}")
            work.step(f"P_s_{node}", loads.member_load, f"W_{node}", "k_d", label=f"Self-weight on {node}")
            parts.setdefault(node, []).append(f"P_s_{node}")
    return [
        NodeLoad(node, fy=-work.derive(f"D_{node}", " + ".join(own), "kip", f"Dead load on {node}"))
        for node, own in parts.items()
    ]


def _roof_loads(roof: Roof, work: Working) -> dict[str, str]:
    """The symbol of the roof's weight on each top joint."""
    work.step("W_r", loads.roofing_load, "w_r", "A_p", label="Roofing on one panel")
    work.step("W_p", loads.purlin_load, "w_p", "B", label="One purlin")
    if roof.weighed:
        work.given("W_t", 0, "lb", "allowance for the truss, whose sections are weighed instead")
    else:
        if roof.self_weight is None:
            work.step("w_t", loads.self_weight, "L", label="Estimate for the truss")
        work.step("W_t", loads.truss_load, "w_t", "A_p", "alpha", label="Truss in one panel")
    spread = "W_r", "W_p", "W_t"
    work.step("P_top", loads.top_load, *spread, label="Roof on a top joint")
    work.step("P_ridge", loads.top_load, *spread, loads.RIDGE_PURLINS, label="Roof on the ridge")
    work.step("P_eave", loads.top_load, *spread, 1, "k_e", label="Roof on an eave")
    return dict.fromkeys(fink.TOP, "P_top") | {fink.RIDGE: "P_ridge", fink.TOP[0]: "P_eave", fink.TOP[-1]: "P_eave"}


def wind_cases(roof: Roof, work: Working | None = None) -> list[list[NodeLoad]]:
    work = work or roof.set_out(Tally())
    winds = roof.wind.work_out(work) if isinstance(roof.wind, HistoricWind) else roof.wind
    if not winds:
        raise InputError("there is no wind: give at least one, even if its pressures are 0")
    pairs, on_panel = offer_winds(work, winds).values(), {}
    for pressure, _ in pairs:
        label = f"Wind {pressure[2:-1]} on a {'windward' if pressure.endswith('w') else 'leeward'} panel"
        on_panel[pressure] = work.step(f"W{pressure[1:]}", loads.panel_wind, pressure, "A_p", label=label)
    return [loads.wind_loads(work["alpha"], on_panel[left], on_panel[right], roof.eave_share) for left, right in pairs]


def gravity_loads(span: float, bay: float, eave_share: float, pressures: Gravity) -> list[NodeLoad]:
    """The load on each joint of fink.TOP, from any pressures."""
    work, spread = Tally(), Spread("p_l", "p_r", "p_dl", "p_dr")
    for symbol, value in zip(("L", "B", "k_e", *spread, "x_d"), (span, bay, eave_share, *pressures), strict=True):
        work.offer(symbol, value, "", "")
    return joint_gravity(work, spread)


def joint_gravity(work: Working, spread: Spread) -> list[NodeLoad]:
    """The load on each joint of fink.TOP. The roofing spans from purlin to purlin."""
    work.derive("s_h", f"L / {2 * fink.PANELS}", "ft", "One panel, on plan")
    drifted = [""] * (fink.PANELS + 1)
    if spread.drift_left or spread.drift_right:
        work.derive("a_o", "(k_e - 0.5) * s_h", "ft", "Overhang, on plan")
        drifted = drifted_lengths(work, "x_d", ["s_h"] * fink.PANELS, "a_o", "ft")
    whole = ["s_h / 2", *["s_h"] * (fink.PANELS - 1), "k_e * s_h"]
    left, right = (
        [f"{uniform} * {a}" + f" + {drift} * {b}" * bool(drift and b) for a, b in zip(whole, drifted, strict=True)]
        for uniform, drift in ((spread.left, spread.drift_left), (spread.right, spread.drift_right))
    )
    strips = [*left[:0:-1], f"{left[0]} + {right[0]}", *right[1:]]
    return [
        NodeLoad(node, fy=0.0 - work.derive(f"P_{node}", f"({own}) * B / {loads.POUNDS_PER_KIP}", "kip", f"On {node}"))
        for node, own in zip(fink.TOP, strips, strict=True)
    ]


def gravity_cases(roof: Roof) -> dict[str, list[NodeLoad]]:
    """Roof live load and snow, by name."""
    work = roof.set_out(Tally())
    return {name: joint_gravity(work.then(), spread) for name, spread in roof.loads.work_out(work).items()}
