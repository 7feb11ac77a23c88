"""The Results sheet, which gives each check's worst case, and the Summary."""

from panelpoint.wood import rules
from panelpoint.wood.checks import BEARING, LimitState
from panelpoint.wood.geometry import BARS
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint
from panelpoint.wood.quantities import THICKNESS
from panelpoint_xl.templates.kinds.truss.chart import FRAME, truss_chart
from panelpoint_xl.templates.kinds.wood.notes import METHOD
from panelpoint_xl.templates.kinds.wood.records import (
    DESIGNED,
    INCHES,
    PLATE,
    WHOLE,
    CheckList,
    Listed,
    joint_title,
    of,
)
from panelpoint_xl.templates.kit import NA, Book, Output, Records, Series, Sheet, conclusion
from panelpoint_xl.templates.roofs import left_out

PARTS = (*Member, BEARING)
PART = Records("part", PARTS, ids=[part.lower().replace(" ", "_") for part in PARTS])
SAG = Records("sag", ["Live load", "Dead load, at first", "Total, with creep"], ids=("live", "dead", "total"))
_NOISE = "1E-10"  # cases that tie differ in their last digits
_LEFT_OUT = {
    rules.no_attic: "the attic's live load",
    rules.undrifted_snow: "the drift of the typed snow",
    rules.pinned_forces: "the frame's axial forces",
    rules.no_chord_sag: "the sag between joints",
}


def _sagging(panels: str = "") -> str:
    return _over(f"MAX({{panel.over_live:over_total{panels}}})", "1")


def _over(index: str, limit: str) -> str:
    return f"{index}>{limit}+{_NOISE}"


def results_sheet(book: Book, checks: CheckList) -> None:
    sheet = book.sheet("Results", "the worst case of every check", (19, 18, 26, 48, 8, 9))
    search = book.sheet("Search", "every check in every load case")
    search.hidden = True
    members = [check for check in checks.checks if check.part in PARTS]
    _worst_cases(sheet, search, "csi", "Members", members)
    _worst_cases(sheet, search, "jsi", "Joints", [check for check in checks.checks if check not in members])


def _worst_cases(sheet: Sheet, search: Sheet, key: str, heading: str, checks: list[Listed]) -> None:
    table = sheet.table(Records(key, len(checks), named_cells=False), heading)
    table.constant("part", heading[:-1], [str(check.part) for check in checks], format="text", named=True)
    table.constant("place", "At", [str(check.place) or None for check in checks], format="text", named=True)
    table.constant("state", "Check", [check.limit_state.value for check in checks], format="text", named=True)
    searched = [Output("searched", "Highest index"), Output("searched_case", "In", format="text")]
    search.table(table.records, heading).array(f"WOOD_WORST({{{key}.part:state}},{DESIGNED})", searched)
    table.value("case", "Load case", "{searched_case}", format="text")
    cells = [f"{{case.{check.key}}},{{searched}}" for check in checks]
    worst = [f"IF(COUNT({own})=0,{NA},MAX({own}))" for own in cells]
    table.value("index", key.upper(), worst, strong=True, high=1)
    status = f'IF({_over("{index}", f"{{{key}_limit}}")},"FAILS","OK")'
    table.value("status", "Status", status, format="text", when=f"{{index}}<>{NA}", named=False)
    table.helper("number", "N({index})")
    table.helper(
        "title",
        '{state}&IF({place}="","",", "&LOWER({place}))&"; "&IF(ISNUMBER(FIND("D + ",{case})),{case},LOWER({case}))',
    )


def _governing(key: str, checks: list[Listed], part: str) -> tuple[str, str]:
    """The formulas for a part's highest index, and for the check that gives it."""
    rows = [number for number, check in enumerate(checks, 1) if check.part == part]
    indices, titles = (f"{{{key}.{field}[{rows[0]}-{rows[-1]}]}}" for field in ("index", "title"))
    return f"MAX({indices})", f"INDEX({titles},MATCH(MAX({indices}),{indices},0))"


