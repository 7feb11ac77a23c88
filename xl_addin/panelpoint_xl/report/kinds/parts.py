"""The members and the floor, in a bridge's report."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import fields

from panelpoint.basis.checks import Check
from panelpoint.beam.geometry import Geometry
from panelpoint.beam.model import LOSSES
from panelpoint.bridge.parts import Deck, DeckRule, Duty, FloorFactors, FloorMember
from panelpoint.bridge.rated_parts import RatedBeam, RatedMember, RatedPart
from panelpoint.bridge.rating import BridgeRating
from panelpoint.bridge.whole import COMPONENTS, FLOOR, GUSSETS, MEMBERS, Least
from panelpoint.member.geometry import Properties
from panelpoint.member.model import BARS, Form, MemberFactors, Part, Role
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.chapters import Number, Page, Rows, Steps, sentence
from panelpoint_xl.report.chapters import Part as Printed
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import sections

_IDS = ("gussets", "members", "floor", "elsewhere")


def _factor(value: float | None, cell: str | tuple[str, int] | None = None) -> Number:
    return Number(value, ".2f", cell if value is not None else None, value is not None and value < 1)


def _rated(rating: BridgeRating) -> dict[str, Sequence[RatedPart]]:
    return {MEMBERS: rating.parts.members, FLOOR: rating.parts.beams}


def _anchor(component: str, number: int) -> str:
    return f"{component.lower()}-{number}"


def _steps(check: Check) -> Steps:
    return Steps(sentence(str(check)), check.working)


def basis(rating: BridgeRating) -> str:
    """What follows the gussets' method on the cover."""
    if not (rating.parts.members or rating.parts.beams):
        return ""
    code = "Standard Specifications" if rating.method.load_factor_design else "LRFD Bridge Design Specifications"
    return f". Members and floor: the AASHTO {code}, and the Manual for Bridge Evaluation"


def components(rating: BridgeRating) -> Iterator[Printed]:
    """A table of the least rating of each component, where more than the gussets is described."""
    inventory, operating = (rating.components(level) for level in (0, 1))
    if set(inventory) <= {GUSSETS}:
        return
    rows: list[Sequence[str | Number]] = []
    for name, key in zip(COMPONENTS, _IDS, strict=True):
        if own := inventory.get(name):
            other = operating.get(name)
            levels = (("inventory", own.factor), ("operating", other.factor if other else None))
            rows.append([name, *(_factor(factor, f"component_{key}_{level}") for level, factor in levels), str(own)])
    least = rating.least()
    marked = [number for number, row in enumerate(rows) if least and row[0] == least.component]
    yield Rows(("Component", "Inventory", "Operating", "Governing check"), rows, marked)


def governing(rating: BridgeRating, least: Least) -> Iterator[Printed]:
    """The page of the governing check, where that is not a gusset's."""
    if least.check is None:
        yield Paragraph(
            f"{least.place} governs, at {least.factor:.2f}. It was rated elsewhere, and is not worked here."
        )
        return
    part = next(part for part in _rated(rating)[least.component] if part.title == least.place)
    yield _described(rating, part)
    yield from _sketch(part)
    yield _steps(least.check)


def _shown(rating: BridgeRating, component: str, everything: bool) -> dict[int, RatedPart]:
    """The part that governs each component for any vehicle, or every part."""
    levels = [number for number, level in enumerate(rating.parts.levels) if not level.crawl]
    names = {least.place for level in levels if (least := rating.components(level).get(component))}
    return {n: part for n, part in enumerate(_rated(rating)[component]) if everything or part.title in names}


