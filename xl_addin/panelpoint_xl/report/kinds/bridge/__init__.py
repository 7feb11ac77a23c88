"""A whole bridge: every rating, and the full working of what governs or rates below 1."""

from collections.abc import Iterator, Sequence

from panelpoint.basis.loads import rating_tons
from panelpoint.bridge import whole
from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.rating import BridgeRating, RatedJoint
from panelpoint.bridge.rows import Connection
from panelpoint.bridge.traffic import Rated, Rules, listed_vehicle
from panelpoint.gusset.check import Check
from panelpoint.vehicles import Status
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.chapters import Chapters, Number, Page, Part, Rows, Source
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import bridge as drawings
from panelpoint_xl.report.drawings import plate
from panelpoint_xl.report.gusset import drawn as drawn_notes
from panelpoint_xl.report.gusset import notes as joint_notes
from panelpoint_xl.report.gusset.pages import JointPages, factor, posted_at
from panelpoint_xl.report.kinds import parts
from panelpoint_xl.report.kinds.bridge import forces, notes, vehicles
from panelpoint_xl.templates.readers.bridge import description

_LEVELS = ("inventory", "operating")


def chapters(source: Source) -> Chapters:
    call = description(source.inputs).call
    roadway = call.source if isinstance(call.source, Roadway) else None
    return bridge_chapters(source.result, roadway, call.rules, source.everything)


def bridge_chapters(rating: BridgeRating, roadway: Roadway | None, rules: Rules, everything: bool) -> Chapters:
    """`roadway` is None unless the forces were analyzed for it."""
    joints = [rated.rating for rated in rating.joints]
    shown = [rated for rated in rating.joints if everything or _is_worked(rating, rated)]
    shown.sort(key=lambda rated: rated.name != rating.inventory.node)
    drawn = [rated.drawn for rated in rating.joints if rated.drawn]
    of_joints = [*joint_notes.assumptions(joints), *joint_notes.sources(joints)] if joints else []
    return Chapters(
        str(rating),
        rating.method.title + parts.basis(rating),
        [*parts.components(rating), *_results(rating)],
        _elevation(rating),
        _governing(rating),
        [*_joint_table(rating, shown), *parts.checks(rating, everything)],
        [
            *_forces(rating, roadway),
            *(part for rated in shown for part in _joint(rating, rated, everything)),
            *parts.working(rating, everything),
            *vehicles.chapter(rating, rules, everything),
        ],
        {
            "How the drawn joints' lengths are derived": [*drawn_notes.derivation(drawn)] if drawn else [],
            "Assumptions": [*notes.assumptions(rating), *of_joints, *parts.assumptions(rating), joint_notes.SIGNS],
            "Not checked": [
                rating.scope,
                *notes.not_checked(rating),
                *(joint_notes.not_checked(joints) if joints else ()),
                *parts.not_checked(rating),
            ],
        },
        notes.unused(rating) | parts.unused(rating) | (joint_notes.unused_factors(joints) if joints else set()),
        ("The governing check", "Every rating" if rating.least() else "The truss"),
    )


def _is_worked(rating: BridgeRating, rated: RatedJoint) -> bool:
    own = rated.rating
    least = min(level.factor for level in (own.inventory, own.operating, *own.vehicles))
    return rated.name == rating.inventory.node or least < 1 or own.overstressed


def _results(rating: BridgeRating) -> Iterator[Part]:
    design, rows = listed_vehicle(rating.method.design_vehicle), list[list[str | Number]]()
    for level, name in enumerate(_LEVELS):
        if least := rating.least(level):
            tons = Number(rating_tons(least.factor, design.tons), ".1f", f"tons_{name}")
            rows.append([f"{design.name}, {name}", factor(least.factor, f"rf_{name}"), tons, "", str(least)])
    for n, other in enumerate(rating.others, 1):
        if least := rating.least(len(_LEVELS) + n - 1):
            status, weight = rating.status(other.name), other.vehicle.tons
            posted = posted_at(rating.method.posting_load(least.factor, weight))
            tons = Number(rating_tons(least.factor, weight), ".1f", f"posted_{n}_tons")
            rf = factor(least.factor, f"posted_{n}_rf")
            rows.append([other.name, rf, tons, posted if status is Status.POST else status, str(least)])
    if rows:
        yield Rows(["Vehicle", "Rating factor", "Rating (ton)", "Status", "Governing check"], rows)


