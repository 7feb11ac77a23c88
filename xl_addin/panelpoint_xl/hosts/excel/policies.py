"""The settings of Office and of Microsoft Defender that stop the add-in, as the registry has them."""

import ntpath
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from panelpoint_xl.hosts.diagnosis import Finding
from panelpoint_xl.hosts.excel import windows
from panelpoint_xl.hosts.excel.names import FILE_NAME

NO_ADD_IN = '"panelpoint recalc" and "panelpoint export" need no add-in.'

_TRUST_CENTER = "File > Options > Trust Center > Trust Center Settings"
_OFFICE = r"Microsoft\Office\16.0"  # Excel 2016 and everything since
_ALL_MACROS_ENABLED = 1

_ASR = r"Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR"
_DEFENDER = (rf"HKLM\Software\{_ASR}", rf"HKLM\Software\Policies\{_ASR}")  # set on the PC, and by Group Policy
_INTUNE = r"HKLM\Software\Policies\Microsoft\Windows Defender\Policy Manager"
_CHILD_PROCESSES, _WIN32_CALLS = "d4f940ab-401b-4efc-aadc-ad5f3c50688a", "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"
_BLOCKING = ("1", "6")  # block, and warn


def _office_setting(key: str, name: str) -> tuple[object, bool]:
    """A setting, and whether it is a policy, which outranks the user's own choice."""
    for root in (r"HKLM\Software\Policies", r"HKCU\Software\Policies", r"HKCU\Software"):
        if (value := windows.registry_values(rf"{root}\{_OFFICE}\{key}").get(name)) is not None:
            return value, root.endswith("Policies")
    return None, False


def office_blocks() -> Iterator[Finding]:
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
    for key, name, text, place in switches:
        value, policy = _office_setting(key, name)
        if value == 1:
            ask = f"This is a policy ({name}): ask your IT department. {NO_ADD_IN}"
            yield Finding(text, ask if policy else f"Change it in {place}.")
    disabled = windows.registry_values(rf"HKCU\Software\{_OFFICE}\Excel\Resiliency\DisabledItems").values()
    name_as_kept = FILE_NAME.lower().encode("utf-16-le")
    if any(isinstance(item, bytes) and name_as_kept in item.lower() for item in disabled):
        remedy = "Enable it in File > Options > Add-ins > Manage: Disabled Items."
        yield Finding("Excel has disabled the add-in after a crash", remedy)


def defender_blocks(python: str) -> Iterator[Finding]:
    """The rules that are on, each as a trouble unless the file that it would stop is excluded."""
    modes = _rule_modes()
    for rule, file, effect in (
        (_CHILD_PROCESSES, python, "stops Office from starting other programs"),
        (_WIN32_CALLS, str(windows.addin_path()), "stops Office macros from calling Windows"),
    ):
        if modes.get(rule) not in _BLOCKING:
            continue
        if any(_covers(exclusion, file) for exclusion in _exclusions(rule)):
            yield Finding(f"Microsoft Defender {effect}, but {file} is excluded")
        else:
            remedy = f"Ask your IT department to exclude {file} from rule {rule}. {NO_ADD_IN}"
            yield Finding(f"Microsoft Defender {effect}", remedy)


def _rule_modes() -> dict[str, str]:
    """A later source outranks an earlier one. Intune writes one text, as in RULE=1|RULE=2."""
    pairs = [pair for key in _DEFENDER for pair in windows.registry_values(rf"{key}\Rules").items()]
    pairs += re.findall(r"([^|=]+)=(\d+)", str(windows.registry_values(_INTUNE).get("asrrules", "")))
    return {rule.strip("{} ").lower(): str(mode) for rule, mode in pairs}


def _exclusions(rule: str) -> list[str]:
    found = str(windows.registry_values(_INTUNE).get("asronlyexclusions", "")).split("|")
    for key in _DEFENDER:
        found += windows.registry_values(rf"{key}\ASROnlyExclusions")
        found += re.split("[|>]", str(windows.registry_values(rf"{key}\ASROnlyPerRuleExclusions").get(rule, "")))
    return [path for path in found if path.strip()]


def _covers(exclusion: str, file: str) -> bool:
    """An exclusion is a file or a folder, and may hold wildcards and environment variables."""
    pattern = ntpath.normcase(ntpath.expandvars(exclusion.strip())).rstrip("\\").replace("[", "[[]")
    return any(fnmatchcase(ntpath.normcase(file), pattern + rest) for rest in ("", "\\*"))
