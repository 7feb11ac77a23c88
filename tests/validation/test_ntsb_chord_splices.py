"""Appendices A and B, and Tables 1 to 5."""

from dataclasses import replace
from functools import partial

import pytest
from support.published import Figure

from panelpoint.splice import i35w, steps
from panelpoint.splice.check import check_splice
from panelpoint.splice.forces import force_ratio

SOURCE = "NTSB Materials Laboratory Study Report 08-103: chord-splice calculations for the I-35W bridge"

DESIGNS = {"Preliminary": i35w.PRELIMINARY, "Final": i35w.FINAL}

# node, centroid, force, area, inertia, stress. A node's later forces repeat neither its centroid nor its section.
APPENDICES = {
    "Preliminary": """
        L3 7.62 1090 76 17,313 25.2
        L5 10.04 -935 96 26,923 -18.5
        U6 -10.98 1560 83 27,276 35.1
        L7 13.33 -2350 128 47,457 -37.1
        U8 -15.01 3200 151 79,855 39.1
        L9 13.33 -2082 128 47,457 -32.8
        U10 -10.09 850 72 22,113 21.5
        L11 10.09 965 72 22,113 24.3
        U12 -9.37 -1976 103 28,058 -35.3
        L13 6.02 2756 123 25,213 36.1
        U14 -7.17 -2958 127 24,783 -42.2""",
    "Final": """
        U2 -8.45 -608 111 25,827 -10.1
        U2 . 456 75 18,868 10.8
        U2 . -308 . . -5.1
        U2 . 722 . . 17.2
        L3 6.66 -409 98 21,188 -7.0
        L3 . 944 68 15,967 22.4
        L3 . -734 . . -12.5
        L3 . 857 . . 20.3
        U4 -7.72 -902 97 21,975 -16.5
        U4 . 824 67 16,157 21.2
        U4 . -781 . . -14.3
        U4 . 951 . . 24.5
        L5 9.67 -1128 119 33,464 -17.5
        U6 -11.10 1674 134 41,951 24.0
        L7 14.41 -2477 187 72,039 -27.8
        U8 -14.90 3335 201 93,424 32.4
        L9 17.42 -2185 201 95,890 -23.7
        U10 -14.02 909 83 36,597 21.0
        L11 10.91 929 79 28,786 20.9
        U12 -12.77 -2008 166 52,269 -25.7
        L13 6.08 2791 157 32,656 28.7
        U14 -6.19 -2975 202 38,085 -24.9""",
}
OTHER_ERRORS = [
    "The results of preliminary L5 need 0.375 in splice plates, as in Table 3, and not the 0.5 in of Appendix A.",
    "U2 is 17.1 ksi in Table 2 and 17.2 ksi in Appendix B.",
]
ASSUMED = "The rivet positions are assumed."
LOOSER = {("Final", "U2"): (0.035, 0.25), ("Preliminary", "U6"): (0.0405, 0.65)}  # 4%, to the nearest 0.1%
MISPRINT = "The listed plates do not give the printed moment of inertia."
CORRECTED = {
    ("Preliminary", "L7", "gross_inertia"): "47,395",
    ("Preliminary", "L9", "gross_inertia"): "47,395",
    ("Preliminary", "L9", "stress"): "-32.9",
    ("Preliminary", "U14", "gross_inertia"): "25,508",
    ("Preliminary", "U14", "stress"): "-41.7",
}


def section_value(node, field):
    return getattr(node.section, field)


def stress_under(node, force):
    return next(check.ntsb_stress for check in node.check().forces if check.force == force)


def appendix_figures():
    for design, rows in APPENDICES.items():
        for name, centroid, force, area, inertia, stress in map(str.split, rows.strip().splitlines()):
            node, place, net = DESIGNS[design][name], f"{design} {name}", float(force) > 0
            kind = "net" if net else "gross"
            share, ksi = LOOSER.get((design, name), (0.01, 0.15))

            def held(field, tolerance, reason, key=(design, name)):
                if correct := CORRECTED.get((*key, field)):
                    return {"correct": correct, "reason": MISPRINT}
                return {"tolerance": tolerance, "reason": reason} if tolerance else {}

            if centroid != ".":
                terms = held("centroid", (design, name) == ("Preliminary", "L3") and 0.01, "7.615 is rounded up.")
                yield Figure(f"{place}: centroid, in", centroid, partial(section_value, node, "centroid"), **terms)
            if area != ".":
                yield Figure(f"{place}: {kind} area, in²", area, partial(section_value, node, f"{kind}_area"))
                field = f"{kind}_inertia"
                if net:
                    terms = held(field, share * float(inertia.replace(",", "")), ASSUMED)
                else:
                    terms = held(field, (design, name) == ("Final", "L9") and 1, "The print drops 0.6 in⁴.")
                yield Figure(f"{place}: {kind} inertia, in⁴", inertia, partial(section_value, node, field), **terms)
            compute = partial(stress_under, node, float(force))
            yield Figure(
                f"{place}: stress under {force} kip, ksi", stress, compute, **held("stress", net and ksi, ASSUMED)
            )


