"""A user's own rule files: what they may be, and what a fault in one gives."""

import contextlib
import json
import re

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, WORKBENCH, answer, run_capped

from configurator import Configurator, RuleError
from configurator.api import built_in, context_of
from configurator.errors import Place
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.files.json_schema import json_schema
from configurator.rulebook.files.yaml_file import Located

MAIN = "workbench.yaml"
RULE = "frame_rating >= load + top_mass"


def test_a_users_product_stands_beside_the_couplings():
    shop = Configurator([WORKBENCH])
    assert answer(shop.select(load=200, storage=30)) == "WB 1200 light beech D2"
    assert answer(shop.select(load=200, minimize="mass")) == "WB 1200 light laminate D0"
    assert answer(shop.select(torque=3000, family="tschan-s")) == "S-St 300"
    assert shop.validate("wb1600 heavy steel d4 castors").assembly.properties["price"] == 370 + 1.6 * 190 + 170 + 64


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        (MAIN, "format: 1", "format: 2", "reads format 1"),
        (MAIN, "order: [", "ordre: [", "did you mean order"),
        (MAIN, "  frame: {}", "  width: {}", "stands twice"),
        (MAIN, RULE, "frame_ratng >= load", "did you mean frame_rating"),
        (MAIN, RULE, "frame_rating >=", "not an expression"),
        (MAIN, RULE, "frame >= load", "is text where a number is needed"),
        (MAIN, RULE, "__import__('os').system('true')", "only figures, names"),
        (MAIN, RULE, "load.real > 0", "a dot stands only after the name of a component"),
        (MAIN, RULE, "open('x') > 0", "not a function"),
        (MAIN, RULE, "load ** 99 > 0", "exponent"),
        (MAIN, "top_mass_per_m * width", "mass * width", "rests on itself"),
        (MAIN, "table: frames.csv", "table: frame.csv", "no table frame.csv"),
        (MAIN, "table: frames.csv", "table: ../../frames.csv", "outside"),
        (MAIN, "table: frames.csv", "table: /etc/passwd", "outside"),
        (MAIN, "default: 1000", "default: -5", "min_width takes"),
        (MAIN, "{available} kg; with", "{availble} kg; with", "availble is not"),
        (MAIN, "use: [workbench-drawing]", "use: [nothing]", "no method nothing"),
        (MAIN, "title: Example workbench", "title: a: b", "not valid YAML"),
        (MAIN, RULE, "top == 'Beech'", "did you mean beech"),
        (MAIN, "\"'pads'\"", "\"'pad'\"", "did you mean pads"),
        (MAIN, RULE, "top == steel", "text takes quotes"),
        (MAIN, "  storage:", "  discount:", "reserved"),
        (MAIN, "above: 0, help: The heav", "above: 9, max: 5, help: The heav", "below its lower bound"),
        (MAIN, "help: The top gets wet.", "help: Wet, or damp", "quotes around text with a comma"),
        ("frames.csv", "1600,light", "#DIV/0!,light", "spreadsheet's error"),
        ("frames.csv", "1600,light,250", "1600,light,1e308", "above the limit"),
        ("frames.csv", "1600,light,250", "1600,light,25O", "needs a number"),
        ("frames.csv", "1600,light,250,22,210,800", "1600,light,250", "3 cells"),
        ("frames.csv", "1600,light", "1200,light", "same width, frame as line 2"),
    ],
)
def test_a_fault_is_reported_with_file_line_and_cause(edited, name, old, new, cause):
    text = (WORKBENCH / name).read_text()
    with pytest.raises(RuleError, match=cause) as caught:
        Configurator(edited((name, old, new)))
    assert caught.value.file.endswith(name)
    line = text.count("\n", 0, text.index(old)) + 1
    assert caught.value.line == line or cause == "rests on itself"


def test_values_that_differ_only_in_case_are_refused(edited):
    with pytest.raises(RuleError, match="both light and Light"):
        Configurator(edited(("frames.csv", "1600,light", "1600,Light")))


def test_a_value_may_start_with_a_hash(edited):
    shop = Configurator(edited(("tops.csv", "steel", "# a comment, with a comma\n#4")))
    assert [option.value for option in shop.options(load=1).choices["top"]] == ["beech", "laminate", "#4"]


def test_a_pattern_can_settle_a_choice_and_one_left_open_is_incomplete(edited):
    pattern = '["WB {width} {frame} {top} D{drawers}[ {feet}]"]\n  defaults: {feet: "\'pads\'"}'
    plain = '"WB {width} {frame} {top} D{drawers}"'
    shop = Configurator(edited((MAIN, pattern, f"[{plain}]")))
    assert "names no feet" in shop.validate("WB 1200 light beech D0").message
    shop = Configurator(edited((MAIN, pattern, f"""[{{when: "feet == 'castors'", text: {plain[:-1]} R"}}, {plain}]""")))
    assert shop.validate("WB 1200 light beech D0 R").assembly.choices["feet"] == "castors"
    assert shop.validate("WB 1200 light beech D0").assembly.choices["feet"] == "pads"


def test_a_wrong_word_is_blamed_on_its_field():
    result = Configurator(WORKBENCH).validate("WB 1200 light oak D2")
    assert [problem.field for problem in result.problems] == ["top"]
    assert result.suggestions[0].endswith("D2")


