"""Each member and cut of a gusset workbook, loaded in tension or in compression."""

from typing import NamedTuple

from panelpoint.gusset.joint import Sense
from panelpoint_xl.templates.kit import Records
from panelpoint_xl.templates.readers.gusset_names import CUT, MEMBER, SPLICE_NUMBER


class Case(NamedTuple):
    """One member or cut, loaded in one sense."""

    records: Records
    number: int
    sense: Sense

    def field(self, key: str) -> str:
        return f"{{{self.records.key}.{key}[{self.number}]}}"

    @property
    def is_section(self) -> bool:
        return self.records is CUT and self.number != SPLICE_NUMBER

    @property
    def word(self) -> str:
        """The sense, in the names of live load inputs."""
        return self.sense.name.lower()

    @property
    def sign(self) -> str:
        return "" if self.sense > 0 else "-"

    @property
    def shown_sense(self) -> str:
        return ("positive" if self.sense > 0 else "negative") if self.is_section else self.word

    @property
    def place(self) -> str:
        return f"{self.records.key}_{self.records.ids[self.number - 1]}"


CASES = [Case(records, n, sense) for records in (MEMBER, CUT) for n in range(1, len(records) + 1) for sense in Sense]
CASE = Records("case", len(CASES), ids=[f"{case.place}_{case.shown_sense}" for case in CASES])


def case_field(key: str, records: Records, number: int, sense: Sense) -> str:
    return f"{{case.{key}[{CASES.index(Case(records, number, sense)) + 1}]}}"
