"""The Factors sheet, where each code value can be overridden, and the settings that go to the functions."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from panelpoint.bridge import quantities as q
from panelpoint.bridge.details import Details
from panelpoint.bridge.distribution import LRFR_PRESENCE, presence_factors
from panelpoint.bridge.traffic import LRFR_IMPACT, LRFR_PEDESTRIANS, Rules
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.gusset.quantities import HoleAllowance, LoadFactor, Share
from panelpoint.provision import Provision
from panelpoint_xl.templates.kinds.gusset.factors import (
    BUCKLING_K,
    DEAD_FACTORS,
    RESISTANCE_FACTORS,
    Factor,
    mbe_switches,
)
from panelpoint_xl.templates.kinds.gusset.slip import slip_values
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.readers import gusset_factors
from panelpoint_xl.templates.readers.bridge import LEVELS

# Each has the name that it has in a single-joint workbook.
_RESISTANCE = (
    *RESISTANCE_FACTORS,
    Factor("phi_fastener", "φ, fastener shear from Fu", "rivet_shear"),
    BUCKLING_K._replace(key="k_factor"),
    Factor("modulus", "E, modulus of elasticity", "buckling", "E"),
    Factor("beta", "β, effective area", "yielding", "beta"),
    Factor("shear_lag", "U, shear lag", "fracture", "U"),
)
_MBE = (
    Factor("phi_floor", "Least φc φs", "capacity", "phi_min"),
    Factor("least_r_dl", "Least dead-to-live reduction", "dead_to_live", "R_min"),
    Factor("phi_splice_tension", "φ, chord splice in tension", "splice_tension"),
    Factor("phi_splice_compression", "φ, chord splice in compression", "splice_compression"),
    Factor("k_splice", "K, chord splice", "splice_compression", "K"),
    Factor("net_limit", "Greatest net area over gross, in tension", "fracture", "k_n"),
)
FACTORS = (*DEAD_FACTORS, *_RESISTANCE, *_MBE)


class _Rule(NamedTuple):
    key: str
    label: str
    quantity: object
    note: str = ""


_RULES = (
    _Rule("lane_load", "Design lane load", q.LaneLoad, "HL-93: with the truck or tandem. LFR: in place of the truck."),
    _Rule("chord_load", "LFR lane: concentrated load, chords", q.AxleLoad, "Over a pier, one in each of two spans."),
    _Rule("web_load", "LFR lane: concentrated load, webs", q.AxleLoad, "Shear sections too."),
    _Rule("pier_share", "HL-93 over a pier: share", Share, "Of two trucks and the lane load."),
    _Rule("pier_gap", "HL-93 over a pier: least gap", q.AxleSpacing),
    _Rule("long_span", "Legal lane: for spans over", q.SpanLength, "Rated with Type 3-3."),
    _Rule("legal_share", "Legal lane: share of Type 3-3", Share),
    _Rule("legal_lane_load", "Legal lane: lane load", q.LaneLoad),
    _Rule("legal_pier_gap", "Legal lane over a pier: gap", q.AxleSpacing, "Between two trucks."),
    _Rule(
        "train_gap", "LFR train of legal trucks: gap", q.AxleSpacing, "On a long span, in one lane. To be confirmed."
    ),
)


def by_method(value: Callable[[Method], object]) -> str:
    """A formula for whichever value the chosen method has."""
    words = [
        NA if own is None else f'"{own}"' if isinstance(own, str) else repr(own) for own in map(value, METHODS.values())
    ]
    return words[0] if len(set(words)) == 1 else f"CHOOSE({{method_number}},{','.join(words)})"


def _having(factor: Factor, method: Method) -> Iterator[Provision[...]]:
    provisions = (getattr(method, equation) for equation in gusset_factors.FACTORS[factor.key][1:])
    return (provision for provision in provisions if provision and factor.symbol in provision.defaults)


def value_of(factor: Factor, method: Method) -> float | None:
    return next((provision.defaults[factor.symbol] for provision in _having(factor, method)), None)


def _inputs(sheet: Sheet, factors: tuple[Factor, ...]) -> None:
    for factor in factors:
        quantity = next(p for method in METHODS.values() for p in _having(factor, method)).quantities[factor.symbol]
        sheet.input(factor.key, factor.label, quantity, default=by_method(lambda m, f=factor: value_of(f, m)))  # type: ignore[misc]


def factors_sheet(book: Book) -> None:
    sheet = book.sheet("Factors", "code values")
    sheet.paragraph(
        "Each default follows the method. Type a value only to override it, and clear it if you change the method. "
        "The live load values and the MBE factors have not been checked against a printed specification: confirm them "
        "against your own edition."
    )
    sheet.heading("Load factors", Sheet.DEFAULTS)
    _inputs(sheet, DEAD_FACTORS)
    for key, level in LEVELS.items():
        default = by_method(lambda method, level=level: getattr(method, level))  # type: ignore[misc]
        sheet.input(key, f"Live load, {key.removeprefix('gamma_')}", LoadFactor, default=default)
    note = "LRFR and MBE. In LFR and VDOT, other vehicles take the operating factor."
    sheet.input("emergency_factor", "EV2 and EV3", LoadFactor, default=repr(Rules.emergency_factor), note=note)
    _live_load(sheet)

    sheet.heading("Resistance factors", Sheet.DEFAULTS)
    _inputs(sheet, _RESISTANCE)
    for key, label in (("bearing_allowance", "bearing"), ("net_allowance", "net area")):
        sheet.input(key, f"Hole less diameter, for {label}", HoleAllowance, default=repr(getattr(Details, key)))
    sheet.heading("MBE only", Sheet.DEFAULTS)
    _inputs(sheet, _MBE)
    mbe_switches(sheet)
    sheet.heading("Slip (MBE; for the types that are slip-critical)", Sheet.DEFAULTS)
    slip_values(sheet)
    sheet.heading("Matching joint types to nodes", Sheet.DEFAULTS)
    note = "Between a connection's angle and its member's. Not a code value; the member's own angle is rated."
    sheet.input(
        "angle_tolerance", "Greatest difference", q.AngleTolerance, default=repr(Details.angle_tolerance), note=note
    )


def _live_load(sheet: Sheet) -> None:
    sheet.heading("Live load", Sheet.DEFAULTS)
    sheet.input(
        "impact",
        "Impact",
        q.Impact,
        default=by_method(lambda method: None if method.load_factor_design else LRFR_IMPACT),
        note="LRFR and MBE: on axles only. LFR and VDOT: on everything; if n/a, 50 / (L + 125), at most 0.30.",
    )
    for lanes in range(1, len(LRFR_PRESENCE) + 1):
        count = "1 lane" if lanes == 1 else f"{lanes} lanes" + " or more" * (lanes == len(LRFR_PRESENCE))
        default = by_method(lambda method, n=lanes: presence_factors(method)[n - 1])  # type: ignore[misc]
        sheet.input(f"presence_{lanes}", f"Multiple presence, {count}", q.Presence, default=default)
    for rule in _RULES:
        sheet.input(rule.key, rule.label, rule.quantity, default=repr(getattr(Rules, rule.key)), note=rule.note)
    sheet.input(
        "pedestrian_load",
        "Pedestrian load",
        q.PedestrianLoad,
        default=by_method(lambda method: None if method.load_factor_design else LRFR_PEDESTRIANS),
        note="On the sidewalks of the Inputs sheet. If n/a, from 85 down with the loaded length; to be confirmed.",
    )
