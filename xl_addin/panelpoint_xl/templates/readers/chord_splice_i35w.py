"""The workbook of every I-35W chord splice."""

from collections.abc import Mapping

from panelpoint.findings import Finding
from panelpoint.gusset import quantities as g
from panelpoint.splice import i35w
from panelpoint.splice import quantities as q
from panelpoint.splice.designs import FINAL, PRELIMINARY, compare_designs
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.templates.inputs import Assessment, Inputs

COVERS = ("top", "bottom")


def assess(inputs: Inputs) -> Assessment:
    kinds = {"chord_rows": q.Rivets, "hole": q.Hole}
    typed = {name: inputs.optional(name, kinds.get(name, q.Distance)) for name in i35w.Geometry._fields}
    geometry = i35w.Geometry(**{name: value for name, value in typed.items() if value is not None})

    def design(key: str, nodes: Mapping[str, i35w.Node]) -> dict[str, i35w.Node]:
        return {name: _node(inputs, f"{key}_{name.lower()}", name, geometry) for name in nodes}

    def sums(name: str) -> i35w.Sums:
        return i35w.Sums(*(inputs.number(f"final_{name.lower()}_{key}", g.Force) for key in i35w.Sums._fields))

    earlier = (f"preliminary_{name.lower()}_allowable" for name in i35w.PRELIMINARY_ALLOWABLE)
    comparison = compare_designs(
        design(FINAL, i35w.FINAL),
        design(PRELIMINARY, i35w.PRELIMINARY),
        {name: sums(name) for name in i35w.FINAL},
        {name: inputs.number(key, q.Allowable) for name, key in zip(i35w.PRELIMINARY_ALLOWABLE, earlier, strict=True)},
    )

    def cell(finding: Finding) -> Cell | None:
        if not finding.field:
            return None
        node, plate = finding.place[0].replace(" ", "_").lower(), (*finding.place, "gusset")[1]
        keys = {"size": size_input(plate), "thickness": f"{plate}_thickness", "force": "force_1"}
        return inputs.cell(f"{node}_{keys.get(finding.field, finding.field)}")

    return Assessment(comparison, comparison.findings, cell)


def size_input(plate: str) -> str:
    return f"{plate}_{'width' if plate in COVERS else 'height'}"


def _node(inputs: Inputs, key: str, name: str, geometry: i35w.Geometry) -> i35w.Node:
    def size(plate: str) -> tuple[float, float]:
        across = inputs.number(f"{key}_{size_input(plate)}", q.PlateSize)
        return across, inputs.number(f"{key}_{plate}_thickness", g.Thickness)

    def pair(plate: str) -> i35w.Pair:
        rivets = inputs.optional(f"{key}_{plate}_rivets", q.Rivets)
        return i35w.Pair(*size(plate), int(rivets) if rivets else None)

    top, bottom = (i35w.Cover(*size(plate), int(inputs.number(f"{key}_{plate}_rivets", q.Holes))) for plate in COVERS)
    external, deep = (pair(plate) if inputs[f"{key}_{plate}_height"] else None for plate in ("external", "deep"))
    forces = (inputs.optional(f"{key}_force_{n}", g.Force) for n in range(1, 5))
    return i35w.Node(
        name,
        inputs.number(f"{key}_allowable", q.Allowable),
        tuple(force for force in forces if force is not None),
        pair("gusset"),
        pair("internal"),
        top,
        bottom,
        external,
        deep,
        geometry,
    )
