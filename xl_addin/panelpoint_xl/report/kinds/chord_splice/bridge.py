"""Every splice of the I-35W bridge. The worst node and U10 are worked in full, and the others tabulated alike."""

from collections.abc import Iterator, Mapping

from panelpoint.splice import i35w, steps
from panelpoint.splice.check import SpliceCheck
from panelpoint.splice.designs import FAILED, FINAL, PRELIMINARY, Comparison
from panelpoint.splice.section import Section
from panelpoint_xl.report.chapters import Chapters, Number, Page, Part, Rows, Source, Steps, Where
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import splice as draw
from panelpoint_xl.report.kinds.chord_splice import common
from panelpoint_xl.templates.readers.chord_splice_i35w import size_input

_KEYS = {name: key for key, name in i35w.PLATES.items()}
_CORRECTIONS = (
    "Preliminary L5 has 0.375 in splice plates and final L5 has 0.625 in gussets, as the NTSB report's results need; "
    "it prints 0.5 in for both. Its inertias of preliminary U14, L7 and L9 do not follow from their plates."
)

Row = list[str | Number | Page]


def chapters(source: Source) -> Chapters:
    return _Report(source).chapters()


def _start(design: str, name: str) -> str:
    """Of the names of a node's cells."""
    return f"{design}_{name.lower()}_"


def _ratio(value: float, cell: str, format: str = ".3f") -> Number:
    return Number(value, format, cell, value > 1)


def _section_cells(section: Section, start: str) -> dict[str, str]:
    cells = common.total_cells(start)
    for k, plate in zip(section.plate_rows, section.plates, strict=True):
        key = _KEYS[plate.name]
        own = {"t_": "thickness", "A_": "area", "I_": "inertia"} | (
            {"y_": "center"} if f"y_0{k}" in section.working else {}
        )
        own |= {"n_": "rivets", "A_h": "holes", "A_n": "net"} if plate.horizontal else {}
        cells |= {f"{symbol}{k}": f"{start}{key}_{field}" for symbol, field in own.items()}
        cells[f"h_{k}"] = start + size_input(key)
    seen = set()
    for j, run in zip(section.rivet_rows, section.rivets, strict=True):
        own_start = f"{start}{_KEYS[run.plate]}_{'web' if run.plate in seen else 'chord'}_"
        cells |= {f"A_r{j}": f"{own_start}holes", f"I_r{j}": f"{own_start}inertia"}
        seen.add(run.plate)
    return cells


