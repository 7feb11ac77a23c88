"""The resistances of one member end, section or splice, in one sense, by any method."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple, TypeVar

from panelpoint.errors import InputError, located
from panelpoint.gusset import geometry, paths, slip
from panelpoint.gusset.fasteners import takes_phi_F
from panelpoint.gusset.joint import Block, ChordSplice, Joint, Location, Member, Plane, PlaneAt, Section, Sense
from panelpoint.gusset.materials import fastener_type
from panelpoint.gusset.methods import Method
from panelpoint.gusset.methods.mbe import PUNCHED_HOLES
from panelpoint.gusset.plies import Ply, weakest
from panelpoint.provision import Provision, cos_deg
from panelpoint.working import Working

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


class Strength(NamedTuple):
    """A resistance with its working, in which it is `symbol`."""

    limit_state: str
    symbol: str
    working: Working
    fraction: float

    @property
    def value(self) -> float:
        return self.working[self.symbol]


def resistances(joint: Joint, method: Method, place: Location, sense: Sense) -> list[Resistance]:
    return [Resistance(own.limit_state, own.value, own.fraction) for own in strengths(joint, method, place, sense)]


def strengths(joint: Joint, method: Method, place: Location, sense: Sense) -> list[Strength]:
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
            *_given(place, sense),
        ]


def _needed(value: T | None, what: str) -> T:
    if value is None:
        raise InputError(f"the load reaches a check that needs {what}")
    return value


def _hole_factor(joint: Joint, method: Method) -> float | None:
    return method.fixed.get("R_p", PUNCHED_HOLES if joint.punched_holes else None)


def _with_holes(joint: Joint, diameter: float, earlier: Working | None = None) -> Working:
    """A working that knows the width of a hole in a net section."""
    work = Working(earlier) if earlier else Working()
    work.offer("d", diameter, "in", "fastener diameter")
    work.offer("a_n", joint.net_allowance, "in", "hole allowance for net area")
    work.step("d_n", geometry.hole_width, "d", "a_n", label="Hole, for net area")
    return work


def _group(joint: Joint, member: Member) -> Working:
    """A member's fasteners. Those that carry load number n."""
    work, group = Working(), member.fasteners
    work.offer("d", group.diameter, "in", "fastener diameter")
    work.offer("m", group.planes, "", "shear planes of each")
    work.offer("s", group.pitch, "in", "pitch")
    work.offer("L", group.length, "in", "connection length")
    work.offer("a_b", joint.bearing_allowance, "in", "hole allowance for bearing")
    work.offer("n_0" if group.missing else "n", group.count, "", "fasteners in one gusset")
    if group.missing:
        work.offer("n_m", group.missing, "", "missing or ineffective")
        work.step("n", paths.fasteners_left, "n_0", "n_m", label="Fasteners that carry load")
    return work


def fastener_shear(joint: Joint, method: Method, member: Member) -> float:
    """Shear resistance of a member's fasteners in one gusset."""
    return _shear(_group(joint, member), joint, method, member)


def _shear(work: Working, joint: Joint, method: Method, member: Member) -> float:
    group, kind, bolts = member.fasteners, fastener_type(joint.fastener_type), joint.bolt_shear
    equation = method.bolt_shear if kind.bolt else method.rivet_shear
    if takes_phi_F(equation):
        symbol, given, meaning = "phi_F", joint.fastener_phi_F, "factored shear strength of a fastener"
    else:
        symbol, given, meaning = "F_uf", joint.fastener_F_u, "tensile strength of a fastener"
    meaning += f" ({joint.fastener_type})" * (not given)
    work.offer(symbol, given or kind.strength(method.name, group.diameter), "ksi", meaning)
    if not member.share:
        for number, half in enumerate(paths.continuous_chord(joint), 1):
            work.offer(f"L_{number}", half.fasteners.length, "in", f"connection length of {half.location}")
        work.step("L_all", paths.continuous_length, "L_1", "L_2", "s", label="Length of the whole group")
    return work.step(
        "R_v",
        equation,
        symbol,
        *("d", "n", "m", "L" if member.share else "L_all"),
        g=group.filler_ratio,
        C=method.fixed.get("C", bolts.coefficient),
        L_long=method.fixed.get("L_long", bolts.long_length),
        R_long=method.fixed.get("R_long", bolts.long_factor),
        label="Shear of the group",
    )


