"""The worksheet's inputs, in its order and with its symbols, and its example: bridge 01005, joint U2."""

from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset import vdot_worksheet as w
from panelpoint.gusset.methods import vdot
from panelpoint.gusset.worksheet import model
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Grid, Values
from panelpoint_xl.templates.readers.gusset_vdot import FACTORS

WIDTHS = (46, 6, *[11] * 5, 46)
MEMBER = Records("member", 5)
SECTION = Records("section", model.SECTIONS, ids=["aa", "bb", "cc"])

_WEB = "AND({used},NOT({is_chord}))"


def inputs_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs", "inputs", WIDTHS)
    sheet.heading("Worksheet errors")
    sheet.choice(
        "as_published",
        "As published",
        ("No", "Yes"),
        "No",
        keep=True,
        note="No corrects the worksheet's errors. Yes repeats them, only for checking an old rating. The Notes list "
        "them.",
    )
    sheet.heading("Joint")
    note = "Optional: in a simple span, it lets the signs of the loads be checked."
    sheet.choice("chord", "Chord that it is on", model.POSITIONS, "Upper", default='""', note=note, span=1)
    _live_load(sheet)
    sheet.heading("Key diagram")
    sheet.figure("vdot", rows=20)
    members = sheet.grid(MEMBER, "Member loads: COMPRESSION (+), TENSION (−)", when="{used}")
    _loads(members)
    _plate(sheet)
    members = sheet.grid(MEMBER, "Fasteners", when="{used}")
    _connection(members)
    _stresses(sheet)


def _live_load(sheet: Sheet) -> None:
    sheet.heading("Live load")
    sheet.input("span", "Span", w.Span, 75)
    sheet.input("vehicle_tons", "Vehicle tonnage, HS", q.VehicleWeight, 36, keep=True, note="An HS20 truck is 36 tons.")
    sheet.input(
        "add_impact",
        "Add impact, MI",
        model.AddImpact,
        1,
        note="0 if the live loads already include impact, and otherwise 1.",
    )
    sheet.input(
        "distribution_factor",
        "Distribution factor, DF",
        w.Distribution,
        1.06,
        note="For this truss. 1 if the live loads include it.",
    )
    sheet.input("multiple_presence", "Multiple presence factor, m", w.Presence, 1, note="ALFD 3.12.1")


def _loads(members: Grid) -> None:
    members.constant("role", "Leave an absent member wholly blank", [*model.ROLES.values()], format="text")
    members.input("dl", "Dead load, PDL", w.WorksheetForce, (-2.66, 3.37, None, 127.34, 125.17))
    members.input(
        "ll",
        "Live load, PLL",
        w.WorksheetForce,
        (-18.9, 10.84, None, 99.72, 99.96),
        note="The greatest, for one truck or lane.",
    )
    members.input(
        "ll_reversed",
        "Live load of the other sign",
        w.WorksheetForce,
        default="0",
        note="Optional, for a member that reverses. Not in the worksheet.",
    )
    for key, label in (
        ("gp", "Share carried by the gusset plate, GP"),
        ("bp", "Share transferred by the fasteners, BP"),
    ):
        members.input(
            key,
            label,
            q.Share,
            (None, None, None, 0.266, 0.259),
            default=f"IF({{is_chord}},{NA},1)",
            needed="TRUE",
            note="Chords: 1 less the splice plates' share. Others: 1 if blank.",
        )
    members.input("mt", "Member thickness, mt", q.Thickness, (0.3125, 0.375, None, 0.24, 0.24))
    members.input(
        "x",
        "Horizontal component, X",
        w.Run,
        (-15, 0),
        when=_WEB,
        note="Members 1 to 3. The vertical's is positive to the right.",
    )
    members.input("y", "Vertical component, Y", w.Rise, (10.5, 10.5), when=_WEB)


