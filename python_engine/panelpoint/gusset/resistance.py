"""The resistances of one member end, section or splice, in one sense, by any method."""

from collections.abc import Callable, Iterator
from enum import StrEnum
from typing import NamedTuple, TypeVar

from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry
from panelpoint.gusset.fasteners import takes_phi_F
from panelpoint.gusset.joint import ChordSplice, Joint, Location, Member, Plane, PlaneAt, Plate, Section, Sense
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import Method
from panelpoint.gusset.methods.mbe import PUNCHED_HOLES
from panelpoint.provision import Provision

T = TypeVar("T")


class LimitState(StrEnum):
    FASTENER_SHEAR = "fastener shear"
    BEARING = "bearing"
    YIELD = "Whitmore yield"
    FRACTURE = "Whitmore fracture"
    BLOCK_SHEAR = "block shear"
    BUCKLING = "buckling"
    PARTIAL_SHEAR = "partial shear"
    SHEAR_YIELD = "shear yield"
    SHEAR_FRACTURE = "shear fracture"
    SPLICE_TENSION = "splice tension"
    SPLICE_COMPRESSION = "splice compression"


class Resistance(NamedTuple):
    """A factored resistance, which meets `fraction` of the force at its location."""

    limit_state: str
    value: float
    fraction: float


def resistances(joint: Joint, method: Method, place: Location, sense: Sense) -> list[Resistance]:
    with located(place.location):
        if isinstance(place, Section):
            return list(_section(joint, method, place))
        if isinstance(place, ChordSplice):
            return list(_splice(method, place, sense))
        plate = _in_tension if sense is Sense.TENSION else _in_compression
        return [
            _fasteners(joint, method, place, sense),
            *plate(joint, method, place),
            *(Resistance(own.name, own.resistance, own.fraction) for own in place.given if own.sense is sense),
        ]


def _needed(value: T | None, what: str) -> T:
    if value is None:
        raise InputError(f"the load reaches a check that needs {what}")
    return value


def _hole_factor(joint: Joint, method: Method) -> float | None:
    return method.fixed.get("R_p", PUNCHED_HOLES if joint.punched_holes else None)


def _least_gusset(joint: Joint, planes: list[PlaneAt], of_ply: Callable[..., float]) -> float:
    """The weakest gusset's resistance, with its plies added. `of_ply` takes a ply and its thickness on each plane."""
    return min(
        sum(
            of_ply(plate, *thicknesses)
            for plate in gusset
            if all(thicknesses := [plate.thickness_at(plane) for plane in planes])
        )
        for gusset in joint.gussets
    )


def _weakest(
    joint: Joint,
    method: Method,
    equation: Provision[...],
    planes: list[PlaneAt],
    arguments: Callable[..., dict[str, float | None]],
) -> float:
    """The same, for one equation. `arguments` takes a thickness for each plane."""
    R_p = _hole_factor(joint, method)
    return _least_gusset(
        joint, planes, lambda plate, *t: equation.using(F_y=plate.F_y, F_u=plate.F_u, R_p=R_p, **arguments(*t))
    )


def fastener_shear(joint: Joint, method: Method, member: Member) -> float:
    """Shear resistance of a member's fasteners in one gusset."""
    group, kind, bolts = member.fasteners, fastener_type(joint.fastener_type), joint.bolt_shear
    equation = method.bolt_shear if kind.bolt else method.rivet_shear
    given = joint.fastener_phi_F if takes_phi_F(equation) else joint.fastener_F_u
    return equation.using(
        **{equation.symbols[0]: given or kind.strength(method.name, group.diameter)},
        d=group.diameter,
        n=group.count,
        m=group.planes,
        L=group.length,
        g=group.filler_ratio,
        C=method.fixed.get("C", bolts.coefficient),
        L_long=method.fixed.get("L_long", bolts.long_length),
        R_long=method.fixed.get("R_long", bolts.long_factor),
    )


def _fasteners(joint: Joint, method: Method, member: Member, sense: Sense) -> Resistance:
    group = member.fasteners
    hole = geometry.hole_width(group.diameter, joint.bearing_allowance)

    def bearing(clear: float) -> float:
        planes = [PlaneAt(member.name, Plane.BEARING)]
        return _weakest(joint, method, method.bearing, planes, lambda t: {"t": t, "d": group.diameter, "L_c": clear})

    shear, interior = (fastener_shear(joint, method, member), bearing(geometry.clear_spacing(group.pitch, hole)))
    if sense is Sense.TENSION:
        end = bearing(geometry.clear_end_distance(_needed(group.end_distance, "the end distance"), hole))
        ends = _needed(group.end_count, "the number of end fasteners")
        value = method.fastener_group(shear, interior, group.count, ends, end)
    else:
        value = method.fastener_group(shear, interior, group.count)
    state = LimitState.BEARING if value < shear * (1 - 1e-9) else LimitState.FASTENER_SHEAR
    return Resistance(state, value, (member.fastener_share or member.share) / joint.plate_count)


