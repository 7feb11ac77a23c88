"""The Lumber sheet, with what does not change with the load, and the Members sheet, with each case's checks."""

from panelpoint.wood.checks import BEARING, LimitState
from panelpoint.wood.geometry import BOTTOM_PANELS, TOP_PANELS
from panelpoint.wood.lumber import Member
from panelpoint_xl.templates.kinds.wood.records import (
    BY_CASE,
    CASE,
    GRADE_CELLS,
    MEMBER,
    PSI,
    SIZE_CELLS,
    WHOLE,
    CheckList,
    Listed,
    of,
    step,
)
from panelpoint_xl.templates.kit import NA, Book, Output
from panelpoint_xl.templates.kit.blocks import Grid

TOP, BOTTOM, TIE, STRUT = Member
_VALUES = {"f_b": "Fb", "f_t": "Ft", "f_perp": "Fc perpendicular", "f_c": "Fc", "e": "E", "e_min": "Emin"}
_FACTOR = "0.000"


def lumber_sheet(book: Book) -> None:
    sheet = book.sheet("Lumber", "design values and stability", (29, 6, *[16] * 4, 26))
    members = sheet.grid(MEMBER, "Reference values")
    for key in ("size", "grade"):
        members.value(f"shown_{key}", key.capitalize(), f"{{{key}}}", format="General", strong=True, named=False)
    members.array(
        f"WOOD_LUMBER({{species}},{{sized}},{{member.size:grade}},{GRADE_CELLS},{SIZE_CELLS})",
        [
            Output("depth", "d, depth", "in", note="From the Tables sheet."),
            *(Output(key, label, "psi", WHOLE) for key, label in _VALUES.items()),
            Output("c_f", "CF, size factor for Fb and Ft"),
            Output("c_fc", "CF, size factor for Fc"),
        ],
    )
    other = "IF({shares_load},{repetitive_other},1)"
    members.value("c_r", "Cr, for Ft, Fc and Emin", [other, other, "1", "1"], note="Webs take no increase.")
    members.value(
        "c_rb", "Cr, for Fb", ["IF(AND({shares_load},{sheathed}),{repetitive_sheathed},{c_r})"] + ["{c_r}"] * 3
    )
    step(members, "area", "A, all plies", "WOOD_AREA({depth},{plies})")
    step(members, "modulus", "S, all plies", "WOOD_SECTIONMODULUS({depth},{plies})")
    pieces = ["WOOD_SLOPINGLENGTH(6*{span}+{overhang},{top_slope})/12", "{span}/2", "{length}/12", "{length}/12"]
    members.value("piece_length", "Length of one piece", pieces, "ft", "The bottom chord has one splice.")
    members.heading("Slenderness")
    _slenderness(members)
    members.heading("Buckling stresses")
    _buckling(members)


def _slenderness(members: Grid) -> None:
    lengths = [
        "WOOD_SLOPINGLENGTH({top_panel},{top_slope})",
        "{bottom_panel}+{adjusted_scarf}",
        "2*{short_web}",
        "{short_web}",
    ]
    step(members, "length", "L, longest panel", lengths)
    factors = ["WOOD_KAVANAGH({length},{length})", "WOOD_KAVANAGH({length},{bottom_panel})", *["{web_factor}"] * 2]
    step(members, "k", "K, Kavanagh's, or Kw", factors, _FACTOR)
    step(members, "length_in", "L', in plane", "WOOD_EFFECTIVELENGTH({k},{length})")
    web = "WOOD_WEBUNBRACED({length},{braces},{web_factor})"
    step(members, "length_out", "L', out of plane", ["12*{top_bracing}", "12*{bottom_bracing}", web, web])
    step(members, "ratio_in", "L'/d, in plane", "WOOD_SLENDERNESS({length_in},{depth})", "0.0")
    step(members, "ratio_out", "L'/d, out of plane, of one ply", "WOOD_SLENDERNESS({length_out})", "0.0")
    limits = ["{compression_limit}", "{tension_limit}", "{tension_limit}", "{compression_limit}"]
    members.value("ratio_limit", "Limit on L'/d", limits, format="0.0")
    unbraced = ["{length_out}", "WOOD_BOTTOMUNBRACED({length_out},{length},{depth},{spacing})", NA, NA]
    step(members, "unbraced", "Lu, unbraced in bending", unbraced)
    step(members, "r_b", "RB", "WOOD_RB({unbraced},{depth})", "0.0", when="N({unbraced})>0")
    members.value(
        "slenderness",
        "Greatest ratio over its limit",
        "MAX(MAX({ratio_in},{ratio_out})/{ratio_limit},N({r_b})/{bending_limit})",
        note="It need only be within 1.",
        strong=True,
        high=1,
    )


