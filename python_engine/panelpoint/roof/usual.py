"""A doubt about an input that can be computed with, but that ordinary roofs do not have."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from panelpoint.findings import DOUBT, Fact, Finding, Flag, Rule, ask, rule


@rule("unusual", DOUBT, "", "")
def _outside(given: float, low: float, high: float, zero: float) -> Flag:
    flag: Flag = 1 if (given < low or given > high) and (given != 0 or zero == 0) else 0
    return flag


class Usual(NamedTuple):
    """The range of the input `field` in ordinary work. With `or_zero`, 0 means that there is none, and is usual too."""

    field: str
    noun: str
    low: float
    high: float
    unit: str = ""
    or_zero: bool = False

    @property
    def rule(self) -> Rule:
        unit = f" {self.unit}".rstrip()
        usual = f"{'0, or ' * self.or_zero}from {self.low:g} to {self.high:g}{unit}"
        message = f"{self.noun} is {{given}}{unit}. It is usually {usual}: check it, and its unit."
        return Rule(f"unusual_{self.field}", DOUBT, self.field, message, _outside.test)

    @property
    def limits(self) -> dict[str, float]:
        """The facts of its rule, other than the input itself, which is `given`."""
        return {"low": self.low, "high": self.high, "zero": float(self.or_zero)}


def unusual(ranges: Iterable[Usual], facts: Mapping[str, Fact]) -> Iterator[Finding]:
    for usual in ranges:
        yield from ask([usual.rule], {"given": facts[usual.field], **usual.limits})