def checks(rating: BridgeRating, everything: bool = False) -> Iterator[Printed]:
    """A table of the members, and one of the beams."""
    least = rating.least()
    for (component, parts), key in zip(_rated(rating).items(), ("rated_member", "rated_beam"), strict=True):
        rows: list[Sequence[str | Number | Page]] = []
        shown = _shown(rating, component, everything)
        for n, part in enumerate(parts):
            factors = (
                _factor(part.factor(level), (f"{key}.{name}", n))
                for level, name in enumerate(("inventory", "operating"))
            )
            state = check.strength.limit_state if (check := part.governing()) else "no live load"
            page = Page(_anchor(component, n)) if n in shown else ""
            rows.append([sentence(part.title), _size(part), state, *factors, page])
        if rows:
            marked = [n for n, part in enumerate(parts) if least and (component, part.title) == least[:2]]
            yield Heading(component, 2)
            noun = "Member" if component == MEMBERS else "Beam"
            yield Rows((noun, "Section", "Governing check", "Inventory", "Operating", "Page"), rows, marked)


def working(rating: BridgeRating, everything: bool = False) -> Iterator[Printed]:
    """Each check of the governing members and beams at inventory level, and any that restricts another vehicle."""
    least = rating.least()
    for component in (MEMBERS, FLOOR):
        for number, part in _shown(rating, component, everything).items():
            title = f"Member {part.title}" if component == MEMBERS else sentence(part.title)
            yield Heading(title, anchor=_anchor(component, number))
            yield _described(rating, part)
            yield from _sketch(part) if not least or least[:2] != (component, part.title) else ()
            yield from map(_steps, sorted(part.checks[0], key=lambda check: check is not part.governing()))
            yield from _vehicles(rating, part)
            yield from _restricting(rating, component, part, everything)


def _sketch(part: RatedPart) -> Iterator[Drawing]:
    if isinstance(part, RatedMember) and part.resistances:
        yield from filter(None, [sections.member(part.resistances.section.name, part.resistances.properties)])
    if isinstance(part, RatedBeam) and part.geometry:
        yield sections.beam(part.name, part.geometry, part.slab)


def _restricting(rating: BridgeRating, component: str, part: RatedPart, everything: bool) -> Iterator[Printed]:
    """The working behind each posting load or refused permit that this part decides."""
    for level, other in enumerate(rating.others, 2):
        least = rating.least(level)
        if least and least.check and least[:2] == (component, part.title) and (least.factor < 1 or everything):
            yield Steps(f"{other.name}: {least.check}", least.check.working)


def _vehicles(rating: BridgeRating, part: RatedPart) -> Iterator[Printed]:
    rows: list[Sequence[str | Number]] = []
    for number, level in enumerate(rating.parts.levels):
        if (check := part.governing(number)) and not level.crawl:
            effects = (
                Number(value, ",.1f") for value in (check.strength.capacity, check.factored_dead, check.effect.live)
            )
            state = f"{check.strength.limit_state} ({check.strength.unit})"
            rows.append([level.name, state, *effects, Number(check.live_factor, ".3f"), _factor(check.factor)])
    if rows:
        yield Rows(
            ("Vehicle or level", "Governing check", "Capacity", "Factored dead", "Live", "Load factor", "RF"), rows
        )


def _size(part: RatedPart) -> str:
    if isinstance(part, RatedMember) and part.resistances:
        return part.resistances.section.name
    row = part.row
    assert isinstance(row, FloorMember)
    return (row.shape or f"{row.depth:g} in I-shape") + ", cover plated" * bool(row.cover_width)


def _piece(part: Part) -> str:
    sizes = (part.depth, part.width, part.thickness, part.flange_thickness)
    return f"{part.role} {part.shape or ' × '.join(f'{size:g}' for size in sizes if size) + ' in'}"


