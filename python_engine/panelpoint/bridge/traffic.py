"""What is rated, and the ways in which each vehicle loads a lane. Not checked against a printed specification."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from panelpoint.bridge import quantities as q
from panelpoint.bridge.faults import fault
from panelpoint.errors import InputError, located
from panelpoint.gusset.methods import Method
from panelpoint.gusset.quantities import LoadFactor, Share
from panelpoint.measures import Kip, Psf, Ratio
from panelpoint.provision import provision
from panelpoint.quantity import Checked, choose, quantity_of
from panelpoint.units import fold
from panelpoint.vehicles import (
    EMERGENCY_FACTOR,
    HEAVY_TRAFFIC,
    MOST_IMPACT,
    VEHICLES,
    Category,
    TruckTraffic,
    Vehicle,
    listed_factor,
    span_impact,
)

LRFR_IMPACT = 0.33
LRFR_PEDESTRIANS = 75.0  # psf, AASHTO LRFD 3.6.1.6
MOST_AXLES = 60
MOST_VARIABLE_SPACINGS = 4

HS20, TYPE_3_3 = VEHICLES["HS20"], VEHICLES["Type 3-3"]
HL93 = HS20._replace(name="HL-93")
LISTED = {HL93.name: HL93, **VEHICLES}


@provision("AASHTO Standard Specifications 3.8.2.1")
def lfr_impact(L: q.LoadedLength) -> Ratio:
    """Impact in load factor rating."""
    I_L: Ratio = span_impact(L)
    IM: Ratio = min(I_L, MOST_IMPACT)
    return IM


@provision("AASHTO Standard Specifications, sidewalk load; to be confirmed")
def lfr_pedestrians(L: q.LoadedLength, W: q.SidewalkWidth) -> Psf:
    """Sidewalk live load on a truss, in load factor rating."""
    p_L: Psf = (30 + 3000 / max(L, 100)) * (55 - W) / 50
    p: Psf = 85 if L <= 25 else (60 if L <= 100 else min(p_L, 60))
    return p


@provision("Live load on one truss")
def live_force(DF: q.Distribution, P: q.Effect, IM: q.Impact, Q: q.Effect = 0, IM_Q: q.Impact = 0) -> Kip:
    """Live load force from one lane's axles, P, and lane load, Q, with distribution and impact."""
    LL: Kip = DF * (P * (1 + IM) + Q * (1 + IM_Q))
    return LL


@dataclass(frozen=True)
class Rules(Checked):
    """The code values of the live load. With no `impact` or `pedestrian_load`, the method's applies."""

    impact: q.Impact | None = None
    adtt: TruckTraffic = HEAVY_TRAFFIC
    emergency_factor: LoadFactor = EMERGENCY_FACTOR
    lane_load: q.LaneLoad = 0.64
    chord_load: q.AxleLoad = 18  # the concentrated load that goes with a load factor lane load
    web_load: q.AxleLoad = 26
    pier_share: Share = 0.9
    pier_gap: q.AxleSpacing = 50
    long_span: q.SpanLength = 200
    legal_share: Share = 0.75
    legal_lane_load: q.LaneLoad = 0.2
    legal_pier_gap: q.AxleSpacing = 30
    train_gap: q.AxleSpacing = 30  # between legal trucks on a long span, in load factor rating; to be confirmed
    pedestrian_load: q.PedestrianLoad | None = None


class Applies(Enum):
    ALWAYS = "always"
    CHORD = "to chords"
    WEB = "to web members and shear sections"
    PIER = "to forces from negative moment over a pier"
    LONG_SPAN = "where a span is long"


class LoadCase(NamedTuple):
    """One way to load a lane. Where `repeats_over_pier`, the one axle stands in a second span too.

    With a `train_gap` the axles are those of one truck in a train, which fills the nearest lane.
    """

    name: str
    axles: tuple[float, ...]
    spacings: tuple[tuple[float, float], ...] = ()
    lane: float = 0.0
    drop_relieving: bool = False
    applies: Applies = Applies.ALWAYS
    repeats_over_pier: bool = False
    train_gap: float | None = None


def load_cases(vehicle: Vehicle, load_factor_design: bool, rules: Rules) -> list[LoadCase]:
    """The cases of which the worst is the vehicle's effect."""
    if vehicle == HL93:
        return _hl93(rules)
    cases = [LoadCase("truck", vehicle.axles, vehicle.spacings, drop_relieving=vehicle == VEHICLES["NRL"])]
    if load_factor_design and vehicle in (HS20, VEHICLES["H20"]):
        return [*cases, *_standard_lanes(rules)]
    if load_factor_design and vehicle.category is Category.LEGAL:
        cases.append(cases[0]._replace(name="train of trucks", applies=Applies.LONG_SPAN, train_gap=rules.train_gap))
    return [*cases, *_legal_lanes(rules)] if vehicle == TYPE_3_3 else cases


