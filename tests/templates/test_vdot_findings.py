"""The VDOT workbook against the engine: the same ratings, the same findings, and a report that multiplies out."""

import random
from dataclasses import replace
from functools import cache

import pytest
from support import WORKBOOKS
from support.reports import assert_sound
from support.slips import MOST_SILENT, assert_cells_agree, sweep

from panelpoint.gusset.worksheet.model import Member, Section, Worksheet
from panelpoint.gusset.worksheet.rating import rate_worksheet
from panelpoint_xl import recalculate
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.readers import assess

BOOK = WORKBOOKS / "gusset_vdot_lfd.xlsx"


@cache
def example():
    return recalculate(BOOK)


def doubts(findings):
    return [finding.code for finding in findings if finding.level != "note"]


def test_the_example_is_not_questioned_and_rates_as_published():
    rating = example().assessment.result
    assert (round(rating.inventory, 2), round(rating.tons(rating.operating), 2)) == (1.25, 75.32)
    assert example().findings == []
    assert_cells_agree(example())


@pytest.mark.proof
def test_few_slips_pass_in_silence():
    def margins(rating):
        rated = {(own.location, own.key): own.inventory for own in rating.checks if own.inventory is not None}
        return rated | {name: edge.limit / max(edge.ratio, 1e-9) for name, edge in rating.edges.items()}

    swept = sweep(example(), margins)
    assert swept.rate <= MOST_SILENT, (swept.tried, swept.silent)


def test_every_force_typed_with_tension_positive_is_questioned():
    cells = (Inputs(example()).cell(f"member_{n}_{load}") for n in "1245" for load in ("dl", "ll"))
    flipped = assess("gusset_vdot_lfd", Inputs(example(), {cell: -example().value(cell) for cell in cells}))
    assert doubts(flipped.findings) == ["chord-sign"]


def test_slips_are_questioned_alike_by_the_cells_and_the_engine():
    slips = {"member_1_ll": -1.89, "member_1_y": 1.05, "member_1_gp": 0.5, "member_1_anet": 30.13, "member_2_nf": 100}
    slips |= {"member_2_lce": 9.06, "member_2_lv2": 126, "member_2_ltm": 23.4, "member_2_nend": 0, "member_2_lub": 0.8}
    slips |= {"member_4_ll": -99, "member_4_bp": 0.0266, "member_4_lws": 173, "member_5_lc": 17.5, "member_5_mt": 2.4}
    slips |= {"member_5_dl": 2000, "chord": "lower", "plate_fu": 30, "section_cc_unsupported": 1.8, "gamma_dead": 1}
    result = recalculate(BOOK, slips | {"distribution_factor": 0.106, "vehicle_tons": 360, "gamma_operating": 2.5})
    assert len({code.partition("/")[0] for code in doubts(result.findings)}) >= 19
    assert_cells_agree(result)


def test_a_percent_loss_is_that_part_of_the_thickness():
    losses = {"member_2_loss": "25%", "member_2_member_loss": 0.2, "section_aa_loss": 0.5, "section_aa_corrosion": None}
    result = recalculate(BOOK, losses)
    assert [result[name] for name in ("member_2_plate_t", "member_2_own_t")] == pytest.approx([0.375, 0.3])
    assert result["section_aa_gross"] == pytest.approx(256.57 / 2, abs=0.01)
    assert_sound(result)
    assert "not both" in recalculate(BOOK, {"member_2_loss": 0.25, "member_2_corrosion": 0.1})["verdict"]


def riveted(dl, ll, lines, rows, **more):
    """A member on lines of 7/8 in rivets, 3.5 in apart each way."""
    across, along = 3.5 * (lines - 1), 3.5 * (rows - 1) + 1.75
    second = {"lvm2": along, "holes_v2": rows} | ({"lv2": along} if "y" in more else {})
    return Member(
        dl=dl,
        ll=ll,
        mt=0.5,
        diameter=0.875,
        nf=lines * rows,
        nend=lines,
        nshear=1,
        lc=2.5625,
        lce=1.28,
        lcem=1.28,
        lt=across + 2,
        ltm=across,
        holes_t=lines,
        fy=33,
        lv1=along,
        lvm1=along,
        holes_v1=rows,
        lws=across + along,
        lub=6,
        anet=5 * lines,
        fu=60,
        **second | more,
    )


