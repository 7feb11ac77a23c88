"""The Contact sheet, with each plate's geometry and design values, and the Joints sheet, with each case's checks."""

from panelpoint.wood import seats
from panelpoint.wood.checks import LimitState
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint
from panelpoint.wood.seats import SEATS, Seat, seats_of
from panelpoint_xl.templates.kinds.wood.members import allowable, reverses
from panelpoint_xl.templates.kinds.wood.records import (
    BY_CASE,
    CASE,
    INCHES,
    POUNDS,
    PSI,
    SEAT,
    CheckList,
    Listed,
    joint_title,
    of,
    step,
)
from panelpoint_xl.templates.kinds.wood.selection import PLATED
from panelpoint_xl.templates.kit import NA, Book, Output
from panelpoint_xl.templates.kit.blocks import Grid

_GRIPS = "{grip_aa},{grip_ea},{grip_ae},{grip_ee}"
_PER_PLY = "{plies},{force_floor}"
_SHEARS = ",".join(f"{{shear_{angle}}}" for angle in range(0, 180, 30))


def contact_sheet(book: Book) -> None:
    sheet = book.sheet("Contact", "each plate on each member", (36, 7, *[9.5] * len(SEAT), 29))
    sheet.paragraph(
        "Each plate is centered on its joint, and its outline is cut with the member's: steel that overhangs the wood "
        "does not count. The slots are level, except at joint 2, where they run along the web."
    )
    grid = sheet.grid(SEAT, "Geometry")
    for word in ("height", "length"):
        sizes = [f"{{plate.{word}[{list(Joint).index(seat.joint) + 1}]}}" for seat in SEATS]
        grid.value(word, f"Plate {word}", sizes, "in", named=False)
    grid.array(
        f"WOOD_CONTACTS({PLATED})",
        [
            Output("area", "A, contact area of one plate", "in2"),
            Output("line", "Wp, joint line under the plate", "in"),
            Output("net_depth", "h', depth that the plate reaches", "in", INCHES),
            Output("member_angle", "Member, from the slots", "deg", "0.0"),
            Output("line_angle", "αs, joint line, from the slots", "deg", "0.0"),
        ],
    )
    grid.value("gamma", "γ, joint line, from the member", "{line_angle}-{member_angle}", "deg", format="0.0")

    grid.heading("Design values")
    turns = ["WOOD_GRAINANGLE({gamma},{compression_share})" if seat.reduced else "0" for seat in SEATS]
    step(grid, "theta", "θ, force from the grain", turns, "0.0")
    step(grid, "alpha", "α, force from the slots", "WOOD_SLOTANGLE({member_angle},{theta})", "0.0")
    grip = f"WOOD_GRIPVALUE({_GRIPS},{{theta}},{{alpha}})"
    step(grid, "grip", "VLR, lateral resistance", grip, PSI)
    heel = ["WOOD_HEELREDUCTION({top_slope})" if seat.joint is Joint.HEEL else "1" for seat in SEATS]
    step(grid, "reduction", "HR, heel reduction", heel, "0.000")
    for key, label, state, call in (
        ("v_t", "Vt, tension", LimitState.PLATE_TENSION, "WOOD_TENSIONVALUE({tension_0},{tension_90},{alpha})"),
        ("v_s", "Vs, shear", LimitState.PLATE_SHEAR, f"WOOD_SHEARVALUE({_SHEARS},{{line_angle}})"),
    ):
        step(grid, key, f"{label} in a pair of plates", [call if seat.steel is state else NA for seat in SEATS], PSI)

    grid.heading("Where uplift pulls on a joint that usually bears")
    angle = "WOOD_SLOTANGLE({member_angle})"
    angles = [f"{angle},0" if seat == seats.UPPER_CHORD else f"0,{angle}" if seat.reduced else "" for seat in SEATS]
    grips = [f"WOOD_GRIPVALUE({_GRIPS},{own})" if own else NA for own in angles]
    step(grid, "reversed_grip", "VLR, lateral resistance", grips, PSI)
    tension = [f"WOOD_TENSIONVALUE({{tension_0}},{{tension_90}},{angle})" if seat.reduced else NA for seat in SEATS]
    step(grid, "reversed_v_t", "Vt, tension in a pair of plates", tension, PSI)

    sheet.heading("The web's force on the top chord, at joint 2")
    web, chord = (SEATS.index(seat) + 1 for seat in (seats.UPPER_WEB, seats.UPPER_CHORD))
    angle = f"WOOD_SLOTANGLE({{seat.member_angle[{chord}]}},-{{seat.theta[{web}]}})"
    step(sheet, "web_theta", "θ, force from the chord's grain", angle, "0.0")
    grip = f"WOOD_GRIPVALUE({_GRIPS},{{web_theta}},{{seat.alpha[{web}]}})"
    step(sheet, "web_grip", "VLR, lateral resistance", grip, PSI)

    sheet.heading("All joints")
    step(sheet, "force_floor", "Least design force", "WOOD_LEASTFORCE({span},{least_force},{least_force_span})", "0")
    position = "WOOD_SPLICEPOSITION({span},{case.moment_splice[1]},{case.w_bottom[1]},{bottom_panel})"
    step(sheet, "splice_position", "Best place for the splice, from the butt", position)
    sheet.paragraph("The splice is checked at midspan, where the middle panel sags most.")


def joints_sheet(book: Book, checks: CheckList) -> None:
    sheet = book.sheet("Joints", "joint stress index of each plate", BY_CASE)
    sheet.paragraph("Forces are for one ply. The Contact sheet has the areas, lengths and design values.")
    cases = None
    for joint in Joint:
        for seat in seats_of(joint):
            title = f"{joint_title(joint)}: {seat.member.lower()}"
            if cases:
                cases.heading(title)
            else:
                cases = sheet.grid(CASE, title, when="{applies}")
            _Seat(cases, checks, seat).describe()


