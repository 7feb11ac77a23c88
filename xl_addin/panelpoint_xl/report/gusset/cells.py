"""Where a gusset workbook holds each number of a joint's working."""

from collections.abc import Iterator, Mapping

from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import ChordSplice, Member, Section, Sense
from panelpoint.gusset.resistance import LimitState
from panelpoint_xl.report.chapters import Where
from panelpoint_xl.templates.readers import gusset_names as names
from panelpoint_xl.templates.readers.gusset import Reader

# By symbol, the end of a cell's name: a member's or a section's, then one of its plies'.
_OF_MEMBER = {
    "s": "pitch",
    "L": "length",
    "e": "end_distance",
    "n_end": "end_count",
    "n_0": "count",
    "n_m": "missing",
    "g": "gage",
    "n_w": "whitmore_holes",
    "L_1": "l1",
    "L_2": "l2",
    "L_3": "l3",
    "L_p": "partial_length",
    "d_h": "bearing_hole",
    "d_n": "net_hole",
    "L_c": "clear_spacing",
    "L_e": "clear_end",
    "W": "width",
    "W_n": "net_width",
    "L_b": "unbraced",
    "R_v": "fastener_shear",
    "R_slip": "slip",
    "R_bs": "block_shear",
}
_OF_SECTION = {"L_g": "length", "n_h": "holes", "d_n": "net_hole", "L_n": "net_length", "L_vg": "length"}
_OF_SECTION |= {
    "n_v": "holes",
    "L_tg": "tension_length",
    "n_t": "tension_holes",
    "L_vn": "shear_net",
    "L_tn": "tension_net",
}
_LIMITS = {"R_int": "bearing", "R_end": "end_bearing", "R_y": "yield", "R_u": "fracture", "R_b": "buckling"}
_LIMITS |= {"R_ps": "partial", "R_vy": "shear_yield", "R_vu": "shear_fracture"}
_AREAS = {"A_g": "ag", "A_n": "an", "A_p": "partial_ag"}
_BLOCK_AREAS = {"A_vg": "avg", "A_vn": "avn", "A_tg": "atg", "A_tn": "atn"}
_GUSSETS = {"": names.PLATE_A.key, "_A": names.PLATE_A.key, "_B": names.PLATE_B.key}
_CHECKS: dict[str, str] = {
    LimitState.YIELD: "yield",
    LimitState.FRACTURE: "fracture",
    LimitState.BLOCK_SHEAR: "block_shear",
    LimitState.BUCKLING: "buckling",
    LimitState.PARTIAL_SHEAR: "partial",
}


class Cells:
    """A joint that has no workbook of its own."""

    def named(self, name: str) -> Where | None:
        return None

    def vehicle(self, index: int, key: str) -> Where | None:
        return None

    def check(self, check: Check, key: str) -> Where | None:
        """A cell of the check's row on the Rating sheet."""
        return None

    def resistance(self, check: Check) -> dict[str, Where]:
        return {}

    def forces(self, check: Check) -> dict[str, Where]:
        return {}

    def rating(self, check: Check, symbols: Mapping[str, str], level: str) -> dict[str, Where]:
        found = ((symbol, self.check(check, level if key == "factor" else key)) for key, symbol in symbols.items())
        return {symbol: cell for symbol, cell in found if cell}


