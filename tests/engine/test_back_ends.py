"""The table, SAT and CP-SAT, held against each other and against python-constraint."""

import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from duties import random_duty
from support import answer

from benchmarks.generated_models import write_family, write_table
from benchmarks.reference import figures, smallest_by_enumeration
from configurator import Configurator
from configurator.api import built_in, context_of
from configurator.designation.write import designate
from configurator.engine import clauses, cp_sat, elimination, structure, sum_model
from configurator.engine.enumeration import enumerate_assemblies
from configurator.jobs.options import options
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.select import select

NUMBERS, FLAGS = ["a", "b", "c", "d"], ["p", "q", "r"]


def selected(context, solver, duty):
    return select(Request.for_selection(replace(context, solver=solver), duty))


def possible(context, duty):
    choices = options(context, duty).choices
    assert all(each.possible != bool(each.reason) for found in choices.values() for each in found)
    return {(name, each.value) for name, found in choices.items() for each in found if each.possible}


def coupling_by_enumeration(duty):
    request = Request.for_selection(context_of(built_in()), duty)
    pins = {"connection": "shaft-shaft", "brake": "none", "spline": 0.0} | dict(request.pins)
    wanted, found = pins.pop("family", None), []
    for family in request.line.families:
        lacking = [name for name in pins if name not in family.offers]
        if wanted in (None, family.id) and all(pins[name] == request.line.inputs[name].default for name in lacking):
            offered = {name: value for name, value in pins.items() if name not in lacking}
            found.append(smallest_by_enumeration([family], request.given, offered))
    return min(filter(None, found), key=Search(request).standing, default=None)


@pytest.mark.parametrize("seed", range(60))
def test_couplings_by_cp_sat_the_table_and_python_constraint(seed):
    duty = random_duty(seed)
    if duty.get("connection") in ("flange-shaft", "flywheel-shaft") or "brake" in duty:
        duty.pop("family", None)
    by_cp_sat, by_table = (selected(context_of(built_in()), solver, duty) for solver in ("cp-sat", "table"))
    expected = coupling_by_enumeration(duty)
    assert by_cp_sat.model_dump() == by_table.model_dump()
    assert (by_cp_sat.assembly and by_cp_sat.assembly.designation) == (expected and designate(expected))


def test_couplings_as_clauses(load):
    unlisted, listed = load(listed=False), context_of(built_in())
    for seed in range(8):
        duty = random_duty(seed)
        expected = Search(Request.for_selection(listed, duty)).winners()
        for solver in ("auto", "cp-sat") if seed < 3 else ("auto",):
            found = Search(Request.for_selection(unlisted, duty)).winners(solver)
            assert [each.codes for each in found] == [each.codes for each in expected], duty
        if seed < 3:
            assert possible(unlisted, duty) == possible(listed, duty), duty


def random_sum(chance):
    terms = [chance.choice([f"w_{name}", f"{name} * 0.1", f"2 * (w_{name} - {name})"]) for name in NUMBERS]
    return " + ".join([*terms, f"(1.5 if {chance.choice(FLAGS)} else 0)"])


def random_condition(chance, depth):
    kind = chance.random() if depth else 0.7 + 0.3 * chance.random()
    if kind < 0.7:
        one, two, three = (f"({random_condition(chance, depth - 1)})" for _ in range(3))
        forms = [f"{one} or {two}", f"{one} or {two} or {three}", f"{one} and {two}", f"not {one}"]
        return chance.choice([*forms, f"{one} if {two} else {three}", f"{one} == {two}", f"{one} != {two}"])
    compare = chance.choice(["<", "<=", ">", ">=", "==", "!="])
    wide = f"{random_sum(chance)} {compare} {chance.choice(['load', 'load + d', '9'])}"
    narrow = f"w_{chance.choice(NUMBERS)} {compare} {chance.choice(['load / 4', 'b', '3'])}"
    return chance.choice([wide, narrow, chance.choice(FLAGS), chance.choice(FLAGS)])


def write_random_product(folder, chance):
    """With tables, blank figures, an optional flag, and rules of every form on few choices and on all."""
    for name in NUMBERS:
        weights = [chance.choice(["-", 0.1, 0.2, 1, 2, 2.5, 3, 3, 4, 5, 6, -1]) for _ in range(2)]
        write_table(folder / f"{name}.csv", [(name, f"w_{name} [-]"), *enumerate([*weights, 3], 1)])
    rows = [(x, y, z) for x in (1, 2, 3) for y in (1, 2, 3) for z in ("yes", "no") if chance.random() < 0.7]
    write_table(folder / "t.csv", [("a", "c", "p"), *rows])
    body = [
        "inputs: {load: {min: 0}}",
        "compatibility:",
        *(f"  - {{id: {name}, table: {name}.csv}}" for name in [*NUMBERS, "t"]),
        "rules:",
        f"  - {{id: one, require: {random_condition(chance, 2)}}}",
        f"  - {{id: two, when: {random_condition(chance, 1)}, require: {random_condition(chance, 1)}}}",
        chance.choice([f"order: [{random_sum(chance)}]", f"order: [-d, {random_sum(chance)}]", "order: [w_c, -b]", ""]),
    ]
    choices = dict.fromkeys(NUMBERS, "{values: [1, 2, 3]}") | dict.fromkeys(FLAGS, "{kind: flag}")
    write_family(folder, "random", choices, body)


