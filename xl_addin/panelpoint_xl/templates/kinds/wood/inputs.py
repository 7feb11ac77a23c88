"""The Inputs and Factors sheets."""

from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import tpi
from panelpoint.wood.fink import PINNED, RIGID, Factors, Fink
from panelpoint.wood.lumber import HEM_FIR
from panelpoint.wood.rules import SEMI_RIGID
from panelpoint.wood.strength import CLOSE_SPACING
from panelpoint_xl.functions.catalog.wood_selection import (
    FIXITIES,
    NO,
    YES,
)
from panelpoint_xl.templates import roofs
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.roofs import TO_CONFIRM, measure_of


def inputs_sheet(book: Book, truss: Fink, size_factor: bool) -> None:
    sheet = book.sheet("Inputs", widths=(36, 7, 10, 10, 10, 46))

    def given(key: str, label: str, note: str = "", keep: bool = False) -> None:
        sheet.input(key, label, measure_of(Fink, key), getattr(truss, key), note=note, keep=keep)

    def option(key: str, label: str, note: str) -> None:
        sheet.choice(key, label, (YES, NO), YES if getattr(truss, key) else NO, keep=True, note=note)

    sheet.heading("Key")
    sheet.figure("wood", rows=19)
    sheet.heading("Truss")
    given("span", "Span", "Out to out of the bearings.")
    given("pitch", "Pitch, in 12", "Type 4 for a pitch of 4/12. The bottom chord is level.")
    given("spacing", "Spacing", "Center to center.")
    given("overhang", "Overhang", "Level, at each eave. At most a quarter of the span.")
    given("butt_cut", "Butt cut")
    given("bearing", "Bearing length")
    given("plies", "Plies", "Each ply is plated on both faces and takes an equal share.", keep=True)
    given("top_bracing", "Top chord bracing", "0 for structural sheathing; otherwise the spacing of the purlins.")
    given("bottom_bracing", "Bottom chord bracing", "0 for a rigid ceiling; otherwise the spacing of the braces.")
    sheet.choice("peak_fixity", "Peak joint", FIXITIES, FIXITIES[0], keep=True, note="The heels are always rigid.")

    sheet.heading("Dead and ceiling loads")
    given("top_dead", "Top chord dead load", "Along the slope. Dead loads include the truss's own weight.")
    given("bottom_dead", "Bottom chord dead load")
    note = "Without storage. It acts alone, with dead load."
    sheet.input("attic_live", "Attic live load", q.LiveLoad, truss.attic_live, default=NA, keep=True, note=note)
    given("bottom_live", "Bottom chord live load, L", "Storage, which acts with the other loads; 0 for none.")
    roofs.load_inputs(sheet, truss.loads)
    roofs.wind_inputs(sheet, truss.winds)

    sheet.heading("Other uniform load on the top chord")
    given(
        "top_live", "Top chord live or snow load", "On plan; 0 for none. It never acts with Lr or the snow above.", True
    )
    given("lumber_duration", "Its load duration factor, lumber", "Snow 1.15, roof live load 1.25, occupancy 1.0.", True)
    given("plate_duration", "Its load duration factor, plates", keep=True)

    sheet.heading("Lumber")
    sheet.choice("species", "Species", "{wood.name}", HEM_FIR, note="The Tables sheet must hold its plate grip.")
    sheet.choice(
        "repetitive",
        "Repetitive member increase",
        (YES, NO),
        YES,
        note=f"For three or more trusses that share load, at most {CLOSE_SPACING:g} in apart.",
    )
    sheet.choice(
        "size_factor",
        "Size factor",
        (YES, NO),
        YES if size_factor else NO,
        keep=True,
        note="The NDS allows it. Leaving it out is conservative.",
    )
    option("stock_only", "Select only stocked lengths", "Stud grade is then kept for short pieces.")

    sheet.heading("Analysis")
    option(
        "frame_forces", "Count the frame's axial forces", "Each check takes the larger of these and the pin-jointed."
    )
    option("chord_sag", "Count the sag between joints", "In the deflection, and against each panel's own limits.")
    sheet.paragraph("Lumber and plates are selected on the Selection sheet, where any of them can be overridden.")