class _Report:
    def __init__(self, source: Source) -> None:
        self.result: Comparison = source.result
        self.inputs, self.everything, self.final = source.inputs, source.everything, self.result.checks[FINAL]
        self.worst = max(self.final, key=lambda name: self.final[name].ratio)

    def chapters(self) -> Chapters:
        over = sum(check.ratio > 1 for check in self.final.values())
        ratio = self.final[self.worst].ratio
        return Chapters(
            headline=f"Final design: {over} of {len(self.final)} splices over 1, the worst {ratio:.3f} at {self.worst}",
            basis=common.BASIS,
            results=[self._results()],
            picture=draw.every_node(self.final),
            governing=self._governing(),
            checks=self._checks(),
            working=self._working(),
            notes=self._notes(),
        )

    def _results(self) -> Rows:
        rows: list[Row] = []
        for design, checks in self.result.checks.items():
            name = max(checks, key=lambda own: checks[own].ratio)
            over = ", ".join(own for own, check in checks.items() if check.ratio > 1) or "none"
            cell = "max_ratio" if design == FINAL else "preliminary_max_ratio"
            rows.append([design.capitalize(), over, name, _ratio(checks[name].ratio, cell)])
        return Rows(["Design", "Nodes over 1", "Worst node", "Its ratio"], rows)

    def _force_starts(self, design: str, name: str) -> list[str]:
        start = _start(design, name)
        return [f"{start}case_{n}_" for n in range(1, 5) if self.inputs[f"{start}force_{n}"] is not None]

    def _stresses(self, design: str, name: str) -> Steps:
        check = self.result.checks[design][name]
        own = self._force_starts(design, name)[check.forces.index(check.governing)]
        title, more = (
            f"{design.capitalize()} {name}: stress under the governing force",
            ["DCR_e"] * (check.governing.force > 0),
        )
        return common.stress_steps(title, check.governing, self.inputs, _start(design, name), own, *more)

    def _governing(self) -> Iterator[Part]:
        check = self.final[self.worst]
        yield draw.stressed(f"Final {self.worst}", check.section, check.governing, 170)
        yield Paragraph(f"{common.SIGNS} The section's properties are worked under “Final {self.worst}”.", "small")
        yield self._stresses(FINAL, self.worst)

    def _checks(self) -> Iterator[Part]:
        for design, checks in self.result.checks.items():
            rows: list[Row] = []
            for name, check in checks.items():
                start, own = _start(design, name), check.governing
                allowable = self.result.designs[design][name].allowable
                rows.append([name, Number(own.force, ",.0f", f"{start}force"), Number(allowable, "g")])
                rows[-1] += [Number(own.stress, cell=f"{start}stress"), _ratio(check.ratio, f"{start}ratio")]
                rows[-1] += [
                    Number(i35w.PUBLISHED_RATIOS[design][name]),
                    _ratio(check.exact_ratio, f"{start}ratio_exact"),
                ]
                rows[-1].append(Page(start))
            yield Paragraph(
                f"{design.capitalize()} design, like the NTSB's Table {2 if design == FINAL else 1}", "subject"
            )
            header = [
                "Node",
                "Force (kip)",
                "Allowable (ksi)",
                "Stress (ksi)",
                "Ratio",
                "Published",
                "Exact ratio",
                "Page",
            ]
            yield Rows(header, rows, [[*checks].index(self.worst)] if design == FINAL else [])

    def _working(self) -> Iterator[Part]:
        for design, checks in self.result.checks.items():
            yield Heading(f"{design.capitalize()} design")
            if not self.everything:
                yield Paragraph(
                    f"A node that is tabulated takes the same steps as final {self.worst}, which is worked in full."
                )
            for name, check in checks.items():
                start, title = _start(design, name), f"{design.capitalize()} {name}"
                cells = common.spelled(self.inputs, _section_cells(check.section, start))
                under = (*check.forces, *(self.result.summed[name].forces if design == FINAL else ()))
                tension = any(own.force > 0 for own in under)
                yield Heading(title, 2, anchor=start)
                if self.everything or (design == FINAL and name in (self.worst, FAILED)):
                    if (design, name) != (FINAL, self.worst):  # which is on page 2
                        yield draw.stressed(title, check.section, check.governing, 170)
                    yield from common.section_steps(check.section, cells, tension)
                    yield self._stresses(design, name)
                else:
                    yield from self._section_table(check.section, cells, tension)
                yield self._force_table(design, name, check)
        yield Heading("The designs compared")
        yield from self._thicknesses()
        yield from self._sums()

    def _section_table(self, section: Section, cells: Mapping[str, Where], net: bool) -> Iterator[Rows]:
        def number(symbol: str, format: str = ",.2f") -> Number:
            line = section.working.known.get(symbol)
            return Number(line.value if line else None, format, cells.get(symbol))

        rows: list[Row] = [
            [plate.name, number(f"A_{k}"), number(f"y_{k}"), number(f"A_n{k}"), number(f"I_{k}", ",.0f")]
            for k, plate in zip(section.plate_rows, section.plates, strict=True)
        ]
        marked = [len(rows)]
        rows.append(["Gross section", number("A_g"), number("y_c"), Number(None), number("I_g", ",.0f")])
        if net:
            for j, run in zip(section.rivet_rows, section.rivets, strict=True):
                label = f"{run.plate}: {run.count:g} holes from {run.ends[0]:.5g} to {run.ends[1]:.5g} in"
                middle = Number(sum(run.ends) / 2)
                rows.append([label, number(f"A_r{j}"), middle, Number(None), number(f"I_r{j}", ",.0f")])
            marked.append(len(rows))
            rows.append(
                ["Net section, by the NTSB steps", number("A_n"), number("y_c"), Number(None), number("I_n", ",.0f")]
            )
            rows.append(
                [
                    "Net section, about its own centroid",
                    number("A_n"),
                    number("y_n"),
                    Number(None),
                    number("I_o", ",.0f"),
                ]
            )
        yield Rows(["Part", "Area (in²)", "Level (in)", "Net area (in²)", "Inertia (in⁴)"], rows, marked)

    def _force_table(self, design: str, name: str, check: SpliceCheck) -> Rows:
        rows: list[Row] = []
        for start, own in zip(self._force_starts(design, name), check.forces, strict=True):
            stresses = {"top": own.top_stress, "bottom": own.bottom_stress, "stress_exact": own.exact_stress}
            rows.append([Number(own.force, ",.0f", f"{start}force"), Number(own.moment, ",.0f", f"{start}moment")])
            rows[-1] += [
                *(Number(value, cell=start + key) for key, value in stresses.items()),
                _ratio(own.ratio, f"{start}ratio"),
            ]
        top, bottom = (f"At {level:.5g} in (ksi)" for level in (check.section.top, check.section.bottom))
        return Rows(["Force (kip)", "Moment (kip-in)", top, bottom, "Exact (ksi)", "Ratio"], rows)

    def _thicknesses(self) -> Iterator[Part]:
        yield Paragraph("Plate thicknesses against the change in allowable stress, like the NTSB's Table 3", "subject")
        yield Paragraph("The target is the preliminary allowable stress over the final.", "small")
        rows: list[Row] = []
        for name, node in self.result.designs[FINAL].items():
            earlier = self.result.designs[PRELIMINARY].get(name)
            allowable = earlier.allowable if earlier else self.result.earlier_allowable[name]
            rows.append([name])
            for key in ("gusset", "internal"):
                old, new = getattr(earlier, key).thickness if earlier else None, getattr(node, key).thickness
                ratio = Number(old and steps.thickness_ratio(new, old), cell=f"table_3_{name.lower()}_{key}_ratio")
                rows[-1] += [Number(old, ".3f"), Number(new, ".3f"), ratio]
            rows[-1].append(
                Number(steps.target_ratio(allowable, node.allowable), cell=f"table_3_{name.lower()}_gusset_target")
            )
        plates = [
            f"{title}, {column}"
            for title in ("Gusset", "Internal")
            for column in ("prelim. (in)", "final (in)", "ratio")
        ]
        yield Rows(["Node", *plates, "Target"], rows)

    def _sums(self) -> Iterator[Part]:
        yield Paragraph("Member sums and shears over the splice force, like the NTSB's Tables 4 and 5", "subject")
        rows: list[Row] = []
        for name, sums in self.result.sums.items():
            start, over = _start(FINAL, name), self.result.over_force(name)
            rows.append([name, Number(self.final[name].governing.force, ",.0f"), Number(sums.summed, ",.0f")])
            rows[-1] += [
                Number(over.summed, cell=f"{start}force_ratio"),
                _ratio(self.result.summed[name].ratio, f"{start}sum_ratio"),
            ]
            for key in ("web_shear", "chord_shear"):
                rows[-1] += [
                    Number(getattr(sums, key), ",.0f"),
                    _ratio(getattr(over, key), f"{start}{key}_ratio", ".2f"),
                ]
        header = ["Node", "Splice force (kip)", "Member sum (kip)", "Over force", "Stress ratio under it"]
        yield Rows([*header, "Web shear (kip)", "Over force", "Chord shear (kip)", "Over force"], rows)

    def _notes(self) -> dict[str, list[str]]:
        at = self.result.designs[FINAL][self.worst].geometry
        return {
            "Assumptions": [
                *common.ASSUMPTIONS,
                "The ratios and the verdict are by the NTSB steps, as published.",
                "Rivet positions are assumed, since the NTSB report's text gives only their number: "
                f"{at.chord_rows:g} rows evenly within {at.chord_reach:g} in of the centerline, and the rest evenly "
                f"from {at.first_web_row:g} in to {at.edge_distance:g} in short of the plate's edge. Gussets and deep "
                f"external plates start {at.outer_edge:g} in outside the centerline, and the other vertical plates are "
                "centered on it.",
                _CORRECTIONS,
            ],
            "Not checked": [
                "The gussets in shear: the shear is only compared with the splice force.",
                common.NOT_CHECKED,
            ],
        }
