"""The limit states of each ply: one cell each, below its thickness and areas."""

from panelpoint.gusset.resistance import SPLICED
from panelpoint_xl.templates.kinds.gusset.factors import clause
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_names import (
    BLOCKS,
    LAYERS,
    MEMBER,
    MEMBER_PLANES,
    NO,
    PLATE_A,
    PLATE_B,
    SECTION,
    SECTION_PLANES,
    SPLICE_NUMBER,
    WHOLE_PLATE,
    PlaneField,
    Ply,
)

KIP, INCH = "#,##0.0", "0.000"
SHARED_BLOCK_LENGTHS = ["{length}", "{shear_net}", "{tension_length}", "{tension_net}"]
_PLANES = {plane.key: plane for plane in (*MEMBER_PLANES, *SECTION_PLANES)}


class Calls:
    """The call of each limit state for one ply's steel. The Thickness sheet makes the same calls."""

    def __init__(self, ply: Ply) -> None:
        self.fy, self.fu, self.t = (f"{{{ply.key}_{key}}}" for key in ("fy", "fu", "thickness"))

    def bearing(self, t: str, clear: str) -> str:
        return f"GUSSET_BEARING({{method}},{self.fu},{t},{{diameter}},{clear},{{phi_bearing}})"

    def yielding(self, gross: str, net: str) -> str:
        return f"GUSSET_YIELD({{method}},{self.fy},{gross},{net},{{beta}},{{phi_yield}},{{bearing_hole}})"

    def fracture(self, gross: str, net: str) -> str:
        return (
            f"GUSSET_FRACTURE({{method}},{self.fu},{net},{{phi_fracture}},{{shear_lag}},{{r_p}},{gross},{{net_limit}})"
        )

    def block_shear(self, areas: list[str]) -> str:
        return f"GUSSET_BLOCKSHEAR({{method}},{self.fy},{self.fu},{','.join(areas)},{{phi_block_shear}},{{r_p}})"

    def block_loss(self, areas: list[str], t_v: str, t_t: str) -> str:
        factor = f"GUSSET_BLOCKLOSS({self.fy},{self.fu},{','.join(areas)},{t_v}/{self.t},{t_t}/{self.t})"
        return f"IF(OR({{is_mbe}},MIN({t_v},{t_t})>={self.t}),1,{factor})"

    def buckling(self, t: str) -> str:
        return f"GUSSET_BUCKLING({{method}},{self.fy},{t},{{width}},{{unbraced}},{{k}},{{phi_buckling}},{{modulus}})"

    def shear_yield(self, gross: str) -> str:
        return f"GUSSET_SHEARYIELD({{method}},{self.fy},{gross},{{omega}},{{phi_shear_yield}})"

    def shear_fracture(self, net: str) -> str:
        return f"GUSSET_SHEARFRACTURE({{method}},{self.fu},{net},{{phi_shear_fracture}},{{r_p}})"


def block_lengths(n: int) -> list[str]:
    """A block's gross and net lengths, in the order of GUSSET_BLOCKSHEAR's areas."""
    return [f"{{block_{n}_{plane}_{part}}}" for plane in ("shear", "tension") for part in ("length", "net")]


