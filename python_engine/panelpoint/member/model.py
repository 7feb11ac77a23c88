"""The description of a truss member: its section, part by part, and its lengths, ends and condition."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from panelpoint.basis import quantities as b
from panelpoint.basis.checks import CONDITIONS
from panelpoint.basis.steel import PUNCHED_HOLES
from panelpoint.errors import InputError
from panelpoint.member import compression, tension
from panelpoint.member import quantities as q
from panelpoint.quantity import Checked, choose


class Form(StrEnum):
    I_SHAPE = "I-shape"
    CHANNEL = "Channel"
    TEE = "Tee"
    CHANNEL_PAIR = "Channel pair"
    BOX = "Box"
    FOUR_ANGLES = "Four angles"
    DOUBLE_ANGLE = "Double angle"
    ROD = "Rod"
    EYEBAR = "Eyebar"
    TYPED = "Typed"


class Role(StrEnum):
    """What a part is in its section."""

    SHAPE = "shape"
    ANGLES = "angles"
    BOTTOM_ANGLES = "bottom angles"
    WEB_PLATE = "web plate"
    SIDE_PLATE = "side plate"
    TOP_PLATE = "top plate"
    BOTTOM_PLATE = "bottom plate"
    COVER_PLATE = "cover plate"
    BAR = "bar"


class Ties(StrEnum):
    """What joins the two halves of a built-up section, on its most open face."""

    LACED = "Laced"
    BATTENED = "Battened"
    STITCHED = "Stitched"
    SOLID = "Plates"


_PLATES = (Role.SIDE_PLATE, Role.TOP_PLATE, Role.BOTTOM_PLATE)
# The parts that each form must have, and those that it may have.
PARTS: dict[Form, tuple[tuple[Role, ...], tuple[Role, ...]]] = {
    Form.I_SHAPE: ((Role.SHAPE,), (Role.COVER_PLATE,)),
    Form.CHANNEL: ((Role.SHAPE,), ()),
    Form.TEE: ((Role.SHAPE,), ()),
    Form.CHANNEL_PAIR: ((Role.SHAPE,), _PLATES),
    Form.BOX: ((Role.WEB_PLATE, Role.ANGLES), (Role.BOTTOM_ANGLES, *_PLATES)),
    Form.FOUR_ANGLES: ((Role.ANGLES,), (Role.WEB_PLATE, Role.COVER_PLATE)),
    Form.DOUBLE_ANGLE: ((Role.ANGLES,), ()),
    Form.ROD: ((Role.BAR,), ()),
    Form.EYEBAR: ((Role.BAR,), ()),
    Form.TYPED: ((), ()),
}
TWO_HALVES = (Form.CHANNEL_PAIR, Form.BOX, Form.FOUR_ANGLES, Form.DOUBLE_ANGLE)
BARS = (Form.ROD, Form.EYEBAR)
WHOLE, WEB, FLANGES = "all", "web", "flanges"  # the last two are those of the rolled shape
LOSS_PLACES = (WHOLE, WEB, FLANGES, *Role)


@dataclass(frozen=True)
class Part(Checked):
    """One piece, which its section repeats as its form needs: a current shape by name, or its dimensions.

    An angle's `depth` is its leg in the plane of the truss. A round rod has a `width` and no `thickness`.
    `holes` lie on the straight section through one piece's web, legs or plate. `zigzag_holes` lie on a staggered path.
    """

    role: str
    shape: str | None = None
    depth: q.Dimension | None = None
    width: q.Dimension | None = None
    thickness: b.Thickness | None = None
    flange_thickness: b.Thickness | None = None
    holes: b.Holes = 0
    flange_holes: b.Holes = 0
    zigzag_holes: b.Holes = 0
    steps: q.Steps = 0
    stagger: q.Stagger | None = None
    gage: q.Gage | None = None
    hand_hole: q.Dimension | None = None
    count: q.Count | None = None
    head_width: q.Dimension | None = None  # an eyebar's, net across the hole
    head_end: q.Dimension | None = None  # beyond the hole

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "role", Role(choose(self.role, Role, "part")))
        zigzag = (self.zigzag_holes, self.steps, self.stagger, self.gage)
        if any(zigzag) and not all(zigzag):
            raise InputError("a staggered path needs its holes, steps, stagger and gage, all four")
        if self.shape and (self.depth or self.width or self.thickness or self.flange_thickness):
            raise InputError(f"give the name {self.shape} or the dimensions, not both")
        if (self.count or self.head_width or self.head_end) and self.role != Role.BAR:
            raise InputError("only bars have a number and a head: the form says how many there are of any other part")
        if self.hand_hole and self.role not in (Role.TOP_PLATE, Role.BOTTOM_PLATE):
            raise InputError("only a top or bottom plate can have a hand hole")
        if self.flange_holes and self.role != Role.SHAPE:
            raise InputError("only a rolled shape has flange holes: count any other part's under holes")

    @property
    def drilled(self) -> bool:
        return bool(self.holes or self.flange_holes or self.zigzag_holes)


@dataclass(frozen=True)
class Section(Checked):
    """A cross section. An I-shape's flanges and a channel's web lie against the gussets.

    `spacing` is between the backs of the channels, webs or angles. `hole` is the width deducted for one.
    `net_area` and `U` replace what the parts give. A typed section has `area` and radii in place of parts.
    """

    name: str
    form: str
    F_y: b.YieldStrength
    F_u: b.TensileStrength
    parts: tuple[Part, ...] = ()
    welded: bool = False
    spacing: q.Spacing | None = None
    turned_in: bool = False
    ties: str | None = None
    tie_spacing: q.ConnectorSpacing | None = None
    batten_factor: q.Multiplier | None = None
    hole: b.HoleWidth | None = None
    punched: bool = False
    connection_length: q.ConnectionLength | None = None
    per_line: q.PerLine | None = None
    U: b.Reduction | None = None
    net_area: b.NetArea | None = None
    Q: b.Reduction | None = None
    area: b.GrossArea | None = None
    r_in: q.Radius | None = None
    r_out: q.Radius | None = None
    r_part: q.Radius | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        form = Form(choose(self.form, Form, "form"))
        object.__setattr__(self, "form", form)
        if self.ties is not None:
            object.__setattr__(self, "ties", Ties(choose(self.ties, Ties, "ties")))
        if self.F_u < self.F_y:
            raise InputError(f"Fu ({self.F_u:g} ksi) is below Fy ({self.F_y:g} ksi)")
        if form is Form.TYPED and not (self.area and self.r_in and self.r_out):
            raise InputError("a typed section needs its area and both radii of gyration")
        if form is not Form.TYPED and (self.area or self.r_in or self.r_out or self.r_part):
            raise InputError("the area and radii come from the parts: clear them, or choose the form Typed")
        if form in TWO_HALVES and self.spacing is None:
            raise InputError("give the spacing between the backs of the two halves")
        if self.ties and form not in (*TWO_HALVES, Form.TYPED):
            raise InputError(f"the form {form} has no lacing, battens or stitches")
        if self.ties not in (None, Ties.SOLID) and not self.tie_spacing:
            raise InputError("give the spacing of the lacing points, battens or stitches")
        if form is Form.TYPED and self.ties not in (None, Ties.SOLID) and not self.r_part:
            raise InputError("give the least radius of gyration of one component")

    def check_parts(self) -> None:
        """Not done on entry, since a table of sections gets its parts from another table."""
        if not self.hole and any(part.drilled for part in self.parts):
            raise InputError("its parts have holes, so give the width to deduct for one")
        form = Form(self.form)
        needed, optional = PARTS[form]
        roles = [part.role for part in self.parts]
        for role in (*needed, *roles):
            if role not in (*needed, *optional):
                known = ", ".join((*needed, *optional)) or "none"
                raise InputError(f'the form {form} has no part "{role}": its parts are {known}')
            if roles.count(role) != 1:
                raise InputError(f'the form {form} needs the part "{role}" once, not {roles.count(role)} times')

    def part(self, role: Role) -> Part | None:
        return next((part for part in self.parts if part.role == role), None)

    @property
    def built_up(self) -> bool:
        several = self.form in TWO_HALVES or len(self.parts) > 1 or self.ties is not None
        return several or (self.welded and any(part.shape is None for part in self.parts))


@dataclass(frozen=True)
class Bending(Checked):
    """Moments in the plane of the truss, taken to add. `live` is the design vehicle's, with impact."""

    dc: q.TypedMoment = 0
    dw: q.TypedMoment = 0
    live: q.TypedMoment = 0
    resistance: b.MomentResistance | None = None  # an I-shape's is worked out