def fill_summary(sheet: Sheet, checks: CheckList) -> None:
    sheet.heading("Design")
    sheet.withholds = False
    sheet.constant("method_title", "Method", METHOD, format="text", span=5, named=True)
    sheet.withholds = True
    described = (
        'TEXT({span},"0.00")&" ft span, "&{pitch}&"/12 pitch, "&TEXT({spacing},"0.0")&" in apart, "&{plies}&'
        '" ply, "&{species}&", "&LOWER({peak_fixity})&" peak, size factor "&IF({sized},"on","off")'
    )
    sheet.value("description", "Truss", described, format="text", span=5, lines=2)
    sheet.value("csi_max", "Highest CSI, of the members", "MAX({csi.index})", strong=True, high=1)
    sheet.value("jsi_max", "Highest JSI, of the joints", "MAX({jsi.index})", strong=True, high=1)
    sheet.value("deflection_live", "Live load deflection", "{live_sag}", "in", format=INCHES)
    sheet.value("reaction", "Greatest reaction", "MAX({case.bears},{worst_bearing})", "lb", format=WHOLE)
    sheet.value("hold_down", "Hold-down force, each bearing", "MAX({case.lifts},{worst_hold_down})", "lb", format=WHOLE)
    sheet.value("horizontal_reaction", "Horizontal reaction", "{worst_push}", "lb", format=WHOLE)
    needed = f"WOOD_BEARINGNEEDED({{reaction}},{of(Member.BOTTOM, 'f_perp')},{{plies}},{{csi_limit}})"
    sheet.value("bearing_needed", "Bearing length needed", needed, "in")
    sheet.value(
        "force_top_heel",
        "Top chord force at the heel",
        "MAX({case.compression_12},{worst_heel_force})",
        "lb",
        "Compression.",
        format=WHOLE,
    )
    sheet.value("weight", "Weight of one truss", "{total_weight}", "lb", format=WHOLE)
    conclusion(
        sheet,
        '"CSI "&TEXT({csi_max},"0.00")&", JSI "&TEXT({jsi_max},"0.00")&": top chord "&'
        f'{of(Member.TOP, "lumber")}&", bottom chord "&{of(Member.BOTTOM, "lumber")}',
        _verdict(),
    )
    sheet.heading("The truss")
    _chart(sheet)
    members = [check for check in checks.checks if check.part in PARTS]
    _members(sheet, members)
    _joints(sheet, [check for check in checks.checks if check not in members])
    _deflections(sheet)


def _highest(key: str, state: LimitState) -> str:
    """The highest index of the checks of one limit state."""
    return f'SUMPRODUCT(MAX(({{{key}.state}}="{state}")*{{{key}.number}}))'


def _verdict() -> str:
    """Each fault's words say what would make it pass, and may break off for a formula."""
    spacing = f'"&TEXT({THICKNESS}/12*{{LIMIT_limit}},"0.0#")&"'
    top, bottom = (spacing.replace("LIMIT", own) for own in ("compression", "tension"))
    buckles = _over(f"MAX({_highest('csi', LimitState.COMPRESSION_BENDING)},{_highest('csi', LimitState.BRACES)})", "1")
    faults = {
        _over("MAX({part.csi[1-4]})", "{csi_limit}"): (
            "A member is over the CSI limit: clear its override, add a ply or space the trusses closer."
        ),
        buckles: "Uplift buckles the bottom chord: brace it more closely.",
        _over(_highest("csi", LimitState.CRUSHING), "{csi_limit}"): (
            'The bearing is over the CSI limit: make it "&TEXT({bearing_needed},"0.00")&" in long, or add a ply.'
        ),
        _over(
            _highest("csi", LimitState.HEEL_BUCKLING), "{csi_limit}"
        ): "The heel buckles over its bearing: add a ply.",
        _over("MAX({member.slenderness})", "1"): (
            f"A member is too slender: brace the top chord within {top} ft and the bottom chord within {bottom} ft, "
            "and clear any override of the webs' braces."
        ),
        _over(
            "{jsi_max}", "{jsi_limit}"
        ): "A joint is over the JSI limit: clear its override, list larger plates or add a ply.",
        f"AND({_over(_highest('jsi', LimitState.PERPENDICULAR), '{jsi_limit}')},{{perpendicular_reach}}=0)": (
            "The pull across a chord's grain needs a deeper plate: enter y on the Factors sheet."
        ),
        f"OR({_over('MAX({live_index},{total_index})', '1')},{_sagging()})": (
            "It deflects too much: choose deeper or stiffer chords."
        ),
    }
    found = "&".join(f'IF({test}," {words}","")' for test, words in faults.items())
    passed = f'"OK: the members, joints, slenderness and deflections are within their limits."&{left_out(_LEFT_OUT)}'
    return f'IF(OR({",".join(faults)}),"NOT ADEQUATE."&{found},{passed})'


