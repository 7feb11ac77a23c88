"""A joint's rating as the parts of a report."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from panelpoint.gusset import geometry, loads
from panelpoint.gusset.check import Check
from panelpoint.gusset.joint import ChordSplice, Location, Member, Section, Sense
from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rating import JointRating, VehicleRating
from panelpoint.gusset.resistance import FASTENER_STATES, LimitState
from panelpoint.gusset.worked import Worked, direction
from panelpoint.vehicles import Status
from panelpoint.working import Working
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.chapters import Number, Page, Part, Rows, Steps, Where, sentence
from panelpoint_xl.report.content import Beside, Heading, Paragraph
from panelpoint_xl.report.drawings import gusset as schematic
from panelpoint_xl.report.drawings import plate
from panelpoint_xl.report.drawings.gusset import case_of, strength_of
from panelpoint_xl.report.gusset.cells import Cells

PER_GUSSET = "Resistances and the forces per plate are for one gusset."
POSTED = (Status.POST, Status.NOT_ALLOWED)


def factor(value: float | None, cell: Where | None = None) -> Number:
    return Number(value, ".2f", cell, value is not None and value < 1)


def _title(check: Check) -> str:
    if check.limit_state in (LimitState.YIELD, LimitState.FRACTURE):
        return "Whitmore section"
    return "Fasteners" if check.limit_state in FASTENER_STATES else sentence(check.limit_state)


def rated(vehicle: VehicleRating) -> Worked:
    """The working of a vehicle's governing check, which ends in RF."""
    worked = Worked(vehicle.governing)
    worked.rate(vehicle.governing, vehicle.live_factor, "Rating factor", "RF")
    return worked


def in_tons(work: Working, method: Method, tons: float, *, posted: bool) -> None:
    """From a vehicle's RF to its rating RT, and to its posting load W_p."""
    work.offer("W_v", tons, "ton", "weight of the vehicle")
    work.step("RT", loads.rating_tons, "RF", "W_v", label="Rating")
    if posted:
        work.step("W_p", method.posting_load, "RF", "W_v", label="Safe posting load")


def posted_at(tons: float) -> str:
    """Never above the safe posting load."""
    return f"post at {math.floor(round(10 * tons, 6)) / 10:.1f} ton"


