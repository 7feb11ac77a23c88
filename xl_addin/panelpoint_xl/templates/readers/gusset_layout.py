"""A layout workbook's inputs as the engine's drawing, and the joint that its derived and measured lengths give."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from panelpoint.errors import InputError
from panelpoint.findings import Finding, ask, gravest_first
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout import model, rules
from panelpoint.gusset.layout.assessment import assess as assess_drawn
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.survey import Survey, measure
from panelpoint.gusset.layout.weakest import trials, weakest
from panelpoint.gusset.methods import Method
from panelpoint.gusset.rules import connection
from panelpoint.gusset.rules.sections import no_partial_plane_drawn
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions import drawn
from panelpoint_xl.functions.arguments import Rows, Table, read
from panelpoint_xl.functions.catalog.gusset_layout import source_of
from panelpoint_xl.templates.inputs import Assessment, Inputs
from panelpoint_xl.templates.kit import Records
from panelpoint_xl.templates.readers import gusset_names as names
from panelpoint_xl.templates.readers.gusset import Model, Reader
from panelpoint_xl.templates.readers.gusset_factors import owners_method
from panelpoint_xl.templates.readers.gusset_layout_names import CORNER, LISTED, PATCH, PINNED, READING, TRIAL_SECTIONS
from panelpoint_xl.templates.readers.gusset_names import NO, YES

_BLOCK_KEYS = [key for key in drawn.BLOCK_FIELDS if key.endswith(("length", "holes"))]
_MEMBER_KEYS = [key for key in (*drawn.MEMBER_FIELDS, *drawn.PARTIAL_FIELDS) if not key.endswith(("stagger", "beside"))]
_SECTION_KEYS = [*drawn.SECTION_FIELDS[2:], *drawn.SHARED_FIELDS]
_CUT_KEYS = ["angle", *(f"side_{n}" for n in names.MEMBER.numbers)]
# The input that a finding at a member concerns, where that is not its field's own.
_INPUT_OF = {"strut": "plate_left_whitmore", "block": "block_1_shear_length"}


def assess(inputs: Inputs) -> Assessment:
    """The result is a `DrawnRating`."""
    return reader_of(inputs).assess()


def reader_of(inputs: Inputs) -> "LayoutReader":
    """The joint's reader, with the derived values standing in for those that are not typed."""
    method, drawing = owners_method(inputs), _Drawing(inputs)
    tables, numbers = drawing.tables(), list(drawing.members)
    survey = measure(replace(tables.layout(), assumed_outline=drawing.is_assumed))
    of_members = dict(_of_members(survey, method, numbers))

    def reader(paths: Mapping[int, SectionPath]) -> LayoutReader:
        return LayoutReader(inputs, of_members | dict(_of_sections(survey, paths, numbers)), tables, survey, paths)

    lines = dict(enumerate(survey.sections, 1))
    return reader(lines | _chosen(inputs, survey, reader(lines).model()))


