"""Tension on the net section about its own centroid.

The NTSB steps take the net section about the gross centroid. The holes crowd the chord, so the true centroid is
farther from the force, and those steps understate the stress. In compression the section is gross, and the two agree.
"""

from panelpoint.gusset import quantities as g
from panelpoint.measures import Inch, KipInch, Ksi, QuarticInch, Ratio
from panelpoint.provision import provision, require
from panelpoint.splice import quantities as q

STATICS = "Statics"


@provision(STATICS)
def net_centroid(Q: q.FirstMoment, Q_h: q.HoleMoment, A_n: g.NetArea) -> Inch:
    """Level of the net section's own centroid."""
    y_n: Inch = (Q - Q_h) / A_n
    return y_n


@provision(STATICS)
def own_inertia(I_n: q.NetInertia, A_n: g.NetArea, y_n: q.NetCentroid, y_c: q.Centroid) -> QuarticInch:
    """Net moment of inertia about the net section's own centroid, from that about the gross centroid."""
    I_o: QuarticInch = I_n - A_n * (y_n - y_c) ** 2
    require(I_o > 0, "the net section has no inertia about its own centroid")
    return I_o


@provision(STATICS)
def moment(F: g.Force, y_n: q.NetCentroid) -> KipInch:
    """Moment of a force on the chord's centerline about the net centroid, positive with the top in tension."""
    M_n: KipInch = -F * y_n
    return M_n


@provision(STATICS)
def fiber_stress(F: g.Force, M_n: q.Moment, y: q.Level, y_n: q.NetCentroid, A_n: g.NetArea, I_o: q.OwnInertia) -> Ksi:
    """Direct plus bending stress on the net section."""
    f_e: Ksi = F / A_n + M_n * (y - y_n) / I_o
    return f_e


@provision(STATICS)
def stress(F: g.Force, y: q.Level, y_n: q.NetCentroid, A_n: g.NetArea, I_o: q.OwnInertia) -> Ksi:
    """Exact stress at a level, under a tension on the chord's centerline."""
    require(F >= 0, "compression is on the gross section")
    M_n: KipInch = moment(F, y_n)
    f_e: Ksi = fiber_stress(F, M_n, y, y_n, A_n, I_o)
    return f_e


@provision("Demand over capacity")
def larger_ratio(f: q.Stress, f_e: q.ExactStress, F_a: q.Allowable) -> Ratio:
    """Demand-to-capacity ratio by the larger of the NTSB stress and the exact one."""
    DCR: Ratio = max(abs(f), abs(f_e)) / F_a
    return DCR
