"""A joint's loads as it takes them alone, with one dead load and one envelope for each force.

Beside a counter the truss changes as the load grows. A live load force is then the whole change from the dead load
force, at the vehicle's own rating, over that multiple of the vehicle. So the joint rates as it does in the bridge.
"""

from dataclasses import replace

from panelpoint.bridge.result import RatedJoint
from panelpoint.gusset import demand, paths
from panelpoint.gusset.joint import Envelope, Joint, LiveLoad, Location, Member, Sense
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rating import VehicleRating

_DECIMALS = 8  # of a kip


def loads_alone(rated: RatedJoint) -> list[LiveLoad]:
    """The design vehicle, and then the others."""
    ratings, found = (rated.rating.inventory, *rated.rating.vehicles), []
    for load, own in zip((rated.design, *rated.vehicles), ratings, strict=True):
        if load.acting:
            load = _without_counters(rated.joint, rated.rating.method, load, own.factor * own.live_factor)
        found.append(replace(load, impact=_impact(own, rated.crawl.get(load.name))))
    return found


def _impact(rating: VehicleRating, crawl: float | None) -> float | None:
    """That which a permit sheds at a crawl, in the force that governs."""
    return round(min(crawl / rating.factor - 1, 1), 4) if crawl and crawl > rating.factor > 0 else None


def _without_counters(joint: Joint, method: Method, load: LiveLoad, multiple: float) -> LiveLoad:
    linear = replace(load, acting={})

    def live(place: Location, sense: Sense) -> float:
        *dead, force = load.acting[place.name, sense]
        *own, _ = demand.forces_toward(joint, place, linear, sense)
        shifted = method.factored_dead(*dead) - method.factored_dead(*own)
        return max(force + shifted / multiple, 0.0) if force and multiple else force

    sizes = {(name, sense): envelope.toward(sense) for name, envelope in load.forces.items() for sense in Sense}
    for place in joint.locations:
        for sense in Sense:
            path = paths.path(joint, place, sense) if isinstance(place, Member) else None
            if path is None or path.resultant is None:
                sizes[place.name, sense] = live(place, sense)
                continue
            toward = path.resultant.name, Sense(sense if path.part > 0 else -sense)
            if path.own:
                sizes[place.name, sense] = max(live(place, sense) - abs(path.part) * sizes[toward], 0.0) / path.own
            else:
                sizes[toward] = live(place, sense) / abs(path.part)
    forces = {
        name: Envelope(*(sense * round(sizes[name, sense], _DECIMALS) + 0.0 for sense in Sense)) for name in load.forces
    }
    return replace(linear, forces=forces)