class _Drawing(Reader):
    """Reads the tables as the workbook gives them to its functions."""

    @property
    def is_assumed(self) -> bool:
        return self._says("assumed_outline")

    def tables(self) -> drawn.Drawn:
        members: list[list[Any]] = [self._connection(n) if n in self.members else [None] for n in names.MEMBER.numbers]
        return drawn.Drawn(
            self._table(drawn.OUTLINE, CORNER, ("x", "y")),
            read(drawn.MEMBERS, members, "members"),
            read(drawn.PLATES, list(self._plates()), "plates"),
            self._table(drawn.HOLES, LISTED, ("member", "x", "y")),
            self._table(drawn.PATCHES, PATCH, ("plate", "x1", "y1", "x2", "y2", "width", "remaining", "loss")),
            _or_usual(self.inputs.optional("net_allowance", q.HoleAllowance), geometry.NET_HOLE_ALLOWANCE),
            self._table(drawn.READINGS, READING, ("x", "y", "thickness", "plate")),
            self.inputs.optional("bearing_width", model.BearingWidth) or 0,
        )

    def _table(self, table: Table, records: Records, keys: tuple[str, ...]) -> Rows:
        """From its first row to its last, with any that were inserted between. An older format may lack a column."""
        firsts = [self.inputs.cell(f"{records.key}_1_{key}") for key in keys]
        last = self.inputs.cell(f"{records.key}_{len(records)}_{keys[0]}")
        height = last.row - firsts[0].row + 1 if last and firsts[0] else 1
        cells = [[self.inputs.at(top and top._replace(row=top.row + n)) for top in firsts] for n in range(height)]
        rows: Rows = read(table, cells, f"the {records.noun} table")
        return rows

    def _connection(self, n: int) -> list[Any]:
        own = f"member_{n}_"
        role = model.Role.BEARING if self._says(own + "is_bearing") else self[own + "role"]
        diameter = self._or(own + "diameter", self["fastener_diameter"])
        return [self.members[n], role, self[own + "angle"], diameter, *(self[own + k] for k in drawn.PATTERN_FIELDS)]

    def _plates(self) -> Iterator[list[Any]]:
        plates = [names.PLATE_A, names.PLATE_B][: int(self.inputs.number("plate_count", q.PlateCount))]
        layers = [ply for ply in names.LAYERS if self[f"{ply.key}_thickness"] is not None]
        whole = [p for p in layers if self.inputs.choice(f"{p.key}_extent", names.LAYER_EXTENTS) == names.WHOLE_PLATE]
        for ply in (*plates, *whole):
            steel = self._steel(ply)
            yield [self[f"{ply.key}_side"] if ply.is_layer else ply.title, *map(steel.get, ("thickness", "F_y", "F_u"))]


def _or_usual(typed: float | None, usual: float) -> float:
    return usual if typed is None else typed


def _of_members(survey: Survey, method: Method, numbers: Iterable[int]) -> Iterator[tuple[str, Any]]:
    yield "free_edge", survey.free_edges[0].length
    for n, member, kept in zip(numbers, survey.members, drawn.shortlisted(survey.layout, method.name), strict=True):
        values = drawn.member_values(member) | drawn.block_values(kept) | drawn.member_left(survey, member, kept)
        for key, value in values.items():
            if method.partial_shear or not key.startswith("partial"):
                yield f"member_{n}_{key}", value


def _of_sections(survey: Survey, sections: Mapping[int, SectionPath], numbers: list[int]) -> Iterator[tuple[str, Any]]:
    for n, path in sections.items():
        for key, value in drawn.section_values(survey, path).items():
            yield f"{'cut' if key == 'angle' else 'section'}_{n}_{key}", value
        for number, member in zip(numbers, survey.members, strict=True):
            yield f"cut_{n}_side_{number}", YES if member.name in path.members else NO


def _chosen(inputs: Inputs, survey: Survey, given: Model) -> dict[int, SectionPath]:
    """The sloping section and the two-member block, by the number of the section that rates each."""
    found, rows = dict[int, SectionPath](), trials(survey, given.method)
    for (key, (kind, own)), path in zip(PINNED.items(), weakest(survey, *given[:3]), strict=True):
        if (number := inputs.optional(key, q.EndCount)) is not None:
            path = rows[int(number) - 1] if number in own else None
            if number and not path:
                raise InputError(f"trial {number:g} is no {kind}")
        found |= {TRIAL_SECTIONS[key]: path} if path else {}
    return found


def _as_drawn(finding: Finding) -> Finding:
    """The drawing was searched for a partial shear plane, whichever of the member's other lengths were typed."""
    return no_partial_plane_drawn.found(finding.place) if finding.rule == no_partial_plane_drawn.code else finding


