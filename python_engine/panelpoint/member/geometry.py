"""A section's properties, from its parts and what they have lost. `pieces` gives the axes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import pi, sqrt
from typing import NamedTuple

from panelpoint.basis import quantities as b
from panelpoint.basis.shapes import Family, Shape, shape_named
from panelpoint.errors import InputError, located
from panelpoint.member import compression as c
from panelpoint.member import pieces as p
from panelpoint.member.model import FLANGES, LOSS_PLACES, WEB, WHOLE, Form, Part, Role, Section
from panelpoint.quantity import choose, quantity_of


class PartError(InputError):
    """A fault of one part, and not of its section."""

    def __init__(self, part: Part, message: str) -> None:
        super().__init__(message)
        self.part = part

    def within(self, place: str) -> InputError:
        return PartError(self.part, f"{place}: {self}")


class Twist(NamedTuple):
    """An open section's torsion. It couples with buckling in the plane of the truss, or else with that out of it."""

    J: float
    C_w: float
    y_o: float
    in_plane: bool


class Size(NamedTuple):
    """One piece of a part, before any loss."""

    depth: float
    width: float
    thickness: float
    flange_thickness: float
    shape: Shape | None


class Drilled(NamedTuple):
    """A part, how many pieces it has, and the width and the thicknesses left that its holes pass through."""

    part: Part
    pieces: int
    width: float
    thickness: float
    flange_thickness: float


@dataclass(frozen=True)
class Properties:
    """`eccentricity` and `connected` are those of shear lag. `separation` is between the two halves' centroids."""

    area: float
    I_in: float
    I_out: float
    flats: tuple[p.Flat, ...] = ()
    drilled: tuple[Drilled, ...] = ()
    twist: Twist | None = None
    r_part: float | None = None
    r_half: float | None = None
    separation: float | None = None
    eccentricity: float | None = None
    connected: float = 0
    Z_in: float | None = None
    outline: tuple[p.Rectangle, ...] = ()

    @property
    def r_in(self) -> float:
        return sqrt(self.I_in / self.area)

    @property
    def r_out(self) -> float:
        return sqrt(self.I_out / self.area)


def size_of(part: Part, family: Family | None = None) -> Size:
    """With no `family`, the part is a plate."""
    try:
        return _size(part, family)
    except InputError as error:
        raise PartError(part, f"{part.role}: {error}") from None


def _size(part: Part, family: Family | None) -> Size:
    if part.shape:
        if family is None:
            raise InputError("a plate or bar has a width and a thickness, and no shape's name")
        shape = shape_named(part.shape, family)
        return Size(shape.depth, shape.width, shape.thickness, shape.flange_thickness, shape)
    needed = {"depth": family is not None, "width": True, "thickness": True}
    needed["flange_thickness"] = family not in (None, Family.ANGLE)
    for name, wanted in needed.items():
        if wanted != (getattr(part, name) is not None):
            raise InputError(f"{'give its' if wanted else 'it takes no'} {name.replace('_', ' ')}")
    width, t = part.width or 0, part.thickness or 0
    size = Size(part.depth or width, width, t, part.flange_thickness or t, None)
    if family and (2 * size.flange_thickness >= size.depth or 2 * t >= width):
        raise InputError("it is too thick for its depth and width: check which dimension is in which column")
    return size


