"""What a rule file may say about components, and what it is told when it is wrong."""

from itertools import combinations_with_replacement

import pytest
from generated_wholes import write_rules
from support import ROOT

from configurator import Configurator, InputError, RuleError, limits

LEG = {
    "family": "leg",
    "inputs": {"carries": {"unit": "kg", "min": 0, "max": 500, "load": "true"}, "height": {"unit": "mm"}},
    "choices": {"size": {"values": [1, 2, 3]}},
    "values": {"rating": {"is": "50 * size", "unit": "kg"}},
    "rules": [{"id": "rating", "when": "given(carries)", "require": "rating >= carries"}],
    "designation": {"patterns": ["LEG {size}"]},
}


def load(folder, *families):
    for rules in (LEG, *families):
        write_rules(folder, rules)
    return Configurator(folder)


def table(component=(), **more):
    legs = {"family": "leg", "min": 1, "max": 3} | dict(component)
    return {"family": "table", "components": {"leg": legs}, "designation": {"patterns": ["TABLE"]}, **more}


def requiring(expression):
    return table(rules=[{"id": "across", "require": expression}])


@pytest.mark.parametrize(
    ("rules", "cause", "line_has"),
    [
        (table({"family": "legs"}), "there is no family legs; did you mean leg", "legs"),
        (table({"family": "table"}), "table would be a component of itself: table → table", "family: table"),
        (table({"family": ["leg", "nor-mex"]}), "must be of one product line", "- leg"),
        (table({"min": 4}), "max of leg is below its min", "leg:"),
        (table({"max": limits.COPIES + 1}), "above the limit", "leg:"),
        (table({"given": {"caries": "3"}}), "caries is not an input of leg; did you mean carries", "caries"),
        (table({"open_to": {"sise": [1]}}), "sise is not a pin of leg; did you mean size", "sise"),
        (table({"open_to": {"size": ["huge"]}}), "size", "huge"),
        (table({"passes": ["minimize"]}), "minimize is not an input of leg", "minimize"),
        (table({"given": {"carries": "'much'"}}), "is text where a number is needed", "much"),
        (
            table({"given": {"carries": "span"}}, inputs={"span": {"unit": "mm"}}),
            "is in mm, and carries takes kg",
            "span",
        ),
        (table({"given": {"carries": "sum(leg.carries)"}}), "rests on itself", "sum(leg.carries)"),
        (table(choices={"leg_count": {"values": [1]}}), "needs the name leg_count", "leg:"),
        (requiring("leg.size > 1"), "leg is repeated, so leg.size must stand inside", "leg.size"),
        (requiring("all(leg.sise > 1)"), "leg has no input, choice, column or value sise; did you mean size", "sise"),
        (requiring("sum(3) > 1"), "sum runs over one component", "sum(3)"),
        (requiring("all(leg.designation == 'LEG 1')"), "a text can name its choices", "leg.designation"),
        (requiring("max(3) > 1"), "max takes two or more values", "max(3)"),
        (table({"min": 1, "max": 1}, values={"same": "alike(leg.sise)"}), "did you mean size", "sise"),
        (requiring("all(leg.size)"), "is yes or no where a number is needed", "all("),
        (requiring("all(leg.__class__)"), "a dot is allowed only", "__class__"),
        (table(designation={"patterns": ["T {most}"]}, values={"most": "sum(leg.size)"}), "cannot rest on", "T {most}"),
    ],
)
def test_a_fault_is_told_with_its_place(tmp_path, rules, cause, line_has):
    with pytest.raises(RuleError, match=cause) as caught:
        load(tmp_path, rules)
    assert line_has in (tmp_path / "table.yaml").read_text().splitlines()[caught.value.line - 1]


def test_a_cycle_through_others_is_spelt_out(tmp_path):
    ring = [{"family": name, "components": {"next": {"family": other}}} for name, other in ("ab", "bc", "ca")]
    with pytest.raises(RuleError, match="a → b → c → a"):
        load(tmp_path, *ring)


