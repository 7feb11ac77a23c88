"""The workbook templates. Each module in `kinds` lists its own in TEMPLATES."""

from collections.abc import Callable, Mapping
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


def all_templates() -> dict[str, Template]:
    kinds = import_module(f"{__package__}.kinds")  # its modules import this one
    modules = (import_module(f"{kinds.__name__}.{name}") for name in module_names(kinds))
    return {template.kind: template for module in modules for template in module.TEMPLATES}


def find_template(kind: str) -> Template:
    templates, key = all_templates(), kind.strip().lower().replace("-", "_").removesuffix(".xlsx")
    if key not in templates:
        raise FileError(f'there is no kind "{kind}".{suggestion(key, templates)} The kinds: {", ".join(templates)}')
    return templates[key]