def _hl93(rules: Rules) -> list[LoadCase]:
    tandem, closed_up = VEHICLES["Tandem"], tuple((least, least) for least, _ in HS20.spacings)
    return [
        LoadCase("truck and lane", HS20.axles, HS20.spacings, rules.lane_load, True),
        LoadCase("tandem and lane", tandem.axles, tandem.spacings, rules.lane_load, True),
        LoadCase(
            "two trucks and lane",
            tuple(rules.pier_share * axle for axle in HS20.axles) * 2,
            (*closed_up, (rules.pier_gap, math.inf), *closed_up),
            rules.pier_share * rules.lane_load,
            True,
            Applies.PIER,
        ),
    ]


def _standard_lanes(rules: Rules) -> list[LoadCase]:
    return [
        LoadCase("lane", (rules.chord_load,), (), rules.lane_load, applies=Applies.CHORD, repeats_over_pier=True),
        LoadCase("lane", (rules.web_load,), (), rules.lane_load, applies=Applies.WEB),
    ]


def _legal_lanes(rules: Rules) -> list[LoadCase]:
    axles, spacings = tuple(rules.legal_share * axle for axle in TYPE_3_3.axles), TYPE_3_3.spacings
    pair = (*spacings, (rules.legal_pier_gap, rules.legal_pier_gap), *spacings)
    return [
        LoadCase("truck and lane", axles, spacings, rules.legal_lane_load, applies=Applies.LONG_SPAN),
        LoadCase("two trucks and lane", axles * 2, pair, rules.legal_lane_load, applies=Applies.PIER),
    ]


def _named_loadings(rules: Rules) -> dict[str, list[LoadCase]]:
    plain = {name: load_cases(vehicle, False, rules) for name, vehicle in LISTED.items()}
    (chord, web), (legal, legal_pair) = _standard_lanes(rules), _legal_lanes(rules)
    return {name: [case for case in cases if case.applies is Applies.ALWAYS] for name, cases in plain.items()} | {
        "HL-93 pier": plain[HL93.name],
        "Chord lane": [chord],
        "Web lane": [web],
        "Legal lane": [legal],
        "Legal lane pier": [legal_pair],
    }


# A bare influence line does not say which cases apply to it, so each special case has a name of its own.
LOADINGS = _named_loadings(Rules())


def spelt(name: object, known: Sequence[str], noun: str = "vehicle") -> str:
    """The vehicle that a name spells. HS-20 is HS20 and HL93 is HL-93."""
    keys = {vehicle_key(option): option for option in known}
    return keys.get(vehicle_key(str(name))) or choose(name, known, noun)


def vehicle_key(name: str) -> str:
    return fold(name).replace("-", "")


AxleRow = tuple[float, float | None, float | None]


def own_vehicle(name: str, rows: Sequence[AxleRow], category: Category = Category.PERMIT) -> Vehicle:
    """A vehicle from rows of axle load, spacing and, where that can vary, the greatest spacing.

    Spacings are from the axle before, with none in the first row, or to the axle after, with none in the last.
    """
    with located(name):
        if not 1 <= len(rows) <= MOST_AXLES:
            raise InputError(f"there are {len(rows)} axles: there must be from 1 to {MOST_AXLES}")
        axles = tuple(quantity_of(q.AxleLoad).check(row[0], f"axle {n}") for n, row in enumerate(rows, 1))
        if any(rows[0][1:]) and any(rows[-1][1:]):
            raise InputError("there is one spacing too many: leave the first axle's blank")
        spacings = tuple(_spacing(*row[1:]) for row in (rows[:-1] if any(rows[0][1:]) else rows[1:]))
        if sum(greatest > least for least, greatest in spacings) > MOST_VARIABLE_SPACINGS:
            raise InputError(f"at most {MOST_VARIABLE_SPACINGS} spacings may vary")
    return Vehicle(name, category, axles, spacings)


def _spacing(least: float | None, greatest: float | None) -> tuple[float, float]:
    if not least:
        raise InputError("a spacing is blank or 0: only the first axle has none")
    check = quantity_of(q.AxleSpacing).check
    low, high = check(least, "spacing"), check(least if greatest is None else greatest, "greatest spacing")
    if high < low:
        raise InputError(f"the greatest spacing, {high:g} ft, is below the least, {low:g} ft")
    return low, high


@dataclass(frozen=True)
class Rated(Checked):
    """A vehicle to rate. What is not given follows the method, the roadway and the vehicle's category."""

    vehicle: Vehicle
    factor: LoadFactor | None = None
    distribution: q.Distribution | None = None
    impact: q.Impact | None = None

    @property
    def name(self) -> str:
        return self.vehicle.name

    def live_factor(self, method: Method, rules: Rules) -> float:
        factor = self.factor or listed_factor(
            self.vehicle.category,
            method.load_factor_design,
            method.operating_factor,
            rules.adtt,
            rules.emergency_factor,
        )
        if factor is None:
            raise fault(f"{self.name} is a permit vehicle, so it needs its live load factor", self, "factor")
        return factor


def listed_vehicle(name: object) -> Vehicle:
    return LISTED[spelt(name, list(LISTED))]
