"""The two diagonals of FHWA's example of a 1958 deck truss. It applies no condition or system factor."""

from dataclasses import replace

import pytest
from support.published import Figure

from panelpoint.basis.checks import governing
from panelpoint.gusset.methods import METHODS
from panelpoint.member import bending, compression, tension
from panelpoint.member.model import Bending, Member, MemberFactors, Section
from panelpoint.member.rating import MemberRater, forces

SOURCE = "Steel Truss Member Strengthening Design Example, FHWA-HIF-18-042, as CivilPy 0.6.1 quotes it"
OTHER_ERRORS = [
    "The strut's resistance has no φ, so φ is 1 here. It rates 0.793 with 0.95, and 0.720 with 0.90.",
    "The strengthened strut's resistance has its exponent inverted, so the strengthened members are not used.",
]

FACTORS = MemberFactors(system_riveted=1, phi_built_up=1)
WIDE_FLANGE = Section("12WF72", "Typed", 33, 60, area=21.16, r_in=3.04, r_out=5.31, net_area=16.87, U=0.9)
CHANNELS = Section(
    "2C15", "Typed", 33, 60, area=19.8, r_in=5.4085, r_out=5.41, ties="Laced", tie_spacing=12, r_part=0.904
)
M_TIE, M_STRUT = bending.weak_axis_moment(33, 49.2, 12.04, 0.671), bending.box_moment(33, 79.1, 553.5, 865.9, 568.8125)
TIE = Member("U19L20", WIDE_FLANGE, 47.4, bending=Bending(48, 12, 72, M_TIE))
STRUT = Member("L20U21", CHANNELS, 568.8125 / 12, bending=Bending(132, 12, 48, M_STRUT))


def tie():
    return MemberRater(TIE, METHODS["LRFR"], FACTORS).checks(forces(130, 10, 266), 1.75)


def strut(factors=FACTORS):
    return governing(MemberRater(STRUT, METHODS["LRFR"], factors).checks(forces(-147, -13, 0, -133), 1.75))


FIGURES = [
    Figure("Tie: yield (kip)", "663.4", lambda: tie()[0].strength.resistance),
    Figure("Tie: shear lag factor", "0.90", lambda: tension.flange_shear_lag(12.04, 12.25, 3)),
    Figure("Tie: fracture (kip)", "728.8", lambda: tie()[1].strength.resistance),
    Figure("Tie: flexural resistance (kip-ft)", "135.3", lambda: M_TIE / 12),
    Figure("Tie: interaction", "1.08", lambda: bending.lrfr_interaction(643, 663.4, 204, M_TIE)),
    Figure(
        "Tie: rating factor, with bending",
        "0.894",
        lambda: governing(tie()).factor,
        reason="The example's own figures give 0.8949.",
        tolerance=0.001,
    ),
    Figure(
        "Strut: modified KL/r",
        "79.96",
        lambda: strut().steps["lambda_m"],
        reason="The example's own figures give 79.965.",
        tolerance=0.01,
    ),
    Figure("Strut: nominal resistance (kip)", "479.9", lambda: compression.lrfr_compression(33, 19.8, 79.965, 1)),
    Figure("Strut: flexural resistance (kip-in)", "2,586", lambda: M_STRUT),
    Figure("Strut: magnifier at a rating factor of 1", "1.92", lambda: bending.magnifier(436, strut().steps["P_e"])),
    Figure(
        "Strut: magnifier at its rating factor",
        "1.797",
        lambda: strut().steps["delta"],
        reason="It is 1.7975, at the edge of rounding.",
        tolerance=0.001,
    ),
    Figure("Strut: rating factor, with bending", "0.863", lambda: strut().factor),
    Figure("Cover plate: staggered net width (in)", "8.8", lambda: tension.net_width(12, 4, 1, 2, 2, 2.5)),
    Figure("Cover plate: fracture (kip)", "286.0", lambda: tension.lrfr_tension(50, 65, 7.5, 8.8 * 0.625)),
]


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: figure.item)
def test_a_published_figure(figure):
    figure.check()


@pytest.mark.parametrize(("phi", "right"), [(0.95, 0.793), (0.9, 0.720)])
def test_the_strut_with_a_resistance_factor(phi, right):
    assert strut(replace(FACTORS, phi_built_up=phi)).factor == pytest.approx(right, abs=0.001)