def _elevation(rating: BridgeRating) -> Drawing:
    joints = {rated.node: rating.joint(rated.node).rating.inventory.factor for rated in rating.joints}
    members: dict[str, float] = {}
    for part in rating.parts.members:
        if (own := part.factor(0)) is not None:
            members[part.name] = min(own, members.get(part.name, own))
    lower = ", on the truss where it is lower" * bool(rating.sides)
    caption = f"Elevation, to scale, with each joint's inventory rating factor{lower}. Gray parts are not rated."
    caption = caption if joints or members else "Elevation, to scale."
    return drawings.elevation(caption, rating.bridge, joints, members)


def _pages(rated: RatedJoint, everything: bool = False) -> JointPages:
    return JointPages(rated.rating, name=rated.name, everything=everything, drawn=rated.drawn)


def _governing(rating: BridgeRating) -> Iterator[Part]:
    least = rating.least()
    if least and least.component == whole.GUSSETS:
        rated = rating.joint(least.place)
        yield from _pages(rated).governing()
        forces_are = "worked under “Forces”" if isinstance(rating.forces, Analysis) else "those of the inputs"
        yield Paragraph(f"{_described(rated)} The dead and live load forces are {forces_are}.", "small")
    elif least:
        yield from parts.governing(rating, least)


def _joint_table(rating: BridgeRating, shown: Sequence[RatedJoint]) -> Iterator[Part]:
    def dead_ratio(checks: Sequence[Check], row: int) -> Number:
        ratio = max((check.factored_dead / check.capacity for check in checks), default=0.0)
        return Number(ratio, ".2f", ("rated.dead_ratio", row), ratio > 1)

    rows: list[list[str | Number | Page]] = []
    for n, rated in enumerate(rating.joints):
        own, page = rated.rating, Page(f"joint {rated.name}") if any(rated is other for other in shown) else ""
        factors = (own.inventory.factor, own.operating.factor, rated.summed.inventory.factor)
        numbers = (factor(value, (f"rated.{key}", n)) for value, key in zip(factors, (*_LEVELS, "summed"), strict=True))
        kind = rated.placed.at.joint_type if rated.placed else ""
        rows.append([rated.name, kind, *numbers, dead_ratio(own.checks, n), str(own.governing), page])
    for n, idle in enumerate(rating.unloaded, len(rows)):
        rows.append(
            [idle.name, idle.placed.at.joint_type, *[factor(None)] * 3, dead_ratio(idle.checks, n), "no live load", ""]
        )
    if rows:
        marked = [n for n, rated in enumerate(rating.joints) if rated.name == rating.inventory.node]
        yield Heading("Gussets", 2)
        header = ["Joint", "Type", "Inventory", "Operating", "Non-concurrent", "DL/C", "Governing check", "Page"]
        yield Rows(header, rows, marked)
        yield Paragraph(
            f"Rating factors under {rating.method.design_vehicle}. Non-concurrent is the inventory factor if each "
            "member of a shear section is taken at its own worst; it is for comparison. DL/C is the greatest ratio of "
            "factored dead load to capacity. A joint with no page is rated by the equations of those that are worked.",
            "small",
        )


def _forces(rating: BridgeRating, roadway: Roadway | None) -> Iterator[Part]:
    found = [*forces.distribution(rating, roadway)] if roadway else []
    found += [*forces.governing(rating), *forces.member_forces(rating)]
    yield from [Heading("Forces"), *found] if found else []


def _joint(rating: BridgeRating, rated: RatedJoint, everything: bool) -> Iterator[Part]:
    pages, check = _pages(rated, everything), rated.rating.governing
    yield Heading(f"Joint {rated.name}", anchor=f"joint {rated.name}")
    yield Paragraph(_described(rated))
    yield from [plate.whole(rated.drawn.survey, 215), *plate.maps(rated.drawn)] if rated.drawn else []
    yield from pages.checks()
    if rated.name != rating.inventory.node:
        yield from [] if rated.drawn else [pages.sketch()]
        if found := forces.behind(rating, rated, check):
            yield from forces.live_load(found, Rated(listed_vehicle(rated.design.name)))
    for members in (True, False):
        yield from pages.places(members=members)


def _described(rated: RatedJoint) -> str:
    """Which rows of the inputs are this joint's."""
    assert rated.placed
    at, records = rated.placed.at, rated.placed.rows
    rows = ((own.name, records.get((own.location,), [None])[0]) for own in rated.joint.members)
    pairs = "; ".join(f"{name} is “{row.name}”" for name, row in rows if isinstance(row, Connection))
    return (
        f"Joint {rated.name} is of type {at.joint_type}, in {rated.joint.condition.lower()} condition."
        + " It is mirrored, so an angle θ of its type becomes 180° − θ." * at.mirrored
        + f" Of that type's connections, {pairs}." * bool(pairs)
    )