class LayoutReader(Reader):
    """Only the lengths that were typed are questioned as typed lengths are. `paths` go by their section's number."""

    def __init__(
        self,
        inputs: Inputs,
        derived: Mapping[str, Any],
        tables: drawn.Drawn,
        survey: Survey,
        paths: Mapping[int, SectionPath],
    ) -> None:
        super().__init__(inputs, derived)
        self.tables, self.survey, self.paths = tables, survey, paths

    def _typed(self, prefix: str, keys: Iterable[str]) -> int:
        return sum(self.inputs[prefix + key] is not None for key in keys)

    def _lengths(self, kind: str, n: int) -> int:
        if kind == "member":
            return self._typed(f"member_{n}_", _MEMBER_KEYS)
        return self._typed(f"section_{n}_", _SECTION_KEYS) + self._typed(f"cut_{n}_", _CUT_KEYS)

    def _blocks(self, n: int) -> list[int]:
        return [self._typed(f"member_{n}_block_{block}_", _BLOCK_KEYS) for block in names.BLOCKS]

    def is_drawn(self, kind: str, number: int) -> bool:
        return not self._lengths(kind, number) and not (kind == "member" and any(self._blocks(number)))

    def assess(self) -> Assessment:
        survey, sections = self.survey, self.paths
        joint, method, design, vehicles = own = self.model()
        kept = drawn.shortlisted(survey.layout, method.name)
        rated = assess_drawn(
            survey,
            joint,
            method,
            design,
            vehicles,
            blocks={member.name: paths for member, (paths, _) in zip(survey.members, kept, strict=True)},
            sections={self.sections[n]: path for n, path in sections.items()},
            least_spacing=_or_usual(self.inputs.optional("least_spacing", model.Diameters), model.LEAST_SPACING),
            least_edge=_or_usual(self.inputs.optional("least_edge", model.Diameters), model.LEAST_EDGE),
        )
        standing = map(_as_drawn, filter(self._stands, rated.findings))
        findings = gravest_first([*standing, *self._overrides(own, sections)])
        results = {"rf_inventory": rated.rating.inventory.factor, "rf_operating": rated.rating.operating.factor}
        return Assessment(rated._replace(findings=findings), findings, lambda f: self.cell(own, f), results)

    def _number(self, location: str) -> int:
        named = {f"member {name}": n for n, name in self.members.items()}
        return named.get(location) or next(n for n in self.members if self._says(f"member_{n}_is_bearing"))

    def _stands(self, finding: Finding) -> bool:
        if finding.rule in (rule.code for rule in connection.BLOCK_RULES):
            return bool(self._blocks(self._number(finding.place[0]))[int(finding.place[1].split()[-1]) - 1])
        if finding.rule in (rule.code for rule in connection.MEMBER_RULES):
            return bool(self._lengths("member", self._number(finding.place[0])))
        return True

    def _overrides(self, given: Model, sections: Mapping[int, SectionPath]) -> Iterator[Finding]:
        def thicknesses(prefix: str, planes: Iterable[names.PlaneField]) -> int:
            ways = [f"{ply.key}_{way}_" for ply in (names.PLATE_A, names.PLATE_B) for way in ("left", "loss")]
            return self._typed(prefix, (way + plane.key for plane in planes for way in ways))

        for n, member in zip(self.members, given.joint.members, strict=True):
            count = self._lengths("member", n) + sum(self._blocks(n)) + thicknesses(f"member_{n}_", names.MEMBER_PLANES)
            yield from ask([rules.overridden], {"overrides": count}, (member.location,))
        for n, section in zip(self.sections, given.joint.sections, strict=True):
            if n in sections:
                count = self._lengths("section", n) + thicknesses(f"section_{n}_", names.SECTION_PLANES)
                facts = {"overrides": count, "angle": section.angle, "derived_angle": sections[n].angle}
                yield from ask([rules.overridden, rules.displaced], facts, (section.location,))
        yield from ask([rules.overridden_edge], {"typed_edge": self._typed("", ["free_edge"])})
        for key, (kind, _) in PINNED.items():
            yield from ask([rules.chosen_trial], {"number": self.inputs.optional(key, q.EndCount)}, (kind,))

    def cell(self, model: Model, finding: Finding) -> Cell | None:
        if source := source_of(self.tables, finding):
            records, _, key = source[0].rpartition(".")
            top = self.inputs.cell(f"{records}_1_{key}" if records else key)
            if records == "member":
                return self.inputs.cell(f"member_{source[1]}_{key}")
            return top and top._replace(row=top.row + source[1] - 1)
        if finding.field == "trial":
            return self.inputs.cell(next(key for key, (kind, _) in PINNED.items() if (kind,) == finding.place))
        return super().cell(model, replace(finding, field=_INPUT_OF.get(finding.field, finding.field)))
