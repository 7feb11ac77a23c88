"""The worked example: a 24 ft Fink truss in Hem-Fir with MT20 plates, from the Medeek Truss Designer."""

from dataclasses import replace

from panelpoint.roof.loads import SAMPLE_LOADS, SAMPLE_WINDS
from panelpoint.wood.fink import Fink
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint

TRUSS = Fink(
    span=24,
    pitch=4,
    spacing=24,
    overhang=12,
    butt_cut=0.25,
    bearing=3.5,
    top_bracing=0,
    bottom_bracing=10,
    top_live=25,
    top_dead=7,
    bottom_live=0,
    bottom_dead=10,
    lumber_duration=1.15,
    plate_duration=1.15,
    repetitive=True,
)

# The same house, with the loads and the checks of a design today. Start a new design from this, and LEAST_GRADES.
NEW_TRUSS = replace(
    TRUSS,
    top_live=0,
    loads=SAMPLE_LOADS,
    winds=SAMPLE_WINDS,
    attic_live=10,
    frame_forces=True,
    chord_sag=True,
    stock_only=True,
)
LEAST_GRADES = {Member.TOP: "No. 2", Member.BOTTOM: "No. 2"}

# Height and length. Smaller plates pass at the bottom chord's joints than the example uses.
LEAST_PLATES = {Joint.BOTTOM_WEB: (3.0, 3.0), Joint.SPLICE: (3.0, 4.0)}
