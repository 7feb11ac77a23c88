"""Check the members of the left half of the truss in every load case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from panelpoint.provision import Provision
from panelpoint.roof.given import Symbols, offer
from panelpoint.wood import geometry, loads, strength
from panelpoint.wood.analysis import Effects
from panelpoint.wood.cases import LINE_SYMBOLS
from panelpoint.wood.checks import BEARING, Check, LimitState, Values, adjust
from panelpoint.wood.fink import Fink
from panelpoint.wood.geometry import BOTTOM_PANELS, SHAPE_SYMBOLS, TOP_PANELS, Shape
from panelpoint.wood.lumber import MEMBER_OF, WEBS, Lumber, Member
from panelpoint.wood.quantities import THICKNESS
from panelpoint.working import Tally, Working

_Index = tuple[str, LimitState, float]  # a place, a limit state and its index
Found = Iterator[_Index]
_BEAM_COLUMN = "f_c", "F_c", "C_p", "F_cEx", "f_b", "F_b", "C_L"
_BEAM_TIE = "f_t", "F_t", "f_b", "F_b"
_SIDEWAYS = "f_c", "F_cEy", "f_b", "F_bE"
_STICK_SYMBOLS: Symbols = {
    "A": ("area", "in2", "area"),
    "S": ("modulus", "in3", "section modulus"),
    "lambda_x": ("in_plane", "", "L'/d in the plane"),
    "lambda_y": ("out_of_plane", "", "L'/d out of the plane"),
    "R_B": ("R_B", "", "slenderness in bending"),
    "E_s": ("E_min", "psi", "adjusted modulus for stability"),
}
SLENDERNESS_SYMBOLS = {
    LimitState.IN_PLANE: "DCR_x",
    LimitState.OUT_OF_PLANE: "DCR_y",
    LimitState.BEAM_SLENDERNESS: "DCR_B",
}


def slenderness_limit(fink: Fink, member: Member) -> float:
    compressed = member in (Member.TOP, Member.COMPRESSION_WEB)
    return fink.factors.compression_limit if compressed else fink.factors.tension_limit


def web_length(shape: Shape, web: Member) -> float:
    return shape.short_web * (2 if web is Member.TENSION_WEB else 1)


def piece_length(fink: Fink, shape: Shape, member: Member) -> float:
    """Of one piece, in feet. A top chord runs from the eave to the peak, and the bottom chord has one splice."""
    if member is Member.TOP:
        return geometry.sloping_length(6 * fink.span + fink.overhang, shape.slope) / 12
    return fink.span / 2 if member is Member.BOTTOM else web_length(shape, member) / 12


def fewest_braces(fink: Fink, shape: Shape, web: Member) -> float:
    return strength.web_braces(web_length(shape, web), slenderness_limit(fink, web), fink.factors.web_factor)


@dataclass(frozen=True)
class Stick:
    """What does not change with the load case. A slenderness of 0 means that the member is held throughout."""

    values: Values
    area: float
    modulus: float
    in_plane: float
    out_of_plane: float
    R_B: float
    E_min: float

    def F_cE(self, slenderness: float) -> float:
        return strength.column_buckling(self.E_min, slenderness)

    def C_p(self, slenderness: float, F_c: float) -> float:
        return strength.column_stability(self.F_cE(slenderness), F_c) if slenderness else 1.0

    @property
    def F_bE(self) -> float:
        return strength.beam_buckling(self.E_min, self.R_B)

    def C_L(self, F_b: float) -> float:
        return strength.beam_stability(self.F_bE, F_b) if self.R_B else 1.0


def sticks(fink: Fink, lumber: Mapping[Member, Lumber], braces: Mapping[Member, float]) -> dict[Member, Stick]:
    work = fink.set_out(Tally())
    shape = fink.shape(lumber[Member.BOTTOM].depth, work)
    return {own: work_stick(work.then(), fink, shape, own, lumber[own], braces.get(own, 0)) for own in Member}


def work_stick(work: Working, fink: Fink, shape: Shape, member: Member, lumber: Lumber, braces: float) -> Stick:
    """In a working that `Fink.set_out` began."""
    offer(work, shape, SHAPE_SYMBOLS)
    values = Values.of(fink, member, lumber)
    values.set_out(work)
    work.step("A", strength.section_area, "d", "n", label="Area")
    work.step("S", strength.section_modulus, "d", "n", label="Section modulus")
    unbraced = _lengths(work, member, braces)
    work.step("lambda_x", strength.slenderness, "L_e", "d", label="L'/d in the plane")
    work.offer("b", THICKNESS, "in", "thickness of one ply")
    work.step("lambda_y", strength.slenderness, "L_y", "b", label="L'/d out of the plane")
    R_B = work.step("R_B", strength.beam_slenderness, unbraced, "d", label="Slenderness in bending") if unbraced else 0
    stiffened = ["C_T"] if member is Member.TOP and fink.sheathed else []
    if stiffened:
        work.step("C_T", strength.buckling_stiffness, "L_e", "E", "d", label="Buckling stiffness")
    work.step("E_s", strength.stability_modulus, "E_min", "C_r", *stiffened, label="Modulus for stability")
    return Stick(values, work["A"], work["S"], work["lambda_x"], work["lambda_y"], R_B, work["E_s"])


def _lengths(work: Working, member: Member, braces: float) -> str:
    """The effective lengths in and out of the plane. The result names the unbraced length in bending, if any."""
    in_plane, sideways = "Effective length in the plane", "Length out of the plane"
    if member in WEBS:
        work.derive("L_p", "2 * L_w" if member is Member.TENSION_WEB else "L_w", "in", "Clear length")
        work.offer("n_w", braces, "", "lateral braces")
        work.step("L_e", strength.effective_length, "K_w", "L_p", label=in_plane)
        work.step("L_y", strength.web_unbraced_length, "L_p", "n_w", "K_w", label=sideways)
        return ""
    if member is Member.TOP:
        work.step("L_p", geometry.sloping_length, "L_tc", "phi", label="Panel, on the slope")
    else:
        work.step("S_a", geometry.adjusted_scarf, "S_t", "L_br", label="Scarf inside the bearing")
        work.derive("L_p", "L_bc + S_a", "in", "Longest panel")
    work.step("K", strength.chord_length_factor, "L_p", "L_p" if member is Member.TOP else "L_bc", label="Kavanagh's K")
    work.step("L_e", strength.effective_length, "K", "L_p", label=in_plane)
    if member is Member.TOP:
        return "L_y" * bool(work.derive("L_y", "12 * s_t", "in", sideways))
    work.derive("L_y", "12 * s_b", "in", sideways)
    return "L_u" * bool(
        work.step("L_u", strength.bottom_unbraced_length, "L_y", "L_p", "d", "s", label="Lu, in bending")
    )


def ready(work: Working, fink: Fink, member: Member, stick: Stick) -> Working:
    """Give a working that `Fink.set_out` began a member's slenderness checks and buckling stresses."""
    offer(stick.values.set_out(work), stick, _STICK_SYMBOLS)
    work.offer("lambda_max", slenderness_limit(fink, member), "", "greatest L'/d")
    work.derive("DCR_x", "lambda_x / lambda_max", "", LimitState.IN_PLANE)
    work.derive("DCR_y", "lambda_y / lambda_max", "", LimitState.OUT_OF_PLANE)
    if member not in WEBS:
        work.derive("DCR_B", "R_B / R_max", "", LimitState.BEAM_SLENDERNESS)
    work.step("F_cEx", strength.column_buckling, "E_s", "lambda_x", label="Buckling stress in the plane")
    if stick.out_of_plane:
        work.step("F_cEy", strength.column_buckling, "E_s", "lambda_y", label="Buckling stress, sideways")
    if stick.R_B:
        work.step("F_bE", strength.beam_buckling, "E_s", "R_B", label="Buckling stress in bending")
    return work


