"""Roof trusses in Pynite, under loads and combinations that are written out here apart from the engine's."""

import math
from functools import cache
from itertools import product

import numpy as np
from Pynite import FEModel3D

from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kit import Fill


def roof_pressures(roof_live, ground_snow, pitch, run):
    """By name: psf on the left and right slopes, the drift on each, and its reach in feet. Ct is 1.1."""
    sloped = 0.7 * 1.1 * ground_snow
    balanced = max(sloped, min(ground_snow, 20)) if pitch < 12 * math.tan(math.radians(15)) else sloped
    found = {"live": (roof_live, roof_live, 0, 0, 0), "snow": (balanced, balanced, 0, 0, 0)}
    if ground_snow and pitch <= 7:
        height, root = 0.43 * max(run, 20) ** (1 / 3) * (ground_snow + 10) ** 0.25 - 1.5, math.sqrt(12 / pitch)
        drift, reach = height * min(0.13 * ground_snow + 14, 30) / root, 8 * height * root / 3
        found["snow left"] = (sloped, 0.3 * sloped, drift, 0, reach)
        found["snow right"] = (0.3 * sloped, sloped, 0, drift, reach)
    return found


def wind_pressures(winds):
    pairs = [(wind.windward, wind.leeward)[::side] for wind in winds for side in (1, -1)]
    return {f"wind {number}": pair for number, pair in enumerate(pairs)}


def code_combinations(roof, winds, storage=False):
    """Each as its factors, by the names of the loads."""
    ceiling = {"storage": 0.75} if storage else {}
    yield from ({"dead": 1} | own for own in ({}, *[{"storage": 1}] * storage))
    for load in roof:
        yield from ({"dead": 1, load: 1}, {"dead": 1, load: 0.75} | ceiling)
    for wind in winds:
        yield from ({"dead": 1, wind: 1}, {"dead": 0.6, wind: 1})
    for load, wind in product(roof, winds):
        yield {"dead": 1, load: 0.75, wind: 0.75} | ceiling


def combined(effects, factors):
    return sum(factor * effects[load] for load, factor in factors.items())


def _model(nodes, pin, roller, pinned):
    model = FEModel3D()
    for name, (x, y) in nodes.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, name == pin, name in (pin, roller), True, True, True, pinned)
    return model


def _solved(model, cases):
    for case in cases:
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def _load_slopes(model, case, rafters, ridge, slope, width, gravity=(0,) * 5, wind=(0, 0)):
    """Pressures on a strip of roof `width` wide, as loads along the rafters, each of which is drawn left to right."""
    for name in rafters:
        member = model.members[name]
        a, b = member.i_node.X, member.j_node.X
        side = int(a >= ridge - 1e-9)
        push = wind[side] * width
        down = gravity[side] * width * math.cos(slope) + push * math.cos(slope)
        model.add_member_dist_load(name, "FY", -down, -down, case=case)
        model.add_member_dist_load(name, "FX", *[push * math.sin(slope) * (1 - 2 * side)] * 2, case=case)
        start, end = (min(max(x, a), b) - a for x in (ridge - gravity[4], ridge + gravity[4]))
        if gravity[2 + side] and end > start:
            drift = -gravity[2 + side] * width * math.cos(slope)
            along = start / math.cos(slope), min(end / math.cos(slope), member.L())
            model.add_member_dist_load(name, "FY", drift, drift, *along, case=case)


def shed_forces(roof, design):
    """Each load's axial forces (kip, by member), upward reactions and upward joint movements (in). Every member is
    pinned, the roof bears on the rafters, and each member carries its own weight."""
    truss = design.solution.structure
    slope, overhang = math.atan(2 * roof.rise / roof.span), (roof.eave_share - 0.5) * roof.span / 8
    assert overhang == 0, "the model has no overhang"
    model = _model({node.name: (node.x, node.y) for node in truss.nodes}, "L0", "L6", pinned=True)
    model.add_material("steel", 29_000 * 144, 11_200 * 144, 0.3, 0)
    rafters = []
    for member in truss.members:
        angle = design.members[member.name].check.section
        model.add_section(member.name, 2 * angle.area / 144, 1, 1, 1)
        model.add_member(member.name, member.start, member.end, "steel", member.name)
        model.def_releases(member.name, Rzi=True, Rzj=True)
        own = -2 * angle.weight * 1.1 / 1000
        if member.start[0] == member.end[0] == "L":
            own -= roof.ceiling * roof.bay / 1000
        elif member.name in ("L0U1", "U1U2", "U2U3", "U3U4", "U4U5", "U5U6", "U6U7", "U7L6"):
            own -= roof.roofing * roof.bay / 1000
            rafters.append(member.name)
        model.add_member_dist_load(member.name, "FY", own, own, case="dead")
    for node in ("L0", *(f"U{n}" for n in (1, 2, 3, 4, 4, 5, 6, 7)), "L6"):
        model.add_node_load(node, "FY", -roof.purlin * roof.bay / 1000, case="dead")
    gravity = roof_pressures(roof.loads.roof_live, roof.loads.ground_snow, 24 * roof.rise / roof.span, roof.span / 2)
    winds, strip = wind_pressures(roof.wind), (rafters, roof.span / 2, slope, roof.bay / 1000)
    for case, pressures in gravity.items():
        _load_slopes(model, case, *strip, gravity=pressures)
    for case, pressures in winds.items():
        _load_slopes(model, case, *strip, wind=pressures)
    cases = ["dead", *gravity, *winds]
    _solved(model, cases)

    def axial(member, case):  # from its ends' movements, which gives the mean along it
        a, b = member.i_node, member.j_node
        stretch = (b.DX[case] - a.DX[case]) * (b.X - a.X) + (b.DY[case] - a.DY[case]) * (b.Y - a.Y)
        return member.material.E * member.section.A * stretch / member.L() ** 2

    forces = {case: np.array([axial(own, case) for own in model.members.values()]) for case in cases}
    reactions = {case: np.array([model.nodes[node].RxnFY[case] for node in ("L0", "L6")]) for case in cases}
    moved = {case: 12 * np.array([node.DY[case] for node in model.nodes.values()]) for case in cases}
    return list(code_combinations(gravity, winds)), forces, reactions, moved


