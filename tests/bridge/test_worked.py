"""The working behind a bridge's forces, against the analysis and against a hand placing."""

import pytest

from panelpoint.bridge import worked
from panelpoint.bridge.analysis import Analysis
from panelpoint.bridge.distribution import Roadway, Sidewalk
from panelpoint.bridge.envelope import InfluenceLines
from panelpoint.bridge.examples import RATED, ROADWAY, example, through_truss
from panelpoint.bridge.traffic import HS20, Rated, Rules, listed_vehicle
from panelpoint.gusset.joint import Sense
from panelpoint.gusset.methods import METHODS


def test_the_hs20_truck_has_its_middle_axle_at_midspan():
    line = InfluenceLines([0, 50, 100], [0, 25, 0])
    axles = line.worst_axles(HS20.axles, HS20.spacings)
    assert [(axle.at, axle.ordinate) for axle in axles] == [(36, 18), (50, 25), (64, 18)]
    assert [axle.load for axle in axles] in ([8, 32, 32], [32, 32, 8])


@pytest.mark.parametrize("method", ["LRFR", "LFR"])
def test_each_vehicle_stands_where_it_gives_the_analysis_its_force(method):
    """Two spans of 210 ft with a sidewalk, so that every case arises: over a pier, and in a train."""
    method, roadway = METHODS[method], Roadway(31, 28, sidewalk=Sidewalk(5, -3))
    vehicles = [Rated(listed_vehicle(name)) for name in (method.design_vehicle, "Type 3-3", "NRL")] + [RATED[-1]]
    bridge = through_truss("Warren", 12, 35, 40, (6,))
    analysis = Analysis(bridge, method, vehicles, roadway.distribution(method), Rules(), roadway.across(method))
    cases = set()
    for rated in vehicles:
        for name in analysis.names[: len(bridge.members) : 5]:
            for sense in Sense:
                found = worked.placing(analysis, name, sense, rated)
                assert found.working["LL"] == pytest.approx(analysis.live[rated.name][name].toward(sense), abs=1e-6)
                cases.add(found.case.name)
    assert cases >= ({"lane", "train of trucks"} if method.load_factor_design else {"two trucks and lane"})


def test_the_lever_rule_and_the_node_loads_give_the_analysis_its_values():
    method, bridge = METHODS["LRFR"], example("Pratt")
    factor = worked.lever_rule(ROADWAY, method)["DF"]
    assert factor == pytest.approx((31 - 6.5) / 31 + (31 - 18.5) / 31)
    analysis = Analysis(bridge, method, [], factor, Rules())
    weights = worked.node_weights(analysis, ["U1L2"])
    dead = [sum(getattr(own, load) * own.ordinates[0] for own in weights) for load in ("dc", "dw")]
    assert dead == pytest.approx(analysis.dead[analysis.index("U1L2")])
