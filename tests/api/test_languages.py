"""A configurator has a language, and gives the same one in any other."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

from configurator import Configurator, InputError
from configurator.api.door import context_of
from configurator.api.functions import built_in
from configurator.api.rewording import reworded
from configurator.language import spoken

PUMP = {"family": "tschan-s", "power": 450, "speed": 1480, "ambient": 40}


@pytest.mark.parametrize("code", ["de", "DE", "de_DE", "de-CH", " de_AT.UTF-8"])
def test_a_language_is_known_by_any_of_its_codes(code):
    assert built_in().in_language(code) is built_in().in_language("de")
    assert built_in().in_language(code).language == "de"


@pytest.mark.parametrize("code", ["it", "", "deutsch", "den", None, 5])
def test_an_unknown_language_is_refused(code):
    with pytest.raises(InputError, match="language takes en, de or fr, not") as refusal:
        Configurator(language=code)
    assert refusal.value.input == "language"


def test_each_language_is_made_once_and_leads_back():
    english = built_in()
    with ThreadPoolExecutor(4) as threads:
        french = list(threads.map(english.in_language, ["fr"] * 4))
    assert all(each is french[0] for each in french)
    assert french[0].in_language("en") is english


def test_the_settings_and_the_language_reach_another_process():
    german = Configurator(solver="table", lenient=True).in_language("de")
    copy = context_of(pickle.loads(pickle.dumps(german)))
    assert (copy.language, copy.book.language, copy.solver, copy.lenient) == ("de", "de", "table", True)
    assert copy.book.fingerprint == context_of(built_in()).book.fingerprint


def test_errors_are_in_the_language_and_the_caller_stays_in_english():
    with pytest.raises(InputError, match="powr ist keine Eingabe; meinten Sie power"):
        built_in().in_language("de").select(powr=1)
    assert spoken() == "en"


def test_a_stream_speaks_its_language_when_it_is_read_later():
    with built_in().in_language("de").stream_batch([{"designation": "E 97"}]) as stream:
        assert next(stream).status == "valid"
    with pytest.raises(InputError, match="geschlossen"):
        next(stream)


def test_a_result_is_worked_out_again_in_another_language():
    english, german = built_in(), built_in().in_language("de")
    selection = pickle.loads(pickle.dumps(english.select(**PUMP)))
    assert reworded(selection, context_of(german), usual="de") == german.select(**PUMP)
    validation = german.validate("S-St 300", **PUMP)
    assert reworded(validation, context_of(english), usual="en") == english.validate("S-St 300", **PUMP)
    assert reworded(validation, context_of(german), usual="en") is validation
