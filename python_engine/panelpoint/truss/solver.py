"""Assemble, check for stability, factorize once, and solve every load case."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from panelpoint.errors import InputError, located
from panelpoint.findings import Finding
from panelpoint.truss.cholesky import Array, Factor
from panelpoint.truss.elements import FREEDOMS, Elements
from panelpoint.truss.loads import Load, NodeLoad
from panelpoint.truss.model import MechanismError, Structure, listed
from panelpoint.truss.rules import EQUAL_AREAS, NEAR_MECHANISM, geometry_findings
from panelpoint.truss.slack import Slackening
from panelpoint.truss.solution import Solution

_BALANCE = 1e-12  # of the largest force in a case: what may be left over at a node, and what counts as zero
_MOST_PASSES = 12
_STILL = 1e-6  # of the largest movement of a mechanism
_SUSPECT_LEVERAGE = 200  # a member force over the sum of the loads; a span of 800 depths would reach it


class _Response(NamedTuple):
    """Each has the case last."""

    basic: Array  # [member, basic force, case]
    moved: Array  # [freedom, case]
    reactions: Array  # [freedom, case]


class _System:
    """A stable structure, with every member taut and its stiffness factorized."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.elements = structure, Elements(structure)
        self.held, self.springs = _restraints(structure)
        self.free, self.factor = _factorize(structure, self.elements, self.held, self.springs)
        moments = np.count_nonzero(self.elements.fixity) + np.count_nonzero(self.springs[self.free])
        self.indeterminacy = int(len(structure.members) + moments - np.count_nonzero(self.free))
        if self.indeterminacy:
            _require_all_or_none(structure)

    def respond(self, applied: Array, locked: Array) -> _Response:
        """To loads on the nodes, where `locked` holds the members' forces with every node held.

        Each pass solves for what the member forces still leave unbalanced, so that every joint ends in equilibrium.
        """
        elements, free, springs = self.elements, self.free, self.springs[:, None]
        basic, moved = locked.copy(), np.zeros_like(applied)
        given = np.maximum(np.abs(locked).max(axis=(0, 1)), np.abs(applied).max(axis=0))
        unbalanced = applied - elements.node_forces(basic)
        for _ in range(_MOST_PASSES):
            step = np.zeros_like(applied)
            step[free] = self.factor.solve(unbalanced[free])
            moved += step
            basic += elements.basic_forces(step)
            unbalanced = applied - elements.node_forces(basic) - springs * moved
            noise = _BALANCE * np.maximum(np.abs(basic).max(axis=(0, 1)), given)
            if np.all(np.abs(unbalanced[free]) <= noise):
                reactions = np.where(self.held[:, None], -unbalanced, -springs * moved)
                return _Response(_cleaned(basic, noise), moved, _cleaned(reactions, noise))
        raise MechanismError("the structure is too near to a mechanism to be solved")

    def slackening(self) -> Slackening:
        places = list(self.structure.tension_only)
        locked = np.zeros((len(self.structure.members), 3, len(places)))
        locked[places, 0, range(len(places))] = 1
        effects = self.respond(np.zeros((self.elements.size, len(places))), locked).basic[:, 0].T
        return Slackening(self.structure, effects, self.elements.stiffness[places, 0, 0])


