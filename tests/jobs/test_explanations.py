"""Why not smaller, alternatives, conflicts, repairs and options."""

import random

import pytest
from duties import random_duty
from support import WORKBENCH, answer, changed

import configurator
from configurator import Configurator
from configurator.api import built_in, context_of
from configurator.engine.enumeration import enumerate_assemblies
from configurator.jobs.request import Request
from configurator.jobs.search import Search

PUMP = {"power": 450, "speed": 1480, "ambient": 40}
FAST_DRUM = {"family": "tschan-s", "power": 15, "speed": 2950, "brake": "drum", "brake_diameter": 400}


def test_why_not_smaller_names_the_rule_and_its_figures():
    obstacle = configurator.select(family="tschan-s", **PUMP).why_not_smaller[0]
    assert (obstacle.designation, obstacle.rule, obstacle.available) == ("S-St 260", "nominal-torque", 2650)
    assert obstacle.required == pytest.approx(9550 * 450 / 1480 * 1.2)


def test_alternatives_say_what_is_gained_and_what_it_costs():
    harder = configurator.select(family="tschan-s", **PUMP).alternatives[0]
    assert harder.designation == "S-St 260 Vk60D"
    assert "mass 63 kg instead of 91.5 kg" in harder.gains
    assert harder.costs
    assert {"S-St 300", "BHDD 300"} <= {each.designation for each in configurator.select(**PUMP).alternatives}


def test_a_tight_check_brings_the_next_size_up():
    assert "S-St 360" in [each.designation for each in configurator.select(family="tschan-s", torque=3800).alternatives]
    assert "S-St 360" not in [
        each.designation for each in configurator.select(family="tschan-s", torque=3600).alternatives
    ]


def test_a_conflict_is_said_in_a_sentence_and_choices_are_repaired_before_the_duty():
    selection = configurator.select(**FAST_DRUM)
    assert set(selection.conflict) == {"speed", "brake", "brake_diameter", "family"}
    assert "2100 rpm at most; you asked for 2950" in selection.message
    assert {"brake_diameter": 250} in [repair.change for repair in selection.repairs]
    assert selection.repairs[-1].change == {"speed": 2100}


def test_a_conflict_is_explained_with_the_kind_of_coupling_that_was_asked_for():
    selection = configurator.select(torque=5e6, radial_load=1e5, duty_class="M5", load_spectrum="L2")
    assert "TKVSG 10200" in selection.message
    assert "7000000 Nm" in selection.message


@pytest.mark.parametrize("block", range(5))
def test_every_answer_holds(block):
    statuses = set()
    for seed in range(60 * block, 60 * block + 60):
        duty = random_duty(seed)
        selection = configurator.select(**duty)
        statuses.add(selection.status)
        if selection.assembly:
            assert configurator.validate(answer(selection), **duty).status == "valid", duty
            for alternative in selection.alternatives:
                assert answer(configurator.select(**changed(duty, alternative.change))) == alternative.designation, duty
            for obstacle in selection.why_not_smaller:
                assert (
                    configurator.validate(obstacle.designation, **duty).status != "valid" or obstacle.rule == "order"
                ), duty
        else:
            assert selection.repairs, duty
        for repair in selection.repairs:
            assert answer(configurator.select(**changed(duty, repair.change))) == repair.designation, duty
    assert {"ok", "no_solution"} <= statuses


def test_a_conflict_cannot_hold_and_has_no_spare_member():
    def can_hold(inputs):
        return Search(Request.for_selection(context_of(built_in()), inputs)).is_possible(on_request=True)

    conflicts = 0
    for duty in map(random_duty, range(300, 450)):
        if names := configurator.select(**duty).conflict:
            conflicts += 1
            assert not can_hold({name: duty[name] for name in names}), duty
            for spare in names:
                rest = {name: duty[name] for name in names if name != spare}
                assert can_hold(rest) or can_hold(rest | {"connection": duty.get("connection", "shaft-shaft")}), duty
    assert conflicts > 30


@pytest.mark.parametrize("seed", range(4))
def test_a_harder_duty_never_gets_a_smaller_coupling_of_the_same_type_and_element(seed):
    chance, compared = random.Random(seed), 0
    for duty in map(random_duty, range(1000 + 50 * seed, 1050 + 50 * seed)):
        if easy := configurator.select(**duty).assembly:
            loads = [
                name for name in ("torque", "speed", "load_peak", "radial_load", "vibratory_torque") if name in duty
            ]
            harder = duty | {name: duty[name] * chance.uniform(1, 1.6) for name in loads}
            same = {name: easy.choices[name] for name in ("type", "element") if name in easy.choices}
            smallest = configurator.select(**duty | same).assembly
            try:
                hard = configurator.select(**harder | same).assembly
            except configurator.InputError as refusal:
                assert "would twist off" in str(refusal), duty
                continue
            if hard:
                compared += 1
                assert hard.choices["size"] >= smallest.choices["size"], duty
    assert compared > 10


@pytest.mark.parametrize("seed", range(500, 512))
def test_an_option_is_possible_exactly_when_select_finds_an_assembly_with_it(seed):
    duty = random_duty(seed)
    for name, options in configurator.options(**duty).choices.items():
        for option in options:
            search = Search(Request.for_selection(context_of(built_in()), duty | {name: option.value}))
            assert option.possible == search.is_possible(), (duty, name, option)
            assert option.possible == (option.reason is None)


@pytest.mark.parametrize("duty", [{}, {"torque": 900.0, "speed": 2600.0}, {"torque": 4000.0, "drive_shaft": 150.0}])
def test_options_agree_with_enumeration(duty):
    family = context_of(built_in()).book.families["tschan-s"]
    found = list(enumerate_assemblies(family, duty, family.binding_rules, {"brake": "drum"}))
    choices = configurator.options(family="tschan-s", brake="drum", **duty).choices
    for name in ("type", "size", "attachment", "element", "brake_diameter"):
        assert {option.value for option in choices[name] if option.possible} == {each[name] for each in found}


def test_with_no_input_every_listed_value_is_possible():
    choices = configurator.options().choices
    assert len(choices["type"]) == 40
    assert all(option.possible for name in ("family", "type", "size", "element", "brake") for option in choices[name])


def test_a_users_own_product_is_explained_too():
    shop = Configurator([WORKBENCH])
    selection = shop.select(load=500, feet="castors")
    assert set(selection.conflict) == {"load", "feet"}
    assert selection.repairs[0].change == {"feet": "pads"}
    castors = next(option for option in shop.options(load=500).choices["feet"] if option.value == "castors")
    assert "the feet carry 400 kg" in castors.reason
    assert shop.select(load=100, min_width=1500).why_not_smaller[0].rule == "wide-enough"


def test_a_failure_is_explained_with_the_coupling_the_right_way_round():
    result = configurator.validate("S-BT 100 200-75", drive_shaft=42, driven_shaft=48)
    assert [(c.rule, c.available) for c in result.checks if c.status == "failed"] == [("driven-bore", 42)]


def test_the_nearest_coupling_has_the_brake_that_was_asked_for():
    assert "SDDL-5-BSV" in configurator.select(torque=100, speed=1450, brake="vented-disc", ambient=121).message
