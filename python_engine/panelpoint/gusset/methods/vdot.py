"""The VDOT gusset plate worksheet (2009): load factor rating with its own shear stress and fastener rule."""

from dataclasses import replace

from panelpoint.gusset import fasteners
from panelpoint.gusset import quantities as q
from panelpoint.gusset.methods import lfr, lrfr
from panelpoint.measures import Kip
from panelpoint.provision import provision, sqrt

_LFR = lfr.METHOD


@provision("VDOT worksheet, gross section shear yielding")
def shear_yield(
    F_y: q.YieldStrength, A_g: q.GrossArea, Omega: q.ShearReduction = 1 / 1.35, phi: q.ResistanceFactor = 1
) -> Kip:
    """Resistance to shear yielding on the gross section, at a stress of Fy / (1.35 sqrt 3)."""
    V_r: Kip = phi * Omega * F_y / sqrt(3) * A_g
    return V_r


# The worksheet applies this to the truss member itself. Its plates have the effective area instead.
member_fracture = lrfr.net_fracture.cited("VDOT worksheet, member fracture", phi=1)

METHOD = replace(
    _LFR,
    name="VDOT",
    title="Load Factor Rating: VDOT gusset plate worksheet (2009)",
    averages_lengths=False,
    fastener_group=fasteners.weaker_of_totals,
    bearing=lfr.bearing.cited("VDOT worksheet; ALFD 10.56.1.3"),
    yielding=lfr.effective_yield.cited("VDOT worksheet, tension capacity (Whitmore section)"),
    block_shear=_LFR.block_shear.cited("VDOT worksheet, block shear capacity"),
    shear_yield=shear_yield,
    shear_fracture=_LFR.shear_fracture.cited("VDOT worksheet, net section shear fracture"),
    buckling=lfr.buckling.cited("VDOT worksheet; ALFD 10.54.1.1"),
    edge_limit=lfr.edge_limit.cited("VDOT worksheet, unsupported length to thickness ratio"),
    factored_dead=_LFR.factored_dead.cited("VDOT worksheet, ratings"),
    capacity=_LFR.capacity.cited("VDOT worksheet, ratings"),
)
