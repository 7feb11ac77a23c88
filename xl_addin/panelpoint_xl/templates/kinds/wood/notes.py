"""The Notes of the wood roof truss workbook. Its report prints those that apply."""

from panelpoint_xl.templates.roofs import COMBINATIONS, LOAD_SOURCES

METHOD = "Allowable stress design of a metal-plate-connected Fink truss: ANSI/TPI 1-2007 and the 2012 NDS"
ASSUMPTIONS = {
    "lumber": "A symmetric Fink truss of visually graded lumber, 1.5 in thick and kept dry: the wet service, "
    "temperature and incising factors are 1. The dead loads include the truss's own weight.",
    "model": "Moments come from a frame with continuous chords, rigid heels and pinned webs. Axial forces come from "
    "the pin-jointed truss, with the overhang's load on the heel, and where the frame's own are counted each check "
    "takes the larger. The overhang may be at most a quarter of the span.",
    "combinations": f"{COMBINATIONS} The attic's live load acts alone.",
    "durations": "Each combination takes the duration factor of its briefest load. Either bearing may take the wind's "
    "horizontal push, and the overhang has its slope's wind.",
    "top_live": "The other uniform load on the top chord acts with the bottom chord's whole live load, on both slopes "
    "and then on each in turn. It acts with wind as snow does.",
    "heel": "At the heel, the bottom chord's net depth counts from its underside. It includes the wood below the "
    "plate, which in a deep chord is much of it.",
    "semi_rigid": "A semi-rigid peak has a rotational spring at the end of each top chord, of 3 E I / L times "
    "r / (1 − r), where r is the fixity on the Factors sheet.",
    "plies": "Plies share the load equally, and each is checked alone, with its own pair of plates and no help from "
    "its neighbors against buckling.",
    "braced_web": "A braced web takes its whole length between braces.",
    "purlins": "Between purlins, the top chord takes no CT, is checked for sideways buckling, and keeps its sideways "
    "Cp at the panel points.",
    "plates": "Plates are centered on their joints, and webs are cut to bear. No end or edge distance is taken from a "
    "contact area, so the grip values must be those for gross area. With Cq at 1 nothing allows for placement: "
    "the fabricator must enlarge the plates for it.",
    "no_capacity": "An index of 99 means that there is no capacity left: fc has reached FcE, or the tension in the "
    "splice leaves it none for moment.",
}
SIGNS = (
    "Tension is positive and compression negative. A sagging moment is positive. Loads and deflections are "
    "positive downward, wind inward, and reactions upward. The checks take the size of each force."
)
UNCONFIRMED = (
    "The equations, clause numbers and MT20 values are those of ANSI/TPI 1-2007, the 2012 NDS and ICC-ES "
    "ESR-1988, as the Medeek Truss Designer quotes them. They were not checked against a printed "
    "specification: the engineer must confirm every value."
)
SPLICE = (
    "The equation for the splice's moment needs the neutral axis within the plate. Where it is not, the same "
    "stress blocks are taken on the steel that is there, which gives less. A splice in compression is checked "
    "as if in tension."
)
NOT_CHECKED = [
    "Earthquake, concentrated loads, rain on snow, snow from another roof, wind under the overhang, and the "
    "connectors that hold the truss down.",
    "Moment in the plates at the heel and the peak, beyond the heel reduction factor. Shear across the peak. "
    "The effect of moment on the grip of the splice's teeth. Splices in the top chord, and any second splice "
    "in the bottom chord.",
    "Handling, lifting and erection, and the least bite of a plate on a member. The design of the purlins, the "
    "braces, the nailing between plies and the wall below.",
    "Shear in the wood. Deflection under wind, that of the overhang, and slip in the joints.",
]
NOTES = {
    "Assumptions": [*ASSUMPTIONS.values()],
    "Sign convention": [SIGNS],
    "Sources": [UNCONFIRMED, LOAD_SOURCES, SPLICE],
    "Not checked": NOT_CHECKED,
}
