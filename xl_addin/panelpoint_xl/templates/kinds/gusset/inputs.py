"""The Inputs sheet: the joint as built, and its forces."""

from panelpoint.gusset import quantities as q
from panelpoint.gusset.fasteners import BoltShear
from panelpoint.gusset.materials import FASTENER_TYPES, STEELS
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.methods.mbe import CriticalStress
from panelpoint.quantity import Quantity
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_names import (
    BLOCKS,
    CUT,
    DESIGN_VEHICLES,
    MEMBER,
    MILLED,
    NO,
    RESULTANT,
    SECTION,
    SPLICE_NUMBER,
    SPLICED,
    YES,
)

FASTENERS_HEADING = "Fasteners in one plate"
CONDITION_TITLE = "section loss, plates that differ and added layers"


def joint_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs", "the joint", WIDE)
    method_and_plates(sheet)
    free_edge(sheet)
    fastener_type(sheet)
    members = forces(sheet, "gusset")
    fastener_lengths(members)
    fastener_details(members)
    plate_lengths(members)
    sections(sheet)
    splice(sheet)


def method_and_plates(sheet: Sheet) -> None:
    sheet.heading("Method")
    sheet.choice("method", "Rating method", tuple(METHODS), note="LRFR and LFR are FHWA-IF-09-014, Parts A and B.")
    sheet.choice("design_vehicle", "The live loads below are for", DESIGN_VEHICLES)
    sheet.input(
        "design_tons",
        "Weight of that vehicle",
        q.VehicleWeight,
        36,
        keep=True,
        note="HS20, and the HL-93 truck, weigh 36 tons.",
    )
    sheet.choice(
        "condition",
        "Condition of the connection",
        tuple(METHODS["LRFR"].condition_factors),
        note="Sets the condition factor in LRFR and MBE. Section loss goes on the Condition sheet.",
    )
    sheet.choice(
        "continuous_truss",
        "The truss is continuous or cantilevered",
        (YES, NO),
        default=f'"{NO}"',
        note="No if blank. In a simple span, a lower chord in compression is doubted as a slip of sign.",
    )

    sheet.heading("Gusset plates", Sheet.DEFAULTS)
    sheet.input("plate_count", "Number of plates", q.PlateCount, note="They share each force equally.")
    sheet.input(
        "plate_thickness",
        "Plate thickness",
        q.Thickness,
        note="As built. A plate that differs, and added layers, go on the Condition sheet.",
    )
    sheet.choice(
        "steel",
        "Unknown steel, by year built",
        [steel.name for steel in STEELS],
        default=NA,
        note="Leave blank if you type both strengths.",
    )
    for key, label, quantity in (
        ("fy", "Yield strength, Fy", q.YieldStrength),
        ("fu", "Tensile strength, Fu", q.TensileStrength),
    ):
        by_year = f"IF({{steel}}={NA},{NA},INDEX({{steel.{key}}},MATCH({{steel}},{{steel.name}},0)))"
        sheet.input(
            f"plate_{key}", label, quantity, default=by_year, needed="TRUE", note="A typed value overrides the year's."
        )
    sheet.choice("punched_holes", "Holes punched full size", (YES, NO), needed="{is_mbe}", note="MBE only: sets Rp.")


def free_edge(sheet: Sheet, default: str = NA) -> None:
    sheet.input(
        "free_edge",
        "Longest free edge",
        q.Length,
        default=default,
        note="Optional. Its slenderness is advice, and does not change the rating.",
    )


def fastener_type(sheet: Sheet) -> None:
    sheet.heading("Fasteners", Sheet.DEFAULTS)
    sheet.choice("fastener_type", "Type", [kind.name for kind in FASTENER_TYPES])
    sheet.input("fastener_diameter", "Diameter", q.Diameter, note="A rivet's is before driving.")
    sheet.choice(
        "bolt_threads",
        "Bolt threads in the shear plane",
        [case.label for case in BoltShear],
        needed="AND({is_bolt},{by_fu})",
        note="Bolts in LRFR and MBE. 2017 means the LRFD specification since that year.",
    )
    sheet.input(
        "fastener_phi_f",
        "Factored shear strength, φF",
        q.FastenerStrength,
        default=f"IF({{by_fu}},{NA},{{listed_strength}})",
        needed="NOT({by_fu})",
        note="Rivets in LRFR, and every fastener in LFR and VDOT. Type it where there is no default.",
    )
    sheet.input(
        "fastener_fu",
        "Tensile strength, Fu",
        q.TensileStrength,
        default=f"IF({{by_fu}},{{listed_strength}},{NA})",
        needed="{by_fu}",
        note="Rivets in MBE, and bolts in LRFR and MBE. An A325 bolt over 1 in takes less by default.",
    )