class _Seat:
    def __init__(self, cases: Grid, checks: CheckList, seat: Seat) -> None:
        self.cases, self.checks, self.seat = cases, checks, seat
        self.force = f"{{{seat.key}_force}}"

    def own(self, *keys: str) -> str:
        return ",".join(f"{{seat.{key}[{SEATS.index(self.seat) + 1}]}}" for key in keys)

    def check(self, state: LimitState, call: str, when: str | None = None) -> None:
        listed = Listed(self.seat.joint, self.seat.member, state, f"jsi_{self.seat.key}_{state.name.lower()}")
        self.checks.add(self.cases, listed, f"JSI, {state.lower()}", call, when=when)

    def describe(self) -> None:
        seat, force = self.seat, self.force
        bars = [bar for bar in (seat.bar, seat.next_bar) if bar]
        pulled, pushed = f"{{tension_{seat.bar}}}", f"{{compression_{seat.bar}}}"
        whole = f"{{change_{seat.bar}}}" if seat.next_bar else f"MAX({pulled},{pushed})"
        label = "Design force, from " + " less ".join(f"F{bar}" for bar in bars)
        on_teeth = force
        if seat.steel or seat.net_section:
            step(self.cases, f"{seat.key}_force", label, f"WOOD_PLATEFORCE({whole},{_PER_PLY})", POUNDS)
        if seat.reduced:
            call = f"WOOD_REDUCEDFORCE({pushed},{_PER_PLY},{self.own('gamma')},{{compression_share}})"
            step(self.cases, f"{seat.key}_reduced", f"Reduced compression, from F{seat.bar}", call, POUNDS)
            on_teeth = f"{{{seat.key}_reduced}}"
        grip = f"WOOD_GRIP({on_teeth},{self.own('area', 'grip')},{{c_d_plate}},{{quality}},{self.own('reduction')})"
        self.check(LimitState.GRIP, grip)
        if seat.steel is LimitState.PLATE_TENSION:
            self.check(seat.steel, f"WOOD_PLATETENSION({force},{self.own('line', 'v_t')})")
        elif seat.steel is LimitState.PLATE_SHEAR:
            self.check(seat.steel, f"WOOD_PLATESHEAR({force},{self.own('line', 'v_s', 'gamma')})")
        if seat.net_section:
            stress = allowable(seat.member, True)
            if not seat.in_tension:
                stress = f"IF({pulled}>0,{stress},{allowable(seat.member, False)})"
            self.check(LimitState.NET_SECTION, f"WOOD_NETSECTION({force},{self.own('net_depth')},{stress})")
        if seat.reduced or seat == seats.UPPER_CHORD:
            self._reversed()
        if seat == seats.UPPER_CHORD:
            self._web_grip()
        elif seat == seats.LOWER_CHORD:
            self._perpendicular()
        elif seat == seats.SPLICE_CHORD:
            self._splice_moment()

    def _reversed(self) -> None:
        seat, on_chord = self.seat, self.seat == seats.UPPER_CHORD
        bar = "27" if on_chord else seat.bar
        when, key = reverses(seat.member, bar), f"{seat.key}_tension"
        force = f"WOOD_PLATEFORCE({{tension_{bar}}},{_PER_PLY})"
        step(self.cases, key, f"Tension in uplift, from F{bar}", force, POUNDS, when=when)
        grip = f"WOOD_GRIP({{{key}}},{self.own('area', 'reversed_grip')},{{c_d_plate}},{{quality}})"
        self.check(LimitState.REVERSED_GRIP, grip, when)
        if on_chord:
            depths = f"{self.own('net_depth')},{of(Member.TOP, 'depth')}"
            call = (
                f"WOOD_PERPENDICULAR({{tension_27}}/{{plies}},{depths},{{perpendicular_reach}},{{perpendicular_limit}})"
            )
            self.check(LimitState.PERPENDICULAR, call, when)
        else:
            self.check(
                LimitState.PLATE_TENSION, f"WOOD_PLATETENSION({{{key}}},{self.own('line', 'reversed_v_t')})", when
            )

    def _web_grip(self) -> None:
        force = f"WOOD_REDUCEDFORCE({{compression_27}},{{plies}},0,{self.own('line_angle')},{{compression_share}})"
        step(self.cases, "web_force", "Reduced compression, from F27", force, POUNDS)
        call = f"WOOD_GRIP({{web_force}},{self.own('area')},{{web_grip}},{{c_d_plate}},{{quality}})"
        self.check(LimitState.WEB_GRIP, call)

    def _perpendicular(self) -> None:
        pull = "WOOD_PERPENDICULARFORCE({web_pull},0,{web_slope},{load_7},{plies})"
        step(self.cases, "pull", "Pull across the grain", pull, POUNDS)
        depths = f"{self.own('net_depth')},{of(Member.BOTTOM, 'depth')}"
        call = f"WOOD_PERPENDICULAR({{pull}},{depths},{{perpendicular_reach}},{{perpendicular_limit}})"
        self.check(LimitState.PERPENDICULAR, call)

    def _splice_moment(self) -> None:
        depth, F_perp = (of(Member.BOTTOM, key) for key in ("depth", "f_perp"))
        capacity = (
            f"WOOD_SPLICECAPACITY({self.force},{self.own('line')},{depth},{{bottom_f_c}},{F_perp},"
            "{steel_thickness},{steel_effectiveness},{steel_fy},{steel_fu})"
        )
        step(self.cases, "splice_capacity", "Ma, allowable moment", capacity, POUNDS)
        self.check(LimitState.SPLICE_MOMENT, "WOOD_SPLICEMOMENT({moment_splice},{splice_capacity},{plies})")
