"""A whole steel roof, from the names that its workbook gives the inputs."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from panelpoint.quantity import choose
from panelpoint.steel.design import HistoricWind, Roof, Wind
from panelpoint.steel.members import MemberRules
from panelpoint.steel.questions import HISTORIC_NAMES, RIVETING_NAMES, ROOF_NAMES, RULES_NAMES, SHOE_NAMES
from panelpoint.steel.rivets import Riveting
from panelpoint.steel.sections import Angle
from panelpoint.steel.supports import Shoe

HISTORIC, TYPED = "Historic", "Typed"
TYPED_WINDS = [(f"wind_{wind}_typed_windward", f"wind_{wind}_typed_leeward") for wind in "abc"]

Given = Callable[[str], Any]  # an input by its name; None where it is blank


def roof_of(given: Given, sections: Sequence[Angle], chosen: Mapping[str, str]) -> Roof:
    def fields(names: Mapping[str, str]) -> dict[str, Any]:
        return {field: given(name) for name, field in names.items()}

    wind: HistoricWind | list[Wind]
    if choose(given("wind_source"), (HISTORIC, TYPED), "wind_source") == HISTORIC:
        wind = HistoricWind(**fields(HISTORIC_NAMES))
    else:
        wind = [Wind(*map(given, pair)) for pair in TYPED_WINDS]
    return Roof(
        **fields(ROOF_NAMES),
        wind=wind,
        rules=MemberRules(**fields(RULES_NAMES)),
        riveting=Riveting(**fields(RIVETING_NAMES)),
        shoe=Shoe(**fields(SHOE_NAMES)),
        sections=sections,
        chosen=chosen,
    )
