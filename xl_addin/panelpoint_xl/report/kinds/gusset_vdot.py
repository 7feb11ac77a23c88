"""The VDOT worksheet's report: member by member, then section by section."""

from collections.abc import Iterator

from panelpoint.gusset.worksheet.checks import GUSSET, TRUSS, Check
from panelpoint.gusset.worksheet.members import SYMBOLS
from panelpoint.gusset.worksheet.model import AA, ROLES
from panelpoint.gusset.worksheet.rating import WorksheetRating, weakest
from panelpoint_xl.report.chapters import Chapters, Number, Page, Part, Rows, Source, Steps, Where
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import vdot as draw
from panelpoint_xl.templates.readers.gusset_vdot import record_of

_PARTS = {GUSSET: "Gusset plates", TRUSS: "Truss members"}
_LEVELS = ("inventory", "operating")

# The cell of each symbol: of the joint, of a member, of a section, and of one kind of check at a member.
_JOINT = {
    "N": "plate_count",
    "t_g": "plate_thickness",
    "F_y": "plate_fy",
    "F_u": "plate_fu",
    "K": "k_factor",
    "m": "multiple_presence",
    "DF": "distribution_factor",
    "L": "span",
    "IM": "impact",
    "phi_F": "fastener_strength",
}
_LOADS = {"P_DL{}": "dl", "P_{}": "ll", "P_r{}": "ll_reversed", "P_LL{}": "ll_full", "P_LLr{}": "ll_reversed_full"}
_LOADS |= {"X_{}": "x", "Y_{}": "y"}
_LOADS |= {
    f"{symbol}_{sense[0]}{{}}": f"{load}_{sense}"
    for symbol, load in (("D", "dead"), ("LL", "live"))
    for sense in ("tension", "compression")
}
_MEMBER = {symbol: key for key, symbol in SYMBOLS.items()} | {"d_h": "hole", "C_shear": "shear"}
_MEMBER |= {
    "t_p": "plate_t",
    "t_r": "own_t",
    "C_p": "corrosion",
    "p_p": "loss",
    "C_r": "member_corrosion",
    "p_r": "member_loss",
}
_MEMBER |= {"A_g": "whitmore_ag", "A_n": "whitmore_an"}
_OF_PLY = {"r_int": "bearing", "r_end": "end_bearing", "n_v": "shear_holes"}
_OF_PLY |= {f"A_{area}": f"a{area}" for area in ("vg", "vn", "tg", "tn")}
_SECTION = {"t_s": "thickness", "C_s": "corrosion", "p_s": "loss", "A_g": "ag", "A_n": "an", "n_h": "holes"}
_SECTION |= {"V_gross": "gross", "V_net": "net", "V_DL": "dl", "R": "resistance", "L_u": "unsupported"}
_SECTION |= {"lambda_e": "edge_ratio", "lambda_max": "edge_limit"}
_SECTION |= {
    f"{symbol}_{way[0]}": f"{load}_{way}"
    for symbol, load in (("D", "dead"), ("LL", "live"))
    for way in ("positive", "negative")
}


def chapters(source: Source) -> Chapters:
    rating: WorksheetRating = source.result
    governing = rating.governing
    return Chapters(
        headline=f"{rating.inventory:.2f} inventory, {rating.operating:.2f} operating, {governing}",
        basis=rating.sheet.method.title,
        results=_results(rating),
        picture=draw.joint(rating),
        governing=_governing(rating),
        checks=[_checks(rating)],
        working=_working(rating),
        notes=_notes(rating),
    )


def _results(rating: WorksheetRating) -> Iterator[Part]:
    rows: list[list[str | Number]] = []
    for part, title in _PARTS.items():
        if check := weakest(own for own in rating.checks if own.part == part):
            factors = {level: getattr(check, level) for level in _LEVELS}
            rows.append([title, str(check)])
            rows[-1] += [
                Number(value, cell=f"part_{part}_{level}", alarm=value < 1) for level, value in factors.items()
            ]
            rows[-1] += [
                Number(rating.tons(value), ".1f", f"part_{part}_{level}_tons") for level, value in factors.items()
            ]
    yield Rows(["", "Controlled by", "Inventory", "Operating", "Inventory (tons)", "Operating (tons)"], rows)


