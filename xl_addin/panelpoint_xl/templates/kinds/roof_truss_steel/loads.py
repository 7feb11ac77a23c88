"""The geometry, the take-off of dead load and wind, and the loads on each joint."""

from panelpoint.roof.loads import SIDES
from panelpoint.steel import fink
from panelpoint.steel.loads import RIDGE_PURLINS
from panelpoint_xl.templates.kinds.roof_truss_steel.inputs import IS_HISTORIC, IS_WEIGHED
from panelpoint_xl.templates.kinds.roof_truss_steel.records import MEMBER, NODE, ROOF_LOADS, SUPPORT
from panelpoint_xl.templates.kit import NA, Book, Output, Records, Sheet
from panelpoint_xl.templates.roofs import WIND, snow_cells

_PRESSURES = {  # left, right, drift on the left and on the right, and its reach
    "live": "N({roof_live}),N({roof_live})",
    "snow": "N({balanced_snow}),N({balanced_snow})",
    "drift_left": "N({leeward_snow}),N({windward_snow}),N({drift}),0,N({drift_reach})",
    "drift_right": "N({windward_snow}),N({leeward_snow}),0,N({drift}),N({drift_reach})",
}


def geometry_sheet(book: Book) -> None:
    sheet = book.sheet("Geometry", widths=(20.5,) * 6)
    sheet.table(NODE, "Joints").array(
        "STEEL_FINK({span},{rise})",
        [Output("name", "Joint", format="text"), *(Output(axis, axis, "ft", "0.000") for axis in "xy")],
    )
    table = sheet.table(MEMBER, "Members")
    for key, label in (("name", "Member"), ("start", "From"), ("end", "To")):
        table.constant(key, label, [getattr(member, key) for member in fink.MEMBERS], format="text")
    table.array("TRUSS_LENGTHS({node.name:y},{member.name:end})", [Output("length", "Length", "ft", "0.000")])
    table = sheet.table(SUPPORT, "Supports")
    table.constant("node", "Joint", [support.node for support in fink.SUPPORTS], format="text")
    table.constant("restraint", "Kind", [support.restraint.value for support in fink.SUPPORTS], format="text")


def loads_sheet(book: Book) -> None:
    sheet = book.sheet("Loads", "Load take-off")
    sheet.heading("One panel")
    sheet.value("slope", "Slope, α", "STEEL_SLOPE({span},{rise})", "deg")
    sheet.value("pitch", "Pitch, in 12", "STEEL_PITCH({span},{rise})")
    sheet.value(
        "eave_to_ridge", "Edge of the roof to the ridge", "STEEL_EAVETORIDGE({span},{eave_share})", "ft", "Level."
    )
    sheet.value("panel_length", "Spacing of the purlins", "STEEL_PANELLENGTH({span},{rise})", "ft", format="0.000")
    sheet.value("panel_area", "Area of roof", "STEEL_PANELAREA({bay},{panel_length})", "ft2", "Bay × spacing.")

    sheet.heading("Dead load")
    estimated = f"IF({IS_WEIGHED},0,{{self_weight}})"
    for key, label, formula, note in (
        ("roofing", "Roofing", "STEEL_ROOFING({roofing},{panel_area})", "Weight × area."),
        ("purlin", "Purlin", "STEEL_PURLIN({purlin},{bay})", "Weight × bay."),
        (
            "truss",
            "Truss",
            f"STEEL_TRUSSLOAD({estimated},{{panel_area}},{{slope}})",
            "0 where the sections are weighed.",
        ),
    ):
        sheet.value(f"{key}_load", label, formula, "lb", note, format="0.0")
    for key, label, purlins, note in (
        ("top", "On a top joint", "1", "Roofing + purlin + truss."),
        ("ridge", "On the ridge", RIDGE_PURLINS, "With two purlins."),
        ("eave", "On an eave", "1,{eave_share}", "The ceiling is added on the next sheet."),
    ):
        formula = f"STEEL_TOPLOAD({{roofing_load}},{{purlin_load}},{{truss_load}},{purlins})"
        sheet.value(f"{key}_load", label, formula, "kip", note, format="0.000")
    snow_cells(sheet)
    _wind(sheet)


