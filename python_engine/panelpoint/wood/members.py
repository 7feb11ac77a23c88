"""Check the members of the left half of the truss in every load case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from panelpoint.wood import geometry, loads, strength
from panelpoint.wood.analysis import Effects
from panelpoint.wood.checks import BEARING, Check, LimitState, Values
from panelpoint.wood.fink import Fink
from panelpoint.wood.geometry import BOTTOM_PANELS, TOP_PANELS, Shape
from panelpoint.wood.lumber import MEMBER_OF, WEBS, Lumber, Member

Found = Iterator[tuple[str, LimitState, float]]  # a place, a limit state and its index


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
    shape = fink.shape(lumber[Member.BOTTOM].depth)
    return {member: _stick(fink, shape, member, lumber[member], braces.get(member, 0)) for member in Member}


def _stick(fink: Fink, shape: Shape, member: Member, lumber: Lumber, braces: float) -> Stick:
    d, values = lumber.depth, Values.of(fink, member, lumber)
    if member is Member.TOP:
        length = geometry.sloping_length(shape.top_panel, shape.slope)
        K = strength.chord_length_factor(length, length)
        sideways = bending = 12 * fink.top_bracing
    elif member is Member.BOTTOM:
        length = shape.bottom_panel + geometry.adjusted_scarf(shape.scarf, fink.bearing)
        K = strength.chord_length_factor(length, shape.bottom_panel)
        sideways = 12 * fink.bottom_bracing
        bending = strength.bottom_unbraced_length(sideways, length, d, fink.spacing)
    else:
        length, K = web_length(shape, member), fink.factors.web_factor
        sideways, bending = strength.web_unbraced_length(length, braces, K), 0.0
    effective = strength.effective_length(K, length)
    C_T = strength.buckling_stiffness(effective, lumber.grade.E, d) if member is Member.TOP and fink.sheathed else 1.0
    return Stick(
        values,
        strength.section_area(d, fink.plies),
        strength.section_modulus(d, fink.plies),
        strength.slenderness(effective, d),
        strength.slenderness(sideways),
        strength.beam_slenderness(bending, d) if bending else 0.0,
        strength.stability_modulus(lumber.grade.E_min, values.C_r, C_T),
    )


def check_slenderness(fink: Fink, members: Mapping[Member, Stick]) -> Iterator[Check]:
    """Each ratio over its limit. These are not stress indices: they need only be within 1."""
    for member, stick in members.items():
        limit = slenderness_limit(fink, member)
        yield Check(member, "", LimitState.IN_PLANE, "", stick.in_plane / limit)
        yield Check(member, "", LimitState.OUT_OF_PLANE, "", stick.out_of_plane / limit)
        if member not in WEBS:
            yield Check(member, "", LimitState.BEAM_SLENDERNESS, "", stick.R_B / fink.factors.bending_limit)


def check_members(fink: Fink, members: Mapping[Member, Stick], analysis: Sequence[Effects]) -> Iterator[Check]:
    for effects in analysis:
        found = {
            Member.TOP: _top_chord(fink, members[Member.TOP], effects),
            Member.BOTTOM: _bottom_chord(members[Member.BOTTOM], effects),
            Member.TENSION_WEB: _web(members[Member.TENSION_WEB], "37", effects),
            Member.COMPRESSION_WEB: _web(members[Member.COMPRESSION_WEB], "27", effects),
            BEARING: _bearing(fink, members, effects),
        }
        for part, results in found.items():
            yield from (Check(part, place, state, effects.case.name, index) for place, state, index in results)


def overhang_moment(fink: Fink, effects: Effects) -> float:
    left = effects.case.loads.slopes[0]
    drifted = left.on_overhang(6 * fink.span, fink.overhang)
    return loads.overhang_moment(
        left.uniform, fink.overhang, left.drift, drifted, left.wind, geometry.slope(fink.pitch)
    )


def _top_chord(fink: Fink, stick: Stick, effects: Effects) -> Found:
    C_D = effects.case.lumber_duration
    F_c, F_b = stick.values.compression(C_D), stick.values.bending(C_D)
    C_p, C_L = stick.C_p(max(stick.in_plane, stick.out_of_plane), F_c), stick.C_L(F_b)
    C_p_sideways, F_cE = stick.C_p(stick.out_of_plane, F_c), stick.F_cE(stick.in_plane)
    for bar in TOP_PANELS:
        moments = effects.moments[bar]
        f_c = strength.axial_stress(effects.compression(bar), stick.area)
        f_mid, f_end = (strength.bending_stress(M, stick.modulus) for M in (moments.mid_panel, moments.at_joints))
        yield bar, LimitState.MID_PANEL, strength.mid_panel_index(f_c, F_c, C_p, F_cE, f_mid, F_b, C_L)
        yield bar, LimitState.PANEL_POINT, strength.panel_point_index(f_c, F_c, f_end, F_b, C_p_sideways, C_L)
        if not fink.sheathed:
            F_cEy = stick.F_cE(stick.out_of_plane)
            yield bar, LimitState.LATERAL, strength.lateral_index(f_c, F_cEy, max(f_mid, f_end), stick.F_bE)
        if f_t := strength.axial_stress(effects.tension(bar), stick.area):
            F_t = stick.values.tension(C_D)
            yield bar, LimitState.TENSION_BENDING, strength.tension_bending_index(f_t, F_t, max(f_mid, f_end), F_b)
    f_b = strength.bending_stress(overhang_moment(fink, effects), stick.modulus)
    yield "", LimitState.OVERHANG, strength.bending_index(f_b, F_b, C_L)


def _bottom_chord(stick: Stick, effects: Effects) -> Found:
    C_D = effects.case.lumber_duration
    F_t, F_b = stick.values.tension(C_D), stick.values.bending(C_D)
    C_L = stick.C_L(F_b)
    for bar in BOTTOM_PANELS:
        moments = effects.moments[bar]
        f_t = strength.axial_stress(effects.tension(bar), stick.area)
        f_b = strength.bending_stress(max(abs(moments.greatest), moments.at_joints), stick.modulus)
        yield bar, LimitState.TENSION_BENDING, strength.tension_bending_index(f_t, F_t, f_b, F_b)
        yield bar, LimitState.NET_COMPRESSION, strength.net_compression_index(f_t, f_b, F_b, C_L)
        if f_c := strength.axial_stress(effects.compression(bar), stick.area):
            F_c = stick.values.compression(C_D)
            C_p, F_cE = stick.C_p(max(stick.in_plane, stick.out_of_plane), F_c), stick.F_cE(stick.in_plane)
            yield bar, LimitState.COMPRESSION_BENDING, strength.mid_panel_index(f_c, F_c, C_p, F_cE, f_b, F_b, C_L)
            if stick.out_of_plane:
                F_cEy = stick.F_cE(stick.out_of_plane)
                yield bar, LimitState.BRACES, strength.lateral_index(f_c, F_cEy, f_b, stick.F_bE)


def _web(stick: Stick, bar: str, effects: Effects) -> Found:
    """In its usual direction always, and in the other where its force reverses."""
    C_D, is_tie = effects.case.lumber_duration, MEMBER_OF[bar] is Member.TENSION_WEB
    if is_tie or effects.tension(bar):
        f_t = strength.axial_stress(effects.tension(bar), stick.area)
        yield bar, LimitState.TENSION, strength.tension_index(f_t, stick.values.tension(C_D))
    if not is_tie or effects.compression(bar):
        f_c, F_c = strength.axial_stress(effects.compression(bar), stick.area), stick.values.compression(C_D)
        C_p = stick.C_p(max(stick.in_plane, stick.out_of_plane), F_c)
        yield bar, LimitState.COMPRESSION, strength.compression_index(f_c, F_c, C_p)


def _bearing(fink: Fink, members: Mapping[Member, Stick], effects: Effects) -> Found:
    top, grade = members[Member.TOP].values.lumber, members[Member.BOTTOM].values.lumber.grade
    f = strength.bearing_stress(effects.bearing, fink.bearing, fink.plies)
    height = geometry.heel_height(fink.butt_cut, fink.bearing, top.depth, geometry.slope(fink.pitch))
    yield "", LimitState.CRUSHING, strength.bearing_index(f, grade.F_perp)
    yield "", LimitState.HEEL_BUCKLING, strength.heel_buckling_index(f, grade.E, height)
