"""The working from a joint's forces to a check's rating factor.

A bridge has too many checks to keep each one's lines, so they are worked when they are asked for, by the same
provisions, and must arrive at the check's own numbers.
"""

import math

from panelpoint.gusset import demand, loads, paths
from panelpoint.gusset.check import Check
from panelpoint.gusset.geometry import component
from panelpoint.gusset.joint import FLOOR_BEAM, ChordSplice, Location, Member, Resultant, Section, Sense
from panelpoint.gusset.resistance import LimitState, Strength
from panelpoint.working import Working

_DEAD = {"DC": "dead load of components", "DW": "wearing surface"}


def direction(place: Location, sense: Sense) -> str:
    if isinstance(place, Section) and not place.block:
        return "positive shear" if sense is Sense.TENSION else "negative shear"
    return sense.name.lower()


class Worked:
    """The checks at one place, in one sense, under one vehicle. Make it from any of them, and `rate` each.

    `forces` ends in DC, DW and LL for all the gussets together, and `ratings` goes on from there.
    """

    def __init__(self, check: Check) -> None:
        assert check.case, "the check did not come from `rate`"
        self.joint, self.method, self.phi_c, self.place, self.load = check.case
        self.sense, self.forces = check.sense, Working()
        self._numbers = {member.name: number for number, member in enumerate(self.joint.members, 1)}
        self._forces()
        self.ratings = Working(self.forces)
        self._shares: dict[tuple[float, bool], str] = {}

    @property
    def whole(self) -> Working:
        """The forces and then the ratings."""
        both = Working(self.ratings)
        both.lines = [*self.forces.lines, *self.ratings.lines]
        return both

    def _forces(self) -> None:
        work, place, sense = self.forces, self.place, self.sense
        path = paths.path(self.joint, place, sense) if isinstance(place, Member) else None
        if acting := self.load.acting.get((place.name, sense)):
            meanings = {**_DEAD, "LL": self._live_meaning}
            meanings["DC"] = "with the diagonals that this load stretches, " + meanings["DC"]
            for (symbol, meaning), force in zip(meanings.items(), acting, strict=True):
                work.given(symbol, force, "kip", meaning)
            return
        if isinstance(place, Member) and path:
            mark = "_m" if path.resultant else ""
            positive = " (compression positive)" if sense is Sense.COMPRESSION else ""
            for (symbol, meaning), force in zip(_DEAD.items(), (place.dc, place.dw), strict=True):
                work.given(symbol + mark, sense * force, "kip", meaning + positive)
            work.given(f"LL{mark}", self.load.forces[place.name].toward(sense), "kip", self._live_meaning)
            if path.resultant:
                self._connection(place, path, path.resultant)
            return
        terms = self._coefficients(place, "c")
        for symbol in _DEAD:
            self._sum(symbol, sense, {c: self._dead(symbol, member) for member, c in terms}, f"{symbol}, resultant")
        self._live("LL", place, terms, sense, sense, "Live load, resultant")

    @property
    def _live_meaning(self) -> str:
        return f"{self.load.name} live load with distribution and impact"

    def _dead(self, load: str, member: Member) -> str:
        symbol = f"{load}_{self._numbers[member.name]}"
        self.forces.offer(symbol, getattr(member, load.lower()), "kip", f"{load} in {member.location}")
        return symbol

    def _envelope(self, member: Member, sense: int) -> str:
        own, word = self.load.forces[member.name], Sense(sense).name.lower()
        symbol = f"LL_{word[0]}_{self._numbers[member.name]}"
        self.forces.offer(symbol, sense * own.toward(sense), "kip", f"greatest live {word} in {member.location}")
        return symbol

    def _sum(self, symbol: str, sign: int, products: dict[str, str], label: str) -> None:
        total = " + ".join(f"{c} * {force}" for c, force in products.items()) or "0"
        self.forces.derive(symbol, total if sign > 0 or not products else f"-({total})", "kip", label, "Statics")

    def _live(
        self,
        symbol: str,
        place: Location | Resultant,
        terms: list[tuple[Member, str]],
        toward: int,
        sign: int,
        label: str,
    ) -> None:
        """The greatest live force `toward` one sense of a cut, times `sign`."""
        if place.name in self.load.forces:
            force = sign * toward * self.load.forces[place.name].toward(toward)
            self.forces.given(symbol, force, "kip", f"{label.lower()}: the concurrent {self._live_meaning}")
            return
        senses = {c: (member, toward if self.forces[c] > 0 else -toward) for member, c in terms}
        acting = {
            c: self._envelope(m, sense) for c, (m, sense) in senses.items() if self.load.forces[m.name].toward(sense)
        }
        self._sum(symbol, sign, acting, f"{label}, each member at its worst")

    def _component(self, letter: str, member: Member, cut: Location | Resultant, share: float = 1) -> str:
        number, work = self._numbers[member.name], self.forces
        toward = "theta_R" if isinstance(cut, Resultant) else "theta_s"
        toward += "_f" * (cut.name == FLOOR_BEAM and isinstance(cut, Resultant))
        work.offer(f"theta_{number}", member.angle, "deg", f"angle of {member.location}")
        work.offer(toward, cut.angle, "deg", f"direction of {cut.location}")
        if (symbol := f"{letter}_{number}") not in work:
            part = f"k_{number}" if share < 1 else "k_0"
            work.offer(part, share, "", f"share of {member.location}" if share < 1 else "share of a whole member")
            work.step(symbol, component, f"theta_{number}", toward, part, label=f"Component of {member.location}")
        return symbol

    def _coefficients(self, cut: Location | Resultant, letter: str) -> list[tuple[Member, str]]:
        """`demand.coefficients`, as the symbol of each that is not zero."""
        assert not isinstance(cut, Member)
        joint, work = self.joint, self.forces
        listed = [m for m in joint.members if m.name in cut.members and component(m.angle, cut.angle)]  # not square
        if not isinstance(cut, Section):
            return [(member, self._component(letter, member, cut)) for member in listed]
        routes = [(m, demand.share_on(joint, cut, m), paths.path(joint, m)) for m in listed]
        if not any(path.resultant for _, _, path in routes):
            return [(member, self._component(letter, member, cut, share)) for member, share, _ in routes]
        terms: dict[str, list[str]] = {}
        for member, share, path in routes:
            along = self._component("p", member, cut, share)
            if path.own:
                terms.setdefault(member.name, []).append(along)
            if path.resultant:
                part = self._part(f"b_{self._numbers[member.name]}", member, path.part)
                for source, c in self._coefficients(path.resultant, "q" if path.resultant.name == FLOOR_BEAM else "r"):
                    terms.setdefault(source.name, []).append(f"{along} * {part} * {c}")
        found = [(member, f"{letter}_{self._numbers[member.name]}") for member in joint.members if member.name in terms]
        for member, symbol in found:
            work.derive(symbol, " + ".join(terms[member.name]), "", f"Per kip in {member.location}", "Statics")
        return [(member, symbol) for member, symbol in found if round(work[symbol], 12)]

    def _part(self, symbol: str, member: Member, part: float) -> str:
        """How much of the other members' resultant a connection takes."""
        work, label = self.forces, f"Part of the resultant on {member.location}"
        if member.share:
            work.given(symbol, part, "", label[0].lower() + label[1:])
            return symbol
        counts = {}
        for half in paths.continuous_chord(self.joint):
            count = counts[half.name] = f"n_{self._numbers[half.name]}"
            work.offer(count, half.fasteners.count - half.fasteners.missing, "", f"fasteners of {half.location}")
        ratio = f"{counts[member.name]} / ({' + '.join(counts.values())})"
        work.derive(symbol, ratio if part > 0 else f"-({ratio})", "", label, "Statics")
        return symbol

    def _connection(self, member: Member, path: paths.Path, resultant: Resultant) -> None:
        work, terms = self.forces, self._coefficients(resultant, "r")
        work.given("a", path.own, "", "part of the member's own force that its connection carries")
        self._part("b", member, self.sense * path.part)
        for load in _DEAD:
            self._sum(
                f"R_{load}", 1, {c: self._dead(load, own) for own, c in terms}, f"Resultant of the others, {load}"
            )
            arguments = f"{load}_m", f"R_{load}", "a", "b", int(path.relieves)
            work.step(load, paths.connection_dead, *arguments, label=f"{load} on the connection")
        bounded = (
            resultant.name == FLOOR_BEAM and self.load.joint_live is not None and FLOOR_BEAM not in self.load.forces
        )
        for toward, symbol, word in ((1, "R_max", "greatest"), (-1, "R_min", "least")):
            if not bounded:
                self._live(symbol, resultant, terms, toward, 1, f"Live resultant, {word}")
                continue
            self._live(f"{symbol}_0", resultant, terms, toward, toward, f"Size of the {word} live resultant")
            work.offer("P_j", self.load.joint_live or 0, "kip", "live load from the floor beam")
            limits = self.load.forces[member.name].toward(-toward), toward * work["P_j"]
            work.step(f"{symbol}_1", paths.floor_resultant, f"{symbol}_0", *limits, "theta_R_f", label="At most")
            work.derive(symbol, f"{'-' * (toward < 0)}{symbol}_1", "kip", f"Live resultant, {word}")
        work.step("LL", paths.connection_live, "LL_m", "R_max", "R_min", "a", "b", label="Live load on the connection")

    def _share(self, check: Check, strength: Strength) -> str:
        """Work out one plate's forces, DL and LL_p, and give the mark on their symbols."""
        work, place, service = self.ratings, self.place, check.limit_state is LimitState.SLIP
        if (key := (strength.fraction, service)) in self._shares:
            return self._shares[key]
        mark = self._shares[key] = strength.symbol.removeprefix("R") if self._shares else ""
        share, count, dead = f"f{mark}", self.joint.plate_count, "D_s" if service else "D"
        work.offer("n_p", count, "", "gussets that share the force")
        if isinstance(place, ChordSplice) or check.limit_state not in list(LimitState):
            work.given(share, strength.fraction, "", "share of the force that this check meets")
        elif isinstance(place, Member):
            partial = place.partial_plane if check.limit_state is LimitState.PARTIAL_SHEAR else None
            reaching = strength.fraction * count / (component(partial.angle, 0) if partial else 1)
            work.offer(f"k{mark}", round(reaching, 12), "", "share of the member's force that reaches the gussets")
            if partial:
                work.offer("theta_p", partial.angle, "deg", "angle of the member to the plane")
            work.derive(share, f"k{mark}{' * cos_deg(theta_p)' * bool(partial)} / n_p", "", "Share per plate")
        else:
            work.derive(share, "1 / n_p", "", "Share per plate")
        if service:
            work.derive(dead, "DC + DW", "kip", "Service dead load")
        elif dead not in work:
            work.step(dead, self.method.factored_dead, "DC", "DW", label="Factored dead load")
        _agrees(work.derive(f"DL{mark}", f"{share} * {dead}", "kip", "Dead load per plate"), check.factored_dead)
        _agrees(work.derive(f"LL_p{mark}", f"{share} * LL", "kip", "Live load per plate"), check.live)
        return mark

    def rate(self, check: Check, live_factor: float, label: str, symbol: str = "") -> dict[str, str]:
        """Add the check's lines to `ratings`. Give the symbols of its "dead", "live", "capacity" and "factor"."""
        work, method, strength = self.ratings, self.method, check.strength
        assert strength
        mark, own = self._share(check, strength), strength.symbol.removeprefix("R")
        work.known[strength.symbol] = strength.working.known[strength.symbol]
        capacity = strength.symbol if check.limit_state is LimitState.SLIP else f"C{own}"
        if capacity not in work:
            if method.dead_to_live and "R_DL" not in work:
                work.derive("D_s", "DC + DW", "kip", "Unfactored dead load")
                work.step("R_DL", method.dead_to_live, "D_s", "LL", label="Dead-to-live reduction")
            work.offer("phi_c", self.phi_c, "", "condition factor")
            reduction = "R_DL" if method.dead_to_live else None
            title = f"Capacity, {check.limit_state}"
            work.step(capacity, method.capacity, R=strength.symbol, phi_c="phi_c", R_DL=reduction, label=title)
        _agrees(work[capacity], check.capacity)
        symbols = {"dead": f"DL{mark}", "live": f"LL_p{mark}", "capacity": capacity}
        if check.live:
            symbols["factor"] = symbol or f"RF{own}"
            arguments = capacity, symbols["dead"], symbols["live"], check.live_factor or live_factor
            work.step(symbols["factor"], loads.rating_factor, *arguments, label=label)
        return symbols


def _agrees(worked: float, computed: float) -> None:
    if not math.isclose(worked, computed, rel_tol=1e-8, abs_tol=1e-6):
        raise AssertionError(f"a check's working gives {worked}, and the check has {computed}")
