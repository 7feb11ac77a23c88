"""The steel roof workbook's cell for each symbol of the engine's working."""

from panelpoint.roof.combinations import DEAD
from panelpoint.roof.loads import GRAVITY, wind_names
from panelpoint.steel import fink
from panelpoint.steel import questions as names
from panelpoint.steel.members import RATIO_SYMBOLS, RULE_SYMBOLS
from panelpoint.steel.rivets import RIVET_SYMBOLS
from panelpoint.steel.roof import HISTORIC_SYMBOLS, ROOF_SYMBOLS
from panelpoint.steel.selection import ANGLE_SYMBOLS
from panelpoint.steel.supports import SHOE_SYMBOLS
from panelpoint.steel.worked import subscript
from panelpoint_xl.report.chapters import Where
from panelpoint_xl.report.kinds.roof_truss.common import LOAD_CELLS, input_cells
from panelpoint_xl.templates.kinds.roof_truss_steel.records import CASES, SUPPORT
from panelpoint_xl.templates.roofs import WIND

LOAD_KEYS = dict(zip((DEAD, *wind_names(len(WIND)), *GRAVITY), (key for key, _, _ in CASES), strict=True))
SUPPORT_KEYS = dict(zip((support.node for support in fink.SUPPORTS), SUPPORT.ids, strict=True))

_RIVET = input_cells(RIVET_SYMBOLS, names.RIVETING_NAMES) | {"d_h": "hole", "R_v": "rivet_shear"}
_ROOF = input_cells(ROOF_SYMBOLS) | {"alpha": "slope", "s": "panel_length", "A_p": "panel_area", "pitch": "pitch"}
TAKE_OFF: dict[str, Where] = {
    **_ROOF,
    **LOAD_CELLS,
    **input_cells(HISTORIC_SYMBOLS, names.HISTORIC_NAMES),
    "W_r": "roofing_load",
    "W_p": "purlin_load",
    "W_t": "truss_load",
    **{f"P_{joint}": f"{joint}_load" for joint in ("top", "ridge", "eave")},
    **{f"P_c_{node}": ("dead_load.from_ceiling", row) for row, node in enumerate(fink.NODES)},
    **{f"P_s_{node}": ("dead_load.from_members", row) for row, node in enumerate(fink.NODES)},
    **{
        f"{letter}_{wind.upper()}{side[0]}": f"wind_{wind}_{side}{ending}"
        for letter, ending in (("p", ""), ("W", "_panel"))
        for wind in WIND.ids
        for side in ("windward", "leeward")
    },
}
DEFLECTION = _ROOF | {"Delta_L": "sag_live_inches", "Delta_T": "sag_total_inches"}
DEFLECTION |= {"DCR_L": "sag_live_ratio", "DCR_T": "sag_total_ratio"}

_MEMBER = {"T": "tension", "C": "compression", "L_m": "length", "L_y": "unbraced", "lambda_m": "slenderness"}
_MEMBER |= {"A": "area", "t": "thickness", "b_1": "leg", "w": "angle_weight", "r": "radius", "W_m": "weight"}
_MEMBER |= {"lambda_max": "slenderness_limit", "A_n": "net_area", "P_t": "tension_capacity", "F_a": "column_stress"}
_MEMBER |= {"P_c": "compression_capacity", "P": "force", "R_b": "bearing", "R_r": "value", "n": "rivets"}
_MEMBER |= {"a": "stitches", "lambda_t": "twisting", "P_b": "buckling_capacity", "U": "lag", "P_f": "fracture_capacity"}
_MEMBER |= {"b_2": "outstanding", "x_c": "x"} | {own: own.lower() for own in ("y_o", "I_x", "I_y", "J", "r_y", "r_z")}
_MEMBER |= {symbol: f"{word}_ratio" for word, symbol in RATIO_SYMBOLS.items()}
_MEMBER |= {f"N_{subscript(load)}": key for load, key in LOAD_KEYS.items()}

_SUPPORT = {"V_d": "downward", "U": "uplift", "H": "horizontal", "R": "reaction", "R_b": "bearing", "R_r": "value"}
_SUPPORT |= {"n": "rivets", "A_req": "area", "B_min": "least_width", "B_p": "width", "p": "pressure"}
_SUPPORT |= {"n_p": "section_3_projection", "t_req": "section_3_thickness", "t_p": "thickness", "L_e": "embedment"}
_SUPPORT |= {"L_a": "bolt_length", "f_t": "bolt_tension", "f_v": "bolt_shear", "DCR_a": "bolt_ratio"}


def of_member(name: str, key: str) -> str:
    return f"member_{name.lower()}_{key}"


def member(name: str) -> dict[str, Where]:
    rules = input_cells(RULE_SYMBOLS, names.RULES_NAMES) | input_cells(ANGLE_SYMBOLS, names.ANGLE_NAMES)
    return _ROOF | _RIVET | rules | {symbol: of_member(name, key) for symbol, key in _MEMBER.items()}


def reaction(node: str, axis: int, load: str) -> str:
    return f"reaction_{'xy'[axis]}_{LOAD_KEYS[load]}_{SUPPORT_KEYS[node]}"


def support(node: str) -> dict[str, Where]:
    own = {symbol: f"support_{SUPPORT_KEYS[node]}_{key}" for symbol, key in _SUPPORT.items()}
    own |= {f"{x}_{subscript(load)}": reaction(node, axis, load) for axis, x in enumerate("HV") for load in LOAD_KEYS}
    return _RIVET | input_cells(SHOE_SYMBOLS, names.SHOE_NAMES) | own
