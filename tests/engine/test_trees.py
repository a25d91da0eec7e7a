"""Products of long ranges, against NumPy over all their combinations."""

import itertools
import math
import random

import numpy as np
import pytest
from generated_wholes import write_rules

from configurator import Configurator, RuleError
from configurator.engine.boxes import clusters, search
from configurator.engine.keys import Addend
from configurator.engine.too_wide import refusals
from configurator.engine.trees import Tree, figures_of, span_of
from configurator.rulebook.book import RuleBook

WIDTHS, HEIGHTS, GAUGES = np.arange(100, 1700, 4), np.arange(200, 1100, 3), np.array([2, 3, 5])
W, H, G, COATED = np.meshgrid(WIDTHS, HEIGHTS, GAUGES, [1, 0], indexing="ij")
GRID = {"width": W, "height": H, "gauge": G, "coated": COATED}
GRAMS = W * H * G * 8 / 1000
CENTS = W * H * G + 50 * W * H * COATED // 100 + 900 * (W + H) + np.where(W * H > 600_000, 0, 300_000)

PLATE = {
    "family": "plate",
    "inputs": {"covers": {"min": 0}, "most_mass": {"min": 0}, "diagonal": {"min": 0}},
    "choices": {
        "width": {"from": 100, "to": 1696, "step": 4},
        "height": {"from": 200, "to": 1097, "step": 3},
        "gauge": {"values": GAUGES.tolist()},
        "coated": {"kind": "flag"},
    },
    "values": {
        "area": "width * height",
        "mass": "area * gauge * 8e-6",
        "cost": "area * (gauge + (0.5 if coated else 0)) / 100 + 9 * (width + height) + (0 if area > 6e5 else 3000)",
    },
    "rules": [
        {"id": "sheet", "require": "area <= 1.2e6"},
        {"id": "shape", "require": "max(width / height, height / width) <= 4 or gauge == 5"},
        {"id": "stiff", "when": "area > 5e5", "require": "gauge >= 3 and coated"},
        {"id": "covers", "when": "given(covers)", "require": "area >= covers"},
        {"id": "mass", "when": "given(most_mass)", "require": "mass <= most_mass"},
        {"id": "diagonal", "when": "given(diagonal)", "require": "sqrt(width ** 2 + height ** 2) >= diagonal"},
    ],
    "goals": {"mass": "mass", "price": "cost"},
    "properties": ["mass"],
    "designation": {
        "patterns": [{"text": "PL {width}x{height}x{gauge} C", "when": "coated"}, "PL {width}x{height}x{gauge}"]
    },
}
EXISTS = (
    (W * H <= 1_200_000) & ((W <= 4 * H) & (H <= 4 * W) | (G == 5)) & ((W * H <= 500_000) | (G >= 3) & (COATED == 1))
)
DUTIES = [
    {},
    {"covers": 400_003},
    {"covers": 555_555, "most_mass": 13.35},
    {"diagonal": 1500, "most_mass": 14},
    {"covers": 700_000, "height": 701},
]


def passing(duty):
    mask = EXISTS & (duty.get("covers", 0) <= W * H) & (duty.get("most_mass", math.inf) * 1000 >= GRAMS)
    mask &= duty.get("diagonal", 0) ** 2 <= W * W + H * H
    for name in duty.keys() & GRID.keys():
        mask &= GRID[name] == duty[name]
    return mask


def designations(mask):
    rows = zip(*(column[mask].tolist() for column in GRID.values()), strict=True)
    return (f"PL {width}x{height}x{gauge}{' C' * coated}" for width, height, gauge, coated in rows)


def spelt_out(ranges):
    return [value for each in ranges if each.possible for value in range(each.first, each.last + 1, each.step)]


STAND = {
    "family": "stand",
    "inputs": {"covers": {"min": 0}},
    "components": {"top": {"family": "plate", "passes": ["covers"]}, "shelf": {"family": "plate", "optional": "true"}},
    "values": {"mass": "top.mass + sum(shelf.mass)"},
    "rules": [{"id": "shelf", "when": "top.area > 3e5", "require": "shelf and shelf.area >= 1e5"}],
    "goals": {"mass": "mass"},
    "properties": ["mass"],
}


