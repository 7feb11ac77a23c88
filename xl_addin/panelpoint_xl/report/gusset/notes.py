"""The assumptions that bear on some rated joints, and the factors that play no part in them."""

from collections.abc import Iterator, Sequence

from panelpoint.gusset import fasteners, paths
from panelpoint.gusset.joint import Joint
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import Method, mbe
from panelpoint.gusset.rating import JointRating
from panelpoint.gusset.resistance import LimitState
from panelpoint_xl.report.drawings.gusset import case_of
from panelpoint_xl.templates.readers import gusset_names as names
from panelpoint_xl.templates.readers.gusset_factors import FACTORS, OVERRIDES, SWITCHES

SIGNS = (
    "Tension is positive. Angles run counterclockwise from the right, and point from the joint along the member. A "
    "section's force is positive along its own direction, so a member that is square to it adds none. In a rating, "
    "forces are positive in the direction checked."
)
_STATES = {
    "partial_shear": LimitState.PARTIAL_SHEAR,
    "splice_tension": LimitState.SPLICE_TENSION,
    "splice_compression": LimitState.SPLICE_COMPRESSION,
    "buckling": LimitState.BUCKLING,
    "shear_yield": LimitState.SHEAR_YIELD,
    "shear_fracture": LimitState.SHEAR_FRACTURE,
}


def _joints(ratings: Sequence[JointRating]) -> list[Joint]:
    return [case_of(rating.governing).joint for rating in ratings]


def assumptions(ratings: Sequence[JointRating]) -> Iterator[str]:
    joints, method = _joints(ratings), ratings[0].method
    plates = [plate for joint in joints for gusset in joint.gussets for plate in gusset]
    totals = method.fastener_group.plain is fasteners.weaker_of_totals.plain
    yield (
        "Each member's force is concentric, and the gussets share it equally. A member or section is checked in each "
        "direction in which factored dead load or a vehicle acts. Dead load that relieves takes its least factor."
    )
    yield (
        f"{'A fastener group gives the lesser of its total' if totals else 'Each fastener gives the lesser of its'} "
        "shear and bearing resistances. End fasteners bear toward the plate's edge in tension only."
    )
    if not method.load_factor_design and any(joint.condition != "Good" for joint in joints):
        factors = ", ".join(f"{value:.2f} {name.lower()}" for name, value in method.condition_factors.items())
        no_floor = " The FHWA guidance sets no least φc φs, so none is applied to a gusset. The MBE's is 0.85."
        yield f"The condition factor is {factors}, unless one is input." + no_floor * (method.name != mbe.METHOD.name)
    if any(plate.remaining for plate in plates):
        limit = " A corroded block's resistance is limited to that of the same block with less loss."
        yield "Section loss is the average thickness remaining along each plane." + limit * bool(method.block_loss)
    if any(len(gusset) > 1 for joint in joints for gusset in joint.gussets):
        yield "Each plate has its own thickness and steel, and the resistances are added. A layer adds no shear plane."
    if any(map(paths.continuous_chord, joints)):
        yield (
            "The fasteners of a continuous chord carry the web members' resultant along it. The plate beside them is "
            "checked by the shear section alone."
        )
    if any(map(paths.milled_chord, joints)):
        yield "A milled chord passes one bearing force from end to end, and none in tension."
    if any(joint.floor_beam for joint in joints):
        yield "A vertical with a floor beam framed into it gives the gussets what the other members take from them."


def sources(ratings: Sequence[JointRating]) -> Iterator[str]:
    joints, method = _joints(ratings), ratings[0].method
    if method.name == mbe.METHOD.name:
        yield (
            "PanelPoint's MBE equations and factors have not been checked against a printed specification. Most in "
            f"need of confirming: {'; '.join(mbe.LEAST_SURE)}."
        )
        return
    unchecked = ["the least dead load factors"]
    unchecked += ["the condition factors"] * (not method.load_factor_design)
    unchecked += ["bolt shear"] * any(fastener_type(joint.fastener_type).bolt for joint in joints)
    unchecked += ["the other vehicles' factors and posting"] * bool(ratings[0].vehicles)
    yield f"These defaults have not been checked against a printed specification: {'; '.join(unchecked)}."


def not_checked(ratings: Sequence[JointRating]) -> Iterator[str]:
    joints, method = _joints(ratings), ratings[0].method
    spliced = method.splice_tension and any(joint.splice for joint in joints)
    service = (
        "service limits other than slip" if any(joint.slip for joint in joints) else "slip and other service limits"
    )
    splices = "The fasteners of splice plates" if spliced else "Splice plates and their fasteners"
    yield f"{splices}, welds, fatigue, and {service}."
    yield "Bending of a gusset, loads out of its plane, and plates that are already bowed or cracked."
    if method.name == mbe.METHOD.name:
        yield "The MBE's corner checks, and its appendix for load factor rating."


def unused_factors(ratings: Sequence[JointRating]) -> set[str]:
    joints, method = _joints(ratings), ratings[0].method
    states = {c.limit_state for own in ratings for vehicle in (own.operating, *own.vehicles) for c in vehicle.checks}
    shears = {"bolt_shear" if fastener_type(joint.fastener_type).bolt else "rivet_shear" for joint in joints}

    def applies(method: Method, equation: str, symbol: str) -> bool:
        provision = getattr(method, equation)
        reached = _STATES[equation] in states if equation in _STATES else True
        reached &= equation in shears or equation not in ("bolt_shear", "rivet_shear")
        return bool(provision) and reached and symbol in provision.symbols and equation != "edge_limit"

    unused = {
        key for key, (symbol, *own) in (FACTORS | OVERRIDES).items() if not any(applies(method, e, symbol) for e in own)
    }
    unused |= set() if any(joint.slip for joint in joints) else {"slip_critical", *names.SLIP.values()}
    unused |= set() if method.splice_tension else {*SWITCHES, "punched_holes"}
    unused |= set() if ratings[0].vehicles and not method.load_factor_design else {"adtt"}
    unused |= {f"plate_b_{key}" for key in ("thickness", "fy", "fu") if all(len(own.gussets) < 2 for own in joints)}
    return unused | {"balance_tolerance"}
