"""The Factors sheet, where each code factor can be overridden, and the Tables that hold the defaults."""

from typing import NamedTuple

from panelpoint.gusset import demand, fasteners, geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.fasteners import BoltShear, takes_phi_F
from panelpoint.gusset.materials import FASTENER_TYPES, STEELS
from panelpoint.gusset.methods import METHODS, lfr, lrfr, mbe
from panelpoint.provision import Provision
from panelpoint.vehicles import EMERGENCY_FACTOR, VEHICLES, Category
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.templates.kinds.gusset import slip
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.model import YES_OR_NO
from panelpoint_xl.templates.readers.gusset_names import NO, OTHER_LEGAL, PERMIT, YES

CODE = Records("code", list(METHODS))


class Factor(NamedTuple):
    """A factor that differs between methods: the default of one argument of one of their equations."""

    key: str
    label: str
    equation: str
    symbol: str = "phi"

    def of(self, method: str) -> float | str:
        provision: Provision[...] | None = getattr(METHODS[method], self.equation)
        return provision.defaults[self.symbol] if provision else NOT_APPLICABLE

    @property
    def quantity(self) -> object:
        provision: Provision[...] = getattr(lrfr.METHOD, self.equation)
        return provision.quantities[self.symbol]


RESISTANCE_FACTORS = (
    Factor("phi_bearing", "φ, bearing", "bearing"),
    Factor("phi_yield", "φ, Whitmore yield", "yielding"),
    Factor("phi_fracture", "φ, Whitmore fracture", "fracture"),
    Factor("phi_block_shear", "φ, block shear", "block_shear"),
    Factor("phi_buckling", "φ, buckling", "buckling"),
    Factor("phi_shear_yield", "φ, shear yield", "shear_yield"),
    Factor("phi_shear_fracture", "φ, shear fracture", "shear_fracture"),
    Factor("omega", "Ω, reduction in shear yield", "shear_yield", "Omega"),
    Factor("phi_system", "φs, system factor", "capacity", "phi_s"),
)
DEAD_FACTORS = (
    Factor("gamma_dc", "Dead load, DC", "factored_dead", "gamma_DC"),
    Factor("gamma_dw", "Wearing surface, DW", "factored_dead", "gamma_DW"),
    Factor("gamma_dc_min", "DC where it relieves", "factored_dead", "gamma_DC_min"),
    Factor("gamma_dw_min", "DW where it relieves", "factored_dead", "gamma_DW_min"),
)
BUCKLING_K = Factor("k", "K, effective length factor", "buckling", "K")
_NOTES = {
    "omega": "FHWA: 1.00 only where the plates are shown to be stiff enough. VDOT: 1 / 1.35, on Fy / √3.",
    "phi_system": "In LFR and VDOT, the 10% reduction for a non-redundant truss.",
    "gamma_dc_min": "In LFR and VDOT, 1.0 is a judgment.",
}


def of_method(key: str) -> str:
    return f"INDEX({{code.{key}}},{{method_number}})"


