"""The Findings sheet: what the engine's rules say of the inputs, and the reasons for accepting any of it."""

from collections.abc import Sequence

from panelpoint.findings import ACCEPTED, NOTE, VERDICTS, Level
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.functions.findings import SEPARATOR
from panelpoint_xl.headless.recalculation import WARNINGS_NAME
from panelpoint_xl.templates.kit.blocks import Output, Table
from panelpoint_xl.templates.kit.book import Book, Sheet
from panelpoint_xl.templates.kit.model import Entry, Formula, Records
from panelpoint_xl.templates.verdicts import ACCEPTANCES, NO_CELL, PASSES, qualifying_words

SHEET, ASKED = "Findings", "Questions"
QUESTIONED_NAME = "pp_questioned"  # the addresses of the inputs that are to be marked
FINDING = Records("finding", 40, named_cells=False)
ACCEPTANCE = Records("accepted", ACCEPTANCES)
LONGEST = 2000  # characters of a text


def list_findings(sheet: Sheet, call: str, rows: int, inputs: Sequence[str]) -> None:
    """Take findings from a table function that gives `finding_rows`, on a hidden sheet of at least five columns.

    `call` has "{rows}" for its number of rows. `inputs` lists the keys of the inputs that its findings may name.
    """
    book, found = sheet.book, Records("found", rows, named_cells=False)
    table = sheet.table(found, "Findings")
    outputs = [Output(key, key.capitalize(), format="text") for key in ("level", "code", "message", "input", "row")]
    table.array(call.replace("{rows}", str(rows)), outputs)
    for line in table.lines:
        line.diagnosed = False
    sources = sheet.table(Records("source", len(inputs), named_cells=False), "Where each input starts")
    sources.constant("key", "Input", inputs, format="text")
    book.deferred.append(lambda: _locate(book, sources, inputs))

    def of_source(key: str) -> str:
        return f"INDEX({{source.{key}}},MATCH({{input}},{{source.key}},0))"

    row, column = (f"{of_source(axis)}+({{row}}-1)*{test}" for axis, test in _STEPS.items())
    cell = f'IF({{input}}="","",{of_source("sheet")}&"!"&ADDRESS({row},{column},4))'
    rank = "+".join(f'{level.rank}*({{level}}="{level}")' for level in Level)
    packed = f'&"{SEPARATOR}"&'.join((f"({rank})", cell, "{code}", "{message}"))
    book.questions += [(0, Formula(f'IFERROR(IF({{level}}="","",{packed}),"")', found, n)) for n in range(rows)]


_DOWN = "INDEX({source.down},MATCH({input},{source.key},0))"
_STEPS = {"top": _DOWN, "left": f"(1-{_DOWN})"}


def _locate(book: Book, sources: Table, inputs: Sequence[str]) -> None:
    """This waits until every input is described. The formulas follow the cells when rows are inserted."""
    lines = [book.lines[key] for key in inputs]
    sources.constant("sheet", "Sheet", [line.cells[0].sheet for line in lines], format="text")
    for key, function in (("top", "ROW"), ("left", "COLUMN")):
        starts = [f"{function}({area_of(line.cells[0]).reference()})" for line in lines]
        sources.value(key, key.capitalize(), starts, format="0", named=False)
    sources.constant("down", "Runs down", [int(line.cells[0].column == line.cells[-1].column) for line in lines])


def add_findings(book: Book) -> None:
    for step in book.deferred:
        step()
    sheet, hidden = book.sheet(SHEET, widths=(11, 17, 34, 100)), book.sheet(ASKED, widths=(60, 8))
    hidden.hidden, sheet.withholds, sheet.watched, hidden.watched = True, False, False, False
    questions = [formula for _, formula in sorted(book.questions, key=lambda pair: pair[0])] or [Formula('""')]
    for number, formula in enumerate(questions):
        hidden.put(Cell(ASKED, hidden.row + number, 1), Entry(formula, "helper"))
        hidden.put(Cell(ASKED, hidden.row + number, 2), Entry(len(questions) - number, "helper"))
    texts, order = (Area(ASKED, hidden.row, n, hidden.row + len(questions) - 1, n).reference() for n in (1, 2))

    sheet.paragraph(
        "A doubt means that an input is probably wrong, and turns a passing verdict to CHECK INPUT. Unchecked means "
        "that the method needs something that was not given, and turns it to INCOMPLETE. A note is advice."
    )
    _acceptances(sheet)
    _list(sheet, texts, order)
    sheet.heading("Count")
    sheet.value("warning_count", "All", f'SUMPRODUCT(1*({texts}<>""))', format="0", span=1)
    for level in VERDICTS:
        raised = f'SUMPRODUCT(1*(LEFT({texts},1)="{level.rank}"))'
        accepted = f'SUMPRODUCT((LEFT({{finding.packed}},1)="{level.rank}")*({{finding.reason}}<>""))'
        sheet.value(f"open_{level}", level.capitalize(), f"{raised}-{accepted}", note="Not accepted.", format="0")


