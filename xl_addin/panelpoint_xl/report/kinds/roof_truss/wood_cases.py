"""The load cases that govern a wood roof truss: one worked out, and the loads and forces of each in tables."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from panelpoint.wood.analysis import Effects
from panelpoint.wood.cases import LINE_SYMBOLS
from panelpoint.wood.checks import Check
from panelpoint.wood.fink import CASES
from panelpoint.wood.geometry import CHORD_PANELS, JOINTS, LEFT_HALF
from panelpoint.wood.worked import WorkedDesign
from panelpoint_xl.report.chapters import Number, Part, Rows, Steps
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.drawings import wood as draw
from panelpoint_xl.report.kinds.roof_truss import common
from panelpoint_xl.report.kinds.roof_truss.common import Row
from panelpoint_xl.report.kinds.roof_truss.wood_cells import TRUSS, CaseCells

_Value = Callable[[Effects], float]
_PLACES = {"start": "left end", "greatest": "greatest", "end": "right end", "middle": "middle"}


class CasePages:
    def __init__(self, worked: WorkedDesign, cells: CaseCells, worst: Sequence[Check], example: str) -> None:
        self.worked, self.design, self.cells, self.example = worked, worked.design, cells, example
        held = [max(self.design.analysis, key=lambda own: own.hold_down)] if self.design.hold_down else []
        names = {example, *(check.case for check in worst), *(own.case.name for own in held)}
        self.shown = [own for name, own in worked.effects.items() if name in names]

    def loads(self) -> Iterator[Part]:
        yield Heading("Loads")
        yield Steps("Geometry", self.worked.geometry().behind("L_te", "L_be", "L_w"), TRUSS)
        yield from common.snow(self.worked.pressures, TRUSS)
        yield Paragraph("Load cases", "subject")
        coded = [name for name in self.worked.effects if name not in CASES]
        among = f", among them {common.combinations(coded)}" if coded else "."
        yield Paragraph(
            f"{len(self.design.analysis)} load cases are checked{among} Those below govern a check or the hold-down "
            "force. Their pressures are in psf, with the factors applied."
        )
        yield self._pressures()
        work = self.worked.case(self.example)
        lines = [symbol for symbol in LINE_SYMBOLS if symbol != "x_r" and work[symbol]]
        yield Steps(f"Line loads under {self.example}", work.behind(*lines), self.cells.loads(self.example))
        joints = (f"P_{joint}" for joint in JOINTS if joint != "6")
        yield Steps("Its joint loads", work.behind(*joints), self.cells.loads(self.example))
        rows = {
            f"{meaning.capitalize()} (lb/in)": (f"w_{field}", _line(field))
            for field, _, meaning in LINE_SYMBOLS.values()
            if field != "reach" and any(getattr(own.case.loads, field) for own in self.shown)
        }
        loads = {f"On joint {joint} (lb)": (f"load_{joint}", _on_joint(joint)) for joint in JOINTS}
        yield Paragraph("Each case, by the same steps.", "caption")
        yield self._table([*self._rows(rows, ".3f"), *self._rows(loads)])

    def _pressures(self) -> Rows:
        titles = ["Factor on D", "Left", "Right", "Ceiling", "Drift, left", "Drift, right", "Wind, left", "Wind, right"]
        acting = [n for n in range(len(titles)) if any(own.case.pressures[n] for own in self.shown)]
        rows: list[Row] = [
            [
                f"{number}: {case.name}",
                Number(case.lumber_duration, cell=self.cells.of(case.name, "c_d")),
                Number(case.plate_duration, cell=self.cells.of(case.name, "c_d_plate")),
                *(Number(case.pressures[n]) for n in acting),
            ]
            for number, case in enumerate((own.case for own in self.shown), 1)
        ]
        return Rows(["Case", "CD, lumber", "CD, plates", *(titles[n] for n in acting)], rows)

    def forces(self) -> Iterator[Part]:
        effects = self.worked.effects[self.example]
        yield Heading("Forces")
        yield draw.forces(self.design, effects)
        framed = self.design.fink.frame_forces
        yield Paragraph(
            "Axial forces and reactions in lb, by direct stiffness. Tension is positive."
            + " Each check takes the larger of the pin-jointed truss's and the frame's." * framed,
            "caption",
        )
        rows: dict[str, tuple[str, _Value]] = {}
        for n, (kind, reaction, words) in enumerate(_ANALYSES[: 1 + framed]):
            rows |= {f"{bar}{words * framed}": (f"{kind}_{bar}", _axial(n, bar)) for bar in LEFT_HALF}
            rows[f"Left reaction{words * framed}"] = reaction, _reaction(n)
        yield self._table(self._rows(rows))
        yield draw.moments(self.design, effects)
        yield Paragraph("The frame's moments in lb-in. Sagging is positive.", "caption")
        rows = {
            f"{bar}, {words}": (f"moment_{bar}_{at}".replace("67_middle", "splice"), _moment(bar, at))
            for bar in CHORD_PANELS
            for at, words in _PLACES.items()
        }
        yield self._table(self._rows(rows))

    def _rows(self, rows: Mapping[str, tuple[str, _Value]], format: str = ",.1f") -> list[Row]:
        return [
            [label, *(Number(value(own), format, self.cells.of(own.case.name, key)) for own in self.shown)]
            for label, (key, value) in rows.items()
        ]

    def _table(self, rows: Sequence[Row]) -> Rows:
        return Rows(["", *(f"Case {n}" for n in range(1, len(self.shown) + 1))], rows)


_ANALYSES = (("force", "reaction_left", ", pin-jointed"), ("frame", "frame_reaction", ", frame"))


def _line(field: str) -> _Value:
    return lambda own: getattr(own.case.loads, field)


def _on_joint(joint: str) -> _Value:
    return lambda own: own.joint_loads[joint]


def _axial(analysis: int, bar: str) -> _Value:
    return lambda own: own.analyses[analysis].axial[bar]


def _reaction(analysis: int) -> _Value:
    return lambda own: own.analyses[analysis].left_reaction


def _moment(bar: str, at: str) -> _Value:
    return lambda own: getattr(own.moments[bar], at)
