"""BEAM_*: the limit states of a stringer or floor beam, and the lanes that a stringer carries."""

from panelpoint.basis import loads
from panelpoint.basis.checks import in_unit
from panelpoint.beam import composite, distribution, flexure, shear, statics
from panelpoint.gusset.methods import METHODS
from panelpoint_xl.functions.catalog.member import by_philosophy
from panelpoint_xl.functions.registry import Variants, equation

equation("BEAM_SHEAR", by_philosophy(shear.lrfr_shear, shear.lfr_shear), "Fy D tw [phi]", example='"LRFR", 50, 42, 0.5')

# A noncomposite beam, by LRFR
equation("BEAM_PLATEAU", flexure.plateau, "Fy Zx Sx D tw [E]", example="33, 200, 176, 22.54, 0.44")
equation("BEAM_FLANGEBUCKLING", flexure.flange_buckling, "Mo Fy Sx bf tf [kc] [E]", example="6600, 33, 176, 8.99, 0.35")
equation("BEAM_FLANGERADIUS", flexure.flange_radius, "bf tf D tw", example="8.99, 0.68, 22.54, 0.44")
equation("BEAM_COVEREDRADIUS", flexure.covered_radius, "bf tf D tw bp tp", example="12.1, 1.26, 34, 0.765, 10, 1")
equation("BEAM_TORSION", flexure.torsion_constant, "D tw bf tc tt", example="22.54, 0.44, 8.99, 0.68, 0.68")
equation(
    "BEAM_LATERALBUCKLING",
    flexure.lateral_buckling,
    "Mo Fy Sx rt J h Lb [Cb] [kp] [E]",
    example="6600, 33, 176, 2.3, 2.43, 23.2, 240",
)
equation("BEAM_GRADIENT", flexure.gradient_factor, "Mmax MA MB MC", example="1000, 750, 1000, 750")

# By LFR
equation("BEAM_WEBCOMPACTNESS", flexure.web_compactness, "Fy D tw", example="33, 22.54, 0.44")
equation(
    "BEAM_COMPACTNESS",
    flexure.compactness,
    "Fy bf tf D tw Lb ry [end_ratio=M_1]",
    example="33, 8.99, 0.68, 22.54, 0.44, 60, 1.92",
)
equation("BEAM_COMPACT", flexure.compact_moment, "Fy Zx [compactness=ratio]", example="33, 200")
equation(
    "BEAM_NONCOMPACT",
    flexure.noncompact_moment,
    "Fy Sx depth=d bf tf web_depth=D tw J Lb [Cb]",
    example="33, 176, 23.9, 8.99, 0.68, 22.54, 0.44, 2.43, 300",
)

# A composite beam
_SECTION, _SIZE = "Fy bc tc D tw bt tt fc bs ts [haunch=t_h] [Ap]", "50, 14, 0.75, 42, 0.5, 16, 1.25, 4, 102, 8, 1.25"
equation("BEAM_PLASTICDEPTH", composite.plastic_depth, _SECTION, example=_SIZE)
equation("BEAM_PLASTICMOMENT", composite.plastic_moment, f"{_SECTION} [tp]", example=_SIZE)
equation("BEAM_YIELDMOMENT", composite.yield_moment, "Fy M_1 S_1 M_2 S_2 S_n", example="36, 900, 176, 200, 225, 250")
equation("BEAM_DUCTILEDEPTH", composite.lfr_depth, "Fy Dt", example="50, 53.25")
equation("BEAM_COMPOSITE_LRFR", composite.lrfr_moment, "Mp Dp Dt", example="80672, 7.43, 53.25")
equation("BEAM_COMPOSITE_LFR", composite.lfr_moment, "Mp My Dp Do", example="80672, 60000, 7.43, 4.97")

# Service load, and the rating of a moment
equation("BEAM_SERVICELIMIT", flexure.service_limit, "Fy [k]", example="33")
equation("BEAM_STRESS", flexure.bending_stress, "M S", example="1200, 176")
equation(
    "BEAM_DEAD",
    Variants("method", "rating method", {name: in_unit(own.factored_dead, "kip-in") for name, own in METHODS.items()}),
    "DC DW [gamma_DC] [gamma_DW] [gamma_DC_min] [gamma_DW_min]",
    example='"LRFR", 400, 75',
    help="Factored dead load moment.",
)
equation(
    "BEAM_CAPACITY",
    in_unit(loads.limited_capacity, "kip-in"),
    "resistance=R [phi_c] [phi_s] [phi_min]",
    example="6600, 0.95",
)
equation(
    "BEAM_RF",
    in_unit(loads.rating_factor, "kip-in"),
    "capacity=C factored_dead=D live=LL live_factor=gamma_L",
    example="6600, 612.5, 2100, 1.75",
    help="Rating factor in bending.",
)

# Statics
equation(
    "BEAM_LINELOAD",
    statics.strip_load,
    "pressure=p width=b [railing=w_1] [own_weight=w_2]",
    example="87.5, 5, 0, 0.076",
)
equation("BEAM_PANELREACTION", statics.panel_reaction, "w_1 L_1 [w_2] [L_2]", example="0.51, 20, 0.51, 20")
equation("BEAM_UNIFORMMOMENT", statics.uniform_moment, "w span=L x", example="0.6, 20, 10")
equation("BEAM_UNIFORMSHEAR", statics.uniform_shear, "w span=L", example="0.6, 20")
equation("BEAM_FLOORDEAD", statics.stringer_moment, "Ri yi Re ye [Mw]", example="12, 252, 14, 18, 190")
equation("BEAM_FLOORLIVE", statics.lanes_moment, "m P yP IM [Q] [yQ] [IMQ]", example="1, 45, 126, 0.33, 12.8, 124")

# Distribution
equation("BEAM_STIFFNESS", distribution.stiffness, "n Ix A eg", example="8, 16401, 51.5, 31.04")
equation("BEAM_INTERIORMOMENT", distribution.interior_moment, "S span=L ts Kg lanes=N", example="10, 90, 8, 528162, 2")
equation("BEAM_INTERIORSHEAR", distribution.interior_shear, "S lanes=N", example="10, 2")
equation("BEAM_EXTERIORMOMENT", distribution.exterior_moment, "interior=DF_i de", example="0.736, 2")
equation("BEAM_EXTERIORSHEAR", distribution.exterior_shear, "interior=DF_i de", example="0.952, 2")
equation("BEAM_RIGIDSECTION", distribution.rigid_section, "lanes=N beams=N_b S offsets=e [m]", example="2, 4, 10, 12")
equation(
    "BEAM_BYSPACING",
    by_philosophy(distribution.by_spacing, distribution.by_wheel_lines),
    "S divisor=D",
    example='"LFR", 5, 5.5',
    help="Lanes on an interior stringer, as its spacing over a divisor. For LFR the divisor counts wheel lines.",
)
