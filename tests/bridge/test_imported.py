"""Another program's table, in the shapes that programs write. The tables are made up here, from an analysis."""

from functools import cache

import pytest
from support import causes
from support.bridges import as_pasted, edited
from support.slips import assert_cells_agree

from panelpoint import InputError
from panelpoint.bridge.examples import ROADWAY, example
from panelpoint.bridge.imported import ListedRow, Listing, LoadName, MemberName, Sign
from panelpoint.bridge.rating import rate_bridge
from panelpoint_xl import recalculate

PRATT = example("Pratt")
MEMBERS = [member.name for member in PRATT.members]
NAMES = [LoadName("SELF", "DC"), LoadName("Slab", "dc"), LoadName("Overlay", "DW"), LoadName("MOVE1", "HL93")]


@cache
def analyzed():
    return rate_bridge(PRATT, "LRFR", ROADWAY)


def cases(member):
    """DC in two parts, DW, and the greatest and the least live load."""
    (dc, dw), live = analyzed().forces.dead[MEMBERS.index(member)], analyzed().forces.live["HL-93"][member]
    return [
        ("SELF", dc / 4),
        ("Slab", 3 * dc / 4),
        ("Overlay", dw),
        ("MOVE1", live.tension),
        ("MOVE1", live.compression),
    ]


def with_units(scale=1, unit="Kip"):
    """A title, a heading and a row of units; then three stations, with the live load on Max and Min rows."""
    yield from (("TABLE:  Element Forces - Frames", None, None), ("Frame", "OutputCase", "P"), ("Text", "Text", unit))
    yield from ((member, load, scale * force) for member in MEMBERS for load, force in cases(member) for _ in range(3))


def by_case():
    """Compression positive, a name only where it changes, Max and Min after the load, and a heading on each page."""
    for number, suffix in enumerate(("", "", "", " Min", " (Max)")):
        yield "Member Label", "LC", "Axial[k]"
        for place, member in enumerate(MEMBERS):
            load, force = cases(member)[number]
            yield from ((member.lower(), None if place else load + suffix, -force), (None, None, f"{-force:.9f}"))


def at_ends():
    """Numbered members, with each force at the start and then, turned, at the end."""
    yield "MEMBER", "LOAD", "AXIAL"
    for number, member in enumerate(MEMBERS, 1):
        for place, (load, force) in enumerate(cases(member)):
            yield from ((None if place else str(number), load, -force), (None, None, force))


def mapped(rows, sign=Sign.TENSION, unit="kip", loads=NAMES, members=()):
    listing = Listing([ListedRow(number, *row) for number, row in enumerate(rows, 1)], sign, unit, loads, members)
    return list(listing.forces(MEMBERS, ["HL-93"]))


NUMBERED = [MemberName(str(number), member) for number, member in enumerate(MEMBERS, 1)]


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        (with_units, {}),
        (lambda: with_units(4.4482216152605, "KN"), {"unit": "kN"}),
        (by_case, {"sign": Sign.COMPRESSION}),
        (at_ends, {"sign": Sign.END_FORCES, "members": NUMBERED}),
    ],
)
def test_each_shape_of_table_gives_the_same_forces(rows, options):
    found = {(row.name.upper(), row.load): (row.force, row.least) for row in mapped(rows(), **options)}
    assert found == {
        (row.name, row.load): pytest.approx((row.force, row.least), abs=1e-6) for row in as_pasted(analyzed())
    }


@pytest.mark.parametrize(
    ("rows", "options", "reason"),
    [
        (lambda: with_units(4.448, "KN"), {}, 'headed "KN", but are said to be in kip'),
        (at_ends, {"sign": Sign.COMPRESSION, "members": NUMBERED}, "whether the program lists end forces"),
        (by_case, {}, "Tension must be positive"),
        (with_units, {"loads": [*NAMES, LoadName("Rail", "DC")]}, "Rail is in no row"),
        (with_units, {"loads": [*NAMES[:3], LoadName("MOVE1", "Live")]}, 'the load is "Live"'),
        (with_units, {"loads": NAMES[:3]}, "no member under the load HL-93"),
        (lambda: [*with_units(), ("U1L2", "Slab", "*****")], {}, r"\*\*\*\*\*"),
        (lambda: [row for row in with_units() if row[:2] != ("U1L2", "Slab")], {}, "Slab.* U1L2"),
        (lambda: [*with_units(), ("U1L2", "Slab", None)][:3], {"loads": ()}, "no forces were found"),
    ],
)
def test_a_table_that_is_misread_gives_no_rating(rows, options, reason):
    with pytest.raises(InputError, match=reason):
        rate_bridge(PRATT, "LRFR", mapped(rows(), **options))


def test_a_dead_load_that_is_not_mapped_is_doubted_until_it_is_said_to_be_unused():
    def codes(loads):
        return [finding.code for finding in rate_bridge(PRATT, "LRFR", mapped(with_units(), loads=loads)).findings]

    assert "pasted-dead-unused/SELF" in codes(NAMES[1:])
    assert codes([LoadName("SELF", "not used"), *NAMES[1:]]) == ["pasted-summed"]


def test_the_workbook_reads_a_table_that_runs_past_its_ruled_rows():
    rows = [*with_units(), ("Lateral 1", "SELF", 3.0)]
    cells = {f"Imported!{c}{n}": value for n, row in enumerate(rows, 7) for c, value in zip("ACF", row, strict=True)}
    cells |= {
        f"Mapping!{c}{n}": value
        for n, own in enumerate(NAMES, 15)
        for c, value in zip("AB", (own.listed, own.load), strict=True)
    }
    book, inputs = (
        edited(cells),
        {f"vehicle_{n}_{key}": None for n in range(1, 12) for key in ("name", "category", "factor")},
    )
    inputs |= {"force_source": "Imported", "import_member": "A", "import_load": "c", "import_force": "F"}
    assert "Sign is blank" in causes(recalculate(book, inputs))[0]
    result = recalculate(book, inputs | {"import_sign": "tension is positive"})
    assert_cells_agree(result)
    assert result["rf_inventory"] == pytest.approx(analyzed().inventory.rating.factor)
    assert ("pasted-unused", f"Imported!A{6 + len(rows)}") in [(own.code, own.cell) for own in result.findings]
