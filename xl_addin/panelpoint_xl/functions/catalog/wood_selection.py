"""WOOD_*: look up lumber and plate values in the user's tables, and select lumber and plates."""

from collections.abc import Iterable
from dataclasses import MISSING, fields
from functools import lru_cache
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from panelpoint.errors import InputError, located
from panelpoint.quantity import Quantity, choose, quantity_of
from panelpoint.roof.loads import RoofLoads, Wind
from panelpoint.wood import example
from panelpoint.wood import quantities as q
from panelpoint.wood.fink import OPTIONS, Factors, Fink
from panelpoint.wood.lumber import GRADES, SIZES, Grade, Lumber, Member, Size, matching, refuse_repeats, stock
from panelpoint.wood.plates import MT20_IN_HEM_FIR, PLATES, Joint, Plate, PlateValues
from panelpoint_xl.functions.arguments import Choice, Column, Rows, Table, Text
from panelpoint_xl.functions.catalog.roof import TYPED_WINDS
from panelpoint_xl.functions.registry import function

if TYPE_CHECKING:
    from panelpoint.wood.design import Design
    from panelpoint.wood.selection import LumberChoice, PlateChoice, Plating

T = TypeVar("T")
Named = Iterable[tuple[Any, ...]]  # rows of a name and its value

YES, NO = "Yes", "No"
FIXITIES = RIGID_PEAK, SEMI_RIGID_PEAK, PINNED_PEAK = ("Rigid", "Semi-rigid", "Pinned")
FLAG = Quantity("1 for yes, 0 for no", "", 0, 1, whole=True)
GRIPS = ("AA", "EA", "AE", "EE")
_PARTS = (Fink, Factors, RoofLoads, PlateValues)
_NESTED = ("factors", "loads", "winds")
_MAY_BE_BLANK = ("roof_live", "ground_snow", "attic_live", *(name for pair in TYPED_WINDS for name in pair))
SETTINGS = (
    *(field.name for part in _PARTS for field in fields(part) if field.name not in _NESTED),
    *(name for pair in TYPED_WINDS for name in pair),
)


def _numbers(measure: object, *names: str, optional: bool = False) -> list[Column]:
    return [Column(name, quantity_of(measure), optional) for name in names]


_SPECIES, _GRADE, _SIZE = (Column(name, Text(f"name of the {name}")) for name in ("species", "grade", "size"))
GRADE_TABLE = Table(
    "grades, lowest first",
    (
        _SPECIES,
        _GRADE,
        *_numbers(q.Reference, "Fb", "Ft", "Fc perp", "Fc"),
        *_numbers(q.Modulus, "E"),
        *_numbers(q.LeastModulus, "Emin"),
        _SIZE._replace(optional=True),
    ),
)
SIZE_TABLE = Table(
    "sizes and size factors",
    (
        _SIZE,
        *_numbers(q.Depth, "depth"),
        *_numbers(q.SizeFactor, "for Fb and Ft", "for Fc"),
        *_numbers(q.SizeFactor, "Stud, Fb and Ft", "Stud, Fc", optional=True),
    ),
)
SPECIES_TABLE = Table(
    "species and the plate's grip in each",
    (_SPECIES, *_numbers(q.SpecificGravity, "G"), *_numbers(q.Grip, *GRIPS, optional=True)),
)
PLATE_TABLE = Table("plates to choose from", tuple(_numbers(q.PlateSize, "height", "length")))
LUMBER_CHOICES = Table(
    "what is fixed",
    (
        Column("member", Choice("member", tuple(member.value for member in Member))),
        _SIZE._replace(optional=True),
        _GRADE._replace(optional=True),
        *_numbers(q.Braces, "braces", optional=True),
        _GRADE._replace(name="least grade", optional=True),
    ),
    may_be_empty=True,
)
PLATE_CHOICES = Table(
    "what is fixed",
    (
        Column("joint", Choice("joint", tuple(joint.value for joint in Joint))),
        *_numbers(q.PlateSize, "least height", "least length", "height", "length", optional=True),
    ),
    may_be_empty=True,
)

