"""The whole bridge: the least of the gussets, the members, the floor and what was rated elsewhere."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from panelpoint.basis.checks import Check
from panelpoint.bridge.rated_parts import RatedPart, RatedParts
from panelpoint.gusset.rating import VehicleRating

GUSSETS, MEMBERS, FLOOR, ELSEWHERE = COMPONENTS = ("Gussets", "Members", "Floor", "Rated elsewhere")

SCOPE = "This rates the gusset connections only. It does not rate the truss members, the floor or the bearings."
_NAMES = {GUSSETS: "the gussets", MEMBERS: "the truss members", FLOOR: "the floor system"}


def scope(components: Collection[str]) -> str:
    """What a rating with these components covers."""
    if set(components) <= {GUSSETS}:
        return SCOPE
    rated = [name for component, name in _NAMES.items() if component in components]
    rated += ["what was rated elsewhere"] * (ELSEWHERE in components)
    left = [name for component, name in _NAMES.items() if component not in components]
    left += ["the deck", "the bearings"] * (ELSEWHERE not in components)
    return f"This covers {_joined(rated, 'and')}." + (f" It does not rate {_joined(left, 'or')}." if left else "")


def _joined(names: Sequence[str], word: str) -> str:
    return f" {word} ".join(filter(None, (", ".join(names[:-1]), names[-1])))


class Least(NamedTuple):
    """The lowest rating of one component. `place` is its joint, member or beam. A member or a beam has its `check`."""

    component: str
    place: str
    limit_state: str
    factor: float
    check: Check | None = None

    def __str__(self) -> str:
        return f"joint {self.place}, {self.limit_state}" if self.component == GUSSETS else self.limit_state

    @property
    def title(self) -> str:
        return f"{self.component}: {'joint ' * (self.component == GUSSETS)}{self.place}"


def of_joint(node: str, rating: VehicleRating) -> Least:
    return Least(GUSSETS, node, str(rating.governing), rating.factor)


def of_parts(parts: RatedParts, level: int) -> Iterator[Least]:
    """One for each component, other than the gussets, that has a rating at this level."""
    for component, rated in ((MEMBERS, parts.members), (FLOOR, parts.beams)):
        yield from _lowest(list(_each(component, rated, level)))
    given = [row for row, name in parts.elsewhere if name == parts.levels[level].name]
    yield from _lowest(
        [Least(ELSEWHERE, row.component, f"{row.component}, rated elsewhere", row.factor) for row in given]
    )


def _each(component: str, rated: Sequence[RatedPart], level: int) -> Iterator[Least]:
    for part in rated:
        if (check := part.governing(level)) and check.factor is not None:
            yield Least(
                component, part.title, f"{check}{f', {part.truss} truss' * bool(part.truss)}", check.factor, check
            )


def _lowest(found: Sequence[Least]) -> list[Least]:
    return sorted(found, key=lambda least: round(least.factor, 9))[:1]
