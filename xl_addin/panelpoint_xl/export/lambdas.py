"""Our functions as LAMBDA names: each equation from its provision, behind the add-in's own checks.

Every function F comes with pp_why_F, which gives the reason for a failure. PP_WHY chooses among those.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from panelpoint.provision import Provision
from panelpoint.provision.native import native_formula
from panelpoint.quantity import LARGEST, Quantity
from panelpoint_xl.export.forms import FAILED, FAR_ABOVE, numeral, unspaced, words
from panelpoint_xl.formula.syntax import MAX_LENGTH
from panelpoint_xl.functions.arguments import Choice
from panelpoint_xl.functions.catalog.pp import MOST_ARGUMENTS, OPTION_SEPARATOR, WHOLE
from panelpoint_xl.functions.function import Equation, Function, Parameter
from panelpoint_xl.functions.registry import all_functions

WHY = "pp_why_"
_LONGEST_PART = MAX_LENGTH - 1500  # of PP_WHY's list, which leaves room for its parameters

# Until a definition is complete, these mark a variable and an optional parameter's declaration. A step of an
# equation ends in a prime, which keeps it apart from an argument of the same name.
_VARIABLE, _OPTIONAL = "\x01", "\x02"
_MARKED = re.compile(rf"([{_VARIABLE}{_OPTIONAL}])(\w+'?)")
_NOT_A_NAME = re.compile(r"[a-z]{1,3}\d+|r\d*c\d*|[rc]\d*|true|false", re.IGNORECASE)
_NEWER = re.compile(r'"[^"]*"|\b(LAMBDA|LET|ISOMITTED|SWITCH|TEXTJOIN)\(')
_LOW, _HIGH = f"IF(ISOMITTED(@low),{numeral(-LARGEST)},@low)", f"IF(ISOMITTED(@high),{numeral(LARGEST)},@high)"
_LABEL = 'IF(ISOMITTED(@label),"value",@label)'
_GIVEN = f'IF({unspaced("@value")}="","blank",""""&@value&"""")'
_RANGE = f'{_LABEL}&" is a range of cells: it must be one value"'

# Here @ marks a variable, and ? an optional parameter.
_WRITTEN = {
    "pp_single": "LAMBDA(@value,IF(TYPE(@value)=64,ROWS(@value)*COLUMNS(@value)=1,TRUE))",
    "pp_sentence": 'LAMBDA(@text,IF(@text="","",@text&". "))',
    "pp_within": """LAMBDA(@value,@low,@high,?whole,
        IF(pp_single(@value),
            IF(ISNUMBER(@value),
                AND(@value>=@low,@value<=@high,IF(ISOMITTED(@whole),TRUE,IF(@whole,@value=INT(@value),TRUE))),
                IF(ISERROR(@value),@value,FALSE)),
            FALSE))""",
    "PP_NUMBER": f"""LAMBDA(@value,@unit,?low,?high,?label,
        IF(pp_within({_LOW},{numeral(-LARGEST)},{numeral(LARGEST)})
            *pp_within({_HIGH},{numeral(-LARGEST)},{numeral(LARGEST)})
            *pp_within(@value,{_LOW},{_HIGH},@unit="{WHOLE}"),@value,{FAILED}))""",
    f"{WHY}PP_NUMBER": f"""LAMBDA(@value,@unit,?low,?high,?label,
        LET(@least,{_LOW},@most,{_HIGH},@whole,@unit="{WHOLE}",@units,IF(OR(@whole,@unit=""),""," "&@unit),
            @rule,": it must be a "&IF(@whole,"whole ","")&"number"&IF(@least>{numeral(-LARGEST)},
                IF(@most<{numeral(LARGEST)}," from "&@least&" to "&@most," of at least "&@least)&@units,
                IF(@most<{numeral(LARGEST)}," of at most "&@most&@units,"")),
            IF(pp_within(@value,@least,@most,@whole),"",
                IF(NOT(pp_single(@value)),{_RANGE},{_LABEL}&" is "&IF(ISNUMBER(@value),
                    @value&@units&@rule
                        &IF(AND(@unit="in",@value>{FAR_ABOVE}),
                            ". The spreadsheet may have made a date of a fraction: type a decimal","")
                        &IF(AND(@unit="ksi",pp_within(@value/1000,@least,@most)),". Was it typed in psi?",""),
                    {_GIVEN}&@rule
                        &IF({unspaced("@value")}="","",". This copy reads no units: type the number alone"))))))""",
    # The choice is the one that has as many bars before it as the typed text has in the list without spaces.
    "PP_CHOICE": f"""LAMBDA(@value,@options,?label,
        LET(@listed,"|"&TEXTJOIN("|",TRUE,@options)&"|",@bare,UPPER({unspaced("@listed")}),
            @typed,IF(pp_single(@value),UPPER({unspaced("@value")}),""),
            IF(OR(@typed="",ISNUMBER(FIND("|",@typed))),{FAILED},
                LET(@before,LEFT(@bare,FIND("|"&@typed&"|",@bare)),
                    @bars,LEN(@before)-LEN(SUBSTITUTE(@before,"|","")),
                    @rest,MID(@listed,FIND("¶",SUBSTITUTE(@listed,"|","¶",@bars))+1,LEN(@listed)),
                    LEFT(@rest,FIND("|",@rest)-1)))))""",
    f"{WHY}PP_CHOICE": f"""LAMBDA(@value,@options,?label,
        IF(NOT(pp_single(@value)),{_RANGE},IF(ISERROR(PP_CHOICE(@value,@options)),
            {_LABEL}&" is "&{_GIVEN}&": it must be one of "&SUBSTITUTE(TEXTJOIN("|",TRUE,@options),"|",", "),"")))""",
    "PP_REQUIRE": f"""LAMBDA(@condition,@reason,IF({WHY}PP_REQUIRE(@condition,"no")="","OK",{FAILED}))""",
    f"{WHY}PP_REQUIRE": """LAMBDA(@condition,@reason,
        IF(IF(pp_single(@condition),OR(ISLOGICAL(@condition),ISNUMBER(@condition),ISERROR(@condition)),FALSE),
            IF(@condition,"",@reason),"condition must be TRUE or FALSE"))""",
}


class Name(NamedTuple):
    name: str
    formula: str  # as the file spells it
    function: Function | None  # None for one that only the others use


def named_functions() -> list[Function]:
    return [f for f in all_functions() if isinstance(f, Equation) or f.name in (*_WRITTEN, "PP_WHY")]


def library(taken: Collection[str]) -> list[Name]:
    """`taken` holds the workbook's own names, in lower case. A function that has one of them is left out."""
    functions = {f.name: f for f in named_functions() if f.name.lower() not in taken}
    texts = {name: _marked(text) for name, text in _WRITTEN.items()}
    for function in functions.values():
        if isinstance(function, Equation):
            texts[function.name], texts[WHY + function.name] = _value(function), _reason(function)
    texts |= _choosing([f for f in functions.values() if WHY + f.name in texts])
    defined = {*taken, *map(str.lower, texts)}  # a variable such as splice_slope must not be taken for a function
    return [Name(name, _spelled(text, defined), functions.get(name)) for name, text in texts.items()]


