"""Names and help as VBA and the Function Wizard can take them."""

import keyword
import re

from panelpoint_xl.functions.function import Function
from panelpoint_xl.functions.tasks import is_plumbing

FILE_NAME = "PanelPoint.xlam"
MOST_ARGUMENTS = 60  # of a VBA procedure
MOST_TEXT = 255  # in a name or a description
MOST_NAME_TEXT = 250  # in all a function's argument names with their commas; the wizard breaks soon after

# The reserved identifiers of [MS-VBAL] 3.3.5.2, and Local.
_RESERVED = """
abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl cdec cdecl
cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal declare defbool defbyte
defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr defvar dim do doevents double
each else elseif empty end endif enum eqv erase event exit false fix for friend function get global gosub goto if imp
implements in input inputb int integer is lbound len lenb let like lineinput local lock long longlong longptr loop
lset me mod new next not nothing null on open option optional or paramarray preserve print private pset public put
raiseevent redim rem resume return rset scale seek select set sgn shared single spc static stop string sub tab then
to true type typeof ubound unlock until variant wend while with withevents write xor
"""
# What our wrappers and those of stock xlwings use, which an argument would hide. xlwings fills in `caller` itself.
_IN_WRAPPERS = "activeworkbook app application caller err panelpointcall range thisworkbook xlpy"
_TAKEN = frozenset((_RESERVED + _IN_WRAPPERS).split())
_IDENTIFIER = re.compile(r"(?!VB_)[A-Z][A-Z0-9_]{0,250}", re.IGNORECASE | re.ASCII)


def argument_names(function: Function) -> list[str]:
    """Each argument's name, with an underscore added to a keyword and to one that differs from another only in case.

    Raises ValueError for a function that VBA cannot declare, so that no add-in is built with it.
    """
    names, taken = [], {*_TAKEN, function.name.lower()}
    for parameter in function.parameters:
        name = parameter.name
        while name.lower() in taken or keyword.iskeyword(name):
            name += "_"
        names.append(name)
        taken.add(name.lower())
    optional = [parameter.optional for parameter in function.parameters]
    faults = [f"{name} is not a VBA name" for name in (function.name, *names) if not _IDENTIFIER.fullmatch(name)]
    if "_" not in function.name:
        faults.append("a name with no underscore may be a keyword, a cell or one of Excel's functions")
    if len(names) > MOST_ARGUMENTS:
        faults.append(f"it has over {MOST_ARGUMENTS} arguments")
    if len(",".join(names)) > MOST_NAME_TEXT:
        faults.append(f"its argument names have over {MOST_NAME_TEXT} characters")
    if optional != sorted(optional):
        faults.append("a required argument follows an optional one")
    if faults:
        raise ValueError(f"{function.name} cannot be declared in VBA: {'; '.join(faults)}")
    return names


def category(function: Function) -> str:
    """The Function Wizard sorts a category by name, so what only templates use has one of its own, which follows."""
    return "PanelPoint template plumbing" if is_plumbing(function) else "PanelPoint"


def brief(text: str) -> str:
    return text if len(text) <= MOST_TEXT else text[: MOST_TEXT - 3] + "..."


def function_help(function: Function) -> str:
    return brief(function.help + (f" [{function.unit}]" if function.unit else ""))
