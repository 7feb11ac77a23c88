"""Check a plate at one joint in every load case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from panelpoint.wood import connection, seats
from panelpoint.wood.analysis import Effects
from panelpoint.wood.checks import Check, LimitState, Values
from panelpoint.wood.contact import Contact, Detail, details
from panelpoint.wood.fink import Fink
from panelpoint.wood.geometry import Shape
from panelpoint.wood.lumber import Lumber, Member
from panelpoint.wood.plates import Joint, Plate, PlateValues
from panelpoint.wood.seats import Seat

Found = Iterator[tuple[LimitState, float]]


@dataclass(frozen=True)
class Joints:
    """The joints of an analysed truss, ready for plates to be tried on them."""

    fink: Fink
    lumber: Mapping[Member, Lumber]
    analysis: Sequence[Effects]
    steel: PlateValues

    @cached_property
    def shape(self) -> Shape:
        return self.fink.shape(self.lumber[Member.BOTTOM].depth)

    @cached_property
    def details(self) -> dict[Joint, Detail]:
        return details(self.shape, self.fink.overhang, {member: piece.depth for member, piece in self.lumber.items()})

    def check(self, joint: Joint, plate: Plate) -> Iterator[Check]:
        for seat, contact in self.details[joint].contacts(plate).items():
            for effects in self.analysis:
                for found in (self._axial, self._reversed, self._other):
                    for state, index in found(seat, contact, effects):
                        yield Check(joint, seat.member, state, effects.case.name, index)

    @cached_property
    def _least_force(self) -> float:
        return connection.least_force(self.fink.span, self.fink.factors.least_force, self.fink.factors.least_force_span)

    def pull(self, effects: Effects) -> float:
        """That of the webs, across the grain of one ply of the bottom chord."""
        hung = effects.joint_loads["7"]
        return connection.perpendicular_force(effects.web_pull, 0, self.shape.web_slope, hung, self.fink.plies)

    def _values(self, seat: Seat) -> Values:
        return Values.of(self.fink, seat.member, self.lumber[seat.member])

    def _axial(self, seat: Seat, contact: Contact, effects: Effects) -> Found:
        fink, factors, steel, least = self.fink, self.fink.factors, self.steel, self._least_force
        pulled, pushed = effects.tension(seat.bar), effects.compression(seat.bar)
        whole = effects.change(seat.bar, seat.next_bar) if seat.next_bar else max(pulled, pushed)
        force = on_teeth = connection.plate_force(whole, fink.plies, least)
        gamma, theta = contact.line_angle - contact.member_angle, 0.0
        if seat.reduced:
            on_teeth = connection.reduced_force(pushed, fink.plies, least, gamma, factors.compression_share)
            theta = connection.resultant_turn(gamma, factors.compression_share)
        alpha = connection.slot_angle(contact.member_angle, theta)
        V_LR = connection.lateral_resistance(*steel.grips, theta, alpha)
        H_R = connection.heel_reduction(self.shape.slope) if seat.joint is Joint.HEEL else 1.0
        C_D = effects.case.plate_duration
        yield LimitState.GRIP, connection.grip_index(on_teeth, contact.area, V_LR, C_D, factors.quality, H_R)
        if seat.steel is LimitState.PLATE_TENSION:
            V_t = connection.tension_value(steel.tension_0, steel.tension_90, alpha)
            yield seat.steel, connection.plate_tension_index(force, contact.joint_line, V_t)
        elif seat.steel is LimitState.PLATE_SHEAR:
            V_s = connection.shear_value(*steel.shears, contact.line_angle)
            yield seat.steel, connection.plate_shear_index(force, contact.joint_line, V_s, gamma)
        if seat.net_section:
            values = self._values(seat)
            F = (values.tension if seat.in_tension or pulled else values.compression)(effects.case.lumber_duration)
            yield LimitState.NET_SECTION, connection.net_section_index(force, contact.net_depth, F)

    def _reversed(self, seat: Seat, contact: Contact, effects: Effects) -> Found:
        """Where uplift pulls on a joint that usually bears, the wood takes none of the force."""
        on_chord = seat == seats.UPPER_CHORD
        pulled = effects.tension("27" if on_chord else seat.bar)
        if not pulled or not (seat.reduced or on_chord):
            return
        factors, steel = self.fink.factors, self.steel
        force = connection.plate_force(pulled, self.fink.plies, self._least_force)
        angle = connection.slot_angle(contact.member_angle)
        theta, alpha = (angle, 0.0) if on_chord else (0.0, angle)  # at joint 2 the slots run along the web
        V_LR = connection.lateral_resistance(*steel.grips, theta, alpha)
        C_D = effects.case.plate_duration
        yield LimitState.REVERSED_GRIP, connection.grip_index(force, contact.area, V_LR, C_D, factors.quality)
        if on_chord:
            depths = contact.net_depth, self.lumber[Member.TOP].depth
            limits = factors.perpendicular_reach, factors.perpendicular_limit
            yield LimitState.PERPENDICULAR, connection.perpendicular_index(pulled / self.fink.plies, *depths, *limits)
        else:
            V_t = connection.tension_value(steel.tension_0, steel.tension_90, alpha)
            yield LimitState.PLATE_TENSION, connection.plate_tension_index(force, contact.joint_line, V_t)

    def _web_grip(self, chord: Contact, effects: Effects) -> float:
        """What the teeth take from the web at joint 2, they give to the top chord, at an angle to its grain.

        The example checks only the change in the chord's force, which is the smaller on a steep roof. That check has
        the least force. The slots run along the web.
        """
        factors, gamma = self.fink.factors, chord.line_angle
        force = connection.reduced_force(
            effects.compression("27"), self.fink.plies, 0, gamma, factors.compression_share
        )
        turn = connection.resultant_turn(gamma, factors.compression_share)
        theta, alpha = connection.slot_angle(chord.member_angle, -turn), connection.slot_angle(0, turn)
        V_LR = connection.lateral_resistance(*self.steel.grips, theta, alpha)
        return connection.grip_index(force, chord.area, V_LR, effects.case.plate_duration, factors.quality)

    def _other(self, seat: Seat, contact: Contact, effects: Effects) -> Found:
        fink, factors, steel = self.fink, self.fink.factors, self.steel
        chord = self.lumber[Member.BOTTOM]
        if seat == seats.UPPER_CHORD:
            yield LimitState.WEB_GRIP, self._web_grip(contact, effects)
        elif seat == seats.LOWER_CHORD:
            pull = self.pull(effects)
            limits = factors.perpendicular_reach, factors.perpendicular_limit
            yield (
                LimitState.PERPENDICULAR,
                connection.perpendicular_index(pull, contact.net_depth, chord.depth, *limits),
            )
        elif seat == seats.SPLICE_CHORD:
            whole = max(effects.tension(seat.bar), effects.compression(seat.bar))  # tension leaves it less for moment
            M_a = connection.splice_capacity(
                connection.plate_force(whole, fink.plies, self._least_force),
                contact.joint_line,
                chord.depth,
                self._values(seat).compression(effects.case.lumber_duration),
                chord.grade.F_perp,
                steel.steel_thickness,
                steel.steel_effectiveness,
                steel.steel_fy,
                steel.steel_fu,
            )
            moment = effects.moments[seat.bar].middle
            yield LimitState.SPLICE_MOMENT, connection.splice_moment_index(moment, M_a, fink.plies)
