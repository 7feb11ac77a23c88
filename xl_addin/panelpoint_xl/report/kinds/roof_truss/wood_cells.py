"""The wood roof workbook's cell for each symbol of the engine's working."""

from panelpoint.wood import seats
from panelpoint.wood.cases import LINE_SYMBOLS
from panelpoint.wood.checks import BEARING, Check, LimitState
from panelpoint.wood.design import Design
from panelpoint.wood.fink import FACTOR_SYMBOLS, TRUSS_SYMBOLS
from panelpoint.wood.geometry import BARS, JOINTS
from panelpoint.wood.joints import STEEL_SYMBOLS
from panelpoint.wood.lumber import MEMBER_OF, WEBS, Member
from panelpoint.wood.seats import Seat
from panelpoint.wood.worked import seat_of
from panelpoint_xl.report.chapters import Where
from panelpoint_xl.report.kinds.roof_truss.common import LOAD_CELLS, input_cells
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.kinds.wood.records import CASE, COMBINATION
from panelpoint_xl.templates.roofs import WIND

TRUSS = input_cells(TRUSS_SYMBOLS) | input_cells(FACTOR_SYMBOLS) | LOAD_CELLS
TRUSS |= {"phi": "top_slope", "S_t": "scarf", "S_a": "adjusted_scarf", "L_tc": "top_panel", "L_bc": "bottom_panel"}
TRUSS |= {"L_te": "top_end_panel", "L_be": "bottom_end_panel", "theta_w": "web_slope", "L_w": "short_web"}
TRUSS |= {"d_b": "member_bottom_depth", "d_t": "member_top_depth", "d_1": "heel_height", "P_min": "force_floor"}
TRUSS |= {f"p_{w.upper()}{side[0]}": f"wind_{w}_typed_{side}" for w in WIND.ids for side in ("windward", "leeward")}
DEFLECTION = TRUSS | {"Delta_L": "live_sag", "Delta_D": "dead_sag", "Delta_T": "total_sag"}
DEFLECTION |= {"DCR_L": "live_index", "DCR_T": "total_index"} | {f"L_{bar}": f"bar_{bar}_length" for bar in BARS}
DEFLECTION |= {f"u_{bar}": f"bar_{bar}_u" for bar in BARS} | {f"delta_{bar}D": f"bar_{bar}_sag_dead" for bar in BARS}

_LUMBER = {"d": "depth", "F_b0": "f_b", "F_t0": "f_t", "F_c0": "f_c"}
_LUMBER |= {own: own.lower() for own in ("F_perp", "E", "E_min", "C_F", "C_Fc", "C_r", "C_rb")}
_STICK = {"A": "area", "S": "modulus", "L_p": "length", "K": "k", "L_e": "length_in", "L_y": "length_out"}
_STICK |= {"lambda_x": "ratio_in", "lambda_y": "ratio_out", "lambda_max": "ratio_limit", "L_u": "unbraced"}
_STICK |= {"C_T": "c_t", "E_s": "e_stable", "F_cEx": "f_ce_in", "F_cEy": "f_ce_out", "F_bE": "f_be", "n_w": "braces"}
_SEAT = {"A_c": "area", "W_p": "line", "h_n": "net_depth", "psi": "member_angle", "alpha_s": "line_angle"}
_SEAT |= {"gamma": "gamma", "theta": "theta", "alpha": "alpha", "V_LR": "grip", "H_R": "reduction"}
_SEAT |= {"V_t": "v_t", "V_s": "v_s", "V_LRu": "reversed_grip", "V_tu": "reversed_v_t"}
_SAG = {"L_p": "length", "Delta_L": "live", "Delta_D": "dead", "Delta_T": "total"}
_SAG |= {"n_pL": "least_live", "n_pT": "least_total", "DCR_L": "over_live", "DCR_T": "over_total"}


def _of(member: Member, keys: dict[str, str]) -> dict[str, Where]:
    return {symbol: f"member_{member.name.lower()}_{key}" for symbol, key in keys.items()}


def member(own: Member) -> dict[str, Where]:
    return TRUSS | _of(own, _LUMBER | _STICK)


