"""WOOD_*: the equations of a metal-plate-connected wood truss. Forces are given by their size, without a sign."""

from panelpoint.wood import connection, geometry, loads, service, strength
from panelpoint_xl.functions.registry import equation

# Geometry
equation("WOOD_SLOPE", geometry.slope, "pitch", example="4")
equation("WOOD_SCARF", geometry.scarf, "depth=d butt_cut=butt slope=phi", example="3.5, 0.25, 18.435")
equation("WOOD_ADJUSTEDSCARF", geometry.adjusted_scarf, "scarf=S_t bearing", example="9.75, 3.5")
equation("WOOD_TOPPANEL", geometry.top_panel, "span scarf=S_t", example="24, 9.75")
equation("WOOD_BOTTOMPANEL", geometry.bottom_panel, "span scarf=S_t", example="24, 9.75")
equation("WOOD_WEBSLOPE", geometry.web_slope, "slope=phi", example="18.435")
equation("WOOD_SLOPINGLENGTH", geometry.sloping_length, "level_length=run slope=phi", example="67.125, 18.435")
equation("WOOD_WEBLENGTH", geometry.short_web, "bottom_panel=L_bc web_slope=theta", example="89.5, 45")
equation(
    "WOOD_HEELHEIGHT",
    geometry.heel_height,
    "butt_cut=butt bearing top_depth=d slope=phi",
    example="0.25, 3.5, 3.5, 18.435",
)

# Loads and moments
equation(
    "WOOD_LINELOAD", loads.line_load, "dead=DL live=LL share spacing=s [slope=phi]", example="7, 25, 1, 24, 18.435"
)
equation(
    "WOOD_PANELLOAD",
    loads.panel_load,
    "left_load=w_a left_panel=L_a right_load=w_b right_panel=L_b",
    example="5.396, 76.875, 5.396, 67.125",
)
equation(
    "WOOD_HEELLOAD",
    loads.heel_load,
    "top_load=w_t top_panel=L_t bottom_load=w_b bottom_panel=L_b overhang=a",
    example="5.396, 76.875, 1.667, 99.25, 12",
)
equation(
    "WOOD_OVERHANGMOMENT",
    loads.overhang_moment,
    "w overhang=a [drift=w_d] [drifted=a_d] [wind=w_n] [slope=phi]",
    example="5.396, 12",
)
equation("WOOD_STRIPLOAD", loads.strip_load, "pressure=p spacing=s", example="-12, 24")
equation("WOOD_SPLICEPOSITION", loads.splice_position, "span moment=M w panel=L_bc", example="24, 347.6, 1.667, 89.5")
equation("WOOD_SIMPLEPANELPOINT", loads.simplified_panel_point, "w panel=L [Q]", example="5.396, 67.125")
equation(
    "WOOD_SIMPLEMIDPANEL",
    loads.simplified_mid_panel,
    "w panel=L_tc adjusted_scarf=S_a slope=phi",
    example="5.396, 67.125, 6.25, 18.435",
)
equation("WOOD_SIMPLEBOTTOM", loads.simplified_bottom, "w panel=L_bc adjusted_scarf=S_a", example="1.667, 89.5, 6.25")

# Sections, stresses and design values
equation("WOOD_AREA", strength.section_area, "depth=d [plies=n]", example="3.5")
equation("WOOD_SECTIONMODULUS", strength.section_modulus, "depth=d [plies=n]", example="3.5")
equation("WOOD_AXIALSTRESS", strength.axial_stress, "force=P area=A", example="2298.83, 5.25")
equation("WOOD_BENDINGSTRESS", strength.bending_stress, "moment=M S", example="2420.8, 3.0625")
equation("WOOD_BEARINGSTRESS", strength.bearing_stress, "reaction=R bearing=L_b [plies=n]", example="1081.84, 3.5")
equation("WOOD_ADJUSTED", strength.adjusted, "reference=F CD [Cr] [CF]", example="975, 1.15, 1.15")

