"""Slip of slip-critical bolts, which the MBE rates at operating level only."""

from panelpoint.gusset import quantities as q
from panelpoint.gusset import slip
from panelpoint_xl.templates.kit import NA, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.readers.gusset_names import NO, YES


def slip_inputs(sheet: Sheet) -> None:
    sheet.heading("Slip (MBE; slip-critical bolts only)", Sheet.DEFAULTS)
    sheet.choice("slip_critical", "The bolts are slip-critical", (YES, NO), default=f'"{NO}"', note="No if blank.")
    sheet.book.require("OR(NOT({slips}),AND({is_mbe},{is_bolt}))", "Slip is rated only for bolts, and only by the MBE")
    slip_values(sheet, "as listed on the Tables sheet")


def slip_values(sheet: Sheet, listed: str = "as the specification lists it") -> None:
    for key, label, quantity, field, note in (
        (
            "slip_surface",
            "Ks, surface condition",
            q.SlipCoefficient,
            "K_s",
            "Class A or C 0.33 (or 0.30); Class B 0.50.",
        ),
        ("slip_hole", "Kh, hole size", q.Reduction, "K_h", "Oversize 0.85; long slots 0.70 across, 0.60 along."),
        ("gamma_slip", "Live load factor, design vehicle", q.LoadFactor, "design_factor", "At operating level."),
        ("gamma_slip_other", "Live load factor, other vehicles", q.LoadFactor, "other_factor", ""),
    ):
        sheet.input(key, label, quantity, default=repr(getattr(slip.Slip, field)), note=note)
    note = f"If blank, {listed} for each diameter."
    sheet.input("bolt_tension", "Pt, least bolt tension", q.BoltTension, default=NA, note=note)


def tension_table(sheet: Sheet) -> None:
    table = sheet.table(Records("pretension", len(slip.DIAMETERS), named_cells=False), "Least bolt tension, Pt")
    table.constant("diameter", "Diameter", slip.DIAMETERS, "in", span=2)
    for name, tensions in slip.LEAST_TENSION.items():
        table.constant(name.split()[0].lower(), name, tensions, "kip")
    sheet.flag("slips", "Slip is rated", f'{{slip_critical}}="{YES}"')


def slip_resistance(members: Grid) -> None:
    first, last = (name.split()[0].lower() for name in slip.LEAST_TENSION)
    kind = "+".join(f'{n}*({{fastener_type}}="{name}")' for n, name in enumerate(slip.LEAST_TENSION, 1))
    listed = f"INDEX({{pretension.{first}:{last}}},MATCH({{diameter}},{{pretension.diameter}},0),{kind})"
    tension = f'IF({{bolt_tension}}={NA},IFERROR({listed},""),{{bolt_tension}})'
    when = "AND({used},{slips})"
    members.value("pretension", "Least bolt tension, Pt", tension, "kip", format="0", when=when)
    call = "GUSSET_SLIP({pretension},{effective},{planes},{slip_surface},{slip_hole})"
    members.value(
        "slip", "Slip of the group", call, "kip", slip.resistance.clause, format="#,##0.0", when=when, strong=True
    )
