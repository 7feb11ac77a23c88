"""From a survey to a joint that `rate` takes, and the few block shear paths that can govern it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from panelpoint.errors import InputError, located
from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import Joint, LiveLoad, Member, Plane, PlaneAt, Plate
from panelpoint.gusset.layout.band import BLOCK_RULES
from panelpoint.gusset.layout.blocks import BlockPath
from panelpoint.gusset.layout.model import Role
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.survey import MemberSurvey, Survey
from panelpoint.gusset.layout.weakest import Concurrent, weakest
from panelpoint.gusset.methods import Method, method_named
from panelpoint.quantity import Checked

_TRIAL = ", trial "  # in the name of a section that is one of many
_Gussets = tuple[tuple[Plate, ...], ...]


@dataclass(frozen=True)
class Loading(Checked):
    """What a drawing of the plate does not say about a member. The fields are those of `Member` and its parts."""

    dc: q.Force
    dw: q.Force
    share: q.MemberShare = 1
    fastener_share: q.Share | None = None
    planes: q.ShearPlanes = 1
    filler_ratio: q.FillerRatio = 0
    K: q.LengthFactor | None = None
    missing: q.Missing = 0


def to_joint(
    survey: Survey, loads: Mapping[str, Loading], plate_count: float, fastener_type: str, **options: Any
) -> Joint:
    """The joint, with every block shear path, and every sloping section and two-member block that can govern.

    `loads` go by member name; `options` are other fields of `Joint`.
    """
    joint = bare_joint(survey, loads, plate_count, fastener_type, **options)
    through = {name for name, load in loads.items() if not load.share}
    shared = dict.fromkeys(path for rule in BLOCK_RULES for path in survey.shared_blocks(rule, but=through))
    trials = [*survey.sloping_sections, *shared]
    numbered = [replace(path, name=f"{path.name}{_TRIAL}{n}") for n, path in enumerate(trials, 1)]
    return joint if "sections" in options else _with_sections(joint, numbered)


def bare_joint(
    survey: Survey, loads: Mapping[str, Loading], plate_count: float, fastener_type: str, **options: Any
) -> Joint:
    """The same with only the sections along the fastener lines, which is all that `with_weakest` needs."""
    layout = survey.layout
    if set(loads) != (names := {member.name for member in survey.members}):
        raise InputError(f"give the loads of members {', '.join(sorted(names))}, not {', '.join(sorted(loads))}")
    derived: dict[str, Any] = {
        "sections": tuple(path.section for path in survey.sections),
        "free_edge": survey.free_edges[0].length,
    }
    members = tuple(_member(member, loads[member.name]) for member in survey.members)
    gussets = _thinned(layout.gussets, dict([*_planes(survey), *_section_planes(survey.sections)]))
    return Joint(members, gussets, plate_count, fastener_type, net_allowance=layout.net_allowance, **derived | options)


def with_weakest(
    survey: Survey, joint: Joint, method: Method | str, design: LiveLoad, concurrent: Concurrent | None = None
) -> Joint:
    """The joint with only the weakest sloping section and the weakest two-member block, by `weakest`."""
    kept = tuple(section for section in joint.sections if _TRIAL not in section.name)
    gussets = tuple(
        tuple(
            replace(ply, remaining={at: t for at, t in ply.remaining.items() if _TRIAL not in at.name}) for ply in own
        )
        for own in joint.gussets
    )
    found = weakest(survey, joint, method_named(method), design, concurrent)
    return _with_sections(replace(joint, sections=kept, gussets=gussets), [path for path in found if path])


def _with_sections(joint: Joint, paths: Sequence[SectionPath]) -> Joint:
    sections = (*joint.sections, *(path.section for path in paths))
    return replace(joint, sections=sections, gussets=_thinned(joint.gussets, dict(_section_planes(paths))))


def _thinned(gussets: _Gussets, planes: Mapping[PlaneAt, tuple[float, ...]]) -> _Gussets:
    def thinned(n: int, plate: Plate) -> Plate:
        lost = {at: left[n] for at, left in planes.items() if left[n] < plate.thickness}
        return replace(plate, remaining={**plate.remaining, **lost})

    return tuple((thinned(n, plate), *layers) for n, (plate, *layers) in enumerate(gussets))


def _member(found: MemberSurvey, load: Loading) -> Member:
    with located(f"member {found.name}"):
        return Member(
            found.name,
            found.connection.angle,
            load.dc,
            load.dw,
            replace(found.fasteners, planes=load.planes, filler_ratio=load.filler_ratio, missing=load.missing),
            found.whitmore.cut.length,
            found.whitmore.cut.holes,
            tuple(path.block for path in found.blocks),
            replace(found.unbraced.strut, K=load.K),
            found.partial_planes[0].plane if found.partial_planes else None,
            load.share,
            load.fastener_share,
            gage=found.gage,
            drawn=True,
            bearing=found.connection.role is Role.BEARING,
        )


def _planes(survey: Survey) -> Iterator[tuple[PlaneAt, tuple[float, ...]]]:
    for member in survey.members:
        yield PlaneAt(member.name, Plane.BEARING), member.bearing_thickness
        yield PlaneAt(member.name, Plane.WHITMORE), member.whitmore.cut.thickness
        for partial in member.partial_planes[:1]:
            yield PlaneAt(member.name, Plane.PARTIAL_SHEAR), partial.cut.thickness
        for number, path in enumerate(member.blocks):
            yield PlaneAt(member.name, Plane.BLOCK_SHEAR, number), path.shear.thickness
            yield PlaneAt(member.name, Plane.BLOCK_TENSION, number), path.tension.thickness


def _section_planes(sections: Sequence[SectionPath]) -> Iterator[tuple[PlaneAt, tuple[float, ...]]]:
    for section in sections:
        yield PlaneAt(section.name, Plane.GROSS_SECTION), section.gross.thickness
        yield PlaneAt(section.name, Plane.NET_SECTION), section.net.thickness


class Shortlist(NamedTuple):
    """`next_resistance` is the least of the paths left out, before phi and Rp; None if none is."""

    paths: tuple[BlockPath, ...]
    next_resistance: float | None


def shortlists(survey: Survey, method: Method | str, room: int) -> list[Shortlist]:
    """For each member, `room` block shear paths, in their usual order, that rate as all of them do.

    They hold the weakest by every method, and by `method` the weakest in a sound plate, which sets the thickness
    needed. Any room left goes to the next weakest.
    """
    chosen = method_named(method)

    def shortlist(member: MemberSurvey) -> Shortlist:
        ranking = survey.ranked(member, chosen)
        others = (*(survey.ranked(member, rule) for rule in BLOCK_RULES), survey.ranked(member, chosen, sound=True))
        needed = {n for own in (ranking, *others) for _, n in own[:1]}
        if len(needed) > room:
            raise InputError(
                f"{member.location}: {len(needed)} block shear paths can govern, but there is room for {room}"
            )
        rest = [(value, n) for value, n in ranking if n not in needed and math.isfinite(value)]
        spare = room - len(needed)
        kept = sorted([*needed, *(n for _, n in rest[:spare])])
        return Shortlist(tuple(member.blocks[n] for n in kept), rest[spare][0] if len(rest) > spare else None)

    return [shortlist(member) for member in survey.members]
