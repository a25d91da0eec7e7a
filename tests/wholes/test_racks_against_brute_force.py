"""Functions over copies through two levels, rivals, blanks and groups, against plain Python that lists every rack."""

import random

import pytest
from generated_racks import ACROSS, LOAD, Racks

from configurator import Configurator
from configurator.engine import splitting, structure

SEEDS = range(len(ACROSS))


@pytest.fixture(scope="module")
def product(tmp_path_factory):
    folder = tmp_path_factory.mktemp("racks")
    for seed in SEEDS:
        Racks(seed).write(folder)
    return Configurator(folder)


@pytest.fixture(scope="module", params=SEEDS)
def racks(request):
    made = Racks(request.param)
    made.passing = made.assemblies()
    return made


@pytest.fixture(autouse=True)
def _split_as_if_there_were_many_copies(monkeypatch):
    monkeypatch.setattr(structure, "_SMALL_BLOCK_ROWS", 100)
    monkeypatch.setattr(splitting, "_is_too_wide", lambda _, expression: len(expression.basis.choices) > 2)


@pytest.mark.filterwarnings("ignore:Not used")
def test_the_count_is_that_of_the_list(product, racks):
    assert product.count(family=racks.name, load=LOAD) == len(racks.passing)


def test_the_lightest_is_found_and_reads_back(product, racks):
    selection = product.select(family=racks.name, load=LOAD, minimize="mass")
    if racks.passing:
        assert selection.assembly.properties["mass"] == min(rack.mass for rack in racks.passing)
        assert product.validate(selection.assembly.designation, load=LOAD).status == "valid"
    else:
        assert selection.status != "ok"


def test_a_rack_is_valid_just_where_it_passes(product, racks):
    chance = random.Random(0)
    for rack in chance.sample(racks.assemblies(passing=False), 3) + racks.passing[-2:]:
        validation = product.validate(racks.designation(rack), load=LOAD)
        assert (validation.status == "valid") == racks.passes(rack)
        if racks.passes(rack):
            assert any("It is small." in warning for warning in validation.warnings) == (1 in rack.sizes)


@pytest.mark.parametrize("seed", SEEDS[2::3])
def test_options_are_those_that_some_rack_has(product, seed):
    racks = Racks(seed)
    racks.passing = racks.assemblies()
    options = product.options(family=racks.name, load=LOAD).choices
    possible = {name: {option.value for option in found if option.possible} for name, found in options.items()}
    assert possible["foot"] == {bool(rack.feet) for rack in racks.passing}
    assert possible["foot_braked"] == {foot.is_braked for rack in racks.passing for foot in rack.feet}
