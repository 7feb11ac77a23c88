"""The known troubles of an xlwings add-in, and a proof in the user's own Excel."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path

from panelpoint_xl.files import FileError
from panelpoint_xl.hosts.diagnosis import Finding, examples_agree, python_starts
from panelpoint_xl.hosts.excel import addin, windows
from panelpoint_xl.hosts.excel.modules import IMPORTS, Python, dll_name
from panelpoint_xl.templates.catalog import Template

_INSTALL = 'Close Excel, and run "panelpoint install --excel".'
_EXPORT = '"panelpoint recalc" and "panelpoint export" need no add-in.'
_TRUST_CENTER = "File > Options > Trust Center > Trust Center Settings"
_OFFICE = r"Microsoft\Office\16.0"  # Excel 2016 and everything since
_DEFENDER = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
_CHILD_PROCESS_RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
_BLOCKING = ("1", "6")  # block, and warn
_ALL_MACROS_ENABLED = 1
_XLSX = 51  # xlOpenXMLWorkbook


def examine(templates: Sequence[Template]) -> Iterator[Finding]:
    excel = windows.find_excel()
    if excel is None:
        yield Finding("Excel for Windows was not found", f"Install desktop Excel 2016 or later. {_EXPORT}")
    elif "windowsapps" in excel.lower():
        yield Finding("Excel is from the Microsoft Store, and may not reach Python", "Install the desktop Office.")
    else:
        yield Finding(f"Excel is {excel}")
    if not windows.is_windows():
        return
    findings = [*_python(), _dll(), _addin(), *_blocks()]
    yield from findings
    if excel and templates and not any(finding.remedy for finding in findings):
        yield from examples_agree("Excel", templates, _recalculated)


def _python() -> Iterator[Finding]:
    if windows.is_store_python():
        yield Finding("Python is from the Microsoft Store", "Install PanelPoint in a Python from python.org.")
    yield python_starts(f"{IMPORTS}, xlwings.com_server", "load xlwings' COM server and pywin32")


def _dll() -> Finding:
    """Either may be needed: it is Excel, not Python, that is 32-bit or 64-bit."""
    folders = [Path(folder) for folder in Python.here().dll_folders]
    names = [dll_name(bits) for bits in (32, 64)]
    missing = [name for name in names if not any((folder / name).is_file() for folder in folders)]
    if not missing:
        return Finding(f"{' and '.join(names)} are beside Python")
    others = sorted({path.name for folder in folders for path in folder.glob("xlwings*.dll")} - set(names))
    return Finding(
        f"{missing[0]} is not beside Python" + (f", but {others[0]} is" if others else ""),
        'Run "pip install --force-reinstall --no-deps xlwings==VERSION" with the version in that name. '
        "If the file disappears again, an antivirus program is removing it.",
    )


def _addin() -> Finding:
    path = windows.addin_path()
    if not path.is_file():
        return Finding(f"{path} is missing", _INSTALL)
    if not addin.is_current(path, Python.here()):
        return Finding(f"{path} is from another PanelPoint, xlwings or Python, or is damaged", _INSTALL)
    return Finding(f"{path} is current")


def _office_setting(key: str, name: str) -> tuple[object, bool]:
    """A setting, and whether it is a policy, which outranks the user's own choice."""
    for root in (r"HKLM\Software\Policies", r"HKCU\Software\Policies", r"HKCU\Software"):
        if (value := windows.registry_values(rf"{root}\{_OFFICE}\{key}").get(name)) is not None:
            return value, root.endswith("Policies")
    return None, False


def _blocks() -> list[Finding]:
    switches = [
        ("Common", "vbaoff", "VBA is turned off for Office", "the registry value VBAOff"),
        (r"Common\Security", "requirealwaysonmacrosig", "Macros that load with Office must be signed", "the registry"),
        (r"Excel\Security", "disablealladdins", "All add-ins are disabled", f"{_TRUST_CENTER} > Add-ins"),
        (r"Excel\Security", "requireaddinsig", "Add-ins must be signed", f"{_TRUST_CENTER} > Add-ins"),
    ]
    if _office_setting(r"Excel\Security", "vbawarnings")[0] != _ALL_MACROS_ENABLED:
        text = "Macros are blocked, and trusted locations such as XLSTART are disabled"
        place = f"{_TRUST_CENTER} > Trusted Locations"
        switches.append((r"Excel\Security\Trusted Locations", "alllocationsdisabled", text, place))
    troubles = []
    for key, name, text, place in switches:
        value, policy = _office_setting(key, name)
        if value == 1:
            ask = f"This is a policy ({name}): ask your IT department. {_EXPORT}"
            troubles.append(Finding(text, ask if policy else f"Change it in {place}."))
    disabled = windows.registry_values(rf"HKCU\Software\{_OFFICE}\Excel\Resiliency\DisabledItems").values()
    if any(
        isinstance(item, bytes) and addin.FILE_NAME.lower().encode("utf-16-le") in item.lower() for item in disabled
    ):
        remedy = "Enable it in File > Options > Add-ins > Manage: Disabled Items."
        troubles.append(Finding("Excel has disabled the add-in after a crash", remedy))
    if str(windows.registry_values(_DEFENDER).get(_CHILD_PROCESS_RULE)) in _BLOCKING:
        remedy = f"Ask your IT department to exclude {Python.here().executable} from rule {_CHILD_PROCESS_RULE}."
        troubles.append(Finding("Microsoft Defender stops Office from starting other programs", f"{remedy} {_EXPORT}"))
    return troubles or [Finding("No Office or Defender setting in the registry blocks the add-in")]


def _recalculated(books: list[Path], folder: Path) -> list[Path]:
    """In a hidden Excel of our own. One that a program starts skips XLSTART, so the add-in is opened first."""
    try:
        excel = import_module("win32com.client").DispatchEx("Excel.Application")
        try:
            excel.Workbooks.Open(str(windows.addin_path()))
            excel.DisplayAlerts = False
            for path in books:
                book = excel.Workbooks.Open(str(path), UpdateLinks=0)
                excel.CalculateFull()
                book.SaveAs(str(folder / path.name), FileFormat=_XLSX)
                book.Close(SaveChanges=False)
        finally:
            excel.Quit()
    except import_module("pywintypes").com_error as error:
        raise FileError(str(error)) from None
    return [folder / path.name for path in books]