def factors_sheet(book: Book) -> None:
    sheet = book.sheet("Factors", "code factors")
    sheet.paragraph(
        "Each default follows the method. Type a value only to override it, and clear it if you change the "
        "method. Confirm the defaults against your own edition of the specification."
    )
    sheet.heading("Load factors", Sheet.DEFAULTS)
    _overridable(sheet, DEAD_FACTORS)
    for level in ("inventory", "operating"):
        sheet.input(f"gamma_{level}", f"Live load, {level}", q.LoadFactor, default=of_method(level))

    sheet.heading("Resistance factors", Sheet.DEFAULTS)
    _overridable(sheet, RESISTANCE_FACTORS)
    conditions = ",".join(
        f'IF({{condition}}="{name}",{of_method(name.lower())},0)' for name in lrfr.METHOD.condition_factors
    )
    sheet.input("phi_condition", "φc, condition factor", q.ConditionFactor, default=f"SUM({conditions})")
    _fixed(
        sheet,
        "beta",
        "β, effective area",
        lfr.effective_yield,
        "beta",
        "LFR and VDOT. Not used with Grade 100 steel, or holes over 1¼ in.",
    )
    _fixed(sheet, "shear_lag", "U, shear lag", lrfr.net_fracture, "U")

    sheet.heading("Buckling", Sheet.DEFAULTS)
    shapes = ", ".join(f"({case}) {k:g}" for case, k in geometry.DESIGN_K.items())
    sheet.choice(
        "buckled_shape",
        "Buckled shape, FHWA Table 2",
        tuple(geometry.DESIGN_K),
        default=NA,
        note=f"Optional: {shapes}. In (d) to (f) the plate can sway.",
    )
    by_shape = "INDEX({shape.k},MATCH({buckled_shape},{shape.name},0))"
    sheet.input(
        "k_factor", BUCKLING_K.label, q.LengthFactor, default=f"IF({{buckled_shape}}={NA},{of_method('k')},{by_shape})"
    )
    _fixed(sheet, "modulus", "E, modulus of elasticity", lrfr.buckling, "E")

    sheet.heading("Holes and fasteners", Sheet.DEFAULTS)
    sheet.input(
        "bearing_allowance",
        "Hole less diameter, for bearing",
        q.HoleAllowance,
        default=repr(geometry.BEARING_HOLE_ALLOWANCE),
    )
    sheet.input(
        "net_allowance", "Hole less diameter, for net area", q.HoleAllowance, default=repr(geometry.NET_HOLE_ALLOWANCE)
    )
    _fixed(
        sheet,
        "phi_fastener",
        "φ, fastener shear",
        fasteners.bolt_shear,
        "phi",
        "Rivets in MBE, and bolts in LRFR and MBE.",
    )
    for key, label, symbol in (
        ("coefficient", "Bolt shear over tensile strength", "C"),
        ("long_length", "A bolted joint is long past", "L_long"),
        ("long_factor", "Reduction for a long bolted joint", "R_long"),
    ):
        listed = f"IF({{bolt_threads}}={NA},{NA},INDEX({{bolt.{key}}},MATCH({{bolt_threads}},{{bolt.name}},0)))"
        sheet.input(f"bolt_{key}", label, fasteners.bolt_shear.quantities[symbol], default=listed)

    sheet.heading("MBE only", Sheet.DEFAULTS)
    sheet.input("r_p", "Rp, punched holes", q.Reduction, default=f'IF({{punched_holes}}="{YES}",{mbe.PUNCHED_HOLES},1)')
    _fixed(sheet, "phi_floor", "Least φc φs", mbe.capacity, "phi_min")
    _fixed(sheet, "least_r_dl", "Least dead-to-live reduction", mbe.dead_to_live, "R_min")
    _fixed(sheet, "phi_splice_tension", "φ, chord splice in tension", mbe.splice_tension, "phi")
    _fixed(sheet, "phi_splice_compression", "φ, chord splice in compression", mbe.splice_compression, "phi")
    _fixed(sheet, "k_splice", "K, chord splice", mbe.splice_compression, "K")
    _fixed(
        sheet, "net_limit", "Greatest net area over gross, in tension", mbe.whitmore_fracture, "k_n", "1 for no limit."
    )
    mbe_switches(sheet)
    slip.slip_inputs(sheet)

    sheet.heading("Test of the dead loads", Sheet.DEFAULTS)
    sheet.input(
        "balance_tolerance",
        "Imbalance that is doubted",
        q.Share,
        default=repr(demand.BALANCE_TOLERANCE),
        note="Of the largest member's dead load. Not a code value.",
    )


def _overridable(sheet: Sheet, factors: tuple[Factor, ...]) -> None:
    for factor in factors:
        sheet.input(
            factor.key, factor.label, factor.quantity, default=of_method(factor.key), note=_NOTES.get(factor.key, "")
        )


def _fixed(sheet: Sheet, key: str, label: str, provision: Provision[...], symbol: str, note: str = "") -> None:
    sheet.input(key, label, provision.quantities[symbol], default=repr(provision.defaults[symbol]), note=note)


def mbe_switches(sheet: Sheet) -> None:
    for key, label, note in (
        ("fasteners_at_inventory", "Rate fasteners at inventory level", "No rates them at operating level only."),
        ("whitmore_at_splice", "Rate a spliced chord's Whitmore section", "No leaves it to the chord splice."),
    ):
        sheet.choice(key, label, (YES, NO), default=f'"{YES}"', note=f"Yes if blank, which is the safe side. {note}")


def tables_sheet(book: Book) -> None:
    sheet = book.sheet("Tables", "defaults", (40, 9, 19, 19, 19, 19))
    _methods(sheet)
    _materials(sheet)
    slip.tension_table(sheet)
    trucks = sheet.table(Records("truck", len(VEHICLES) + 2), "Vehicles")
    trucks.constant("name", "Type", [*VEHICLES, PERMIT, OTHER_LEGAL], format="text")
    trucks.constant(
        "tons", "Weight", [*(vehicle.tons for vehicle in VEHICLES.values()), NOT_APPLICABLE, NOT_APPLICABLE], "ton"
    )
    trucks.constant(
        "category",
        "Category",
        [*(v.category.value for v in VEHICLES.values()), Category.PERMIT.value, Category.LEGAL.value],
        format="text",
    )
    sheet.constant("emergency_factor", "LRFR live load factor, EV2 and EV3", EMERGENCY_FACTOR)

    sheet.heading("As chosen on the Inputs sheet")
    sheet.value("method_number", "Method's column", "MATCH({method},{code.name},0)", format="0")
    sheet.value("fastener_number", "Fastener's row", "MATCH({fastener_type},{fastener.name},0)", format="0")
    sheet.flag("is_mbe", "The method is MBE", f'{{method}}="{mbe.METHOD.name}"')
    spared = f'AND({{is_mbe}},{{fasteners_at_inventory}}="{NO}")'
    sheet.flag("fasteners_operating_only", "Fasteners are rated at operating level only", spared)
    sheet.flag("is_load_factor", "It is a load factor method", f"{of_method('load_factor')}>0")
    sheet.flag("averages_lengths", "Buckling takes the mean of L1 to L3", f"{of_method('averages')}>0")
    sheet.flag("is_bolt", "The fasteners are bolts", "INDEX({fastener.bolt},{fastener_number})>0")
    sheet.flag(
        "by_fu", "Their shear comes from Fu", f"IF({{is_bolt}},{of_method('bolt_by_fu')},{of_method('rivet_by_fu')})>0"
    )
    first, last = (name.lower() for name in (CODE.labels[0], CODE.labels[-1]))
    sheet.value(
        "listed_strength",
        "Their listed strength",
        f"INDEX({{fastener.{first}:{last}}},{{fastener_number}},{{method_number}})",
        "ksi",
        format="0",
    )


