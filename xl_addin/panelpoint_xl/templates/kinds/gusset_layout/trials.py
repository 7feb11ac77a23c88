"""The Trials sheet: every section and two-member block that can govern, and the rating by which one is chosen.

The planes come from the drawing alone, so the choice among them follows the forces even in an exported copy.
"""

from panelpoint.gusset.layout.model import LINE_ROOM, NO_LIVE
from panelpoint_xl.functions import drawn
from panelpoint_xl.templates.kinds.gusset.plates import INCH, KIP
from panelpoint_xl.templates.kinds.gusset.rating import capacity
from panelpoint_xl.templates.kit import NA, Book, Output, Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.readers.gusset_layout_names import EVERY_TABLE, PINNED, TRIAL
from panelpoint_xl.templates.readers.gusset_names import MEMBER, PLATE_A, PLATE_B, SECTION_PLANES

_SIDES = [f"side_{n}" for n in MEMBER.numbers]
_COLUMNS = (
    *drawn.SECTION_FIELDS,
    *drawn.SHARED_FIELDS,
    *(f"{ply.key}_left_{plane.key}" for ply in (PLATE_A, PLATE_B) for plane in SECTION_PLANES),
    *("resistance", "unread_gross", "unread_net", "members", *_SIDES),
)
_MARKS = f"{{{_SIDES[0]}:{_SIDES[-1]}}}"
_FACTORS = "{gamma_dc},{gamma_dw},{gamma_dc_min},{gamma_dw_min}"

# The trial that each section of the calculation rates.
CHOSEN = [
    *(f"IF({{trial.length[{n}]}}={NA},{NA},{n})" for n in range(1, LINE_ROOM + 1)),
    *(f"IF({{{key}}}={NA},{{weakest_{key}}},IF({{{key}}}=0,{NA},{{{key}}}))" for key in PINNED),
]


def trials_sheets(book: Book) -> None:
    sheet = book.sheet("Trials", "sections and blocks that were tried", (6, 15, 15, 9, 9, 10, 9, 9, 10, 10, 9))
    hidden = book.sheet("Planes", "the trials' lengths and forces", (14,) * len(_COLUMNS))
    hidden.hidden = True
    sheet.diagnoses = hidden.diagnoses = False
    _planes(hidden)
    table = sheet.table(
        TRIAL,
        "Trials",
        when=f"{{length}}<>{NA}",
        intro="Rows 1 to 5 run along fastener lines, 6 to 29 slope, and the rest are blocks that take two members. "
        "These ratings only choose which are rated in full. They are for the design vehicle, with each member at its "
        "own worst, and with the method's own resistance factors. A sloping section is rated only if it is 1% under "
        "the first five.",
        repeats=True,
    )
    table.constant("number", "Trial", list(TRIAL.numbers))
    for key, label, unit, format in (
        ("name", "Name", "", "text"),
        ("members", "Members", "", "text"),
        ("angle", "Direction", "deg", "0.00"),
        ("length", "Length in shear", "in", INCH),
        ("resistance", "Resistance of one plate", "kip", KIP),
    ):
        table.value(f"shown_{key}", label, f"{{{key}}}", unit, format=format, named=False)
    _rating(table)
    _choice(hidden)


def _planes(sheet: Sheet) -> None:
    table = sheet.table(TRIAL, "Planes")
    table.array(f"GUSSET_LAYOUT_TRIALS({{method}},{EVERY_TABLE})", [Output(key, key) for key in _COLUMNS])
    for line in table.lines:
        line.diagnosed = False
    members = sheet.grid(MEMBER, "What each member puts into the gussets; 0 for one that is not in use")
    for key, formula in (
        ("way", "{angle}"),
        ("through", "IF({share}=0,1,0)"),
        ("reaching", "{share}"),
        ("along_floor", f"IF({{floor_beam}}={NA},0,COS(RADIANS({{angle}}-{{resultant.angle[2]}})))"),
        ("pull_dc", "{dc}"),
        ("pull_dw", "{dw}"),
        ("live_middle", "({live_tension}+{live_compression})/2"),
        ("live_spread", "({live_tension}-{live_compression})/2"),
    ):
        members.value(key, key, f"IF({{used}},{formula},0)", named=False)


def _rating(table: Table) -> None:
    """`weakest.weakest`, in cells."""
    own = f"{_MARKS}*{{member.reaching}}*COS(RADIANS({{member.way}}-{{angle}}))"
    floor = f"IF(OR({{length}}={NA},{{floor_beam}}={NA}),0,SUMPRODUCT({own}*{{member.has_floor_beam}}))"
    table.helper("on_floor", floor).diagnosed = False
    parts = f"({own}-{{on_floor}}*{{member.along_floor}})"
    middle, spread = f"SUMPRODUCT({parts}*{{member.live_middle}})", f"SUMPRODUCT(ABS{parts}*{{member.live_spread}})"
    for key, label, formula in (
        ("dc", "DC", f"SUMPRODUCT({parts}*{{member.pull_dc}})"),
        ("dw", "DW", f"SUMPRODUCT({parts}*{{member.pull_dw}})"),
        ("most", "Live, positive", f"{middle}+{spread}"),
        ("least", "Live, negative", f"{middle}-{spread}"),
    ):
        table.value(key, label, formula, "kip", format=KIP, named=False)
    is_block, through = f"{{tension_length}}<>{NA}", f"SUMPRODUCT({_MARKS}*{{member.through}})>0"
    for key, sign, live, spared in (
        ("forward", "", "{most}", f"AND({is_block},{through})"),
        ("backward", "-", "(-{least})", is_block),
    ):
        r_dl = f"IF({{is_mbe}},GUSSET_DEADTOLIVE({sign}({{dc}}+{{dw}}),{live},{{least_r_dl}}),1)"
        dead = f"GUSSET_DEAD({{method}},{sign}{{dc}},{sign}{{dw}},{_FACTORS})"
        rated = f"GUSSET_RF({capacity('{resistance}*{plate_count}', r_dl)},{dead},{live},{{gamma_inventory}})"
        line = table.helper(
            key, f"IF({{length}}={NA},{NA},IF(OR({live}<{NO_LIVE:.6f},{spared}),{NA},ROUND({rated},6)))"
        )
        line.diagnosed = False
    least = f"IF(COUNT({{forward}},{{backward}})=0,{NA},MIN({{forward}},{{backward}}))"
    table.value("rating", "Inventory", least, strong=True, low=1, named=False)


def _choice(sheet: Sheet) -> None:
    sheet.heading("The weakest")
    lines = f"{{trial.rating[1-{LINE_ROOM}]}}"
    for key, (kind, rows) in PINNED.items():
        ratings = f"{{trial.rating[{rows[0]}-{rows[-1]}]}}"
        found = f"{rows[0] - 1}+MATCH(MIN({ratings}),{ratings},0)"
        if rows[0] == LINE_ROOM + 1:
            found = f"IF(COUNT({lines})=0,{found},IF(MIN({ratings})<GUSSET_SLOPINGLIMIT(MIN({lines})),{found},{NA}))"
        sheet.value(f"weakest_{key}", f"Trial for the {kind}", f"IF(COUNT({ratings})=0,{NA},{found})", format="0")
