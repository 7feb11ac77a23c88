"""Invented fastener patterns for any truss, so that there is a drawn bridge to try. They are sizes, not a design."""

import math
from collections.abc import Sequence
from dataclasses import replace

from panelpoint.bridge.drawing import OutlineRow, PatternRow
from panelpoint.bridge.examples import DECK_DC, DECK_DW, TRUSS_WEIGHT, working_forces
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.rows import JointType, MemberEnd
from panelpoint.gusset.rules.forces import IN_LINE
from panelpoint.provision import cos_deg, sin_deg

_LINES, _GAGE, _PITCH, _EDGE = 4, 3.5, 3.0, 2.0
_HALF_WIDTH = (_LINES - 1) * _GAGE / 2 + 1.5  # in, of a member
_KIP_PER_ROW, _SPLICED, _SHOE = 40.0, 0.6, 12.0


def with_drawings(bridge: Bridge) -> Bridge:
    """A truss from `Form`, with its dead loads, and each joint type drawn within the usual outline."""
    deck = sorted(node.x for node in bridge.nodes if node.deck)
    forces = working_forces(bridge, deck[1] - deck[0])
    ends = bridge.member_ends([(force, 0) for force in forces])
    types = {at.joint_type: place for place, at in bridge.rated.items() if not at.mirrored}
    details = replace(
        bridge.details,
        joints=[replace(at, condition="Good") for at in bridge.details.joints],
        types=[
            JointType(name, "Rivet after 1936", 2, _thickness(ends[n]), 33, 66, 0.875, False)
            for name, n in types.items()
        ],
        patterns=[_pattern(name, end, ends[place]) for name, place in types.items() for end in ends[place]],
        outlines=[
            OutlineRow(name, None, _EDGE, _SHOE if bridge.nodes[n].support else None) for name, n in types.items()
        ],
        waiting=(),
    )
    nodes = [replace(node, dc=TRUSS_WEIGHT) for node in bridge.nodes]
    return replace(bridge, nodes=nodes, details=details, deck_dc=DECK_DC, deck_dw=DECK_DW)


def _thickness(ends: Sequence[MemberEnd]) -> float:
    """Where a chord ends, the plates take the whole of its force."""
    return 0.5 if sum(end.chord for end in ends) == 2 else 0.875


def _pattern(joint_type: str, end: MemberEnd, ends: Sequence[MemberEnd]) -> PatternRow:
    """`end` has its working force as its DC. A web member starts where it is clear of the others."""
    others = [other for other in ends if other is not end]
    spliced = end.chord and any(other.chord and cos_deg(end.angle - other.angle) <= IN_LINE for other in others)
    share = _SPLICED if spliced else 1
    rows = max(math.ceil(share * end.dc / _KIP_PER_ROW), 4)
    upright = abs(sin_deg(end.angle)) > 0.99
    turns = [end.angle - own.angle for own in others if own.chord or not upright]
    clear = (_HALF_WIDTH * (1 + cos_deg(turn)) / abs(sin_deg(turn)) for turn in turns if cos_deg(turn) > IN_LINE)
    distance = 2 if end.chord else math.ceil(max(clear, default=0) + 1.5)
    return PatternRow(joint_type, end.name, _LINES, _GAGE, rows, _PITCH, distance, share)
