"""The clauses for a sum that only counts, against counting by hand."""

import itertools
import operator

import pytest

from configurator.engine import structure
from configurator.engine.assembly import Assembly
from configurator.engine.conditions import has_sum, needs_cp_sat
from configurator.engine.space import Space
from configurator.rulebook.book import RuleBook
from configurator.rulebook.files.yaml_file import Located

FLAGS = "abcde"
COUNT = "(1 if a else 0) + (1 if b else 0) + (3 if c else 2) - (1 if d else 0) + (0 if e else 1)"
TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}


@pytest.fixture(scope="module")
def space(tmp_path_factory):
    folder = tmp_path_factory.mktemp("flags")
    choices = "".join(f"  {name}: {{kind: flag}}\n" for name in FLAGS)
    (folder / "flags.yaml").write_text(f"format: 1\nfamily: flags\nchoices:\n{choices}")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(structure, "MOST_LISTED", 1)
        patch.setattr(structure, "_SMALL_BLOCK_ROWS", 1)
        yield Space.of(RuleBook([folder]).families["flags"])


@pytest.mark.parametrize("sign", TESTS)
def test_sat_alone_holds_each_comparison_of_a_count(space, sign):
    family, sat = space.family, space.back_end.formula.sat
    for bound in (0, 1, 2, 3, 5, 6, 7):
        expression = family.names.expression(Located.at(f"{COUNT} {sign} {bound}", family.place), "flag")
        condition = space.problem.condition(expression, True)
        assert not needs_cp_sat(condition)
        assert has_sum(condition) or isinstance(condition, bool)
        for codes in itertools.product(range(2), repeat=len(FLAGS)):
            a, b, c, d, e = (Assembly(family, codes)[name] for name in FLAGS)
            pins = [
                space.structure.feature(name).pin(value) for name, value in zip(FLAGS, (a, b, c, d, e), strict=True)
            ]
            assert (sat.any([condition, *pins]) is not None) == TESTS[sign](a + b + (2 + c) - d + (1 - e), bound)
