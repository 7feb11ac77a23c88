"""One limit state at one place, and its rating factor."""

from dataclasses import dataclass, field
from typing import NamedTuple

from panelpoint.gusset import loads
from panelpoint.gusset.joint import Joint, LiveLoad, Location, Sense
from panelpoint.gusset.methods import Method
from panelpoint.gusset.resistance import Strength


class Case(NamedTuple):
    """A place in a joint under one vehicle. `phi_c` is the condition factor."""

    joint: Joint
    method: Method
    phi_c: float
    place: Location
    load: LiveLoad


@dataclass(frozen=True)
class Check:
    """One limit state at one place. Forces are for one gusset, and positive in the sense checked."""

    location: str
    limit_state: str
    sense: Sense
    resistance: float
    capacity: float
    factored_dead: float
    live: float
    at_inventory: bool = True  # otherwise the design vehicle is rated at operating level only
    live_factor: float | None = None  # of a service limit, in place of the vehicle's
    strength: Strength | None = field(default=None, compare=False, repr=False)  # with the resistance's working
    case: Case | None = field(default=None, compare=False, repr=False)  # from which `gusset.worked` gives the rest

    def __str__(self) -> str:
        return f"{self.limit_state} at {self.location}"

    @property
    def overstressed(self) -> bool:
        """Whether dead load alone is above the capacity."""
        return self.factored_dead > self.capacity

    def rating(self, live_factor: float) -> float | None:
        """The rating factor, or None where no live load acts in this sense."""
        if not self.live:
            return None
        return loads.rating_factor(self.capacity, self.factored_dead, self.live, self.live_factor or live_factor)
