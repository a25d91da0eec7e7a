"""The engine's answers on generated wholes, against plain Python that lists every assembly."""

from itertools import combinations_with_replacement

import pytest
from generated_wholes import COLOURS, Rig, write_rules

from configurator import Configurator
from configurator.engine import unlisted
from configurator.engine.boxes import clusters
from configurator.rulebook.compile import components

SEEDS = range(12)
LOADS = (15, 45, 70)


@pytest.fixture(scope="module", params=SEEDS)
def rig(request, tmp_path_factory):
    """For odd seeds, each copy has the choices of its family, as it has where that family is large."""
    made = Rig(request.param)
    folder = made.write(tmp_path_factory.mktemp("rig"))
    write_rules(folder, PLANT)
    with pytest.MonkeyPatch.context() as patch:
        if request.param % 2:
            patch.setattr(components, "_MOST_NUMBERED", 0)
        made.product = Configurator(folder, solver="cp-sat" if request.param % 3 == 0 else "auto")
    with pytest.MonkeyPatch.context() as patch:
        # Small as it is, it then goes to the solvers, or else has its boxes halved many times.
        if request.param % 4 < 2:
            patch.setattr(unlisted, "FIRST_TRY_EFFORT", 0)
        elif request.param > 4:
            patch.setattr(clusters, "MOST_TRIED_AT_ONCE", 30)
        yield made


PLANT = {
    "family": "plant",
    "components": {"rig": {"family": "rig", "min": 1, "max": 2, "passes": ["load"]}},
    "values": {"mass": {"is": "sum(rig.mass)", "unit": "kg"}},
    "rules": [{"id": "room", "require": "sum(rig.width) >= 4"}],
    "goals": {"mass": "mass"},
    "properties": ["mass"],
    "designation": {"patterns": ["PLANT"]},
}


def plants(rigs):
    return [pair for pair in combinations_with_replacement(rigs, 2) if pair[0].width + pair[1].width >= 4]


@pytest.mark.parametrize("load", LOADS)
def test_the_smallest_whole_is_the_first_in_the_order(rig, load):
    expected = rig.assemblies(load)
    selection = rig.product.select(family="rig", load=load)
    if expected:
        assert selection.assembly.designation == expected[0].designation
    else:
        assert selection.status == "no_solution"


@pytest.mark.parametrize("load", LOADS)
def test_the_lightest_whole_is_found(rig, load):
    masses = {whole.designation: whole.mass for whole in rig.assemblies(load)}
    assembly = rig.product.select(family="rig", load=load, minimize="mass").assembly
    if masses:
        assert masses[assembly.designation] == assembly.properties["mass"] == min(masses.values())
    else:
        assert assembly is None


@pytest.mark.parametrize("load", LOADS)
def test_the_count_takes_copies_that_swap_places_as_one(rig, load):
    assert rig.product.count(family="rig", load=load) == len(rig.assemblies(load))


def test_a_whole_is_valid_just_where_it_passes(rig):
    passing = {whole.designation for whole in rig.assemblies(45)}
    for whole in rig.assemblies(15)[::17][:12]:
        validation = rig.product.validate(whole.designation, load=45)
        assert validation.status == ("valid" if whole.designation in passing else "unsuitable")
        assert validation.designation == whole.designation


def test_options_are_those_that_some_whole_has(rig):
    passing = rig.assemblies(45)
    options = rig.product.options(family="rig", load=45).choices
    possible = {name: {option.value for option in found if option.possible} for name, found in options.items()}
    assert possible["width"] == {whole.width for whole in passing}
    assert possible["cover"] == {bool(whole.cover) for whole in passing}
    assert possible["drive_size"] == {whole.drive.size for whole in passing}
    assert possible["cover_size"] == {cover.size for whole in passing for cover in whole.cover}
    of_all_legs = {each for each in COLOURS for whole in passing if {leg.colour for leg in whole.legs} == {each}}
    assert possible["leg_colour"] == of_all_legs
    assert all(option.reason for found in options.values() for option in found if not option.possible)


def test_the_lightest_whole_of_wholes_is_found(rig):
    lightest_of_width = {whole.width: whole for whole in sorted(rig.assemblies(45), key=lambda whole: -whole.mass)}
    masses = [one.mass + other.mass for one, other in plants(lightest_of_width.values())]
    assembly = rig.product.select(family="plant", load=45, minimize="mass").assembly
    if masses:
        assert assembly.properties["mass"] == min(masses)
        assert rig.product.validate(assembly.designation, load=45).designation == assembly.designation
    else:
        assert assembly is None


def test_wholes_of_wholes_are_counted(rig):
    assert rig.product.count(family="plant", load=70) == len(plants(rig.assemblies(70)))