@pytest.mark.parametrize("names", ["abcdefg", "gfedcba"])
def test_nesting_ends_at_its_limit_in_whatever_order_the_files_come(tmp_path, names):
    inner_names = [*names[1:], "leg"]
    boxes = [
        {"family": name, "components": {"inner": {"family": inner, "passes": ["carries"]}}}
        for name, inner in zip(names, inner_names, strict=True)
    ]
    assert len(boxes) == limits.NESTING + 1
    product = load(tmp_path, *boxes[1:])
    assembly = product.select(family=names[1], carries=120).assembly
    assert assembly.designation.endswith("LEG 3" + ")" * (limits.NESTING - 1))
    assert product.validate(assembly.designation, carries=160).status == "unsuitable"
    with pytest.raises(RuleError, match="nested deeper than the limit"):
        load(tmp_path, boxes[0])


def test_a_rule_across_forces_a_larger_size_and_says_so(tmp_path):
    rules = table({"max": 2, "min": 2}, rules=[{"id": "stiff", "require": "sum(leg.size) >= 5"}])
    selection = load(tmp_path, rules).select(family="table")
    assert selection.assembly.designation == "TABLE: LEG 3 & LEG 2"
    assert list(selection.assembly.components) == ["leg.1", "leg.2"]
    assert [(each.designation, each.rule) for each in selection.why_not_smaller] == [
        ("LEG 2", "stiff"),
        ("LEG 1", "stiff"),
    ]


def test_copies_are_read_in_any_order_and_written_in_one(tmp_path):
    product = load(tmp_path, table())
    for text in ("TABLE: LEG 1 & LEG 3 & LEG 1", "table: 2 × leg 1 & leg 3"):
        assert product.validate(text).designation == "TABLE: LEG 3 & 2 x LEG 1"
    assert product.validate("TABLE: 4 x LEG 1").status == "invalid"


def test_a_load_that_only_an_optional_component_checks_asks_for_it(tmp_path):
    product = load(tmp_path, table({"min": 0, "passes": ["carries"]}))
    assert product.validate("TABLE: none", carries=20).status == "unsuitable"
    assert product.select(family="table", carries=20).assembly.designation == "TABLE: LEG 1"
    assert product.select(family="table", carries=0).assembly.designation == "TABLE: none"


def test_a_pin_on_an_optional_component_asks_for_it(tmp_path):
    product = load(tmp_path, table({"min": 0}))
    assert product.select(family="table").assembly.designation == "TABLE: none"
    assert product.select(family="table", leg_size=2).assembly.designation == "TABLE: LEG 2"
    assert product.validate("TABLE: none", leg_size=2).status == "unsuitable"


def test_a_handed_figure_is_held_to_the_components_range(tmp_path):
    product = load(tmp_path, table({"given": {"carries": "weight - 100"}}, inputs={"weight": {}}))
    with pytest.raises(InputError, match="Leg: carries comes to -50 kg"):
        product.select(family="table", weight=50)


def test_a_line_that_is_added_takes_no_answer_away(tmp_path):
    fan = {"family": "fan", "inputs": {"power": {"unit": "kW"}, "speed": {"unit": "rpm"}}, "choices": LEG["choices"]}
    selection = load(tmp_path, fan).select(power=450, speed=1480)
    assert selection.assembly.designation == Configurator().select(power=450, speed=1480).assembly.designation
    assert any("also fit fan" in warning for warning in selection.warnings)


def test_the_example_conveyor_is_sound():
    report = Configurator(ROOT / "examples" / "conveyor").lint()
    assert (report.families, report.findings) == (["guard", "support", "conveyor"], [])


def test_the_largest_and_the_smallest_of_many_copies_can_be_ruled(tmp_path):
    rules = [
        {"id": "total", "require": "sum(leg.size) >= total"},
        {"id": "tallest", "require": "tallest <= room"},
        {"id": "even", "require": "tallest - min(leg.size) <= 1"},
    ]
    own = {"inputs": {"total": {}, "room": {}}, "values": {"tallest": "max(leg.size)"}, "rules": rules}
    product = load(tmp_path, table({"max": 12}, **own))
    selection = product.select(family="table", total=5, room=2)
    assert selection.assembly.designation == "TABLE: 2 x LEG 2 & LEG 1"
    assert selection.checks[2].working == "2 − min(2, 2, 1)"
    sets = [own for count in range(1, 13) for own in combinations_with_replacement((1, 2, 3), count)]
    expected = [own for own in sets if sum(own) >= 20 and max(own) - min(own) <= 1]
    assert product.count(family="table", total=20, room=3) == len(expected)
    refused = product.select(family="table", total=25, room=2)
    assert set(refused.conflict) == {"total", "room"}
    assert {"room": 3} in [repair.change for repair in refused.repairs]