def _buckling(members: Grid) -> None:
    stiffening = ["IF({sheathed},WOOD_CT({length_in},{e},{depth}),1)", "1", "1", "1"]
    step(members, "c_t", "CT, buckling stiffness", stiffening, _FACTOR)
    step(members, "e_stable", "E'min", "WOOD_EMIN({e_min},{c_r},{c_t})", WHOLE)
    in_plane = "WOOD_FCE({e_stable},{ratio_in})"
    step(members, "f_ce_in", "FcE, in plane", in_plane, PSI)
    sideways = f"IF({{ratio_out}}>0,WOOD_FCE({{e_stable}},{{ratio_out}}),{NA})"
    step(members, "f_ce_out", "FcE, out of plane", sideways, PSI)
    step(members, "f_be", "FbE", "WOOD_FBE({e_stable},{r_b})", PSI, when="N({unbraced})>0")


def allowable(member: Member, in_tension: bool) -> str:
    """The case's adjusted axial value, which the joints use too."""
    return f"{{{member.name.lower()}_f_{'t' if in_tension else 'c'}}}"


def _adjusted(cases: Grid, member: Member, value: str) -> None:
    label = {"b": "Fb*", "t": "Ft'", "c": "Fc*"}[value]
    C_r, C_F = of(member, "c_rb" if value == "b" else "c_r"), of(member, "c_fc" if value == "c" else "c_f")
    call = f"WOOD_ADJUSTED({of(member, f'f_{value}')},{{c_d}},{C_r},{C_F})"
    step(cases, f"{member.name.lower()}_f_{value}", label, call, PSI)


def reverses(member: Member, *bars: str) -> str:
    """Whether the case applies, and turns the usual force in one of these bars to the other direction."""
    forces = ",".join(f"{{{'compression' if member in (BOTTOM, TIE) else 'tension'}_{bar}}}" for bar in bars)
    return f"AND({{applies}},MAX({forces})>0)"


def _column_stability(cases: Grid, member: Member, *reversing: str) -> None:
    """For a member that is usually in tension, only where one of the bars named is `reversing`."""
    call = f"WOOD_CP(MIN({of(member, 'f_ce_in')},{of(member, 'f_ce_out')}),{allowable(member, False)})"
    when = reverses(member, *reversing) if reversing else None
    step(cases, f"{member.name.lower()}_c_p", "Cp, column stability", call, _FACTOR, when=when)


def _beam_stability(cases: Grid, member: Member) -> None:
    name = member.name.lower()
    call = f"IF({of(member, 'unbraced')}>0,WOOD_CL({of(member, 'f_be')},{{{name}_f_b}}),1)"
    step(cases, f"{name}_c_l", "CL, beam stability", call, _FACTOR)


def _axial(cases: Grid, member: Member, bar: str, in_tension: bool) -> str:
    force, symbol = ("tension", "ft") if in_tension else ("compression", "fc")
    key, when = f"axial_{bar}", None
    if in_tension != (member in (BOTTOM, TIE)):
        key, when = f"reversed_{bar}", reverses(member, bar)
    call = f"WOOD_AXIALSTRESS({{{force}_{bar}}},{of(member, 'area')})"
    step(cases, key, f"{symbol}, in {bar}", call, PSI, when=when)
    return f"{{{key}}}"


