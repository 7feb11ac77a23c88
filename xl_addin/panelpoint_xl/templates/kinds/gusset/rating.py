"""The Rating sheet, with every check for the design vehicle, and the Posting sheet for the other vehicles."""

from typing import NamedTuple

from panelpoint.gusset.joint import Sense
from panelpoint.gusset.resistance import LimitState
from panelpoint.vehicles import Category
from panelpoint_xl.templates.kinds.gusset.cases import CASE, CASES, Case
from panelpoint_xl.templates.kinds.gusset.demand import dead_to_live, live_load
from panelpoint_xl.templates.kinds.gusset.plates import KIP
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.phrases import beside_least, least
from panelpoint_xl.templates.readers.gusset_names import CUT, MEMBER, VEHICLE


class Row(NamedTuple):
    """One possible check. `name`, `resistance` and `fraction` are formulas."""

    case: Case
    key: str
    name: str
    resistance: str
    fraction: str

    @property
    def is_slip(self) -> bool:
        return self.key.startswith("slip")

    def demand(self, key: str) -> str:
        return f"{{case.{key}[{CASES.index(self.case) + 1}]}}"


_PLATE_CHECKS = {
    Sense.TENSION: {"yield": LimitState.YIELD, "fracture": LimitState.FRACTURE, "block_shear": LimitState.BLOCK_SHEAR},
    Sense.COMPRESSION: {"buckling": LimitState.BUCKLING, "partial": LimitState.PARTIAL_SHEAR},
}


def _rows(case: Case) -> list[Row]:
    if case.records is MEMBER:
        group = case.field(f"fasteners_{case.word}")
        rows = [
            Row(
                case,
                f"fasteners_{case.word}",
                case.field(f"fastener_mode_{case.word}"),
                group,
                case.field("on_fasteners"),
            )
        ]
        for key, state in _PLATE_CHECKS[case.sense].items():
            rows.append(
                Row(
                    case,
                    key,
                    f'"{state}"',
                    case.field(key),
                    case.field("on_partial" if key == "partial" else "on_plate"),
                )
            )
        slip = Row(case, f"slip_{case.word}", f'"{LimitState.SLIP}"', case.field("slip"), case.field("on_fasteners"))
        return [*rows, slip]
    if case.is_section:
        states = {"shear_yield": LimitState.SHEAR_YIELD, "shear_fracture": LimitState.SHEAR_FRACTURE}
        states |= {"block": LimitState.BLOCK_SHEAR} if case.sense > 0 else {}
        return [
            Row(case, f"{key}_{case.shown_sense}", f'"{state}"', f"{{section.{key}[{case.number}]}}", "1/{plate_count}")
            for key, state in states.items()
        ]
    return [Row(case, case.word, f'"splice {case.word}"', f"{{splice_{case.word}}}", "1")]


ROWS = [row for case in CASES for row in _rows(case)]
CHECK = Records("check", len(ROWS), ids=[f"{row.case.place}_{row.key}" for row in ROWS])
SLIP_CASE = Records("slip_case", len(MEMBER) * len(Sense))
PLACES = [(records, number) for records in (MEMBER, CUT) for number in records.numbers]


def checks_of(key: str, records: Records, number: int, sense: Sense | None = None) -> str:
    """A column of the Rating table, over the rows of one member or cut."""
    found = [
        i for i, row in enumerate(ROWS, 1) if row.case[:2] == (records, number) and sense in (None, row.case.sense)
    ]
    return f"{{check.{key}[{found[0]}-{found[-1]}]}}"


def capacity(resistance: str, r_dl: str) -> str:
    return f"GUSSET_CAPACITY({{method}},{resistance},{{phi_condition}},{{phi_system}},{r_dl},{{phi_floor}})"


def _service_dead(case: Case) -> str:
    number = CASES.index(case) + 1
    return f"({{case.dc[{number}]}}+{{case.dw[{number}]}})"


def _factor(row: Row, level: str) -> str:
    """Slip has no inventory rating, and the fasteners may be spared one."""
    if row.is_slip and level == "inventory":
        return NA
    spared = level == "inventory" and row.key.startswith("fasteners")
    rated = "AND({live}>0,NOT({fasteners_operating_only}))" if spared else "{live}>0"
    return f"IF({rated},GUSSET_RF({{capacity}},{{dead}},{{live}},{{gamma_{'slip' if row.is_slip else level}}}),{NA})"


