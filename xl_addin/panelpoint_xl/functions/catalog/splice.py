"""SPLICE_*: a chord splice by the method of NTSB report 08-103, step by step or from whole tables."""

from typing import Annotated, Any

from panelpoint.errors import InputError, located
from panelpoint.gusset import quantities as g
from panelpoint.quantity import quantity_of
from panelpoint.splice import exact, shear, steps
from panelpoint.splice import forces as node
from panelpoint.splice import quantities as q
from panelpoint.splice.check import check_splice
from panelpoint.splice.section import CENTERS, Chord, Datum, Plate, PlateKind, RivetRun, Section, section_of
from panelpoint_xl.functions.arguments import Choice, Column, Numbers, Rows, Table, Text
from panelpoint_xl.functions.registry import Variants, equation, function

# Steps 1 to 8: the section
for _name, _remark in (("SPLICE_CENTER", ""), ("SPLICE_CENTRE", " The earlier spelling of SPLICE_CENTER.")):
    equation(
        _name,
        Variants("datum", "part of the plate whose level is given", {str(datum): CENTERS[datum] for datum in Datum}),
        "level=y_0 depth=h",
        example='"Top", 14, 72.25',
        help=f"Level of a plate's center, from that of its top, middle or bottom.{_remark}",
    )
equation("SPLICE_AREA", steps.plate_area, "count=N t size=h", example="2, 0.5, 72.25")
equation("SPLICE_CENTROID", steps.centroid, "first_moment=Q Ag", example="-1598.5, 114")
equation(
    "SPLICE_CLEARANCE",
    steps.edge_clearance,
    "rivets=n first=y_1 last=y_2 centre=y_p height=h [hole=d_h]",
    example="8, 12.25, -12.25, 0, 27.5",
)
equation("SPLICE_HOLEAREA", steps.hole_area, "count=N t holes=n [hole=d_h]", example="2, 0.5, 16")
equation("SPLICE_NETAREA", steps.net_area, "Ag hole_area=A_h", example="114, 31.22")
equation(
    "SPLICE_VERTICALINERTIA",
    steps.vertical_inertia,
    "area=A_p height=h centre=y_p centroid=y_c",
    example="72.25, 72.25, -22.125, -14.02",
)
equation(
    "SPLICE_HORIZONTALINERTIA", steps.horizontal_inertia, "An centre=y_p centroid=y_c", example="5.016, 14.6875, -14.02"
)
equation(
    "SPLICE_HOLEINERTIA",
    steps.hole_inertia,
    "hole_area=A_h rivets=n first=y_1 last=y_2 centroid=y_c",
    example="9, 8, 12.25, -12.25, -14.02",
)
equation("SPLICE_NETINERTIA", steps.net_inertia, "Ig hole_inertia=I_h", example="47449, 10756")

# Steps 9 to 11: the stresses
equation("SPLICE_MOMENT", steps.moment, "force=F centroid=y_c", example="909, -14.02")
equation(
    "SPLICE_STRESS",
    steps.stress,
    "force=F moment=M level=y centroid=y_c Ag Ig An Inet=I_n",
    example="909, 12746, 14.875, -14.02, 114, 47449, 82.78, 36597",
)
equation("SPLICE_GOVERNING", steps.governing_stress, "top_stress=f_top bottom_stress=f_bot", example="21.0, -4.4")
equation("SPLICE_RATIO", steps.stress_ratio, "stress=f allowable=F_a", example="21, 27")
equation("SPLICE_THICKNESSRATIO", steps.thickness_ratio, "t_new t_old", example="1, 0.625")
equation("SPLICE_TARGETRATIO", steps.target_ratio, "old_allowable=F_old new_allowable=F_new", example="45, 27")

# The net section about its own centroid
equation(
    "SPLICE_NETCENTROID", exact.net_centroid, "first_moment=Q hole_moment=Q_h An", example="-1598.5, -327.4, 82.78"
)
equation(
    "SPLICE_OWNINERTIA",
    exact.own_inertia,
    "Inet=I_n An net_centroid=y_n centroid=y_c",
    example="36693, 82.78, -15.36, -14.02",
)
equation(
    "SPLICE_EXACTSTRESS",
    exact.stress,
    "force=F level=y net_centroid=y_n An Io",
    example="909, 14.875, -15.36, 82.78, 36545",
)
equation("SPLICE_LARGERRATIO", exact.larger_ratio, "stress=f exact_stress=f_e allowable=F_a", example="21, 22.5, 27")

# Forces and shear
equation(
    "SPLICE_OPPOSITE", node.opposite_force, "force=P member_slope=alpha [splice_slope=theta_c]", example="-919, 8.5"
)
equation("SPLICE_SLOPE", node.chord_slope, "left_angle=theta_L right_angle=theta_R", example="170, -6")
equation("SPLICE_SIDESHARE", node.side_share, "angle=theta splice_slope=theta_c side=s", example="233.5, 0, -1")
equation("SPLICE_FORCERATIO", node.force_ratio, "force=V splice_force=F", example="2724, 909")
equation(
    "SPLICE_FACTORED",
    shear.factored_shear,
    "shear=V live_share=s_L dead_factor=gamma_D live_factor=gamma_L",
    example="2724, 0.25, 1.3, 2.17",
)
equation("SPLICE_SHEARRATIO", shear.shear_ratio, "factored_shear=V_u capacity=C", example="4134, 1931")

