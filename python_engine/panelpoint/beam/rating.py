"""The checks of one beam under given moments and shears."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property

from panelpoint.basis import loads
from panelpoint.basis.checks import Check, Effect, Philosophy, Strength, effect_in, rate, reductions
from panelpoint.beam import composite, flexure, shear
from panelpoint.beam.geometry import Elastic, Geometry
from panelpoint.beam.model import Beam, BeamFactors, Slab
from panelpoint.working import Working

FLEXURE, FLANGE, LATERAL, SHEAR = "flexure", "flange buckling", "lateral buckling", "shear"
_FLANGES, _STAGES = ("bottom", "top"), ("steel alone", "long-term composite section", "short-term composite section")
service_dead = loads.factored_dead.cited(
    flexure.service_limit.clause, gamma_DC=1, gamma_DW=1, gamma_DC_min=1, gamma_DW_min=1
)


class BeamRater:
    """Rates one cross section of a beam: where it is `covered` by its plate, or where it is bare.

    Moments are in kip-in and `unbraced_length` in inches. With a `slab`, the steel alone carries DC.
    """

    def __init__(
        self,
        location: str,
        beam: Beam,
        method: Philosophy,
        unbraced_length: float = 0,
        slab: Slab | None = None,
        covered: bool = False,
        system_factor: float = 1,
        factors: BeamFactors | None = None,
    ) -> None:
        self.location, self.beam, self.method, self.slab = location, beam, method, slab
        self.L_b, self.factors, self.lfr = unbraced_length, factors or BeamFactors(), method.load_factor_design
        self.geometry = Geometry(beam, covered)
        self.reductions = reductions(method, beam.condition, system_factor, self.factors.least_product)
        self.flexure = cache(self._flexure)

    def in_bending(self, moment: Effect, live_factor: float, service_factor: float) -> Iterator[Check]:
        """Strength, and then each flange at service load."""
        dead = (moment.dc, moment.dw) if self.slab else (0, 0)
        yield rate(self.location, self.flexure(*dead), moment, self.method.factored_dead, live_factor)
        for strength, moduli in self._service:
            work, stresses = Working(moment.worked("kip-in"), strength.working), ("f_DC", "f_DW", "f_LL")
            for f, M, S in zip(stresses, moment.symbols, moduli, strict=True):
                work.step(f, flexure.bending_stress, M, S)
            yield rate(self.location, strength, effect_in(work, *stresses), service_dead, service_factor)

    def in_shear(self, force: Effect, live_factor: float) -> Check:
        return rate(self.location, self.shear, force, self.method.factored_dead, live_factor)

    @cached_property
    def given(self) -> Working:
        own, work, steel = self.geometry, Working(), self.stages[0]
        left = ", after its loss" * (replace(self.beam, end_loss=0) != self.beam.as_built)
        for symbol, value, unit, meaning in (
            ("F_y", self.beam.F_y, "ksi", "yield strength"),
            ("d", own.d, "in", "depth"),
            ("b_f", own.b_f, "in", "flange width"),
            ("t_c", own.t_c, "in", f"top flange thickness{left}"),
            ("t_t", own.t_t, "in", f"bottom flange thickness{left}"),
            ("D", own.D, "in", "depth of the web between the flanges"),
            ("D_e", own.D_e, "in", "twice the depth of web in compression"),
            ("t_w", own.t_w, "in", f"web thickness{left}"),
            ("Z_x", own.Z_x, "in3", f"plastic modulus{left}"),
            ("S_x", min(steel.top, steel.bottom), "in3", f"least section modulus{left}"),
            ("L_b", self.L_b, "in", "unbraced length of the top flange"),
        ):
            work.given(symbol, value, unit, meaning)
        for flange in _FLANGES:
            for symbol, stage, name in zip(_moduli(flange), self.stages, _STAGES, strict=True):
                work.given(symbol, getattr(stage, flange), "in3", f"modulus to the {flange} flange of the {name}")
        return work

    @cached_property
    def shear(self) -> Strength:
        """The system factor is for bending alone."""
        work = Working(self.given)
        if self.beam.end_loss:
            work.given("t_v", self.geometry.t_v, "in", "web thickness at the ends, after its loss")
        work.step(
            "V_r", shear.lfr_shear if self.lfr else shear.lrfr_shear, "F_y", "D", "t_v" if "t_v" in work else "t_w"
        )
        return self.reductions._replace(phi_s=1).strength(SHEAR, work, "V_r", "C_V")

    @cached_property
    def stages(self) -> tuple[Elastic, Elastic, Elastic]:
        """The sections that carry DC, DW and live load."""
        own = self.geometry
        return own.elastic(), own.elastic(self.slab, self.factors.long_term), own.elastic(self.slab)

    @cached_property
    def _service(self) -> list[tuple[Strength, Sequence[str]]]:
        work, name = Working(self.given), "overload" if self.lfr else "service stress"
        share = self.factors.service_composite if self.slab else self.factors.service_steel
        limit = work.step("f_R", flexure.service_limit, "F_y", share, label="Stress limit")
        flanges = (
            {f"{flange} flange {name}": _moduli(flange) for flange in _FLANGES} if self.slab else {name: ["S_x"] * 3}
        )
        return [(Strength(state, "ksi", limit, limit, work, "f_R"), moduli) for state, moduli in flanges.items()]

    def _flexure(self, dc: float, dw: float) -> Strength:
        work = Working(self.given)
        if self.slab:
            self._composite(self.slab, dc, dw, work)
        state = FLEXURE if self.slab else self._lfr(work) if self.lfr else self._lrfr(work)
        return self.reductions.strength(state, work, "M_r")

    def _lrfr(self, work: Working) -> str:
        """A cover plate adds nothing to the flange's resistance to buckling or to twist."""
        work.step("M_o", flexure.plateau, "F_y", "Z_x", "S_x", "D_e", "t_w", label="Flexure of the braced beam")
        flange = "M_f" if self.L_b else "M_r"
        work.step(flange, flexure.flange_buckling, "M_o", "F_y", "S_x", "b_f", "t_c", self.factors.k_c)
        states = {FLEXURE: "M_o", FLANGE: flange}
        if self.L_b:
            self._flange_radius(work)
            work.step("J", flexure.torsion_constant, "D", "t_w", "b_f", "t_c", "t_t", label="Torsion constant")
            unbraced = "r_t", "J", self.geometry.h, "L_b", self.beam.C_b, self.factors.k_p
            work.step("M_l", flexure.lateral_buckling, "M_o", "F_y", "S_x", *unbraced, label="Lateral buckling")
            work.derive("M_r", "min(M_f, M_l)", "kip-in", "Flexural resistance")
            states[LATERAL] = "M_l"
        return min(states, key=lambda state: work[states[state]])

    def _flange_radius(self, work: Working) -> None:
        """A narrow top cover plate raises the section modulus more than it stiffens the flange, so it lowers rt."""
        cover, flange = self.geometry.cover, ("b_f", "t_c", "D_e", "t_w")
        if not (cover.area and self.beam.both_flanges):
            work.step("r_t", flexure.flange_radius, *flange)
            return
        work.step("r_f", flexure.flange_radius, *flange)
        work.step("r_p", flexure.covered_radius, *flange, cover.width, cover.thickness)
        work.least("r_t", ("r_f", "r_p"), "in", "The lesser, since the plate may end within the unbraced length")

    def _lfr(self, work: Working) -> str:
        size, label = ("b_f", "t_c", "D_e", "t_w"), "Compactness, which is met at 1 or less"
        if work.step("k_s", flexure.compactness, "F_y", *size, "L_b", self.geometry.r_y, label=label) <= 1:
            work.step("M_r", flexure.compact_moment, "F_y", "Z_x", "k_s")
            return FLEXURE
        work.step("J", flexure.torsion_constant, "D", "t_w", "b_f", "t_c", "t_t", label="Torsion constant")
        beam = flexure.noncompact_moment, "F_y", "S_x", "d", *size, "J"
        return LATERAL if work.step("M_r", *beam, "L_b", self.beam.C_b) < Working(work).step("M", *beam, 0) else FLEXURE

    def _composite(self, slab: Slab, dc: float, dw: float, work: Working) -> None:
        """A section that is not ductile, or whose web is in compression over a slender depth, stops at first yield."""
        own, cover = self.geometry, self.geometry.cover
        D_t = work.given("D_t", slab.thickness + slab.haunch + cover.bottom, "in", "depth of the beam and slab")
        # Less steel lifts the axis, which must not earn the beam a higher strength.
        whole, label = Geometry(self.beam.as_built, bool(cover.area)), "Depth of the plastic neutral axis"
        label += ", as built" * (self.beam != self.beam.as_built)
        D_p = work.step("D_n", composite.plastic_depth, *_plates(whole, slab), whole.cover.area, label=label)
        D_o, D_cp = (
            work.step("D_o", composite.lfr_depth, "F_y", "D_t"),
            D_p - slab.thickness - slab.haunch - own.web.top,
        )
        ductile = D_p <= (5 * D_o if self.lfr else composite.DUCTILE * D_t)
        if not ductile or (2 * D_cp > 1 and flexure.web_compactness(self.beam.F_y, 2 * D_cp, own.t_w) > 1):
            self._first_yield("M_r", dc, dw, work)
            return
        work.step("M_p", composite.plastic_moment, *_plates(own, slab), cover.area, cover.thickness)
        if self.lfr:
            self._first_yield("M_y", dc, dw, work)
            work.step("M_r", composite.lfr_moment, "M_p", "M_y", "D_n", "D_o")
        else:
            work.step("M_r", composite.lrfr_moment, "M_p", "D_n", "D_t")

    def _first_yield(self, symbol: str, dc: float, dw: float, work: Working) -> None:
        factors = self.method.factored_dead.defaults
        for flange in _FLANGES:
            (S_1, S_2, S_n), label = _moduli(flange), f"Yield of the {flange} flange"
            loaded = factors["gamma_DC"] * dc, S_1, factors["gamma_DW"] * dw, S_2, S_n
            work.step(f"M_y{flange[0]}", composite.yield_moment, "F_y", *loaded, label=label)
        work.derive(symbol, "min(M_yb, M_yt)", "kip-in", "Moment at first yield")


def _moduli(flange: str) -> list[str]:
    return [f"S_{flange[0]}{stage}" for stage in ("s", "l", "n")]


def _plates(own: Geometry, slab: Slab) -> tuple[float | str, ...]:
    """A composite section as its equations take it."""
    haunch = slab.haunch + own.web.top - own.t_c
    return "F_y", "b_f", own.t_c, "D", own.t_w, "b_f", own.t_t, slab.f_c, slab.width, slab.thickness, haunch
