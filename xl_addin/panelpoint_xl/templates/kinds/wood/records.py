"""The things that the wood workbook lists, and a line that cites the equation which it calls."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from panelpoint.provision import Provision
from panelpoint.wood.checks import LimitState
from panelpoint.wood.fink import CASES
from panelpoint.wood.geometry import BARS, JOINTS
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import JOINT_NUMBERS, Joint
from panelpoint.wood.seats import SEATS
from panelpoint_xl.functions.function import Equation
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.templates.kit import Records
from panelpoint_xl.templates.kit.blocks import Block, Formulas

COMBINATION = Records("combination", 7, named_cells=False)  # those of the code's that are worked cell by cell
CASE = Records(
    "case",
    [*CASES, *COMBINATION.titles],
    ids=("full", "dead", "left", "right", "ceiling", *(f"combination_{n}" for n in COMBINATION.numbers)),
)
CASE.titles = ["\n".join(name.replace("Combination", "Comb.").rsplit(" ", 1)) for name in CASE.labels]
MEMBER = Records("member", [member.value for member in Member], ids=[member.name.lower() for member in Member])
PLATE = Records("plate", [joint.value for joint in Joint], ids=[joint.name.lower() for joint in Joint])
SEAT = Records(
    "seat",
    [f"Joint {JOINT_NUMBERS[seat.joint][0]}\n{seat.member.lower().replace('compression', 'compr.')}" for seat in SEATS],
    ids=[seat.key for seat in SEATS],
)
NODE = Records("node", JOINTS)
BAR = Records("bar", BARS, ids=BARS)

BY_CASE = (32, 6, *[9] * len(CASE), 24)
POUNDS, PSI, INCHES, WHOLE = "#,##0.0", "#,##0.0", "0.000", "#,##0"
GRADE_CELLS, SIZE_CELLS, PLATE_CELLS = "{grade.species:size}", "{size.name:stud_c_fc}", "{stock.height:length}"
GIVEN = "{setting.name:value},{species},{sized}"
ON_HAND = f"{{plate.name:use_length}},{GRADE_CELLS},{SIZE_CELLS},{PLATE_CELLS}"
DESIGNED = f"{GIVEN},{{member.name:least_grade}},{ON_HAND}"
SHAPE = "{span},{pitch},{scarf}"


def of(member: Member, key: str) -> str:
    return f"{{member.{key}[{list(Member).index(member) + 1}]}}"


def joint_title(joint: Joint) -> str:
    return f"{joint} ({', '.join(map(str, sorted(JOINT_NUMBERS[joint])))})"


def step(block: Block, key: str, label: str, formula: Formulas, format: str = "0.00", **options: Any) -> None:
    """A line that calls an equation, with that equation's unit and clause beside it."""
    called = find_function(re.findall(r"WOOD_[A-Z]+", "".join(formula))[0])
    provision = called.variants[""] if isinstance(called, Equation) else None
    assert isinstance(provision, Provision)
    block.value(key, label, formula, provision.unit, provision.clause, format=format, **options)


class Listed(NamedTuple):
    part: str
    place: str
    limit_state: LimitState
    key: str


@dataclass
class CheckList:
    """The limit states that the calculation sheets have set out, for the Results to gather."""

    checks: list[Listed] = field(default_factory=list)

    def add(self, block: Block, listed: Listed, label: str, formula: str, **options: Any) -> None:
        step(block, listed.key, label, formula, strong=True, high=1, **options)
        self.checks.append(listed)
