"""The Thickness sheet: what a joint that rates below 1 would need.

The search is a bisection written out in cells, so that it stays live in a copy that has no add-in.
"""

from panelpoint.gusset import quantities as q
from panelpoint.gusset.joint import Sense
from panelpoint.gusset.rating import THICKEST
from panelpoint.quantity import quantity_of
from panelpoint_xl.templates.kinds.gusset.cases import case_field
from panelpoint_xl.templates.kinds.gusset.plates import INCH, KIP, SHARED_BLOCK_LENGTHS, Calls, block_lengths
from panelpoint_xl.templates.kinds.gusset.rating import capacity
from panelpoint_xl.templates.kinds.gusset.resistance import fastener_group
from panelpoint_xl.templates.kit import Book, Records
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_names import BLOCKS, CUT, MEMBER, PLATE_A, SECTION, SPLICE_NUMBER

HALVINGS = 12  # to 1/1024 in
_CALLS = Calls(PLATE_A)


def _needed(records: Records, number: int, sense: Sense, of_live: str = "") -> str:
    dead, live, r_dl, checked = (case_field(key, records, number, sense) for key in ("dead", "live", "r_dl", "checked"))
    return f"IF({checked},GUSSET_NEEDED({dead},{live}{of_live},{{gamma_inventory}},{capacity('1', r_dl)}),0)"


def thickness_sheet(book: Book) -> None:
    sheet = book.sheet("Thickness", "thickness for an inventory rating of 1", WIDE)
    sheet.diagnoses = False  # its calls repeat those of the Plate sheet
    sheet.paragraph(
        "The thickness of plates of Plate A's steel, with the same outline and fasteners, and with no "
        "section loss or layers. It is worked out only for a joint that rates below 1."
    )
    sheet.flag("rates_low", "The joint rates below 1", "OR(MIN({check.inventory},1)<1,MAX({check.strength_ratio})>1)")
    members = sheet.grid(MEMBER, "Resistance needed, all plates together", when="AND({rates_low},{used})")
    for sense in Sense:
        word = sense.name.lower()
        members.value(
            f"needs_{word}", f"In {word}", [_needed(MEMBER, n, sense) for n in MEMBER.numbers], "kip", format=KIP
        )
        needs = [_needed(MEMBER, n, sense, "*(1-{fasteners_operating_only})") for n in MEMBER.numbers]
        members.value(f"fasteners_need_{word}", f"In {word}, of the fasteners", needs, "kip", format=KIP, named=False)
    members.flag(
        "fasteners_short",
        "Fastener shear is too low",
        "{fastener_shear}<{on_fasteners}*MAX({fasteners_need_tension},{fasteners_need_compression})",
        when=members.when,
    )
    _proportional(members)
    _searched(members)

    sections = sheet.grid(SECTION, "Shear sections", when="AND({rates_low},{cut.used[#]})")
    needs = [
        f"MAX({_needed(CUT, n, Sense.TENSION)},IF({{is_block}},0,{_needed(CUT, n, Sense.COMPRESSION)}))"
        for n in SECTION.numbers
    ]
    shear = f"MIN({_CALLS.shear_yield('{length}')},{_CALLS.shear_fracture('{net_length}')})"
    sections.value("needs", "Resistance needed, all plates together", needs, "kip", format=KIP)
    sections.value(
        "per_inch",
        "Resistance of a 1 in plate",
        f"IF({{is_block}},{_CALLS.block_shear(SHARED_BLOCK_LENGTHS)},{shear})",
        "kip",
        format=KIP,
    )
    sections.value("thickness", "Thickness needed", "{needs}/{plate_count}/{per_inch}", "in", format=INCH, strong=True)

    sheet.heading("The joint")
    splice = ",".join(
        f"IF({{splice_in_{s.name.lower()}}},{{splice_{s.name.lower()}}}<{_needed(CUT, SPLICE_NUMBER, s)},FALSE)"
        for s in Sense
    )
    sheet.flag("splice_short", "The chord splice is too weak", f"OR({splice})", when="{rates_low}")
    sheet.value(
        "greatest_thickness",
        "Greatest thickness needed",
        "MAX({member.thickness},{section.thickness})",
        "in",
        format=INCH,
        when="{rates_low}",
        strong=True,
    )


def _proportional(members: Grid) -> None:
    members.heading("Checks in proportion to thickness")
    rows = (
        ("yield", "Whitmore yield", _CALLS.yielding("{width}", "{net_width}"), "{in_tension},{has_whitmore}"),
        (
            "fracture",
            "Whitmore fracture",
            _CALLS.fracture("{width}", "{net_width}"),
            "{in_tension},{has_whitmore},NOT({is_load_factor})",
        ),
        *((f"block_{n}", f"Block {n}", _CALLS.block_shear(block_lengths(n)), f"{{has_block_{n}}}") for n in BLOCKS),
        ("partial", "Partial shear", _CALLS.shear_yield("{partial_length}"), "{has_partial}"),
        ("bearing", "Interior bearing", _CALLS.bearing("1", "{clear_spacing}"), "{used}"),
        ("end_bearing", "End bearing", _CALLS.bearing("1", "{clear_end}"), "{in_tension}"),
    )
    for key, label, call, when in rows:
        members.value(
            f"unit_{key}",
            f"{label}, 1 in plate",
            call,
            "kip",
            format=KIP,
            when=f"AND({{rates_low}},{when})",
            named=False,
        )
    tension = f"IF({{in_tension}},{{needs_tension}}*{{on_plate}}/MIN({{unit_yield:unit_block_{BLOCKS[-1]}}}),0)"
    partial = "IF({has_partial},{needs_compression}*{on_partial}/{unit_partial},0)"
    members.value(
        "proportional",
        "Thickness for tension and partial shear",
        f"MAX({tension},{partial})",
        "in",
        format=INCH,
        named=False,
    )


def _searched(members: Grid) -> None:
    def enough(t: str) -> str:
        groups = {
            word: fastener_group(word, f"{t}*{{unit_bearing}}", f"{t}*{{unit_end_bearing}}")
            for word in ("tension", "compression")
        }
        tests = [
            f"IF(OR({{in_{word}}},{{runs_through}}),{group}>={{fasteners_need_{word}}}*{{on_fasteners}},TRUE)"
            for word, group in groups.items()
        ]
        buckling = f"{_CALLS.buckling(t)}>={{needs_compression}}*{{on_plate}}"
        return f"AND({','.join(tests)},IF(AND({{in_compression}},{{has_whitmore}}),{buckling},TRUE))"

    members.heading("Bearing and buckling, by halving")
    previous, thinnest = f"{THICKEST:g}", quantity_of(q.Thickness).low
    for halving in range(1, HALVINGS + 1):
        step = THICKEST / 2**halving
        trial = f"({previous}-{step!r})"
        kept = f"IF({trial}<{thinnest},{previous},IF({enough(trial)},{trial},{previous}))"
        members.value(
            f"halving_{halving}",
            f"Enough, to within {step:.3g} in",
            kept,
            "in",
            format=INCH,
            named=False,
        )
        previous = f"{{halving_{halving}}}"
    members.value("thickness", "Thickness needed", f"MAX({{proportional}},{previous})", "in", format=INCH, strong=True)