# Stability
equation("WOOD_KAVANAGH", strength.chord_length_factor, "panel=L_t adjacent=L_a [opposite=L_b]", example="95.75, 89.5")
equation("WOOD_EFFECTIVELENGTH", strength.effective_length, "K length=L", example="0.831, 70.756")
equation("WOOD_WEBUNBRACED", strength.web_unbraced_length, "length=L_w braces=n [Kw]", example="63.29, 0")
equation("WOOD_WEBBRACES", strength.web_braces, "length=L_w limit [Kw]", example="180, 80")
equation("WOOD_SLENDERNESS", strength.slenderness, "length=L_e [d]", example="58.81, 3.5")
equation("WOOD_CT", strength.buckling_stiffness, "length=L_e E depth=d", example="58.81, 1500000, 3.5")
equation("WOOD_EMIN", strength.stability_modulus, "Emin [Cr] [CT]", example="550000, 1.1, 1.153")
equation("WOOD_FCE", strength.column_buckling, "Emin slenderness=lambda_", example="697462, 16.8")
equation("WOOD_CP", strength.column_stability, "FcE Fc [Kf]", example="2030.8, 1707.7")
equation(
    "WOOD_BOTTOMUNBRACED",
    strength.bottom_unbraced_length,
    "bracing=L_b panel=L_p depth=d spacing=s",
    example="120, 95.75, 3.5, 24",
)
equation("WOOD_RB", strength.beam_slenderness, "unbraced=L_u depth=d", example="120, 3.5")
equation("WOOD_FBE", strength.beam_buckling, "Emin RB", example="605000, 18.53")
equation("WOOD_CL", strength.beam_stability, "FbE Fb", example="2113.7, 1233.4")

# Members: each gives a CSI
equation("WOOD_TENSION", strength.tension_index, "stress=f_t Ft=F_t", example="119.3, 460")
equation("WOOD_COMPRESSION", strength.compression_index, "stress=f_c Fc=F_c Cp", example="76.1, 920, 0.789")
equation("WOOD_BENDING", strength.bending_index, "stress=f_b Fb=F_b [CL]", example="126.9, 1289.4")
equation(
    "WOOD_MIDPANEL",
    strength.mid_panel_index,
    "axial=f_c Fc=F_c Cp FcE bending=f_b Fb=F_b [CL]",
    example="437.9, 1707.7, 0.747, 2030.8, 790.5, 1289.4",
)
equation(
    "WOOD_PANELPOINT",
    strength.panel_point_index,
    "axial=f_c Fc=F_c bending=f_b Fb=F_b [Cp] [CL]",
    example="437.9, 1707.7, 814.3, 1289.4",
)
equation("WOOD_LATERAL", strength.lateral_index, "axial=f_c FcE bending=f_b FbE", example="437.9, 1943, 814.3, 9440")
equation(
    "WOOD_TENSIONBENDING",
    strength.tension_bending_index,
    "axial=f_t Ft=F_t bending=f_b Fb=F_b",
    example="415.4, 790.6, 538.6, 1233.4",
)
equation(
    "WOOD_NETCOMPRESSION",
    strength.net_compression_index,
    "axial=f_t bending=f_b Fb=F_b [CL]",
    example="415.4, 538.6, 1233.4, 0.942",
)
equation("WOOD_BEARING", strength.bearing_index, "stress=f Fc_perp=F_perp", example="206.1, 405")
equation(
    "WOOD_HEELBUCKLING", strength.heel_buckling_index, "stress=f E heel_height=d_1", example="206.1, 1500000, 3.261"
)
equation(
    "WOOD_BEARINGNEEDED", strength.bearing_needed, "reaction=R Fc_perp=F_perp [plies=n] [limit]", example="2400, 405"
)

