"""The assumptions of a bridge's analysis, as far as they bear on this bridge."""

from collections.abc import Iterator
from dataclasses import fields, replace

from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.rating import BridgeRating
from panelpoint.bridge.traffic import LoadCase, Rated, Rules, listed_vehicle, load_cases
from panelpoint_xl.report.gusset.drawn import NOT_SEARCHED
from panelpoint_xl.templates.readers.gusset_factors import FACTORS

_VIEWS = {"shown_line", "shown_joint", "shown_part", "forces_vehicle", "checks_vehicle", "part_vehicle"}
_CASE_VALUES = (
    *("lane_load", "chord_load", "web_load", "pier_share", "pier_gap"),
    *("legal_share", "legal_lane_load", "legal_pier_gap", "train_gap"),
)


def _cases(side: BridgeRating, analysis: Analysis, rules: Rules) -> dict[str, list[LoadCase]]:
    """Each vehicle's ways to load a lane that reach some influence line."""
    vehicles = (Rated(listed_vehicle(side.method.design_vehicle)), *side.others)
    every = {own.name: load_cases(own.vehicle, side.method.load_factor_design, rules) for own in vehicles}
    return {
        name: [case for case in cases if analysis.traffic.reached(case.applies, analysis.rules).any()]
        for name, cases in every.items()
    }


def assumptions(rating: BridgeRating) -> Iterator[str]:
    side = rating.trusses[0]
    if not isinstance(analysis := side.forces, Analysis):
        if side.forces.live:
            yield (
                "The forces are those of another analysis, as listed in the inputs. A section or splice with no force "
                "of its own there takes each member at its own worst."
            )
        return
    yield (
        "The truss is plane, pinned at every node and linear elastic. Stringers span simply between the deck nodes, so "
        "each influence line is straight between them. Dead load acts on the finished truss. Shear sections and chord "
        "splices are rated on their own influence lines, so on forces that act together."
    )
    cases = _cases(side, analysis, analysis.rules)
    several = {name: dict.fromkeys(case.name for case in own) for name, own in cases.items()}
    dropping = [name for name, own in cases.items() if any(case.drop_relieving for case in own)]
    yield (
        "Each vehicle runs both ways, and may stand partly off the bridge. Every loaded lane carries the same vehicle, "
        "and lane load lies only where it adds to the force."
        + "".join(f" {name} is the worst of: {'; '.join(own)}." for name, own in several.items() if len(own) > 1)
        + (f" Axles that relieve are dropped for {' and '.join(dropping)}." if dropping else "")
    )
    if analysis.traffic.over_pier.any():
        yield (
            "The cases for negative moment apply to a chord that load on the whole bridge puts in negative moment, and "
            "to any other force that such a load increases, if load on a span next to the member's own does too."
        )
    if any(case.train_gap for own in cases.values() for case in own):
        yield "A train of legal trucks stands in the nearest lane, with one truck in each other lane."
    if analysis.across.sidewalks:
        yield "Pedestrians stand where they add to the force, with no impact, and are part of each vehicle's live load."
    if side.method.load_factor_design:
        yield "Impact takes L as the adverse length of the influence line, or the shortest loaded span if that is less."
    yield (
        "The defaults for lane loads, impact, multiple presence, and lane and wheel dimensions have not been checked "
        "against a printed specification."
    )


def not_checked(rating: BridgeRating) -> Iterator[str]:
    rated = {own.node for own in rating.joints} | {own.node for own in rating.unloaded}
    if left := [node.name for node in rating.bridge.nodes if node.name not in rated]:
        yield f"The gussets at {', '.join(left)}."
    analysis = rating.forces
    others = ["The other truss"] * (not rating.sides)
    others += ["pedestrians"] * (isinstance(analysis, Analysis) and not analysis.across.sidewalks)
    yield f"{', '.join([*others, 'wind, braking, temperature, settlement and secondary moments'])}.".capitalize()
    if any(not own.drawn for own in rating.joints):
        yield "In a measured joint, blocks and sections other than those of its type."
    if any(own.drawn for own in rating.joints):
        yield NOT_SEARCHED


def unused(rating: BridgeRating) -> set[str]:
    """The inputs that only choose what a sheet shows, and the live load values that no case of this bridge takes."""
    side, idle = rating.trusses[0], _VIEWS | ({"Member details"} if not rating.parts.members else set())
    if not side.forces.live:
        return idle | {"Factors", "Vehicles"}
    if not isinstance(analysis := side.forces, Analysis):
        return {*idle, *(field.name for field in fields(Rules)), *(f"presence_{n}" for n in range(1, 5))} - {"adtt"}
    usual = _cases(side, analysis, analysis.rules)
    tried = {key: replace(analysis.rules, **{key: 0.99 * getattr(analysis.rules, key)}) for key in _CASE_VALUES}
    found = {key for key, rules in tried.items() if _cases(side, analysis, rules) == usual}
    found |= set() if analysis.across.sidewalks else {"pedestrian_load"}
    return found | idle | {"angle_tolerance"} | (set() if rating.joints else set(FACTORS))
