"""A member's strengths in tension, compression and bending, each with its working."""

from functools import cached_property

from panelpoint.basis.checks import Philosophy, Strength, reductions
from panelpoint.basis.shapes import Family
from panelpoint.errors import InputError
from panelpoint.member import bending, tension
from panelpoint.member import compression as c
from panelpoint.member.geometry import Drilled, properties, size_of
from panelpoint.member.model import BARS, Form, Member, MemberFactors, Role, Ties
from panelpoint.working import Working

INCHES_PER_FOOT = 12
YIELD, FRACTURE, SLACK = "yield", "fracture", "loss of tension"
IN_PLANE, OUT_OF_PLANE = "buckling in plane", "buckling out of plane"
TORSIONAL, FLEXURAL_TORSIONAL = "torsional buckling", "flexural-torsional buckling"
LEAST_PER_LINE = 3  # for the tabulated values of U


class Resistances:
    """Each strength is worked out when it is first asked for, so that a tie needs nothing that only a strut does."""

    def __init__(self, member: Member, method: Philosophy, factors: MemberFactors) -> None:
        self.member, self.section, self.factors = member, member.section, factors
        self.lfr = method.load_factor_design
        self.properties = properties(self.section, member.losses)
        self.reductions = reductions(method, member.condition, self._system_factor, factors.least_product)
        self.K = member.K or (factors.k_pinned if member.pinned else factors.k_riveted)
        self.L_in = INCHES_PER_FOOT * (member.length_in or member.length)
        self.L_out = INCHES_PER_FOOT * (member.length_out or member.length)

    @property
    def _system_factor(self) -> float:
        """A lone bar has no second path, so it takes the factor of a welded member."""
        if bars := self.section.part(Role.BAR):
            return self.factors.system_eyebars if (bars.count or 1) > 1 else self.factors.system_welded
        return self.factors.system_welded if self.section.welded else self.factors.system_riveted

    @cached_property
    def given(self) -> Working:
        section, own, work = self.section, self.properties, Working()
        of = f"of section {section.name}" + ", after its loss" * bool(self.member.losses)
        work.given("F_y", section.F_y, "ksi", "yield strength")
        work.given("F_u", section.F_u, "ksi", "tensile strength")
        work.given("A_g", own.area, "in2", f"gross area {of}")
        work.given("K", self.K, "", "effective length factor")
        for side, where in (("in", "in"), ("out", "out of")):
            plane = f"{where} the plane of the truss"
            work.given(f"L_{side}", getattr(self, f"L_{side}"), "in", f"unbraced length {plane}")
            work.given(f"r_{side}", getattr(own, f"r_{side}"), "in", f"radius of gyration {plane}")
        return work

    @cached_property
    def tension(self) -> tuple[Strength, ...]:
        section, factors, work = self.section, self.factors, Working(self.given)
        if section.form == Form.EYEBAR:
            area = self._eyebar_area(work)
            return (self._yielding(area, area, work),)
        yielding = self._yielding("A_g", "A_n" if self.lfr else self.net["A_n"], Working(self.net))
        work = Working(self.net)
        self._shear_lag(work)
        if self.lfr:
            work.step("P_r", tension.lfr_fracture, "F_u", "A_n", U="U", label="Fracture")
        else:
            R_p = factors.punched_holes if section.punched else 1
            work.step("P_r", tension.lrfr_fracture, "F_u", "A_n", factors.phi_fracture, "U", R_p, label="Fracture")
        return yielding, self.reductions.strength(FRACTURE, work, "P_r")

    def _yielding(self, gross: str, net: str | float, work: Working) -> Strength:
        if self.lfr:
            work.step("P_r", tension.lfr_yield, "F_y", gross, net, d_h=self.section.hole, label="Yield")
        else:
            work.step("P_r", tension.lrfr_yield, "F_y", gross, net, self.factors.phi_yield, label="Yield")
        return self.reductions.strength(YIELD, work, "P_r")

    def _eyebar_area(self, work: Working) -> str:
        ((bar, _, width, *_),), factors = self.properties.drilled, self.factors
        if not (bar.head_width and bar.head_end):
            return "A_g"
        work.given("w", width, "in", "width of the bar's body")
        head = bar.head_width, bar.head_end, factors.head_width, factors.head_end
        work.step("w_e", tension.eyebar_width, "w", *head, label="Width that the head allows")
        work.derive("A_b", "A_g * w_e / w", "in2", "Area on that width")
        return "A_b"

    @cached_property
    def net(self) -> Working:
        """Leads to A_n. A typed net area is that of the section as built, and shrinks with the gross area."""
        work = Working(self.given)
        if typed := self.section.net_area:
            as_built = properties(self.section).area
            if typed > as_built * 1.01:
                raise InputError(f"the net area, {typed:g} in2, is above the gross area of {as_built:.4g} in2")
            meaning = "net area as given" + ", reduced as the gross area is" * bool(self.member.losses)
            work.given("A_n", work["A_g"] * min(typed / as_built, 1), "in2", meaning)
            return work
        drilled = [own for own in self.properties.drilled if own.part.drilled]
        if holes := [self._holes(own, number, work) for number, own in enumerate(drilled, 1)]:
            if len(holes) > 1:
                work.derive("A_h", " + ".join(holes), "in2", "All the holes")
            work.step("A_n", tension.net_area, "A_g", "A_h" if len(holes) > 1 else holes[0], label="Net area")
        else:
            work.derive("A_n", "A_g", "in2", "Net area, with no holes")
        return work

    def _holes(self, drilled: Drilled, n: int, work: Working) -> str:
        part, pieces, width, t, t_f = drilled
        hole, net, label = self.section.hole or 0, f"w_n{n}", f"Net width of the {part.role}"
        if part.stagger and part.gage:
            work.step(f"w_s{n}", tension.net_width, width, part.holes, hole, label=f"{label}, straight across")
            path = width, part.zigzag_holes, hole, part.steps, part.stagger, part.gage
            work.step(f"w_z{n}", tension.net_width, *path, label=f"{label}, staggered")
            work.derive(net, f"min(w_s{n}, w_z{n})", "in", label)
        else:
            work.step(net, tension.net_width, width, part.holes, hole, label=label)
        lost = pieces, width, net, t, part.flange_holes, hole, t_f
        work.step(f"A_h{n}", tension.hole_area, *lost, label=f"Holes in the {part.role}")
        return f"A_h{n}"

    @property
    def knows_shear_lag(self) -> bool:
        section = self.section
        measured = section.connection_length and self.properties.eccentricity is not None
        return bool(section.U or section.form in BARS or measured or self._tabulated)

    @property
    def _tabulated(self) -> bool:
        section = self.section
        plain = section.form == Form.DOUBLE_ANGLE or (section.form == Form.I_SHAPE and not section.built_up)
        return plain and (section.per_line or 0) >= LEAST_PER_LINE

    def _shear_lag(self, work: Working) -> None:
        """Leads to U, the larger of the general value and the tabulated one."""
        section, own = self.section, self.properties
        general = section.connection_length and own.eccentricity is not None
        if section.U or not (general or self._tabulated):
            work.given("U", section.U or 1, "", "shear lag factor")
            return
        first, second = ("U_1", "U_2") if general and self._tabulated else ("U", "U")
        if general:
            work.step(first, tension.shear_lag, x=own.eccentricity, L=section.connection_length, r_c=own.connected)
        if self._tabulated and (shape := section.part(Role.SHAPE)):
            size = size_of(shape, Family.I_SHAPE)
            work.step(second, tension.flange_shear_lag, size.width, size.depth, n=section.per_line)
        elif self._tabulated:
            work.step(second, tension.angle_shear_lag, n=section.per_line)
        if "U" not in work:
            work.derive("U", "max(U_1, U_2)", "", "Shear lag factor")

    @cached_property
    def buckling(self) -> tuple[str, Working]:
        """The way in which it buckles, and the working of that slenderness, lambda_max."""
        own, work = self.properties, Working(self.given)
        work.step("lambda_in", c.slenderness, "K", "L_in", "r_in", label="Slenderness in the plane of the truss")
        modes = {IN_PLANE: "lambda_in", OUT_OF_PLANE: self._out_of_plane(work)}
        if twist := own.twist:
            work.given("y_o", twist.y_o, "in", "distance from the centroid to the shear center")
            work.step("r_o", c.polar_radius, "y_o", own.I_in, own.I_out, "A_g")
            work.step("F_ez", c.torsional_stress, "A_g", "r_o", twist.J, twist.C_w, self.K * max(self.L_in, self.L_out))
            if twist.y_o:
                work.step("F_ey", c.elastic_stress, modes[IN_PLANE if twist.in_plane else OUT_OF_PLANE])
                work.step("H", c.flexural_constant, "y_o", "r_o")
                work.step("F_eyz", c.flexural_torsional_stress, "F_ey", "F_ez", "H", label="Flexure with twist")
            mode, stress = (FLEXURAL_TORSIONAL, "F_eyz") if twist.y_o else (TORSIONAL, "F_ez")
            work.step("lambda_t", c.equivalent_slenderness, stress, label=f"Equivalent slenderness in {mode}")
            modes[mode] = "lambda_t"
        work.derive("lambda_max", f"max({', '.join(modes.values())})", "", "Governing slenderness")
        return max(modes, key=lambda mode: work[modes[mode]]), work

    def _out_of_plane(self, work: Working) -> str:
        """Buckling this way shears the ties."""
        section, own, last = self.section, self.properties, "lambda_out"
        work.step(last, c.slenderness, "K", "L_out", "r_out", label="Slenderness out of the plane of the truss")
        if section.ties in (None, Ties.SOLID) or not (section.tie_spacing and own.r_part):
            return last
        if section.ties == Ties.BATTENED and section.batten_factor:
            work.step(last := "lambda_b", c.battened_slenderness, "lambda_out", section.batten_factor)
        if section.welded and own.r_half and own.separation:
            ties = section.tie_spacing, own.r_half, own.separation, self.factors.welded_ties
            work.step("lambda_m", c.welded_slenderness, last, *ties, label="As a built-up member")
        else:
            work.step(
                "lambda_m", c.riveted_slenderness, last, section.tie_spacing, own.r_part, label="As a built-up member"
            )
        return "lambda_m"

    @cached_property
    def compression(self) -> Strength:
        section, factors = self.section, self.factors
        if section.form in BARS:
            work = Working()
            work.given("C", 0, "kip", "capacity in compression, of which a rod or eyebar has none")
            return Strength(SLACK, "kip", 0, 0, work, "C")
        mode, work = self.buckling[0], Working(self.buckling[1])
        lost = None if section.Q else self._ineffective(work)
        if self.lfr:
            equation, phi = c.lfr_compression, factors.phi_lfr_compression
        else:
            equation, phi = c.lrfr_compression, factors.phi_built_up if section.built_up else factors.phi_compression
        work.step("P_r", equation, "F_y", "A_g", "lambda_max", phi, A_s=lost, Q=section.Q, label="Compression")
        return self.reductions.strength(mode, work, "P_r")

    def _ineffective(self, work: Working) -> str | None:
        """The symbol of the area that slender elements lose. A typed section has no elements."""
        work.step("F_n", c.lfr_stress if self.lfr else c.lrfr_stress, "F_y", "lambda_max", label="Buckling stress")
        lost = []
        for n, (name, width, t, edges, number) in enumerate(self.properties.flats, 1):
            held = edges or c.COVER_PLATE._replace(k=self.factors.perforated_plate)
            label = f"Effective width of the {name}"
            if work.step(f"w_e{n}", c.effective_width, width, t, "F_y", "F_n", *held, label=label) < width:
                work.step(f"A_s{n}", c.ineffective_area, width, f"w_e{n}", t, number, label="Area that it loses")
                lost.append(f"A_s{n}")
        if len(lost) > 1:
            work.derive("A_s", " + ".join(lost), "in2", "Area that is not effective")
        elif self.properties.flats and not lost:
            work.given("A_s", 0, "in2", "area lost to local buckling, as no element is slender at this stress")
        return "A_s" if "A_s" in work else next(iter(lost), None)

    @cached_property
    def bending(self) -> Strength:
        work, own = Working(self.given), self.properties
        if self.member.bending and self.member.bending.resistance:
            work.given("M_r", self.member.bending.resistance, "kip-in", "flexural resistance, as given")
        elif own.Z_in:
            flange = own.flats[0]
            work.step("M_r", bending.weak_axis_moment, "F_y", own.Z_in, 2 * flange.width, flange.thickness)
        else:
            raise InputError("type its flexural resistance, which is worked out for an I-shape alone")
        return self.reductions.strength("bending", work, "M_r", "C_M")
