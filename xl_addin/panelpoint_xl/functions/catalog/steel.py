"""STEEL_*: the loads, members, rivets and supports of a riveted steel roof truss, by allowable stress."""

from typing import Annotated, Any

from panelpoint.errors import located
from panelpoint.gusset.quantities import HoleWidth, Modulus, Thickness, YieldStrength
from panelpoint.quantity import quantity_of
from panelpoint.steel import angles, fink, loads, members, rivets, supports
from panelpoint.steel import quantities as q
from panelpoint.steel.members import Duty, MemberRules
from panelpoint.steel.sections import Angle, index_of
from panelpoint_xl.functions.arguments import Column, Rows, Table, Text
from panelpoint_xl.functions.catalog.truss import beside
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.functions.registry import equation, function

NONE_FITS = "none fits"
PROPERTIES = {"leg": q.Leg, "thickness": Thickness, "weight": q.AngleWeight, "area": q.AngleArea, "radius": q.Radius}

_NAME = Column("name", Text("a section's name"))
SECTION_TABLE = Table("single angles", (_NAME, *(Column(k, quantity_of(t)) for k, t in PROPERTIES.items())))
Sections = Annotated[Rows, SECTION_TABLE]
_SECTIONS = '{"L3x3x1/4",3,0.25,4.9,1.44,0.93;"L5x5x5/16",5,0.3125,10.3,3.03,1.57}'
_RULES = MemberRules()

# Geometry and loads
equation("STEEL_SLOPE", fink.slope, "span=L rise=h", example="103, 25.75")
equation("STEEL_PANELLENGTH", fink.panel_length, "span=L rise=h", example="103, 25.75")
equation("STEEL_PITCH", fink.pitch, "span=L rise=h", example="103, 25.75")
equation("STEEL_EAVETORIDGE", fink.eave_to_ridge, "span=L eave_share=share", example="103, 1")
equation("STEEL_MEMBERLOAD", loads.member_load, "weight=W details=k_d", example="820, 0.1")
equation("STEEL_PANELAREA", loads.panel_area, "bay=B panel_length=s", example="19.41, 14.395")
equation("STEEL_ROOFING", loads.roofing_load, "weight=w_r panel_area=A_p", example="2.25, 279.4")
equation("STEEL_PURLIN", loads.purlin_load, "weight=w_p bay=B", example="25, 19.41")
equation("STEEL_SELFWEIGHT", loads.self_weight, "span=L", example="103")
equation("STEEL_TRUSSLOAD", loads.truss_load, "weight=w_t panel_area=A_p slope=alpha", example="4.52, 279.4, 26.565")
equation(
    "STEEL_TOPLOAD", loads.top_load, "roofing=W_r purlin=W_p truss=W_t purlins=n [share]", example="629, 485, 1130, 1"
)
equation("STEEL_CEILING", loads.ceiling_load, "weight=w_c bay=B L_1 L_2", example="10, 19.41, 16.09, 19.31")
equation("STEEL_DUCHEMIN", loads.duchemin, "pressure=P slope=alpha", example="50.85, 26.565")
equation("STEEL_WINDWARD", loads.windward_pressure, "slope=alpha", example="26.565")
equation("STEEL_NETPRESSURE", loads.net_pressure, "outside=p_e inside=p_i", example="-9, 12")
equation("STEEL_PANELWIND", loads.panel_wind, "pressure=p panel_area=A_p", example="37.9, 279.4")
equation("STEEL_ENVELOPE", loads.greatest, "dead=D greatest_wind=W_max [dead_share=k]", example="33.1, 59.2")
equation("STEEL_REVERSAL", loads.greatest_reversed, "dead=D least_wind=W_min [dead_share=k]", example="13, -19.7")

# Members
equation("STEEL_NETAREA", members.net_area, "area=A t hole=d_h", example="2.75, 0.5, 0.8125")
equation("STEEL_SLENDERNESS", members.slenderness, "length=L r", example="14.39, 1.51")
equation(
    "STEEL_SLENDERLIMIT",
    members.slenderness_limit,
    "compression=C [tension_limit=lambda_t] [compression_limit=lambda_c]",
    example="6.6",
)
equation("STEEL_COLUMN", members.column_stress, "slenderness=lambda_ Fy [E]", example="120, 36")
equation("STEEL_TENSION", members.tension_capacity, "Ft An", example="20, 4.69")
equation("STEEL_COMPRESSION", members.compression_capacity, "Fc Fa An", example="11, 10.28, 8.11")
equation("STEEL_WEIGHT", members.member_weight, "weight=w length=L", example="9.4, 16.09")
equation("STEEL_UNBRACED", members.unbraced_length, "length=L bracing=L_b span", example="8.33, 15, 60")
equation("STEEL_DEFLECTION", members.deflection_ratio, "deflection=Delta span=L limit", example="0.61, 60, 360")
equation("STEEL_STITCHES", angles.stitch_spacing, "greatest=a_max rz slenderness=lambda_", example="24, 0.78, 98")
equation(
    "STEEL_TWISTING",
    angles.twisting_slenderness,
    "length=L_y ry stitches=a rz area=A Ix Iy yo J [E]",
    example="10, 1.81, 24, 0.79, 2.86, 8.72, 18.77, 0.95, 0.268",
)
equation(
    "STEEL_BUCKLING",
    angles.buckling_capacity,
    "slenderness=lambda_x twisting=lambda_t area=A leg=b_1 outstanding=b_2 t Fy [Omega] [E]",
    example="98, 79, 2.86, 4, 4, 0.375, 36",
)
equation(
    "STEEL_SHEARLAG", angles.lag_factor, "x rivets=n diameter=d leg=b_1 outstanding=b_2", example="1.14, 4, 0.75, 4, 4"
)
equation("STEEL_FRACTURE", angles.fracture_capacity, "Fu An U [Omega]", example="58, 5.11, 0.83")