def geometry_sheet(book: Book) -> None:
    sheet = book.sheet("Geometry", "lengths", WIDE)
    members = sheet.grid(MEMBER, "Holes and clear distances", when="{used}")
    members.value(
        "bearing_hole", "Hole, for bearing", "GUSSET_HOLE({diameter},{bearing_allowance})", "in", format="0.0000"
    )
    members.value("net_hole", "Hole, for net area", "GUSSET_HOLE({diameter},{net_allowance})", "in", format="0.0000")
    members.value(
        "clear_spacing",
        "Clear distance between holes",
        "GUSSET_CLEARSPACING({pitch},{bearing_hole})",
        "in",
        format="0.0000",
    )
    members.value(
        "clear_end",
        "Clear end distance",
        "GUSSET_CLEAREND({end_distance},{bearing_hole})",
        "in",
        format="0.0000",
        when="{in_tension}",
    )

    members.heading("Whitmore section")
    uncut = "GUSSET_WHITMORE({gage},{length})"
    members.value(
        "uncut_width", "Width at 30°", uncut, "in", "FHWA-IF-09-014, Part A, 3.1.2", format=INCH, when=f"{{gage}}<>{NA}"
    )
    members.value(
        "width",
        "Width used",
        f"IF({{whitmore_width}}={NA},{{uncut_width}},{{whitmore_width}})",
        "in",
        "The measured width, where one is given.",
        format=INCH,
    )
    across = f"ABS(COS(RADIANS({{angle}}-N({{cut.angle[{SPLICE_NUMBER}]}}))))<=COS(RADIANS({SPLICED}))"
    waived = f'AND({{is_mbe}},{{whitmore_at_splice}}="{NO}",{{cut.used[{SPLICE_NUMBER}]}})'
    members.flag("has_whitmore", "The Whitmore section is rated", f"OR(NOT({waived}),{across})", when="{used}")
    members.value(
        "net_width",
        "Net width",
        "GUSSET_NETLENGTH({width},{whitmore_holes},{net_hole})",
        "in",
        format=INCH,
        when="{in_tension}",
    )
    unbraced = "IF({averages_lengths},GUSSET_MEANLENGTH({l1},{l2},{l3}),{l_mid})"
    members.value(
        "unbraced",
        "Unbraced length",
        unbraced,
        "in",
        "FHWA: mean of L1 to L3. MBE and VDOT: Lmid.",
        format=INCH,
        when="{in_compression}",
    )
    members.flag(
        "has_partial", "Partial shear is checked", f"AND({{is_mbe}},{{partial_length}}<>{NA})", when="{in_compression}"
    )

    members.heading("Block shear")
    for n in BLOCKS:
        members.flag(
            f"has_block_{n}", f"Block {n} is checked", f"{{block_{n}_shear_length}}<>{NA}", when="{in_tension}"
        )
        for plane in ("shear", "tension"):
            net = f"GUSSET_NETLENGTH({{block_{n}_{plane}_length}},{{block_{n}_{plane}_holes}},{{net_hole}})"
            members.value(
                f"block_{n}_{plane}_net",
                f"Block {n}: net length in {plane}",
                net,
                "in",
                format=INCH,
                when=f"{{has_block_{n}}}",
            )

    sections = sheet.grid(SECTION, "Shear sections", when="{cut.used[#]}")
    sections.value("net_hole", "Hole, for net area", "GUSSET_HOLE({diameter},{net_allowance})", "in", format="0.0000")
    sections.value(
        "net_length", "Net length", "GUSSET_NETLENGTH({net_line_length},{holes},{net_hole})", "in", format=INCH
    )
    sections.flag("is_block", "It is a block", f"{{tension_length}}<>{NA}", when=sections.when)
    for plane, length, holes in (("shear", "length", "holes"), ("tension", "tension_length", "tension_holes")):
        net = f"GUSSET_NETLENGTH({{{length}}},{{{holes}}},{{net_hole}})"
        sections.value(f"{plane}_net", f"Block: net length in {plane}", net, "in", format=INCH, when="{is_block}")

    sheet.heading("Free edge (advice only)")
    sheet.when = f"{{free_edge}}<>{NA}"
    for ply in (PLATE_A, PLATE_B):
        sheet.value(
            f"{ply.key}_edge_ratio",
            f"{ply.title}: length over thickness",
            f"GUSSET_EDGERATIO({{free_edge}},{{{ply.key}_thickness}})",
            format="0.0",
        )
        sheet.value(
            f"{ply.key}_edge_limit",
            f"{ply.title}: advised limit",
            f"GUSSET_EDGELIMIT({{method}},{{{ply.key}_fy}},{{modulus}})",
            note=clause("edge_limit"),
            format="0.0",
        )


