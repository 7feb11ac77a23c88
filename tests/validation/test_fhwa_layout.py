"""The lengths that FHWA-IF-09-014 prints, derived from fastener patterns and an outline of ours."""

from functools import cache, partial

import pytest
from support import WORKBOOKS, stored_names
from support.published import Figure

from panelpoint.gusset.examples import FHWA_HL93, FHWA_HS20, FHWA_JOINT
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint.gusset.layout.rating import Loading, to_joint
from panelpoint.gusset.layout.survey import measure
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate
from panelpoint.gusset.resistance import block_shear

SOURCE = "Load Rating Guidance and Examples for Bolted and Riveted Gusset Plates in Truss Bridges, FHWA-IF-09-014"


@cache
def joint():
    loads = {member.name: Loading(member.dc, member.dw, member.share) for member in FHWA_JOINT.members}
    return to_joint(measure(FHWA_LAYOUT), loads, 2, FHWA_JOINT.fastener_type)


def of_member(name, *path):
    found = joint().members[int(name) - 1]
    for step in path:
        if step == "block":
            found = found.blocks[
                min(range(len(found.blocks)), key=partial(block_shear, joint(), METHODS["LRFR"], found))
            ]
        else:
            found = getattr(found, step)
    return found


def member_figures(name, printed):
    for (item, *path), value in zip(ITEMS, printed, strict=True):
        if value:
            yield Figure(f"From the layout, member {name}: {item}", value, partial(of_member, name, *path))


ITEMS = [
    ("rivets", "fasteners", "count"),
    ("end distance (in)", "fasteners", "end_distance"),
    ("Whitmore width (in)", "whitmore_width"),
    ("holes on the Whitmore section", "whitmore_holes"),
    ("weakest block, shear length (in)", "block", "shear_length"),
    ("weakest block, holes in shear", "block", "shear_holes"),
    ("weakest block, tension length (in)", "block", "tension_length"),
    ("weakest block, holes in tension", "block", "tension_holes"),
    *((f"L{n} (in)", "strut", f"L_{n}") for n in (1, 2, 3)),
]
CHORD = ("80", "1.875", "54.182", "8.0", "44.625", "9.5", "29.50", "7.5", "", "", "")
PRINTED = {
    "1": CHORD,
    "2": ("54", "1.75", "54.45", "6.0", "67.50", "17.0", "17.50", "5.0", "", "", ""),  # shear: two planes of 33.75
    "3": ("36", "", "51.635", "", "", "", "", "", "12.50", "12.50", "12.50"),
    "4": ("54", "", "54.45", "", "", "", "", "", "0.00", "", "0.00"),
    "5": CHORD,
}

FIGURES = [
    *(figure for name, printed in PRINTED.items() for figure in member_figures(name, printed)),
    *(
        Figure(
            f"From the layout, {name} section: {item}", value, lambda n=n, key=key: getattr(joint().sections[n], key)
        )
        for n, name, printed in ((0, "horizontal", ("94.75", "20.0")), (1, "vertical", ("77.75", "9.0")))
        for (item, key), value in zip((("length (in)", "length"), ("holes", "holes")), printed, strict=True)
    ),
    Figure("From the layout: LRFR inventory rating", "1.06", lambda: rate(joint(), "LRFR", FHWA_HL93).inventory.factor),
    Figure("From the layout: LRFR operating rating", "1.37", lambda: rate(joint(), "LRFR", FHWA_HL93).operating.factor),
]


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: figure.item)
def test_the_printed_figure_is_derived(figure):
    figure.check()


def test_our_outline_sets_the_diagonals_farther_out_than_the_printed_length():
    """By 0.75 in, so that the vertical's Whitmore section stays clear of them, as its printed L1 and L3 require."""
    assert of_member("4", "strut", "L_2") == pytest.approx(18.6875 + 0.75, abs=0.005)


@pytest.mark.parametrize(("method", "load"), [("LRFR", FHWA_HL93), ("LFR", FHWA_HS20), ("MBE", FHWA_HL93)])
def test_the_layout_rates_as_the_printed_lengths_do(method, load):
    derived, typed = rate(joint(), method, load), rate(FHWA_JOINT, method, load)
    assert str(derived) == str(typed)
    assert derived.inventory.factor == pytest.approx(typed.inventory.factor, abs=1e-4)  # 54.182 is rounded


def test_the_workbook_has_the_published_rating_and_says_whose_the_outline_is():
    names = stored_names(WORKBOOKS / "gusset_layout.xlsx")
    assert names["headline"] == "1.06 inventory, 1.37 operating, block shear at member 5"
    assert "the outline is not FHWA's" in names["joint"] and names["warning_count"] == 0
