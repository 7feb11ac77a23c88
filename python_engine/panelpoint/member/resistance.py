"""A member's strengths in tension, compression and bending, each with its working."""

from functools import cached_property

from panelpoint.basis.checks import Philosophy, Strength, Working, reductions
from panelpoint.basis.shapes import Family
from panelpoint.errors import InputError
from panelpoint.member import bending, tension
from panelpoint.member import compression as c
from panelpoint.member.geometry import Drilled, properties, size_of
from panelpoint.member.model import BARS, Form, Member, MemberFactors, Role, Ties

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
    def tension(self) -> tuple[Strength, ...]:
        section, factors, work = self.section, self.factors, Working()
        if section.form == Form.EYEBAR:
            area = self._eyebar_area(work)
            return (self._yielding(area, area, work),)
        net = self.net_area(work)
        yielding = self._yielding(self.properties.area, net, Working(work if self.lfr else ()))
        U = self._shear_lag(work)
        if self.lfr:
            resistance = work("Fracture", tension.lfr_fracture, section.F_u, net, U=U)
        else:
            R_p = factors.punched_holes if section.punched else 1
            resistance = work("Fracture", tension.lrfr_fracture, section.F_u, net, factors.phi_fracture, U, R_p)
        return yielding, self.reductions.strength(FRACTURE, "kip", resistance, work)

    def _yielding(self, gross: float, net: float, work: Working) -> Strength:
        if self.lfr:
            resistance = work("Yield", tension.lfr_yield, self.section.F_y, gross, net, d_h=self.section.hole or 0)
        else:
            resistance = work("Yield", tension.lrfr_yield, self.section.F_y, gross, net, self.factors.phi_yield)
        return self.reductions.strength(YIELD, "kip", resistance, work)

    def _eyebar_area(self, work: Working) -> float:
        ((bar, _, width, *_),), factors = self.properties.drilled, self.factors
        if not (bar.head_width and bar.head_end):
            return self.properties.area
        head = bar.head_width, bar.head_end, factors.head_width, factors.head_end
        return self.properties.area * work("Width that the head allows", tension.eyebar_width, width, *head) / width

    def net_area(self, work: Working) -> float:
        """A typed net area is that of the section as built, and shrinks with the gross area."""
        gross = self.properties.area
        if typed := self.section.net_area:
            as_built = properties(self.section).area
            if typed > as_built * 1.01:
                raise InputError(f"the net area, {typed:g} in2, is above the gross area of {as_built:.4g} in2")
            return gross * min(typed / as_built, 1)
        holes = sum(self._holes(drilled, work) for drilled in self.properties.drilled)
        return work("Net area", tension.net_area, gross, holes) if holes else gross

    def _holes(self, drilled: Drilled, work: Working) -> float:
        part, pieces, width, t, t_f = drilled
        hole, net = self.section.hole or 0, width
        if not (part.holes or part.zigzag_holes or part.flange_holes):
            return 0
        if part.holes:
            net = work(f"Net width of {part.role}, straight across", tension.net_width, width, part.holes, hole)
        if part.stagger and part.gage:
            path = width, part.zigzag_holes, hole, part.steps, part.stagger, part.gage
            net = min(net, work(f"Net width of {part.role}, staggered", tension.net_width, *path))
        lost = pieces, width, net, t, part.flange_holes, hole, t_f
        return work(f"Holes in {part.role}", tension.hole_area, *lost)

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

    def _shear_lag(self, work: Working) -> float:
        """The larger of the general value and the tabulated one."""
        section, own, found = self.section, self.properties, []
        if section.U:
            return section.U
        if section.connection_length and own.eccentricity is not None:
            found.append(
                work("Shear lag", tension.shear_lag, own.eccentricity, section.connection_length, own.connected)
            )
        if self._tabulated and section.per_line:
            if shape := section.part(Role.SHAPE):
                size = size_of(shape, Family.I_SHAPE)
                arguments = tension.flange_shear_lag, size.width, size.depth
                found.append(work("Shear lag, tabulated", *arguments, section.per_line))
            else:
                found.append(work("Shear lag, tabulated", tension.angle_shear_lag, section.per_line))
        return max(found, default=1)

    @cached_property
    def slenderness(self) -> tuple[dict[str, float], Working]:
        """KL/r of each way of buckling."""
        own, work = self.properties, Working()
        in_plane = work("Slenderness in the plane of the truss", c.slenderness, self.K, self.L_in, own.r_in)
        modes = {IN_PLANE: in_plane, OUT_OF_PLANE: self._out_of_plane(work)}
        if twist := own.twist:
            r_o = work("Polar radius", c.polar_radius, twist.y_o, own.I_in, own.I_out, own.area)
            KL = self.K * max(self.L_in, self.L_out)
            F_e = work("Twist", c.torsional_stress, own.area, r_o, twist.J, twist.C_w, KL)
            if twist.y_o:
                F_ey = work("Flexure", c.elastic_stress, modes[IN_PLANE if twist.in_plane else OUT_OF_PLANE])
                H = work("Flexural constant", c.flexural_constant, twist.y_o, r_o)
                F_e = work("Flexure with twist", c.flexural_torsional_stress, F_ey, F_e, H)
            mode = FLEXURAL_TORSIONAL if twist.y_o else TORSIONAL
            modes[mode] = work(f"Slenderness in {mode}", c.equivalent_slenderness, F_e)
        return modes, work

    def _out_of_plane(self, work: Working) -> float:
        """Buckling this way shears the ties."""
        section, own, label = self.section, self.properties, "Slenderness out of the plane of the truss"
        KL_r = work(label, c.slenderness, self.K, self.L_out, own.r_out)
        if section.ties in (None, Ties.SOLID) or not (section.tie_spacing and own.r_part):
            return KL_r
        if section.ties == Ties.BATTENED and section.batten_factor:
            KL_r = work("With battens", c.battened_slenderness, KL_r, section.batten_factor)
        if section.welded and own.r_half and own.separation:
            ties = section.tie_spacing, own.r_half, own.separation, self.factors.welded_ties
            return work("As a built-up member", c.welded_slenderness, KL_r, *ties)
        return work("As a built-up member", c.riveted_slenderness, KL_r, section.tie_spacing, own.r_part)

    @cached_property
    def compression(self) -> Strength:
        """Rods and eyebars have none."""
        section, factors = self.section, self.factors
        if section.form in BARS:
            return Strength(SLACK, "kip", 0, 0, ())
        modes, steps = self.slenderness
        mode, work = max(modes, key=modes.__getitem__), Working(steps)
        lost = 0 if section.Q else self._ineffective(modes[mode], work)
        if self.lfr:
            equation, phi = c.lfr_compression, factors.phi_lfr_compression
        else:
            equation, phi = c.lrfr_compression, factors.phi_built_up if section.built_up else factors.phi_compression
        resistance = work(
            "Compression", equation, section.F_y, self.properties.area, modes[mode], phi, lost, section.Q or 1
        )
        return self.reductions.strength(mode, "kip", resistance, work)

    def _ineffective(self, KL_r: float, work: Working) -> float:
        """The working keeps only the elements that are slender."""
        F_y, lost = self.section.F_y, 0.0
        F_cr = (c.lfr_stress if self.lfr else c.lrfr_stress)(F_y, KL_r)
        for name, width, t, edges, count in self.properties.flats:
            held, steps = edges or c.COVER_PLATE._replace(k=self.factors.perforated_plate), Working()
            if (
                effective := steps(f"Effective width of {name}", c.effective_width, width, t, F_y, F_cr, *held)
            ) < width:
                lost += steps(f"Area lost from {name}", c.ineffective_area, width, effective, t, count)
                work += steps
        return lost

    @cached_property
    def bending(self) -> Strength:
        work = Working()
        resistance = self.member.bending and self.member.bending.resistance
        if not resistance:
            if not self.properties.Z_in:
                raise InputError("type its flexural resistance, which is worked out for an I-shape alone")
            flange = self.properties.flats[0]
            size = self.properties.Z_in, 2 * flange.width, flange.thickness
            resistance = work("Flexure", bending.weak_axis_moment, self.section.F_y, *size)
        return self.reductions.strength("bending", "kip-in", resistance, work)