@pytest.fixture
def wide(monkeypatch):
    """Small as they are, the sums of the generated products are then treated as those over many choices."""
    monkeypatch.setattr(structure, "_SMALL_BLOCK_ROWS", 20)


def hold_against_enumeration(load, folder, seed):
    chance = random.Random(seed)
    write_random_product(folder, chance)
    contexts = [load(folder), load(folder, listed=False)]
    family = contexts[0].book.families["random"]
    for given in ({}, {"load": 9.0}, {"load": float(chance.randint(3, 16))}):
        passing = list(enumerate_assemblies(family, given, family.binding_rules))
        passing.sort(key=lambda each: (figures(each, family.order, given), each.codes))
        duty = given | {"family": "random"}
        for context in contexts:
            for solver in ("auto", "cp-sat", "table"):
                expected = designate(passing[0]) if passing else "no_solution"
                assert answer(selected(context, solver, duty)) == expected
            values = {(name, each[name]) for each in passing for name in family.choices}
            assert possible(context, duty) - {("family", "random")} == values


@pytest.mark.parametrize("seed", range(20))
def test_generated_products_by_every_back_end_and_python_constraint(load, wide, tmp_path, monkeypatch, seed):
    monkeypatch.setattr(elimination, "_MOST_CELLS", elimination._MOST_CELLS if seed % 2 else 0)
    hold_against_enumeration(load, tmp_path, seed)


def reverse_the_objective(patch):
    minimize = cp_sat.Model.minimize

    def maximize(model, terms, **parameters):
        return minimize(model, [(variable, -weight) for variable, weight in terms], **parameters)

    patch.setattr(cp_sat.Model, "minimize", maximize)


BREAKAGES = {
    "a reversed objective": reverse_the_objective,
    "no exactly-one": lambda patch: patch.setattr(cp_sat.Model, "add_exactly_one", lambda *_: None),
    "no tables": lambda patch: patch.setattr(clauses.Clauses, "require_rows", lambda *_: None),
    "no optimum kept": lambda patch: patch.setattr(sum_model.SumModel, "_keep_least", lambda *_: True),
}


@pytest.mark.parametrize("name", BREAKAGES)
def test_a_broken_model_fails_on_generated_products(load, wide, tmp_path, monkeypatch, name):
    BREAKAGES[name](monkeypatch)
    monkeypatch.setattr(elimination, "_MOST_CELLS", 0)
    with pytest.raises((AssertionError, ValueError, KeyError)):
        for seed in range(20):
            hold_against_enumeration(load, tmp_path, seed)


@pytest.mark.parametrize("name", ["a reversed objective", "no exactly-one"])
def test_a_broken_model_fails_on_couplings(monkeypatch, name):
    BREAKAGES[name](monkeypatch)
    with pytest.raises((AssertionError, ValueError)):
        for seed in range(10):
            test_couplings_by_cp_sat_the_table_and_python_constraint(seed)


def test_one_model_has_every_assembly_that_passes_of_all_families(monkeypatch):
    context, duty, sizes = context_of(built_in()), {"torque": 2000.0, "speed": 1000.0}, []
    minimize = cp_sat.Model.minimize

    def spy(model, terms, **parameters):
        sizes.append(len(terms))
        return minimize(model, terms, **parameters)

    monkeypatch.setattr(cp_sat.Model, "minimize", spy)
    select(Request.for_selection(context, duty), explain=False)
    selected(context, "table", duty)
    assert sizes == []
    selected(context, "auto", duty)
    passing = [len(list(space.each())) for space in Search(Request.for_selection(context, duty)).passing]
    assert len(passing) == 3
    assert sizes == [sum(passing)]


def test_threads_give_the_same_answers_as_one():
    def work(engine, seed):
        duty = random_duty(seed)
        selection = engine.select(**duty)
        results = selection, engine.options(**duty), engine.validate(answer(selection), **duty)
        return [each.model_dump() for each in results]

    alone = [work(built_in(), seed) for seed in range(24)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, [Configurator()] * 24, range(24))) == alone
