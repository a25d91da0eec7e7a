"""Signatures, addresses and legal footers, whose numbers are no designations and no quantities."""

import re

from configurator.reading.messages import vocabulary
from configurator.reading.messages.prose.wording import Wording

_POSTCODE_OR_PHONE = re.compile(r"\b\d{4,5} [A-ZÀ-Ž]|\b\d{2}-\d{3} [A-ZÀ-Ž]|\+\d[\d ()/.-]{7}|\b0\d[\d ()/.-]{7}")
_MOST_WORDS_OF_A_COMPANY = 6


def is_harmless(wording: Wording, is_signature: bool) -> bool:
    """Whether a sentence says who writes, or is a legal footer. `is_signature` is true below the closing."""
    text = wording.text
    if _is_an_order(wording):
        return False
    if vocabulary.LEGAL.stands_in(text) and not wording.names and not wording.sets_conditions:
        return is_signature or not (wording.asks or text.endswith(":"))
    if vocabulary.COMPANY.ends(text) and len(text.split()) <= _MOST_WORDS_OF_A_COMPANY and not wording.has_figures:
        return not wording.names and not wording.asks
    is_contact = vocabulary.CONTACT.stands_in(wording.rest) or _POSTCODE_OR_PHONE.search(text) is not None
    if is_signature:
        if is_contact:
            return not wording.objects and not wording.said.specials
        is_a_sentence = wording.cues_of("polite") or wording.negations or vocabulary.ONLY.stands_in(text)
        if wording.unread_duty or (is_a_sentence and wording.says_something):
            return False
        return not (wording.names or wording.sets_conditions or wording.objects or wording.counts or wording.asks)
    if not is_contact or wording.asks or wording.says_something or wording.objects or wording.counts:
        return False
    return not text.endswith(":") and all(_is_an_address(wording, name.start) for name in wording.names)


def _is_an_order(wording: Wording) -> bool:
    """Whether it names a product, and asks for it or counts it."""
    if not wording.names:
        return False
    return bool(wording.asks or wording.counts or wording.having("wholes", "brand", "own_brand", "spare"))


def _is_an_address(wording: Wording, start: int) -> bool:
    """Whether what looks like a designation follows a word such as `Gate`."""
    return vocabulary.CONTACT.ends(wording.text[:start])
