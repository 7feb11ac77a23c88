"""The lone inputs of a bridge, which reach the functions as a table of names and numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, get_type_hints

from panelpoint.bridge import quantities as q
from panelpoint.bridge.details import Details
from panelpoint.bridge.distribution import LRFR_PRESENCE, Roadway, Sidewalk, presence_factors
from panelpoint.bridge.faults import fault
from panelpoint.bridge.imported import FORCE_UNITS, Sign
from panelpoint.bridge.model import FarTruss
from panelpoint.bridge.rows import FLOOR_BEAMS
from panelpoint.bridge.traffic import Rules
from panelpoint.errors import InputError, suggestion
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.gusset.quantities import LoadFactor
from panelpoint.gusset.slip import Slip
from panelpoint.provision import Provision
from panelpoint.quantity import Quantity, quantity_of
from panelpoint_xl.functions.catalog import bridge_members
from panelpoint_xl.functions.catalog.bridge_columns import NO, YES

ONE, BOTH = TRUSSES = ("One", "Both")
LETTERS = tuple("ABCDEFGHIJKL")  # the columns of another program's table
IMPORT_COLUMNS = tuple(f"import_{name}" for name in ("member", "load", "force", "least"))
STAGED = "staged"  # 1 where a missing load leaves the rating to wait, and is no error

RULES = tuple(field.name for field in fields(Rules))
DETAILS = ("angle_tolerance", "bearing_allowance", "net_allowance")
DECK = ("deck_dc", "deck_dw")
LEVELS = ("inventory_factor", "operating_factor")
_ROADWAY = {
    name: name for name in ("truss_spacing", "curb_offset", "lanes", "lane_width", "wheel_gauge", "wheel_clearance")
}
_ROADWAY |= {"roadway_width": "width", "distribution": "factor", "far_distribution": "far_factor"}
_PRESENCE = tuple(f"presence_{n}" for n in range(1, len(LRFR_PRESENCE) + 1))
SWITCHES = ("fasteners_at_inventory", "whitmore_at_splice")  # of the MBE
SLIP = {
    "slip_surface": "K_s",
    "slip_hole": "K_h",
    "bolt_tension": "P_t",
    "gamma_slip": "design_factor",
    "gamma_slip_other": "other_factor",
}
_SIDEWALKS = ("sidewalk", "far_sidewalk")


def _of(record: type, names: Mapping[str, str]) -> dict[str, Quantity]:
    hints = get_type_hints(record, include_extras=True)
    return {name: quantity_of(hints[attribute]) for name, attribute in names.items()}


NUMBERS: dict[str, Quantity] = {
    **_of(Roadway, _ROADWAY),
    **_of(Rules, {name: name for name in RULES}),
    **_of(Details, {name: name for name in DETAILS}),
    **_of(Sidewalk, {f"{walk}_{name}": name for walk in _SIDEWALKS for name in ("width", "center")}),
    **_of(FarTruss, {f"{side}{name}": name for side in ("", "far_") for name in DECK}),
    **_of(Slip, SLIP),
    **dict.fromkeys(_PRESENCE, quantity_of(q.Presence)),
    **bridge_members.NUMBERS,
}
# A choice is given as its number from 1, or as 0 if none is made.
CHOICES: dict[str, Sequence[str]] = {
    "trusses": TRUSSES,
    "floor_beams": FLOOR_BEAMS,
    **dict.fromkeys(SWITCHES, (YES, NO)),
    "import_sign": tuple(sign.value for sign in Sign),
    "import_unit": FORCE_UNITS,
    **dict.fromkeys(IMPORT_COLUMNS, LETTERS),
    **bridge_members.CHOICES,
}
_FACTORS = {
    f"{equation}.{symbol}": provision.quantities[symbol]
    for method in METHODS.values()
    for equation, provision in vars(method).items()
    if isinstance(provision, Provision)
    for symbol in provision.defaults
}
CODE_VALUES = _FACTORS | dict.fromkeys(LEVELS, quantity_of(LoadFactor))
_KNOWN = (*NUMBERS, *CHOICES, *CODE_VALUES, STAGED)


class Settings(dict[str, float]):
    """Those that are given."""

    def __init__(self, pairs: Sequence[tuple[str, float | None]]) -> None:
        names = [name for name, _ in pairs]
        for name in names:
            if name not in _KNOWN:
                raise InputError(f'settings: there is none named "{name}".{suggestion(name, _KNOWN)}')
            if names.count(name) > 1:
                raise InputError(f"settings: {name} is given twice")
        super().__init__((name, value) for name, value in pairs if value is not None)

    def some(self, names: Sequence[str]) -> dict[str, Any]:
        return {name: self[name] for name in names if name in self}

    def choice(self, name: str) -> str | None:
        options = CHOICES[name]
        number = Quantity("the choice's number", "", 0, len(options), whole=True).check(self.get(name, 0), name)
        return options[int(number) - 1] if number else None

    def method(self, name: str) -> Method:
        """A factor that only another method has is passed over, so that one list serves all four."""
        eased: dict[str, Any] = {
            key: False for key in SWITCHES if self.choice(key) == NO and METHODS[name].splice_tension
        }
        method = replace(METHODS[name], **self.some(LEVELS), **eased)
        for equation, _, symbol in (key.partition(".") for key in self if key in _FACTORS):
            provision = getattr(method, equation)
            if provision and symbol in provision.defaults:
                method = method.adjusted(equation, **{symbol: self[f"{equation}.{symbol}"]})
        return method

    def of_details(self) -> dict[str, Any]:
        slip = Slip(**{attribute: self[name] for name, attribute in SLIP.items() if name in self})
        return {**self.some(DETAILS), "slip": slip, "floor_beams": self.choice("floor_beams") or Details.floor_beams}

    def far_truss(self) -> FarTruss | None:
        return FarTruss(*(self.get(f"far_{name}") for name in DECK)) if self.choice("trusses") == BOTH else None

    def roadway(self, method: Method) -> Roadway | None:
        if "truss_spacing" not in self or "roadway_width" not in self:
            return None
        given: dict[str, Any] = {attribute: self[name] for name, attribute in _ROADWAY.items() if name in self}
        presence = tuple(self.get(name, usual) for name, usual in zip(_PRESENCE, presence_factors(method), strict=True))
        return Roadway(**given, presence=presence, **{walk: self._sidewalk(walk) for walk in _SIDEWALKS})  # type: ignore[arg-type]

    def _sidewalk(self, walk: str) -> Sidewalk | None:
        if not self.get(f"{walk}_width"):
            return None
        if f"{walk}_center" not in self:
            raise fault("a sidewalk that is loaded needs the distance to its center", None, f"{walk}_center")
        return Sidewalk(self[f"{walk}_width"], self[f"{walk}_center"])