def _loss(grid: Grid, prefix: str, label: str, example: Values, note: str = "") -> None:
    """Section loss in inches, as the worksheet has it, or in percent, as an inspection report does."""
    grid.input(f"{prefix}corrosion", label, w.Corrosion, example, needed=f"{{{prefix}loss@blank}}", note=note)
    note = "Of the thickness, such as 15%."
    grid.input(
        f"{prefix}loss",
        f"    or {label.partition(',')[0].lower()}, in percent",
        q.Loss,
        default=NA,
        note=note,
        format="0.0%",
    )
    both = grid.helper(f"{prefix}both", f"IF(N({{{prefix}corrosion}})*N({{{prefix}loss}})>0,1,0)")
    grid.sheet.book.require(f"SUM({{{both.key}}})=0", f"{label}: give it in inches or in percent, not both")


def thickness_left(full: str, prefix: str = "") -> str:
    lost = f"GUSSET_VDOT_THICKNESS({full},N({{{prefix}corrosion}}))"
    return f"IF(N({{{prefix}loss}})>0,GUSSET_AFTERLOSS({full},{{{prefix}loss}}),{lost})"


def _plate(sheet: Sheet) -> None:
    sheet.heading("Gusset plate properties")
    sheet.input("plate_count", "Number of gusset plates, N", q.PlateCount, 2)
    sheet.input("plate_thickness", "Thickness, gt", q.Thickness, 0.5)
    sheet.input("plate_depth", "Depth, gd", model.PlateSize, 1.75, note="The length of sections B-B and C-C.")
    sheet.input("plate_width", "Width, gw", model.PlateSize, 3.333, note="The length of section A-A.")
    sheet.input("k_factor", "Effective length factor, k", q.LengthFactor, 1.2, keep=True)
    sheet.input(
        "fastener_diameter", "Diameter of fasteners, φb", q.Diameter, 0.75, note="Reduce it for corroded fasteners."
    )
    sheet.input(
        "fastener_diameter_2",
        "Alternate diameter, φb2",
        q.Diameter,
        needed='COUNTIF({member.fastener},"Alternate")>0',
        note="Optional. Choose it by member below.",
    )
    sections = sheet.grid(SECTION, "Sections", when="{applies}")
    sections.input(
        "unsupported",
        "Unsupported length, gul",
        q.Length,
        (18.25, None, 21.5625),
        note="Between fasteners. B-B goes with member 3, and C-C with member 1.",
    )
    _loss(sections, "", "Corrosion along the section", (0, None, 0), "Average thickness lost.")
    sections.input(
        "t_rule",
        "T",
        w.LineRule,
        (None, None, 2),
        when="AND({applies},{#}>1)",
        note="B-B and C-C: 1 where the vertical's fastener line passes through the chord's fasteners, else 2.",
    )