def _acceptances(sheet: Sheet) -> None:
    table = sheet.table(
        ACCEPTANCE,
        "Findings that the engineer accepts",
        intro="Where the input is right, choose the finding's code and say why. It then counts as a note, and the "
        "report prints the reason. A code cut short before its slash accepts that finding everywhere.",
    )
    table.choice("code", "Code", "{finding.code}", checked=False, span=3, default='""')
    table.text("reason", "Reason", checked=False, note="Why the input stands as it is.")
    table.helper("key", f'IF({{reason@blank}},"",{_tidy("{code}")})')
    table.helper("words", _tidy("{reason}"))


def _tidy(cell: str) -> str:
    return f'TRIM(SUBSTITUTE({cell},"\xa0"," "))'


def _list(sheet: Sheet, texts: str, order: str) -> None:
    table, book = sheet.table(FINDING, "Findings"), sheet.book

    def listed(formula: str) -> str:
        return f'IF({{packed}}="","",{formula})'

    def reason(code: str) -> str:
        return f"INDEX({{accepted.words}},MATCH({code},{{accepted.key}},0))"

    words = ",".join(f'"{level}"' for level in Level)
    shown = {
        "level": ("Level", f'IF({{reason}}="",CHOOSE(VALUE(LEFT({{packed}},1)),{words}),"{NOTE}")'),
        "cell": ("Cell", "MID({packed},3,{cell_end}-3)"),
        "code": ("Code", "MID({packed},{cell_end}+1,{code_end}-{cell_end}-1)"),
        "text": ("Finding", f'MID({{packed}},{{code_end}}+1,{LONGEST})&IF({{reason}}="","","{ACCEPTED}"&{{reason}})'),
    }
    for key, (label, formula) in shown.items():
        table.value(key, label, listed(formula), format="text", lines=2, named=False)
    nth = f'INDEX({texts},ROWS({texts})+1-SUMPRODUCT(LARGE(({texts}<>"")*{order},{{#}})))'
    table.helper("packed", f'IF({{#}}>{{warning_count}},"",{nth})')
    table.helper("cell_end", listed(f'FIND("{SEPARATOR}",{{packed}},3)'))
    table.helper("code_end", listed(f'FIND("{SEPARATOR}",{{packed}},{{cell_end}}+1)'))
    rule = 'LEFT({code},FIND("/",{code}&"/")-1)'
    table.helper("reason", listed(f'IFERROR({reason("{code}")},IFERROR({reason(rule)},""))'))
    questioned = table.helper("questioned", f'IF({{level}}="{NOTE}","",{{cell}})')
    for name, cells in ((WARNINGS_NAME, book.lines["finding.text"].cells), (QUESTIONED_NAME, questioned.cells)):
        book.areas[name] = area_of(cells[0], cells[-1])


def qualified(bare: str) -> str:
    """The formula of `verdicts.qualified`."""
    verdict = bare
    for level in reversed(VERDICTS):
        before, after = map(text_literal, qualifying_words(level))
        cell = f'IFERROR(INDEX({{finding.cell}},MATCH("{level}",{{finding.level}},0)),"")'
        words = f'{before}&IF({cell}="","{NO_CELL}",{cell})&{after}&MID({bare},{len(PASSES) + 1},{LONGEST})'
        verdict = f"IF({{open_{level}}}>0,{words},{verdict})"
    return f'IF(LEFT({bare},{len(PASSES)})="{PASSES}",{verdict},{bare})'
