"""The one way in which the spellings of a header are made alike."""

import unicodedata
from functools import lru_cache

_PLAIN_LETTERS = str.maketrans({"°": "o", "ø": "", "ł": "l"})


@lru_cache(maxsize=8192)
def header_key(text: str) -> str:
    """The same for spellings that differ in case, accents, blanks and signs. A lone letter keeps its case."""
    if len(text.strip()) == 1:
        return text.strip()
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN_LETTERS))
    return "".join(sign for sign in letters if sign.isalnum())
