"""The connection analysis of one member: the gusset plates at it, and the truss member itself."""

from collections.abc import Iterator, Mapping

from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import vdot_worksheet as w
from panelpoint.gusset.methods import vdot
from panelpoint.gusset.resistance import LimitState
from panelpoint.gusset.worksheet.checks import COMPRESSION, GUSSET, TENSION, TRUSS, Check, Demand, rated, thickness
from panelpoint.gusset.worksheet.model import CHORDS, Worksheet
from panelpoint.working import Working

OWN = "truss member "  # before the name of a limit state of the member itself
PUBLISHED_PLATES = 2  # that the worksheet lets bear, however many there are

# Each input's symbol, unit and meaning.
_GIVEN = {
    "gp": ("GP", "", "share carried by the gussets"),
    "bp": ("BP", "", "share transferred by the fasteners"),
    "mt": ("t_m", "in", "member thickness"),
    "diameter": ("d", "in", "fastener diameter"),
    "nf": ("N_f", "", "fasteners in one plate"),
    "nend": ("N_end", "", "end fasteners"),
    "nshear": ("N_s", "", "shear planes"),
    "lc": ("L_c", "in", "clear distance between holes"),
    "lce": ("L_ce", "in", "clear end distance in the plate"),
    "lcem": ("L_cem", "in", "clear end distance in the member"),
    "lt": ("L_t", "in", "length in tension"),
    "ltm": ("L_tm", "in", "length in tension"),
    "holes_t": ("n_T", "", "holes across the member"),
    "lv1": ("L_v1", "in", "length in shear"),
    "lvm1": ("L_vm1", "in", "length in shear"),
    "holes_v1": ("n_V1", "", "holes along the first plane"),
    "lv2": ("L_v2", "in", "second length in shear"),
    "lvm2": ("L_vm2", "in", "second length in shear"),
    "holes_v2": ("n_V2", "", "holes along the second plane"),
    "lws": ("L_ws", "in", "Whitmore section"),
    "lub": ("L_ub", "in", "unbraced length"),
    "anet": ("A_net", "in2", "net area of the member"),
    "fy": ("F_ym", "ksi", "member yield strength"),
    "fu": ("F_um", "ksi", "member tensile strength"),
}
SYMBOLS = {key: symbol for key, (symbol, _, _) in _GIVEN.items()}


