"""The three languages give the same answers, and differ only in their words."""

import re
from functools import cache

import pytest

import configurator
from configurator.api.functions import built_in
from tests.support import ROOT

TRANSLATED = ["de", "fr"]
HOIST = {"payload": 32000, "hook_mass": 1000, "drum_mass": 1400, "reeving_ratio": 4, "sheave_bearings": "ball"}
HOIST |= {"ropes_on_drum": 2, "drum_diameter": 800, "duty_class": "M6", "load_spectrum": "L3"}
ENGINE = {"torque": 1000, "speed": 2200, "sae": 11.5}
DUTIES = [
    {"power": 450, "speed": 1480, "ambient": 40.5, "load_peak": 1452},
    {"power": 18.5, "speed": 2950, "motor_frame": "225M", "driven_machine": "crusher", "shaft_gap": 3},
    {"power": 55, "speed": 1480, "brake": "vented-disc", "brake_torque": 700, "balancing": "G2.5", "drive_shaft": 60},
    {"power": 15, "speed": 1450, "brake": "drum", "drive_shaft": "1 7/8 in", "balancing_key": "full"},
    {"torque": 300, "connection": "flange-shaft", "driven_shaft": 40, "max_length": 200, "insulating": True},
    {"torque": 300, "speed": 1000, "spacer": 140, "replace_in_place": True, "minimize": "mass"},
    {"torque": 300, "speed": 1000, "ambient": 130},
    {"torque": 300, "speed": 1000, "starts_per_hour": 400},
    {"torque": 300, "speed": 1000, "vibratory_torque": 20},
    {"torque": 90000, "speed": 6000, "brake": "disc"},
    ENGINE | {"cylinders": 6, "idle_speed": 800, "drive_inertia": 2.5, "load_inertia": 1.5, "vibratory_torque": 90},
    ENGINE | {"cardan_angle": 20},
    ENGINE | {"driven_shaft": 60, "driver": "multi-cylinder engine"},
    HOIST | {"drive_shaft": 200, "seb": True, "axial_travel": 2},
    HOIST | {"spline": True, "rope_speed": 30, "running_class": "T7", "allow_correction": True},
]
PROSE = {
    "advice", "costs", "formula", "gains", "label", "material", "message", "note", "order_text", "reason", "source",
    "text", "title", "warnings", "working", "on_request", "catalogue", "allowed", "name",
}  # fmt: skip
ENGLISH = re.compile(
    r"\b(the|and|of|with|for|is|not|it|has|to|from|than|rpm|hub|shaft|torque|speed|size|steel|side|ring|brake|none|"
    r"drive|driven|load|any|other|disc|drum|key|[a-z]{3,}_[a-z_]+)\b"
)


@cache
def one_of_every_type():
    designations = {}
    for family in built_in().catalogue().families:
        for assembly in family.assemblies:
            designations[assembly.choices["type"]] = assembly.designation
    return list(designations.values())


@cache
def answers(language):
    configurator = built_in().in_language(language)
    results = [configurator.select(**duty) for duty in DUTIES]
    for designation in one_of_every_type():
        duty = HOIST if designation.startswith("TK") else {"torque": 750.5, "speed": 1480}
        results += [configurator.validate(designation, **duty), configurator.bom(designation)]
    for text in ("S-St 301", "GTW 112", "SDDL-5-BS 200", "TKB 100", "E 97 stainless", "S-St 300 Kippmoment 900 Nm"):
        results.append(configurator.validate(text))
    results += [configurator.margins("S-St 300", power=400, speed=1480), configurator.options(brake="drum", torque=9e3)]
    return [result.model_dump() for result in results]


def without_prose(node):
    if isinstance(node, dict):
        return {key: without_prose(value) for key, value in node.items() if key not in PROSE}
    if isinstance(node, list):
        return [without_prose(item) for item in node]
    return node


def prose(node, is_prose=False):
    if isinstance(node, dict):
        for key, value in node.items():
            yield from prose(value, key in PROSE - {"allowed"} and (key != "name" or "part" in node))
    elif isinstance(node, list):
        for item in node:
            yield from prose(item, is_prose)
    elif is_prose and isinstance(node, str):
        yield node


@pytest.mark.parametrize("language", TRANSLATED)
def test_statuses_designations_figures_and_parts_are_the_same(language):
    assert len(one_of_every_type()) == 40
    for english, translated in zip(answers("en"), answers(language), strict=True):
        assert without_prose(translated) == without_prose(english)


@pytest.mark.parametrize("language", TRANSLATED)
def test_no_english_word_or_input_name_remains(language):
    assert {text for text in prose(answers(language)) if ENGLISH.search(text)} == set()


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_quote_has_the_same_lines_and_prices(language):
    request, prices = (ROOT / "examples" / "quoting" / name for name in ("request.csv", "prices.csv"))
    quotes = [built_in().in_language(each).quote(request, prices=prices) for each in ("en", language)]
    english, translated = ([(x.status, x.designation, x.part, x.unit_price) for x in each.lines] for each in quotes)
    assert translated == english
    assert any(price for *_, price in english)


@pytest.mark.parametrize(("language", "name"), [("de", "Schraube M12"), ("fr", "Vis M12")])
def test_a_part_with_no_number_is_priced_and_ordered_by_its_english_name(language, name):
    screw = built_in().bom("SDD-5 145").lines[-1]
    prices = [{"Family": "tschan-s", "Size": 145, "Part": screw.name, "Price [EUR]": 2.5, "Article no": "A7"}]
    rows = [{"designation": "SDD-5 145", "part": screw.name}, {"designation": "Zwischenring für S-St 100"}]
    quote = built_in().in_language(language).quote(rows, prices=prices)
    assert [line.part for line in quote.lines] == [screw.name, "020"]
    assert float(quote.lines[0].unit_price) == 2.5
    assert [part.article for part in quote.parts if part.name.startswith(name)] == ["A7"]


def test_the_language_of_the_call_holds_over_that_of_the_settings():
    rows, prices = [{"designation": "E 97"}], ROOT / "examples" / "quoting" / "prices.csv"
    assert configurator.quote(rows, prices=prices, settings={"language": "de"}).language == "de"
    assert configurator.quote(rows, prices=prices, settings={"language": "de"}, language="en").language == "en"


@pytest.mark.parametrize("remark", ["on hold", "zurückgestellt", "En attente", "À clarifier"])
def test_a_remark_that_puts_a_row_off_holds_it_back_in_every_language(remark):
    (line,) = configurator.batch([{"designation": "E 97", "remarks": remark}]).lines
    assert line.status == "invalid"
