"""The Notes of the steel roof truss workbook. Its report prints those that apply."""

from panelpoint_xl.templates.roofs import COMBINATIONS, LOAD_SOURCES

METHOD = "Allowable stress design of a riveted compound Fink truss of double angles"
ASSUMPTIONS = {
    "model": "The truss is pin-jointed, with a pin at L0 and a roller at L6, and is loaded at its joints. Wind acts "
    "normal to the roof. The ridge takes half a panel of wind from each slope. No stress is increased for wind.",
    "combinations": COMBINATIONS,
    "bracing": "K = 1. The bottom chord is braced out of the plane of the truss at the spacing given, or else at each "
    "joint. Every other joint is braced, U8 and U9 included. Uplift can put the bottom chord and the long ties in "
    "compression, so that bracing must be provided.",
    "angles": "One section serves in tension and in compression. The two angles are stitched so that they act "
    "together. One hole is deducted from each angle, in compression too.",
    "selection": "Each member is chosen alone, so the two halves may differ and a chord may change at every joint, "
    "unless overrides run one section through. Every member end is riveted for its whole force.",
    "supports": "The shoe rivets and the base plate are sized for the resultant of the greatest vertical and "
    "horizontal reactions. The plate is a cantilever from the gusset, with no help from the shoe angles. The roller's "
    "bolts stand in slots.",
}
SIGNS = (
    "Tension is positive, x is to the right and y is up. Wind pressure is positive onto the face that it acts "
    "on, so net pressure is positive inward. Design tension, compression and hold-down forces are sizes."
)
UNCONFIRMED = (
    "The allowable stresses, the buckling and shear lag equations and the sections have not been checked against a "
    "printed specification."
)
HISTORIC = "Duchemin's formula and the ASCE pressures of 1940 are historic, and no current code accepts them."
NOT_CHECKED = [
    "Seismic load, rain on snow, snow that drifts or slides from another roof, roof live load on one slope "
    "alone, and deflection under wind. Purlins, bracing and the wall.",
    "Block shear, eccentric and secondary moments, and bending under a member's own weight.",
    "The gusset plates, rivet spacing and edge distances, and the fastening of the shoe angles to the plate. "
    "Bending of the shoe and plate under uplift, the bolts' threads, and breakout of the concrete.",
]
NOTES = {
    "Assumptions": [*ASSUMPTIONS.values()],
    "Sign convention": [SIGNS],
    "Sources": [LOAD_SOURCES, f"{UNCONFIRMED} {HISTORIC}"],
    "Not checked": NOT_CHECKED,
}
