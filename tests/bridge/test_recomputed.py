"""Seeded members, stringers and floor beams, worked again in plain arithmetic that calls nothing of the product's."""

import random
from dataclasses import replace
from itertools import product
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from support import tiered

from panelpoint.basis.checks import governing
from panelpoint.bridge.details import Details
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.examples import through_truss
from panelpoint.bridge.parts import Floor, FloorMember, Parts
from panelpoint.bridge.rating import rate_bridge
from panelpoint.gusset.methods import METHODS
from panelpoint.member.model import Member, Part, Section
from panelpoint.member.rating import MemberRater, forces

E, STEEL = 29_000, 0.49 / 144
CONDITION = {"Good": 1, "Fair": 0.95, "Poor": 0.85}
SEEDS = tiered(range(60), range(4), range(30))


def strength_rf(lfr, R, phi_cs, dc, dw, live):
    if lfr:
        return (R - 1.3 * (dc + dw)) / (2.17 * live)
    return (max(phi_cs, 0.85) * R - 1.25 * dc - 1.5 * dw) / (1.75 * live)


def service_rf(lfr, limit, dead, live):
    return (limit - dead) / ((1.67 if lfr else 1.3) * live)


def moments_of(boxes):
    """Area, centroid and central inertias of boxes (x1, x2, y1, y2)."""
    x1, x2, y1, y2 = np.array(boxes).T
    a, x, y = (x2 - x1) * (y2 - y1), (x1 + x2) / 2, (y1 + y2) / 2
    cx, cy = a @ x / a.sum(), a @ y / a.sum()
    I_x, I_y = a @ ((y2 - y1) ** 2 / 12 + (y - cy) ** 2), a @ ((x2 - x1) ** 2 / 12 + (x - cx) ** 2)
    return a.sum(), cx, cy, I_x, I_y, a @ ((x - cx) * (y - cy))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_member(seed):
    r, lfr, angles = random.Random(seed), seed % 2, seed % 4 > 1
    Fy, Fu, L, lost, a = r.choice([30, 33, 36, 50]), 65, r.uniform(8, 40), r.choice([0, 0.3]), r.uniform(8, 30)
    pinned, punched, condition = r.random() < 0.3, r.random() < 0.5, r.choice([*CONDITION])
    t, tf, left = r.uniform(0.25, 0.5), r.uniform(0.4, 0.7), 1 - lost
    if angles:
        d, b, gap, lost, left = r.uniform(4, 8), r.uniform(3.5, 6), 0.5, 0, 1
        half, part = [(0, t, -d, 0), (t, b, -t, 0)], Part("angles", depth=d, width=b, thickness=t, holes=1)
        flats, holes = [(d, t, 0.45, 0.22, 1.49, 2), (b, t, 0.45, 0.22, 1.49, 2)], 2 * t
    else:
        d, b, gap = r.uniform(9, 18), r.uniform(2.5, 4), r.uniform(7, 14)
        web = (t * lost / 2, t - t * lost / 2, -d / 2, d / 2)
        half = [web, (t, b, d / 2 - tf, d / 2), (t, b, -d / 2, tf - d / 2)]
        part = Part("shape", depth=d, width=b, thickness=t, flange_thickness=tf, holes=2, flange_holes=1)
        flats, holes = (
            [(d - 2 * tf, left * t, 1.49, 0.18, 1.31, 2), (b, tf, 0.56, 0.22, 1.49, 4)],
            4 * left * t + 2 * tf,
        )
    A_h, x, y, Ix, Iy, Ixy = moments_of(half)
    A, I_in, I_out = 2 * A_h, 2 * Ix, 2 * (Iy + A_h * (x + gap / 2) ** 2)
    r_i = sqrt(min(np.linalg.eigvalsh([[Ix, Ixy], [Ixy, Iy]])) / A_h)

    An, U = A - holes, max(1 - x / 12, t * d / A_h * angles)
    tension = min(Fy * min(An + 0.15 * A, A), Fu * An * U)
    if not lfr:
        tension = min(0.95 * Fy * A, 0.8 * Fu * An * U * (0.9 if punched else 1))

    KL = (0.875 if pinned else 0.75) * 12 * L
    Fex, Fey = pi**2 * E * I_in / A / KL**2, pi**2 * E / (KL**2 * A / I_out + (a / r_i) ** 2)
    if angles:
        y_o = -y - t / 2
        ro2 = y_o**2 + (I_in + I_out) / A
        Fez, H = 0.385 * E * 2 * (d + b - t) * t**3 / 3 / (A * ro2), 1 - y_o**2 / ro2
        Fey = (Fey + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fey * Fez * H / (Fey + Fez) ** 2))
    Fe = min(Fex, Fey)
    Fcr = 0.658 ** (Fy / Fe) * Fy if Fe >= 0.44 * Fy else 0.877 * Fe
    if lfr:
        Fcr = Fy * (1 - Fy / (4 * Fe)) if Fe >= Fy / 2 else Fe
    effective = A
    for w, thick, k, c1, c2, number in flats:
        if w / thick > k * sqrt(E / Fcr):
            root = c2 * k * sqrt(E / Fcr) / (w / thick)
            effective -= number * thick * max(w - w * (1 - c1 * root) * root, 0)
    compression = (0.85 if lfr else 0.9) * Fcr * effective

    more = {"spacing": gap, "ties": "Laced", "tie_spacing": a, "hole": 1, "punched": punched, "connection_length": 12}
    section = Section("S", "Double angle" if angles else "Channel pair", Fy, Fu, (part,), **more)
    member = Member("M", section, L, pinned=pinned, condition=condition, losses={"web": lost} if lost else {})
    rater = MemberRater(member, METHODS["LFR" if lfr else "LRFR"])
    for R, acting in ((tension, forces(20, 3, 30)), (compression, forces(-20, -3, 0, -30))):
        found = governing(rater.checks(acting, 2.17 if lfr else 1.75)).factor
        assert found == approx(strength_rf(lfr, R, 0.9 * CONDITION[condition], 20, 3, 30), rel=1e-6)