def _marked(written: str) -> str:
    return re.sub(r"\?(?=\w)", _OPTIONAL, re.sub(r"\n *", "", written)).replace("@", _VARIABLE)


def _spelled(text: str, taken: Collection[str]) -> str:
    """Excel ignores case in a name, and takes none that could be an address. Underscores are added until it does."""
    names: dict[str, str] = {}
    for _, variable in _MARKED.findall(text):
        name = variable.rstrip("_'")
        while variable not in names:
            if _NOT_A_NAME.fullmatch(name) or name.lower() in taken or name.lower() in map(str.lower, names.values()):
                name += "_"
            else:
                names[variable] = name
    text = _MARKED.sub(lambda found: ("_xlpm." if found[1] == _VARIABLE else "_xlop.") + names[found[2]], text)
    return _NEWER.sub(lambda found: f"_xlfn.{found[0]}" if found[1] else found[0], text)


def _lambda(function: Function, body: str) -> str:
    declared = ((_OPTIONAL if optional else _VARIABLE) + name for name, _, optional, _ in function.parameters)
    return f"LAMBDA({','.join(declared)},{body})"


def _unless_omitted(parameter: Parameter, formula: str, omitted: str) -> str:
    return f"IF(ISOMITTED({_VARIABLE}{parameter.name}),{omitted},{formula})" if parameter.optional else formula


def _options(kind: Choice) -> str:
    return words(OPTION_SEPARATOR.join(kind.options))


def _value(function: Equation) -> str:
    """The tests are multiplied, so that an error in any argument is passed on."""
    tests = []
    for parameter in function.parameters:
        if isinstance(kind := parameter.kind, Quantity):
            given = [_VARIABLE + parameter.name, numeral(kind.low), numeral(kind.high), *["TRUE"] * kind.whole]
            tests.append(_unless_omitted(parameter, f"pp_within({','.join(given)})", "TRUE"))
    return _lambda(function, f"IF({'*'.join(tests) or 'TRUE'},{_chosen(function, explains=False)},{FAILED})")


