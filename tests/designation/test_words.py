"""The words around a designation: each is used, or is harmless, or holds the line back."""

import time
from contextlib import suppress
from dataclasses import replace

import pytest
from support import DATA

import configurator
from configurator import Configurator, InputError, RuleError
from configurator.api import built_in, context_of
from configurator.designation.read import quantity_in, read
from configurator.engine import deadline
from configurator.jobs.item import Wanted, answer_item
from configurator.jobs.validate import validate


def given(result):
    return {name: each.value for name, each in result.inputs.items() if not each.assumed}


@pytest.mark.parametrize(
    ("name", "count"),
    [("order-lines.txt", 200), ("order-lines-2.txt", 100), ("order-lines-3.txt", 100), ("order-lines-4.txt", 1000)],
)
def test_few_ordinary_lines_are_held_and_none_is_misread(name, count):
    context = context_of(built_in())
    lines = [line.split(" | ") for line in (DATA / name).read_text(encoding="utf-8").splitlines() if line[0] != "#"]
    held = []
    for text, designation, *part in lines:
        quantity = next(iter(context.read_designation(text).counts), 1)
        result, spare, _ = answer_item(context, Wanted(text, False, {}, quantity=quantity))
        if result.status == "valid":
            assert (result.designation, [spare.key] if spare else []) == (designation, part), text
            assert name != "order-lines-4.txt" or not given(result), text
        else:
            held.append(text)
    assert len(lines) == count
    assert len(held) <= 0.05 * count, held


@pytest.mark.parametrize(
    ("text", "inputs"),
    [
        ("E 97 5,5kW/1450U/min", {"power": 5.5, "speed": 1450}),
        ("E 97, 5 kW 1 480 tr/min", {"power": 5, "speed": 1480}),
        ("E 97 5.5 kW (7.5 hp) 1480 rpm", {"power": 5.5, "speed": 1480}),
        ("E 97 n=1480 P=5", {"power": 5, "speed": 1480}),
        ("S-St 200 110 kW 1480 rpm", {"power": 110, "speed": 1480}),
        ("E 97 Drehmoment 0,05 kNm", {"torque": 50}),
        ("E 97 at -20 °C", {"ambient": -20}),
        ("E 97 max 3000 rpm", {"max_speed": 3000}),
        ("E 97 38H7", {"drive_shaft": 38}),
        ("E 97 Ø38/Ø42", {"drive_shaft": 38, "driven_shaft": 42}),
        ("E 97 bores 38/42 mm", {"drive_shaft": 38, "driven_shaft": 42}),
        ("E 97 bores 38 and 42", {"drive_shaft": 38, "driven_shaft": 42}),
        ("E 97 Bohrung 38 beidseitig", {"drive_shaft": 38, "driven_shaft": 38}),
        ("E 97 pump side 42, motor side 38", {"drive_shaft": 38, "driven_shaft": 42}),
        ("E 97 bore 1.5 in", {"drive_shaft": 38.1}),
        ('E 97 bore 1 3/8"', {"drive_shaft": 34.925}),
        ("E 97 IEC 132M", {"motor_frame": "132M"}),
        ("E 97 38/38 H7 gewuchtet G 2,5", {"drive_shaft": 38, "driven_shaft": 38, "balancing": "G2.5"}),
        ("E 97 38/38 H7 balanced", {"drive_shaft": 38, "driven_shaft": 38, "balancing": "G6.3"}),
    ],
)
def test_a_figure_in_the_text_is_an_input(text, inputs):
    result = configurator.validate(text)
    assert (result.status, given(result)) == ("valid", inputs)


def test_one_bore_is_checked_and_ordered():
    assert configurator.validate("E 97 bore 80 H7").status == "unsuitable"
    assert "bored 40 mm" in configurator.validate("E 97 bore 40 H7").assembly.order_text