def _in_tension(joint: Joint, method: Method, member: Member) -> Iterator[Resistance]:
    fraction, width, diameter = (member.share / joint.plate_count, member.whitmore_width, member.fasteners.diameter)
    hole = geometry.hole_width(diameter, joint.net_allowance)
    net = geometry.net_length(width, _needed(member.whitmore_holes, "the holes on the Whitmore section"), hole)

    def whitmore(t: float) -> dict[str, float | None]:
        actual_hole = geometry.hole_width(diameter, joint.bearing_allowance)
        return {"A_g": geometry.area(t, width), "A_n": geometry.area(t, net), "d_h": actual_hole}

    planes = [PlaneAt(member.name, Plane.WHITMORE)]
    yield Resistance(LimitState.YIELD, _weakest(joint, method, method.yielding, planes, whitmore), fraction)
    if method.fracture:
        yield Resistance(LimitState.FRACTURE, _weakest(joint, method, method.fracture, planes, whitmore), fraction)
    _needed(member.blocks or None, "at least one block shear pattern")
    least = min(block_shear(joint, method, member, number) for number in range(len(member.blocks)))
    yield Resistance(LimitState.BLOCK_SHEAR, least, fraction)


def block_shear(joint: Joint, method: Method, member: Member, number: int) -> float:
    """Block shear resistance of one of a member's patterns, numbered from 0."""
    block, hole = member.blocks[number], geometry.hole_width(member.fasteners.diameter, joint.net_allowance)
    net_shear = geometry.net_length(block.shear_length, block.shear_holes, hole)
    net_tension = geometry.net_length(block.tension_length, block.tension_holes, hole)
    R_p = _hole_factor(joint, method)

    def of_ply(plate: Plate, t_v: float, t_t: float) -> float:
        given = {
            "F_y": plate.F_y,
            "F_u": plate.F_u,
            "A_vg": geometry.area(t_v, block.shear_length),
            "A_vn": geometry.area(t_v, net_shear),
            "A_tg": geometry.area(t_t, block.tension_length),
            "A_tn": geometry.area(t_t, net_tension),
        }
        value = method.block_shear.using(**given, R_p=R_p)
        if method.block_loss and min(t_v, t_t) < plate.thickness:
            value *= method.block_loss.using(**given, r_v=t_v / plate.thickness, r_t=t_t / plate.thickness)
        return value

    planes = [PlaneAt(member.name, plane, number) for plane in (Plane.BLOCK_SHEAR, Plane.BLOCK_TENSION)]
    return _least_gusset(joint, planes, of_ply)


def _in_compression(joint: Joint, method: Method, member: Member) -> Iterator[Resistance]:
    fraction, strut = member.share / joint.plate_count, _needed(member.strut, "the unbraced lengths")
    if method.averages_lengths:
        length = geometry.mean_length(strut.L_1, strut.L_2, strut.L_3)
    else:
        length = strut.L_2 if strut.L_mid is None else strut.L_mid
    buckling = _weakest(
        joint,
        method,
        method.buckling,
        [PlaneAt(member.name, Plane.WHITMORE)],
        lambda t: {"t": t, "W": member.whitmore_width, "L": length, "K": strut.K},
    )
    yield Resistance(LimitState.BUCKLING, buckling, fraction)
    if method.partial_shear and (partial := member.partial_plane):
        planes = [PlaneAt(member.name, Plane.PARTIAL_SHEAR)]
        value = _weakest(
            joint, method, method.partial_shear, planes, lambda t: {"A_g": geometry.area(t, partial.length)}
        )
        yield Resistance(LimitState.PARTIAL_SHEAR, value, fraction * geometry.component(partial.angle, 0))


def _section(joint: Joint, method: Method, section: Section) -> Iterator[Resistance]:
    hole = geometry.hole_width(section.diameter, joint.net_allowance)
    net = geometry.net_length(section.net_line_length or section.length, section.holes, hole)
    gross_plane, net_plane = (PlaneAt(section.name, Plane.GROSS_SECTION), PlaneAt(section.name, Plane.NET_SECTION))
    yielding = _weakest(
        joint, method, method.shear_yield, [gross_plane], lambda t: {"A_g": geometry.area(t, section.length)}
    )
    fracture = _weakest(joint, method, method.shear_fracture, [net_plane], lambda t: {"A_n": geometry.area(t, net)})
    yield Resistance(LimitState.SHEAR_YIELD, yielding, 1 / joint.plate_count)
    yield Resistance(LimitState.SHEAR_FRACTURE, fracture, 1 / joint.plate_count)


def _splice(method: Method, splice: ChordSplice, sense: Sense) -> Iterator[Resistance]:
    gross = {"F_y": splice.F_y, "A_g": splice.gross_area, "S_g": splice.gross_modulus, "e_p": splice.eccentricity}
    if sense is Sense.TENSION and method.splice_tension:
        A_n, S_n = _needed(splice.net_area, "the net area"), _needed(splice.net_modulus, "the net modulus")
        value = method.splice_tension.using(**gross, F_u=splice.F_u, A_n=A_n, S_n=S_n)
        yield Resistance(LimitState.SPLICE_TENSION, value, 1)
    if sense is Sense.COMPRESSION and method.splice_compression:
        t, L = (_needed(splice.thickness, "the thickness"), _needed(splice.unbraced_length, "the unbraced length"))
        value = method.splice_compression.using(**gross, t=t, L=L, F_s=splice.critical_stress)
        yield Resistance(LimitState.SPLICE_COMPRESSION, value, 1)
