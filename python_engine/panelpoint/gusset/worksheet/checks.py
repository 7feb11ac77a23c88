"""One check of the worksheet, and what every check starts from: the joint's own data, and each member's loads."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from panelpoint.basis import loads
from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import vdot_worksheet as w
from panelpoint.gusset.worksheet.model import Worksheet
from panelpoint.vehicles import span_impact
from panelpoint.working import Working

TENSION, COMPRESSION = "tension", "compression"
GUSSET, TRUSS = "gusset", "truss"  # the worksheet's two summaries: the plates, and the truss members themselves
_RATING_FACTOR = loads.rating_factor.cited(f"{w.SOURCE}, ratings")


@dataclass(frozen=True)
class Check:
    """`key` tells a location's checks apart. The factors are None where only dead load acts."""

    location: str
    part: str
    key: str
    limit_state: str
    sense: str
    capacity: float
    dead_ratio: float
    inventory: float | None
    operating: float | None
    working: Working = field(compare=False, repr=False)

    def __str__(self) -> str:
        return f"{self.limit_state} at {self.location}"


class Demand(NamedTuple):
    """The symbols of the factored dead load and the live load in one direction. `live` is empty where there is none."""

    dead: str
    live: str


def common(sheet: Worksheet) -> Working:
    work = Working()
    work.given("N", sheet.plate_count, "", "gusset plates")
    work.given("t_g", sheet.plate_thickness, "in", "gusset thickness")
    work.given("F_y", sheet.plate_fy, "ksi", "gusset yield strength")
    work.given("F_u", sheet.plate_fu, "ksi", "gusset tensile strength")
    work.given("m", sheet.multiple_presence, "", "multiple presence factor")
    work.given("DF", sheet.distribution_factor, "", "distribution factor")
    if sheet.add_impact:
        work.given("L", sheet.span, "ft", "span")
        work.step("IM", span_impact if sheet.published else w.limited_impact, "L", label="Impact factor")
    else:
        work.given("IM", 0, "", "impact, which the live loads include")
    return work


def factored_dead(sheet: Worksheet, work: Working, symbol: str, dead: str, label: str) -> float:
    factors = sheet.method.factored_dead.defaults
    return work.step(symbol, w.factored_dead, dead, factors["gamma_DC"], factors["gamma_DC_min"], label=label)


def member_loads(sheet: Worksheet, number: int, shared: Working) -> tuple[Working, dict[str, Demand]]:
    """A member's loads toward each of tension and compression that it is checked in. Symbols end in its number."""
    member, work, demands = sheet.members[number], Working(shared), {}
    work.given(f"P_DL{number}", member.dl, "kip", "dead load, compression positive")
    lives = {}
    for mark, force, words in (("", member.ll, "live load"), ("r", member.ll_reversed, "live load of the other sign")):
        if force or not mark:
            work.given(f"P_{mark}{number}", force, "kip", f"{words} of one lane")
            symbol, label = f"P_LL{mark}{number}", f"{words.capitalize()}, distributed"
            lives[symbol] = work.step(symbol, w.live_force, f"P_{mark}{number}", "m", "DF", "IM", label=label)
    for sense, sign in ((TENSION, -1), (COMPRESSION, 1)):
        dead, live = (f"{load}_{sense[0]}{number}" for load in ("D", "LL"))
        toward = f"P_DL{number}"
        if sign < 0:
            work.derive(toward := f"DL_t{number}", f"-P_DL{number}", "kip", "Dead load, as tension")
        factored = factored_dead(sheet, work, dead, toward, "Factored dead load")
        # As published, the sign of the dead load picks the checks, and the live load is taken by its size.
        sizes = {symbol: abs(value) if sheet.published else sign * value for symbol, value in lives.items()}
        greatest = max(sizes, key=sizes.__getitem__)
        if acts := sizes[greatest] > 0:
            work.derive(live, "-" * (lives[greatest] < 0) + greatest, "kip", f"Live load, in {sense}")
        if sign * member.dl >= 0 if sheet.published else acts or factored > 0:
            demands[sense] = Demand(dead, live * acts)
    return work, demands


def thickness(work: Working, symbol: str, full: str, corrosion: float, loss: float, label: str) -> str:
    """The symbol of what is left of a thickness."""
    if corrosion and loss:
        raise InputError("give the section loss in inches or in percent, not both")
    if loss:
        work.given(f"p_{symbol[-1]}", loss, "", "section loss, as a fraction")
        work.step(symbol, geometry.thickness_after_loss, full, f"p_{symbol[-1]}", label=label)
    elif corrosion:
        work.given(f"C_{symbol[-1]}", corrosion, "in", "thickness lost")
        work.step(symbol, w.thickness_left, full, f"C_{symbol[-1]}", label=label)
    return symbol if corrosion or loss else full


def rated(
    sheet: Worksheet, work: Working, names: tuple[str, str, str, str], share: str, demands: Mapping[str, Demand]
) -> Check | None:
    """Rate the resistance R in its worst direction. `names` are the check's location, part, key and limit state.

    `share` turns a force into the part of it that meets R, as in "GP * {}". None where no load reaches it.
    """
    method = sheet.method
    capacity = work.step("C", method.capacity, "R", label="Capacity")
    trials = {}
    for sense, demand in demands.items():
        trials[sense] = own = Working(work)
        dead, live = demand
        if share != "{}":
            own.derive(dead := "D", share.format(demand.dead), "kip", "Its share of the dead load")
        own.derive("r_D", f"max({dead}, 0) / C", "", "Dead load over capacity")
        if live:
            if share != "{}":
                own.derive(live := "LL", share.format(demand.live), "kip", "Its share of the live load")
            for level, factor in (("inventory", method.inventory_factor), ("operating", method.operating_factor)):
                symbol = f"RF_{level[0]}"
                own.step(symbol, _RATING_FACTOR, "C", dead, live, factor, label=f"Rating factor, {level}")
    if not trials:
        return None
    sense = min(trials, key=lambda own: (0, trials[own]["RF_i"]) if "RF_i" in trials[own] else (1, 0))
    worst, dead_ratio = trials[sense], max(own["r_D"] for own in trials.values())
    if "RF_i" not in worst:
        return Check(*names, sense, capacity, dead_ratio, None, None, worst.behind(demands[sense].dead, "C", "r_D"))
    working = worst.behind(*demands[sense], "C", "RF_i", "RF_o")
    return Check(*names, sense, capacity, dead_ratio, worst["RF_i"], worst["RF_o"], working)
