"""The language in which messages are worded. The door sets it for the length of a job.

A message is a whole English sentence with named blanks. The gettext catalogues beside this file translate it.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, get_args

from configurator.language.catalogues import catalogue

Language = Literal["en", "de", "fr"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
ENGLISH: Language = "en"

_spoken: ContextVar[Language] = ContextVar("language", default=ENGLISH)


def spoken() -> Language:
    """The language of the job that is running."""
    return _spoken.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Words every message in this language until the block ends. A new thread or process starts in English."""
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def say(message: str, /, **blanks: object) -> str:
    """The message in the spoken language, with its blanks filled in."""
    return _forms(message, message)[0].format_map(blanks)


def say_count(one: str, many: str, count: int, /, **blanks: object) -> str:
    """The form of a message that suits a count, which fills the blank `count`."""
    is_singular = count == 1 or (count == 0 and spoken() == "fr")
    forms = _forms(one, one, many)
    form = forms[0] if is_singular else forms[-1]
    return form.format_map({"count": count, **blanks})


def to_say(message: str) -> str:
    """Marks a message that is kept in a table, and is passed to `say` when it is needed."""
    return message


def all_of(items: Sequence[str]) -> str:
    """As in "a, b and c"."""
    if len(items) < 2:
        return "".join(items)
    return say("{others} and {last}", others=", ".join(items[:-1]), last=items[-1])


def one_of(items: Sequence[str]) -> str:
    """As in "a, b or c"."""
    if len(items) < 2:
        return "".join(items)
    return say("{others} or {last}", others=", ".join(items[:-1]), last=items[-1])


def _forms(message: str, *in_english: str) -> Sequence[str]:
    """The singular and any plural of a message. One that has no translation stays English."""
    language = _spoken.get()
    if language == ENGLISH:
        return in_english
    return catalogue(language).get(message, in_english)
