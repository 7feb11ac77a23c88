"""How far the truss deflects under gravity load, and how far each chord panel sags between its joints."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from panelpoint.wood import service, strength
from panelpoint.wood.analysis import Effects, axial_forces
from panelpoint.wood.fink import CASES, FULL, Fink
from panelpoint.wood.geometry import BARS, BOTTOM_PANELS, CHORD_PANELS
from panelpoint.wood.lumber import MEMBER_OF, Lumber, Member
from panelpoint.working import Tally, Working


class Deflections(NamedTuple):
    """Of the bottom chord, in inches: at a joint, or anywhere if its sag counts. The total includes creep."""

    live: float
    dead: float
    total: float

    @classmethod
    def worked(cls, work: Working) -> "Deflections":
        """From a working that has the first two."""
        work.step("Delta_T", service.total_deflection, "Delta_L", "Delta_D", "K_cr", label="Total, with creep")
        return cls(work["Delta_L"], work["Delta_D"], work["Delta_T"])

    def ratio(self, fink: Fink, work: Working | None = None) -> float:
        """The greater of the live and the total deflection over its limit."""
        work = work or fink.set_out(Tally())
        work.offer("Delta_L", self.live, "in", "deflection under live load")
        work.offer("Delta_T", self.total, "in", "total deflection")
        return max(
            work.step("DCR_L", service.deflection_index, "Delta_L", "L", "n_L", label="Live load, over its limit"),
            work.step("DCR_T", service.deflection_index, "Delta_T", "L", "n_T", label="Total, over its limit"),
        )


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


def deflections(
    fink: Fink, lumber: Mapping[Member, Lumber], analysis: Sequence[Effects], work: Working | None = None
) -> Deflections:
    """The second case of `analysis` is dead load alone. A `work` is one that `Fink.set_out` began."""
    work, sums = work or fink.set_out(Tally()), virtual_work(Tally(), fink, lumber, analysis)
    work.offer("Delta_7D", sums["Delta_7D"], "in", "joint 7 under dead load, by virtual work")
    work.offer("Delta_7DL", sums["Delta_7DL"], "in", "joint 7 under dead and live load")
    live, dead = "Delta_7DL - Delta_7D", "Delta_7D"
    if fink.chord_sag:
        sizes = [max(own) for own in zip(*(_greatest(analysis, bar, 0) for bar in BOTTOM_PANELS), strict=True)]
        work.offer("Delta_fL", sizes[0], "in", "frame's greatest along the bottom chord, under live load")
        work.offer("Delta_fD", sizes[1], "in", "frame's greatest along the bottom chord, under dead load")
        live, dead = f"{live}, Delta_fL", f"{dead}, Delta_fD"
    work.derive("Delta_L", f"max({live}, 0)", "in", "Under live load")
    work.derive("Delta_D", f"max({dead}, 0)", "in", "Under dead load")
    return Deflections.worked(work)


def virtual_work(work: Working, fink: Fink, lumber: Mapping[Member, Lumber], analysis: Sequence[Effects]) -> Working:
    """Give a working the deflection of joint 7: under dead load, and in the case where it sinks most."""
    _at_joint(_bars(work, fink, lumber), analysis[1], "D")
    _at_joint(work, sinks_most(fink, lumber, analysis), "DL")
    return work


def sinks_most(fink: Fink, lumber: Mapping[Member, Lumber], analysis: Sequence[Effects]) -> Effects:
    """The gravity load case in which joint 7 does."""
    work = _bars(Tally(), fink, lumber)
    loaded = (own for own in _without_wind(analysis) if own.case.name == FULL or own.case.name not in CASES)
    return max(loaded, key=lambda own: _at_joint(work, own, "DL"))


def _bars(work: Working, fink: Fink, lumber: Mapping[Member, Lumber]) -> Working:
    shape = fink.shape(lumber[Member.BOTTOM].depth)
    unit = axial_forces(shape, [{"7": 1.0}])[0].axial
    for bar, length in shape.lengths.items():
        piece = lumber[MEMBER_OF[bar]]
        work.offer(f"u_{bar}", unit[bar], "", "force under a unit load at joint 7")
        work.offer(f"L_{bar}", length, "in", "length")
        work.offer(f"E_{bar}", piece.grade.E, "psi", "modulus")
        work.offer(f"A_{bar}", strength.section_area(piece.depth, fink.plies), "in2", "area")
    return work


def _at_joint(work: Working, effects: Effects, case: str) -> float:
    """The deflection of joint 7 by virtual work. `case` ends its symbols."""
    for bar in BARS:
        work.offer(f"P_{bar}{case}", effects.forces.axial[bar], "lb", f"force in {bar}")
        bar_values = (f"{letter}_{bar}" for letter in "uLEA")
        work.step(f"delta_{bar}{case}", service.virtual_work, f"P_{bar}{case}", *bar_values, label=f"From bar {bar}")
    return work.derive(f"Delta_7{case}", " + ".join(f"delta_{bar}{case}" for bar in BARS), "in", "Joint 7")


def panel_sags(fink: Fink, lumber: Mapping[Member, Lumber], analysis: Sequence[Effects]) -> dict[str, PanelSag]:
    """Of each panel of the left half. There are none unless the sag counts."""
    work, lengths = fink.set_out(Tally()), fink.shape(lumber[Member.BOTTOM].depth).lengths
    return {bar: work_sag(work.then(), fink, bar, lengths[bar], analysis) for bar in CHORD_PANELS if fink.chord_sag}


def work_sag(work: Working, fink: Fink, bar: str, length: float, analysis: Sequence[Effects]) -> PanelSag:
    """In a working that `Fink.set_out` began."""
    (live, dead), limits = _greatest(analysis, bar, 1), panel_limits(fink, MEMBER_OF[bar])
    work.offer("L_p", length, "in", "length of the panel")
    work.offer("Delta_L", max(live, 0), "in", "frame's sag under live load")
    work.offer("Delta_D", max(dead, 0), "in", "frame's sag under dead load")
    work.offer("n_pL", limits[0], "", "least length over live load sag")
    work.offer("n_pT", limits[1], "", "least length over total sag")
    sag = Deflections.worked(work)
    ratio = max(
        work.step("DCR_L", service.sag_index, "Delta_L", "L_p", "n_pL", label="Live load, over its limit"),
        work.step("DCR_T", service.sag_index, "Delta_T", "L_p", "n_pT", label="Total, over its limit"),
    )
    return PanelSag(length, sag, ratio)


def _without_wind(analysis: Sequence[Effects]) -> list[Effects]:
    return [effects for effects in analysis if not effects.case.loads.windy]


def _greatest(analysis: Sequence[Effects], bar: str, which: int) -> tuple[float, float]:
    """The greatest under any live load and that under dead load, each wherever it lies along the panel."""
    dead = analysis[1].sags[bar][which]
    return max(float((own.sags[bar][which] - dead).max()) for own in _without_wind(analysis)), float(dead.max())
