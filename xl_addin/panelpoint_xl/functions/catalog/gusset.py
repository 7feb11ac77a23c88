"""GUSSET_*: the limit states of a gusset plate and the steps of its rating."""

from panelpoint import vehicles
from panelpoint.gusset import fasteners, geometry, loads, paths, slip
from panelpoint.gusset.methods import METHODS, lrfr, mbe, vdot
from panelpoint.provision import Provision
from panelpoint_xl.functions.registry import Variants, equation


def by_method(part: str, **special: Provision[...] | str) -> Variants:
    found = {name: getattr(method, part) or f"{name} has no such check" for name, method in METHODS.items()}
    return Variants("method", "rating method", found | special)


# Fasteners
equation(
    "GUSSET_RIVETSHEAR",
    fasteners.rivet_shear,
    "strength=phi_F diameter=d count=n [planes=m] [length=L]",
    example="32, 1, 80",
)
equation(
    "GUSSET_RIVETSHEAR_MBE",
    fasteners.rivet_shear_mbe,
    "Fu diameter=d count=n [planes=m] [length=L] [filler_ratio=g] [phi]",
    example="80, 1, 80, 1, 42.75",
)
equation(
    "GUSSET_BOLTSHEAR",
    fasteners.bolt_shear,
    "Fub diameter=d count=n [planes=m] [length=L] [filler_ratio=g] [coefficient=C] [long_length=L_long] "
    "[long_factor=R_long] [phi]",
    example="120, 0.875, 24",
)
equation("GUSSET_RIVETSTRENGTH", fasteners.unknown_rivet_strength, "year_built=year", example="1931")
equation(
    "GUSSET_BEARING",
    by_method("bearing"),
    "Fu t diameter=d clear_distance=L_c [phi]",
    example='"LRFR", 58, 0.875, 1, 1.34375',
    help="Factored bearing resistance of the plate at one fastener.",
)
equation(
    "GUSSET_FASTENERS",
    by_method("fastener_group"),
    "group_shear=R_v bearing=R_int count=n [end_count=n_end] [end_bearing=R_end]",
    example='"LRFR", 2010.6, 97.44, 80, 8, 65.47',
    help="Resistance of a fastener group, from its shear and the bearing at one interior and one end fastener.",
)

equation("GUSSET_FASTENERSLEFT", paths.fasteners_left, "count=n missing=n_m", example="54, 3")
equation("GUSSET_SLIP", slip.resistance, "Pt count=n [planes=N_s] [Ks] [Kh]", example="39, 24")

# Load paths
equation("GUSSET_CHORDAXIS", paths.chord_axis, "first_angle=theta_1 second_angle=theta_2", example="190, 0")
equation("GUSSET_CHORDLENGTH", paths.continuous_length, "L1 L2 pitch=s", example="15, 15, 3")
equation(
    "GUSSET_CONNECTIONDEAD",
    paths.connection_dead,
    "own=F resultant=R own_part=a resultant_part=b [relieves]",
    example="400, 120, 0.5, 0.5",
)
equation(
    "GUSSET_CONNECTIONLIVE",
    paths.connection_live,
    "own=F greatest=R_max least=R_min own_part=a resultant_part=b",
    example="200, 90, -20, 0.5, 0.5",
)
equation(
    "GUSSET_FLOORRESULTANT",
    paths.floor_resultant,
    "summed=R vertical=F joint_live=P angle=theta",
    example="130, 0, 95, 90",
)