# node, Table 3's gusset ratio and target, Table 4's ratio, and Table 5's two
TABLES = """
    U2 . 1.35 1.73 2.14 2.79
    L3 0.80 1.35 1.42 0.14 1.52
    U4 . 1.00 0.92 1.22 2.17
    L5 1.00 1.35 1.54 1.42 0.75
    U6 1.60 1.67 1.19 1.10 0.79
    L7 1.60 1.67 1.16 0.81 0.67
    U8 0.83 1.67 1.02 0.08 0.09
    L9 1.60 1.67 1.19 1.24 1.11
    U10 1.00 1.00 0.86 3.00 3.38
    L11 1.00 1.00 0.75 2.77 3.14
    U12 2.00 1.67 1.05 1.05 0.93
    L13 1.33 1.67 1.04 0.47 0.35
    U14 1.33 1.67 1.07 0.00 0.00"""
SAME_STEEL = {"correct": "1.00", "reason": "Tables 1 and 2 give this node the same allowable stress in both designs."}
THICKER = {"correct": "1.25", "reason": "The printed results of final L5 need 0.625 in gussets, not the printed 0.5."}


def to_governing_force(name, force):
    return force_ratio(force, i35w.FINAL[name].check().governing.force)


def table_figures():
    for name, thickness, target, *ratios in map(str.split, TABLES.strip().splitlines()):
        final, earlier = i35w.FINAL[name], i35w.PRELIMINARY.get(name)
        if earlier:
            compute = partial(steps.thickness_ratio, final.gusset.thickness, earlier.gusset.thickness)
            yield Figure(
                f"Table 3, {name}: gusset thickness ratio", thickness, compute, **(THICKER if name == "L5" else {})
            )
        allowable = earlier.allowable if earlier else i35w.PRELIMINARY_ALLOWABLE[name]
        compute = partial(steps.target_ratio, allowable, final.allowable)
        yield Figure(f"Table 3, {name}: target ratio", target, compute, **(SAME_STEEL if name in ("L5", "U8") else {}))
        items = ("4, {}: member sum", "5, {}: diagonal shear", "5, {}: chord shear")
        for item, printed, force in zip(items, ratios, i35w.SUMS[name], strict=True):
            yield Figure(
                f"Table {item.format(name)} over splice force", printed, partial(to_governing_force, name, force)
            )


FIGURES = [
    *appendix_figures(),
    *table_figures(),
    Figure(
        "Table 2, U4: the largest demand-to-capacity ratio",
        "1.22",
        lambda: max(node.check().ratio for node in i35w.FINAL.values()),
        tolerance=0.15 / 20,
        reason=ASSUMED,
    ),
    Figure("Table 2, U10: demand-to-capacity ratio", "0.78", lambda: i35w.FINAL["U10"].check().ratio),
]


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: figure.item)
def test_published_figure(figure):
    figure.check()


def test_four_final_splices_are_overstressed_and_no_preliminary_one():
    over = {title: [name for name, node in nodes.items() if node.check().ratio > 1] for title, nodes in DESIGNS.items()}
    assert over == {"Preliminary": [], "Final": ["L3", "U4", "L7", "L13"]}
    assert (len(i35w.PRELIMINARY), len(i35w.FINAL)) == (11, 13)


def test_the_reports_fiber_governs_at_every_node():
    checks = [check for nodes in DESIGNS.values() for node in nodes.values() for check in node.check().forces]
    assert all(check.stress == check.ntsb_stress for check in checks)


def test_final_l5_with_its_printed_gussets_misses_the_printed_stress():
    node = i35w.FINAL["L5"]
    section = replace(node, gusset=node.gusset._replace(thickness=0.5)).section
    assert check_splice("Lower", section, node.forces, 27).governing.stress == pytest.approx(-19.1, abs=0.05)
