"""The speed of a 401-member bridge: its influence lines beside Pynite's, and the rating of all its joints.
And a workbook of any number of drawn joints.

Each function gives seconds by the clock. `run.py bridge` sets them side by side.
"""

import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from panelpoint import truss
from panelpoint.bridge.example_drawings import with_drawings
from panelpoint.bridge.examples import ROADWAY, through_truss
from panelpoint.bridge.forms import Form
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.rating import rate_bridge
from panelpoint.vehicles import VEHICLES
from panelpoint_xl.templates.catalog import built
from panelpoint_xl.templates.kinds.bridge import sized_book
from panelpoint_xl.templates.kit import Fill


def bridge() -> Bridge:
    """A Warren truss of 401 members and 202 joints, continuous over ten spans of about 200 ft."""
    return through_truss("Warren", panels=101, piers=range(10, 100, 10))


def drawn_bridge(joints: int) -> Bridge:
    """A Pratt truss, continuous over spans of ten panels, with every joint drawn. No two share a survey."""
    bare = Form("Pratt", joints // 2, 10 * joints, 26).bridge()
    nodes = [
        replace(own, support=own.support or "roller") if own.deck and not own.x % 200 else own for own in bare.nodes
    ]
    return with_drawings(replace(bare, nodes=nodes, members=[replace(member, area=20) for member in bare.members]))


def drawn_workbook(joints: int, folder: Path) -> Path:
    """It rates the design vehicle and the ten legal and emergency ones."""
    (path := folder / f"{joints}.xlsx").write_bytes(built(sized_book(Fill.NEW, "Test", drawn_bridge(joints), ROADWAY)))
    return path


def load_nodes(described: Bridge) -> list[str]:
    return [node.name for node in described.nodes if node.deck]


def _least_seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def influence_seconds(repeats: int = 5) -> float:
    """Build the structure, check its stability, and solve a unit load at every deck node."""
    described = bridge()
    return _least_seconds(lambda: truss.influence(replace(described).structure, load_nodes(described)), repeats)


def pynite_seconds() -> float:
    """The same in Pynite. Its forces must agree with ours."""
    from Pynite import FEModel3D

    described = bridge()
    nodes = load_nodes(described)
    start = time.perf_counter()
    model = FEModel3D()
    model.add_material("steel", 29_000, 11_200, 0.3, 0)
    for node in described.nodes:
        model.add_node(node.name, node.x, node.y, 0)
        model.def_support(node.name, node.support == "pin", bool(node.support), True, True, True, True)
    for member in described.members:
        model.add_section(member.name, member.area, 1, 1, 1)
        model.add_member(member.name, member.start, member.end, "steel", member.name)
        model.def_releases(member.name, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    for name in nodes:
        model.add_node_load(name, "FY", -1, case=name)
        model.add_load_combo(name, {name: 1})
    model.analyze_linear(check_stability=True)
    # The end force is the quickest way to Pynite's axial force, which is positive in compression.
    forces = [[-model.members[member.name].f(name)[0, 0] for member in described.members] for name in nodes]
    seconds = time.perf_counter() - start
    np.testing.assert_allclose(forces, truss.influence(described.structure, nodes).forces, atol=1e-7)
    return seconds


def rating_seconds(method: str = "LRFR", repeats: int = 3) -> float:
    """Analyse the bridge, and rate every joint for the design vehicle and all thirteen listed ones."""
    described = bridge()
    return _least_seconds(lambda: rate_bridge(replace(described), method, ROADWAY, VEHICLES), repeats)
