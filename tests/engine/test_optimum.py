"""The optimum of a product that cannot be listed is exact, whatever the sizes of its figures."""

import random
from decimal import Decimal

import pytest

from benchmarks.generated_models import PricedProduct
from configurator import Configurator


def cents(chance, most):
    return Decimal(chance.randrange(int(most * 100))) / 100


PRICES = {
    "one huge price": lambda chance, first: Decimal(999_999_999) if first else cents(chance, 50),
    "high base prices": lambda chance, first: 3_000_000 + cents(chance, 2),
    "many sizes": lambda chance, first: cents(chance, 10 ** chance.randint(0, 12)),
    "large steps and cents": lambda chance, first: 10**12 * chance.randint(1, 3) + cents(chance, 1),
    "the limit and millionths": lambda chance, first: Decimal(10**15) if first else cents(chance, 1) / 10**4,
    "rebates": lambda chance, first: cents(chance, 10 ** chance.randint(0, 9)) * chance.choice([1, -1]),
}


def least_cost(priced, limit):
    """Dynamic programming over the mass, in decimals."""
    cheapest = {Decimal(0): Decimal(0)}
    for prices, masses in zip(priced.prices, priced.masses, strict=True):
        steps = [(m + mass, c + price) for m, c in cheapest.items() for price, mass in zip(prices, masses, strict=True)]
        cheapest = {mass: cost for mass, cost in sorted(steps, reverse=True) if mass <= limit}
    return min(cheapest.values(), default=None)


def total(figures, assembly):
    return sum(own[assembly.choices[f"c{i}"]] for i, own in enumerate(figures))


def check(priced, folder, limits):
    priced.write(folder)
    product = Configurator(folder)
    for limit in limits:
        assembly = product.select(family="priced", mass_limit=float(limit)).assembly
        assert (assembly and total(priced.prices, assembly)) == least_cost(priced, limit)
        assert not assembly or total(priced.masses, assembly) <= limit


@pytest.mark.parametrize("choices", [10, 4], ids=["too many to list", "listed"])
@pytest.mark.parametrize("kind", PRICES)
def test_against_dynamic_programming(tmp_path, kind, choices):
    chance = random.Random(kind)
    prices = [[PRICES[kind](chance, i == value == 0) for value in range(8)] for i in range(choices)]
    masses = [[Decimal(chance.randint(10, 99)) / 10 for _ in range(8)] for _ in range(choices)]
    lightest = sum(map(min, masses))
    check(PricedProduct(prices, masses), tmp_path, [lightest + Decimal(step) / 10 for step in (-1, 0, 33, 71, 150)])


def test_a_limit_on_masses_of_many_sizes(tmp_path):
    chance = random.Random(1)
    prices = [[cents(chance, 100) for _ in range(8)] for _ in range(8)]
    steps = [0, 0, 0, 0, 1, 1, 2, 10**10]
    masses = [[1000 * step + Decimal(chance.randint(1, 9)) / 10**4 for step in steps] for _ in range(8)]
    check(PricedProduct(prices, masses), tmp_path, [Decimal(limit) for limit in ("0.003", "2000.0025", "5000.004")])
