"""A layout, as the values of the layout workbook's named inputs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from panelpoint.errors import InputError
from panelpoint.gusset.joint import Joint, LiveLoad
from panelpoint.gusset.layout.assessment import matched
from panelpoint.gusset.layout.model import Connection, Layout, Patch, Role
from panelpoint.gusset.layout.survey import measure
from panelpoint.gusset.layout.weakest import trials
from panelpoint.gusset.methods import method_named
from panelpoint_xl.functions.drawn import PATTERN_FIELDS, SIDES
from panelpoint_xl.templates.kinds.gusset.values import Pairs, joint_inputs
from panelpoint_xl.templates.kit.model import Constant
from panelpoint_xl.templates.readers.gusset_layout_names import CORNER, LISTED, PATCH, PINNED, READING, TRIAL_SECTIONS
from panelpoint_xl.templates.readers.gusset_names import YES

_DERIVED = ("count", "length", "pitch", "end_count", "end_distance", "gage", "whitmore_width")


def layout_inputs(
    layout: Layout, joint: Joint, method: str, design: LiveLoad, vehicles: Sequence[LiveLoad] = ()
) -> dict[str, Constant]:
    """What to type in a blank layout workbook. `joint` gives the members' loads and all else that is not drawn.

    Where a load has a concurrent force for any section, the workbook rates the joint's own sloping section and
    two-member block, and does not choose again.
    """
    listed = [(member.name, *point) for member in layout.members for point in member.listed]
    for things, room in (
        (layout.outline, CORNER),
        (layout.patches, PATCH),
        (listed, LISTED),
        (layout.readings, READING),
    ):
        if len(things) > len(room):
            raise InputError(f"a layout workbook has room for {len(room)} of {room.noun}, not {len(things)}")
    if [member.name for member in layout.members] != [member.name for member in joint.members]:
        raise InputError("the layout and the joint must list the same members, in the same order")
    members = tuple(replace(m, whitmore_holes=None, blocks=(), strut=None, partial_plane=None) for m in joint.members)
    bare = replace(joint, members=members, gussets=layout.gussets, sections=(), free_edge=None)
    names = {section.name for section in joint.sections}
    loads = [
        replace(own, forces={k: f for k, f in own.forces.items() if k not in names}) for own in (design, *vehicles)
    ]
    values = joint_inputs(replace(bare, net_allowance=layout.net_allowance), method, loads[0], loads[1:])
    values |= {"bearing_width": layout.bearing_width, "assumed_outline": YES if layout.assumed_outline else None}
    if any(names & set(load.forces) for load in (design, *vehicles)):
        values.update(_concurrent(layout, joint, method, [design, *vehicles]))
    for n, (member, drawn) in enumerate(zip(joint.members, layout.members, strict=True), 1):
        own = dict([*dict.fromkeys(_DERIVED).items(), *_connection(drawn)], k=member.strut.K if member.strut else None)
        values |= {f"member_{n}_{key}": value for key, value in own.items()}
    for key, fields, rows in (
        ("corner", ("x", "y"), layout.outline),
        ("hole", ("member", "x", "y"), listed),
        ("patch", ("plate", "x1", "y1", "x2", "y2", "width", "remaining", "loss"), [*map(_strip, layout.patches)]),
        ("reading", ("x", "y", "thickness", "plate"), [(*r.at, r.thickness, _side(r.gusset)) for r in layout.readings]),
    ):
        for n, row in enumerate(rows, 1):
            values |= {f"{key}_{n}_{field}": value for field, value in zip(fields, row, strict=True)}
    return {name: value for name, value in values.items() if value is not None}


def _concurrent(layout: Layout, joint: Joint, method: str, loads: Sequence[LiveLoad]) -> Pairs:
    rows = trials(survey := measure(layout), method_named(method))
    pinned = dict.fromkeys(PINNED, 0)
    for name, path in matched(survey, joint, method_named(method)).items():
        row = rows.index(path) + 1
        key = next((key for key, (_, own) in PINNED.items() if row in own), None)
        if key and pinned[key]:
            raise InputError("a layout workbook rates one sloping section and one two-member block")
        pinned |= {key: row} if key else {}
        for n, load in enumerate(loads):
            if force := load.forces.get(name):
                start = f"cut_{TRIAL_SECTIONS[key] if key else row}_{f'vehicle_{n}_' * bool(n)}concurrent"
                yield from ((f"{start}_tension", force.tension), (f"{start}_compression", force.compression))
    yield from pinned.items()


def _side(gusset: int | None) -> str:
    return SIDES[0 if gusset is None else gusset + 1]


def _connection(member: Connection) -> Pairs:
    yield "angle", member.angle
    yield "role", None if member.role is Role.BEARING else str(member.role)
    for key in PATTERN_FIELDS if member.pattern else ():
        value = getattr(member.pattern, key)
        if isinstance(value, tuple):
            yield key, ", ".join(_runs(value)) or None
        elif value or key == "distance":
            yield key, value


def _runs(gaps: tuple[float, ...]) -> Iterator[str]:
    for gap, run in groupby(gaps):
        count = len(list(run))
        yield f"{gap:.15g}" if count in (1, len(gaps)) else f"{count} @ {gap:.15g}"


def _strip(patch: Patch) -> tuple[Constant, ...]:
    if len(patch.outline) == 4:
        a, b, c, d = patch.outline
        start, end = (((p[0] + q[0]) / 2, (p[1] + q[1]) / 2) for p, q in ((a, d), (b, c)))
        width = math.dist(a, d)
        if all(min(math.dist(p, q) for q in patch.outline) < 1e-6 for p in Patch.strip(start, end, width, 1).outline):
            return _side(patch.gusset), *start, *end, width, patch.remaining, patch.loss
    raise InputError("a layout workbook takes only patches that are rectangles")
