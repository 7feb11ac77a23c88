"""Loads on nodes and along members. A load case is a list of them; those on one place add up."""

from dataclasses import dataclass
from typing import Annotated, TypeAlias

from panelpoint.quantity import Checked, Quantity

Component = Annotated[float, Quantity("load", "", -1e18, 1e18)]


@dataclass(frozen=True)
class NodeLoad(Checked):
    """Gravity is a negative `fy`. The moment is counterclockwise."""

    node: str
    fx: Component = 0.0
    fy: Component = 0.0
    moment: Component = 0.0


@dataclass(frozen=True)
class LineLoad(Checked):
    """A uniform load on a whole member, per unit of its length. A bar carries it as a simple beam.

    With `projected`, `wy` is per unit of horizontal length, as snow is, and `wx` per unit of height.
    `normal` acts at right angles to the member: to the left, looking from its start to its end.
    """

    member: str
    wx: Component = 0.0
    wy: Component = 0.0
    normal: Component = 0.0
    projected: bool = False


Load: TypeAlias = NodeLoad | LineLoad
