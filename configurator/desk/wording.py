"""The desk's statuses and history for people. What is stored stays the same in every language."""

import re

from configurator.desk.records import Event
from configurator.language import say, to_say

_STATUSES = (to_say("draft"), to_say("sent"), to_say("won"), to_say("lost"))
_ACTIONS = (
    *_STATUSES,
    to_say("stored"),
    to_say("imported"),
    to_say("copied"),
    to_say("edited"),
    to_say("revised"),
    to_say("customer added"),
    to_say("customer edited"),
    to_say("token issued"),
    to_say("token revoked"),
    to_say("numbering set"),
)
_CUSTOMER_FIELDS = (
    to_say("name"),
    to_say("address"),
    to_say("contact"),
    to_say("language"),
    to_say("discount"),
    to_say("terms"),
)
DETAILS = {
    "imported": to_say("was {number}"),
    "copied": to_say("from {number}, revision {revision}"),
    "numbering set": to_say("next: {number}"),
}
"""The stored form of the detail of each action that has one. Databases hold these, so they never change."""
_BLANK = re.compile(r"\\{(\w+)\\}")


def status_in_words(status: str) -> str:
    """That of a stored quote."""
    return _known(status, _STATUSES)


def action_in_words(event: Event) -> str:
    """What was done."""
    return _known(event.action, _ACTIONS)


def customer_field_in_words(field: str) -> str:
    """What a field of a customer is called."""
    return _known(field, _CUSTOMER_FIELDS)


def detail_in_words(event: Event) -> str:
    """The stored detail, with its blanks put into the sentence of the spoken language."""
    if event.action == "customer edited":
        return ", ".join(map(customer_field_in_words, event.detail.split(", ")))
    if event.action not in DETAILS:
        return event.detail
    form = DETAILS[event.action]
    blanks = re.fullmatch(_BLANK.sub(r"(?P<\1>.+)", re.escape(form)), event.detail)
    if blanks is None:
        return event.detail
    return say(form, **blanks.groupdict())


def _known(code: str, codes: tuple[str, ...]) -> str:
    """A code that a later release wrote is shown as it is."""
    if code in codes:
        return say(code)
    return code