Species = Annotated[str, Text("name of the species")]
Flag = Annotated[float, FLAG.but("whether size factors apply: 1 for yes, 0 for no")]
Settings = Annotated[
    Rows,
    Table(
        "the truss, factors and plate values, by their names in the wood workbook",
        (Column("name", Choice("setting", SETTINGS)), Column("value", Quantity("its value"), optional=True)),
    ),
]
Pieces = Annotated[
    Rows, Table("lumber of the top chord, bottom chord, tension web and compression web", (_SIZE, _GRADE))
]
Grades = Annotated[Rows, GRADE_TABLE]
Sizes = Annotated[Rows, SIZE_TABLE]
Plates = Annotated[Rows, PLATE_TABLE]
LumberChoices = Annotated[Rows, LUMBER_CHOICES]
PlateChoices = Annotated[Rows, PLATE_CHOICES]


def _example_settings() -> str:
    truss = (f.name for f in fields(Fink) if f.name == "repetitive" or (f.default is MISSING and f.name not in _NESTED))
    values = {name: getattr(example.TRUSS, name) for name in truss} | vars(MT20_IN_HEM_FIR)
    return "{" + ";".join(f'"{name}",{value:g}' for name, value in values.items()) + "}"


EXAMPLE_TRUSS = _example_settings()
EXAMPLE_SETTINGS = f'{EXAMPLE_TRUSS}, "Hem-Fir", 0'


_EXAMPLE_LUMBER = '{"2x4","No. 1";"2x4","No. 1";"2x4","Stud";"2x4","Stud"}'


def _stock(species: str, size_factor: float, grades: Rows | None, sizes: Rows | None) -> list[Lumber]:
    own_grades = GRADES if grades is None else [Grade(*row) for row in grades]
    return stock(species, bool(size_factor), own_grades, SIZES if sizes is None else [Size(*row) for row in sizes])


def _pieces(lumber: Rows, on_hand: list[Lumber]) -> list[Lumber]:
    return [matching(on_hand, size, grade)[0] for size, grade in lumber]


def _by_name(rows: Iterable[tuple[Any, ...]], where: str) -> dict[str, tuple[Any, ...]]:
    listed = list(rows)
    refuse_repeats((row[0] for row in listed), where)
    return {row[0]: row[1:] for row in listed}


def _part(part: type[T], settings: Named, **more: Any) -> T:
    given, own = _by_name(settings, "settings"), fields(part)  # type: ignore[arg-type]
    values = {field.name: given[field.name][0] for field in own if field.name in given} | more
    if blank := [name for name, value in values.items() if value is None and name not in _MAY_BE_BLANK]:
        raise InputError(f"settings has no value for {', '.join(blank)}")
    if missing := [field.name for field in own if field.default is MISSING and field.name not in values]:
        raise InputError(f"settings has no {', '.join(missing)}")
    return part(**values | {name: bool(FLAG.check(values[name], name)) for name in OPTIONS if name in values})


def truss_of(settings: Named) -> Fink:
    given: dict[str, Any] = {name: value for name, value in settings if value is not None}
    typed = [any(name in given for name in pair) for pair in TYPED_WINDS]
    with located("wind"):  # one that is left blank is calm, so that those after it keep their letters
        winds = [
            Wind(*(given.get(name, "") for name in pair)) if typed[n] else Wind(0, 0)
            for n, pair in enumerate(TYPED_WINDS)
            if any(typed[n:])
        ]
    return _part(Fink, settings, factors=_part(Factors, settings), loads=_part(RoofLoads, settings), winds=winds)


def _choices(choices: Rows | None) -> dict[Member, "LumberChoice"]:
    from panelpoint.wood.selection import LumberChoice

    return {Member(name): LumberChoice(*row) for name, row in _by_name(choices or (), "the lumber choices").items()}


def _plating(settings: Named, choices: Rows | None, plates: Rows | None) -> "Plating":
    from panelpoint.wood.selection import PlateChoice, Plating

    chosen = {}
    for joint, (least_height, least_length, height, length) in _by_name(choices or (), "the plate choices").items():
        if (height is None) != (length is None):
            raise InputError(f"{joint}: give both the height and the length of the plate, or neither")
        chosen[Joint(joint)] = PlateChoice(least_height, least_length, height and Plate(height, length))
    return Plating(_part(PlateValues, settings), PLATES if plates is None else [Plate(*row) for row in plates], chosen)