class Connection:
    def __init__(self, sheet: Worksheet, number: int, loads: Working, demands: Mapping[str, Demand]) -> None:
        self.sheet, self.number, self.demands = sheet, number, demands
        self.member, self.method = sheet.members[number], sheet.method
        member = self.member
        self.work = work = Working(loads)
        for key, (symbol, unit, meaning) in _GIVEN.items():
            work.given(symbol, getattr(member, key), unit, meaning)
        work.given("phi_F", sheet.fastener_strength, "ksi", "design strength of the fasteners")
        work.given("K", sheet.k_factor, "", "effective length factor")
        work.step("d_h", geometry.hole_width, "d", sheet.net_allowance, label="Hole, for net area")
        self.plate_t = thickness(work, "t_p", "t_g", member.corrosion, member.loss, "Gusset thickness left")
        self.own_t = thickness(work, "t_r", "t_m", member.member_corrosion, member.member_loss, "Member thickness left")
        work.step("V_1", w.fastener_shear, "phi_F", "d", "N_f", "N_s", label="Fastener shear, one plate")
        work.derive("C_shear", "N * V_1", "kip", "Fastener shear, all plates")

    def checks(self) -> Iterator[Check]:
        """Those that a load reaches, in the worksheet's order."""
        found = (
            self._fasteners(GUSSET, "plate_fasteners", "F_u", self.plate_t, "L_ce"),
            self._plate_block(),
            *self._whitmore(),
            self._fasteners(TRUSS, "own_fasteners", "F_um", self.own_t, "L_cem"),
            self._own_block(),
            self._fracture(),
        )
        return filter(None, found)

    def _rated(self, work: Working, part: str, key: str, name: str, share: str, *senses: str) -> Check | None:
        demands = {sense: self.demands[sense] for sense in senses if sense in self.demands}
        part_of = f"{share} * {{}}" if share and work[share] < 1 else "{}"
        return rated(self.sheet, work, (f"member {self.number}", part, key, name), part_of, demands)

    def _fasteners(self, part: str, key: str, strength: str, t: str, end: str) -> Check | None:
        work, plates = Working(self.work), PUBLISHED_PLATES if self.sheet.published else "N"
        for place, mark, clear in (("an interior", "int", "L_c"), ("an end", "end", end)):
            work.step(f"r_{mark}", self.method.bearing, strength, t, "d", clear, label=f"Bearing at {place} fastener")
            work.derive(f"R_{mark}", f"{plates} * r_{mark}", "kip", "The same, in all plates")
        group = "C_shear", "R_int", "N_f", "N_end", "R_end"
        bears = work.step("R", self.method.fastener_group, *group, label="Shear or bearing") < work["C_shear"]
        name = OWN * (part == TRUSS) + LimitState.BEARING if bears else LimitState.FASTENER_SHEAR.value
        return self._rated(work, part, key, name, "BP", TENSION, COMPRESSION)

    def _block(self, t: str, first: str, second: str, tension: str, *, one_plane: bool) -> Working:
        """The four areas, in all the plates. A block with `one_plane` ends in half a hole, and otherwise in two."""
        work = Working(self.work)
        if not work["n_V1"]:
            raise InputError("the first shear plane has no holes")
        if one_plane or not (work["n_V2"] or self.sheet.published):
            work.step("n_v", w.plane_holes, "n_V1", label="Holes in shear")
        else:
            work.step("n_v", w.two_plane_holes, "n_V1", "n_V2", label="Holes in shear")
        work.derive("n_t", f"n_T - {0.5 if one_plane else 1}", "", "Holes in tension")
        if work[second]:
            work.derive("L_v", f"{first} + {second}", "in", "Length in shear")
        for plane, mark, length in (("shear", "v", "L_v" if work[second] else first), ("tension", "t", tension)):
            work.step(f"L_{mark}n", geometry.net_length, length, f"n_{mark}", "d_h", label=f"Net length in {plane}")
            work.derive(f"A_{mark}g", f"N * {t} * {length}", "in2", f"Gross area in {plane}")
            work.derive(f"A_{mark}n", f"N * {t} * L_{mark}n", "in2", f"Net area in {plane}")
        return work

    def _plate_block(self) -> Check | None:
        work = self._block(self.plate_t, "L_v1", "L_v2", "L_t", one_plane=self.number in CHORDS)
        work.step("R", self.method.block_shear, "F_y", "F_u", "A_vg", "A_vn", "A_tg", "A_tn", label="Block shear")
        return self._rated(work, GUSSET, "plate_block", LimitState.BLOCK_SHEAR.value, "GP", TENSION)

    def _own_block(self) -> Check | None:
        work, shear = self._block(self.own_t, "L_vm1", "L_vm2", "L_tm", one_plane=False), ("A_vg", "A_vn")
        if self.sheet.published and self.number in CHORDS:
            work.derive("A_1", f"N * {self.own_t} * L_vm1", "in2", "Gross area of the first plane")
            work.step("A_v", w.published_chord_shear_area, "A_1", *shear, "A_tn", label="Gross area, as published")
            work.derive("A_vp", "min(A_vn, A_v)", "in2", "Net area, as published")
            shear = "A_v", "A_vp"
        work.step("R", self.method.block_shear, "F_ym", "F_um", *shear, "A_tg", "A_tn", label="Block shear")
        return self._rated(work, TRUSS, "own_block", OWN + LimitState.BLOCK_SHEAR, "GP", TENSION)

    def _whitmore(self) -> Iterator[Check | None]:
        work = Working(self.work)
        work.step("A_g", geometry.area, self.plate_t, "L_ws", label="Gross area, one plate")
        work.step("L_n", geometry.net_length, "L_ws", "n_T", "d_h", label="Net length")
        work.step("A_n", geometry.area, self.plate_t, "L_n", label="Net area, one plate")
        work.step("R_1", self.method.yielding, "F_y", "A_g", "A_n", d_h="d_h", label="Yielding, one plate")
        work.derive("R", "N * R_1", "kip", "All plates")
        yield self._rated(work, GUSSET, "yield", LimitState.YIELD.value, "GP", TENSION)
        work = Working(self.work)
        work.step("R_1", self.method.buckling, "F_y", self.plate_t, "L_ws", "L_ub", "K", label="Buckling, one plate")
        work.derive("R", "N * R_1", "kip", "All plates")
        yield self._rated(work, GUSSET, "buckling", LimitState.BUCKLING.value, "GP", COMPRESSION)

    def _fracture(self) -> Check | None:
        work = Working(self.work)
        work.step("R", vdot.member_fracture, "F_um", "A_net", label="Fracture, under the whole force")
        return self._rated(work, TRUSS, "fracture", OWN + "net fracture", "", TENSION)