@dataclass(frozen=True)
class Member(Checked):
    """The unbraced lengths default to the `length`. `losses` gives the part of its thickness that each place lost."""

    name: str
    section: Section
    length: q.MemberLength
    length_in: q.MemberLength | None = None
    length_out: q.MemberLength | None = None
    pinned: bool = False
    K: b.LengthFactor | None = None
    condition: str = CONDITIONS[0]
    losses: Mapping[str, float] = field(default_factory=dict)
    bending: Bending | None = None

    @property
    def location(self) -> str:
        return f"member {self.name}"


@dataclass(frozen=True)
class MemberFactors(Checked):
    """The code values of a member's rating."""

    phi_yield: b.ResistanceFactor = tension.lrfr_yield.defaults["phi"]
    phi_fracture: b.ResistanceFactor = tension.lrfr_fracture.defaults["phi"]
    punched_holes: b.Reduction = PUNCHED_HOLES
    phi_compression: b.ResistanceFactor = compression.lrfr_compression.defaults["phi"]
    phi_built_up: b.ResistanceFactor = 0.90
    phi_lfr_compression: b.ResistanceFactor = compression.lfr_compression.defaults["phi"]
    system_riveted: b.SystemFactor = 0.90
    system_welded: b.SystemFactor = 0.85
    system_eyebars: b.SystemFactor = 0.90
    least_product: b.Reduction = 0.85
    k_riveted: b.LengthFactor = 0.75
    k_pinned: b.LengthFactor = 0.875
    welded_ties: b.Coefficient = compression.welded_slenderness.defaults["k"]
    perforated_plate: b.Coefficient = 1.86
    head_width: b.Coefficient = tension.eyebar_width.defaults["k_n"]
    head_end: b.Coefficient = tension.eyebar_width.defaults["k_a"]
    limit_compression: q.SlendernessLimit = 120
    limit_reversal: q.SlendernessLimit = 140
    limit_tension: q.SlendernessLimit = 200