class Plates:
    """A doubly symmetric I."""

    def __init__(self, r, depth):
        self.d, self.bf, self.Fy = depth, depth * r.uniform(0.3, 0.5), r.choice([30, 33, 36, 50])
        self.tf, self.tw = self.bf / r.uniform(11, 22), depth / r.uniform(40, 75)
        self.D = self.d - 2 * self.tf
        self.A, self.I = (
            2 * self.bf * self.tf + self.D * self.tw,
            (self.bf * self.d**3 - (self.bf - self.tw) * self.D**3) / 12,
        )
        self.S, self.Z = 2 * self.I / self.d, self.bf * self.tf * (self.d - self.tf) + self.tw * self.D**2 / 4
        self.J = (self.D * self.tw**3 + 2 * self.bf * self.tf**3 * (1 - 0.63 * self.tf / self.bf)) / 3

    def row(self, duty, **more):
        return FloorMember(self.Fy, None, self.d, self.bf, self.tw, self.tf, duty=duty, **more)

    def flexure(self, lfr, Lb):
        d, bf, tf, tw, D, S, J, Fy = self.d, self.bf, self.tf, self.tw, self.D, self.S, self.J, self.Fy
        Mp, My, psi, root, Iyc = Fy * self.Z, Fy * S, 1000 * Fy, sqrt(E / Fy), tf * bf**3 / 12
        if lfr:
            flange, web = bf / tf * sqrt(psi) / 4110, D / tw * sqrt(psi) / 19_230
            both = min(flange, web) <= 0.75 or D / tw + 4.68 * bf / tf <= 33_650 / sqrt(psi)
            if max(flange, web) <= 1 and both and Lb / sqrt((2 * Iyc + D * tw**3 / 12) / self.A) <= 1.4e6 / psi:
                return Mp
            braced = min(My, (4400 * tf / bf) ** 2 * S / 1000)
            if Lb <= 20e6 * bf * tf / (psi * d):
                return braced
            return min(91e3 * Iyc / Lb * sqrt(0.772 * J / Iyc + 9.87 * (d / Lb) ** 2), braced)
        Mo = np.interp(D / tw, [min(root / (0.54 * Mp / My - 0.09) ** 2, 5.7 * root), 5.7 * root], [Mp, My])
        local = np.interp(bf / (2 * tf), [0.38 * root, 0.95 * sqrt(E * 0.76 / (0.7 * Fy))], [Mo, 0.7 * My])
        rt, X = bf / sqrt(12 * (1 + D * tw / (6 * bf * tf))), J / (S * (d - tf))
        Lr = 1.95 * rt * E / (0.7 * Fy) * sqrt(X) * sqrt(1 + sqrt(1 + 6.76 * (0.7 * Fy / (E * X)) ** 2))
        if Lb > Lr:
            return min(local, S * pi**2 * E / (Lb / rt) ** 2 * sqrt(1 + 0.078 * X * (Lb / rt) ** 2))
        return min(local, np.interp(Lb, [rt * root, Lr], [Mo, 0.7 * My]))

    def shear(self, lfr):
        x, y = (sqrt(5 * k / self.Fy) / (self.D / self.tw) for k in (E, 0.001))
        C = 1 if x >= 1 / 1.12 else 1.12 * x if x >= 1 / 1.4 else 1.57 * x**2
        if lfr:
            C = 1 if y > 1 / 6000 else 6000 * y if y >= 1 / 7500 else 4.5e7 * y**2
        return C * 0.58 * self.Fy * self.D * self.tw


