"""The inputs of both designs and their eleven steps, with a column for each node."""

from collections.abc import Mapping
from typing import NamedTuple

from panelpoint.gusset import quantities as g
from panelpoint.splice import i35w
from panelpoint.splice import quantities as q
from panelpoint.splice.section import Chord, Datum
from panelpoint_xl.templates.kinds.chord_splice.common import exact_rows, governing_rows, hole_input, step, stress_rows
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Grid

WIDTHS = (38, 6, *[9] * len(i35w.FINAL), 22)


class Design(NamedTuple):
    records: Records
    title: str
    nodes: Mapping[str, i35w.Node]
    forces: int

    def of(self, key: str, node: str) -> str:
        return f"{{{self.records.key}.{key}[{list(self.nodes).index(node) + 1}]}}"

    def nodes_where(self, key: str, test: str) -> str:
        """A formula for the names of those nodes, as a list."""
        names = "&".join(f'IF({self.of(key, name)}{test},", {name}","")' for name in self.nodes)
        return f"MID({names},3,100)"

    def count_over(self, key: str) -> str:
        return f"SUMPRODUCT(1*({{{self.records.key}.{key}}}>1))"


def _design(key: str, nodes: Mapping[str, i35w.Node], forces: int) -> Design:
    records = Records(key, list(nodes), ids=[name.lower() for name in nodes])
    records.noun = f"{key} design, node column"
    return Design(records, key.capitalize(), nodes, forces)


FINAL, PRELIMINARY = DESIGNS = _design("final", i35w.FINAL, 4), _design("preliminary", i35w.PRELIMINARY, 2)


class PairField(NamedTuple):
    """`key` is the node's attribute. A pair that is not `centered` starts at the chord's outer edge."""

    key: str
    title: str
    centered: bool
    optional: bool = False

    def __call__(self, field: str) -> str:
        return f"{{{self.key}_{field}}}"

    @property
    def runs(self) -> tuple[str, ...]:
        return ("chord",) if self.centered else ("chord", "web")


PAIRS = (
    PairField("gusset", "Gussets", centered=False),
    PairField("internal", "Internal plates", centered=True),
    PairField("external", "External plates", centered=True, optional=True),
    PairField("deep", "Deep external plates", centered=False, optional=True),
)
COVERS = {"top": ("Top plate", Datum.BOTTOM, ""), "bottom": ("Bottom plate", Datum.TOP, "-")}


def inputs_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs", "plates and forces", WIDTHS)
    sheet.heading("Geometry common to every node", Sheet.DEFAULTS)
    inferred, assumed = "Inferred from the report's centroids and inertias.", "ASSUMED: see the Notes."
    for key, label, quantity, value, note in (
        ("outer_edge", "Centerline to a gusset's outer edge, a", q.Distance, i35w.OUTER_EDGE, inferred),
        ("cover_face", "To the top and bottom plates, b", q.Distance, i35w.COVER_FACE, inferred),
        ("chord_rows", "Rivet rows through the chord", q.Rivets, i35w.CHORD_ROWS, "As in the splice plates."),
        ("chord_reach", "To the outermost of them, c", q.Distance, i35w.CHORD_REACH, assumed),
        ("first_web_row", "To the first row past the chord, d", q.Distance, i35w.FIRST_WEB_ROW, assumed),
        ("edge_distance", "Last row to the plate's edge, e", q.Distance, i35w.EDGE_DISTANCE, assumed),
    ):
        sheet.input(key, label, quantity, default=repr(value), note=note)
    hole_input(sheet)
    book.require("{first_web_row}>{chord_reach}+{hole}", "The first row past the chord must clear the chord's rows")
    sheet.heading("Key diagram")
    sheet.figure("chord_splice_i35w", rows=25)
    for design in DESIGNS:
        _design_inputs(sheet.grid(design.records, f"{design.title} design"), design)
    sheet.heading("Preliminary design: U2 and U4")
    for name, allowable in i35w.PRELIMINARY_ALLOWABLE.items():
        key, note = f"preliminary_{name.lower()}_allowable", "Only the steel of this node is known. For Table 3."
        sheet.input(key, f"Allowable stress at {name}", q.Allowable, allowable, note=note)
    sums = sheet.grid(FINAL.records, "Final design: sums of member forces")
    for key, label, quantity, note in (
        ("summed", "Splice force from the member sums", g.Force, "As published in Table 4."),
        ("web_shear", "Shear from the diagonals", q.Shear, "As published in Table 5."),
        ("chord_shear", "Shear from the chords", q.Shear, "As published in Table 5."),
    ):
        sums.input(key, label, quantity, [getattr(i35w.SUMS[name], key) for name in FINAL.nodes], note=note)


