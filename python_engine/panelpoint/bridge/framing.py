"""A floor as it is laid out: where its stringers are, which row describes each beam, and what they weigh."""

from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from panelpoint.beam import statics
from panelpoint.beam.geometry import Geometry
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.faults import Faults, fault
from panelpoint.bridge.model import Node
from panelpoint.bridge.parts import STRINGERS, Deck, Duty, Floor, FloorMember, Parts
from panelpoint.errors import InputError, located
from panelpoint.truss.model import Index
from panelpoint.working import Working

_SAME = 1e-6  # ft


class Bay(NamedTuple):
    """A deck node, by its number, and the panels before and after it. A panel past the deck's end is 0."""

    number: int
    before: float
    after: float


class Framing:
    def __init__(self, parts: Parts, floor: Floor, deck: list[Node], roadway: Roadway) -> None:
        self.parts, self.floor, self.deck, self.roadway = parts, floor, deck, roadway
        self.curb_distance, self.overhang = (roadway.width - floor.outer) / 2, (floor.deck_width - floor.outer) / 2
        self.curbs = roadway.curb, roadway.curb + roadway.width
        first = roadway.curb + self.curb_distance
        self.stringers = [first + n * floor.stringer_spacing for n in range(int(floor.stringer_count))]
        self.cantilevered = first < -_SAME or self.stringers[-1] > roadway.truss_spacing + _SAME
        panels = [0.0, *(round(second.x - first.x, 6) for first, second in pairwise(deck)), 0.0]
        self.bays = [Bay(number, *pair) for number, pair in enumerate(pairwise(panels))]
        self._stringer_loads, self.reactions_of = cache(self._on_stringer), cache(self._from_stringer)
        faults = Faults()
        for name, what in (("deck_thickness", "thickness"), ("modular_ratio", "modular ratio")):
            if floor.deck_type == Deck.CONCRETE and not getattr(floor, name):
                faults.add(f"a concrete deck needs its {what}", None, name)
        self.rows: dict[tuple[str, int | None], FloorMember] = {}
        for row in parts.beams:
            with faults.of(row, "at" if row.at else "duty"), located(row.duty):
                self._list(row)
            with faults.of(row, "shape" if row.shape else "depth"), located(row.duty):
                Geometry(row)
        faults.raise_any()

    def _list(self, row: FloorMember) -> None:
        number = Index("deck node", [node.name for node in self.deck])(row.at) if row.at else None
        if not self.places(row.duty):
            raise InputError("this floor has none")
        if number is not None and number not in [bay.number for bay in self.places(row.duty)]:
            raise InputError(f"there is none at {row.at}" + ", where no panel starts" * (row.duty in STRINGERS))
        if self.rows.setdefault((row.duty, number), row) is not row:
            raise InputError("it is listed twice. Give a second row the deck node that it is at")
        if row.composite and (row.duty not in STRINGERS or self.floor.deck_type != Deck.CONCRETE):
            raise fault("only a stringer under a concrete deck can be composite", row, "composite")
        if row.composite and not self.floor.deck_fc:
            raise fault("a composite stringer needs the concrete's strength", None, "deck_fc")
        if row.composite and (row.both_flanges or row.unbraced_length):
            raise fault("a composite stringer has no top cover plate or unbraced length", row, "composite")

    def places(self, duty: str) -> list[Bay]:
        """Where the floor has such beams. A stringer is known by the node at which its panel starts."""
        if duty in STRINGERS:
            return self.bays[:-1] if duty == Duty.EXTERIOR_STRINGER or len(self.stringers) > 2 else []
        return [self.bays[0], self.bays[-1]] if duty == Duty.END_FLOOR_BEAM else self.bays[1:-1]

    def row(self, duty: str, number: int) -> FloorMember | None:
        return self.rows.get((duty, number)) or self.rows.get((duty, None))

    def served(self, row: FloorMember) -> list[Bay]:
        return [bay for bay in self.places(row.duty) if self.row(row.duty, bay.number) is row]

    def floor_beam(self, bay: Bay) -> FloorMember | None:
        return self.row(Duty.INTERIOR_FLOOR_BEAM if bay.before and bay.after else Duty.END_FLOOR_BEAM, bay.number)

    @cached_property
    def weights(self) -> dict[FloorMember | None, float]:
        """In klf. A beam that is not described weighs nothing."""
        return {None: 0.0, **{row: Geometry(row).weight for row in self.parts.beams}}

    def deck_share(self, duty: str) -> float:
        """The width of deck that a stringer carries."""
        spacing = self.floor.stringer_spacing
        return spacing / 2 + self.overhang if duty == Duty.EXTERIOR_STRINGER else spacing

    @cached_property
    def _pressures(self) -> Working:
        work = Working()
        work.given("p_DC", self.floor.deck_weight, "psf", "weight of the deck")
        work.given("p_DW", self.floor.wearing_weight, "psf", "weight of the wearing surface")
        return work

    def _on_stringer(self, duty: str, row: FloorMember | None, mark: str) -> Working:
        floor, exterior, work = self.floor, duty == Duty.EXTERIOR_STRINGER, Working(self._pressures)
        side, width = duty[0], self.deck_share(duty)
        paved = max(floor.stringer_spacing / 2 + self.curb_distance, 0) if exterior else width
        work.given(f"b_{side}", width, "ft", f"width of deck on an {duty}")
        work.offer("b_w", paved, "ft", "its part within the curb")
        work.offer("w_r", floor.railing_weight, "klf", "curb and railing")
        work.given(f"w_s{mark}", self.weights[row], "klf", f"own weight of an {duty}")
        railing, worn = ("w_r", "b_w") if exterior else (0, f"b_{side}")
        work.step(
            f"w_DC{mark}", statics.strip_load, "p_DC", f"b_{side}", railing, f"w_s{mark}", label=f"DC on an {duty}"
        )
        work.step(f"w_DW{mark}", statics.strip_load, "p_DW", worn, label=f"DW on an {duty}")
        return work

    def on_stringer(self, duty: str, number: int, mark: str = "") -> Working:
        """w_DC and w_DW in klf, each with the `mark`, by tributary width. The railing is all on the exterior one."""
        return self._stringer_loads(duty, self.row(duty, number), mark)

    def _from_stringer(self, duty: str, bay: Bay) -> Working:
        """R_DC and R_DW, marked i or e: what one line of stringers puts on a floor beam, in kip."""
        panels = [(number, L) for number, L in ((bay.number - 1, bay.before), (bay.number, bay.after)) if L]
        unlike = len({self.row(duty, number) for number, _ in panels}) > 1
        marks = [duty[0] + str(n) * unlike for n in range(1, len(panels) + 1)]
        work = Working(*(self.on_stringer(duty, own[0], mark) for own, mark in zip(panels, marks, strict=True)))
        for case in ("DC", "DW"):
            spans = [each for (_, L), mark in zip(panels, marks, strict=True) for each in (f"w_{case}{mark}", L)]
            work.step(f"R_{case}{duty[0]}", statics.panel_reaction, *spans, label=f"{case} from a line of {duty}s")
        return work

    def from_stringer(self, duty: str, bay: Bay) -> tuple[float, float]:
        """Those two, as numbers."""
        work = self.reactions_of(duty, bay)
        return work[f"R_DC{duty[0]}"], work[f"R_DW{duty[0]}"]

    def reaction_line(self, far: bool) -> list[float]:
        """The ordinates at the stringers of one end's reaction."""
        span = self.roadway.truss_spacing
        return [x / span if far else 1 - x / span for x in self.stringers]

    def dead_reaction(self, bay: Bay, far: bool) -> tuple[float, float]:
        """DC and DW that a floor beam puts on one truss."""
        first, *inner, last = self.reaction_line(far)
        interior, exterior = (self.from_stringer(duty, bay) for duty in STRINGERS)
        dc, dw = (own * sum(inner) + outer * (first + last) for own, outer in zip(interior, exterior, strict=True))
        length = max(self.roadway.truss_spacing, self.floor.outer)
        return dc + self.weights[self.floor_beam(bay)] * length / 2, dw


def misfit(floor: Floor, roadway: Roadway) -> tuple[str, str] | None:
    """Why a floor cannot be that of this roadway, and the input to look at."""
    laid = f"{floor.stringer_count:g} stringers at {floor.stringer_spacing:g} ft take {floor.outer:g} ft"
    if floor.deck_width < roadway.width - _SAME:
        return (
            f"its deck, {floor.deck_width:g} ft wide, is narrower than the {roadway.width:g} ft roadway",
            "deck_width",
        )
    if floor.outer > floor.deck_width + _SAME:
        return f"{laid}, which is more than the deck's width of {floor.deck_width:g} ft", "stringer_spacing"
    return None
