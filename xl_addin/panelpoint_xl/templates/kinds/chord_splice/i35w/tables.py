"""Tables 1 to 5 of the report, recomputed."""

from panelpoint.splice import i35w
from panelpoint_xl.templates.kinds.chord_splice.i35w.nodes import FINAL, PAIRS, PRELIMINARY, Design
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Table

_PLATES = [
    (name, pair)
    for name, node in i35w.FINAL.items()
    for pair in PAIRS
    if getattr(node, pair.key) or getattr(i35w.PRELIMINARY.get(name), pair.key, None)
]
THICKNESS = Records("table_3", len(_PLATES), ids=[f"{name.lower()}_{pair.key}" for name, pair in _PLATES])


def tables_sheet(book: Book) -> None:
    sheet = book.sheet("Tables", "the NTSB's tables, recomputed", (11, *[11.5] * 8))
    preliminary = _results(sheet, PRELIMINARY, "Table 1. Preliminary design")
    book.prints(_results(sheet, FINAL, "Table 2. Final design"))
    book.prints(preliminary)
    _thicknesses(sheet)
    _sums(sheet)
    _shears(sheet)


def _results(sheet: Sheet, design: Design, heading: str) -> Table:
    table = sheet.table(design.records, heading)
    table.constant("node", f"{design.title} node", list(design.nodes), format="text")
    for key, label, unit, format in (
        ("force", "Splice force", "kip", "0"),
        ("ntsb_stress", "At the NTSB fiber", "ksi", "0.0"),
        ("stress", "Governing stress", "ksi", "0.0"),
        ("stress_exact", "Exact stress", "ksi", "0.0"),
        ("fiber", "Governing fiber", "", "General"),
        ("allowable", "Allowable stress", "ksi", "General"),
    ):
        table.value(f"listed_{key}", label, f"{{{key}}}", unit, format=format, named=False)
    table.value("listed_ratio", "Demand to capacity", "{ratio}", format="0.000", strong=True, high=1, named=False)
    published = [i35w.PUBLISHED_RATIOS[design.records.key][name] for name in design.nodes]
    table.constant("published", "As published", published, format="0.00")
    return table


def _thicknesses(sheet: Sheet) -> None:
    table = sheet.table(
        THICKNESS,
        "Table 3. Plate thicknesses against the change in allowable stress",
        intro="The target is the preliminary allowable stress over the final. The report prints 1.35 for L5 and 1.67 "
        "for U8, whose allowable stresses did not change.",
    )
    table.constant("node", "Node", [name for name, _ in _PLATES], format="text")
    table.constant("plate", "Plates", [pair.title for _, pair in _PLATES], format="text", span=2)
    for design in (PRELIMINARY, FINAL):
        cells = [design.of(f"{pair.key}_thickness", name) if name in design.nodes else NA for name, pair in _PLATES]
        table.value(design.records.key, design.title, cells, "in", format="0.000", named=False)
    both = f"AND({{preliminary}}<>{NA},{{final}}<>{NA})"
    table.value("ratio", "Thickness ratio", "SPLICE_THICKNESSRATIO({final},{preliminary})", when=both)

    def target(name: str) -> str:
        known = name in PRELIMINARY.nodes
        earlier = PRELIMINARY.of("allowable", name) if known else f"{{preliminary_{name.lower()}_allowable}}"
        return f"SPLICE_TARGETRATIO({earlier},{FINAL.of('allowable', name)})"

    first = {name: n for n, (name, pair) in enumerate(_PLATES, 1) if pair is PAIRS[0]}
    targets = [target(name) if pair is PAIRS[0] else f"{{table_3.target[{first[name]}]}}" for name, pair in _PLATES]
    table.value("target", "Target ratio", targets)


def _force_table(sheet: Sheet, number: int, heading: str, columns: dict[str, str], intro: str) -> Table:
    table = sheet.table(FINAL.records, f"Table {number}. {heading}", intro=intro)
    table.constant(f"node_{number}", "Node", list(FINAL.nodes), format="text")
    for key, label in columns.items():
        table.value(f"table_{number}_{key}", label, f"{{{key}}}", "kip", format="0", named=False)
    return table


def _sums(sheet: Sheet) -> None:
    columns = {"summed": "From the member sums", "force": "From the opposite member"}
    intro = "The last two columns are not in the report: they are the demand-to-capacity ratios under each force."
    table = _force_table(sheet, 4, "Splice force found in two ways, final design", columns, intro)
    table.value("force_ratio", "Ratio of the forces", "SPLICE_FORCERATIO({summed},{force})", strong=True)
    for key, label in (("sum_ratio", "Under the member sums"), ("ratio", "Under the opposite member")):
        table.value(f"table_4_{key}", label, f"{{{key}}}", format="0.000", high=1, named=False)


def _shears(sheet: Sheet) -> None:
    columns = {"web_shear": "Shear from diagonals", "chord_shear": "Shear from chords", "force": "Splice force"}
    intro = "The gussets alone carry this shear, and the splice check takes no account of it."
    table = _force_table(sheet, 5, "Shear against splice force, final design", columns, intro)
    for key, label in (("web", "Diagonal shear over force"), ("chord", "Chord shear over force")):
        table.value(f"{key}_shear_ratio", label, f"SPLICE_FORCERATIO({{{key}_shear}},{{force}})", strong=True, high=1)
    table.flag("flagged", "Shear exceeds force", "MAX({web_shear_ratio},{chord_shear_ratio})>1")
