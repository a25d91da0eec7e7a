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
from configurator.api import built_in
from configurator.errors import Place
from configurator.rulebook.json_schema import json_schema
from configurator.rulebook.scope import Scope
from configurator.rulebook.yaml_file import Located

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
        (MAIN, RULE, "load.real > 0", "only figures, names"),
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
    family = built_in()._book.families["nor-mex"]
    with contextlib.suppress(RuleError):
        expression = family.names.expression(Located.at(text, Place("fuzz", 1)))
        values = {name: choice.values[-1] for name, choice in family.choices.items()}
        assert isinstance(expression(Scope(family.definitions, values, {"torque": 5.0})), float | str)


def test_the_shipped_json_schema_is_current_and_accepts_every_rule_file():
    schema = json.loads((ROOT / "docs" / "rule-file.schema.json").read_text(encoding="utf-8"))
    assert schema == json_schema(), "run: scripts/run lint --schema > docs/rule-file.schema.json"
    validator = jsonschema.Draft202012Validator(schema)
    for path in (*ROOT.glob("rules/*/*.yaml"), *WORKBENCH.glob("*.yaml")):
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")))))
    assert not validator.is_valid({"format": 1, "family": "x", "rulez": []})


def test_the_reference_page_names_every_key():
    pages = "".join((ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("rule-files.md", "drawings.md"))
    schema = json_schema()
    keys = {key for model in (schema, *schema["$defs"].values()) for key in model.get("properties", ())}
    assert {key for key in keys if f"`{key}`" not in pages} == set()
