"""A recalculated workbook, with what the engine finds in its inputs and the verdict that follows."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, NamedTuple

from panelpoint.errors import PanelPointError
from panelpoint.findings import DOUBT, NOTE, Finding, Level, Rule, accept
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.headless import Problem, Recalculation
from panelpoint_xl.headless.document import FORMAT_VERSION
from panelpoint_xl.headless.recalculation import opened
from panelpoint_xl.templates import formats, readers
from panelpoint_xl.templates.inputs import Assessment, Inputs
from panelpoint_xl.templates.recalculated import findings_of
from panelpoint_xl.templates.verdicts import ACCEPTANCES, BARE_VERDICT, EXPORTED, qualified

if TYPE_CHECKING:
    from panelpoint_xl.templates.changes import Change, Placement

CORRECTION = 1e-3  # a smaller difference does not show in a result
MOST_EDITS = 10  # that get a finding each

EDITED = Rule(
    "edited", DOUBT, "", "{place} is not as the template has it ({what}). The result may not follow the inputs."
)
MORE_EDITED = Rule("edited", DOUBT, "", "{count} more cells are not as the template has them. The report lists them.")
CORRECTED = Rule(
    "corrected",
    DOUBT,
    "",
    "This workbook's older formulas give {name} = {was}, which has since been corrected to {now}. Run \"panelpoint "
    'upgrade" on it.',
)
UNREADABLE = Rule("unreadable", DOUBT, "", "The inputs could not be questioned, though the cells compute: {problem}.")
VALUES_ONLY = (
    "the workbook was saved as values, so its results no longer follow its inputs: use the original, or carry the "
    'inputs into a live workbook with "panelpoint upgrade"'
)


class Found(NamedTuple):
    """A finding in a workbook. `cell` is where its input is typed, as in Inputs!G31, or empty if it has none."""

    code: str
    level: Level
    message: str
    cell: str

    def __str__(self) -> str:
        return f"{self.message} [{'; '.join(filter(None, (self.level, self.cell, self.code)))}]"


class Calculation(Recalculation):
    """What `panelpoint_xl.recalculate` gives. A released workbook gets the same findings as a new one."""

    @cached_property
    def errors(self) -> list[Problem]:
        verdict = self.document.named_area("verdict") if self.kind else None
        if verdict and verdict.first not in self.document.formulas and not self.calls:
            return [Problem(verdict.first, VALUES_ONLY, verdict.first)]
        return super().errors

    @cached_property
    def withheld(self) -> bool:
        """Any error on one of the template's own sheets leaves no result."""
        if super().withheld or not self.errors or not self.kind:
            return super().withheld
        return not self.placement or any(
            error.cell.sheet in self.placement.where.sheets.values() for error in self.errors
        )

    @cached_property
    def placement(self) -> "Placement | None":
        """Where the template's cells stand in this file. None for a workbook of the user's own."""
        from panelpoint_xl.templates.changes import Placement

        version, size = formats.version_of(self.document), formats.size_of(self.document)
        book = formats.description(self.kind, version, size) if self.kind else None
        return Placement(book, self) if book else None

    @cached_property
    def changes(self) -> "dict[Cell, Change]":
        """The template's cells that were typed over or otherwise changed."""
        if not self.kind or formats.is_as_written(self.document):
            return {}
        return self.placement.changes() if self.placement else {}

    @cached_property
    def assessment(self) -> Assessment | None:
        """The engine's own result for the inputs. It raises an error for any that the engine refuses."""
        return readers.assess(self.kind, Inputs(self)) if self.kind else None

    @cached_property
    def findings(self) -> list[Found]:
        """The gravest first. Where errors leave no result, the inputs are not questioned."""
        pairs = [*(() if self.withheld else (*self._edits(), *self._of_inputs())), *findings_of(self)]
        pairs.sort(key=lambda pair: pair[0].level.rank)
        inputs, rows = Inputs(self), range(ACCEPTANCES, 0, -1) if self.kind else ()
        typed = ((inputs.text(f"accepted_{n}_code"), inputs.text(f"accepted_{n}_reason")) for n in rows)
        accepted = accept((finding for finding, _ in pairs), {code: reason for code, reason in typed if reason})
        return [
            Found(own.code, own.level, str(own), str(cell or ""))
            for own, (_, cell) in zip(accepted, pairs, strict=True)
        ]

    def _edits(self) -> Iterator[tuple[Finding, Cell | None]]:
        changes = list(self.changes.values())
        for change in changes[:MOST_EDITS]:
            yield EDITED.found((str(change.cell),), what=change.what), change.cell
        if rest := changes[MOST_EDITS:]:
            yield MORE_EDITED.found(count=len(rest)), rest[0].cell

    def _of_inputs(self) -> list[tuple[Finding, Cell | None]]:
        try:
            found = self.assessment
        except PanelPointError as problem:
            return [(UNREADABLE.found(problem=str(problem)), None)]
        if not found:
            return [(Finding("warning", NOTE, text), None) for text in super().warnings]
        return [*self._corrections(found), *((finding, found.cell(finding)) for finding in found.findings)]

    def _corrections(self, found: Assessment) -> list[tuple[Finding, Cell | None]]:
        """The first result of an older format that the engine now gives otherwise."""
        inputs = Inputs(self)
        for name, now in found.results.items() if inputs.version < FORMAT_VERSION and not self.changes else ():
            if isinstance(was := self.get(name), float) and not math.isclose(
                was, now, rel_tol=CORRECTION, abs_tol=1e-6
            ):
                return [(CORRECTED.found(name=name, was=was, now=now), inputs.cell(name))]
        return []

    @property
    def warnings(self) -> list[str]:
        return super().warnings if self.withheld else [found.message for found in self.findings]

    @property
    def verdict(self) -> str:
        """The Summary's verdict, with every finding counted. Empty where there is no result."""
        shown, bare = self.get("verdict"), self.get(BARE_VERDICT)
        if self.withheld or not isinstance(shown, str):
            return ""
        gravest = min(self.findings, key=lambda found: found.level.rank, default=None)
        if isinstance(bare, str) and not self.get(EXPORTED):
            shown = bare
        return qualified(shown, gravest.level, gravest.cell) if gravest else shown


def recalculate(book: str | PathLike[str] | bytes, inputs: Mapping[str, object] | None = None) -> Calculation:
    """Compute a workbook's formulas, with new values for any named inputs. The file is not changed."""
    return Calculation(opened(book, inputs))


def as_calculation(result: Recalculation) -> Calculation:
    return result if isinstance(result, Calculation) else Calculation(result.document)
