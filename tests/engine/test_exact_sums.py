"""The solver counts in whole numbers and the rules in floating point. Neither may let a wrong assembly through."""

from decimal import Decimal

import numpy as np
import pytest

from benchmarks.generated_models import PricedProduct
from configurator import Configurator
from configurator.engine.keys import Addend, whole_sums


@pytest.mark.parametrize(
    ("first", "second", "sums", "scale"),
    [
        ([3.0, 0.25], [0.2, 1.0], [64, 25], 20),
        ([3 * 0.1], [0.0], [3], 10),
        ([12_345_678_901_234.56], [0.01], [1_234_567_890_123_457], 100),
    ],
)
def test_a_sum_is_scaled_to_whole_numbers_with_nothing_lost(first, second, sums, scale):
    found, found_scale = whole_sums([Addend("block", np.array(first)), Addend("block", np.array(second))])
    assert (found["block"].tolist(), found_scale) == (sums, scale)


def test_an_optimum_that_fails_the_rule_itself_is_not_selected(tmp_path):
    # The cheapest weighs 0.1 kg to the solver, but the rule adds it up to more. Only the third choice can get lighter.
    assert 1e9 + 0.1 - 1e9 > 0.1 * (1 + 1e-9)
    masses = [[Decimal(10**9)] * 8, [Decimal("0.1")] * 8, [Decimal(-(10**9))] * 7 + [Decimal(-(10**9) - 1)]]
    masses += [[Decimal(0)] * 8] * 7
    prices = [[Decimal(10 * value) for value in range(8)] for _ in masses]
    # Just one assembly is cheaper than the answer, so that just one has to be turned down.
    prices[2][7] = Decimal(1)
    PricedProduct(prices, masses).write(tmp_path)
    assembly = Configurator(tmp_path).select(family="priced", mass_limit=0.1).assembly
    assert list(assembly.choices.values()) == [0, 0, 7, 0, 0, 0, 0, 0, 0, 0]