@pytest.fixture(scope="module")
def plates(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plates")
    write_rules(folder, PLATE)
    write_rules(folder, STAND)
    return Configurator(folder, time_limit=3600)


@pytest.mark.parametrize("duty", DUTIES)
def test_the_smallest_the_lightest_and_the_cheapest(plates, duty):
    mask = passing(duty)
    for goal, figures in (("size", np.zeros_like(W)), ("mass", GRAMS), ("price", CENTS)):
        expected = next(designations(mask & (figures == figures[mask].min())))
        assert plates.select(family="plate", minimize=goal, **duty).assembly.designation == expected


@pytest.mark.parametrize("duty", DUTIES)
def test_options_and_the_count(plates, duty):
    options = plates.options(family="plate", **duty)
    for name, column in GRID.items():
        expected = np.unique(column[passing({key: value for key, value in duty.items() if key != name})]).tolist()
        if name in options.ranges:
            assert spelt_out(options.ranges[name]) == expected
        else:
            assert sorted(option.value for option in options.choices[name] if option.possible) == expected
    assert plates.count(family="plate", **duty) == np.count_nonzero(passing(duty))


@pytest.mark.parametrize("offset", [0, 4321, 90_000])
def test_a_page_of_the_list(plates, offset, monkeypatch):
    for module in (clusters, search):
        monkeypatch.setattr(module, "MOST_TRIED_AT_ONCE", 3000)
    expected = list(itertools.islice(designations(EXISTS), offset, offset + 20))
    page = plates.catalogue(family="plate", offset=offset, limit=20).families[0].assemblies
    assert [each.designation for each in page] == expected


def test_a_conflict_and_its_repairs(plates):
    duty = {"covers": 600_000, "most_mass": 12, "diagonal": 500}
    selection = plates.select(family="plate", **duty)
    assert not passing(duty).any()
    assert selection.conflict == ["covers", "most_mass"]
    assert {"covers": int((W * H)[passing({"most_mass": 12})].max())} in [each.change for each in selection.repairs]
    assert plates.select(family="plate", width=1600, height=800).conflict == ["width", "height"]


@pytest.mark.parametrize(
    ("text", "duty", "status"),
    [
        ("PL 1500x800x3 C", {}, "valid"),
        ("PL 1504x800x3 C", {}, "invalid"),
        ("PL 1500x800x2 C", {}, "invalid"),
        ("PL 1500x800x3 C", {"most_mass": 28.8}, "valid"),
        ("PL 1500x800x3 C", {"most_mass": 28.7}, "unsuitable"),
    ],
)
def test_a_plate_on_its_limit_is_valid(plates, text, duty, status):
    assert plates.validate(text, **duty).status == status


def test_plates_as_components(plates):
    top, shelf = (GRAMS[passing({"covers": area})].min() for area in (400_003, 100_000))
    stand = plates.select(family="stand", covers=400_003, minimize="mass").assembly
    assert stand.properties["mass"] == pytest.approx((top + shelf) / 1000, rel=1e-12)
    tops, shelves = (np.count_nonzero(passing({"covers": area})) for area in (400_003, 100_000))
    assert plates.count(family="stand", covers=400_003) == tops * shelves


def test_lint_has_nothing_against_plates(plates):
    assert [each.message for each in plates.lint().findings if each.kind == "error"] == []


def test_tables_of_bands_over_two_ranges_and_over_their_product(tmp_path):
    sizes = ["width,height,base", "to 800,to 500,70", "to 800,over 500,50", "over 800 to 1500,below 902,90"]
    rates = ["area,gauge,rate", "below 200000,*,9", "from 200000 to 600000,2|3,4", "from 200000,*,6"]
    for name, rows in (("sizes", sizes), ("rates", rates)):
        (tmp_path / f"{name}.csv").write_text("\n".join(rows))
    lookups = [
        {"id": "sizes", "table": "sizes.csv", "match": {"width": "width", "height": "height"}, "message": "too large"},
        {"id": "rates", "table": "rates.csv", "match": {"area": "area", "gauge": "gauge"}},
    ]
    write_rules(tmp_path, PLATE | {"lookups": lookups, "goals": {"price": "base * 10000 + rate * area"}})
    product = Configurator(tmp_path, time_limit=3600)
    rate = np.where(W * H < 200_000, 9, np.where((W * H <= 600_000) & (G < 5), 4, 6))
    prices = np.where(W > 800, 90, np.where(H > 500, 50, 70)) * 10_000 + rate * W * H
    for duty in ({"covers": 150_000}, {"covers": 590_000, "gauge": 3}, {"diagonal": 1400}):
        mask = passing(duty) & ((W <= 800) | (W <= 1500) & (H < 902))
        cheapest = product.select(family="plate", minimize="price", **duty).assembly
        assert cheapest.designation == next(designations(mask & (prices == prices[mask].min())))
        assert product.count(family="plate", **duty) == np.count_nonzero(mask)


def test_what_is_still_too_wide_is_found_with_its_line(tmp_path):
    (tmp_path / "sheet.yaml").write_text(
        "format: 1\nfamily: sheet\ninputs: {budget: {min: 0}}\n"
        "choices: {a: {from: 200, to: 3000}, b: {from: 200, to: 3000}}\n"
        "rules:\n"
        "  - {id: fine, require: a * b <= 4e6}\n"
        "  - {id: texts, require: \"not given(budget) or ('big' if a * b > budget else 'small') == 'small'\"}\n"
        "goals: {mass: a * b}\n"
    )
    assert [error.line for error in refusals(RuleBook([tmp_path]).families["sheet"])] == [7]
    with pytest.raises(RuleError, match="line 7"):
        Configurator(tmp_path).select(family="sheet", budget=5)


FIGURES = [-3.0, -0.5, 0.0, 0.25, 1.0, 2.0, 7.0, math.inf, math.nan]


class _Axis:
    """Stands for the block of one choice."""

    def __init__(self, choice):
        self.choices = (choice,)


def random_tree(chance, leaves, depth, is_flag=False):
    def part(is_flag=False):
        return random_tree(chance, leaves, depth - 1, is_flag)

    if is_flag and depth > 1 and chance.random() < 0.4:
        return chance.choice([Tree("not", part(True)), Tree(chance.choice(["and", "or"]), part(True), part(True))])
    if is_flag:
        return chance.choice([Tree("known", part()), *(Tree(op, part(), part()) for op in ("<", ">=", "==", "!="))])
    kind = chance.random()
    if depth <= 0:
        return chance.choice(leaves)
    if kind < 0.15:
        return Tree("if", part(True), part(), part())
    if kind < 0.3:
        return Tree("**", part(), Addend(leaves[0].block, np.full(3, chance.choice([-2.0, -1.0, 1.5, 2.0, 3.0]))))
    if kind < 0.5:
        return Tree(chance.choice(["abs", "sqrt", "ceil", "floor", "negate"]), part())
    return Tree(chance.choice(["+", "-", "*", "/", "min", "max", "first"]), part(), part())


def test_a_span_holds_every_figure_of_its_tree():
    axes = [_Axis(name) for name in "abc"]
    grid = dict(zip(axes, np.ix_(*[range(3)] * 3), strict=True))
    for seed in range(1500):
        chance = random.Random(seed)
        leaves = [Addend(axis, np.array(chance.choices(FIGURES, k=3), dtype=float)) for axis in axes]
        tree = random_tree(chance, leaves, depth=3, is_flag=seed % 3 == 0)
        figures = figures_of(tree, grid.get)
        low, high, may_be_blank = span_of(tree, lambda _: np.arange(3))
        assert not ((figures < low) | (figures > high)).any(), seed
        assert may_be_blank or not np.isnan(figures).any(), seed
