"""Every message in the code has its German and its French."""

import threading

import pytest

from configurator.language import all_of, one_of, say, say_count, speaking
from scripts.messages import TRANSLATED, faults, messages_in_code, missing


@pytest.fixture(scope="module")
def messages():
    return messages_in_code()


@pytest.mark.parametrize("language", TRANSLATED)
def test_no_message_lacks_a_translation(messages, language):
    assert messages
    assert missing(language, messages) == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_each_entry_is_used_and_keeps_its_blanks(messages, language):
    assert list(faults(language, messages)) == []


def test_the_language_holds_for_one_block_and_one_thread():
    heard = []
    with speaking("de"):
        other = threading.Thread(target=lambda: heard.append(all_of(["a", "b"])))
        other.start()
        other.join()
        heard.append(all_of(["a", "b", "c"]))
    heard.append(one_of(["a", "b"]))
    assert heard == ["a and b", "a, b und c", "a or b"]


def test_a_users_braces_stay_text():
    assert say("{text} is unknown", text="{0.__class__}") == "{0.__class__} is unknown"


@pytest.mark.parametrize(("language", "expected"), [("en", "0 cats"), ("de", "0 cats"), ("fr", "0 cat")])
def test_french_counts_zero_as_singular_and_what_is_missing_stays_english(language, expected):
    with speaking(language):
        assert say_count("{count} cat", "{count} cats", 0) == expected
