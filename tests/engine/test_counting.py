"""The counter and its pages against brute force on generated products, and against formulas on large ones."""

import itertools
import math
import random
from collections import Counter

import numpy as np
import pytest

from benchmarks.counting import SHAPES
from benchmarks.generated_models import write_family, write_table
from configurator.engine import deadline, structure
from configurator.engine.assembly import Assembly
from configurator.engine.counting import assemblies, joining, paging, running_totals, solutions, staircases, translation
from configurator.engine.counting.assemblies import count_assemblies, page_of
from configurator.engine.counting.network import Allowed, Network
from configurator.engine.counting.solutions import count_solutions
from configurator.engine.space import Space
from configurator.rulebook.book import RuleBook

PRODUCTS = 60
NUMBERS, FLAGS = ["a", "b", "c", "d"], ["p", "q", "r"]


def random_sum(chance):
    terms = [f"{chance.choice([1, 2, 0.1, 0.25, 7])} * {name}" for name in chance.sample(NUMBERS, chance.randint(1, 3))]
    terms += [f"({chance.randint(1, 4)} if {flag} else 0)" for flag in chance.sample(FLAGS, chance.randint(0, 2))]
    return " + ".join(terms)


def random_claim(chance, depth):
    kind = chance.random()
    if depth and kind < 0.55:
        parts = [random_claim(chance, depth - 1) for _ in range(chance.randint(2, 3))]
        return chance.choice(["", "not "]) + "(" + chance.choice([" or ", " or ", " and "]).join(parts) + ")"
    if kind < 0.7:
        return chance.choice([*FLAGS, "known(d)", f"({chance.choice(NUMBERS)} > 2)"])
    other = chance.choice([random_sum(chance), chance.randint(2, 15), chance.choice(NUMBERS)])
    return f"({random_sum(chance)} {chance.choice(['<', '<=', '>', '>=', '==', '!='])} {other})"


def write_product(folder, seed):
    """Four numbers, the last of them optional, and three flags, under a table and some rules. Gives the table."""
    chance = random.Random(seed)
    arranged = chance.sample(["c", "r"], chance.randint(1, 2)) if seed % 3 == 0 else []
    keys = dict.fromkeys(NUMBERS, "values: [1, 2, 3, 5]") | dict.fromkeys(FLAGS, "kind: flag")
    keys["d"] = "values: [1, 4], optional: true"
    choices = {name: f"{{{own}, arrangement: {name in arranged}}}" for name, own in keys.items()}
    pairs = chance.sample(list(itertools.product([1, 2, 3, 5], repeat=2)), 11)
    if seed % 2:
        pairs = list(itertools.combinations_with_replacement([1, 2, 3, 5], 2))
    write_table(folder / f"pairs{seed}.csv", [("a", "b"), *pairs])
    rules = [f'  - {{id: r{i}, require: "{random_claim(chance, 2)} or a == {i + 1}"}}' for i in range(2)]
    rules.append(f'  - {{id: last, require: "{random_claim(chance, 1)}"}}')
    body = [f"compatibility: [{{id: pairs, table: pairs{seed}.csv}}]", "rules:", *rules]
    write_family(folder, f"made{seed}", choices, body)
    return set(pairs)


def by_brute_force(family, pairs):
    """The codes of each assembly that the rules' own checks pass, each in its first arrangement."""
    found = {}
    choices = list(family.choices.values())
    for codes in itertools.product(*(range(len(choice.values)) for choice in choices)):
        if (choices[0].values[codes[0]], choices[1].values[codes[1]]) not in pairs:
            continue
        scope = Assembly(family, codes).scope({})
        if not any(rule.fails(scope) for rule in family.rules):
            identity = [code for code, choice in zip(codes, choices, strict=True) if not choice.spec.arrangement]
            found.setdefault(tuple(identity), codes)
    return list(found.values())


@pytest.fixture(scope="module")
def products(tmp_path_factory):
    """Each as a space that cannot be listed and whose rules are taken apart, with its assemblies."""
    folder = tmp_path_factory.mktemp("made")
    tables = [write_product(folder, seed) for seed in range(PRODUCTS)]
    families = RuleBook([folder]).families
    made = []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(structure, "MOST_LISTED", 0)
        for seed, pairs in enumerate(tables):
            patch.setattr(structure, "_SMALL_BLOCK_ROWS", [1, 1, 20, 100][seed % 4])
            family = families[f"made{seed}"]
            made.append((Space.of(family), by_brute_force(family, pairs)))
    assert len({len(expected) for _, expected in made}) > PRODUCTS / 2
    return made


@pytest.fixture(params=["as it is", "every short cut at once"])
def thresholds(request, monkeypatch):
    if request.param != "as it is":
        monkeypatch.setattr(running_totals, "_FEWEST_PAIRS", 0)
        monkeypatch.setattr(staircases, "_FEWEST_ROWS", 0)
        monkeypatch.setattr(joining, "_FIGURES_IN_A_BATCH", 300)
        monkeypatch.setattr(joining, "LARGEST_MACHINE_INTEGER", 10)
        monkeypatch.setattr(translation, "_MOST_CELLS_OF_A_TABLE", 0)
        monkeypatch.setattr(paging, "MOST_LISTED_AT_ONCE", 9)
        monkeypatch.setattr(assemblies, "MOST_LISTED_AT_ONCE", 9)


