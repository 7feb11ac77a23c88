"""The Loads sheet, with the snow and the combinations that govern, and the Forces sheet, with each case's effects."""

from panelpoint.wood.geometry import BARS, CHORD_PANELS, JOINTS, LEFT_HALF
from panelpoint.wood.lumber import MEMBER_OF
from panelpoint_xl.functions.catalog.wood_design import CHANGES
from panelpoint_xl.templates.kinds.wood.records import BY_CASE, CASE, COMBINATION, DESIGNED, INCHES, POUNDS, WHOLE, step
from panelpoint_xl.templates.kit import Book, Output, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.roofs import COMBINATIONS, snow_cells

_PLACES = {"start": "left end", "greatest": "greatest", "end": "right end", "middle": "middle"}
_PRESSURES = {
    "live_left": "Live, left",
    "live_right": "Live, right",
    "live_bottom": "Live, ceiling",
    "drift_left": "Drift, left",
    "drift_right": "Drift, right",
    "wind_left": "Wind, left",
    "wind_right": "Wind, right",
}
_EXTREMES = (
    Output("case_count", "Load cases checked", "", "0"),
    Output("worst_bearing", "Bearing", "lb", WHOLE),
    Output("worst_hold_down", "Hold-down force", "lb", WHOLE),
    Output("worst_push", "Horizontal reaction", "lb", WHOLE, "Either bearing may have to take it."),
    Output("worst_heel_force", "Top chord compression", "lb", WHOLE),
    Output("worst_pull", "Pull across the bottom chord's grain", "lb", WHOLE, "On one ply."),
    Output("worst_live", "Live load deflection", "in", INCHES),
    Output("worst_dead", "Dead load deflection", "in", INCHES),
)


def loads_sheet(book: Book) -> None:
    sheet = book.sheet("Loads", "snow and load combinations", (46, *[9] * 10))
    sheet.heading("Roof")
    sheet.value("eave_to_ridge", "Eave to ridge, level", "{span}/2+{overhang}/12", "ft")
    snow_cells(sheet)
    intro = (
        f"{COMBINATIONS} The attic's load acts alone. Every combination is checked. Those that govern are listed here, "
        "worst first, and are worked on the Forces, Members and Joints sheets as Comb. 1 and so on."
    )
    sheet.table(COMBINATION, "The combinations that govern", intro=intro).array(
        f"WOOD_COMBINATIONS({len(COMBINATION)},{DESIGNED})",
        [
            Output("name", "Combination", format="text"),
            Output("duration", "CD"),
            Output("dead", "Factor on D"),
            *(Output(key, label, "psf") for key, label in _PRESSURES.items()),
            Output("held_right", "Held at right", format='"yes";;"no"'),
        ],
    )
    sheet.heading("The greatest in any load case")
    sheet.array(f"WOOD_EXTREMES({DESIGNED})", _EXTREMES)


def forces_sheet(book: Book) -> None:
    sheet = book.sheet("Forces", "loads, forces and moments", BY_CASE)
    cases = sheet.grid(CASE, "Load cases")
    _pressures(cases)
    cases.heading("Line loads")
    _line_loads(cases)

    cases.heading("Panel loads, downward")
    _effects(cases, "loads", [Output(f"load_{joint}", f"P{joint}", "lb", POUNDS) for joint in JOINTS])
    cases.heading("Pin-jointed truss, tension positive")
    sides = [Output(f"reaction_{side}", f"Reaction, {side}", "lb", POUNDS) for side in ("left", "right")]
    _effects(cases, "pinned", [*sides, *(_of_bar("force", f"F{bar}", bar) for bar in BARS)])
    cases.heading("Frame, at each bar's worse end")
    frame = [_of_bar("frame", f"F{bar}", bar) for bar in LEFT_HALF]
    _effects(cases, "frame", [Output("frame_reaction", "Reaction, left", "lb", POUNDS), *frame])
    cases.heading("Design forces: the larger of the two")
    sizes = [
        Output(f"{way}_{bar}", f"{way.capitalize()} in {bar}")
        for bar in LEFT_HALF
        for way in ("tension", "compression")
    ]
    sizes += [Output(f"change_{a}", f"Change from {a} to {b}") for a, b in CHANGES]
    sizes += [
        Output("web_pull", "Net tension of 27 and 37"),
        Output("bears", "Bearing"),
        Output("lifts", "Hold-down force"),
    ]
    _effects(cases, "design", [own._replace(unit="lb", format=POUNDS) for own in sizes])

    cases.heading("Frame's moments, sagging positive")
    moments = [
        Output(f"moment_{bar}_{at}", f"{MEMBER_OF[bar]} {bar}, {words}", "lb-in", POUNDS)
        for bar in CHORD_PANELS
        for at, words in _PLACES.items()
    ]
    _effects(cases, "moments", [*moments[:-1], Output("moment_splice", "Splice, at midspan", "lb-in", POUNDS)])
    drifted = "MEDIAN(0,12*N({drift_reach})-6*{span},{overhang})"
    overhang = f"WOOD_OVERHANGMOMENT({{w_left}},{{overhang}},{{w_drift_left}},{drifted},{{w_wind_left}},{{top_slope}})"
    step(cases, "moment_overhang", "Overhang", overhang, POUNDS)
    _simplified(sheet)