# Plates
equation("WOOD_LEASTFORCE", connection.least_force, "span [least=P] [short_span=L_min]", example="24")
equation("WOOD_PLATEFORCE", connection.plate_force, "force=P plies=n least=P_min", example="277, 1, 375")
equation(
    "WOOD_REDUCEDFORCE",
    connection.reduced_force,
    "force=P plies=n least=P_min gamma [CR]",
    example="2021.83, 1, 375, 71.565",
)
equation("WOOD_GRAINANGLE", connection.resultant_turn, "gamma [CR]", example="71.565")
equation("WOOD_SLOTANGLE", connection.slot_angle, "member_angle=psi [grain_angle=theta]", example="18.435, 15.255")
equation("WOOD_HANKINSON", connection.hankinson, "along=V_0 across=V_90 theta", example="188, 133, 18.435")
equation(
    "WOOD_GRIPVALUE",
    connection.lateral_resistance,
    "V_AA V_EA V_AE V_EE grain_angle=theta slot_angle=alpha",
    example="188, 159, 133, 141, 15.255, 33.69",
)
equation("WOOD_HEELREDUCTION", connection.heel_reduction, "slope=phi", example="18.435")
equation("WOOD_TENSIONVALUE", connection.tension_value, "V_0 V_90 slot_angle=alpha", example="857, 854, 45")
equation(
    "WOOD_SHEARVALUE",
    connection.shear_value,
    "V_0 V_30 V_60 V_90 V_120 V_150 line_angle=alpha",
    example="604, 876, 970, 686, 498, 592, 116.565",
)
equation(
    "WOOD_PERPENDICULARFORCE",
    connection.perpendicular_force,
    "tension=P_t compression=P_c web_slope=theta joint_load=P_7 [plies=n]",
    example="626.5, 399.53, 45, 157.29",
)
equation(
    "WOOD_SPLICECAPACITY",
    connection.splice_capacity,
    "tension=P Wp depth=d Fc Fc_perp=F_perp t Rt Fy Fu [theta]",
    example="1490.86, 3, 3.5, 1707.75, 405, 0.0356, 0.49, 40000, 55000",
)

# Joints: each gives a JSI
equation(
    "WOOD_GRIP", connection.grip_index, "force=P area=A VLR CD [Cq] [HR]", example="2298.83, 7.5, 182.06, 1.15, 1, 0.75"
)
equation("WOOD_PLATETENSION", connection.plate_tension_index, "force=P Wp Vt", example="1490.86, 3, 857")
equation("WOOD_PLATESHEAR", connection.plate_shear_index, "force=P Wp Vs [gamma]", example="2298.83, 5.27, 771.1")
equation(
    "WOOD_NETSECTION", connection.net_section_index, "force=P net_depth=h allowable=F", example="2180.86, 2.708, 790.6"
)
equation(
    "WOOD_PERPENDICULAR",
    connection.perpendicular_index,
    "force=P net_depth=h depth=d reach=y [limit=P_0]",
    example="160.5, 1.5, 3.5, 0",
)
equation("WOOD_SPLICEMOMENT", connection.splice_moment_index, "moment=M capacity=M_a [plies=n]", example="348, 1431")

# Deflection and weight
equation(
    "WOOD_VIRTUALWORK", service.virtual_work, "force=P u length=L E area=A", example="900, 1.034, 89.5, 1500000, 5.25"
)
equation("WOOD_CREEP", service.total_deflection, "live=Delta_LL dead=Delta_DL [Kcr]", example="0.144, 0.097")
equation("WOOD_SPANRATIO", service.span_ratio, "span deflection=Delta", example="24, 0.144")
equation("WOOD_DEFLECTION", service.deflection_index, "deflection=Delta span limit", example="0.144, 24, 360")
equation("WOOD_SAG", service.sag_index, "sag=Delta panel=L limit", example="0.14, 99.25, 360")
equation("WOOD_DENSITY", service.density, "G [moisture=m]", example="0.43")
equation("WOOD_WEIGHT", service.lumber_weight, "density=gamma area=A length=L", example="29.7, 5.25, 288")
equation("WOOD_PLATEWEIGHT", service.plate_weight, "area=A t [plies=n]", example="88, 0.0356")