def _methods(sheet: Sheet) -> None:
    codes, methods = sheet.grid(CODE, "Methods"), list(METHODS.values())
    codes.constant("name", "Name", list(METHODS), format="text")
    codes.constant("title", "In full", [method.title for method in methods], format="text")
    codes.constant("vehicle", "Design vehicle", [method.design_vehicle for method in methods], format="text")
    codes.constant(
        "inventory", "Live load factor, inventory", [method.inventory_factor for method in methods], format="0.00"
    )
    codes.constant(
        "operating", "Live load factor, operating", [method.operating_factor for method in methods], format="0.00"
    )
    for factor in (*DEAD_FACTORS, *RESISTANCE_FACTORS, BUCKLING_K):
        codes.constant(factor.key, factor.label, [factor.of(name) for name in METHODS], format="0.00#")
    for name in lrfr.METHOD.condition_factors:
        codes.constant(
            name.lower(), f"φc, {name.lower()} condition", [m.condition_factors[name] for m in methods], format="0.00"
        )
    for key, label, flags in (
        ("load_factor", "Load factor method", [m.load_factor_design for m in methods]),
        ("averages", "Buckling takes the mean length", [m.averages_lengths for m in methods]),
        ("rivet_by_fu", "Rivet shear comes from Fu", [not takes_phi_F(m.rivet_shear) for m in methods]),
        ("bolt_by_fu", "Bolt shear comes from Fu", [not takes_phi_F(m.bolt_shear) for m in methods]),
    ):
        codes.constant(key, label, [*map(int, flags)], format=YES_OR_NO)
    for key, label in CLAUSES.items():
        cited = [
            getattr(method, key).clause if getattr(method, key) else "Not part of this method" for method in methods
        ]
        codes.constant(f"clause_{key}", f"Clause: {label}", cited, format="text")


CLAUSES = {
    "rivet_shear": "rivet shear",
    "bolt_shear": "bolt shear",
    "bearing": "bearing",
    "fastener_group": "fastener group",
    "yielding": "Whitmore yield",
    "fracture": "Whitmore fracture",
    "block_shear": "block shear",
    "buckling": "buckling",
    "partial_shear": "partial shear",
    "shear_yield": "shear yield",
    "shear_fracture": "shear fracture",
    "edge_limit": "free edge",
}


def clause(equation: str) -> str:
    """A note that cites the chosen method's clause."""
    return f'=IFERROR({of_method(f"clause_{equation}")},"")'


def _materials(sheet: Sheet) -> None:
    table = sheet.table(
        Records("fastener", len(FASTENER_TYPES)), "Fastener strength: φF, or Fu where the method starts from it"
    )
    table.constant("name", "Type", [kind.name for kind in FASTENER_TYPES], format="text")
    table.constant("bolt", "Bolt", [int(kind.bolt) for kind in FASTENER_TYPES], format=YES_OR_NO)
    for name in METHODS:
        table.constant(name.lower(), name, [kind.strengths.get(name, NOT_APPLICABLE) for kind in FASTENER_TYPES], "ksi")

    table = sheet.table(Records("bolt", len(BoltShear)), "Bolt shear")
    table.constant("name", "Threads", [case.label for case in BoltShear], format="text", span=2)
    table.constant("coefficient", "Shear over Fu", [case.coefficient for case in BoltShear])
    table.constant("long_length", "Long past", [case.long_length for case in BoltShear], "in")
    table.constant("long_factor", "Reduction if long", [case.long_factor for case in BoltShear])

    table = sheet.table(Records("steel", len(STEELS)), "Unknown steel")
    table.constant("name", "Year built", [steel.name for steel in STEELS], format="text", span=2)
    table.constant("fy", "Fy", [steel.F_y for steel in STEELS], "ksi")
    table.constant("fu", "Fu", [steel.F_u for steel in STEELS], "ksi")

    table = sheet.table(Records("shape", len(geometry.DESIGN_K)), "Buckled shapes, FHWA-IF-09-014 Table 2")
    table.constant("name", "Case", list(geometry.DESIGN_K), format="text", span=2)
    table.constant("k", "Design K", list(geometry.DESIGN_K.values()), format="0.00")
