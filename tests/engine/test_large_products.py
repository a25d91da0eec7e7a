"""Every job on generated products in the shapes of real ones, against a plain SAT solver."""

import itertools
import random
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from support import answer, changed

from benchmarks.generated_models import write_car, write_family, write_feature_tree
from benchmarks.generated_product import VALUES, Product
from benchmarks.models import is_minimal_conflict, random_pins, select_and_options
from benchmarks.plain_sat import PlainSat
from configurator import Configurator, RuleError
from configurator.engine import elimination, sat, structure

FLAGS = [f"f{i}" for i in range(40)]


@pytest.fixture(scope="module", params=[(write_feature_tree, 300), (write_car, 30)], ids=["flags", "tables"])
def large(request, tmp_path_factory):
    (write, size), folder = request.param, tmp_path_factory.mktemp("large")
    write(folder, size)
    plain = PlainSat(folder)
    return SimpleNamespace(plain=plain, product=Configurator(folder), family=plain.family)


@pytest.mark.parametrize("count", [1, 3, 8])
def test_select_options_and_validate(large, count):
    pins = random_pins(large.plain, random.Random(count), count)
    assert select_and_options(large.product, large.family, pins) == (large.plain.first(pins), large.plain.options(pins))
    designation = answer(large.product.select(family=large.family, **pins))
    assert large.product.validate(designation).designation == designation


@pytest.mark.parametrize("count", [2, 8, 25])
def test_a_conflict_is_minimal_and_its_repairs_work(large, count):
    pins = random_pins(large.plain, random.Random(count), count, can_hold=False)
    selection = large.product.select(family=large.family, **pins)
    assert is_minimal_conflict(large.plain, pins, selection.conflict)
    assert selection.repairs
    for repair in selection.repairs:
        assert answer(large.product.select(family=large.family, **changed(pins, repair.change))) == repair.designation


def test_lint_finds_exactly_the_dead_values(large):
    values = {(name, value) for name, listed in large.plain.literals.items() for value in listed}
    findings = large.product.lint().findings
    dead = {tuple(finding.message.split()[-2:]) for finding in findings if finding.kind == "dead-value"}
    assert dead == values - large.plain.options({})
    assert {finding.kind for finding in findings} <= {"dead-value", "dangling-row"}


def test_threads_share_one_solver_that_may_start_afresh(large, monkeypatch):
    monkeypatch.setattr(sat, "_MOST_CONDITIONS_KEPT", 50)
    cases = [random_pins(large.plain, random.Random(seed), 4) for seed in range(8)]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda pins: select_and_options(large.product, large.family, pins), cases))
    assert found == [(large.plain.first(pins), large.plain.options(pins)) for pins in cases]


def flags_with(folder, *body):
    write_family(folder, "flags", dict.fromkeys(FLAGS, "{kind: flag}"), list(body))
    return Configurator(folder)


def test_an_or_of_forty_flags_conflicts_only_with_all_of_them(tmp_path):
    product = flags_with(tmp_path, f"rules: [{{id: any, require: {' or '.join(FLAGS)}}}]")
    assert product.select(**dict.fromkeys(FLAGS[:-1], False)).assembly.choices["f39"] is True
    assert product.select(**dict.fromkeys(FLAGS, False)).conflict == FLAGS


def test_a_product_of_forty_choices_is_refused_with_its_place(tmp_path):
    factors = " * ".join(f"(2 if {flag} else 1)" for flag in FLAGS)
    with pytest.raises(RuleError, match=r"flags\.yaml, line 44: this ties \d+ choices"):
        flags_with(tmp_path, f"rules: [{{id: few, require: {factors} < 9}}]").select(family="flags")


def test_a_sum_that_floating_point_puts_over_its_limit_is_not_selected(tmp_path):
    terms = " + ".join(["(0.1 if f0 else 0)", "(0.2 if f1 else 0)", *(f"(1 if {flag} else 0)" for flag in FLAGS[2:])])
    selection = flags_with(tmp_path, f"rules: [{{id: few, require: {terms} - 0.3 <= 0}}]").select(family="flags")
    assert [check.status for check in selection.checks] == ["passed"]


def every_assembly(product):
    """Each as its values, its weakest rating and its mass."""
    rows = [{row[:2]: row[2:] for row in table} for table in product.tables]
    for values in itertools.product(range(1, VALUES + 1), repeat=len(rows)):
        figures = [table.get(pair) for table, pair in zip(rows, itertools.pairwise((*values, values[0])), strict=True)]
        if all(figures):
            yield values, min(rating for rating, _ in figures), sum(mass for _, mass in figures)


@pytest.mark.parametrize("cells", [10**6, 0], ids=["with elimination", "solvers alone"])
def test_a_limit_on_a_sum_agrees_with_brute_force(cells, tmp_path, monkeypatch):
    product, chance = Product.generate(6, seed=5), random.Random(0)
    product.write(tmp_path)
    monkeypatch.setattr(structure, "MOST_LISTED", 0)
    monkeypatch.setattr(structure, "_SMALL_BLOCK_ROWS", 0)
    monkeypatch.setattr(elimination, "_MOST_CELLS", cells)
    chain, everything = Configurator(tmp_path), list(every_assembly(product))
    for _ in range(8):
        force, pinned = chance.randint(100, 520), chance.randint(3, 6)
        strong = [(mass, values) for values, rating, mass in everything if rating >= force]
        masses = sorted(mass for mass, values in strong if values[2] == pinned) or [300]
        # On the least mass exactly, just under it, or further up.
        limit = chance.choice([masses[0], masses[0] - 1, masses[len(masses) // 10]])
        light = [(mass, values) for mass, values in strong if mass <= limit]
        fitting = [(mass, values) for mass, values in light if values[2] == pinned]
        duty = {"force": force, "mass_limit": limit, "c2": pinned}
        expected = "CHAIN " + "-".join(map(str, min(fitting)[1])) if fitting else "no_solution"
        assert answer(chain.select(**duty)) == expected
        choices = chain.options(**duty).choices
        for i in range(6):
            possible = {values[i] for _, values in (light if i == 2 else fitting)}
            assert {each.value for each in choices[f"c{i}"] if each.possible} == possible


def test_a_ring_of_over_a_trillion_assemblies(tmp_path):
    product = Product.generate(30)
    product.write(tmp_path)
    assert product.count() > 10**12
    # The least mass around the ring, for each value that it can start and end with.
    least = {(value, value): 0 for value in range(1, VALUES + 1)}
    for table in product.tables:
        strong = [row for row in table if row[2] >= 250]
        steps = [(m + row[3], start, row[1]) for (start, end), m in least.items() for row in strong if row[0] == end]
        least = {(start, end): mass for mass, start, end in sorted(steps, reverse=True)}
    expected = min(mass for (start, end), mass in least.items() if start == end)
    chain = Configurator(tmp_path)
    assembly = chain.select(force=250).assembly
    assert assembly.properties["mass"] == expected
    assert chain.validate(assembly.designation, force=250).status == "valid"
    repairs = chain.select(force=250, mass_limit=expected - 1).repairs
    assert {"mass_limit": expected} in [repair.change for repair in repairs]
    weakest, *_, heaviest = chain.options(force=250, mass_limit=expected).choices["c0"]
    assert "250 N against a limit of 1" in weakest.reason
    assert heaviest.reason == "no assembly with it also meets the limit on light"
    assert not chain.catalogue(family="chain").families[0].complete
    assert chain.lint().findings == []
