"""The workbook templates. Each module in `kinds` lists its own in TEMPLATES."""

from collections.abc import Callable, Iterator, Mapping
from importlib import import_module
from typing import NamedTuple

from panelpoint.errors import suggestion
from panelpoint_xl.discovery import module_names
from panelpoint_xl.files import FileError
from panelpoint_xl.headless.document import DIGEST_NAME
from panelpoint_xl.headless.recalculation import Recalculation, opened
from panelpoint_xl.templates.digest import digest
from panelpoint_xl.templates.kit import Book, Fill
from panelpoint_xl.templates.kit.model import Constant
from panelpoint_xl.templates.kit.render import render


class Template(NamedTuple):
    """`kind` is the word for `panelpoint new`. One that is an `example` is kept as workbooks/KIND.xlsx."""

    kind: str
    summary: str
    describe: Callable[[Fill], Book]
    example: bool = True
    implied: Mapping[int, Mapping[str, Constant]] = {}  # by format version: new inputs, as that format had them fixed
    sized: Callable[[str], Book] | None = None  # the blank workbook, where its tables are sized as `pp_size` says

    def blank(self, size: str = "") -> Book:
        return self.sized(size) if self.sized and size else self.describe(Fill.BLANK)

    def build(self, fill: Fill) -> bytes:
        return built(self.describe(fill))


def built(book: Book) -> bytes:
    """A described workbook as a file, with its computed values stored."""
    document = opened(render(book))
    sign = book.areas[DIGEST_NAME].first
    document.constants[sign] = digest(document)
    document.edited.add(sign)
    return Recalculation(document).to_bytes()


def _templates(kind: str = "") -> Iterator[Template]:
    """The modules that `kind` names are loaded first, so that finding it loads few others."""
    kinds = import_module(f"{__package__}.kinds")  # its modules import this one
    for name in sorted(module_names(kinds), key=lambda name: name not in kind):
        yield from import_module(f"{kinds.__name__}.{name}").TEMPLATES


def all_templates() -> dict[str, Template]:
    return {template.kind: template for template in _templates()}


def template_of(kind: str) -> Template | None:
    return next((template for template in _templates(kind) if template.kind == kind), None)


def find_template(kind: str) -> Template:
    key = kind.strip().lower().replace("-", "_").removesuffix(".xlsx")
    if template := template_of(key):
        return template
    kinds = all_templates()
    raise FileError(f'there is no kind "{kind}".{suggestion(key, kinds)} The kinds: {", ".join(kinds)}')
