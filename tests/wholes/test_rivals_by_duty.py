"""A component is what its own `select` gives under the duty that it is handed, however many duties there can be."""

import pytest
from generated_wholes import write_rules

from configurator import Configurator
from configurator.rulebook.compile import components


def rival(family, rows):
    """Its own order goes by the grade, and rivals compare by mass."""
    return {
        "family": family,
        "line": "bars",
        "inputs": {"carries": {"min": 0}},
        "choices": {"grade": {}, "finish": {"from": 1, "to": 400}},
        "compatibility": [{"id": "made", "table": f"{family}.csv"}],
        "rules": [{"id": "rating", "when": "given(carries)", "require": "rating >= carries"}],
        "order": ["grade"],
        "compare": ["mass"],
        "designation": {"patterns": [family.upper() + " {grade}-{finish}"]},
    }, "grade,rating,mass\n" + rows


def beam(name, component):
    return {
        "family": name,
        "inputs": {"reach": {"min": 0}},
        "choices": {"span": {"from": 1, "to": 100}},
        "components": {"bar": component},
        "rules": [{"id": "reach", "require": "span >= reach"}],
    }


@pytest.fixture(scope="module")
def product(tmp_path_factory):
    folder = tmp_path_factory.mktemp("beams")
    for rules, table in (rival("ace", "1,20,9\n2,100,4\n"), rival("bee", "1,100,6\n")):
        (folder / f"{rules['family']}.csv").write_text(table)
        write_rules(folder, rules)
    write_rules(folder, beam("beam", {"family": "bars", "given": {"carries": "span"}}))
    write_rules(folder, {"family": "frame", "components": {"beam": {"family": "beam", "passes": ["reach"]}}})
    return Configurator(folder)


@pytest.mark.parametrize(("reach", "expected"), [(5, "BEE 1-1"), (50, "ACE 2-1")])
def test_rivals_are_ranked_for_the_duty_that_they_get(product, reach, expected):
    """Up to 20, ACE puts its heavy first grade forward, and loses. Beyond that its light second one wins."""
    assert product.select(family="beam", reach=reach).assembly.components["bar"].designation == expected
    inside = product.select(family="frame", reach=reach).assembly.components["beam"]
    assert inside.components["bar"].designation == expected


def test_a_large_component_is_ordered_for_the_duty_that_it_gets(tmp_path, monkeypatch):
    monkeypatch.setattr(components, "_MOST_NUMBERED", 0)
    rod = {"family": "rod", "inputs": {"near": {}}, "choices": {"cut": {"values": [10, 40, 90]}}}
    write_rules(tmp_path, rod | {"order": ["abs(cut - near)"]})
    write_rules(tmp_path, beam("beam", {"family": "rod", "given": {"near": "span"}}))
    product = Configurator(tmp_path)
    bars = [product.select(family="beam", reach=reach).assembly.components["bar"] for reach in (5, 50, 80)]
    assert [bar.choices["cut"] for bar in bars] == [10, 40, 90]
