"""Sections A-A, B-B and C-C: the gusset plates in shear, and their unsupported edges."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import vdot_worksheet as w
from panelpoint.gusset.resistance import LimitState
from panelpoint.gusset.worksheet.checks import GUSSET, Check, Demand, factored_dead, rated, thickness
from panelpoint.gusset.worksheet.model import AA, BESIDE, CHORDS, LEFT_DIAGONAL, VERTICAL, WEBS, Member, Worksheet
from panelpoint.working import Working

INCHES_PER_FOOT = 12


@dataclass(frozen=True)
class Edge:
    """A slender edge is reported, and does not reduce the rating."""

    ratio: float
    limit: float
    working: Working = field(compare=False, repr=False)


def loading_members(members: Mapping[int, Member], name: str) -> list[int]:
    """A section that no member loads does not apply."""
    if name == AA:
        return [number for number in WEBS if number in members and members[number].x]
    return [number for number in BESIDE[name][:1] if number in members]


def check_section(sheet: Worksheet, name: str, loads: Mapping[int, Working]) -> tuple[Check | None, Edge]:
    """`loads` holds the working of each member's."""
    if name not in sheet.sections:
        raise InputError("a member loads it, but it is not described")
    section, numbers = sheet.sections[name], loading_members(sheet.members, name)
    work = Working(*(loads[number] for number in numbers))
    t = thickness(work, "t_s", "t_g", section.corrosion, section.loss, "Thickness left")
    fractures = _resistance(sheet, name, work, t)
    demands = _demands(sheet, work, {number: _component(sheet, name, number, work) for number in numbers})
    limit_state = LimitState.SHEAR_FRACTURE if fractures else LimitState.SHEAR_YIELD
    check = rated(sheet, work, (f"section {name}", GUSSET, "shear", limit_state.value), "{} / N", demands)

    edge = Working(work)
    edge.given("L_u", section.unsupported, "in", "unsupported length")
    ratio = edge.step("lambda_e", geometry.edge_slenderness, "L_u", t, label="Length over thickness")
    return check, Edge(ratio, edge.step("lambda_max", sheet.method.edge_limit, "F_y", label="Limit"), edge)


def _resistance(sheet: Worksheet, name: str, work: Working, t: str) -> bool:
    """Of one plate. Whether fracture governs."""
    members = sheet.members
    size, words = (sheet.plate_width, "gusset width") if name == AA else (sheet.plate_depth, "gusset depth")
    work.given("g", size, "ft", words)
    work.derive("L_s", f"{INCHES_PER_FOOT} * g", "in", "Length of the section")
    work.step("A_g", geometry.area, t, "L_s", label="Gross area, one plate")
    yielding = work.step("V_gross", sheet.method.shear_yield, "F_y", "A_g", label="Shear yield")
    if name == AA:
        for number in CHORDS:
            holes = members[number].holes_v1 if number in members else 0
            work.given(f"n_{number}", holes, "", f"holes along member {number}")
        work.derive("n_h", " + ".join(f"n_{number}" for number in CHORDS), "", "Holes on the section")
    else:
        chord = BESIDE[name][1]
        work.given("n_c", members[chord].holes_t if chord in members else 0, "", f"holes across member {chord}")
        work.given("n_2", members[VERTICAL].holes_v1 if VERTICAL in members else 0, "", "holes along the vertical")
        work.step("n_h", w.section_holes, "n_c", "n_2", T=sheet.sections[name].t_rule, label="Holes on the section")
    work.given("d_max", max(member.diameter for member in members.values()), "in", "largest fastener")
    work.step("d_h", geometry.hole_width, "d_max", sheet.net_allowance, label="Hole, for net area")
    work.step("A_n", w.section_net_area, "A_g", "t_g", "n_h", "d_h", label="Net area, one plate")
    fracture = work.step("V_net", sheet.method.shear_fracture, "F_u", "A_n", label="Shear fracture")
    work.derive("R", "min(V_gross, V_net)", "kip", "The lesser")
    return fracture < yielding


def _component(sheet: Worksheet, name: str, number: int, work: Working) -> int:
    """Note the cosine c of a member on a section. Give the sign that makes it the force for each kip of compression."""
    member, (x, y) = sheet.members[number], (f"X_{number}", f"Y_{number}")
    work.given(x, member.x, "ft", f"run of member {number}")
    work.given(y, member.y, "ft", f"rise of member {number}")
    along = (x, y) if name == AA else (y, x)
    cosine = work.step(f"c_{number}", w.direction_cosine, *along, label=f"Member {number}, along the section")
    if name != AA or number == VERTICAL:
        return 1
    # The worksheet's sum holds only if X1 and X3 have the same sign, which its own example does not suggest.
    return (-1 if number == LEFT_DIAGONAL else 1) * (1 if sheet.published or cosine > 0 else -1)


def _demands(sheet: Worksheet, work: Working, signs: Mapping[int, int]) -> dict[str, Demand]:
    """In all the plates. Each member's live load is at its own worst."""

    def summed(force: str) -> str:
        terms = (f"{'+' if sign > 0 else '-'} c_{number} * {force}{number}" for number, sign in signs.items())
        return " ".join(terms).removeprefix("+ ")

    work.derive("V_DL", summed("P_DL"), "kip", "Dead load along the section")
    demands = {}
    for sense, direction in (("positive", 1), ("negative", -1)):
        dead, live, force = f"D_{sense[0]}", f"LL_{sense[0]}", "V_DL"
        if sheet.published or direction < 0:
            toward = "abs(V_DL)" if sheet.published else "-V_DL"
            work.derive(force := f"DL_{sense[0]}", toward, "kip", "In the direction checked")
        factored = factored_dead(sheet, work, dead, force, "Factored dead load")
        worst = {n: f"LL_{'c' if direction * sign * work[f'c_{n}'] > 0 else 't'}{n}" for n, sign in signs.items()}
        total = " + ".join(f"abs(c_{n}) * {symbol}" for n, symbol in worst.items() if symbol in work)
        total = f"abs({summed('P_')})" if sheet.published else total
        acts = bool(total) and work.derive(live, total, "kip", "Live load along the section") > 0
        if acts or factored > 0:
            demands[sense] = Demand(dead, live * acts)
    return demands
