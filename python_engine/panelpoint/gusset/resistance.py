"""The resistances of one member end, section or splice, in one sense, by any method."""

from collections.abc import Callable, Iterator
from enum import StrEnum
from typing import NamedTuple, TypeVar

from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry, paths, slip
from panelpoint.gusset.fasteners import takes_phi_F
from panelpoint.gusset.joint import Block, ChordSplice, Joint, Location, Member, Plane, PlaneAt, Plate, Section, Sense
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import Method
from panelpoint.gusset.methods.mbe import PUNCHED_HOLES
from panelpoint.provision import Provision, cos_deg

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
    SLIP = "slip"


FASTENER_STATES = (LimitState.FASTENER_SHEAR, LimitState.BEARING)
SPLICED = 10  # degrees; a member this near to a splice's own direction is its chord


class Resistance(NamedTuple):
    """A factored resistance, which meets `fraction` of the force at its location."""

    limit_state: str
    value: float
    fraction: float


def resistances(joint: Joint, method: Method, place: Location, sense: Sense) -> list[Resistance]:
    with located(place.location):
        if isinstance(place, Section):
            return list(_section(joint, method, place, sense))
        if isinstance(place, ChordSplice):
            return list(_splice(method, place, sense))
        path, plate = paths.path(joint, place, sense), _in_tension if sense is Sense.TENSION else _in_compression
        return [
            _fasteners(joint, method, place, sense, path.on_fasteners),
            *(plate(joint, method, place, path.on_plate) if place.share else ()),  # a continuous chord only shears it
            *_slip(joint, place, path.on_fasteners),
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
    length = group.length
    if not member.share:
        halves = [own.fasteners for own in paths.continuous_chord(joint)]
        length = paths.continuous_length(halves[0].length, halves[1].length, group.pitch)
    return equation.using(
        **{equation.symbols[0]: given or kind.strength(method.name, group.diameter)},
        d=group.diameter,
        n=paths.fasteners_left(group.count, group.missing),
        m=group.planes,
        L=length,
        g=group.filler_ratio,
        C=method.fixed.get("C", bolts.coefficient),
        L_long=method.fixed.get("L_long", bolts.long_length),
        R_long=method.fixed.get("R_long", bolts.long_factor),
    )


def _fasteners(joint: Joint, method: Method, member: Member, sense: Sense, fraction: float) -> Resistance:
    group = member.fasteners
    count = paths.fasteners_left(group.count, group.missing)
    hole = geometry.hole_width(group.diameter, joint.bearing_allowance)

    def bearing(clear: float) -> float:
        planes = [PlaneAt(member.name, Plane.BEARING)]
        return _weakest(joint, method, method.bearing, planes, lambda t: {"t": t, "d": group.diameter, "L_c": clear})

    shear, interior = (fastener_shear(joint, method, member), bearing(geometry.clear_spacing(group.pitch, hole)))
    if sense is Sense.TENSION and member.share:
        end = bearing(geometry.clear_end_distance(_needed(group.end_distance, "the end distance"), hole))
        ends = _needed(group.end_count, "the number of end fasteners")
        # The fasteners that are missing are taken from the inner rows, which bear best.
        value = method.fastener_group(shear, interior, count, min(ends, count) if group.missing else ends, end)
    else:
        value = method.fastener_group(shear, interior, count)
    state = LimitState.BEARING if value < shear * (1 - 1e-9) else LimitState.FASTENER_SHEAR
    return Resistance(state, value, fraction)


def _slip(joint: Joint, member: Member, fraction: float) -> Iterator[Resistance]:
    if own := joint.slip:
        group = member.fasteners
        tension = own.tension(fastener_type(joint.fastener_type).name, group.diameter)
        count = paths.fasteners_left(group.count, group.missing)
        yield Resistance(LimitState.SLIP, slip.resistance(tension, count, group.planes, own.K_s, own.K_h), fraction)


def _has_whitmore(joint: Joint, method: Method, member: Member) -> bool:
    """Whether the Whitmore section is rated, as it need not be where the splice is."""
    if method.whitmore_at_splice or not joint.splice or not method.splice_tension:
        return True
    return abs(cos_deg(member.angle - joint.splice.angle)) <= cos_deg(SPLICED)


def _in_tension(joint: Joint, method: Method, member: Member, fraction: float) -> Iterator[Resistance]:
    width, diameter = member.whitmore_width, member.fasteners.diameter
    hole = geometry.hole_width(diameter, joint.net_allowance)
    net = geometry.net_length(width, _needed(member.whitmore_holes, "the holes on the Whitmore section"), hole)

    def whitmore(t: float) -> dict[str, float | None]:
        actual_hole = geometry.hole_width(diameter, joint.bearing_allowance)
        return {"A_g": geometry.area(t, width), "A_n": geometry.area(t, net), "d_h": actual_hole}

    planes = [PlaneAt(member.name, Plane.WHITMORE)]
    for state, equation in ((LimitState.YIELD, method.yielding), (LimitState.FRACTURE, method.fracture)):
        if equation and _has_whitmore(joint, method, member):
            yield Resistance(state, _weakest(joint, method, equation, planes, whitmore), fraction)
    _needed(member.blocks or None, "at least one block shear pattern")
    least = min(block_shear(joint, method, member, number) for number in range(len(member.blocks)))
    yield Resistance(LimitState.BLOCK_SHEAR, least, fraction)


def block_shear(joint: Joint, method: Method, member: Member, number: int) -> float:
    """Block shear resistance of one of a member's patterns, numbered from 0."""
    hole = geometry.hole_width(member.fasteners.diameter, joint.net_allowance)
    planes = [PlaneAt(member.name, plane, number) for plane in (Plane.BLOCK_SHEAR, Plane.BLOCK_TENSION)]
    return _weakest_block(joint, method, member.blocks[number], hole, planes)


def _weakest_block(joint: Joint, method: Method, block: Block, hole: float, planes: list[PlaneAt]) -> float:
    R_p = _hole_factor(joint, method)
    return _least_gusset(joint, planes, lambda plate, t_v, t_t: block_of_ply(method, plate, block, hole, t_v, t_t, R_p))


def block_of_ply(
    method: Method, plate: Plate, block: Block, hole: float, t_v: float, t_t: float, R_p: float | None = None
) -> float:
    """Block shear resistance of one ply, which is `t_v` thick on the shear planes and `t_t` on the tension plane."""
    given = {
        "F_y": plate.F_y,
        "F_u": plate.F_u,
        "A_vg": geometry.area(t_v, block.shear_length),
        "A_vn": geometry.area(t_v, geometry.net_length(block.shear_length, block.shear_holes, hole)),
        "A_tg": geometry.area(t_t, block.tension_length),
        "A_tn": geometry.area(t_t, geometry.net_length(block.tension_length, block.tension_holes, hole)),
    }
    value = method.block_shear.using(**given, R_p=R_p)
    if method.block_loss and min(t_v, t_t) < plate.thickness:
        value *= method.block_loss.using(**given, r_v=t_v / plate.thickness, r_t=t_t / plate.thickness)
    return value


def _in_compression(joint: Joint, method: Method, member: Member, fraction: float) -> Iterator[Resistance]:
    strut = _needed(member.strut, "the unbraced lengths")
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
    if _has_whitmore(joint, method, member):
        yield Resistance(LimitState.BUCKLING, buckling, fraction)
    if method.partial_shear and (partial := member.partial_plane):
        planes = [PlaneAt(member.name, Plane.PARTIAL_SHEAR)]
        value = _weakest(
            joint, method, method.partial_shear, planes, lambda t: {"A_g": geometry.area(t, partial.length)}
        )
        yield Resistance(LimitState.PARTIAL_SHEAR, value, fraction * geometry.component(partial.angle, 0))


def _section(joint: Joint, method: Method, section: Section, sense: Sense) -> Iterator[Resistance]:
    hole = geometry.hole_width(section.diameter, joint.net_allowance)
    net = geometry.net_length(section.net_line_length or section.length, section.holes, hole)
    gross_plane, net_plane = (PlaneAt(section.name, Plane.GROSS_SECTION), PlaneAt(section.name, Plane.NET_SECTION))
    if block := section.block:
        if sense is Sense.TENSION:
            value = _weakest_block(joint, method, block, hole, [gross_plane, net_plane])
            yield Resistance(LimitState.BLOCK_SHEAR, value, 1 / joint.plate_count)
        return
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
        shift = None if splice.net_eccentricity is None else splice.net_eccentricity - splice.eccentricity
        value = method.splice_tension.using(**gross, F_u=splice.F_u, A_n=A_n, S_n=S_n, Delta_e=shift)
        yield Resistance(LimitState.SPLICE_TENSION, value, 1)
    if sense is Sense.COMPRESSION and method.splice_compression:
        t, L = (_needed(splice.thickness, "the thickness"), _needed(splice.unbraced_length, "the unbraced length"))
        value = method.splice_compression.using(**gross, t=t, L=L, F_s=splice.critical_stress)
        yield Resistance(LimitState.SPLICE_COMPRESSION, value, 1)
