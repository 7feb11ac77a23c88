"""One joint of a bridge as its own single-joint workbook, which rates the same."""

from collections.abc import Iterator

from panelpoint.bridge.alone import loads_alone
from panelpoint.bridge.rating import BridgeRating, RatedJoint
from panelpoint.gusset.methods import METHODS, Method
from panelpoint_xl.functions.catalog.bridge_settings import SWITCHES
from panelpoint_xl.templates.kinds.bridge.factors import FACTORS, value_of
from panelpoint_xl.templates.kinds.gusset import gusset_book
from panelpoint_xl.templates.kinds.gusset.values import joint_inputs
from panelpoint_xl.templates.kit import Book, Fill
from panelpoint_xl.templates.kit.model import Constant
from panelpoint_xl.templates.readers.bridge import LEVELS
from panelpoint_xl.templates.readers.gusset_names import NO, VEHICLE, YES

_KINDS = {"LRFR": "gusset_fhwa_lrfr", "LFR": "gusset_fhwa_lfr", "VDOT": "gusset_fhwa_lfr", "MBE": "gusset_mbe"}


def joint_books(rating: BridgeRating, rated: RatedJoint, bridge_name: str) -> Iterator[tuple[Book, list[str]]]:
    """A workbook, and the other vehicles in it. Where they do not all fit, each further workbook takes the next.

    That of a drawn joint is a layout workbook.
    """
    method, (design, *others) = rating.method, loads_alone(rated)
    for first in range(0, len(others) or 1, len(VEHICLE)):
        vehicles = others[first : first + len(VEHICLE)]
        if rated.drawn:  # only a drawn joint needs the geometry library
            from panelpoint_xl.templates.kinds.gusset_layout import layout_book
            from panelpoint_xl.templates.kinds.gusset_layout.values import layout_inputs

            book = layout_book(Fill.NEW, bridge_name, rated.name)
            inputs = layout_inputs(rated.drawn.survey.layout, rated.joint, method.name, design, vehicles)
        else:
            book = gusset_book(_KINDS[method.name], Fill.NEW, bridge_name, rated.name)
            inputs = joint_inputs(rated.joint, method.name, design, vehicles)
        book.set_inputs(inputs | _overrides(method))
        yield book, [vehicle.name for vehicle in vehicles]


def _overrides(method: Method) -> dict[str, Constant]:
    """The factors in which an owner's method differs from the one that it is named for."""

    def factors(own: Method) -> dict[str, Constant]:
        levels = {key: getattr(own, level) for key, level in LEVELS.items()}
        switches = {key: YES if getattr(own, key) else NO for key in SWITCHES}
        return {factor.key: value_of(factor, own) for factor in FACTORS} | levels | switches

    stock = factors(METHODS[method.name])
    return {key: value for key, value in factors(method).items() if value != stock[key]}
