"""One chord splice: its section, then case by case, then the gussets in shear."""

from collections.abc import Iterator

from panelpoint.splice.node import DIRECT, CaseCheck, NodeCheck
from panelpoint.splice.shear import ShearCheck
from panelpoint_xl.report.chapters import Chapters, Number, Page, Part, Rows, Source, Steps
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import splice as draw
from panelpoint_xl.report.kinds.chord_splice import common
from panelpoint_xl.templates.readers.chord_splice import MEMBERS

_WAYS = {DIRECT: "splice force", "left": "members on the left", "right": "members on the right"}
_PLATE = {"N_": "count", "t_": "thickness", "h_": "size", "y_0": "level", "y_": "center", "A_": "area", "I_": "inertia"}
_PLATE |= {"n_": "holes", "A_h": "hole_area", "A_n": "an"}
_RUN = {"n_r": "count", "y_a": "first", "y_b": "last", "A_r": "area", "I_r": "inertia"}
_SHEAR = {"V": "shear", "s_L": "live_share", "t": "gusset_thickness", "L": "shear_length", "n_h": "shear_holes"}
_SHEAR |= {"d_h": "hole", "F_y": "gusset_fy", "F_u": "gusset_fu", "V_u": "factored_shear", "A_vg": "shear_gross_area"}
_SHEAR |= {"V_y": "shear_yield", "L_n": "shear_net_length", "A_vn": "shear_net_area", "V_f": "shear_fracture"}
_SHEAR |= {"R_DL": "r_dl", "C": "shear_capacity", "DCR": "shear_dcr"}
_SUMS = {"F_L": "left_sum", "F_R": "right_sum", "V_w": "web_shear", "V_c": "chord_shear"}
_FORCES = {DIRECT: "F_d", "left": "F_L", "right": "F_R"}


def chapters(source: Source) -> Chapters:
    return _Report(source).chapters()


def _ratio(value: float, cell: str) -> Number:
    return Number(value, ".3f", cell, value > 1)


