"""A workbook that a release saved still recalculates, reports, exports, batches and upgrades to its stored results.

1/ holds every kind of format version 1, filled and blank, as commit 42c76e2 wrote it. Never rebuild them.
"""

import csv
from functools import cache
from pathlib import Path

import pytest
from pypdf import PdfReader
from support import run, tiered

from panelpoint_xl import recalculate
from panelpoint_xl.export import HasErrors, export
from panelpoint_xl.functions.cells import agree
from panelpoint_xl.hosts.comparison import stored_values
from panelpoint_xl.report import write_report
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.completion import complete
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.upgrade import upgrade

FOLDER = Path(__file__).with_name("1")
FILLED = sorted(path.stem for path in FOLDER.glob("*.xlsx") if not path.stem.endswith("_blank"))
BLANK = [f"{kind}_blank" for kind in FILLED]
# The README's tests recalculate every workbook, and do the rest for these.
QUICK = ("chord_splice", "gusset_vdot_lfd", "roof_truss_wood", "truss")
PROOF = {*FILLED, "chord_splice_blank"} - {"bridge_howe", "bridge_warren", "gusset_fhwa_lfr", "gusset_mbe"}
SLOW = tiered([*FILLED, *BLANK], QUICK, PROOF)
# The workbooks whose solver, search or geometry cannot be stored until their inputs are typed.
STORING = ("bridge", "gusset_layout", "roof_truss", "truss")
# What an example gives today, where the release's result has been corrected.
CORRECTED = {"chord_splice": "Splice 0.834, gussets in shear 2.413"}  # the exact stress decides


def path_of(name):
    return FOLDER / f"{name}.xlsx"


@cache
def stored(name):
    return stored_values(path_of(name))


@cache
def computed(name):
    return recalculate(path_of(name))


def stored_name(name, key):
    return stored(name)[computed(name).document.named_area(key).first]


@pytest.mark.parametrize("name", FILLED + BLANK)
def test_it_recalculates_to_its_stored_results(name):
    result = computed(name)
    assert result["pp_format_version"] == 1 and not result.changes
    assert bool(result.errors) == (name in BLANK)
    differing = [cell for cell, value in result.values.items() if not agree(value, stored(name).get(cell))]
    worded = [cell for cell in differing if isinstance(result.value(cell), str) and name in BLANK]  # of errors
    assert differing == worded
    assert result["headline"] == stored_name(name, "headline")


@pytest.mark.parametrize("name", SLOW)
def test_it_reports_and_is_not_stamped_for_being_older(name, tmp_path):
    stamp = write_report(computed(name), tmp_path / "report.pdf")
    cover = " ".join(PdfReader(tmp_path / "report.pdf").pages[0].extract_text().split())
    assert stamp.startswith("NO RESULT") if name in BLANK else stamp == ""
    assert stored_name(name, "headline") in cover


@pytest.mark.parametrize("name", SLOW)
def test_it_exports(name):
    if name in BLANK and name.startswith(STORING):
        with pytest.raises(HasErrors):
            export(path_of(name))
        return
    copy = recalculate(export(path_of(name)).content)
    assert copy["headline"] == stored_name(name, "headline")
    assert not copy.calls and not copy.changes
    assert copy.findings == computed(name).findings


@pytest.mark.proof
def test_they_batch(tmp_path):
    done = run("batch", FOLDER, "-o", tmp_path / "all.csv", "--jobs", "1")
    assert done.returncode == 1 and f"{len(FILLED)} computed, {len(BLANK)} failed" in done.stdout
    with (tmp_path / "all.csv").open(encoding="utf-8-sig") as file:
        rows = {Path(row["file"]).stem: row for row in csv.DictReader(file)}
    assert list(rows[FILLED[0]])[:12] == [
        *("file", "bridge", "joint", "method", "rating", "operating", "governing_check", "ratio"),
        *("result", "verdict", "warnings", "error"),
    ]
    for name in FILLED:
        assert rows[name]["result"].removeprefix("'") == stored_name(name, "headline")
        assert rows[name]["verdict"] == computed(name).verdict


@pytest.mark.parametrize("name", SLOW)
def test_it_upgrades_with_nothing_left_behind(name):
    old = computed(name)
    _, new, left_behind = upgrade(old)
    assert left_behind == []
    assert new["pp_format_version"] == 2 and bool(new.errors) == bool(old.errors)
    for key in old.placement.book.names(Role.INPUT):
        before, after = old[key], new[key]
        assert (after[: len(before)] if isinstance(before, list) else after) == before, key
    assert new["headline"] == CORRECTED.get(name, old["headline"])


@pytest.mark.parametrize("kind", FILLED)
def test_the_current_template_has_every_name_that_was_released(kind):
    book = complete(find_template(kind).describe(Fill.BLANK))
    assert {name.name for name in computed(kind).document.names.values()} <= {*book.names(), *book.ranges}
