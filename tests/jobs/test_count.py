"""What `count` counts, and the totals and pages of the catalogue."""

import itertools
import math
import warnings
from dataclasses import replace

import pytest

from benchmarks.generated_models import write_family
from configurator import Configurator, InputError, SolverError
from configurator.api import context_of
from configurator.engine.counting import solutions
from configurator.jobs.count import count

FLAGS = [f"f{index}" for index in range(18)]


@pytest.fixture(scope="module")
def couplings():
    return Configurator()


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    """A rack with at most 4 of 18 flags, which cannot be listed, and a small shelf with a load."""
    folder = tmp_path_factory.mktemp("shop")
    taken = " + ".join(FLAGS)
    rack = ["inputs: {slots: {min: 0}}", "rules:", f"  - {{id: few, require: {taken} <= 4}}"]
    rack.append(f"  - {{id: slots, require: {taken} <= slots}}")
    write_family(folder, "rack", dict.fromkeys(FLAGS, "{values: [0, 1]}"), rack)
    shelf = ["inputs: {books: {default: 25}}", "rules: [{id: room, require: boards * 10 >= books}]"]
    write_family(folder, "shelf", {"boards": "{values: [1, 2, 3, 4]}"}, shelf)
    return Configurator(folder)


def designations(catalogue):
    return [assembly.designation for family in catalogue.families for assembly in family.assemblies]


def test_the_catalogues_list_1632_with_every_material(couplings):
    assert couplings.count() == couplings.catalogue().total == 1632
    assert couplings.count_by_family().warnings == []
    assert couplings.count(family="tschan-tk") == 117
    assert couplings.count(family="tormax-vsg") == 155
    assert couplings.count(family="tschan-b", element="VkR") == 54


@pytest.mark.parametrize(
    "pins",
    [
        {"family": "tschan-s", "brake": "drum"},
        {"brake": "none"},
        {"element": "any", "size": 300},
        {"family": "tschan-s", "drive_hub": "200"},
        {"anti_race": False},
        {"sae": 11.5},
    ],
)
def test_the_count_is_the_number_of_listed_designations(couplings, pins):
    listed = couplings.catalogue(**pins)
    assert couplings.count(**pins) == listed.total == len(set(designations(listed))) == len(designations(listed)) > 0


def test_a_pin_that_is_not_given_is_open(couplings):
    assert sum(couplings.count(brake=brake) for brake in ("none", "drum", "disc", "vented-disc")) == 1632


def test_a_pinned_hub_opens_the_mixes(couplings):
    assert "S-St 145 hubs 200/210" in designations(couplings.catalogue(size=145, drive_hub="200"))


@pytest.mark.parametrize(
    ("pins", "duty"),
    [
        ({"size": 145}, {"power": 90, "speed": 1480, "drive_shaft": 60, "driven_shaft": 40}),
        ({"size": 200, "element": "VkR"}, {"torque": 300, "speed": 1000, "brake_torque": 2500}),
        ({"type": "E", "size": 148}, {"load_peak": 100}),
        ({"type": "E", "size": 148}, {"torque": 100, "starts_per_hour": 300}),
        ({"type": "E", "size": 148}, {"torque": 100, "speed": 1000, "power_loss": 50}),
    ],
)
def test_under_a_duty_those_count_that_are_valid(couplings, pins, duty):
    verdicts = [couplings.validate(each, **duty).status for each in designations(couplings.catalogue(**pins))]
    assert couplings.count(**pins, **duty) == verdicts.count("valid") < len(verdicts)


def test_what_is_left_out_is_said(couplings):
    counted = couplings.count_by_family(torque=100, speed=1000, vibratory_torque=10)
    assert [family.family for family in counted.families] == ["tormax-vsg"]
    assert any(warning.startswith("tschan-tk is not counted") for warning in counted.warnings)
    unchecked = couplings.count_by_family(family="nor-mex", load_peak=100)
    assert unchecked.count == 0
    assert "nor-mex that could not be checked" in unchecked.warnings[0]


def test_a_hoist_input_means_a_drum_coupling(couplings):
    counted = couplings.count_by_family(torque=5000, duty_class="M5")
    assert [family.family for family in counted.families] == ["tschan-tk"]