# The plate
equation("GUSSET_AFTERLOSS", geometry.thickness_after_loss, "t loss=p", example="0.875, 0.15")
equation(
    "GUSSET_YIELD",
    by_method("yielding"),
    "Fy Ag An [beta] [phi] [hole=d_h]",
    example='"LFR", 36, 47.41, 39.53',
    help="Factored resistance to yielding in tension: on the gross area, or for LFR and VDOT the effective area.",
)
equation(
    "GUSSET_FRACTURE",
    by_method(
        "fracture",
        LFR="LFR has no net fracture check: GUSSET_YIELD allows for it through the effective area",
        VDOT=vdot.member_fracture,
    ),
    "Fu An [phi] [U] [Rp] [Ag] [net_limit=k_n]",
    example='"LRFR", 58, 39.53',
    help="Factored resistance to fracture on the net section. For VDOT, that of the truss member itself.",
)
equation(
    "GUSSET_BLOCKSHEAR",
    by_method("block_shear"),
    "Fy Fu Avg Avn Atg Atn [phi] [Rp]",
    example='"LRFR", 36, 58, 39.05, 29.70, 25.81, 18.43',
)
equation(
    "GUSSET_BLOCKLOSS",
    lrfr.block_loss,
    "Fy Fu Avg Avn Atg Atn shear_left=r_v tension_left=r_t",
    example="36, 58, 39.05, 29.70, 24.0, 17.14, 1, 0.93",
)
equation("GUSSET_SHEARYIELD", by_method("shear_yield"), "Fy Ag [omega=Omega] [phi]", example='"LRFR", 36, 68.03')
equation("GUSSET_SHEARFRACTURE", by_method("shear_fracture"), "Fu An [phi] [Rp]", example='"LRFR", 58, 59.17')
equation(
    "GUSSET_BUCKLING",
    by_method("buckling"),
    "Fy t width=W length=L [K] [phi] [E]",
    example='"LRFR", 36, 0.875, 51.635, 12.5',
)
equation("GUSSET_EDGELIMIT", by_method("edge_limit"), "Fy [E]", example='"LRFR", 36')
equation(
    "GUSSET_SPLICETENSION",
    mbe.splice_tension,
    "Fy Fu Ag Sg An Sn eccentricity=e_p [phi] [net_shift=Delta_e] [net_limit=k_n]",
    example="36, 58, 180, 2600, 150, 2200, 9",
)
equation(
    "GUSSET_SPLICECOMPRESSION",
    mbe.splice_compression,
    "Fy Ag Sg eccentricity=e_p t length=L [K] [Fcr=F_s] [phi]",
    example="36, 180, 2600, 9, 0.875, 4",
)

# Geometry
equation("GUSSET_WHITMORE", geometry.whitmore_width, "gage=g length=L", example="17.5, 32")
equation("GUSSET_HOLE", geometry.hole_width, "diameter=d [allowance=a]", example="1")
equation("GUSSET_CLEARSPACING", geometry.clear_spacing, "pitch=s hole=d_h", example="4.75, 1.0625")
equation("GUSSET_CLEAREND", geometry.clear_end_distance, "end_distance=e hole=d_h", example="1.875, 1.0625")
equation("GUSSET_NETLENGTH", geometry.net_length, "length=L holes=n_h hole=d_h", example="54.182, 8, 1.125")
equation("GUSSET_AREA", geometry.area, "t length=L", example='"7/8 in", 54.182')
equation("GUSSET_REMAINING", geometry.remaining_thickness, "t remaining=t_r", example="0.875, 0.75")
equation("GUSSET_MEANLENGTH", geometry.mean_length, "L_1 L_2 L_3", example="0, 18.6875, 0")
equation("GUSSET_EDGERATIO", geometry.edge_slenderness, "length=L t", example="30, 0.875")
equation(
    "GUSSET_COMPONENT", geometry.component, "member_angle=theta section_angle=theta_s [share]", example="126.87, 90"
)
equation("GUSSET_SIDE", geometry.side_of, "member_angle=theta line_angle=theta_s", example="126.87, 90")

# Loads and ratings
equation(
    "GUSSET_DEAD",
    by_method("factored_dead"),
    "DC DW [gamma_DC] [gamma_DW] [gamma_DC_min] [gamma_DW_min]",
    example='"LRFR", 727, 63',
)
equation("GUSSET_DEADTOLIVE", mbe.dead_to_live, "dead=DL live=LL [least=R_min]", example="2357, 953")
equation(
    "GUSSET_CAPACITY",
    by_method("capacity"),
    "resistance=R [phi_c] [phi_s] [R_DL] [phi_min]",
    example='"LRFR", 1507',
    help="Capacity: a resistance after the condition and system factors and, for MBE, the dead-to-live factor.",
)
equation(
    "GUSSET_RF",
    loads.rating_factor,
    "capacity=C factored_dead=D live=LL live_factor=gamma_L",
    example="1356, 853, 272, 1.75",
)
equation(
    "GUSSET_NEEDED",
    loads.resistance_needed,
    "factored_dead=D live=LL live_factor=gamma_L phi",
    example="853, 272, 1.75, 0.9",
)
equation("GUSSET_TONS", loads.rating_tons, "rating_factor=RF weight=W", example="1.06, 36")
equation(
    "GUSSET_POSTING",
    by_method("posting_load"),
    "rating_factor=RF weight=W",
    example='"MBE", 0.86, 40',
    help="Safe posting load: the vehicle's weight where it rates 1 or more, and 0 where it is not allowed.",
)
equation("GUSSET_PERMIT", vehicles.permit_outcome, "rating_factor=RF at_crawl=RF_crawl", example="0.9, 1.2")
equation("GUSSET_LEGALFACTOR", vehicles.legal_load_factor, "[ADTT]", example="3000")