# Rivets and supports
equation("STEEL_RIVETSHEAR", rivets.rivet_shear, "Fv diameter=d", example="15, 0.75")
equation(
    "STEEL_RIVETBEARING", rivets.rivet_bearing, "Fp diameter=d t_gusset=t_g t_angle=t", example="40, 0.75, 0.4375, 0.5"
)
equation("STEEL_RIVETS", rivets.rivet_count, "force=P rivet_value=R [least=n_min]", example="92.3, 13.125")
equation("STEEL_RESULTANT", supports.resultant, "vertical=V horizontal=H", example="51.13, 21.31")
equation("STEEL_PLATEAREA", supports.plate_area, "reaction=R fc [share=k]", example="55.39, 2000")
equation("STEEL_SHOEWIDTH", supports.shoe_width, "t_gusset=t_g leg=b clearance=c edge=e", example="0.4375, 3, 1.5, 1.5")
equation("STEEL_PLATEWIDTH", supports.plate_width, "area=A length=N least=B_min", example="110.8, 10, 12.44")
equation("STEEL_PLATEPRESSURE", supports.plate_pressure, "reaction=R width=B length=N", example="55.39, 13, 10")
equation("STEEL_PROJECTION", supports.projection, "width=B t_gusset=t_g [distance=a]", example="13, 0.4375")
equation("STEEL_PLATEMOMENT", supports.plate_moment, "pressure=p projection=n", example="0.4261, 6")
equation("STEEL_PLATETHICKNESS", supports.plate_thickness, "pressure=p projection=n Fb", example="0.4261, 6, 20")
equation("STEEL_STOCKPLATE", supports.stock_thickness, "t", example="1.52")
equation("STEEL_EMBEDMENT", supports.embedment, "uplift=U bolts=n diameter=d bond=u", example="1.74, 4, 1, 160")
equation("STEEL_BOLTSTRESS", supports.bolt_stress, "force=P bolts=n diameter=d", example="21.31, 4, 1")
equation(
    "STEEL_BOLTRATIO",
    supports.bolt_ratio,
    "tension=f_t allowed_tension=F_t shear=f_v allowed_shear=F_v",
    example="0.55, 20, 6.8, 10",
)
equation(
    "STEEL_BOLTLENGTH",
    supports.bolt_length,
    "embedment=L_b least=L_min t_plate=t_p t_angle=t",
    example="0.87, 12, 1.625, 0.375",
)


@function("STEEL_FINK", example="103, 25.75", unit="ft", table=True)
def fink_nodes(span: q.Span, rise: q.Rise) -> list[list[Any]]:
    """The 16 nodes of a compound Fink truss: name, x and y, as TRUSS_FORCES takes them."""
    return [[node.name, node.x, node.y] for node in fink.nodes(span, rise)]


@function("STEEL_WINDLOADS", example="26.565, 10.59, 0", unit="kip", table=True)
def wind_loads(
    slope: q.Slope, left_wind: q.PanelWind, right_wind: q.PanelWind, eave_share: q.PanelShare = 1
) -> list[list[Any]]:
    """Wind on the 9 top joints of a compound Fink truss, from the panel wind on each slope: node, Fx and Fy."""
    return [[load.node, load.fx, load.fy] for load in loads.wind_loads(slope, left_wind, right_wind, eave_share)]


@function("STEEL_SELECT", example=_SECTIONS + ", 14.39, 6, 26.9, 0.8125, 20, 11, 36")
def select(
    sections: Sections,
    length: q.MemberLength,
    tension: q.Demand,
    compression: q.Demand,
    hole: HoleWidth,
    Ft: q.Allowable,
    Fc: q.Allowable,
    Fy: YieldStrength,
    E: Modulus = _RULES.modulus,
    tension_limit: q.SlendernessLimit = _RULES.tension_limit,
    compression_limit: q.SlendernessLimit = _RULES.compression_limit,
) -> str:
    """The lightest double angle that serves in tension and compression, or "none fits". Both forces are sizes."""
    rules = MemberRules(Ft, Fc, Fy, E, tension_limit, compression_limit)
    check = members.lightest(angles_of(sections), Duty(length, tension, compression), hole, rules)
    return check.section.name if check else NONE_FITS


@function("STEEL_SECTIONS", example=_SECTIONS + ', {"L5x5x5/16"}', table=True)
def properties(sections: Sections, names: Annotated[Rows, Table("a column of sections", (_NAME,))]) -> list[list[Any]]:
    """The leg, thickness, weight, area and radius of each named angle, level with the names."""
    listed = angles_of(sections)
    index = index_of(listed)
    return beside(
        names,
        [
            [NOT_APPLICABLE if name == NONE_FITS else getattr(listed[index(name)], key) for key in PROPERTIES]
            for (name,) in names
        ],
    )


def angles_of(sections: Rows) -> list[Angle]:
    with located("sections"):
        listed = [Angle(*row) for row in sections]
        index_of(listed)  # refuses two of one name
    return listed
