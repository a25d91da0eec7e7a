"""What is given for a whole, or what it hands on, is used or holds the line back."""

import pytest
from generated_wholes import write_rules
from support import ROOT

import configurator
from configurator import Configurator, InputError

BELT = "CV 1920 G2: SU 60 pad & 2 x SU 40 pad + E 97 + none"
DUTY = {"goods": 200, "distance": 1800}
HOIST = "Hoist: E 265 + TK 400"
LEG = {"family": "leg", "choices": {"size": {"values": [1, 2, 3]}}, "designation": {"patterns": ["LEG {size}"]}}


@pytest.fixture(scope="module")
def conveyors():
    return Configurator(ROOT / "examples/conveyor")


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("CV 900 G3: 2 x SU 40 pad + E 50 + none", "coupling.nominal-torque"),  # G3 gives 179 Nm; E 50 takes 13
        ("CV 900 G3: 2 x SU 40 pad + E 265 + guard hood=80", "guard."),
        ("CV 900 G1: 2 x SU 40 pad + EBT 168-250-95 + none", "coupling.brake"),
    ],
)
def test_a_component_must_suit_what_the_whole_hands_it_even_with_no_duty(conveyors, text, rule):
    validation = conveyors.validate(text)
    assert validation.status == "unsuitable"
    assert any(check.rule.startswith(rule) for check in validation.checks if check.status == "failed")
    assert conveyors.batch([{"designation": text}]).lines[0].status == "unsuitable"


def test_a_whole_whose_components_suit_it_needs_no_duty(conveyors):
    assert conveyors.validate(BELT).status == conveyors.validate(HOIST).status == "valid"


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ({"peak_torque": 90000}, "peak_torque is an input of the component coupling, and the whole does not"),
        ({"carries": 5000}, "carries is an input of the component support"),
        ({"foot": "castor"}, "for the whole, give support_foot"),
        ({"drive_shaft": 90}, "drive_shaft is an input of the component coupling"),
    ],
)
def test_an_input_of_a_component_that_the_whole_does_not_take_is_refused(conveyors, given, told):
    with pytest.raises(InputError, match=told):
        conveyors.select(**DUTY, **given)
    with pytest.raises(InputError, match=told):
        conveyors.validate(BELT, **given)


def test_a_load_of_another_product_holds_the_result_back(conveyors):
    selection = conveyors.select(power=30, speed=1480, ambient=20, goods=200)
    assert selection.status == "on_request"
    assert "goods 200 kg" in selection.message
    assert conveyors.validate("SU 40 pad", goods=5000).status == "on_request"
    assert conveyors.validate("E 97", distance=1800).status == "valid"  # It is no load.


@pytest.mark.parametrize(
    "remark",
    [
        "motor coupling only",
        "nur Motorkupplung",
        "one coupling only",
        "motor side only",
        "Trommelkupplung",
        "accouplement moteur seulement",
        "urgent, without the drum side",
    ],
)
def test_words_that_ask_for_only_some_of_a_whole_hold_it_back(remark):
    assert configurator.batch([{"designation": HOIST, "Remark": remark}]).lines[0].status == "error"


@pytest.mark.parametrize("remark", ["both couplings", "for crane 3", "delivery on Mondays only"])
def test_other_words_do_not(remark):
    assert configurator.batch([{"designation": HOIST, "Remark": remark}]).lines[0].status == "valid"


@pytest.mark.parametrize("text", [f"{HOIST} motor coupling only", "Hoist: E 265 + 99999999 x TK 400"])
def test_a_piece_that_says_more_is_refused(text):
    assert configurator.validate(text).status == "invalid"


@pytest.mark.parametrize("require", ["all(1000 * leg.size >= weight)", "1000 * min(leg.size) >= weight"])
def test_the_smallest_whole_that_is_checked_for_a_load_is_selected(tmp_path, require):
    stand = {"family": "stand", "inputs": {"weight": {"load": "true"}}, "designation": {"patterns": ["STAND"]}}
    stand |= {"components": {"leg": {"family": "leg", "max": 2}}, "rules": [{"id": "bears", "require": require}]}
    write_rules(tmp_path, LEG)
    write_rules(tmp_path, stand)
    product = Configurator(tmp_path)
    assert product.select(weight=1500).assembly.designation == "STAND: LEG 2"
    assert product.select(weight=3500).status != "ok"


def test_copies_inside_copies_do_not_stop_a_german_data_sheet(tmp_path):
    write_rules(tmp_path, LEG)
    write_rules(tmp_path, {"family": "table", "components": {"leg": {"family": "leg", "min": 1, "max": 2}}})
    write_rules(tmp_path, {"family": "hall", "components": {"table": {"family": "table", "min": 1, "max": 2}}})
    assert Configurator(tmp_path).datasheet("E 97", format="pdf", language="de").startswith(b"%PDF")


@pytest.mark.parametrize("ratio", ["80:1", "80 : 1"])
def test_a_gear_ratio_may_be_written_against_one(ratio):
    assert configurator.validate(HOIST, gear_ratio=ratio).inputs["gear_ratio"].value == 80


def test_a_lack_that_two_rules_find_is_told_once():
    with pytest.raises(InputError) as caught:
        configurator.select(family="hoist", power=75, speed=1480)
    assert str(caught.value).count("a hoist needs gear_ratio") == 1


@pytest.mark.parametrize("before", ["2 x", "please quote", "main"])
def test_words_before_a_hoist_bring_the_whole_hoist_as_a_suggestion(before):
    validation = configurator.validate(f"{before} {HOIST}")
    assert (validation.status, validation.suggestions) == ("invalid", [HOIST])


def test_a_hoist_is_known_by_its_german_name_too():
    assert configurator.validate("Hubwerk: E 265 + TK 400").designation == HOIST
