"""A riveted steel roof truss: its loads and forces, then its members group by group, its supports and deflection."""

import math
from collections.abc import Iterator, Mapping

from panelpoint.roof.combinations import DEAD
from panelpoint.roof.loads import DRIFT_RIGHT, wind_letters
from panelpoint.steel import fink
from panelpoint.steel.angles import RIVET_ROOM
from panelpoint.steel.members import RATIO_SYMBOLS
from panelpoint.steel.roof import HistoricWind
from panelpoint.steel.worked import WorkedRoof
from panelpoint.working import Working
from panelpoint_xl.report.chapters import Chapters, Compared, Number, Page, Part, Rows, Source, Steps
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import roof_truss_steel as draw
from panelpoint_xl.report.kinds.roof_truss import common
from panelpoint_xl.report.kinds.roof_truss import steel_cells as cells
from panelpoint_xl.report.kinds.roof_truss.common import Row, ratio
from panelpoint_xl.templates import roofs
from panelpoint_xl.templates.kinds.roof_truss_steel import notes

_GROUPS = {"Top chord": fink.TOP_CHORD, "Bottom chord": fink.BOTTOM_CHORD, "Webs": fink.WEBS}
_GROUP_OF = {name: group for group, names in _GROUPS.items() for name in names}
_SECTIONS = {"A": "A (in²)", "t": "t (in)", "b_1": "b1 (in)", "w": "w (plf)", "r": "r (in)", "r_y": "ry (in)"}
_PAIRS = {"b_2": "b2 (in)", "x_c": "xc (in)", "y_o": "yo (in)", "I_x": "Ix (in⁴)", "I_y": "Iy (in⁴)"}
_PAIRS |= {"J": "J (in⁴)", "r_z": "rz (in)"}
_STRENGTHS = {"lambda_m": "L/r", "A_n": "An (in²)", "P_t": "Pt (kip)", "U": "U", "P_f": "Pf (kip)", "F_a": "Fa (ksi)"}
_STRENGTHS |= {"P_c": "Pc (kip)", "a": "a (in)", "lambda_t": "λt", "P_b": "Pb (kip)", "R_r": "Rr (kip)"}
_STRENGTHS |= {"W_m": "Wm (lb)"}
_SHOE = {"V_d": "Bearing (kip)", "U": "Hold-down (kip)", "H": "Horizontal (kip)", "n": "Shoe rivets"}
_SHOE |= {"B_p": "Plate width (in)", "t_p": "Plate thickness (in)", "L_a": "Bolt length (in)"}
_FORMATS = {"n": ".0f", "B_p": ".0f", "W_m": ",.0f", "lambda_m": ".1f", "lambda_t": ".1f", "t": ".4f"}
_FORMATS |= dict.fromkeys(("A", "A_n", "U", "r", "r_y", "r_z", "J", "x_c", "y_o", "t_p"), ".3f")
_WORKED: dict[str, tuple[str, ...]] = {word: (symbol,) for word, symbol in RATIO_SYMBOLS.items()} | {
    "rivets and weight": ("n", "W_m")
}
_DEFLECTIONS = {"DCR_L": "Deflection under roof live load or snow", "DCR_T": "Deflection with dead load too"}


