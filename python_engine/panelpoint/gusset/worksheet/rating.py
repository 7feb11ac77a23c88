"""Rate a joint by the worksheet, and question its inputs. A finding's place is ("member N",) or ("section A-A",)."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from panelpoint.basis.loads import rating_tons
from panelpoint.errors import InputError, located
from panelpoint.findings import Fact, Finding, Rule, ask, gravest_first
from panelpoint.gusset.geometry import BEARING_HOLE_ALLOWANCE
from panelpoint.gusset.rules import forces
from panelpoint.gusset.worksheet import rules
from panelpoint.gusset.worksheet.checks import GUSSET, Check, common, member_loads
from panelpoint.gusset.worksheet.members import Connection
from panelpoint.gusset.worksheet.model import (
    CHORDS,
    LEFT_DIAGONAL,
    LOWER,
    RIGHT_DIAGONAL,
    SECTIONS,
    UPPER,
    VERTICAL,
    WEBS,
    Worksheet,
)
from panelpoint.gusset.worksheet.sections import Edge, check_section, loading_members

GUSSETS = "the gussets"  # the place of a finding on their steel or thickness


def weakest(checks: Iterable[Check]) -> Check | None:
    """The first with the least rating factor, if any has one."""
    return min((own for own in checks if own.inventory is not None), key=lambda own: own.inventory or 0, default=None)


@dataclass(frozen=True)
class WorksheetRating:
    """`checks` are those that a load reaches: the gusset's, and then the truss members' own."""

    sheet: Worksheet
    checks: tuple[Check, ...]
    edges: Mapping[str, Edge]

    @property
    def governing(self) -> Check:
        check = weakest(self.checks)
        assert check
        return check

    def at(self, location: str) -> list[Check]:
        return [check for check in self.checks if check.location == location]

    def least(self, location: str) -> float | None:
        """The least inventory factor at a member or a section."""
        check = weakest(self.at(location))
        return check.inventory if check else None

    @property
    def inventory(self) -> float:
        return self.governing.inventory or 0.0

    @property
    def operating(self) -> float:
        return self.governing.operating or 0.0

    def tons(self, factor: float) -> float:
        return rating_tons(factor, self.sheet.vehicle_tons)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return gravest_first(_questions(self))


def rate_worksheet(sheet: Worksheet) -> WorksheetRating:
    shared, loads, edges = common(sheet), {}, {}
    checks: list[Check] = []
    for number in sorted(sheet.members):
        with located(f"member {number}"):
            loads[number], demands = member_loads(sheet, number, shared)
            checks += Connection(sheet, number, loads[number], demands).checks()
    if all(check.inventory is None for check in checks):
        raise InputError("at least one member must carry live load")
    for name in (name for name in SECTIONS if loading_members(sheet.members, name)):
        with located(f"section {name}"):
            check, edges[name] = check_section(sheet, name, loads)
            checks += filter(None, [check])
    return WorksheetRating(sheet, tuple(sorted(checks, key=lambda check: check.part != GUSSET)), edges)


def _questions(rating: WorksheetRating) -> Iterator[Finding]:
    sheet, facts = rating.sheet, _joint_facts(rating.sheet)

    def at(location: str, asked: tuple[Rule, ...], own: Mapping[str, Fact]) -> Iterator[Finding]:
        yield from ask(asked, facts | dict(own), (location,))
        ratio = max((check.dead_ratio for check in rating.at(location)), default=0)
        yield from ask([forces.overstressed], {"dead": ratio, "capacity": 1}, (location,))

    yield from ask(rules.JOINT_RULES, facts)
    steel = {"thickness": sheet.plate_thickness, "fy": sheet.plate_fy, "fu": sheet.plate_fu}
    yield from ask(rules.GUSSET_RULES, steel, (GUSSETS,))
    for number in sorted(sheet.members):
        location = f"member {number}"
        buckles = any(check.key == "buckling" for check in rating.at(location))
        yield from at(location, rules.MEMBER_RULES, _member_facts(sheet, number) | {"in_compression": buckles})
    for name, edge in rating.edges.items():
        own = {"unsupported": sheet.sections[name].unsupported, "edge_ratio": edge.ratio, "edge_limit": edge.limit}
        yield from at(f"section {name}", rules.SECTION_RULES, own)


def _member_facts(sheet: Worksheet, number: int) -> dict[str, Fact]:
    member, (across, upright) = sheet.members[number], sheet.direction(number)
    pitch = member.lc + member.diameter + BEARING_HOLE_ALLOWANCE
    tension, compression = _live(sheet, number)
    return vars(member) | {
        "dead": -member.dl,
        "live_tension": tension,
        "live_compression": compression,
        "is_web": number in WEBS,
        "angle_skew": 2 * across * upright,
        "share": member.gp,
        "fastener_share": member.bp,
        "thickness": member.mt,
        "count": member.nf,
        "planes": member.nshear,
        "pitch": pitch,
        "length": (member.holes_v1 - 1) * pitch,
        "width": member.lws,
        "l2": member.lub,
        "gage": 0,
    }


def _live(sheet: Worksheet, number: int) -> tuple[float, float]:
    """The greatest tension and compression of one lane, tension positive."""
    member = sheet.members[number]
    return -min(member.ll, member.ll_reversed, 0), -max(member.ll, member.ll_reversed, 0)


def _joint_facts(sheet: Worksheet) -> dict[str, Fact]:
    members, method = sheet.members, sheet.method
    lives = {number: _live(sheet, number) for number in members}
    gamma = method.factored_dead.defaults["gamma_DC"]
    facts: dict[str, Fact] = {
        **{
            key: getattr(sheet, key)
            for key in ("span", "vehicle_tons", "distribution_factor", "plate_count", "published")
        },
        "imbalance": abs(sum(sheet.direction(number)[0] * member.dl for number, member in members.items())),
        "balance_tolerance": forces.BALANCE_TOLERANCE,
        "largest_dead": max(abs(member.dl) for member in members.values()),
        "largest_live": max(max(tension, -compression) for tension, compression in lives.values()),
        "dead_sum": sum(abs(member.dl) for member in members.values()),
        "live_sum": sum(tension - compression for tension, compression in lives.values()),
        "matched_sum": sum(min(abs(lives[n][m.dl >= 0]), abs(m.dl)) for n, m in members.items()),
        "upper": {UPPER: 1, LOWER: -1}.get(sheet.chord),
        "chord_dead": sum(members[number].dl for number in CHORDS if number in members),
        "largest_diameter": max(member.diameter for member in members.values()),
        "gamma_dc": gamma,
        "gamma_dw": gamma,
        "gamma_inventory": method.inventory_factor,
        "gamma_operating": method.operating_factor,
        "reversals": None,
    }
    diagonals = [number for number in (LEFT_DIAGONAL, RIGHT_DIAGONAL) if number in members]
    if len(diagonals) == 1 and {VERTICAL, *CHORDS} <= set(members):
        facts["reversals"] = sum(abs(members[number].ll_reversed) for number in (*diagonals, VERTICAL))
    for key, numbers in (("diagonal", diagonals), ("vertical", {VERTICAL} & set(members))):
        facts[f"{key}_dead"] = sum(sheet.direction(number)[1] * members[number].dl for number in numbers)
        facts[f"{key}_live"] = sum(sheet.direction(number)[1] * members[number].ll for number in numbers)
    return facts
