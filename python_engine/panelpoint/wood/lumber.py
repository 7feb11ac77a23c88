"""Species, grades and sizes of dimension lumber.

The design values are those of the NDS Supplement, Table 4A, and for Southern Pine Table 4B, with the Southern Pine
Inspection Bureau's values of June 2013. They were not checked against a printed copy.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum

from panelpoint.errors import InputError
from panelpoint.quantity import Checked, choose
from panelpoint.units import fold
from panelpoint.wood import quantities as q

STUD = "Stud"  # the one grade with size factors of its own


class Member(StrEnum):
    """The members that are cut from the same lumber."""

    TOP = "Top chord"
    BOTTOM = "Bottom chord"
    TENSION_WEB = "Tension web"
    COMPRESSION_WEB = "Compression web"


WEBS = (Member.TENSION_WEB, Member.COMPRESSION_WEB)
MEMBER_OF = {
    **dict.fromkeys(("12", "23", "34", "45"), Member.TOP),
    **dict.fromkeys(("17", "67", "56"), Member.BOTTOM),
    **dict.fromkeys(("37", "36"), Member.TENSION_WEB),
    **dict.fromkeys(("27", "46"), Member.COMPRESSION_WEB),
}


@dataclass(frozen=True)
class Grade(Checked):
    """Values that are for one `size` alone take no size factor."""

    species: str
    name: str
    F_b: q.Reference
    F_t: q.Reference
    F_perp: q.Reference
    F_c: q.Reference
    E: q.Modulus
    E_min: q.LeastModulus
    size: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.E_min >= self.E:
            raise InputError(f"{self.species} {self.name}: Emin must be less than E")

    @property
    def is_stud(self) -> bool:
        return fold(self.name) == fold(STUD)


@dataclass(frozen=True)
class Size(Checked):
    """A size with its factors for Fb and Ft, and for Fc. Those for Stud are None where there is no such grade."""

    name: str
    depth: q.Depth
    C_F: q.SizeFactor
    C_Fc: q.SizeFactor
    stud_C_F: q.SizeFactor | None = None
    stud_C_Fc: q.SizeFactor | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.stud_C_F is None) != (self.stud_C_Fc is None):
            raise InputError(f"{self.name}: give both of its size factors for Stud, or neither")


@dataclass(frozen=True)
class Lumber(Checked):
    """One size of one grade, with the size factors that are in use."""

    grade: Grade
    size: str
    depth: q.Depth
    C_F: q.SizeFactor = 1.0
    C_Fc: q.SizeFactor = 1.0

    def __str__(self) -> str:
        return f"{self.size} {self.grade.name}"


SIZES = (
    Size("2x4", 3.5, 1.5, 1.15, 1.1, 1.05),
    Size("2x6", 5.5, 1.3, 1.1, 1.0, 1.0),
    Size("2x8", 7.25, 1.2, 1.05),
    Size("2x10", 9.25, 1.1, 1.0),
    Size("2x12", 11.25, 1.0, 1.0),
)

HEM_FIR, DOUGLAS_FIR, SPRUCE = "Hem-Fir", "Douglas Fir-Larch", "Spruce-Pine-Fir"
SOUTHERN_PINE = "Southern Pine"
SPECIFIC_GRAVITY = {HEM_FIR: 0.43, DOUGLAS_FIR: 0.50, SPRUCE: 0.42, SOUTHERN_PINE: 0.55}

# Each grade with its E and Emin, then Fb, Ft and Fc in each of SIZES.
_SOUTHERN_PINE = {
    ("No. 3", 1_300_000, 470_000): (
        *((650, 400, 850), (575, 350, 800), (525, 325, 775), (475, 275, 750), (450, 250, 725)),
    ),
    ("No. 2", 1_400_000, 510_000): (
        *((1100, 675, 1450), (1000, 600, 1400), (925, 550, 1350), (800, 475, 1300), (750, 450, 1250)),
    ),
    ("No. 1", 1_600_000, 580_000): (
        *((1500, 1000, 1650), (1350, 875, 1550), (1250, 800, 1500), (1050, 700, 1450), (1000, 650, 1400)),
    ),
    ("Select Structural", 1_800_000, 660_000): (
        *((2350, 1650, 1900), (2100, 1450, 1800), (1950, 1350, 1700), (1700, 1150, 1650), (1600, 1100, 1650)),
    ),
}

# Lowest grade first. With their size factors, Stud and No. 3 are alike in strength.
GRADES = (
    Grade(HEM_FIR, STUD, 675, 400, 405, 800, 1_200_000, 440_000),
    Grade(HEM_FIR, "No. 3", 500, 300, 405, 725, 1_200_000, 440_000),
    Grade(HEM_FIR, "No. 2", 850, 525, 405, 1300, 1_300_000, 470_000),
    Grade(HEM_FIR, "No. 1", 975, 625, 405, 1350, 1_500_000, 550_000),
    Grade(HEM_FIR, "Select Structural", 1400, 925, 405, 1500, 1_600_000, 580_000),
    Grade(DOUGLAS_FIR, STUD, 700, 450, 625, 850, 1_400_000, 510_000),
    Grade(DOUGLAS_FIR, "No. 3", 525, 325, 625, 775, 1_400_000, 510_000),
    Grade(DOUGLAS_FIR, "No. 2", 900, 575, 625, 1350, 1_600_000, 580_000),
    Grade(DOUGLAS_FIR, "No. 1", 1000, 675, 625, 1500, 1_700_000, 620_000),
    Grade(DOUGLAS_FIR, "Select Structural", 1500, 1000, 625, 1700, 1_900_000, 690_000),
    Grade(SPRUCE, STUD, 675, 350, 425, 725, 1_200_000, 440_000),
    Grade(SPRUCE, "No. 3", 500, 250, 425, 650, 1_200_000, 440_000),
    Grade(SPRUCE, "No. 1 / No. 2", 875, 450, 425, 1150, 1_400_000, 510_000),
    Grade(SPRUCE, "Select Structural", 1250, 700, 425, 1400, 1_500_000, 550_000),
    *(
        Grade(SOUTHERN_PINE, name, F_b, F_t, 565, F_c, E, E_min, size.name)
        for (name, E, E_min), rows in _SOUTHERN_PINE.items()
        for size, (F_b, F_t, F_c) in zip(SIZES, rows, strict=True)
    ),
)


def stock(
    species: str, size_factor: bool = True, grades: Sequence[Grade] = GRADES, sizes: Sequence[Size] = SIZES
) -> list[Lumber]:
    """All the lumber of a species, in the order in which it is tried: by depth, then as the grades are listed."""
    wanted = fold(choose(species, dict.fromkeys(grade.species for grade in grades), "species"))
    own = [grade for grade in grades if fold(grade.species) == wanted]
    refuse_repeats((size.name for size in sizes), "the sizes")
    found = []
    for size in sorted(sizes, key=lambda size: size.depth):
        made = [grade for grade in own if fold(grade.size or size.name) == fold(size.name)]
        refuse_repeats((grade.name for grade in made), f"the grades of {species}")
        for grade in made:
            C_F, C_Fc = (size.stud_C_F, size.stud_C_Fc) if grade.is_stud else (size.C_F, size.C_Fc)
            if grade.size:
                C_F = C_Fc = 1.0
            if C_F is not None and C_Fc is not None:
                # A factor below 1 is a reduction, which may not be left out.
                factors = (C_F, C_Fc) if size_factor else (min(C_F, 1.0), min(C_Fc, 1.0))
                found.append(Lumber(grade, size.name, size.depth, *factors))
    if not found:
        raise InputError(f"no listed size is made in a listed grade of {species}")
    return found


def matching(lumber: Sequence[Lumber], size: str | None = None, grade: str | None = None) -> list[Lumber]:
    """The lumber of this size and grade. None stands for any."""
    size = size and choose(size, dict.fromkeys(piece.size for piece in lumber), "size")
    grade = grade and choose(grade, dict.fromkeys(piece.grade.name for piece in lumber), "grade")
    found = [
        piece for piece in lumber if (size or piece.size, grade or piece.grade.name) == (piece.size, piece.grade.name)
    ]
    if not found:
        raise InputError(f"there is no {size} in {grade} grade: use No. 3, whose values it takes")
    return found


def no_lower(lumber: Sequence[Lumber], grade: str) -> list[Lumber]:
    """The lumber of this grade, or of one that is listed after it. "No. 2" also names "No. 1 / No. 2"."""
    names = list(dict.fromkeys(piece.grade.name for piece in lumber))
    shared = {fold(part): name for name in names for part in name.split("/")}
    least = names.index(shared.get(fold(grade)) or choose(grade, names, "least grade"))
    return [piece for piece in lumber if names.index(piece.grade.name) >= least]


def refuse_repeats(names: Iterable[str], where: str) -> None:
    seen = set()
    for name in names:
        if fold(name) in seen:
            raise InputError(f"{name} is listed twice in {where}")
        seen.add(fold(name))
