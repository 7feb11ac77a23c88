"""Member forces as another program lists them, turned into one row for each member and load.

Nothing here knows any one program. The user says which columns to read, what the loads are called, and the sign.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated

from panelpoint import units
from panelpoint.bridge.faults import Faults, fault
from panelpoint.bridge.pasted import DEAD_LOADS, PastedForce
from panelpoint.bridge.traffic import spelt, vehicle_key
from panelpoint.errors import InputError
from panelpoint.quantity import Checked, Quantity
from panelpoint.truss.model import listed
from panelpoint.units import fold

NOT_USED = "Not used"
FORCE_UNITS = ("kip", "lb", "kN", "N")
Multiplier = Annotated[float, Quantity("factor on the listed forces, as for distribution and impact", "", 0.05, 20)]

_EXTREME = re.compile(r"[\s_\-(\[]+(max|min)(imum)?[.)\]]*$", re.IGNORECASE)
_STEADY = 0.2  # of a member's force: its own weight changes it by less than this along its length


class Sign(StrEnum):
    TENSION = "Tension is positive"
    COMPRESSION = "Compression is positive"
    END_FORCES = "End forces: compression is positive at the start"  # and negative in the next row, at the other end


@dataclass(frozen=True)
class ListedRow:
    """The cells of one row in the chosen columns. A title, a heading or a row of units is a row too."""

    number: int
    member: str | None
    load: str | None
    force: float | str | None
    least: float | str | None = None


@dataclass(frozen=True)
class LoadName(Checked):
    """The listed loads that are given as one dead load are added. Those given as one vehicle are its envelope."""

    listed: str
    load: str
    factor: Multiplier = 1


@dataclass(frozen=True)
class MemberName:
    listed: str
    member: str


@dataclass(frozen=True)
class Listing:
    """`rows` in the order listed. A name that is not renamed stands for itself."""

    rows: Sequence[ListedRow]
    sign: Sign
    unit: str = FORCE_UNITS[0]
    loads: Sequence[LoadName] = ()
    members: Sequence[MemberName] = ()

    def forces(self, members: Sequence[str], vehicles: Sequence[str]) -> dict[PastedForce, ListedRow]:
        """The forces for a truss's `members` under DC, DW and the `vehicles`, each with the row where it starts.

        A member or a load that the bridge lacks keeps its own name, so that the rating can say it was not used.
        """
        known, names = set(map(fold, members)), self._member_names()
        loads, faults = self._load_names([*DEAD_LOADS, *vehicles]), Faults()
        runs = self._runs(known | set(names), loads, faults)
        found: dict[tuple[str, str], list[tuple[list[float], ListedRow]]] = defaultdict(list)
        varying = {load for (_, load), (forces, _) in runs.items() if not _steady(forces)}
        for (member, load), (forces, row) in runs.items():
            own = loads.get(vehicle_key(load), LoadName(load, load))
            if own.load in DEAD_LOADS and _reverses(forces):
                faults.add(_reversed(member, load, forces), row, "force")
            if own.load != NOT_USED:
                found[names.get(fold(member), member), own.load].append(([own.factor * f for f in forces], row))
        for own in (own for own in self.loads if loads[_key(own.listed)].load != NOT_USED):
            has = {fold(names.get(fold(member), member)) for member, load in runs if _key(load) == _key(own.listed)}
            if lacking := [member for member in members if fold(member) not in has]:
                what = f"has no force for {listed(lacking, 4)}" if has else "is in no row of the table"
                faults.add(f"the listed load {own.listed} {what}", own, "listed")
        faults.raise_any()
        if not found:
            raise fault(
                "no forces were found: check which columns hold the member, the load and the force",
                None,
                "import_force",
            )
        enveloped = {*vehicles, *varying} - set(DEAD_LOADS)
        return {
            _combined(member, load, [forces for forces, _ in parts], load in enveloped): parts[0][1]
            for (member, load), parts in found.items()
        }

    def _member_names(self) -> dict[str, str]:
        names, faults = dict[str, str](), Faults()
        for own in self.members:
            if names.setdefault(fold(own.listed), own.member) != own.member:
                faults.add(f"the listed member {own.listed} is named twice", own, "listed")
        faults.raise_any()
        return names

    def _load_names(self, rated: Sequence[str]) -> dict[str, LoadName]:
        names, faults = dict[str, LoadName](), Faults()
        for own in self.loads:
            with faults.of(own, "load"):
                key, load = _key(own.listed), spelt(own.load, [*rated, NOT_USED], "the load")
                renamed = LoadName(own.listed, load, own.factor)
                if (first := names.setdefault(key, renamed)).load != load or first.factor != own.factor:
                    faults.add(f"the listed load {own.listed} is named twice", own, "listed")
        faults.raise_any()
        return {vehicle_key(name): LoadName(name, name) for name in rated} | names

    def _runs(
        self, members: set[str], loads: dict[str, LoadName], faults: Faults
    ) -> dict[tuple[str, str], tuple[list[float], ListedRow]]:
        """Every station's force, in kip with tension positive, for each listed member and load.

        A blank name is the one above it. Titles and headings, which may come again on each page, are passed over.
        """
        runs: dict[tuple[str, str], tuple[list[float], ListedRow]] = {}
        counts: dict[tuple[str, str], int] = defaultdict(int)
        spelling: dict[str, str] = {}
        member = load = ""
        for row in self.rows:
            own_member, own_load = row.member or "", _EXTREME.sub("", row.load or "")
            named = fold(own_member) in members, vehicle_key(own_load) in loads
            with faults.of(row, "force"):
                forces = list(self._read(row, all(named) or (named[0] and not own_load and row.force is not None)))
                member = own_member if own_member and (forces or named[0]) else member
                load = own_load if own_load and (forces or named[1]) else load
                if forces and member and load:
                    key = spelling.setdefault(fold(member), member), spelling.setdefault(f" {vehicle_key(load)}", load)
                    flipped = self.sign is Sign.COMPRESSION or (self.sign is Sign.END_FORCES and counts[key] % 2 == 0)
                    runs.setdefault(key, ([], row))[0].extend(0.0 - force if flipped else force for force in forces)
                    counts[key] += 1
        return runs

    def _read(self, row: ListedRow, needed: bool) -> Iterator[float]:
        force, per_unit = Quantity("force", self.unit), units.convert(1, self.unit, "kip")
        try:
            yield per_unit * force.check(row.force, "the force")
        except InputError:
            if needed:
                raise
            self._check_heading(str(row.force or ""))
            return
        if row.least is not None:
            yield per_unit * force.check(row.least, "the least force")

    def _check_heading(self, text: str) -> None:
        for word in re.findall(r"[A-Za-z]+", text)[-1:]:
            unit = self.unit
            with suppress(InputError):
                unit = units.unit_named(word)
            if unit != self.unit and unit in (*FORCE_UNITS, "ton", "MN") and word != "N":  # N is also axial force
                raise InputError(f'the forces are headed "{text}", but are said to be in {self.unit}')


def _key(load: str) -> str:
    return vehicle_key(_EXTREME.sub("", load))


def _steady(forces: Sequence[float]) -> bool:
    return max(forces) - min(forces) <= _STEADY * max(map(abs, forces)) + 1


def _reverses(forces: Sequence[float]) -> bool:
    return min(forces) < -1 and max(forces) > 1


def _reversed(member: str, load: str, forces: Sequence[float]) -> str:
    return (
        f"the dead load {load} gives member {member} both {max(forces):g} and {min(forces):g} kip. Check the column, "
        "and whether the program lists end forces, whose sign turns at the far end"
    )


def _combined(member: str, load: str, parts: Iterable[Sequence[float]], enveloped: bool) -> PastedForce:
    if enveloped:
        every = [force for forces in parts for force in forces]
        return PastedForce(member, load, max(*every, 0.0), min(*every, 0.0))
    return PastedForce(member, load, sum(max(forces, key=abs) for forces in parts))
