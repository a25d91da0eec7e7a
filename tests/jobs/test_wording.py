"""Messages in other languages, the seller's notes, and the error that tells all that is missing."""

import pytest

import configurator
from configurator.jobs.request import MissingInputError
from configurator.results import seller_notes

PRODUCT = configurator.Configurator()


def missing_for(**inputs):
    with pytest.raises(MissingInputError) as raised:
        PRODUCT.select(**inputs)
    return raised.value


def test_one_error_names_all_that_a_rope_drum_still_needs():
    error = missing_for(connection="shaft-drum", payload=32000)
    needed = {
        "drum_diameter": 500, "duty_class": "M6", "load_spectrum": "L3", "hook_mass": 800, "reeving_ratio": 4,
        "sheave_bearings": "ball", "drum_mass": 1500, "ropes_on_drum": 2,
    }  # fmt: skip
    assert [name for name in needed if name not in str(error)] == []
    assert set(needed) <= set(error.missing)
    assert "payload" not in error.missing
    assert PRODUCT.select(connection="shaft-drum", payload=32000, **needed).status == "ok"


def test_what_only_one_alternative_needs_is_not_asked_for():
    error = missing_for(ambient=30)
    assert str(error) == "too little to size on: give power and speed, or torque"
    assert set(error.missing) == {"power", "torque"}


def test_a_contradiction_is_not_taken_for_a_missing_input():
    with pytest.raises(configurator.InputError, match="disagree") as raised:
        PRODUCT.select(power=30, speed=1480, torque=900)
    assert not isinstance(raised.value, MissingInputError)


def test_notes_on_the_reading_are_for_the_seller_and_technical_warnings_are_not():
    validation = PRODUCT.validate("please S-BT 100", torque="1.200", idle_speed=600)
    openings = [note.split()[0] for note in seller_notes(validation)]
    assert openings == ["Ignored:", "Filled", "torque", "Not"]
    for_customer = [warning for warning in validation.warnings if warning not in seller_notes(validation)]
    assert any(warning.startswith("Not checked") for warning in for_customer)
    assert seller_notes(validation.model_copy(deep=True)) == seller_notes(validation)


def test_a_count_that_is_used_is_not_listed_as_ignored():
    assert not any("2" in warning for warning in PRODUCT.validate("please quote 2 E 97").warnings)
    assert "The text says 2, but the bill is for the quantity 1." in PRODUCT.bom("2 pcs E 97").warnings
    assert PRODUCT.bom("2 pcs E 97", quantity=2).warnings == []


@pytest.mark.parametrize(("language", "opening"), [("de", "Nicht geprüft: "), ("fr", "Non vérifié : ")])
def test_another_language_names_an_input_by_its_label(language, opening):
    selection = PRODUCT.in_language(language).select(torque=500, idle_speed=600)
    assert any(warning.startswith(opening) for warning in selection.warnings)
    assert len(seller_notes(selection)) == 1
    assert "idle_speed" not in " ".join(selection.warnings)