def _tallies(fink: Fink, members: Mapping[Member, Stick]) -> dict[Member, Working]:
    work = fink.set_out(Tally())
    return {member: ready(work.then(), fink, member, stick) for member, stick in members.items()}


def check_slenderness(fink: Fink, members: Mapping[Member, Stick]) -> Iterator[Check]:
    """Each ratio over its limit. These are not stress indices: they need only be within 1."""
    for member, work in _tallies(fink, members).items():
        yield from (
            Check(member, "", state, "", work[own]) for state, own in SLENDERNESS_SYMBOLS.items() if own in work
        )


def check_members(fink: Fink, members: Mapping[Member, Stick], analysis: Sequence[Effects]) -> Iterator[Check]:
    tallies = _tallies(fink, members)
    return (check for effects in analysis for check, _ in work_members(tallies, effects))


def work_members(members: Mapping[Member, Working], effects: Effects) -> Iterator[tuple[Check, Working]]:
    """Each check, with the working whose `CSI` it is for the moment. The members' own are `ready`."""
    parts = {member: work.then() for member, work in members.items()}
    for work in parts.values():
        work.offer("C_D", effects.case.lumber_duration, "", "load duration factor")
    bearing = members[Member.BOTTOM].then()
    bearing.offer("d_t", members[Member.TOP]["d"], "in", "depth of the top chord")
    for part, work, found in (
        (Member.TOP, parts[Member.TOP], _top_chord),
        (Member.BOTTOM, parts[Member.BOTTOM], _bottom_chord),
        (Member.TENSION_WEB, parts[Member.TENSION_WEB], partial(_web, "37")),
        (Member.COMPRESSION_WEB, parts[Member.COMPRESSION_WEB], partial(_web, "27")),
        (BEARING, bearing, _bearing),
    ):
        for place, state, index in found(work, effects):
            yield Check(part, place, state, effects.case.name, index), work


