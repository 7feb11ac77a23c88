"""A finished design, calculated once more with its working kept. The search for its lumber and plates keeps none."""

from functools import cached_property

from panelpoint.wood import analysis, deflection, members
from panelpoint.wood.checks import Check
from panelpoint.wood.design import Design
from panelpoint.wood.joints import Joints, work_seat
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint
from panelpoint.wood.seats import Seat, seats_of
from panelpoint.working import Working


def seat_of(check: Check) -> Seat | None:
    """Where a joint's check is made."""
    seats = seats_of(Joint(check.part)) if check.part in set(Joint) else []
    return next((seat for seat in seats if seat.member == check.place), None)


class WorkedDesign:
    def __init__(self, design: Design) -> None:
        assert design.steel
        self.design, self.fink = design, design.fink
        self.effects = {own.case.name: own for own in design.analysis}
        self.joints = Joints(design.fink, design.lumber, design.analysis, design.steel)
        self.shape = self.joints.shape

    def geometry(self) -> Working:
        work = self.fink.set_out(Working())
        return analysis.panels(work, self.fink.shape(self.design.lumber[Member.BOTTOM].depth, work), self.fink.overhang)

    @cached_property
    def pressures(self) -> Working:
        """Roof live load and snow."""
        self.fink.loaded(work := Working())
        return work

    def case(self, name: str) -> Working:
        """Its line loads, and the load on each joint."""
        work, case = self.pressures.then(), self.effects[name].case
        case.terms.work_out(work)
        analysis.work_panel_loads(analysis.panels(work, self.shape, self.fink.overhang), case.loads)
        return work

    @cached_property
    def members(self) -> dict[Member, Working]:
        """What no load case changes: each member's section, slenderness and buckling stresses."""
        found = {}
        for member, lumber in self.design.lumber.items():
            work, braces = self.fink.set_out(Working()), self.design.braces.get(member, 0)
            stick = members.work_stick(work, self.fink, self.shape, member, lumber, braces)
            found[member] = members.ready(work, self.fink, member, stick)
        return found

    def seat(self, seat: Seat) -> Working:
        """What no load case changes, for one plate on one member."""
        contact = self.joints.details[seat.joint].contacts(self.design.plates[seat.joint])[seat]
        return self.joints.seated(self.joints.set_out(Working()), seat, contact)

    def check(self, check: Check) -> Working:
        """Every step to the index of one of the design's checks."""
        if not check.case:
            return self.members[Member(check.part)].behind(members.SLENDERNESS_SYMBOLS[check.limit_state])
        effects = self.effects[check.case]
        if seat := seat_of(check):
            work = self.seat(seat)
            return next(work.behind("JSI") for state, _ in work_seat(work, seat, effects) if state is check.limit_state)
        return next(work.behind("CSI") for own, work in members.work_members(self.members, effects) if own == check)

    def virtual_work(self) -> Working:
        return deflection.virtual_work(Working(), self.fink, self.design.lumber, self.design.analysis)

    def deflection(self) -> Working:
        work = self.fink.set_out(Working())
        deflection.deflections(self.fink, self.design.lumber, self.design.analysis, work).ratio(self.fink, work)
        return work

    def sag(self, bar: str) -> Working:
        work = self.fink.set_out(Working())
        deflection.work_sag(work, self.fink, bar, self.design.sags[bar].length, self.design.analysis)
        return work
