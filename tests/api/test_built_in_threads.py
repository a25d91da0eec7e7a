"""The configurator that the module's functions share."""

from functools import cache

from meeting import Meeting, at_once

from configurator.api import functions


def test_two_threads_that_ask_first_get_the_same_configurator(monkeypatch):
    meeting = Meeting()
    monkeypatch.setattr(functions, "_made_once", cache(meeting.before(object)))
    first, second = at_once(functions.built_in, functions.built_in)
    assert len(meeting.visits) == 1
    assert first is second
