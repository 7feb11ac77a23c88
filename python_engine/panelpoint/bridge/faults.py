"""Errors and findings that know which row of a bridge's description they concern, so that a workbook can name its cell.

A row is one of the description's records, and `attribute` one of its fields. A lone input has no record.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

from panelpoint.errors import InputError
from panelpoint.findings import Finding

MOST_SHOWN = 12  # faults in one message


class Origin(NamedTuple):
    record: object
    attribute: str = ""


@dataclass(frozen=True)
class RowFinding(Finding):
    record: object = None


def about(finding: Finding, record: object, attribute: str | None = None) -> Finding:
    """The finding, pointed at a row. The attribute is the finding's own field unless it is given."""
    own = finding.field if attribute is None else attribute
    return RowFinding(**{**vars(finding), "field": own, "record": record})


def origin(finding: Finding) -> Origin:
    return Origin(finding.record if isinstance(finding, RowFinding) else None, finding.field)


def reworded(finding: Finding, before: str, *place: str) -> Finding:
    """The finding of one part, as the whole bridge lists it."""
    return replace(finding, message=f"{before}: {finding.message}", place=(*place, *finding.place))


class Fault(NamedTuple):
    message: str
    origin: Origin


def in_one_message(messages: list[str]) -> str:
    if len(messages) == 1:
        return messages[0]
    more = [f"And {len(messages) - MOST_SHOWN} more."] * (len(messages) > MOST_SHOWN)
    return " ".join([own if own.endswith((".", "?")) else f"{own}." for own in messages[:MOST_SHOWN]] + more)


class InputFaults(InputError):
    """Every bad row that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(in_one_message([fault.message for fault in self.faults]))

    def within(self, place: str) -> InputError:
        return InputFaults(fault._replace(message=f"{place}: {fault.message}") for fault in self.faults)


def fault(message: str, record: object, attribute: str = "") -> InputFaults:
    return InputFaults([Fault(message, Origin(record, attribute))])


@contextmanager
def fault_of(record: object, attribute: str = "") -> Iterator[None]:
    """Lay any error raised inside to this row, unless it already names its own."""
    try:
        yield
    except InputFaults:
        raise
    except InputError as error:
        raise fault(str(error), record, attribute) from None


class Faults:
    """Gathers the errors of many rows, so that they are all listed at once. A cell is named only once."""

    def __init__(self) -> None:
        self._found: dict[Origin, Fault] = {}

    def add(self, message: str, record: object, attribute: str = "") -> None:
        at = Origin(record, attribute)
        self._found.setdefault(at, Fault(message, at))

    @contextmanager
    def of(self, record: object, attribute: str = "") -> Iterator[None]:
        try:
            with fault_of(record, attribute):
                yield
        except InputFaults as error:
            for message, at in error.faults:
                self.add(message, *at)

    def raise_any(self) -> None:
        if self._found:
            raise InputFaults(self._found.values())
