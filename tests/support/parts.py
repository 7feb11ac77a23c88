"""An invented span with every form of member and every kind of beam input, and no gussets."""

from dataclasses import replace

from panelpoint.bridge.details import Details
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.examples import through_truss
from panelpoint.bridge.parts import Elsewhere, Floor, FloorMember, MemberDetail, MemberLoss, Parts, SectionPart
from panelpoint.member.model import Section

ROADWAY = Roadway(23, 20)
_RIVETED = {"hole": 0.875, "U": 1}
SECTIONS = (
    Section("Post", "Box", 30, 60, spacing=10, ties="Laced", tie_spacing=11, **_RIVETED),
    Section("Top", "Channel pair", 30, 60, spacing=8, ties="Battened", tie_spacing=30, batten_factor=1.3, Q=0.95),
    Section("Bottom", "Eyebar", 30, 60),
    Section("Hanger", "Double angle", 30, 60, spacing=0.375, hole=0.875, punched=True, connection_length=15),
    Section("Vertical", "Four angles", 30, 60, spacing=9.5, ties="Laced", tie_spacing=10, **_RIVETED),
    Section("Diagonal", "I-shape", 33, 66, hole=0.875, per_line=4),
    Section("Rod", "Rod", 30, 60, net_area=4.6),
    Section("Given", "Typed", 30, 60, area=9.7, r_in=1.94, r_out=4.2, net_area=8.2, U=0.85),
)


def _part(section, role, shape=None, **sizes):
    return SectionPart(role, shape, section=section, **sizes)


PIECES = (
    _part("Post", "web plate", width=14, thickness=0.375, holes=2),
    _part("Post", "angles", depth=3, width=3, thickness=0.3125, holes=2),
    _part("Post", "top plate", width=17, thickness=0.375, holes=2),
    _part("Post", "bottom plate", width=17, thickness=0.3125, holes=2, hand_hole=7),
    _part("Top", "shape", depth=12, width=3.05, thickness=0.39, flange_thickness=0.5),
    _part("Top", "top plate", width=15, thickness=0.375),
    _part("Bottom", "bar", width=6, thickness=1.25, count=2, head_width=8.4, head_end=4.2),
    _part("Hanger", "angles", "L5x3-1/2x3/8", holes=1, zigzag_holes=2, steps=1, stagger=1.5, gage=2),
    _part("Vertical", "angles", depth=3.5, width=3, thickness=0.3125, holes=1),
    _part("Diagonal", "shape", depth=9.75, width=8, thickness=0.29, flange_thickness=0.435, flange_holes=4),
    _part("Rod", "bar", width=2, count=2),
)
_SECTION_OF = {"L0U1": "Post", "U5L6": "Post", "U1L1": "Hanger", "U5L5": "Hanger", "U1L2": "Rod", "L4U5": "Rod"}
_SECTION_OF |= {"U2L3": "Diagonal", "L3U4": "Given", **dict.fromkeys(("U2L2", "U3L3", "U4L4"), "Vertical")}
_MORE = {
    "U2L3": {"moment_dc": 30, "moment_dw": 6, "moment_live": 40},
    "U2U3": {"moment_dc": 60, "moment_live": 50, "moment_resistance": 1800},
    "U2L2": {"length_out": 14, "condition": "Fair"},
    "L0U1": {"K": 0.85, "length_in": 24},
}
FLOOR = Floor("Concrete", 21.5, 81, 20, 0.15, 5, 4.5, True, deck_thickness=6.5, modular_ratio=10, deck_fc=2.5, haunch=1)
_SIZE = {"depth": 18, "flange_width": 7.5, "web_thickness": 0.36, "flange_thickness": 0.57}
_COVER = {"cover_width": 9, "cover_thickness": 0.5, "cover_length": 15, "both_flanges": True}
BEAMS = (
    FloorMember(30, duty="interior stringer", composite=True, end_loss=0.2, **_SIZE),
    FloorMember(30, "W18x55", duty="exterior stringer", unbraced_length=10, C_b=1.3, bottom_loss=0.15),
    FloorMember(30, "W27x94", duty="interior floor beam", **_COVER),
    FloorMember(30, "W30x116", duty="end floor beam", top_loss=0.1, web_loss=0.1),
)
ELSEWHERE = tuple(Elsewhere("Pins", *row) for row in (("Inventory", 1.4), ("Operating", 1.82), ("SU7", 2.1)))


def varied(**changes):
    """A 120 ft Pratt span that carries its own weight and its floor's. `changes` are to its parts."""
    span = through_truss("Pratt", 6, 20, 20)
    names = [member.name for member in span.members]
    rows = [
        MemberDetail(
            name,
            _SECTION_OF.get(name, "Top" if name[0] == "U" else "Bottom"),
            pinned="L" in name,
            **_MORE.get(name, {}),
        )
        for name in names
    ]
    losses = [MemberLoss("L2L3", "bar", 0.1), MemberLoss("L0U1", "web plate", 0.2)]
    floor = replace(FLOOR, floor_weight=True)
    parts = Parts(SECTIONS, PIECES, rows, losses, floor, BEAMS, ELSEWHERE, True, 0.3)
    return replace(
        span,
        nodes=[replace(node, dc=None) for node in span.nodes],
        members=[replace(member, area=None) for member in span.members],
        details=Details((), (), ()),
        deck_dc=0,
        deck_dw=0,
        parts=replace(parts, **changes),
    )


def margins(rating):
    """Each limit state's least inventory factor, whichever way a member buckles or wherever a beam governs."""
    found = {(row.component, level): row.factor for row, level in rating.parts.elsewhere}
    for part in (*rating.parts.members, *rating.parts.beams):
        for check in (check for check in part.checks[0] if check.factor is not None):
            state = check.strength.limit_state
            key = part.name, check.sense, check.strength.unit, state == "fracture", "bending" in state
            found[key] = min(check.factor, found.get(key, check.factor))
    return found