def _fasteners(joint: Joint, method: Method, member: Member, sense: Sense, fraction: float) -> Strength:
    work, group = _group(joint, member), member.fasteners

    def bearing(symbol: str, clear: str, label: str) -> None:
        def of_ply(ply: Ply, own: str, title: str) -> None:
            work.step(own, method.bearing, F_u=ply.F_u, t=ply.t[0], d="d", L_c=clear, label=title)

        weakest(work, joint, [PlaneAt(member.name, Plane.BEARING)], symbol, label, of_ply)

    shear, ends = _shear(work, joint, method, member), []
    work.step("d_h", geometry.hole_width, "d", "a_b", label="Hole, for bearing")
    work.step("L_c", geometry.clear_spacing, "s", "d_h", label="Clear distance between holes")
    bearing("R_int", "L_c", "Bearing, one inner fastener")
    if sense is Sense.TENSION and member.share:
        work.offer("e", _needed(group.end_distance, "the end distance"), "in", "end distance")
        work.step("L_e", geometry.clear_end_distance, "e", "d_h", label="Clear end distance")
        bearing("R_end", "L_e", "Bearing, one end fastener")
        count = _needed(group.end_count, "the number of end fasteners")
        # The fasteners that are missing are taken from the inner rows, which bear best.
        work.offer("n_end", min(count, work["n"]) if group.missing else count, "", "fasteners in the end row")
        ends = ["n_end", "R_end"]
    value = work.step("R_f", method.fastener_group, "R_v", "R_int", "n", *ends, label="Resistance of the group")
    state = LimitState.BEARING if value < shear * (1 - 1e-9) else LimitState.FASTENER_SHEAR
    return Strength(state, "R_f", work, fraction)


def _slip(joint: Joint, member: Member, fraction: float) -> Iterator[Strength]:
    if own := joint.slip:
        work, bolt = _group(joint, member), fastener_type(joint.fastener_type).name
        work.offer("P_t", own.tension(bolt, member.fasteners.diameter), "kip", "least bolt tension")
        work.step("R_slip", slip.resistance, "P_t", "n", "m", own.K_s, own.K_h, label="Slip resistance")
        yield Strength(LimitState.SLIP, "R_slip", work, fraction)


def _given(member: Member, sense: Sense) -> Iterator[Strength]:
    for number, own in enumerate(member.given, 1):
        if own.sense is sense:
            work = Working()
            work.given(f"R_{number}", own.resistance, "kip", f"resistance to {own.name}")
            yield Strength(own.name, f"R_{number}", work, own.fraction)


def _has_whitmore(joint: Joint, method: Method, member: Member) -> bool:
    """Whether the Whitmore section is rated, as it need not be where the splice is."""
    if method.whitmore_at_splice or not joint.splice or not method.splice_tension:
        return True
    return abs(cos_deg(member.angle - joint.splice.angle)) <= cos_deg(SPLICED)


def _whitmore(joint: Joint, member: Member) -> Working:
    """A working that knows the Whitmore width, W."""
    work, gage, length = Working(_group(joint, member)), member.gage, member.fasteners.length
    if gage is not None and gage + length > 0 and geometry.whitmore_width(gage, length) == member.whitmore_width:
        work.offer("g", gage, "in", "gage between the outer fastener lines")
        work.step("W", geometry.whitmore_width, "g", "L", label="Whitmore width")
    else:
        work.offer("W", member.whitmore_width, "in", "Whitmore width")
    return work


def _in_tension(joint: Joint, method: Method, member: Member, fraction: float) -> Iterator[Strength]:
    section = _with_holes(joint, member.fasteners.diameter, _whitmore(joint, member))
    holes = _needed(member.whitmore_holes, "the holes on the Whitmore section")
    section.offer("n_w", holes, "", "holes on the Whitmore section")
    section.step("W_n", geometry.net_length, "W", "n_w", "d_n", label="Net width")
    section.step("d_h", geometry.hole_width, "d", "a_b", label="Hole, for bearing")

    def limit(state: LimitState, symbol: str, equation: Provision[...]) -> Strength:
        def of_ply(ply: Ply, own: str, title: str) -> None:
            gross, net = f"A_g{ply.mark}", f"A_n{ply.mark}"
            work.step(gross, geometry.area, ply.t[0], "W", label=f"Gross area{ply.title}")
            work.step(net, geometry.area, ply.t[0], "W_n", label=f"Net area{ply.title}")
            steel = {"F_y": ply.F_y, "F_u": ply.F_u, "R_p": _hole_factor(joint, method)}
            work.step(own, equation, A_g=gross, A_n=net, d_h="d_h", label=title, **steel)

        work = Working(section)
        weakest(work, joint, [PlaneAt(member.name, Plane.WHITMORE)], symbol, state, of_ply)
        return Strength(state, symbol, work, fraction)

    if _has_whitmore(joint, method, member):
        yield limit(LimitState.YIELD, "R_y", method.yielding)
        if method.fracture:
            yield limit(LimitState.FRACTURE, "R_u", method.fracture)
    work = Working(section)
    if len(_needed(member.blocks or None, "at least one block shear pattern")) == 1:
        _members_block(work, joint, method, member, 0)
    else:
        symbols = [_members_block(work, joint, method, member, n, f"_{n + 1}") for n in range(len(member.blocks))]
        work.least("R_bs", symbols, "kip", "Weakest block")
    yield Strength(LimitState.BLOCK_SHEAR, "R_bs", work, fraction)


