"""The gusset workbook's Notes, with what deriving the lengths adds to them. A report prints those that apply."""

from panelpoint.gusset.layout.edges import HOLDS_EDGE
from panelpoint.gusset.layout.model import CARRIED, MOST_SLOPE
from panelpoint_xl.templates.kinds.gusset import summary

DERIVED = {
    "fasteners": "The last row of a member is the one nearest the work point. Left and right are seen looking out from "
    "the work point. The least pitch, end distance and thickness at any hole stand for all its fasteners.",
    "Whitmore": "The Whitmore section runs through the last row, between 30° lines from the outer fasteners of the "
    "first row, and stops at an edge. Its holes are the worst chain through the last hole of each line, with s² / 4g "
    "for each diagonal, and any holes of other members that it cuts.",
    "struts": "L1 to L3 and Lmid run to the outer fasteners of another member, whose lines are taken to run on across "
    "a splice. L1 or L3 is 0 where that half of the Whitmore section enters another member's fasteners. One that "
    "misses them all runs to the line that L2 met, extended, or else to the plate's edge.",
    "blocks": "A block's planes are tried on the fastener lines, beside them and behind the last row, and the weakest "
    'is rated. "Outer lines" shears both outer lines. "Left edge" and "right edge" shear one, and tear in tension out '
    'to that edge. "Split 2-3" leaves a strip between those lines. A distance says how far a plane has moved. '
    f'A "sloping" side follows a band of corrosion that lies within {MOST_SLOPE}° of the member.',
    "shared": "Two neighboring members can tear out one block together, and the weakest such block under the design "
    "vehicle is rated. In any block, a leg at an angle to the pull is in shear by cos² of that angle, and in tension "
    "by sin², which is PanelPoint's assumption.",
    "partial": "A partial shear plane runs along the nearer fastener line of the next member, or along weaker "
    "corrosion beside that line, from the plate's edge to the fastener line on the other side. The weaker side is "
    "rated.",
    "sections": "Shear sections run along the chord (called horizontal), the vertical and a hip's end post. Each is "
    "the weakest plane from that member's outer fasteners to the first fastener of a member that shears it. With no "
    "vertical, one runs square to the chord, from its last row back to the bearing or the work point. A member that "
    "points to the outer side counts with its whole force. The weakest sloping section under the design vehicle is "
    "rated too, if it is 1% below those.",
    "corrosion": "The remaining thickness of a plane is its mean along the gross length. A Whitmore section takes "
    "that of the thinnest parallel line between the last row and the next member, in buckling too. Corrosion thins "
    "the original plate, not an added layer, and where two areas overlap the thinner counts.",
    "readings": "Between thickness readings, the plate is as thin as the thinnest of those around. That holds for "
    f"{CARRIED:g} in past the outermost, and the plate is then as built, less any patch.",
    "edges": "A free edge runs along the outline between the points where a fastener line leaves the plate, or a "
    f"fastener lies within {HOLDS_EDGE} diameters of the edge.",
}
NOT_SEARCHED = (
    "A tear that curves, a section that bends other than at a chord splice, a block that takes three members, and one "
    "whose tension plane lies at a slant."
)
_IN_THE_WORKBOOK = (
    "The three blocks that are shown for a member hold the weakest by every method, and so can change with the "
    "drawing, the corrosion and the method. The thickness for a rating of 1 uses the sections and partial planes "
    "found for the plate as it is."
)

NOTES = {
    "How the lengths are derived": [*DERIVED.values(), _IN_THE_WORKBOOK],
    **summary.NOTES,
    "Not checked": [
        *(text for text in summary.NOTES["Not checked"] if "typed in" not in text),
        f"{NOT_SEARCHED} Type such a one on the Measured sheet. The MBE's load factor appendix and its corner checks "
        "are not offered.",
    ],
}