def _bending(cases: Grid, member: Member, key: str, label: str, moment: str) -> str:
    step(cases, key, label, f"WOOD_BENDINGSTRESS({moment},{of(member, 'modulus')})", PSI)
    return f"{{{key}}}"


def _largest(bar: str, *places: str) -> str:
    return "MAX(" + ",".join(f"ABS({{moment_{bar}_{at}}})" for at in places) + ")"


def members_sheet(book: Book, checks: CheckList) -> None:
    sheet = book.sheet("Members", "combined stress index of each member", BY_CASE)
    sheet.paragraph(
        "The left half is checked. Snow and wind come from each side in turn, so that covers the right half."
    )
    cases = sheet.grid(CASE, TOP, when="{applies}")
    _top_chord(cases, checks)
    cases.heading(BOTTOM)
    _bottom_chord(cases, checks)

    _web(cases, checks, TIE, "37")
    _web(cases, checks, STRUT, "27")

    cases.heading("Bearing at the heel")
    step(cases, "bearing_stress", "fc perpendicular", "WOOD_BEARINGSTRESS({bears},{bearing},{plies})", PSI)
    call = f"WOOD_BEARING({{bearing_stress}},{of(BOTTOM, 'f_perp')})"
    checks.add(cases, Listed(BEARING, "", LimitState.CRUSHING, "csi_crushing"), "CSI, crushing", call)
    call = f"WOOD_HEELBUCKLING({{bearing_stress}},{of(BOTTOM, 'e')},{{heel_height}})"
    checks.add(cases, Listed(BEARING, "", LimitState.HEEL_BUCKLING, "csi_heel"), "CSI, buckling of the heel", call)


def _top_chord(cases: Grid, checks: CheckList) -> None:
    _adjusted(cases, TOP, "c")
    _adjusted(cases, TOP, "t")
    _adjusted(cases, TOP, "b")
    _column_stability(cases, TOP)
    sideways = f"IF({{sheathed}},1,WOOD_CP({of(TOP, 'f_ce_out')},{{top_f_c}}))"
    step(cases, "top_c_p_out", "Cp, at a panel point", sideways, _FACTOR)
    _beam_stability(cases, TOP)
    for bar in TOP_PANELS:
        f_c = _axial(cases, TOP, bar, in_tension=False)
        f_mid = _bending(
            cases, TOP, f"bending_{bar}_mid", f"fb, in {bar}, at mid-panel", _largest(bar, "greatest", "middle")
        )
        f_end = _bending(cases, TOP, f"bending_{bar}_end", f"fb, in {bar}, at a joint", _largest(bar, "start", "end"))
        checks.add(
            cases,
            Listed(TOP, bar, LimitState.MID_PANEL, f"csi_{bar}_mid"),
            f"CSI, {bar} at mid-panel",
            f"WOOD_MIDPANEL({f_c},{{top_f_c}},{{top_c_p}},{of(TOP, 'f_ce_in')},{f_mid},{{top_f_b}},{{top_c_l}})",
        )
        checks.add(
            cases,
            Listed(TOP, bar, LimitState.PANEL_POINT, f"csi_{bar}_end"),
            f"CSI, {bar} at a panel point",
            f"WOOD_PANELPOINT({f_c},{{top_f_c}},{f_end},{{top_f_b}},{{top_c_p_out}},{{top_c_l}})",
        )
        checks.add(
            cases,
            Listed(TOP, bar, LimitState.LATERAL, f"csi_{bar}_lateral"),
            f"CSI, {bar} buckling between purlins",
            f"WOOD_LATERAL({f_c},{of(TOP, 'f_ce_out')},MAX({f_mid},{f_end}),{of(TOP, 'f_be')})",
            when="AND({applies},NOT({sheathed}))",
        )
        checks.add(
            cases,
            Listed(TOP, bar, LimitState.TENSION_BENDING, f"csi_{bar}_tension"),
            f"CSI, {bar} in tension and bending",
            f"WOOD_TENSIONBENDING({_axial(cases, TOP, bar, True)},{{top_f_t}},MAX({f_mid},{f_end}),{{top_f_b}})",
            when=reverses(TOP, bar),
        )
    f_b = _bending(cases, TOP, "bending_overhang", "fb, in the overhang", "{moment_overhang}")
    call = f"WOOD_BENDING({f_b},{{top_f_b}},{{top_c_l}})"
    checks.add(cases, Listed(TOP, "", LimitState.OVERHANG, "csi_overhang"), "CSI, overhang", call)


