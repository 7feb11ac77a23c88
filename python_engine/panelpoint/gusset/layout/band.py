"""Block shear paths that leave the fastener lines, for thinner or shorter steel beside them or behind the last row."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple, replace
from itertools import pairwise

import numpy as np

from panelpoint.gusset.layout.blocks import BlockPath, path_name
from panelpoint.gusset.layout.group import Group, worst_chain
from panelpoint.gusset.layout.plate import SAME, Segment, Steel, corners, offsets_to_try
from panelpoint.gusset.layout.tears import Backs, Flank, as_cuts, nominal, torn, weakest
from panelpoint.gusset.layout.whitmore import in_line
from panelpoint.gusset.methods import METHODS

# Methods that share an equation differ by a constant factor, and so have the same weakest path.
BLOCK_RULES = tuple({method.block_shear.plain: method for method in METHODS.values()}.values())
_ON_LINE = 0.005  # in; a plane that has moved less is named as if it had not


def foreign_holes(others: Sequence[Group]) -> np.ndarray:
    return np.array([hole.at for other in others for hole in other.holes]).reshape(-1, 2)


def rows_behind(steel: Steel, group: Group, others: Sequence[Group]) -> np.ndarray:
    """Where the tension plane is tried: from the last row back to the next member's fasteners, or the work point."""
    foreign, right, left = foreign_holes(others), group.inner[0][1], group.inner[-1][1]
    u, v = foreign @ group.outward, foreign @ group.axis.point(0, 1)
    ahead = u[(u < group.last_row) & (v > right - group.diameter) & (v < left + group.diameter)]
    spliced = [other for other in others if in_line(group, other)]
    stop = max([*ahead.tolist(), -min(other.last_row for other in spliced) if spliced else 0])
    turns = np.concatenate([steel.turns, np.reshape([at for other in others for at in corners(other.hull)], (-1, 2))])
    depths = offsets_to_try(group.last_row - turns @ group.outward, max(group.last_row - stop, 0), steel.step)
    rows: np.ndarray = group.last_row - depths
    return rows


class _Straight:
    """The backs that run straight across each row: whole, or less a strip between two lines, which is their `split`."""

    def __init__(self, steel: Steel, group: Group, rows: np.ndarray) -> None:
        pull, sideways, lines = group.outward, group.axis.point(0, 1), np.array([v for _, v in group.inner])
        across = steel.lines(np.outer(rows, pull), sideways)
        self.rows, self.along = rows, steel.lines(np.outer(lines, sideways), pull)
        self.ends = self.along.to_edge(rows[:, None])
        shear = torn(self.along.between(rows[:, None], self.ends), pull, pull)
        gages = torn(across.between(lines[:-1, None], lines[1:, None]), sideways, pull)
        whole = gages.sum(axis=0)
        splits = [whole - gages[n - 1] + shear[:, n - 1] + shear[:, n] for n in range(1, len(lines))]
        on_plate = across.to_edge(lines[0]) > lines[-1] + SAME
        self.split, row = np.nonzero(np.tile(on_plate, (len(lines), 1)))
        self.backs = Backs(np.stack([whole, *splits])[self.split, row], row, row, self.split == 0)

    def legs(self, back: int) -> list[Segment]:
        split, row = self.split[back], self.backs.right_rows[back]
        starts = [self.along.point(line, self.rows[row]) for line in range(len(self.along))]
        if not split:
            return [(starts[0], starts[-1])]
        strip = [(starts[line], self.along.point(line, self.ends[row, line])) for line in (split - 1, split)]
        return [(starts[0], starts[split - 1]), *strip, (starts[split], starts[-1])]


def band_paths(steel: Steel, group: Group, others: Sequence[Group], known: Sequence[BlockPath]) -> Iterator[BlockPath]:
    """For each block shear rule, the weakest block that holds this member's fasteners and no others, if it is weaker
    than those `known`. Its planes run along the member and square to it, or along a patch beside it."""
    pull, diameter, inner = group.outward, group.diameter, group.inner
    rows, foreign = rows_behind(steel, group, others), foreign_holes(others)
    straight = _Straight(steel, group, rows)

    # The last back runs from hole to hole, and has a row of its own in each flank.
    chain = worst_chain(inner, steel.hole_width(diameter), (False, False), frees=True)
    links = list(pairwise(group.axis.point(*hole) for hole in chain.holes))
    tension = steel.measured(steel.cut(links, diameter, group.axis.point(0, 1), chain.stagger), diameter)
    last = np.array([len(rows)])
    chained = Backs(np.array([[np.zeros(len(tension)), tension]]), last, last, np.array([True]))
    backs = Backs(*map(np.concatenate, zip(straight.backs, chained, strict=True)))
    right = Flank(steel, group, -1, np.append(rows, inner[0][0]), foreign)
    left = Flank(steel, group, 1, np.append(rows, inner[-1][0]), foreign)

    tears = [[steel.measured(cut, diameter) for cut in (path.shear, path.tension)] for path in known]
    ceilings = {
        rule: min((nominal(steel.layout.gussets, rule, tear) for tear in tears), default=np.inf) for rule in BLOCK_RULES
    }
    found: dict[str, BlockPath] = {}
    for back, one, other, tear in weakest(steel, backs, (right, left), pull, ceilings):
        row = int(backs.right_rows[back])
        if row < len(rows):
            middle, split, depth, stagger = straight.legs(back), straight.split[back], group.last_row - rows[row], 0.0
        else:
            middle, split, depth, stagger = links, 0, 0, chain.stagger
        offsets = right.offset(row, one), left.offset(row, other)
        moves = zip((*offsets, depth), ("right", "left", "back"), strict=True)
        words = [f"{size:.3g} in {way}" for size, way in moves if size and size > _ON_LINE]
        words = words + ["sloping"] * (right.slopes(one) or left.slopes(other)) or ["just beside"]
        name = ", ".join([path_name(offsets[0] is None, offsets[1] is None, split, len(inner)), *words])
        legs = [*right.legs(row, one), *middle, *left.legs(row, other)]
        path = BlockPath(name, *as_cuts(steel, tear, legs, pull, diameter, stagger))
        if not any(np.allclose(astuple(path.block), astuple(own.block), atol=1e-3) for own in found.values()):
            found[name := name + ", MBE" * (name in found)] = replace(path, name=name)
    yield from found.values()