def test_the_count_is_that_of_brute_force(products, thresholds):
    assert [count_assemblies(space) for space, _ in products] == [len(expected) for _, expected in products]


def test_the_counts_of_a_pin_add_up(products):
    for space, expected in products:
        assert sum(count_assemblies(space.pin("d", value)) for value in (None, 1.0, 4.0)) == len(expected)


def test_a_page_is_that_stretch_of_brute_force(products, thresholds):
    for seed, (space, expected) in enumerate(products[:18]):
        start = random.Random(seed).randrange(len(expected) + 2) if seed % 3 else 1
        page = page_of(space, start, start + (30 if seed % 3 else 2), len(expected))
        assert [assembly.codes for assembly in page] == expected[start : start + (30 if seed % 3 else 2)]


@pytest.fixture(scope="module")
def shapes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shapes")
    expected = {name: write(folder, name, is_small=True) for name, write in SHAPES.items()}
    families = RuleBook([folder]).families
    return {name: (families[name], count) for name, count in expected.items()}


@pytest.mark.parametrize("name", SHAPES)
def test_large_shapes_have_the_count_of_their_formula(shapes, name):
    family, expected = shapes[name]
    assert count_assemblies(Space.of(family)) == expected


def test_a_page_far_beyond_machine_integers(tmp_path):
    """With no rules, the flags of the assembly at a place are the binary digits of that place."""
    write_family(tmp_path, "free", {f"f{i}": "{values: [0, 1]}" for i in range(80)}, [])
    space = Space.of(RuleBook([tmp_path]).families["free"])
    start = 3**49
    page = page_of(space, start, start + 3, count_assemblies(space))
    assert [int("".join(map(str, assembly.codes)), 2) for assembly in page] == [start, start + 1, start + 2]


@pytest.mark.parametrize(
    ("rule", "holds"),
    [
        ("a / 3 + b / 3 + c / 3 <= d / 3 + e / 3", lambda left, right: left <= right),
        ("a / 3 + b / 3 + c / 3 < d / 3 + e / 3", lambda left, right: left < right),
        ("a / 7 + b / 7 + c / 7 == d / 7 + e / 7", lambda left, right: left == right),
        ("a * 0.1 + b * 0.1 + c * 0.1 != d * 0.1 + e * 0.1", lambda left, right: left != right),
    ],
)
def test_a_sum_on_its_limit_falls_on_the_side_of_the_rule(tmp_path, rule, holds):
    values = range(12)
    write_family(
        tmp_path, "tie", dict.fromkeys("abcde", f"{{values: {list(values)}}}"), [f"rules: [{{id: r, require: {rule}}}]"]
    )
    lefts, rights = (Counter(map(sum, itertools.product(values, repeat=terms))) for terms in (3, 2))
    expected = sum(lefts[left] * rights[right] for left in lefts for right in rights if holds(left, right))
    assert count_assemblies(Space.of(RuleBook([tmp_path]).families["tie"])) == expected


@pytest.mark.parametrize("operator", ["<=", "<", "==", "!="])
def test_terms_that_cancel_are_counted_as_the_rules_own_check_takes_them(tmp_path, operator):
    values = list(range(12))
    rule = f"0.1 * a + 0.1 * b + 0.2 * c - 0.3 * d - 0.7 * e {operator} 0"
    write_family(
        tmp_path, "tie", dict.fromkeys("abcde", f"{{values: {values}}}"), [f"rules: [{{id: r, require: {rule}}}]"]
    )
    a, b, c, d, e = np.meshgrid(*[values] * 5, indexing="ij")
    compare = {"<=": np.less_equal, "<": np.less, "==": np.equal, "!=": np.not_equal}[operator]
    passes = compare(0.1 * a + 0.1 * b + 0.2 * c - 0.3 * d - 0.7 * e, 0)
    assert (passes != compare(a + b + 2 * c - 3 * d - 7 * e, 0)).any()
    space = Space.of(RuleBook([tmp_path]).families["tie"])
    assert count_assemblies(space) == np.count_nonzero(passes)
    assert [list(each.codes) for each in page_of(space, 500, 900, None)] == np.argwhere(passes)[500:900].tolist()


def test_an_infinite_term_leaves_the_limit_where_it_is(tmp_path):
    values = range(12)
    rule = "rules: [{id: r, require: a + b + c + d <= 100 / e}]"
    write_family(tmp_path, "pole", dict.fromkeys("abcde", f"{{values: {list(values)}}}"), [rule])
    sums = Counter(map(sum, itertools.product(values, repeat=4)))
    expected = sum(ways for total, ways in sums.items() for e in values if total * e <= 100)
    assert count_assemblies(Space.of(RuleBook([tmp_path]).families["pole"])) == expected


def all_different(variables, values):
    rows = np.array(list(itertools.permutations(range(values), 2)))
    tables = [Allowed(pair, rows) for pair in itertools.combinations(range(variables), 2)]
    return Network([np.ones(values, dtype=bool)] * variables, tables, [])


def test_too_much_memory_is_an_error(monkeypatch):
    assert count_solutions(all_different(5, 8)) == math.perm(8, 5)
    monkeypatch.setattr(solutions, "MOST_FIGURES", 1_000)
    with pytest.raises(joining.TooEntangledError, match="exact count"):
        count_solutions(all_different(5, 8))


def test_a_count_can_be_stopped():
    with deadline.cancellable() as handle, pytest.raises(deadline.CancelledError):
        handle.cancel()
        count_solutions(all_different(5, 8))