def _index(work: Working, place: str, state: LimitState, equation: Provision[...], *symbols: str) -> _Index:
    return place, state, work.step("CSI", equation, *symbols, label=state)


def _axial(work: Working, effects: Effects, bar: str, in_tension: bool) -> float:
    way, size = ("tension", effects.tension(bar)) if in_tension else ("compression", effects.compression(bar))
    work.offer(f"P_{way[0]}", size, "lb", f"{way} in {bar}")
    return work.step(f"f_{way[0]}", strength.axial_stress, f"P_{way[0]}", "A", label="Axial stress")


def _bending(work: Working, moment: float, where: str) -> None:
    work.offer("M", moment, "lb-in", where)
    work.step("f_b", strength.bending_stress, "M", "S", label="Bending stress")


def _column_stability(work: Working) -> None:
    adjust(work, "F_c")
    weaker = "F_cEy" if work["lambda_y"] > work["lambda_x"] else "F_cEx"
    work.step("C_p", strength.column_stability, weaker, "F_c", label="Column stability")


def _beam_stability(work: Working) -> None:
    adjust(work, "F_b")
    if work["R_B"]:
        work.step("C_L", strength.beam_stability, "F_bE", "F_b", label="Beam stability")
    else:
        work.offer("C_L", 1, "", "beam stability of a chord that is held throughout")