class _Drawing:
    """Gathers the half of a section at x > 0, which is then mirrored, and what spans both halves."""

    def __init__(self, section: Section, losses: Mapping[str, float]) -> None:
        self.section, self.losses = section, losses
        self.half: list[p.Piece] = []
        self.across: list[p.Rectangle] = []
        self.flats: list[p.Flat] = []
        self.drilled: list[Drilled] = []

    def left(self, *places: str) -> float:
        """The part of the thickness that remains. The most particular of the losses that reach it is used."""
        return 1 - next((self.losses[place] for place in (*places, WHOLE) if place in self.losses), 0)

    def part(self, role: Role) -> Part:
        part = self.section.part(role)
        assert part is not None
        return part

    def rolled(self, family: Family, pieces: int = 1) -> tuple[p.Piece, Size]:
        part = self.part(Role.SHAPE)
        d, b_f, t_w, t_f, shape = size = size_of(part, family)
        web, flanges = self.left(WEB, Role.SHAPE), self.left(FLANGES, Role.SHAPE)
        I_x, I_y, x = (shape.I_x, shape.I_y, shape.centroid) if shape else (0, 0, 0)
        edges = c.ROLLED_FLANGE
        if family is Family.CHANNEL:
            piece = p.channel(d, b_f, t_w, t_f).as_tabled(shape, x, I_y, I_x).thinned(web, flanges)
            flange, stem = (b_f, 2), p.Flat("web", d - 2 * t_f, web * t_w, c.WEB, pieces)
        elif family is Family.TEE:
            piece = p.tee(d, b_f, t_w, t_f).as_tabled(shape, x, I_x, I_y).thinned(flanges, web)
            flange, stem = (b_f / 2, 2), p.Flat("stem", d, web * t_w, c.TEE_STEM)
        else:
            piece = p.i_shape(d, b_f, t_w, t_f).as_tabled(shape, d / 2, I_x, I_y).thinned(flanges, web)
            flange, stem = (b_f / 2, 4), p.Flat("web", d - 2 * t_f, web * t_w, c.WEB)
            if self.section.welded and not shape:
                edges = edges._replace(k=c.built_up_flange(stem.width, stem.thickness))
        self.flats += [p.Flat("flange", flange[0], flanges * t_f, edges, flange[1] * pieces), stem]
        self.drilled.append(Drilled(part, pieces, stem.width, web * t_w, flanges * t_f))
        return piece, size

    def angles(self, role: Role, pieces: int) -> tuple[p.Piece, Size]:
        size, left = size_of(self.part(role), Family.ANGLE), self.left(role)
        t = left * size.thickness
        self.flats += [p.Flat(f"leg of {role}", leg, t, c.OUTSTANDING_LEG, pieces) for leg in (size.depth, size.width)]
        self.drilled.append(Drilled(self.part(role), pieces, size.depth + size.width - size.thickness, t, t))
        return p.angle(size.depth, size.width, size.thickness).thinned(left, left), size

    def plate(self, role: Role, pieces: int, edges: c.Edges, held: float | None = None) -> tuple[float, float, float]:
        """Its width, its thickness, and the part of that which is left. `held` is its width between fasteners."""
        part, left = self.part(role), self.left(role)
        _, width, t, *_ = size_of(part)
        hole = part.hand_hole or 0
        if hole >= min(width, held or width):
            raise PartError(part, f"{role}: the hand hole is wider than the plate between its fasteners")
        self.flats.append(p.Flat(role, min(width, held or width), left * t, None if hole else edges, pieces))
        self.drilled.append(Drilled(part, pieces, width - hole, left * t, left * t))
        return width, t, left

    def upright_plate(self, role: Role, x: float, edges: c.Edges, held: float | None = None) -> p.Piece:
        width, t, left = self.plate(role, 2, edges, held)
        return p.Piece((p.upright(x, width, t).thinned(left),))

    def properties(self, face: float, component: p.Piece | None = None, twist: Twist | None = None) -> Properties:
        """`face` is the x of the gusset's face. `component` is what spans between ties, if less than a half."""
        half = p.total(piece.moments for piece in self.half)
        whole = p.total((half, half.placed(0, 0, -1, 1), *(own.moments for own in self.across))).central
        right = [p.level(max(r.x - r.dx / 2, 0), r.x + r.dx / 2, r.y, r.dy) for r in self.across if r.x >= 0]
        side = p.total((half, *(own.moments for own in right)))
        upright = sum(own.dx * own.dy for piece in self.half for own in piece.rectangles if own.upright)
        return Properties(
            whole.area,
            whole.yy,
            whole.xx,
            tuple(self.flats),
            tuple(self.drilled),
            twist,
            r_part=(component.moments if component else half).least_radius,
            r_half=sqrt(half.central.xx / half.area),
            separation=2 * half.x / half.area,
            eccentricity=abs(side.x / side.area - face),
            connected=min(2 * upright / whole.area, 1) if twist else 0,
            outline=(*(r for own in self.half for sx in (1, -1) for r in own.placed(sx=sx).rectangles), *self.across),
        )

    def symmetric_twist(self) -> Twist:
        """Of an I, whose flanges lie along y."""
        halves = [own for piece in self.half for own in piece.rectangles]
        J = sum(own.torsion_constant for own in (*halves, *halves, *self.across))
        return Twist(J, 2 * sum(own.moments.yy * own.x**2 for own in halves if own.upright), 0, in_plane=True)