def block_shear(joint: Joint, method: Method, member: Member, number: int) -> float:
    """Block shear resistance of one of a member's patterns, numbered from 0."""
    work = _with_holes(joint, member.fasteners.diameter)
    return work[_members_block(work, joint, method, member, number)]


def _members_block(work: Working, joint: Joint, method: Method, member: Member, number: int, mark: str = "") -> str:
    planes = [PlaneAt(member.name, plane, number) for plane in (Plane.BLOCK_SHEAR, Plane.BLOCK_TENSION)]
    return _block(work, joint, method, member.blocks[number], planes, mark)


def _block(work: Working, joint: Joint, method: Method, block: Block, planes: list[PlaneAt], mark: str = "") -> str:
    """The symbol of a block's resistance. `mark` tells it from the member's other blocks."""
    which = f", block {mark[1:]}" if mark else ""
    for key, word, length, holes in (
        ("v", "shear", block.shear_length, block.shear_holes),
        ("t", "tension", block.tension_length, block.tension_holes),
    ):
        gross, count = f"L_{key}g{mark}", f"n_{key}{mark}"
        work.offer(gross, length, "in", f"total length in {word}{which}")
        work.offer(count, holes, "", "holes on it")
        work.step(f"L_{key}n{mark}", geometry.net_length, gross, count, "d_n", label=f"Net length in {word}{which}")

    def of_ply(ply: Ply, own: str, title: str) -> None:
        given: dict[str, str] = {"F_y": ply.F_y, "F_u": ply.F_u}
        for key, word, t in zip("vt", ("shear", "tension"), ply.t, strict=True):
            for part in ("Gross", "Net"):
                area = key + part[0].lower()
                symbol = given[f"A_{area}"] = f"A_{area}{ply.mark}"
                work.step(symbol, geometry.area, t, f"L_{area}{mark}", label=f"{part} area in {word}{ply.title}")
        if not method.block_loss or ply.t == [ply.whole] * 2:
            work.step(own, method.block_shear, R_p=_hole_factor(joint, method), label=title, **given)
            return
        bare, factor, r_v, r_t = (symbol + ply.mark for symbol in ("R_0", "R_s", "r_v", "r_t"))
        work.step(bare, method.block_shear, R_p=_hole_factor(joint, method), label="As corroded", **given)
        for ratio, t, word in zip((r_v, r_t), ply.t, ("shear", "tension"), strict=True):
            work.derive(ratio, f"{t} / {ply.whole}", "", f"Thickness left in {word}")
        work.step(factor, method.block_loss, r_v=r_v, r_t=r_t, label="Limit, so that loss cannot raise it", **given)
        work.derive(own, f"{factor} * {bare}", "kip", title)

    weakest(work, joint, planes, f"R_bs{mark}", f"Block shear{which}", of_ply, mark)
    return f"R_bs{mark}"


def _in_compression(joint: Joint, method: Method, member: Member, fraction: float) -> Iterator[Strength]:
    strut, work = _needed(member.strut, "the unbraced lengths"), Working(_whitmore(joint, member))
    if method.averages_lengths:
        work.offer("L_1", strut.L_1, "in", "unbraced length at one end of the Whitmore section")
        work.offer("L_2", strut.L_2, "in", "at its middle")
        work.offer("L_3", strut.L_3, "in", "at its other end")
        work.step("L_b", geometry.mean_length, "L_1", "L_2", "L_3", label="Unbraced length")
    else:
        work.offer("L_b", strut.L_2 if strut.L_mid is None else strut.L_mid, "in", "unbraced length Lmid")

    def of_ply(ply: Ply, own: str, title: str) -> None:
        work.step(own, method.buckling, F_y=ply.F_y, t=ply.t[0], W="W", L="L_b", K=strut.K, label=title)

    weakest(work, joint, [PlaneAt(member.name, Plane.WHITMORE)], "R_b", "Buckling", of_ply)
    if _has_whitmore(joint, method, member):
        yield Strength(LimitState.BUCKLING, "R_b", work, fraction)
    if method.partial_shear and (partial := member.partial_plane):
        shear, at = Working(), PlaneAt(member.name, Plane.PARTIAL_SHEAR)
        shear.offer("L_p", partial.length, "in", "length of the partial shear plane")
        _in_shear(shear, joint, method, method.partial_shear, at, "p", "R_ps", "Partial shear")
        yield Strength(LimitState.PARTIAL_SHEAR, "R_ps", shear, fraction * geometry.component(partial.angle, 0))


