"""The joint of FHWA-IF-09-014, as a drawing.

The publication's figures were not available. The fastener patterns are inferred from its printed lengths. The outline,
the chords' gages and the distances from the work point were chosen to agree with those lengths. One does not:
L2 of member 4 is 19.44 in, not 18.69. Any nearer, the diagonals would take in the ends of the vertical's Whitmore
section, whose L1 and L3 would then be 0 and not the printed 12.5 in.
"""

from panelpoint.gusset.examples import FHWA_JOINT
from panelpoint.gusset.layout.model import Connection, Layout, Pattern, Role

_CHORD = Pattern(lines=8, gages="3.75, 5 @ 4, 3.75", rows=10, pitches=4.75, distance=2.75)
_DIAGONAL = Pattern(lines=6, gages=3.5, rows=9, pitches=4, distance=36.625)
_VERTICAL = Pattern(lines=4, gages=4.125, rows=9, pitches=4.25, distance=26.25)
_RIGHT_HALF = ((47.375, -15.75), (47.375, 15.75), (50.625, 50), (34.625, 62))

FHWA_LAYOUT = Layout(
    outline=(*_RIGHT_HALF, *((-x, y) for x, y in reversed(_RIGHT_HALF))),
    members=(
        Connection("1", 180, Role.CHORD, 1, _CHORD),
        Connection("2", 126.87, Role.DIAGONAL, 1, _DIAGONAL),
        Connection("3", 90, Role.VERTICAL, 1, _VERTICAL),
        Connection("4", 53.13, Role.DIAGONAL, 1, _DIAGONAL),
        Connection("5", 0, Role.CHORD, 1, _CHORD),
    ),
    gussets=FHWA_JOINT.gussets,
)