def rating_sheet(book: Book) -> None:
    sheet = book.sheet("Rating", "every check", (18, 18, 12.5, 10.5, 9, 9, 8, 9.5, 9.5, 7, 7, 7))
    table = sheet.table(
        CHECK,
        "Design vehicle. Forces are for one gusset; those of a chord splice are for all its plates",
        when=f"{{resistance}}<>{NA}",
        intro="Capacity C = φc φs × resistance, and for MBE × the dead-to-live factor. Rating factor = (C − factored "
        "dead) / (live load factor × live).",
        repeats=True,
    )
    table.value("location", "Location", [row.demand("location") for row in ROWS], format="text", named=False)
    table.value("name", "Check", [row.name for row in ROWS], format="text", named=False)
    table.value("sense", "Direction", [row.demand("sense") for row in ROWS], format="text", named=False)
    table.value(
        "resistance",
        "Resistance",
        [f"IF({row.demand('checked')},{row.resistance},{NA})" for row in ROWS],
        "kip",
        format=KIP,
        when="",
    )
    capacities = ["{resistance}" if row.is_slip else capacity("{resistance}", "{r_dl}") for row in ROWS]
    table.value("capacity", "Capacity", capacities, "kip", format=KIP)
    dead = [_service_dead(row.case) if row.is_slip else row.demand("dead") for row in ROWS]
    table.value("dead", "Factored dead", [f"{{fraction}}*{force}" for force in dead], "kip", format=KIP)
    table.value("live", "Live", [f"{{fraction}}*{row.demand('live')}" for row in ROWS], "kip", format=KIP)
    for level in ("inventory", "operating"):
        line = table.value(level, level.capitalize(), [_factor(row, level) for row in ROWS], strong=True, low=1)
        line.diagnosed = level == "inventory"  # the other would repeat its reasons
    book.prints(table)
    table.value("fraction", "Share per plate", [row.fraction for row in ROWS], format="0.000", named=False)
    table.value("r_dl", "Dead to live factor", [row.demand("r_dl") for row in ROWS], format="0.000", named=False)
    table.value("dead_ratio", "DL/C", "{dead}/{capacity}", high=1)
    whole = f"IF({{resistance}}={NA},{NA},{{resistance}}/{{fraction}})"
    for key, formula in (("whole", whole), ("strength_ratio", "{dead_ratio}")):
        table.helper(key, [NA if row.is_slip else formula for row in ROWS])
    book.require(
        "OR(SUM({member.used})=0,MAX({case.live})>0)", "The design vehicle must put some live load on the joint"
    )


def posting_sheet(book: Book) -> None:
    sheet = book.sheet("Posting", "other vehicles", (19, 13, *[9.5] * len(VEHICLE), 9.5))
    _vehicles(sheet)
    lives = _case_table(sheet, "Live load, for all plates together", "live")
    for n in VEHICLE.numbers:
        lives.value(
            f"vehicle_{n}_live",
            f"Vehicle {n}",
            [live_load(case, f"vehicle_{n}_") for case in CASES],
            "kip",
            format=KIP,
            when=f"AND({{vehicle.used[{n}]}},{{used}})",
            named=False,
            diagnosed=False,  # the design vehicle's cells make the same calls, and the forces are checked inputs
        )

    weakest = _case_table(sheet, "The weakest check in each direction, as a force for all plates together", "weakest")
    resistances, checks = ([checks_of(key, *case) for case in CASES] for key in ("whole", "name"))
    weakest.value(
        "resistance",
        "Resistance over share per plate",
        [least(cells) for cells in resistances],
        "kip",
        format=KIP,
        span=2,
    )
    named = [
        f'{beside_least(names, cells)}&" at "&{{location}}' for names, cells in zip(checks, resistances, strict=True)
    ]
    weakest.value("weakest", "Check", named, format="text", span=5, when=f"{{resistance}}<>{NA}")

    factors = _case_table(sheet, "Rating factor", "factor")
    factors.helper("check", "{weakest}")  # stays level with the factors if a row is inserted in either table
    crawls = _case_table(sheet, "Rating factor of a permit at a crawl, with no impact", "crawl")
    for n in VEHICLE.numbers:
        live, impact = f"{{vehicle_{n}_live}}", f"{{vehicle.impact[{n}]}}"
        rated = f"N({live})>0,{{resistance}}<>{NA}"
        for table, key, force, when in (
            (factors, "rf", live, f"AND({rated})"),
            (crawls, "crawl", f"({live}/(1+{impact}))", f"AND({{vehicle.crawls[{n}]}},{rated})"),
        ):
            factor = (
                f"GUSSET_RF({capacity('{resistance}', dead_to_live(force))},{{dead}},{force},{{vehicle.factor[{n}]}})"
            )
            table.value(
                f"vehicle_{n}_{key}", f"Vehicle {n}", factor, when=when, low=1, diagnosed=False, named=key == "rf"
            )
    _slip(sheet)


