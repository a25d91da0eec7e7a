"""Numeric choices in every job, against brute force and by hand."""

import itertools
from fractions import Fraction

import pytest
from support import answer, changed

from configurator import Configurator, InputError, RuleError
from configurator.engine import logic, structure, unlisted
from configurator.engine.boxes import clusters

PANEL = """
format: 1
family: panel
inputs:
  girth: {unit: mm, above: 0}
choices:
  grade: {values: [1, 2, 3]}
  length: {from: 10, to: 14, step: 0.1, unit: mm}
  width: {from: -6, to: 30, unit: mm}
rules:
  - {id: span, require: length <= 10.5 + grade}
  - {id: shape, require: width + 2 * length <= 45 or grade == 3}
  - {id: girth, when: given(girth), require: 3 * length + width / 3 >= girth}
order: [grade, length]
values:
  cost: {is: "0.3 * length * grade + (width - 9) ** 2 / 50 + 2 * ceil(width / 10)", converts: true}
goals: {price: cost}
designation: {patterns: ["PAL {grade}-{length}/{width}"]}
"""
GRADES, LENGTHS, WIDTHS = [1, 2, 3], [Fraction(tenths, 10) for tenths in range(100, 141)], list(range(-6, 31))
DUTIES = [{}, {"girth": 40}, {"girth": 46.5}, {"girth": 44, "width": 20}, {"girth": 39, "length": 11.3}, {"girth": 60}]

CONVEYOR = """
format: 1
family: conveyor
inputs:
  reach: {unit: mm, above: 0}
choices:
  profile: {values: [40, 60]}
  length: {from: 200, to: 3000, step: 0.5, unit: mm}
rules:
  - {id: sag, require: length <= 45 * profile}
  - {id: reach, require: length >= reach}
order: [length]
designation: {patterns: ["CV {profile}x{length}"]}
parts:
  - {part: "1", name: Leg, quantity: ceil(length / 500) + 1}
"""


def load(folder, text, **settings):
    (folder / "product.yaml").write_text(text)
    return Configurator(folder, **settings)


def fitting(duty):
    """Each panel that passes, smallest first, in exact fractions."""
    exact = {name: Fraction(str(figure)) for name, figure in duty.items()}
    found = []
    for grade, length, width in itertools.product(GRADES, LENGTHS, WIDTHS):
        exists = length <= Fraction(21, 2) + grade and (width + 2 * length <= 45 or grade == 3)
        is_pinned = exact.get("length", length) == length and exact.get("width", width) == width
        if exists and is_pinned and 3 * length + Fraction(width, 3) >= exact.get("girth", 0):
            found.append({"grade": grade, "length": length, "width": width})
    return found


