"""What the steel and the wood roof truss workbooks share: roof live load, snow, wind, and the questions about them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import get_type_hints

from panelpoint.findings import Rule
from panelpoint.quantity import Quantity, quantity_of
from panelpoint.roof import quantities as q
from panelpoint.roof import rules, snow
from panelpoint.roof.loads import RoofLoads, Wind
from panelpoint.roof.usual import Usual
from panelpoint_xl.functions.catalog.roof import TYPED_WINDS, WINDS
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet

WIND = Records("wind", [f"Wind {letter.upper()}" for letter in WINDS], ids=WINDS)
TO_CONFIRM = "To be confirmed."
SNOWS = "N({ground_snow})>0"

LEFT_OUT = {rules.no_roof_live: "roof live load", rules.no_snow: "balanced and drifted ground snow"}
LEFT_OUT |= {rules.no_uplift: "wind uplift", rules.whole_dead_load: "uplift with 0.6 of the dead load"}

COMBINATIONS = (
    "The loads act in the allowable stress combinations: D; D + L; D + Lr or S; D + 0.75 L + 0.75 Lr or S; D + W; "
    "D + 0.75 L + 0.75 W + 0.75 Lr or S; and 0.6 D + W. W is typed at service level, and blows from each side. "
    "S is the balanced snow and, from 1/2 to 7 in 12, snow that has drifted onto each slope in turn."
)
LOAD_SOURCES = (
    "The roof live load, the snow and the combinations follow ASCE 7-16. They were not checked against a printed "
    "copy: the engineer must confirm them, and give the site's own ground snow and wind pressures."
)


def measure_of(record: type, field: str) -> Quantity:
    return quantity_of(get_type_hints(record, include_extras=True)[field])


def load_inputs(sheet: Sheet, loads: RoofLoads) -> None:
    sheet.heading("Roof live load and snow")
    note = "On plan. It never acts with snow."
    sheet.input("roof_live", "Roof live load, Lr", q.RoofLive, loads.roof_live, default=NA, keep=True, note=note)
    note = "The site's. Type 0 where there is no snow."
    sheet.input("ground_snow", "Ground snow load, pg", q.GroundSnow, loads.ground_snow, default=NA, note=note)


def load_factors(sheet: Sheet) -> None:
    sheet.heading("Snow and combination factors", Sheet.DEFAULTS)
    for key, label, note in (
        ("snow_exposure", "Ce, exposure", "For a partly exposed roof."),
        ("snow_thermal", "Ct, thermal", "For a cold roof; 1.0 heated, 1.2 unheated."),
        ("snow_importance", "Is, importance", "For an ordinary building."),
        ("snow_slope", "Cs, slope", "At 1, no snow slides off."),
        ("snow_windward", "Share left on the windward slope", "Of the sloped roof's snow."),
        ("companion", "Factor on loads that act together", "Live load, snow and wind."),
    ):
        sheet.input(key, label, measure_of(RoofLoads, key), default=f"{getattr(RoofLoads, key):g}", note=note)


def wind_inputs(sheet: Sheet, winds: Sequence[Wind], when: str = "") -> None:
    """Without `when`, a wind may be left blank."""
    grid = sheet.grid(WIND, "Typed wind (net, inward positive)", when=when)
    spare = "Type 0 in" if when else "Leave blank"
    for side, other, note in (
        ("windward", "leeward", "At service level: 0.6 of ASCE 7's pressures."),
        ("leeward", "windward", f"{spare} a wind that is not needed."),
    ):
        values, label = [getattr(wind, side) for wind in winds], f"{side.capitalize()} slope"
        default, needed = ("", "") if when else (NA, f"NOT({{typed_{other}@blank}})")
        grid.input(f"typed_{side}", label, q.Pressure, values, note=note, default=default, needed=needed)


def snow_cells(sheet: Sheet) -> None:
    """It reads the cells `pitch` and `eave_to_ridge`."""
    sheet.heading("Snow")
    factors = "{snow_exposure},{snow_thermal},{snow_importance},{snow_slope}"
    for key, label, formula, unit in (
        ("sloped_snow", "ps, on the sloped roof", f"ROOF_SLOPEDSNOW({{ground_snow}},{factors})", "psf"),
        (
            "balanced_snow",
            "Balanced",
            "ROOF_BALANCEDSNOW({sloped_snow},{ground_snow},{snow_importance},{pitch})",
            "psf",
        ),
        ("drift_height", "hd, height of the drift", "ROOF_DRIFTHEIGHT({ground_snow},{eave_to_ridge},{pitch})", "ft"),
    ):
        sheet.value(key, label, formula, unit, snow.ASCE, when=SNOWS)
    for key, label, formula, unit in (
        ("leeward_snow", "Drifted: on the leeward slope", "{sloped_snow}", "psf"),
        ("windward_snow", "Drifted: on the windward slope", "{snow_windward}*{sloped_snow}", "psf"),
        ("drift", "Drifted: surcharge behind the ridge", "ROOF_DRIFT({drift_height},{ground_snow},{pitch})", "psf"),
        ("drift_reach", "Drifted: its reach from the ridge", "ROOF_DRIFTREACH({drift_height},{pitch})", "ft"),
    ):
        sheet.value(key, label, formula, unit, snow.ASCE, when="N({drift_height})>0")


def settings_sheet(book: Book, cells: Mapping[str, str]) -> None:
    """The hidden list of names and values that the searches read. `cells` gives each one's formula."""
    winds = {
        name: f"{{wind.typed_{side}[{number}]}}"
        for number, pair in enumerate(TYPED_WINDS, 1)
        for name, side in zip(pair, ("windward", "leeward"), strict=True)
    }
    sheet = book.sheet("Settings", widths=(24, 12))
    sheet.hidden = True
    table = sheet.table(Records("setting", len(cells), named_cells=False), "What the searches read")
    table.constant("name", "Name", list(cells), format="text")
    table.value("value", "Value", list({**cells, **winds}.values()), format="General", named=False)


def ask_usual(book: Book, ranges: Iterable[Usual], facts: Mapping[str, str] | None = None) -> None:
    for usual in ranges:
        given = (facts or {}).get(usual.field, f"{{{usual.field}}}")
        book.ask([usual.rule], {"given": given, **{name: f"{limit:g}" for name, limit in usual.limits.items()}})


def ask_loads(book: Book, pressures: str, other_live: str = "0", typed: str = "") -> None:
    """`pressures` is the range of the winds in use. Those that are typed are in use always, or where `typed` holds."""
    ask_usual(book, rules.USUAL)
    facts = {
        "uniform_live": f"MAX(N({{roof_live}}),{other_live})",
        "snow_given": "1*ISNUMBER({ground_snow})",
        "least_pressure": f"MIN({pressures},0)",
        "greatest_pressure": f"MAX({pressures},0)",
    }
    book.ask(rules.RULES, facts, inputs={"wind_a_typed_windward": "wind.typed_windward[1]"})
    facts |= {side: f"{{typed_{side}}}" for side in ("windward", "leeward")}
    book.ask([rules.lopsided_wind], facts, each=WIND, when=typed, place=f'MID("{WINDS.upper()}",{{#}},1)')


def left_out(own: Mapping[Rule, str]) -> str:
    """A formula for the sentence of a verdict that names what the findings say was not checked."""
    named = {**LEFT_OUT, **own}.items()
    listed = "&".join(f'IF(COUNTIF({{finding.code}},"{rule.code}")>0,", {words}","")' for rule, words in named)
    return f'SUBSTITUTE(" Left out: "&MID({listed},3,999)&"."," Left out: .","")'
