"""A drawing in the structure's own coordinates (any unit, y up), which is fitted to the page.

Line widths, text sizes and offsets are in points, and do not scale. Colors are "RRGGBB", or "RRGGBBAA" to let what
lies below show through. Text is passed on as data, so it may hold anything. Later shapes cover earlier ones.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

Point = tuple[float, float]
Side = Literal["center", "above", "below", "left", "right"]

BLACK, WHITE, GRAY, FAINT = "000000", "FFFFFF", "7F7F7F", "E0E0E0"
NAVY, BLUE, RED, GREEN, AMBER = "1F3864", "2F6DB5", "C00000", "3F7D2B", "C98A00"
PLATE, STEEL = "E8ECF7", "D0D0D0C0"  # fills: a plate, and a member that lies over it

WIDTH = 500.0  # of a drawing, in points
HALF, THIRD = 246.0, 158.0  # of one that stands beside another, or beside two
TEXT_SIZE = 8.0
_LINE = 1.15  # a line's height, over the text's size
# Each letter's width likewise, in Libertinus Serif. Any other is taken as square.
_LETTERS = {
    letter: width
    for letters, width in (
        (" .,:;'!|ijlI", 0.29),
        ('()[]/-frtsJ"°²³⁴', 0.38),
        ("0123456789acezx*?_$#", 0.47),
        ("bdghknopquvyEFLS+=<>×−φθβλ", 0.54),
        ("wABCDGHKNOPQRTUVXYZ&%", 0.71),
    )
    for letter in letters
}
_GAP, _HEAD = 3.0, 5.0
_SIDES: dict[Side, Point] = {"center": (0, 0), "above": (0, 1), "below": (0, -1), "left": (-1, 0), "right": (1, 0)}


class Path(NamedTuple):
    points: Sequence[Point]
    color: str
    width: float
    dashed: bool = False
    fill: str = ""
    closed: bool = False

    def corners(self) -> Sequence[Point]:
        return self.points


class Disc(NamedTuple):
    at: Point
    radius: float
    color: str
    fill: str

    def corners(self) -> Sequence[Point]:
        return [moved(self.at, (self.radius, self.radius), sign) for sign in (-1, 1)]


class Label(NamedTuple):
    """`lean` is the side of `at` on which the text lies, in the text's own axes."""

    at: Point
    text: str
    lean: Point
    angle: float
    color: str
    size: float
    bold: bool = False
    backed: bool = False

    def corners(self) -> Sequence[Point]:
        width, height = text_size(self.text, self.size)
        along, across = direction(self.angle), direction(self.angle + 90)
        return [
            moved(moved(self.at, along, (self.lean[0] + i) * width / 2), across, (self.lean[1] + j) * height / 2)
            for i in (-1, 1)
            for j in (-1, 1)
        ]


Mark = Path | Disc | Label  # in points
ToPage = Callable[[Point], Point]


def direction(angle: float) -> Point:
    """The unit vector at so many degrees counterclockwise from the right."""
    return math.cos(math.radians(angle)), math.sin(math.radians(angle))


def moved(point: Point, by: Point, times: float = 1) -> Point:
    return point[0] + times * by[0], point[1] + times * by[1]


def between(a: Point, b: Point, part: float = 0.5) -> Point:
    return a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1])


def text_size(text: str, size: float = TEXT_SIZE) -> Point:
    """About how wide and high a label is, in points."""
    lines = text.split("\n")
    return size * max(sum(_LETTERS.get(letter, 1.0) for letter in line) for line in lines), _LINE * size * len(lines)


def short(name: str, most: int = 24) -> str:
    """A user's name for something, cut to suit a label. The tables give it in full."""
    name = " ".join(name.split())
    return name if len(name) <= most else name[: most - 1] + "…"


def _heading(a: Point, b: Point) -> float:
    return math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]))


def _upright(angle: float) -> float:
    return 90 - (90 - round(angle, 6)) % 180


def _head(tip: Point, angle: float, color: str, length: float = _HEAD) -> Path:
    barbs = [moved(tip, direction(angle + turn), -length) for turn in (-17, 17)]
    return Path([tip, *barbs], color, 0.2, fill=color, closed=True)


