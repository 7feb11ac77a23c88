"""The load cases, the splice force found both ways, the shear, and the stresses under each force."""

from panelpoint.gusset import quantities as g
from panelpoint.splice import quantities as q
from panelpoint.splice.forces import LEFT, RIGHT
from panelpoint_xl.templates.kinds.chord_splice.common import governing_rows, stress_rows
from panelpoint_xl.templates.kinds.chord_splice.single.records import CASE, CHORDS, MEMBER, NO, WEB, WIDTHS, YES
from panelpoint_xl.templates.kit import NA, Book, Sheet

SIDES = {"left": LEFT, "right": RIGHT}


def loads_sheet(book: Book) -> Sheet:
    sheet = book.sheet("Loads", "forces, and the gussets' shear section", WIDTHS)
    sheet.paragraph(
        "Unfactored design forces, tension positive. Where the chord reverses, give a case for each way. A case "
        "needs its splice force, or the opposite member's force, or the forces of the members at the node."
    )
    cases = sheet.grid(CASE, "Load cases", when="{used}")
    cases.text("name", "Name", default='"Case "&{#}', note="Leave an unused case wholly blank.")
    cases.input("opposite", "Force in the opposite chord member", g.Force, default=NA, note="With its own sign.")
    cases.input(
        "typed",
        "Or the splice force, if known",
        g.Force,
        needed="AND({opposite@blank},NOT({has_members}))",
        note="Not both.",
    )
    cases.input("typed_shear", "Shear, if known", q.Shear, default=NA, note="Between the web and the chord.")
    book.require("SUM({case.used})>0", "There is no splice force: fill in a load case")
    for n, title in enumerate(CASE.titles, 1):
        book.require(
            f"OR({{case.opposite[{n}]@blank}},{{case.typed[{n}]@blank}})",
            f"{title} takes the opposite member's force or the splice force, not both",
        )

    members = sheet.grid(MEMBER, "Members at the node (optional)", when="{used}")
    members.text("name", "Name", note="For the member sums and the shear.")
    members.input("angle", "Angle θ", g.Angle, note="From the node, counterclockwise.")
    for n, title in enumerate(CASE.titles, 1):
        members.input(f"force_{n}", f"Force, {title.lower()}", g.Force, when=f"AND({{used}},{{case.has_members[{n}]}})")

    sheet.heading("Slopes and options", Sheet.DEFAULTS)
    opposite = "{case.opposite@filled}"
    sheet.input("opposite_slope", "Slope of the opposite member", q.Slope, needed=opposite, note="0 if it is level.")
    sheet.input(
        "slope_at_splice",
        "Slope of the chord at the splice",
        q.SpliceSlope,
        default="{chord_slope}",
        needed=opposite,
        note="Rising to the right. By default the average of the two chords.",
    )
    sheet.choice(
        "sums_count",
        "Member sums count in the verdict",
        (YES, NO),
        default=f'"{YES}"',
        note="Yes if blank. The report's own check takes the opposite member alone.",
    )
    return sheet


