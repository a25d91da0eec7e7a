"""Groups, the option "none", and families with no designation, against brute force."""

import itertools

import pytest
from support import answer, changed

from configurator import Configurator, RuleError
from configurator.api import context_of
from configurator.engine import structure, sum_model

BIKE = """
format: 1
family: bike
inputs:
  night: {kind: flag, default: false}
choices:
  wheel: {values: [1.5, 15, 26]}
  bell: {kind: flag}
  horn: {kind: flag}
  lamp: {kind: flag, group: electrics}
  rack: {values: [front, rear], optional: true}
  bags: {values: [1, 2], optional: true}
groups:
  - {id: signal, label: Signal, exactly_one_of: [bell, horn]}
  - {id: extras, label: Extras, at_most: 2, of: [lamp, rack, bags]}
  - {id: seen, when: night, any_of: [lamp, horn and wheel > 20], message: at night it must be seen or heard}
"""
VALUES = {
    "wheel": [1.5, 15, 26], "bell": [True, False], "horn": [True, False], "lamp": [True, False],
    "rack": ["none", "front", "rear"], "bags": ["none", 1, 2],
}  # fmt: skip
EVERY = [dict(zip(VALUES, values, strict=True)) for values in itertools.product(*VALUES.values())]
PINS = [{}, {"horn": True}, {"lamp": True, "rack": "rear"}, {"bags": 2, "rack": "front", "wheel": 15}, {"rack": "none"}]


def load(folder, text):
    (folder / "product.yaml").write_text(text)
    return Configurator(folder)


def passes(bike, night=False):
    extras = bike["lamp"] + (bike["rack"] != "none") + (bike["bags"] != "none")
    is_seen = bike["lamp"] or (bike["horn"] and bike["wheel"] > 20)
    return bike["bell"] != bike["horn"] and extras <= 2 and (is_seen or not night)


def fitting(pins, night):
    return [bike for bike in EVERY if passes(bike, night) and bike | pins == bike]


def written(bike):
    shown = {name: "yes" if value is True else value for name, value in bike.items() if value not in (False, "none")}
    return " ".join(["bike", *(f"{name}={value}" for name, value in shown.items())])


@pytest.fixture(scope="module", params=["listed", "unlisted"])
def product(request, tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        if request.param == "unlisted":
            patch.setattr(structure, "MOST_LISTED", 1)
            patch.setattr(structure, "_SMALL_BLOCK_ROWS", 1)
        yield load(tmp_path_factory.mktemp("bike"), f"{BIKE}# {request.param}")


@pytest.mark.parametrize("night", [False, True])
@pytest.mark.parametrize("pins", PINS)
def test_select_and_options_agree_with_brute_force(product, pins, night):
    expected = [written(bike) for bike in fitting(pins, night)] or ["no_solution"]
    assert answer(product.select(family="bike", night=night, **pins)) == expected[0]
    options = product.options(family="bike", night=night, **pins).choices
    for name, values in VALUES.items():
        possible = [(value, bool(fitting(pins | {name: value}, night))) for value in values]
        assert [(option.value, option.possible) for option in options[name]] == possible


def test_a_default_designation_reads_back_and_nothing_is_filled_in(product):
    for bike in EVERY[::13]:
        validation = product.validate(written(bike))
        assert (validation.status, validation.designation) == (
            ("valid", written(bike)) if passes(bike) else ("invalid", None)
        )


def test_each_job_gives_the_message_of_the_group(product):
    too_many = "Extras takes at most 2 of lamp, rack, bags"
    options = product.options(family="bike", lamp=True, rack="rear", wheel=26).choices
    assert [option.reason for option in options["bags"]] == [None, too_many, too_many]
    assert product.validate("bike wheel=26 bell=yes lamp=yes rack=rear bags=1").message == too_many
    assert product.validate("bike wheel=26").message == "Signal takes exactly one of bell, horn"
    assert product.validate("bike wheel=26 bell=yes", night=True).message == "at night it must be seen or heard"
    at_night = product.options(family="bike", night=True, bell=True).choices
    assert at_night["lamp"][1].reason.endswith("at night it must be seen or heard")
    pins = {"family": "bike", "lamp": True, "rack": "rear", "bags": 1, "wheel": 26}
    selection = product.select(**pins)
    assert set(selection.conflict) == {"lamp", "rack", "bags"}
    assert selection.message.endswith(f"{too_many}.")
    assert {name for repair in selection.repairs for name in repair.change} == {"lamp", "rack", "bags"}
    for repair in selection.repairs:
        assert answer(product.select(**changed(pins, repair.change))) == repair.designation


def test_documents_take_a_default_designation(product):
    text = "bike wheel=15 horn=yes bags=2"
    assert product.bom(text, quantity=2).designation == text
    assert product.datasheet(text, format="pdf").startswith(b"%PDF")
    line = product.batch([{"designation": f"please send 3 pcs {text}", "quantity": 3}]).lines[0]
    assert (line.status, line.designation) == ("valid", text)
    assert product.lint().findings == []


def test_members_stand_under_the_label_of_their_group(product):
    inputs = context_of(product).book.families["bike"].inputs
    assert [inputs[name].group for name in ("wheel", "bell", "lamp", "rack")] == [
        "choices",
        "Signal",
        "electrics",
        "Extras",
    ]


@pytest.mark.parametrize(
    ("group", "cause"),
    [
        ("{id: g, any_of: [bell], exactly_one_of: [horn]}", "just one of"),
        ("{id: g, of: [bell, horn]}", "just one of"),
        ("{id: g, any_of: [bell, bell]}", "stands twice"),
        ("{id: g, any_of: [bell, wheel]}", "wheel cannot be a member"),
        ("{id: g, any_of: [bel]}", "did you mean bell"),
    ],
)
def test_a_broken_group_is_refused_with_its_line(tmp_path, group, cause):
    with pytest.raises(RuleError, match=cause) as raised:
        load(tmp_path, f"{BIKE}  - {group}\n").options(family="bike")
    assert raised.value.line == BIKE.count("\n") + 1


@pytest.mark.parametrize("most", [1, 3, 198])
def test_a_group_of_200_flags_needs_no_cp_sat(tmp_path, monkeypatch, most):
    monkeypatch.setattr(sum_model.SumModel, "__init__", None)
    flags = [f"f{number}" for number in range(200)]
    choices = "".join(f"  {flag}: {{kind: flag}}\n" for flag in flags)
    group = f"groups:\n  - {{id: few, at_most: {most}, of: [{', '.join(flags)}]}}\n"
    many = load(tmp_path, f"format: 1\nfamily: many\nchoices:\n{choices}{group}")
    designation = answer(many.select(family="many", f0=False))
    assert designation == " ".join(["many", *(f"{flag}=yes" for flag in flags[1 : most + 1])])
    assert many.validate(designation).designation == designation
    options = many.options(family="many", **dict.fromkeys(flags[:most], True)).choices
    assert [option.possible for option in options["f199"]] == [False, True]
    assert options["f199"][0].reason.startswith(f"Few takes at most {most} of f0, f1")
