"""A gusset workbook's inputs as the engine's joint, method and live loads."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from panelpoint.findings import Finding
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.fasteners import BoltShear, takes_phi_F
from panelpoint.gusset.joint import (
    Block,
    ChordSplice,
    Envelope,
    Fasteners,
    Joint,
    LiveLoad,
    Member,
    PartialPlane,
    PlaneAt,
    Plate,
    Section,
    Strut,
)
from panelpoint.gusset.materials import STEELS, fastener_type
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rating import rate
from panelpoint.gusset.slip import Slip
from panelpoint.quantity import choose
from panelpoint.vehicles import HEAVY_TRAFFIC, VEHICLES, Category, TruckTraffic, listed_factor
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.templates.inputs import Assessment, Inputs
from panelpoint_xl.templates.readers import gusset_names as names
from panelpoint_xl.templates.readers.gusset_factors import owners_method
from panelpoint_xl.templates.readers.gusset_names import NO, YES, Ply

_MEMBER_INPUTS = ("name", "angle", "share", "dc", "dw")
_BLOCK = ("shear_length", "shear_holes", "tension_length", "tension_holes")
_FASTENERS = ("count", "pitch", "length", "end_count", "end_distance", "planes", "filler_ratio", "missing")


class Model(NamedTuple):
    joint: Joint
    method: Method
    design: LiveLoad
    vehicles: tuple[LiveLoad, ...]


def assess(inputs: Inputs) -> Assessment:
    return Reader(inputs).assess()


class Reader:
    """`derived` gives, by name, the values that stand in for blank inputs, as a drawing's lengths do."""

    def __init__(self, inputs: Inputs, derived: Mapping[str, float | str | None] | None = None) -> None:
        self.inputs, self.derived = inputs, derived or {}
        self.members = {
            n: inputs.text(f"member_{n}_name") or str(n)
            for n in names.MEMBER.numbers
            if inputs.any(f"member_{n}_{key}" for key in _MEMBER_INPUTS)
        }
        self.sections = {
            n: inputs.text(f"section_{n}_name") or str(self.derived.get(f"section_{n}_name") or n)
            for n in names.SECTION.numbers
            if self[f"section_{n}_length"] is not None
        }
        self.vehicles = {
            n: inputs.text(f"vehicle_{n}_name") or self._vehicle_type(n)
            for n in names.VEHICLE.numbers
            if inputs[f"vehicle_{n}_type"] is not None
        }
        self.has_splice = inputs["splice_ag"] is not None

    def __getitem__(self, name: str) -> Any:
        """As typed. The engine's records read its unit and check its range."""
        typed = self.inputs[name]
        return self.derived.get(name) if typed is None else typed

    def _given(self, prefix: str, keys: Mapping[str, str] | tuple[str, ...]) -> dict[str, Any]:
        """The fields that are not blank. `keys` may give each field's key in the workbook."""
        pairs = keys.items() if isinstance(keys, Mapping) else zip(keys, keys, strict=True)
        return {field: value for field, key in pairs if (value := self[prefix + key]) is not None}

    def _says(self, name: str) -> bool:
        return self[name] is not None and choose(self[name], (YES, NO), name) == YES

    def _or(self, name: str, default: Any) -> Any:
        return default if self[name] is None else self[name]

    def is_drawn(self, kind: str, number: int) -> bool:
        """Whether all the lengths of a member or a section come from a drawing."""
        return False

    def assess(self) -> Assessment:
        rating = rate(*(model := self.model())[:3], model.vehicles)
        results = {"rf_inventory": rating.inventory.factor, "rf_operating": rating.operating.factor}
        return Assessment(rating, rating.findings, lambda finding: self.cell(model, finding), results)

    def model(self) -> Model:
        inputs, method = self.inputs, owners_method(self.inputs)
        kind = fastener_type(self["fastener_type"])
        threads = {case.label: case for case in BoltShear}
        bolts = inputs.choice("bolt_threads", threads) if kind.bolt and self["bolt_threads"] is not None else None
        joint = Joint(
            members=tuple(map(self._member, self.members)),
            gussets=self._gussets(),
            plate_count=self["plate_count"],
            fastener_type=kind.name,
            bolt_shear=threads[bolts] if bolts else Joint.bolt_shear,
            sections=tuple(map(self._section, self.sections)),
            splice=self._splice() if self.has_splice else None,
            condition=self["condition"],
            punched_holes=self._says("punched_holes"),
            milled=self._milled(),
            floor_beam=self._floor_beam(),
            slip=Slip(**self._given("", names.SLIP)) if self._says("slip_critical") else None,
            continuous_truss=self._says("continuous_truss"),
            **self._given("", ("bearing_allowance", "net_allowance", "free_edge", "joint_load", "balance_tolerance")),
            **self._given(
                "",
                {
                    "fastener_phi_F": "fastener_phi_f",
                    "fastener_F_u": "fastener_fu",
                    "condition_factor": "phi_condition",
                },
            ),
        )
        design = LiveLoad(
            inputs.choice("design_vehicle", names.DESIGN_VEHICLES),
            self["design_tons"],
            self._forces(""),
            None,
            self["joint_live"],
        )
        return Model(joint, method, design, tuple(self._vehicle(n, method) for n in self.vehicles))

    def _milled(self) -> bool | None:
        ends = (names.SPLICED, names.MILLED)
        return None if self["chord_ends"] is None else self.inputs.choice("chord_ends", ends) == names.MILLED

    def _floor_beam(self) -> str | None:
        number = self.inputs.optional("floor_beam", q.FastenerCount)
        return None if number is None else self.members.get(int(number), f"member {number:g}")

    def _member(self, n: int) -> Member:
        own = f"member_{n}_"
        group = Fasteners(
            diameter=self._or(own + "diameter", self["fastener_diameter"]), **self._given(own, _FASTENERS)
        )
        blocks = (self._given(f"{own}block_{number}_", _BLOCK) for number in names.BLOCKS)
        partial = self._given(own + "partial_", ("length", "angle"))
        return Member(
            self.members[n],
            fasteners=group,
            # Only a continuous chord may have neither a width nor a gage, and its Whitmore section is not rated.
            whitmore_width=self[own + "whitmore_width"]
            or geometry.whitmore_width(self._or(own + "gage", group.pitch), group.length),
            blocks=tuple(Block(**block) for block in blocks if block),
            strut=self._strut(own),
            partial_plane=PartialPlane(**partial) if partial else None,
            drawn=self.is_drawn("member", n),
            bearing=self._says(own + "is_bearing"),
            **self._given(own, ("angle", "dc", "dw", "whitmore_holes", "share", "fastener_share", "gage")),
        )

    def _strut(self, own: str) -> Strut | None:
        """MBE and VDOT need no L1 or L3."""
        if (middle := self[own + "l2"]) is None:
            return None
        return Strut(
            self._or(own + "l1", middle), middle, self._or(own + "l3", middle), self[own + "l_mid"], self[own + "k"]
        )

    def _marked(self, cut: object) -> tuple[str, ...]:
        return tuple(name for n, name in self.members.items() if self._says(f"cut_{cut}_side_{n}"))

    def _section(self, n: int) -> Section:
        return Section(
            self.sections[n],
            self[f"cut_{n}_angle"],
            self._marked(n),
            diameter=self._or(f"section_{n}_diameter", self["fastener_diameter"]),
            drawn=self.is_drawn("section", n),
            **self._given(f"section_{n}_", ("length", "holes", "net_line_length", "tension_length", "tension_holes")),
        )

    def _splice(self) -> ChordSplice:
        plate = self._steel(names.PLATE_A)
        sizes = {"gross_area": "ag", "gross_modulus": "sg", "net_area": "an", "net_modulus": "sn"}
        sizes |= {
            "eccentricity": "eccentricity",
            "net_eccentricity": "net_eccentricity",
            "unbraced_length": "length",
            "critical_stress": "fcr",
        }
        return ChordSplice(
            self["cut_splice_angle"],
            self._marked("splice"),
            **plate | self._given("splice_", sizes | {"thickness": "thickness", "F_y": "fy", "F_u": "fu"}),
        )

    def _steel(self, ply: Ply) -> dict[str, Any]:
        """A gusset's blanks are Plate A's, and Plate A's those of its year."""
        usual: dict[str, Any] = {}
        if ply is names.PLATE_B:
            usual = self._steel(names.PLATE_A)
        elif ply is names.PLATE_A and self["steel"] is not None:
            steels = {steel.name: steel for steel in STEELS}
            steel = steels[self.inputs.choice("steel", steels)]
            usual = {"F_y": steel.F_y, "F_u": steel.F_u}
        return usual | self._given(f"{ply.key}_", {"thickness": "thickness", "F_y": "fy", "F_u": "fu"})

    def _remaining(self, ply: Ply, thickness: float) -> Iterator[tuple[PlaneAt, Any]]:
        for kind, places, planes in (
            ("member", self.members, names.MEMBER_PLANES),
            ("section", self.sections, names.SECTION_PLANES),
        ):
            for n, name in places.items():
                own = f"{kind}_{n}_"
                blocks = [b - 1 for b in names.BLOCKS if self[f"{own}block_{b}_shear_length"] is not None]
                for plane in planes:
                    loss = self.inputs[f"{own}{ply.key}_loss_{plane.key}"]
                    left = self[f"{own}{ply.key}_left_{plane.key}"]
                    left = left if loss is None else geometry.thickness_after_loss(thickness, loss)  # type: ignore[arg-type]
                    if left is not None and (not plane.key.startswith("block") or plane.block in blocks):
                        yield PlaneAt(name, plane.plane, blocks.index(plane.block) if plane.block else 0), left

    def _ply(self, ply: Ply) -> Plate:
        plate = Plate(**self._steel(ply))
        whole = not ply.is_layer or self.inputs.choice(f"{ply.key}_extent", names.LAYER_EXTENTS) == names.WHOLE_PLATE
        return replace(plate, remaining=dict(self._remaining(ply, plate.thickness)), whole=whole)

    def _gussets(self) -> tuple[tuple[Plate, ...], ...]:
        """Plate B is left out where it is Plate A with no section loss, since it cannot then govern."""
        a, b = self._ply(names.PLATE_A), self._ply(names.PLATE_B)
        layers = [
            (self._ply(layer), self.inputs.choice(f"{layer.key}_side", names.LAYER_SIDES))
            for layer in names.LAYERS
            if self[f"{layer.key}_thickness"] is not None
        ]
        first, second = (
            (plate, *(layer for layer, side in layers if side in (names.BOTH, ply.title)))
            for plate, ply in ((a, names.PLATE_A), (b, names.PLATE_B))
        )
        alone = self.inputs.number("plate_count", q.PlateCount) == 1 or (not layers and b == replace(a, remaining={}))
        return (first,) if alone else (first, second)

    def _forces(self, prefix: str) -> dict[str, Envelope]:
        places = {name: f"member_{n}_{prefix}live" for n, name in self.members.items()}
        places |= {name: f"cut_{n}_{prefix}concurrent" for n, name in self.sections.items()}
        places |= {ChordSplice.name: f"cut_splice_{prefix}concurrent"} if self.has_splice else {}
        places = {name: f"resultant_{id}_{prefix}concurrent" for name, id in names.RESULTANTS.items()} | places
        typed = {name: (self[f"{key}_tension"], self[f"{key}_compression"]) for name, key in places.items()}
        return {name: Envelope(*pair) for name, pair in typed.items() if pair != (None, None)}

    def _vehicle_type(self, n: int) -> str:
        return self.inputs.choice(f"vehicle_{n}_type", (*VEHICLES, names.PERMIT, names.OTHER_LEGAL))

    def _vehicle(self, n: int, method: Method) -> LiveLoad:
        listed, own = VEHICLES.get(self._vehicle_type(n)), f"vehicle_{n}_"
        traffic = self.inputs.optional("adtt", TruckTraffic)
        kind = self._vehicle_type(n)
        category = listed.category if listed else Category.PERMIT if kind == names.PERMIT else Category.LEGAL
        traffic = HEAVY_TRAFFIC if traffic is None else traffic
        usual = listed_factor(category, method.load_factor_design, method.operating_factor, traffic)
        permit = category is Category.PERMIT
        tons, factor = self._or(own + "tons", listed and listed.tons), self._or(own + "factor", usual)
        return LiveLoad(
            self.vehicles[n], tons, self._forces(own), factor, self[own + "joint_live"], permit, self[own + "impact"]
        )

    def cell(self, model: Model, finding: Finding) -> Cell | None:
        return self.inputs.cell(self._input(model, finding.field, finding.place)) if finding.field else None

    def _input(self, model: Model, field: str, place: tuple[str, ...]) -> str:
        """The name of the input that a finding concerns."""
        if not place:
            if field == "strength":
                shear = (
                    model.method.bolt_shear
                    if fastener_type(model.joint.fastener_type).bolt
                    else model.method.rivet_shear
                )
                return "fastener_phi_f" if takes_phi_F(shear) else "fastener_fu"
            return names.defined_name(names.INPUT_OF.get(field, field))
        members = {member.location: (n, member) for n, member in zip(self.members, model.joint.members, strict=True)}
        cuts = {cut.location: str(n) for n, cut in zip(self.sections, model.joint.sections, strict=True)} | {
            f"the {ChordSplice.name}": "splice"
        }
        plies = {ply.place: ply for ply in names.PLIES}
        layers = [ply for ply in names.LAYERS if self[f"{ply.key}_thickness"] is not None]
        plies |= {f"layer {n}": ply for n, ply in enumerate(layers, 1)}
        prefix = ""
        if place[0] in self.vehicles.values() and (len(place) > 1 or field in ("tons", "factor")):
            prefix, place = f"vehicle_{[*self.vehicles][[*self.vehicles.values()].index(place[0])]}_", place[1:]
        if not place:
            return prefix + field
        if place[0] in plies:
            return f"{plies[place[0]].key}_{field}"
        if place[0] in cuts:
            key = {"members": "angle", "concurrent": f"{prefix}concurrent_tension"}.get(field, field)
            return f"{'section' if field in ('length', 'holes') else 'cut'}_{cuts[place[0]]}_{key}"
        if place[0] not in members:
            return f"resultant_chord_{prefix}concurrent_tension"
        n, member = members[place[0]]
        if field == "live":
            field = f"{prefix}live_{'tension' if member.dc + member.dw > 0 else 'compression'}"
        elif field == "whitmore_width" and self.inputs[f"member_{n}_{field}"] is None:
            field = "gage"
        elif place[1:]:
            typed = [b for b in names.BLOCKS if self[f"member_{n}_block_{b}_shear_length"] is not None]
            field = f"block_{typed[int(place[1].removeprefix('block ')) - 1]}_{field}"
        return f"member_{n}_{field}"
