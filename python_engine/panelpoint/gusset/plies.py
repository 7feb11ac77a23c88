"""One limit state worked out for each ply of each gusset: the plies are added, and the weakest gusset governs."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from panelpoint.gusset.joint import Joint, Plane, PlaneAt, Plate
from panelpoint.working import Working

_THICKNESSES = {
    Plane.BEARING: "t_f",
    Plane.WHITMORE: "t_w",
    Plane.BLOCK_SHEAR: "t_v",
    Plane.BLOCK_TENSION: "t_t",
    Plane.PARTIAL_SHEAR: "t_p",
    Plane.GROSS_SECTION: "t_g",
    Plane.NET_SECTION: "t_n",
}


class Ply(NamedTuple):
    """The symbols of one ply's steel, its whole thickness, and its thickness on each plane of a limit state.

    `mark` and `title` tell its other symbols and their labels from those of other plies.
    """

    F_y: str
    F_u: str
    whole: str
    t: list[str]
    mark: str
    title: str


def weakest(
    work: Working,
    joint: Joint,
    planes: list[PlaneAt],
    symbol: str,
    label: str,
    of_ply: Callable[[Ply, str, str], object],
    mark: str = "",
) -> float:
    """`of_ply` takes a ply, and the symbol and label of the line that it is to end in. `mark` is a block's own."""
    gussets = _differing(joint, planes)
    alone = len(gussets) == 1 and len(next(iter(gussets.values()))) == 1
    layers = _layers(joint)
    totals = []
    for letter, plates in gussets.items():
        parts = []
        for index, plate in enumerate(plates):
            tag, title = (f"_L{(n := layers.index(plate) + 1)}", f"layer {n}") if index else _named(letter, alone)
            tag += "_again" * (symbol + tag in parts)  # two layers that are alike
            parts.append(symbol + tag)
            if parts[-1] not in work:
                ply = _given(work, plate, planes, tag, title, mark)
                of_ply(ply, parts[-1], label + ply.title)
        if len(parts) > 1:
            total = symbol if len(gussets) == 1 else f"{symbol}_{letter}_all"
            work.derive(total, " + ".join(parts), "kip", f"Plate {letter} with its layers")
            parts = [total]
        totals += parts
    return work.least(symbol, totals, "kip", f"{label}, weaker gusset") if len(totals) > 1 else work[symbol]


def _layers(joint: Joint) -> list[Plate]:
    """The added layers, which keep their numbers on every plane. One that is on both gussets counts once."""
    every = [layer for gusset in joint.gussets for layer in gusset[1:]]
    return [layer for number, layer in enumerate(every) if layer not in every[:number]]


def _named(letter: str, alone: bool) -> tuple[str, str]:
    return ("", "") if alone else (f"_{letter}", f"plate {letter}")


def _differing(joint: Joint, planes: list[PlaneAt]) -> Mapping[str, list[Plate]]:
    """Each gusset's plies that reach these planes, but for a gusset that is like another there."""
    found: dict[object, tuple[str, list[Plate]]] = {}
    for number, gusset in enumerate(joint.gussets):
        plates = [plate for plate in gusset if all(map(plate.thickness_at, planes))]
        likeness = tuple((p.F_y, p.F_u, p.thickness, *map(p.thickness_at, planes)) for p in plates)
        found.setdefault(likeness, (chr(ord("A") + number), plates))
    return dict(found.values())


def _given(work: Working, plate: Plate, planes: list[PlaneAt], tag: str, title: str, mark: str) -> Ply:
    ply = Ply(f"F_y{tag}", f"F_u{tag}", f"t{tag}", [], mark + tag, f", {title}" if title else "")
    work.offer(ply.F_y, plate.F_y, "ksi", f"yield strength{ply.title}")
    work.offer(ply.F_u, plate.F_u, "ksi", f"tensile strength{ply.title}")
    work.offer(ply.whole, plate.thickness, "in", f"plate thickness{ply.title}")
    for at in planes:
        left = plate.thickness_at(at)
        ply.t.append(ply.whole if left == plate.thickness else _THICKNESSES[at.plane] + ply.mark)
        work.offer(ply.t[-1], left, "in", f"thickness remaining on the {at.plane.value}{ply.title}")
    return ply