def _governing(rating: WorksheetRating) -> Iterator[Part]:
    check, (noun, name) = rating.governing, rating.governing.location.split()
    yield (
        draw.connection(int(name), rating.sheet.members[int(name)], check)
        if noun == "member"
        else draw.joint(rating, name)
    )
    yield _steps(rating, check, str(check))._replace(anchor="")


def _checks(rating: WorksheetRating) -> Rows:
    def row(check: Check) -> list[str | Number | Page]:
        start = f"{record_of(check.location)}_{check.key}"
        factors = {level: getattr(check, level) for level in _LEVELS}
        return [
            check.location.title(),
            _title(check),
            Number(check.capacity, ",.1f", f"{start}_capacity"),
            Number(check.dead_ratio, cell=f"{start}_dead_ratio", alarm=check.dead_ratio > 1),
            *(
                Number(value, cell=f"{start}_{level}", alarm=value is not None and value < 1)
                for level, value in factors.items()
            ),
            Page(start),
        ]

    header = ["Location", "Check", "Capacity (kip)", "DL/C", "Inventory", "Operating", "Page"]
    return Rows(header, [*map(row, rating.checks)], [rating.checks.index(rating.governing)])


def _title(check: Check) -> str:
    return (
        f"Truss member {check.limit_state.removeprefix('truss member ')}"
        if check.part == TRUSS
        else check.limit_state[0].upper() + check.limit_state[1:]
    )


def _working(rating: WorksheetRating) -> Iterator[Part]:
    yield Heading("Members")
    yield Paragraph("Forces are compression positive. D and LL are positive in the direction that is checked.")
    for number in sorted(rating.sheet.members):
        yield Heading(f"Member {number}, {ROLES[number]}", 2)
        yield from (_steps(rating, check, _title(check)) for check in rating.at(f"member {number}"))
    yield from [Heading("Sections")] if rating.edges else []
    for name, edge in rating.edges.items():
        location = f"section {name}"
        yield Heading(f"Section {name}, {'along' if name == AA else 'across'} the chord", 2)
        yield from (_steps(rating, check, _title(check)) for check in rating.at(location))
        outcome = "too slender, which does not reduce the rating" if edge.ratio > edge.limit else "within its limit"
        yield Steps(f"Unsupported edge: {outcome}", edge.working, _cells(rating, location))


def _cells(rating: WorksheetRating, location: str) -> dict[str, Where]:
    cells: dict[str, Where] = {**_JOINT}
    for number in rating.sheet.members:
        cells |= {symbol.format(number): f"member_{number}_{key}" for symbol, key in _LOADS.items()}
    own = _MEMBER if location.startswith("member") else _SECTION
    cells |= {symbol: f"{record_of(location)}_{key}" for symbol, key in own.items()}
    return cells | {"g": "plate_width" if location.endswith(AA) else "plate_depth"}


def _steps(rating: WorksheetRating, check: Check, title: str) -> Steps:
    record, cells = record_of(check.location), _cells(rating, check.location)
    start, ply = f"{record}_{check.key}", "own" if check.part == TRUSS else "plate"
    if record.startswith("member"):
        cells |= {symbol: f"{record}_{ply}_{key}" for symbol, key in _OF_PLY.items()} | {"R": start}
    cells |= {"C": f"{start}_capacity", "RF_i": f"{start}_inventory", "RF_o": f"{start}_operating"}
    return Steps(title[0].upper() + title[1:], check.working, cells, start)


def _notes(rating: WorksheetRating) -> dict[str, list[str]]:
    sheet = rating.sheet
    return {
        "Assumptions": [
            "Each member is connected to every gusset plate, and the chord is straight across the joint. End fasteners "
            "take their end bearing in compression too. Buckling takes the length along the line of action.",
            "The worksheet's errors are repeated, so that its figures can be reproduced. Some ratings are too high."
            if sheet.published
            else "The worksheet is corrected: sections take distribution and impact, with each member at its worst; "
            "tension and compression are each checked where a load reaches them; only the shear planes and plates that "
            "are there are counted; and impact is at most 0.30.",
            f"Dead load that relieves takes a factor of {sheet.method.factored_dead.defaults['gamma_DC_min']:g}, which "
            "the worksheet does not give.",
        ],
        "Not checked": [
            "Sections other than A-A, B-B and C-C; the truss members away from the joint; splice plates; fatigue; and "
            "bending of the gussets."
        ],
    }