def _of_bar(key: str, symbol: str, bar: str) -> Output:
    return Output(f"{key}_{bar}", f"{symbol}, {MEMBER_OF[bar].lower()}", "lb", POUNDS)


def _effects(cases: Grid, part: str, outputs: list[Output]) -> None:
    lines = "{case.w_left},{case.w_right},{case.w_bottom},{case.w_drift_left},{case.w_drift_right}"
    wind = "{case.w_wind_left},{case.w_wind_right},{case.held_right}"
    lumber = "{setting.name:value},{member.depth},{member.e}"
    cases.array(f'WOOD_EFFECTS("{part}",{lumber},{lines},12*N({{drift_reach}}),{wind})', outputs)


def _combined(formula: str) -> list[str]:
    """For each combination, in whose formula {0} stands for its row."""
    return [formula.replace("{0}", f"[{number}]") for number in COMBINATION.numbers]


def _pressures(cases: Grid) -> None:
    typed = ["TRUE", "TRUE", "{top_live}>0", "{top_live}>0", "{bottom_live}>0"]
    cases.flag("applies", "Checked", [*typed, *_combined("ISNUMBER({combination.dead{0}})")])
    heavy, light, whole = "{snow_heavy}", "{snow_light}", ["1"] * len(COMBINATION)
    shares = {"left": ["1", "0", heavy, light, "0"], "right": ["1", "0", light, heavy, "0"], "bottom": [*"10111"]}
    for side, own in shares.items():
        cases.value(f"share_{side}", f"Multiple of the live load, {side}", [*own, *whole])
    cases.value("dead_factor", "Factor on dead load", [*"11111", *_combined("MIN({combination.dead{0}},1)")])
    for key, label in _PRESSURES.items():
        given = {"live_left": "{top_live}", "live_right": "{top_live}", "live_bottom": "{bottom_live}"}.get(key, "0")
        cases.value(key, label, [*[given] * len(typed), *_combined(f"N({{combination.{key}{{0}}}})")], "psf")
    held = [*["FALSE"] * len(typed), *_combined("N({combination.held_right{0}})=1")]
    cases.flag("held_right", "The right bearing takes the wind's push", held)
    for key, word, label in (("c_d", "lumber", "lumber"), ("c_d_plate", "plate", "plates")):
        given = f"{{{word}_duration}}"
        durations = [given, "{dead_duration}", given, given, "{ceiling_duration}"]
        cases.value(key, f"CD, load duration, {label}", [*durations, *_combined("{combination.duration{0}}")])


def _line_loads(cases: Grid) -> None:
    for side, chord, slope in (
        ("left", "top", ",{top_slope}"),
        ("right", "top", ",{top_slope}"),
        ("bottom", "bottom", ""),
    ):
        load = f"WOOD_LINELOAD({{dead_factor}}*{{{chord}_dead}},{{live_{side}}},{{share_{side}}},{{spacing}}{slope})"
        step(cases, f"w_{side}", f"w, {chord} chord" + f", {side}" * (side != chord), load, INCHES)
    for key in ("drift_left", "drift_right", "wind_left", "wind_right"):
        step(cases, f"w_{key}", f"w, {_PRESSURES[key].lower()}", f"WOOD_STRIPLOAD({{{key}}},{{spacing}})", INCHES)


def _simplified(sheet: Sheet) -> None:
    sheet.heading("Moments by the simplified method, under dead and typed live load")
    sheet.paragraph("These are for comparison. The checks take the moments of the matrix analysis.")
    top, bottom = "{case.w_left[1]},{top_panel}", "{case.w_bottom[1]},{bottom_panel}"
    for key, label, call in (
        ("panel_point", "Top chord at the panel point", f"WOOD_SIMPLEPANELPOINT({top})"),
        ("mid_panel", "Top chord at mid-panel", f"WOOD_SIMPLEMIDPANEL({top},{{adjusted_scarf}},{{top_slope}})"),
        ("bottom", "Bottom chord", f"WOOD_SIMPLEBOTTOM({bottom},{{adjusted_scarf}})"),
    ):
        step(sheet, f"simplified_{key}", label, call, POUNDS)