def _top_chord(work: Working, effects: Effects) -> Found:
    _column_stability(work)
    _beam_stability(work)
    if purlins := work["lambda_y"]:
        work.step("C_py", strength.column_stability, "F_cEy", "F_c", label="Sideways stability")
    else:
        work.offer("C_py", 1, "", "sideways stability of a sheathed chord")
    for bar in TOP_PANELS:
        moments = effects.moments[bar]
        _axial(work, effects, bar, in_tension=False)
        _bending(work, moments.mid_panel, "moment at mid-panel")
        yield _index(work, bar, LimitState.MID_PANEL, strength.mid_panel_index, *_BEAM_COLUMN)
        _bending(work, moments.at_joints, "moment at a joint")
        at_joint = "f_c", "F_c", "f_b", "F_b", "C_py", "C_L"
        yield _index(work, bar, LimitState.PANEL_POINT, strength.panel_point_index, *at_joint)
        if moments.mid_panel > moments.at_joints:
            _bending(work, moments.mid_panel, "moment at mid-panel")
        if purlins:
            yield _index(work, bar, LimitState.LATERAL, strength.lateral_index, *_SIDEWAYS)
        if effects.tension(bar):
            _axial(work, effects, bar, in_tension=True)
            adjust(work, "F_t")
            yield _index(work, bar, LimitState.TENSION_BENDING, strength.tension_bending_index, *_BEAM_TIE)
    _overhang(work, effects)
    yield _index(work, "", LimitState.OVERHANG, strength.bending_index, "f_b", "F_b", "C_L")


def _overhang(work: Working, effects: Effects) -> None:
    lines = effects.case.loads
    offer(work, lines, LINE_SYMBOLS)
    more = {"w_n": "w_nl", "phi": "phi"} if lines.wind_left else {}
    if lines.drift_left and lines.reach > 6 * work["L"]:
        work.derive("a_d", "min(x_r - 6 * L, a)", "in", "Overhang under the drift")
        more |= {"w_d": "w_dl", "a_d": "a_d"}
    work.step("M", loads.overhang_moment, "w_l", "a", label="Moment at its root", **more)
    work.step("f_b", strength.bending_stress, "M", "S", label="Bending stress")


def _bottom_chord(work: Working, effects: Effects) -> Found:
    adjust(work, "F_t")
    _beam_stability(work)
    for bar in BOTTOM_PANELS:
        moments = effects.moments[bar]
        _axial(work, effects, bar, in_tension=True)
        _bending(work, max(abs(moments.greatest), moments.at_joints), "greatest moment")
        yield _index(work, bar, LimitState.TENSION_BENDING, strength.tension_bending_index, *_BEAM_TIE)
        yield _index(work, bar, LimitState.NET_COMPRESSION, strength.net_compression_index, "f_t", "f_b", "F_b", "C_L")
        if effects.compression(bar):
            _axial(work, effects, bar, in_tension=False)
            _column_stability(work)
            yield _index(work, bar, LimitState.COMPRESSION_BENDING, strength.mid_panel_index, *_BEAM_COLUMN)
            if work["lambda_y"]:
                yield _index(work, bar, LimitState.BRACES, strength.lateral_index, *_SIDEWAYS)


def _web(bar: str, work: Working, effects: Effects) -> Found:
    """In its usual direction always, and in the other where its force reverses."""
    is_tie = MEMBER_OF[bar] is Member.TENSION_WEB
    if is_tie or effects.tension(bar):
        _axial(work, effects, bar, in_tension=True)
        adjust(work, "F_t")
        yield _index(work, bar, LimitState.TENSION, strength.tension_index, "f_t", "F_t")
    if not is_tie or effects.compression(bar):
        _axial(work, effects, bar, in_tension=False)
        _column_stability(work)
        yield _index(work, bar, LimitState.COMPRESSION, strength.compression_index, "f_c", "F_c", "C_p")


def _bearing(work: Working, effects: Effects) -> Found:
    work.offer("R", effects.bearing, "lb", "reaction")
    work.step("f_p", strength.bearing_stress, "R", "L_br", "n", label="Bearing stress")
    yield _index(work, "", LimitState.CRUSHING, strength.bearing_index, "f_p", "F_perp")
    work.step("d_1", geometry.heel_height, "h_b", "L_br", "d_t", "phi", label="Heel height")
    yield _index(work, "", LimitState.HEEL_BUCKLING, strength.heel_buckling_index, "f_p", "E", "d_1")