@pytest.mark.parametrize(
    ("text", "inputs", "cause"),
    [
        ("E 97 45/55 kW 1480 rpm", {}, "two ratings"),
        ("E 97 30-37 kW 1480 rpm", {}, "range"),
        ("E 97 2 x 5 kW 1480 rpm", {}, "several machines"),
        ("E 97 5 kW 50 Hz", {}, "mains frequency"),
        ("E 97 1.200 Nm", {}, "can be 1200"),
        ("E 97 bore 38 F7", {}, "F7"),
        ("E 97 5 kW 1480 rpm", {"power": 7.5}, "power is 7.5 kW, but the text says"),
        ("E 97 5 kW 1480 rpm 7 kW", {}, "which one holds"),
        ("E 97 bore 40", {"drive_shaft": 35}, "which one holds"),
        ("E 97 Ø30 Ø35 Ø40", {}, "more figures"),
        ("G 148 82 Shore A", {"element": "Pb72"}, "element is Pb72"),
    ],
)
def test_a_figure_that_is_unclear_or_contradicts_is_refused(text, inputs, cause):
    with pytest.raises(InputError, match=cause):
        configurator.validate(text, **inputs)


def test_a_figure_that_agrees_with_the_input_is_no_contradiction():
    assert configurator.validate("E 97 5 kW, bore 40", power=5, speed=1480, driven_shaft=40).status == "valid"


@pytest.mark.parametrize(
    "words",
    [
        "mit Freilauf",
        "acero inoxidable",
        "ATEX",
        "montage vertical",
        "misalignment 0.5 mm",
        "shrink fit",
        "balanced G 1",
    ],
)
def test_a_special_design_is_on_request(words):
    assert configurator.validate(f"E 148 {words}").status == "on_request"


def test_long_hubs_are_standard_on_request_or_another_type():
    statuses = [configurator.validate(f"{text} long hubs").status for text in ("S-LSt 100", "S-BT 100", "S-St 100")]
    assert statuses == ["valid", "on_request", "invalid"]


@pytest.mark.parametrize("word", ["quoxly", "нет", "不锈钢", "ανοξείδωτο", "discotheque"])
@pytest.mark.parametrize("frame", ["E 148 {}", "please quote {} coupling E 148"])
def test_an_unknown_word_is_the_problem(frame, word):
    result = configurator.validate(frame.format(word))
    assert (result.status, result.problems[0].text, result.suggestions[0]) == ("invalid", word, "E 148")


@pytest.mark.parametrize(
    "text",
    [
        "E 97 not ATEX",
        "E 97 no ring",
        "E 97 finish bored",
        "E 97 unbored, bore 38",
        "E 97 Bohrung 38 motorseitig",
        "E 97 cancelled",
        "G 148 90 Shore A",
        "E 82 Shore A",
        "E 148 Pb72 82 Shore",
        "S-St 50 60 Shore D",
        "TK 400 32 t",
        "Nor-Mex 168 kg",
    ],
)
def test_words_that_do_not_fit_hold_the_line_back(text):
    assert configurator.validate(text).status == "invalid"


def test_lenient_passes_over_unknown_words_and_nothing_else():
    context = replace(context_of(built_in()), lenient=True)
    texts = ["E 148 quoxly", "E 148 XQ", "E 148 insert", "E 148 ATEX", "E 97 55 kW 1480 rpm"]
    statuses = [validate(context, text, {}).status for text in texts]
    assert statuses == ["valid", "invalid", "invalid", "on_request", "unsuitable"]


@pytest.mark.parametrize("text", ["E 97 insert", "E 97 with freewheel", "E 97, 55 kW, 1480 rpm", "E 97 finish bored"])
def test_nothing_takes_it_for_the_plain_whole(text):
    assert read(text, context_of(built_in()).lexicon).status != "valid"
    assert configurator.margins(text).status != "valid"
    with pytest.raises(InputError):
        configurator.bom(text)


WORDS = """
words:
  figures: [{input: %s, units: [kg, t]}]
  parts: [frame]
  materials: [oiled]
  before_a_number: [room]
order: ["""


def test_a_users_product_has_words_of_its_own(edited):
    product = Configurator(edited(("workbench.yaml", "\norder: [", WORDS % "load")))
    text = "WB 1200 light beech D2"
    assert given(product.validate(f"{text} for 100 kg, storage 20, room 7")) == {"load": 100, "storage": 20}
    assert product.validate(f"{text} 5 t").status == "unsuitable"
    assert product.validate(f"frame for {text}").status == product.validate(f"{text} oiled").status == "invalid"


def test_a_figure_for_no_input_is_a_fault_of_the_rule_file(edited):
    with pytest.raises(RuleError, match="laod is not an input; did you mean load"):
        Configurator(edited(("workbench.yaml", "\norder: [", WORDS % "laod")))


