"""An engine joint, as the values of a gusset workbook's named inputs."""

from collections.abc import Iterator, Sequence

from panelpoint.errors import InputError
from panelpoint.gusset.joint import Joint, LiveLoad, Member, PlaneAt, Plate
from panelpoint.gusset.slip import Slip
from panelpoint.vehicles import VEHICLES
from panelpoint_xl.templates.kit.model import Constant
from panelpoint_xl.templates.readers import gusset_names as r
from panelpoint_xl.templates.readers.gusset_names import BOTH, DESIGN_VEHICLES, LAYER_EXTENTS, NO, PERMIT, YES

Pairs = Iterator[tuple[str, Constant]]


def joint_inputs(joint: Joint, method: str, design: LiveLoad, vehicles: Sequence[LiveLoad] = ()) -> dict[str, Constant]:
    """What to type in a blank workbook so that it rates as the engine does."""
    for things, room, what in (
        (joint.members, r.MEMBER, "members"),
        (joint.sections, r.SECTION, "sections"),
        (vehicles, r.VEHICLE, "other vehicles"),
        (joint.gussets, (r.PLATE_A, r.PLATE_B), "gussets that differ"),
        (max((m.blocks for m in joint.members), key=len), r.BLOCKS, "blocks at one member"),
        ([own for m in joint.members for own in m.given], (), "resistances worked out elsewhere"),
    ):
        if len(things) > len(room):
            raise InputError(f"a gusset workbook has room for {len(room)} {what}, and this joint has {len(things)}")
    pairs = [*_general(joint, method, design), *_plies(joint), *_cuts(joint), *_live(joint, design, "")]
    for n, member in enumerate(joint.members, 1):
        pairs += [(f"member_{n}_{key}", value) for key, value in _member(member, joint.members[0].fasteners.diameter)]
    for n, load in enumerate(vehicles, 1):
        listed = load.name in VEHICLES
        own = {
            "type": load.name if listed else PERMIT if load.permit else r.OTHER_LEGAL,
            "impact": load.impact,
            "name": None if listed else load.name,
            "tons": load.tons,
            "factor": load.factor,
            "joint_live": load.joint_live,
        }
        pairs += [*((f"vehicle_{n}_{key}", value) for key, value in own.items()), *_live(joint, load, f"vehicle_{n}_")]
    return {name: value for name, value in pairs if value is not None}


def _unless(value: Constant, default: Constant) -> Constant:
    return None if value == default else value


def _general(joint: Joint, method: str, design: LiveLoad) -> Pairs:
    values: dict[str, Constant] = {
        "method": method,
        "design_vehicle": design.name if design.name in DESIGN_VEHICLES else DESIGN_VEHICLES[-1],
        "design_tons": design.tons,
        "condition": joint.condition,
        "phi_condition": joint.condition_factor,
        "plate_count": joint.plate_count,
        "punched_holes": YES if joint.punched_holes else NO,
        "free_edge": joint.free_edge,
        "fastener_type": joint.fastener_type,
        "fastener_diameter": joint.members[0].fasteners.diameter,
        "bolt_threads": joint.bolt_shear.label if "bolt" in joint.fastener_type.lower() else None,
        "fastener_phi_f": joint.fastener_phi_F,
        "fastener_fu": joint.fastener_F_u,
        "bearing_allowance": _unless(joint.bearing_allowance, Joint.bearing_allowance),
        "net_allowance": _unless(joint.net_allowance, Joint.net_allowance),
        "joint_load": _unless(joint.joint_load, 0),
        "balance_tolerance": _unless(joint.balance_tolerance, Joint.balance_tolerance),
        "chord_ends": None if joint.milled is None else r.MILLED if joint.milled else r.SPLICED,
        "floor_beam": next((n for n, m in enumerate(joint.members, 1) if m.name == joint.floor_beam), None),
        "joint_live": design.joint_live,
        "continuous_truss": YES if joint.continuous_truss else None,
    }
    yield from values.items()
    if joint.slip:
        yield "slip_critical", YES
        yield from ((key, _unless(getattr(joint.slip, field), getattr(Slip, field))) for field, key in r.SLIP.items())