def designed(
    settings: Named,
    species: str,
    size_factor: float,
    choices: Rows | None,
    plate_choices: Rows | None,
    grades: Rows | None,
    sizes: Rows | None,
    plates: Rows | None,
) -> "Design":
    plating, on_hand = _plating(settings, plate_choices, plates), _stock(species, size_factor, grades, sizes)
    chosen = tuple(_choices(choices).items()), tuple(plating.choices.items())
    return _designed(truss_of(settings), tuple(on_hand), plating.steel, tuple(plating.sizes), *chosen)


@lru_cache(maxsize=2)  # several functions of one workbook ask about the same design
def _designed(
    fink: Fink,
    on_hand: tuple[Lumber, ...],
    steel: PlateValues,
    plates: tuple[Plate, ...],
    choices: tuple[tuple[Member, "LumberChoice"], ...],
    plate_choices: tuple[tuple[Joint, "PlateChoice"], ...],
) -> "Design":
    from panelpoint.wood.design import design
    from panelpoint.wood.selection import Plating

    return design(fink, on_hand, Plating(steel, plates, dict(plate_choices)), dict(choices))


@function("WOOD_SPECIES", example='"Hem-Fir", {"Hem-Fir",0.43,188,159,133,141}', table=True)
def species_values(species: Species, listed: Annotated[Rows, SPECIES_TABLE]) -> list[list[float]]:
    """One column: a species' specific gravity and its four grip values. One species never borrows another's."""
    known = _by_name(listed, "the species")
    values = known[name := choose(species, known, "species")]
    if None in values:
        raise InputError(
            f"the plate's grip in {name} is blank: enter its four values from the plate's evaluation report"
        )
    return [[value] for value in values]


@function("WOOD_LUMBER", example='"Hem-Fir", 1, ' + _EXAMPLE_LUMBER, table=True)
def lumber_values(
    species: Species, size_factor: Flag, lumber: Pieces, grades: Grades | None = None, sizes: Sizes | None = None
) -> list[list[float]]:
    """One column for each size and grade: depth (in); Fb, Ft, Fc perp, Fc, E and Emin (psi); the size factor for
    Fb and Ft, and that for Fc. Without tables, the built-in ones serve."""
    columns = [
        (p.depth, p.grade.F_b, p.grade.F_t, p.grade.F_perp, p.grade.F_c, p.grade.E, p.grade.E_min, p.C_F, p.C_Fc)
        for p in _pieces(lumber, _stock(species, size_factor, grades, sizes))
    ]
    return [list(row) for row in zip(*columns, strict=True)]


@function("WOOD_SELECTLUMBER", example=EXAMPLE_SETTINGS, table=True)
def lumber_selection(
    settings: Settings,
    species: Species,
    size_factor: Flag,
    choices: LumberChoices | None = None,
    plate_choices: PlateChoices | None = None,
    grades: Grades | None = None,
    sizes: Sizes | None = None,
    plates: Plates | None = None,
) -> list[list[str | float]]:
    """Size, grade and lateral braces of the top chord, bottom chord, tension web and compression web: the smallest
    size, in its lowest grade, that passes and can be plated. Where none passes, the last."""
    own = designed(settings, species, size_factor, choices, plate_choices, grades, sizes, plates)
    return [[piece.size, piece.grade.name, own.braces.get(member, 0)] for member, piece in own.lumber.items()]


@function("WOOD_SELECTPLATES", example=f"{EXAMPLE_SETTINGS}, {_EXAMPLE_LUMBER}", unit="in", table=True)
def plate_selection(
    settings: Settings,
    species: Species,
    size_factor: Flag,
    lumber: Pieces,
    plate_choices: PlateChoices | None = None,
    grades: Grades | None = None,
    sizes: Sizes | None = None,
    plates: Plates | None = None,
) -> list[list[float]]:
    """Height and length of the smallest plate that passes at the heel, top chord web, peak, bottom chord web and
    splice. Where none passes, the nearest."""
    from panelpoint.wood.analysis import analyse
    from panelpoint.wood.joints import Joints
    from panelpoint.wood.selection import select_plate

    if len(lumber) != len(Member):
        raise InputError(f"lumber has {len(lumber)} rows: it must have {len(Member)}")
    with located("lumber"):
        pieces = dict(zip(Member, _pieces(lumber, _stock(species, size_factor, grades, sizes)), strict=True))
    fink, plating = truss_of(settings), _plating(settings, plate_choices, plates)
    joints = Joints(fink, pieces, analyse(fink, pieces), plating.steel)
    return [[plate.height, plate.length] for plate in (select_plate(joints, joint, plating) for joint in Joint)]