def plate_sheets(book: Book) -> None:
    _ply(book.sheet("Plate", "limit states of Plate A", WIDE), PLATE_A)
    sheet = book.sheet("Other plates", "limit states of Plate B and the added layers", WIDE)
    sheet.heading("Plates in use")
    for layer in LAYERS:
        sheet.flag(f"{layer.key}_used", f"{layer.title} is in use", _typed(layer, "side", "extent"))
    any_layer = ",".join(f"{{{layer.key}_used}}" for layer in LAYERS)
    sheet.flag(
        "plate_b_used",
        "Plate B is worked out",
        f"OR({_typed(PLATE_B)},AND({{plate_count}}>1,OR({any_layer})))",
        note="With nothing typed for it, it has no section loss, so Plate A governs.",
    )
    on_b = ",".join(f'{{{layer.key}_side}}="{PLATE_B.title}"' for layer in LAYERS)
    book.require(f"OR({{plate_count}}>1,NOT(OR({{plate_b_used}},{on_b})))", "A joint with one plate has no Plate B")
    steels = ",".join(f"{{{ply.key}_fu}}>={{{ply.key}_fy}}" for ply in (PLATE_A, PLATE_B, *LAYERS))
    book.require(f"AND({steels})", "No plate's tensile strength, Fu, may be below its yield strength, Fy")
    for ply in (PLATE_B, *LAYERS):
        _ply(sheet, ply)


def _typed(ply: Ply, *more: str) -> str:
    """Whether anything is typed for a ply."""
    blank = ",".join(f"{{{ply.key}_{key}@blank}}" for key in ("thickness", "fy", "fu", *more))
    left = ",".join(
        f"{{{records.key}.{ply.key}_{way}_{planes[0].key}:{ply.key}_{way}_{planes[-1].key}}}"
        for way in ("left", "loss")[: 1 if ply.is_layer else 2]
        for records, planes in ((MEMBER, MEMBER_PLANES), (SECTION, SECTION_PLANES))
    )
    return f"OR(NOT(AND({blank})),COUNT({left})>0)"


class _PlyRows:
    """Adds one ply's rows to a grid. Each limit state applies where the ply has a thickness on its planes."""

    def __init__(self, grid: Grid, ply: Ply) -> None:
        self.grid, self.ply = grid, ply

    def thickness(self, plane: PlaneField, needed: str) -> str:
        key = self.ply.key
        left, full = f"{{{key}_left_{plane.key}}}", f"{{{key}_thickness}}"
        sound = f'IF({{{key}_extent}}="{WHOLE_PLATE}",{full},{NA})' if self.ply.is_layer else full
        formula = f"IF({left}={NA},{sound},GUSSET_REMAINING({full},{left}))"
        if not self.ply.is_layer:
            loss = f"{{{key}_loss_{plane.key}}}"
            formula = f"IF({loss}={NA},{formula},GUSSET_AFTERLOSS({full},{loss}))"
        when = needed if self.ply is PLATE_A else f"AND({{{key}_used}},{needed})"
        self.grid.value(
            f"{key}_t_{plane.key}",
            f"Thickness: {plane.label[0].lower()}{plane.label[1:]}".replace("whitmore", "Whitmore"),
            formula,
            "in",
            format=INCH,
            when=when,
        )
        return f"{{{key}_t_{plane.key}}}"

    def area(self, key: str, label: str, t: str, length: str, *when: str) -> str:
        self.grid.value(
            f"{self.ply.key}_{key}",
            label,
            f"GUSSET_AREA({t},{length})",
            "in2",
            when=_all(f"{t}<>{NA}", *when),
            diagnosed=False,
        )
        return f"{{{self.ply.key}_{key}}}"

    def limit(self, key: str, label: str, call: str, equation: str, reads: list[str], *when: str) -> None:
        condition = _all(*(f"{cell}<>{NA}" for cell in reads), *when)
        self.grid.value(
            f"{self.ply.key}_{key}", label, call, "kip", clause(equation), format=KIP, when=condition, strong=True
        )

    def block(self, key: str, label: str, calls: Calls, t_v: str, t_t: str, lengths: list[str], *when: str) -> None:
        parts = (
            ("avg", "Gross area in shear, Avg", t_v),
            ("avn", "Net area in shear, Avn", t_v),
            ("atg", "Gross area in tension, Atg", t_t),
            ("atn", "Net area in tension, Atn", t_t),
        )
        areas = [
            self.area(f"{key}_{part}", words, t, length, *when)
            for (part, words, t), length in zip(parts, lengths, strict=True)
        ]
        call = f"{calls.block_shear(areas)}*{calls.block_loss(areas, t_v, t_t)}"
        self.limit(key, label, call, "block_shear", [t_v, t_t], *when)


