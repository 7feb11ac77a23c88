"""What the bridge tests share: a sweep in small steps, and a bridge's forces as another program would list them."""

import io
from dataclasses import replace
from itertools import product

import numpy as np
import openpyxl

from panelpoint.bridge import examples
from panelpoint.bridge.model import Member
from panelpoint.bridge.parts import MemberDetail, Parts
from panelpoint.bridge.pasted import PastedForce
from panelpoint.member.model import Part, Section
from support import WORKBOOKS

SECTIONS = (
    Section("Rod", "Rod", 33, 60, (Part("bar", width=1.5, count=2),), net_area=3.5),
    Section("Frame", "Typed", 33, 60, area=20, r_in=4, r_out=4, net_area=17, U=1),
)
COUNTERS = ("L2U3", "U3L4")
RODS = (*COUNTERS, "U2L3", "L3U4")


def countered(counters=COUNTERS, piers=()):
    """A light Pratt span, with the gussets of one that has every diagonal."""
    span = examples.through_truss("Pratt", 6, 25, 25, piers)
    members = [*span.members, *(Member(name, name[:2], name[2:], "web", 3.5) for name in COUNTERS)]
    whole = replace(span, members=members, deck_dc=0.5, deck_dw=0.1)
    details = examples._details(whole, [150] * len(members))
    rows = [MemberDetail(own.name, "Rod" if own.name in RODS else "Frame") for own in members]
    marked = [replace(own, counter=own.name in counters, area=3.5 if own.name in RODS else 20) for own in members]
    return replace(whole, members=marked, details=details, parts=Parts(SECTIONS, members=rows))


def swept(positions, ordinates, axles, spacings, step, drop_relieving=False):
    """The greatest effect that stepping finds: every place, every spacing and both directions."""
    choices = [np.arange(least, greatest + step / 2, step) for least, greatest in spacings]
    best = 0.0
    for gaps in product(*choices):
        offsets = np.cumsum([0, *gaps])
        fronts = np.arange(positions[0] - offsets[-1], positions[-1] + offsets[-1] + step, step)
        for direction in (1, -1):
            under = np.interp(fronts[:, None] + direction * offsets, positions, ordinates, left=0, right=0)
            best = max(best, ((np.maximum(under, 0) if drop_relieving else under) @ axles).max())
    return best


def adverse_area(positions, ordinates):
    x = np.linspace(positions[0], positions[-1], 200_001)
    y = np.maximum(np.interp(x, positions, ordinates), 0)
    return float(((y[1:] + y[:-1]) / 2 * np.diff(x)).sum())


def as_pasted(rating, concurrent=False):
    """An analysis's forces as rows to paste."""
    members = [member.name for member in rating.bridge.members]
    rows = [
        PastedForce(name, load, force)
        for name, dead in zip(members, rating.forces.dead, strict=True)
        for load, force in zip(("DC", "DW"), dead, strict=True)
    ]
    for vehicle, forces in rating.forces.live.items():
        names = forces if concurrent else members
        rows += [PastedForce(name, vehicle, forces[name].tension, forces[name].compression) for name in names]
    return rows


def with_details(bridge, **changes):
    return replace(bridge, details=replace(bridge.details, **changes))


def changed(rows, number, **changes):
    return [replace(row, **changes) if n == number else row for n, row in enumerate(rows)]


def edited(cells, source=WORKBOOKS / "bridge_pratt.xlsx"):
    """A workbook with some cells typed, each by its address."""
    book = openpyxl.load_workbook(source)
    for address, value in cells.items():
        sheet, cell = address.split("!")
        book[sheet][cell] = value
    book.save(saved := io.BytesIO())
    return saved.getvalue()