def _wind(sheet: Sheet) -> None:
    sheet.heading("Wind")
    titles = ("Duchemin", "external with internal pressure", "external with internal suction")
    legend = "; ".join(f"{label}: {title}" for label, title in zip(WIND.labels, titles, strict=True))
    typed = "Winds A, B and C are as typed on the Inputs sheet."
    sheet.message("wind_legend", f'IF({IS_HISTORIC},"{legend}.","{typed}")')
    note = "Duchemin (historic): 2 P sin α / (1 + sin² α)."
    sheet.value(
        "duchemin", "Normal pressure, Pn", "STEEL_DUCHEMIN({upright_pressure},{slope})", "psf", note, when=IS_HISTORIC
    )
    grid = sheet.grid(WIND, "Normal to the roof, inward positive")
    for side, duchemin in (("windward", "{duchemin}"), ("leeward", "0")):
        net = [f"STEEL_NETPRESSURE({{{side}_external}},{{internal_{inside}}})" for inside in ("pressure", "suction")]
        formulas = [f"IF({IS_HISTORIC},{historic},{{typed_{side}}})" for historic in (duchemin, *net)]
        grid.value(side, f"Net pressure, {side}", formulas, "psf", "External less internal.", format="0.000")
    for side in ("windward", "leeward"):
        formula = f"STEEL_PANELWIND({{{side}}},{{panel_area}})"
        grid.value(f"{side}_panel", f"On one panel, {side}", formula, "kip", "Pressure × area.", format="0.000")


def joint_loads_sheet(book: Book) -> None:
    sheet = book.sheet("Joint loads", widths=(20.5,) * 6)
    table = sheet.table(Records("dead_load", fink.NODES, named_cells=False), "Dead load")
    table.constant("node", "Joint", fink.NODES, format="text")
    table.constant("fx", "Fx", 0, "kip", format="0.000")
    table.value("fy", "Fy", "-SUM({from_roof:from_members})", "kip", format="0.000")
    table.value("from_roof", "From the roof", [_from_roof(node) for node in fink.NODES], "kip", format="0.000")
    table.value("from_ceiling", "From the ceiling", [_from_ceiling(node) for node in fink.NODES], "kip", format="0.000")
    meeting = "+".join(f"SUMIF({{member.{end}}},{{node}},{{member.weight}})" for end in ("start", "end"))
    own = f"STEEL_MEMBERLOAD({meeting},{{details}})"
    table.value("from_members", "From the sections", own, "kip", format="0.000", when=IS_WEIGHED)

    for key, title in ROOF_LOADS.items():
        forces = [Output(f"f{axis}", f"F{axis}", "kip", "0.000") for axis in "xy"]
        sheet.table(Records(f"{key}_load", fink.TOP, named_cells=False), title).array(
            f"STEEL_ROOFLOADS({{span}},{{bay}},{{eave_share}},{_PRESSURES[key]})",
            [Output("node", "Joint", format="text"), *forces],
        )

    for number, (wind, title) in enumerate(zip(WIND.ids, WIND.labels, strict=True), 1):
        table = sheet.table(Records(f"wind_{wind}", fink.TOP, named_cells=False), title)
        panels = [f"{{wind.{side}_panel[{number}]}}" for side in ("windward", "leeward")]
        for side, (left, right) in zip(SIDES, (panels, panels[::-1]), strict=True):
            forces = [Output(f"{side}_f{axis}", f"F{axis}, from the {side}", "kip", "0.000") for axis in "xy"]
            table.array(
                f"STEEL_WINDLOADS({{slope}},{left},{right},{{eave_share}})",
                [Output(f"{side}_node", "Joint", format="text"), *forces],
            )


def _from_roof(node: str) -> str:
    special = {fink.TOP[0]: "{eave_load}", fink.TOP[-1]: "{eave_load}", fink.RIDGE: "{ridge_load}"}
    return special.get(node, "{top_load}" if node in fink.TOP else NA)


def _from_ceiling(node: str) -> str:
    if node not in fink.BOTTOM:
        return NA
    panels = ["0", *(f"{{member.length[{MEMBER.labels.index(name) + 1}]}}" for name in fink.BOTTOM_CHORD), "0"]
    place = fink.BOTTOM.index(node)
    return f"STEEL_CEILING({{ceiling}},{{bay}},{panels[place]},{panels[place + 1]})"
