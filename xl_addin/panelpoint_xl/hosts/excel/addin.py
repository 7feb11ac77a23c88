"""PanelPoint.xlam, built on any system from the empty add-in that xlwings ships."""

import tempfile
import zlib
from importlib.metadata import distribution
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

from lxml import etree
from pyopenvba import ExcelFile
from pyopenvba.exceptions import PyOpenVBAError
from pyopenvba.vba import VBAModuleKind, split_attribute_header

from panelpoint_xl.files import FileError
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.package import Element, Package, serialised
from panelpoint_xl.hosts.excel.modules import Python, vba_modules
from panelpoint_xl.templates.catalog import all_templates

FILE_NAME = "PanelPoint.xlam"
RIBBON_PART = "customUI/customUI.xml"

_TEMPLATE = "xlwings/quickstart_addin_ribbon.xlam"
_DOCUMENTS = ("ThisWorkbook", "Sheet")  # these modules belong to the file's own workbook and sheet
_UI = "http://schemas.microsoft.com/office/2009/07/customui"
_BUTTONS = (
    ("Explain", "Explain Cell", "TracePrecedents", "Show this cell's equation step by step, or why it is an error."),
    ("Report", "PDF Report", "FileSaveAsPdfOrXps", "Write this workbook's calculation package."),
    ("Reference", "Function Reference", "FunctionWizard", "Every function, with its units, equation and clause."),
    ("Reconnect", "Reconnect", "Refresh", "Start Python again, and bind this workbook's formulas to the add-in."),
)


def build(python: Python) -> bytes:
    """None of xlwings' own VBA stays: it lets a workbook choose the interpreter, and a cell run any Python."""
    with (
        tempfile.TemporaryDirectory() as folder,
        ExcelFile(str(distribution("xlwings").locate_file(_TEMPLATE))) as file,
    ):
        project = file.vba_project()
        for name in [name for name in file.module_names() if not name.startswith(_DOCUMENTS)]:
            project.delete_module(name)
        for file_name, source in vba_modules(all_functions(), python).items():
            name, text = Path(file_name).stem, source.replace("\n", "\r\n")
            if name in _DOCUMENTS:
                file.set_module(name, text)
            else:
                kind = VBAModuleKind.other if file_name.endswith(".cls") else VBAModuleKind.standard
                project.add_module(name, text, kind=kind)
        file.save(path := Path(folder, FILE_NAME))
        return Package.open(path).replacing({RIBBON_PART: ribbon_xml()})


def is_current(path: Path, python: Python) -> bool:
    """Whether an add-in holds what `build` would put in it now."""
    try:
        with ExcelFile(path) as file:
            found = {name: split_attribute_header(source)[1].split() for name, source in file.vba_modules().items()}
        ribbon = Package.open(path).read(RIBBON_PART)
    except (PyOpenVBAError, BadZipFile, zlib.error, FileError):
        return False
    wanted = vba_modules(all_functions(), python)
    return ribbon == ribbon_xml() and all(found.get(Path(name).stem) == text.split() for name, text in wanted.items())


def ribbon_xml() -> bytes:
    def add(parent: Element, element: str, /, **attributes: str) -> Element:
        return etree.SubElement(parent, f"{{{_UI}}}{element}", attributes)

    default_namespace: Any = {None: _UI}
    root = etree.Element(f"{{{_UI}}}customUI", nsmap=default_namespace)
    tab = add(add(add(root, "ribbon"), "tabs"), "tab", id="PanelPointTab", label="PanelPoint")
    group = add(tab, "group", id="PanelPointGroup", label="PanelPoint")
    menu = add(group, "menu", id="NewMenu", label="New Workbook", imageMso="FileNew", size="large")
    for fill, label in (("filled", "Filled with an example"), ("blank", "Blank")):
        kinds = add(menu, "menu", id=fill, label=label)
        for kind, template in all_templates().items():
            texts = {"label": kind, "supertip": template.summary, "tag": f"{kind} {fill}"}
            add(kinds, "button", id=f"{fill}_{kind}", onAction="PanelPointNew", **texts)
    for action, label, image, tip in _BUTTONS:
        looks = {"label": label, "imageMso": image, "supertip": tip, "size": "large"}
        add(group, "button", id=f"{action}Button", onAction=f"PanelPoint{action}", **looks)
    return serialised(root)
