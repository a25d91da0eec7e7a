"""Logic with blanks, comparisons on a limit, and the bands of a table: on one value and on a column."""

import math
from itertools import product

import numpy as np
import pytest

from configurator.errors import Place
from configurator.rulebook.expressions.lookup import cell_holds, read_key_cell
from configurator.rulebook.expressions.operations import NUMBER_COMPARISONS, OF_ONE_NUMBER, both, either
from configurator.rulebook.files.table import Row

NO, BLANK, YES = 0.0, math.nan, 1.0


def assert_gives(operation, arguments, expected):
    """For plain figures, and with each argument in turn as a column."""
    np.testing.assert_equal(operation(*arguments), expected)
    for place, argument in enumerate(arguments):
        with_column = [*arguments[:place], np.array([argument]), *arguments[place + 1 :]]
        np.testing.assert_equal(operation(*with_column), [expected])


@pytest.mark.parametrize(("left", "right"), list(product(range(3), repeat=2)))
def test_and_is_the_less_true_of_two_and_or_the_more_true(left, right):
    by_truth = [NO, BLANK, YES]
    assert_gives(both, [by_truth[left], by_truth[right]], by_truth[min(left, right)])
    assert_gives(either, [by_truth[left], by_truth[right]], by_truth[max(left, right)])


@pytest.mark.parametrize(
    ("figure", "limit", "true_signs"),
    [
        (0.1 + 0.2, 0.3, "<= == >="),
        (0.0, 0.0, "<= == >="),
        (1000.0000005, 1000.0, "<= == >="),
        (999.9999995, 1000.0, "<= == >="),
        (1000.000002, 1000.0, "> >= !="),
        (999.999998, 1000.0, "< <= !="),
        (-40.00000002, -40.0, "<= == >="),
        (1000.0, math.inf, "< <= !="),
    ],
)
def test_figures_within_a_billionth_of_each_other_are_equal(figure, limit, true_signs):
    for sign, compare in NUMBER_COMPARISONS.items():
        assert_gives(compare, [figure, limit], float(sign in true_signs.split()))
        assert_gives(compare, [figure, BLANK], BLANK)


@pytest.mark.parametrize(("figure", "floor", "ceiling"), [((0.1 + 0.2) * 10, 3, 3), (0.3 / 0.1, 3, 3), (2.5, 2, 3)])
def test_floating_point_does_not_tip_a_whole_number(figure, floor, ceiling):
    assert_gives(OF_ONE_NUMBER["floor"], [figure], floor)
    assert_gives(OF_ONE_NUMBER["ceil"], [figure], ceiling)


@pytest.mark.parametrize(
    ("text", "held"),
    [
        ("from 30 to 40", [30, 35, 40]),
        ("over 30 to 40", [35, 40]),
        ("from 30 below 40", [30, 35]),
        ("over 30 below 40", [35]),
        ("below 30", [-50, 29]),
        ("over 40", [41]),
        ("30 | 41", [30, 41]),
    ],
)
def test_the_edges_of_a_band(text, held):
    cell = read_key_cell(Row({"ambient": text}, Place("table.csv", 2), "."), "ambient", "number")
    assert [figure for figure in (-50, 29, 30, 35, 40, 41) if cell_holds(cell, float(figure))] == held
    assert not cell_holds(cell, None)
