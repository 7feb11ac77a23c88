"""docs/validation.md and its tables, from the figures that tests/validation holds."""

import runpy
from collections import defaultdict

from support import ROOT

MOST_PER_REASON = 4

INTRODUCTION = """# Validation

Generated from `tests/validation` by `python scripts/build_validation.py`.

Each figure is computed by the product and must round to what the publication prints, unless a reason is given. Where
a publication is wrong, the product gives the correct value and the tests hold that. The corrections were worked by
language models from statics and the publications' own equations; no engineer has checked them, and more errors may
remain. No published example was available for the MBE method or for a whole bridge: those are tested against values
worked independently of the code, and the solver against Pynite.
[Members and floor](members-and-floor.md#what-has-been-checked) lists the other checks of members and beams.
"""


def _row(*cells):
    return "| " + " | ".join(str(cell).replace("|", "/") for cell in cells) + " |"


def _table(header, rows):
    return [_row(*header), "|---" * len(header) + "|", *(_row(*row) for row in rows), ""]


def _computed(figure):
    """To one more digit than is held. Rounding first keeps the last bits of a float off the page."""
    return f"{round(figure.compute(), 9):z,.{max(1 - figure.expected.as_tuple().exponent, 0)}f}"


def _differences(figures, others):
    by_reason = defaultdict(list)
    for figure in (figure for figure in figures if figure.correct):
        by_reason[figure.reason].append(figure)
    rows = []
    for reason, found in by_reason.items():
        shown = [f"{f.item}: {f.printed} → {f.correct}" for f in found[:MOST_PER_REASON]]
        more = [f"and {len(found) - MOST_PER_REASON} more"] * (len(found) > MOST_PER_REASON)
        rows.append((reason, "<br>".join(shown + more)))
    lines = _table(("Why the print differs", "Printed → correct"), rows) if rows else []
    return lines + (["Also:", "", *(f"- {other}" for other in others), ""] if others else [])


def _every_figure(source, figures):
    reasons = list(dict.fromkeys(figure.reason for figure in figures if figure.reason))
    rows = [
        (
            f.item,
            f.printed,
            _computed(f),
            f.correct or "",
            f"±{f.tolerance:.3g}" if f.tolerance else "",
            reasons.index(f.reason) + 1 if f.reason else "",
        )
        for f in figures
    ]
    lines = [f"# {source}", "", "Published against computed. [Validation](../validation.md) gives the method.", ""]
    lines += _table(("Figure", "Printed", "Computed", "Correct", "Tolerance", "Note"), rows)
    return "\n".join([*lines, *(f"{number}. {reason}" for number, reason in enumerate(reasons, 1)), ""])


def pages():
    """The text of each page, by its path."""
    sources = defaultdict(lambda: ("", [], []))
    for path in sorted((ROOT / "tests" / "validation").glob("test_*.py")):
        module = runpy.run_path(str(path))
        name, figures, others = sources[module["SOURCE"]]
        name = name or path.stem.removeprefix("test_").replace("_", "-")
        sources[module["SOURCE"]] = name, figures + module["FIGURES"], others + module.get("OTHER_ERRORS", [])
    counts = [
        (
            f"[{source}](validation/{name}.md)",
            len(figures),
            sum(bool(f.correct) for f in figures),
            sum(bool(f.tolerance) for f in figures),
        )
        for source, (name, figures, _) in sources.items()
    ]
    index = [
        INTRODUCTION,
        *_table(("Publication, with every figure", "Figures", "Corrected", "Held to a stated tolerance"), counts),
    ]
    found = {}
    for source, (name, figures, others) in sources.items():
        index += [f"## {source}", "", *_differences(figures, others)]
        found[ROOT / "docs" / "validation" / f"{name}.md"] = _every_figure(source, figures)
    return found | {ROOT / "docs" / "validation.md": "\n".join(index)}