def _member(member: Member, diameter: float) -> Pairs:
    group, strut, partial = member.fasteners, member.strut, member.partial_plane
    for key in ("name", "angle", "share", "fastener_share", "dc", "dw", "gage", "whitmore_width", "whitmore_holes"):
        yield key, getattr(member, key)
    for key in ("count", "length", "pitch", "end_count", "end_distance"):
        yield key, getattr(group, key)
    for key, default in (("diameter", diameter), ("planes", 1), ("filler_ratio", 0), ("missing", 0)):
        yield key, _unless(getattr(group, key), default)
    yield "is_bearing", YES if member.bearing else None
    for n, block in enumerate(member.blocks, 1):
        yield from ((f"block_{n}_{key}", value) for key, value in vars(block).items())
    if strut:
        yield from {"l1": strut.L_1, "l2": strut.L_2, "l3": strut.L_3, "l_mid": strut.L_mid, "k": strut.K}.items()
    if partial:
        yield from {"partial_length": partial.length, "partial_angle": partial.angle}.items()


def _cut_ids(joint: Joint) -> dict[str, str]:
    ids = dict(zip((section.name for section in joint.sections), r.SECTION.ids, strict=False))
    return ids | ({joint.splice.name: r.CUT.ids[-1]} if joint.splice else {})


def _cuts(joint: Joint) -> Pairs:
    ids = _cut_ids(joint)
    for cut in joint.cuts:
        yield f"cut_{ids[cut.name]}_angle", cut.angle
        yield from (
            (f"cut_{ids[cut.name]}_side_{n}", YES) for n, m in enumerate(joint.members, 1) if m.name in cut.members
        )
    for n, section in enumerate(joint.sections, 1):
        yield from (
            (f"section_{n}_{key}", getattr(section, key))
            for key in ("name", "length", "holes", "net_line_length", "tension_length", "tension_holes")
        )
        yield f"section_{n}_diameter", _unless(section.diameter, joint.members[0].fasteners.diameter)
    if splice := joint.splice:
        yield from {
            "splice_ag": splice.gross_area,
            "splice_sg": splice.gross_modulus,
            "splice_eccentricity": splice.eccentricity,
            "splice_net_eccentricity": splice.net_eccentricity,
            "splice_an": splice.net_area,
            "splice_sn": splice.net_modulus,
            "splice_length": splice.unbraced_length,
            "splice_thickness": splice.thickness,
            "splice_fcr": _unless(splice.critical_stress, 0),
            "splice_fy": splice.F_y,
            "splice_fu": splice.F_u,
        }.items()


def _live(joint: Joint, load: LiveLoad, prefix: str) -> Pairs:
    inputs = {member.name: f"member_{n}_{prefix}live" for n, member in enumerate(joint.members, 1)}
    inputs |= {name: f"cut_{id}_{prefix}concurrent" for name, id in _cut_ids(joint).items()}
    inputs = {name: f"resultant_{id}_{prefix}concurrent" for name, id in r.RESULTANTS.items()} | inputs
    for name, envelope in load.forces.items():
        yield f"{inputs[name]}_tension", envelope.tension
        yield f"{inputs[name]}_compression", envelope.compression


def _plies(joint: Joint) -> Pairs:
    first, last = joint.gussets[0], joint.gussets[-1]
    yield from _ply(joint, r.PLATE_A, first[0])
    if joint.plate_count > 1 and (len(joint.gussets) > 1 or len(first) > 1):
        yield from _ply(joint, r.PLATE_B, last[0])
    layers, unmatched = [], list(last[1:])
    for layer in first[1:]:
        layers.append((layer, BOTH if layer in unmatched else r.PLATE_A.title))
        if layer in unmatched:
            unmatched.remove(layer)
    layers += [(layer, r.PLATE_B.title) for layer in unmatched]
    if len(layers) > len(r.LAYERS):
        raise InputError(
            f"a gusset workbook has room for {len(r.LAYERS)} added layers, and this joint has {len(layers)}"
        )
    for ply, (layer, side) in zip(r.LAYERS, layers, strict=False):
        yield from _ply(joint, ply, layer)
        yield f"{ply.key}_side", side
        yield f"{ply.key}_extent", LAYER_EXTENTS[0 if layer.whole else 1]


def _ply(joint: Joint, ply: r.Ply, plate: Plate) -> Pairs:
    yield from {f"{ply.key}_thickness": plate.thickness, f"{ply.key}_fy": plate.F_y, f"{ply.key}_fu": plate.F_u}.items()
    for records, places, planes in (
        (r.MEMBER, joint.members, r.MEMBER_PLANES),
        (r.SECTION, joint.sections, r.SECTION_PLANES),
    ):
        for n, name in enumerate((place.name for place in places), 1):
            for plane in planes:
                yield (
                    f"{records.key}_{n}_{ply.key}_left_{plane.key}",
                    plate.remaining.get(PlaneAt(name, plane.plane, plane.block)),
                )
