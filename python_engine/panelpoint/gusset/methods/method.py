"""What a rating method supplies to the one joint-rating routine."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from panelpoint.provision import Provision


@dataclass(frozen=True, eq=False, repr=False)
class Method:
    """A method's equations, whose defaults are its factors. None marks a check that it does not have."""

    name: str
    title: str
    design_vehicle: str
    inventory_factor: float
    operating_factor: float
    load_factor_design: bool  # then every other vehicle is rated at the operating level
    condition_factors: Mapping[str, float]
    averages_lengths: bool  # buckling takes the mean of L1, L2 and L3, and otherwise the middle length

    rivet_shear: Provision[...]
    bolt_shear: Provision[...]
    bearing: Provision[...]
    fastener_group: Provision[...]
    yielding: Provision[...]
    fracture: Provision[...] | None
    block_shear: Provision[...]
    block_loss: Provision[...] | None  # for a block shear rule that loss of section could otherwise raise
    shear_yield: Provision[...]
    shear_fracture: Provision[...]
    buckling: Provision[...]
    edge_limit: Provision[...]
    factored_dead: Provision[...]
    capacity: Provision[...]
    posting_load: Provision[...]
    dead_to_live: Provision[...] | None = None
    partial_shear: Provision[...] | None = None
    splice_tension: Provision[...] | None = None
    splice_compression: Provision[...] | None = None
    fixed: Mapping[str, float] = field(default_factory=dict)  # an owner's R_p or bolt values, in place of the joint's
    # Two readings of the MBE that raise a rating. Each defaults to the safe side.
    fasteners_at_inventory: bool = True
    whitmore_at_splice: bool = True

    def __repr__(self) -> str:
        return f"<method {self.name}>"

    def adjusted(self, equation: str, **factors: float) -> "Method":
        """This method with an owner's own factors in one equation: `adjusted("shear_yield", Omega=1)`."""
        provision = getattr(self, equation)
        return replace(self, **{equation: provision.cited(provision.clause, **factors)})