def _single(drawing: _Drawing, family: Family) -> Properties:
    """One rolled shape, or an I-shape with a cover plate on each flange."""
    piece, size = drawing.rolled(family)
    rectangles, back, Z_in = list(piece.rectangles), 0.0, None
    if drawing.section.part(Role.COVER_PLATE):
        cover = drawing.upright_plate(Role.COVER_PLATE, 0, c.COVER_PLATE)
        rectangles += [*cover.placed(sx=-1).rectangles, *cover.placed(size.depth).rectangles]
        back = size_of(drawing.part(Role.COVER_PLATE)).thickness
    whole = p.Piece(tuple(rectangles), piece.fillets).moments
    centroid, uprights = whole.x / whole.area, [own for own in rectangles if own.upright]
    center = sum(own.moments.yy * own.x for own in uprights) / sum(own.moments.yy for own in uprights)
    C_w, eccentricity = sum(own.moments.yy * (own.x - center) ** 2 for own in uprights), centroid
    if family is Family.CHANNEL:
        center, C_w = _channel_twist(piece)
    elif family is Family.I_SHAPE:
        web = piece.rectangles[1]
        near = [*(own for own in uprights if own.x < web.x), p.level(web.x - web.dx / 2, web.x, 0, web.dy)]
        tee = p.total(own.moments for own in near)
        eccentricity = tee.x / tee.area + back
        Z_in = sum(own.dx * own.dy**2 / 4 for own in rectangles) * min(whole.yy / _yy(rectangles), 1)
    twist = Twist(sum(own.torsion_constant for own in rectangles), C_w, round(abs(centroid - center), 9), True)
    return Properties(
        whole.area,
        whole.central.yy,
        whole.central.xx,
        tuple(drawing.flats),
        tuple(drawing.drilled),
        twist,
        eccentricity=eccentricity,
        connected=min(sum(own.dx * own.dy for own in uprights) / whole.area, 1),
        Z_in=Z_in,
        outline=tuple(rectangles),
    )


def _yy(rectangles: list[p.Rectangle]) -> float:
    """A sloping flange gives a table less than this."""
    return sum(own.moments.yy for own in rectangles)


def _channel_twist(channel: p.Piece) -> tuple[float, float]:
    """The x of the shear center and the warping constant, by thin-walled theory."""
    web, flange, _ = channel.rectangles
    width, h = flange.x + flange.dx / 2 - web.x, 2 * flange.y
    A_f, A_w = width * flange.dy, h * web.dx
    C_w = A_f * width**2 * h**2 / 12 * (3 * A_f + 2 * A_w) / (6 * A_f + A_w)
    return web.x - 3 * width * A_f / (6 * A_f + A_w), C_w


def _closed(drawing: _Drawing, side: list[p.Piece], depth: float, web: float, toe: float) -> Properties:
    """Two sides, each drawn with its back at x = 0 and its flanges reaching to `toe`, and the plates on them."""
    section, back = drawing.section, (drawing.section.spacing or 0) / 2
    if section.turned_in and back < toe:
        raise InputError(f"the flanges are turned in, so they overlap at a spacing of {2 * back:g} in")
    if section.part(Role.SIDE_PLATE):
        side = [*side, drawing.upright_plate(Role.SIDE_PLATE, web, c.WEB)]
    outward = -1 if section.turned_in else 1
    drawing.half += [piece.placed(back, sx=outward) for piece in side]
    for role, up in ((Role.TOP_PLATE, 1), (Role.BOTTOM_PLATE, -1)):
        if part := section.part(role):
            width, t, left = drawing.plate(role, 1, c.COVER_PLATE, 2 * back + outward * (web + toe))
            if width < 2 * back + min(outward, 0) * 2 * toe:
                raise PartError(part, f"{role}: at {width:g} in, it does not reach from one side to the other")
            edge, hole = width / 2, (part.hand_hole or 0) / 2
            strips = ((-edge, -hole), (hole, edge))
            drawing.across += [p.level(*strip, up * (depth + t) / 2, left * t) for strip in strips]
    return drawing.properties(back)


def _channel_pair(drawing: _Drawing) -> Properties:
    piece, size = drawing.rolled(Family.CHANNEL, 2)
    return _closed(drawing, [piece], size.depth, size.thickness, size.width)


