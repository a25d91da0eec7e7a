"""Pieces of wording that several jobs share, in the spoken language."""

from collections.abc import Iterable, Mapping, Sequence

from configurator.language import ENGLISH, all_of, say, spoken, to_say
from configurator.rulebook.inputs import Input

_COMMON_GOALS = (to_say("size"), to_say("mass"), to_say("length"), to_say("price"))


def goal_in_words(goal: str) -> str:
    """Something to minimize, inside a sentence. A goal that only a user's own family has keeps its name."""
    return say(goal) if goal in _COMMON_GOALS else goal


def name_of(spec: Input) -> str:
    """An input in a message. English gives the name that is typed, and the other languages give its label."""
    return spec.name if spoken() == ENGLISH else spec.words


def names_of(specs: Mapping[str, Input], names: Iterable[str]) -> str:
    """Several inputs, as a list in a sentence."""
    return all_of([name_of(specs[name]) for name in names])


def inside_sentence(title: str) -> str:
    """A title where it does not start the sentence. A German noun keeps its capital."""
    if spoken() == ENGLISH:
        return title.lower()
    starts_with_abbreviation = title[:2].isupper()
    if spoken() == "de" or starts_with_abbreviation:
        return title
    return title[:1].lower() + title[1:]


def on_request(reason: str) -> str:
    """The sentence that holds a result back."""
    return say("On request: {reason}.", reason=reason)


def reason_of(message: str) -> str:
    """What `on_request` was given. Any other message only loses its last mark."""
    opening = on_request("").removesuffix(".")
    return message.removeprefix(opening).rstrip(".?")


def one_after_another(messages: Sequence[str]) -> str:
    """Several causes as one message, each once."""
    if not messages:
        return ""
    text, *others = dict.fromkeys(messages)
    for message in others:
        text = say("{first}. Also, {second}", first=text.removesuffix("."), second=message)
    return text
