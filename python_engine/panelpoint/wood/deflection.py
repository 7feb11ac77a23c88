"""How far the truss deflects under gravity load, and how far each chord panel sags between its joints."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from panelpoint.wood import service, strength
from panelpoint.wood.analysis import Effects, axial_forces
from panelpoint.wood.fink import CASES, FULL, Fink
from panelpoint.wood.geometry import BOTTOM_PANELS, CHORD_PANELS
from panelpoint.wood.lumber import MEMBER_OF, Lumber, Member


class Deflections(NamedTuple):
    """Of the bottom chord, in inches: at a joint, or anywhere if its sag counts. The total includes creep."""

    live: float
    dead: float
    total: float

    @classmethod
    def of(cls, fink: Fink, live: float, dead: float) -> "Deflections":
        live, dead = max(live, 0.0), max(dead, 0.0)
        return cls(live, dead, service.total_deflection(live, dead, fink.factors.creep))

    def ratio(self, fink: Fink) -> float:
        limits = (self.live, fink.factors.live_limit), (self.total, fink.factors.total_limit)
        return max(service.deflection_index(size, fink.span, limit) for size, limit in limits)


class PanelSag(NamedTuple):
    """From the line between the panel's joints. `ratio` is the greater of its live and total sag over its limit."""

    length: float
    sag: Deflections
    ratio: float


def panel_limits(fink: Fink, member: Member) -> tuple[float, float]:
    """The least length over sag: under live load, and in total."""
    own = fink.factors
    if member is Member.TOP:
        return own.top_panel_live, own.top_panel_total
    return own.bottom_panel_live, own.bottom_panel_total


def deflections(fink: Fink, lumber: Mapping[Member, Lumber], analysis: Sequence[Effects]) -> Deflections:
    """The second case of `analysis` is dead load alone."""
    shape, dead = fink.shape(lumber[Member.BOTTOM].depth), analysis[1]
    unit = axial_forces(shape, [{"7": 1.0}])[0].axial
    bars = [(bar, length, lumber[MEMBER_OF[bar]]) for bar, length in shape.lengths.items()]

    def at_joint(effects: Effects) -> float:
        return sum(
            service.virtual_work(
                effects.forces.axial[bar], unit[bar], L, piece.grade.E, strength.section_area(piece.depth, fink.plies)
            )
            for bar, L, piece in bars
        )

    sustained, loaded = at_joint(dead), _without_wind(analysis)
    live = max(at_joint(own) - sustained for own in loaded if own.case.name == FULL or own.case.name not in CASES)
    if fink.chord_sag:
        panels = [_greatest(analysis, bar, 0) for bar in BOTTOM_PANELS]
        live, sustained = max(live, *(own[0] for own in panels)), max(sustained, *(own[1] for own in panels))
    return Deflections.of(fink, live, sustained)


def panel_sags(fink: Fink, lumber: Mapping[Member, Lumber], analysis: Sequence[Effects]) -> dict[str, PanelSag]:
    """Of each panel of the left half. There are none unless the sag counts."""
    found, lengths = {}, fink.shape(lumber[Member.BOTTOM].depth).lengths
    for bar in CHORD_PANELS if fink.chord_sag else ():
        sag, (live, total) = Deflections.of(fink, *_greatest(analysis, bar, 1)), panel_limits(fink, MEMBER_OF[bar])
        index = max(service.sag_index(sag.live, lengths[bar], live), service.sag_index(sag.total, lengths[bar], total))
        found[bar] = PanelSag(lengths[bar], sag, index)
    return found


def _without_wind(analysis: Sequence[Effects]) -> list[Effects]:
    return [effects for effects in analysis if not effects.case.loads.windy]


def _greatest(analysis: Sequence[Effects], bar: str, which: int) -> tuple[float, float]:
    """The greatest under any live load and that under dead load, each wherever it lies along the panel."""
    dead = analysis[1].sags[bar][which]
    return max(float((own.sags[bar][which] - dead).max()) for own in _without_wind(analysis)), float(dead.max())
