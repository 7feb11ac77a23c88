"""A bridge under its legal, emergency and permit vehicles."""

from collections.abc import Iterator

from panelpoint.bridge.rating import BridgeRating
from panelpoint.bridge.traffic import Rated, Rules
from panelpoint.gusset.joint import Sense
from panelpoint.gusset.rating import VehicleRating
from panelpoint.vehicles import Category, legal_load_factor
from panelpoint.working import Working
from panelpoint_xl.report.chapters import Number, Part, Rows, Steps
from panelpoint_xl.report.content import Heading, Paragraph
from panelpoint_xl.report.gusset import pages
from panelpoint_xl.report.kinds.bridge import forces


def chapter(rating: BridgeRating, rules: Rules, everything: bool) -> Iterator[Part]:
    if not rating.others or not rating.least():
        return
    yield Heading("Other vehicles")
    legal = any(own.vehicle.category is Category.LEGAL and not own.factor for own in rating.others)
    if legal and not rating.method.load_factor_design:
        work = Working()
        work.given("ADTT", rules.adtt, "", "daily truck traffic, one direction")
        work.step("gamma_L", legal_load_factor, "ADTT", label="Load factor, legal trucks")
        yield Steps("", work, {"ADTT": "adtt"})
    if rating.joints:
        yield from _gussets(rating, everything)
    yield Heading("The bridge's ratings in tons", 2)
    for n, vehicle in enumerate(rating.others, 1):
        if least := rating.least(n + 1):
            work, status = Working(), rating.status(vehicle.name)
            work.given("RF", least.factor, "", f"{vehicle.name}: least rating factor")
            pages.in_tons(work, rating.method, vehicle.vehicle.tons, posted=status in pages.POSTED)
            yield Steps("", work, {"RF": f"posted_{n}_rf", "RT": f"posted_{n}_tons", "W_p": f"posted_{n}_posting"})
            if least.factor < 1 and (crawl := rating.crawl_factor(vehicle.name)) is not None:
                yield Paragraph(f"At a crawl, with no impact, it rates {crawl:.2f}. The permit is {status}.")


def _gussets(rating: BridgeRating, everything: bool) -> Iterator[Part]:
    """Every joint's factor, and then each vehicle's least. Vehicles that one check governs share its working."""
    factors = (Number(own.live_factor, ".3f") for own in rating.joints[0].rating.vehicles)
    rows: list[list[str | Number]] = [["Load factor", *factors]]
    for n, joint in enumerate(rating.joints):
        each = enumerate(joint.rating.vehicles, 1)
        rows.append([joint.name, *(pages.factor(own.factor, (f"rated.vehicle_{k}", n)) for k, own in each)])
    yield Heading("Rating factors of the gussets", 2)
    yield Rows(["Joint", *(other.name for other in rating.others)], rows)

    governed: dict[tuple[str, str, Sense], list[tuple[Rated, VehicleRating]]] = {}
    for vehicle, (name, own) in zip(rating.others, rating.vehicles.values(), strict=True):
        governed.setdefault((name, str(own.governing), own.governing.sense), []).append((vehicle, own))
    for (name, *_), alike in governed.items():
        joint = rating.joint(name)
        alike.sort(key=lambda pair: pair[1].factor)
        yield from pages.JointPages(joint.rating, name=name).under_vehicles(alike[0][1].governing)
        for vehicle, own in alike:
            if found := forces.behind(rating, joint, own.governing):
                yield from forces.live_load(found, vehicle, drawn=everything or own is alike[0][1])
            yield Steps(f"{vehicle.name}: rating", pages.rated(own).whole)