def _in_shear(
    work: Working,
    joint: Joint,
    method: Method,
    equation: Provision[...],
    at: PlaneAt,
    key: str,
    symbol: str,
    label: str,
) -> None:
    """A plane whose length is L and whose area is A, each with `key` as its subscript."""

    def of_ply(ply: Ply, own: str, title: str) -> None:
        area, net = f"A_{key}{ply.mark}", at.plane is Plane.NET_SECTION
        work.step(area, geometry.area, ply.t[0], f"L_{key}", label=f"{'Net' if net else 'Gross'} area{ply.title}")
        steel = {"F_y": ply.F_y, "F_u": ply.F_u, "R_p": _hole_factor(joint, method)}
        work.step(own, equation, label=title, **steel, **{"A_n" if net else "A_g": area})

    weakest(work, joint, [at], symbol, label, of_ply)


def _section(joint: Joint, method: Method, section: Section, sense: Sense) -> Iterator[Strength]:
    work, each = _with_holes(joint, section.diameter), 1 / joint.plate_count
    gross_plane, net_plane = (PlaneAt(section.name, Plane.GROSS_SECTION), PlaneAt(section.name, Plane.NET_SECTION))
    if block := section.block:
        if sense is Sense.TENSION:
            yield Strength(
                LimitState.BLOCK_SHEAR, _block(work, joint, method, block, [gross_plane, net_plane]), work, each
            )
        return
    work.offer("L_g", section.length, "in", "length of the section")
    work.offer("L_f", section.net_line_length or 0, "in", "length along the fastener line")
    work.offer("n_h", section.holes, "", "holes on it")
    work.step("L_n", geometry.net_length, "L_f" if section.net_line_length else "L_g", "n_h", "d_n", label="Net length")
    gross = Working(work)
    _in_shear(gross, joint, method, method.shear_yield, gross_plane, "g", "R_vy", "Shear yield")
    _in_shear(work, joint, method, method.shear_fracture, net_plane, "n", "R_vu", "Shear fracture")
    yield Strength(LimitState.SHEAR_YIELD, "R_vy", gross, each)
    yield Strength(LimitState.SHEAR_FRACTURE, "R_vu", work, each)


def _splice(method: Method, splice: ChordSplice, sense: Sense) -> Iterator[Strength]:
    work = Working()
    work.offer("F_y", splice.F_y, "ksi", "yield strength")
    work.offer("A_g", splice.gross_area, "in2", "gross area of all the plates")
    work.offer("S_g", splice.gross_modulus, "in3", "their section modulus")
    work.offer("e_p", splice.eccentricity, "in", "eccentricity of the force")
    gross = {symbol: symbol for symbol in work.known}
    if sense is Sense.TENSION and method.splice_tension:
        work.offer("F_u", splice.F_u, "ksi", "tensile strength")
        work.offer("A_n", _needed(splice.net_area, "the net area"), "in2", "net area")
        work.offer("S_n", _needed(splice.net_modulus, "the net modulus"), "in3", "net section modulus")
        if splice.net_eccentricity is not None:
            work.offer("e_n", splice.net_eccentricity, "in", "eccentricity about the net section")
            gross["Delta_e"] = "Delta_e"
            work.derive("Delta_e", "e_n - e_p", "in", "Shift of the centroid")
        work.step("R_st", method.splice_tension, F_u="F_u", A_n="A_n", S_n="S_n", label="Splice in tension", **gross)
        yield Strength(LimitState.SPLICE_TENSION, "R_st", work, 1)
    if sense is Sense.COMPRESSION and method.splice_compression:
        work.offer("t", _needed(splice.thickness, "the thickness"), "in", "plate thickness")
        work.offer("L", _needed(splice.unbraced_length, "the unbraced length"), "in", "unbraced length")
        label, F_s = "Splice in compression", splice.critical_stress
        work.step("R_sc", method.splice_compression, t="t", L="L", F_s=F_s, label=label, **gross)
        yield Strength(LimitState.SPLICE_COMPRESSION, "R_sc", work, 1)