def _all(*conditions: str) -> str:
    return conditions[0] if len(conditions) == 1 else f"AND({','.join(conditions)})"


def _ply(sheet: Sheet, ply: Ply) -> None:
    calls, rows = Calls(ply), _PlyRows(sheet.grid(MEMBER, f"{ply.title}: bearing"), ply)
    t = rows.thickness(_PLANES["bearing"], "{used}")
    rows.limit("bearing", "Bearing, one interior fastener", calls.bearing(t, "{clear_spacing}"), "bearing", [t])
    rows.limit(
        "end_bearing", "Bearing, one end fastener", calls.bearing(t, "{clear_end}"), "bearing", [t], "{in_tension}"
    )

    rows.grid.heading(f"{ply.title}: Whitmore section")
    t = rows.thickness(_PLANES["whitmore"], "{used}")
    gross = rows.area("ag", "Gross area, Ag", t, "{width}", "{in_tension}")
    net = rows.area("an", "Net area, An", t, "{net_width}", "{in_tension}")
    rows.limit("yield", "Whitmore yield", calls.yielding(gross, net), "yielding", [net], "{has_whitmore}")
    rows.limit(
        "fracture",
        "Whitmore fracture",
        calls.fracture(gross, net),
        "fracture",
        [net],
        "{has_whitmore},NOT({is_load_factor})",
    )
    rows.limit("buckling", "Buckling", calls.buckling(t), "buckling", [t], "{in_compression}", "{has_whitmore}")
    t = rows.thickness(_PLANES["partial"], "{has_partial}")
    gross = rows.area("partial_ag", "Area of the partial shear plane", t, "{partial_length}")
    rows.limit("partial", "Partial shear", calls.shear_yield(gross), "partial_shear", [gross])

    for n in BLOCKS:
        rows.grid.heading(f"{ply.title}: block {n}")
        t_v, t_t = (
            rows.thickness(_PLANES[f"block_{n}_{plane}"], f"{{has_block_{n}}}") for plane in ("shear", "tension")
        )
        rows.block(f"block_{n}", f"Block shear, block {n}", calls, t_v, t_t, block_lengths(n))

    rows = _PlyRows(sheet.grid(SECTION, f"{ply.title}: shear sections"), ply)
    t_g, t_n = (rows.thickness(_PLANES[key], "{cut.used[#]}") for key in ("gross", "net"))
    gross = rows.area("ag", "Gross area, Ag", t_g, "{length}", "NOT({is_block})")
    rows.limit("shear_yield", "Shear yield", calls.shear_yield(gross), "shear_yield", [gross])
    net = rows.area("an", "Net area, An", t_n, "{net_length}", "NOT({is_block})")
    rows.limit("shear_fracture", "Shear fracture", calls.shear_fracture(net), "shear_fracture", [net])
    rows.block("block", "Block shear", calls, t_g, t_n, SHARED_BLOCK_LENGTHS, "{is_block}")
