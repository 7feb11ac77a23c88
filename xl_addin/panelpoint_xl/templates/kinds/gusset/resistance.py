"""The Resistance sheet: fasteners, the weaker gusset with its layers added, and the chord splice."""

from panelpoint.gusset.materials import FASTENER_TYPES, LARGE_BOLT
from panelpoint.gusset.methods import mbe
from panelpoint.gusset.resistance import LimitState
from panelpoint_xl.templates.kinds.gusset.factors import clause
from panelpoint_xl.templates.kinds.gusset.plates import KIP
from panelpoint_xl.templates.kinds.gusset.slip import slip_resistance
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_names import (
    BLOCKS,
    LAYERS,
    MEMBER,
    PLATE_A,
    PLATE_B,
    SECTION,
    Ply,
)


def fastener_group(word: str, bearing: str, end_bearing: str) -> str:
    """A continuous chord has no end row."""
    group = f"GUSSET_FASTENERS({{method}},{{fastener_shear}},{bearing},{{effective}}"
    ends = f"IF({{missing}}>0,MIN({{end_count}},{{effective}}),{{end_count}}),{end_bearing}"
    return f"IF({{runs_through}},{group}),{group},{ends}))" if word == "tension" else f"{group})"


def resistance_sheet(book: Book) -> None:
    sheet = book.sheet("Resistance", "factored resistance of one gusset", WIDE)
    sheet.paragraph(
        "Any layers are added to their gusset. The weaker gusset is taken, since all share the force equally."
    )
    members = sheet.grid(MEMBER, "Fasteners", when="{used}")
    _fasteners(members)
    slip_resistance(members)

    members.heading("Plate in tension")
    _weaker(members, "yield", "Whitmore yield")
    _weaker(members, "fracture", "Whitmore fracture")
    for n in BLOCKS:
        _weaker(members, f"block_{n}", f"Block shear, block {n}")
    members.value(
        "block_shear",
        "Block shear, least",
        f"MIN({{block_{BLOCKS[0]}:block_{BLOCKS[-1]}}})",
        "kip",
        format=KIP,
        when="{in_tension}",
        strong=True,
    )
    members.heading("Plate in compression")
    _weaker(members, "buckling", "Buckling")
    _weaker(members, "partial", "Partial shear")

    members.heading("Share per plate")
    members.value(
        "on_plate",
        "In one gusset",
        "IF({is_joined},1,{share})/{plate_count}",
        format="0.0000",
        note="Share over the number of plates.",
    )
    members.value(
        "on_fasteners", "In one gusset's fasteners", "IF({is_joined},1,{fastener_share})/{plate_count}", format="0.0000"
    )
    members.value(
        "on_partial",
        "Along its partial shear plane",
        "{on_plate}*GUSSET_COMPONENT({partial_angle},0)",
        format="0.0000",
        when="{has_partial}",
    )

    sections = sheet.grid(SECTION, "Shear sections")
    _weaker(sections, "shear_yield", "Shear yield")
    _weaker(sections, "shear_fracture", "Shear fracture")
    _weaker(sections, "block", "Block shear")
    _splice(sheet)


def _weaker(grid: Grid, key: str, label: str) -> None:
    def gusset(plate: Ply, other: Ply) -> str:
        layers = (f'+IF({{{layer.key}_side}}="{other.title}",0,N({{{layer.key}_{key}}}))' for layer in LAYERS)
        return f"{{{plate.key}_{key}}}" + "".join(layers)

    a, b = gusset(PLATE_A, PLATE_B), gusset(PLATE_B, PLATE_A)
    grid.value(
        key, label, f"IF({{plate_b_used}},MIN({a},{b}),{a})", "kip", format=KIP, when=f"{{{PLATE_A.key}_{key}}}<>{NA}"
    )


def _fasteners(members: Grid) -> None:
    tensile = "{fastener_fu}"
    for kind in (kind for kind in FASTENER_TYPES if kind.when_large):
        large = f'AND({{fastener_type}}="{kind.name}",{{fastener_fu@blank}},{{diameter}}>{LARGE_BOLT:g})'
        tensile = f"IF({large},{kind.when_large:g},{tensile})"
    members.value("strength", "Strength: φF, or Fu", f"IF({{by_fu}},{tensile},{{fastener_phi_f}})", "ksi", format="0.0")
    other = "SUMPRODUCT({member.runs_through},{member.length})-{length}"
    whole = f"IF({{runs_through}},GUSSET_CHORDLENGTH({{length}},MAX({other},0),{{pitch}}),{{length}})"
    members.value("group_length", "Length of the group", whole, "in", "A continuous chord's two halves are one group.")
    group = "{strength},{diameter},{effective},{planes},{group_length}"
    bolts = (
        f"GUSSET_BOLTSHEAR({group},{{filler_ratio}},{{bolt_coefficient}},{{bolt_long_length}},{{bolt_long_factor}},"
        f"{{phi_fastener}})"
    )
    rivets = f"GUSSET_RIVETSHEAR_MBE({group},{{filler_ratio}},{{phi_fastener}})"
    cited = f"=IF(IFERROR({{is_bolt}},0),{clause('bolt_shear')[1:]},{clause('rivet_shear')[1:]})"
    members.value(
        "fastener_shear",
        "Shear of the group",
        f"IF({{by_fu}},IF({{is_bolt}},{bolts},{rivets}),GUSSET_RIVETSHEAR({group}))",
        "kip",
        cited,
        format=KIP,
        strong=True,
    )
    _weaker(members, "bearing", "Bearing, one interior fastener")
    _weaker(members, "end_bearing", "Bearing, one end fastener")
    for word in ("tension", "compression"):
        when, resistance = f"OR({{in_{word}}},{{runs_through}})", f"{{fasteners_{word}}}"
        members.value(
            f"fasteners_{word}",
            f"The group, in {word}",
            fastener_group(word, "{bearing}", "{end_bearing}"),
            "kip",
            clause("fastener_group"),
            format=KIP,
            when=when,
            strong=True,
        )
        limited = f'IF({resistance}<{{fastener_shear}}*(1-1E-9),"{LimitState.BEARING}","{LimitState.FASTENER_SHEAR}")'
        members.value(f"fastener_mode_{word}", "    limited by", limited, format="text", when=when, lines=2)


def _splice(sheet: Sheet) -> None:
    sheet.heading("Chord splice, all plates together")
    tension = (
        "GUSSET_SPLICETENSION({splice_fy},{splice_fu},{splice_ag},{splice_sg},{splice_an},{splice_sn},"
        "{splice_eccentricity},{phi_splice_tension},{splice_net_eccentricity}-{splice_eccentricity},{net_limit})"
    )
    compression = (
        "GUSSET_SPLICECOMPRESSION({splice_fy},{splice_ag},{splice_sg},{splice_eccentricity},{splice_thickness},"
        "{splice_length},{k_splice},N({splice_fcr}),{phi_splice_compression})"
    )
    for word, call in (("tension", tension), ("compression", compression)):
        sheet.value(
            f"splice_{word}",
            f"Splice {word}",
            call,
            "kip",
            mbe.CLAUSE,
            format=KIP,
            when=f"{{splice_in_{word}}}",
            strong=True,
        )
