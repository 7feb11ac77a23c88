"""The description of a bridge's members and floor, and of what was rated elsewhere."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Annotated

from panelpoint.basis import quantities as b
from panelpoint.basis.checks import CONDITIONS
from panelpoint.beam import quantities as f
from panelpoint.beam.model import Beam, BeamFactors
from panelpoint.bridge.rows import NEAR, is_on
from panelpoint.member import quantities as m
from panelpoint.member.model import MemberFactors, Part, Section
from panelpoint.quantity import Checked, Quantity, choose

Allowance = Annotated[float, Quantity("weight of gussets, lacing and bracing over that of the members", "", 0, 1)]
GivenFactor = Annotated[float, Quantity("rating factor", "", -10, 100)]
LEAST_LOSS = 0.025  # of a thickness: less than this is more likely a slip than a measurement
INVENTORY, OPERATING = "Inventory", "Operating"  # the design vehicle's two levels


@dataclass(frozen=True)
class SectionPart(Part):
    section: str = field(kw_only=True)


@dataclass(frozen=True)
class MemberDetail(Checked):
    """A member's section, and whatever else its rating needs. A row with no `section` is not rated."""

    member: str
    section: str | None = None
    condition: str = CONDITIONS[0]
    far_condition: str | None = None
    pinned: bool = False
    length_in: m.MemberLength | None = None
    length_out: m.MemberLength | None = None
    K: b.LengthFactor | None = None
    moment_dc: m.TypedMoment = 0
    moment_dw: m.TypedMoment = 0
    moment_live: m.TypedMoment = 0
    moment_resistance: b.MomentResistance | None = None


@dataclass(frozen=True)
class MemberLoss(Checked):
    member: str
    place: str
    lost: b.Lost
    truss: str | None = None


class Deck(StrEnum):
    CONCRETE = "Concrete"
    PLANK = "Timber plank"
    LAMINATED = "Spike-laminated timber"
    THIN_GRID = "Grid under 4 in"
    THICK_GRID = "Grid 4 in or more"
    CORRUGATED = "Corrugated plank"


@dataclass(frozen=True)
class Floor(Checked):
    """A deck on evenly spaced stringers, both centered on the roadway. Stringers span simply between floor beams.

    With `floor_weight`, the floor beams' dead load reactions are added to the truss's loads.
    """

    deck_type: str
    deck_width: f.DeckWidth
    deck_weight: f.DeckPressure
    wearing_weight: f.SurfacePressure
    railing_weight: f.Railing
    stringer_count: f.BeamCount
    stringer_spacing: f.Spacing
    deck_braces: bool
    floor_weight: bool = False
    diaphragms: bool = False
    deck_thickness: f.SlabThickness | None = None
    modular_ratio: f.ModularRatio | None = None
    deck_fc: f.ConcreteStrength | None = None
    haunch: f.Haunch = 0

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "deck_type", Deck(choose(self.deck_type, Deck, "deck")))

    @property
    def outer(self) -> float:
        """The distance between the exterior stringers."""
        return (self.stringer_count - 1) * self.stringer_spacing


class Duty(StrEnum):
    INTERIOR_STRINGER = "interior stringer"
    EXTERIOR_STRINGER = "exterior stringer"
    INTERIOR_FLOOR_BEAM = "interior floor beam"
    END_FLOOR_BEAM = "end floor beam"


STRINGERS = (Duty.INTERIOR_STRINGER, Duty.EXTERIOR_STRINGER)


@dataclass(frozen=True)
class FloorMember(Beam):
    """The floor beam `at` a deck node, or the stringers of the panel that starts there.

    With no node, the row is for every beam of its `duty` that has no row of its own.
    """

    duty: str = field(kw_only=True)
    at: str | None = None
    composite: bool = False
    unbraced_length: f.Along | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "duty", Duty(choose(self.duty, Duty, "beam")))


@dataclass(frozen=True)
class DeckRule(Checked):
    """Divisors of the stringer spacing, and the widest spacing at which each holds. Past that the lever rule is used.

    LRFR's give lanes, and LFR's wheel lines. A concrete deck has formulas of its own in LRFR.
    """

    deck: str
    lrfr_one: f.Divisor | None = None
    lrfr_two: f.Divisor | None = None
    lrfr_widest: f.Spacing | None = None
    lfr_one: f.Divisor | None = None
    lfr_two: f.Divisor | None = None
    lfr_widest_one: f.Spacing | None = None
    lfr_widest_two: f.Spacing | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "deck", Deck(choose(self.deck, Deck, "deck")))


# All to be confirmed. Where no limit on the spacing was available for LFR, LRFR's is used.
DECK_RULES = (
    DeckRule(Deck.CONCRETE, None, None, None, 7.0, 5.5, 10, 14),
    DeckRule(Deck.PLANK, 6.7, 7.5, 5, 4.0, 3.75, 5, 5),
    DeckRule(Deck.LAMINATED, 8.3, 8.5, 6),
    DeckRule(Deck.THIN_GRID, 7.5, 8, 6, 4.5, 4.0, 6, 6),
    DeckRule(Deck.THICK_GRID, 10, 10, 6, 6.0, 5.0, 6, 6),
    DeckRule(Deck.CORRUGATED, 9.2, 9.0, 5.5, 5.5, 4.5, 5.5, 5.5),
)


@dataclass(frozen=True)
class FloorFactors(BeamFactors):
    """The code values of a floor's rating."""

    system_floor_beam: b.SystemFactor = 0.85
    close_spacing: f.Span = 12  # floor beams no farther apart than this take no system factor
    service_inventory: b.LoadFactor = 1.30
    service_legal: b.LoadFactor = 1.30
    service_operating: b.LoadFactor = 1.00  # and for a permit
    overload_inventory: b.LoadFactor = 1.67
    overload_operating: b.LoadFactor = 1.00
    loaded_width: f.Spacing = 10  # of a lane load


@dataclass(frozen=True)
class Elsewhere(Checked):
    """A rating factor that was worked out elsewhere. `vehicle` is Inventory, Operating or a rated vehicle's name."""

    component: str
    vehicle: str
    factor: GivenFactor


@dataclass(frozen=True)
class Parts(Checked):
    """With `self_weight`, the members' own weight, and the allowance on it, is added to the loads at the nodes."""

    sections: Sequence[Section] = ()
    section_parts: Sequence[SectionPart] = ()
    members: Sequence[MemberDetail] = ()
    losses: Sequence[MemberLoss] = ()
    floor: Floor | None = None
    beams: Sequence[FloorMember] = ()
    elsewhere: Sequence[Elsewhere] = ()
    self_weight: bool = False
    details_allowance: Allowance | None = None
    member_factors: MemberFactors = field(default_factory=MemberFactors)
    floor_factors: FloorFactors = field(default_factory=FloorFactors)
    deck_rules: Sequence[DeckRule] = DECK_RULES

    @property
    def far_differs(self) -> bool:
        """Whether the far truss's members have a condition or a loss of their own."""
        own = any(row.far_condition not in (None, row.condition) for row in self.members)
        return own or any(not is_on(row.truss, NEAR) for row in self.losses)