class SteelReport:
    def __init__(self, source: Source) -> None:
        self.roof, self.design = source.result
        self.worked, self.everything = WorkedRoof(self.roof, self.design), source.everything
        self.take_off = self.worked.take_off()
        self.members = {name: self.worked.member(name) for name in self.design.members}
        self.supports = {node: self.worked.support(node) for node in self.design.supports}
        self.deflection = self.worked.deflection() if self.design.deflections else None
        self.worst = max(self.members, key=self._severity)
        self.anchored = max(self.supports, key=lambda node: self.supports[node]["DCR_a"])
        self.ratios = {
            "member": self._severity(self.worst)[1],
            "bolts": self.supports[self.anchored]["DCR_a"],
            "deflection": self.design.deflections.ratio if self.design.deflections else 0,
        }
        failing = self._severity(self.worst)[0]
        self.governs = "member" if failing else max(self.ratios, key=lambda part: self.ratios[part])

    def _severity(self, name: str) -> tuple[bool, float]:
        check = self.design.members[name].check
        return (not check.takes_rivet, round(check.ratio, 9)) if check else (True, math.inf)

    def chapters(self) -> Chapters:
        unused = ["section.name", *(f"section.{key}" for key in ("leg", "thickness", "weight", "area", "radius"))]
        unused += common.unused_loads(self.roof.loads) + ["details"] * (not self.roof.weighed)
        unused += ["self_weight"] * (self.roof.self_weight is None) + ["companion"] * (not self.take_off.gravity)
        member = f"{self.ratios['member']:.3f}" if self.design.weight else "no section fits"
        return Chapters(
            headline=f"Member {self.worst}, {member}; anchor bolts {self.ratios['bolts']:.3f}",
            basis=notes.METHOD,
            results=[self._results()],
            picture=draw.sections(self.design),
            governing=self._governing(),
            checks=self._checks(),
            working=[*self._loads(), *self._forces(), *self._members(), *self._supports(), *self._deflection()],
            notes=self._notes(),
            unused=unused,
        )

    def _limit_state(self, name: str) -> str:
        check = self.design.members[name].check
        return max(check.ratios, key=lambda word: check.ratios[word]) if check else "no section fits"

    def _results(self) -> Rows:
        weight, bolts = self.design.weight, cells.support(self.anchored)["DCR_a"]
        member = ratio(self.ratios["member"], "max_ratio") if weight else Number(None)
        rows: list[Row] = [["Members, demand over capacity", member, f"{self.worst}, {self._limit_state(self.worst)}"]]
        rows.append(["Anchor bolts, demand over capacity", ratio(self.ratios["bolts"], bolts), self.anchored])
        rows += [["Deflection over its limit", ratio(self.ratios["deflection"]), ""]] * bool(self.deflection)
        lifted = max(own.uplift for own in self.design.supports.values())
        rows.append(["Greatest hold-down force (kip)", Number(lifted, cell="hold_down"), ""])
        rows += [["Weight of the angles (lb)", Number(weight, ",.0f", "total_weight"), ""]] * bool(weight)
        return Rows(["Result", "", "At"], rows)

    def _governing(self) -> Iterator[Part]:
        yield draw.marked(self.design, self.worst if self.governs == "member" else "")
        yield Paragraph("Forces and deflections are by direct stiffness, under the loads of “Loads”.", "small")
        if self.governs == "bolts":
            work = self.supports[self.anchored].behind("DCR_a")
            yield Steps(f"Anchor bolts at {self.anchored}", work, cells.support(self.anchored))
        elif self.governs == "deflection":
            yield from (part._replace(anchor="") for part in self._deflection() if isinstance(part, Steps))
        else:
            work, word = self.members[self.worst], self._limit_state(self.worst)
            last = [RATIO_SYMBOLS[word]] if word in RATIO_SYMBOLS else [own for own in ("T", "C", "L_m") if own in work]
            yield Steps(f"{self._title(self.worst)}: {word}", work.behind(*last), cells.member(self.worst))
            yield from self._narrow(self.worst)

    def _title(self, name: str) -> str:
        check = self.design.members[name].check
        return f"Member {name}" + (f", two {check.section.name}" if check else "")

    def _narrow(self, name: str) -> Iterator[Part]:
        if (check := self.design.members[name].check) and not check.takes_rivet:
            needed = f"{RIVET_ROOM} × {self.roof.riveting.diameter:g} = {RIVET_ROOM * self.roof.riveting.diameter:g}"
            yield Paragraph(
                f"{name} fails: its leg is {check.section.leg:g} in, and a rivet needs {needed} in.", "alarm"
            )

    def _checks(self) -> Iterator[Part]:
        shown = {word: own for word, own in RATIO_SYMBOLS.items() if any(own in work for work in self.members.values())}
        rows: list[Row] = []
        for name, work in self.members.items():
            check, own = self.design.members[name].check, cells.member(name)
            section = check.section.name + ", too narrow" * (not check.takes_rivet) if check else "none fits"
            rows.append([name, section, common.worked(work, "n", ".0f", own)])
            rows[-1] += [ratio(work[key], own[key]) if key in work else Number(None) for key in shown.values()]
            rows[-1].append(Page(_GROUP_OF[name] if check else "forces"))
        header = ["Member", "Two angles", "Rivets at each end", *(word.capitalize() for word in shown), "Page"]
        yield Paragraph("Each ratio is a demand over its limit.", "caption")
        yield Rows(header, rows, [[*self.members].index(self.worst)] * (self.governs == "member"))
        rows = [
            [f"Anchor bolts at {node}", ratio(work["DCR_a"], cells.support(node)["DCR_a"]), Page("supports")]
            for node, work in self.supports.items()
        ]
        marked = [[*self.supports].index(self.anchored)] if self.governs == "bolts" else []
        if sag := self.deflection:
            marked += [len(rows) + (sag["DCR_T"] > sag["DCR_L"])] * (self.governs == "deflection")
            for symbol, words in _DEFLECTIONS.items():
                rows.append([words, ratio(sag[symbol], cells.DEFLECTION[symbol]), Page("deflection")])
        yield Rows(["Check", "Ratio", "Page"], rows, marked)

    def _loads(self) -> Iterator[Part]:
        (work, gravity), own = self.take_off, cells.TAKE_OFF
        yield Heading("Loads")
        yield draw.loaded(self.roof, self.design)
        yield Steps("One panel", work.behind("alpha", "A_p"), own)
        yield Steps("Dead load of the roof", work.behind("P_top", "P_ridge", "P_eave"), own)
        yield Steps("Dead load on joint L1, as an example", work.behind("D_L1"), own)
        yield from common.snow(work, own)
        for name, loaded in gravity.items():
            if name != DRIFT_RIGHT:  # the mirror of the other drift
                drifted = [fink.TOP[fink.PANELS - n] for n in reversed(range(fink.PANELS + 1)) if f"b_{n}" in loaded]
                joints = [*drifted, fink.TOP[fink.PANELS + 1]] if drifted else fink.TOP[:2]
                yield Steps(f"Joint loads under {name}", loaded.behind(*(f"P_{node}" for node in joints)), own)
        yield from self._joint_loads(work, gravity)
        yield Steps("Wind", work.behind(*(f"W_{x}{k}" for x in wind_letters(len(self.roof.winds)) for k in "wl")), own)
        yield Paragraph(
            "Each wind blows from the left and then from the right, and is positive inward. A top joint takes one "
            "panel's wind, normal to the roof. The ridge takes half of that from each slope, "
            f"and an eave's share is {self.roof.eave_share:g}."
        )

    def _joint_loads(self, work: Working, gravity: Mapping[str, Working]) -> Iterator[Part]:
        """The workbook's cells have these loads upward."""
        parts = {"P_c": "Ceiling"} | ({"P_s": "Self-weight"} if "P_s_L1" in work else {})
        rows: list[Row] = []
        for place, node in ((place, node) for place, node in enumerate(fink.NODES) if f"D_{node}" in work):
            dead, top = work.known[f"D_{node}"], node in fink.TOP
            rows.append([node, Number(next(iter(dead.sources.values())).value if top else None, ".3f")])
            rows[-1] += [common.worked(work, f"{own}_{node}", ".3f", cells.TAKE_OFF) for own in parts]
            rows[-1].append(Number(dead.value, ".3f"))
            rows[-1] += [Number(own[f"P_{node}"] if top else None, ".3f") for own in gravity.values()]
            yield Compared(f"{DEAD} on {node}", ("dead_load.fy", place), -dead.value)
            for load, own in gravity.items() if top else ():
                cell = f"{cells.LOAD_KEYS[load]}_load.fy", fink.TOP.index(node)
                yield Compared(f"{load} on {node}", cell, -own[f"P_{node}"])
        yield Paragraph("Downward on each joint, in kip, by the same steps.", "caption")
        yield Rows(["Joint", "Roof", *parts.values(), f"{DEAD}, in all", *gravity], rows)

    def _forces(self) -> Iterator[Part]:
        loads, rows = [*self.design.loads], list[Row]()
        yield Heading("Forces", anchor="forces")
        yield Paragraph("Under each load alone, in kip, by direct stiffness. Tension is positive.", "caption")
        for name in self.members:
            forces = self.worked.forces(name).items()
            rows.append([name, *(Number(N, cell=cells.of_member(name, cells.LOAD_KEYS[load])) for load, N in forces)])
        for node, axis in (("L0", 1), ("L6", 1), ("L0", 0)):
            found = self.worked.reactions(node, axis).items()
            rows.append([f"{node}, {('right', 'up')[axis]}"])
            rows[-1] += [Number(size, cell=cells.reaction(node, axis, load)) for load, size in found]
        yield Rows(["Member, or reaction", *loads], rows)
        listed = self.design.combinations
        forms = common.combinations(own.name for own in listed)
        yield Paragraph(f"The design forces are the greatest of {len(listed)} combinations: {forms}")
        rows = []
        for name, own in self.design.members.items():
            rows.append([name, Number(own.duty.length, ".3f", cells.of_member(name, "length"))])
            for way, by in zip(("tension", "compression"), own.combinations, strict=True):
                rows[-1] += [Number(getattr(own.duty, way), cell=cells.of_member(name, way)), by.name if by else ""]
        yield Rows(["Member", "Length (ft)", "Tension, T (kip)", "Under", "Compression, C (kip)", "Under"], rows)

    def _members(self) -> Iterator[Part]:
        yield Heading("Members")
        users = {own.check.section.name: name for name, own in reversed(self.design.members.items()) if own.check}
        columns = _SECTIONS | (_PAIRS if self.roof.angle_rules else {})
        yield Paragraph(
            "The sections in use. A, t, b1 and w are those of one angle. From ry on, the properties are those of "
            "rectangles without fillets, on each side of the gusset.",
            "caption",
        )
        by_weight = sorted(users.items(), key=lambda pair: self.members[pair[1]]["w"])
        yield Rows(["Section", *columns.values()], [[key, *self._row(name, columns)] for key, name in by_weight])
        examples = self._examples()
        for group, names in _GROUPS.items():
            yield Heading(group, 2)
            for name in names:
                work = self.members[name]
                for words in (words for words in _WORKED if (name, words) in examples):
                    yield Steps(f"{self._title(name)}: {words}", work.behind(*_WORKED[words]), cells.member(name))
                yield from self._narrow(name)
            columns = {key: title for key, title in _STRENGTHS.items() if any(key in self.members[n] for n in names)}
            if columns:
                yield Paragraph("Each member of the group, by the same steps.", "caption", group)
                yield Rows(["Member", *columns.values()], [[name, *self._row(name, columns)] for name in names])

    def _examples(self) -> set[tuple[str, str]]:
        """Each check where it is highest, and the check that governs each group."""
        found = {
            words: [name for name, work in self.members.items() if symbols[0] in work]
            for words, symbols in _WORKED.items()
        }
        if self.everything:
            return {(name, words) for words, names in found.items() for name in names}
        highest = {
            (max(names, key=lambda name: round(self.members[name][_WORKED[words][0]], 9)), words)
            for words, names in found.items()
            if names
        }
        worst = (max(names, key=self._severity) for names in _GROUPS.values())
        return highest | {(name, self._limit_state(name)) for name in worst}

    def _row(self, name: str, columns: dict[str, str]) -> Row:
        own = cells.member(name)
        return [common.worked(self.members[name], key, _FORMATS.get(key, ",.2f"), own) for key in columns]

    def _supports(self) -> Iterator[Part]:
        yield Heading("Supports", anchor="supports")
        for node, work in self.supports.items():
            if self.everything or node == self.anchored:
                yield Steps(f"Shoe and base plate at {node}", work.behind("n", "t_p"), cells.support(node))
                yield Steps("Its anchor bolts", work.behind("L_a", "DCR_a"), cells.support(node))
        formats = _FORMATS | {"U": ",.2f"}
        rows: list[Row] = [
            [node, *(common.worked(work, key, formats.get(key, ",.2f"), cells.support(node)) for key in _SHOE)]
            for node, work in self.supports.items()
        ]
        yield Rows(["Support", *_SHOE.values()], rows)

    def _deflection(self) -> Iterator[Part]:
        if self.deflection:
            yield Heading("Deflection", anchor="deflection")
            yield Steps("The joint that sinks most", self.deflection.behind("DCR_L", "DCR_T"), cells.DEFLECTION)

    def _notes(self) -> dict[str, list[str]]:
        historic = isinstance(self.roof.wind, HistoricWind)
        left_out = [] if self.roof.angle_rules else ["Local and flexural-torsional buckling, and shear lag."]
        return {
            "Assumptions": [
                *common.applying(notes.ASSUMPTIONS, combinations=False),
                notes.SIGNS,
            ],
            "Sources": [
                *[roofs.LOAD_SOURCES] * bool(self.take_off.gravity),
                notes.UNCONFIRMED,
                *[notes.HISTORIC] * historic,
            ],
            "Not checked": [*left_out, *notes.NOT_CHECKED],
        }
