"""Which sloping section, and which two-member block, is the weakest under a joint's forces."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from panelpoint.gusset import geometry, loads
from panelpoint.gusset.joint import Joint, LiveLoad
from panelpoint.gusset.layout.model import LINE_ROOM, NO_LIVE, SHARED_ROOM, SLOPING_ROOM
from panelpoint.gusset.layout.rules import sloping_limit
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.slopes import in_shear
from panelpoint.gusset.layout.survey import Survey, prepared
from panelpoint.gusset.layout.tears import nominal
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.quantity import choose

# From a row of coefficients for each plane and a column for each member, the greatest and the least live load.
Concurrent = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]


class Weakest(NamedTuple):
    sloping: SectionPath | None
    shared: SectionPath | None


def trials(survey: Survey, method: Method) -> list[SectionPath | None]:
    """Every section and two-member block that can govern. Each kind has its own rows, which number them from 1."""
    kinds = (
        (survey.sections, LINE_ROOM),
        (survey.sloping_sections, SLOPING_ROOM),
        (survey.shared_blocks(method), SHARED_ROOM),
    )
    return [path for paths, room in kinds for path in (*paths, *[None] * (room - len(paths)))]


def usual_resistance(survey: Survey, method: Method, path: SectionPath) -> float:
    """That of the weakest gusset, with the method's own factors. It serves only to rank the planes."""
    (steel, _), usual = prepared(survey.layout), METHODS[method.name]
    if path.is_block:
        tear = [steel.measured(cut, path.diameter) for cut in (path.gross, path.net)]
        return usual.block_shear.defaults["phi"] * nominal(survey.layout.gussets, usual, tear)
    return float(in_shear(usual, steel.yield_force(path.gross), steel.fracture_force(path.net, path.diameter)))


def weakest(
    survey: Survey, joint: Joint, method: Method, design: LiveLoad, concurrent: Concurrent | None = None
) -> Weakest:
    """By their inventory ratings. Each member is taken at its own worst, unless `concurrent` gives the live loads.

    No block takes half of a continuous chord.
    """
    through = {member.name for member in joint.members if not member.share}
    shared = survey.shared_blocks(method, but=through)
    paths = [*survey.sections, *survey.sloping_sections, *shared]
    ratings = iter(_ratings(survey, joint, method, design, paths, concurrent) if paths else ())
    (line, _), (sloping, one), (block, other) = (
        min(((next(ratings), path) for path in some), key=lambda pair: pair[0], default=(math.inf, None))
        for some in (survey.sections, survey.sloping_sections, shared)
    )
    limit = sloping_limit(line) if math.isfinite(line) else line
    return Weakest(one if sloping < limit else None, other if math.isfinite(block) else None)


def _parts(joint: Joint, paths: Sequence[SectionPath]) -> np.ndarray:
    """The force on each plane for a kip of tension in each member."""
    along, members = geometry.component.plain, joint.members
    parts = np.array([[along(m.angle, own.angle, m.share) * (m.name in own.members) for m in members] for own in paths])
    for n, vertical in enumerate(members):
        if vertical.name == joint.floor_beam:  # its fasteners pull with what the other members leave to them
            parts -= np.outer(parts[:, n], [along(member.angle, vertical.angle, 1) for member in members])
    return parts


def _ratings(
    survey: Survey,
    joint: Joint,
    method: Method,
    design: LiveLoad,
    paths: Sequence[SectionPath],
    concurrent: Concurrent | None,
) -> list[float]:
    """Infinite where no live load acts."""
    members, conditions = joint.members, method.condition_factors
    phi_c = joint.condition_factor or conditions[choose(joint.condition, conditions, "condition")]
    parts = _parts(joint, paths)
    forces = [(m.dc, m.dw, design.forces[m.name].tension, design.forces[m.name].compression) for m in members]
    dc, dw, *envelopes = (parts * own for own in np.transpose(forces))
    lives = concurrent(parts) if concurrent else (np.maximum(*envelopes).sum(1), np.minimum(*envelopes).sum(1))

    def rating(resistance: float, dc: float, dw: float, live: float) -> float:
        if live < NO_LIVE:
            return math.inf
        R_DL = method.dead_to_live(dc + dw, live) if method.dead_to_live else None
        capacity = method.capacity.using(R=resistance * joint.plate_count, phi_c=phi_c, R_DL=R_DL)
        return round(loads.rating_factor(capacity, method.factored_dead(dc, dw), live, method.inventory_factor), 6)

    found = []
    for path, *dead, most, least in zip(paths, *(own.tolist() for own in (dc.sum(1), dw.sum(1), *lives)), strict=True):
        resistance = usual_resistance(survey, method, path)
        backward = math.inf if path.is_block else rating(resistance, -dead[0], -dead[1], -least)
        found.append(min(rating(resistance, dead[0], dead[1], most), backward))
    return found
