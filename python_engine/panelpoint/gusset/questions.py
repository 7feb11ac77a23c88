"""Gather a joint's facts, and put the rules to them.

A finding's place starts with a location such as "member 5", a plate such as "plate A", or a vehicle's name.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

from panelpoint.findings import Fact, Finding, ask, gravest_first
from panelpoint.gusset import demand, geometry, paths
from panelpoint.gusset.check import Check
from panelpoint.gusset.fasteners import takes_phi_F
from panelpoint.gusset.joint import CHORD, ChordSplice, Joint, LiveLoad, Member, Plate, Resultant, Section, Sense
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.gusset.rules import connection, forces, general, sections
from panelpoint.provision import cos_deg, sin_deg
from panelpoint.units import fold
from panelpoint.vehicles import VEHICLES

Facts = dict[str, Fact]

# The rules that only a typed force can break. One that comes from an analysis needs none of them.
ON_TYPED_FORCES = frozenset(
    own.code
    for own in (
        *forces.JOINT_FORCE_RULES,
        *forces.MEMBER_FORCE_RULES,
        forces.vehicle_out_of_step,
        sections.odd_concurrent,
        general.vehicle_light,
    )
)


def question(
    joint: Joint,
    method: Method,
    design: LiveLoad,
    vehicles: Sequence[LiveLoad],
    checks: Sequence[Check],
    other_checks: Sequence[Check],
) -> tuple[Finding, ...]:
    """`checks` are the design vehicle's, and `other_checks` those of the rest."""
    overstressed = [forces.overstressed.found((str(check),)) for check in checks if check.overstressed]
    asked = _Questions(joint, method, design, vehicles, [*checks, *other_checks]).findings()
    return gravest_first([*overstressed, *asked])


def plate_names(joint: Joint) -> list[tuple[str, Plate]]:
    """The gussets by letter and the added layers by number. A ply whose steel is already listed is passed over."""
    first = joint.gussets[0][0]
    plates = [(f"plate {letter}", gusset[0]) for letter, gusset in zip(ascii_uppercase, joint.gussets, strict=False)]
    layers: list[Plate] = []
    for gusset in joint.gussets:
        layers += [layer for layer in gusset[1:] if layer not in layers]
    differing = (pair for pair in plates[1:] if replace(pair[1], remaining={}) != replace(first, remaining={}))
    return [plates[0], *differing, *((f"layer {n}", layer) for n, layer in enumerate(layers, 1))]


def _size(load: LiveLoad, members: Sequence[Member]) -> float:
    return sum(load.forces[m.name].tension - load.forces[m.name].compression for m in members)


