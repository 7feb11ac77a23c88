"""The gusset workbook's own inputs, each with its derived length as the default. One that is typed is marked."""

from collections.abc import Sequence
from typing import Any

from panelpoint.quantity import Quantity
from panelpoint_xl.templates.kinds.gusset import condition, inputs
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Grid, Values
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.kit.model import Line
from panelpoint_xl.templates.readers.gusset_layout_names import PINNED
from panelpoint_xl.templates.readers.gusset_names import BLOCKS, CUT, MEMBER, SECTION

MARK = "◄ OVERRIDDEN:"


class _Overrides(Grid):
    """Puts a derived value above each input that has one, and makes it that input's default."""

    sheet: "_OverrideSheet"

    def input(self, key: str, label: str, quantity: object, values: Values = None, **options: Any) -> Line:
        label, options = self._derived(key, label, options)
        return super().input(key, label, quantity, values, **options)

    def choice(self, key: str, label: str, options: Sequence[str] | str, values: Values = None, **rest: Any) -> Line:
        label, rest = self._derived(key, label, rest)
        return super().choice(key, label, options, values, **rest)

    def text(self, key: str, label: str, values: Values = None, **options: Any) -> Line:
        if source := self._source(key):  # a name is no measurement
            self._show(key, source[1], source[0])
            label = f"    {label}, if you prefer another"
            options |= {"default": f"IF({source[0]}={NA},{options['default']},{source[0]})", "note": "Optional."}
        return super().text(key, label, values, **options)

    def _source(self, key: str) -> tuple[str, Line] | None:
        records = SECTION if self.records is CUT else self.records
        line = self.sheet.book.lines.get(f"{records.key}.derived_{key}")
        return (f"{{{line.key}[#]}}", line) if line else None

    def _derived(self, key: str, label: str, options: dict[str, Any]) -> tuple[str, dict[str, Any]]:
        if "_loss_" in key:  # it stands in for a thickness that is derived
            return label, options | {"note": self._mark(key)}
        if not (source := self._source(key)):
            return label, options
        cell, line = source
        if key.startswith("partial"):  # only the MBE has these, and another method warns of any that is given
            cell = f"IF({{is_mbe}},{cell},{NA})"
        cells = [cell] * len(line.cells) + [NA] * (len(self.records) - len(line.cells))
        if key.endswith("shear_length") and (path := self._source(key.replace("shear_length", "path"))):
            self._show(f"{key}_path", path[1], path[0])
        # The splice shares the cuts' inputs and is always typed, so their own guidance stays.
        default = self._show(key, line, cells, options.get("note", "") if self.records is CUT else line.note)
        if usual := options.get("default"):
            own = {"default": default if usual == NA else f"IF({default}={NA},{usual},{default})"}
        else:
            absent = f"IFERROR({default}={NA},FALSE)"
            own = {"default": default, "needed": f"IF({absent},{options.get('needed') or 'TRUE'},FALSE)"}
        return (f"    {line.label}, {'typed' if self.records is CUT else 'if measured'}"), options | own | {
            "note": self._mark(key)
        }

    def _show(self, key: str, line: Line, cells: str | list[str], note: str = "") -> str:
        """Repeat a line of the Layout sheet, as it is shown there."""
        first = line.cells[0]
        entry = next(sheet.entries[first] for sheet in self.sheet.book.sheets if sheet.name == first.sheet)
        looks: dict[str, Any] = {"format": "text" if entry.style == "words" else entry.format, "lines": entry.lines}
        self.value(f"drawn_{key}", line.label, cells, line.unit, note, when="", named=False, diagnosed=False, **looks)
        return f"{{drawn_{key}}}"

    def _mark(self, key: str) -> str:
        """A note that names each record whose derived value is overridden."""
        self.sheet.overrides.append((self.records, key))
        typed = [_overrides(self.records, key, n) for n in self.records.numbers]
        which = (f'IF({test}>0," {title}.","")' for test, title in zip(typed, self.records.titles, strict=True))
        return f'=IFERROR(IF({"+".join(typed)}>0,"{MARK}"&{"&".join(which)},""),"")'


def _overrides(records: Records, key: str, number: int | str) -> str:
    """1 where a value is typed for a record that the drawing gives, and otherwise 0."""
    drawn = "" if records is MEMBER else f"*({{cut.drawn_angle[{number}]}}<>{NA})"
    return f"(1-{{{records.key}.{key}[{number}]@blank}}){drawn}"


class _OverrideSheet(Sheet):
    def __init__(self, book: Book, name: str, title: str) -> None:
        super().__init__(book, name, title, WIDE)
        self.overrides: list[tuple[Records, str]] = []
        book.sheets.append(self)

    def grid(self, records: Records, heading: str, when: str = "") -> Grid:
        grid = _Overrides(self, records, when)
        grid.heading(heading)
        self.blocks.append(grid)
        return grid


def measured_sheet(book: Book) -> None:
    sheet = _OverrideSheet(book, "Measured", "measured lengths, and the chord splice")
    sheet.paragraph(
        "Everything here is optional. A value typed below a derived one overrides it, and is marked. It changes no "
        "other derived value. A block or section keeps its typed values when the drawing changes, so look at "
        "them again."
    )
    members = sheet.grid(MEMBER, inputs.FASTENERS_HEADING, when="{used}")
    inputs.fastener_lengths(members)
    inputs.plate_lengths(members)
    inputs.sections(sheet)
    sheet.heading("Free edge", Sheet.DEFAULTS)
    inputs.free_edge(sheet, "{edge.length[1]}")
    sheet.heading("Trials that are rated", Sheet.DEFAULTS)
    for key, (kind, rows) in PINNED.items():
        number = Quantity(
            f"its row on the Trials sheet, from {rows[0]} to {rows[-1]}; 0 for none", "", 0, rows[-1], True
        )
        note = "Blank for the weakest. Choose one where concurrent forces show that it governs."
        sheet.input(key, f"Trial for the {kind}", number, default=NA, note=note)
        usable = f"AND({{{key}}}>={rows[0]},ISNUMBER(INDEX({{trial.length}},{{{key}}})))"
        reason = f"The trial for the {kind} must be one of that kind on the Trials sheet, or 0, or blank"
        book.require(f"IF(N({{{key}}})=0,TRUE,{usable})", reason)
    inputs.splice(sheet)
    sheet.when = ""


def condition_sheet(book: Book) -> None:
    sheet = _OverrideSheet(book, "Condition", inputs.CONDITION_TITLE)
    condition.fill_condition(sheet, "as on the Inputs sheet, less the loss that the Drawing and Readings sheets give")


def count_overrides(book: Book) -> None:
    """Close the Measured sheet with a count for each member and section, of all, and of the lengths alone."""
    sheets = [sheet for sheet in book.sheets if isinstance(sheet, _OverrideSheet)]
    overrides = [pair for sheet in sheets for pair in sheet.overrides]
    for records in (MEMBER, SECTION):
        typed = [_overrides(of, key, "#") for of, key in overrides if (of is MEMBER) == (records is MEMBER)]
        grid = sheets[0].grid(records, "Overrides, here and on the Condition sheet")
        grid.value("overrides", "Measured values in use", "+".join(typed), format="0", high=0)
        lengths = [(of, key) for of, key in sheets[0].overrides if (of is MEMBER) == (records is MEMBER)]
        for prefix in ("", *(f"block_{n}_" for n in BLOCKS if records is MEMBER)):
            own = [pair for pair in lengths if (pair[1].startswith(prefix) if prefix else "block_" not in pair[1])]
            grid.helper(f"{prefix}typed", "+".join(_overrides(of, key, "#") for of, key in own))