def test_an_optional_choice_can_be_pinned_to_none():
    assert answer(built_in().select(torque=4000, type="SX", attachment="none")) == "SX 400"


def test_a_link_cannot_lead_out_of_the_folder(edited, tmp_path):
    folder = edited()
    (folder / "feet.csv").rename(tmp_path / "feet.csv")
    (folder / "feet.csv").symlink_to(tmp_path / "feet.csv")
    with pytest.raises(RuleError, match="outside"):
        Configurator(folder)


def test_a_yaml_tag_builds_no_object(edited):
    shop = Configurator(edited((MAIN, "title: Example workbench", "title: !!python/name:os.system Bench")))
    assert shop.select(load=1).assembly.title == "Bench"


@pytest.mark.parametrize(("separator", "encoding"), [(";", "cp1252"), (";", "utf-8-sig"), ("\t", "utf-16")])
def test_a_table_saved_from_a_german_excel(edited, separator, encoding):
    folder = edited()
    rows = [
        "top;waterproof;top_mass_per_m [kg/m];top_price_per_m [EUR/m];thickness [mm]",
        "Föhre;FALSCH;20,5;1.090,00;40",
        ";;;;",
    ]
    (folder / "tops.csv").write_bytes("\r\n".join(rows).replace(";", separator).encode(encoding))
    assembly = Configurator(folder).select(load=100).assembly
    assert assembly.designation == "WB 1200 light Föhre D0"
    assert (assembly.properties["mass"], assembly.properties["price"]) == (
        pytest.approx(18 + 24.6 + 1),
        180 + 1308 + 12,
    )


def test_a_figure_that_reads_two_ways_is_not_guessed(edited):
    folder = edited()
    (folder / "feet.csv").write_text("feet;feet_rating [kg];feet_mass [kg];feet_price [EUR]\npads;1.200;1;12\n")
    with pytest.raises(RuleError, match="decimal: point or decimal: comma"):
        Configurator(folder)


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 9)}]\n" for i in range(12))
EACH_BOMB = "rules: [" + f"{{each: {{i: {list(range(300))}}}, a: [" * 4 + "<i>" + "]}" * 4 + "]"


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (MAIN, "order:", ALIAS_BOMB + "order:"),
        (MAIN, "order:", "deep: " + "[" * 100_000 + "\norder:"),
        (MAIN, "order:", "#" * 3_000_000 + "\norder:"),
        (MAIN, RULE, "(" * 4000 + "load" + ")" * 4000),
        (MAIN, RULE, "load" + " + 1" * 2000 + " > 0"),
        ("bomb.yaml", "", "format: 1\nmethod: bomb\n" + EACH_BOMB),
        ("feet.csv", "pads", "x,1,1,1\n" * 100_001 + "pads"),
    ],
    ids=["aliases", "nesting", "size", "brackets", "long sum", "each", "rows"],
)
def test_past_a_limit_a_file_is_refused_within_a_cap(edited, name, old, new):
    done = run_capped("lint", edited((name, old, new)))
    assert done.returncode == 2
    assert re.fullmatch(r"Error: .*line \d+: .*(limit|too many nested|nesting depth).*\n", done.stderr)


TOKENS = [
    "torque",
    "size",
    "type",
    "T_N",
    "1",
    "0",
    "1e99",
    "'E'",
    "blank",
    "true",
    " + ",
    " / ",
    " ** ",
    " < ",
    " == ",
    " and ",
    "not ",
    " if ",
]
TOKENS += [
    " else ",
    " in ",
    "(",
    ")",
    ", ",
    "min(",
    "first(",
    "sqrt(",
    "given(",
    "ceil(",
    "-",
    ".",
    "[",
    "]",
    "lambda: ",
    "\0",
]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(TOKENS), max_size=12).map("".join)))
def test_any_expression_is_worked_out_or_refused(text):
    family = context_of(built_in()).book.families["nor-mex"]
    with contextlib.suppress(RuleError):
        expression = family.names.expression(Located.at(text, Place("fuzz", 1)))
        values = {name: choice.values[-1] for name, choice in family.choices.items()}
        assert isinstance(expression(Scope(family.definitions, values, {"torque": 5.0})), float | str)


def test_the_shipped_json_schema_is_current_and_accepts_every_rule_file():
    schema = json.loads((ROOT / "docs" / "rule-file.schema.json").read_text(encoding="utf-8"))
    assert schema == json_schema(), "run: scripts/run lint --schema > docs/rule-file.schema.json"
    validator = jsonschema.Draft202012Validator(schema)
    for path in (*ROOT.glob("rules/*/*.yaml"), *WORKBENCH.glob("*.yaml")):
        document = yaml.safe_load(path.read_text(encoding="utf-8"))
        if "translation" not in document:
            validator.validate(json.loads(json.dumps(document)))
    assert not validator.is_valid({"format": 1, "family": "x", "rulez": []})


def test_the_reference_page_names_every_key():
    pages = "".join(
        (ROOT / "docs" / name).read_text(encoding="utf-8")
        for name in ("rule-files.md", "drawings.md", "designations.md")
    )
    schema = json_schema()
    keys = {key for model in (schema, *schema["$defs"].values()) for key in model.get("properties", ())}
    assert {key for key in keys if f"`{key}`" not in pages} == set()