def price(grade, length, width):
    return Fraction(3, 10) * length * grade + Fraction((width - 9) ** 2, 50) - 2 * (-width // 10)


def written(grade, length, width):
    return f"PAL {grade}-{float(length):g}/{width}"


def spelt_out(ranges, possible):
    values = []
    for each in ranges:
        first, last, step = (Fraction(str(figure)) for figure in (each.first, each.last, each.step))
        assert (each.reason is None) == each.possible
        if each.possible == possible:
            values += [first + step * place for place in range(int((last - first) / step) + 1)]
    return sorted(values)


@pytest.fixture(scope="class", params=["listed", "by masks", "by sums", "by boxes"])
def panel(request, tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        if request.param != "listed":
            patch.setattr(structure, "MOST_LISTED", 1)
            patch.setattr(structure, "_SMALL_BLOCK_ROWS", 1)
        if request.param == "by boxes":
            patch.setattr(clusters, "MOST_TRIED_AT_ONCE", 100)
        else:
            patch.setattr(unlisted, "FIRST_TRY_EFFORT", 0)
        if request.param in ("by sums", "by boxes"):
            patch.setattr(logic, "longest_range", lambda *_: None)
        yield load(tmp_path_factory.mktemp("panel"), f"{PANEL}# {request.param}")


@pytest.fixture(scope="module")
def conveyor(tmp_path_factory):
    return load(tmp_path_factory.mktemp("conveyor"), CONVEYOR)


class TestInEachBackEnd:
    @pytest.mark.parametrize("duty", DUTIES)
    def test_the_smallest_and_the_cheapest_agree_with_brute_force(self, panel, duty):
        found = fitting(duty)
        smallest, cheapest = (panel.select(family="panel", minimize=goal, **duty) for goal in ("size", "price"))
        if not found:
            assert smallest.conflict == ["girth"]
            assert [repair.change for repair in smallest.repairs] == [{"girth": 50.5}]  # 3 × 13.5 + 30 / 3
            return
        assert answer(smallest) == written(**found[0])
        prices = {written(**each): price(**each) for each in found}
        assert prices[answer(cheapest)] == min(prices.values())

    @pytest.mark.parametrize("duty", DUTIES)
    def test_options_agree_with_brute_force(self, panel, duty):
        options = panel.options(family="panel", **duty)
        assert options.choices.keys() == {"family", "grade"}
        for name, values in (("length", LENGTHS), ("width", WIDTHS)):
            possible = sorted({each[name] for each in fitting(changed(duty, {name: None}))})
            assert spelt_out(options.ranges[name], possible=True) == possible
            assert spelt_out(options.ranges[name], possible=False) == [each for each in values if each not in possible]

    def test_designations_read_back_with_their_decimals_and_signs(self, panel):
        for each in fitting({})[::211]:
            assert panel.validate(written(**each)).designation == written(**each)
        assert panel.validate("PAL 1-10,1/-6").designation == "PAL 1-10.1/-6"
        assert panel.validate("PAL 1-101/6").status == "invalid"

    @pytest.mark.parametrize("panel", ["by masks"], indirect=True)
    def test_lint_gives_the_dead_values_of_a_range_as_one_finding(self, panel):
        assert [each.message for each in panel.lint().findings if each.kind == "dead-value"] == [
            "no assembly can have length 13.6 to 14 in steps of 0.1"
        ]


@pytest.mark.parametrize(
    ("length", "ending"),
    [
        (1200.3, "the nearest are 1200 mm and 1200.5 mm"),
        (199, "the nearest is 200 mm"),
        ("3.5 m", "the nearest is 3000 mm"),
    ],
)
def test_a_pin_off_the_range_is_refused_with_the_nearest_values(conveyor, length, ending):
    with pytest.raises(InputError, match=f"length takes 200 to 3000 in steps of 0.5, in mm, not .*{ending}$"):
        conveyor.select(family="conveyor", length=length)


def test_a_pin_in_another_unit_lands_on_its_step(conveyor):
    assert answer(conveyor.select(family="conveyor", length="1.0005 m")) == "CV 40x1000.5"


def test_the_next_step_down_says_why_not_smaller(conveyor):
    selection = conveyor.select(family="conveyor", reach=1800.2)
    assert answer(selection) == "CV 60x1800.5"
    assert [(each.rule, each.available) for each in selection.why_not_smaller] == [("reach", 1800)]


def test_a_conflict_names_the_range_that_is_left_and_repairs_to_its_end(conveyor):
    selection = conveyor.select(family="conveyor", profile=40, length=2000)
    assert selection.conflict == ["profile", "length"]
    assert {"length": 1800} in [repair.change for repair in selection.repairs]
    assert conveyor.select(family="conveyor", length=2800).message.endswith("only 200 to 2700 in steps of 0.5.")


@pytest.mark.parametrize(
    ("text", "status", "nearest"),
    [
        ("please send CV 40 x 1200,5 mm", "valid", []),
        ("CV 40x12005", "invalid", ["CV 40x1800"]),
        ("CV 40x1200.4", "invalid", ["CV 40x1200.5", "CV 40x1200"]),
        ("CV 40x1.200", "invalid", ["CV 40x200"]),
        ("CV 40x2000", "invalid", ["CV 40x1800", "CV 60x2000"]),
        ("CV 40x1200 m", "invalid", []),
    ],
)
def test_a_figure_is_read_as_it_is_written_and_the_nearest_step_is_suggested(conveyor, text, status, nearest):
    validation = conveyor.validate(text)
    assert (validation.status, validation.suggestions[: len(nearest)]) == (status, nearest)
    assert all(len(problem.allowed) <= 2 for problem in validation.problems)


def test_a_quantity_of_parts_follows_the_length(conveyor):
    assert [line.quantity for line in conveyor.bom("CV 40x1000.5").lines] == [4]


@pytest.mark.parametrize(
    ("choice", "cause"),
    [
        ("{from: 1, to: 1000000}", "more than the limit of 99999 values"),
        ("{from: 0, to: 1e300, step: 1e-300}", "more than the limit"),
        ("{from: 1}", "needs both from and to"),
        ("{from: 5, to: 1}", "ends below its start"),
        ("{from: 1, to: 5, step: 0}", "step"),
        ("{from: 1, to: 5, values: [1]}", "lists no values"),
        ("{from: 1, to: 1.1, step: 0.00001}", "too many digits"),
    ],
)
def test_a_broken_range_is_refused_with_its_line(tmp_path, choice, cause):
    with pytest.raises(RuleError, match=cause) as raised:
        load(tmp_path, f"format: 1\nfamily: rod\nchoices:\n  cut: {choice}\n").options(family="rod")
    assert raised.value.line == 4