class Drawing:
    """`height` is the most that it may take, in points. Unless it is `to_scale`, x and y stretch separately."""

    def __init__(self, caption: str, height: float = 280, *, to_scale: bool = True, width: float = WIDTH) -> None:
        self.caption, self.height, self.to_scale, self.width = caption, height, to_scale, width
        self.legend: list[tuple[str, str, str]] = []
        self._shapes: list[Callable[[ToPage], Iterable[Mark]]] = []
        self._points: list[Point] = []

    def add(self, points: Iterable[Point], shape: Callable[[ToPage], Iterable[Mark]]) -> None:
        """A shape of your own: marks in points, given the map to the page. `points` are kept in view."""
        self._points += points
        self._shapes.append(shape)

    def line(self, points: Sequence[Point], color: str = BLACK, width: float = 0.7, *, dashed: bool = False) -> None:
        self.add(points, lambda page: [Path([*map(page, points)], color, width, dashed)])

    def polygon(self, points: Sequence[Point], fill: str = "", color: str = BLACK, width: float = 0.7) -> None:
        """A closed shape. An empty `fill` or `color` leaves out the inside or the outline."""
        self.add(points, lambda page: [Path([*map(page, points)], color, width, False, fill, True)])

    def rectangle(self, a: Point, b: Point, fill: str = "", color: str = BLACK, width: float = 0.7) -> None:
        """Between two opposite corners."""
        self.polygon([a, (b[0], a[1]), b, (a[0], b[1])], fill, color, width)

    def circle(self, center: Point, radius: float, fill: str = WHITE, color: str = BLACK) -> None:
        """A circle to scale, such as a hole."""
        rim = moved(center, (radius, 0))
        self.add([center, rim], lambda page: [Disc(page(center), page(rim)[0] - page(center)[0], color, fill)])

    def dot(self, at: Point, fill: str = BLACK, radius: float = 1.8, color: str = "") -> None:
        """A marker whose radius is in points."""
        self.add([at], lambda page: [Disc(page(at), radius, color, fill)])

    def text(
        self,
        at: Point,
        text: str,
        side: Side = "center",
        color: str = BLACK,
        size: float = TEXT_SIZE,
        *,
        angle: float = 0,
        offset: Point = (0, 0),
        bold: bool = False,
        backed: bool = False,
    ) -> None:
        """Text on a point or to one `side` of it, as the text reads. `backed` gives it a white ground."""
        lean = _SIDES[side]
        shift = moved(moved(offset, direction(angle), _GAP * lean[0]), direction(angle + 90), _GAP / 2 * lean[1])
        self.add([at], lambda page: [Label(moved(page(at), shift), text, lean, angle, color, size, bold, backed)])

    def text_along(
        self, a: Point, b: Point, text: str, color: str = BLACK, size: float = TEXT_SIZE, *, part: float = 0.5
    ) -> None:
        """Text that lies on top of the line from `a` to `b`, this `part` of the way along."""

        def shape(page: ToPage) -> Iterator[Mark]:
            angle = _upright(_heading(page(a), page(b)))
            at = moved(page(between(a, b, part)), direction(angle + 90), _GAP / 2)
            yield Label(at, text, _SIDES["above"], angle, color, size)

        self.add([a, b], shape)

    def arrow(self, tail: Point, tip: Point, color: str = BLACK, width: float = 0.9) -> None:
        def shape(page: ToPage) -> Iterator[Mark]:
            angle = _heading(page(tail), page(tip))
            yield Path([page(tail), moved(page(tip), direction(angle), -_HEAD / 2)], color, width)
            yield _head(page(tip), angle, color, _HEAD + width)

        self.add([tail, tip], shape)

    def force(self, at: Point, angle: float, text: str = "", color: str = BLACK, length: float = 22) -> None:
        """An arrow so many points long, which points at `angle` and ends on `at`, with text at its tail."""
        along = direction(angle)
        lean = (-round(along[0]), -round(along[1]))

        def shape(page: ToPage) -> Iterator[Mark]:
            tip = moved(page(at), along, -_GAP)
            yield Path([moved(tip, along, -length), moved(tip, along, -_HEAD / 2)], color, 0.9)
            yield _head(tip, angle, color)
            yield Label(moved(tip, along, -length - 1), text, lean, 0, color, TEXT_SIZE - 1)

        self.add([at], shape)

    def support(self, at: Point, *, roller: bool = False) -> None:
        """A pin or a roller, below its node."""

        def shape(page: ToPage) -> Iterator[Mark]:
            apex, ground = page(at), -12 if roller else -9
            yield Path([apex, moved(apex, (-5, -9)), moved(apex, (5, -9))], BLACK, 0.6, fill=WHITE, closed=True)
            yield from (Disc(moved(apex, (x, -10.5)), 1.5, BLACK, WHITE) for x in (-3, 3) if roller)
            yield Path([moved(apex, (-8, ground)), moved(apex, (8, ground))], BLACK, 0.8)

        self.add([at], shape)

    def dimension(self, a: Point, b: Point, text: str, offset: float = 14, color: str = BLACK) -> None:
        """A dimension line `offset` points to the left of the way from `a` to `b`; negative for the right."""

        def shape(page: ToPage) -> Iterator[Mark]:
            angle = _heading(page(a), page(b))
            out, sign = direction(angle + 90), math.copysign(1, offset)
            ends = [moved(page(end), out, offset) for end in (a, b)]
            inward = math.dist(*ends) > 3 * _HEAD
            for start, end, turn in zip((a, b), ends, (180, 0) if inward else (0, 180), strict=True):
                yield Path([moved(page(start), out, 2 * sign), moved(end, out, 2 * sign)], GRAY, 0.3)
                yield _head(end, angle + turn, color, _HEAD - 1)
            yield Path(ends, color, 0.4)
            upright = _upright(angle)
            lean = sign * round(math.cos(math.radians(angle - upright)))
            yield Label(moved(between(ends[0], ends[1]), out, sign), text, (0, lean), upright, color, TEXT_SIZE)

        self.add([a, b], shape)

    def key(self, color: str, meaning: str, look: Literal["line", "dashed", "area", "dot"] = "line") -> None:
        """An entry of the legend, which is printed below the drawing."""
        if (color, meaning, look) not in self.legend:
            self.legend.append((color, meaning, look))

    def fitted(self) -> tuple[list[Mark], Point, Point]:
        """The marks at the largest scale that fits, with the lower left and upper right of what they cover."""
        origin, far = _bounds(self._points)
        room = (self.width, self.height)
        spans = [high - low for low, high in zip(origin, far, strict=True)]
        wanted = list(room)  # for the geometry: what is left once its labels have their room
        for _ in range(8):
            scales = [size / span if span else math.inf for size, span in zip(wanted, spans, strict=True)]
            scales = [min(scales)] * 2 if self.to_scale else scales
            x, y = (scale if math.isfinite(scale) else 1.0 for scale in scales)

            def page(point: Point, x: float = x, y: float = y) -> Point:
                return (point[0] - origin[0]) * x, (point[1] - origin[1]) * y

            marks = [mark for shape in self._shapes for mark in shape(page)]
            low, high = _bounds([corner for mark in marks for corner in mark.corners()])
            over = [b - a - size for a, b, size in zip(low, high, room, strict=True)]
            if max(over) < 0.5:
                break
            for axis, scale in enumerate((x, y)):
                if over[axis] > 0:
                    wanted[axis] = max(spans[axis] * scale - over[axis], room[axis] / 4)
        return marks, low, high

    def as_data(self) -> dict[str, Any]:
        """What drawing.typ draws: points from the top left, with y down."""
        marks, (left, bottom), (right, top) = self.fitted()

        def placed(point: Point) -> Point:
            return round(point[0] - left, 2), round(top - point[1], 2)

        def data(mark: Mark) -> dict[str, Any]:
            place = {"points": [*map(placed, mark.points)]} if isinstance(mark, Path) else {"at": placed(mark.at)}
            return {"kind": type(mark).__name__, **mark._asdict(), **place}

        return {
            "caption": self.caption,
            "size": (right - left, top - bottom),
            "marks": [data(mark) for mark in marks if not isinstance(mark, Path) or len(mark.points) > 1],
            "legend": self.legend,
        }


def _bounds(points: Sequence[Point]) -> tuple[Point, Point]:
    xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))
