"""Gather a bridge's findings: those of its forces, what is left to describe, and each joint's, once for its type."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.comparison import NOT_COMPARED
from panelpoint.bridge.condition import PatchRow
from panelpoint.bridge.faults import Origin, about, origin, reworded
from panelpoint.bridge.loss import Loss, splice_warning
from panelpoint.bridge.model import Bridge, line_name
from panelpoint.bridge.pasted import Pasted
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.result import BridgeRating, RatedJoint
from panelpoint.bridge.rows import NEAR, JointAt, Waiting, is_on
from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Finding, Rule
from panelpoint.gusset import paths
from panelpoint.gusset.questions import ON_TYPED_FORCES
from panelpoint.gusset.rules.forces import overstressed, vehicle_out_of_step
from panelpoint.truss.model import listed
from panelpoint.units import fold

NO_LOADS = Rule(
    "loads-to-give",
    UNCHECKED,
    "deck_dc",
    "Left to give: the dead loads along the deck, the truss spacing and the roadway width.",
)
TO_DESCRIBE = Rule("joints-to-describe", UNCHECKED, "", "Left to describe: joint types {types}. {first} needs {what}.")
NO_TYPE = Rule("no-joint-type", UNCHECKED, "name", "These nodes have no joint type, and are not rated: {nodes}.")
FAR_UNRATED = Rule(
    "far-truss", UNCHECKED, "trusses", "The far truss has a condition of its own, but is not rated. Rate both trusses."
)
ASSUMED = Rule(
    "assumed-outline", NOTE, "edge_distance", "The plate outlines of types {types} are ASSUMED, for a first pass."
)
NO_LIVE_LOAD = Rule("no-live-load", NOTE, "", "No live load reaches the joint, so it is checked under dead load alone.")
SPLICE_LOSS = Rule("splice-loss", NOTE, "place", "{words}")
SMALL_LOSS = Rule("percent-loss", DOUBT, "lost", "A section loss of {percent:.2f}% is too small to measure. Check it.")

_OF_THE_METHOD = ("method", "load_factors", "design_vehicle", "design_tons")  # fields that no joint owns
_OF_A_VEHICLE = ("tons", "factor")
_FAR_INPUTS = ("deck_dc", "deck_dw", "distribution")
_NEEDS = {"types": "its plates and fasteners", "outlines": "its outline"}


def gathered(rating: BridgeRating, found: Iterable[Finding]) -> tuple[Finding, ...]:
    """The gravest first. Within a level the first of every rule comes before the second of any, so that a long run
    of one kind cannot push another off the Summary."""
    findings = [*found, *_left(rating), *_of_trusses(rating), *_of_condition(rating.bridge), *_of_joints(rating)]
    seen, turns = Counter[str](), []
    for finding in findings:
        turns.append(
            (finding.level.rank, finding.rule != overstressed.code or bool(seen[finding.rule]), seen[finding.rule])
        )
        seen[finding.rule] += 1
    return tuple(finding for _, finding in sorted(zip(turns, findings, strict=True), key=lambda pair: pair[0]))


def _left(rating: BridgeRating) -> Iterator[Finding]:
    bridge = rating.bridge
    if not isinstance(rating.forces, Analysis | Pasted):
        yield NO_LOADS.found()
    lacking: dict[str, list[object]] = {}
    for at in bridge.rated.values():
        for row in bridge.details.lacking(at):
            own = lacking.setdefault(at.joint_type, [])
            own += [row] * (row not in own)
    for name, rows in list(lacking.items())[:1]:
        found = TO_DESCRIBE.found(types=listed(list(lacking), 10), first=name, what=_needs(rows))
        yield about(found, rows[0], "" if isinstance(rows[0], Waiting) else "condition")
    drawn = {fold(rated.placed.at.joint_type) for rated in rating.joints if rated.placed and rated.drawn}
    drawn |= {fold(idle.placed.at.joint_type) for idle in rating.unloaded}
    if assumed := [own for own in bridge.details.outlines if not own.corners and fold(own.joint_type) in drawn]:
        yield about(ASSUMED.found(types=listed([own.joint_type for own in assumed], 10)), assumed[0])
    if unrated := [node for place, node in enumerate(bridge.nodes) if place not in bridge.rated]:
        yield about(NO_TYPE.found(nodes=listed([node.name for node in unrated])), unrated[0])


def _needs(rows: Sequence[object]) -> str:
    waiting = [row for row in rows if isinstance(row, Waiting)]
    needs = list(dict.fromkeys(_NEEDS[row.table] for row in waiting if row.table in _NEEDS))
    if members := [row.member for row in waiting if row.table == "patterns" and row.member]:
        needs.append(f"the fastener pattern of {listed(members, 3)}")
    if not waiting:
        return f"the condition of {listed([row.node for row in rows if isinstance(row, JointAt)])}"
    return "; ".join(needs) or "its fastener patterns, or its measured connections"


def _of_trusses(rating: BridgeRating) -> Iterator[Finding]:
    near, *far = rating.trusses
    yield from near.findings
    for finding in (finding for own in far for finding in own.findings if finding not in near.findings):
        field = f"far_{finding.field}" if finding.field in _FAR_INPUTS and not origin(finding).record else finding.field
        yield replace(reworded(finding, "Far truss", "far truss"), field=field)


def _of_condition(bridge: Bridge) -> Iterator[Finding]:
    details = bridge.details
    differs = any(at.far_condition not in (None, at.condition) for at in details.joints)
    differs |= bool(bridge.parts and bridge.parts.far_differs)
    if (
        not bridge.far
        and bridge.side == NEAR
        and (differs or any(not is_on(row.truss, NEAR) for row in details.conditions.rows))
    ):
        yield FAR_UNRATED.found()
    lost: list[Loss | PatchRow] = [*details.losses, *details.patches]
    for loss in lost:
        if loss.lost and loss.lost < 0.01:
            yield about(SMALL_LOSS.found((loss.node,), percent=100 * loss.lost), loss)


def _of_joints(rating: BridgeRating) -> Iterator[Finding]:
    """A finding on a row that several joints share is listed once, with their names."""
    groups: dict[tuple[object, ...], tuple[Finding, dict[str, None]]] = {}
    for name, finding in _each_joints(rating):
        of_row = origin(finding).record is not None and finding.rule != overstressed.code
        key = (finding.rule, origin(finding) if of_row else finding.message)
        groups.setdefault(key, (finding, {}))[1][name] = None
    for finding, names in groups.values():
        first = next(iter(names))
        yield reworded(finding, listed(list(names), 4), first) if first else finding


def _each_joints(rating: BridgeRating) -> Iterator[tuple[str, Finding]]:
    """Each finding with its joint's name, which is empty if it is the whole bridge's."""
    for side in rating.trusses:
        for rated in sorted(side.joints, key=lambda rated: not rated.rating.overstressed):
            assert rated.placed is not None
            for finding in rated.rating.findings:
                yield from _of_joint(side, rated, rated.placed, finding)
            splice, losses = rated.joint.splice, side.bridge.details.losses_at(rated.node, rated.truss or NEAR)
            if splice and losses and rating.method.splice_tension:
                yield rated.name, about(SPLICE_LOSS.found(words=splice_warning(splice, losses)), losses[0])
    for own in rating.unloaded:
        yield own.name, NO_LIVE_LOAD.found()
        yield from ((own.name, overstressed.found((str(check),))) for check in own.checks if check.overstressed)


def _of_joint(side: BridgeRating, rated: RatedJoint, placed: Placed, finding: Finding) -> Iterator[tuple[str, Finding]]:
    if finding.rule == ASSUMED.code:  # it is said once, for all the types
        return
    if finding.rule == vehicle_out_of_step.code and all(own.rule != NOT_COMPARED.code for own in side.findings):
        return  # each pasted vehicle was held against an analysis, which knows how its length tells on each member
    if finding.rule in ON_TYPED_FORCES:
        if isinstance(side.forces, Pasted) and finding.level is not NOTE and finding.field not in _OF_A_VEHICLE:
            yield rated.name, about(finding, *_pasted_row(side.forces, rated, finding))
    elif finding.field in _OF_THE_METHOD:
        yield "", finding
    elif finding.field in _OF_A_VEHICLE:
        yield "", about(finding, next(own for own in side.others if own.name == finding.place[0]))
    else:
        yield rated.name, about(finding, *placed.origin(finding)) if finding.field else finding


def _pasted_row(pasted: Pasted, rated: RatedJoint, finding: Finding) -> Origin:
    """The row of the member or cut that a finding names, or else of the joint's first member."""
    places = (*rated.joint.locations, *paths.resultants(rated.joint))
    names = {own.location: line_name(rated.node, own) for own in places}
    name = next((names[part] for part in finding.place if part in names), rated.joint.members[0].name)
    load = next((part for part in finding.place if part in pasted.live), rated.design.name)
    return Origin(pasted.row(name, "DC" if finding.field == "dc" else load), "force")
