"""What is questioned in a drawing. The limits are PanelPoint's own."""

from panelpoint.findings import DOUBT, NOTE, Flag, Rule, rule
from panelpoint.gusset import quantities as q
from panelpoint.gusset.layout.model import THINNER
from panelpoint.measures import Ratio
from panelpoint.provision import cos_deg, provision

NEAR = 6.0  # in; a reading within this of a point on a plane speaks for it
OVERSIZE = 1.15  # of the plate's thickness; no mill tolerance or coat of paint reads more
UNBOUNDED = 0.9  # of the plate's thickness; an outermost reading under this has not found the edge of the loss

TIGHT = Rule("tight", NOTE, "pattern", "Tight {what} for {hole}: {distance} in is under {least} diameters.")
NO_CHORD = Rule("no-chord", NOTE, "", "No member is a chord, so no horizontal section is derived.")
UNFOLLOWED = Rule(
    "patch-not-followed",
    NOTE,
    "patch",
    "Corrosion {place} leaves {left:.3f} in over a length of {length:.1f} in, but {found} of it. A tear along the "
    "patch is not rated: check it, or add it as a section of your own.",
)
NO_BEARING = Rule(
    "bearing-not-given",
    NOTE,
    "bearing_width",
    "This is an end joint with no bearing described, so its sections are searched right up to the work point. Give "
    "the width of the pin or shoe.",
)
FAR_CORNER = Rule(
    "far-corner",
    DOUBT,
    "outline",
    "The outline's {place}, {at}, is {distance:.1f} in from the nearest fastener. Check its coordinates.",
)
FAR_EDGE = Rule(
    "far-edge",
    DOUBT,
    "pattern",
    "The fasteners of {place} stop {distance:.1f} in short of the plate's edge. Check the outline, the number of rows "
    "and the distance from the work point.",
)
SHIFTED = Rule(
    "pattern-shifted",
    DOUBT,
    "pattern",
    "The fasteners of {place} start only {row:.2f} in from the work point, and stop {distance:.1f} in short of the "
    "plate's edge, which no other member's do. Check the distance from the work point, in inches.",
)
INTERLEAVED = Rule(
    "patterns-overlap",
    DOUBT,
    "pattern",
    "The fasteners of {place} lie among those of {other}. Check each one's angle and distance from the work point.",
)
SMALL_PATCH = Rule(
    "small-patch", DOUBT, "patch", "Corrosion {place} is only {width} in across. Are its dimensions in inches?"
)
ASKEW = Rule(
    "patch-askew",
    NOTE,
    "patch",
    "Corrosion {place} is a band at {angle:.0f}°, neither along a member nor square to one. Check its two ends.",
)
PATCH_IN_FEET = Rule(
    "in-feet", DOUBT, "patch", "Corrosion {place} lies within {reach:.1f} in of the work point. Is it placed in inches?"
)
READINGS_IN_FEET = PATCH_IN_FEET._replace(
    field="reading", message="Every reading lies within {reach:.1f} in of the work point. Are x and y in inches?"
)
THICK_READING = Rule(
    "thick-reading",
    DOUBT,
    "reading",
    "The plate is {thickness} in thick, but {place} is {read} in{others}. A reading is of the original plate alone, in "
    "inches.",
)
UNBOUNDED_LOSS = Rule(
    "loss-not-bounded",
    NOTE,
    "reading",
    "At {read} in, {place} shows loss at the edge of the area that was read. From {carried} in beyond it, the plate is "
    "rated as built. Add readings or a patch where the loss runs on.",
)


@provision("PanelPoint's rule")
def sloping_limit(RF: q.RatingFactor) -> Ratio:
    """Rating factor under which a sloping section is rated too, from the least of those along the fastener lines."""
    RF_s: Ratio = RF - 0.01 * max(abs(RF), 1)
    return RF_s


@rule(
    "no-reading",
    NOTE,
    "",
    "The plane that governs has no thickness reading within 6 in over {percent:.0f}% of its length.",
)
def unread_plane(unread: float) -> Flag:
    """`unread` is that share of the plane, in a gusset that has readings."""
    percent: Ratio = 100 * unread
    found: Flag = percent > 50
    return found


@rule(
    "thin-strut",
    NOTE,
    "strut",
    "The plate that buckles at {place} has lost more beyond the Whitmore section than its thinnest line counts. "
    "See its projected thickness, and give the thickness to use.",
)
def thin_strut(projected_share: float, in_compression: float) -> Flag:
    """`projected_share` is the least, in any gusset, of the thickness as projected over that which is rated."""
    found: Flag = in_compression > 0 and projected_share < THINNER
    return found


@rule(
    "weaker-block",
    DOUBT,
    "block",
    "With the values typed for its blocks, {place} has a weaker block shear path than those rated.",
)
def weaker_block(block_shear: float, next_block: float) -> Flag:
    """`next_block` is the least resistance of the paths that were left out."""
    found: Flag = block_shear > 1.000001 * next_block
    return found


@rule(
    "overridden",
    NOTE,
    "",
    "Measured values override {overrides} of those derived for {place}. They are marked on the Measured and Condition "
    "sheets.",
)
def overridden(overrides: float) -> Flag:
    found: Flag = overrides > 0
    return found


@rule(
    "assumed-outline",
    NOTE,
    "assumed_outline",
    "The plate's outline is ASSUMED, from an edge distance around the fasteners. Replace it with the drawing's.",
)
def assumed_outline(assumed: float) -> Flag:
    found: Flag = assumed > 0
    return found


@rule(
    "trial-chosen",
    NOTE,
    "trial",
    "The {place} is chosen by its number, {number}, and not as the weakest. Choose again if the drawing changes.",
)
def chosen_trial(number: float) -> Flag:
    found: Flag = number >= 0
    return found


@rule("overridden-edge", NOTE, "free_edge", "A measured length overrides the longest free edge of the drawing.")
def overridden_edge(typed_edge: float) -> Flag:
    found: Flag = typed_edge > 0
    return found


@rule(
    "section-displaced",
    DOUBT,
    "angle",
    "The direction typed for {place}, {angle}°, is not that of the section that the drawing puts in its column, "
    "{derived_angle:.1f}°. Move a section of your own to a spare column.",
)
def displaced(angle: float, derived_angle: float) -> Flag:
    found: Flag = abs(cos_deg(angle - derived_angle)) < 0.996
    return found