def solve(structure: Structure, cases: Iterable[Iterable[Load]]) -> Solution:
    """Forces, moments, reactions and deflections for each load case. A mechanism is refused.

    Where some members are tension-only, each case must be a whole load: the results of two cases cannot be added.
    """
    system = _System(structure)
    elements = system.elements
    applied, line_loads = _loads(structure, elements, [list(case) for case in cases])
    unresisted = np.flatnonzero(applied.any(axis=1) & ~system.free & ~system.held)
    if len(unresisted):
        name = structure.nodes[int(unresisted[0]) // FREEDOMS].name
        raise InputError(f"node {name} has a moment on it, but every member there is pin-ended")

    locked = elements.fixed_end_forces(line_loads[:, 1])
    basic, moved, reactions = system.respond(applied, locked)
    redundants = system.indeterminacy
    if places := list(structure.tension_only):
        locked[places, 0] = slack = system.slackening().slack(basic[:, 0].T).T
        basic, moved, reactions = system.respond(applied, locked)
        basic[places, 0] = np.where(slack > 0, 0.0, np.maximum(basic[places, 0], 0.0))
        redundants -= int(np.count_nonzero(slack, axis=0).min())

    assumed = [EQUAL_AREAS.found()] if redundants and structure.members[0].area is None else []
    findings = (*assumed, *_leverage(structure, basic[:, 0], applied), *geometry_findings(structure))
    by_node = (-1, len(structure.nodes), FREEDOMS)
    return Solution(
        structure,
        forces=basic[:, 0].T,
        end_moments=basic[:, 1:].transpose(2, 0, 1) * (-1, 1) + 0.0,
        reactions=reactions.T.reshape(by_node)[:, list(structure.supported)],
        indeterminacy=system.indeterminacy,
        notes=tuple(finding.message for finding in findings),
        _displacements=moved.T.reshape(by_node),
        _line_loads=line_loads.transpose(2, 0, 1),
        _elements=elements,
        findings=findings,
    )


def influence(structure: Structure, nodes: Iterable[str]) -> Solution:
    """One case for each node, with a unit load down on it. A column of `forces` is a member's influence line."""
    if structure.tension_only:
        raise InputError(
            "a truss with tension-only members has no influence lines: use its `taut` form and `slackening`"
        )
    return solve(structure, [[NodeLoad(node, fy=-1.0)] for node in nodes])


def slackening(structure: Structure) -> Slackening:
    """For many loads on a truss with tension-only members: add up the forces of `structure.taut`, then pass them to
    this result's `forces`."""
    return _System(structure).slackening()


def _cleaned(values: Array, noise: Array) -> Array:
    return np.where(np.abs(values) <= noise, 0.0, values)


def _restraints(structure: Structure) -> tuple[NDArray[np.bool_], Array]:
    held = np.zeros((len(structure.nodes), FREEDOMS), dtype=bool)
    springs = np.zeros(held.shape)
    for support, node in zip(structure.supports, structure.supported, strict=True):
        held[node], springs[node, 2] = support.restraint.holds, support.spring
    return held.ravel(), springs.ravel()


def _factorize(
    structure: Structure, elements: Elements, held: NDArray[np.bool_], springs: Array
) -> tuple[NDArray[np.bool_], Factor]:
    stiffness = elements.global_stiffness()
    scale = (elements.gathered(stiffness.diagonal(axis1=1, axis2=2)[:, :, None])[:, 0] + springs).reshape(-1, FREEDOMS)
    # x and y share a scale, or a node between two bars in line would be scaled up to look stiff across them.
    scale[:, :2] = scale[:, :2].sum(axis=1, keepdims=True)
    if loose := [node.name for node, typical in zip(structure.nodes, scale, strict=True) if not typical[0]]:
        raise MechanismError(f"no member joins these nodes, so they are free to move: {listed(loose)}", loose)
    free = ~held & (scale.ravel() > 0)

    count = int(free.sum())
    place = np.where(free, np.cumsum(free) - 1, count)[elements.freedoms]  # the others go to a spare row and column
    cells = place[:, :, None] * (count + 1) + place[:, None, :]
    summed = np.asarray(np.bincount(cells.ravel(), stiffness.ravel(), (count + 1) ** 2), dtype=np.float64)
    matrix = summed.reshape(count + 1, -1)[:count, :count]
    matrix[np.diag_indices(count)] += springs[free]
    factor = Factor(matrix, scale.ravel()[free])
    if (shape := factor.free_movement()) is not None:
        movement = np.zeros(elements.size)
        movement[free] = shape
        raise _mechanism(structure, movement.reshape(-1, FREEDOMS), held.reshape(-1, FREEDOMS))
    return free, factor


def _mechanism(structure: Structure, movement: Array, held: NDArray[np.bool_]) -> MechanismError:
    distance = np.hypot(movement[:, 0], movement[:, 1])
    moving = [i for i in np.argsort(-distance.round(12), kind="stable") if distance[i] > _STILL * distance.max()]
    names = [structure.nodes[i].name for i in moving]
    if not held[:, 0].any():
        cause = "no support holds it sideways: make one of them a pin"
    elif held.sum() < FREEDOMS:
        cause = "it has too few supports: give at least a pin and a roller"
    else:
        cause = "a member or a support is missing"
    return MechanismError(f"the structure is a mechanism; {cause}. Free to move: {listed(names)}", names)


def _require_all_or_none(structure: Structure) -> None:
    """An indeterminate truss shares its load by stiffness, so a property given for only some members is refused."""
    for name in ("area", "modulus"):
        missing = [member.name for member in structure.members if getattr(member, name) is None]
        if missing and len(missing) < len(structure.members):
            raise InputError(
                f"the truss is indeterminate, so give the {name} of every member or of none: see {listed(missing)}"
            )


def _leverage(structure: Structure, forces: Array, applied: Array) -> list[Finding]:
    total = np.abs(applied).sum(axis=0)
    suspect = np.flatnonzero((np.abs(forces) > _SUSPECT_LEVERAGE * total).any(axis=1))
    names = [structure.members[i].name for i in suspect.tolist()]
    if not names:
        return []
    return [NEAR_MECHANISM.found((f"member {names[0]}",), times=_SUSPECT_LEVERAGE, members=listed(names))]


def _loads(structure: Structure, elements: Elements, cases: Sequence[Sequence[Load]]) -> tuple[Array, Array]:
    """[freedom, case] with each line load's simple-beam reactions, and [member, along | across, case]."""
    if not cases:
        raise InputError("there are no load cases")
    applied = np.zeros((len(structure.nodes), FREEDOMS, len(cases)))
    line_loads = np.zeros((len(structure.members), 2, len(cases)))
    with located("loads"):
        for number, case in enumerate(cases):
            for load in case:
                if isinstance(load, NodeLoad):
                    applied[structure.node_index(load.node), :, number] += load.fx, load.fy, load.moment
                    continue
                member = structure.member_index(load.member)
                c, s = elements.direction[member]
                wx = load.wx * (abs(s) if load.projected else 1) - s * load.normal
                wy = load.wy * (abs(c) if load.projected else 1) + c * load.normal
                line_loads[member, :, number] += c * wx + s * wy, c * wy - s * wx
                for node in structure.ends[member]:
                    applied[node, :2, number] += np.array([wx, wy]) * elements.length[member] / 2
    return applied.reshape(elements.size, -1), line_loads