# Whole tables
PLATES = Table(
    "plates",
    (
        Column("name", Text("name")),
        Column("kind", Choice("kind", tuple(map(str, PlateKind)))),
        Column("count", quantity_of(q.PlateCount)),
        Column("size", quantity_of(q.PlateSize)),
        Column("thickness", quantity_of(g.Thickness)),
        Column("level", quantity_of(q.Level)),
        Column("datum", Choice("datum", tuple(map(str, Datum)))),
        Column("holes", quantity_of(q.Holes), optional=True),
    ),
)
RIVETS = Table(
    "runs of evenly spaced rivets in the vertical plates",
    (
        Column("plate", Text("plate's name")),
        Column("count", quantity_of(q.Rivets)),
        Column("first", quantity_of(q.Level)),
        Column("last", quantity_of(q.Level), optional=True),
    ),
    may_be_empty=True,
)
MEMBERS = Table(
    "the left chord, the right chord, then the web members",
    (Column("name", Text("name")), Column("angle", quantity_of(g.Angle)), Column("force", quantity_of(g.Force))),
)
_PROPERTIES = (
    "centroid",
    "gross_area",
    "net_area",
    "gross_inertia",
    "net_inertia",
    "top",
    "bottom",
    "net_centroid",
    "own_inertia",
)
_SUMS = ("slope", "left", "right", "summed", "web_shear", "chord_shear", "shear")
_EXAMPLE = (
    '{"G","Gusset",2,72.25,0.5,14,"Top","";"S","Internal",2,27.5,0.5,0,"Middle","";'
    '"T","Horizontal",1,19,0.375,14.5,"Bottom",5;"B","Horizontal",1,19,0.375,-14.5,"Top",5}, '
    '{"G",8,12.25,-12.25;"G",8,-16.25,-56.5;"S",8,12.25,-12.25}'
)


def _records(name: str, record: Any, rows: Rows) -> list[Any]:
    made = []
    for number, row in zip(rows.numbers, rows, strict=True):
        with located(f"{name}, row {number}"):
            made.append(record(*row))
    return made


def _section(plates: Rows, rivets: Rows, hole: float) -> Section:
    made = _records("plates", Plate, plates), _records("rivets", RivetRun, rivets)
    return section_of(*made, hole, plate_rows=plates.numbers, rivet_rows=rivets.numbers)


@function("SPLICE_SECTION", example=f'"net_area", {_EXAMPLE}')
def section(
    result: Annotated[str, Choice("the property, in inch units", _PROPERTIES)],
    plates: Annotated[Rows, PLATES],
    rivets: Annotated[Rows, RIVETS],
    hole: q.Hole = steps.HOLE_DIAMETER,
) -> float:
    """One property of a chord splice's section (steps 1 to 8). Levels are heights above the chord's centerline."""
    return float(getattr(_section(plates, rivets, hole), result))


@function("SPLICE_CHECK", example=f'"Upper", {_EXAMPLE}, 909, 27', table=True)
def check(
    chord: Annotated[str, Choice("chord", tuple(map(str, Chord)))],
    plates: Annotated[Rows, PLATES],
    rivets: Annotated[Rows, RIVETS],
    forces: Annotated[list[float], Numbers(quantity_of(g.Force))],
    allowable: q.Allowable,
    hole: q.Hole = steps.HOLE_DIAMETER,
    basis: Annotated[str, Choice("the stress that gives the ratio", ("NTSB", "Larger"))] = "NTSB",
) -> list[list[float | str]]:
    """All eleven steps, with a row for each force: demand-to-capacity ratio, governing fiber, moment (kip-in), and
    the stresses (ksi) at the top, at the bottom and at the fiber that the NTSB report checks. For your own splice give
    the basis "Larger", which adds a column for the exact stress and rates on the larger."""
    larger = basis == "Larger"
    checks = check_splice(chord, _section(plates, rivets, hole), forces, allowable, larger).forces
    return [
        [c.ratio, c.fiber, c.moment, c.top_stress, c.bottom_stress, c.ntsb_stress, *[c.exact_stress] * larger]
        for c in checks
    ]


@function("SPLICE_MEMBERS", example='"summed", {"A",180,700;"B",0,100;"C",225,-424;"D",315,424}')
def member_sums(
    result: Annotated[str, Choice("the result, in kip or degrees", _SUMS)], members: Annotated[Rows, MEMBERS]
) -> float:
    """The splice force summed on either side of a node, or the shear between its web and chord. Each angle points
    from the node along its member."""
    if len(members) < 2:
        raise InputError("members needs a row for the left chord and one for the right")
    left, right, *web = _records("members", node.Member, members)
    return float(getattr(node.node_forces(left, right, web), result))