def test_a_sum_that_could_be_of_one_copy_or_of_all_is_refused(tmp_path):
    rules = [{"id": "across", "require": "all(sum(table.leg.size) >= table.leg_count + 1)"}]
    hall = {"family": "hall", "components": {"table": {"family": "table", "max": 2}}, "rules": rules}
    with pytest.raises(RuleError, match="each table by itself or all together; make it a value of table"):
        load(tmp_path, table(), hall)


def test_a_rule_on_a_component_that_is_left_out_says_so(tmp_path):
    stool = {"family": "stool", "components": {"back": {"family": "leg", "optional": "true"}}}
    product = load(tmp_path, stool | {"rules": [{"id": "tall", "require": "back.size > 1"}]})
    assert [check.message for check in product.select(family="stool").checks] == ["it has no back"]


def test_a_pin_that_only_other_families_could_meet_holds_the_whole_back(tmp_path):
    coupling = {"family": "nor-mex", "passes": ["power", "speed", "cardan"]}
    product = load(tmp_path, {"family": "drive", "components": {"coupling": coupling}})
    assert product.select(family="drive", power=30, speed=1480).status == "ok"
    assert product.select(family="drive", power=30, speed=1480, cardan="150").status == "on_request"


@pytest.mark.filterwarnings("ignore:Assemblies of table that could not be checked")
def test_a_load_that_reaches_no_component_is_neither_selected_on_nor_counted(tmp_path):
    loads = {name: {"unit": "kg", "load": "true"} for name in ("weight", "extra")}
    product = load(tmp_path, table({"max": 1, "given": {"carries": "weight + extra"}}, inputs=loads))
    assert product.select(family="table", weight=60).status == "on_request"
    assert product.count(family="table", weight=60) == 0
    assert product.count(family="table", weight=60, extra=10) == 2


def test_a_copy_with_no_value_for_a_choice_is_unlike_one_that_has_a_value(tmp_path):
    leg = {"family": "leg", "choices": {"foot": {"values": ["pad", "wheel"], "optional": "true"}}}
    tables = [
        table({"min": 2, "max": 2}, rules=[{"id": "feet", "require": f"{function}(leg.foot)"}])
        | {"family": function, "designation": {"patterns": [function.upper()]}}
        for function in ("alike", "distinct")
    ]
    product = load(tmp_path, leg, *tables)
    assert product.count(family="alike") == product.count(family="distinct") == 3
    assert product.validate("ALIKE: leg foot=pad & leg").status == "invalid"
    assert product.validate("DISTINCT: leg foot=pad & leg").status == "valid"


def test_a_rule_across_that_only_an_unchecked_rival_meets_puts_the_whole_on_request(tmp_path):
    short = LEG | {"family": "short", "line": "posts", "designation": {"patterns": ["SHORT {size}"]}}
    tall = short | {
        "family": "tall",
        "choices": {"size": {"values": [4]}},
        "designation": {"patterns": ["TALL {size}"]},
    }
    tall["rules"] = [
        {"id": "rating", "when": "given(height)", "require": "rating >= carries"},
        {"id": "height", "effect": "on_request", "when": "given(height)", "require": "height <= 900"},
    ]
    rules = table(
        {"family": "posts", "max": 1, "passes": ["carries"]}, rules=[{"id": "high", "require": "all(leg.size > 3)"}]
    )
    selection = load(tmp_path, short, tall, rules).select(family="table", carries=20)
    assert selection.status == "on_request"
    assert "TALL 4 could not be checked for carries 20 kg" in selection.message


def test_a_pin_that_is_passed_to_an_optional_component_is_not_met_by_leaving_it_out(tmp_path):
    product = load(tmp_path, table({"min": 0, "passes": ["size"]}))
    assert product.select(family="table", size=2).assembly.designation == "TABLE: LEG 2"
    assert product.validate("TABLE: none", size=2).status == "unsuitable"