def forces(sheet: Sheet, diagram: str, next_heading: str = FASTENERS_HEADING) -> Grid:
    """Gives a grid of the members, under `next_heading`, for their fasteners."""
    sheet.heading("Key diagram")
    sheet.figure(diagram, rows=27)
    members = sheet.grid(MEMBER, "Members and forces", when="{used}")
    members.text("name", "Name", default='""&{#}', note="Optional. Leave an unused member wholly blank.")
    members.choice(
        "is_bearing",
        "It is the bearing",
        (YES, NO),
        default=f'"{NO}"',
        note="At 270°, with the reaction as compression.",
    )
    members.input("angle", "Angle θ", q.Angle, note="From the joint along the member, counterclockwise.")
    members.input(
        "share",
        "Share of force through the gussets",
        q.MemberShare,
        note="1. A chord: less if spliced or milled; 0 if continuous.",
    )
    members.input(
        "fastener_share",
        "Share through their fasteners",
        q.Share,
        default="{share}",
        note="Optional: the same share if blank.",
    )
    members.input("dc", "Dead load, DC", q.Force, note="Unfactored, whole member, tension positive.")
    members.input("dw", "Wearing surface, DW", q.Force, note="Type 0 if there is none.")
    members.input(
        "live_tension", "Live load, greatest tension", q.Tension, note="With distribution and impact. 0 if none."
    )
    members.input("live_compression", "Live load, greatest compression", q.Compression, note="Negative. 0 if none.")
    _load_paths(sheet)
    return sheet.grid(MEMBER, next_heading, when="{used}")


def _load_paths(sheet: Sheet) -> None:
    sheet.heading("Load at the joint, and the chord's ends", Sheet.DEFAULTS)
    note = "DC + DW, from a floor beam and the truss's own weight. The members must balance it."
    sheet.input("joint_load", "Dead load at the joint, downward", q.Force, default="0", note=note)
    note = "Optional. The floor beam's greatest reaction, with impact."
    sheet.input("joint_live", "Live load at the joint, downward", q.Force, default=NA, note=note)
    sheet.input(
        "floor_beam",
        "Floor beam is framed into member number",
        Quantity("number of the vertical's column", "", 1, len(MEMBER), whole=True),
        default=NA,
        note="Where it is clear of the gussets. Blank if it is on the gussets, or there is none.",
    )
    note = "If blank, milled where both chords are in compression with a share of 0.5."
    sheet.choice("chord_ends", "Chords whose share is under 1 are", (SPLICED, MILLED), default=NA, note=note)
    grid = sheet.grid(RESULTANT, "What the other members leave (optional)")
    note = "Along a continuous or milled chord, toward its first member; or along the floor beam's vertical."
    concurrent(grid, "", "Concurrent live load", note)


def fastener_lengths(members: Grid) -> None:
    members.input("count", "Number of fasteners", q.FastenerCount)
    members.input("length", "Connection length, L", q.ConnectionLength, note="First row to last row.")
    members.input("pitch", "Pitch, s", q.Spacing, note="Center to center, along the member.")
    members.input(
        "end_count",
        "Number in the end row",
        q.EndCount,
        needed="{in_tension}",
        note="One for each line. For tension.",
    )
    members.input(
        "end_distance",
        "End distance, e",
        q.EndDistance,
        needed="{in_tension}",
        note="That row's center to the edge. For tension.",
    )


def fastener_details(members: Grid) -> None:
    members.input("missing", "Missing or ineffective", q.Missing, default="0", note="Optional. In the worse plate.")
    members.input("diameter", "Diameter, if it differs", q.Diameter, default="{fastener_diameter}", note="Optional.")
    members.input("planes", "Shear planes per fastener", q.ShearPlanes, default="1", note="Optional: 1 if blank.")
    members.input("filler_ratio", "Filler ratio", q.FillerRatio, default="0", note="Optional. MBE, and bolts in LRFR.")


def plate_lengths(members: Grid) -> None:
    members.heading("Whitmore section")
    members.input(
        "gage", "Gage between outer lines, g", q.Gage, needed="AND({whitmore_width@blank},NOT({runs_through}))"
    )
    members.input(
        "whitmore_width",
        "Measured width, W",
        q.Width,
        default=NA,
        note="Where an edge cuts it. If blank, g + 2 L tan 30°.",
    )
    members.input("whitmore_holes", "Holes across it", q.Holes, needed="{in_tension}", note="For tension.")

    members.heading("Block shear, for tension")
    for n in BLOCKS:
        fields = [f"block_{n}_{plane}_{part}" for plane in ("shear", "tension") for part in ("length", "holes")]
        begun = f"NOT(AND({','.join(f'{{{field}@blank}}' for field in fields)}))"
        needed = "{in_tension}" if n == BLOCKS[0] else begun
        first = n == BLOCKS[0]
        members.input(
            fields[0],
            f"Block {n}: shear length, Lv",
            q.Length,
            needed=needed,
            note="Total over its shear planes." if first else "Optional pattern.",
        )
        members.input(
            fields[1],
            f"Block {n}: holes in shear",
            q.Holes,
            needed=needed,
            note="A plane that ends in a hole counts half of it." * first,
        )
        members.input(fields[2], f"Block {n}: tension length, Lt", q.Length, needed=needed)
        members.input(fields[3], f"Block {n}: holes in tension", q.Holes, needed=needed)

    members.heading("Buckling, for compression")
    ends = "AND({in_compression},{averages_lengths})"
    members.input(
        "l1", "Unbraced length L1", q.UnbracedLength, needed=ends, note="0 where the Whitmore section enters a member."
    )
    members.input("l2", "Unbraced length L2", q.UnbracedLength, needed="{in_compression}", note="On the member's axis.")
    members.input("l3", "Unbraced length L3", q.UnbracedLength, needed=ends)
    members.input("l_mid", "Middle length Lmid", q.UnbracedLength, default="{l2}", note="MBE and VDOT. L2 if blank.")
    members.input(
        "k",
        "Effective length factor, K",
        q.LengthFactor,
        default="{k_factor}",
        note="Optional: as on the Factors sheet if blank.",
    )
    members.input(
        "partial_length",
        "Partial shear plane: length",
        q.Width,
        needed="NOT({partial_angle@blank})",
        note="MBE. Along the next member's fastener line.",
    )
    members.input(
        "partial_angle", "Partial shear plane: angle to member", q.AcuteAngle, needed="NOT({partial_length@blank})"
    )