def _connection(members: Grid) -> None:
    members.choice("fastener", "Diameter used", ("Main", "Alternate"), default='"Main"', note="Main if blank.")
    members.input("nf", "Number of fasteners, Nf", q.FastenerCount, (5, 10, None, 15, 16), note="In one plate.")
    members.input("nend", "Number of end fasteners, Nendf", q.EndCount, (1, 2, None, 3, 3))
    members.input("nshear", "Shear planes per fastener, Nshear", q.ShearPlanes, (1, 1, None, 1, 1))
    members.input(
        "lc",
        "Clear distance between holes, Lc",
        q.ClearDistance,
        (1.75, 1.667, None, 3.156, 1.751),
        note="Spacing − (φb + 1/16)",
    )
    ends = (0.969, 0.906, None, 1.219, 1.281)
    members.input(
        "lce", "Clear end distance in the plate, Lce", q.ClearDistance, ends, note="Edge distance − (φb + 1/16) / 2"
    )
    members.input("lcem", "Clear end distance in the member, Lcem", q.ClearDistance, ends)

    members.heading("Block shear")
    members.input("lt", "Length in tension, plate, Lt", q.Length, (0, 4.3125, None, 8.063, 8.063))
    members.input("ltm", "Length in tension, member, Ltm", q.Length, (1.5, 2.34, None, 5.563, 5.563))
    members.input(
        "holes_t",
        "Holes along Lt, NholesT",
        model.TensionHoles,
        (1, 2, None, 3, 3),
        note="Count whole holes.",
    )
    first = (11.625, 12.625, None, 17.25, 11.8125)
    members.input("lv1", "Length in shear, plate, Lv1", q.Width, first)
    members.input("lvm1", "Length in shear, member, Lvm1", q.Width, first)
    members.input("holes_v1", "Holes along Lv1, NholesV1", w.HoleCount, (5, 5, None, 5, 5))
    members.input(
        "lv2",
        "Second length in shear, plate, Lv2",
        q.Length,
        (0, 12.625),
        when=_WEB,
        note="Members 1 to 3; 0 if there is none. A chord's block in the plate has one shear plane.",
    )
    members.input("lvm2", "Second length in shear, member, Lvm2", q.Length, (0, 12.625, None, 17.25, 11.8125))
    members.input("holes_v2", "Holes along Lv2, NholesV2", w.HoleCount, (0, 5, None, 5, 5))

    members.heading("Whitmore section, fracture and corrosion")
    members.input("lws", "Whitmore section length, Lws", q.Width, (11.813, 17.19, None, 17.313, 14.375))
    members.input(
        "lub", "Unbraced length, Lub", q.UnbracedLength, (9.75, 0, None, 0, 0), note="Along the line of action."
    )
    members.input(
        "anet",
        "Net area of the member, Anet",
        q.NetArea,
        (3.013, 6.93, None, 6.96, 6.96),
        note="Whole member, less any corrosion.",
    )
    _loss(members, "", "Corrosion of the plate, C", (0, 0, None, 0, 0), "Average thickness lost at the fasteners.")
    _loss(members, "member_", "Corrosion of the member, Cm", (0, 0, None, 0, 0))
    members.input(
        "fy",
        "Yield strength of the member, Fym",
        q.YieldStrength,
        (30, 30, None, 30, 30),
        note="In ksi, or typed as 30,000 psi.",
    )
    members.input("fu", "Tensile strength of the member, Fum", q.TensileStrength, (60, 60, None, 60, 60))


def _stresses(sheet: Sheet) -> None:
    sheet.heading("Allowable stresses")
    sheet.input("plate_fy", "Gusset yield strength, Fy", q.YieldStrength, 30, note="In ksi, or typed as 30,000 psi.")
    sheet.input("plate_fu", "Gusset tensile strength, FU", q.TensileStrength, 60)
    sheet.input(
        "fastener_strength",
        "Design strength of fasteners, σDesign",
        q.FastenerStrength,
        18,
        note="The worksheet labels 18 ksi as A502 Grade 2. It is the value for rivets from before 1936.",
    )
    sheet.heading("Factors", Sheet.DEFAULTS)
    method = vdot.METHOD
    for key, label in (
        ("gamma_dead", "Dead load factor"),
        ("gamma_dead_min", "Dead load factor where it relieves (PanelPoint's assumption)"),
        ("phi_system", "Reduction of every capacity"),
        ("phi_block_shear", "Factor on block shear"),
        ("phi_buckling", "Factor on buckling"),
        ("phi_shear_fracture", "Factor on shear fracture"),
        ("omega", "Factor on Fy / √3 in shear: 1 / 1.35"),
        ("beta", "β, effective area"),
        ("modulus", "Modulus of elasticity, Es"),
    ):
        equation, symbol, *_ = FACTORS[key]
        provision = getattr(method, equation)
        sheet.input(key, label, provision.quantities[symbol], default=repr(provision.defaults[symbol]))
    allowance = repr(geometry.NET_HOLE_ALLOWANCE)
    sheet.input("net_allowance", "Hole less diameter, for net area", q.HoleAllowance, default=allowance)
    for level, factor in (("inventory", method.inventory_factor), ("operating", method.operating_factor)):
        sheet.input(f"gamma_{level}", f"Live load factor, {level}", q.LoadFactor, default=repr(factor))
