"""Components whose own choice is a long numeric range."""

from itertools import combinations_with_replacement

import pytest
from generated_wholes import write_rules

from configurator import Configurator
from configurator.rulebook.compile import components

CUTS = range(100, 500, 10)
RAIL = {
    "family": "rail",
    "choices": {"cut": {"from": CUTS[0], "to": CUTS[-1], "step": CUTS.step}},
    "values": {"mass": "7 + cut * cut / 100"},
    "designation": {"patterns": ["RL {cut}"]},
}
TRACK = {
    "family": "track",
    "inputs": {"reach": {}},
    "components": {"rail": {"family": "rail", "max": 3}},
    "values": {"mass": "sum(rail.mass) + 600 * count(rail)"},
    "rules": [{"id": "reach", "require": "sum(rail.cut) >= reach"}],
    "goals": {"mass": "mass"},
    "properties": ["mass"],
}


@pytest.fixture(scope="module")
def product(tmp_path_factory):
    """Each copy has the choices of its family, as it has where the range is longer still."""
    folder = tmp_path_factory.mktemp("track")
    for rules in (RAIL, TRACK):
        write_rules(folder, rules)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(components, "_MOST_NUMBERED", 0)
        return Configurator(folder)


@pytest.mark.parametrize("reach", [0, 305, 555, 905])
def test_the_lightest_and_the_count_are_those_of_the_list(product, reach):
    tracks = [cuts for count in range(4) for cuts in combinations_with_replacement(CUTS, count) if sum(cuts) >= reach]
    lightest = min(sum(607 + cut * cut / 100 for cut in cuts) for cuts in tracks)
    assert product.select(family="track", reach=reach, minimize="mass").assembly.properties["mass"] == lightest
    assert product.count(family="track", reach=reach) == len(tracks)