def sections(sheet: Sheet) -> None:
    grid = sheet.grid(SECTION, "Shear sections", when="{cut.used[#]}")
    grid.text("name", "Name", default='""&{#}', note="Optional. Leave an unused section wholly blank.")
    grid.input("length", "Gross length", q.Width, note="Edge to edge of the plate.")
    grid.input("holes", "Holes on the fastener line", q.Holes)
    grid.input(
        "net_line_length",
        "Length of that line, if it differs",
        q.Width,
        default="{length}",
        note="Optional. Edge to edge, holes included.",
    )
    grid.input(
        "diameter", "Fastener diameter, if it differs", q.Diameter, default="{fastener_diameter}", note="Optional."
    )

    note = "Only for a block that two members tear out together. The length and holes above are then its shear planes'."
    grid.input("tension_length", "Block: tension length", q.Length, needed="NOT({tension_holes@blank})", note=note)
    grid.input("tension_holes", "Block: holes in tension", q.Holes, needed="NOT({tension_length@blank})")

    cuts = sheet.grid(CUT, "What loads each section", when="{used}")
    cuts.input(
        "angle",
        "Direction",
        q.Angle,
        note="Along the section: 0 horizontal, 90 vertical. A block: the way it tears out. The splice: the angle of "
        "the chord that is marked below.",
    )
    for n in range(1, len(MEMBER) + 1):
        cuts.choice(
            f"side_{n}",
            f"Member {n} is in the free body",
            (YES, NO),
            default=f'"{NO}"',
            note="Mark every member in the free body that the cut takes off." * (n == 1),
        )
    concurrent(
        cuts,
        "",
        "Concurrent live load",
        note="Optional, for all plates together. If blank, each member is taken at its own worst.",
    )


def concurrent(cuts: Grid, prefix: str, label: str, note: str = "") -> None:
    positive, negative = f"{prefix}concurrent_tension", f"{prefix}concurrent_compression"
    cuts.input(positive, f"{label}, positive", q.Tension, needed=f"NOT({{{negative}@blank}})", note=note)
    cuts.input(negative, f"{label}, negative", q.Compression, needed=f"NOT({{{positive}@blank}})")


def splice(sheet: Sheet) -> None:
    sheet.heading("Chord splice (MBE; optional)", Sheet.DEFAULTS)
    sheet.when = f"{{cut.used[{SPLICE_NUMBER}]}}"
    sheet.input(
        "splice_ag",
        "Gross area, Ag",
        q.GrossArea,
        note="Of all the gussets and splice plates that cross the splice, less any section loss.",
    )
    sheet.input(
        "splice_sg",
        "Gross section modulus, Sg",
        q.SectionModulus,
        note="To the fiber where axial and bending stress add.",
    )
    sheet.input("splice_eccentricity", "Eccentricity, ep", q.Eccentricity)
    sheet.input("splice_an", "Net area, An", q.NetArea, needed="{splice_in_tension}", note="For tension.")
    sheet.input(
        "splice_sn", "Net section modulus, Sn", q.SectionModulus, needed="{splice_in_tension}", note="For tension."
    )
    sheet.input(
        "splice_net_eccentricity",
        "Eccentricity of the net section",
        q.Eccentricity,
        default="{splice_eccentricity}",
        note="From the force to the net section's own centroid.",
    )
    sheet.input(
        "splice_length",
        "Unbraced length",
        q.UnbracedLength,
        needed="{splice_in_compression}",
        note="For compression: between the fastener rows on each side of the splice.",
    )
    sheet.input("splice_thickness", "Thickness that buckles", q.Thickness, default="{plate_thickness}")
    sheet.input(
        "splice_fcr",
        "Critical stress, Fcr",
        CriticalStress,
        default=NA,
        note="Needed only where K L √12 / t is 25 or more.",
    )
    sheet.input(
        "splice_fy", "Yield strength", q.YieldStrength, default="{plate_fy}", note="Of the weakest plate that crosses."
    )
    sheet.input("splice_fu", "Tensile strength", q.TensileStrength, default="{plate_fu}")
