"""The joint that FHWA-IF-09-014 rates in both of its examples.

The publication gives its angles and fastener patterns in figures. Those here reproduce its printed lengths,
and with them its dead loads balance.
"""

from panelpoint.gusset.joint import Block, Envelope, Fasteners, Joint, LiveLoad, Member, Plate, Section, Strut

_CHORD = Fasteners(count=80, diameter=1, pitch=4.75, length=42.75, end_count=8, end_distance=1.875)
_DIAGONAL = Fasteners(count=54, diameter=1, pitch=4, length=32, end_count=6, end_distance=1.75)
_VERTICAL = Fasteners(count=36, diameter=1, pitch=4.25, length=34)
_CHORD_BLOCK = Block(shear_length=44.625, shear_holes=9.5, tension_length=29.5, tension_holes=7.5)
_DIAGONAL_BLOCK = Block(shear_length=67.5, shear_holes=17, tension_length=17.5, tension_holes=5)

FHWA_JOINT = Joint(
    members=(
        Member("1", 180, 1509, 131, _CHORD, 54.182, 8, (_CHORD_BLOCK,), share=0.57),
        Member("2", 126.87, 727, 63, _DIAGONAL, 54.45, 6, (_DIAGONAL_BLOCK,), gage=17.5),
        Member("3", 90, -284, -25, _VERTICAL, 51.635, strut=Strut(12.5, 12.5, 12.5), gage=12.375),
        Member("4", 53.13, -372, -32, _DIAGONAL, 54.45, strut=Strut(0, 18.6875, 0), gage=17.5),
        Member("5", 0, 2168, 189, _CHORD, 54.182, 8, (_CHORD_BLOCK,), share=0.57),
    ),
    gussets=((Plate(thickness=0.875, F_y=36, F_u=58),),),
    plate_count=2,
    fastener_type="A502 Grade 2 rivet",
    sections=(
        Section("Vertical", 90, ("1", "2"), length=77.75, holes=9, diameter=1),
        Section("Horizontal", 0, ("2", "3", "4"), length=94.75, holes=20, diameter=1),
    ),
)

FHWA_GAGES = {m.name: m.gage for m in FHWA_JOINT.members if m.gage}  # where no edge cuts the Whitmore section


def _live(name: str, *forces: float) -> LiveLoad:
    return LiveLoad(name, 36, {str(i): Envelope(max(f, 0), min(f, 0)) for i, f in enumerate(forces, 1)})


FHWA_HL93 = _live("HL-93", 612, 427, -221, -356, 953)
FHWA_HS20 = _live("HS20", 466, 324, -169, -271, 726)