def _design_inputs(grid: Grid, design: Design) -> None:
    nodes = list(design.nodes.values())

    def given(part: str, field: str) -> list[float | None]:
        return [getattr(getattr(node, part), field, None) for node in nodes]

    grid.input("allowable", "Allowable stress", q.Allowable, [node.allowable for node in nodes])
    for n in range(1, design.forces + 1):
        forces = [node.forces[n - 1] if n <= len(node.forces) else None for node in nodes]
        note = ("From the opposite member.", "Any reversal.", "North node, if it differs.", "Its reversal.")[n - 1]
        grid.input(f"force_{n}", f"Splice force {n}", g.Force, forces, default=NA if n > 1 else "", note=note)
    for pair in PAIRS:
        when = pair("used") if pair.optional else ""
        note = "Two plates." + " Blank if none." * pair.optional
        for field, quantity in (("height", q.PlateSize), ("thickness", g.Thickness)):
            label = f"{pair.title}: {field}"
            grid.input(f"{pair.key}_{field}", label, quantity, given(pair.key, field), when=when, note=note)
            note = ""
        label, rivets = f"{pair.title}: rivets", given(pair.key, "rivets")
        note = "In each. For tension."
        grid.input(f"{pair.key}_rivets", label, q.Rivets, rivets, needed="{riveted}", when=when, note=note)
    for key, (title, _, _) in COVERS.items():
        for field, quantity in (("width", q.PlateSize), ("thickness", g.Thickness), ("rivets", q.Holes)):
            grid.input(f"{key}_{field}", f"{title}: {field}", quantity, given(key, field))


def design_sheet(book: Book, design: Design) -> None:
    sheet = book.sheet(design.title, f"{design.title.lower()} design", WIDTHS)
    grid = sheet.grid(design.records, "Areas and centroid")
    _areas(grid, design)
    grid.heading("Gross moment of inertia")
    _gross_inertia(grid, design)
    grid.heading("Net section")
    _net_section(grid, design)
    numbers = range(1, design.forces + 1)
    for n in numbers:
        grid.heading(f"Splice force {n}")
        stress_rows(grid, f"case_{n}", f"{{force_{n}}}", f"{{force_{n}}}<>{NA}" if n > 1 else "", larger=False)
    grid.heading("Governing force")
    governing_rows(grid, {f"case_{n}": f"{{case_{n}_ratio}}" for n in numbers})
    exact = ",".join(f"{{case_{n}_stress_exact}}" for n in numbers)
    ratio = f"SPLICE_RATIO(MAX(MAX({exact}),-MIN({exact})),{{allowable}})"
    grid.value("ratio_exact", "Ratio by the exact stress", ratio, note="Under any force.", format="0.000", high=1)
    if design is FINAL:
        grid.heading("Member sums, for Table 4 only")
        stress_rows(grid, "sum", "{summed}", "", larger=False)


def _areas(grid: Grid, design: Design) -> None:
    nodes = design.nodes.values()
    outward = [node.chord.outward for node in nodes]
    grid.constant("outward", "Upper chord 1, lower chord −1", outward)
    datums = [Datum.TOP if node.chord is Chord.UPPER else Datum.BOTTOM for node in nodes]
    for pair in PAIRS:
        when = pair("used") if pair.optional else ""
        if pair.optional:
            blank = ",".join(pair(f"{field}@blank") for field in ("height", "thickness", "rivets"))
            grid.flag(f"{pair.key}_used", f"There are {pair.title.lower()}", f"NOT(AND({blank}))")
        area = f"SPLICE_AREA(2,{pair('thickness')},{pair('height')})"
        grid.value(
            f"{pair.key}_area", f"{pair.title}: area", area, "in2", step(1, "Centered." * pair.centered), when=when
        )
        if not pair.centered:
            centers = [f'SPLICE_CENTER("{datum}",{{outward}}*{{outer_edge}},{pair("height")})' for datum in datums]
            grid.value(f"{pair.key}_center", f"{pair.title}: center", centers, "in", step(1), when=when)
    for key, (title, datum, sign) in COVERS.items():
        grid.value(
            f"{key}_area", f"{title}: area", f"SPLICE_AREA(1,{{{key}_thickness}},{{{key}_width}})", "in2", step(1)
        )
        center = f'SPLICE_CENTER("{datum}",{sign}{{cover_face}},{{{key}_thickness}})'
        grid.value(f"{key}_center", f"{title}: center", center, "in", step(1))
    grid.value("gross_area", "Gross area, Ag", _total("area"), "in2", step(2), strong=True)
    moments = [_if_used(pair, f"{pair('area')}*{pair('center')}") for pair in PAIRS if not pair.centered]
    moments += [f"{{{key}_area}}*{{{key}_center}}" for key in COVERS]
    grid.value("first_moment", "Sum of area × level", "+".join(moments), "in3", format="0.0")
    centroid = "SPLICE_CENTROID({first_moment},{gross_area})"
    grid.value("centroid", "Level of the centroid", centroid, "in", step(2), strong=True)


def _total(field: str) -> str:
    return f"SUM({','.join(f'{{{key}_{field}}}' for key in (*(pair.key for pair in PAIRS), *COVERS))})"


