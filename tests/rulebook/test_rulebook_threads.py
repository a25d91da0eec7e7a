"""Derived results and pint's registry, when two threads want them at the same moment."""

import pytest
from meeting import Meeting, at_once

from configurator.rulebook import units
from configurator.rulebook.derived import KeepsDerived


def test_a_derived_result_is_worked_out_once_for_both_threads():
    owner, meeting = KeepsDerived(), Meeting()
    work_out = meeting.before(lambda owner: object())
    first, second = at_once(lambda: owner.derived(work_out), lambda: owner.derived(work_out))
    assert len(meeting.visits) == 1
    assert first is second


def test_a_derived_result_may_rest_on_another():
    assert KeepsDerived().derived(lambda owner: owner.derived(lambda owner: 20) + 1) == 21


@pytest.fixture
def at_the_registry(monkeypatch):
    """A meeting at pint's registry. Inches and metres are parsed beforehand, so that the meeting is not spent on it."""
    parsed = {name: units.parse_unit(name) for name in ("inch", "m")}
    meeting = Meeting()
    monkeypatch.setattr(units, "_registry", meeting.before(units._registry))
    monkeypatch.setattr(units, "parse_unit", parsed.get)
    units._conversion.cache_clear()
    return meeting


def test_one_thread_at_a_time_parses_a_unit(monkeypatch):
    meeting = Meeting()
    monkeypatch.setattr(units, "_registry", meeting.before(units._registry))
    found = at_once(lambda: units.parse_unit("hp"), lambda: units.parse_unit("Zoll"))
    assert [str(unit) for unit in found] == ["horsepower", "inch"]
    assert len(meeting.visits) == 2
    assert not meeting.took_place


def test_one_thread_at_a_time_converts(at_the_registry):
    found = at_once(lambda: units.convert(100, "inch", "m"), lambda: units.convert(2.54, "m", "inch"))
    assert found == [2.54, 100]
    assert len(set(at_the_registry.visits)) == 2
    assert not at_the_registry.took_place


def test_one_thread_at_a_time_takes_a_unit_to_its_base(at_the_registry):
    found = at_once(lambda: units.in_base_units("inch"), lambda: units.in_base_units("m"))
    assert found == [(pytest.approx(0.0254), {"[length]": 1}), (1, {"[length]": 1})]
    assert len(set(at_the_registry.visits)) == 2
    assert not at_the_registry.took_place