def test_a_designation_of_many_fields_reads_back(tmp_path):
    names = [f"v{index}" for index in range(400)]
    choices = "".join(f"  {name}: {{values: [x1, x12, plain]}}\n" for name in names)
    pattern = " ".join(f"{{{name}}}" for name in names)
    rules = f'format: 1\nfamily: long\nchoices:\n{choices}order: [v0]\ndesignation: {{patterns: ["R {pattern}"]}}\n'
    (tmp_path / "long.yaml").write_text(rules, encoding="utf-8")
    product = Configurator(tmp_path)
    designation = "R " + " ".join(["x1", "x12", "plain", "x12"] * 100)
    assert product.validate(designation).designation == designation
    assert product.validate(f"please quote {designation}").designation == designation
    with pytest.raises(InputError, match="designation takes at most"):
        product.validate(designation * 4)


def test_a_folder_with_only_words_adds_them_to_every_family(tmp_path):
    rules = "format: 1\nmethod: our-words\nwords: {everyday: [Kesselhaus], before_a_number: [Baustelle]}\n"
    (tmp_path / "words.yaml").write_text(rules, encoding="utf-8")
    product, text = Configurator(tmp_path), "E 148 Kesselhaus, Baustelle 7"
    assert (configurator.validate(text).status, product.validate(text).status) == ("invalid", "valid")


def test_no_line_that_asks_for_something_else_is_valid():
    lines = (DATA / "not-the-plain-whole.txt").read_text(encoding="utf-8").splitlines()[1:]
    valid = []
    for text in lines:
        with suppress(InputError):
            if configurator.validate(text).status == "valid":
                valid.append(text)
    assert len(lines) == 330
    assert valid == []


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        ("We need 3 pcs Nor-Mex E 97 for pump 2", 3),
        ("please quote 2 Nor-Mex E 97", 2),
        ("Wir benötigen vier Kupplungen S-St 100", 4),
        ("Nor-Mex E 97, 10 pieces for stock", 10),
        ("order 2 Nor-Mex E 97", None),
        ("3. Nor-Mex E 97", None),
        ("item 2 Nor-Mex E 97", None),
        ("2 pcs E 97, qty 3", None),
        ("need 0 pcs E 97 now", None),
        ("need 9999999 pcs E 97 now", None),
    ],
)
def test_a_text_gives_its_quantity_only_beyond_doubt(text, quantity):
    assert quantity_in(text, context_of(built_in()).lexicon) == quantity


def test_the_suggestions_for_an_unsuitable_coupling_are_of_its_kind():
    text = "SDDL-5-BSV 125 315V30"
    narrow = {"drive_shaft": 40, "driven_shaft": 40, "max_length": 200}
    assert configurator.validate(text, brake_torque=9000, torque=100, **narrow).suggestions == []
    suggestions = configurator.validate(text, brake_torque=3000, torque=100).suggestions
    assert suggestions
    assert all(each.startswith("SDDL-5-BSV ") for each in suggestions)


def test_the_verdict_stands_when_no_time_is_left_for_suggestions(monkeypatch):
    def slow(*_):
        time.sleep(0.3)
        deadline.check()

    context = context_of(built_in())
    context.read_designation("S-St 310")
    monkeypatch.setattr("configurator.jobs.validate.suggest", slow)
    result = validate(replace(context, time_limit=0.25), "S-St 310", {})
    assert (result.status, result.suggestions) == ("invalid", [])
    assert "time limit" in result.warnings[-1]


@pytest.mark.parametrize("text", ["ring for E 97", "Ring E 97", "Zwischenring für E 97", "ring for e 97"])
def test_the_type_e_is_no_link_between_a_word_and_a_figure(text):
    validation = configurator.validate(text)
    assert (validation.status, validation.part, validation.suggestions) == ("invalid", "010", ["E 97"])


@pytest.mark.parametrize("text", ["2 sets for BHDD 300", "2 Satz für BHDD 300", "2 pieces for BHDD 300"])
def test_a_count_of_something_for_a_coupling_does_not_order_the_coupling(text):
    (line,) = configurator.batch([{"designation": text}]).lines
    assert line.status != "valid"
