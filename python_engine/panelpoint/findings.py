"""What the engine has to say about inputs that it can compute with: doubts, omissions and advice.

A rule is written once. One that tests a few numbers is a provision, so a workbook gets its native formula.
The limits in the rules are PanelPoint's own, and are no code's.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from string import Formatter
from typing import Annotated, NamedTuple

from panelpoint.provision import Provision
from panelpoint.quantity import Quantity

Flag = Annotated[float, Quantity("1 where it is so, and otherwise 0")]
Fact = float | str | None  # None: not given, or does not apply
Place = tuple[str, ...]  # from the outside in, as in ("member 5", "block 1")

DECIMALS = 3  # of a number in a message, unless the message gives a format such as ".1f"
ACCEPTED = " Accepted: "


class Level(StrEnum):
    """From the gravest down."""

    DOUBT = "doubt"  # an input is probably wrong
    UNCHECKED = "unchecked"  # a limit state or load that the method requires was not given
    NOTE = "note"

    @property
    def rank(self) -> int:
        return list(Level).index(self) + 1


DOUBT, UNCHECKED, NOTE = Level
VERDICTS = {DOUBT: "CHECK INPUT", UNCHECKED: "INCOMPLETE"}  # what a passing verdict reads in their presence


@dataclass(frozen=True)
class Finding:
    """`field` names the input concerned, at `place`. One that was accepted has the engineer's `reason`."""

    rule: str
    level: Level
    message: str
    field: str = ""
    place: Place = ()
    reason: str = ""

    def __str__(self) -> str:
        return self.message + (ACCEPTED + self.reason if self.reason else "")

    @property
    def code(self) -> str:
        return f"{self.rule}/{', '.join(self.place)}" if self.place else self.rule


class Rule(NamedTuple):
    """`message` names in braces its place, any fact, or any step of its `test`. `field` is the input concerned."""

    code: str
    level: Level
    field: str
    message: str
    test: Provision[...] | None = None

    @property
    def wording(self) -> list[tuple[str, str | None, str]]:
        """The message as runs of text, each with the name and the format of what follows it."""
        return [(text, name, form or "") for text, name, form, _ in Formatter().parse(self.message)]

    def found(self, place: Place = (), **facts: Fact) -> Finding:
        """The finding, for a caller that has made the test itself."""
        facts.setdefault("place", ", ".join(place))
        message = "".join(text + (_spelled(facts[name], form) if name else "") for text, name, form in self.wording)
        return Finding(self.code, self.level, message, self.field, place)


def _spelled(fact: Fact, form: str) -> str:
    if not isinstance(fact, float | int):
        return fact or ""
    number = fact * (1 + 1e-14)  # a spreadsheet rounds a tie away from zero
    return f"{number:z{form}}" if form else f"{round(number, DECIMALS):z.15g}"


def rule(code: str, level: Level, field: str, message: str) -> Callable[[Callable[..., float]], Rule]:
    """Make a rule of a function that is written as a provision is, and ends in a `Flag`. Its arguments are facts."""
    return lambda test: Rule(code, level, field, message, Provision(test, "PanelPoint's rule", {}))


def ask(rules: Iterable[Rule], facts: Mapping[str, Fact], place: Place = ()) -> Iterator[Finding]:
    """The findings of the rules that hold. A rule is passed over unless each fact that it tests is a number."""
    for own in rules:
        assert own.test is not None
        given = [facts[symbol] for symbol in own.test.symbols]
        numbers = [float(fact) for fact in given if isinstance(fact, float | int)]
        if len(numbers) == len(given) and own.test.plain(*numbers):
            steps = {name for _, name, _ in own.wording if name} - {"place", *facts}
            yield own.found(place, **{**facts, **(own.test.steps(numbers) if steps else {})})


def gravest_first(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda finding: finding.level.rank))


def accept(findings: Iterable[Finding], reasons: Mapping[str, str]) -> tuple[Finding, ...]:
    """Make a note of each finding that has a reason, under its code or, for every place at once, its rule's."""
    given = {_key(code): " ".join(reason.split()) for code, reason in reversed([*reasons.items()]) if reason.strip()}
    accepted = ((own, given.get(_key(own.code)) or given.get(_key(own.rule))) for own in findings)
    return tuple(replace(own, level=NOTE, reason=reason) if reason else own for own, reason in accepted)


def _key(code: str) -> str:
    return " ".join(code.split()).casefold()


def standing(findings: Iterable[Finding]) -> str:
    """What a calculation that passes may be called: CHECK INPUT, INCOMPLETE or OK."""
    levels = {finding.level for finding in findings}
    return next((word for level, word in VERDICTS.items() if level in levels), "OK")
