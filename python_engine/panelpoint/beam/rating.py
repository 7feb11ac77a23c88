"""The checks of one beam under given moments and shears."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property

from panelpoint.basis import loads
from panelpoint.basis.checks import Check, Effect, Philosophy, Strength, Working, rate, reductions
from panelpoint.beam import composite, flexure, shear
from panelpoint.beam.geometry import Elastic, Geometry
from panelpoint.beam.model import Beam, BeamFactors, Slab

FLEXURE, FLANGE, LATERAL, SHEAR = "flexure", "flange buckling", "lateral buckling", "shear"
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
            work = Working(moment.working)
            loaded = zip(("DC", "DW", "live load"), (moment.dc, moment.dw, moment.live), moduli, strict=True)
            dc, dw, live = (work(f"Stress from {name}", flexure.bending_stress, M, S) for name, M, S in loaded)
            yield rate(self.location, strength, Effect(dc, dw, live, tuple(work)), service_dead, service_factor)

    def in_shear(self, force: Effect, live_factor: float) -> Check:
        return rate(self.location, self.shear, force, self.method.factored_dead, live_factor)

    @cached_property
    def shear(self) -> Strength:
        """The system factor is for bending alone."""
        work, own = Working(), self.geometry
        resistance = work("Shear", shear.lfr_shear if self.lfr else shear.lrfr_shear, self.beam.F_y, own.D, own.t_w)
        return self.reductions._replace(phi_s=1).strength(SHEAR, "kip", resistance, work)

    @cached_property
    def stages(self) -> tuple[Elastic, Elastic, Elastic]:
        """The sections that carry DC, DW and live load."""
        own = self.geometry
        return own.elastic(), own.elastic(self.slab, self.factors.long_term), own.elastic(self.slab)

    @cached_property
    def _service(self) -> list[tuple[Strength, list[float]]]:
        work, name = Working(), "overload" if self.lfr else "service stress"
        share = self.factors.service_composite if self.slab else self.factors.service_steel
        limit = work("Stress limit", flexure.service_limit, self.beam.F_y, share)
        top, bottom = [stage.top for stage in self.stages], [stage.bottom for stage in self.stages]
        flanges = {name: min(top, bottom)}
        if self.slab:
            flanges = {f"bottom flange {name}": bottom, f"top flange {name}": top}
        return [(Strength(state, "ksi", limit, limit, tuple(work)), moduli) for state, moduli in flanges.items()]

    def _flexure(self, dc: float, dw: float) -> Strength:
        work = Working()
        if self.slab:
            state, resistance = FLEXURE, self._composite(self.slab, dc, dw, work)
        else:
            state, resistance = self._lfr(work) if self.lfr else self._lrfr(work)
        return self.reductions.strength(state, "kip-in", resistance, work)

    @property
    def S_x(self) -> float:
        return min(self.stages[0].top, self.stages[0].bottom)

    def _torsion_constant(self, work: Working) -> float:
        """A cover plate adds nothing to the resistance to twist."""
        own = self.geometry
        return work("Torsion constant", flexure.torsion_constant, own.D, own.t_w, own.b_f, own.t_c, own.t_t)

    def _lrfr(self, work: Working) -> tuple[str, float]:
        own, F_y, S_x = self.geometry, self.beam.F_y, self.S_x
        M_o = work("Plateau", flexure.plateau, F_y, own.Z_x, S_x, own.D_e, own.t_w)
        found = {FLEXURE: M_o}
        found[FLANGE] = work("Flange", flexure.flange_buckling, M_o, F_y, S_x, own.b_f, own.t_c, self.factors.k_c)
        if self.L_b:
            r_t = work("Radius of the flange", flexure.flange_radius, own.b_f, own.t_c, own.D_e, own.t_w)
            J = self._torsion_constant(work)
            unbraced = r_t, J, own.h, self.L_b, self.beam.C_b, self.factors.k_p
            found[LATERAL] = work("Lateral buckling", flexure.lateral_buckling, M_o, F_y, S_x, *unbraced)
        return min(found.items(), key=lambda pair: pair[1])

    def _lfr(self, work: Working) -> tuple[str, float]:
        own, F_y = self.geometry, self.beam.F_y
        size = own.b_f, own.t_c, own.D_e, own.t_w
        if work("Compactness", flexure.compactness, F_y, *size, self.L_b, own.r_y) <= 1:
            return FLEXURE, work("Compact beam", flexure.compact_moment, F_y, own.Z_x)
        unbraced = self._torsion_constant(work), self.L_b, self.beam.C_b
        M_u = work("Noncompact beam", flexure.noncompact_moment, F_y, self.S_x, own.d, *size, *unbraced)
        braced = flexure.noncompact_moment(F_y, self.S_x, own.d, *size, unbraced[0], 0)
        return LATERAL if M_u < braced else FLEXURE, M_u

    def _composite(self, slab: Slab, dc: float, dw: float, work: Working) -> float:
        """A section that is not ductile, or whose web is in compression over a slender depth, stops at first yield."""
        own, F_y = self.geometry, self.beam.F_y
        size = _plates(own, F_y, slab)
        # A thinner top flange lifts the axis, which must not earn the beam a higher strength.
        whole = Geometry(replace(self.beam, top_loss=0), bool(own.cover.area))
        shown = work if self.beam.top_loss else Working()
        D_p = shown("With the top flange whole", composite.plastic_depth, *_plates(whole, F_y, slab), own.cover.area)
        D_t, D_cp = slab.thickness + slab.haunch + own.cover.bottom, D_p - slab.thickness - slab.haunch - own.web.top
        D_o = composite.lfr_depth(F_y, D_t)
        ductile = D_p <= (5 * D_o if self.lfr else composite.DUCTILE * D_t)
        if not ductile or (2 * D_cp > 1 and flexure.web_compactness(F_y, 2 * D_cp, own.t_w) > 1):
            return self._first_yield(dc, dw, work)
        M_p = work("Plastic moment", composite.plastic_moment, *size, own.cover.area, own.cover.thickness)
        if self.lfr:
            M_y = self._first_yield(dc, dw, work)
            return work(
                "Composite beam", composite.lfr_moment, M_p, M_y, D_p, work("D'", composite.lfr_depth, F_y, D_t)
            )
        return work("Composite beam", composite.lrfr_moment, M_p, D_p, D_t)

    def _first_yield(self, dc: float, dw: float, work: Working) -> float:
        factors, found = self.method.factored_dead.defaults, Working()
        for flange in ("bottom", "top"):
            S_1, S_2, S_n = (getattr(stage, flange) for stage in self.stages)
            loaded = factors["gamma_DC"] * dc, S_1, factors["gamma_DW"] * dw, S_2, S_n
            found(f"Yield of the {flange} flange", composite.yield_moment, self.beam.F_y, *loaded)
        work.append(min(found, key=lambda call: call.result))
        return work[-1].result


def _plates(own: Geometry, F_y: float, slab: Slab) -> tuple[float, ...]:
    """A composite section as its equations take it."""
    haunch = slab.haunch + own.web.top - own.t_c
    return F_y, own.b_f, own.t_c, own.D, own.t_w, own.b_f, own.t_t, slab.f_c, slab.width, slab.thickness, haunch