class JointPages:
    """`name` tells a bridge's joint from its others. `cells` is None where no workbook has a cell for each check.

    A joint that is `drawn` has its planes to scale. Of its many blocks only the weakest is worked, unless `everything`
    is asked for.
    """

    def __init__(
        self,
        rating: JointRating,
        cells: Cells | None = None,
        name: str = "",
        everything: bool = False,
        drawn: DrawnRating | None = None,
    ) -> None:
        self.everything, self.drawn = everything, drawn
        self.rating, self.cells, self.name = rating, cells or Cells(), name
        self.joint, self.method = case_of(rating.governing).joint, rating.method

    def sketch(self) -> Drawing:
        """Of the governing check."""
        check = self.rating.governing
        return (self.drawn and plate.planes(self.drawn, check)) or schematic.sketch(check)

    def anchor(self, check: Check) -> str:
        sense = "" if isinstance(case_of(check).place, Section) else check.sense.name
        return f"{self.name}: {check.location}, {strength_of(check).symbol} {sense}"

    def resistance(self, title: str, check: Check, anchor: str = "") -> Steps:
        strength, place = strength_of(check), case_of(check).place
        searched = isinstance(place, Member) and place.drawn and check.limit_state is LimitState.BLOCK_SHEAR
        work = strength.working.decisive(strength.symbol) if searched and not self.everything else strength.working
        return Steps(title, work, self.cells.resistance(check), anchor)

    def results(self) -> Rows:
        """Each vehicle's rating."""
        rating, cell = self.rating, self.cells.named
        rows: list[list[str | Number]] = []
        for level, own in (("inventory", rating.inventory), ("operating", rating.operating)):
            tons = Number(own.tons, ".1f", cell(f"tons_{level}"))
            rows.append(
                [f"{own.vehicle}, {level}", factor(own.factor, cell(f"rf_{level}")), tons, "", str(own.governing)]
            )
        for index, own in enumerate(rating.vehicles):
            rf, tons = factor(own.factor, self.cells.vehicle(index, "rf")), Number(own.tons, ".1f")
            status = posted_at(own.posting_load) if own.status is Status.POST else own.status
            rows.append([own.vehicle, rf, tons, status, str(own.governing)])
        header = ["Vehicle", "Rating factor", "Rating (ton)", "Status", "Governing check"]
        kept = [column for column in range(len(header)) if any(row[column] != "" for row in rows)]
        return Rows([header[i] for i in kept], [[row[i] for i in kept] for row in rows])

    def governing(self) -> Iterator[Part]:
        rating, check = self.rating, self.rating.governing
        case, strength, worked = case_of(check), strength_of(check), Worked(check)
        where = f" of joint {self.name}" if self.name else ""
        per = "" if isinstance(case.place, ChordSplice) else f" {PER_GUSSET}"
        yield Paragraph(
            f"{sentence(str(check))}{where}, in {direction(case.place, check.sense)}, under {case.load.name}.{per}"
        )
        yield self.sketch()
        yield Steps("Resistance", strength.working.decisive(strength.symbol), self.cells.resistance(check))
        symbols = worked.rate(check, rating.inventory.live_factor, "Inventory rating factor", "RF_inv")
        worked.ratings.offer("W_v", case.load.tons, "ton", "weight of the vehicle")
        worked.ratings.step("RT", loads.rating_tons, "RF_inv", "W_v", label="Inventory rating")
        worked.rate(check, rating.operating.live_factor, "Operating rating factor", "RF_op")
        cells = self.cells.rating(check, symbols, "inventory") | self.cells.rating(
            check, {"factor": "RF_op"}, "operating"
        )
        yield Steps("Forces and rating", worked.whole, self.cells.forces(check) | cells)

    def checks(self) -> Iterator[Part]:
        rating, rows = self.rating, []
        for check in rating.operating.checks:
            inventory = check.rating(rating.inventory.live_factor) if check.at_inventory else None
            forces = zip(
                (check.resistance, check.capacity, check.factored_dead, check.live),
                ("resistance", "capacity", "dead", "live"),
                strict=True,
            )
            row: list[str | Number | Page] = [sentence(check.location), check.limit_state]
            row += [direction(case_of(check).place, check.sense).removesuffix(" shear")]
            row += [Number(value, ",.1f", self.cells.check(check, key)) for value, key in forces]
            row += [factor(inventory, self.cells.check(check, "inventory"))]
            row += [factor(check.rating(rating.operating.live_factor), self.cells.check(check, "operating"))]
            rows.append([*row, Page(self.anchor(check))])
        header = [
            "Location",
            "Check",
            "Direction",
            "R (kip)",
            "C (kip)",
            "DL (kip)",
            "LL (kip)",
            "RF, inv.",
            "RF, oper.",
        ]
        marked = [number for number, check in enumerate(rating.operating.checks) if check is rating.governing]
        yield Rows([*header, "Page"], rows, marked, 3)
        splice = " (for the chord splice, all its plates)" if self.joint.splice else ""
        slip = f" Slip takes unfactored dead load and γ = {own.design_factor:g}." if (own := self.joint.slip) else ""
        yield Paragraph(
            "R is the factored resistance, C the capacity, DL the factored dead load and LL the live load, each for "
            f"one gusset{splice}. RF = (C − DL) / (γ LL), with γ = {rating.inventory.live_factor:g} at inventory level "
            f"and {rating.operating.live_factor:g} at operating level.{slip}",
            "small",
        )

    def places(self, *, members: bool) -> Iterator[Part]:
        """The members, or the cuts, each with its resistances, forces and ratings."""
        for _, at_place in groupby(self.rating.operating.checks, lambda check: check.location):
            checks = list(at_place)
            place = case_of(checks[0]).place
            if isinstance(place, Member) == members:
                yield Heading(sentence(place.location) + f", joint {self.name}" * bool(self.name), 2)
                planes = (plate.planes(self.drawn, check, beside=True) for check in checks if self.drawn)
                drawn = {own.caption: own for own in planes if own}
                yield from [Beside([*drawn.values()])] if drawn else []
                yield from self._place(place, checks)

    def _place(self, place: Location, checks: Sequence[Check]) -> Iterator[Part]:
        senses = [list(group) for _, group in groupby(checks, lambda check: check.sense)]
        printed: set[str] = set()  # a section resists alike in both directions
        for own in senses:
            toward = direction(place, own[0].sense)
            for check in (check for check in own if self.anchor(check) not in printed):
                printed.add(self.anchor(check))
                title = _title(check) + f", in {toward}" * (len(senses) > 1 and isinstance(place, Member))
                yield self.resistance(title, check, self.anchor(check))
            worked, cells = Worked(own[0]), dict[str, Where]()
            for check in own:
                level = "inventory" if check.at_inventory else "operating"
                live_factor = getattr(self.rating, level).live_factor
                symbols = worked.rate(check, live_factor, f"{sentence(level)} RF, {check.limit_state}")
                cells |= self.cells.rating(check, symbols, level)
            yield Steps(f"Forces and rating, in {toward}", worked.whole, self.cells.forces(own[0]) | cells)
            if not own[0].live:
                yield Paragraph(
                    "No live load acts in this direction, so the capacity need only exceed the dead load.", "small"
                )

    def working(self) -> Iterator[Part]:
        for title, members in (("Members", True), ("Sections", False)):
            if parts := [*self.places(members=members)]:
                yield from (Heading(title), *parts)
        if self.rating.vehicles:
            yield Heading("Other vehicles")
            yield self.vehicle_table()
            yield from self._vehicles()
        yield from self._free_edge()

    def vehicle_table(self) -> Rows:
        """The least rating factor at each place."""

        def least(own: VehicleRating, location: str) -> float | None:
            found = (check.rating(own.live_factor) for check in own.checks if check.location == location)
            return min((value for value in found if value is not None), default=None)

        vehicles = self.rating.vehicles
        rows: list[list[str | Number]] = [["Live load factor", *(Number(own.live_factor, ".3f") for own in vehicles)]]
        for location in (place.location for place in self.joint.locations):
            rows.append([f"Least RF, {location}", *(factor(least(own, location)) for own in vehicles)])
        return Rows(["", *(own.vehicle for own in vehicles)], rows)

    def _vehicles(self) -> Iterator[Part]:
        """Those that the same check governs share its heading, and so its dead load and capacity."""
        governed: dict[tuple[str, Sense], list[tuple[int, VehicleRating]]] = {}
        for index, own in enumerate(self.rating.vehicles):
            governed.setdefault((str(own.governing), own.governing.sense), []).append((index, own))
        for alike in governed.values():
            yield from self.under_vehicles(alike[0][1].governing)
            for index, own in alike:
                worked, load = rated(own), case_of(own.governing).load
                in_tons(worked.ratings, self.method, load.tons, posted=own.status in POSTED)
                keys = {"RF": "rf", "RT": "rating_tons", "W_p": "posting"}
                cells = {symbol: cell for symbol, key in keys.items() if (cell := self.cells.vehicle(index, key))}
                yield Steps(own.vehicle, worked.whole, cells)
                if own.crawl_factor is not None and own.factor < 1:
                    yield Paragraph(
                        f"At a crawl, with its forces divided by 1 + {load.impact:g} for impact, the least rating "
                        f"factor is {own.crawl_factor:.2f}. The permit is {own.status}."
                    )

    def under_vehicles(self, check: Check) -> Iterator[Part]:
        """The heading and the resistance of a check that governs some vehicles."""
        where = f" of joint {self.name}" * bool(self.name)
        yield Heading(f"{sentence(str(check))}{where}, in {direction(case_of(check).place, check.sense)}", 2)
        yield self.resistance(_title(check), check)

    def _free_edge(self) -> Iterator[Part]:
        if not self.joint.free_edge:
            return
        yield Heading("Free edge")
        for letter, steel in zip(
            "AB", dict.fromkeys((g[0].thickness, g[0].F_y) for g in self.joint.gussets), strict=False
        ):
            work = Working()
            work.given("L", self.joint.free_edge, "in", "longest free edge")
            work.given("t", steel[0], "in", "plate thickness")
            work.given("F_y", steel[1], "ksi", "yield strength")
            work.step("b_t", geometry.edge_slenderness, "L", "t", label="Length over thickness")
            work.step("b_max", self.method.edge_limit, "F_y", label="Advised limit")
            yield Steps(f"Plate {letter}: advice only, and no part of the rating", work)
