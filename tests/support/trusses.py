"""Sound trusses of ordinary kinds, in kip and feet."""

from panelpoint.truss import Member, Node, Structure, Support


def truss_of(points, pairs, supports, tension_only=()):
    """`pairs` are written "A-B". Tension-only members are light."""
    members = [
        Member(pair.replace("-", ""), *pair.split("-"), 2 if light else 10, 29_000, tension_only=light)
        for pair in pairs
        for light in [pair in tension_only]
    ]
    held = [Support(node, "roller" if number else "pin") for number, node in enumerate(supports)]
    return Structure([Node(name, *point) for name, point in points.items()], members, held)


def _frame(panels, panel, depths):
    points = {f"L{i}": (panel * i, 0) for i in range(panels + 1)}
    points |= {f"U{i}": (panel * i, depths[min(i, panels - i, len(depths)) - 1]) for i in range(1, panels)}
    pairs = [f"L{i}-L{i + 1}" for i in range(panels)] + [f"U{i}-U{i + 1}" for i in range(1, panels - 1)]
    return points, [*pairs, "L0-U1", f"U{panels - 1}-L{panels}", *(f"U{i}-L{i}" for i in range(1, panels))]


def pratt(panels=6, panel=15, depths=(18,)):
    """Several depths make a Parker truss, or a pitched roof."""
    points, pairs = _frame(panels, panel, depths)
    pairs += [f"U{i}-L{i + 1}" if i < panels / 2 else f"L{i}-U{i + 1}" for i in range(1, panels - 1)]
    return truss_of(points, pairs, ["L0", f"L{panels}"])


def countered(panels=6, panel=15, depths=(18,), piers=()):
    """Two tension-only diagonals in every inner panel."""
    points, pairs = _frame(panels, panel, depths)
    rods = [pair for i in range(1, panels - 1) for pair in (f"U{i}-L{i + 1}", f"L{i}-U{i + 1}")]
    return truss_of(points, pairs + rods, ["L0", f"L{panels}", *piers], rods)


def k_truss(panels=8, panel=20, depth=36):
    points, pairs = _frame(panels, panel, (depth,))
    for i in range(1, panels):
        toward = i + 1 if i < panels / 2 else i - 1
        if i != panels / 2:
            points[f"M{i}"] = (panel * i, depth / 2)
            pairs.remove(f"U{i}-L{i}")
            pairs += [f"U{i}-M{i}", f"M{i}-L{i}", f"M{i}-U{toward}", f"M{i}-L{toward}"]
    return truss_of(points, pairs, ["L0", f"L{panels}"])


def fink(span=30, rise=5):
    points = {"A": (0, 0), "B": (span / 3, 0), "C": (2 * span / 3, 0), "D": (span, 0), "P": (span / 2, rise)}
    points |= {"E": (span / 4, rise / 2), "F": (3 * span / 4, rise / 2)}
    return truss_of(points, ["A-B", "B-C", "C-D", "A-E", "E-P", "P-F", "F-D", "E-B", "B-P", "P-C", "C-F"], "AD")


SOUND = {
    "Pratt": pratt(),
    "long Pratt": pratt(20, 25, (30,)),
    "Parker": pratt(10, 22, (24, 30, 34, 36)),
    "low roof": pratt(8, 6, (0.75, 1.5, 2.25, 3)),
    "counters": countered(),
    "continuous": countered(12, piers=["L6"]),
    "K": k_truss(),
    "Fink": fink(),
}
