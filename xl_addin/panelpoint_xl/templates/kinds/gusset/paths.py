"""The load paths of `panelpoint.gusset.paths`, on the Demand sheet."""

from panelpoint.gusset.joint import Sense
from panelpoint.gusset.paths import MILLED_SHARE
from panelpoint.gusset.rules.forces import IN_LINE
from panelpoint_xl.templates.kit import NA, Sheet
from panelpoint_xl.templates.readers.gusset_names import MEMBER, MILLED, RESULTANT, VEHICLE

_KIP, _PART = "#,##0.0", "0.000"


def summed(source: str, where_positive: str, where_negative: str) -> str:
    """A force, from one field of the members that load it positively and one of the others.

    `source` is the row that gives each member's part in it, such as "on_cut_2".
    """
    parts = (("positive", where_positive), ("negative", where_negative))
    return "+".join(f"SUMPRODUCT({{member.{source}_{part}}},{{member.{key}}})" for part, key in parts)


def load_paths(sheet: Sheet) -> None:
    _chord(sheet)
    _parts(sheet)
    _resultants(sheet)


def _chord(sheet: Sheet) -> None:
    members, book = sheet.grid(MEMBER, "The chord and the floor beam"), sheet.book
    members.flag("shares", "Its share is under 1", "{share}<1", when="{used}")
    members.helper("chord_order", [f"{{shares}}*SUM({{member.shares[1-{n}]}})" for n in MEMBER.numbers])
    half = f"AND({{share}}={MILLED_SHARE},{{dc}}+{{dw}}<0,{{fastener_share@blank}})"
    members.helper("half", f"IF({{shares}},IF({half},1,0),0)")
    members.flag("runs_through", "It is a continuous chord", "{share}=0", when="{used}")
    members.flag("has_floor_beam", "The floor beam is framed into it", "{floor_beam}={#}", when="{used}")
    members.value(
        "effective", "Fasteners that carry load", "GUSSET_FASTENERSLEFT({count},{missing})", format="0", when="{used}"
    )

    first, second = (f"INDEX({{member.angle}},MATCH({n},{{member.chord_order}},0))" for n in (1, 2))
    two = "SUM({member.shares})=2"
    halves = f"IF(AND({two},SUM({{member.half}})=2),COS(RADIANS({first}-{second}))<={IN_LINE},FALSE)"
    sheet.flag("is_continuous", "The chord is continuous", "SUM({member.runs_through})>0")
    sheet.flag("is_milled", "The chord is milled", f'IF({{chord_ends}}={NA},{halves},{{chord_ends}}="{MILLED}")')
    book.require(
        f"OR(NOT({{is_continuous}}),AND({two},SUM({{member.runs_through}})=2))",
        "A share of 0 marks a continuous chord: give it to both of its members, and 1 to the others",
    )
    book.require(
        f"OR(NOT({{is_milled}}),AND({two},NOT({{is_continuous}})))",
        "A milled chord needs two members with a share above 0 and below 1",
    )
    joined = "OR({is_continuous},{is_milled})"
    book.require(
        f"OR(NOT({joined}),SUMPRODUCT({{member.shares}}*{{member.fastener_share@each}})=0)",
        "A continuous or milled chord takes no separate share for its fasteners",
    )
    book.require(
        f"OR({{floor_beam}}={NA},SUMPRODUCT({{member.has_floor_beam}}*(1-{{member.shares}}*{joined}))=1)",
        "The floor beam must be framed into a web member that is in use",
    )
    resultants = sheet.grid(RESULTANT, "What the other members leave to a connection", when="{used}")
    resultants.flag("used", "In use", [f"AND({joined},{two})", "SUM({member.has_floor_beam})>0"])
    angles = [f"GUSSET_CHORDAXIS({first},{second})", "INDEX({member.angle},{floor_beam})"]
    resultants.value("angle", "Direction", angles, "deg", "Of the chord, toward its first member; of the vertical.")


def _parts(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Force in each connection", when="{used}")
    for n, (key, apart) in enumerate(zip(RESULTANT.ids, ("shares", "has_floor_beam"), strict=True), 1):
        members.value(
            f"on_{key}",
            f"{RESULTANT.titles[n - 1]} resultant, per kip of tension",
            f"IF({{{apart}}},0,GUSSET_COMPONENT({{angle}},{{resultant.angle[{n}]}}))",
            format=_PART,
            when=f"AND({{used}},{{resultant.used[{n}]}})",
        )
        for word, limit in (("positive", "MAX"), ("negative", "MIN")):
            members.helper(f"on_{key}_{word}", f"{limit}(N({{on_{key}}}),0)")
    members.flag("is_joined", "It is a continuous or milled chord", "AND({shares},{resultant.used[1]})", when="{used}")
    share = "SUMPRODUCT(MAX({member.shares}*{member.numeric_share}))"
    members.helper("numeric_share", "N({share})")
    against = "IF({chord_order}=1,-1,1)"
    spread = f"{against}*{{effective}}/SUMPRODUCT({{member.shares}},{{member.effective}})"
    for sense in Sense:
        word, bears = sense.name.lower(), sense is Sense.COMPRESSION
        own = f"IF(OR({{runs_through}},{{has_floor_beam}}),0,{f'IF({{is_joined}},{share},1)' if bears else 1})"
        milled = f"IF({{is_joined}},{against}*(1-{share}),0)" if bears else "0"
        members.value(f"own_{word}", f"In {word}: part of its own force", own, format=_PART)
        members.value(
            f"part_{word}",
            f"In {word}: part of the resultant",
            f"IF({{has_floor_beam}},-1,IF({{runs_through}},{spread},{milled}))",
            note="Negative where it acts against the resultant." * (not bears),
            format=_PART,
        )


def _resultants(sheet: Sheet) -> None:
    grid = sheet.grid(RESULTANT, "Resultants, for all plates together", when="{used}")
    for load in ("dc", "dw"):
        grid.value(load, load.upper(), [summed(f"on_{key}", load, load) for key in RESULTANT.ids], "kip", format=_KIP)
    for vehicle in (0, *VEHICLE.numbers):
        prefix, title = (f"vehicle_{vehicle}_", f"Vehicle {vehicle}") if vehicle else ("", "Live load")
        when = f"AND({{used}},{{vehicle.used[{vehicle}]}})" if vehicle else "{used}"
        for word, other, sign, turn in (("tension", "compression", "", ""), ("compression", "tension", "-", "-")):
            chord, floor = (
                summed(f"on_{key}", f"{prefix}live_{word}", f"{prefix}live_{other}") for key in RESULTANT.ids
            )
            load = f"{{vehicle.joint_live[{vehicle}]}}" if vehicle else "{joint_live}"
            vertical = f"ABS(INDEX({{member.{prefix}live_{other}}},{{floor_beam}}))"
            bounded = f"{sign}GUSSET_FLOORRESULTANT(ABS({floor}),{vertical},{turn}{load},{{angle}})"
            given = f"{{{prefix}concurrent_{word}}}"
            formulas = [f"IF({given}={NA},{own},{given})" for own in (chord, f"IF({load}={NA},{floor},{bounded})")]
            label = f"{title}, {'negative' if sign else 'positive'}"
            grid.value(f"{prefix}live_{word}", label, formulas, "kip", format=_KIP, when=when, named=not vehicle)
