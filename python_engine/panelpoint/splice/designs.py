"""Every splice of a bridge in two designs, as the NTSB report compares them, and the rules that question them.

A finding's place is a design and node, as in ("final U10",), and may go on to a plate, as in ("final U10", "gusset").
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from panelpoint.errors import located
from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Fact, Finding, Flag, ask, gravest_first, rule
from panelpoint.splice import i35w, rules
from panelpoint.splice.check import SpliceCheck, check_splice
from panelpoint.splice.forces import force_ratio
from panelpoint.splice.rules import AGREEMENT

FINAL, PRELIMINARY = "final", "preliminary"
FAILED = "U10"


@rule("short-gusset", DOUBT, "size", "The gussets of {place}, {size} in high, do not reach across the chord.")
def short_gusset(size: float, outer_edge: float) -> Flag:
    found: Flag = size < 2 * outer_edge
    return found


@rule(
    "reversal",
    DOUBT,
    "force_2",
    "The forces of {place} do not suit each other. Each reversal has the other sign, and the north node's forces are "
    "near the south node's.",
)
def odd_reversal(force_1: float, force_2: float, force_3: float, force_4: float) -> Flag:
    """It is asked only of a node that has all four forces."""
    signs: Flag = force_1 * force_2 >= 0 or force_3 * force_4 >= 0
    first: Flag = max(abs(force_1), abs(force_3)) > AGREEMENT * min(abs(force_1), abs(force_3))
    second: Flag = max(abs(force_2), abs(force_4)) > AGREEMENT * min(abs(force_2), abs(force_4))
    found: Flag = signs or first or second
    return found


@rule(
    "force-sign",
    DOUBT,
    "force",
    "No splice force of {place} has the sign of the final design's member sum there, {summed} kip.",
)
def other_sign(greatest: float, least: float, summed: float) -> Flag:
    found: Flag = max(greatest * summed, least * summed) < 0
    return found


NODE_RULES = (short_gusset, odd_reversal, other_sign, rules.small_force)


@rule(
    "shear-exceeds-force",
    NOTE,
    "",
    "The shear exceeds the splice force at {flagged_names}. The splice check cannot size those gussets.",
)
def shear_exceeds(nodes_flagged: float) -> Flag:
    found: Flag = nodes_flagged > 0
    return found


@rule("no-shear-check", UNCHECKED, "", "Every splice passes, but the gussets have not been checked in shear.")
def shear_unchecked(nodes_flagged: float, nodes_over: float) -> Flag:
    found: Flag = nodes_flagged > 0 and nodes_over == 0
    return found


@rule(
    "failed-node",
    NOTE,
    "",
    "U10 passes this check at {failed_ratio:.2f}, and U10 is the joint that failed. Its diagonals' shear is "
    "{failed_shear:.2f} times its splice force.",
)
def failed_node_passes(failed_ratio: float) -> Flag:
    found: Flag = failed_ratio <= 1
    return found


@rule(
    "exact-stress",
    NOTE,
    "",
    "The ratios are by the NTSB steps. About each net section's own centroid, the final design is overstressed at "
    "{exact_names}.",
)
def more_overstressed(only_exactly_over: float) -> Flag:
    found: Flag = only_exactly_over > 0
    return found


BRIDGE_RULES = (shear_unchecked, shear_exceeds, failed_node_passes, more_overstressed)


@dataclass(frozen=True)
class Comparison:
    """`designs` and `checks` are by design, then by node. The sums, and `summed` under them, are the final design's."""

    designs: Mapping[str, Mapping[str, i35w.Node]]
    sums: Mapping[str, i35w.Sums]
    earlier_allowable: Mapping[str, float]  # of the preliminary nodes of which nothing else is known
    checks: Mapping[str, Mapping[str, SpliceCheck]]
    summed: Mapping[str, SpliceCheck]

    def over_force(self, name: str) -> i35w.Sums:
        """The size of each of a node's sums, over that of its governing splice force."""
        return i35w.Sums(*(force_ratio(own, self.checks[FINAL][name].governing.force) for own in self.sums[name]))

    @property
    def flagged(self) -> list[str]:
        """The nodes whose shear exceeds their splice force."""
        return [name for name in self.sums if max(self.over_force(name)[1:]) > 1]

    @property
    def findings(self) -> tuple[Finding, ...]:
        final = self.checks[FINAL]
        over = [name for name, check in final.items() if check.exact_ratio > 1]
        facts: dict[str, Fact] = {
            "nodes_flagged": len(self.flagged),
            "flagged_names": ", ".join(self.flagged),
            "nodes_over": sum(check.ratio > 1 for check in final.values()),
            "only_exactly_over": sum(final[name].ratio <= 1 for name in over),
            "exact_names": ", ".join(over),
            "failed_ratio": final[FAILED].ratio if FAILED in final else None,
            "failed_shear": self.over_force(FAILED).web_shear if FAILED in final else None,
        }
        nodes = (self._of_node(design, name) for design, nodes in self.designs.items() for name in nodes)
        return gravest_first([*(finding for found in nodes for finding in found), *ask(BRIDGE_RULES, facts)])

    def _of_node(self, design: str, name: str) -> Iterator[Finding]:
        node, place = self.designs[design][name], f"{design} {name}"
        for key in i35w.PLATES:
            if plate := getattr(node, key):
                yield from ask(rules.SIZE_RULES, {"size": plate[0], "thickness": plate.thickness}, (place, key))
        facts: dict[str, Fact] = {
            **{f"force_{n}": node.forces[n - 1] if n <= len(node.forces) else None for n in range(1, 5)},
            "greatest": max(node.forces),
            "least": min(node.forces),
            "summed": self.sums[name].summed if name in self.sums else None,
            "size": node.gusset.height,
            "outer_edge": node.geometry.outer_edge,
            "ratio": self.checks[design][name].ratio,
            "splice": place,
        }
        yield from ask(NODE_RULES, facts, (place,))


def compare_designs(
    final: Mapping[str, i35w.Node] = i35w.FINAL,
    preliminary: Mapping[str, i35w.Node] = i35w.PRELIMINARY,
    sums: Mapping[str, i35w.Sums] = i35w.SUMS,
    earlier_allowable: Mapping[str, float] = i35w.PRELIMINARY_ALLOWABLE,
) -> Comparison:
    """On the report's own basis. Each check has its exact stress beside that."""
    designs = {FINAL: final, PRELIMINARY: preliminary}
    checks: dict[str, dict[str, SpliceCheck]] = {design: {} for design in designs}
    summed = {}
    for design, nodes in designs.items():
        for name, node in nodes.items():
            with located(f"{design} {name}"):
                checks[design][name] = check = node.check()
                if design == FINAL:
                    summed[name] = check_splice(node.chord, check.section, [sums[name].summed], node.allowable)
    return Comparison(designs, sums, earlier_allowable, checks, summed)