def designed(kind, scale):
    """A joint in equilibrium, with diagonals of slope 3:4. Compression is positive."""

    def member(dl, ll, lines, **more):
        return riveted(scale * dl, scale * ll, lines, round(4 + 3 * scale), **more)

    left, right, plumb = {"x": -18, "y": 24}, {"x": 18, "y": 24}, {"y": 24}
    members, chord = {
        "Pratt, upper": ({2: member(45, 40, 2, **plumb), 3: member(-50, -50, 2, **right)}, (200, 230)),
        "Pratt, lower": ({1: member(-50, -50, 2, **left), 2: member(15, 25, 2, **plumb)}, (-200, -230)),
        "Warren": (
            {1: member(50, 45, 3, **left), 2: member(-8, 0, 2, **plumb), 3: member(-50, -45, 3, **right)},
            (200, 260),
        ),
        "reversal": (
            {2: member(-2, 20, 2, ll_reversed=-18, **plumb), 3: member(-5, -25, 2, ll_reversed=22, **right)},
            (250, 253),
        ),
        "hanger": ({2: member(-30, -45, 2, **plumb)}, (-150, -150)),
        "hip": (
            {1: member(150, 90, 4, **left), 2: member(-30, -45, 2, **plumb), 3: member(-100, -70, 3, **right)},
            (0, 150),
        ),
        "end": ({3: member(150, 90, 4, **right)}, (0, -90)),
    }[kind]
    share = {"gp": 0.5, "bp": 0.5} if all(chord) else {}
    members |= {n: member(dl, 0.5 * dl, 4, **share) for n, dl in zip((4, 5), chord, strict=True) if dl}
    return Worksheet(
        members=members,
        sections=dict.fromkeys(("A-A", "B-B", "C-C"), Section(unsupported=20, t_rule=2)),
        span=180,
        distribution_factor=1.2,
        plate_count=2,
        plate_thickness=0.625,
        plate_depth=4,
        plate_width=6,
        plate_fy=33,
        plate_fu=60,
        fastener_strength=21,
        chord="Upper" if chord[1] > 0 else "Lower",
    )


KINDS = ("Pratt, upper", "Pratt, lower", "Warren", "reversal", "hanger", "hip", "end")


@pytest.mark.parametrize("scale", [0.4, 1, 3])
@pytest.mark.parametrize("kind", KINDS)
def test_a_sound_joint_is_not_doubted(kind, scale):
    assert doubts(rate_worksheet(designed(kind, scale)).findings) == []


def typed(sheet):
    """An engine's joint, as it is typed into the workbook."""
    inputs = {
        name: None for name in example().placement.book.names(Role.INPUT) if name.startswith(("member_", "section_"))
    }
    for n, member in sheet.members.items():
        blank = ("diameter", *(("x", "y", "lv2") if n > 3 else ()))
        inputs |= {f"member_{n}_{key}": value for key, value in vars(member).items() if key not in blank}
    for name, section in sheet.sections.items():
        inputs |= {f"section_{name[0].lower() * 2}_{key}": value for key, value in vars(section).items()}
    lone = {key: value for key, value in vars(sheet).items() if isinstance(value, float | str)}
    return inputs | lone | {"fastener_diameter": 0.875, "as_published": "Yes" if sheet.published else "No"}


@pytest.mark.parametrize("seed", [pytest.param(n, marks=[pytest.mark.proof] * (n != 3)) for n in range(14)])
def test_every_printed_value_of_a_varied_joint_agrees_with_its_cell(seed):
    chance = random.Random(seed)
    sheet = designed(KINDS[seed % len(KINDS)], chance.uniform(0.4, 3))
    members = {
        n: replace(member, corrosion=chance.choice([0, 0.3]), member_loss=chance.choice([0, 0.7]))
        for n, member in sheet.members.items()
    }
    sheet = replace(sheet, members=members, published=seed >= len(KINDS), plate_count=chance.choice([1, 2]))
    result = recalculate(BOOK, typed(sheet) | {"phi_block_shear": 0.8, "gamma_dead_min": 0.9, "omega": 1})
    assert_sound(result)
    assert_cells_agree(result)
    rating = result.assessment.result
    assert result["governing_check"] == str(rating.governing)
    shown = [row for part in ("gusset", "truss") for (row,) in result[f"{part}_inventory"] if isinstance(row, float)]
    assert shown == pytest.approx([check.inventory for check in rating.checks if check.inventory is not None])