def _if_used(pair: PairField, formula: str) -> str:
    return f"IF({pair('used')},{formula},0)" if pair.optional else formula


def _center(pair: PairField) -> str:
    return "0" if pair.centered else pair("center")


def _gross_inertia(grid: Grid, design: Design) -> None:
    for pair in PAIRS:
        inertia = f"SPLICE_VERTICALINERTIA({pair('area')},{pair('height')},{_center(pair)},{{centroid}})"
        when = pair("used") if pair.optional else ""
        grid.value(f"{pair.key}_inertia", pair.title, inertia, "in4", step(4), format="#,##0", when=when)
    for key, (title, _, _) in COVERS.items():
        holes = f"SPLICE_HOLEAREA(1,{{{key}_thickness}},{{{key}_rivets}},{{hole}})"
        grid.value(f"{key}_holes", f"{title}: area of holes", holes, "in2", step(3))
        grid.value(
            f"{key}_net", f"{title}: net area", f"SPLICE_NETAREA({{{key}_area}},{{{key}_holes}})", "in2", step(5)
        )
        inertia = f"SPLICE_HORIZONTALINERTIA({{{key}_net}},{{{key}_center}},{{centroid}})"
        grid.value(f"{key}_inertia", title, inertia, "in4", step(5), format="#,##0")
    grid.value("gross_inertia", "Gross inertia, Ig", _total("inertia"), "in4", step(6), format="#,##0", strong=True)
    for key, extreme, sign in (("top", "MAX", "+"), ("bottom", "MIN", "-")):
        edges = [_if_used(pair, f"{_center(pair)}{sign}{pair('height')}/2") for pair in PAIRS]
        grid.value(f"{key}_face", f"{COVERS[key][0]}: outer face", f"{{{key}_center}}{sign}{{{key}_thickness}}/2", "in")
        grid.value(f"{key}_fiber", f"Level of the {key} fiber", f"{extreme}({{{key}_face}},{','.join(edges)})", "in")
    faces = ["{top_face}" if node.chord is Chord.UPPER else "{bottom_face}" for node in design.nodes.values()]
    grid.value("ntsb_fiber", "Level of the NTSB fiber", faces, "in", step(10))


def _net_section(grid: Grid, design: Design) -> None:
    forces = [f"{{force_{n}}}" for n in range(1, design.forces + 1)] + ["{summed}"] * (design is FINAL)
    needed = f"OR(MAX({','.join(forces)})>0,NOT({{gusset_rivets@blank}}))"
    grid.flag("riveted", "There is tension, or rivets are given", needed)
    areas, inertias = [f"{{{key}_holes}}" for key in COVERS], []
    moments = [f"{{{key}_holes}}*{{{key}_center}}" for key in COVERS]
    for pair in PAIRS:
        used = f"AND({{riveted}},{pair('used')})" if pair.optional else "{riveted}"
        for run in pair.runs:
            key, title, when = f"{pair.key}_{run}", f"{pair.title}, {run} rows", used
            count, ends = pair("rivets"), "{chord_reach},-{chord_reach}"
            if run == "web":
                when, count = f"IF({used},{count}>{{chord_rows}},FALSE)", f"{count}-{{chord_rows}}"
                last = f"IF({count}=1,{{first_web_row}},{pair('height')}-{{outer_edge}}-{{edge_distance}})"
                grid.value(f"{key}_last", f"{title}: last", f"-{{outward}}*{last}", "in", "Assumed.", when=when)
                ends = f"-{{outward}}*{{first_web_row}},{{{key}_last}}"
                moments.append(f"IF({when},{{{key}_holes}}*({{{key}_last}}-{{outward}}*{{first_web_row}})/2,0)")
            elif not pair.centered:
                count = f"MIN({count},{{chord_rows}})"
            clear = f"SPLICE_CLEARANCE({count},{ends},{_center(pair)},{pair('height')},{{hole}})"
            grid.value(f"{key}_clear", f"{title}: clear", clear, "in", "To the plate's edge.", when=when)
            area = f"SPLICE_HOLEAREA(2,{pair('thickness')},{count},{{hole}})"
            grid.value(f"{key}_holes", f"{title}: area", area, "in2", step(3), when=when)
            inertia = f"SPLICE_HOLEINERTIA({{{key}_holes}},{count},{ends},{{centroid}})"
            grid.value(f"{key}_inertia", f"{title}: inertia", inertia, "in4", step(7), format="#,##0", when=when)
            areas.append(f"{{{key}_holes}}")
            inertias.append(f"{{{key}_inertia}}")
    grid.when = "{riveted}"
    net = f"SPLICE_NETAREA({{gross_area}},SUM({','.join(areas)}))"
    grid.value("net_area", "Net area, An", net, "in2", step(3), strong=True)
    net = f"SPLICE_NETINERTIA({{gross_inertia}},SUM({','.join(inertias)}))"
    grid.value("net_inertia", "Net inertia, In", net, "in4", step(8), format="#,##0", strong=True)
    exact_rows(grid, "+".join(moments))