def test_an_input_that_changes_nothing_is_said(couplings):
    with pytest.warns(UserWarning, match="(?i)duty.class"):
        couplings.count(family="tschan-b", torque=100, duty_class="M5")
    with warnings.catch_warnings(action="error"):
        assert couplings.count(minimize="mass") == 1632


@pytest.mark.parametrize("inputs", [{"power": 30}, {"colour": "red"}, {"torque": "much"}, {"family": "none"}])
def test_unusable_input_is_refused(couplings, inputs):
    with pytest.raises(InputError):
        couplings.count(**inputs)


def test_every_line_counts_that_the_inputs_fit(shop):
    racks = sum(math.comb(18, taken) for taken in range(5))
    assert shop.count(family="rack") == racks
    assert shop.count() == 1632 + racks + 4
    assert shop.count(slots=2) == 1 + 18 + math.comb(18, 2)
    assert shop.count(slots=2, f3=1) == 18
    with pytest.raises(InputError, match="another product"):
        shop.count(family="rack", boards=2)


def test_a_default_is_no_duty_and_that_is_said(shop):
    counted = shop.count_by_family(family="shelf")
    assert counted.count == shop.catalogue(family="shelf").total == 4
    assert "default inputs" in counted.warnings[0]
    assert shop.count(books=25) == 2


def test_pages_run_through_the_families(couplings):
    whole = designations(couplings.catalogue(size=300))
    pages = [couplings.catalogue(size=300, offset=offset, limit=7) for offset in range(0, len(whole) + 7, 7)]
    assert [designation for page in pages for designation in designations(page)] == whole
    assert {page.total for page in pages} == {len(whole)}
    assert designations(couplings.catalogue(size=300, offset="5")) == whole[5:]


def racks_in_order():
    codes = [each for each in itertools.product("01", repeat=18) if each.count("1") <= 4]
    return [f"RACK {' '.join(each)}" for each in codes]


def test_a_family_that_cannot_be_listed_has_a_total_and_pages(shop):
    expected = racks_in_order()
    family = shop.catalogue(family="rack").families[0]
    assert (len(family.assemblies), family.total, family.complete) == (20, len(expected), False)
    assert designations(shop.catalogue(family="rack", offset=3000, limit=50)) == expected[3000:3050]
    assert designations(shop.catalogue(family="rack", offset=10**30)) == []


def test_a_total_that_cannot_be_had_is_unknown(shop, monkeypatch):
    monkeypatch.setattr(solutions, "MOST_FIGURES", 0)
    with pytest.raises(SolverError, match="exact count"):
        shop.count(family="rack")
    listed = shop.catalogue(family="rack", offset=2, limit=2)
    assert (listed.total, listed.families[0].total, listed.families[0].complete) == (None, None, False)
    assert designations(listed) == racks_in_order()[2:4]


def test_a_count_that_takes_too_long_says_so(shop):
    with pytest.raises(SolverError, match=r"no exact count .* time limit"):
        count(replace(context_of(shop), time_limit=1e-9), {"family": "rack", "slots": 3})


@pytest.mark.parametrize("paging", [{"offset": -1}, {"offset": 1.5}, {"limit": True}, {"limit": "x"}, {"limit": 10**6}])
def test_paging_takes_whole_numbers(couplings, paging):
    with pytest.raises(InputError, match="whole number") as refusal:
        couplings.catalogue(**paging)
    assert refusal.value.input in paging


def test_a_choice_named_limit_keeps_its_name(tmp_path):
    write_family(tmp_path, "switch", {"limit": "{values: [1, 2]}", "poles_used": "{values: [1, 2]}"}, [])
    assert designations(Configurator(tmp_path).catalogue(limit=2, offset=1)) == ["SWITCH 2 2"]


def test_ranges_under_a_limit_are_counted_and_listed(tmp_path):
    choices = dict.fromkeys("ab", "{from: 200, to: 3000}")
    write_family(tmp_path, "rail", choices, ["rules: [{id: long, require: a + 2 * b <= 5000}]"])
    listed = Configurator(tmp_path).catalogue(family="rail")
    assert listed.total == sum(len(range(200, min(3000, 5000 - 2 * b) + 1)) for b in range(200, 3001))
    assert designations(listed) == [f"RAIL 200 {b}" for b in range(200, 220)]