def seat(own: Seat) -> dict[str, Where]:
    found = TRUSS | input_cells(STEEL_SYMBOLS) | _of(own.member, _LUMBER)
    found |= {symbol: f"seat_{own.key}_{key}" for symbol, key in _SEAT.items()}
    return found | ({"theta_g": "web_theta", "V_LRw": "web_grip"} if own == seats.UPPER_CHORD else {})


def sag(bar: str) -> dict[str, Where]:
    return TRUSS | {symbol: f"panel_{bar}_{key}" for symbol, key in _SAG.items()}


class CaseCells:
    """The workbook works the typed load cases and the first combinations that govern, each in a column."""

    def __init__(self, design: Design, inputs: Inputs) -> None:
        names = [*CASE.labels[: -len(COMBINATION)], *(case.name for case in design.governing)]
        self.columns = dict(zip(names, CASE.ids, strict=False))
        self.listed: dict[tuple[object, ...], Where] = {
            (part, place or "", state): (f"{key}_index", row)
            for key in ("csi", "jsi")
            for row, (part, place, state) in enumerate(inputs.table(key, ("part", "place", "state")))
        }
        if not design.fink.top_live:  # the one-sided cases are then dead load again, and their columns are idle
            self.columns = {name: own for name, own in self.columns.items() if own not in ("left", "right")}

    def of(self, case: str, key: str) -> Where | None:
        return f"case_{self.columns[case]}_{key}" if case in self.columns else None

    def _each(self, case: str, keys: dict[str, str]) -> dict[str, Where]:
        return {symbol: cell for symbol, key in keys.items() if (cell := self.of(case, key))}

    def loads(self, case: str) -> dict[str, Where]:
        lines = {symbol: f"w_{field}" for symbol, (field, _, _) in LINE_SYMBOLS.items() if field != "reach"}
        return TRUSS | self._each(case, lines | {f"P_{joint}": f"load_{joint}" for joint in JOINTS})

    def index(self, check: Check) -> Where | None:
        """That of a check in its worst case."""
        return self.listed.get(check.key)

    def check(self, check: Check) -> dict[str, Where]:
        own = seat_of(check)
        part = own.member if own else Member.BOTTOM if check.part == BEARING else Member(check.part)
        keys = {own: f"{part.name.lower()}_{own.lower()}" for own in ("F_b", "F_t", "F_c")} | {"C_D": "c_d"}
        keys |= _in_a_joint(own) if own else _in_a_member(part, check)
        found = (seat(own) if own else self.loads(check.case) | member(part)) | self._each(check.case, keys)
        return found | ({"CSI": cell, "JSI": cell} if (cell := self.index(check)) else {})


def _in_a_member(part: Member, check: Check) -> dict[str, str]:
    name, bar, state = part.name.lower(), check.place, check.limit_state
    keys = {"C_p": f"{name}_c_p", "C_L": f"{name}_c_l", "C_py": "top_c_p_out", "R": "bears", "f_p": "bearing_stress"}
    if state is LimitState.OVERHANG:
        return keys | {"M": "moment_overhang", "f_b": "bending_overhang"}
    if bar:
        usual, reverse = ("f_t", "f_c") if part in (Member.BOTTOM, Member.TENSION_WEB) else ("f_c", "f_t")
        keys |= {
            "P_t": f"tension_{bar}",
            "P_c": f"compression_{bar}",
            usual: f"axial_{bar}",
            reverse: f"reversed_{bar}",
        }
        at = {LimitState.MID_PANEL: "_mid", LimitState.PANEL_POINT: "_end"}.get(state, "")
        keys |= {"f_b": f"bending_{bar}{at}"} if MEMBER_OF[bar] not in WEBS and (at or part is Member.BOTTOM) else {}
    return keys


def _in_a_joint(own: Seat) -> dict[str, str]:
    keys = {"C_Dp": "c_d_plate", "P_d": f"{own.key}_force", "P_r": f"{own.key}_reduced", "P_u": f"{own.key}_tension"}
    keys |= {"P_w": "web_force", "P_n": "web_pull", "P_7": "load_7", "M_a": "splice_capacity", "M": "moment_splice"}
    return keys | ({"P_perp": "pull"} if own == seats.LOWER_CHORD else {})