def _described(rating: BridgeRating, part: RatedPart) -> Paragraph:
    if isinstance(part, RatedMember) and part.resistances:
        member = part.resistances.member
        section, lost = member.section, dict(member.losses)
        pieces = f" ({', '.join(map(_piece, section.parts))})" * bool(section.parts)
        words = (
            f"Section {section.name}: {section.form.lower().replace('i-', 'I-')}{pieces}, {member.length:.2f} ft long."
        )
        condition, derived = member.condition, _plates(part.resistances.properties)
    else:
        row, floor = part.row, rating.bridge.parts and rating.bridge.parts.floor
        assert isinstance(part, RatedBeam) and isinstance(row, FloorMember) and floor
        lost = {place: getattr(row, name) for name, place in LOSSES.items()}
        words = (
            f"{_size(part)}{', composite' * row.composite}, on a simple span of {part.span:g} ft. The deck "
            f"({floor.deck_type.lower()}) is on {floor.stringer_count:g} stringers at {floor.stringer_spacing:g} ft."
        )
        if row.cover_width:
            flanges = "each flange" if row.both_flanges else "the bottom flange"
            plate = f"{row.cover_width:g} × {row.cover_thickness:g} in plate"
            words += f" A {plate} covers {row.cover_length:g} ft of {flanges}."
        condition, derived = row.condition, _layers(part.geometry) + _across(part)
    losses = ", ".join(f"{place} {share:.0%}" for place, share in lost.items() if share)
    losses = f" Thickness lost: {losses}." * bool(losses)
    return Paragraph(f"{words} Condition: {condition.lower()}.{losses}{derived}", "small")


def _plates(own: Properties) -> str:
    """What a member's area is the sum of."""
    if not own.outline:
        return ""
    sizes = Counter(f"{max(r.dx, r.dy):.5g} × {min(r.dx, r.dy):.5g}" for r in own.outline)
    listed = "; ".join(f"{count} of {size}" for size, count in sizes.items())
    rest = round(own.area - sum(r.dx * r.dy for r in own.outline), 4)
    return f" As rated, its plates are {listed} in." + f" Fillets and openings add {rest:g} in²." * bool(rest)


def _layers(own: Geometry | None) -> str:
    """What a beam's moduli come from."""
    if own is None:
        return ""
    listed = "; ".join(f"{r.width:.5g} × {r.thickness:.5g}" for r in sorted(own.layers))
    fillets = (
        f" The shape's table adds {own.fillet_area:.4g} in², {own.fillet_inertia:.4g} in⁴ and {own.fillet_modulus:.4g} "
        "in³ to their A, Ix and Zx, for the fillets, which take the greatest loss."
    )
    return f" As rated at midspan, its plates from the top are {listed} in." + fillets * bool(own.fillet_area)


def _across(beam: RatedBeam) -> str:
    curbs, stringers = ([f"{x:.4g}" for x in places] for places in (beam.curbs, beam.stringers))
    ordinates = (
        " A stringer at s has the ordinate 12 (min(s, x) − s x / L) in for the moment at x, and 1 − s / L for the near "
        "end's shear. A wheel's is straight between the stringers."
    )
    places = (
        f" From the near truss, the curbs are at {' and '.join(curbs)} ft; the stringers, {', '.join(stringers)} ft."
    )
    return places + ordinates * (beam.lanes is None)


def assumptions(rating: BridgeRating) -> Iterator[str]:
    parts = rating.bridge.parts
    members = [own.resistances.member for own in rating.parts.members if own.resistances]
    if members:
        yield (
            "Members carry axial force, and only such moments as are given. An unbraced length that is not given is "
            "the member's own. Section loss thins its part along the whole member."
        )
    if any(member.bending for member in members):
        yield (
            "Another vehicle's live load moment in a member is the design vehicle's, in the ratio of their axial "
            "forces."
        )
    if any(member.section.form in BARS for member in members):
        yield (
            "Rods and eyebars take no compression. With no counter, one is also rated on the load that would slacken "
            "it."
        )
    if any(member.counter for member in rating.bridge.members):
        yield "In a panel with a counter, the diagonal that the factored load stretches takes all of the panel's shear."
    if parts and parts.floor and rating.parts.beams:
        yield (
            "Stringers and floor beams span simply, and a floor beam is loaded through the stringers. Every loaded "
            "lane carries the same vehicle. A stringer's greatest live load moment is added to its dead load moment "
            "at midspan."
        )
        if parts.floor.deck_type == Deck.CONCRETE and any(row.composite for row in parts.beams):
            yield "A composite stringer was built unshored, and its shear connectors develop the slab."
    if members or rating.parts.beams:
        yield "The provisions for members and beams have not been checked against a printed AASHTO specification."


