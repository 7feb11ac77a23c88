import re
from functools import cache

import pytest
from support import ROOT

from panelpoint_xl.functions.registry import all_functions, find_function
from panelpoint_xl.functions.tasks import FIRST_TEN, is_plumbing
from panelpoint_xl.hosts import reference

pages = cache(reference.reference_pages)


def entry(name):
    (text,) = re.findall(rf"^### {name}\n(.*?)(?=^#|\Z)", "\n".join(pages().values()), re.DOTALL | re.MULTILINE)
    return text


def test_the_committed_pages_are_current():
    committed = {f"functions/{path.name}" for path in (ROOT / "docs/functions").iterdir()} | {"functions.md"}
    assert committed == pages().keys()
    for path, text in pages().items():
        assert (ROOT / "docs" / path).read_text(encoding="utf-8") == text, "run scripts/build_reference.py"


def test_every_function_stands_once_with_its_signature_and_its_example():
    for function in all_functions():
        text = entry(function.name)
        assert f"`{function.signature}`" in text and function.example in text


def test_the_index_opens_with_ten_limit_states_and_leaves_out_the_plumbing():
    assert re.findall(r"^\| \[`(\w+)`", pages()["functions.md"], re.MULTILINE) == list(FIRST_TEN)
    assert all(is_plumbing(find_function(name)) for name in ("PP_WHY", "BRIDGE_STATUS", "GUSSET_LAYOUT_BLOCKS"))
    assert "### BRIDGE_STATUS" in pages()["functions/plumbing.md"]
    assert "### BRIDGE_ENVELOPE" in pages()["functions/live-load.md"]


def test_an_entry_gives_units_ranges_equation_clause_and_result():
    text = entry("GUSSET_WHITMORE")
    assert re.search(r"\| `gage` \| \$`g`\$ \| .* \| in \| a number from 0 to 600 \| required \|", text)
    assert r"W &= g + 2 \cdot L \cdot \tan\left(30\right) && \text{in}" in text
    assert "FHWA-IF-09-014, Part A, 3.1.2" in text
    assert "\n54.4504 in\n" in text  # 17.5 + 64 tan 30


def test_each_method_has_its_own_default_and_its_reason_for_having_no_equation():
    assert re.search(r"`omega`.*LRFR, LFR: 0\.74; VDOT: 0\.740741; MBE: 0\.88", entry("GUSSET_SHEARYIELD"))
    assert "`LFR`: an error. LFR has no net fracture check" in entry("GUSSET_FRACTURE")


def test_a_bar_in_help_does_not_split_a_row():
    assert r'"Yes\|No"' in entry("PP_CHOICE")


def test_an_example_that_fails_stops_the_page(monkeypatch):
    monkeypatch.setattr(all_functions()[0], "example", "=GUSSET_WHITMORE(-1, 32)")
    with pytest.raises(ValueError, match=r"the example of \w+ fails"):
        reference.reference_pages()
