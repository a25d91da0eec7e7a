"""The keys that a quote is found by. A search finds the quotes that have a key which starts with its own."""

import re
import unicodedata
from collections.abc import Iterable

from configurator.quoting.quote import Quote

KEY_LENGTH = 40
WORDS_OF_A_TEXT = 20
"""A search can start at any of a text's first words."""
_WORD = re.compile(r"\d+|[^\W\d_]+")
_UMLAUTS_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def words_of(text: str) -> list[str]:
    """The runs of letters and of digits, without case and accents."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return _WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def search_key(text: str) -> str:
    """Without blanks and punctuation, so that `s-st 300` finds `S-St300`."""
    return "".join(words_of(text))[:KEY_LENGTH]


def keys_of_texts(texts: Iterable[str]) -> set[str]:
    """Each text from each of its words on. Müller is also found as Mueller, and 0042 as 42."""
    keys = set()
    for text in texts:
        spelt_out = unicodedata.normalize("NFC", text).lower().translate(_UMLAUTS_SPELT_OUT)
        for words in (words_of(text), words_of(spelt_out)):
            for start in range(min(len(words), WORDS_OF_A_TEXT)):
                key = "".join(words[start:])[:KEY_LENGTH]
                keys.add(key)
                keys.add(key.lstrip("0") or key)
    return keys


def keys_of_quote(quote: Quote) -> set[str]:
    """Those of its number, its customer, its reference and its designations."""
    texts = {quote.number, quote.settings.reference}
    if quote.settings.customer is not None:
        texts.add(quote.settings.customer.name)
    for line in quote.lines:
        texts.add(line.designation or line.asked.text)
        if line.whole:
            texts.add(line.whole.designation)
    return keys_of_texts(texts)
