"""One joint of a bridge as its own single-joint workbook, which rates the same."""

from collections.abc import Iterator

from panelpoint.bridge.rating import BridgeRating, RatedJoint
from panelpoint.errors import InputError
from panelpoint.gusset.methods import METHODS, Method
from panelpoint_xl.templates.kinds.bridge.factors import FACTORS, value_of
from panelpoint_xl.templates.kinds.gusset import gusset_book
from panelpoint_xl.templates.kinds.gusset.values import joint_inputs
from panelpoint_xl.templates.kit import Book, Fill
from panelpoint_xl.templates.readers.bridge import LEVELS
from panelpoint_xl.templates.readers.gusset_names import VEHICLE

_KINDS = {"LRFR": "gusset_fhwa_lrfr", "LFR": "gusset_fhwa_lfr", "VDOT": "gusset_fhwa_lfr", "MBE": "gusset_mbe"}


def joint_books(rating: BridgeRating, rated: RatedJoint, bridge_name: str) -> Iterator[tuple[Book, list[str]]]:
    """A workbook, and the other vehicles in it. Where they do not all fit, each further workbook takes the next."""
    method = rating.method
    if rated.design.acting:
        raise InputError(f"joint {rated.node} is loaded through a counter, which a single-joint workbook cannot hold")
    for first in range(0, len(rated.vehicles) or 1, len(VEHICLE)):
        vehicles = rated.vehicles[first : first + len(VEHICLE)]
        book = gusset_book(_KINDS[method.name], Fill.NEW, bridge_name, rated.node)
        book.set_inputs(joint_inputs(rated.joint, method.name, rated.design, vehicles) | _overrides(method))
        yield book, [vehicle.name for vehicle in vehicles]


def _overrides(method: Method) -> dict[str, float | None]:
    """The factors in which an owner's method differs from the one that it is named for."""

    def factors(own: Method) -> dict[str, float | None]:
        levels = {key: getattr(own, level) for key, level in LEVELS.items()}
        return {factor.key: value_of(factor, own) for factor in FACTORS} | levels

    stock = factors(METHODS[method.name])
    return {key: value for key, value in factors(method).items() if value != stock[key]}