class _Report:
    def __init__(self, source: Source) -> None:
        self.check: NodeCheck = source.result
        self.splice, self.inputs = self.check.splice, source.inputs
        self.worst = self.check.cases[self.check.worst_case]
        self.shear_governs = self.check.ratio > self.check.stress_ratio

    def chapters(self) -> Chapters:
        check, shear = self.check, self.check.shear
        results: list[list[str | Number]] = [["Splice stress", _ratio(check.stress_ratio, "stress_ratio")]]
        results.append(["Gussets in shear", _ratio(shear.ratio, "gusset_shear_ratio") if shear else "not checked"])
        in_shear = f"{shear.ratio:.3f}" if shear else "not checked"
        return Chapters(
            headline=f"Splice {check.stress_ratio:.3f}, gussets in shear {in_shear}",
            basis=common.BASIS,
            results=[Rows(["Check", "Demand over capacity"], results)],
            picture=draw.stressed("The splice", self.splice.section, self.worst.governing, 230),
            governing=self._governing(),
            checks=self._checks(),
            working=self._working(),
            notes=self._notes(),
            unused=() if any(case.members for case in self.splice.cases.values()) else ("sums_count",),
        )

    def _governing(self) -> Iterator[Part]:
        splice, number, way = self.splice, self.check.worst_case, self.worst.way
        if self.shear_governs and splice.gussets and self.check.shear:
            yield draw.sheared(splice.section, splice.gussets.section, splice.chord.outward)
            number = max(self.check.cases, key=lambda own: self.check.cases[own].shear or 0)
            yield from self._node_shear(number, self.check.cases[number])
            yield self._shear(self.check.shear)
            return
        yield draw.stressed("The splice", splice.section, self.worst.governing, 150)
        yield Paragraph(f"{common.SIGNS} The section's properties are worked under “The section”.", "small")
        yield from self._force(number, self.worst, way)
        yield self._stresses(number, self.worst, way)

    def _checks(self) -> Iterator[Part]:
        rows: list[list[str | Number | Page]] = []
        marked = []
        for number, case in self.check.cases.items():
            for way, own in case.checks.items():
                start, counts = f"case_{number}_{way}_", way == DIRECT or case.sums_counted
                marked += [len(rows)] * (own is self.worst.governing and not self.shear_governs)
                rows.append([case.case.name, _WAYS[way] + ", left out of the verdict" * (not counts)])
                rows[-1] += [Number(own.force, ",.0f", f"{start}force"), Number(own.stress, cell=f"{start}stress")]
                rows[-1] += [Number(own.exact_stress, cell=f"{start}stress_exact"), _ratio(own.ratio, f"{start}ratio")]
                rows[-1].append(Page(start))
        if shear := self.check.shear:
            marked += [len(rows)] * self.shear_governs
            force, ratio = Number(shear.working["V"], ",.0f", "shear"), _ratio(shear.ratio, "shear_dcr")
            rows.append(["Gussets in shear", "greatest shear", force, Number(None), Number(None), ratio, Page("shear")])
        yield Rows(["Case", "Under", "Force (kip)", "NTSB steps (ksi)", "Exact (ksi)", "Ratio", "Page"], rows, marked)

    def _working(self) -> Iterator[Part]:
        section, cases = self.splice.section, self.check.cases
        cells = common.total_cells("") | {"A_h": "hole_area", "I_h": "hole_inertia"}
        for record, fields, rows in (("plate", _PLATE, section.plate_rows), ("rivet_row", _RUN, section.rivet_rows)):
            cells |= {f"{symbol}{k}": f"{record}_{k}_{key}" for symbol, key in fields.items() for k in rows}
        yield Heading("The section")
        yield Paragraph(common.SIGNS)
        tension = any(own.force > 0 for case in cases.values() for own in case.checks.values())
        yield from common.section_steps(section, common.spelled(self.inputs, cells), tension)
        yield Heading("Load cases")
        yield from self._members()
        for number, case in cases.items():
            yield Heading(case.case.name, 2)
            for way in case.checks:
                yield from self._force(number, case, way)
                yield self._stresses(number, case, way)._replace(anchor=f"case_{number}_{way}_")
            yield from self._node_shear(number, case)
        if self.check.shear:
            yield Heading("The gussets in shear")
            yield self._shear(self.check.shear)._replace(anchor="shear")

    def _node_shear(self, number: int, case: CaseCheck) -> Iterator[Steps]:
        if case.sums:
            title = f"{case.case.name}: shear between the web and the chord"
            yield Steps(title, case.sums.working.behind("V_w", "V_c"), self._sum_cells(number))

    def _members(self) -> Iterator[Part]:
        if not (sums := next((case.sums for case in self.check.cases.values() if case.sums), None)):
            return
        yield Paragraph(
            f"The chord's slope at the splice is θc = {sums.slope:z.5g}°, and c = cos(θ − θc). A member on the right "
            "has kR = c, and one on the left has kL = −c. A vertical is half on each side."
        )
        rows: list[list[str | Number]] = []
        for i, key in enumerate(self._member_keys(), 1):
            name = self.inputs.text(f"member_{key}_name")
            rows.append([f"{i}: {MEMBERS[key]}", name, Number(self.splice.angles[MEMBERS[key]], ".5g")])
            parts = {"c_": "along", "k_L": "left", "k_R": "right"}
            rows[-1] += [
                Number(sums.working[f"{part}{i}"], ".5f", f"member_{key}_{cell}") for part, cell in parts.items()
            ]
        yield Rows(["Member", "Name", "θ (deg)", "c", "kL", "kR"], rows)

    def _member_keys(self) -> list[str]:
        return [key for key, name in MEMBERS.items() if name in self.splice.angles]

    def _sum_cells(self, number: int) -> dict[str, str]:
        forces = {f"P_{i}": f"member_{key}_force_{number}" for i, key in enumerate(self._member_keys(), 1)}
        return forces | {symbol: f"case_{number}_{key}" for symbol, key in _SUMS.items()}

    def _force(self, number: int, case: CaseCheck, way: str) -> Iterator[Steps]:
        if way != DIRECT and case.sums:
            yield Steps(f"Force from the {_WAYS[way]}", case.sums.working.behind(_FORCES[way]), self._sum_cells(number))
        elif case.case.opposite is not None:
            cells = {"P": f"case_{number}_opposite", "alpha": "opposite_slope", "F_d": f"case_{number}_direct"}
            yield Steps("Splice force", case.working, cells)

    def _stresses(self, number: int, case: CaseCheck, way: str) -> Steps:
        title = f"{case.case.name}: stress under the {_WAYS[way]}"
        return common.stress_steps(title, case.checks[way], self.inputs, "", f"case_{number}_{way}_")

    def _shear(self, shear: ShearCheck) -> Steps:
        assert self.splice.gussets
        title = f"Gussets in shear, by {self.splice.gussets.method.name}, under the greatest shear of any case"
        return Steps(title, shear.working.behind("V_u", "DCR"), _SHEAR)

    def _notes(self) -> dict[str, list[str]]:
        cases = self.check.cases.values()
        assumptions = [*common.ASSUMPTIONS, "The larger of the two stresses gives the ratio."]
        if any(case.case.opposite is not None for case in cases):
            assumptions.append("The horizontal parts of the splice force and the opposite chord's force balance.")
        if self.check.shear:
            assumptions.append(
                "The gussets alone carry the shear, sharing it by thickness. It is factored at inventory level, "
                "with all dead load as DC. This check is no part of the NTSB report."
            )
        shear = (
            "Shear on a vertical section, and bending on the shear section."
            if self.check.shear
            else "The gussets in shear."
        )
        return {"Assumptions": assumptions, "Not checked": [shear, common.NOT_CHECKED]}