def one_lane(lfr, x, y, concentrated, span):
    """Each load case's effect on an influence line, with impact: on the wheels, and spread."""
    impact, lane = 1 + (min(50 / (span + 125), 0.3) if lfr else 0.33), 0.64 * np.trapezoid(y, x)

    def axles(loads, offsets):
        places = (at + way * (np.array(offsets) - own) for at in x for own in offsets for way in (1, -1))
        return impact * max(np.interp(each, x, y, 0, 0) @ loads for each in places)

    truck = axles([8, 32, 32], [0, 14, 28])
    if lfr:
        return [(truck, 0), (0, impact * (lane + concentrated * max(y)))]
    return [(truck, lane), (axles([25, 25], [0, 4]), lane)]


def across(x, y, width, presence, on_wheels=1, spread=0):
    """The worst of one lane and of two on a roadway from 0 to `width`, by steps. The deck runs on past x."""
    slopes, lane = np.diff(y)[[0, -1]] / np.diff(x)[[0, -1]], min(12, width / 2) if width >= 18 else 12
    x, y = [x[0] - 40, *x, x[-1] + 40], [y[0] - 40 * slopes[0], *y, y[-1] + 40 * slopes[1]]
    edges = np.arange(0, width - lane + 1e-9, 0.125)
    centers = (edges[:, None] + np.arange(5, lane - 5 + 1e-9, 0.125))[..., None]
    wheels, patch = (np.interp(centers + at, x, y).mean(axis=2) for at in ([-3, 3], np.linspace(-4.975, 4.975, 200)))
    best = (on_wheels * wheels + spread * patch).max(axis=1)
    pairs = [a + b for (p, a), (q, b) in product(zip(edges, best, strict=True), repeat=2) if q - p >= lane - 1e-9]
    return [presence * best.max(), *[max(pairs, default=0)] * (width >= 18)]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_floor(seed):
    r, lfr, concrete = random.Random(seed), seed % 2, seed % 4 < 2
    W, N, L, ts = r.choice([16, 20, 24, 28]), r.choice([5, 6, 7]), r.choice([12, 17, 21, 26, 32]), r.uniform(6, 8)
    S, condition = int(4 * (W - r.choice([0, 1, 3])) / (N - 1)) / 4, r.choice([*CONDITION])
    psf, de, span, m = 12.5 * ts if concrete else 19, (W - (N - 1) * S) / 2, W + 3, 1 if lfr else 1.2
    stringer, girder, x = Plates(r, L * r.uniform(0.9, 1.2)), Plates(r, W * r.uniform(1.1, 1.4)), de + S * np.arange(N)
    dead = {
        "interior": (psf * S / 1000 + STEEL * stringer.A, 0.02 * S),
        "exterior": (psf * (S / 2 + de + 1) / 1000 + 0.2 + STEEL * stringer.A, 0.02 * (S / 2 + de)),
    }
    lever = [across(x, line, W, m) for line in np.eye(N)]
    inner, outer, two = max(map(max, lever[1:-1])), max(lever[0]), W >= 18
    lanes, Kg = {"interior": (inner, inner), "exterior": (outer, outer)}, 9 * stringer.I
    if concrete and not lfr and S >= 3.5 and L >= 20 and Kg >= 10_000:
        q = (Kg / (12 * L * ts**3)) ** 0.1
        M2, V2 = two * (0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * q), two * (0.2 + S / 12 - (S / 35) ** 2)
        lanes["interior"] = max(0.06 + (S / 14) ** 0.4 * (S / L) ** 0.3 * q, M2), max(0.36 + S / 25, V2)
        lanes["exterior"] = max(lever[0][0], (0.77 + de / 9.1) * M2), max(lever[0][0], (0.6 + de / 10) * V2)
    elif (concrete and lfr) or (not concrete and S <= 6):
        divisor = (11 if two else 14) if concrete else (8 if two else 9) if lfr else 7.5
        lanes["interior"] = S / divisor, max(S / divisor, inner)

    def factors(beam, Lb, phi_s, M, V):
        flexure = strength_rf(lfr, beam.flexure(lfr, Lb), CONDITION[condition] * phi_s, *M)
        service = service_rf(lfr, 0.8 * beam.Fy * beam.S, M[0] + M[1], M[2])
        return [flexure, service, strength_rf(lfr, beam.shear(lfr), CONDITION[condition], *V)]

    lines = (([0, at, L], [0, 12 * at * (L - at) / L, 0]) for at in np.linspace(0.3 * L, L / 2, 41))
    M = max(sum(case) for line in lines for case in one_lane(lfr, *line, 18, L))
    V = max(map(sum, one_lane(lfr, [0, L], [1, 0], 26, L)))
    expected = [
        factors(
            stringer,
            0 if concrete else 12 * L,
            1,
            (*(1.5 * w * L**2 for w in dead[side]), M * max(lanes[side][0], 0.1)),
            (*(w * L / 2 for w in dead[side]), V * max(lanes[side][1], 0.1)),
        )
        for side in dead
    ]
    at, own = x + 1.5, STEEL * girder.A
    loads = L * np.array([dead["exterior"], *[dead["interior"]] * (N - 2), dead["exterior"]])

    def effects(y, of_own, concentrated):
        cases = one_lane(lfr, [-L, 0, L], [0, 1, 0], concentrated, span)
        return *(y @ loads + (of_own, 0)), max(max(across(x, y, W, m, *case)) for case in cases)

    V = effects(1 - at / span, own * span / 2, 26)
    moments = [effects(12 * (np.minimum(at, c) - at * c / span), 6 * own * c * (span - c), 18) for c in (*at, span / 2)]
    each = [factors(girder, 12 * max(S, at[0]), 0.85 if L > 12 else 1, M, V) for M in moments]
    expected.append(np.min(each, axis=0).tolist())

    deck = "Concrete" if concrete else "Grid under 4 in"
    floor = Floor(deck, W + 2, psf, 20, 0.2, N, S, concrete, deck_thickness=ts, modular_ratio=9)
    rows = [stringer.row(f"{side} stringer", condition=condition) for side in dead]
    rows.append(girder.row("interior floor beam", condition=condition))
    bridge = replace(through_truss("Pratt", 4, L), details=Details((), (), ()), parts=Parts(floor=floor, beams=rows))
    for beam, right in zip(
        rate_bridge(bridge, "LFR" if lfr else "LRFR", Roadway(span, W)).parts.beams, expected, strict=True
    ):
        units = ("kip-in", "ksi", "kip")
        found = [min(check.factor for check in beam.checks[0] if check.strength.unit == unit) for unit in units]
        assert found == approx(right, rel=0.002, abs=0.001), beam.name