HOUSE_BARS = {bar: bar for bar in ("12", "23", "34", "45", "17", "27", "37", "36", "46")} | {"67": "76", "56": "65"}
STATIONS = np.linspace(0, 1, 21)


def house_effects(design):
    """The loads' names, and by load then bar: axial force, moment and downward movement at STATIONS, with the upward
    reactions. The frame has its overhangs, and is held sideways at the left."""
    fink, slope = design.fink, math.atan(design.fink.pitch / 12)
    top, bottom, tie, strut = design.lumber.values()
    nodes, eave = dict(fink.shape(bottom.depth).nodes), -fink.overhang * fink.pitch / 12
    nodes |= {"L": (-fink.overhang, eave), "R": (12 * fink.span + fink.overhang, eave)}
    model, rafters, ceiling = _model(nodes, "1", "5", False), ("L1", "12", "23", "34", "45", "5R"), ("17", "67", "56")
    for bar, (start, end) in (HOUSE_BARS | {"L1": "L1", "5R": "5R"}).items():
        piece = top if bar in rafters else bottom if bar in ceiling else tie if bar[0] == "3" else strut
        inertia = fink.plies * 1.5 * piece.depth**3 / 12
        model.add_material(bar, piece.grade.E, piece.grade.E / 16, 0.3, 0)
        model.add_section(bar, fink.plies * 1.5 * piece.depth, inertia, inertia, inertia)
        model.add_member(bar, start, end, bar, bar)
        if bar not in (*rafters, *ceiling):
            model.def_releases(bar, Rzi=True, Rzj=True)
    width = fink.spacing / 144
    on_chords = [(rafters, "dead", fink.top_dead), (ceiling, "dead", fink.bottom_dead)]
    for bars, case, psf in (*on_chords, (ceiling, "attic", fink.attic_live), (ceiling, "storage", fink.bottom_live)):
        for bar in bars:
            model.add_member_dist_load(bar, "FY", -psf * width, -psf * width, case=case)
    run = fink.span / 2 + fink.overhang / 12
    gravity, winds = (
        roof_pressures(fink.loads.roof_live, fink.loads.ground_snow, fink.pitch, run),
        wind_pressures(fink.winds),
    )
    for case, (*pressures, reach) in gravity.items():
        _load_slopes(model, case, rafters, 6 * fink.span, slope, width, gravity=(*pressures, 12 * reach))
    for case, pressures in winds.items():
        _load_slopes(model, case, rafters, 6 * fink.span, slope, width, wind=pressures)
    cases = ["dead", "attic", "storage", *gravity, *winds]
    _solved(model, cases)

    def along(bar, case):
        member = model.members[bar]
        at = STATIONS * member.L()
        results = member.axial_array(21, case, at), member.moment_array("Mz", 21, case, at)
        return [-own[1] for own in (*results, member.deflection_array("dy", 21, case, at))]

    effects = {case: np.array([along(bar, case) for bar in HOUSE_BARS]) for case in cases}
    reactions = {case: np.array([model.nodes[node].RxnFY[case] for node in "15"]) for case in cases}
    listed = [{"dead": 1, "attic": 1}, *code_combinations(gravity, winds, bool(fink.bottom_live))]
    return listed, effects, reactions


@cache
def new(kind):
    """The steel or the wood workbook, as `panelpoint new` writes it."""
    return find_template(f"roof_truss_{kind}").build(Fill.NEW)