def _reason(function: Equation) -> str:
    """Every argument that is wrong is named, each in a sentence."""
    faults = []
    for parameter in function.parameters:
        name, kind = parameter.name, parameter.kind
        if isinstance(kind, Quantity):
            limits = f"{words(WHOLE if kind.whole else kind.unit)},{numeral(kind.low)},{numeral(kind.high)}"
            fault = f"pp_sentence({WHY}PP_NUMBER({_VARIABLE}{name},{limits},{words(f'{name} ({kind.help})')}))"
            faults.append(_unless_omitted(parameter, fault, '""'))
        elif isinstance(kind, Choice):
            faults.append(f"pp_sentence({WHY}PP_CHOICE({_VARIABLE}{name},{_options(kind)},{words(name)}))")
    found, otherwise = f"{_VARIABLE}faults'", _chosen(function, explains=True)
    sentences = "&".join(faults)
    return _lambda(function, f'LET({found},{sentences},IF({found}="",{otherwise},LEFT({found},LEN({found})-2)))')


def _chosen(function: Equation, explains: bool) -> str:
    """Choices that share an equation and its factors share one copy of it."""
    alike = defaultdict(list)
    for choice, variant in function.variants.items():
        alike[_variant(function, choice, variant, explains)].append(choice)
    name, kind, _, _ = function.parameters[0]
    if not isinstance(kind, Choice):
        return next(iter(alike))
    chosen, formula = f"{_VARIABLE}chosen'", FAILED
    for own, choices in reversed(alike.items()):
        tests = [f"{chosen}={words(choice)}" for choice in choices]
        formula = f"IF({tests[0] if len(tests) == 1 else 'OR(' + ','.join(tests) + ')'},{own},{formula})"
    return f"LET({chosen},PP_CHOICE({_VARIABLE}{name},{_options(kind)}),{formula})"


def _variant(function: Equation, choice: str, provision: Provision[...] | str, explains: bool) -> str:
    if isinstance(provision, str):
        return words(provision) if explains else FAILED
    steps: list[str] = []

    def step(symbol: str, formula: str) -> str:
        steps.append(f"{_VARIABLE}{symbol}',{formula}")
        return f"{_VARIABLE}{symbol}'"

    operands, needs = {}, []
    for parameter in (parameter for parameter in function.parameters if parameter.symbol in provision.symbols):
        name, _, optional, symbol = parameter
        operands[symbol] = _VARIABLE + name
        if optional and symbol in provision.defaults:
            default = numeral(float(provision.defaults[symbol]))
            operands[symbol] = step(symbol, _unless_omitted(parameter, operands[symbol], default))
        elif optional:
            needs.append((f"NOT(ISOMITTED({_VARIABLE}{name}))", f"{name} is missing, and {choice} needs it"))
    formula, requirements = native_formula(provision, operands, step)
    if explains:
        formula = f'IF(ISERROR({formula}),{words(f"{function.name} cannot be computed for these values")},"")'
    for test, message in reversed([*needs, *requirements]):
        formula = f"IF({test},{formula},{words(message) if explains else FAILED})"
    return f"LET({','.join(steps)},{formula})" if steps else formula


def _choosing(functions: Sequence[Function]) -> dict[str, str]:
    """PP_WHY. Its list is too long for one formula, so each part hands on the names that it does not know."""
    arguments = [f"x_{number}" for number in range(1, MOST_ARGUMENTS + 1)]
    declared, given = ",".join(_OPTIONAL + x for x in arguments), [_VARIABLE + x for x in arguments]
    cases = [f'"{f.name}",{WHY}{f.name}({",".join(given[: len(f.parameters)])})' for f in functions]
    parts, name = list(_parts(cases)), f"{_VARIABLE}name"
    names = ["PP_WHY", *(f"{WHY}part_{number}" for number in range(2, len(parts) + 1))]
    rests = [*(f"{following}({name},{','.join(given)})" for following in names[1:]), FAILED]
    return {
        own: f"LAMBDA({name},{declared},SWITCH(UPPER(TRIM({name})),{','.join(part)},{rest}))"
        for own, part, rest in zip(names, parts, rests, strict=True)
    }


def _parts(cases: Sequence[str]) -> Iterator[list[str]]:
    part: list[str] = []
    for case in cases:
        if len(",".join([*part, case])) + len("_xlpm._") * "".join([*part, case]).count(_VARIABLE) > _LONGEST_PART:
            yield part
            part = []
        part.append(case)
    yield part
