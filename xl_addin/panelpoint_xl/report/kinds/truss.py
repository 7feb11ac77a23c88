"""A general truss: its greatest forces, the envelope, and then combination by combination."""

from collections.abc import Iterator

from panelpoint.truss.analysis import Analysis
from panelpoint.truss.cases import SelfWeight
from panelpoint.truss.statics import joint_balance
from panelpoint_xl.report.chapters import Chapters, Number, Page, Part, Rows, Source, Steps, Where
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import truss as draw

Row = list[str | Number | Page]


def chapters(source: Source) -> Chapters:
    return _Report(source).chapters()


class _Report:
    def __init__(self, source: Source) -> None:
        self.analysis: Analysis = source.result
        self.inputs, self.structure, self.solution = source.inputs, self.analysis.structure, self.analysis.solution
        self.names = [combination.name for combination in self.analysis.combinations]
        self.members = [member.name for member in self.structure.members]
        keys = {"member": "member_name", "node": "node_name", "support": "support_node"}
        self.rows = {
            table: [n for n, (cell,) in enumerate(self.inputs.rows(key)) if cell is not None]
            for table, key in keys.items()
        }
        self.greatest = {
            "tension": max(self.members, key=lambda name: round(self.analysis.envelope[name].greatest, 9)),
            "compression": min(self.members, key=lambda name: round(self.analysis.envelope[name].least, 9)),
        }

    def chapters(self) -> Chapters:
        sizes = {sense: self._extreme(sense)[0] for sense in self.greatest}
        forces = [max(own.greatest, own.least, key=abs) for own in self.analysis.envelope.values()]
        caption = "The force of greatest size in each member, under any combination (kip, tension positive)."
        return Chapters(
            headline=f"{abs(sizes['tension']):.2f} kip tension, {abs(sizes['compression']):.2f} kip compression",
            basis="Direct stiffness: a pin-jointed plane truss, linear elastic, first order",
            results=[self._results()],
            picture=draw.forces(self.structure, caption, forces),
            governing=self._governing(),
            checks=self._envelope(),
            working=self._working(),
            notes=self._notes(),
            unused=("shown_combination", *(() if self.analysis.self_weight else ("unit_weight", "weight_allowance"))),
            titles=("The greatest forces", "Envelope"),
        )

    def _extreme(self, sense: str) -> tuple[float, str]:
        """The greatest force of this kind, or 0 if there is none, and its combination."""
        own = self.analysis.envelope[self.greatest[sense]]
        return (max(own.greatest, 0), own.greatest_in) if sense == "tension" else (min(own.least, 0), own.least_in)

    def _cell(self, table: str, key: str, place: int, combination: str) -> Where:
        """The first format had one combination."""
        ending = "" if self.inputs.version == 1 else f"_in_{combination.split()[-1]}"
        return f"{table}_{key}{ending}", self.rows[table][place]

    def _results(self) -> Rows:
        rows: list[Row] = []
        for sense, member in self.greatest.items():
            force, combination = self._extreme(sense)
            where = [f"Member {member}", combination] if force else ["", ""]
            rows.append([f"Greatest {sense} (kip)", Number(abs(force), cell=f"max_{sense}"), *where])
        if (moved := self.analysis.deflections) is not None:
            case, node = divmod(int(abs(moved[:, :, 1]).round(9).argmax()), len(self.structure.nodes))
            size = Number(abs(float(moved[case, node, 1])), ".3f", "max_deflection")
            rows.append(
                ["Greatest vertical deflection (in)", size, f"Node {self.structure.nodes[node].name}", self.names[case]]
            )
        return Rows(["Result", "", "At", "Under"], rows)

    def _governing(self) -> Iterator[Part]:
        yield draw.marked(self.structure, {self.greatest[sense]: self._extreme(sense)[0] for sense in self.greatest})
        yield Paragraph(
            "The solver gives every force at once. Each of these is found again from the equilibrium of one of its "
            "joints. Tension is positive, and directions are counterclockwise from the right.",
            "small",
        )
        for sense, member in self.greatest.items():
            force, name = self._extreme(sense)
            if force:
                number = self.names.index(name)
                balance = joint_balance(self.analysis, member, number)
                cells = {"N": self._cell("member", "force", self.members.index(member), name)}
                title = f"{sense.capitalize()} in {member}, at joint {balance.node}"
                yield Steps(f"{title}, under {self.analysis.combinations[number].formula}", balance.working, cells)

    def _envelope(self) -> Iterator[Part]:
        listed: list[Row] = [[own.name, own.formula, Page(own.name)] for own in self.analysis.combinations]
        yield Rows(["Combination", "Loads", "Page"], listed)
        rows: list[Row] = []
        for place, (member, own) in enumerate(self.analysis.envelope.items()):
            rows.append(
                [member, Number(self.structure.lengths[place], cell=("member_length", self.rows["member"][place]))]
            )
            for force, name in (own[:2], own[2:]):
                rows[-1] += [Number(force, cell=self._cell("member", "force", place, name)), name]
        ends = ["Greatest (kip)", "Under", "Least (kip)", "Under"] if len(self.names) > 1 else ["Force (kip)"]
        header = ["Member", "Length (ft)", *ends]
        yield Rows(
            header, [row[: len(header)] for row in rows], [self.members.index(name) for name in self.greatest.values()]
        )

    def _working(self) -> Iterator[Part]:
        analysis = self.analysis
        if analysis.self_weight:
            yield from self._weight(analysis.self_weight)
        if analysis.case_forces is not None and len(analysis.cases) > 1:
            yield Heading("Forces by load case")
            numbers = [n for n in range(1, 100) if self.inputs[f"case_{n}_name"] is not None]
            rows: list[Row] = [
                [
                    member,
                    *(Number(force, cell=(f"member_force_{n}", row)) for n, force in zip(numbers, own, strict=True)),
                ]
                for member, row, own in zip(
                    self.members, self.rows["member"], analysis.case_forces.T.tolist(), strict=True
                )
            ]
            yield Rows(["Member", *(f"{case.name} (kip)" for case in analysis.cases)], rows, folds=True)
        yield Heading("Each combination")
        for number, combination in enumerate(analysis.combinations):
            yield Heading(f"{combination.name}: {combination.formula}", 2, anchor=combination.name)
            yield from self._combination(number)

    def _weight(self, weight: SelfWeight) -> Iterator[Part]:
        yield Heading("Self-weight")
        yield Paragraph(f"It is part of the case {weight.case}. Half of each member's weight acts at each of its ends.")
        weights = weight.of_members(self.structure)
        yield Steps(
            f"Member {self.members[0]}",
            weight.working(self.structure, 0),
            {"W": ("member_weight", self.rows["member"][0])},
        )
        rows: list[Row] = [
            [name, Number(own, ".3f", ("member_weight", row))]
            for name, own, row in zip(self.members, weights, self.rows["member"], strict=True)
        ]
        yield Rows(
            ["Member", "Weight (kip)"], [*rows, ["In all", Number(sum(weights), ".3f", "total_weight")]], folds=True
        )

    def _combination(self, number: int) -> Iterator[Part]:
        structure, name, loads = self.structure, self.names[number], self.analysis.loads[number].totals(self.structure)
        forces = self.solution.forces[number].tolist()
        yield draw.loaded(structure, "The load on each node (kip).", loads)
        rows: list[Row] = []
        for place, support in enumerate(structure.supports):
            reaction = self.solution.reactions[number, place].tolist()
            cells = (self._cell("support", key, place, name) for key in ("rx", "ry"))
            rows.append(
                [
                    f"Reaction at {support.node}",
                    *(Number(part, cell=cell) for part, cell in zip(reaction, cells, strict=False)),
                ]
            )
        rows.append(["Sum of the loads", *(Number(sum(load[axis] for load in loads.values())) for axis in (0, 1))])
        yield Rows(["", "To the right (kip)", "Upward (kip)"], rows)
        slack = self.solution.slack[number].tolist()
        if len(self.names) > 1 or any(slack):  # otherwise the envelope has it all
            yield draw.forces(structure, "Axial forces (kip, tension positive).", forces)
            cells = (self._cell("member", "force", place, name) for place in range(len(forces)))
            each = zip(self.members, slack, forces, cells, strict=True)
            rows = [[member + " (slack)" * idle, Number(force, cell=cell)] for member, idle, force, cell in each]
            yield Rows(["Member", "Force (kip)"], rows, folds=True)
        if self.analysis.deflections is not None:
            shifts = self.analysis.deflections[number].tolist()
            yield from draw.deflected(structure, shifts)
            rows = [
                [
                    node.name,
                    *(
                        Number(part, ".3f", self._cell("node", key, place, name))
                        for part, key in zip(shifts[place], ("dx", "dy"), strict=True)
                    ),
                ]
                for place, node in enumerate(structure.nodes)
            ]
            yield Rows(["Node", "Right (in)", "Up (in)"], rows, folds=True)

    def _notes(self) -> dict[str, list[str]]:
        degree, rods = self.solution.indeterminacy, bool(self.structure.tension_only)
        taut = " with every member taut" * rods
        assumptions = [
            "Members are straight, elastic and pinned at both ends, and loads act at the nodes. Deflections are small. "
            "Members that cross without a node are not joined.",
            f"The truss is statically indeterminate to degree {degree}{taut}, and shares its load by stiffness."
            if degree
            else "The truss is statically determinate.",
        ]
        if rods:
            assumptions.append("A tension-only member has no initial tension, and carries nothing where it is slack.")
        left_out = ["The strength or buckling of any member or joint, and stability out of the plane."]
        left_out.append("Secondary moments, temperature and settlement of the supports.")
        left_out += [] if self.analysis.self_weight else ["Self-weight, beyond any that is in the loads."]
        return {"Assumptions": assumptions, "Not checked": left_out}
