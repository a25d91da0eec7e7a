"""A suffix or a unit in the designation of a user's product is used, or holds the line back."""

import pytest
from generated_wholes import write_rules

from configurator import Configurator

ANODISED = {"text": "RL {cut} ELOX", "when": "anodised"}
RAIL = {
    "family": "rail",
    "choices": {"cut": {"from": 200, "to": 3000, "step": 10, "unit": "mm"}, "anodised": {"kind": "flag"}},
    "rules": [
        {"id": "bath", "when": "anodised", "require": "cut <= 2000", "message": "the bath takes 2000 mm"},
        {"id": "short", "when": "cut < 300", "require": "anodised"},
    ],
    "designation": {"patterns": [ANODISED, "RL {cut}"]},
}
LISTED = RAIL["choices"] | {"cut": {"values": [200, 300, 2000, 2500], "unit": "mm"}}
SUFFIX_LAST = {"patterns": [{"text": "RL {cut}", "when": "not anodised"}, "RL {cut} ELOX"]}
VARIANTS = {"range": RAIL, "list": RAIL | {"choices": LISTED}, "suffix last": RAIL | {"designation": SUFFIX_LAST}}


@pytest.fixture(scope="module", params=VARIANTS.values(), ids=VARIANTS)
def rails(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rails")
    write_rules(folder, request.param)
    return Configurator(folder)


def test_a_suffix_that_this_size_is_not_made_with_is_not_dropped(rails):
    refused = rails.validate("RL 2500 ELOX")
    assert (refused.status, refused.message) == ("invalid", "the bath takes 2000 mm")
    assert rails.validate("RL 2000 ELOX").assembly.choices == {"cut": 2000, "anodised": True}
    assert rails.validate("RL 2500").assembly.choices == {"cut": 2500, "anodised": False}


def test_a_suffix_that_is_filled_in_is_told(rails):
    assert rails.validate("RL 200").warnings == ["Read as RL 200 ELOX, the only one that fits."]
    assert rails.validate("RL 200 ELOX").warnings == rails.validate("RL 300").warnings == []


def test_a_failed_flag_is_named(rails):
    assert "anodised" in rails.select(family="rail", cut=200, anodised=False).message


@pytest.mark.parametrize(
    "text", ['RL 300"', "RL 300 in", "RL 300in", "RL 300 inch", "RL 300 Zoll", "RL 300 m", "RL 300'", "RL 300 in ELOX"]
)
def test_another_unit_after_a_figure_holds_the_line_back(rails, text):
    assert rails.validate(text).status == "invalid"


@pytest.mark.parametrize("text", ["RL 300 mm", "RL 300mm", '"RL 300"', "RL 300 in stock"])
def test_its_own_unit_a_quotation_and_prose_do_not(rails, text):
    assert rails.validate(text).designation == "RL 300"


@pytest.mark.parametrize(("text", "has_suffix"), [("RL 1995", False), ("RL 1995 ELOX", True), ("RL 2500 ELOX", True)])
def test_a_suggestion_neither_adds_a_suffix_nor_takes_one_away(rails, text, has_suffix):
    suggestions = rails.validate(text).suggestions
    assert suggestions
    assert {each.endswith("ELOX") for each in suggestions} == {has_suffix}