def forces_sheet(book: Book) -> None:
    sheet = book.sheet("Forces", "splice force and shear", WIDTHS)
    members = sheet.grid(MEMBER, "For each kip of tension in a member", when="{used}")
    some = "+".join(f"{{member.{key}@filled}}" for key in ("angle", *(f"force_{n}" for n in CASE.numbers)))
    members.flag("used", "The member is given", [f"{some}>0"] * 2 + ["{filled}"] * (len(MEMBER) - 2))
    for side, sign in SIDES.items():
        share = f"SPLICE_SIDESHARE({{angle}},{{slope_at_splice}},{sign})"
        members.value(
            side, f"Splice force, summed on the {side}", share, note="A vertical is half on each.", format="0.0000"
        )
    members.value("along", "Force along the chord", "GUSSET_COMPONENT({angle},{slope_at_splice})", format="0.0000")
    slope = "SPLICE_SLOPE({member.angle[1]},{member.angle[2]})"
    sheet.value("chord_slope", "Average slope of the chords", slope, "deg", when="{member.used[1]}")

    def summed(field: str, which: str = "") -> list[str]:
        return [f"SUMPRODUCT({{member.{field}{which}}},{{member.force_{n}{which}}})" for n in CASE.numbers]

    cases = sheet.grid(CASE, "Splice force (Table 4)", when="{has_members}")
    cases.flag("has_members", "Member forces are given", [f"{{member.force_{n}@filled}}" for n in CASE.numbers])
    cases.flag("used", "The case is used", "OR({filled},{has_members})")
    cases.value(
        "direct",
        "From the opposite member, or as typed",
        f"IF({{opposite}}={NA},{{typed}},SPLICE_OPPOSITE({{opposite}},{{opposite_slope}},{{slope_at_splice}}))",
        "kip",
        format="0",
        when="",
    )
    for side in SIDES:
        cases.value(f"{side}_sum", f"Sum of the members on the {side}", summed(side), "kip", format="0")
    larger = "IF(ABS({left_sum})>=ABS({right_sum}),{left_sum},{right_sum})"
    cases.value("summed", "The larger sum", larger, "kip", "Design forces need not balance.", format="0")
    both = f"AND({{has_members}},{{direct}}<>{NA},{{direct}}<>0)"
    cases.value("sum_ratio", "Its ratio to the first force", "SPLICE_FORCERATIO({summed},{direct})", when=both)

    cases.heading("Shear between web and chord (Table 5)")
    for key, label, which in (("web", "web members", WEB), ("chord", "chord members", CHORDS)):
        cases.value(
            f"{key}_shear", f"From the {label}", [f"ABS({s})" for s in summed("along", which)], "kip", format="0"
        )
    cases.value(
        "shear",
        "Shear, V",
        "MAX({web_shear},{chord_shear},{typed_shear})",
        "kip",
        "The largest, with any that is typed.",
        format="0",
        when=f"OR({{has_members}},{{typed_shear}}<>{NA})",
        strong=True,
    )
    compared = f"IF({{direct}}={NA},{{summed}},{{direct}})"
    cases.value("compared", "Splice force, to compare", compared, "kip", format="0", when="{used}")
    for key, label in (("web_shear", "Web shear"), ("chord_shear", "Chord shear"), ("shear", "V")):
        ratio, known = f"SPLICE_FORCERATIO({{{key}}},{{compared}})", f"AND({{{key}}}<>{NA},{{compared}}<>0)"
        cases.value(f"{key}_ratio", f"{label} over splice force", ratio, when=known, high=1)
    cases.flag("flagged", "Shear exceeds the splice force", "{shear}>ABS({compared})", when=f"{{shear}}<>{NA}")


def stress_sheet(book: Book) -> None:
    sheet = book.sheet("Stress", "stresses, steps 9 to 11", WIDTHS)
    cases = sheet.grid(CASE, "Opposite member, or as typed")
    stress_rows(cases, "direct", "{direct}", f"{{direct}}<>{NA}", larger=True)
    for side in SIDES:
        cases.heading(f"Members on the {side}")
        stress_rows(cases, side, f"{{{side}_sum}}", "{has_members}", larger=True)
    cases.heading("Governing force")
    counts = f'OR({{sums_count}}="{YES}",{{direct}}={NA})'
    cases.flag("sums_counted", "The member sums count", counts, when="{has_members}")
    ratios = {side: f"IF({{sums_counted}},{{{side}_ratio}},-1)" for side in SIDES}
    governing_rows(cases, {"direct": "{direct_ratio}", **ratios}, "{used}")
    forces = ",".join(f"{{case.{key}}}" for key in ("direct", "left_sum", "right_sum"))
    sheet.flag("in_tension", "Some force is a tension", f"MAX({forces})>0", "Then the net section is needed.")
