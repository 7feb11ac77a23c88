"""The gussets in shear, by the resistances of a gusset rating."""

from collections.abc import Callable

from panelpoint.gusset import quantities as g
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.splice import quantities as q
from panelpoint.splice.section import PlateKind
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.templates.kinds.chord_splice.common import provided
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.readers.chord_splice import FACTORS

_CHECKED = "{shear_checked}"
_REQUIRED = ("shear_length", "shear_holes")


def _by_method(value: Callable[[Method], float | str]) -> str:
    """A formula for something that follows the method."""
    formula = NA
    for name, method in reversed(METHODS.items()):
        own = value(method)
        formula = f'IF({{shear_method}}="{name}",{text_literal(own) if isinstance(own, str) else repr(own)},{formula})'
    return formula


def _default(equation: str, symbol: str) -> str:
    return _by_method(lambda method: getattr(method, equation).defaults[symbol])


def _clause(equation: str) -> str:
    return f'=IFERROR({_by_method(lambda method: getattr(method, equation).clause)},"")'


def inputs(sheet: Sheet) -> None:
    sheet.heading("Gussets in shear")
    sheet.when = _CHECKED
    sheet.input(
        "shear_length",
        "Length of the shear section",
        g.Width,
        note="Edge to edge of a gusset, along the chord's inner edge. With this and the holes blank, shear is not "
        "checked.",
    )
    sheet.input("shear_holes", "Holes along it", g.Holes, note="In one gusset, on the chord's innermost rivet line.")
    sheet.choice("shear_method", "Resistance by", tuple(METHODS), note="As in the gusset rating workbooks.")
    sheet.input("gusset_fy", "Yield strength, Fy", g.YieldStrength)
    sheet.input("gusset_fu", "Tensile strength, Fu", g.TensileStrength)
    sheet.input("live_share", "Share of the shear that is live load", q.LiveShare, note="With impact. 1 is safe.")
    sheet.book.require(f"IF({_CHECKED},{{gusset_fu}}>={{gusset_fy}},TRUE)", "Fu must not be below Fy")

    sheet.heading("Factors for shear", Sheet.DEFAULTS)
    defaults = {key: _default(*factor) for key, factor in FACTORS.items()}
    defaults |= {"gamma_live": _by_method(lambda m: m.inventory_factor), "phi_condition": _default("capacity", "phi_c")}
    for key, label, quantity, note in (
        ("gamma_dead", "Dead load factor", g.LoadFactor, "That of DC."),
        ("gamma_live", "Live load factor", g.LoadFactor, "Inventory level."),
        ("omega", "Ω, reduction in shear yield", g.Reduction, ""),
        ("phi_shear_yield", "φ, shear yield", g.ResistanceFactor, ""),
        ("phi_shear_fracture", "φ, shear fracture", g.ResistanceFactor, ""),
        ("phi_condition", "φc, condition factor", g.ConditionFactor, "Good condition."),
        ("phi_system", "φs, system factor", g.SystemFactor, ""),
    ):
        sheet.input(key, label, quantity, default=defaults[key], note=note)
    sheet.when = ""


def shear_sheet(book: Book) -> None:
    sheet = book.sheet("Shear", "gussets in shear")
    sheet.heading("Demand")
    sheet.flag(
        "shear_checked", "A shear section is given", f"NOT(AND({','.join(f'{{{k}@blank}}' for k in _REQUIRED)}))"
    )
    known, reason = "COUNT({case.shear})>0", '"A shear section needs a shear: give the member forces, or type it"'
    shear = provided(f"OR({known},NOT({_CHECKED}))", reason, f"IF({known},MAX({{case.shear}}),{NA})")
    sheet.value("shear", "Design shear, V", shear, "kip", "The largest of the cases.", format="0")
    sheet.when = _CHECKED
    factored = "SPLICE_FACTORED({shear},{live_share},{gamma_dead},{gamma_live})"
    sheet.value("factored_shear", "Factored shear, Vu", factored, "kip", format="0", strong=True)

    sheet.heading("Section")
    gussets = f'1*({{plate.kind}}="{PlateKind.GUSSET}")'
    thickness = f"SUMPRODUCT({gussets},{{plate.count}},{{plate.thickness}})"
    thickness = provided(f"{thickness}>0", '"A shear section needs a plate of the kind Gusset"', thickness)
    note = "Splice plates are not counted."
    sheet.value("gusset_thickness", "Thickness of all the gussets", thickness, "in", note, format="0.000")
    sheet.value("shear_gross_area", "Gross area, Ag", "GUSSET_AREA({gusset_thickness},{shear_length})", "in2")
    sheet.value("shear_net_length", "Net length", "GUSSET_NETLENGTH({shear_length},{shear_holes},{hole})", "in")
    sheet.value("shear_net_area", "Net area, An", "GUSSET_AREA({gusset_thickness},{shear_net_length})", "in2")

    sheet.heading("Resistance")
    for key, label, formula in (
        ("shear_yield", "Shear yield", "GUSSET_SHEARYIELD({shear_method},{gusset_fy},{shear_gross_area},{omega},"),
        ("shear_fracture", "Shear fracture", "GUSSET_SHEARFRACTURE({shear_method},{gusset_fu},{shear_net_area},"),
    ):
        sheet.value(key, label, f"{formula}{{phi_{key}}})", "kip", _clause(key), format="0", strong=True)
    reduces = _by_method(lambda method: int(method.dead_to_live is not None))
    reduction = f"IF({reduces},GUSSET_DEADTOLIVE(1-{{live_share}},{{live_share}}),1)"
    sheet.value("r_dl", "Dead-to-live reduction", reduction, note="MBE only.", format="0.000")
    capacity = "GUSSET_CAPACITY({shear_method},MIN({shear_yield},{shear_fracture}),{phi_condition},{phi_system},{r_dl})"
    sheet.value("shear_capacity", "Capacity", capacity, "kip", _clause("capacity"), format="0", strong=True)
    ratio = "SPLICE_SHEARRATIO({factored_shear},{shear_capacity})"
    sheet.value("shear_dcr", "Demand-to-capacity ratio", ratio, format="0.000", strong=True, high=1)
