"""CP-SAT's answers, held against enumeration."""

import itertools
import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from duties import random_duty
from support import answer

import configurator
from benchmarks.generated_product import VALUES, Product
from configurator import Configurator, SolverError, limits
from configurator.api import built_in, context_of
from configurator.designation.write import designate
from configurator.engine import elimination, solver, structure
from configurator.engine.enumeration import smallest_by_enumeration
from configurator.engine.space import Space
from configurator.jobs.request import Request
from configurator.jobs.search import Search


def by_enumeration(duty):
    request = Request.for_selection(context_of(built_in()), duty)
    pins = {"connection": "shaft-shaft", "brake": "none", "spline": 0.0} | dict(request.pins)
    wanted = pins.pop("family", None)
    families = [
        family
        for family in request.line.families
        if wanted in (None, family.id)
        and all(name in family.offers or value == request.line.inputs[name].default for name, value in pins.items())
    ]
    found = (
        smallest_by_enumeration([f], request.given, {n: v for n, v in pins.items() if n in f.offers}) for f in families
    )
    return min(filter(None, found), key=Search(request).standing, default=None)


@pytest.mark.parametrize("seed", range(80))
def test_select_agrees_with_python_constraint(seed):
    duty = random_duty(seed)
    if duty.get("connection") in ("flange-shaft", "flywheel-shaft") or "brake" in duty:
        duty.pop("family", None)
    expected, selection = by_enumeration(duty), configurator.select(**duty)
    assert (selection.assembly and selection.assembly.designation) == (expected and designate(expected))


@pytest.mark.parametrize("seed", range(0, 40, 3))
def test_the_solver_needs_no_help_from_the_bound(seed):
    search = Search(Request.for_selection(context_of(built_in()), random_duty(seed)))
    for space in search.passing:
        if not space.is_empty:
            keys = search.keys(space)
            assert solver.smallest(space.problem, space.masks, (), keys) == next(space.each(keys))


def test_every_selection_is_made_by_cp_sat(monkeypatch):
    monkeypatch.setattr(limits, "SOLVER_SECONDS", 0.0)
    with pytest.raises(SolverError, match="no verdict"):
        configurator.select(torque=500, speed=1000)


def test_a_family_split_into_blocks_has_the_same_assemblies():
    family = context_of(built_in()).book.families["tormax-vsg"]
    split = Space.whole(structure.Structure(family, one_block_rows=0)).obeying(family.fixed_rules)
    assert len(split.masks) > 1
    assert set(split.each()) == set(Space.of(family).each())


def every_assembly(product):
    """Each as its values, its weakest rating and its mass."""
    rows = [{row[:2]: row[2:] for row in table} for table in product.tables]
    for values in itertools.product(range(1, VALUES + 1), repeat=len(rows)):
        figures = [table.get(pair) for table, pair in zip(rows, itertools.pairwise((*values, values[0])), strict=True)]
        if all(figures):
            yield values, min(rating for rating, _ in figures), sum(mass for _, mass in figures)


@pytest.mark.parametrize("closely_knit", [False, True], ids=["with elimination", "solver alone"])
def test_a_product_in_blocks_agrees_with_brute_force(closely_knit, tmp_path, monkeypatch):
    product, chance = Product.generate(6, seed=5), random.Random(0)
    product.write(tmp_path)
    monkeypatch.setattr(structure.Structure.__init__, "__defaults__", (0, ()))
    monkeypatch.setattr(elimination, "_MOST_CELLS", 0 if closely_knit else 10**6)
    chain, everything = Configurator(tmp_path), list(every_assembly(product))
    for _ in range(12):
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


def test_a_product_of_over_a_trillion_assemblies(tmp_path):
    product = Product.generate(30)
    product.write(tmp_path)
    assert product.count() > 10**12
    # The least mass around the ring, for each value that it can start and end with.
    least = {(value, value): 0 for value in range(1, VALUES + 1)}
    for table in product.tables:
        steps = sorted(
            (m + row[3], start, row[1])
            for (start, end), m in least.items()
            for row in table
            if row[0] == end and row[2] >= 250
        )
        least = {(start, end): mass for mass, start, end in reversed(steps)}
    expected = min(mass for (start, end), mass in least.items() if start == end)
    chain = Configurator(tmp_path)
    assembly = chain.select(force=250).assembly
    assert assembly.properties["mass"] == expected
    assert chain.validate(assembly.designation, force=250).status == "valid"
    assert {"mass_limit": expected} in [
        repair.change for repair in chain.select(force=250, mass_limit=expected - 1).repairs
    ]
    assert not chain.catalogue(family="chain").families[0].complete
    assert chain.lint().findings == []


def test_threads_give_the_same_answers_as_one():
    def work(engine, seed):
        duty = random_duty(seed)
        selection = engine.select(**duty)
        return [
            each.model_dump()
            for each in (selection, engine.options(**duty), engine.validate(answer(selection), **duty))
        ]

    alone = [work(built_in(), seed) for seed in range(40)]
    fresh = Configurator()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, [fresh] * 40, range(40))) == alone
