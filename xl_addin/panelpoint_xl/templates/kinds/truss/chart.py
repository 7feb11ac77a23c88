"""A native chart that draws any truss from its tables. Every workbook with a truss uses it."""

from collections.abc import Sequence

from panelpoint_xl.templates.kit import Book, Output, Records, ScatterChart, Series

TENSION, COMPRESSION, FRAME = "2E75B6", "C00000", "404040"


def truss_chart(
    book: Book,
    nodes: str,
    members: str,
    room: int,
    *,
    values: str = "",
    senses: tuple[str, str] = ("Tension", "Compression"),
    extra: Sequence[Series] = (),
    unit: str = "ft",
    aspect: float = 2.8,
) -> ScatterChart:
    """The chart, for `sheet.figure`. Its points go on a new hidden sheet, so call this before `notes_sheet`.

    `nodes` and `members` are blocks as TRUSS_FORCES takes them, such as "{node.name:y}", and `room` is the
    number of rows in `members`. `values`, a column level with the members, puts a blue dot on each positive
    member and a red one on each negative; `senses` names the two. `extra` series are drawn on top. `aspect`
    is the plot's width over its height.
    """
    sheet = book.sheet("Drawing", widths=(12,) * 4)
    sheet.hidden = True
    points = Records("outline_point", 2 * room, named_cells=False)
    sheet.table(points, "One line along every member").array(
        f"TRUSS_OUTLINE({nodes},{members},{len(points)})", [Output(axis, axis, unit, "0") for axis in "xy"]
    )

    # A chart scales each axis to its data, so two unseen corners keep the truss near its true proportions.
    corners = sheet.table(Records("outline_corner", 2, named_cells=False), "Corners of the plot")
    x, y = "{outline_point.x}", "{outline_point.y}"
    width = f"MAX(MAX({x})-MIN({x}),{aspect}*(MAX({y})-MIN({y})))"
    corners.value("x", "x", [f"MIN({x})", f"MIN({x})+{width}"], unit, format="0", named=False)
    corners.value("y", "y", [f"MIN({y})", f"MIN({y})+{width}/{aspect}"], unit, format="0", named=False)

    series = [Series(" ", "{outline_corner.y}", "{outline_corner.x}", line=0)]
    if values:
        keys = [f"{side}_{axis}" for side in ("positive", "negative") for axis in "xy"]
        sheet.table(Records("outline_mark", room, named_cells=False), "Middles of the members").array(
            f"TRUSS_MARKS({nodes},{members},{values})", [Output(key, key.replace("_", " "), unit, "0") for key in keys]
        )
        # Spare marks lie under a node. Excel draws the last series on top and LibreOffice the first.
        series.append(Series("Node", y, x, FRAME, line=0, marker=6))
        series += [
            Series(name, f"{{outline_mark.{side}_y}}", f"{{outline_mark.{side}_x}}", color, line=0, marker=6)
            for name, side, color in zip(senses, ("positive", "negative"), (TENSION, COMPRESSION), strict=True)
        ]
    series.append(Series("Member", y, x, FRAME, line=1.25, marker=6))
    return ScatterChart("", [*series, *extra], f"x ({unit})", f"y ({unit})", legend=bool(values or extra), grid=False)