class WorkbookCells(Cells):
    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self._numbers = {name: n for places in (reader.members, reader.sections) for n, name in places.items()}

    def named(self, name: str) -> Where:
        return name

    def vehicle(self, index: int, key: str) -> Where:
        return f"vehicle_{[*self.reader.vehicles][index]}_{key}"

    def _case(self, check: Check) -> tuple[str, str]:
        """As in ("cut_2", "negative")."""
        assert check.case
        place, word = check.case.place, check.sense.name.lower()
        if isinstance(place, Section):
            return f"cut_{self._numbers[place.name]}", "positive" if check.sense is Sense.TENSION else "negative"
        return "cut_splice" if isinstance(place, ChordSplice) else f"member_{self._numbers[place.name]}", word

    def check(self, check: Check, key: str) -> Where:
        (place, word), state = self._case(check), check.limit_state
        if place.startswith("member"):
            row = _CHECKS.get(state) or f"{'slip' if state is LimitState.SLIP else 'fasteners'}_{word}"
        else:
            row = word if place == "cut_splice" else f"{state.replace(' ', '_').replace('block_shear', 'block')}_{word}"
        return f"check_{place}_{row}_{key}"

    def forces(self, check: Check) -> dict[str, Where]:
        case = "case_{}_{}".format(*self._case(check))
        keys = {"DC": "dc", "DW": "dw", "LL": "live", "D": "dead", "R_DL": "r_dl"}
        cells: dict[str, Where] = {symbol: f"{case}_{key}" for symbol, key in keys.items()}
        return cells | {"n_p": "plate_count", "phi_c": "phi_condition"}

    def resistance(self, check: Check) -> dict[str, Where]:
        assert check.case and check.strength
        place, known = check.case.place, check.strength.working
        if isinstance(place, ChordSplice):
            return {check.strength.symbol: f"splice_{check.sense.name.lower()}"}
        own = f"{'member' if isinstance(place, Member) else 'section'}_{self._numbers[place.name]}"
        keys = dict(_OF_MEMBER if isinstance(place, Member) else _OF_SECTION) | _LIMITS
        if isinstance(place, Member):
            keys |= {"R_f": f"fasteners_{check.sense.name.lower()}", "n": "effective" if "n_0" in known else "count"}
            keys |= dict(self._blocks(own, len(place.blocks)))
            keys = {symbol: key for symbol, key in keys.items() if place.share or symbol not in ("L_1", "L_2")}
        else:
            keys |= {"R_bs": "block", **dict(_of_plies("", "block", _BLOCK_AREAS))}
        for tag, ply in _GUSSETS.items():
            keys |= {symbol + tag: f"{ply}_{key}" for symbol, key in (_AREAS | (_LIMITS if tag else {})).items()}
        cells: dict[str, Where] = {symbol: f"{own}_{key}" for symbol, key in keys.items()}
        for tag, ply in _GUSSETS.items():
            typed = {"t": f"{ply}_thickness", "F_y": f"{ply}_fy", "F_u": f"{ply}_fu"}
            cells |= {symbol + tag: name for symbol, name in typed.items() if self.reader.inputs[name] is not None}
        diameter = f"{own}_diameter" if self.reader.inputs[f"{own}_diameter"] is not None else "fastener_diameter"
        shared = {"a_n": "net_allowance", "a_b": "bearing_allowance", "phi_F": "fastener_phi_f", "F_uf": "fastener_fu"}
        return {**cells, **shared, "d": diameter}

    def _blocks(self, member: str, count: int) -> Iterator[tuple[str, str]]:
        typed = [n for n in names.BLOCKS if self.reader[f"{member}_block_{n}_shear_length"] is not None]
        for number, n in enumerate(typed, 1):
            mark, block = f"_{number}" if count > 1 else "", f"block_{n}"
            for letter, plane in (("v", "shear"), ("t", "tension")):
                for symbol, key in (("L_{}g", "length"), ("n_{}", "holes"), ("L_{}n", "net")):
                    yield symbol.format(letter) + mark, f"{block}_{plane}_{key}"
            yield from _of_plies(mark, block, _BLOCK_AREAS)
            yield from [(f"R_bs{mark}", block)] if mark else []


def _of_plies(mark: str, block: str, areas: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for tag, ply in _GUSSETS.items():
        yield from ((symbol + mark + tag, f"{ply}_{block}_{key}") for symbol, key in areas.items())
        yield from [(f"R_bs{mark}{tag}", f"{ply}_{block}")] if tag else []
