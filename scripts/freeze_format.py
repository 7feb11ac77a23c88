"""Keep the description of the current workbook format. Run it on a release, before FORMAT_VERSION is raised."""

import json

from panelpoint_xl.headless.document import FORMAT_VERSION, KIND_NAME, Document
from panelpoint_xl.headless.package import Package
from panelpoint_xl.templates.catalog import all_templates
from panelpoint_xl.templates.digest import digest
from panelpoint_xl.templates.formats import INDEX, RELEASED
from panelpoint_xl.templates.frozen import frozen
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.completion import complete

folder = RELEASED / str(FORMAT_VERSION)
folder.mkdir(parents=True, exist_ok=True)
files, index = {}, {}
for kind, template in all_templates().items():
    book = complete(template.describe(Fill.BLANK))
    for sheet in book.sheets:
        for cell, entry in sheet.entries.items():
            if entry.style == "input" or cell in book.lines[KIND_NAME].cells:
                entry.content = None
    name = files.setdefault(frozen(book), f"{kind}.json.gz")  # kinds that differ only in their inputs share a file
    index[kind] = [name, digest(Document(Package(template.build(Fill.BLANK), kind)))]
for content, name in files.items():
    (folder / name).write_bytes(content)
(folder / INDEX).write_text(json.dumps(index, indent=1) + "\n", encoding="utf-8")
