"""Find the lowest lumber and the smallest plates that meet the limits.

Where nothing does, the nearest is given, and its checks show by how much it fails.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from panelpoint.errors import InputError, located
from panelpoint.quantity import Checked
from panelpoint.wood import quantities as q
from panelpoint.wood.analysis import analyse
from panelpoint.wood.checks import BEARING, LimitState, within
from panelpoint.wood.deflection import deflections, panel_sags
from panelpoint.wood.fink import Case, Fink
from panelpoint.wood.joints import Joints
from panelpoint.wood.lumber import MEMBER_OF, WEBS, Lumber, Member, matching, no_lower
from panelpoint.wood.members import check_members, check_slenderness, fewest_braces, piece_length, sticks
from panelpoint.wood.plates import PLATES, Joint, Plate, PlateValues
from panelpoint.wood.seats import seats_of


@dataclass(frozen=True)
class LumberChoice(Checked):
    """What the designer fixes for one member. The rest is selected."""

    size: str | None = None
    grade: str | None = None
    braces: q.Braces | None = None
    least_grade: str | None = None  # unless the grade is fixed


@dataclass(frozen=True)
class PlateChoice(Checked):
    """The least plate that the designer will have at one joint, or the very plate."""

    least_height: q.PlateSize | None = None
    least_length: q.PlateSize | None = None
    plate: Plate | None = None


@dataclass(frozen=True)
class Plating:
    """The plates on offer. `steel` must hold the grip values for the species in use."""

    steel: PlateValues
    sizes: Sequence[Plate] = PLATES
    choices: Mapping[Joint, PlateChoice] = field(default_factory=dict)

    def __post_init__(self) -> None:
        _refuse_strangers(self.choices, Joint, "joint")

    def fixed(self, joint: Joint) -> Plate | None:
        return self.choices.get(joint, PlateChoice()).plate

    def allowed(self, joint: Joint) -> list[Plate]:
        """Smallest first."""
        choice = self.choices.get(joint, PlateChoice())
        height, length = choice.least_height or 0.0, choice.least_length or 0.0
        found = [plate for plate in self.sizes if plate.height >= height and plate.length >= length]
        if not found:
            raise InputError(f"{joint}: no listed plate is at least {height:g} x {length:g}")
        return sorted(found, key=lambda plate: (plate.area, plate.height))


class Framing(NamedTuple):
    lumber: Mapping[Member, Lumber]
    braces: Mapping[Member, float]  # of each web


Places = tuple[int, ...]  # where each member's lumber stands among its options
Failing = Callable[[Places], frozenset[str]]


def select_lumber(
    fink: Fink, stock: Sequence[Lumber], plating: Plating, choices: Mapping[Member, LumberChoice]
) -> Framing:
    """The first lumber in `stock` for each member that meets the CSI limit and leaves room for a plate that passes.

    The members share moment by stiffness, and the bottom chord sets the scarf, so each trial is analyzed afresh.
    Where the chords' sag counts, they must be stiff enough too. The bearing and sideways slenderness are left out: they
    call for a longer bearing or more braces.
    """
    _refuse_strangers(choices, Member, "member")
    wanted = [choices.get(member, LumberChoice()) for member in Member]
    options = [_options(fink, stock, member, choice) for member, choice in zip(Member, wanted, strict=True)]
    last = tuple(len(own) - 1 for own in options)

    def framing(places: Places) -> Framing:
        lumber = {member: own[place] for member, own, place in zip(Member, options, places, strict=True)}
        shape = fink.shape(lumber[Member.BOTTOM].depth)
        given = {member: choice.braces for member, choice in zip(Member, wanted, strict=True) if member in WEBS}
        return Framing(lumber, {web: fewest_braces(fink, shape, web) if n is None else n for web, n in given.items()})

    def search(cases: Sequence[Case]) -> Framing:
        @cache
        def weak(places: Places) -> frozenset[str]:
            return _weak(fink, framing(places), cases)

        @cache
        def weak_or_unplated(places: Places) -> frozenset[str]:
            return weak(places) or _unplated(fink, framing(places).lumber, plating, cases)

        strong = _lowered(_raised((0,) * len(Member), last, weak), weak)
        plated = _raised(strong, last, weak_or_unplated)
        return framing(strong if weak_or_unplated(plated) else _lowered(plated, weak_or_unplated))

    def faults(found: Framing, cases: Sequence[Case]) -> frozenset[str]:
        return _weak(fink, found, cases) | _unplated(fink, found.lumber, plating, cases)

    # Most combinations have wind, and they seldom govern.
    cases = fink.cases()
    calm = [case for case in cases if not case.loads.windy]
    found = search(calm)
    return search(cases) if len(calm) < len(cases) and faults(found, cases) - faults(found, calm) else found


def _refuse_strangers(given: Iterable[str], known: Iterable[str], what: str) -> None:
    """A choice under any other name would never be read."""
    if strangers := set(given) - set(known):
        raise InputError(f'there is no {what} "{min(strangers)}": it must be one of {", ".join(known)}')


def _raised(places: Places, last: Places, failing: Failing) -> Places:
    """Step each failing member up to its next lumber, until none fails or none can rise."""
    while True:
        failed = failing(places)
        higher = tuple(min(p + (member in failed), end) for member, p, end in zip(Member, places, last, strict=True))
        if higher == places:
            return places
        places = higher


def _lowered(places: Places, failing: Failing) -> Places:
    """A member may have risen for a moment that its neighbour has since taken from it."""
    for i, member in enumerate(Member):
        for lower in range(places[i]):
            trial = (*places[:i], lower, *places[i + 1 :])
            if failing(trial) <= failing(places) - {member}:
                return _lowered(trial, failing)
    return places


def _options(fink: Fink, stock: Sequence[Lumber], member: Member, choice: LumberChoice) -> list[Lumber]:
    with located(member):
        if choice.braces is not None and member not in WEBS:
            raise InputError("only a web takes a number of braces. A chord's bracing is given by its spacing")
        offered = no_lower(stock, choice.least_grade) if choice.least_grade and not choice.grade else stock
        options = matching(offered, choice.size, choice.grade)
    if fink.stock_only and not choice.grade and _too_long_for_stud(fink, stock, member):
        options = [lumber for lumber in options if not lumber.grade.is_stud] or options
    if member is not Member.BOTTOM:
        return options
    buildable, refusals = [], []
    for lumber in options:
        try:
            fink.shape(lumber.depth)
        except InputError as refusal:
            refusals.append(refusal)
        else:
            buildable.append(lumber)
    if not buildable:
        raise refusals[0]
    return buildable


def _too_long_for_stud(fink: Fink, stock: Sequence[Lumber], member: Member) -> bool:
    """The webs are longest on the shallowest bottom chord that has a scarf."""
    depth = min((lumber.depth for lumber in stock if lumber.depth > fink.butt_cut), default=stock[0].depth)
    return piece_length(fink, fink.shape(depth), member) > fink.factors.longest_stud


def _weak(fink: Fink, framing: Framing, cases: Sequence[Case]) -> frozenset[str]:
    members, analysis = sticks(fink, *framing), analyse(fink, framing.lumber, cases)
    stresses = check_members(fink, members, analysis)
    in_plane = (check for check in check_slenderness(fink, members) if check.limit_state is LimitState.IN_PLANE)
    found = {check.part for check in stresses if not within(check.index, fink.factors.csi_limit)} - {BEARING}
    found |= {check.part for check in in_plane if not within(check.index, 1)}
    sags = panel_sags(fink, framing.lumber, analysis)
    found |= {MEMBER_OF[bar] for bar, own in sags.items() if not within(own.ratio, 1)}
    if sags and not found and not within(deflections(fink, framing.lumber, analysis).ratio(fink), 1):
        return frozenset((Member.TOP, Member.BOTTOM))
    return frozenset(found)


def _unplated(fink: Fink, lumber: Mapping[Member, Lumber], plating: Plating, cases: Sequence[Case]) -> frozenset[str]:
    """The members on which no plate that stays within the truss passes."""
    joints, found = Joints(fink, lumber, analyse(fink, lumber, cases), plating.steel), set[str]()
    for joint in (joint for joint in Joint if not plating.fixed(joint)):
        fewest: set[str] = {seat.member for seat in seats_of(joint)}
        for plate in reversed(plating.allowed(joint)):
            if fewest and not joints.details[joint].projection(plate):
                # Other lumber does not lessen the pull across the grain.
                checks = (c for c in joints.check(joint, plate) if c.limit_state is not LimitState.PERPENDICULAR)
                fewest = min(fewest, {c.place for c in checks if not within(c.index, fink.factors.jsi_limit)}, key=len)
        found |= fewest
    return frozenset(found)


def select_plate(joints: Joints, joint: Joint, plating: Plating) -> Plate:
    """The plate of least area that passes. One that stands out past the truss is taken only if no other passes."""
    if fixed := plating.fixed(joint):
        return fixed
    limit = joints.fink.factors.jsi_limit
    offered = sorted(plating.allowed(joint), key=lambda plate: joints.details[joint].projection(plate) > 0)

    def failures(plate: Plate) -> Iterator[float]:
        return (round(check.index, 6) for check in joints.check(joint, plate) if not within(check.index, limit))

    # Where one check fails with every plate, the plate must still pass the others.
    passing = next((plate for plate in offered if not any(failures(plate))), None)
    return passing or min(offered, key=lambda plate: sorted(failures(plate), reverse=True))