def _bottom_chord(cases: Grid, checks: CheckList) -> None:
    _adjusted(cases, BOTTOM, "t")
    _adjusted(cases, BOTTOM, "c")
    _adjusted(cases, BOTTOM, "b")
    _column_stability(cases, BOTTOM, *BOTTOM_PANELS)
    _beam_stability(cases, BOTTOM)
    for bar in BOTTOM_PANELS:
        f_t = _axial(cases, BOTTOM, bar, in_tension=True)
        f_b = _bending(
            cases, BOTTOM, f"bending_{bar}", f"fb, greatest in {bar}", _largest(bar, "start", "greatest", "end")
        )
        checks.add(
            cases,
            Listed(BOTTOM, bar, LimitState.TENSION_BENDING, f"csi_{bar}"),
            f"CSI, {bar} in tension and bending",
            f"WOOD_TENSIONBENDING({f_t},{{bottom_f_t}},{f_b},{{bottom_f_b}})",
        )
        checks.add(
            cases,
            Listed(BOTTOM, bar, LimitState.NET_COMPRESSION, f"csi_{bar}_net"),
            f"CSI, {bar} in net compression",
            f"WOOD_NETCOMPRESSION({f_t},{f_b},{{bottom_f_b}},{{bottom_c_l}})",
        )
        f_c = _axial(cases, BOTTOM, bar, in_tension=False)
        column = f"{f_c},{{bottom_f_c}},{{bottom_c_p}},{of(BOTTOM, 'f_ce_in')}"
        checks.add(
            cases,
            Listed(BOTTOM, bar, LimitState.COMPRESSION_BENDING, f"csi_{bar}_compression"),
            f"CSI, {bar} in compression and bending",
            f"WOOD_MIDPANEL({column},{f_b},{{bottom_f_b}},{{bottom_c_l}})",
            when=reverses(BOTTOM, bar),
        )
        checks.add(
            cases,
            Listed(BOTTOM, bar, LimitState.BRACES, f"csi_{bar}_lateral"),
            f"CSI, {bar} buckling between braces",
            f"WOOD_LATERAL({f_c},{of(BOTTOM, 'f_ce_out')},{f_b},{of(BOTTOM, 'f_be')})",
            when=f"AND({reverses(BOTTOM, bar)},{{bottom_bracing}}>0)",
        )


def _web(cases: Grid, checks: CheckList, web: Member, bar: str) -> None:
    cases.heading(web)
    usual, reversed_ = (f"csi_{bar}", None), (f"csi_{bar}_reversed", reverses(web, bar))
    (pulled, if_pulled), (pushed, if_pushed) = (usual, reversed_) if web is TIE else (reversed_, usual)
    _adjusted(cases, web, "t")
    call = f"WOOD_TENSION({_axial(cases, web, bar, True)},{allowable(web, True)})"
    checks.add(cases, Listed(web, bar, LimitState.TENSION, pulled), "CSI, tension", call, when=if_pulled)
    _adjusted(cases, web, "c")
    _column_stability(cases, web, *[bar] * (web is TIE))
    call = f"WOOD_COMPRESSION({_axial(cases, web, bar, False)},{allowable(web, False)},{{{web.name.lower()}_c_p}})"
    checks.add(cases, Listed(web, bar, LimitState.COMPRESSION, pushed), "CSI, compression", call, when=if_pushed)
