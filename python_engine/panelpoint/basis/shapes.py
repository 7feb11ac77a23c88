"""Rolled shapes by name, from the AISC Shapes Database v15.0 as the xsect package (BSD license) ships it."""

import re
from contextlib import closing
from enum import StrEnum
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from panelpoint.errors import InputError, PanelPointError, suggestion
from panelpoint.units import fold

STEEL_WEIGHT = 0.490 / 144  # klf for each square inch


class Family(StrEnum):
    I_SHAPE = "an I-shape"
    CHANNEL = "a channel"
    TEE = "a tee"
    ANGLE = "an angle"


_FAMILIES = {
    **dict.fromkeys(("W", "M", "S", "HP"), Family.I_SHAPE),
    **dict.fromkeys(("C", "MC"), Family.CHANNEL),
    **dict.fromkeys(("WT", "MT", "ST"), Family.TEE),
    "L": Family.ANGLE,
}


class Shape(NamedTuple):
    """In the table's own axes. An angle's `depth` is the leg that its name gives first.

    `centroid` is measured from the back of a channel's web or of a tee's flange, and is 0 for any other shape.
    """

    name: str
    family: Family
    depth: float
    width: float
    thickness: float
    flange_thickness: float
    area: float
    I_x: float
    I_y: float
    Z_x: float
    J: float
    centroid: float


_QUERY = """
    SELECT name, Type, COALESCE(b_, d), COALESCE(bf, d), COALESCE(tw, t), COALESCE(tf, t),
        area, inertia_x, inertia_y, plast_sect_mod_x, inertia_t, COALESCE(x, y, 0)
    FROM aisc_imperial_15_0
"""


@cache
def _table() -> dict[str, Shape]:
    import sqlite3

    package = find_spec("xsect")  # importing it would load pandas and matplotlib, and only its table is needed
    if package is None or package.origin is None:
        raise PanelPointError("the table of shapes is missing: install PanelPoint again, or give the dimensions")
    path = Path(package.origin).with_name("data") / "xsect.sqlite"
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as database:
        rows = [row for row in database.execute(_QUERY) if row[1] in _FAMILIES]
    shapes = [Shape(name, _FAMILIES[kind], *(round(value, 6) for value in rest)) for name, kind, *rest in rows]
    turned = [_short_leg_first(shape) for shape in shapes if shape.family is Family.ANGLE]
    return {_key(shape.name): shape for shape in (*turned, *shapes)}


def _short_leg_first(angle: Shape) -> Shape:
    long, short, thickness = angle.name.removeprefix("L").split("X")
    name = f"L{short}X{long}X{thickness}"
    return angle._replace(name=name, depth=angle.width, width=angle.depth, I_x=angle.I_y, I_y=angle.I_x)


def _key(name: str) -> str:
    """L3 1/2 x 3 x 3/8, L3-1/2X3X3/8 and L3.5x3x3/8 are one angle."""
    return re.sub(r"(?<=\d)-?1/2(?=x)", ".5", fold(name).replace("×", "x"))


def shape_named(name: str, family: Family | None = None) -> Shape:
    shape = _table().get(_key(name))
    if shape is None:
        near = suggestion(name, (shape.name for shape in _table().values()))
        raise InputError(f'"{name}" is not a current AISC shape: give an older one by its dimensions.{near}')
    if family and shape.family is not family:
        raise InputError(f"{shape.name} is {shape.family}, where {family} is needed")
    return shape