def not_checked(rating: BridgeRating) -> Iterator[str]:
    if rating.parts.members:
        yield "In the members: pins, lacing bars and battens, splices, block shear at their ends, bracing and fatigue."
    if rating.parts.beams:
        yield (
            "In the floor: the deck, the beams' end connections and copes, web crippling, shear connectors, the "
            "fastening of cover plates, sidewalk brackets and fatigue."
        )


def unused(rating: BridgeRating) -> set[str]:
    """The inputs among the code values that play no part in this bridge."""
    every = {f"member_{own.name}" for own in fields(MemberFactors)} | {
        f"floor_{own.name}" for own in fields(FloorFactors)
    }
    every |= {f"deck_rule.{own.name}" for own in fields(DeckRule)}
    return every - {key for key, used in (*_of_members(rating), *_of_floor(rating)) if used}


def _of_members(rating: BridgeRating) -> Iterator[tuple[str, object]]:
    lrfr = not rating.method.load_factor_design
    for rated in rating.parts.members:
        assert rated.resistances is not None
        member, section = rated.resistances.member, rated.resistances.section
        pulled, pushed = (any(c.sense == sense for level in rated.checks for c in level) for sense in (1, -1))
        bar, eyebar = section.part(Role.BAR), section.form == Form.EYEBAR
        strut, several = pushed and not bar, bar and (bar.count or 1) > 1
        used = {
            "phi_yield": lrfr and pulled,
            "phi_fracture": lrfr and pulled and not eyebar,
            "punched_holes": lrfr and pulled and section.punched,
            "phi_built_up" if section.built_up else "phi_compression": lrfr and strut,
            "phi_lfr_compression": not lrfr and strut,
            "system_eyebars" if several else "system_welded" if bar or section.welded else "system_riveted": lrfr,
            "least_product": lrfr,
            "k_pinned" if member.pinned else "k_riveted": strut and not member.K,
            "welded_ties": strut and section.welded and section.ties,
            "perforated_plate": strut and any(part.hand_hole for part in section.parts),
            **dict.fromkeys(("head_width", "head_end"), eyebar),
            **dict.fromkeys(("limit_compression", "limit_reversal", "limit_tension"), not bar),
        }
        yield from ((f"member_{key}", value) for key, value in used.items())


def _of_floor(rating: BridgeRating) -> Iterator[tuple[str, object]]:
    lrfr, floor = not rating.method.load_factor_design, rating.bridge.parts and rating.bridge.parts.floor
    for beam in rating.parts.beams:
        assert isinstance(beam.row, FloorMember) and floor
        used = {
            **dict.fromkeys(("k_c", "k_p"), not beam.slab and lrfr),
            "service_composite" if beam.slab else "service_steel": True,
            "long_term": beam.slab,
            **dict.fromkeys(("least_product", "service_inventory", "service_legal", "service_operating"), lrfr),
            **dict.fromkeys(("overload_inventory", "overload_operating"), not lrfr),
            **dict.fromkeys(("system_floor_beam", "close_spacing"), lrfr and not beam.lanes),
            "loaded_width": not beam.lanes,
        }
        yield from ((f"floor_{key}", value) for key, value in used.items())
        by_divisor = beam.row.duty == Duty.INTERIOR_STRINGER and not (lrfr and floor.deck_type == Deck.CONCRETE)
        for name in (own.name for own in fields(DeckRule) if not own.name.startswith("lfr" if lrfr else "lrfr")):
            yield f"deck_rule.{name}", by_divisor
