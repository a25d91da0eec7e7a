"""A family's SAT solver is shared, and must never get two questions at once."""

from types import SimpleNamespace

import pytest
from meeting import Meeting, at_once

from configurator.engine.clauses import TRUE, Clauses
from configurator.engine.sat import Sat


@pytest.mark.parametrize(
    ("ask", "expected"),
    [(lambda sat: sat.any([]), (1,)), (lambda sat: sat.first([]), (1,)), (lambda sat: sat.possible([], []), set())],
    ids=["any", "first", "possible"],
)
def test_the_solver_serves_one_thread_at_a_time(ask, expected):
    # One choice of two values, and a clause that demands the second.
    without_ranges = SimpleNamespace(derived=lambda _: frozenset())
    clauses = Clauses(without_ranges, {"colour": [-2, 2]}, variables=2)
    clauses.written += [(TRUE,), (2,)]
    sat, meeting = Sat(clauses), Meeting()
    sat._literals = meeting.before(sat._literals)
    assert at_once(lambda: ask(sat), lambda: ask(sat)) == [expected, expected]
    assert len(set(meeting.visits)) == 2
    assert not meeting.took_place