class _Questions:
    def __init__(
        self, joint: Joint, method: Method, design: LiveLoad, vehicles: Sequence[LiveLoad], checks: Sequence[Check]
    ) -> None:
        self.joint, self.method, self.design, self.vehicles = joint, method, design, vehicles
        self.reached = {(check.location, check.sense) for check in checks}
        self.members = [self._of_member(member) for member in joint.members]
        self.facts = self._of_forces() | self._of_joint()

    def findings(self) -> Iterator[Finding]:
        joint, facts = self.joint, self.facts
        for name, plate in plate_names(joint):
            yield from ask(
                general.PLATE_RULES, {"thickness": plate.thickness, "fy": plate.F_y, "fu": plate.F_u}, (name,)
            )
        yield from ask(forces.JOINT_FORCE_RULES, facts)
        for member, own in zip(joint.members, self.members, strict=True):
            yield from self._member(member, facts | own)
        for cut in joint.cuts:
            yield from self._cut(cut)
        for resultant in paths.resultants(joint):
            if resultant.name == CHORD:  # along a vertical, two diagonals can all but cancel
                yield from self._concurrent(resultant, offsetting=False)
        for load in self.vehicles:
            yield from self._vehicle(load)
        yield from ask(
            (sections.no_section, sections.no_section_at_bearing, sections.no_splice, *general.JOINT_RULES), facts
        )

    def _member(self, member: Member, facts: Facts) -> Iterator[Finding]:
        place = (member.location,)
        asked = (*forces.MEMBER_FORCE_RULES, *forces.SHARE_RULES, connection.many_shear_planes)
        partial = sections.no_partial_plane_drawn if member.drawn else sections.no_partial_plane
        yield from ask((*asked, partial), facts, place)
        if not member.drawn:
            yield from ask(connection.MEMBER_RULES, facts, place)
            for number, block in enumerate(member.blocks if facts["in_tension"] else (), 1):
                yield from ask(connection.BLOCK_RULES, facts | vars(block), (*place, f"block {number}"))

    def _of_member(self, member: Member) -> Facts:
        group, strut, partial = member.fasteners, member.strut, member.partial_plane
        live, others = self.design.forces[member.name], [m for m in self.joint.members if m is not member]
        cosines = [cos_deg(member.angle - other.angle) for other in others]
        opposite = min([*cosines, 0])
        return vars(group) | {
            "width": member.whitmore_width if member.share else None,
            "gage": member.gage or 0,
            "whitmore_holes": member.whitmore_holes,
            "l1": strut.L_1 if strut else None,
            "l2": strut.L_2 if strut else None,
            "l3": strut.L_3 if strut else None,
            "l_mid": strut.L_mid if strut else None,
            "least_shear": min((block.shear_length for block in member.blocks), default=None),
            "most_shear": max((block.shear_length for block in member.blocks), default=None),
            "least_tension": min((block.tension_length for block in member.blocks), default=None),
            "has_partial": partial is not None,
            "partial_length": partial.length if partial else None,
            "partial_angle": partial.angle if partial else None,
            "partial_miss": min([1, *(abs(abs(c) - cos_deg(partial.angle)) for c in cosines)]) if partial else None,
            "in_tension": member.share > 0 and (member.location, Sense.TENSION) in self.reached,
            "in_compression": member.share > 0 and (member.location, Sense.COMPRESSION) in self.reached,
            "share": member.share,
            "fastener_share": member.fastener_share,
            "opposite": opposite,
            "is_bearing": member.bearing,
            "is_web": not member.bearing and opposite > forces.IN_LINE and abs(sin_deg(member.angle)) > forces.LEVEL,
            "sharing_opposite": min([0, *(c for c, other in zip(cosines, others, strict=True) if other.share < 1)]),
            "angle_skew": sin_deg(2 * member.angle),
            "c_x": cos_deg(member.angle),
            "c_y": sin_deg(member.angle),
            "dead": member.dc + member.dw,
            "live_tension": live.tension,
            "live_compression": live.compression,
        }

    def _of_forces(self) -> Facts:
        joint = self.joint
        each = [(m.angle, m.dc + m.dw, self.design.forces[m.name]) for m in joint.members]
        webs = [member.angle for member in joint.members if not member.bearing]
        chords = [dead for angle, dead, _ in each if abs(sin_deg(angle)) <= forces.LEVEL]

        def pull(direction: float) -> float:
            cosines = ((cos_deg(angle - direction), live) for angle, _, live in each)
            return sum(max(c * live.tension, c * live.compression) for c, live in cosines)

        return {
            **{name: pull(direction) for name, direction in (("right", 0), ("up", 90), ("left", 180), ("down", 270))},
            "imbalance": demand.imbalance(joint),
            "balance_tolerance": joint.balance_tolerance,
            "joint_load": joint.joint_load,
            "joint_live": self.design.joint_live or 0,
            "bearings": sum(member.bearing for member in joint.members),
            "continuous": joint.continuous_truss,
            "largest_dead": max(abs(dead) for _, dead, _ in each),
            "largest_live": max(max(live.tension, -live.compression) for _, _, live in each),
            "dead_sum": sum(abs(dead) for _, dead, _ in each),
            "live_sum": _size(self.design, joint.members),
            "matched_sum": sum(min(live.toward(1 if dead > 0 else -1), abs(dead)) for _, dead, live in each),
            "above": sum(sin_deg(angle) > forces.LEVEL for angle in webs),
            "below": sum(sin_deg(angle) < -forces.LEVEL for angle in webs),
            "chord_most": max([*chords, 0]),
            "chord_least": min([*chords, 0]),
            "sharing": sum(member.share < 1 for member in joint.members),
        }

    def _of_joint(self) -> Facts:
        joint, method, design, members = self.joint, self.method, self.design, self.joint.members
        kind, plate = fastener_type(joint.fastener_type), joint.gussets[0][0]
        by_fu = not takes_phi_F(method.bolt_shear if kind.bolt else method.rivet_shear)
        strengths, words = (joint.fastener_phi_F, joint.fastener_F_u), ("phi-F", "Fu")
        designs = {fold(other.design_vehicle) for other in METHODS.values()}
        cuts = [section for section in joint.sections if not section.block]
        longest = max((section.length for section in cuts), default=0)
        beside = (abs(sin_deg(cut.angle - member.angle)) for cut in cuts for member in members if member.bearing)
        edges = (
            geometry.edge_slenderness(joint.free_edge or 0, own.thickness) - method.edge_limit(own.F_y)
            for own, *_ in joint.gussets
        )
        return {
            "method": method.name,
            "is_mbe": method.splice_tension is not None,
            "plate_count": joint.plate_count,
            "by_fu": by_fu,
            "strength": strengths[by_fu],
            "other_strength": strengths[not by_fu],
            "taken": words[by_fu],
            "given": words[not by_fu],
            "listed_strength": kind.strengths.get(method.name),
            "design_vehicle": design.name,
            "design_tons": design.tons,
            "usual_vehicle": method.design_vehicle,
            "is_design_vehicle": fold(design.name) in designs,
            "is_another_design_vehicle": fold(design.name) in designs - {fold(method.design_vehicle)},
            "gamma_dc": method.factored_dead.defaults["gamma_DC"],
            "gamma_dw": method.factored_dead.defaults["gamma_DW"],
            "gamma_inventory": method.inventory_factor,
            "gamma_operating": method.operating_factor,
            "edge_excess": max(edges),
            "most_filler": max(member.fasteners.filler_ratio for member in members),
            "partial_planes": sum(bool(member.partial_plane) and not member.drawn for member in members),
            "sections": len(cuts),
            "sections_along_bearing": sum(sine <= sin_deg(geometry.ALONGSIDE) for sine in beside),
            "longest_section": longest,
            "gusset_area": longest * plate.thickness * joint.plate_count,
            "reach": max(member.fasteners.length + member.whitmore_width * bool(member.share) for member in members),
            "most_skew": max(abs(sin_deg(2 * (a.angle - b.angle))) for a in members for b in members),
            "has_splice": joint.splice is not None,
            "spliced": sum(0 < member.share < 1 for member in members),
        }

    def _cut(self, cut: Section | ChordSplice) -> Iterator[Finding]:
        place, facts = (cut.location,), {**self.facts, **demand.member_counts(self.joint, cut)}
        if isinstance(cut, Section):
            facts |= vars(cut) | {"net_line_length": cut.net_line_length or cut.length}
            facts |= {f"named_{word}": word in cut.name.lower() for word in ("horizontal", "vertical")}
            rules = (sections.wrong_side, sections.canceled, sections.misnamed, *sections.SIZE_RULES)
            yield from ask(() if cut.drawn else [sections.odd_shared_block] if cut.block else rules, facts, place)
        else:
            sizes = (cut.gross_area, cut.gross_modulus, cut.net_area, cut.net_modulus, cut.eccentricity)
            facts |= zip(
                ("splice_ag", "splice_sg", "splice_an", "splice_sn", "splice_eccentricity"), sizes, strict=True
            )
            yield from ask([sections.wrong_side], facts, place)
            yield from ask(sections.SPLICE_RULES, facts)
        yield from self._concurrent(cut, isinstance(cut, ChordSplice) or bool(facts["listed_along"]))

    def _concurrent(self, cut: Section | ChordSplice | Resultant, offsetting: bool) -> Iterator[Finding]:
        for load in (load for load in (self.design, *self.vehicles) if cut.name in load.forces):
            typed, summed = load.forces[cut.name], demand.summed_envelope(self.joint, cut, load)
            facts = {"concurrent_tension": typed.tension, "concurrent_compression": typed.compression}
            facts |= {"positive": summed.tension, "negative": summed.compression, "offsetting": offsetting}
            place = (cut.location,) if load is self.design else (load.name, cut.location)
            yield from ask([sections.odd_concurrent], facts, place)

    def _vehicle(self, load: LiveLoad) -> Iterator[Finding]:
        listed = VEHICLES.get(load.name)
        facts = self.facts | {"tons": load.tons, "listed_tons": listed.tons if listed else None, "factor": load.factor}
        facts["vehicle_sum"] = _size(load, self.joint.members)
        yield from ask(general.VEHICLE_RULES, facts, (load.name,))
        for member, own in zip(self.joint.members, self.members, strict=True):
            live: Facts = vars(load.forces[member.name])
            yield from ask([forces.vehicle_out_of_step], facts | own | live, (load.name, member.location))
