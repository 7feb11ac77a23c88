"""Check a plate at one joint in every load case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from panelpoint.provision import Provision
from panelpoint.roof.given import Symbols, offer
from panelpoint.wood import connection, seats
from panelpoint.wood.analysis import Effects
from panelpoint.wood.checks import Check, LimitState, Values, adjust
from panelpoint.wood.contact import Contact, Detail, details
from panelpoint.wood.fink import Fink
from panelpoint.wood.geometry import SHAPE_SYMBOLS, Shape
from panelpoint.wood.lumber import Lumber, Member
from panelpoint.wood.plates import Joint, Plate, PlateValues
from panelpoint.wood.seats import Seat
from panelpoint.working import Tally, Working

Found = Iterator[tuple[LimitState, float]]
_GRIPS = "V_AA", "V_EA", "V_AE", "V_EE"
_ACROSS = "h_n", "d", "y_r", "P_0"
_SHEARS = {f"V_s{angle}": angle for angle in range(0, 180, 30)}
STEEL_SYMBOLS: Symbols = {
    **{own: (f"grip_{own[2:].lower()}", "psi", f"grip {own[2:]}") for own in _GRIPS},
    **{own: (f"shear_{angle}", "lb/in", f"shear at {angle}°") for own, angle in _SHEARS.items()},
    "V_t0": ("tension_0", "lb/in", "tension along the slots"),
    "V_t90": ("tension_90", "lb/in", "tension across the slots"),
    "t": ("steel_thickness", "in", "thickness of the steel"),
    "R_t": ("steel_effectiveness", "", "effectiveness in tension"),
    "F_y": ("steel_fy", "psi", "yield strength"),
    "F_u": ("steel_fu", "psi", "tensile strength"),
}
_CONTACT_SYMBOLS: Symbols = {
    "A_c": ("area", "in2", "contact area of one plate"),
    "W_p": ("joint_line", "in", "joint line under the plate"),
    "h_n": ("net_depth", "in", "depth that the plate reaches"),
    "psi": ("member_angle", "deg", "member's angle from the slots"),
    "alpha_s": ("line_angle", "deg", "joint line's angle from the slots"),
}


@dataclass(frozen=True)
class Joints:
    """The joints of an analyzed truss, ready for plates to be tried on them."""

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
            seated = self.seated(self._tally.then(), seat, contact)
            for effects in self.analysis:
                for state, index in work_seat(seated.then(), seat, effects):
                    yield Check(joint, seat.member, state, effects.case.name, index)

    def pull(self, effects: Effects) -> float:
        """That of the webs, across the grain of one ply of the bottom chord."""
        return _pull(self._tally.then(), effects)

    @cached_property
    def _tally(self) -> Working:
        return self.set_out(Tally())

    def set_out(self, work: Working) -> Working:
        """Give a working what every joint shares."""
        offer(self.fink.set_out(work), self.shape, SHAPE_SYMBOLS)
        offer(work, self.steel, STEEL_SYMBOLS)
        work.step("P_min", connection.least_force, "L", "P_l", "L_l", label="Least design force")
        return work

    def seated(self, work: Working, seat: Seat, contact: Contact) -> Working:
        """Give a working that `set_out` began what no load case changes, for one plate on one member."""
        offer(Values.of(self.fink, seat.member, self.lumber[seat.member]).set_out(work), contact, _CONTACT_SYMBOLS)
        work.derive("gamma", "alpha_s - psi", "deg", "Joint line, from the member")
        if seat.reduced:
            work.step("theta", connection.resultant_turn, "gamma", "C_R", label="Force, from the grain")
            work.step("alpha", connection.slot_angle, "psi", "theta", label="Force, from the slots")
        else:
            work.offer("theta", 0, "deg", "force's angle from the grain")
            work.step("alpha", connection.slot_angle, "psi", label="Force, from the slots")
        work.step("V_LR", connection.lateral_resistance, *_GRIPS, "theta", "alpha", label="Grip value")
        if seat.joint is Joint.HEEL:
            work.step("H_R", connection.heel_reduction, "phi", label="Heel reduction")
        if seat.steel is LimitState.PLATE_TENSION:
            work.step("V_t", connection.tension_value, "V_t0", "V_t90", "alpha", label="Tension value")
        elif seat.steel is LimitState.PLATE_SHEAR:
            work.step("V_s", connection.shear_value, *_SHEARS, "alpha_s", label="Shear value")
        if seat.reduced or seat == seats.UPPER_CHORD:
            _values_in_uplift(work, seat)
        if seat == seats.UPPER_CHORD:
            _values_for_the_web(work)
        return work


def _values_in_uplift(work: Working, seat: Seat) -> None:
    work.step("psi_u", connection.slot_angle, "psi", label="Member, from the slots")
    on_chord = seat == seats.UPPER_CHORD  # at joint 2 the slots run along the web
    angles = ("psi_u", "alpha_u") if on_chord else ("theta_u", "psi_u")
    work.offer("alpha_u", 0, "deg", "pull's angle from the slots")
    work.offer("theta_u", 0, "deg", "pull's angle from the grain")
    work.step("V_LRu", connection.lateral_resistance, *_GRIPS, *angles, label="Grip value in uplift")
    if seat.reduced:
        work.step("V_tu", connection.tension_value, "V_t0", "V_t90", "psi_u", label="Tension value in uplift")


def _values_for_the_web(work: Working) -> None:
    work.step("theta_c", connection.resultant_turn, "alpha_s", "C_R", label="Web's force, from the web")
    work.derive("theta_b", "-theta_c", "deg", "The same, turning back")
    work.step("theta_g", connection.slot_angle, "psi", "theta_b", label="From the chord's grain")
    work.offer("psi_w", 0, "deg", "web's angle from the slots")
    work.step("alpha_g", connection.slot_angle, "psi_w", "theta_c", label="From the slots")
    work.step("V_LRw", connection.lateral_resistance, *_GRIPS, "theta_g", "alpha_g", label="Grip value")


def work_seat(work: Working, seat: Seat, effects: Effects) -> Found:
    """In a working that is `seated`. Each index is its `JSI` for the moment."""
    work.offer("C_D", effects.case.lumber_duration, "", "load duration factor")
    work.offer("C_Dp", effects.case.plate_duration, "", "load duration factor of the plates")
    yield from _axial(work, seat, effects)
    yield from _reversed(work, seat, effects)
    if seat == seats.UPPER_CHORD:
        yield _web_grip(work, effects)
    elif seat == seats.LOWER_CHORD:
        _pull(work, effects)
        yield _index(work, LimitState.PERPENDICULAR, connection.perpendicular_index, "P_perp", *_ACROSS)
    elif seat == seats.SPLICE_CHORD:
        yield _splice_moment(work, seat, effects)


def _index(work: Working, state: LimitState, equation: Provision[...], *symbols: str) -> tuple[LimitState, float]:
    return state, work.step("JSI", equation, *symbols, label=state)


def _axial(work: Working, seat: Seat, effects: Effects) -> Found:
    pulled, pushed = effects.tension(seat.bar), effects.compression(seat.bar)
    if seat.next_bar:
        work.offer("P", effects.change(seat.bar, seat.next_bar), "lb", f"change from {seat.bar} to {seat.next_bar}")
    else:
        work.offer("P", max(pulled, pushed), "lb", f"force in {seat.bar}")
    work.step("P_d", connection.plate_force, "P", "n", "P_min", label="Design force")
    if seat.reduced:
        work.offer("P_m", pushed, "lb", f"compression in {seat.bar}")
        work.step("P_r", connection.reduced_force, "P_m", "n", "P_min", "gamma", "C_R", label="Force on the teeth")
    grip = "P_r" if seat.reduced else "P_d", "A_c", "V_LR", "C_Dp", "C_q", *["H_R"] * (seat.joint is Joint.HEEL)
    yield _index(work, LimitState.GRIP, connection.grip_index, *grip)
    if seat.steel is LimitState.PLATE_TENSION:
        yield _index(work, seat.steel, connection.plate_tension_index, "P_d", "W_p", "V_t")
    elif seat.steel is LimitState.PLATE_SHEAR:
        yield _index(work, seat.steel, connection.plate_shear_index, "P_d", "W_p", "V_s", "gamma")
    if seat.net_section:
        adjust(work, allowable := "F_t" if seat.in_tension or pulled else "F_c")
        yield _index(work, LimitState.NET_SECTION, connection.net_section_index, "P_d", "h_n", allowable)


def _reversed(work: Working, seat: Seat, effects: Effects) -> Found:
    """Where uplift pulls on a joint that usually bears, the wood takes none of the force."""
    on_chord = seat == seats.UPPER_CHORD
    bar = "27" if on_chord else seat.bar
    if not (seat.reduced or on_chord) or not effects.tension(bar):
        return
    work.offer("P_t", effects.tension(bar), "lb", f"tension in {bar}")
    work.step("P_u", connection.plate_force, "P_t", "n", "P_min", label="Design force in uplift")
    yield _index(work, LimitState.REVERSED_GRIP, connection.grip_index, "P_u", "A_c", "V_LRu", "C_Dp", "C_q")
    if on_chord:
        work.derive("P_perp", "P_t / n", "lb", "Pull across the grain")
        yield _index(work, LimitState.PERPENDICULAR, connection.perpendicular_index, "P_perp", *_ACROSS)
    else:
        yield _index(work, LimitState.PLATE_TENSION, connection.plate_tension_index, "P_u", "W_p", "V_tu")


def _web_grip(work: Working, effects: Effects) -> tuple[LimitState, float]:
    """What the teeth take from the web at joint 2, they give to the top chord, at an angle to its grain.

    The example checks only the change in the chord's force, which is the smaller on a steep roof. That check has
    the least force. The slots run along the web.
    """
    work.offer("P_m", effects.compression("27"), "lb", "compression in 27")
    work.offer("P_wmin", 0, "lb", "least force in this check")
    work.step("P_w", connection.reduced_force, "P_m", "n", "P_wmin", "alpha_s", "C_R", label="Web's force on the teeth")
    return _index(work, LimitState.WEB_GRIP, connection.grip_index, "P_w", "A_c", "V_LRw", "C_Dp", "C_q")


def _pull(work: Working, effects: Effects) -> float:
    work.offer("P_n", effects.web_pull, "lb", "net tension of 27 and 37")
    work.offer("P_7", effects.joint_loads["7"], "lb", "load on joint 7")
    arguments = "P_n", 0.0, "theta_w", "P_7", "n"
    return work.step("P_perp", connection.perpendicular_force, *arguments, label="Pull across the grain")


def _splice_moment(work: Working, seat: Seat, effects: Effects) -> tuple[LimitState, float]:
    """A compression is taken as a tension, which leaves the plates less for moment."""
    adjust(work, "F_c")
    steel = "t", "R_t", "F_y", "F_u"
    work.step("M_a", connection.splice_capacity, "P_d", "W_p", "d", "F_c", "F_perp", *steel, label="Allowable moment")
    work.offer("M", effects.moments[seat.bar].middle, "lb-in", "moment at midspan")
    return _index(work, LimitState.SPLICE_MOMENT, connection.splice_moment_index, "M", "M_a", "n")
