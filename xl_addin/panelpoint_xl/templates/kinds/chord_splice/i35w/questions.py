"""The engine's rules, put to the cells."""

from panelpoint.splice import designs, i35w, rules
from panelpoint_xl.templates.kinds.chord_splice.i35w.nodes import DESIGNS, FINAL
from panelpoint_xl.templates.kit import Book
from panelpoint_xl.templates.readers.chord_splice_i35w import size_input


def ask_rules(book: Book) -> None:
    for design in DESIGNS:
        each, numbers = design.records, range(1, design.forces + 1)
        forces = ",".join(f"{{force_{n}}}" for n in numbers)
        for number, name in enumerate(design.nodes, 1):
            place = f"{each.key} {name}"
            for plate in i35w.PLATES:
                inputs = {"size": size_input(plate), "thickness": f"{plate}_thickness"}
                facts = {fact: f"{{{key}}}" for fact, key in inputs.items()}
                book.ask(rules.SIZE_RULES, facts, each=each, only=[number], place=f'"{place}, {plate}"', inputs=inputs)
            facts = {
                "size": "{gusset_height}",
                "greatest": f"MAX({forces})",
                "least": f"MIN({forces})",
                "summed": FINAL.of("summed", name),
                "splice": f'"{place}"',
            }
            asked = [own for own in designs.NODE_RULES if design is FINAL or own is not designs.odd_reversal]
            inputs = {"size": "gusset_height", "force": "force_1"}
            book.ask(asked, facts, each=each, only=[number], place=f'"{place}"', inputs=inputs)
    facts = {
        "nodes_flagged": "SUM({final.flagged})",
        "flagged_names": FINAL.nodes_where("flagged", ">0"),
        "nodes_over": FINAL.count_over("ratio"),
        "only_exactly_over": "SUMPRODUCT(({final.ratio}<=1)*({final.ratio_exact}>1))",
        "exact_names": FINAL.nodes_where("ratio_exact", ">1"),
        "failed_ratio": FINAL.of("ratio", designs.FAILED),
        "failed_shear": FINAL.of("web_shear_ratio", designs.FAILED),
    }
    book.ask(designs.BRIDGE_RULES, facts)
