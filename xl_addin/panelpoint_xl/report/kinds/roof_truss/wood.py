"""A plated wood roof truss: its load cases and forces, then member by member and joint by joint, and deflection."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from panelpoint.wood.checks import BEARING, Check, governing, worst_cases
from panelpoint.wood.deflection import sinks_most
from panelpoint.wood.design import Design
from panelpoint.wood.fink import PINNED, RIGID, Fink
from panelpoint.wood.geometry import BARS
from panelpoint.wood.lumber import WEBS, Member
from panelpoint.wood.members import SLENDERNESS_SYMBOLS
from panelpoint.wood.plates import Joint
from panelpoint.wood.quantities import NO_CAPACITY
from panelpoint.wood.seats import SEATS
from panelpoint.wood.worked import WorkedDesign, seat_of
from panelpoint_xl.report.chapters import Chapters, Compared, Number, Page, Part, Rows, Source, Steps
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import wood as draw
from panelpoint_xl.report.kinds.roof_truss import common
from panelpoint_xl.report.kinds.roof_truss import wood_cells as cells
from panelpoint_xl.report.kinds.roof_truss.common import Row, ratio
from panelpoint_xl.report.kinds.roof_truss.wood_cases import CasePages
from panelpoint_xl.templates import roofs
from panelpoint_xl.templates.kinds.wood import notes
from panelpoint_xl.templates.kinds.wood.records import joint_title

_STOCK = {
    "grade": "species name f_b f_t f_perp f_c e e_min size",
    "size": "name depth c_f c_fc stud_c_f stud_c_fc",
    "stock": "height length",
    "wood": "name g aa ea ae ee",
}
_MEMBER_COLUMNS = {"CD": ("C_D", ".2f"), "Axial force (lb)": ("P_t P_c", ",.1f"), "Moment (lb-in)": ("M", ",.1f")}
_JOINT_COLUMNS = {
    "CD": ("C_Dp C_D", ".2f"),
    "Design force (lb)": ("P_r P_u P_w P_perp P_d", ",.1f"),
    "Grip (psi)": ("V_LR V_LRu V_LRw", ".1f"),
    "Steel (lb/in)": ("V_t V_tu V_s", ".1f"),
    "Wood (psi)": ("F_t F_c", ",.1f"),
}
_CONTACT = {"Area, Ac (in²)": ("A_c", ".3f"), "Joint line, Wp (in)": ("W_p", ".3f"), "Depth, hn (in)": ("h_n", ".3f")}
_CONTACT |= {"ψ": ("psi", ".2f"), "αs": ("alpha_s", ".2f"), "θ": ("theta", ".2f"), "α": ("alpha", ".2f")}


def _anchor(check: Check) -> str:
    return " ".join(check.key)


def _place(check: Check) -> str:
    return f"{check.limit_state}" + (f", {check.place.lower()}" if check.place else "")


class WoodReport:
    def __init__(self, source: Source) -> None:
        self.design: Design = source.result
        self.fink: Fink = self.design.fink
        self.worked: WorkedDesign = WorkedDesign(self.design)
        self.everything = source.everything
        self.cells: cells.CaseCells = cells.CaseCells(self.design, source.inputs)
        self.species = source.inputs.text("species")
        self.worst = worst_cases(self.design.checks)
        self.deflection = self.worked.deflection()
        self.sags = {bar: self.worked.sag(bar) for bar in self.design.sags}
        self.leading = max(self.worst, key=lambda check: round(check.index / self._limit(check), 10))
        others: dict[Check | str, float] = {own: own.index for own in self.design.slenderness_checks}
        others |= {"": self.design.deflections.ratio(self.fink)} | {k: v.ratio for k, v in self.design.sags.items()}
        other = max(others, key=lambda own: others[own])
        # Slenderness and deflection are near their limits in many sound trusses, so they govern only where they fail.
        fails = round(others[other], 10) > max(1, self.leading.index / self._limit(self.leading))
        self.governs = other if fails else self.leading

    def _limit(self, check: Check) -> float:
        return self.fink.factors.jsi_limit if seat_of(check) else self.fink.factors.csi_limit

    def chapters(self) -> Chapters:
        cases = CasePages(self.worked, self.cells, self.worst, self.leading.case)
        return Chapters(
            headline=f"CSI {self.design.csi():.2f}, JSI {self.design.jsi():.2f}",
            basis=notes.METHOD,
            results=[self._results()],
            picture=draw.indices(self.design),
            governing=self._governing(),
            checks=self._checks(),
            working=[*cases.loads(), *cases.forces(), *self._members(), *self._joints(), *self._deflection()],
            notes=self._notes(),
            unused=self._unused(),
        )

    def _results(self) -> Rows:
        design, rows = self.design, list[Row]()
        for name, checks in (("CSI", design.member_checks), ("JSI", design.joint_checks)):
            own = governing(checks)
            index = ratio(own.index, f"{name.lower()}_max", self._limit(own))
            rows.append([f"Highest {name}", index, f"{own.part}: {_place(own).lower()}"])
        rows.append(["Live load deflection (in)", Number(design.deflections.live, ".3f", "deflection_live"), ""])
        for label, key in (
            ("Greatest reaction", "reaction"),
            ("Hold-down force", "hold_down"),
            ("Horizontal reaction", "horizontal_reaction"),
        ):
            if key == "reaction" or self.fink.winds:
                rows.append([f"{label} (lb)", Number(getattr(design, key), ",.0f", key), "Either bearing"])
        return Rows(["Result", "", "At"], rows)

    def _governing(self) -> Iterator[Part]:
        own = self.governs
        if isinstance(own, str):
            yield draw.marked(self.design, [own] if own else ["17", "67", "56"])
            yield self._sag(own) if own else self._whole_deflection()
            return
        seat = seat_of(own)
        yield draw.plates(self.design, [seat.joint], 130) if seat else draw.marked(self.design, draw.bars_of(own))
        if own.case:
            areas = ", and the contact areas under “Joints”" * bool(seat)
            yield Paragraph(f"The forces and moments are found under “Loads” and “Forces”{areas}.", "small")
        yield self._steps(own, f"{own.part}, {self._made_of(own.part)}. ")

    def _made_of(self, part: str) -> str:
        if part in set(Joint):
            return f"{self.design.plates[Joint(part)]} in plates"
        lumber = self.design.lumber[Member.BOTTOM if part == BEARING else Member(part)]
        return f"{lumber} {self.species}"

    def _steps(self, check: Check, lead: str = "") -> Steps:
        title = lead + _place(check) + (f", under {check.case}" if check.case else "")
        own = self.cells.check(check) if check.case else cells.member(Member(check.part))
        return Steps(title, self.worked.check(check), own, "" if lead else _anchor(check))

    def _checks(self) -> Iterator[Part]:
        for name, checks in (
            ("CSI", [check for check in self.worst if not seat_of(check)]),
            ("JSI", [check for check in self.worst if seat_of(check)]),
        ):
            rows: list[Row] = []
            ordered = sorted(checks, key=lambda check: [*Member, BEARING, *Joint].index(check.part))
            for check in ordered:
                index = ratio(check.index, self.cells.index(check), self._limit(check))
                rows.append([check.part, _place(check), check.case, index, self._page(check)])
            marked = [n for n, check in enumerate(ordered) if check is self.governs]
            yield Rows(["Member" if name == "CSI" else "Joint", "Check", "Worst load case", name, "Page"], rows, marked)
        others: dict[Check | str, Row] = {}
        for member in Member:
            own = governing(self.design.slenderness_checks, member)
            index = ratio(own.index, f"member_{member.name.lower()}_slenderness")
            others[own] = [f"{member}: {own.limit_state.lower()}", index, Page(member)]
        others[""] = ["Deflection", ratio(self.design.deflections.ratio(self.fink)), Page("deflection")]
        others |= {bar: [f"Sag of panel {bar}", ratio(own.ratio), Page("sag")] for bar, own in self.design.sags.items()}
        marked = [n for n, own in enumerate(others) if own == self.governs]
        yield Rows(["Check", "Over its limit", "Page"], [*others.values()], marked)

    @cached_property
    def examples(self) -> set[Check]:
        """Each limit state where it is highest, in each member and among the joints; and what governs each joint."""
        if self.everything:
            return {*self.worst}
        alike: dict[object, list[Check]] = {}
        for check in self.worst:
            for key in (check.part, check.limit_state) if seat_of(check) else [(check.part, check.limit_state)]:
                alike.setdefault(key, []).append(check)
        return {governing(checks) for checks in alike.values()}

    def _page(self, check: Check) -> Page:
        return Page(_anchor(check) if check in self.examples else f"{check.part} table")

    def _worked(self, checks: Sequence[Check]) -> Iterator[Part]:
        """Those of one place and one load case together, as they share steps. A table has the rest."""
        order = [*dict.fromkeys((seat_of(check), check.case) for check in checks)]
        for check in sorted(checks, key=lambda check: order.index((seat_of(check), check.case))):
            yield from [self._steps(check)] if check in self.examples else []
        if rest := [check for check in checks if check not in self.examples]:
            joint, columns = bool(seat_of(rest[0])), _JOINT_COLUMNS if seat_of(rest[0]) else _MEMBER_COLUMNS
            words = "The other checks" if joint else "The other panel"
            yield Paragraph(f"{words}, by the same steps.", "caption", f"{rest[0].part} table")
            rows = [self._like(check, [*columns.values()]) for check in rest]
            yield Rows(["Check", "Under", *columns, "JSI" if joint else "CSI"], rows)

    def _like(self, check: Check, columns: Sequence[tuple[str, str]]) -> Row:
        """Each column has the first of its symbols that the check rests on."""
        work, own = self.worked.check(check), self.cells.check(check)
        used, row = {line.symbol for line in work.lines}, list[str | Number | Page]([_place(check), check.case])
        for symbols, format in columns:
            symbol = next((symbol for symbol in symbols.split() if symbol in used), "")
            row.append(common.worked(work, symbol, format, own))
        return [*row, ratio(check.index, own.get("CSI"), self._limit(check))]

    def _members(self) -> Iterator[Part]:
        yield Heading("Members")
        yield Paragraph(
            "The left half is checked. Every load lies on each side in turn, so that covers the right half."
        )
        for member, work in self.worked.members.items():
            yield Heading(f"{member}: {self._made_of(member)}", 2, anchor=member)
            own = (check for check in self.design.slenderness_checks if check.part == member and check.index)
            slender = [SLENDERNESS_SYMBOLS[check.limit_state] for check in own]
            yield Steps("Slenderness", work.behind(*slender), cells.member(member))
            yield from self._worked([check for check in self.worst if check.part == member])
        yield Heading("Bearing at the heel", 2)
        yield from self._worked([check for check in self.worst if check.part == BEARING])

    def _joints(self) -> Iterator[Part]:
        yield Heading("Joints")
        yield draw.plates(self.design, [*Joint], 170)
        yield Paragraph(
            "Each contact area and joint line is the plate's outline cut with the member's. The slots are level, "
            "except at joint 2, where they run along the web. Forces are for one ply. Angles are in degrees: ψ and "
            "αs are the member's and the joint line's from the slots, and θ and α the force's from the grain and slots."
        )
        yield self._contacts()
        for joint in Joint:
            plate = self.design.plates[joint]
            yield Heading(f"{joint_title(joint)}: {self._made_of(joint)}", 2)
            for side in ("height", "length"):
                yield Compared(f"{joint}: plate {side}", f"plate_{joint.name.lower()}_{side}", getattr(plate, side))
            yield from self._worked([check for check in self.worst if check.part == joint])

    def _contacts(self) -> Rows:
        rows: list[Row] = []
        for seat in SEATS:
            work, own = self.worked.seat(seat), cells.seat(seat)
            rows.append([seat.title, *(common.worked(work, key, format, own) for key, format in _CONTACT.values())])
        return Rows(["Plate, and member", *_CONTACT], rows)

    def _whole_deflection(self) -> Steps:
        return Steps("The bottom chord", self.deflection.behind("DCR_L", "DCR_T"), cells.DEFLECTION)

    def _sag(self, bar: str) -> Steps:
        return Steps(f"Sag of panel {bar}, between its joints", self.sags[bar].behind("DCR_L", "DCR_T"), cells.sag(bar))

    def _deflection(self) -> Iterator[Part]:
        work, own = self.worked.virtual_work(), cells.DEFLECTION
        case = sinks_most(self.fink, self.design.lumber, self.design.analysis).case.name
        yield Heading("Deflection", anchor="deflection")
        yield Paragraph(f"Joint 7 sinks most under {case}. By virtual work, each bar adds its part.")
        yield Steps("Bar 12 under dead load, as an example", work.behind("delta_12D"), own)
        columns = {"L_#": ".3f", "E_#": ",.0f", "A_#": ".3f", "u_#": ".4f"}
        columns |= {"P_#D": ",.1f", "delta_#D": ".5f", "P_#DL": ",.1f", "delta_#DL": ".5f"}
        rows: list[Row] = [
            [bar, *(common.worked(work, key.replace("#", bar), format, own) for key, format in columns.items())]
            for bar in BARS
        ]
        rows.append(["Sum", *[""] * 5, Number(work["Delta_7D"], ".5f"), "", Number(work["Delta_7DL"], ".5f")])
        header = ["Bar", "L (in)", "E (psi)", "A (in²)", "u", "P, dead (lb)", "δ (in)", "P, that case (lb)", "δ (in)"]
        yield Rows(header, rows)
        yield self._whole_deflection()
        if self.sags:
            worst = max(self.design.sags, key=lambda bar: self.design.sags[bar].ratio)
            yield self._sag(worst)._replace(anchor="sag")
            columns = {"L_p": ".3f", "Delta_L": ".4f", "Delta_D": ".4f", "Delta_T": ".4f", "n_pL": ".0f", "n_pT": ".0f"}
            columns |= {"DCR_L": ".3f", "DCR_T": ".3f"}
            rows = [
                [bar, *(common.worked(sag, key, format, cells.sag(bar)) for key, format in columns.items())]
                for bar, sag in self.sags.items()
            ]
            header = ["Panel", "L (in)", "Live (in)", "Dead (in)", "Total (in)", "Least L/Δ, live", "Least L/Δ, total"]
            yield Rows([*header, "Live, over its limit", "Total, over its limit"], rows, [[*self.sags].index(worst)])

    def _unused(self) -> list[str]:
        fink = self.fink
        idle = {
            "lumber_duration plate_duration": not fink.top_live and not fink.bottom_live,
            "snow_heavy snow_light": not fink.top_live,
            "ceiling_duration": not fink.bottom_live,
            "roof_duration": not fink.loads.roof_live,
            "snow_duration": not fink.loads.ground_snow,
            "attic_duration": not fink.attic_live,
            "wind_duration dead_share": not fink.winds,
            "companion": not fink.winds and not fink.bottom_live,
            "top_panel_live top_panel_total bottom_panel_live bottom_panel_total": not fink.chord_sag,
            "repetitive_sheathed repetitive_other": not fink.shares_load,
            "semi_rigid": fink.fixity in (PINNED, RIGID),
            "moisture": True,
        }
        stock = [f"{table}.{key}" for table, keys in _STOCK.items() for key in keys.split()]
        keys = [key for own, is_idle in idle.items() if is_idle for key in own.split()]
        return [*stock, *keys, *common.unused_loads(fink.loads)]

    def _notes(self) -> dict[str, list[str]]:
        fink = self.fink
        assumptions = common.applying(
            notes.ASSUMPTIONS,
            combinations=False,
            durations=bool(self.design.governing),
            top_live=bool(fink.top_live),
            semi_rigid=fink.fixity not in (PINNED, RIGID),
            plies=fink.plies > 1,
            braced_web=any(self.design.braces[web] for web in WEBS),
            purlins=not fink.sheathed,
            no_capacity=any(check.index >= NO_CAPACITY for check in self.worst),
        )
        coded = bool(fink.loads.roof_live or fink.loads.ground_snow or fink.winds)
        return {
            "Assumptions": [*assumptions, notes.SIGNS],
            "Sources": [notes.UNCONFIRMED, *[roofs.LOAD_SOURCES] * coded, notes.SPLICE],
            "Not checked": notes.NOT_CHECKED,
        }