def _chart(sheet: Sheet) -> None:
    book = sheet.book
    roof = Series("Overhang", "{roof.y}", "{roof.x}", FRAME, line=1.25)
    chart = truss_chart(
        book, "{node.name:y}", "{bar.name:end}", len(BARS), values="{case.force_12:force_46[1]}", extra=[roof]
    )
    line = book.sheets[-1].table(Records("roof", 3, named_cells=False), "The roof, from eave to eave")
    eave = "-{overhang}/12*{pitch}/12"
    line.value("x", "x", ["-{overhang}/12", "{node.x[3]}", "{span}+{overhang}/12"], "ft", named=False)
    line.value("y", "y", [eave, "{node.y[3]}", eave], "ft", named=False)
    sheet.figure(chart, rows=17)


def _status(*faults: str) -> str:
    return f'IF(OR({",".join(faults)}),"FAILS","OK")'


def _members(sheet: Sheet, checks: list[Listed]) -> None:
    table = sheet.table(PART, "Members")
    indices, titles = zip(*(_governing("csi", checks, part) for part in PARTS), strict=True)
    table.constant("name", "Member", [str(part) for part in PARTS], format="text")
    table.value("csi", "CSI", indices, strong=True, high=1)
    braced = [f'{of(m, "lumber")}&IF({of(m, "braces")}>0,", braced","")' for m in Member]
    table.value("lumber", "Lumber", [*braced, of(Member.BOTTOM, "lumber")], format="text")
    table.value("check", "Governing check", titles, format="text", span=3, lines=2)
    stressed = _over("{csi}", "{csi_limit}")
    sagging = {Member.TOP: _sagging("[1-2]"), Member.BOTTOM: _sagging("[3-4]")}
    slender = [
        f'IF({_over(of(member, "slenderness"), "1")},"SLENDER",IF({stressed},"FAILS",'
        f'IF({sagging.get(member, "FALSE")},"SAGS","OK")))'
        for member in Member
    ]
    table.value("status", "Status", [*slender, _status(stressed)], format="text")
    sheet.book.prints(table)


def _joints(sheet: Sheet, checks: list[Listed]) -> None:
    table = sheet.table(PLATE, "Joints")
    indices, titles = zip(*(_governing("jsi", checks, joint) for joint in Joint), strict=True)
    table.constant("title", "Joint", [joint_title(joint) for joint in Joint], format="text")
    table.value("jsi", "JSI", indices, strong=True, high=1)
    table.value("size", "Plates", 'TRIM({plate_type}&" "&{height}&" x "&{length})', format="text")
    table.value("check", "Governing check", titles, format="text", span=3, lines=2)
    table.value("status", "Status", _status(_over("{jsi}", "{jsi_limit}")), format="text")
    sheet.book.prints(table)


def _deflections(sheet: Sheet) -> None:
    table = sheet.table(SAG, "Deflection of the bottom chord")
    table.constant("name", "Deflection", SAG.labels, format="text")
    table.value("inches", "Size", [f"{{{load}_sag}}" for load in SAG.ids], "in", format=INCHES)
    table.value("ratio", "Span over deflection", [f"{{{load}_ratio}}" for load in SAG.ids], format=WHOLE)
    table.value("limit", "Least allowed", ["{live_limit}", NA, "{total_limit}"], format=WHOLE, span=3)
    live, total = (_status(_over(f"{{{load}_index}}", "1")) for load in ("live", "total"))
    table.value("status", "Status", [live, NA, total], format="text")
    sheet.book.prints(table)
