"""The steel roof truss: its loads, design forces, sections and rivets."""

import math
from collections.abc import Iterator

from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.drawings import number, optional_number
from panelpoint_xl.report.drawings.truss import analyses
from panelpoint_xl.report.truss import RATIO
from panelpoint_xl.templates.kinds.roof_truss_steel.records import MEMBER

KINDS = ("roof_truss_steel",)


def drawings(result: Recalculation) -> Iterator[Drawing]:
    def each(key: str) -> list[float]:
        return [number(result, f"member_{member}_{key}") for member in MEMBER.ids]

    dead, wind, *_ = analyses(result)
    span, rise = number(result, "span", "ft"), number(result, "rise", "ft")
    drawing = dead.loaded("The truss, and the dead load on each joint (kip).")
    drawing.dimension((0, 0), (span, 0), f"{span:.5g} ft", -34)
    drawing.dimension((span, 0), (span, rise), f"{rise:.5g} ft", -24)
    yield drawing
    yield wind.loaded("Wind A from the left (kip). The other winds act on the same joints.")

    tension, compression = each("tension"), [-force for force in each("compression")]
    for sense, forces in (("tension", tension), ("compression", compression)):
        labels = [f"{abs(force):.1f}" if force else "" for force in forces]
        yield dead.drawn(f"Greatest {sense} in each member, under any case (kip).", forces, labels)

    ratios = [optional_number(result, f"member_{member}_ratio") for member in MEMBER.ids]
    sections = [str(result[f"member_{member}_section"]) for member in MEMBER.ids]
    marks = {section: f"S{mark}" for mark, section in enumerate(dict.fromkeys(sections), 1)}
    rivets = [optional_number(result, f"member_{member}_rivets") for member in MEMBER.ids]
    yield dead.drawn(
        "Each member's pair of angles and its rivets at each end, coloured by its greatest ratio. "
        + "; ".join(f"{mark}: {section}" for section, mark in marks.items())
        + ".",
        [math.inf if ratio is None else ratio for ratio in ratios],
        [marks[section] + (f", {count:g}" if count else "") for section, count in zip(sections, rivets, strict=True)],
        RATIO,
    )