def factors_sheet(book: Book) -> None:
    sheet, defaults = book.sheet("Factors", "code factors and limits"), Factors()

    def factor(key: str, label: str, note: str = "") -> None:
        sheet.input(key, label, measure_of(Factors, key), default=f"{getattr(defaults, key):g}", note=note)

    sheet.paragraph("Type a value only to override a default. Confirm the defaults against your own specifications.")
    sheet.heading("Limits", Sheet.DEFAULTS)
    factor("csi_limit", "Combined stress index, CSI")
    factor("jsi_limit", "Joint stress index, JSI")
    factor("live_limit", "Span over live load deflection", TO_CONFIRM)
    factor("total_limit", "Span over total deflection", TO_CONFIRM)
    for chord in ("top", "bottom"):
        for load in ("live", "total"):
            factor(f"{chord}_panel_{load}", f"{chord.capitalize()} chord panel over its {load} sag", TO_CONFIRM)
    factor("compression_limit", "L'/d in compression", tpi("7.3.6"))
    factor("tension_limit", "L'/d in tension", tpi("7.3.6"))
    factor("bending_limit", "RB in bending", tpi("7.3.3.1"))

    sheet.heading("Load cases", Sheet.DEFAULTS)
    factor("dead_duration", "Load duration, dead load alone", "Lumber and plates.")
    factor("ceiling_duration", "Load duration, dead and ceiling live load", "Lumber and plates.")
    factor("roof_duration", "Load duration, roof live load", TO_CONFIRM)
    factor("snow_duration", "Load duration, snow", TO_CONFIRM)
    factor("attic_duration", "Load duration, attic without storage", "As for maintenance. Type 1 for occupancy.")
    factor("wind_duration", "Load duration, wind", TO_CONFIRM)
    factor("dead_share", "Share of dead load relied on against wind", TO_CONFIRM)
    factor("snow_heavy", "One-sided snow, the loaded slope", "Times the other uniform load.")
    factor("snow_light", "One-sided snow, the other slope", "Times the other uniform load.")
    roofs.load_factors(sheet)

    sheet.heading("Members", Sheet.DEFAULTS)
    factor("repetitive_sheathed", "Cr, bending of a sheathed chord", tpi("6.4.2.1"))
    factor("repetitive_other", "Cr, other values of a chord", tpi("6.4.2.1"))
    factor("web_factor", "Kw, effective length of a web", tpi("7.2.2.2"))
    factor("creep", "Kcr, creep of seasoned lumber, kept dry", tpi("7.6.1"))
    factor("longest_stock", "Longest lumber", "PanelPoint's assumption: ask the supplier.")
    factor("longest_stud", "Longest Stud grade", "PanelPoint's assumption: ask the supplier.")
    factor("moisture", "Moisture content", "For the weight only.")
    sheet.input(
        "semi_rigid",
        "Fixity of a semi-rigid peak",
        q.Fixity,
        default=f"{SEMI_RIGID:g}",
        note="0 is pinned and 1 rigid. The default is an assumption, not a tested value.",
    )

    sheet.heading("Plates", Sheet.DEFAULTS)
    factor("quality", "Cq, quality control factor", "At 1, nothing allows for a misplaced plate.")
    factor("compression_share", "CR, compression across a joint line", tpi("8.3.3.3"))
    factor("least_force", "Least design force", tpi("8.2"))
    factor("least_force_span", "    for spans above", tpi("8.2"))
    factor("perpendicular_limit", "Pull across the grain that needs no more", tpi("7.5.3.3"))
    factor(
        "perpendicular_reach",
        "y, reach past the centerline for more pull",
        f"Work it out by {tpi('7.5.3.3')}. At 0, a greater pull fails.",
    )

    sheet.heading("Options, as numbers")
    sheet.value(
        "fixity",
        "Fixity of the peak",
        f'IF({{peak_fixity}}="{FIXITIES[0]}",{RIGID:g},IF({{peak_fixity}}="{FIXITIES[2]}",{PINNED:g},{{semi_rigid}}))',
    )
    sheet.flag("sheathed", "The top chord is sheathed", "{top_bracing}=0")
    sheet.flag("sized", "Size factors apply", f'{{size_factor}}="{YES}"')
    sheet.flag("shares_load", "Repetitive factors apply", f'AND({{repetitive}}="{YES}",{{spacing}}<={CLOSE_SPACING:g})')