def _slip(sheet: Sheet) -> None:
    cases = CASES[: len(SLIP_CASE)]
    table = sheet.table(SLIP_CASE, "Rating factor in slip", when="{slips}")
    table.value("location", "Location", [case.field("location") for case in cases], format="text", named=False)
    table.constant("sense", "Direction", [case.word for case in cases], format="text")
    for n in VEHICLE.numbers:
        live = f"{{case.vehicle_{n}_live[#]}}"
        wholes = (f"{case.field('slip')}/{case.field('on_fasteners')},{_service_dead(case)}" for case in cases)
        factors = [f"GUSSET_RF({whole},{live},{{gamma_slip_other}})" for whole in wholes]
        when = f"AND({{slips}},N({live})>0)"
        table.value(f"vehicle_{n}_rf", f"Vehicle {n}", factors, when=when, low=1, named=False, diagnosed=False)


def _weakest(vehicle: int) -> str:
    strength, slip = (f"{{{records.key}.vehicle_{vehicle}_rf}}" for records in (CASE, SLIP_CASE))
    slips = f'"{LimitState.SLIP} at "&{beside_least("{slip_case.location}", slip)}'
    return f"IF({{least}}={NA},{NA},IF({{least}}<MIN({strength}),{slips},{beside_least('{case.check}', strength)}))"


def _case_table(sheet: Sheet, heading: str, key: str) -> Table:
    table = sheet.table(CASE, heading)
    table.value(f"{key}_location", "Location", "{location}", format="text", named=False)
    table.constant(f"{key}_sense", "Direction", [case.shown_sense for case in CASES], format="text")
    return table


def _vehicles(sheet: Sheet) -> None:
    table = sheet.table(VEHICLE, "Vehicles", when="{used}")
    table.value("shown", "Vehicle", "{name}", format="text", named=False)
    forces = [
        f"{{member.vehicle_{n}_live_tension:vehicle_{n}_live_compression@filled}},"
        f"{{cut.vehicle_{n}_concurrent_tension:vehicle_{n}_concurrent_compression@filled}}"
        for n in VEHICLE.numbers
    ]
    table.flag("used", "In use", [f"OR({{filled}},{typed})" for typed in forces])
    listed = "INDEX({{truck.{}}},MATCH({{type}},{{truck.name}},0))".format
    table.value("listed_tons", "Listed weight", listed("tons"), "ton")
    by_category = (
        f'IF({{category}}="{Category.PERMIT.value}",{NA},IF(OR({{is_load_factor}},'
        f'{{category}}="{Category.DESIGN.value}"),'
        f'{{gamma_operating}},IF({{category}}="{Category.EMERGENCY.value}",{{emergency_factor}},'
        f"GUSSET_LEGALFACTOR({{adtt}}))))"
    )
    table.value("category", "Category", listed("category"), format="text", span=2, named=False)
    table.value("listed_factor", "Listed factor", by_category, format="0.000")
    table.value(
        "least",
        "Rating factor",
        [least(f"{{case.vehicle_{n}_rf}},{{slip_case.vehicle_{n}_rf}}") for n in VEHICLE.numbers],
        low=1,
        strong=True,
        named=False,
    )
    table.value(
        "weakest",
        "Governing check",
        [_weakest(n) for n in VEHICLE.numbers],
        format="text",
        span=5,
        named=False,
    )
    permit = f'{{category}}="{Category.PERMIT.value}"'
    table.helper("is_permit", f"IF({permit},1,0)")
    table.helper("crawls", "IF(AND({is_permit},N({impact})>0),1,0)")
    crawl = "IF({crawls},MIN({case.vehicle_#_crawl},IF({slips},MIN({slip_case.vehicle_#_rf})*(1+{impact}),1)),{least})"
    table.helper("crawl", [crawl.replace("#", str(n)) for n in VEHICLE.numbers])
    sheet.book.require(
        "COUNT({vehicle.least})=SUM({vehicle.used})", "Each vehicle must put some live load on the joint"
    )