def _box(drawing: _Drawing) -> Properties:
    unlike = drawing.section.part(Role.BOTTOM_ANGLES) is not None
    top, upper = drawing.angles(Role.ANGLES, 2 if unlike else 4)
    bottom, lower = drawing.angles(Role.BOTTOM_ANGLES, 2) if unlike else (top, upper)
    _, depth, t, *_ = size_of(drawing.part(Role.WEB_PLATE))
    if upper.depth + lower.depth > depth:
        raise InputError("the top and bottom angles overlap on the web plate")
    web = drawing.upright_plate(Role.WEB_PLATE, 0, c.WEB, depth - (upper.depth + lower.depth) / 2)
    side = [web, top.placed(t, depth / 2), bottom.placed(t, -depth / 2, sy=-1)]
    return _closed(drawing, side, depth, t, t + max(upper.width, lower.width))


def _four_angles(drawing: _Drawing) -> Properties:
    """An I whose flanges are pairs of angles. With no web plate, each pair is taken as touching."""
    angle, size = drawing.angles(Role.ANGLES, 4)
    back, gap = (drawing.section.spacing or 0) / 2, 0.0
    if back < size.width:
        raise InputError(f"the angles overlap at a spacing of {2 * back:g} in, which is from back to back")
    if drawing.section.part(Role.WEB_PLATE):
        width, gap, left = drawing.plate(Role.WEB_PLATE, 1, c.WEB, 2 * back - size.width)
        if width > 2 * back:
            raise InputError("the web plate is wider than the spacing of the angles")
        drawing.across.append(p.level(-width / 2, width / 2, 0, left * gap))
    drawing.half += [angle.placed(back, -up * gap / 2, -1, up) for up in (1, -1)]
    if drawing.section.part(Role.COVER_PLATE):
        drawing.half.append(drawing.upright_plate(Role.COVER_PLATE, back, c.COVER_PLATE))
    return drawing.properties(back, angle, drawing.symmetric_twist())


def _double_angle(drawing: _Drawing) -> Properties:
    """The shear center is where the outstanding legs' center line meets the plane of the truss."""
    angle, size = drawing.angles(Role.ANGLES, 2)
    back, own = (drawing.section.spacing or 0) / 2, angle.moments
    drawing.half.append(angle.placed(back))
    J = 2 * sum(leg.torsion_constant for leg in angle.rectangles)
    return drawing.properties(back, twist=Twist(J, 0, -own.y / own.area - size.thickness / 2, in_plane=False))


def _bars(drawing: _Drawing) -> Properties:
    part, left = drawing.part(Role.BAR), drawing.left(Role.BAR)
    count = int(part.count or 1)
    if drawing.section.form == Form.ROD and part.width and part.thickness is None:
        area = count * pi * (left * part.width) ** 2 / 4
        inertia = area * (left * part.width) ** 2 / 16
        return Properties(area, inertia, inertia)
    _, width, t, *_ = size_of(part)
    width *= left if drawing.section.form == Form.ROD else 1  # a square rod rusts on all four faces
    area, drilled = count * width * left * t, Drilled(part, count, width, left * t, left * t)
    return Properties(area, area * width**2 / 12, area * (left * t) ** 2 / 12, drilled=(drilled,))


def _typed(drawing: _Drawing) -> Properties:
    own = drawing.section
    area = (own.area or 0) * drawing.left()
    return Properties(area, area * (own.r_in or 0) ** 2, area * (own.r_out or 0) ** 2, r_part=own.r_part)


_FORMS: dict[str, Callable[[_Drawing], Properties]] = {
    Form.I_SHAPE: lambda drawing: _single(drawing, Family.I_SHAPE),
    Form.CHANNEL: lambda drawing: _single(drawing, Family.CHANNEL),
    Form.TEE: lambda drawing: _single(drawing, Family.TEE),
    Form.CHANNEL_PAIR: _channel_pair,
    Form.BOX: _box,
    Form.FOUR_ANGLES: _four_angles,
    Form.DOUBLE_ANGLE: _double_angle,
    Form.ROD: _bars,
    Form.EYEBAR: _bars,
    Form.TYPED: _typed,
}


def properties(section: Section, losses: Mapping[str, float] | None = None) -> Properties:
    """A loss thins every piece of its part, along the whole member."""
    roles = [part.role for part in section.parts]
    places = [WHOLE, *roles, *((WEB, FLANGES) if Role.SHAPE in roles else ())]
    lost = {}
    for place, share in (losses or {}).items():
        if (known := choose(place, LOSS_PLACES, "place of the loss")) not in places:
            raise InputError(f'section {section.name} has no "{known}" to lose: it has {", ".join(places)}')
        lost[known] = quantity_of(b.Lost).check(share, f"loss of {known}")
    with located(f"section {section.name}"):
        section.check_parts()
        return _FORMS[section.form](_Drawing(section, lost))
