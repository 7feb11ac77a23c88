"""The kind "bridge": from the command that lays it out, through its stages, to a joint written out."""

from functools import cache

import pytest
from support import causes, run, stored_names
from support.bridges import edited, with_details

from panelpoint.bridge.condition import MissingRow, PatchRow, PlyRow, ReadingRow
from panelpoint.bridge.example_drawings import with_drawings
from panelpoint.bridge.examples import RATED, ROADWAY
from panelpoint.bridge.forms import Form
from panelpoint.bridge.rating import rate_bridge
from panelpoint_xl import recalculate
from panelpoint_xl.templates.kinds.bridge import bridge_book, sized_book
from panelpoint_xl.templates.kinds.bridge.tables import Room
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.render import render

PARKER = ("--truss", "parker", "--panels", "7", "--span", "140", "--depth", "24")
LOADS = {"deck_dc": 2, "deck_dw": 0.3, "truss_spacing": 31, "roadway_width": 28}
RUSTED = with_details(
    with_drawings(Form("Parker", 7, 140, 24).bridge()),
    patches=[PatchRow("L4", -40, 7.5, 40, 7.5, 2, lost=0.6, plate="Plate A")],
    readings=[ReadingRow("L4", x, 8, 0.25, "Plate B") for x in (-10, 0, 10)],
    plies=[PlyRow("L4", "Gusset", 0.4375, 36, 58, "Plate B"), PlyRow("L4", "Added layer", 0.125, 50, 65, "Plate A")],
    missing=[MissingRow("L4", "L4U5", 2)],
)


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    path = tmp_path_factory.mktemp("new") / "parker.xlsx"
    done = run("new", "bridge", path, *PARKER)
    assert done.returncode == 0 and "140 ft through Parker, 7 panels" in done.stdout, done.stderr
    return path


@cache
def rusted():
    room = Room.for_truss(len(RUSTED.nodes), len(RUSTED.members))
    return render(bridge_book("bridge", Fill.NEW, "Test", RUSTED, ROADWAY, RATED[-2:], room=room))


def test_a_new_bridge_has_influence_lines_and_says_what_is_left(new):
    names = stored_names(new)
    assert names["verdict"].startswith("INCOMPLETE") and "dead loads along the deck" in names["verdict"]
    assert "L0, L1, L2, L3, U1, U2, U3" in names["verdict"]
    result = recalculate(new, {"shown_line": "L0L1"})
    assert causes(result) == [] and result["point_ordinate"][1] == [pytest.approx(6 / 7 * 20 / 18)]


def test_its_forces_come_before_any_joint(new):
    result = recalculate(new, LOADS | {"drawn_joint": "L2"})
    assert causes(result) == [] and result["force_dc"][0] == [pytest.approx(3 * 40 * 20 / 18)]
    assert "INCOMPLETE" in result["verdict"] and "along the deck" not in result["verdict"]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [(("bridge", *PARKER[:4]), "give --span, --depth"), (("bridge_pratt", *PARKER), "has no truss to lay out")],
)
def test_the_command_says_what_it_lacks(tmp_path, arguments, reason):
    done = run("new", *arguments, cwd=tmp_path)
    assert done.returncode == 2 and reason in done.stderr and not list(tmp_path.iterdir())


def test_the_tables_are_sized_to_the_truss():
    for panels in (4, 101):
        bridge = Form("Warren", panels, 20 * panels, 26).bridge()
        rows = len(sized_book(Fill.NEW, "", bridge).lines["member.name"].cells)
        assert len(bridge.members) < rows < len(bridge.members) + 10


@pytest.mark.proof
def test_a_drawn_bridge_rates_as_the_engine_and_its_written_out_joint_do(tmp_path):
    (tmp_path / "rusted.xlsx").write_bytes(rusted())
    done = run("joint", "rusted.xlsx", "L4", "--set", "method=MBE", "--set", "whitmore_at_splice=No", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    result = recalculate(rusted(), {"method": "MBE", "whitmore_at_splice": "No"})
    names = stored_names(tmp_path / "rusted_L4.xlsx")
    assert (names["pp_kind"], names["whitmore_at_splice"]) == ("gusset_layout", "No")
    for ours, theirs in (("inventory", "rf_inventory"), ("operating", "rf_operating"), ("vehicle_2", "vehicle_2_rf")):
        assert result[f"rated_{ours}"][4] == [pytest.approx(names[theirs], rel=1e-9)]
    expected = [rated.rating.inventory.factor for rated in rate_bridge(RUSTED, "LRFR", ROADWAY).joints]
    result = recalculate(rusted(), {"drawn_joint": "l6"})
    assert [cell for (cell,) in result["rated_inventory"] if cell] == pytest.approx(expected)
    assert result["drawn_title"] == "L6, with an ASSUMED outline"
    assert len({(x, y) for (x,), (y,) in zip(result["plate_holes_x"], result["plate_holes_y"], strict=True)}) == 56


def test_every_bad_drawing_is_listed_at_once_by_its_cell(tmp_path):
    (path := tmp_path / "rusted.xlsx").write_bytes(rusted())
    result = recalculate(edited({"Patterns!D7": "3, 4", "Patterns!B9": "U9L9", "Outlines!B12": "(1, 2)"}, path))
    listed = [result.value(cell) for cell in result.placement.book.lines["error_list"].cells]
    assert [text.partition(": ")[0] for text in listed if text] == ["Patterns!D7", "Patterns!B9", "Outlines!B12"]
