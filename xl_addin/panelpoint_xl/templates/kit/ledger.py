"""What the blocks of a workbook write to: the sheet that they lie on, and the record of every line."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Protocol

from panelpoint.findings import Rule
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.headless.recalculation import TABLE_PREFIX
from panelpoint_xl.templates.kit.model import Entry, Formula, Line, Records, Role
from panelpoint_xl.templates.kit.questions import address_of, question


class Spread(Protocol):
    @property
    def area(self) -> Area: ...


class Ledger:
    """All that a workbook holds besides its sheets."""

    def __init__(self, blank: bool) -> None:
        self.blank = blank
        self.lines: dict[str, Line] = {}
        self.areas: dict[str, Area] = {}  # defined names other than those of the lines
        self.ranges: dict[str, str] = {}  # more of them, written as in formulas, to keep an array formula short
        self.questions: list[tuple[int, Formula]] = []  # each with its level's rank
        self.deferred: list[Callable[[], None]] = []  # steps that wait until every input is described
        self.reasons: list[str] = []  # formulas for errors that name their own cells, or for empty text
        self.requirements: list[tuple[str, str]] = []

    def add(self, line: Line) -> None:
        if self.lines.setdefault(line.key, line) is not line:
            raise ValueError(f"{line.key} is described twice")

    def ask(
        self,
        rules: Iterable[Rule],
        facts: Mapping[str, str] | None = None,
        *,
        each: Records | None = None,
        only: Iterable[int] | None = None,
        when: str = "",
        place: str = "",
        inputs: Mapping[str, str] | None = None,
    ) -> None:
        """Put the engine's rules to the cells: once, or for `each` record (or `only` those numbered), `when` so.

        A fact is the cell of its own name, unless `facts` gives its formula; one that is no number silences a rule.
        `place` is a formula. A rule's input is the one that its field names, unless `inputs` gives another key.
        """
        numbers = list(only or (each.numbers if each else [1]))
        for rule in rules:
            key = (inputs or {}).get(rule.field, rule.field)
            formula = question(rule, facts or {}, place, address_of(key))
            formula = f'IFERROR(IF({when},{formula},""),"")' if when else f'IFERROR({formula},"")'
            self.questions += [(rule.level.rank, Formula(formula, each, number - 1)) for number in numbers]

    def require(self, condition: str, reason: str) -> None:
        """Give no result unless `condition` holds. It must not read the Summary's results."""
        self.requirements.append((condition, reason))

    def prints(self, table: Spread) -> None:
        """Have `recalc` print the columns that this table has so far. The first is the default pandas table."""
        self.areas[f"{TABLE_PREFIX}{sum(name.startswith(TABLE_PREFIX) for name in self.areas) + 1}"] = table.area

    def names(self, role: Role | None = None) -> dict[str, Area]:
        found = {} if role else dict(self.areas)
        for line in (line for line in self.lines.values() if role in (None, line.role)):
            whole = [area_of(line.cells[0], line.cells[-1])]
            for name, area in zip(
                line.names, whole if len(line.names) == 1 else map(area_of, line.cells), strict=False
            ):
                if found.setdefault(name, area) is not area:
                    raise ValueError(f"two cells are named {name}")
        return found


class Page(Protocol):
    """A sheet, as the blocks on it see it."""

    name: str
    section: str
    row: int
    widths: tuple[float, ...]
    entries: dict[Cell, Entry]
    withholds: bool
    diagnoses: bool
    advisory: bool

    @property
    def book(self) -> Ledger: ...

    def put(self, cell: Cell, entry: Entry) -> None: ...

    def heading(self, text: str, columns: Sequence[str] = ()) -> None: ...

    def describe_row(self, label: str, unit: str, note: str, note_column: int) -> int: ...
