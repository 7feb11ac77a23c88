"""MEMBER_*: the limit states of a truss member. GUSSET_DEAD and GUSSET_RF finish its rating."""

from typing import Annotated

from panelpoint.basis import loads
from panelpoint.basis.shapes import Family, shape_named
from panelpoint.errors import InputError
from panelpoint.gusset.methods import METHODS
from panelpoint.member import bending, compression, tension
from panelpoint.provision import Provision
from panelpoint_xl.functions.arguments import Choice, Text
from panelpoint_xl.functions.registry import Variants, equation, function


def by_philosophy(lrfr: Provision[...], lfr: Provision[...]) -> Variants:
    found = {name: lfr if method.load_factor_design else lrfr for name, method in METHODS.items()}
    return Variants("method", "rating method", found)


# Tension
equation(
    "MEMBER_TENSION",
    by_philosophy(tension.lrfr_tension, tension.lfr_tension),
    "Fy Fu Ag An [U] [Rp] [hole=d_h]",
    example='"LRFR", 33, 60, 21.16, 16.87, 0.9',
)
equation(
    "MEMBER_YIELD",
    by_philosophy(tension.lrfr_yield, tension.lfr_yield),
    "Fy Ag An [phi] [hole=d_h]",
    example='"LRFR", 33, 21.16, 16.87',
    help="Factored resistance of a member to yielding: on the gross area, or for LFR and VDOT the effective area.",
)
equation(
    "MEMBER_FRACTURE",
    by_philosophy(tension.lrfr_fracture, tension.lfr_fracture),
    "Fu An [U] [Rp] [phi]",
    example='"LRFR", 60, 16.87, 0.9',
)
_PATH = "holes=n_h hole=d_h [steps=n_s] [stagger=s] [gage=g]"
equation("MEMBER_NETWIDTH", tension.net_width, f"width=w {_PATH}", example="12, 4, 1, 2, 2, 2.5")
equation(
    "MEMBER_HOLEAREA",
    tension.hole_area,
    "pieces=n width=w net_width=w_n t [flange_holes=n_f] [hole=d_h] [tf]",
    example="2, 13.7, 9.7, 0.4, 2, 1, 0.65",
)
equation("MEMBER_NETAREA", tension.net_area, "Ag holes=A_h", example="19.8, 5.8")
equation("MEMBER_SHEARLAG", tension.shear_lag, "x length=L [connected=r_c]", example="1.18, 21")
equation("MEMBER_SHEARLAG_FLANGES", tension.flange_shear_lag, "bf d per_line=n", example="12.04, 12.25, 5")
equation("MEMBER_SHEARLAG_ANGLES", tension.angle_shear_lag, "per_line=n", example="4")
equation("MEMBER_EYEBAR", tension.eyebar_width, "width=w head_width=w_n head_end=a [k_n] [k_a]", example="3, 3.9, 2.25")

# Compression
equation(
    "MEMBER_COMPRESSION",
    by_philosophy(compression.lrfr_compression, compression.lfr_compression),
    "Fy Ag slenderness=KL_r [phi] [ineffective=A_s] [Q]",
    example='"LRFR", 33, 19.8, 79.96',
)
equation(
    "MEMBER_CRITICALSTRESS",
    by_philosophy(compression.lrfr_stress, compression.lfr_stress),
    "Fy slenderness=KL_r [Q] [E]",
    example='"LRFR", 33, 79.96',
)
equation("MEMBER_SLENDERNESS", compression.slenderness, "K length=L r", example="0.75, 568.8125, 5.41")
equation(
    "MEMBER_RIVETED", compression.riveted_slenderness, "slenderness=KL_r spacing=a ri [Ki]", example="78.86, 12, 0.904"
)
equation(
    "MEMBER_WELDED",
    compression.welded_slenderness,
    "slenderness=KL_r spacing=a rib h [k]",
    example="78.86, 24, 0.904, 10.6",
)
equation("MEMBER_BATTENED", compression.battened_slenderness, "slenderness=KL_r multiplier=m", example="60, 1.3")
equation("MEMBER_EULERSTRESS", compression.elastic_stress, "slenderness=KL_r [E]", example="61")
equation("MEMBER_EQUIVALENTSLENDERNESS", compression.equivalent_slenderness, "Fe [E]", example="60.5")
equation("MEMBER_POLARRADIUS", compression.polar_radius, "yo Ix Iy Ag", example="1.01, 8.3, 15.3, 5.36")
equation("MEMBER_FLEXURALCONSTANT", compression.flexural_constant, "yo ro", example="1.01, 2.33")
equation("MEMBER_TORSIONAL", compression.torsional_stress, "Ag ro J Cw KL [E]", example="5.36, 2.33, 0.264, 0, 96")
equation("MEMBER_FLEXURALTORSIONAL", compression.flexural_torsional_stress, "Fey Fez H", example="76.9, 102, 0.813")
equation(
    "MEMBER_EFFECTIVEWIDTH",
    compression.effective_width,
    "width=w t Fy Fcr [k] [c_1] [c_2] [E]",
    example="15, 0.25, 50, 28.9, 1.49, 0.18, 1.31",
)
equation("MEMBER_WELDEDFLANGE", compression.built_up_flange, "h tw", example="15, 0.25")
equation(
    "MEMBER_INEFFECTIVEAREA", compression.ineffective_area, "width=w effective=w_e t [n]", example="15, 12.6, 0.25"
)

# Bending and capacity
equation("MEMBER_WEAKAXIS", bending.weak_axis_moment, "Fy Zy bf tf [E]", example="33, 49.2, 12.04, 0.671")
equation("MEMBER_BOXMOMENT", bending.box_moment, "Fy S Iy J length=L [E]", example="33, 79.1, 553.5, 865.9, 568.8")
equation("MEMBER_EULERLOAD", bending.euler_load, "Ag slenderness=KL_r [E]", example="19.8, 78.86")
equation(
    "MEMBER_MAGNIFIER",
    by_philosophy(bending.magnifier, bending.lfr_magnifier),
    "Pu Pe [phi]",
    example='"LRFR", 436, 911',
)
equation(
    "MEMBER_INTERACTION",
    by_philosophy(bending.lrfr_interaction, bending.lfr_interaction),
    "Pu Pr Mu Mr [magnifier=delta]",
    example='"LRFR", 643, 663.4, 204, 1623.6',
)
equation(
    "MEMBER_CAPACITY", loads.limited_capacity, "resistance=R [phi_c] [phi_s] [phi_min]", example="663.4, 0.95, 0.9"
)

_PROPERTIES = {
    "A": "area",
    "d": "depth",
    "bf": "width",
    "tw": "thickness",
    "tf": "flange_thickness",
    "Ix": "I_x",
    "Iy": "I_y",
    "Zx": "Z_x",
    "J": "J",
    "centroid": "centroid",
}


@function("MEMBER_SHAPE", example='"W24x76", "Zx"')
def shape(
    name: Annotated[str, Text("a current W, M, S, HP, C, MC, WT, MT, ST or L shape")],
    property_: Annotated[str, Choice("which property", tuple(_PROPERTIES))],
) -> float:
    """A dimension or property of a rolled shape, in inches, from the AISC Shapes Database v15.0. An angle's d is the
    leg named first. The centroid is from the back of a channel's web or a tee's flange."""
    found = shape_named(name)
    if property_ == "centroid" and found.family not in (Family.CHANNEL, Family.TEE):
        raise InputError(f"the centroid is given for channels and tees, and {found.name} is {found.family}")
    return float(getattr(found, _PROPERTIES[property_]))
