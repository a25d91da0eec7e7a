"""What a check says when an input or a printed figure is missing, and margins on figures below 1."""

import pytest

from configurator import Configurator

SHELF = """\
format: 1
family: shelf
title: Test shelf
inputs:
  load: {label: Load, unit: kg, above: 0}
  sag: {label: Sag, unit: mm, above: 0}
choices:
  width: {unit: mm, values: [100, 200]}
lookups:
  - {id: bracket, table: brackets.csv, match: [width, load]}
rules:
  - {id: carries, require: rating >= load}
  - {id: stiff, require: sag <= 0.25}
order: [width]
designation: {patterns: ["SHELF {width}"]}
"""
BRACKETS = "width [mm],load [kg],rating [kg]\n100,to 50,40\n200,to 50,\n"


@pytest.fixture(scope="module")
def shelves(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shelf")
    (folder / "shelf.yaml").write_text(SHELF, encoding="utf-8")
    (folder / "brackets.csv").write_text(BRACKETS, encoding="utf-8")
    return Configurator(folder)


def carrying_check(result):
    return next(check for check in result.checks if check.rule == "carries")


def test_a_table_waits_for_an_input_that_is_not_given(shelves):
    result = shelves.validate("SHELF 100", sag=0.1)
    assert result.status == "valid"
    assert (carrying_check(result).status, carrying_check(result).message) == ("not_checked", "needs load")


def test_a_load_beyond_the_table_fails(shelves):
    assert shelves.validate("SHELF 100", load=51).status == "unsuitable"


def test_a_figure_that_is_not_printed_is_named(shelves):
    check = carrying_check(shelves.validate("SHELF 200", load=10))
    assert (check.status, check.message) == ("not_checked", "the catalogue prints no rating for it")


def test_a_margin_on_a_small_figure(shelves):
    margins = shelves.margins("SHELF 100", load=10, sag=0.1).margins
    assert {margin.input: (margin.limit, margin.reserve) for margin in margins} == {"load": (40, 3), "sag": (0.25, 1.5)}
