"""PanelPoint.xlam, built on any system from the empty add-in that pyOpenVBA ships."""

import tempfile
import zlib
from itertools import product
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

from lxml import etree
from pyopenvba import ExcelFile
from pyopenvba.cfb import CFB
from pyopenvba.exceptions import PyOpenVBAError
from pyopenvba.vba import VBAModuleKind, compress, decompress, split_attribute_header

from panelpoint_xl.files import FileError
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.package import Element, Package, serialized
from panelpoint_xl.hosts.excel.modules import Python, vba_modules
from panelpoint_xl.hosts.excel.names import FILE_NAME
from panelpoint_xl.templates.catalog import all_templates

PROJECT_NAME = "PanelPoint"
RIBBON_PART = "customUI/customUI.xml"

_LISTING, _PROPERTIES, _PROJECT = "_rels/.rels", "docProps/core.xml", "xl/vbaProject.bin"
_RIBBON_RELATION = "http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"
_DOCUMENTS = ("ThisWorkbook", "Sheet")  # these modules belong to the file's own workbook and sheet
_UI = "http://schemas.microsoft.com/office/2009/07/customui"
_BUTTONS = (
    ("Explain", "Explain Cell", "TracePrecedents", "Show this cell's equation step by step, or why it is an error."),
    ("Report", "PDF Report", "FileSaveAsPdfOrXps", "Write this workbook's calculation package."),
    ("PrintCopy", "Print Copy", "FilePrintPreview", "Write and open a copy to print, with only the rows in use."),
    ("Upgrade", "Upgrade", "FileCompatibilityChecker", "Carry this workbook's inputs into a new, current workbook."),
    ("Insert", "Insert Function", "FunctionWizard", "The Function Wizard, with help for PanelPoint's functions."),
    ("Reference", "Function Reference", "Help", "Every function, with its units, equation and clause."),
    ("Reconnect", "Reconnect", "Refresh", "Start Python again, and bind this workbook's formulas to the add-in."),
)
_TRUSSES = {name: f"--truss {name.lower()}" for name in ("Pratt", "Howe", "Parker", "Warren")}
_TRUSSES["Warren without verticals"] = "--truss warren --no-verticals"
_EXPORTS = (
    ("named", "For Microsoft 365 and Excel 2024", "The formulas stay as they are, and the functions become names."),
    ("plain", "For any Excel", "Each call to an equation becomes an ordinary formula."),
)


def build(python: Python) -> bytes:
    """It has none of xlwings' own VBA, which lets a workbook choose the interpreter, and a cell run any Python."""
    with tempfile.TemporaryDirectory() as folder:
        with ExcelFile.create_new(Path(folder, "empty.xlam")) as file:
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
        package = Package.open(path)
    listing, properties = package.xml(_LISTING), package.xml(_PROPERTIES)
    relation = {"Id": "ribbon", "Type": _RIBBON_RELATION, "Target": RIBBON_PART}
    etree.SubElement(listing, listing[0].tag, relation)
    for author in properties.iter("{*}creator", "{*}lastModifiedBy"):
        author.text = PROJECT_NAME
    parts = {_LISTING: serialized(listing), _PROPERTIES: serialized(properties), RIBBON_PART: ribbon_xml()}
    return package.replacing(parts | {_PROJECT: _renamed(package.read(_PROJECT))})


def _renamed(project: bytes) -> bytes:
    """The name stands in the PROJECT stream, and after its length in the directory ([MS-OVBA] 2.3.1 and 2.3.4.2)."""
    file, old, new = CFB.from_bytes(project), b"VBAProject", PROJECT_NAME.encode()
    file.write_stream("PROJECT", file.get_stream("PROJECT").replace(b'Name="%s"' % old, b'Name="%s"' % new))
    directory = decompress(file.get_stream_in_storage("VBA", "dir"))
    directory = directory.replace(len(old).to_bytes(4, "little") + old, len(new).to_bytes(4, "little") + new, 1)
    file.write_stream_in_storage("VBA", "dir", compress(directory))
    return bytes(file.to_bytes())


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
            if template.sized and fill == "filled":
                continue
            texts = {"label": kind, "supertip": template.summary, "tag": f"{kind} {fill}"}
            add(kinds, "button", id=f"{fill}_{kind}", onAction="PanelPointNew", **texts)
    if any(template.sized for template in all_templates().values()):
        bridges = add(menu, "menu", id="BridgeMenu", label="Bridge, from its truss")
        for (name, form), (floor, flag) in product(_TRUSSES.items(), (("through", ""), ("deck", " --deck"))):
            texts = {"label": f"{name}, {floor}", "tag": form + flag}
            add(bridges, "button", id=f"bridge{len(bridges)}", onAction="PanelPointNewBridge", **texts)
    menu = add(group, "menu", id="ExportMenu", label="Export", imageMso="FileSaveAs", size="large")
    for tag, label, tip in _EXPORTS:
        add(menu, "button", id=f"{tag}Export", onAction="PanelPointExport", label=label, supertip=tip, tag=tag)
    for action, label, image, tip in _BUTTONS:
        looks = {"label": label, "imageMso": image, "supertip": tip, "size": "large"}
        add(group, "button", id=f"{action}Button", onAction=f"PanelPoint{action}", **looks)
    return serialized(root)
